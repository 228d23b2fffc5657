package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// isImage reports whether t is a texture or a typed buffer.
func isImage(t types.Type) bool {
	d := t.Object.Dimension()
	return d != types.NoDimension && d != types.DimStructured && d != types.DimRaw && !t.Object.IsSampler()
}

// texture lowers the methods of textures and typed buffers.
func (c invocation) texture() ([]*ir.Value, bool) {
	if c.e.Args[0].Type().Combined && c.e.ID.Sampler() != types.NoObject {
		c.args = slices.Insert(c.args, 1, nil)
	}
	switch c.e.ID {
	case builtin.MethodSample:
		return c.sample(ir.OpSample, 0), true
	case builtin.MethodSampleBias:
		return c.sample(ir.OpSample, 0, ir.Bias), true
	case builtin.MethodSampleLevel:
		return c.sample(ir.OpSample, 0, ir.Lod), true
	case builtin.MethodSampleGrad:
		return c.sample(ir.OpSample, 0, ir.GradX, ir.GradY), true
	case builtin.MethodSampleCmp:
		return c.sample(ir.OpSample, 0, ir.Compare), true
	case builtin.MethodSampleCmpBias:
		return c.sample(ir.OpSample, 0, ir.Compare, ir.Bias), true
	case builtin.MethodSampleCmpGrad:
		return c.sample(ir.OpSample, 0, ir.Compare, ir.GradX, ir.GradY), true
	case builtin.MethodSampleCmpLevelZero:
		c.args = slices.Insert(c.args, 4, c.one(c.Int(ir.F32, 0)))
		fallthrough
	case builtin.MethodSampleCmpLevel:
		return c.sample(ir.OpSample, 0, ir.Compare, ir.Lod), true
	case builtin.MethodGather, builtin.MethodGatherRed, builtin.MethodGatherGreen,
		builtin.MethodGatherBlue, builtin.MethodGatherAlpha:
		return c.sample(ir.OpGather, gatherChannel(c.e.ID)), true
	case builtin.MethodGatherCmp, builtin.MethodGatherCmpRed, builtin.MethodGatherCmpGreen,
		builtin.MethodGatherCmpBlue, builtin.MethodGatherCmpAlpha:
		return c.sample(ir.OpGather, gatherChannel(c.e.ID), ir.Compare), true
	case builtin.MethodGatherRaw:
		if t := c.e.Args[0].Type().Elem(); c.options.Vulkan != nil || t.Leaves() != 1 || !t.Scalar.IsUnsigned() {
			c.fail(c.Pos, diag.NotSupported, "GatherRaw needs Direct3D, and a texture of one unsigned integer")
		}
		return c.sample(ir.OpGather, ir.RawChannel), true
	case builtin.MethodCalculateLevelOfDetail:
		return c.sample(ir.OpQueryLod, 0), true
	case builtin.MethodCalculateLevelOfDetailUnclamped:
		return c.one(c.Extract(c.sample(ir.OpQueryLod, 0)[0].Args[0], 1)), true
	case builtin.MethodLoad:
		return c.loadImage(), true
	case builtin.MethodGetSamplePosition:
		return c.samplePosition(c.args[0], c.args[1]), true
	case builtin.MethodGetDimensions:
		c.imageDimensions()
		return nil, true
	}
	return nil, false
}

func gatherChannel(id builtin.ID) ir.Mode {
	switch id {
	case builtin.MethodGatherGreen, builtin.MethodGatherCmpGreen:
		return 1
	case builtin.MethodGatherBlue, builtin.MethodGatherCmpBlue:
		return 2
	case builtin.MethodGatherAlpha, builtin.MethodGatherCmpAlpha:
		return 3
	}
	return 0
}

// sample lowers a method whose arguments are a sampler, coordinates, the given groups, and then optional ones.
func (c invocation) sample(op ir.Op, mode ir.Mode, groups ...ir.Group) []*ir.Value {
	a := ir.Access{Mode: mode}
	for i, g := range append([]ir.Group{ir.Resource, ir.Sampler, ir.Coord}, groups...) {
		a.Set(g, c.args[i]...)
	}
	c.optionalArguments(op, &a, c.args[3+len(groups):])
	return c.texelResult(op, &a)
}

