package check

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func isComparison(op scan.Kind) bool { return op >= scan.Equal }
func isLogical(op scan.Kind) bool    { return op == scan.AndAnd || op == scan.OrOr }
func isBitwise(op scan.Kind) bool    { return scan.Amp <= op && op <= scan.Shr }
func isShift(op scan.Kind) bool      { return op == scan.Shl || op == scan.Shr }

// commonScalar returns the type in which two scalars meet: mostly the later in the order of types.Scalar.
// Unlike in C, an unsigned integer makes even a wider one unsigned.
func (c *checker) commonScalar(a, b types.Scalar) types.Scalar {
	switch low, high := min(a, b), max(a, b); {
	case low == types.NoScalar || low.IsLiteral() || low == high:
		return high
	case high == types.Half && (low != types.Bool || c.rules.WidensHalfWithBool):
		return types.Float
	case high.IsInteger() && low.IsUnsigned():
		return unsignedOf(high)
	default:
		return concrete(high)
	}
}

// unsignedOf returns the unsigned integer of the width of s, or s itself if there is none.
func unsignedOf(s types.Scalar) types.Scalar {
	switch s {
	case types.Min16Int:
		return types.Min16Uint
	case types.Int16:
		return types.Uint16
	case types.Int:
		return types.Uint
	case types.Int64:
		return types.Uint64
	}
	return s
}

// commonShape returns the shape in which two numeric types meet: one component spreads, and otherwise the smaller wins.
func commonShape(a, b types.Type) (types.Type, bool) {
	m, n := a.Rows*a.Cols, b.Rows*b.Cols
	switch {
	case n == 1 && (m > 1 || a.Kind <= b.Kind):
		return a, true
	case m == 1:
		return b, true
	case a.Kind == types.MatrixKind && b.Kind == types.MatrixKind:
		if a.Rows <= b.Rows && a.Cols <= b.Cols {
			return a, true
		}
		return b, b.Rows <= a.Rows && b.Cols <= a.Cols
	case m <= n:
		return a, m == n || isLine(a) && isLine(b)
	}
	return b, isLine(a) && isLine(b)
}

// isOperand reports whether a built-in operator can take x, and gives an error if not.
func (c *checker) isOperand(x typed.Expr, op scan.Kind, pos source.Pos) bool {
	switch t := x.Type(); {
	case t.Kind == types.Invalid:
	case !t.IsNumeric():
		c.errorf(pos, diag.NumericExpected, "'%s' needs a scalar, vector or matrix, not '%s'", op, t)
	case t.Scalar.IsFloat() && (isBitwise(op) || op == scan.Tilde):
		c.errorf(pos, diag.IntegerExpected, "'%s' needs integers, not '%s'", op, t)
	case t.Enum() != nil && t.Enum().Scoped && !isComparison(op):
		c.errorf(pos, diag.TypeMismatch, "'%s' needs a number; cast the enum '%s' to one", op, t)
	default:
		return true
	}
	return false
}

func (c *checker) unaryExpr(e *syntax.Unary) typed.Expr {
	x, pos := c.expr(e.X), e.Start
	if x.Type().Kind == types.StructKind {
		operands := []typed.Expr{x}
		if e.IsPostfix {
			operands = append(operands, c.constant(types.IntConstant(types.Int, 0), pos))
		}
		if result := c.overloadedOperator(e.Op.String(), pos, operands...); result != nil {
			return result
		}
	}
	if !c.isOperand(x, e.Op, pos) {
		return invalid(pos)
	}
	operand := x.Type()
	scalar := operand.Scalar
	switch {
	case e.Op == scan.Inc:
		return c.update(scan.Plus, x, c.constant(types.IntConstant(types.LiteralInt, 1), pos), e.IsPostfix, pos)
	case e.Op == scan.Dec:
		return c.update(scan.Minus, x, c.constant(types.IntConstant(types.LiteralInt, 1), pos), e.IsPostfix, pos)
	case e.Op == scan.Not:
		scalar = types.Bool
	case scalar == types.Bool:
		scalar = types.Int
	}
	t := operand.WithScalar(scalar)
	x = c.cast(x, t)
	if e.Op == scan.Plus {
		return x
	}
	if k, ok := x.(*typed.Constant); ok {
		return c.keepEnum(c.constant(foldUnary(e.Op, k.Value), pos), operand)
	}
	if e.Op == scan.Minus && scalar.IsUnsigned() && c.rules.WarnsOfSignAndPrecision {
		c.log.Warnf(pos, diag.NegatedUnsigned, "the negative of an unsigned value is unsigned too")
	}
	return c.keepEnum(arena.New(c.arena, typed.Unary{Node: node(t, pos), Op: e.Op, X: x}), operand)
}

