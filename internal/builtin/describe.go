package builtin

import (
	"strings"

	"github.com/hlslc/hlslc/internal/types"
)

// An Overload is a signature as an editor shows it. T stands for the type that the arguments decide.
type Overload struct {
	Result     string
	Parameters []string // each with its name, and in brackets if it may be left out
	IsVariadic bool
	Legend     string // says what T may be, if there is a T
}

// Describe spells the overloads of an intrinsic, or those of a method that the object has.
func (id ID) Describe(object types.Type) (list []Overload) {
	for i, s := range id.Signatures() {
		if id.IsMethod() && !s.Serves(object.Object) {
			continue
		}
		o := Overload{Result: s.Result.spell(object), IsVariadic: s.IsVariadic}
		names := strings.Fields(parameterNames[int(functions[id].first)+i])
		for j, p := range s.Params() {
			text := direction(p) + p.spell(object) + " " + names[j]
			if j >= int(s.Required) {
				text = "[" + text + "]"
			}
			o.Parameters = append(o.Parameters, text)
			if o.Legend == "" {
				o.Legend = p.legend()
			}
		}
		if s.IsVariadic {
			o.Parameters = append(o.Parameters, "...")
		}
		if s.Result.Base == BaseSpecial {
			o.Legend = "The types of the arguments, which may differ, decide that of the result."
		}
		list = append(list, o)
	}
	return list
}

func direction(p Pattern) string {
	return [...]string{types.Out: "out ", types.In | types.Out: "inout "}[p.Modifiers]
}

func (p Pattern) sharesShape() bool {
	return p.Shape == ShapeShared || p.Shape == ShapeVector || p.Shape == ShapeMatrix
}

func (p Pattern) spell(object types.Type) string {
	switch {
	case p.Base == BaseVoid:
		return "void"
	case p.Base == BaseSpecial:
		return "auto"
	case p.Base == BaseTexel && object.Elem().IsNumeric():
		return types.Vector(object.Elem().Scalar, int(p.Cols)).String()
	case p.sharesShape() && p.Base == BaseFixed:
		return p.Scalar.String() + "N"
	case p.sharesShape() || p.Base == BaseFirst:
		return "T"
	case p.Rows > 0:
		return types.Matrix(p.Scalar, int(p.Rows), int(p.Cols)).String()
	}
	return p.format(object)
}

func (p Pattern) legend() string {
	if !p.Base.IsClass() || !p.sharesShape() {
		return ""
	}
	return "T is any " + classWords[p.Base] + shapeWords[p.Shape] + "."
}

var (
	classWords = [BaseFirst + 1]string{
		BaseInteger: "integer ", BaseReal: "float ", BaseWide: "float or double ", BaseBits: "32-bit ",
	}
	shapeWords = [...]string{ShapeShared: "scalar, vector or matrix", ShapeVector: "vector", ShapeMatrix: "matrix"}
)
