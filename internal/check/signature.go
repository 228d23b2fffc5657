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
		if id.IsMethod() && !m.signature.Serves(object.Object) || len(args) < int(m.signature.Required) || len(args) > len(params) && !m.signature.IsVariadic {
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
		if !isShared && t.Kind == types.MatrixKind && p.Rows == 0 && p.Base <= builtin.BaseFixed && t.Leaves() > 1 && !c.rules.MixesIntrinsicShapes {
			return false
		}
		if !isShared && !p.Base.IsClass() {
			continue
		}
		if !t.IsNumeric() {
			return false
		}
		if p.Base.IsClass() && (types.Modifiers(p.Modifiers).Has(types.In) || m.scalar.IsLiteral() && t.Scalar.IsFloat()) && (p.Base != builtin.BaseFirst || i == 0) {
			class, m.scalar = p.Base, c.commonScalar(m.scalar, t.Scalar)
		}
		if isShared && m.signature.Result.Base != builtin.BaseSpecial && !m.share(p.Shape, t, c.rules.MixesIntrinsicShapes) {
			return false
		}
	}
	m.scalar = c.classScalar(class, m.scalar)
	return class == builtin.BaseFixed || m.scalar != types.NoScalar
}

// share joins the shape of an argument to the shared one. Only DXC lets vectors and matrices stand for each other.
func (m *match) share(shape builtin.Shape, t types.Type, mixes bool) (ok bool) {
	switch {
	case shape == builtin.ShapeMatrix && t.Kind == types.VectorKind:
		return false
	case shape == builtin.ShapeMatrix:
		t = types.Matrix(t.Scalar, int(min(t.Rows, t.Cols)), int(min(t.Rows, t.Cols)))
	case shape == builtin.ShapeVector && t.Kind == types.MatrixKind:
		if !mixes || !isLine(t) {
			return false
		}
		t = types.Vector(t.Scalar, t.Leaves())
	}
	t.Order = types.DefaultOrder
	switch {
	case m.shape.Kind <= types.ScalarKind:
		m.shape = t
	case t.Kind == types.ScalarKind:
	case t.Kind == m.shape.Kind && !(mixes && (t.Leaves() == 1 || m.shape.Leaves() == 1)):
		// Unlike an operator, an intrinsic of FXC cuts all down to a float1, and does not spread it.
		m.shape.Rows, m.shape.Cols = min(m.shape.Rows, t.Rows), min(m.shape.Cols, t.Cols)
	default:
		m.shape, ok = commonShape(m.shape, t)
		return ok && mixes
	}
	return true
}

// classScalar returns the member of a class that serves arguments of type s, or NoScalar.
// Literals stay literal in arithmetic, so that "h * sqrt(2)" is as narrow as h.
func (c *checker) classScalar(class builtin.Base, s types.Scalar) types.Scalar {
	switch class {
	case builtin.BaseNumber:
		switch {
		case s != types.Bool:
			return s
		case c.rules.BoolsAreIntegers:
			return types.Int
		}
		return types.Float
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
		if s == types.Bool && c.rules.BoolsAreIntegers {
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
	if m.signature.Result.Base == builtin.BaseSpecial {
		return arg.WithScalar(scalar)
	}
	return m.shape.WithScalar(scalar)
}