func (c *checker) binaryExpr(e *syntax.Binary) typed.Expr {
	x := c.expr(e.X)
	y := c.expr(e.Y)
	pos := e.OpPos
	switch {
	case isInvalid(x) || isInvalid(y):
		return invalid(pos)
	case e.Op == scan.Comma:
		return &typed.Sequence{Node: node(y.Type(), pos), First: x, Then: y}
	case e.Op == scan.Assign:
		return c.assign(x, y, pos)
	case !x.Type().IsNumeric() || !y.Type().IsNumeric():
		if result := c.overloadedOperator(e.Op.String(), pos, x, y); result != nil {
			return result
		}
	}
	if op, ok := e.Op.Compound(); ok {
		return c.update(op, x, y, false, pos)
	}
	result := c.binary(e.Op, x, y, pos)
	if x.Type().Enum() != y.Type().Enum() || isComparison(e.Op) || isLogical(e.Op) {
		return result
	}
	return c.keepEnum(result, x.Type())
}

// keepEnum gives a result the enum type of its operands. Unlike C++, DXC takes "A | B" for a value of that enum.
func (c *checker) keepEnum(result typed.Expr, operands types.Type) typed.Expr {
	if operands.Enum() == nil || result.Type().Scalar != operands.Scalar {
		return result
	}
	return c.cast(result, operands)
}

// operandType returns the type to which op converts both operands, or Invalid after an error.
func (c *checker) operandType(op scan.Kind, x, y typed.Expr, pos source.Pos) types.Type {
	if !c.isOperand(x, op, pos) || !c.isOperand(y, op, pos) {
		return types.Type{}
	}
	a, b := x.Type(), y.Type()
	shape, ok := commonShape(a, b)
	if !ok {
		c.errorf(pos, diag.TypeMismatch, "'%s' cannot combine '%s' and '%s'", op, a, b)
		return types.Type{}
	}
	scalar := c.commonScalar(a.Scalar, b.Scalar)
	switch {
	case isLogical(op):
		scalar = types.Bool
	case isShift(op):
		scalar = c.shiftedScalar(x, b.Scalar)
	}
	if op == scan.Slash && scalar.IsMinPrecision() && scalar.IsInteger() && !scalar.IsUnsigned() && c.rules.Model6Names {
		c.errorf(pos, diag.TypeMismatch, "there is no division of '%s'; cast it to int", scalar)
	}
	if scalar == types.Bool && !isLogical(op) && op != scan.Equal && op != scan.NotEqual {
		scalar = types.Int
	}
	if a.Enum() != nil && a.Enum().Scoped && a.Enum() == b.Enum() {
		return a
	}
	shape.Order = types.DefaultOrder
	if isComparison(op) || isLogical(op) {
		return shape.WithScalar(scalar)
	}
	return c.keepOrder(shape.WithScalar(scalar), a, b)
}

// keepOrder gives a result the order of its first matrix operand, if that operand needs no conversion.
func (c *checker) keepOrder(result, a, b types.Type) types.Type {
	matrix := a
	if a.Kind != types.MatrixKind {
		matrix = b
	}
	ordered := result
	ordered.Order = matrix.Order
	if c.rules.OperatorsKeepOrder && ordered == matrix {
		return ordered
	}
	return result
}

// shiftedScalar gives the type of a shift, which is that of its left side unless that is a literal.
func (c *checker) shiftedScalar(x typed.Expr, count types.Scalar) types.Scalar {
	switch s := x.Type().Scalar; {
	case s != types.LiteralInt || count == types.LiteralInt:
		return s
	case count == types.Uint && c.rules.ShiftsLiteralsByCount:
		return types.Uint
	}
	return types.Int
}

