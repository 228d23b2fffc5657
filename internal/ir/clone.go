package ir

import "slices"

// Clone returns a module whose code can be changed apart from m's. The two share their Vars.
func (m *Module) Clone() *Module {
	c := cloner{
		Module: &Module{Vars: slices.Clip(m.Vars), Buffers: m.Buffers, Calls: slices.Clip(m.Calls), Exact: m.Exact, NaN: m.NaN, HalvesGoUp: m.HalvesGoUp},
		copies: make([]*Value, m.ValueCount()),
		joins:  map[*Join]*Join{},
	}
	c.count, c.roots = m.count, slices.Clone(m.roots)
	c.constants = valueTable{slices.Clone(m.constants.slots), m.constants.used}
	for _, f := range m.Entries {
		c.Entries = append(c.Entries, c.function(f))
	}
	return c.Module
}

type cloner struct {
	*Module
	copies []*Value
	joins  map[*Join]*Join
}

func (c *cloner) function(f *Function) *Function {
	if f == nil {
		return nil
	}
	twin := *f
	twin.Body, twin.Patch = c.block(f.Body, nil), c.function(f.Patch)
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
		twins[i].Flow, list[i], c.copies[v.ID] = flow, &twins[i], &twins[i]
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
		flow := &Flow{Value: v, Cases: from.Cases, Hint: from.Hint, Trips: from.Trips}
		flow.Head = Join{Phis: c.define(from.Head.Phis, flow), construct: v}
		flow.End = Join{Phis: c.define(from.End.Phis, flow), construct: v}
		v.Flow = flow
		c.joins[&from.Head] = &flow.Head
		c.joins[&from.End] = &flow.End
		for _, inner := range from.Blocks {
			flow.Blocks = append(flow.Blocks, c.block(inner, flow))
		}
	}
	if old.Target != nil {
		c.joins[old.Target].Add(block, old.Exit, c.args(old.Args))
	}
	return block
}
