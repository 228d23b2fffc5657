// Package layout says where each part of a value lies in a buffer.
//
// Every kind of buffer has its own [Rules], and one algorithm follows them all. These are the offsets of
//
//	struct S { float a; float3 b; float c[2]; float2 d; };
//
//	                   a    b   c[0] c[1]   d   size
//	Packed             0    4    16   20   24    32
//	ConstantBuffer     0    4    16   32   36    44
//	Std430             0   16    28   32   40    48
//	Std140             0   16    32   48   64    80
//	Direct3D9          0   16    32   48   64    80
//
// Objects such as textures take no room.
package layout

import "github.com/hlslc/hlslc/internal/target"

// RegisterSize is the number of bytes in a register, which holds four 32-bit components.
const RegisterSize = 16

// Rules is a set of the ways in which a layout departs from putting each scalar
// at the next multiple of its own size.
type Rules uint32

const (
	// A vector of two is aligned to its size, and one of three or four to the size of four.
	alignVectors Rules = 1 << iota
	// A vector that is a member lies wherever it does not straddle a register, whatever alignVectors says.
	packVectors
	// Arrays, matrices and structs start a register, and so do elements and the vectors of a matrix.
	alignAggregates
	// Every scalar and vector has a register to itself, and counts as 32 bits wide.
	wholeRegisters
	// The size of a struct is a multiple of its alignment.
	padStructs
	// The members of a base end as a struct does, before those of the derived struct begin.
	padBases
	// The last element of an array or matrix has no padding, so a later member may lie beside it.
	trimLast
	// Minimum precision does not share a register with full precision.
	separatePrecisions
	// Nor do 10, 12 and 16 bits of minimum precision share one with each other.
	separateWidths
	// A member without numbers does not move those after it, not even to align them.
	skipEmpty
	// The last three rules hold for the members of a buffer, but not for those of a struct.
	plainStructs
	// An array has no precision: the members around it share a register as if they were neighbours.
	neutralArrays
	// In a struct, a minimum precision that was promoted to 16 bits is still aligned to 32.
	alignPromoted
	// The last vector of a matrix takes 32 bits a component, though 16-bit ones fill only the start of that.
	wideMatrices
	// Members heed [[vk::offset]] and packoffset, those that hold only objects are left out,
	// and no stride is zero.
	vulkan
)

// The layouts of Direct3D.
const (
	// Packed is that of structured buffers, raw buffers and sizeof, and of group-shared memory in DXBC.
	Packed = padStructs
	// PackedDXIL is the like in DXIL.
	PackedDXIL = Packed | padBases
	// ConstantBuffer is that of a cbuffer or tbuffer in DXBC.
	ConstantBuffer = packVectors | alignAggregates | trimLast | separatePrecisions | separateWidths
	// ConstantBufferDXIL is the like in DXIL, where 16-bit types put eight components in a register.
	ConstantBufferDXIL = ConstantBuffer&^separateWidths | skipEmpty | plainStructs |
		neutralArrays | alignPromoted | wideMatrices
	// Direct3D9 is that of the float registers of models 1 to 3.
	Direct3D9 = wholeRegisters | alignAggregates
)

// The layouts of Vulkan.
const (
	Scalar        = vulkan | padStructs | padBases
	Std430        = Scalar | alignVectors
	Std140        = Std430 | alignAggregates
	RelaxedStd430 = Std430 | packVectors
	RelaxedStd140 = Std140 | packVectors
	// VulkanRegisters follows Direct3D's constant buffers.
	VulkanRegisters = vulkan | packVectors | alignAggregates | trimLast
)

// ForConstants returns the rules of constant buffers in DXBC or DXIL.
func ForConstants(options *target.Options) Rules {
	if options.Format() == target.DXIL {
		return ConstantBufferDXIL
	}
	return ConstantBuffer
}

// ForStructured returns the rules of Direct3D's structured buffers, which raw buffers and sizeof follow everywhere.
func ForStructured(options *target.Options) Rules {
	if options.Profile.AtLeast(6, 0) {
		return PackedDXIL
	}
	return Packed
}

// VulkanBuffers holds the rules of each kind of buffer in Vulkan.
type VulkanBuffers struct {
	Uniform Rules // cbuffer and ConstantBuffer
	Texture Rules // tbuffer and TextureBuffer
	Storage Rules // structured buffers and push constants
}

// ForVulkan returns the rules that an option such as -fvk-use-gl-layout chooses.
func ForVulkan(choice target.BufferLayout) VulkanBuffers {
	return [...]VulkanBuffers{
		target.RelaxedLayout: {RelaxedStd140, RelaxedStd430, RelaxedStd430},
		target.GLLayout:      {Std140, Std430, Std430},
		target.ScalarLayout:  {Scalar, Scalar, Scalar},
		target.DXLayout:      {VulkanRegisters, VulkanRegisters, Scalar},
	}[choice]
}

func (r Rules) has(rule Rules) bool { return r&rule != 0 }

// InRegisters reports whether every array element starts a register, so that an index can count registers.
func (r Rules) InRegisters() bool { return r.has(alignAggregates) }

// RoundUp returns the first multiple of unit that is not below n.
func RoundUp(n, unit int) int { return (n + unit - 1) / unit * unit }
