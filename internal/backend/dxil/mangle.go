package dxil

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// Libraries link by names that spell out each function's type, in the scheme of Microsoft's C++ compiler:
//
//	float3 lit(float3 n, out float d)        \01?lit@@YA?AV?$vector@M$02@@V1@AIAM@Z
//
//	?lit@@          the name and its namespaces, innermost first
//	YA              a plain function
//	?AV?$vector@M$02@@   the result: class vector<float, 3>
//	V1@             the second name that has appeared, as a class again
//	AIAM            a reference to a float
//	@Z              the end

// A mangler writes one name. Names and parameter types that have appeared are then written as a digit.
type mangler struct {
	strings.Builder
	names      []string
	parameters []string
}

const backReferences = 10

func mangleFunction(name string, params []types.Field, result types.Type) string {
	var m mangler
	m.WriteString("\x01?")
	m.qualifiedName(name)
	m.WriteString("YA")
	isPlain := result.Kind == types.Void || result.Kind == types.ArrayKind || result.Kind == types.ScalarKind
	if !isPlain || result.Enum() != nil {
		m.WriteString("?A")
	}
	m.writeType(result)
	for i := range params {
		m.parameter(&params[i])
	}
	if len(params) == 0 {
		return m.String() + "XZ"
	}
	return m.String() + "@Z"
}

func mangleVariable(name string, t types.Type, isArray bool) string {
	var m mangler
	m.WriteString("\x01?")
	m.qualifiedName(name)
	m.WriteString("3")
	if isArray {
		m.WriteString("PA")
	}
	m.writeType(t)
	return m.String() + "A"
}

func fieldsOf(variables []*ir.Var) []types.Field {
	fields := make([]types.Field, len(variables))
	for i, v := range variables {
		fields[i] = v.Field
	}
	return fields
}

// remember writes the digit of something that has appeared and reports true, or else notes it.
func (m *mangler) remember(list *[]string, key string) bool {
	if i := slices.Index(*list, key); i >= 0 {
		m.WriteString(strconv.Itoa(i))
		return true
	}
	if len(*list) < backReferences {
		*list = append(*list, key)
	}
	return false
}

func (m *mangler) name(name string) {
	if !m.remember(&m.names, name) {
		m.WriteString(name + "@")
	}
}

func (m *mangler) qualifiedName(name string) {
	for _, part := range slices.Backward(strings.Split(name, "::")) {
		m.name(part)
	}
	m.WriteByte('@')
}

// number writes 1 to 10 as one digit, and any other in hexadecimal with the digits A to P.
func (m *mangler) number(n int) {
	if 1 <= n && n <= 10 {
		m.WriteString(strconv.Itoa(n - 1))
		return
	}
	for _, digit := range strconv.FormatInt(int64(n), 16) {
		m.WriteByte('A' + byte(strings.IndexRune("0123456789abcdef", digit)))
	}
	m.WriteByte('@')
}

func (m *mangler) parameter(f *types.Field) {
	var alone mangler
	alone.parameterType(f)
	key := alone.String() + strconv.FormatBool(f.Modifiers.Has(types.Out))
	if alone.Len() == 1 || !m.remember(&m.parameters, key) {
		m.parameterType(f)
	}
}

func (m *mangler) parameterType(f *types.Field) {
	t, isOut := f.Type, f.Modifiers.Has(types.Out)
	switch {
	case t.Kind == types.ArrayKind:
		m.dimensions(t)
		if isOut {
			m.WriteString("$$CA")
		}
	case isOut && t.IsNumeric():
		m.WriteString("AIA")
	}
	m.writeType(t.Innermost())
}

func (m *mangler) dimensions(t types.Type) {
	var lengths []int
	for ; t.Kind == types.ArrayKind; t = t.Elem() {
		lengths = append(lengths, max(t.Len(), 0))
	}
	m.WriteByte('Y')
	m.number(len(lengths))
	for _, length := range lengths {
		m.number(length)
	}
}

var scalarCodes = [...]string{
	types.Bool: "_N", types.Int16: "F", types.Uint16: "G", types.Int: "H", types.Uint: "I",
	types.Int64: "_J", types.Uint64: "_K", types.Float: "M", types.Double: "N",
	types.Half: "$halff@", types.Float16: "$f16@", types.Min16Float: "$min16f@", types.Min10Float: "$min10f@",
	types.Min12Int: "$min12i@", types.Min16Int: "$min16i@", types.Min16Uint: "$min16ui@",
}

func (m *mangler) writeType(t types.Type) {
	switch {
	case t.Kind == types.Void:
		m.WriteByte('X')
	case t.Enum() != nil:
		m.WriteString("W4")
		m.qualifiedName(t.Enum().Name)
	case t.Kind == types.ScalarKind:
		m.WriteString(scalarCodes[t.Scalar])
	case t.Kind == types.VectorKind:
		m.instance("vector", types.Of(t.Scalar), t.Len())
	case t.Kind == types.MatrixKind:
		m.instance("matrix", types.Of(t.Scalar), int(t.Rows), int(t.Cols))
	case t.Kind == types.ArrayKind:
		m.WriteString("$$B")
		m.dimensions(t)
		m.writeType(t.Innermost())
	case t.Kind == types.StructKind && t.Record().IsClass:
		m.WriteByte('V')
		m.qualifiedName(recordName(t.Record()))
	case t.Kind == types.StructKind:
		m.WriteByte('U')
		m.qualifiedName(recordName(t.Record()))
	case t.Object.IsFeedback():
		m.instance(t.Object.String(), types.Type{}, t.Len())
	case t.Elem().Kind == types.Invalid:
		m.WriteByte('U')
		m.qualifiedName(objectName(t.Object))
	case t.Object.IsMultisampled(), t.Object == types.InputPatch, t.Object == types.OutputPatch:
		m.instance(objectName(t.Object), t.Elem(), t.Len())
	default:
		m.instance(objectName(t.Object), t.Elem())
	}
}

// instance writes a class template with its arguments, which together count as one name.
func (m *mangler) instance(template string, argument types.Type, numbers ...int) {
	var inner mangler
	inner.WriteString("?$")
	inner.name(template)
	if argument.Kind != types.Invalid {
		inner.writeType(argument)
	}
	for _, n := range numbers {
		inner.WriteString("$0")
		inner.number(n)
	}
	m.WriteByte('V')
	m.name(inner.String())
	m.WriteByte('@')
}
