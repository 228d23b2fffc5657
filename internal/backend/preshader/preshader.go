// Package preshader turns arithmetic on uniforms into the programs that an effect's loader runs:
// the expressions of states, and the preshaders that take work out of shaders.
//
// Every instruction is one component wide. The code runs on the processor, where width gains
// little, and MojoShader sizes its temporaries by first components alone.
package preshader

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A Machine is what runs a program.
type Machine uint8

// The machines.
const (
	Floats Machine = iota // of fx_2_0: it has only floats, as a Direct3D 9 shader does
	Words                 // of fx_4_0 and later: it has integers and bit operators too
)

// A writer builds one program.
type writer struct {
	fx.Program
	machine     Machine
	operands    []fx.Operand // by value ID; in NoBank until the value is written
	literals    map[uint64]uint32
	starts      map[*ir.Var]fx.Location
	registers   int // of the inputs so far
	temporaries uint32
}

func newWriter(m *ir.Module, machine Machine) *writer {
	return &writer{
		machine:  machine,
		operands: ir.ByID[fx.Operand](m),
		literals: map[uint64]uint32{},
		starts:   map[*ir.Var]fx.Location{},
	}
}

// Expression returns the program for a module that has an Output for each leaf of a value of type t.
// If it cannot, it returns the first value that no program can compute.
func Expression(m *ir.Module, t types.Type, machine Machine) (*fx.Program, *ir.Value) {
	f, w := m.Entries[0], newWriter(m, machine)
	can := computable(m, machine.hasCode)
	for _, v := range f.Body.Values {
		if v.Op != ir.OpStore && !can[v.ID] {
			return nil, v
		}
	}
	leaves := make([]*ir.Value, len(m.Vars))
	for _, v := range f.Body.Values {
		if v.Op == ir.OpStore {
			leaves[v.Args[0].Place.Var.ID] = v.Args[1]
		}
	}
	element := t.Innermost()
	element.Order = types.ColumnMajor
	for i, output := range f.Outputs {
		value := leaves[output.ID]
		if value == nil {
			value = m.Float(ir.F32, 0)
		}
		w.output(i/element.Leaves()*4*registersOf(element)+offsetOf(element, i%element.Leaves()), value)
	}
	return w.finish(), nil
}

func (w *writer) output(offset int, v *ir.Value) {
	move := fx.Instruction{Op: fx.Mov, Width: 1, Dst: at(fx.Outputs, uint32(offset)), Src: []fx.Operand{w.value(v)}}
	w.Code = append(w.Code, move)
}

func at(bank fx.Bank, offset uint32) fx.Operand {
	return fx.Operand{Location: fx.Location{Bank: bank, Offset: offset}}
}

func (w *writer) finish() *fx.Program {
	w.writeOutputsDirectly()
	w.allocateTemporaries()
	w.Inputs.Creator, w.Inputs.Target = binding.Creator, "tx"
	slices.SortFunc(w.Inputs.Constants, func(a, b d3d9.Constant) int { return strings.Compare(a.Name, b.Name) })
	return &w.Program
}

// computable reports, by ID, the values that a program can compute with the operations that hasCode accepts.
func computable(m *ir.Module, hasCode func(*ir.Value) bool) []bool {
	can := ir.ByID[bool](m)
	isKnown := func(v *ir.Value) bool {
		if v.Op == ir.OpVar {
			storage := v.Place.Var.Storage
			return (storage == ir.Uniform || storage == ir.Table) && !v.Place.Type.HasObjects()
		}
		return v.IsConst() || v.Op == ir.OpUndef || can[v.ID]
	}
	m.Entries[0].Body.Walk(func(v *ir.Value) {
		can[v.ID] = hasCode(v)
		for _, arg := range v.Args {
			can[v.ID] = can[v.ID] && isKnown(arg)
		}
	})
	return can
}
