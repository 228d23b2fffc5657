package fx

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/outline"
)

type lister struct {
	outline.Builder
	options d3d9.ListOptions
	err     error
}

// List returns the effect in the form of its source, with shaders and expressions as assembly.
// It fails if one of the shaders is damaged.
func (e *Effect) List(options d3d9.ListOptions) (string, error) {
	l := lister{options: options}
	for i := range e.Parameters {
		p := &e.Parameters[i]
		if p.Shared {
			l.WriteString("shared ")
		}
		l.variable(&p.Value, p.Annotations)
		l.WriteByte('\n')
	}
	for _, t := range e.Techniques {
		l.WriteByte('\n')
		l.heading("technique", t.Name, t.Annotations)
		l.Braces(len(t.Passes), "", func(i int) {
			p := &t.Passes[i]
			l.heading("pass", p.Name, p.Annotations)
			l.states(p.States, true)
		})
		l.WriteByte('\n')
	}
	return l.String(), l.err
}

// ListShader lists a shader after its preshader, if it has one.
func ListShader(code []byte, options d3d9.ListOptions) (string, error) {
	shader, err := d3d9.Decode(code)
	if err != nil {
		return "", err
	}
	preshader, err := PreshaderOf(shader)
	if preshader == nil {
		return shader.List(options), err
	}
	return preshader.List() + "\n" + shader.List(options), nil
}

// PreshaderOf returns a shader's preshader, or nil.
func PreshaderOf(shader *d3d9.Shader) (*Program, error) {
	for _, c := range shader.Comments {
		if c.Tag == d3d9.TagPreshader {
			return DecodeProgram(c.Data)
		}
	}
	return nil, nil
}

func (l *lister) heading(keyword, name string, annotations []Value) {
	l.WriteString(strings.TrimSpace(keyword + " " + name))
	l.annotations(annotations)
	l.WriteByte(' ')
}

func (l *lister) annotations(list []Value) {
	if len(list) == 0 {
		return
	}
	l.WriteString(" <")
	for i := range list {
		l.WriteByte(' ')
		l.variable(&list[i], nil)
	}
	l.WriteString(" >")
}

// Spelling returns the name of the type of one element.
func (t *Type) Spelling() string {
	switch t.Class {
	case d3d9.ClassStruct:
		return "struct"
	case d3d9.ClassVector:
		return t.Base.String() + strconv.Itoa(t.Columns)
	case d3d9.ClassMatrixRows, d3d9.ClassMatrixColumns:
		return fmt.Sprintf("%v%dx%d", t.Base, t.Rows, t.Columns)
	}
	return t.Base.String()
}

func (l *lister) declaration(t *Type) {
	l.WriteString(t.Spelling())
	if t.Class == d3d9.ClassStruct {
		l.WriteByte(' ')
		l.Braces(len(t.Members), "", func(i int) {
			l.declaration(&t.Members[i])
			l.WriteByte(';')
		})
	}
	l.WriteString(" " + t.Name)
	if t.Elements > 0 {
		fmt.Fprintf(l, "[%d]", t.Elements)
	}
	if t.Semantic != "" {
		l.WriteString(" : " + t.Semantic)
	}
}

func (l *lister) variable(v *Value, annotations []Value) {
	l.declaration(&v.Type)
	l.annotations(annotations)
	if !v.IsTexture() {
		l.WriteString(" = ")
		l.value(v)
	}
	l.WriteByte(';')
}

func (l *lister) value(v *Value) {
	element := func(i int) {
		if v.IsSampler() {
			l.WriteString("sampler_state ")
			l.states(v.Samplers[i], false)
		} else {
			l.object(v, v.Objects[i])
		}
	}
	switch n := len(v.Samplers) + len(v.Objects); {
	case v.Class != d3d9.ClassObject:
		l.numbers(v)
	case n == 0:
		l.WriteString("NULL")
	case v.Elements == 0:
		element(0)
	default:
		l.Braces(n, ",", element)
	}
}

func (l *lister) numbers(v *Value) {
	texts := make([]string, len(v.Numbers))
	for i, base := range v.AppendBases(nil) {
		switch bits := v.Numbers[i]; base {
		case d3d9.BaseBool:
			texts[i] = strconv.FormatBool(bits != 0)
		case d3d9.BaseInt:
			texts[i] = strconv.Itoa(int(int32(bits)))
		default:
			texts[i] = strconv.FormatFloat(float64(math.Float32frombits(bits)), 'g', -1, 32)
		}
	}
	if len(texts) == 1 && v.Elements == 0 && v.Class != d3d9.ClassStruct {
		l.WriteString(texts[0])
	} else {
		l.WriteString("{ " + strings.Join(texts, ", ") + " }")
	}
}

func (l *lister) object(v *Value, content []byte) {
	switch {
	case v.Base == d3d9.BaseString:
		l.WriteString(strconv.Quote(string(content)))
	case len(content) == 0 || !v.IsShader():
		l.WriteString("NULL")
	default:
		text, err := ListShader(content, l.options)
		if err != nil {
			l.err = fmt.Errorf("a shader of the effect is damaged: %w", err)
		}
		l.assembly("asm", text)
	}
}

func (l *lister) assembly(keyword, text string) {
	l.WriteString(keyword + " {\n")
	margin := strings.Repeat("    ", l.Depth)
	for line := range strings.Lines(text) {
		switch {
		case line[0] == '/':
			l.WriteString(margin + "    ")
		case line[0] != '\n':
			l.WriteString(margin)
		}
		l.WriteString(line)
	}
	l.WriteString(margin + "}")
}

func (l *lister) states(list []State, inPass bool) {
	l.Braces(len(list), "", func(i int) {
		s := &list[i]
		l.WriteString(s.Op.String())
		if inPass && s.Op.Indexes() > 0 {
			fmt.Fprintf(l, "[%d]", s.Index)
		}
		l.WriteString(" = ")
		switch word := s.Word(); {
		case s.Reference != "" && s.Expression != nil:
			l.assembly(s.Reference+"[expression", s.Expression.List())
			l.WriteByte(']')
		case s.Reference != "":
			l.WriteString("<" + s.Reference + ">")
		case s.Expression != nil:
			l.assembly("expression", s.Expression.List())
		case word != "":
			l.WriteString(word)
		default:
			l.value(&s.Value)
		}
		l.WriteByte(';')
	})
}

// Word returns the name of a state's constant value, or "" if it has none.
func (s *State) Word() string {
	switch {
	case s.Expression != nil || len(s.Numbers) != 1 || s.Base != d3d9.BaseInt:
		return ""
	case s.Op.Kind().IsObject() && s.Numbers[0] == 0:
		return "NULL"
	}
	return s.Op.Words().Name(s.Numbers[0])
}
