package stage

import (
	"strings"

	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A Varying is an input or output with one semantic, as the pipeline sees it.
type Varying struct {
	// Declaration is the innermost one, with the modifiers of all that enclose it.
	// Its Semantic is the written one, without the index.
	Declaration *types.Field
	// Shape is a numeric type or an array of one: that of one vertex, where there are several.
	Shape types.Type
	Point Point
	// Pos is that of the declaration that has the semantic, which may enclose this one.
	Pos source.Pos

	// Name and Index are the semantic of the first row. A name of Direct3D 9 has been replaced by today's.
	Name  string
	Index int
	// System is NoSystemValue where the interpretation is Arbitrary, whatever the name.
	System         SystemValue
	Interpretation Interpretation
	Interpolation  Interpolation
	// HasOldName says that the source calls the system value what Direct3D 9 does.
	HasOldName bool

	// Repeats is set in the later elements of an array of structs: it is the same field in the first.
	Repeats *Varying
}

// Interpolation is the way from three vertices to the value at a pixel. The numbers are those of DXBC and DXIL.
type Interpolation uint8

// The modes. Values that never meet the rasteriser have NoInterpolation.
const (
	NoInterpolation Interpolation = iota
	Constant
	Linear
	LinearCentroid
	NoPerspective
	NoPerspectiveCentroid
	LinearSample
	NoPerspectiveSample
)

// IsPerSample reports whether such an input makes a pixel shader run for each sample.
func (i Interpolation) IsPerSample() bool { return i == LinearSample || i == NoPerspectiveSample }

// HasPerspective reports whether the mode corrects for perspective.
func (i Interpolation) HasPerspective() bool {
	return i == Linear || i == LinearCentroid || i == LinearSample
}

// Interpret returns what a declaration with a semantic means at a signature point.
// It reports nothing: a semantic that cannot stand there gets the interpretation Invalid.
func Interpret(declaration *types.Field, shape types.Type, index int, at Point, options *target.Options) Varying {
	v := Varying{
		Declaration: declaration, Shape: shape, Point: at, Pos: declaration.Pos,
		Name: declaration.Semantic, Index: index,
	}
	modifiers := declaration.Modifiers
	hasOldNames := options.Compatible || options.Profile.IsD3D9()
	if hasOldNames || options.Dialect != target.DXC {
		modifiers |= v.cutCentroid()
	}
	if hasOldNames {
		if s := fromDirect3D9(v.Name, v.Index, at); s != NoSystemValue {
			v.Name, v.HasOldName = s.String(), true
		}
	}
	switch {
	case options.Vulkan != nil && isExtension(declaration):
		v.Interpretation = Extension
	case hasSystemPrefix(v.Name):
		v.interpretSystemValue(options)
	case at.In(openToAll):
		v.Interpretation = Arbitrary
	}
	if options.Format() == target.DXIL && declaration.Type.Innermost().Norm != types.NoNorm {
		modifiers |= types.NoInterpolation // DXC does not count snorm and unorm among the floats
	}
	v.Interpolation = v.chooseInterpolation(modifiers)
	return v
}

func hasSystemPrefix(name string) bool { return len(name) >= 3 && strings.EqualFold(name[:3], "SV_") }

func isExtension(declaration *types.Field) bool {
	if declaration.Binding == nil {
		return false
	}
	for _, a := range declaration.Attributes {
		if a.Name == "vk::builtin" || strings.HasPrefix(a.Name, "vk::ext_") {
			return true
		}
	}
	return false
}

// cutCentroid removes the suffix of Direct3D 9 from a name such as TEXCOORD1_centroid, and returns
// the modifier that it stands for. FXC heeds it only where the value is interpolated.
func (v *Varying) cutCentroid() types.Modifiers {
	const suffix = "_centroid"
	stem := len(v.Name) - len(suffix)
	if stem <= 0 || !strings.EqualFold(v.Name[stem:], suffix) {
		return 0
	}
	name, index := types.SplitSemantic(v.Name[:stem])
	v.Name = name
	v.Index += index
	if v.Point != PixelIn {
		return 0
	}
	return types.Centroid
}

func (v *Varying) interpretSystemValue(options *target.Options) {
	v.System = LookUp(v.Name)
	u := v.System.useAt(v.Point)
	if options.Vulkan == nil && max(Model(options.Profile), 40) < u.model {
		return
	}
	v.Interpretation = u.as
	isDXBC := !options.Profile.AtLeast(6, 0)
	switch {
	case u.as == Arbitrary, u.as == Relayed && !isDXBC:
		v.System, v.Interpretation = NoSystemValue, Arbitrary
	case isDXBC && (v.Point == VertexIn && u.as == Interpreted || v.System == SampleIndex && u.as == Shadow):
		v.Interpretation = Generated // DXBC gives these a register, and declares that the pipeline fills it
	}
}

// Model returns the shader model as a number, such as 41 for 4.1.
func Model(p target.Profile) int { return 10*int(p.Major) + int(p.Minor) }

func (v *Varying) chooseInterpolation(m types.Modifiers) Interpolation {
	scalar := v.Scalar()
	isWhole := !scalar.IsFloat() || scalar == types.Double || v.System.IsInteger()
	isFlat := m.Has(types.NoPerspective) || v.System == Position
	switch {
	case !v.Point.In(interpolated):
		return NoInterpolation
	case m.Has(types.NoInterpolation) || isWhole || v.Point == MeshPrimitiveOut:
		return Constant
	case isFlat && m.Has(types.Sample):
		return NoPerspectiveSample
	case isFlat && m.Has(types.Centroid):
		return NoPerspectiveCentroid
	case isFlat:
		return NoPerspective
	case m.Has(types.Sample):
		return LinearSample
	case m.Has(types.Centroid):
		return LinearCentroid
	}
	return Linear
}

// Scalar returns the type of the components.
func (v *Varying) Scalar() types.Scalar { return v.Shape.Innermost().Scalar }

// Rows returns the number of registers, and so of semantic indexes, that v takes.
func (v *Varying) Rows() int { return Rows(v.Shape) }

// Columns returns the number of components in each row.
func (v *Varying) Columns() int {
	_, length := layout.Vectors(v.Shape.Innermost())
	return length
}

// IsOutput reports whether v leaves the shader.
func (v *Varying) IsOutput() bool { return v.Point.In(Outputs) }

// IsSignedFace reports whether v is Direct3D 9's VFACE, which is 1 or -1 unless it is a bool.
func (v *Varying) IsSignedFace() bool { return v.System == IsFrontFace && v.HasOldName }

// Overlaps reports whether two varyings have a semantic and index in common.
func (v *Varying) Overlaps(w *Varying) bool {
	return len(v.Name) == len(w.Name) && strings.EqualFold(v.Name, w.Name) &&
		v.Index < w.Index+w.Rows() && w.Index < v.Index+v.Rows()
}

// Rows returns the number of registers that a type takes in a signature.
func Rows(t types.Type) int { return layout.Direct3D9.Size(t) / layout.RegisterSize }
