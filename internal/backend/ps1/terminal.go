package ps1

import (
	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/source"
)

type terminalKind uint8

const (
	colour terminalKind = iota
	uniform
	coordinate
	sample
)

// A terminal is a register's worth of values that arithmetic starts from.
type terminal struct {
	kind    terminalKind
	index   int              // of a colour or coordinate, or counted from the uniform's first register
	uniform *binding.Uniform // also of a sample
	leaves  [4]*expr         // nil until used
	pos     source.Pos

	// Of a sample.
	value       *ir.Value
	at          lanes
	divisor     *expr
	isDependent bool
	isEarly     bool // in ps_1_4 its sampler is needed for another read in the second phase

	stage int // before ps_1_4, the t# register that a coordinate or sample arrives in
}

func (o *terminal) register() d3d9.Register {
	if o.kind == colour {
		return d3d9.Reg(d3d9.RegInput, o.index)
	}
	return o.uniform.Register(o.index)
}

func (c *compiler) terminalOf(kind terminalKind, u *binding.Uniform, index int) *terminal {
	for _, o := range c.terminals {
		if o.kind == kind && o.uniform == u && o.index == index {
			return o
		}
	}
	c.terminals = append(c.terminals, &terminal{kind: kind, uniform: u, index: index, pos: c.pos, stage: index})
	return c.terminals[len(c.terminals)-1]
}

// leaf takes textures to hold values from 0 to 1. Hardware keeps the other terminals in the ranges given here.
func (c *compiler) leaf(o *terminal, component int) *expr {
	bounds := ir.Interval{Low: 0, High: 1}
	if o.kind == uniform {
		bounds.Low = -1
	} else if o.kind == coordinate && c.is14() {
		bounds = ir.Interval{Low: -c.maxMagnitude(), High: c.maxMagnitude()}
	}
	e := c.intern(shape{kind: leaf, terminal: o, component: component}, bounds)
	e.reads[o.kind], e.isLate = true, o.kind == colour || o.isDependent
	// texcrd can bring a coordinate's w only in place of its z.
	if component != alphaLane || o.kind == coordinate {
		e.lane = min(component, blue)
	}
	o.leaves[component] = e
	return e
}

func (c *compiler) extract(v *ir.Value) *expr {
	tuple := v.Args[0]
	if tuple.Op == ir.OpSample && v.Aux < 4 {
		for _, o := range c.samples {
			if o.value == tuple {
				return c.leaf(o, int(v.Aux))
			}
		}
	}
	if tuple.Op != ir.OpLoad {
		return c.cannot(v.Pos, describe(tuple.Op))
	}
	pointer := tuple.Args[0]
	variable := pointer.Place.Var
	offset, exact := binding.Offset(pointer, d3d9.SetFloat)
	register, component := layout.Locate(pointer.Place.Type, int(v.Aux))
	offset += register
	if !exact {
		return c.cannot(v.Pos, "indexing with a variable")
	}
	if variable.Storage == ir.Input {
		return c.input(variable, offset, component)
	} else if variable.Storage != ir.Uniform {
		return c.cannot(v.Pos, "reading this variable")
	}
	return c.leaf(c.terminalOf(uniform, c.uniforms.Use(variable, d3d9.SetFloat, offset+1), offset), component)
}

func (c *compiler) input(v *ir.Var, offset, component int) *expr {
	in, ok := binding.Input(v, offset, c.profile)
	if !ok {
		c.errorf(v.Pos, diag.InvalidSemantic,
			"%v has no input for the semantic %s%d; it has COLOR0, COLOR1 and TEXCOORD0 to TEXCOORD%d",
			c.profile, v.Semantic, v.SemanticIndex+offset, c.profile.Limits().TexCoords-1)
		return c.number(0)
	}
	if in.Register.Type == d3d9.RegInput {
		return c.leaf(c.terminalOf(colour, nil, int(in.Register.Index)), component)
	}
	o := c.terminalOf(coordinate, nil, int(in.Register.Index))
	e := c.leaf(o, component)
	if component == alphaLane && !c.is14() {
		c.cannot(c.pos, "reading the w of a texture coordinate, or projecting by it")
	} else if o.leaves[blue] != nil && o.leaves[alphaLane] != nil {
		c.errorf(c.pos, diag.CannotMap, "ps_1_4 can read the z or the w of TEXCOORD%d, but not both", o.index)
	}
	return e
}

func (c *compiler) addSample(v *ir.Value) {
	for group := ir.Lod; group <= ir.Data; group++ {
		if len(v.Group(group)) > 0 {
			c.cannot(v.Pos, "sampling with a level, bias, gradient, offset or comparison")
			return
		}
	}
	if v.Args[0].Place.Type.Object.IsArrayed() {
		c.cannot(v.Pos, "sampling a texture array")
		return
	}
	o := &terminal{kind: sample, value: v, pos: v.Pos}
	o.uniform, o.index = c.uniforms.UseSampler(v)
	for i, x := range v.Group(ir.Coord) {
		o.at[i] = c.of(x)
	}
	if divisor := v.Operand(ir.Divisor); divisor != nil {
		o.divisor = c.of(divisor)
		if !c.is14() || o.at[2] != nil {
			c.cannot(v.Pos, "this projected read")
		}
	}
	first := o.at[0]
	o.isDependent = !first.isLeafOf(coordinate) || !o.at.isInPlace() || o.at[2] != nil && o.at[2].component != blue ||
		o.divisor != nil && o.divisor != first.terminal.leaves[alphaLane]
	c.samples = append(c.samples, o)
}

// splitKills takes out the tests that together are the x, y and z of a coordinate, which is what texkill can
// read itself.
func (c *compiler) splitKills() (direct []*terminal, others []*expr) {
	tested := map[*terminal]d3d9.Mask{}
	for _, e := range c.killTests {
		if e.isLeafOf(coordinate) && e.component != alphaLane {
			before := tested[e.terminal]
			tested[e.terminal] |= 1 << e.component
			if before != d3d9.MaskXYZ && tested[e.terminal] == d3d9.MaskXYZ {
				direct = append(direct, e.terminal)
			}
		}
	}
	for _, e := range c.killTests {
		if tested[e.terminal] != d3d9.MaskXYZ {
			others = append(others, e)
		}
	}
	return direct, others
}
