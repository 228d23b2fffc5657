package mgfx

import (
	"math"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A buffer is where one shader wants its uniforms.
type buffer struct {
	name    string
	size    int
	members []member
}

type member struct {
	uniform
	offset int
}

// A uniform is a variable as the game sees it.
type uniform struct {
	*typed.Var
	name    string
	columns int // fewer than the type has, for a matrix whose last columns no shader reads
}

// uniformNamed finds what compiled code names: a global, or after a "$", a parameter of the entry point.
func (c *compiler) uniformNamed(name string, entry *typed.Func) uniform {
	variables := c.program.Globals
	bare, isParameter := strings.CutPrefix(name, "$")
	if isParameter {
		variables = entry.Params
	}
	v := variables[slices.IndexFunc(variables, func(v *typed.Var) bool {
		return v.Name == bare && v.Storage != typed.Static
	})]
	return uniform{v, name, int(v.Type.Innermost().Cols)}
}

// obstacle says why the runtime could not set a uniform, or returns "".
func (u uniform) obstacle() string {
	switch t := u.Type.Innermost(); {
	case !t.IsNumeric():
		return "a struct; make a uniform of each member"
	case t.Kind == types.MatrixKind && t.Order == types.RowMajor:
		return "a row_major matrix; declare it column_major"
	case t.Scalar == types.Double:
		return "a double; declare it float"
	}
	return ""
}

// canSet reports an error if the runtime could not set a uniform.
func (c *compiler) canSet(u uniform) bool {
	if obstacle := u.obstacle(); obstacle != "" {
		c.log.Errorf(u.Pos, diag.InvalidEffect, "MonoGame cannot set '%s', which is %s", u.name, obstacle)
		return false
	}
	return true
}

// elements returns the length of an array, with all its dimensions as one. It is 1 for any other type.
func (u uniform) elements() int { return u.Type.Leaves() / u.Type.Innermost().Leaves() }

func (c *compiler) checkSize(b buffer, pos source.Pos) {
	if b.size > format.MaxBufferSize {
		c.log.Errorf(pos, diag.LimitReached,
			"this shader has a buffer of %d bytes, but MonoGame allows at most %d", b.size, format.MaxBufferSize)
	}
}

// addBuffer returns the index of a buffer. Shaders share those that are the same.
func (c *compiler) addBuffer(b buffer) int {
	added := format.Buffer{Name: b.name, Size: b.size}
	for _, m := range b.members {
		added.Members = append(added.Members, format.Member{Parameter: c.addUniform(m.uniform), Offset: uint16(m.offset)})
	}
	index := slices.IndexFunc(c.Buffers, func(old format.Buffer) bool {
		return old.Name == added.Name && old.Size == added.Size && slices.Equal(old.Members, added.Members)
	})
	if index < 0 {
		index = len(c.Buffers)
		c.Buffers = append(c.Buffers, added)
	}
	return index
}

func (c *compiler) parameterNamed(name string) int {
	return slices.IndexFunc(c.Parameters, func(p format.Parameter) bool { return p.Name == name })
}

func (c *compiler) addUniform(u uniform) int32 {
	index := c.parameterNamed(u.name)
	switch {
	case index < 0:
		index = len(c.Parameters)
		c.Parameters = append(c.Parameters, c.parameter(u))
		c.variables = append(c.variables, u.Var)
	case !types.Identical(c.variables[index].Type, u.Type):
		c.log.Errorf(u.Pos, diag.InvalidEffect, "the effect has two parameters '%s', of different types", u.name)
	}
	return int32(index)
}

func (c *compiler) addTexture(name string, shape format.Shape, usedAt source.Pos) int {
	index := c.parameterNamed(name)
	switch {
	case index < 0:
		index = len(c.Parameters)
		c.Parameters = append(c.Parameters, format.Parameter{Class: format.Object, Type: shape.Type(), Name: name})
	case c.Parameters[index].Class != format.Object:
		c.log.Errorf(usedAt, diag.InvalidEffect, "a sampler of this shader names '%s', which is no texture", name)
	}
	return index
}

var classes = map[types.Kind]format.Class{
	types.ScalarKind: format.Scalar,
	types.VectorKind: format.Vector,
	types.MatrixKind: format.Matrix,
}

func (c *compiler) parameter(u uniform) format.Parameter {
	t := u.Type.Innermost()
	p := format.Parameter{Class: classes[t.Kind], Type: format.Float, Rows: t.Rows, Columns: uint8(u.columns)}
	switch {
	case t.Scalar == types.Bool:
		p.Type = format.Bool
	case t.Scalar.IsInteger():
		p.Type = format.Int
	}
	var leaves []types.Constant
	if u.Init != nil {
		leaves, _ = lower.Default(u.Init)
	}
	elements := make([]format.Parameter, u.elements())
	for i := range elements {
		elements[i] = p
		elements[i].Value = make([]uint32, p.Rows*p.Columns)
		if leaves != nil {
			c.fill(&elements[i], leaves[i*t.Leaves():], int(t.Cols))
		}
	}
	// For OpenGL, mgfxc makes an array of one element that element.
	if u.Type.Kind != types.ArrayKind || len(elements) == 1 && c.Profile == format.OpenGL {
		p = elements[0]
	} else {
		p.Elements = elements
	}
	p.Name = u.name
	return p
}

// fill gives a parameter its initial value, from leaves in rows of a given length.
func (c *compiler) fill(p *format.Parameter, leaves []types.Constant, rowLength int) {
	for i := range p.Value {
		leaf := leaves[i%int(p.Rows)*rowLength+i/int(p.Rows)]
		if p.Type == format.Float || c.Profile == format.OpenGL {
			p.Value[i] = math.Float32bits(float32(leaf.Float()))
		} else {
			p.Value[i] = uint32(leaf.Int())
		}
	}
}
