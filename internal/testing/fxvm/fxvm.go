// Package fxvm runs the expressions and preshaders of effects, as their loaders do.
//
// The machine for fx_2_0 follows what D3DX9_43.dll was seen to compute, faults included.
// Both machines are strict where a loader would read memory that nothing has set.
package fxvm

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/format/fx"
)

// Registers holds parameters by name, as the components of their registers.
type Registers[Value any] map[string][]Value

// A machine has values of one type.
type machine[Value any] struct {
	memory  map[fx.Location]Value
	operate func(op fx.Opcode, x, y, z Value) (result Value, isKnown bool)
	index   func(Value) uint32
	err     error
}

// run returns the outputs by offset. Instructions must be one component wide, as hlslc's are.
func (m *machine[Value]) run(p *fx.Program, literals []Value, parameters Registers[Value]) (map[uint32]Value, error) {
	m.memory = map[fx.Location]Value{}
	for i, x := range literals {
		m.memory[fx.Location{Bank: fx.Literals, Offset: uint32(i)}] = x
	}
	for _, c := range p.Inputs.Constants {
		for i, x := range parameters[c.Name] {
			m.memory[fx.Location{Bank: fx.Inputs, Offset: uint32(4*c.Index + i)}] = x
		}
	}
	outputs := map[uint32]Value{}
	for _, in := range p.Code {
		var sources [3]Value
		for i, src := range in.Src {
			sources[i] = m.read(src)
		}
		result, isKnown := m.operate(in.Op, sources[0], sources[1], sources[2])
		if !isKnown || in.Width != 1 {
			return nil, fmt.Errorf("the loader has no %v of width %d", in.Op, in.Width)
		}
		m.memory[in.Dst.Location] = result
		if in.Dst.Bank == fx.Outputs {
			outputs[in.Dst.Offset] = result
		}
	}
	return outputs, m.err
}

func (m *machine[Value]) read(o fx.Operand) Value {
	if last := len(o.Indexes) - 1; last >= 0 {
		o.Offset += 4 * m.index(m.read(fx.Operand{Location: o.Indexes[last], Indexes: o.Indexes[:last]}))
	}
	x, isSet := m.memory[o.Location]
	if !isSet {
		m.err = fmt.Errorf("%v is read but not set", o.Location)
	}
	return x
}

func choose[Value any](condition bool, yes, no Value) Value {
	if condition {
		return yes
	}
	return no
}
