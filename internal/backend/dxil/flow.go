package dxil

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
)

// Constructs become basic blocks. An arm that holds no code gets no block, so the test of a loop is one branch:
//
//	loop (%i = 0) {               head:  %i = phi [0, entry], [%next, body]
//	  if (not %c) { break }              br %c, body, end
//	  ...                         body:  ...
//	  continue %next                     br head
//	}                             end:

// A join collects the edges to a block that is not begun yet.
type join struct {
	block *bitcode.Block
	edges []edge
}

// An edge is a path to a join, with a value for each of its phis.
type edge struct {
	from *bitcode.Block
	args []value
}

// A loop is an OpLoop whose body is being translated.
type loop struct {
	flow *ir.Flow
	phis []value // of its head
	// hasWaves says that it matters which lanes run its blocks together: see leaveWaveLoop.
	hasWaves bool
}

func (e *emitter) block(b *ir.Block) {
	assignments := b.Assignments
	for i, v := range b.Values {
		var due []ir.Assignment
		due, assignments = ir.AssignmentsBefore(assignments, i)
		e.bind(due)
		e.translate(v)
		if e.Block == nil {
			return
		}
	}
	e.bind(assignments)
	switch {
	case b.Target == nil:
		return
	case e.leavesWaveLoop(b):
		e.leaveWaveLoop(b)
	default:
		e.Jump(e.addEdge(b))
	}
	e.Block = nil
}

func (e *emitter) newJoin(j *ir.Join) *join {
	e.joins[j] = &join{block: &bitcode.Block{}}
	return e.joins[j]
}

// addEdge notes that the current block takes the exit of b, and returns where that leads.
func (e *emitter) addEdge(b *ir.Block) *bitcode.Block {
	j := e.joins[b.Target]
	j.edges = append(j.edges, edge{e.Block, e.phiArguments(b.Args)})
	return j.block
}

func (e *emitter) phiArguments(list []*ir.Value) []value {
	args := e.getAll(list)
	for i, v := range list {
		if v.Op == ir.OpUndef {
			args[i] = e.Undef(args[i].Type)
		}
	}
	return args
}

// land continues at a join, and returns what arrives there for each phi.
func (e *emitter) land(j *join) []value {
	if len(j.edges) == 0 {
		e.Block = nil
		return nil
	}
	e.Begin(j.block)
	results := slices.Clone(j.edges[0].args)
	for column, first := range results {
		if !slices.ContainsFunc(j.edges, func(in edge) bool { return in.args[column] != first }) {
			if first.Op == bitcode.Undef {
				results[column] = e.Zero(first.Type)
			}
			continue
		}
		results[column] = e.Emit(bitcode.Phi, first.Type)
		for _, in := range j.edges {
			results[column].AddIncoming(in.args[column], in.from)
		}
	}
	return results
}

func (e *emitter) construct(v *ir.Value) {
	end := e.newJoin(&v.Flow.End)
	switch v.Op {
	case ir.OpIf:
		e.branch(v)
	case ir.OpSwitch:
		e.cases(v)
	default:
		e.repeat(v)
	}
	e.begin(v)
	for i, result := range e.land(end) {
		e.values[v.Flow.End.Phis[i].ID] = result
	}
}

func (e *emitter) branch(v *ir.Value) {
	condition, arms := v.Args[0], [2]*ir.Block(v.Flow.Blocks)
	if negation := absorbed(v); negation != nil {
		condition = negation.Args[0]
		arms[0], arms[1] = arms[1], arms[0]
	}
	var targets [2]*bitcode.Block
	var needsBlock [2]bool
	for i, arm := range arms {
		// A phi could not tell apart two edges from one block.
		repeatsEdge := i == 1 && !needsBlock[0] && arms[0].Target == arm.Target
		isLoopTest := e.loop != nil && e.loop.flow.Blocks[0].Values[0] == v
		needsBlock[i] = len(arm.Values) > 0 || repeatsEdge || e.leavesWaveLoop(arm) && !isLoopTest
		if needsBlock[i] {
			targets[i] = &bitcode.Block{}
		} else {
			targets[i] = e.addEdge(arm)
		}
	}
	e.hint(e.Branch(e.get(condition), targets[0], targets[1]), v.Flow.Hint)
	for i, arm := range arms {
		if needsBlock[i] {
			e.Begin(targets[i])
			e.block(arm)
		}
	}
}

