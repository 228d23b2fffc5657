package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A join collects the paths to a label of a construct that is being written.
type join struct {
	*ir.Join
	label id
	paths []id // for each path, its block and then a value for each phi
}

// The controls of OpSelectionMerge and OpLoopMerge, by hint.
var controls = [...]uint32{ir.NoHint: 0, ir.RemoveFlow: 1, ir.KeepFlow: 2}

func (g *generator) begin(label id) {
	g.Body.Add(spirv.OpLabel, label)
	g.label = label
}

// end closes the block being written with a terminator.
func (g *generator) end(op spirv.Op, operands ...uint32) {
	g.Body.Add(op, operands...)
	g.label = 0
}

// forget drops what was emitted on demand since a mark, as later code is not dominated by it.
func (g *generator) forget(mark int) {
	for _, v := range g.onDemand[mark:] {
		g.ids[v] = 0
	}
	g.onDemand = g.onDemand[:mark]
}

// body writes the outermost block of a function. Its accesses to rasteriser-ordered views form one
// critical section, which Vulkan wants entered and left exactly once.
func (g *generator) body(b *ir.Block) {
	first, last := g.criticalSection(b)
	mark := len(g.onDemand)
	for i, v := range b.Values {
		if i == first {
			g.Body.Add(spirv.OpBeginInvocationInterlockEXT)
		}
		g.value(v)
		if i == last {
			g.Body.Add(spirv.OpEndInvocationInterlockEXT)
		}
	}
	g.forget(mark)
}

// block writes b under a label, up to and with its exit.
func (g *generator) block(label id, b *ir.Block) {
	g.begin(label)
	mark := len(g.onDemand)
	for _, v := range b.Values {
		g.value(v)
	}
	if b.Exit == ir.Unreachable {
		g.end(spirv.OpUnreachable)
	} else {
		g.end(spirv.OpBranch, g.addPath(b))
	}
	g.forget(mark)
}

// addPath records that the block being written leads where b does, and returns that label.
func (g *generator) addPath(b *ir.Block) id {
	i := len(g.joins) - 1
	for g.joins[i].Join != b.Target {
		i--
	}
	j := &g.joins[i]
	j.paths = append(j.paths, g.label)
	for _, arg := range b.Args {
		j.paths = append(j.paths, g.get(arg))
	}
	return j.label
}

func (g *generator) openJoin(j *ir.Join) id {
	g.joins = append(g.joins, join{Join: j, label: g.NewID()})
	return g.joins[len(g.joins)-1].label
}

// closeJoin starts the block of the innermost join, and hands over what each phi has received.
func (g *generator) closeJoin(receive func(phi int, value id)) {
	j := g.joins[len(g.joins)-1]
	g.joins = g.joins[:len(g.joins)-1]
	g.begin(j.label)
	stride := 1 + len(j.Phis)
	operands := make([]uint32, 0, 8)
	for i, phi := range j.Phis {
		operands = operands[:0]
		for path := range slices.Chunk(j.paths, stride) {
			operands = append(operands, path[1+i], path[0])
		}
		switch len(j.paths) {
		case 0:
			receive(i, g.constant(working(phi.Type), 0))
		case stride:
			receive(i, operands[0])
		default:
			receive(i, g.Emit(spirv.OpPhi, g.typeOf(phi.Type), operands...))
		}
	}
}

func (g *generator) closeEnd(flow *ir.Flow) {
	g.closeJoin(func(phi int, value id) { g.ids[flow.End.Phis[phi].ID] = value })
}

func (g *generator) branch(v *ir.Value) {
	condition, arms := v.Args[0], [2]*ir.Block(v.Flow.Blocks)
	if condition.Op == ir.OpNot {
		condition, arms[0], arms[1] = condition.Args[0], arms[1], arms[0]
	}
	end := g.openJoin(&v.Flow.End)
	var labels [2]id
	for i, arm := range arms {
		// An empty arm needs no block, unless the other has none either.
		if len(arm.Values) == 0 && arm.Exit == ir.Next && labels[0] != end {
			labels[i] = g.addPath(arm)
		} else {
			labels[i] = g.NewID()
		}
	}
	test := g.get(condition)
	g.Body.Add(spirv.OpSelectionMerge, end, controls[v.Flow.Hint])
	g.end(spirv.OpBranchConditional, test, labels[0], labels[1])
	for i, arm := range arms {
		if labels[i] != end {
			g.block(labels[i], arm)
		}
	}
	g.closeEnd(v.Flow)
}

func (g *generator) loop(v *ir.Value) {
	flow := v.Flow
	first := make([]id, len(v.Args))
	for i, arg := range v.Args {
		first[i] = g.get(arg)
	}
	before := g.label
	header := g.NewID()
	body := g.NewID()
	end, again := g.openJoin(&flow.End), g.openJoin(&flow.Head)
	g.end(spirv.OpBranch, header)
	g.begin(header)
	const phiWords, secondValue = 7, 5
	phis := g.Body.Len()
	for i, phi := range flow.Head.Phis {
		g.ids[phi.ID] = g.Emit(spirv.OpPhi, g.typeOf(phi.Type), first[i], before, 0, again)
	}
	g.Body.Add(spirv.OpLoopMerge, end, again, controls[flow.Hint])
	g.end(spirv.OpBranch, body)
	g.block(body, flow.Blocks[0])
	g.closeJoin(func(phi int, value id) { g.Body.Patch(phis+phi*phiWords+secondValue, value) })
	g.end(spirv.OpBranch, header)
	g.closeEnd(flow)
}

func (g *generator) choose(v *ir.Value) {
	flow, selector := v.Flow, v.Args[0]
	labels := make([]id, len(flow.Blocks))
	for i := range labels {
		labels[i] = g.NewID()
	}
	last := len(labels) - 1
	operands := []uint32{g.get(selector), labels[last]}
	s := working(selector.Type)
	for i, values := range flow.Cases[:last] {
		for _, n := range values {
			operands = append(append(operands, literal(s, types.IntConstant(s, n).Bits())...), labels[i])
		}
	}
	g.Body.Add(spirv.OpSelectionMerge, g.openJoin(&flow.End), controls[flow.Hint])
	g.end(spirv.OpSwitch, operands...)
	for i, b := range flow.Blocks {
		g.block(labels[i], b)
	}
	g.closeEnd(flow)
}

// when writes code that runs only under a condition. The code may end its block.
func (g *generator) when(condition id, code func()) {
	then, end := g.NewID(), g.NewID()
	g.Body.Add(spirv.OpSelectionMerge, end, 0)
	g.end(spirv.OpBranchConditional, condition, then, end)
	g.begin(then)
	code()
	if g.label != 0 {
		g.end(spirv.OpBranch, end)
	}
	g.begin(end)
}

// terminate writes v as an instruction that ends the invocation. Where code follows, it gets a branch of its own.
func (g *generator) terminate(v *ir.Value, op spirv.Op, operands ...id) {
	if body := g.function.Body.Values; v == body[len(body)-1] {
		g.end(op, operands...)
		return
	}
	g.when(g.constant(types.Bool, 1), func() { g.end(op, operands...) })
}
