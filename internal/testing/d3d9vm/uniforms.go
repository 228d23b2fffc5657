package d3d9vm

import (
	"fmt"
	"math"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// SetRegister sets a c#, i# or b# register. A bool is its first component.
func (m *Machine) SetRegister(r d3d9.Register, v Vec) { m.uniforms[r] = v }

// Set gives a uniform the scalars of an initialiser: matrices row by row, then members and elements in order.
// It reports whether the shader uses the uniform. As when an application sets it, the other components
// of its registers become 0, and a scalar in an i# register becomes the count of a loop.
func (m *Machine) Set(name string, scalars ...float32) (isUsed bool) {
	for _, c := range m.constants() {
		if c.Name != name {
			continue
		}
		isUsed = true
		l := layout{set: c.Set, scalars: scalars}
		l.add(c.Type)
		for i, v := range l.registers[:min(c.Count, len(l.registers))] {
			m.uniforms[d3d9.Reg(c.Set.RegisterType(), c.Index+i)] = v
		}
	}
	return isUsed
}

func (m *Machine) constants() []d3d9.Constant {
	if m.Shader.Table == nil {
		return nil
	}
	return m.Shader.Table.Constants
}

// layout spreads scalars over registers.
type layout struct {
	set       d3d9.RegisterSet
	scalars   []float32
	registers []Vec
}

func (l *layout) add(t *d3d9.Type) {
	for range max(t.Elements, 1) {
		for _, member := range t.Members {
			l.add(member.Type)
		}
		if t.Class != d3d9.ClassStruct && t.Class != d3d9.ClassObject {
			l.addNumeric(t)
		}
	}
}

func (l *layout) addNumeric(t *d3d9.Type) {
	element := *t
	element.Elements = 1
	registers := make([]Vec, element.Registers(l.set))
	for i := range t.Rows * t.Columns {
		major := i / t.Columns
		minor := i % t.Columns
		width := t.Columns
		if t.Class == d3d9.ClassMatrixColumns {
			major, minor = minor, major
			width = t.Rows
		}
		switch x := l.next(t.Base); {
		case l.set == d3d9.SetBool:
			registers[major*width+minor][0] = truth(x != 0)
		case l.set == d3d9.SetInt && width == 1:
			registers[major] = Vec{x, 0, 1, 0}
		default:
			registers[major][minor] = x
		}
	}
	l.registers = append(l.registers, registers...)
}

func (l *layout) next(base d3d9.BaseType) float32 {
	if len(l.scalars) == 0 {
		return nan
	}
	x := l.scalars[0]
	l.scalars = l.scalars[1:]
	if base == d3d9.BaseBool {
		return truth(x != 0)
	}
	return x
}

func (m *Machine) setDefaults() {
	for _, c := range m.constants() {
		size := 4
		if c.Set == d3d9.SetBool {
			size = 1
		}
		for i := range min(c.Count, len(c.Default)/size) {
			r := d3d9.Reg(c.Set.RegisterType(), c.Index+i)
			m.uniforms[r] = literal(r.Type, c.Default[i*size:][:size])
		}
	}
}

func literal(bank d3d9.RegisterType, words []uint32) (v Vec) {
	for i, word := range words {
		switch bank {
		case d3d9.RegConstBool:
			v[i] = truth(word != 0)
		case d3d9.RegConstInt:
			v[i] = float32(int32(word))
		default:
			v[i] = math.Float32frombits(word)
		}
	}
	return v
}

// sampler describes a sampler register, from the constant table and its declaration.
func (m *Machine) sampler(index uint16) Sample {
	r := d3d9.Register{Type: d3d9.RegSampler, Index: index}
	s := Sample{Sampler: r.String(), Register: int(index)}
	for _, c := range m.constants() {
		element := int(index) - c.Index
		if c.Set != d3d9.SetSampler || element < 0 || element >= c.Count {
			continue
		}
		s.Sampler = c.Name
		if c.Type.Elements > 1 {
			s.Sampler = fmt.Sprintf("%s[%d]", c.Name, element)
		}
		switch c.Type.Base {
		case d3d9.BaseSampler1D, d3d9.BaseSampler2D:
			s.Kind = d3d9.Texture2D
		case d3d9.BaseSampler3D:
			s.Kind = d3d9.TextureVolume
		case d3d9.BaseSamplerCube:
			s.Kind = d3d9.TextureCube
		}
	}
	for _, in := range m.Shader.Code {
		if in.Op == d3d9.OpDcl && in.Dst.Register == r {
			s.Kind = in.Decl.Texture
		}
	}
	return s
}
