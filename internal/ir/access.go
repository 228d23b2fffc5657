package ir

import "github.com/hlslc/hlslc/internal/types"

// A Group is one purpose among the arguments of a resource operation.
//
// A legacy sample such as tex2D has a sampler as its Resource and no Sampler; its Mode is the
// types.Dimension of the call, and tex1D has one coordinate. Only such a sample has a Divisor.
// A texture of a Combined type has no Sampler either.
// Coordinates end with the layer of an array. SampleCmpLevelZero has the constant Lod 0.
// An Offset of zeros is left out, and a gather with four offsets has all eight numbers in it.
type Group uint8

// The groups, in the order of Args.
const (
	Resource Group = iota
	Sampler
	Coord
	Divisor
	Lod
	Bias
	Compare
	GradX
	GradY
	Offset
	SampleIndex
	MinLod
	Data
	groupCount
)

// An Access is the arguments of a resource operation. A value keeps the sizes of the groups in Aux.
type Access struct {
	Groups [groupCount][]*Value
	Mode   Mode
}

// Mode is the immediate of a resource operation.
type Mode uint16

// Aux holds the size of each group in groupBits bits, and above those the mode.
const (
	groupBits = 4
	modeShift = groupBits * groupCount
)

// RawChannel is the mode of an OpGather that takes each texel whole, as an integer.
const RawChannel Mode = 4

// The modes of OpCounter.
const (
	Increment Mode = iota
	Decrement
)

// The modes of OpBufferSize. Only Vulkan code asks for a Stride, since there the layout is an option.
const (
	Elements Mode = iota
	Stride
)

// Atomic is the operation of an OpAtomic.
type Atomic uint8

// The atomics. Only AtomicCompareExchange has a Compare group.
const (
	AtomicAdd Atomic = iota
	AtomicAnd
	AtomicOr
	AtomicXor
	AtomicSMin
	AtomicSMax
	AtomicUMin
	AtomicUMax
	AtomicExchange
	AtomicCompareExchange
)

// AtomicMode is the Mode of an atomic. Its Resource is a texture, typed buffer or raw buffer with
// a Coord, or else a pointer to a numeric type, in which it changes the given leaf.
func AtomicMode(op Atomic, leaf int) Mode { return Mode(op) | Mode(leaf)<<4 }

// Atomic is the inverse of AtomicMode.
func (m Mode) Atomic() (op Atomic, leaf int) { return Atomic(m & 15), int(m >> 4) }

// Mode returns the immediate of a resource operation.
func (v *Value) Mode() Mode { return Mode(v.Aux >> modeShift) }

// Group returns the arguments of a resource operation that are in the group g.
func (v *Value) Group(g Group) []*Value {
	const mask = 1<<groupBits - 1
	start, sizes := uint64(0), v.Aux
	for range g {
		start += sizes & mask
		sizes >>= groupBits
	}
	end := start + sizes&mask
	return v.Args[start:end:end]
}

// Operand returns the only argument in a group, or nil.
func (v *Value) Operand(g Group) *Value {
	if group := v.Group(g); len(group) > 0 {
		return group[0]
	}
	return nil
}

// Access returns all the groups of a resource operation.
func (v *Value) Access() Access {
	a := Access{Mode: v.Mode()}
	for g := range a.Groups {
		a.Groups[g] = v.Group(Group(g))
	}
	return a
}

// Set puts values in a group.
func (a *Access) Set(g Group, values ...*Value) { a.Groups[g] = values }

// Dimension returns how a sample or load addresses its resource.
func (v *Value) Dimension() types.Dimension {
	if object := v.Args[0].Place.Type.Object; !object.IsSampler() {
		return object.Dimension()
	}
	return types.Dimension(v.Mode())
}
