package polyfill

import (
	"github.com/hlslc/hlslc/internal/ir"
)

const (
	floatInfinity  = 0x7f800000
	halfInfinity   = 0x7c00
	smallestHalf   = 0x38800000 // the bits of the least normal half, as a float
	exponentsApart = (127 - 15) << 23
	fractionsApart = 23 - 10
)

// packHalf rounds towards zero, as the instruction of model 5 does.
func (e integers) packHalf(v *ir.Value) *ir.Value {
	all := e.Emit(ir.OpBitcast, ir.I32, v.Args[0])
	size := e.with(ir.OpAnd, all, 1<<31-1)
	normal := e.with(ir.OpUMin, e.with(ir.OpUShr, e.Sub(size, e.word(exponentsApart)), fractionsApart), halfInfinity-1)
	denormal := e.Emit(ir.OpFToU, ir.I32, e.Mul(e.Emit(ir.OpBitcast, ir.F32, size), e.Float(ir.F32, 0x1p24)))
	special := e.Select(e.with(ir.OpIEq, size, floatInfinity), e.word(halfInfinity), e.word(0x7fff))
	isDenormal := e.with(ir.OpULt, size, smallestHalf)
	half := e.Select(isDenormal, denormal, e.Select(e.with(ir.OpULt, size, floatInfinity), normal, special))
	return e.Binary(ir.OpOr, half, e.with(ir.OpAnd, e.with(ir.OpUShr, all, 16), 0x8000))
}

func (e integers) unpackHalf(v *ir.Value) *ir.Value {
	size := e.with(ir.OpAnd, v.Args[0], 0x7fff)
	bias := e.Select(e.with(ir.OpULt, size, halfInfinity), e.word(exponentsApart), e.word(2*exponentsApart))
	normal := e.Add(e.with(ir.OpShl, size, fractionsApart), bias)
	denormal := e.Emit(ir.OpBitcast, ir.I32, e.Mul(e.Emit(ir.OpUToF, ir.F32, size), e.Float(ir.F32, 0x1p-24)))
	sign := e.with(ir.OpAnd, e.with(ir.OpShl, v.Args[0], 16), 1<<31)
	magnitude := e.Select(e.with(ir.OpULt, size, 0x400), denormal, normal)
	return e.Emit(ir.OpBitcast, ir.F32, e.Binary(ir.OpOr, magnitude, sign))
}
