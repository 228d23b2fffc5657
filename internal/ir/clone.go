package ir

import (
	"cmp"
	"slices"
)

// Clone returns a module whose code can be changed apart from m's. The two share their Vars.
func (m *Module) Clone() *Module {
	twin := *m
	twin.Vars = slices.Clip(m.Vars)
	twin.Calls = slices.Clip(m.Calls)
	twin.store = store{
		count:     m.count,
		vectors:   m.vectors,
		roots:     slices.Clone(m.roots),
		constants: valueTable{entries: slices.Clone(m.constants.entries), used: m.constants.used},
	}
	c := cloner{Module: &twin, copies: make([]*Value, m.ValueCount()), joins: map[*Join]*Join{}}
	twin.Entries = c.functions(m.Entries)
	twin.Exports = c.functions(m.Exports)
	return &twin
}

type cloner struct {
	*Module
	copies []*Value
	joins  map[*Join]*Join
}

func (c *cloner) functions(list []*Function) (twins []*Function) {
	for _, f := range list {
		twins = append(twins, c.function(f))
	}
	return twins
}

func (c *cloner) function(f *Function) *Function {
	if f == nil {
		return nil
	}
	twin := *f
	twin.Body = c.block(f.Body, nil)
	twin.Patch = c.function(f.Patch)
	return &twin
}

func (c *cloner) args(values []*Value) []*Value {
	list := c.copyList(values)
	for i, v := range list {
		if c.copies[v.ID] != nil {
			list[i] = c.copies[v.ID]
		}
	}
	return list
}

func (c *cloner) define(values []*Value, flow *Flow) []*Value {
	list, twins := c.NewList(len(values)), make([]Value, len(values))
	for i, v := range values {
		twins[i] = *v
		twins[i].Flow = flow
		list[i] = &twins[i]
		c.copies[v.ID] = &twins[i]
	}
	return list
}

func (c *cloner) block(old *Block, owner *Flow) *Block {
	block := &Block{Values: c.define(old.Values, nil), Exit: old.Exit, owner: owner}
	for i, v := range block.Values {
		v.Args = c.args(v.Args)
		from := old.Values[i].Flow
		if from == nil {
			continue
		}
		flow := &Flow{Value: v, Cases: from.Cases, Hint: from.Hint, Trips: from.Trips, TestsCounter: from.TestsCounter}
		flow.Head = Join{Phis: c.define(from.Head.Phis, flow), construct: v}
		flow.End = Join{Phis: c.define(from.End.Phis, flow), construct: v}
		v.Flow = flow
		c.joins[&from.Head] = &flow.Head
		c.joins[&from.End] = &flow.End
		for _, inner := range from.Blocks {
			flow.Blocks = append(flow.Blocks, c.block(inner, flow))
		}
	}
	for _, a := range old.Assignments {
		a.Value = cmp.Or(c.copies[a.Value.ID], a.Value)
		block.Assignments = append(block.Assignments, a)
	}
	if old.Target != nil {
		c.joins[old.Target].Add(block, old.Exit, c.args(old.Args))
	}
	return block
}
