package mgfx

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/glsl"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// For OpenGL, the uniforms that a shader uses lie side by side in one array of floats, with its arrays first:
//
//	float4x4 World;     c0 to c2      elements 4 to 6
//	float4 Lights[4];   c8 to c9      elements 0 to 3
//	bool Fog;           b0            element 7, x
//
// The runtime always copies a whole parameter. So Lights needs all its elements, and World can lose
// its last column only if no shader of the effect reads that.

// An array is the layout for one shader.
type array struct {
	glsl.Uniforms
	members []member
}

// A use is a uniform in one register set of a shader.
type use struct {
	uniform
	d3d9.Constant
}

func (c *compiler) layOutArrays(shaders []*d3d9.Shader) []array {
	uses := make([][]use, len(shaders))
	read := map[string]int{} // by name, the elements up to the last that any shader reads
	for i, s := range shaders {
		uses[i] = c.usesOf(s.Table, c.sources[i].Compile.Func)
		for _, u := range uses[i] {
			for register := range u.Count {
				read[u.name] = max(read[u.name], u.place(register).Element+1)
			}
		}
	}
	arrays := make([]array, len(shaders))
	for i := range arrays {
		arrays[i].Places = map[d3d9.Register]glsl.Place{}
		for _, u := range uses[i] {
			if u.Var.Type.Kind == types.MatrixKind {
				const fewest = 2 // the runtime cannot set a matrix of one column
				u.columns = min(u.columns, max(read[u.name], fewest))
			}
			arrays[i].add(u)
		}
	}
	return arrays
}

// usesOf returns the uses in the order of the array.
func (c *compiler) usesOf(table *d3d9.ConstantTable, entry *typed.Func) (uses []use) {
	for _, constant := range table.Constants {
		if constant.Set == d3d9.SetSampler {
			continue
		}
		if u := c.uniformNamed(constant.Name, entry); c.canSet(u) {
			uses = append(uses, use{u, constant})
		}
	}
	// Arrays come before others, and floats before integers and booleans.
	slices.SortFunc(uses, func(a, b use) int {
		return cmp.Or(min(b.elements(), 2)-min(a.elements(), 2), int(b.Set)-int(a.Set), a.Index-b.Index)
	})
	return uses
}

// place returns where one of the use's registers lies within its uniform. An i# or b# holds one leaf.
func (u use) place(register int) glsl.Place {
	if u.Set == d3d9.SetFloat {
		return glsl.Place{Element: register}
	}
	t := u.Var.Type.Innermost()
	vectors, _ := layout.Vectors(t)
	vector, lane := layout.Locate(t, register%t.Leaves())
	return glsl.Place{Element: register/t.Leaves()*vectors + vector, Lane: lane}
}

func (u uniform) registers() int {
	if u.Type.Innermost().Kind == types.MatrixKind {
		return u.elements() * u.columns
	}
	return u.elements()
}

func (a *array) add(u use) {
	index := slices.IndexFunc(a.members, func(m member) bool { return m.Var == u.Var })
	if index < 0 {
		index = len(a.members)
		a.members = append(a.members, member{u.uniform, a.Length * format.RegisterSize})
		a.Length += u.registers()
	}
	for register := range u.Count {
		place := u.place(register)
		place.Element += a.members[index].offset / format.RegisterSize
		a.Places[d3d9.Reg(u.Set.RegisterType(), u.Index+register)] = place
	}
}
