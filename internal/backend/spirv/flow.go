package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A join collects the paths to a block of a construct that is being written.
type join struct {
	*ir.Join
	block *spirv.Block
	paths []*node // for each path, its label and then a value for each phi
}

// The controls of OpSelectionMerge and OpLoopMerge, by hint.
var controls = [...]uint32{ir.NoHint: 0, ir.RemoveFlow: 1, ir.KeepFlow: 2}

func (e *emitter) begin(b, dominator *spirv.Block) {
	b.Dominator = dominator
	e.block = b
	e.out.Blocks = append(e.out.Blocks, b)
}

// end closes the block being written with a terminator.
func (e *emitter) end(op spirv.Op, args ...*node) {
	e.emit(op, nil, args...)
	e.block = nil
}

// finish writes a block of the IR from an index on, up to and with its exit.
func (e *emitter) finish(b *ir.Block, from int) {
	e.statements(b, from, len(b.Values))
	if b.Exit == ir.Unreachable {
		e.end(spirv.OpUnreachable)
	} else {
		e.end(spirv.OpBranch, e.addPath(b).Label)
	}
}

func (e *emitter) joinAfter(b *ir.Block) *join {
	i := len(e.joins) - 1
	for e.joins[i].Join != b.Target {
		i--
	}
	return &e.joins[i]
}

// addPath records that the block being written leads where b does, and returns that block.
func (e *emitter) addPath(b *ir.Block) *spirv.Block {
	j := e.joinAfter(b)
	j.paths = append(j.paths, e.block.Label)
	for i, arg := range b.Args {
		j.paths = append(j.paths, e.getAs(arg, e.typeOf(j.Phis[i])))
	}
	return j.block
}

func (e *emitter) openJoin(j *ir.Join) *spirv.Block {
	b := e.NewBlock()
	e.joins = append(e.joins, join{Join: j, block: b})
	return b
}

// closeJoin starts the block of the innermost join, and returns what each phi has received.
func (e *emitter) closeJoin(dominator *spirv.Block) []*node {
	j := e.joins[len(e.joins)-1]
	e.joins = e.joins[:len(e.joins)-1]
	e.begin(j.block, dominator)
	received := make([]*node, len(j.Phis))
	var args []*node
	for i, phi := range j.Phis {
		args = args[:0]
		isSame := true
		for path := range slices.Chunk(j.paths, 1+len(j.Phis)) {
			args = append(args, path[1+i], path[0])
			isSame = isSame && path[1+i] == args[0]
		}
		switch {
		case len(args) == 0:
			received[i] = e.Intern(spirv.OpUndef, e.typeOf(phi))
		case isSame:
			received[i] = args[0]
		default:
			received[i] = e.emit(spirv.OpPhi, e.typeOf(phi), args...)
		}
	}
	return received
}

func (e *emitter) closeEnd(v *ir.Value, dominator *spirv.Block) {
	e.locate(v.Origin)
	for i, value := range e.closeJoin(dominator) {
		e.values[v.Flow.End.Phis[i].ID] = value
	}
}

// conditionOf returns the test of a branch and its two arms, without a negation.
func conditionOf(branch *ir.Value) (condition *ir.Value, arms [2]*ir.Block) {
	condition, arms = branch.Args[0], [2]*ir.Block(branch.Flow.Blocks)
	if condition.Op == ir.OpNot {
		return condition.Args[0], [2]*ir.Block{arms[1], arms[0]}
	}
	return condition, arms
}

// isBare reports whether an arm only exits, so that it needs no block.
func (e *emitter) isBare(arm *ir.Block) bool {
	return len(arm.Values) == 0 && arm.Exit != ir.Unreachable && (len(arm.Assignments) == 0 || !e.keepsVariables())
}

func (e *emitter) branch(v *ir.Value) {
	condition, arms := conditionOf(v)
	header, end := e.block, e.openJoin(&v.Flow.End)
	var targets [2]*spirv.Block
	var isOwn [2]bool
	for i, arm := range arms {
		// Only one arm can do without a block: a phi tells its paths apart by their blocks.
		isOwn[i] = !e.isBare(arm) || i == 1 && !isOwn[0] && arm.Exit != ir.Next && arms[0].Exit != ir.Next
		isOwn[i] = isOwn[i] || e.joinAfter(arm).block == targets[0]
		if isOwn[i] {
			targets[i] = e.NewBlock()
		} else {
			targets[i] = e.addPath(arm)
		}
	}
	e.emit(spirv.OpSelectionMerge, nil, end.Label, e.Literal(controls[v.Flow.Hint]))
	e.end(spirv.OpBranchConditional, e.get(condition), targets[0].Label, targets[1].Label)
	for i, arm := range arms {
		if isOwn[i] {
			e.begin(targets[i], header)
			e.finish(arm, 0)
		}
	}
	e.closeEnd(v, header)
}