func (c invocation) optionalArguments(op ir.Op, a *ir.Access, rest [][]*ir.Value) {
	var offsets []*ir.Value
	for _, arg := range rest {
		switch {
		case arg == nil:
		case arg[0].Type.IsInt():
			offsets = append(offsets, arg...)
		case !arg[0].Is(0):
			a.Set(ir.MinLod, arg...)
		}
	}
	if slices.ContainsFunc(offsets, func(v *ir.Value) bool { return !v.Is(0) }) {
		a.Set(ir.Offset, offsets...)
	}
	if op == ir.OpGather && c.options.Profile.AtLeast(5, 0) {
		return
	}
	for _, v := range offsets {
		switch {
		case !v.IsConst() && (c.needConstant(v) || c.rules.VariableOffsets):
		case !v.IsConst():
			c.fail(c.Pos, diag.OffsetNotLiteral, "a texel offset must be known at compile time")
		case !c.can.WideOffsets && (v.Int() < -8 || v.Int() > 7):
			c.fail(c.Pos, diag.OffsetNotLiteral, "a texel offset must lie between -8 and 7, and this is %d", v.Int())
		}
	}
}

func (c invocation) texelResult(op ir.Op, a *ir.Access) []*ir.Value {
	tuple, leaves := c.accessTexel(op, a, c.e.Type())
	if len(c.outs) > 0 {
		c.setOut(0, c.Extract(tuple, ir.StatusComponent))
	}
	return leaves
}

// texelScalar is the type in which the hardware moves the components of t.
func texelScalar(t types.Type) types.Scalar {
	var room [16]types.Scalar
	if s := t.AppendScalars(room[:0])[0]; s != types.Bool {
		return s
	}
	return types.Uint
}

func (l *lowerer) accessTexel(op ir.Op, a *ir.Access, t types.Type) (tuple *ir.Value, leaves []*ir.Value) {
	s := texelScalar(t)
	tuple = l.Access(op, ir.TypeOf(s), a)
	l.fetches++
	leaves = l.each(t.Leaves(), func(i int) *ir.Value { return l.Extract(tuple, i) })
	leaves = l.convert(leaves, types.Vector(s, len(leaves)), t)
	if t.Scalar == types.Bool && l.can.BoolWords {
		l.rememberWords(leaves, tuple)
	}
	return tuple, leaves
}

func (c invocation) loadImage() []*ir.Value {
	object := c.e.Args[0].Type().Object
	axes, rest := object.Coordinates(), c.args[2:]
	var a ir.Access
	a.Set(ir.Resource, c.args[0]...)
	a.Set(ir.Coord, c.args[1][:axes]...)
	switch {
	case object.IsMultisampled() && len(c.args[1]) > axes:
		a.Set(ir.SampleIndex, c.args[1][axes])
	case object.IsMultisampled():
		a.Set(ir.SampleIndex, rest[0]...)
		rest = rest[1:]
	default:
		a.Set(ir.Lod, c.args[1][axes:]...)
	}
	if index := a.Groups[ir.SampleIndex]; index != nil && !c.options.Profile.AtLeast(4, 1) && !index[0].IsConst() {
		c.needConstant(index[0])
	}
	c.optionalArguments(ir.OpImageLoad, &a, rest)
	return c.texelResult(ir.OpImageLoad, &a)
}

func (c invocation) samplePosition(resource, index []*ir.Value) []*ir.Value {
	var a ir.Access
	a.Set(ir.Resource, resource...)
	a.Set(ir.SampleIndex, index...)
	return c.texelResult(ir.OpSamplePosition, &a)
}

func (c invocation) imageDimensions() {
	object := c.e.Args[0].Type().Object
	var a ir.Access
	a.Set(ir.Resource, c.args[0]...)
	if object.Dimension() == types.DimBuffer {
		c.setOut(0, c.Access(ir.OpBufferSize, ir.I32, &a))
		return
	}
	extents := len(c.outs)
	level := c.args[1]
	switch {
	case object.IsMultisampled():
		extents--
		c.setOut(extents, c.Access(ir.OpSampleCount, ir.I32, &a))
	case level != nil:
		extents--
		a.Set(ir.Lod, level...)
	case !object.IsWritable():
		a.Set(ir.Lod, c.word(0))
	}
	size := c.Access(ir.OpImageSize, ir.I32, &a)
	for i := range extents {
		c.setOut(i, c.Extract(size, i))
	}
	if level != nil {
		c.setOut(extents, c.Extract(size, 3))
	}
}
