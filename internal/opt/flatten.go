package opt

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// The most instructions that a branch may hold and still be flattened unasked. A taken branch costs
// Direct3D 9 hardware far more than later hardware, and a Vulkan driver decides for itself.
const (
	flatCostD3D9   = 48
	flatCostDXBC   = 10
	flatCostVulkan = 2
	// flatSlotsStatic is where FXC starts to branch on a bool uniform, which moves it to a bool register.
	flatSlotsStatic = 25
)

// contents is what a block or construct holds, however deep.
type contents struct {
	cost      int // roughly its vector instructions
	slots     int // the like in Direct3D 9, where products fuse and some operations are scalar
	effects   bool
	escapes   bool // it breaks or continues a construct outside it
	loops     bool // or other flow that stays
	accesses  bool // memory or textures
	samples   bool
	gradients bool
}

func (c *contents) add(inner contents) {
	c.cost, c.slots = c.cost+inner.cost, c.slots+inner.slots
	c.effects = c.effects || inner.effects
	c.escapes = c.escapes || inner.escapes
	c.loops = c.loops || inner.loops
	c.accesses = c.accesses || inner.accesses
	c.samples = c.samples || inner.samples
	c.gradients = c.gradients || inner.gradients
}

type flattener struct {
	*unit
	flow    target.Flow
	chosen  []bool // by ID
	varying []bool
	depth   int // of the constructs around the one being surveyed
	any     bool
	// predicate holds on the path that leads to the code being rewritten, through flattened branches.
	predicate *ir.Value
}

// flatten replaces branches by both their arms and a select for each result: where the profile
// has no branches, where a gradient needs all pixels together, and where that is cheaper.
func flatten(u *unit) bool {
	if !u.has[ir.OpIf] {
		return false
	}
	f := flattener{unit: u, flow: u.Options.Capabilities(), chosen: make([]bool, u.ValueCount())}
	for function := range u.Functions() {
		f.survey(function.Body)
	}
	if f.any {
		f.predicate = u.Bool(true)
		ir.Rewrite(u.Module, f.visit)
	}
	return f.any
}

func (f *flattener) survey(b *ir.Block) (c contents) {
	c.escapes = b.Exit == ir.Break || b.Exit == ir.Continue
	// The components of one vector operation share a place, and come within a few operations of each other.
	var pos source.Pos
	var seen [2]uint64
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
		case v.Op > ir.OpFAbs && v.Op != ir.OpINeg:
			if v.Pos != pos {
				pos, seen = v.Pos, [2]uint64{}
			}
			isFirst := seen[v.Op/64]>>(v.Op%64)&1 == 0
			if isFirst {
				seen[v.Op/64] |= 1 << (v.Op % 64)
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
	case v.Op == ir.OpDot, v.Op == ir.OpRcp, ir.OpRsqrt <= v.Op && v.Op <= ir.OpLog2:
		return 1
	case !isFirst, v.Op == ir.OpSaturate, v.Op == ir.OpFAdd && (v.Args[0].Op == ir.OpFMul || v.Args[1].Op == ir.OpFMul):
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
	case v.Op == ir.OpSwitch: // it may hold a continue
	case !c.escapes && !c.effects && len(v.Flow.End.From) == 2 && f.chooses(v, c):
		f.chosen[v.ID], f.any = true, true
		c.cost += (len(v.Flow.End.Phis) + 3) / 4
		return c
	}
	c.loops = true
	return c
}

func (f *flattener) chooses(v *ir.Value, c contents) bool {
	hint, emulated := v.Flow.Hint, f.Options.EmulatesIntegers()
	if 0 < f.flow.MaxNesting && f.flow.MaxNesting <= f.depth {
		return true
	}
	if uniform := boolUniform(v.Args[0]); uniform != nil && emulated && f.flow.StaticBranches {
		_, isBound := uniform.Register('b', f.Options.Profile)
		keeps := hint == ir.KeepFlow || c.loops || c.samples || c.slots > flatSlotsStatic || f.Options.Flow == target.PreferFlow
		return !isBound && (hint == ir.RemoveFlow || !keeps)
	}
	switch {
	case !f.flow.Branches, hint == ir.RemoveFlow && (f.Options.Vulkan == nil || !c.accesses && !c.loops):
		return true
	case c.gradients && !f.flow.KeepGradients && (emulated || hint != ir.KeepFlow && f.varies(v)):
		return true
	case c.loops, hint == ir.KeepFlow, f.Options.SkipOptimization:
		return false
	case f.Options.Flow != target.FlowAuto:
		return f.Options.Flow == target.AvoidFlow || c.cost <= 1
	case f.Options.Vulkan != nil:
		return !c.accesses && c.cost <= flatCostVulkan
	case emulated:
		return c.cost <= flatCostD3D9
	}
	return c.cost <= flatCostDXBC && !c.samples
}

// boolUniform returns the uniform that a condition is or negates, if it is one.
func boolUniform(cond *ir.Value) *ir.Var {
	if cond.Op == ir.OpNot {
		cond = cond.Args[0]
	}
	if cond.Op != ir.OpExtract || cond.Args[0].Op != ir.OpLoad || !isPlainRead(cond.Args[0].Args[0]) {
		return nil
	}
	if v := cond.Args[0].Args[0].Place.Var; v.Storage == ir.Uniform {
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
		if f.has[ir.OpDiscard] {
			f.predicate = r.Binary(ir.OpAnd, outer, holds)
		}
		results[i] = r.Inline(v.Flow.Blocks[i])
	}
	f.predicate = outer
	for i, phi := range v.Flow.End.Phis {
		r.Pos, r.Flags = v.Pos, phi.Flags
		r.Replace(phi, r.Select(cond, results[0][i], results[1][i]))
	}
	return r.Drop()
}
