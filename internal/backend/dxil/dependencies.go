package dxil

import (
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
)

// traceDependencies finds which inputs each output depends on, and whether on SV_ViewID.
//
// It is a taint analysis. A value has the sources of its operands. What leaves a construct, and what is stored
// inside one, also has the sources of the conditions that decide the path:
//
//	x = a;                 x: a
//	if (b > 0) x = 1;      x: a, b
//	out = x;               out: a, b
//
// Each variable in memory has one set of sources. Loops and memory lead backwards,
// so the walk repeats until no set grows.
func traceDependencies(c *compiler) bool {
	if c.program.IsLibrary() {
		return false // its shaders are traced when they are linked
	}
	s := c.shaders[c.Entries[0]]
	if len(s.Outputs)+len(s.PatchConstants) == 0 {
		return false
	}
	t := tracer{compiler: c, entry: s.Entry, values: make([]format.Sources, c.ValueCount())}
	t.memory = make([]format.Sources, len(c.Vars))
	for again := true; again; again = t.again {
		t.again = false
		for f := range c.Functions() {
			t.block(f.Body, format.Sources{})
		}
	}
	return false
}

type tracer struct {
	*compiler
	entry  *format.Entry
	values []format.Sources // by ID; a construct's are those of the conditions that decide which way it ends
	memory []format.Sources // by Var.ID
	again  bool
}

// grow adds sources to a set that earlier code may have read.
func (t *tracer) grow(set *format.Sources, more format.Sources) {
	if union := set.Union(more); union != *set {
		*set, t.again = union, true
	}
}

func (t *tracer) unionOf(values []*ir.Value) (sources format.Sources) {
	for _, v := range values {
		sources = sources.Union(t.values[v.ID])
	}
	return sources
}

// block takes the sources of the conditions under which b runs.
func (t *tracer) block(b *ir.Block, control format.Sources) {
	for _, v := range b.Values {
		if v.Flow != nil {
			t.construct(v, control)
		} else {
			t.value(v, control)
		}
	}
	if b.Target == nil {
		return
	}
	for i, phi := range b.Target.Phis {
		if sources := t.values[b.Args[i].ID].Union(control); b.Exit == ir.Continue {
			t.grow(&t.values[phi.ID], sources)
		} else {
			t.values[phi.ID] = t.values[phi.ID].Union(sources)
		}
	}
	if b.Exit != ir.Next {
		t.grow(&t.values[b.Target.Construct().ID], control)
	}
}

func (t *tracer) construct(v *ir.Value, control format.Sources) {
	if v.Op == ir.OpLoop {
		for i, phi := range v.Flow.Head.Phis {
			t.values[phi.ID] = t.values[phi.ID].Union(t.values[v.Args[i].ID])
		}
	} else {
		control = control.Union(t.values[v.Args[0].ID])
	}
	for _, b := range v.Flow.Blocks {
		t.block(b, control.Union(t.values[v.ID]))
	}
}

func (t *tracer) value(v *ir.Value, control format.Sources) {
	sources := t.unionOf(v.Args)
	var variable *ir.Var
	if len(v.Args) > 0 && v.Args[0].Place != nil && v.Type != ir.Pointer {
		variable = v.Args[0].Place.Var
	}
	switch {
	case v.Op == ir.OpExtract:
		sources = sources.Union(t.inputSources(v.Args[0], int(v.Aux)))
	case variable == nil:
	case t.ports[variable] != nil:
		if v.Op == ir.OpStore {
			t.store(v, t.ports[variable], control)
		}
	case variable.Storage != ir.Uniform:
		if v.Op.HasEffect() {
			t.grow(&t.memory[variable.ID], sources.Union(control))
		}
		sources = sources.Union(t.memory[variable.ID])
	}
	t.values[v.ID] = sources
}

// locations yields where a column of what a pointer into a port leads to may be.
func (p *port) locations(pointer *ir.Value, column int, visit func(location int)) {
	if p.element == nil || !p.element.IsPacked() {
		return
	}
	index := rowOf(pointer)
	for row := range p.element.Indexes {
		if !index.IsConst() || index.Is(int64(row)) {
			visit(p.element.Location(row, column))
		}
	}
}

// inputSources returns what a component of a tuple reads, if that is a load from a port.
func (t *tracer) inputSources(tuple *ir.Value, column int) (sources format.Sources) {
	if tuple.Op != ir.OpLoad && tuple.Op != ir.OpEvaluate || t.ports[tuple.Args[0].Place.Var] == nil {
		return sources
	}
	p := t.ports[tuple.Args[0].Place.Var]
	sources.ViewID = p.operation == format.ViewID
	p.locations(tuple.Args[0], column, func(location int) {
		switch p.operation {
		case format.LoadPatchConstant:
			sources.PatchConstants.Add(location)
		case format.LoadOutputControlPoint:
			sources = sources.Union(*sourcesAt(&t.entry.Dependencies.Outputs[0], location))
		default:
			sources.Inputs.Add(location)
		}
	})
	return sources
}

func (t *tracer) store(v *ir.Value, p *port, control format.Sources) {
	if p.element == nil {
		return
	}
	outputs := &t.entry.Dependencies.Outputs[p.element.Stream]
	if p.operation == format.StorePatchConstant || p.operation == format.StorePrimitiveOutput {
		outputs = &t.entry.Dependencies.PatchConstants
	}
	control = control.Union(t.values[rowOf(v.Args[0]).ID])
	for column, leaf := range v.Stored() {
		if leaf != nil {
			p.locations(v.Args[0], column, func(location int) {
				set := sourcesAt(outputs, location)
				*set = set.Union(control).Union(t.values[leaf.ID])
			})
		}
	}
}

func sourcesAt(list *[]format.Sources, location int) *format.Sources {
	for len(*list) <= location {
		*list = append(*list, format.Sources{})
	}
	return &(*list)[location]
}
