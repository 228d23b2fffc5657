package check

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A match is a generic signature of package builtin, with what a call's arguments make of its variables.
type match struct {
	signature *builtin.Signature
	cost      cost
	object    types.Type   // of a method
	scalar    types.Scalar // the class
	shape     types.Type   // the shared shape
}

// matchBuiltin finds the cheapest signature for the arguments, of which a method's first is its object.
func (c *checker) matchBuiltin(id builtin.ID, args []typed.Expr) match {
	best := match{cost: impossible}
	var object types.Type
	if id.IsMethod() {
		object, args = args[0].Type(), args[1:]
	}
	signatures := id.Signatures()
	for i := range signatures {
		m := match{signature: &signatures[i], object: object}
		params := m.signature.Params()
		isCountRight := len(args) >= int(m.signature.Required) && (len(args) <= len(params) || m.signature.IsVariadic)
		if !isCountRight || id.IsMethod() && !m.signature.Serves(object.Object) {
			continue
		}
		given := args[:min(len(args), len(params))]
		if !c.bindVariables(&m, given) {
			continue
		}
		for i, arg := range given {
			want := c.patternType(&m, params[i], arg.Type())
			m.cost = min(m.cost+c.passingCost(arg.Type(), want, types.Modifiers(params[i].Modifiers)), impossible)
		}
		if m.cost < best.cost {
			best = m
		}
	}
	return best
}

// bindVariables finds the class and the shared shape of a signature.
func (c *checker) bindVariables(m *match, args []typed.Expr) bool {
	params, class := m.signature.Params(), builtin.BaseFixed
	for i, arg := range args {
		p, t := params[i], arg.Type()
		isShared := p.Shape == builtin.ShapeShared || p.Shape == builtin.ShapeVector || p.Shape == builtin.ShapeMatrix
		if !isShared && t.IsNumeric() && !c.suitsFixedShape(m, p, t) {
			return false
		}
		if !isShared && !p.Base.IsClass() {
			continue
		}
		if !t.IsNumeric() {
			return false
		}
		// An out argument has a say only where literals have left the kind of float open.
		decides := types.Modifiers(p.Modifiers).Has(types.In) || m.scalar.IsLiteral() && t.Scalar.IsFloat()
		if p.Base.IsClass() && decides && (p.Base != builtin.BaseFirst || i == 0) {
			class, m.scalar = p.Base, c.commonScalar(m.scalar, t.Scalar)
		}
		if isShared && m.signature.Result.Base != builtin.BaseSpecial && !m.share(p.Shape, t) {
			return false
		}
	}
	m.scalar = c.classScalar(class, m.scalar)
	if m.scalar == types.Half && c.rules.WidensHalfVectors && m.givesSeveral() {
		m.scalar = types.Float
	}
	return class == builtin.BaseFixed || m.scalar != types.NoScalar
}

// givesSeveral reports whether the result is a vector or matrix.
func (m *match) givesSeveral() bool {
	shape := m.signature.Result.Shape
	return shape == builtin.ShapeSized || shape != builtin.ShapeScalar && m.shape.Kind > types.ScalarKind
}

// suitsFixedShape is stricter than the conversions of a user's function: a scalar spreads and a vector is cut down,
// but no other shape stands for another.
func (c *checker) suitsFixedShape(m *match, p builtin.Pattern, arg types.Type) bool {
	if arg.Kind == types.ScalarKind || !p.Base.IsClass() && p.Base != builtin.BaseFixed {
		return true
	}
	switch want := m.shapeOf(p, types.Float); want.Kind {
	case types.ScalarKind:
		isCoordinate := p.Shape != builtin.ShapeScalar && m.object.Object.Dimension() != types.DimStructured
		isTruncated := p.Shape == builtin.ShapeScalar && (p.Scalar == types.Float || p.Scalar == types.Int)
		return arg.Kind == types.VectorKind && (isCoordinate || isTruncated && c.rules.TruncatesScalarArguments)
	case types.VectorKind:
		return arg.Kind == types.VectorKind && arg.Cols >= want.Cols
	}
	return arg.Kind == types.MatrixKind
}

