package ir

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// Begin opens a block inside the current one.
func (b *Builder) Begin() { b.begin(arena.New(b.Arena, Block{})) }

func (b *Builder) begin(block *Block) {
	f := frame{block: block, start: len(b.pending), number: int32(len(b.isOpen))}
	if len(b.frames) > 0 && b.Ended() {
		f.ended = true
		f.end = f.start
	}
	b.frames = append(b.frames, f)
	b.isOpen = append(b.isOpen, true)
}

// Leave ends the path through the current block with a Break or Continue.
func (b *Builder) Leave(exit Exit, target *Join, args []*Value) {
	target.Add(b.top().block, exit, args)
	b.endPath()
}

func (b *Builder) endPath() {
	b.top().ended = true
	b.top().end = len(b.pending)
}

// Ended reports whether no path reaches the present point.
func (b *Builder) Ended() bool { return b.top().ended }

// End closes the current block. Unless its path has ended, it exits by Next and has no Target yet.
func (b *Builder) End() *Block {
	f := *b.top()
	values := b.pending[f.start:]
	if f.ended {
		values = b.pending[f.start:f.end]
	}
	if len(values) > cap(f.block.Values) {
		f.block.Values = b.NewList(len(values))
	}
	f.block.Values = append(f.block.Values[:0], values...)
	b.pending = b.pending[:f.start]
	b.frames = b.frames[:len(b.frames)-1]
	b.isOpen[f.number] = false
	return f.block
}

// Visible reports whether v can be used at the present point.
func (b *Builder) Visible(v *Value) bool { return b.isOpen[v.block] }

// BeginLoop opens the body of a loop whose head has a phi for each of the first values.
func (b *Builder) BeginLoop(flow *Flow, first []*Value) {
	b.Begin()
	b.forgetReads()
	flow.Head.Phis = b.NewList(len(first))
	for i, v := range first {
		flow.Head.Phis[i] = b.phi(flow, v.Type)
	}
}

func (b *Builder) phi(flow *Flow, t Type) *Value {
	phi := b.newValue(OpPhi, t)
	phi.Flow = flow
	phi.Origin = b.Origin
	phi.Vector = b.Vector
	phi.block = b.top().number
	return phi
}

// Close appends a construct whose blocks are complete. It returns what arrives for each argument
// of the exits to flow.End: a new phi, or the one value that all of them pass.
func (b *Builder) Close(op Op, flow *Flow, args ...*Value) []*Value {
	if flow.Value == nil {
		flow.Value = b.newValue(op, Void)
		flow.Value.Flow = flow
		flow.Value.Origin = b.Origin
		flow.Value.Vector = b.Vector
	}
	flow.Value.Args = b.copyList(args)
	flow.Head.construct = flow.Value
	flow.End.construct = flow.Value
	for _, block := range flow.Blocks {
		block.owner = flow
	}
	b.append(flow.Value)
	switch from := flow.End.From; {
	case b.Ended():
		return nil
	case len(from) == 0:
		b.top().block.Exit = Unreachable
		b.endPath()
		return nil
	case len(from) == 1 && op == OpIf:
		return b.hoist(from[0])
	}
	at := len(b.pending) - 1
	results := b.merge(flow)
	if op == OpIf && len(flow.End.Phis)+len(flow.Blocks[0].Values)+len(flow.Blocks[1].Values) == 0 {
		b.pending = slices.Delete(b.pending, at, at+1)
	}
	return results
}

// hoist moves the only arm that reaches the end of a branch to after the branch, where its values stay visible:
//
//	if c { break } else { %1 = ... }        if c { break } else { }
//	                                        %1 = ...
func (b *Builder) hoist(arm *Block) []*Value {
	outer := b.top()
	for _, a := range arm.Assignments {
		a.Before += len(b.pending) - outer.start
		outer.block.Assignments = append(outer.block.Assignments, a)
	}
	for _, v := range arm.Values {
		b.append(v)
		if v.Flow != nil {
			for _, phi := range v.Flow.End.Phis {
				phi.block = v.block
			}
		}
	}
	results := arm.Args
	arm.Values = nil
	arm.Args = nil
	arm.Assignments = nil
	return results
}

// merge makes a phi for each column of arguments that needs one, and drops the other columns from the exits.
func (b *Builder) merge(flow *Flow) []*Value {
	from := flow.End.From
	results := b.NewList(len(from[0].Args))
	phis := b.NewList(len(results))[:0]
	for column := range results {
		results[column] = b.mergeWithoutPhi(flow, column)
		if results[column] != nil {
			continue
		}
		results[column] = b.phi(flow, from[0].Args[column].Type)
		for _, block := range from {
			block.Args[len(phis)] = block.Args[column]
		}
		phis = append(phis, results[column])
	}
	for _, block := range from {
		block.Args = block.Args[:len(phis)]
	}
	flow.End.Phis = phis
	return results
}

// mergeWithoutPhi returns a value that stands for a column on every path, or nil. An undefined argument may be any.
func (b *Builder) mergeWithoutPhi(flow *Flow, column int) *Value {
	from := flow.End.From
	only := from[0].Args[column]
	if flow.Value.Op == OpIf && only.Type == Bool {
		then, other := flow.Blocks[0].Args[column], flow.Blocks[1].Args[column]
		if (then.IsConst() || other.IsConst()) && b.Visible(then) && b.Visible(other) {
			return b.Select(flow.Value.Args[0], then, other)
		}
	}
	for _, block := range from[1:] {
		if arg := block.Args[column]; only.Op == OpUndef {
			only = arg
		} else if arg != only && arg.Op != OpUndef {
			return nil
		}
	}
	if !b.Visible(only) {
		return nil
	}
	return only
}

// If appends a branch. Each arm returns the values that it gives to the result; other may be nil if there are none.
func (b *Builder) If(cond *Value, then, other func() []*Value) []*Value {
	flow := &Flow{}
	for _, arm := range [...]func() []*Value{then, other} {
		var args []*Value
		b.Begin()
		if arm != nil {
			args = slices.Clone(arm())
		}
		if !b.Ended() {
			flow.End.Add(b.top().block, Next, args)
		}
		flow.Blocks = append(flow.Blocks, b.End())
	}
	return b.Close(OpIf, flow, cond)
}
