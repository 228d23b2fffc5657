package dxbcvm

import "github.com/hlslc/hlslc/internal/format/dxbc"

// Access is one read of a texture. Vectors hold zeros beyond the texture's dimension.
type Access struct {
	Op        dxbc.Opcode // of an instruction with a status, that of the one without
	Sampler   Slot
	At        [4]float32 // with the layer; the integers of a load are converted
	Offset    [3]int32
	Level     float32 // of SampleL and Ld
	Bias      float32
	Reference float32
	Clamp     float32
	DX, DY    [4]float32
	Sample    uint32 // of LdMS and SamplePos
	Channel   int    // of a gather
}

// coordinateCount counts the layer of an array too.
func coordinateCount(d dxbc.Dimension) int {
	switch d {
	case dxbc.Buffer, dxbc.Texture1D:
		return 1
	case dxbc.Texture1DArray, dxbc.Texture2D, dxbc.Texture2DMS:
		return 2
	case dxbc.TextureCubeArray:
		return 4
	}
	return 3
}

// axisCount leaves out the layer of an array.
func axisCount(d dxbc.Dimension) int {
	if d >= dxbc.Texture1DArray {
		return coordinateCount(d) - 1
	}
	return coordinateCount(d)
}

// texture runs an instruction if it reads a texture or asks about one.
func (t *thread) texture(in *dxbc.Instruction) bool {
	o := in.Operands
	switch in.Op {
	case dxbc.Ld, dxbc.LdMS:
		t.result(in, swizzle(&o[2], t.load(in)))
	case dxbc.Gather4Po, dxbc.Gather4PoC:
		t.result(in, swizzle(&o[3], t.sample(in, o[3:])))
	case dxbc.Sample, dxbc.SampleB, dxbc.SampleC, dxbc.SampleCLz, dxbc.SampleD, dxbc.SampleL,
		dxbc.Gather4, dxbc.Gather4C, dxbc.Lod:
		t.result(in, swizzle(&o[2], t.sample(in, o[2:])))
	case dxbc.SamplePos:
		t.result(in, swizzle(&o[1], t.texel(t.resource(&o[1]), Access{Op: in.Op, Sample: t.scalar(&o[2])})))
	case dxbc.ResInfo:
		t.result(in, swizzle(&o[2], t.resource(&o[2]).extents(t.scalar(&o[1]), in.Controls)))
	case dxbc.SampleInfo:
		samples := uint32(1)
		if o[1].File != dxbc.Rasterizer {
			samples = t.resource(&o[1]).Samples
		}
		if in.Controls&dxbc.SampleInfoUint == 0 {
			samples = fromFloat(float32(samples))
		}
		t.result(in, swizzle(&o[1], Vec{samples}))
	default:
		return false
	}
	return true
}

func (t *thread) texel(v view, a Access) Vec {
	if v.Texel == nil {
		t.fail("the texture has no Texel")
		return undefined
	}
	return v.Texel(a)
}

func newAccess(in *dxbc.Instruction) Access {
	return Access{Op: in.Op, Offset: [3]int32{int32(in.Offset[0]), int32(in.Offset[1]), int32(in.Offset[2])}}
}

func (t *thread) load(in *dxbc.Instruction) (texel Vec) {
	v := t.resource(&in.Operands[2])
	a := newAccess(in)
	address := t.read(&in.Operands[1], integers)
	if in.Op == dxbc.LdMS {
		a.Sample = t.scalar(&in.Operands[3])
	} else if v.dimension != dxbc.Buffer {
		a.Level = float32(address[3])
	}
	for c := range min(coordinateCount(v.dimension), len(a.Offset)) {
		a.At[c] = float32(int32(address[c]))
		address[c] += uint32(a.Offset[c])
	}
	if v.Texel != nil {
		return v.Texel(a)
	}
	copy(texel[:], v.at(address))
	return texel
}

// sample takes the operands from the texture on.
func (t *thread) sample(in *dxbc.Instruction, o []dxbc.Operand) Vec {
	v, a := t.resource(&o[0]), newAccess(in)
	vector := func(o *dxbc.Operand, count int) (values [4]float32) {
		all := t.read(o, floats).Floats()
		copy(values[:count], all[:])
		return values
	}
	a.Sampler, _ = t.slot(&o[1])
	a.At, a.Channel = vector(&in.Operands[1], coordinateCount(v.dimension)), o[1].Component(0)
	if in.Op == dxbc.Gather4Po || in.Op == dxbc.Gather4PoC {
		offset := t.read(&in.Operands[2], integers)
		a.Offset = [3]int32{int32(offset[0]) << 26 >> 26, int32(offset[1]) << 26 >> 26}
	}
	rest := o[2:]
	switch in.Op {
	case dxbc.SampleB:
		a.Bias, rest = vector(&rest[0], 1)[0], rest[1:]
	case dxbc.SampleL:
		a.Level, rest = vector(&rest[0], 1)[0], rest[1:]
	case dxbc.SampleC, dxbc.SampleCLz, dxbc.Gather4C, dxbc.Gather4PoC:
		a.Reference, rest = vector(&rest[0], 1)[0], rest[1:]
	case dxbc.SampleD:
		a.DX = vector(&rest[0], axisCount(v.dimension))
		a.DY = vector(&rest[1], axisCount(v.dimension))
		rest = rest[2:]
	}
	if len(rest) > 0 {
		a.Clamp = vector(&rest[0], 1)[0]
	}
	return t.texel(v, a)
}

func (v view) extents(level uint32, controls dxbc.Controls) Vec {
	info, axes := Vec{3: max(v.Levels, 1)}, axisCount(v.dimension)
	if v.dimension == dxbc.TextureCube || v.dimension == dxbc.TextureCubeArray {
		axes = 2
	}
	for c := 0; c < len(v.Size) && level < info[3]; c++ {
		info[c] = v.Size[c]
		if c < axes {
			info[c] = max(v.Size[c]>>level, 1)
		}
	}
	for c := 0; c < len(info) && controls&dxbc.ResInfoUint == 0; c++ {
		x := float32(info[c])
		if controls&dxbc.ResInfoReciprocal != 0 && c < axes {
			x = 1 / x
		}
		info[c] = fromFloat(x)
	}
	return info
}
