package ir

import "slices"

// A Rewriter rebuilds the functions of a module in place, through a Builder.
type Rewriter struct {
	*Builder
	visit   func(*Rewriter, *Value) *Value
	forward []*Value // by ID, what replaces a value
}

// Rewrite passes every value through visit, in order, and simplifies and numbers the results.
//
// The arguments of v are already rewritten. Visit returns nil to keep v, or emits what replaces
// it and returns that; what it emits is not visited. A construct is visited before its blocks.
// Values that lose their last use stay until RemoveDeadCode. Visit may be nil.
//
// A whole pass that turns division into multiplication:
//
//	Rewrite(m, func(r *Rewriter, v *Value) *Value {
//		if v.Op != OpFDiv {
//			return nil
//		}
//		return r.Mul(v.Args[0], r.Unary(OpRcp, v.Args[1]))
//	})
func Rewrite(m *Module, visit func(r *Rewriter, v *Value) *Value) {
	r := &Rewriter{Builder: NewBuilder(m), visit: visit, forward: ByID[*Value](m)}
	for f := range m.Functions() {
		r.block(f.Body)
	}
	m.verifyInTests()
}

// Drop is what visit returns for a value that has no uses and is to go.
func (r *Rewriter) Drop() *Value { return r.Undef(Void) }

// Replace makes later uses of old, such as a phi of a construct that visit has dissolved, use v.
func (r *Rewriter) Replace(old, v *Value) { r.forward[old.ID] = v }

func (r *Rewriter) replaceAll(old, values []*Value) {
	for i, v := range values {
		r.forward[old[i].ID] = v
	}
}

func (r *Rewriter) update(args []*Value) []*Value {
	for i, arg := range args {
		if int(arg.ID) < len(r.forward) && r.forward[arg.ID] != nil {
			args[i] = r.forward[arg.ID]
		}
	}
	return args
}

// Inline rewrites the values of a block into the current one, and returns the arguments of its
// exit. It does not take that exit.
func (r *Rewriter) Inline(block *Block) []*Value {
	assignments := block.Assignments
	for i, v := range block.Values {
		if len(assignments) > 0 {
			assignments = r.reassign(assignments, i)
		}
		r.value(v)
		if r.Ended() {
			return nil
		}
	}
	r.reassign(assignments, len(block.Values))
	return r.update(block.Args)
}

// reassign records again the assignments that precede a value, and returns the rest.
func (r *Rewriter) reassign(list []Assignment, index int) []Assignment {
	before, rest := AssignmentsBefore(list, index)
	for _, a := range before {
		value := r.update([]*Value{a.Value})[0]
		if value.Type != Void { // or else the pass has dropped it
			r.Assign(a.Origin, a.Variable, a.Leaf, value)
		}
	}
	return rest
}

func (r *Rewriter) value(v *Value) {
	r.update(v.Args)
	r.Follow(v)
	var result *Value
	if r.visit != nil {
		result = r.visit(r, v)
	}
	switch {
	case result != nil:
	case v.Op == OpIf:
		r.branch(v)
	case v.Op == OpSwitch:
		r.construct(v)
	case v.Op == OpLoop:
		r.loop(v)
	default:
		result = r.Keep(v)
	}
	if result != v {
		r.forward[v.ID] = result
	}
}

// block rewrites a block as a block. It keeps its identity, which saves allocating.
func (r *Rewriter) block(block *Block) {
	old := *block
	block.Exit = Next
	block.Target = nil
	block.Args = nil
	block.Assignments = nil
	r.begin(block)
	if block.owner != nil && block.owner.Value.Op == OpLoop {
		r.forgetReads()
		for _, phi := range block.owner.Head.Phis {
			phi.block = r.top().number
		}
	}
	if args := r.Inline(&old); !r.Ended() && old.Target != nil {
		r.Leave(old.Exit, old.Target, args)
	}
	r.End()
}

// branch keeps an OpIf, or where its condition has become constant, only the arm that runs.
func (r *Rewriter) branch(v *Value) {
	cond, flow := v.Args[0], v.Flow
	if !cond.IsConst() && cond.Op != OpUndef {
		if cond.Op == OpNot && len(flow.Blocks[0].Values) > 0 && len(flow.Blocks[1].Values) > 0 {
			v.Args[0] = cond.Args[0]
			flow.Blocks[0], flow.Blocks[1] = flow.Blocks[1], flow.Blocks[0]
		}
		r.construct(v)
		return
	}
	arm := flow.Blocks[1-cond.Aux]
	switch args := r.Inline(arm); {
	case r.Ended():
	case arm.Exit == Next:
		r.replaceAll(flow.End.Phis, args)
	default:
		r.Leave(arm.Exit, arm.Target, args)
	}
}

func (r *Rewriter) construct(v *Value) {
	flow := v.Flow
	phis := flow.End.Phis
	flow.Head.From = flow.Head.From[:0]
	flow.End = Join{From: flow.End.From[:0]}
	for _, block := range flow.Blocks {
		r.block(block)
	}
	r.Follow(v)
	r.Flags = 0
	for i, result := range r.Close(v.Op, flow, v.Args...) {
		r.forward[phis[i].ID] = result
		if result.Op == OpPhi {
			result.Flags |= phis[i].Flags
		}
	}
}

// loop keeps an OpLoop without its invariant phis, or where it never repeats, only its body.
func (r *Rewriter) loop(v *Value) {
	flow := v.Flow
	head := &flow.Head
	v.Args = head.filter(v.Args, func(i int) bool {
		if v.IsInvariant(i) {
			r.forward[head.Phis[i].ID] = v.Args[i]
			return false
		}
		return true
	})
	if body := flow.Blocks[0]; len(head.From) == 0 && len(flow.End.From) == 1 && flow.End.From[0] == body {
		r.replaceAll(flow.End.Phis, r.Inline(body))
		return
	}
	r.construct(v)
}

// IsInvariant reports whether every iteration of an OpLoop hands on a phi of its head unchanged,
// so that the phi is its first value.
func (v *Value) IsInvariant(column int) bool {
	head := &v.Flow.Head
	return !slices.ContainsFunc(head.From, func(from *Block) bool {
		return from.Args[column] != head.Phis[column] && from.Args[column] != v.Args[column]
	})
}

// filter keeps some phis of a join, with their arguments, and their first values if there are any.
func (j *Join) filter(first []*Value, keep func(column int) bool) []*Value {
	kept := 0
	for i, phi := range j.Phis {
		if !keep(i) {
			continue
		}
		j.Phis[kept] = phi
		for _, from := range j.From {
			from.Args[kept] = from.Args[i]
		}
		if first != nil {
			first[kept] = first[i]
		}
		kept++
	}
	j.Phis = j.Phis[:kept]
	for _, from := range j.From {
		from.Args = from.Args[:kept]
	}
	return first[:min(kept, len(first))]
}
