package opt

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
)

// staticBranchSlots is the size from which FXC branches on a bool uniform, which moves it to a bool register.
const staticBranchSlots = 25

// contents is what a block or construct holds, however deep.
type contents struct {
	cost      int // roughly its vector instructions
	slots     int // the like in Direct3D 9, where products fuse and some operations are scalar
	effects   bool
	escapes   bool // it breaks or continues a construct outside it
	loops     bool // or other flow that stays
	openLoops bool // whose trips are not known
	accesses  bool // memory or textures
	samples   bool
	gradients bool
}

func (c *contents) add(inner contents) {
	c.cost += inner.cost
	c.slots += inner.slots
	c.effects = c.effects || inner.effects
	c.escapes = c.escapes || inner.escapes
	c.loops = c.loops || inner.loops
	c.openLoops = c.openLoops || inner.openLoops
	c.accesses = c.accesses || inner.accesses
	c.samples = c.samples || inner.samples
	c.gradients = c.gradients || inner.gradients
}

type flattener struct {
	*unit
	chosen   []bool // by ID
	varying  []bool
	depth    int // of the constructs around the one being surveyed
	choseAny bool
	// predicate holds on the path that leads to the code being rewritten, through flattened branches.
	predicate *ir.Value
}

// flatten is if-conversion. It replaces branches by both their arms and a select for each result: where
// the profile has no branches, where a gradient needs all pixels together, and where that is cheaper.
//
//	%3 = if %c {                %1 = fmul %x, 2
//		%1 = fmul %x, 2         %2 = and %c, %d
//		discard %d              discard %2
//		next %1                 %3 = select %c, %1, %x
//	} else { next %x }
//
// It first surveys all branches from the inside out, since the cost of one depends on what becomes of those in it.
func flatten(u *unit) bool {
	if !u.has.Has(ir.OpIf) {
		return false
	}
	f := flattener{unit: u, chosen: ir.ByID[bool](u.Module)}
	for function := range u.Functions() {
		f.survey(function.Body)
	}
	if f.choseAny {
		f.predicate = u.Bool(true)
		ir.Rewrite(u.Module, f.visit)
	}
	return f.choseAny
}

func (f *flattener) survey(b *ir.Block) (c contents) {
	c.escapes = b.Exit == ir.Break || b.Exit == ir.Continue
	// An operation counts once for all the components of a vector.
	var vector ir.VectorID
	var seen ir.OpSet
	for _, v := range b.Values {
		switch {
		case v.Flow != nil:
			c.add(f.surveyConstruct(v))
		case v.Op == ir.OpLoad:
			c.accesses = c.accesses || !isPlainRead(v.Args[0])
		case v.Op.IsAccess() || v.Op.HasEffect():
			c.cost++
			c.effects = c.effects || v.Op.HasEffect() && v.Op != ir.OpDiscard
			c.accesses = c.accesses || v.Op != ir.OpDiscard
			c.samples = c.samples || v.Op == ir.OpSample
		case v.Op.IsArithmetic() && !v.Op.IsModifier(), v.Op.Class() == ir.Gradient:
			if v.Vector != vector {
				vector = v.Vector
				seen = ir.OpSet{}
			}
			isFirst := !seen.Has(v.Op)
			if isFirst {
				seen.Add(v.Op)
				c.cost++
			}
			c.slots += slotsOf(v, isFirst)
		}
		c.gradients = c.gradients || v.NeedsComputedGradient()
	}
	return c
}

// slotsOf estimates what a scalar adds to Direct3D 9 code, given whether it is the first lane of its operation.
func slotsOf(v *ir.Value, isFirst bool) int {
	switch {
	case v.Op == ir.OpPow && !v.Args[1].IsConst():
		return 3
	case v.Op == ir.OpSqrt:
		return 2
	case v.Op == ir.OpDot, v.Op == ir.OpRcp, v.Op == ir.OpRsqrt, v.Op == ir.OpExp2, v.Op == ir.OpLog2:
		return 1
	case !isFirst, v.Op == ir.OpSaturate:
		return 0
	case v.Op == ir.OpFAdd && (v.Args[0].Op == ir.OpFMul || v.Args[1].Op == ir.OpFMul): // a mad
		return 0
	case v.Op == ir.OpSin, v.Op == ir.OpCos:
		return 4
	case v.Op == ir.OpFDiv, v.Op == ir.OpFloor, v.Op == ir.OpPow:
		return 2
	}
	return 1
}

