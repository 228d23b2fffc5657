package ir

// Op is the operation of a value. Unless a comment says otherwise, operands have the value's type.
// The order of the constants means nothing: what holds for each operation is in the table of optable.go.
type Op uint8

// The operations.
const (
	OpInvalid Op = iota
	OpConst      // Aux: the bits, zero-extended; true is 1
	OpUndef      // any value; a back end may leave the register unwritten where its format allows
	OpPhi        // receives the arguments of exits; Aux: see SetBounds
	OpExtract    // (tuple); Aux: the component

	OpIf     // (Bool)
	OpLoop   // (the first values of the head's phis...)
	OpSwitch // (integer)

	OpVar     // the pointer to all of Place.Var
	OpMember  // (pointer to a struct); Aux: the field
	OpIndex   // (pointer to an array or structured buffer, I32)
	OpContent // (handle of a ConstantBuffer or TextureBuffer): the struct inside
	OpHeap    // (I32): the handle of a Place.Type from a descriptor heap
	OpChosen  // (a phi or select of handles): the handle. It exists only inside lowering
	OpLoad    // (pointer to a numeric type); Aux: 0 or AsNumber: its leaves; in memory a Bool is any 32 bits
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

	// Most targets lack these, and get them from package polyfill.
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
	OpNot // this and the next three serve Bool too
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

	// OpClassOf is (an I32 element); Aux: the ID of a Uniform interface or array of them. It gives the index in that
	// Var's Parts of the class bound there. Its only use is as the tag of an OpSwitch with a block for each.
	OpClassOf

	OpDiscard   // (Bool)
	OpBarrier   // Aux: a Barrier
	OpEmit      // Aux: the stream
	OpCut       // Aux: the stream
	OpIntrinsic // Aux: the index in Module.Calls: tuple
	OpCall      // (a pointer for each parameter, then one for the result); Aux: the index in Module.Imports

	// OpCount is the length of a table about operations.
	OpCount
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
