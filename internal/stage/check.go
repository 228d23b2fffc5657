package stage

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/spell"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// Check reports a varying whose semantic cannot stand where it does, or does not suit its type.
// It returns whether all is well.
func (v *Varying) Check(options *target.Options, log *diag.Log) bool {
	if v.Interpretation == Invalid {
		v.reportMisplaced(options, log)
		return false
	}
	code, problem := v.typeProblem(options)
	if problem == "" && options.Vulkan == nil {
		code, problem = v.direct3DProblem(options.Profile)
	}
	if problem != "" {
		log.Errorf(v.Pos, code, "'%s' %s", v.Declaration.Semantic, problem)
	}
	return problem == ""
}

// Direction returns "input" or "output", for messages.
func (v *Varying) Direction() string {
	if v.IsOutput() || v.Point == 0 {
		return "output"
	}
	return "input"
}

func (v *Varying) reportMisplaced(options *target.Options, log *diag.Log) {
	advice := ""
	if s := fromDirect3D9(v.Name, v.Index, v.Point); s != NoSystemValue {
		advice = "; write " + s.String() + ", or pass -Gec to keep the names of Direct3D 9"
	} else if model := v.System.useAt(v.Point).model; model != 0 {
		advice = "; it needs shader model " + string([]byte{'0' + byte(model/10), '.', '0' + byte(model%10)})
	} else if v.System == NoSystemValue && hasSystemPrefix(v.Name) {
		advice = suggestSystemValue(v.Name)
	}
	log.Errorf(v.Pos, diag.InvalidSemantic,
		"'%s' is not an %s semantic of %v%s", v.Declaration.Semantic, v.Direction(), options.Profile, advice)
}

func suggestSystemValue(name string) string {
	names := func(yield func(string) bool) {
		for _, d := range definitions[1:] {
			if !yield(d.name) {
				return
			}
		}
	}
	if closest := spell.Nearest(name, names); closest != "" {
		return "; did you mean '" + closest + "'?"
	}
	return ""
}

// typeProblem says what is wrong with the type of a system value on any target.
func (v *Varying) typeProblem(options *target.Options) (diag.Code, string) {
	d, isFloat := &definitions[v.System], v.Scalar().IsFloat()
	isVertexPosition := v.System == Position && v.Point == VertexOut
	// SPIR-V converts between the type of a built-in variable and that of the source.
	mayConvert := options.Vulkan != nil && !v.Point.In(threadGroups)
	switch {
	case v.Interpretation == Distance && !isFloat:
		return diag.SystemValueType, "must have a floating-point type"
	case isVertexPosition && options.Profile.AtLeast(6, 0) && (v.Columns() != 4 || v.Rows() != 1):
		return diag.InvalidSignature, "must have four components"
	case isVertexPosition && options.Vulkan != nil && v.Scalar().Bytes() != 4:
		return diag.SystemValueType, "must have components of 32 bits"
	case mayConvert:
	case v.System == IsFrontFace && isFloat && !v.IsSignedFace():
		return diag.InvalidSignature, "must be a bool or a uint"
	case v.System == Position && v.Columns() != 4:
		return diag.InvalidSignature, "must have four components"
	case d.numbers == integers && isFloat && !v.IsSignedFace():
		return diag.SystemValueType, "must have an integer type"
	case d.numbers == floats && !isFloat:
		return diag.SystemValueType, "must have a floating-point type"
	}
	isTooWide := d.width > 0 && (v.Columns() > d.width || v.Rows() > 1) || v.Interpretation == Factor && v.Columns() > 1
	if isTooWide && !mayConvert {
		return diag.SystemValueType, "has too many components"
	}
	return 0, ""
}

// direct3DProblem says what else DXBC and DXIL refuse in a varying.
func (v *Varying) direct3DProblem(profile target.Profile) (diag.Code, string) {
	isDXIL, scalar := profile.AtLeast(6, 0), v.Scalar()
	modifiers := v.Declaration.Modifiers
	const longestName = 64
	isInterpolated := modifiers.Has(types.Interpolation&^types.NoInterpolation) && !modifiers.Has(types.NoInterpolation)
	switch {
	case isDXIL && v.Interpretation == NotInSignature:
		if v.Index > 0 {
			return diag.InvalidSemantic, "has an index beyond the last one that exists"
		}
	case scalar == types.Double:
		return diag.DoublePort, "cannot be a double; pass it as two uints with asuint and asdouble"
	case scalar.Bytes() > 4:
		return diag.DoublePort, "cannot have 64 bits; pass it as two uints"
	case v.Index+v.Rows()-1 > v.lastIndex(isDXIL):
		return diag.InvalidSemantic, "has an index beyond the last one that exists"
	case v.Point == PixelIn && v.System == Position && v.Interpolation == Constant:
		return diag.ConstantPosition, "cannot be nointerpolation"
	case v.Point == PixelIn && modifiers.Has(types.Sample) && Model(profile) < 41:
		return diag.CannotMap, "is interpolated by sample, which needs shader model 4.1"
	case !isDXIL:
	case v.System.IsInteger() && !scalar.IsUnsigned() && v.System != IsFrontFace && v.System != CullPrimitive:
		return diag.SystemValueType, "must be a uint"
	case len(v.Name) > longestName:
		return diag.InvalidSemantic, "is longer than the 64 letters that a semantic can have"
	case v.Point == MeshPrimitiveOut && isInterpolated:
		return diag.InvalidSignature, "belongs to a whole primitive, so it cannot be interpolated"
	case v.Point == PixelIn && !scalar.IsFloat() && isInterpolated && v.System == NoSystemValue:
		return diag.InvalidSignature, "is an integer, so it cannot be interpolated"
	case v.System == Target && v.Shape.Innermost().Kind == types.MatrixKind && Rows(v.Shape.Innermost()) > 1:
		return diag.SystemValueType, "cannot be a matrix"
	case v.System == Barycentrics && v.Columns() != 3:
		return diag.SystemValueType, "must have three components"
	case v.System == Barycentrics && v.Interpolation == Constant:
		return diag.ConstantPosition, "cannot be nointerpolation"
	}
	return 0, ""
}

// lastIndex returns the highest index that a semantic can have.
func (v *Varying) lastIndex(isDXIL bool) int {
	const unlimited = 1 << 30
	switch {
	case v.System == Target:
		return MaxRenderTargets - 1
	case v.System == Barycentrics, v.Interpretation == Distance && !isDXIL:
		return 1
	case v.System.Width() > 0:
		return 0
	}
	return unlimited
}
