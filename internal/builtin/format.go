package builtin

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/types"
)

// Format spells an overload for a message; object is that of a method.
func (s *Signature) Format(id ID, object types.Type) string {
	var params []string
	for i, p := range s.Params() {
		text := [...]string{types.Out: "out ", types.In | types.Out: "inout "}[p.Modifiers] + p.format(object)
		if i >= int(s.Required) {
			text = "[" + text + "]"
		}
		params = append(params, text)
	}
	if s.IsVariadic {
		params = append(params, "...")
	}
	return id.String() + "(" + strings.Join(params, ", ") + ")"
}

func (p Pattern) format(object types.Type) string {
	base := "number"
	switch p.Base {
	case BaseOpaque:
		return p.Object.String()
	case BaseElement:
		return object.Elem().String()
	case BaseRay:
		return "RayDesc"
	case BaseValue:
		return "struct"
	case BaseFixed:
		base = p.Scalar.String()
	case BaseReal, BaseWide:
		base = "float"
	case BaseInteger:
		base = "int"
	case BaseBits:
		base = "32-bit number"
	}
	size := int(p.Cols)
	switch p.Shape {
	case ShapeShared:
		return base + "s"
	case ShapeVector:
		return base + " vector"
	case ShapeMatrix:
		return base + " matrix"
	case ShapeCoordinates:
		size = object.Object.Coordinates()
	case ShapeLevel:
		size = object.Object.Coordinates() + 1
	case ShapeAxes:
		size = object.Object.Dimension().Axes()
	}
	if size < 2 {
		return base
	}
	return base + strconv.Itoa(size)
}
