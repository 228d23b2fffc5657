package preshader

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
)

// floatOpcode returns the instruction that is a float operation on both machines, or 0.
func floatOpcode(op ir.Op) fx.Opcode {
	switch op {
	case ir.OpFNeg:
		return fx.Neg
	case ir.OpFAdd:
		return fx.Add
	case ir.OpFMul:
		return fx.Mul
	case ir.OpFMin:
		return fx.Min
	case ir.OpFMax:
		return fx.Max
	case ir.OpFrac:
		return fx.Frc
	case ir.OpRcp:
		return fx.Rcp
	case ir.OpRsqrt:
		return fx.Rsq
	case ir.OpExp2:
		return fx.Exp
	case ir.OpSin:
		return fx.Sin
	case ir.OpCos:
		return fx.Cos
	case ir.OpAsin:
		return fx.Asin
	case ir.OpAcos:
		return fx.Acos
	case ir.OpAtan:
		return fx.Atan
	case ir.OpAtan2:
		return fx.Atan2
	}
	return 0
}

// hasCode reports whether the machine can compute v, given its operands.
func (m Machine) hasCode(v *ir.Value) bool {
	if v.Type == ir.F64 && m == Words {
		return false
	}
	switch v.Op {
	case ir.OpMember, ir.OpIndex, ir.OpLoad, ir.OpExtract,
		ir.OpFAbs, ir.OpSaturate, ir.OpFloor, ir.OpCeil, ir.OpTrunc, ir.OpRound, ir.OpSqrt, ir.OpLog2, ir.OpPow,
		ir.OpTan, ir.OpDot, ir.OpLerp, ir.OpFma, ir.OpFDiv, ir.OpFRem,
		ir.OpINeg, ir.OpIAdd, ir.OpIMul, ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem,
		ir.OpSMin, ir.OpSMax, ir.OpUMin, ir.OpUMax,
		ir.OpFEq, ir.OpFNe, ir.OpFLt, ir.OpFGe, ir.OpIEq, ir.OpINe, ir.OpSLt, ir.OpSGe, ir.OpULt, ir.OpUGe, ir.OpSelect,
		ir.OpFToS, ir.OpFToU, ir.OpSToF, ir.OpUToF, ir.OpFToF:
		return true
	case ir.OpNot, ir.OpAnd, ir.OpOr, ir.OpXor:
		return m == Words || v.Type == ir.Bool
	case ir.OpShl, ir.OpSShr, ir.OpUShr, ir.OpBitcast:
		return m == Words
	}
	return floatOpcode(v.Op) != 0
}

// value returns the place of a computable value, after writing any code that it still needs.
func (w *writer) value(v *ir.Value) fx.Operand {
	switch {
	case v.IsConst():
		return w.constant(v)
	case v.Op == ir.OpUndef:
		return w.float(0)
	case w.operands[v.ID].Bank != fx.NoBank:
	case v.Op == ir.OpExtract:
		w.operands[v.ID] = w.load(v)
	default:
		args := make([]fx.Operand, len(v.Args))
		for i, arg := range v.Args {
			args[i] = w.value(arg)
		}
		w.operands[v.ID] = w.compute(v.Op, args)
	}
	return w.operands[v.ID]
}

func (w *writer) emit(op fx.Opcode, sources ...fx.Operand) fx.Operand {
	result := at(fx.Temporaries, w.temporaries)
	w.temporaries++
	w.Code = append(w.Code, fx.Instruction{Op: op, Width: 1, Dst: result, Src: sources})
	return result
}

// compute writes the operations that both machines build alike, and leaves the rest to each.
func (w *writer) compute(op ir.Op, args []fx.Operand) fx.Operand {
	if opcode := floatOpcode(op); opcode != 0 {
		return w.emit(opcode, args...)
	}
	x, y := args[0], args[min(1, len(args)-1)]
	switch op {
	case ir.OpFAbs:
		return w.abs(x)
	case ir.OpSaturate:
		return w.emit(fx.Min, w.emit(fx.Max, x, w.float(0)), w.float(1))
	case ir.OpLog2:
		return w.log2(x)
	case ir.OpPow:
		return w.emit(fx.Exp, w.emit(fx.Mul, w.log2(x), y))
	case ir.OpTan:
		return w.compute(ir.OpFDiv, []fx.Operand{w.emit(fx.Sin, x), w.emit(fx.Cos, x)})
	case ir.OpDot:
		return w.dot(args[:len(args)/2], args[len(args)/2:])
	case ir.OpLerp:
		return w.emit(fx.Add, x, w.emit(fx.Mul, w.subtract(y, x), args[2]))
	case ir.OpFma:
		return w.emit(fx.Add, w.emit(fx.Mul, x, y), args[2])
	}
	if w.machine == Words {
		return w.computeInWords(op, args)
	}
	return w.computeInFloats(op, args)
}

func (w *writer) abs(x fx.Operand) fx.Operand { return w.emit(fx.Max, x, w.emit(fx.Neg, x)) }

func (w *writer) subtract(x, y fx.Operand) fx.Operand { return w.emit(fx.Add, x, w.emit(fx.Neg, y)) }

// equal gives 1.0 or 0.0.
func (w *writer) equal(x, y fx.Operand) fx.Operand {
	return w.emit(fx.Min, w.emit(fx.Ge, x, y), w.emit(fx.Ge, y, x))
}

// log2 mends the instruction, which gives 0 for 0 and so would make pow(0, 2) equal 1.
// The lowest float stands in for minus infinity, which would make pow(0, 0) NaN.
func (w *writer) log2(x fx.Operand) fx.Operand {
	isZero := w.emit(fx.Ge, w.float(0), w.abs(x))
	return w.emit(fx.Add, w.emit(fx.Log, x), w.emit(fx.Mul, isZero, w.float(-math.MaxFloat32)))
}

func (w *writer) dot(x, y []fx.Operand) fx.Operand {
	sum := w.emit(fx.Mul, x[0], y[0])
	for i := 1; i < len(x); i++ {
		sum = w.emit(fx.Add, sum, w.emit(fx.Mul, x[i], y[i]))
	}
	return sum
}
