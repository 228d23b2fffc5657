package preshader

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
)

// opcodes holds the operations that are one instruction.
var opcodes = [...]fx.Opcode{
	ir.OpFNeg: fx.Neg, ir.OpINeg: fx.Neg, ir.OpFAdd: fx.Add, ir.OpIAdd: fx.Add, ir.OpFMul: fx.Mul, ir.OpIMul: fx.Mul, ir.OpFDiv: fx.Div,
	ir.OpFMin: fx.Min, ir.OpSMin: fx.Min, ir.OpUMin: fx.Min, ir.OpFMax: fx.Max, ir.OpSMax: fx.Max, ir.OpUMax: fx.Max,
	ir.OpFrac: fx.Frc, ir.OpRcp: fx.Rcp, ir.OpRsqrt: fx.Rsq, ir.OpExp2: fx.Exp, ir.OpLog2: fx.Log,
	ir.OpSin: fx.Sin, ir.OpCos: fx.Cos, ir.OpAsin: fx.Asin, ir.OpAcos: fx.Acos, ir.OpAtan: fx.Atan, ir.OpAtan2: fx.Atan2,
	ir.OpFLt: fx.Lt, ir.OpSLt: fx.Lt, ir.OpULt: fx.Lt, ir.OpFGe: fx.Ge, ir.OpSGe: fx.Ge, ir.OpUGe: fx.Ge,
}

func opcodeOf(op ir.Op) fx.Opcode {
	if int(op) < len(opcodes) {
		return opcodes[op]
	}
	return 0
}

// hasCode reports whether compute knows the operation of v.
func hasCode(v *ir.Value) bool {
	switch v.Op {
	case ir.OpFAbs, ir.OpSaturate, ir.OpFloor, ir.OpCeil, ir.OpTrunc, ir.OpRound, ir.OpSqrt, ir.OpPow, ir.OpTan,
		ir.OpDot, ir.OpLerp, ir.OpFma, ir.OpFRem, ir.OpSRem, ir.OpURem, ir.OpSDiv, ir.OpUDiv,
		ir.OpFEq, ir.OpIEq, ir.OpFNe, ir.OpINe, ir.OpSelect,
		ir.OpFToS, ir.OpFToU, ir.OpSToF, ir.OpUToF, ir.OpFToF:
		return true
	case ir.OpNot, ir.OpAnd, ir.OpOr, ir.OpXor:
		return v.Type == ir.Bool
	}
	return opcodeOf(v.Op) != 0
}

// value returns the place of a computable value, after writing any code that it still needs.
func (w *writer) value(v *ir.Value) fx.Operand {
	switch {
	case v.IsConst() && v.Type.IsFloat():
		return w.literal(v.Float())
	case v.IsConst() && v.Type == ir.Bool:
		return w.literal(float64(v.Aux))
	case v.IsConst():
		return w.literal(float64(v.Int()))
	case v.Op == ir.OpUndef:
		return w.literal(0)
	case w.operands[v.ID].Bank != fx.NoBank:
	case v.Op == ir.OpExtract:
		w.operands[v.ID] = w.leaf(v.Args[0].Args[0], int(v.Aux))
	default:
		args := make([]fx.Operand, len(v.Args))
		for i, arg := range v.Args {
			args[i] = w.value(arg)
		}
		w.operands[v.ID] = w.compute(v.Op, args)
	}
	return w.operands[v.ID]
}

func (w *writer) literal(x float64) fx.Operand {
	offset, known := w.literals[math.Float64bits(x)]
	if !known {
		offset = uint32(len(w.Literals))
		w.literals[math.Float64bits(x)], w.Literals = offset, append(w.Literals, x)
	}
	return at(fx.Literals, offset)
}

func (w *writer) emit(op fx.Opcode, sources ...fx.Operand) fx.Operand {
	result := at(fx.Temporaries, w.temporaries)
	w.temporaries++
	w.Code = append(w.Code, fx.Instruction{Op: op, Width: 1, Dst: result, Src: sources})
	return result
}

func (w *writer) compute(op ir.Op, args []fx.Operand) fx.Operand {
	if opcode := opcodeOf(op); opcode != 0 {
		return w.emit(opcode, args...)
	}
	x, y := args[0], args[min(1, len(args)-1)]
	switch op {
	case ir.OpFAbs:
		return w.emit(fx.Max, x, w.emit(fx.Neg, x))
	case ir.OpSaturate:
		return w.emit(fx.Min, w.emit(fx.Max, x, w.literal(0)), w.literal(1))
	case ir.OpFloor:
		return w.floor(x)
	case ir.OpCeil:
		return w.ceil(x)
	case ir.OpTrunc, ir.OpFToS, ir.OpFToU:
		return w.truncate(x)
	case ir.OpRound:
		return w.floor(w.emit(fx.Add, x, w.literal(0.5)))
	case ir.OpSqrt:
		return w.emit(fx.Rcp, w.emit(fx.Rsq, x))
	case ir.OpPow:
		return w.emit(fx.Exp, w.emit(fx.Mul, w.emit(fx.Log, x), y))
	case ir.OpTan:
		return w.emit(fx.Div, w.emit(fx.Sin, x), w.emit(fx.Cos, x))
	case ir.OpDot:
		return w.dot(args[:len(args)/2], args[len(args)/2:])
	case ir.OpLerp:
		return w.emit(fx.Add, x, w.emit(fx.Mul, w.subtract(y, x), args[2]))
	case ir.OpFma:
		return w.emit(fx.Add, w.emit(fx.Mul, x, y), args[2])
	case ir.OpSDiv, ir.OpUDiv:
		return w.truncate(w.emit(fx.Div, x, y))
	case ir.OpFRem, ir.OpSRem, ir.OpURem:
		return w.subtract(x, w.emit(fx.Mul, y, w.truncate(w.emit(fx.Div, x, y))))
	case ir.OpFEq, ir.OpIEq:
		return w.emit(fx.Min, w.emit(fx.Ge, x, y), w.emit(fx.Ge, y, x))
	case ir.OpFNe, ir.OpINe, ir.OpXor:
		return w.emit(fx.Max, w.emit(fx.Lt, x, y), w.emit(fx.Lt, y, x))
	case ir.OpNot:
		return w.emit(fx.Lt, x, w.literal(1))
	case ir.OpAnd:
		return w.emit(fx.Min, x, y)
	case ir.OpOr:
		return w.emit(fx.Max, x, y)
	case ir.OpSelect:
		return w.emit(fx.Cmp, w.emit(fx.Neg, x), args[2], y)
	}
	return x // a conversion to float
}

func (w *writer) subtract(x, y fx.Operand) fx.Operand { return w.emit(fx.Add, x, w.emit(fx.Neg, y)) }

func (w *writer) floor(x fx.Operand) fx.Operand { return w.subtract(x, w.emit(fx.Frc, x)) }

func (w *writer) ceil(x fx.Operand) fx.Operand {
	return w.emit(fx.Add, x, w.emit(fx.Frc, w.emit(fx.Neg, x)))
}

func (w *writer) truncate(x fx.Operand) fx.Operand { return w.emit(fx.Cmp, x, w.floor(x), w.ceil(x)) }

func (w *writer) dot(x, y []fx.Operand) fx.Operand {
	sum := w.emit(fx.Mul, x[0], y[0])
	for i := 1; i < len(x); i++ {
		sum = w.emit(fx.Add, sum, w.emit(fx.Mul, x[i], y[i]))
	}
	return sum
}
