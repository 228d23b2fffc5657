package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// access selects an operation on a resource.
func (s *selector) access(v *ir.Value) {
	var result pack.Tuple
	switch v.Op {
	case ir.OpSample, ir.OpGather, ir.OpImageLoad, ir.OpRawLoad:
		result = s.read(v, false)
	case ir.OpQueryLod:
		result = s.queryLod(v)
	case ir.OpImageSize:
		result = s.imageSize(v, format.ResInfoUint)
	case ir.OpSamplePosition:
		result = s.samplePosition(v)
	case ir.OpSampleCount:
		s.Define(v, s.sampleCount(v))
	case ir.OpBufferSize:
		s.require(v, s.profile.Major >= 5, "asking the size of a buffer")
		in := invocation{code: format.BufInfo, shape: pack.Swizzled}
		s.addResource(&in, s.objectAt(v.Args[0]), readSwizzled)
		s.Define(v, s.invoke(&in)[0])
	case ir.OpCounter:
		s.require(v, s.profile.Major >= 5, "a buffer's counter")
		in := invocation{code: format.ImmAtomicAlloc + format.Opcode(v.Mode()), shape: pack.InPlace}
		s.addResource(&in, s.objectAt(v.Args[0]), named)
		s.Define(v, s.invoke(&in)[0])
	case ir.OpImageStore:
		s.imageStore(v)
	case ir.OpRawStore:
		s.rawStore(v)
	case ir.OpAtomic:
		s.atomic(v)
	case ir.OpEvaluate:
		s.evaluate(v)
	}
	if result[0] != 0 {
		s.setTuple(v, result[:]...)
	}
}

// read gives the data of a sample or load, or the status of each instruction that it takes.
func (s *selector) read(v *ir.Value, status bool) pack.Tuple {
	switch v.Op {
	case ir.OpSample:
		return s.sample(v, status)
	case ir.OpGather:
		return s.gather(v, status)
	case ir.OpImageLoad:
		return s.imageLoad(v, status)
	}
	return s.rawLoad(v, status)
}

// status repeats an access for its status, since package pack knows of one destination only.
// As in FXC's code, it is checked at once, so the program sees a bool.
func (s *selector) status(v *ir.Value) pack.Ref {
	s.require(v, s.profile.Major >= 5, "the status of an access")
	check := func(status pack.Ref) pack.Ref {
		check := s.detailed(format.CheckAccess, pack.InPlace, pack.TempResult, detail{scalars: 1})
		return s.Emit(check, pack.Vector(status))[0]
	}
	if v.Op == ir.OpLoad {
		return check(s.loadStructure(v, true)[0])
	}
	statuses := s.read(v, true)
	mapped := check(statuses[0])
	if v.Op == ir.OpGather && len(v.Group(ir.Offset)) > 2 {
		for _, status := range statuses[1:] {
			mapped = s.apply(format.And, mapped, check(status))
		}
	}
	return mapped
}

// fetch finishes an instruction that can report its status.
func (s *selector) fetch(in *invocation, status bool) pack.Tuple {
	if status {
		in.code = in.code.WithStatus()
		in.shape, in.result = pack.InPlace, statusResult
		s.features |= format.NeedsTiledResources
	}
	return s.invoke(in)
}

// addTexture adds the texture and the sampler of an operation.
func (s *selector) addTexture(in *invocation, v *ir.Value) {
	texture, sampler := v.Args[0], v.Operand(ir.Sampler)
	if sampler == nil && texture.Place.Var.Storage == ir.Instance {
		s.require(v, false, "sampling in the style of Direct3D 9 behind an interface")
		sampler = texture
		s.addResource(in, s.objectAt(texture), readSwizzled)
	} else if sampler == nil {
		sampler = texture
		s.addResource(in, s.objectOf(s.LegacyTexture(v), sampler), readSwizzled)
	} else {
		s.addResource(in, s.objectAt(texture), readSwizzled)
	}
	in.sampler = s.name(in, s.objectAt(sampler))
}

// texelOffset returns an offset that an instruction can hold by itself.
func texelOffset(values []*ir.Value) (offset [3]int8, ok bool) {
	for i, v := range values {
		if i >= len(offset) || !v.IsConst() || v.Int() < -8 || v.Int() > 7 {
			return [3]int8{}, false
		}
		offset[i] = int8(v.Int())
	}
	return offset, true
}