// share joins the shape of an argument to the shared one. Vectors and matrices do not stand for each other.
func (m *match) share(shape builtin.Shape, t types.Type) bool {
	switch {
	case shape == builtin.ShapeMatrix && t.Kind == types.VectorKind:
		return false
	case shape == builtin.ShapeVector && t.Kind == types.MatrixKind:
		return false
	case shape == builtin.ShapeMatrix:
		t = types.Matrix(t.Scalar, int(min(t.Rows, t.Cols)), int(min(t.Rows, t.Cols)))
	}
	t.Order = types.DefaultOrder
	switch {
	case m.shape.Kind <= types.ScalarKind:
		m.shape = t
	case t.Kind == m.shape.Kind:
		// Unlike an operator, an intrinsic cuts all down to a float1, and does not spread it.
		m.shape.Rows, m.shape.Cols = min(m.shape.Rows, t.Rows), min(m.shape.Cols, t.Cols)
	default:
		return t.Kind == types.ScalarKind
	}
	return true
}

// classScalar returns the member of a class that serves arguments of type s, or NoScalar.
// Literals stay literal in arithmetic, so that "h * sqrt(2)" is as narrow as h.
func (c *checker) classScalar(class builtin.Base, s types.Scalar) types.Scalar {
	switch class {
	case builtin.BaseNumber:
		if s == types.Bool {
			return types.Float
		}
		return s
	case builtin.BaseInteger:
		if !s.IsInteger() {
			return types.Int
		}
	case builtin.BaseReal, builtin.BaseWide:
		switch {
		case s.IsLiteral():
			return types.LiteralFloat
		case !s.IsFloat(), s == types.Double && class == builtin.BaseReal:
			return types.Float
		}
	case builtin.BaseBits:
		if s == types.Bool && c.rules.CastsBoolBits {
			return types.Uint
		}
		if s == types.Bool || s.Bytes() != 4 {
			return types.NoScalar
		}
	}
	return concrete(s)
}

// patternType returns the type of a parameter or result in a match; arg is the type of its argument.
func (c *checker) patternType(m *match, p builtin.Pattern, arg types.Type) types.Type {
	scalar := m.scalar
	switch p.Base {
	case builtin.BaseVoid:
		return types.VoidType()
	case builtin.BaseOpaque:
		return types.ObjectType(p.Object)
	case builtin.BaseElement:
		return m.object.Elem()
	case builtin.BaseValue:
		return arg
	case builtin.BaseRay:
		return c.rayDescType()
	case builtin.BaseTexel:
		scalar = m.object.Elem().AppendScalars(make([]types.Scalar, 0, 4))[0]
	case builtin.BaseFixed:
		scalar = p.Scalar
		if scalar == types.Half && c.options.Native16Bit {
			scalar = types.Float16
		}
	}
	if t := m.shapeOf(p, scalar); t.Kind != types.Invalid {
		return t
	}
	if m.signature.Result.Base == builtin.BaseSpecial {
		return arg.WithScalar(scalar)
	}
	return m.shape.WithScalar(scalar)
}

// shapeOf returns the type of a pattern whose shape does not depend on the arguments, and otherwise the Invalid type.
func (m *match) shapeOf(p builtin.Pattern, scalar types.Scalar) types.Type {
	switch o := m.object.Object; p.Shape {
	case builtin.ShapeScalar:
		return types.Of(scalar)
	case builtin.ShapeSized:
		if p.Rows > 0 {
			return types.Matrix(scalar, int(p.Rows), int(p.Cols))
		}
		return types.Vector(scalar, int(p.Cols))
	case builtin.ShapeCoordinates:
		return vectorOrScalar(scalar, o.Coordinates())
	case builtin.ShapeLevel:
		return types.Vector(scalar, o.Coordinates()+1)
	case builtin.ShapeAxes:
		return vectorOrScalar(scalar, o.Dimension().Axes())
	}
	return types.Type{}
}