// hint passes [branch] or [flatten] on to the driver.
func (e *emitter) hint(terminator value, hint ir.Hint) {
	const name = "dx.controlflow.hints"
	if hint != ir.NoHint {
		number := [...]int{ir.KeepFlow: 1, ir.RemoveFlow: 2}[hint]
		terminator.Attach(name, e.SelfTuple(e.Text(name), e.Number(number)))
	}
}

func (e *emitter) cases(v *ir.Value) {
	flow, selector := v.Flow, e.get(v.Args[0])
	blocks := make([]bitcode.Block, len(flow.Blocks))
	last := len(blocks) - 1
	terminator := e.Emit(bitcode.Switch, e.Void, selector)
	terminator.Targets = append(terminator.Targets, &blocks[last])
	for i, labels := range flow.Cases[:last] {
		for _, label := range labels {
			terminator.Args = append(terminator.Args, e.Const(selector.Type, uint64(label)))
			terminator.Targets = append(terminator.Targets, &blocks[i])
		}
	}
	e.hint(terminator, flow.Hint)
	for i, b := range flow.Blocks {
		e.Begin(&blocks[i])
		e.block(b)
	}
}

func (e *emitter) repeat(v *ir.Value) {
	flow, outer := v.Flow, e.loop
	if len(flow.End.From) == 0 && !flow.Blocks[0].Any(e.c.endsShader) {
		e.errorf(diag.InfiniteLoop, "this loop never ends, which DXIL does not allow")
	}
	before, head := e.Block, &bitcode.Block{}
	e.Jump(head)
	e.Begin(head)
	e.loop = &loop{flow: flow, hasWaves: flow.Blocks[0].Any(e.c.isWaveOperation)}
	for i, first := range e.phiArguments(v.Args) {
		phi := e.Emit(bitcode.Phi, first.Type)
		phi.AddIncoming(first, before)
		e.loop.phis = append(e.loop.phis, phi)
		e.values[flow.Head.Phis[i].ID] = phi
	}
	latch := e.newJoin(&flow.Head)
	e.block(flow.Blocks[0])
	e.begin(v)
	if len(latch.edges) > 0 {
		e.closeLoop(latch, head)
	}
	e.loop = outer
}

// closeLoop leads all the paths that continue along one edge to the head, so that their lanes come together first.
func (e *emitter) closeLoop(latch *join, head *bitcode.Block) {
	back := latch.edges[0]
	if len(latch.edges) > 1 {
		back = edge{latch.block, e.land(latch)}
		e.Jump(latch.block)
	}
	terminator := back.from.Instructions[len(back.from.Instructions)-1]
	terminator.Targets[slices.Index(terminator.Targets, latch.block)] = head
	for i, phi := range e.loop.phis {
		phi.AddIncoming(back.args[i], back.from)
	}
	if e.loop.flow.Hint == ir.KeepFlow {
		terminator.Attach("llvm.loop", e.SelfTuple(e.Tuple(e.Text("llvm.loop.unroll.disable"))))
	}
}

func (e *emitter) leavesWaveLoop(b *ir.Block) bool {
	return e.loop != nil && e.loop.hasWaves && b.Target == &e.loop.flow.End
}

// leaveWaveLoop breaks by a branch that seems as if it might continue.
//
//	while (true) {
//	    if (WaveReadLaneFirst(key) == key) { sum = WaveActiveSum(x); break; }
//	}
//
// In a graph, a block that can only break is no part of the loop, so a driver could run the sum after it, with all
// lanes together. The condition is read from a constant with the name that drivers know for this.
func (e *emitter) leaveWaveLoop(b *ir.Block) {
	if e.c.breakCondition == nil {
		t := e.Array(e.I32, 1)
		e.c.breakCondition = e.AddGlobal("dx.break.cond", t, 0)
		e.c.breakCondition.Init = e.Zero(t)
		e.c.breakCondition.Linkage, e.c.breakCondition.IsConstant = bitcode.Internal, true
	}
	zero := e.Int32(0)
	always := e.Compare(bitcode.EQ, e.Load(e.Address(e.c.breakCondition.Address, zero), 4), zero)
	latch := e.joins[&e.loop.flow.Head]
	latch.edges = append(latch.edges, edge{e.Block, e.loop.phis})
	e.Branch(always, e.addEdge(b), latch.block)
}
