package d3d9vm

import "github.com/hlslc/hlslc/internal/format/d3d9"

func (r *run) sample(s Sample, at Vec) Vec {
	if r.Texture == nil {
		r.fail("the machine has no Texture")
		return undefined
	}
	s.At = s.coordinates(at)
	return r.Texture(s)
}

func (s *Sample) coordinates(v Vec) [3]float32 {
	if s.Kind == d3d9.Texture2D {
		v[2] = 0
	}
	return [3]float32(v[:3])
}

func (r *run) texture(l *lane, in *d3d9.Instruction) (v Vec) {
	if r.Shader.Profile == d3d9.PS14 {
		return r.texture14(l, in)
	} else if r.isPS1() {
		return r.texture11(l, in)
	}
	s, at := r.sampler(in.Src[1].Index), r.read(l, in.Src[0])
	switch {
	case in.Op == d3d9.OpTexLdl:
		s.Level, s.HasLevel = at[3], true
	case in.Op == d3d9.OpTexLdd:
		s.DX, s.DY = s.coordinates(r.read(l, in.Src[2])), s.coordinates(r.read(l, in.Src[3]))
	case in.Sampling == d3d9.SampleBiased:
		s.Bias = at[3]
	case in.Sampling == d3d9.SampleProjected:
		at = Vec{at[0] / at[3], at[1] / at[3], at[2] / at[3]}
	}
	texel := r.sample(s, at)
	for c := range v {
		v[c] = texel[in.Src[1].Swizzle.At(c)]
	}
	return v
}

func (r *run) texture14(l *lane, in *d3d9.Instruction) Vec {
	if in.Op == d3d9.OpTexDepth {
		v := l.registers.get(in.Dst.Register)
		l.setDepth(v[0], v[1])
		return undefined
	}
	src := in.Src[0]
	if src.Type == d3d9.RegTexture {
		src.Register = interpolator(src.Index)
	}
	at := r.read(l, src)
	if src.Modifier != d3d9.ModNone { // _dz and _dw both find the divisor in the third lane
		at = Vec{quotient(at[0], at[2]), quotient(at[1], at[2]), nan, nan}
	}
	if in.Op == d3d9.OpTexCoord {
		return clampAll(at, -8, 8)
	}
	return r.sample(r.sampler(in.Dst.Index), at)
}

// quotient is ps_1_x's division, in which a divisor of zero gives 1.
func quotient(x, y float32) float32 {
	if y == 0 {
		return 1
	}
	return x / y
}

func (l *lane) setDepth(z, w float32) {
	l.registers[d3d9.Reg(d3d9.RegDepthOut, 0)] = splat(quotient(z, w))
}

func (r *run) bump(stage uint16, at, offset Vec) Vec {
	m := r.Bump[stage].Matrix
	return Vec{at[0] + m[0][0]*offset[0] + m[1][0]*offset[1], at[1] + m[0][1]*offset[0] + m[1][1]*offset[1], nan, nan}
}

// texture11 runs a texture instruction of ps_1_1 to ps_1_3, whose destination names both its sampler and its
// coordinates.
func (r *run) texture11(l *lane, in *d3d9.Instruction) Vec {
	stage := in.Dst.Index
	s := r.sampler(stage)
	at := l.registers.get(interpolator(stage))
	from := r.read(l, in.Src[0])
	switch in.Op {
	case d3d9.OpTex:
		return r.sample(s, at)
	case d3d9.OpTexCoord:
		return clampAll(Vec{at[0], at[1], at[2], 1}, 0, 1)
	case d3d9.OpTexBem:
		return r.sample(s, r.bump(stage, at, from))
	case d3d9.OpTexBemL:
		v := r.sample(s, r.bump(stage, at, from))
		luminance := from[2]*r.Bump[stage].Scale + r.Bump[stage].Offset
		return Vec{v[0] * luminance, v[1] * luminance, v[2] * luminance, v[3] * luminance}
	case d3d9.OpTexReg2AR:
		return r.sample(s, Vec{from[3], from[0]})
	case d3d9.OpTexReg2GB:
		return r.sample(s, Vec{from[1], from[2]})
	case d3d9.OpTexReg2RGB:
		return r.sample(s, from)
	case d3d9.OpTexDp3:
		return splat(dot(at, from, 3))
	case d3d9.OpTexDp3Tex:
		return r.sample(s, Vec{dot(at, from, 3)})
	}
	l.rows = append(l.rows, dot(at, from, 3))
	if in.Op == d3d9.OpTexM3x2Pad || in.Op == d3d9.OpTexM3x3Pad {
		return undefined
	}
	product := Vec{3: 1}
	copy(product[:], l.rows)
	l.rows = nil
	switch in.Op {
	case d3d9.OpTexM3x2Depth:
		l.setDepth(product[0], product[1])
		return undefined
	case d3d9.OpTexM3x3:
		return product
	case d3d9.OpTexM3x3Spec:
		product = reflect(product, r.read(l, in.Src[1]))
	case d3d9.OpTexM3x3VSpec:
		product = reflect(product, Vec{
			l.registers.get(interpolator(stage - 2))[3],
			l.registers.get(interpolator(stage - 1))[3], at[3],
		})
	}
	return r.sample(s, product)
}

func reflect(normal, eye Vec) (v Vec) {
	scale := 2 * dot(normal, eye, 3) / dot(normal, normal, 3)
	for c := range 3 {
		v[c] = scale*normal[c] - eye[c]
	}
	return v
}
