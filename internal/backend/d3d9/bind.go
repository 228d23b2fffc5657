package d3d9

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// bind gives a register to all that the packed code names, and emits the definitions and declarations.
func (e *emitter) bind(program *pack.Program) {
	for i := range program.Code {
		e.noteUses(&program.Code[i])
	}
	e.uniforms.Allocate()
	e.defineConstants(program.Literals)
	e.defineCounts(program)
	e.uniforms.CheckLimits()
	e.declareVaryings()
	e.declareSamplers()
}

func (e *emitter) noteUses(in *pack.Instruction) {
	for i := range in.Sources {
		switch s := &in.Sources[i]; s.File {
		case pack.Constant:
			e.constant(s.Location)
		case pack.Input, pack.Coordinate:
			e.varyings[s.Number].mask |= swizzleOf(s.Swizzle).Reads(d3d9.Mask(s.Read))
		}
	}
	if in.Mask != 0 && in.Dest.File == pack.Output {
		e.varyings[in.Dest.Number].mask |= d3d9.Mask(in.Mask)
	}
	switch code := d3d9.Opcode(in.Op.Code); {
	case code == d3d9.OpTex || code == d3d9.OpTexLdl || code == d3d9.OpTexLdd:
		e.sampler(in.Op)
	case code == d3d9.OpIf || code == d3d9.OpRep && e.controls[in.Op.Tag].v != nil:
		e.control(in.Op)
	}
}

// The next three note a use, and once the uniforms are allocated, return its register.

func (e *emitter) constant(l pack.Location) d3d9.Register {
	c, offset := e.constantAt(l.Number)
	count := offset + 1
	if l.Relative[0].Present || l.Number&byLoop != 0 {
		count = c.size
	}
	return e.uniforms.Use(c.v, d3d9.SetFloat, count).Register(offset)
}

func (e *emitter) sampler(op pack.Op) d3d9.Register {
	sample := e.samples[op.Tag>>samplingBits]
	if !slices.Contains(e.sampled, sample) {
		e.sampled = append(e.sampled, sample)
	}
	u, offset := e.uniforms.UseSampler(sample)
	return u.Register(offset)
}

func (e *emitter) control(op pack.Op) d3d9.Register {
	c, set := e.controls[op.Tag], d3d9.SetInt
	switch {
	case c.v == nil:
		return e.counts[c]
	case d3d9.Opcode(op.Code) == d3d9.OpIf:
		set = d3d9.SetBool
	}
	return e.uniforms.Use(c.v, set, c.number+1).Register(c.number)
}

func (e *emitter) define(code d3d9.Opcode, r d3d9.Register, value [4]uint32) {
	e.add(d3d9.Instruction{Op: code, Dst: r.Dest(d3d9.MaskAll), Value: value})
}

func (e *emitter) defineConstants(literals [][4]uint32) {
	for _, u := range e.uniforms.Used() {
		if u.Var.Storage == ir.Table {
			for i, values := range binding.Registers(u.Var.Type, u.Var.Init)[:u.Count] {
				e.define(d3d9.OpDef, u.Register(i), bitsOf(values))
			}
		}
	}
	e.literals = make([]d3d9.Register, len(literals))
	for i, bits := range literals {
		if i < len(e.defs) {
			e.literals[i] = d3d9.Reg(d3d9.RegConst, e.defs[i].Register)
			continue
		}
		e.literals[i] = d3d9.Reg(d3d9.RegConst, e.uniforms.Spare(d3d9.SetFloat, 1))
		e.define(d3d9.OpDef, e.literals[i], bits)
	}
}

func (e *emitter) defineCounts(program *pack.Program) {
	for i := range program.Code {
		in := &program.Code[i]
		if in.Kind != pack.Loop || e.controls[in.Op.Tag].v != nil {
			continue
		}
		count := e.controls[in.Op.Tag]
		if _, defined := e.counts[count]; defined {
			continue
		}
		if e.counts == nil {
			e.counts = map[control]d3d9.Register{}
		}
		e.counts[count] = d3d9.Reg(d3d9.RegConstInt, e.uniforms.Spare(d3d9.SetInt, 1))
		e.define(d3d9.OpDefI, e.counts[count], [4]uint32{uint32(count.number), uint32(count.start), uint32(count.step)})
	}
}

// declareVaryings numbers, in the order of the source, the registers whose numbers do not follow from their semantics.
func (e *emitter) declareVaryings() {
	used := make([]*varying, 0, len(e.varyings))
	for i := range e.varyings {
		if v := &e.varyings[i]; v.mask != 0 && (v.v.Storage == ir.Input || v.Register.Type == d3d9.RegOutput) {
			used = append(used, v)
		}
	}
	slices.SortFunc(used, func(a, b *varying) int {
		return cmp.Or(int(a.v.Storage)-int(b.v.Storage), int(a.v.ID-b.v.ID), a.offset-b.offset)
	})
	inputs, outputs := 0, 0
	for _, v := range used {
		switch {
		case v.Register.Type == d3d9.RegOutput:
			v.Register.Index, outputs = uint16(outputs), outputs+1
		case v.Register.Type == d3d9.RegInput && (!e.profile.IsPixel() || e.profile.Major() == 3):
			v.Register.Index, inputs = uint16(inputs), inputs+1
		}
		e.add(d3d9.Instruction{Op: d3d9.OpDcl, Dst: e.declared(v), Decl: v.Declaration})
	}
	e.exceeds(diag.TooManyPorts, "input registers", inputs, e.limits.Inputs)
	e.exceeds(diag.TooManyPorts, "output registers", outputs, e.limits.Outputs)
}

func (e *emitter) declared(v *varying) d3d9.Dest {
	dest := v.Register.Dest(v.mask)
	isVertexInput := v.Register.Type == d3d9.RegInput && !e.profile.IsPixel()
	switch {
	case v.IsScalar(), isVertexInput, v.Register == d3d9.Reg(d3d9.RegMisc, d3d9.MiscFace):
		dest.Mask = d3d9.MaskAll
	case e.profile.Major() < 3:
		dest.Mask |= dest.Mask>>1 | dest.Mask>>2 | dest.Mask>>3
	}
	if v.Centroid {
		dest.Modifier |= d3d9.Centroid
	}
	mayBePartial := e.Options.PartialPrecision || isPartial(v.v.Type)
	if mayBePartial && e.profile.IsPixel() && e.profile.DeclaresModifiers(v.Register.Type) {
		dest.Modifier |= d3d9.PartialPrecision
	}
	return dest
}

func (e *emitter) declareSamplers() {
	first := len(e.code)
	for _, sample := range e.sampled {
		u, offset := e.uniforms.UseSampler(sample)
		decl := d3d9.Instruction{Op: d3d9.OpDcl, Dst: u.Register(offset).Dest(d3d9.MaskAll)}
		decl.Decl.Texture = d3d9.Texture2D
		switch sample.Dimension() {
		case types.Dim3D:
			decl.Decl.Texture = d3d9.TextureVolume
		case types.DimCube:
			decl.Decl.Texture = d3d9.TextureCube
		}
		i := slices.IndexFunc(e.code[first:], func(old d3d9.Instruction) bool { return old.Dst == decl.Dst })
		if i < 0 {
			e.add(decl)
		} else if e.code[first+i].Decl != decl.Decl {
			e.Log.Errorf(sample.Pos, diag.ResourceUnavailable,
				"the sampler '%s' is used for two kinds of texture", u.Name())
		}
	}
	slices.SortFunc(e.code[first:], func(a, b d3d9.Instruction) int { return int(a.Dst.Index) - int(b.Dst.Index) })
}
