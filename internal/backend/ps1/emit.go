package ps1

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/linetable"
	"github.com/hlslc/hlslc/internal/source"
)

// emit spells out an attempt that fits.
func (a *attempt) emit() *d3d9.Shader {
	var code []d3d9.Instruction
	for _, r := range a.pool {
		if !r.isGiven && a.reads(r) {
			r.register = d3d9.Reg(d3d9.RegConst, a.uniforms.Spare(d3d9.SetFloat, 1))
			def := d3d9.Instruction{Op: d3d9.OpDef, Dst: r.register.Dest(d3d9.MaskAll)}
			for i, x := range r.numbers {
				def.Value[i] = math.Float32bits(x)
			}
			code = append(code, def)
		}
	}
	for _, in := range a.stages {
		if in.Op != d3d9.OpNop {
			code = append(code, in)
		}
	}
	positionOf := map[int]source.Pos{} // of the arithmetic instructions
	if a.hasTwoPhases {
		code = append(a.early.appendCode(code, positionOf), d3d9.Instruction{Op: d3d9.OpPhase})
	}
	shader := &d3d9.Shader{Profile: a.profile, Table: a.uniforms.Table(), Code: a.late.appendCode(code, positionOf)}
	if debug := a.Module.Debug; debug != nil {
		positions := make([]source.Pos, len(shader.Code))
		for i := range positions {
			positions[i] = positionOf[i]
		}
		shader.Lines = linetable.New(debug.Sources, a.entry.Name, positions)
	}
	return shader
}

// operands yields those of every op.
func (a *attempt) operands(yield func(*op, int) bool) {
	for _, p := range []*phase{a.early, a.late} {
		for _, o := range p.ops {
			for i := range o.operands {
				if !yield(o, i) {
					return
				}
			}
		}
	}
}

func (a *attempt) reads(r *literalRegister) bool {
	for o, i := range a.operands {
		if o.operands[i].literal == r {
			return true
		}
	}
	return false
}

func (p *phase) appendCode(code []d3d9.Instruction, positionOf map[int]source.Pos) []d3d9.Instruction {
	if p.is14() {
		code = append(code, p.textureInstructions()...)
	}
	for _, slot := range p.slots {
		first := len(code)
		for _, o := range slot.ops {
			if o != nil {
				positionOf[len(code)] = o.pos
				code = append(code, p.instruction(o))
			}
		}
		if len(code) == first+1 {
			continue
		}
		if merged, ok := merge(code[first], code[first+1]); ok {
			code = append(code[:first], merged)
		} else {
			code[first+1].Coissue = true
		}
	}
	return code
}

func (c *compiler) registerOf(v *value) d3d9.Register {
	switch {
	case v.literal != nil:
		return v.literal.register
	case v.isFixed():
		return v.terminal.register()
	case !c.is14() && v.register >= firstTexture:
		return textureRegister(v.register - firstTexture)
	}
	return d3d9.Reg(d3d9.RegTemp, v.register)
}

func (c *compiler) instruction(o *op) d3d9.Instruction {
	in := d3d9.Instruction{Op: o.code, Dst: c.registerOf(o.result).Dest(d3d9.MaskXYZ)}
	if o.result.pipe == alphaPipe {
		in.Dst.Mask = d3d9.MaskW
	} else if o.base != nil {
		in.Dst.Mask = o.mask
	}
	in.Dst.Shift = int8(o.shift)
	if o.saturate {
		in.Dst.Modifier = d3d9.Saturate
	}
	for i, source := range o.operands {
		in.Src[i] = d3d9.Source{
			Register: c.registerOf(source.value), Swizzle: source.swizzle,
			Modifier: source.modifier,
		}
	}
	return in
}

// merge makes one instruction of a pair whose halves do the same.
func merge(colour, alpha d3d9.Instruction) (d3d9.Instruction, bool) {
	merged := colour
	merged.Dst.Mask |= d3d9.MaskW
	colour.Dst.Mask = d3d9.MaskW
	for i := range colour.Src {
		colour.Src[i].Swizzle = d3d9.Replicate(colour.Src[i].Swizzle.At(alphaLane))
	}
	return merged, colour == alpha
}
