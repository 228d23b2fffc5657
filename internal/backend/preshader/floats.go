package preshader

import (
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
)

// computeInFloats writes an operation for fx_2_0. Integers are whole floats there, and bools are 0 or 1.
func (w *writer) computeInFloats(op ir.Op, args []fx.Operand) fx.Operand {
	x, y := args[0], args[min(1, len(args)-1)]
	switch op {
	case ir.OpINeg:
		return w.emit(fx.Neg, x)
	case ir.OpIAdd:
		return w.emit(fx.Add, x, y)
	case ir.OpIMul:
		return w.emit(fx.Mul, x, y)
	case ir.OpSMin, ir.OpUMin, ir.OpAnd:
		return w.emit(fx.Min, x, y)
	case ir.OpSMax, ir.OpUMax, ir.OpOr:
		return w.emit(fx.Max, x, y)
	case ir.OpFDiv:
		return w.emit(fx.Mul, x, w.emit(fx.Rcp, y))
	case ir.OpSDiv, ir.OpUDiv:
		return w.withSignOf(w.emit(fx.Mul, x, y), w.wholeQuotient(w.abs(x), w.abs(y)))
	case ir.OpSRem, ir.OpURem:
		dividend, divisor := w.abs(x), w.abs(y)
		return w.withSignOf(x, w.subtract(dividend, w.emit(fx.Mul, divisor, w.wholeQuotient(dividend, divisor))))
	case ir.OpFRem:
		return w.withSignOf(x, w.remainder(w.abs(x), w.abs(y)))
	case ir.OpFloor:
		return w.floor(x)
	case ir.OpCeil:
		return w.ceil(x)
	case ir.OpTrunc, ir.OpFToS, ir.OpFToU:
		return w.emit(fx.Cmp, x, w.floor(x), w.ceil(x))
	case ir.OpRound:
		return w.floor(w.emit(fx.Add, x, w.float(0.5)))
	case ir.OpSqrt:
		return w.emit(fx.Rcp, w.emit(fx.Rsq, x))
	case ir.OpFLt, ir.OpSLt, ir.OpULt:
		return w.emit(fx.Lt, x, y)
	case ir.OpFGe, ir.OpSGe, ir.OpUGe:
		return w.emit(fx.Ge, x, y)
	case ir.OpFEq, ir.OpIEq:
		return w.equal(x, y)
	case ir.OpFNe, ir.OpINe, ir.OpXor:
		return w.emit(fx.Max, w.emit(fx.Lt, x, y), w.emit(fx.Lt, y, x))
	case ir.OpNot:
		return w.emit(fx.Lt, x, w.float(1))
	case ir.OpSelect:
		return w.emit(fx.Cmp, w.emit(fx.Neg, x), args[2], y)
	}
	return x // a conversion to float
}

func (w *writer) floor(x fx.Operand) fx.Operand { return w.subtract(x, w.emit(fx.Frc, x)) }

func (w *writer) ceil(x fx.Operand) fx.Operand {
	return w.emit(fx.Add, x, w.emit(fx.Frc, w.emit(fx.Neg, x)))
}

func (w *writer) withSignOf(sign, magnitude fx.Operand) fx.Operand {
	return w.emit(fx.Cmp, sign, magnitude, w.emit(fx.Neg, magnitude))
}

// wholeQuotient divides whole numbers without signs. A product with the reciprocal can fall just
// short of an exact quotient, as 49 * (1/49) does. Half a unit more lifts it clear, and stays below the next.
func (w *writer) wholeQuotient(dividend, divisor fx.Operand) fx.Operand {
	return w.floor(w.emit(fx.Mul, w.emit(fx.Add, dividend, w.float(0.5)), w.emit(fx.Rcp, divisor)))
}

// remainder is fmod of numbers without signs. Where the quotient falls just short, one divisor too many remains.
func (w *writer) remainder(dividend, divisor fx.Operand) fx.Operand {
	quotient := w.floor(w.emit(fx.Mul, dividend, w.emit(fx.Rcp, divisor)))
	rest := w.subtract(dividend, w.emit(fx.Mul, divisor, quotient))
	less := w.subtract(rest, divisor)
	return w.emit(fx.Cmp, less, less, rest)
}
