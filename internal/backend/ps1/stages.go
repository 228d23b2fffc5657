package ps1

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/source"
)

// stages holds the texture instructions of ps_1_1 to ps_1_3. Stage n runs at most one,
// which has TEXCOORDn as its coordinate, sampler n as its sampler and tn as its result.
type stages [4]d3d9.Instruction

func textureRegister(stage int) d3d9.Register { return d3d9.Reg(d3d9.RegTexture, stage) }

func (c *compiler) claim(stage int, pos source.Pos, op d3d9.Opcode, from d3d9.Source) {
	if c.stages[stage].Op != d3d9.OpNop {
		c.errorf(pos, diag.CannotMap,
			"%v can use TEXCOORD%d only once, for one texture read, "+
				"clip or arithmetic; pass a copy in another TEXCOORD",
			c.profile, stage)
	}
	c.stages[stage] = d3d9.Instruction{
		Op: op, Dst: textureRegister(stage).Dest(d3d9.MaskAll),
		Src: [4]d3d9.Source{from},
	}
}

// assignStages places all that reads a texture or a coordinate, and gives each sampler the register of its stage.
func (c *compiler) assignStages() {
	direct, others := c.splitKills()
	if others != nil {
		c.errorf(c.killPos, diag.CannotMap,
			"%v can discard only by clip of the x, y and z of a TEXCOORD input; ps_1_4 can test computed values",
			c.profile)
	}
	for _, o := range direct {
		c.claim(o.index, c.killPos, d3d9.OpTexKill, d3d9.Source{})
	}
	c.claimCoordinates()
	for _, o := range c.samples {
		if !o.isDependent {
			o.stage = o.at[0].terminal.index
			c.claim(o.stage, o.pos, d3d9.OpTex, d3d9.Source{})
		}
	}
	for _, o := range c.samples {
		if o.isDependent && !c.failed && !c.claimReplacement(o) && !c.claimMatrix(o) {
			c.errorf(o.pos, diag.CannotMap,
				"%v reads a texture only at a TEXCOORD input, "+
					"at the .ar or .gb (from ps_1_2, .rgb) of a read of that kind, "+
					"or at the dot products of such a read with consecutive TEXCOORD inputs; "+
					"ps_1_4 can compute coordinates", c.profile)
		}
	}
	c.bindSamplers()
}

// claimCoordinates gives a texcoord instruction to the coordinates that arithmetic reads.
func (c *compiler) claimCoordinates() {
	seen := map[*expr]bool{}
	var visit func(e *expr, isClamped bool)
	visit = func(e *expr, isClamped bool) {
		switch {
		case e == nil || seen[e]:
		case e.isLeafOf(coordinate):
			if c.stages[e.terminal.index].Op != d3d9.OpTexCoord {
				c.claim(e.terminal.index, e.pos, d3d9.OpTexCoord, d3d9.Source{})
			}
			if !isClamped {
				c.Log.Warnf(e.terminal.pos, diag.Clamped,
					"%v clamps TEXCOORD%d to the range from 0 to 1 in arithmetic; "+
						"apply saturate to say that this is meant",
					c.profile, e.terminal.index)
			}
		default:
			seen[e] = true
			for _, arg := range e.args {
				visit(arg, e.kind == clamp)
			}
		}
	}
	for _, e := range c.result {
		visit(e, false)
	}
}

