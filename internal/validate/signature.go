package validate

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// checkVaryings checks each input or output by itself, and against those before it.
func (v *validator) checkVaryings(f *ir.Function, list []*ir.Var) {
	_, emitting := f.StreamsInUse()
	var distances [stage.MaxStreams + 1]int // the last stands for all streams that are too many
	for i, variable := range list {
		varying := variable.Varying
		// FXC passes over a stream that gets no vertex, and a parameter of a patch-constant function that is not read.
		isSilent := varying.Point == stage.GeometryOut && emitting>>variable.Stream&1 == 0
		isUnread := varying.Point == stage.PatchIn && varying.Interpretation == stage.Invalid && !reads(f, variable)
		if v.format == target.DXBC && (isSilent || isUnread) || !varying.Check(v.options, v.log) {
			continue
		}
		if !v.isDirect3D() {
			v.checkVulkanVarying(variable, list[:i])
			continue
		}
		if varying.Rows() > stage.MaxRegisters {
			v.log.Errorf(variable.Pos, diag.TooManyPorts, "'%s' needs %d %s registers, but %v has at most %d",
				variable.Name, varying.Rows(), varying.Direction(), v.options.Profile, stage.MaxRegisters)
			return
		}
		if v.repeats(variable, list[:i]) || varying.Interpretation != stage.Distance {
			continue
		}
		count := &distances[min(variable.Stream, stage.MaxStreams)]
		*count += varying.Shape.Leaves()
		if *count > stage.MaxDistances {
			v.log.Errorf(variable.Pos, diag.InvalidSignature,
				"there are %d clip and cull distances, but at most %d can be used", *count, stage.MaxDistances)
			return
		}
	}
}

func reads(f *ir.Function, variable *ir.Var) bool {
	return f.Body.Any(func(v *ir.Value) bool { return v.Op == ir.OpLoad && v.Args[0].Place.Var == variable })
}

// repeats reports whether an earlier varying has the same semantic, and gives an error where that is wrong.
func (v *validator) repeats(variable *ir.Var, earlier []*ir.Var) bool {
	own := variable.Varying
	for _, other := range earlier {
		first := other.Varying
		if other.Stream != variable.Stream || other.PerVertex != variable.PerVertex || !own.Overlaps(first) {
			continue
		}
		name, index := own.Name, max(own.Index, first.Index)
		isSameShape := first.Index == own.Index && first.Rows() == own.Rows() && first.Columns() == own.Columns() &&
			first.Scalar().IsFloat() == own.Scalar().IsFloat()
		switch {
		case own.IsOutput() && own.Interpretation == stage.Arbitrary && v.format == target.DXBC:
			v.log.Warnf(variable.Pos, diag.OutputRepeated, "the output semantic '%s%d' is used twice", name, index)
		case own.IsOutput():
			v.log.Errorf(variable.Pos, diag.SystemValueRepeated, "the output '%s%d' is written twice", name, index)
		case v.options.Profile.AtLeast(6, 0) && own.Interpretation != stage.NotInSignature:
			v.log.Errorf(variable.Pos, diag.InputRepeated, "the input semantic '%s%d' is used twice", name, index)
		case !isSameShape && v.format == target.DXBC:
			v.log.Errorf(variable.Pos, diag.InputRepeated,
				"the input semantic '%s%d' is used with two different types", name, index)
		}
		return true
	}
	return false
}

// checkVulkanVarying checks the attributes that Vulkan adds. As locations tell its varyings apart,
// a semantic may overlap another, but must not be the very same.
func (v *validator) checkVulkanVarying(variable *ir.Var, earlier []*ir.Var) {
	own := variable.Varying
	if a := variable.Attribute("vk::index"); a != nil {
		location := variable.Attribute("vk::location")
		switch {
		case own.Point != stage.PixelOut:
			v.log.Errorf(a.Pos, diag.InvalidSemantic, "only an output of a pixel shader can have [[vk::index]]")
		case location == nil || location.Args[0].Value.Int() != 0 || a.Args[0].Value.Int() > 1:
			v.log.Errorf(a.Pos, diag.InvalidSemantic,
				"the two sources of blending have the location 0, and the indexes 0 and 1")
		}
	}
	hasLocation := variable.Attribute("vk::location") != nil
	if own.Interpretation != stage.Arbitrary || !v.options.Profile.AtLeast(6, 0) || hasLocation {
		return
	}
	for _, other := range earlier {
		if other.Stream == variable.Stream && other.Varying.Point == own.Point && other.Varying.Index == own.Index &&
			other.WrittenIndex == variable.WrittenIndex && own.Overlaps(other.Varying) && own.Repeats == nil {
			v.log.Errorf(variable.Pos, diag.InputRepeated,
				"the %s semantic '%s%d' is used twice", own.Direction(), own.Name, own.Index)
			return
		}
	}
}
