package ir

import "strings"

// Op is the operation of a value. Unless a comment says otherwise, operands have the value's type.
type Op uint8

// The operations.
const (
	OpInvalid Op = iota
	OpConst      // Aux: the bits, zero-extended; true is 1
	OpUndef      // any value; a back end may leave the register unwritten where its format allows
	OpPhi        // receives the arguments of exits; Aux: see Confine
	OpExtract    // (tuple); Aux: the component

	OpIf     // (Bool)
	OpLoop   // (the first values of the head's phis...)
	OpSwitch // (integer)

	OpVar     // the pointer to all of Place.Var
	OpMember  // (pointer to a struct); Aux: the field
	OpIndex   // (pointer to an array or structured buffer, I32)
	OpContent // (handle of a ConstantBuffer or TextureBuffer): the struct inside
	OpHeap    // (I32): the handle of a Place.Type from a descriptor heap
	OpLoad    // (pointer to a numeric type): the tuple of its leaves; in memory a Bool is any 32 bits
	OpStore   // (pointer to a numeric type, leaves...); Aux: the mask of the leaves given

	OpFNeg
	OpFAbs
	OpFAdd // subtraction is the addition of an OpFNeg
	OpFMul
	OpFDiv
	OpFRem // has the sign of the dividend
	OpFMin
	OpFMax
	OpSaturate
	OpFloor
	OpCeil
	OpTrunc
	OpRound // to even, but see Module.HalvesGoUp
	OpFrac
	OpRcp
	OpSqrt
	OpRsqrt
	OpExp2
	OpLog2
	OpPow
	OpSin
	OpCos
	OpDot  // (a0..an, b0..bn) of two to four pairs
	OpLerp // (from, to, weight)
	OpFma  // fused; mad() is an OpFMul and an OpFAdd

	// Package opt expands these for every target but Vulkan.
	OpTan
	OpAsin
	OpAcos
	OpAtan
	OpAtan2 // (y, x)
	OpSinh
	OpCosh
	OpTanh
	OpIsNaN // (float): Bool
	OpIsInf // (float): Bool

	OpINeg
	OpIAdd // subtraction is the addition of an OpINeg
	OpIMul
	OpSDiv
	OpUDiv
	OpSRem // has the sign of the dividend
	OpURem
	OpSMin
	OpSMax
	OpUMin
	OpUMax
	OpNot // OpNot to OpXor serve Bool too
	OpAnd
	OpOr
	OpXor
	OpShl // shifts use their count modulo the width
	OpSShr
	OpUShr
	OpReverseBits
	OpCountBits     // (integer): I32
	OpFirstBitLow   // (integer): I32, or -1
	OpFirstBitHighU // (integer): I32 counted from the lowest bit, or -1
	OpFirstBitHighS // the like, of the first bit that differs from the sign

	// Comparisons give Bool. Of the float ones, only OpFNe holds for NaN.
	OpFEq
	OpFNe
	OpFLt
	OpFGe
	OpIEq
	OpINe
	OpSLt
	OpSGe
	OpULt
	OpUGe
	OpSelect // (Bool, then, else); a Bool becomes a number by selecting 1 or 0

	// Conversions go from their operand's type to the value's.
	OpFToS
	OpFToU
	OpSToF
	OpUToF
	OpFToF
	OpSToI // sign-extends or truncates
	OpUToI // zero-extends or truncates
	OpBitcast
	OpPackHalf   // (F32): I32, as f32tof16
	OpUnpackHalf // (I32): F32, as f16tof32
	OpMakeDouble // (low I32, high I32): F64
	OpDoubleLow  // (F64): I32
	OpDoubleHigh // (F64): I32

	OpDDX // Aux: a Derivative
	OpDDY

	// These take their arguments in the groups of an Access, and name the groups that they may have.
	OpSample         // Resource Sampler Coord Lod Bias Compare GradX GradY Offset MinLod Divisor: tuple
	OpGather         // Resource Sampler Coord Compare Offset; Mode: the channel: tuple
	OpQueryLod       // Resource Sampler Coord: tuple of the clamped and the unclamped level
	OpImageLoad      // Resource Coord Lod SampleIndex Offset, of a texture or typed buffer: tuple
	OpImageStore     // Resource Coord SampleIndex Data, with all the components of the element type
	OpImageSize      // Resource Lod: I32 tuple of the extents and layers in order, with the levels at 3
	OpSampleCount    // Resource, or none for the render target: I32
	OpSamplePosition // Resource or none, SampleIndex: tuple of two F32
	OpBufferSize     // Resource: I32, in elements, or in bytes for a raw buffer
	OpRawLoad        // Resource Coord (a byte address); Mode: the components, up to four: tuple
	OpRawStore       // Resource Coord Data
	OpAtomic         // Resource Coord Compare Data; Mode: see AtomicMode: the old value
	OpCounter        // Resource; Mode: Increment gives the old count, Decrement the new
	OpEvaluate       // Resource (pointer to an Input), then Offset, SampleIndex or neither for the centroid: tuple

	OpDiscard   // (Bool)
	OpBarrier   // Aux: a Barrier
	OpEmit      // Aux: the stream
	OpCut       // Aux: the stream
	OpIntrinsic // Aux: the index in Module.Calls: tuple

	opCount
)

