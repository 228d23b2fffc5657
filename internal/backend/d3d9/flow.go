package d3d9

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// A control is the b# or i# register that a branch or loop reads: that of a uniform's leaf,
// or where v is nil, a count that the shader defines.
type control struct {
	v       *ir.Var
	number  int // the leaf or the count
	negated bool
	// A loop with a step keeps an address in aL.
	start, step int
}

func (s *selector) controlled(code d3d9.Opcode, c control) pack.Op {
	s.controls = append(s.controls, c)
	return pack.Op{Code: uint16(code), Tag: int32(len(s.controls) - 1)}
}

func uniformLeaf(v *ir.Value) (c control, ok bool) {
	c.v, c.number, ok = v.UniformLeaf()
	return c, ok
}

func (s *selector) isDynamic() bool { return s.limits.DynamicNesting > 0 }

func (s *selector) branch(v *ir.Value) {
	cond := v.Args[0]
	if c, ok := s.staticCondition(cond); ok {
		s.If(v, s.controlled(d3d9.OpIf, c))
		return
	}
	if !s.isDynamic() {
		s.Log.Errorf(v.Pos, diag.CannotBranch, "%v can branch only on a bool uniform, if at all", s.Options.Profile)
	}
	compare := d3d9.CompareNE
	x := s.Ref(cond)
	y := s.Neg(s.Ref(cond))
	switch {
	case cond.Op.IsComparison():
		compare = relation(cond.Op)
		x = s.Ref(cond.Args[0])
		y = s.Ref(cond.Args[1])
		if cond.Args[1].Is(0) {
			y = s.Neg(x)
		} else if cond.Args[0].Is(0) {
			x = s.Neg(y)
		}
	case s.profile.IsPixel():
		t := s.testOf(cond)
		compare = d3d9.CompareGE
		x = t.x
		y = s.Neg(t.x)
		if t.negative {
			compare = d3d9.CompareLT
		}
	case cond.Op == ir.OpNot:
		compare = d3d9.CompareEQ
		x = s.Ref(cond.Args[0])
		y = s.Neg(s.Ref(cond.Args[0]))
	}
	op := pack.Op{Code: uint16(d3d9.OpIfC), Traits: pack.FloatModifiers, Tag: int32(compare)}
	s.If(v, op, pack.Vector(x), pack.Vector(y))
}

// staticCondition finds the bool register for a condition.
func (s *selector) staticCondition(cond *ir.Value) (control, bool) {
	negated := cond.Op == ir.OpNot
	if negated {
		cond = cond.Args[0]
	}
	c, ok := uniformLeaf(cond)
	c.negated = negated
	return c, ok && c.number < s.limits.BoolConstants
}

// maxTrips is the largest count of a rep.
const maxTrips = 255

// loop selects rep. Where the loop's opening test only counts, the hardware does that.
// Any other loop runs until it breaks, or as in FXC's code until the largest count is spent.
func (s *selector) loop(v *ir.Value) {
	if count, ok := v.Count(maxTrips); ok && !v.Flow.TestsCounter {
		c := control{number: count.Trips}
		if count.Limit != nil {
			c, ok = uniformLeaf(count.Limit)
			ok = ok && c.number < s.limits.IntConstants
		} else if count.Trips > maxTrips {
			s.Log.Errorf(v.Pos, diag.CannotLoop,
				"%v cannot repeat a loop more than %d times", s.Options.Profile, maxTrips)
		}
		if ok {
			op := s.controlled(d3d9.OpRep, c)
			if !v.Flow.Blocks[0].Any(func(inner *ir.Value) bool { return inner.Op == ir.OpLoop }) {
				s.counting = countingLoop{count, op.Tag}
			}
			s.CountedLoop(v, count.Test, op)
			s.counting = countingLoop{}
			return
		}
	}
	if !s.isDynamic() {
		s.Log.Errorf(v.Pos, diag.CannotLoop,
			"%v can only repeat code as often as a constant or an int uniform says", s.Options.Profile)
	}
	spent := &ir.Value{Flow: &ir.Flow{Blocks: []*ir.Block{{Exit: ir.Break, Args: s.resultsAtHead(v.Flow)}, {}}}}
	s.CountedLoop(v, spent, s.controlled(d3d9.OpRep, control{number: maxTrips}))
}

// A countingLoop is an innermost loop whose counter the hardware can keep in aL.
type countingLoop struct {
	ir.Count
	control int32
}

// addressesByLoop reports whether aL is, or can be made, the given multiple of an index.
// The application gives a uniform's loop the start 0 and the step 1.
func (s *selector) addressesByLoop(index *ir.Value, stride int) bool {
	const maxStart, maxStep = 255, 127
	if index != s.counting.Counter {
		return false
	}
	c := &s.controls[s.counting.control]
	start := int(s.counting.Start) * stride
	step := int(s.counting.Step) * stride
	fits := 0 <= start && start <= maxStart && -maxStep <= step && step <= maxStep
	if fits && c.step == 0 && (c.v == nil || stride == 1) {
		c.start, c.step = start, step
	}
	return step != 0 && c.start == start && c.step == step
}

// resultsAtHead returns a loop's results as its head knows them: what its first exit would pass, a pass earlier.
func (s *selector) resultsAtHead(loop *ir.Flow) []*ir.Value {
	inside := map[*ir.Value]bool{}
	loop.Blocks[0].Walk(func(v *ir.Value) { inside[v] = true })
	results := make([]*ir.Value, len(loop.End.Phis))
	for i, phi := range loop.End.Phis {
		results[i] = s.Module.Undef(phi.Type)
		for _, exit := range slices.Backward(loop.End.From) {
			if value := atHead(loop, inside, exit.Args[i]); value != nil {
				results[i] = value
			}
		}
	}
	return results
}

func atHead(loop *ir.Flow, inside map[*ir.Value]bool, v *ir.Value) *ir.Value {
	if !inside[v] && (v.Op != ir.OpPhi || !inside[v.Flow.Value]) {
		return v
	}
	for _, from := range loop.Head.From {
		if i := slices.Index(from.Args, v); i >= 0 {
			return loop.Head.Phis[i]
		}
	}
	return nil
}

// inverse relies on a comparison's encoding, which has a bit for each of greater, equal and less.
func inverse(c d3d9.Comparison) d3d9.Comparison { return c ^ 7 }
