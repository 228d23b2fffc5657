// Package dxilvm runs DXIL in tests. It reads a container as a driver would, and knows nothing of the compiler.
//
// It has arithmetic, memory, buffers, texel loads, waves and the signatures of every stage, but does not filter
// textures, trace rays or flush denormals. An operation that it lacks is an error, and so is an access out of
// bounds, a shift by too much and a barrier that some threads miss.
package dxilvm

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// A Machine holds one shader or library, and the resources bound to it.
type Machine struct {
	*dxil.Container
	bound     map[*dxil.Resource][]*Resource
	libraries []*Machine
}

// A Resource is a buffer, or a texture of one level.
type Resource struct {
	// Data holds four words for each element of a typed buffer or texture, row by row.
	Data    []byte
	Width   int // of a texture
	Counter uint32
}

// Buffer returns a resource that holds numbers of a fixed size.
func Buffer[T int16 | uint16 | int32 | uint32 | int64 | uint64 | float32 | float64](numbers ...T) *Resource {
	data, _ := binary.Append(nil, binary.LittleEndian, numbers) // which takes all of these types
	return &Resource{Data: data}
}

// Words returns the contents of r.
func (r *Resource) Words() []uint32 {
	words := make([]uint32, len(r.Data)/4)
	for i := range words {
		words[i] = binary.LittleEndian.Uint32(r.Data[4*i:])
	}
	return words
}

// Floats returns the contents of r.
func (r *Resource) Floats() (floats []float32) {
	for _, word := range r.Words() {
		floats = append(floats, math.Float32frombits(word))
	}
	return floats
}

// Load reads a container.
func Load(container []byte) (*Machine, error) {
	c, err := dxil.Decode(container)
	if err != nil {
		return nil, err
	}
	return &Machine{Container: c, bound: map[*dxil.Resource][]*Resource{}}, nil
}

// Bind gives a resource, or the elements of an array of them, by its name. A constant buffer is one too,
// and loose uniforms are in "$Globals". Bind reports whether the shader uses it.
func (m *Machine) Bind(name string, elements ...*Resource) (isUsed bool) {
	for _, r := range m.Resources {
		if r.Name == name {
			m.bound[r] = elements
			return true
		}
	}
	return false
}

// Link lets m call the functions that another library exports. That library must not use resources.
func (m *Machine) Link(library *Machine) { m.libraries = append(m.libraries, library) }

// definition returns the function with code that a call of f runs.
func (m *Machine) definition(f *bitcode.Function) *bitcode.Function {
	if len(f.Blocks) > 0 {
		return f
	}
	for _, library := range m.libraries {
		for _, exported := range library.Module.Functions {
			if exported.Name == f.Name && len(exported.Blocks) > 0 {
				return exported
			}
		}
	}
	stop("no library defines %q", f.Name)
	return nil
}

// A fault is the panic that ends a run.
type fault struct{ error }

func stop(format string, args ...any) { panic(fault{fmt.Errorf(format, args...)}) }

// catch turns a fault into the error of the function that defers it.
func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case fault:
		*err = cause.error
	default:
		panic(cause)
	}
}
