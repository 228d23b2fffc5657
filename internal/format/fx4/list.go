package fx4

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/outline"
)

type lister struct {
	outline.Builder
	options dxbc.ListOptions
	err     error
}

// List returns the effect in the form of its source, with shaders and expressions as assembly.
// It fails if one of the shaders is damaged.
func (e *Effect) List(options dxbc.ListOptions) (string, error) {
	l := lister{options: options}
	l.printf("// %v\n", e.Version)
	l.declarations("", e.Buffers, e.Objects)
	l.declarations("shared ", e.SharedBuffers, e.SharedObjects)
	l.declarations("", nil, e.Interfaces)
	keyword := "technique10"
	if e.Version == FX50 {
		keyword = "technique11"
	}
	for i := range e.Groups {
		l.group(&e.Groups[i], keyword)
	}
	return l.String(), l.err
}

func (l *lister) printf(format string, args ...any) { fmt.Fprintf(l, format, args...) }

func (l *lister) declarations(prefix string, buffers []Buffer, variables []Variable) {
	for i := range buffers {
		l.WriteString("\n" + prefix)
		l.buffer(&buffers[i])
		l.WriteByte('\n')
	}
	if len(variables) > 0 {
		l.WriteByte('\n')
	}
	for i := range variables {
		l.WriteString(prefix)
		l.variable(&variables[i])
		l.WriteByte('\n')
	}
}

// Keyword returns "cbuffer" or "tbuffer".
func (b *Buffer) Keyword() string {
	if b.IsTexture {
		return "tbuffer"
	}
	return "cbuffer"
}

// RegisterName returns the register that the source chose, as in "b2", or "".
func (b *Buffer) RegisterName() string {
	if b.IsTexture {
		return registerName('t', b.Register)
	}
	return registerName('b', b.Register)
}

// RegisterName returns the register that the source chose for an object, as in "t2", or "".
func (v *Variable) RegisterName() string {
	switch {
	case v.Type.Class != ObjectClass || v.Type.Object == String:
		return ""
	case v.Type.Object == Sampler:
		return registerName('s', v.Register)
	case v.Type.Object.IsUnordered():
		return registerName('u', v.Register)
	}
	return registerName('t', v.Register)
}

func registerName(class byte, index uint32) string {
	if index == None {
		return ""
	}
	return fmt.Sprintf("%c%d", class, index)
}

func (l *lister) register(name string) {
	if name != "" {
		l.printf(" : register(%s)", name)
	}
}

func (l *lister) buffer(b *Buffer) {
	if b.IsSingle {
		l.WriteString("single ")
	}
	l.printf("%s %s", b.Keyword(), b.Name)
	l.register(b.RegisterName())
	l.annotations(b.Annotations)
	l.WriteByte(' ')
	l.Braces(len(b.Members), "", func(i int) {
		v := &b.Members[i]
		l.variable(v)
		l.printf(" // offset %d, size %d", v.Offset, v.Type.Size)
	})
}

func (l *lister) annotations(list []Variable) {
	if len(list) == 0 {
		return
	}
	l.WriteString(" <")
	for i := range list {
		l.WriteByte(' ')
		l.variable(&list[i])
	}
	l.WriteString(" >")
}

func (l *lister) variable(v *Variable) {
	if v.Type.Shape == MatrixShape && !v.Type.IsColumnMajor {
		l.WriteString("row_major ")
	}
	l.printf("%s %s", v.Type.Name, v.Name)
	if v.Type.Elements > 0 {
		l.printf("[%d]", v.Type.Elements)
	}
	if v.Semantic != "" {
		l.WriteString(" : " + v.Semantic)
	}
	if v.HasOffset {
		l.printf(" : packoffset(c%d.%c)", v.Offset/16, "xyzw"[v.Offset/4%4])
	}
	l.register(v.RegisterName())
	l.annotations(v.Annotations)
	l.value(v)
	l.WriteByte(';')
}

func (l *lister) value(v *Variable) {
	var texts []string
	for _, text := range v.Strings {
		texts = append(texts, strconv.Quote(text))
	}
	for _, instance := range v.Instances {
		texts = append(texts, instance.String())
	}
	for _, c := range v.Constants() {
		texts = append(texts, c.String())
	}
	switch {
	case len(texts) > 0:
		l.WriteString(" = ")
		l.inline(texts, v.Type.Elements > 0 || v.Type.Class == StructClass)
	case len(v.Blocks) > 0:
		l.WriteByte(' ')
		l.elements(v.Type, func(i int) { l.states(v.Blocks[i]) })
	case len(v.Shaders) > 0:
		l.WriteString(" = ")
		l.elements(v.Type, func(i int) { l.shader(&v.Shaders[i]) })
	}
}

// inline writes values on one line.
func (l *lister) inline(texts []string, needsBraces bool) {
	if len(texts) == 1 && !needsBraces {
		l.WriteString(texts[0])
	} else {
		l.printf("{ %s }", strings.Join(texts, ", "))
	}
}

func (l *lister) elements(t *Type, element func(i int)) {
	if t.Elements == 0 {
		element(0)
	} else {
		l.Braces(t.Count(), ",", element)
	}
}

// Constants returns the variable's initial numbers with their types.
func (v *Variable) Constants() (list []Constant) {
	if len(v.Numbers) == 0 {
		return nil
	}
	for scalar := range v.Type.Scalars {
		list = append(list, Constant{scalar, v.Numbers[len(list)]})
	}
	return list
}

// Value returns the number, with 1 for true.
func (c Constant) Value() float64 {
	switch c.Scalar {
	case Float:
		return float64(math.Float32frombits(c.Bits))
	case Int:
		return float64(int32(c.Bits))
	case Bool:
		return float64(min(c.Bits, 1))
	}
	return float64(c.Bits)
}

func (c Constant) String() string {
	switch c.Scalar {
	case Float:
		return strconv.FormatFloat(c.Value(), 'g', -1, 32)
	case Bool:
		return strconv.FormatBool(c.Bits != 0)
	}
	return strconv.FormatInt(int64(c.Value()), 10)
}

func (i Instance) String() string {
	if i.Element == None {
		return i.Name
	}
	return fmt.Sprintf("%s[%d]", i.Name, i.Element)
}