// StatusComponent is the I32 component of a sample's or load's tuple that holds the tiled-resource status.
const StatusComponent = 16

// Derivative is the Aux of OpDDX and OpDDY.
type Derivative uint8

// The derivatives.
const (
	AnyDerivative Derivative = iota
	Coarse
	Fine
)

// Barrier is the Aux of OpBarrier.
type Barrier uint8

// The parts of a barrier.
const (
	GroupMemory Barrier = 1 << iota
	DeviceMemory
	GroupSync
)

// IsTuple reports whether the results of op are taken by OpExtract.
func (op Op) IsTuple() bool {
	switch op {
	case OpLoad, OpSample, OpGather, OpQueryLod, OpImageLoad, OpImageSize, OpSamplePosition, OpRawLoad, OpEvaluate, OpIntrinsic:
		return true
	}
	return false
}

// IsArithmetic reports whether op computes a scalar from its scalar operands alone.
func (op Op) IsArithmetic() bool { return OpFNeg <= op && op <= OpDoubleHigh }

// IsComparison reports whether op compares two numbers.
func (op Op) IsComparison() bool { return OpFEq <= op && op <= OpUGe }

// IsAccess reports whether op's arguments stand in the groups of an Access.
func (op Op) IsAccess() bool { return OpSample <= op && op <= OpEvaluate }

// IsCommutative reports whether op's two operands may be swapped. A constant stands second.
func (op Op) IsCommutative() bool {
	switch op {
	case OpFAdd, OpFMul, OpFMin, OpFMax, OpIAdd, OpIMul, OpSMin, OpSMax, OpUMin, OpUMax,
		OpAnd, OpOr, OpXor, OpFEq, OpFNe, OpIEq, OpINe:
		return true
	}
	return false
}

// HasEffect reports whether op must run even if nothing uses its result. It does not look inside constructs.
func (op Op) HasEffect() bool {
	switch op {
	case OpStore, OpImageStore, OpRawStore, OpAtomic, OpCounter:
		return true
	}
	return op >= OpDiscard
}

// ReadsWritable reports whether v reads memory that can change, and so may not pass a value with an effect.
func (v *Value) ReadsWritable() bool {
	switch v.Op {
	case OpLoad:
		return v.Args[0].Place.Writable
	case OpImageLoad, OpRawLoad:
		return v.Args[0].Place.Type.Object.IsWritable()
	}
	return false
}

// NeedsGradient reports whether v depends on the neighbouring pixels.
func (v *Value) NeedsGradient() bool {
	switch v.Op {
	case OpDDX, OpDDY, OpQueryLod:
		return true
	case OpSample:
		return len(v.Group(Lod)) == 0 && len(v.Group(GradX)) == 0
	}
	return false
}

// NeedsComputedGradient is NeedsGradient of anything but a plain input, whose gradient
// the rasteriser knows even where the neighbouring pixels run other code.
func (v *Value) NeedsComputedGradient() bool {
	if !v.NeedsGradient() {
		return false
	}
	coordinates := v.Args
	if v.Op.IsAccess() {
		// The groups from Coord to Bias stand together, and share a register in Direct3D 9.
		first := len(v.Group(Resource)) + len(v.Group(Sampler))
		coordinates = v.Args[first : first+len(v.Group(Coord))+len(v.Group(Divisor))+len(v.Group(Bias))]
	}
	for _, c := range coordinates {
		isRead := c.Op == OpExtract && c.Args[0].Op == OpLoad && !c.Args[0].ReadsWritable() && !isPixelPosition(c.Args[0].Args[0].Place.Var)
		if first := coordinates[0]; !(c.IsConst() && first.IsConst() || isRead && first.Op == OpExtract && first.Args[0] == c.Args[0]) {
			return true
		}
	}
	return false
}

// isPixelPosition knows the one input that Direct3D 9's texture instructions cannot read.
func isPixelPosition(v *Var) bool {
	return v != nil && v.Storage == Input && (strings.EqualFold(v.Semantic, "VPOS") || strings.EqualFold(v.Semantic, "SV_Position"))
}