func (s *selector) fixedOffset(v *ir.Value) [3]int8 {
	offset, ok := texelOffset(v.Group(ir.Offset))
	if !ok {
		s.log.Errorf(v.Pos, diag.OffsetNotLiteral, "a texel offset must be known at compile time, and be from -8 to 7")
	}
	return offset
}

// sampleCoordinates applies what Direct3D 9's samples did by themselves.
func (s *selector) sampleCoordinates(v *ir.Value) pack.Operand {
	coordinates := s.vector(v.Group(ir.Coord))
	if divisor := v.Operand(ir.Divisor); divisor != nil {
		for i := range v.Group(ir.Coord) {
			coordinates.Lanes[i] = s.apply(format.Div, coordinates.Lanes[i], s.Ref(divisor))
		}
	}
	if isLegacy1D(v) {
		coordinates.Lanes[1] = s.Float(0.5)
	}
	return coordinates
}

func isLegacy1D(v *ir.Value) bool {
	return v.Operand(ir.Sampler) == nil && v.Dimension() == types.Dim1D
}

func (s *selector) sample(v *ir.Value, status bool) pack.Tuple {
	s.require(v, !v.NeedsGradient() || s.profile.Stage == target.Pixel, "sampling with an implicit level of detail")
	in := invocation{code: format.Sample, shape: pack.Swizzled, detail: detail{offset: s.fixedOffset(v)}}
	in.addVector(s.sampleCoordinates(v))
	s.addTexture(&in, v)
	lod := v.Operand(ir.Lod)
	bias := v.Operand(ir.Bias)
	switch reference := v.Operand(ir.Compare); {
	case reference != nil:
		in.code = format.SampleC
		if lod != nil {
			in.code = format.SampleCLz
		}
		isPlain := bias == nil && (lod == nil || lod.Is(0)) && v.Operand(ir.GradX) == nil
		s.require(v, isPlain, "comparing at a chosen level of detail")
		s.require(v, s.model() >= 41 || !v.Args[0].Place.Type.Object.IsArrayed(), "comparing with a texture array")
		in.addScalar(s.Ref(reference))
	case lod != nil:
		in.code = format.SampleL
		in.addScalar(s.Ref(lod))
	case bias != nil:
		in.code = format.SampleB
		in.addScalar(s.Ref(bias))
	case v.Operand(ir.GradX) != nil:
		in.code = format.SampleD
		in.addVector(s.vector(v.Group(ir.GradX)))
		in.addVector(s.vector(v.Group(ir.GradY)))
	}
	if t := v.Args[0].Place.Type; !t.Object.IsSampler() && !v.Type.IsFloat() {
		s.log.Errorf(v.Pos, diag.SampledIntegers, "a %v cannot be sampled, since it holds no floats; use Load", t)
	}
	form := in.code.WithStatus()
	clamps := form.TakesClamp()
	switch clamp := v.Operand(ir.MinLod); {
	case clamp != nil && clamps:
		s.require(v, s.profile.Major >= 5, "clamping the level of detail")
		in.addScalar(s.Ref(clamp))
		if !status {
			in.code = form
			s.features |= format.NeedsTiledResources
		}
	case status && clamps:
		in.addScalar(s.Float(0))
	}
	return s.fetch(&in, status)
}

func (s *selector) gather(v *ir.Value, status bool) pack.Tuple {
	offsets := v.Group(ir.Offset)
	if len(offsets) <= 2 {
		return s.gatherAt(v, offsets, status)
	}
	var texels pack.Tuple
	for i := range texels {
		if words := s.gatherAt(v, offsets[2*i:][:2], status); status {
			texels[i] = words[0]
		} else {
			texels[i] = words[i]
		}
	}
	return texels
}

func (s *selector) gatherAt(v *ir.Value, offset []*ir.Value, status bool) pack.Tuple {
	in := invocation{code: format.Gather4, shape: pack.Swizzled}
	in.addVector(s.vector(v.Group(ir.Coord)))
	var isFixed bool
	in.offset, isFixed = texelOffset(offset)
	if !isFixed {
		in.code = format.Gather4Po
		in.addVector(s.vector(offset))
	}
	s.addTexture(&in, v)
	if reference := v.Operand(ir.Compare); reference != nil {
		in.code = [2]format.Opcode{format.Gather4PoC, format.Gather4C}[bit(isFixed)]
		in.addScalar(s.Ref(reference))
	}
	if s.profile.Major >= 5 {
		in.channel = uint8(v.Mode()) + 1
	} else {
		s.require(v, s.profile.Minor >= 1 && in.code == format.Gather4 && v.Mode() == 0, "this gather")
	}
	return s.fetch(&in, status)
}