// loop writes the shape in which SPIRV-Cross knows a for loop:
//
//	header:   phis; the test; merge; branch to body or end
//	body:     ...; branch to again
//	again:    the steps of counters; branch to header
//	end:
func (e *emitter) loop(v *ir.Value) {
	flow := v.Flow
	phis := flow.Head.Phis
	first := make([]*node, len(phis))
	for i, arg := range v.Args {
		first[i] = e.getAs(arg, e.typeOf(phis[i]))
	}
	before, header := e.block, e.NewBlock()
	end := e.openJoin(&flow.End)
	again := e.openJoin(&flow.Head)
	e.end(spirv.OpBranch, header.Label)
	e.begin(header, before)
	for i, phi := range phis {
		e.values[phi.ID] = e.emit(spirv.OpPhi, first[i].Type, first[i], before.Label, first[i], again.Label)
	}

	body, inner := e.NewBlock(), flow.Blocks[0]
	merge := func() { e.emit(spirv.OpLoopMerge, nil, end.Label, again.Label, e.Literal(controls[flow.Hint])) }
	test := e.openingTest(inner)
	if test < 0 {
		merge()
		e.end(spirv.OpBranch, body.Label)
	} else {
		e.statements(inner, 0, test)
		e.locate(inner.Values[test].Origin)
		condition, leaves := e.stayCondition(inner.Values[test])
		e.addPath(leaves)
		merge()
		e.end(spirv.OpBranchConditional, condition, body.Label, end.Label)
	}
	e.begin(body, header)
	e.finish(inner, test+1)

	e.locate(v.Origin)
	for i, next := range e.closeJoin(header) {
		const secondValue = 2
		phi := e.values[phis[i].ID]
		if next.Is(spirv.OpIAdd) && next.Args[0] == phi && next.Args[1].IsConstant() {
			e.origin = next.Origin
			next = e.emit(next.Op, next.Type, next.Args...)
		}
		phi.Args[secondValue] = next
	}
	e.end(spirv.OpBranch, header.Label)
	// The header dominates the end too. But a value that is shared out of a loop needs a variable in translated
	// text, and lavapipe 22.3 gives it wrongly to the lanes that left early.
	e.closeEnd(v, before)
}

// openingTest returns the index of the "if (c) break" that ends the start of a loop's body, or -1.
func (e *emitter) openingTest(body *ir.Block) int {
	for i, v := range body.Values {
		if v.Op == ir.OpIf {
			then, other := v.Flow.Blocks[0], v.Flow.Blocks[1]
			breaks := then.Exit == ir.Break && other.Exit == ir.Next || then.Exit == ir.Next && other.Exit == ir.Break
			if breaks && e.isBare(then) && e.isBare(other) && len(v.Flow.End.Phis) == 0 {
				return i
			}
		}
		if v.Flow != nil || v.Op.HasEffect() {
			break
		}
	}
	return -1
}

// stayCondition returns what must hold to pass the opening test of a loop, and the arm that breaks.
func (e *emitter) stayCondition(test *ir.Value) (*node, *ir.Block) {
	condition, arms := conditionOf(test)
	x := e.get(condition)
	if arms[1].Exit == ir.Break {
		return x, arms[1]
	}
	if condition.Op.Class() == ir.IntegerComparison {
		return e.emit(instructions[condition.Op.Inverse()].op, x.Type, x.Args...), arms[0]
	}
	return e.emit(spirv.OpLogicalNot, x.Type, x), arms[0]
}

func (e *emitter) choose(v *ir.Value) {
	flow, header := v.Flow, e.block
	selector := e.get(v.Args[0])
	blocks := make([]*spirv.Block, len(flow.Blocks))
	for i := range blocks {
		blocks[i] = e.NewBlock()
	}
	last := len(blocks) - 1
	args := []*node{selector, blocks[last].Label}
	for i, labels := range flow.Cases[:last] {
		for _, label := range labels {
			args = append(e.AppendNumber(args, selector.Type, uint64(label)), blocks[i].Label)
		}
	}
	e.emit(spirv.OpSelectionMerge, nil, e.openJoin(&flow.End).Label, e.Literal(controls[flow.Hint]))
	e.end(spirv.OpSwitch, args...)
	for i, b := range flow.Blocks {
		e.begin(blocks[i], header)
		e.finish(b, 0)
	}
	e.closeEnd(v, header)
}

// when writes code that runs only under a condition. The code may end its block.
func (e *emitter) when(condition *node, code func()) {
	header := e.block
	then, end := e.NewBlock(), e.NewBlock()
	e.emit(spirv.OpSelectionMerge, nil, end.Label, e.Literal(0))
	e.end(spirv.OpBranchConditional, condition, then.Label, end.Label)
	e.begin(then, header)
	code()
	if e.block != nil {
		e.end(spirv.OpBranch, end.Label)
	}
	e.begin(end, header)
}

// terminate writes v as an instruction that ends the invocation. Where code follows, it gets a branch of its own.
func (e *emitter) terminate(v *ir.Value, op spirv.Op, args ...*node) {
	if body := e.function.Body.Values; v == body[len(body)-1] {
		e.end(op, args...)
		return
	}
	e.when(e.constant(types.Bool, 1), func() { e.end(op, args...) })
}

func (e *emitter) discard(v *ir.Value) {
	condition := e.get(v.Args[0])
	if e.io == nil || !e.io.demotes {
		e.when(condition, func() { e.end(spirv.OpKill) })
		return
	}
	e.need(spirv.CapDemoteToHelperInvocation)
	demote := func() { e.emit(spirv.OpDemoteToHelperInvocation, nil) }
	if v.Args[0].Is(1) {
		demote()
	} else {
		e.when(condition, demote)
	}
}
