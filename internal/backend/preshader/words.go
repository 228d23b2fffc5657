package preshader

import (
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
)

// wordOpcodes holds the operations that are one instruction from fx_4_0 on.
var wordOpcodes = [...]fx.Opcode{
	ir.OpFDiv: fx.Div, ir.OpSqrt: fx.Sqrt, ir.OpFloor: fx.Floor, ir.OpCeil: fx.Ceil, ir.OpRound: fx.Round,
	ir.OpINeg: fx.INeg, ir.OpIAdd: fx.IAdd, ir.OpIMul: fx.IMul, ir.OpUDiv: fx.UDiv, ir.OpURem: fx.UMod,
	ir.OpSMin: fx.IMin, ir.OpSMax: fx.IMax, ir.OpUMin: fx.UMin, ir.OpUMax: fx.UMax,
	ir.OpNot: fx.Not, ir.OpAnd: fx.And, ir.OpOr: fx.Or, ir.OpXor: fx.Xor,
	ir.OpShl: fx.IShl, ir.OpSShr: fx.IShr, ir.OpUShr: fx.UShr,
	ir.OpIEq: fx.IEq, ir.OpINe: fx.INe, ir.OpSLt: fx.ILt, ir.OpSGe: fx.IGe, ir.OpULt: fx.ULt, ir.OpUGe: fx.UGe,
	ir.OpFToS: fx.FToI, ir.OpFToU: fx.FToU, ir.OpSToF: fx.IToF, ir.OpUToF: fx.UToF,
	ir.OpSelect: fx.Movc,
}

// computeInWords writes an operation for fx_4_0 and later. A bool has all its bits set there, or none.
// Only instructions that FXC writes too are used, since no document lists what a loader has.
func (w *writer) computeInWords(op ir.Op, args []fx.Operand) fx.Operand {
	if int(op) < len(wordOpcodes) && wordOpcodes[op] != 0 {
		return w.emit(wordOpcodes[op], args...)
	}
	x, y := args[0], args[min(1, len(args)-1)]
	switch op {
	case ir.OpTrunc:
		return w.truncateWord(x)
	case ir.OpFRem:
		return w.subtract(x, w.emit(fx.Mul, y, w.truncateWord(w.emit(fx.Div, x, y))))
	case ir.OpSDiv:
		return w.negatedIfBelowZero(w.emit(fx.Xor, x, y), w.emit(fx.UDiv, w.integerAbs(x), w.integerAbs(y)))
	case ir.OpSRem:
		return w.negatedIfBelowZero(x, w.emit(fx.UMod, w.integerAbs(x), w.integerAbs(y)))
	case ir.OpFLt:
		return w.isSet(w.emit(fx.Lt, x, y))
	case ir.OpFGe:
		return w.isSet(w.emit(fx.Ge, x, y))
	case ir.OpFEq:
		return w.isSet(w.equal(x, y))
	case ir.OpFNe:
		return w.emit(fx.IEq, w.equal(x, y), w.word(0))
	}
	return x // a change of type that keeps the bits
}

// isSet makes a bool of any word.
func (w *writer) isSet(x fx.Operand) fx.Operand { return w.emit(fx.INe, x, w.word(0)) }

func (w *writer) truncateWord(x fx.Operand) fx.Operand {
	return w.emit(fx.Movc, w.emit(fx.Lt, x, w.float(0)), w.emit(fx.Ceil, x), w.emit(fx.Floor, x))
}

func (w *writer) integerAbs(x fx.Operand) fx.Operand { return w.emit(fx.IMax, x, w.emit(fx.INeg, x)) }

func (w *writer) negatedIfBelowZero(test, x fx.Operand) fx.Operand {
	return w.emit(fx.Movc, w.emit(fx.ILt, test, w.word(0)), w.emit(fx.INeg, x), x)
}