func (c *checker) binary(op scan.Kind, x, y typed.Expr, pos source.Pos) typed.Expr {
	t := c.operandType(op, x, y, pos)
	if t.Kind == types.Invalid {
		return invalid(pos)
	}
	shortCircuit := isLogical(op) && c.rules.ShortCircuits
	if shortCircuit && t.Leaves() > 1 {
		return c.errorf(pos, diag.ScalarExpected, "since HLSL 2021 '%s' takes scalars; use and() or or() for '%s'", op, t)
	}
	if shortCircuit {
		t = types.Of(types.Bool)
	}
	comparesUnsigned := isComparison(op) && t.Scalar == types.Uint
	if comparesUnsigned && c.rules.WarnsOfSignAndPrecision && (c.isSignedVariable(x) || c.isSignedVariable(y)) {
		c.log.Warnf(pos, diag.SignMismatch, "a signed value is compared as unsigned")
	}
	x, y = c.convert(x, t), c.convert(y, t)
	if isInvalid(x) || isInvalid(y) {
		return invalid(pos)
	}
	if a, ok := x.(*typed.Constant); ok {
		if b, ok := y.(*typed.Constant); ok {
			if value, ok := c.foldBinary(op, a.Value, b.Value); ok {
				return c.constant(value, a.At)
			}
		}
	}
	if isComparison(op) {
		t = t.WithScalar(types.Bool)
	}
	return arena.New(c.arena, typed.Binary{Node: node(t, pos), Op: op, ShortCircuit: shortCircuit, X: x, Y: y})
}

func (c *checker) isSignedVariable(x typed.Expr) bool {
	return x.Type().Scalar == types.Int && !c.isConstantExpr(x)
}

func (c *checker) conditional(e *syntax.Conditional) typed.Expr {
	cond := c.expr(e.Cond)
	x := content(c.expr(e.Then))
	y := content(c.expr(e.Else))
	pos := e.Then.Span().Start
	if !c.isOperand(cond, scan.Question, e.Start) || isInvalid(x) || isInvalid(y) {
		return invalid(pos)
	}
	t, ok := c.armType(x.Type(), y.Type())
	if !ok {
		return c.errorf(pos, diag.TypeMismatch, "'?:' cannot choose between '%s' and '%s'", x.Type(), y.Type())
	}
	test := types.Of(types.Bool)
	if given := cond.Type(); given.Leaves() > 1 {
		switch {
		case c.rules.ShortCircuits:
			return c.errorf(e.Start, diag.ScalarExpected,
				"since HLSL 2021 '?:' takes a scalar condition; use select() for '%s'", given)
		case t.IsNumeric() && t.Leaves() == 1, c.rules.ConditionGivesShape && haveSameLeaves(given, t):
			t = given.WithScalar(t.Scalar)
		case !haveSameLeaves(given, t):
			return c.errorf(e.Start, diag.TypeMismatch,
				"a condition of type '%s' cannot choose among values of type '%s'", given, t)
		}
		test = t.WithScalar(types.Bool)
	}
	cond = c.cast(cond, test)
	if t.Kind != types.Void {
		x, y = c.convert(x, t), c.convert(y, t)
	}
	k, isKnown := cond.(*typed.Constant)
	_, xIsConstant := x.(*typed.Constant)
	if _, yIsConstant := y.(*typed.Constant); isKnown && xIsConstant && yIsConstant {
		if k.Value.Bool() {
			return x
		}
		return y
	}
	return &typed.Conditional{Node: node(t, pos), ShortCircuit: c.rules.ShortCircuits, Cond: cond, Then: x, Else: y}
}

// haveSameLeaves reports whether two numeric types have one shape, or are rows or columns of one length.
func haveSameLeaves(a, b types.Type) bool {
	isEqual := a.Rows == b.Rows && a.Cols == b.Cols
	return b.IsNumeric() && (isEqual || a.Kind != b.Kind && isLine(a) && isLine(b) && a.Leaves() == b.Leaves())
}

func (c *checker) armType(a, b types.Type) (types.Type, bool) {
	switch {
	case types.Identical(a, b):
		return a, c.rules.ChoosesAggregates || !isAggregate(a) && a.Kind != types.Void
	case a.IsNumeric() && b.IsNumeric():
		shape, ok := commonShape(a, b)
		return shape.WithScalar(c.commonScalar(a.Scalar, b.Scalar)), ok
	case a.Kind == types.ObjectKind && b.Kind == types.ObjectKind && c.objectConverts(a, b):
		return b, true
	}
	return a, a.Kind == types.ObjectKind && b.Kind == types.ObjectKind && c.objectConverts(b, a)
}
