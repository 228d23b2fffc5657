package fx4

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

func (l *lister) group(g *Group, techniqueKeyword string) {
	if g.Name == "" {
		for i := range g.Techniques {
			l.WriteByte('\n')
			l.technique(&g.Techniques[i], techniqueKeyword)
			l.WriteByte('\n')
		}
		return
	}
	l.WriteByte('\n')
	l.heading("fxgroup", g.Name, g.Annotations)
	l.Braces(len(g.Techniques), "", func(i int) { l.technique(&g.Techniques[i], techniqueKeyword) })
	l.WriteByte('\n')
}

func (l *lister) technique(t *Technique, keyword string) {
	l.heading(keyword, t.Name, t.Annotations)
	l.Braces(len(t.Passes), "", func(i int) {
		p := &t.Passes[i]
		l.heading("pass", p.Name, p.Annotations)
		l.states(p.States)
	})
}

func (l *lister) heading(keyword, name string, annotations []Variable) {
	l.WriteString(strings.TrimSpace(keyword + " " + name))
	l.annotations(annotations)
	l.WriteByte(' ')
}

func (l *lister) states(list []State) {
	l.Braces(len(list), "", func(i int) {
		s := &list[i]
		l.WriteString(s.Op.String())
		if s.Op.Indexes() > 0 {
			l.printf("[%d]", s.Index)
		}
		l.WriteString(" = ")
		l.stateValue(s)
		l.WriteByte(';')
	})
}

func (l *lister) stateValue(s *State) {
	switch s.Form {
	case FromConstants:
		l.stateConstants(s)
	case FromExpressionIndex:
		l.assembly(s.Variable+"[expression", s.Expression.List())
		l.WriteByte(']')
	case FromExpression:
		l.assembly("expression", s.Expression.List())
	case FromShader:
		l.shader(&s.Shader)
	case FromVariableIndex:
		l.printf("%s[%s]", s.Variable, s.IndexVariable)
	default:
		l.WriteString(s.Reference())
	}
}

// Reference returns the variable that a state takes, with the element if that is constant.
// A part of a numeric variable is spelled by its offset in bytes, as in "weights+32".
func (s *State) Reference() string {
	switch {
	case s.Form != FromElement:
		return s.Variable
	case s.Op.Kind().IsObject():
		return fmt.Sprintf("%s[%d]", s.Variable, s.Element)
	}
	return fmt.Sprintf("%s+%d", s.Variable, 4*uint64(s.Element))
}

func (l *lister) stateConstants(s *State) {
	if word := s.Word(); word != "" {
		l.WriteString(word)
		return
	}
	var texts []string
	for _, c := range s.Constants {
		texts = append(texts, c.String())
	}
	l.inline(texts, false)
}

// Word returns the name of a state's constant value, or "" if it has none.
func (s *State) Word() string {
	switch {
	case len(s.Constants) != 1 || s.Constants[0].Scalar == Float:
		return ""
	case s.Op.Kind().IsObject():
		return "NULL"
	}
	return s.Op.Words().Name(s.Constants[0].Bits)
}

func (l *lister) shader(s *Shader) {
	if len(s.Instances) > 0 {
		l.WriteString("BindInterfaces(")
	}
	if len(s.Streams) > 0 {
		l.WriteString("ConstructGSWithSO(")
	}
	l.code(s.Code)
	if len(s.Streams) > 0 {
		l.streams(s)
		l.WriteByte(')')
	}
	if len(s.Instances) > 0 {
		for _, instance := range s.Instances {
			l.WriteString(", " + instance.String())
		}
		l.WriteByte(')')
	}
}

func (l *lister) streams(s *Shader) {
	for _, declaration := range s.Streams {
		if declaration == "" {
			l.WriteString(", NULL")
		} else {
			l.WriteString(", " + strconv.Quote(declaration))
		}
	}
	if len(s.Streams) > 1 {
		l.printf(", %d", int32(s.RasterizedStream))
	}
}

func (l *lister) code(code []byte) {
	if len(code) == 0 {
		l.WriteString("NULL")
		return
	}
	shader, err := dxbc.Decode(code)
	var text string
	if err == nil {
		text, err = dxbc.List(shader, l.options)
	}
	if err != nil {
		l.err = fmt.Errorf("a shader of the effect is damaged: %w", err)
	}
	l.assembly("asm", text)
}

func (l *lister) assembly(keyword, text string) {
	l.WriteString(keyword + " {\n")
	margin := strings.Repeat("    ", l.Depth)
	for line := range strings.Lines(text) {
		if line != "\n" {
			l.WriteString(margin + "    ")
		}
		l.WriteString(line)
	}
	l.WriteString(margin + "}")
}
