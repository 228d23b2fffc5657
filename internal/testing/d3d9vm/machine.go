// Package d3d9vm runs Direct3D 9 bytecode, so that tests can compare what a shader computes with what its source says.
//
// It is strict where hardware is vague: a register that nothing has set holds NaN, which arithmetic passes on,
// and a branch on NaN or an index out of range is an error.
package d3d9vm

import (
	"fmt"
	"math"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// Vec is the contents of one register.
type Vec = [4]float32

// Values holds inputs or outputs by semantic. Outputs are spelled in upper case with an index: "COLOR0", "DEPTH0".
// Inputs may be in any case and may leave out an index of 0; VPOS and VFACE are inputs too.
type Values = map[string]Vec

// Result is what one vertex or pixel gives.
type Result struct {
	Outputs Values
	Killed  bool
}

// Sample is one read of a texture.
type Sample struct {
	Sampler  string // its name in the constant table, as "s" or "s[1]"; without one, its register
	Register int
	Kind     d3d9.TextureKind // unknown in ps_1_x without a constant table
	At       [3]float32       // after any projection; z is 0 for a 2D texture
	Bias     float32          // of texldb
	Level    float32          // of texldl
	HasLevel bool
	DX, DY   [3]float32 // of texldd
}

// Machine holds a shader and its uniforms.
type Machine struct {
	Shader  *d3d9.Shader
	Texture func(Sample) Vec

	// Bump is the state that texbem, texbeml and bem use, by stage.
	Bump [6]struct {
		Matrix        [2][2]float32
		Scale, Offset float32
	}

	uniforms map[d3d9.Register]Vec
}

// Load decodes and validates bytecode. Uniforms start with their default values.
func Load(bytecode []byte) (*Machine, error) {
	shader, err := d3d9.Decode(bytecode)
	if err != nil {
		return nil, err
	}
	if violations := shader.Validate(); violations != nil {
		return nil, fmt.Errorf("instruction %d is invalid: %w", violations[0].Instruction, violations[0])
	}
	m := &Machine{Shader: shader, uniforms: map[d3d9.Register]Vec{}}
	m.setDefaults()
	return m, nil
}

// Run runs one vertex, or one pixel whose neighbours have the same inputs.
func (m *Machine) Run(inputs Values) (Result, error) {
	results, err := m.RunQuad([4]Values{inputs, inputs, inputs, inputs})
	return results[0], err
}

// RunQuad runs a block of two by two pixels, in the order of reading, so that gradients have values.
func (m *Machine) RunQuad(inputs [4]Values) (results [4]Result, err error) {
	r := newRun(m)
	for i := range r.lanes {
		r.lanes[i].registers = m.inputRegisters(inputs[i])
	}
	r.block(0, len(m.Shader.Code), allLanes)
	for i := range results {
		results[i] = Result{m.outputs(r.lanes[i].registers), r.lanes[i].killed}
	}
	return results, r.err
}

var (
	nan       = float32(math.NaN())
	undefined = splat(nan)
)

func splat(x float32) Vec { return Vec{x, x, x, x} }

func canonical(semantic string) string {
	semantic = strings.ToUpper(semantic)
	if strings.TrimRight(semantic, "0123456789") == semantic {
		return semantic + "0"
	}
	return semantic
}

// semantic returns the meaning of a register that has a fixed one, or "".
func semantic(r d3d9.Register) string {
	switch r.Type {
	case d3d9.RegInput, d3d9.RegAttrOut, d3d9.RegColorOut:
		return fmt.Sprint("COLOR", r.Index)
	case d3d9.RegTexture, d3d9.RegTexCoordOut:
		return fmt.Sprint("TEXCOORD", r.Index)
	case d3d9.RegRasterOut:
		return [...]string{"POSITION0", "FOG0", "PSIZE0"}[r.Index]
	case d3d9.RegMisc:
		return [...]string{"VPOS0", "VFACE0"}[r.Index]
	case d3d9.RegDepthOut:
		return "DEPTH0"
	}
	return ""
}

func (m *Machine) declaredSemantic(in *d3d9.Instruction) string {
	if p := m.Shader.Profile; in.Dst.Type == d3d9.RegMisc || p.IsPixel() && p.Major() < 3 {
		return semantic(in.Dst.Register)
	}
	return canonical(fmt.Sprintf("%v%d", in.Decl.Usage, in.Decl.Index))
}

// interpolator is where ps_1_x, whose t# are also working registers, keeps its texture coordinates.
func interpolator(stage uint16) d3d9.Register {
	return d3d9.Register{Type: d3d9.RegTexCoordOut, Index: stage}
}

func (m *Machine) isPS1() bool { return m.Shader.Profile.IsPixel() && m.Shader.Profile.Major() == 1 }

func (m *Machine) inputRegisters(inputs Values) registers {
	given, file := Values{}, registers{}
	for name, v := range inputs {
		given[canonical(name)] = v
	}
	load := func(d d3d9.Dest, semantic string) {
		if v, found := given[semantic]; found {
			if m.Shader.Profile.IsPixel() && m.Shader.Profile.Major() < 3 && d.Type == d3d9.RegInput {
				v = clampAll(v, 0, 1)
			}
			if semantic == "VFACE0" {
				v = splat(v[0])
			}
			file.set(d.Register, d.Mask, v)
		}
	}
	for i := 0; m.isPS1() && i < m.Shader.Profile.Limits().TexCoords; i++ {
		for _, r := range []d3d9.Register{d3d9.Reg(d3d9.RegInput, i), interpolator(uint16(i))} {
			load(r.Dest(d3d9.MaskAll), semantic(r))
		}
	}
	for i := range m.Shader.Code {
		if in := &m.Shader.Code[i]; in.Op == d3d9.OpDcl && in.Dst.Type != d3d9.RegOutput &&
			in.Dst.Type != d3d9.RegSampler {
			load(in.Dst, m.declaredSemantic(in))
		}
	}
	return file
}

func (m *Machine) outputs(file registers) Values {
	outputs := Values{}
	for r, v := range file {
		switch r.Type {
		case d3d9.RegAttrOut:
			outputs[semantic(r)] = clampAll(v, 0, 1)
		case d3d9.RegRasterOut, d3d9.RegColorOut, d3d9.RegDepthOut:
			outputs[semantic(r)] = v
		case d3d9.RegTexCoordOut:
			if !m.isPS1() {
				outputs[semantic(r)] = v
			}
		}
	}
	for i := range m.Shader.Code {
		if in := &m.Shader.Code[i]; in.Op == d3d9.OpDcl && in.Dst.Type == d3d9.RegOutput {
			outputs[m.declaredSemantic(in)] = merge(undefined, in.Dst.Mask, file.get(in.Dst.Register))
		}
	}
	if m.isPS1() {
		outputs["COLOR0"] = clampAll(file.get(d3d9.Reg(d3d9.RegTemp, 0)), 0, 1)
	}
	return outputs
}
