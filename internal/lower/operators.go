package lower

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// byKind picks the operation for floats, signed integers or unsigned ones.
func byKind(s types.Scalar, float, signed, unsigned ir.Op) ir.Op {
	switch {
	case s.IsFloat():
		return float
	case s.IsUnsigned():
		return unsigned
	}
	return signed
}

// operate applies a binary operator to two leaves of type s.
func (l *lowerer) operate(op scan.Kind, s types.Scalar, x, y *ir.Value) *ir.Value {
	if s == types.Bool {
		return l.operateOnBools(op, x, y)
	}
	switch op {
	case scan.Plus:
		return l.Add(x, y)
	case scan.Minus:
		return l.Sub(x, y)
	case scan.Star:
		return l.Mul(x, y)
	case scan.Slash:
		return l.divide(byKind(s, ir.OpFDiv, ir.OpSDiv, ir.OpUDiv), x, y)
	case scan.Percent:
		return l.divide(byKind(s, ir.OpFRem, ir.OpSRem, ir.OpURem), x, y)
	case scan.Amp:
		return l.Binary(ir.OpAnd, x, y)
	case scan.Pipe:
		return l.Binary(ir.OpOr, x, y)
	case scan.Caret:
		return l.Binary(ir.OpXor, x, y)
	case scan.Shl:
		return l.Binary(ir.OpShl, x, y)
	case scan.Shr:
		return l.Binary(byKind(s, ir.OpInvalid, ir.OpSShr, ir.OpUShr), x, y)
	case scan.Equal:
		return l.Binary(byKind(s, ir.OpFEq, ir.OpIEq, ir.OpIEq), x, y)
	case scan.NotEqual:
		return l.Binary(byKind(s, ir.OpFNe, ir.OpINe, ir.OpINe), x, y)
	case scan.Greater, scan.LessEqual:
		x, y = y, x
	}
	if op == scan.Less || op == scan.Greater {
		return l.Binary(byKind(s, ir.OpFLt, ir.OpSLt, ir.OpULt), x, y)
	}
	return l.Binary(byKind(s, ir.OpFGe, ir.OpSGe, ir.OpUGe), x, y)
}

func (l *lowerer) divide(op ir.Op, x, y *ir.Value) *ir.Value {
	if y.Type.IsInt() && y.Is(0) && l.guards == 0 && l.rules.RefusesDivisionByZero {
		l.fail(l.Pos, diag.DivisionByZero, "an integer is divided by zero")
	}
	return l.Binary(op, x, y)
}

func (l *lowerer) operateOnBools(op scan.Kind, x, y *ir.Value) *ir.Value {
	switch op {
	case scan.AndAnd, scan.Amp, scan.Star:
		return l.Binary(ir.OpAnd, x, y)
	case scan.OrOr, scan.Pipe, scan.Plus:
		return l.Binary(ir.OpOr, x, y)
	case scan.NotEqual, scan.Caret:
		return l.Binary(ir.OpXor, x, y)
	case scan.Equal:
		return l.Not(l.Binary(ir.OpXor, x, y))
	}
	result := l.operate(op, types.Int, l.cast(x, types.Bool, types.Int), l.cast(y, types.Bool, types.Int))
	if result.Type != ir.Bool {
		return l.cast(result, types.Int, types.Bool)
	}
	return result
}

func (l *lowerer) extractBits(unit *ir.Value, e *typed.Bits) *ir.Value {
	l.at(e)
	width, s := int64(unit.Type.Bits()), e.Type().Scalar
	top := l.Binary(ir.OpShl, unit, l.Int(unit.Type, width-int64(e.Offset+e.Width)))
	field := l.Binary(byKind(s, ir.OpInvalid, ir.OpSShr, ir.OpUShr), top, l.Int(unit.Type, width-int64(e.Width)))
	return l.cast(field, e.X.Type().Scalar, s)
}

func (l *lowerer) insertBits(unit, field *ir.Value, e *typed.Bits) *ir.Value {
	mask := l.Const(unit.Type, (1<<e.Width-1)<<e.Offset)
	field = l.Binary(ir.OpShl, l.cast(field, e.Type().Scalar, e.X.Type().Scalar), l.Int(unit.Type, int64(e.Offset)))
	return l.Binary(ir.OpOr, l.Binary(ir.OpAnd, unit, l.Not(mask)), l.Binary(ir.OpAnd, field, mask))
}