// claimReplacement handles a read whose coordinates are components of an earlier one.
func (c *compiler) claimReplacement(o *terminal) bool {
	if !o.at[0].isLeafOf(sample) || o.at[0].terminal.isDependent {
		return false
	}
	from := o.at[0].terminal
	reads := func(components ...int) bool {
		for i, e := range o.at {
			if e != nil && (i >= len(components) || e != from.leaves[components[i]]) {
				return false
			}
		}
		return true
	}
	var op d3d9.Opcode
	switch {
	case reads(3, 0):
		op = d3d9.OpTexReg2AR
	case reads(1, 2):
		op = d3d9.OpTexReg2GB
	case reads(0, 1, 2) && c.profile.Supports(d3d9.OpTexReg2RGB):
		op = d3d9.OpTexReg2RGB
	default:
		return false
	}
	first, isBound := binding.Bound(o.uniform.Var, d3d9.SetSampler, c.Options.Profile)
	for o.stage = from.stage + 1; o.stage < len(c.stages); o.stage++ {
		if c.stages[o.stage].Op == d3d9.OpNop && (!isBound || o.stage >= first+o.index) {
			c.claim(o.stage, o.pos, op, textureRegister(from.stage).Source())
			return true
		}
	}
	c.errorf(o.pos, diag.CannotMap,
		"%v has no free texture stage after that of the read on which this one depends", c.profile)
	return true
}

// claimMatrix handles a read whose coordinates are the dot products of an earlier one with consecutive coordinates.
func (c *compiler) claimMatrix(o *terminal) bool {
	var from d3d9.Source
	first, rows := 0, 0
	for i, e := range o.at {
		if e == nil {
			break
		}
		row, vector, ok := matrixRow(e)
		if i == 0 {
			first, from = row, vector
		}
		rows++
		if !ok || row != first+i || vector != from || row <= int(from.Index) {
			return false
		}
	}
	ops := [][]d3d9.Opcode{
		{d3d9.OpTexDp3Tex},
		{d3d9.OpTexM3x2Pad, d3d9.OpTexM3x2Tex},
		{d3d9.OpTexM3x3Pad, d3d9.OpTexM3x3Pad, d3d9.OpTexM3x3Tex},
	}[rows-1]
	for i, op := range ops {
		o.stage = first + i
		c.claim(o.stage, o.pos, op, from)
	}
	return c.profile.Supports(ops[0])
}

func matrixRow(e *expr) (row int, vector d3d9.Source, ok bool) {
	if e.kind != dot {
		return 0, vector, false
	}
	x, y := e.vectors()
	if !x[0].isLeafOf(coordinate) {
		x, y = y, x
	}
	if inner, modifier := peelModifier(y, false); modifier == d3d9.ModSign {
		y, vector.Modifier = inner, modifier
	}
	if !x[0].isLeafOf(coordinate) || !x.isInPlace() || !y[0].isLeafOf(sample) || y[0].terminal.isDependent ||
		!y.isInPlace() {
		return 0, vector, false
	}
	vector.Register = textureRegister(y[0].terminal.stage)
	vector.Swizzle = d3d9.SwizzleXYZW
	return x[0].terminal.index, vector, true
}

// bindSamplers overrides the registers that the samplers would get in other profiles.
func (c *compiler) bindSamplers() {
	for i, o := range c.samples {
		u, first := o.uniform, o.stage-o.index
		bound, isBound := binding.Bound(u.Var, d3d9.SetSampler, c.Options.Profile)
		isSameSampler := func(other *terminal) bool { return other.uniform == u }
		switch {
		case isBound && u.Texture == nil && bound != first:
			c.errorf(o.pos, diag.CannotMap,
				"in %v this read must use sampler register s%d, and '%s' is bound to s%d",
				c.profile, o.stage, u.Name(), bound+o.index)
		case first < 0 || u.First != first && slices.ContainsFunc(c.samples[:i], isSameSampler):
			c.errorf(o.pos, diag.CannotMap,
				"in %v each texture read has the sampler register of its TEXCOORD, "+
					"so '%s' cannot serve this one; declare another sampler for it",
				c.profile, u.Name())
		}
		u.First = first
		for _, other := range c.samples[:i] {
			if v := other.uniform; v != u && v.First < u.First+u.Count && u.First < v.First+v.Count {
				c.errorf(o.pos, diag.CannotMap,
					"in %v '%s' and '%s' would share a sampler register", c.profile, u.Name(), v.Name())
			}
		}
	}
}
