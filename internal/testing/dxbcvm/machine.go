// Package dxbcvm runs DXBC of every stage, so that tests can compare what a shader computes with what its source says.
//
// Registers that nothing has written hold Undefined. Textures are not filtered: a test's callback answers each sample.
package dxbcvm

import (
	"encoding/binary"
	"errors"
	"math"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// Vec is the contents of one register.
type Vec [4]uint32

// Undefined is a NaN, and an unlikely integer.
const Undefined = 0x7FCDCDCD

var undefined = splat(Undefined)

func splat(word uint32) Vec { return Vec{word, word, word, word} }

// Floats returns a register that starts with some floats and goes on with zeros.
func Floats(values ...float32) (v Vec) {
	copy(v[:], Words(values...))
	return v
}

// Words returns the bits of floats.
func Words(values ...float32) []uint32 {
	words := make([]uint32, len(values))
	for i, x := range values {
		words[i] = math.Float32bits(x)
	}
	return words
}

// Floats reads a register as floats.
func (v Vec) Floats() (values [4]float32) {
	for i, word := range v {
		values[i] = math.Float32frombits(word)
	}
	return values
}

// Resource is a buffer or texture of any kind, or a constant buffer.
type Resource struct {
	// Words is the contents. A typed buffer or a texture has four words for each texel,
	// with x running fastest, and gives the same texels at every level and for every sample.
	Words []uint32

	Size            [3]uint32 // of a texture: its extents and then its layers, as far as it has them
	Levels, Samples uint32
	Counter         uint32

	// Texel, if it is set, answers samples and gathers, and loads too.
	Texel func(Access) Vec
}

// Slot is where a resource is bound.
type Slot struct {
	File            dxbc.File // ConstantBuffer, Resource or UAV
	Register, Space uint32
}

// Machine holds a shader and its resources. An unbound resource is an error when it is used.
type Machine struct {
	Shader    *dxbc.Shader
	Resources map[Slot]*Resource

	program
	bindings map[uint32]binding // by interface slot
}

// Load decodes a container. Its constant buffers are bound, and hold their default values and zeros.
func Load(container []byte) (*Machine, error) {
	shader, err := dxbc.Decode(container)
	if err != nil {
		return nil, err
	} else if shader.Program == nil {
		return nil, errors.New("the container holds no code")
	}
	m := &Machine{Shader: shader, Resources: map[Slot]*Resource{}, bindings: map[uint32]binding{}}
	if err := m.prepare(shader.Program); err != nil {
		return nil, err
	}
	for _, layout := range m.reflection().Buffers {
		if layout.Kind != dxbc.ConstantLayout && layout.Kind != dxbc.TextureLayout {
			continue
		}
		buffer := &Resource{Words: make([]uint32, layout.Size/4)}
		for _, v := range layout.Variables {
			for i := range len(v.Default) / 4 {
				buffer.Words[int(v.Offset/4)+i] = binary.LittleEndian.Uint32(v.Default[4*i:])
			}
		}
		m.Bind(layout.Name, buffer)
	}
	return m, nil
}

func (m *Machine) reflection() *dxbc.Reflection {
	if m.Shader.Reflection == nil {
		return &dxbc.Reflection{}
	}
	return m.Shader.Reflection
}

// Slot returns the first slot of a resource, if the shader uses it.
func (m *Machine) Slot(name string) (Slot, bool) {
	for _, b := range m.reflection().Bindings {
		if b.Name == name {
			return Slot{b.Kind.File(), b.Slot, b.Space}, true
		}
	}
	return Slot{}, false
}

// Bind binds a resource, or the elements of an array, and reports whether the shader uses it.
func (m *Machine) Bind(name string, elements ...*Resource) (isUsed bool) {
	slot, isUsed := m.Slot(name)
	for i := 0; isUsed && i < len(elements); i++ {
		m.Resources[slot] = elements[i]
		slot.Register++
	}
	return isUsed
}

// Set writes a variable of a constant buffer, as the buffer lays it out, and reports whether there is one.
func (m *Machine) Set(name string, words ...uint32) (exists bool) {
	for _, layout := range m.reflection().Buffers {
		slot, isBound := m.Slot(layout.Name)
		for _, v := range layout.Variables {
			if isBound && v.Name == name {
				copy(m.Resources[slot].Words[v.Offset/4:][:v.Size/4], words)
				return true
			}
		}
	}
	return false
}