func (s *selector) queryLod(v *ir.Value) pack.Tuple {
	s.require(v, s.profile.Stage == target.Pixel && s.model() >= 41, "calculating a level of detail")
	in := invocation{code: format.Lod, shape: pack.Swizzled}
	in.addVector(s.vector(v.Group(ir.Coord)))
	s.addTexture(&in, v)
	return s.invoke(&in)
}

func (s *selector) imageLoad(v *ir.Value, status bool) pack.Tuple {
	t := v.Args[0].Place.Type
	in := invocation{code: format.Ld, shape: pack.Swizzled, detail: detail{offset: s.fixedOffset(v)}}
	address := s.vector(v.Group(ir.Coord))
	switch lod := v.Operand(ir.Lod); {
	case t.Object.IsWritable():
		in.code = format.LdUAVTyped
		if texelType(t).Leaves() > 1 || texelType(t).Norm != types.NoNorm {
			s.features |= format.NeedsTypedUAVLoads
		}
	case t.Object.IsMultisampled():
		in.code = format.LdMS
	case t.Object == types.Buffer:
	case lod != nil:
		address.Lanes[3] = s.Ref(lod)
	default:
		address.Lanes[3] = s.Literal(0)
	}
	in.addVector(address)
	s.addResource(&in, s.objectAt(v.Args[0]), readSwizzled)
	if sample := v.Operand(ir.SampleIndex); sample != nil {
		s.require(v, sample.IsConst() || s.model() >= 41, "choosing a sample at run time")
		in.addScalar(s.Ref(sample))
	} else if in.code == format.LdMS {
		in.addScalar(s.Literal(0))
	}
	return s.fetch(&in, status)
}

func (s *selector) imageStore(v *ir.Value) {
	in := invocation{code: format.StoreUAVTyped, shape: pack.NoResult, detail: detail{mask: 15}}
	s.addResource(&in, s.objectAt(v.Args[0]), written)
	in.addVector(s.vector(v.Group(ir.Coord)))
	var words []pack.Ref
	for _, value := range v.Group(ir.Data) {
		words = s.appendWords(words, value)
	}
	in.addVector(pack.Vector(words...))
	s.invoke(&in)
}

// imageSize gives the size as floats, or as the controls say.
func (s *selector) imageSize(v *ir.Value, controls format.Controls) pack.Tuple {
	in := invocation{code: format.ResInfo, shape: pack.Swizzled, detail: detail{controls: controls}}
	if lod := v.Operand(ir.Lod); lod != nil {
		in.addScalar(s.Ref(lod))
	} else {
		in.addScalar(s.Literal(0))
	}
	s.addResource(&in, s.objectAt(v.Args[0]), readSwizzled)
	in.traits &^= pack.Ordered // a size never changes
	return s.invoke(&in)
}

// multisampled returns the texture that an operation asks about, or the render target.
func (s *selector) multisampled(v *ir.Value) object {
	s.require(v, s.model() >= 41, "asking about samples")
	if texture := v.Operand(ir.Resource); texture != nil {
		return s.objectAt(texture)
	}
	s.require(v, s.profile.Stage == target.Pixel, "asking about the render target")
	return object{place: placeAt(format.Rasterizer)}
}

func (s *selector) sampleCount(v *ir.Value) pack.Ref {
	if texture := v.Operand(ir.Resource); texture != nil && texture.Place.Type.Len() > 0 {
		return s.integer(texture.Place.Type.Len())
	}
	in := invocation{code: format.SampleInfo, shape: pack.InPlace, detail: detail{controls: format.SampleInfoUint}}
	s.addResource(&in, s.multisampled(v), readFirst)
	return s.invoke(&in)[0]
}

func (s *selector) samplePosition(v *ir.Value) pack.Tuple {
	in := invocation{code: format.SamplePos, shape: pack.Swizzled}
	s.addResource(&in, s.multisampled(v), readSwizzled)
	in.addScalar(s.Ref(v.Operand(ir.SampleIndex)))
	return s.invoke(&in)
}