// isPlainRead reports whether a pointer leads to a register, which costs nothing to read.
func isPlainRead(p *ir.Value) bool {
	for ; p.Op != ir.OpVar && p.Op != ir.OpHeap; p = p.Args[0] {
		if p.Op == ir.OpIndex && (!p.Args[1].IsConst() || p.Args[0].Place.Type.Object != 0) {
			return false
		}
	}
	return !p.Place.Writable
}

func (f *flattener) surveyConstruct(v *ir.Value) (c contents) {
	f.depth++
	for _, b := range v.Flow.Blocks {
		c.add(f.survey(b))
	}
	f.depth--
	switch {
	case v.Op == ir.OpLoop:
		c.escapes = false
		c.slots *= max(v.Flow.Trips, 1)
		c.openLoops = c.openLoops || v.Flow.Trips == 0
	case v.Op == ir.OpSwitch: // it may hold a continue
	case !c.escapes && !c.effects && len(v.Flow.End.From) == 2 && f.chooses(v, c):
		f.chosen[v.ID] = true
		f.choseAny = true
		c.cost += (len(v.Flow.End.Phis) + 3) / 4
		return c
	}
	c.loops = true
	return c
}

// chooses reports whether to flatten a branch that could be: by need, then by the source's wish, then by cost.
func (f *flattener) chooses(v *ir.Value, c contents) bool {
	hint, emulated := v.Flow.Hint, f.can.OnlyFloats
	if 0 < f.can.MaxNesting && f.can.MaxNesting <= f.depth {
		return true
	}
	if uniform := boolUniform(v.Args[0]); uniform != nil && emulated && f.can.StaticBranches {
		return !f.keepsStaticBranch(uniform, hint, c)
	}
	switch {
	case !f.can.Branches, hint == ir.RemoveFlow && (!f.can.FlowHints || !c.accesses && !c.loops):
		return true
	case c.gradients && !f.can.DivergentGradients && (emulated || hint != ir.KeepFlow && f.varies(v)):
		return true
	case c.loops, hint == ir.KeepFlow, f.Options.SkipOptimization:
		return false
	case f.Options.Flow != target.FlowAuto:
		return f.Options.Flow == target.AvoidFlow || c.cost <= 1
	case emulated:
	case c.samples, c.accesses && !f.can.FlattensAccesses:
		return false
	}
	return c.cost <= f.can.FlattenCost
}

// keepsStaticBranch decides as FXC does, since it moves the uniform from a float register to a bool register.
func (f *flattener) keepsStaticBranch(uniform *ir.Var, hint ir.Hint, c contents) bool {
	if _, isBound := uniform.Register('b', f.Options.Profile); isBound {
		return true
	}
	switch {
	case hint != ir.NoHint:
		return hint == ir.KeepFlow
	case f.Options.Flow != target.FlowAuto:
		return f.Options.Flow == target.PreferFlow
	}
	return f.Options.SkipOptimization || c.openLoops && f.can.Loops || c.slots >= staticBranchSlots
}

// boolUniform returns the uniform that a condition is or negates, if it is one.
func boolUniform(cond *ir.Value) *ir.Var {
	if cond.Op == ir.OpNot {
		cond = cond.Args[0]
	}
	if v, _, ok := cond.UniformLeaf(); ok {
		return v
	}
	return nil
}

func (f *flattener) varies(v *ir.Value) bool {
	if f.varying == nil {
		f.varying = f.Varying()
	}
	return f.varying[v.ID]
}

func (f *flattener) visit(r *ir.Rewriter, v *ir.Value) *ir.Value {
	if v.Op == ir.OpDiscard && !f.predicate.Is(1) {
		return r.Emit(ir.OpDiscard, ir.Void, r.Binary(ir.OpAnd, f.predicate, v.Args[0]))
	}
	if !f.chosen[v.ID] {
		return nil
	}
	outer, cond := f.predicate, v.Args[0]
	var results [2][]*ir.Value
	for i, holds := range [...]*ir.Value{cond, r.Not(cond)} {
		if f.has.Has(ir.OpDiscard) {
			f.predicate = r.Binary(ir.OpAnd, outer, holds)
		}
		results[i] = r.Inline(v.Flow.Blocks[i])
	}
	f.predicate = outer
	for i, phi := range v.Flow.End.Phis {
		r.Follow(v)
		r.Flags = phi.Flags
		r.Replace(phi, r.Select(cond, results[0][i], results[1][i]))
	}
	return r.Drop()
}
