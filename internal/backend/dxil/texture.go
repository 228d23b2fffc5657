package dxil

import (
	"math"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// access translates an operation on a resource. It returns the result, unless that is a tuple or nothing.
func (e *emitter) access(v *ir.Value) value {
	switch v.Op {
	case ir.OpSample:
		e.setTexel(v, e.sample(v))
	case ir.OpGather:
		e.gather(v)
	case ir.OpQueryLod:
		args := e.pad(e.getAll(v.Args[:2]), v.Group(ir.Coord), 3, e.Float)
		e.setLeaves(v, func(i int) value { return e.op(format.CalculateLOD, nil, append(args, e.Bool(i == 0))...) })
	case ir.OpImageLoad:
		e.setTexel(v, e.loadImage(v))
	case ir.OpImageStore:
		e.storeImage(v)
	case ir.OpImageSize:
		e.setFields(v, e.dimensions(v))
	case ir.OpBufferSize:
		return e.ExtractValue(e.dimensions(v), 0)
	case ir.OpSampleCount:
		if len(v.Args) == 0 {
			return e.op(format.RenderTargetGetSampleCount, nil)
		}
		return e.ExtractValue(e.dimensions(v), 3)
	case ir.OpSamplePosition:
		op := format.Texture2DMSGetSamplePosition
		if len(v.Group(ir.Resource)) == 0 {
			op = format.RenderTargetGetSamplePosition
		}
		e.setFields(v, e.op(op, nil, e.getAll(v.Args)...))
	case ir.OpRawLoad:
		e.loadRaw(v)
	case ir.OpRawStore:
		e.storeRaw(v)
	case ir.OpAtomic:
		return e.atomic(v)
	case ir.OpCounter:
		return e.counter(v)
	case ir.OpEvaluate:
		e.evaluate(v)
	}
	return nil
}

// objectOf returns what kind of resource v works on.
func objectOf(v *ir.Value) types.Object { return v.Args[0].Place.Type.Object }

// pad appends some operands, and then undefined ones up to a count.
func (e *emitter) pad(args []value, operands []*ir.Value, count int, t *bitcode.Type) []value {
	for i := range count {
		if i < len(operands) {
			args = append(args, e.get(operands[i]))
		} else {
			args = append(args, e.Undef(t))
		}
	}
	return args
}

// setFields makes the fields of a struct the leaves of a tuple.
func (e *emitter) setFields(tuple *ir.Value, result value) {
	e.setLeaves(tuple, func(i int) value { return e.ExtractValue(result, i) })
}

// setTexel is setFields for a result that has a status.
func (e *emitter) setTexel(tuple *ir.Value, result value) {
	e.setLeaves(tuple, func(i int) value {
		if i == ir.StatusComponent {
			return e.Emit(bitcode.ZExt, e.I32, e.isMapped(result))
		}
		return e.ExtractValue(result, i)
	})
}

// isMapped tests a status at once, as nothing else may see one. The source's own test then only asks for non-zero.
func (e *emitter) isMapped(result value) value {
	return e.op(format.CheckAccessFullyMapped, nil, e.ExtractValue(result, format.StatusField))
}

// offsets appends count texel offsets: those given or zeros for the texture's axes, and undefined ones beyond.
func (e *emitter) offsets(args []value, v *ir.Value, given []*ir.Value, count int) []value {
	dimension := objectOf(v).Dimension()
	for axis := range count {
		switch {
		case dimension == types.DimCube || axis >= dimension.Axes():
			args = append(args, e.Undef(e.I32))
		case len(given) == 0:
			args = append(args, e.Int32(0))
		default:
			args = append(args, e.get(given[axis]))
		}
	}
	return args
}

// sampled returns the arguments that every filtering operation starts with.
func (e *emitter) sampled(v *ir.Value) []value {
	args := append(make([]value, 0, 18), e.get(v.Operand(ir.Resource)), e.get(v.Operand(ir.Sampler)))
	return e.pad(args, v.Group(ir.Coord), 4, e.Float)
}

func (e *emitter) sample(v *ir.Value) value {
	if !v.Type.IsFloat() && e.c.program.Model < 7 {
		e.errorf(diag.SampledIntegers, "before shader model 6.7, a texture of integers cannot be sampled")
	}
	args := e.offsets(e.sampled(v), v, v.Group(ir.Offset), 3)
	variant := func(plain, comparing format.Opcode) format.Opcode {
		if reference := v.Operand(ir.Compare); reference != nil {
			args = append(args, e.get(reference))
			return comparing
		}
		return plain
	}
	var op format.Opcode
	switch lod := v.Operand(ir.Lod); {
	case lod != nil && lod.Is(0) && v.Operand(ir.Compare) != nil:
		op = variant(format.SampleLevel, format.SampleCmpLevelZero)
		return e.op(op, e.typeOf(v.Type), args...)
	case lod != nil:
		op = variant(format.SampleLevel, format.SampleCmpLevel)
		return e.op(op, e.typeOf(v.Type), append(args, e.get(lod))...)
	case v.Operand(ir.Bias) != nil:
		op = variant(format.SampleBias, format.SampleCmpBias)
		args = append(args, e.bias(v.Operand(ir.Bias)))
	case v.Operand(ir.GradX) != nil:
		op = variant(format.SampleGrad, format.SampleCmpGrad)
		args = e.pad(args, v.Group(ir.GradX), 3, e.Float)
		args = e.pad(args, v.Group(ir.GradY), 3, e.Float)
	default:
		op = variant(format.Sample, format.SampleCmp)
	}
	return e.op(op, e.typeOf(v.Type), e.pad(args, v.Group(ir.MinLod), 1, e.Float)...)
}

// bias clamps a constant as the hardware would, since the validator refuses one out of range.
func (e *emitter) bias(bias *ir.Value) value {
	const lowest, highest = -16, 15.99
	if !bias.IsConst() {
		return e.get(bias)
	}
	return e.Const(e.Float, uint64(math.Float32bits(float32(min(max(bias.Float(), lowest), highest)))))
}

// gather takes each component from a gather of its own where each has its own offset.
func (e *emitter) gather(v *ir.Value) {
	gatherAt := func(offset []*ir.Value) value {
		args := e.offsets(e.sampled(v), v, offset, 2)
		if v.Mode() == ir.RawChannel {
			return e.op(format.TextureGatherRaw, e.typeOf(v.Type), args...)
		}
		args = append(args, e.Int32(int(v.Mode())))
		if reference := v.Operand(ir.Compare); reference != nil {
			return e.op(format.TextureGatherCmp, e.typeOf(v.Type), append(args, e.get(reference))...)
		}
		return e.op(format.TextureGather, e.typeOf(v.Type), args...)
	}
	offsets := v.Group(ir.Offset)
	if len(offsets) <= 2 {
		e.setTexel(v, gatherAt(offsets))
		return
	}
	var results [maxComponents]value
	result := func(i int) value {
		if results[i] == nil {
			results[i] = gatherAt(offsets[2*i:][:2])
		}
		return results[i]
	}
	e.setLeaves(v, func(i int) value {
		if i != ir.StatusComponent {
			return e.ExtractValue(result(i), i)
		}
		all := e.isMapped(result(0))
		for other := 1; other < len(results); other++ {
			all = e.Binary(bitcode.And, all, e.isMapped(result(other)))
		}
		return e.Emit(bitcode.ZExt, e.I32, all)
	})
}

func (e *emitter) loadImage(v *ir.Value) value {
	t, args := e.typeOf(v.Type), []value{e.get(v.Args[0])}
	if objectOf(v).Dimension() == types.DimBuffer {
		return e.op(format.BufferLoad, t, e.pad(args, v.Group(ir.Coord), 2, e.I32)...)
	}
	level := v.Group(ir.Lod)
	if objectOf(v).IsMultisampled() {
		level = v.Group(ir.SampleIndex)
	}
	args = e.pad(args, level, 1, e.I32)
	args = e.pad(args, v.Group(ir.Coord), 3, e.I32)
	if offsets := v.Group(ir.Offset); len(offsets) > 0 {
		return e.op(format.TextureLoad, t, e.offsets(args, v, offsets, 3)...)
	}
	return e.op(format.TextureLoad, t, e.pad(args, nil, 3, e.I32)...)
}

// storeImage repeats the components up to four, since the shader does not know how many the format has.
func (e *emitter) storeImage(v *ir.Value) {
	op, coordinates := format.TextureStore, 3
	if objectOf(v).Dimension() == types.DimBuffer {
		op, coordinates = format.BufferStore, 2
	}
	args := e.pad([]value{e.get(v.Args[0])}, v.Group(ir.Coord), coordinates, e.I32)
	data := e.getAll(v.Group(ir.Data))
	for i := range maxComponents {
		args = append(args, data[i%len(data)])
	}
	args = append(args, e.Int8(1<<maxComponents-1))
	if index := v.Operand(ir.SampleIndex); index != nil {
		op, args = format.TextureStoreSample, append(args, e.get(index))
	}
	e.op(op, data[0].Type, args...)
}

func (e *emitter) dimensions(v *ir.Value) value {
	handle, level := e.get(v.Args[0]), e.Undef(e.I32)
	switch {
	case v.Operand(ir.Lod) != nil:
		return e.op(format.GetDimensions, nil, handle, e.get(v.Operand(ir.Lod)))
	case v.Op == ir.OpImageSize && !objectOf(v).IsMultisampled():
		level = e.Int32(0)
	}
	return e.once(ir.OpImageSize, handle, func() value { return e.op(format.GetDimensions, nil, handle, level) })
}

var feedbackOperations = [builtin.Count]format.Opcode{
	builtin.MethodWriteSamplerFeedback:      format.WriteSamplerFeedback,
	builtin.MethodWriteSamplerFeedbackBias:  format.WriteSamplerFeedbackBias,
	builtin.MethodWriteSamplerFeedbackGrad:  format.WriteSamplerFeedbackGrad,
	builtin.MethodWriteSamplerFeedbackLevel: format.WriteSamplerFeedbackLevel,
}

// writeFeedback pads each argument after the three handles to the width that the operation has for it.
func (e *emitter) writeFeedback(v *ir.Value, call *ir.Call) {
	const handles, coordinates, gradient, number = 3, 4, 3, 1
	op, widths := feedbackOperations[call.ID], []int{coordinates, number}
	switch op {
	case format.WriteSamplerFeedbackBias:
		widths = []int{coordinates, number, number}
	case format.WriteSamplerFeedbackGrad:
		widths = []int{coordinates, gradient, gradient, number}
	}
	args, rest := e.getAll(v.Args[:handles]), v.Args[handles:]
	for i, width := range widths {
		given := 0 // of a clamp that is left out
		if handles+i < len(call.Params) {
			given = call.Params[handles+i].Type.Leaves()
		}
		args, rest = e.pad(args, rest[:given], width, e.Float), rest[given:]
	}
	if op == format.WriteSamplerFeedbackBias {
		args[handles+coordinates] = e.bias(v.Args[handles+call.Params[handles].Type.Leaves()])
	}
	e.op(op, nil, args...)
}
