package validate

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// checkStage checks the attributes against the signatures.
func (v *validator) checkStage() {
	switch v.entry.Stage {
	case target.Geometry:
		v.checkGeometry()
	case target.Pixel:
		v.checkPixel()
	case target.Hull:
		v.checkPassThrough()
		v.checkControlPoints()
		v.checkTessFactors(v.entry.Patch.Outputs)
	case target.Domain:
		v.checkTessFactors(v.entry.Inputs)
	}
	if v.entry.ControlPoints > stage.MaxControlPoints {
		v.failAtEntry(diag.InvalidSignature, "a patch has at most %d control points", stage.MaxControlPoints)
	}
}

func (v *validator) checkGeometry() {
	entry, profile := v.entry, v.options.Profile
	used, emitting := entry.StreamsInUse()
	if v.format == target.DXIL { // which declares every stream
		used = 1<<len(entry.Streams) - 1
		emitting = used
	}
	hasStrips := false
	for i, stream := range entry.Streams {
		hasStrips = hasStrips || used>>i&1 != 0 && stream != types.PointStream
	}
	switch needed := bits.Len64(used); {
	case entry.ControlPoints > 0 && profile.Major < 5:
		v.failAtEntry(diag.PatchNeedsModel5, "a geometry shader of %v cannot read a patch", profile)
	case stage.PrimitiveVertices(entry.Primitive) == 0 && entry.ControlPoints == 0 && v.format == target.DXBC:
		v.failAtEntry(diag.InvalidSignature,
			"the geometry shader '%s' needs an input with a primitive type, such as triangle", entry.Name)
	case !v.isDirect3D():
		return
	case needed > stage.MaxStreams, needed > 1 && profile.Major < 5:
		v.failAtEntry(diag.InvalidSignature, "%v cannot have %d output streams", profile, needed)
	case hasStrips && bits.OnesCount64(used) > 1:
		v.failAtEntry(diag.InvalidSignature, "a geometry shader with several streams can only have PointStreams")
	}
	for stream := range entry.Streams {
		scalars := 0
		for _, output := range entry.Outputs {
			if output.Stream == stream && emitting>>stream&1 != 0 {
				scalars += output.Type.Leaves()
			}
		}
		if total := scalars * entry.Settings.MaxVertices; total > stage.MaxEmittedScalars {
			v.failAtEntry(diag.InvalidProgram,
				"%d vertices of %d components make %d, but a geometry shader can emit at most %d",
				entry.Settings.MaxVertices, scalars, total, stage.MaxEmittedScalars)
		}
	}
}

// checkPassThrough checks a hull shader without outputs, for which DXBC passes the input patch on.
func (v *validator) checkPassThrough() {
	entry := v.entry
	if len(entry.Outputs) > 0 || v.format != target.DXBC {
		return
	}
	switch points := entry.Settings.OutputControlPoints; {
	case entry.ControlPoints == 0:
		v.failAtEntry(diag.PassThroughPatch, "'%s' returns nothing, so it needs an InputPatch to pass on", entry.Name)
	case points > 0 && points != entry.ControlPoints:
		v.failAtEntry(diag.PassThroughPatch,
			"'%s' returns nothing, so it needs an InputPatch of %d control points to pass on", entry.Name, points)
	case entry.Body.Any(func(v *ir.Value) bool { return v.Op.HasEffect() }):
		v.failAtEntry(diag.PassThroughPatch,
			"'%s' returns nothing, so it does not run and cannot write to resources", entry.Name)
	}
}

// checkTessFactors counts the factors among the patch constants. A domain shader may leave them out.
func (v *validator) checkTessFactors(patchConstants []*ir.Var) {
	if !v.isDirect3D() {
		return
	}
	for _, system := range [...]stage.SystemValue{stage.TessFactor, stage.InsideTessFactor} {
		var indexes uint64
		pos := v.entry.Pos
		for _, variable := range patchConstants {
			if varying := variable.Varying; varying.System == system {
				indexes |= (1<<varying.Rows() - 1) << min(varying.Index, stage.MaxRegisters)
				pos = variable.Pos
			}
		}
		want := v.entry.Settings.Domain.Factors(system)
		if indexes != 1<<want-1 && (indexes != 0 || v.entry.Stage == target.Hull) {
			v.log.Errorf(pos, diag.InvalidSignature,
				"this domain has %d values of %v, not %d", want, system, bits.OnesCount64(indexes))
		}
	}
}

// checkControlPoints checks what a hull shader of DXIL writes.
func (v *validator) checkControlPoints() {
	// That is all 32 control points but one, whose room goes to the patch constants.
	const mostScalars = 31 * 4 * stage.MaxRegisters
	if v.format != target.DXIL {
		return
	}
	scalars := 0
	for _, output := range v.entry.Outputs {
		scalars += output.Type.Leaves() * v.entry.Settings.OutputControlPoints
	}
	if scalars > mostScalars {
		v.failAtEntry(diag.InvalidProgram,
			"the control points have %d components, but can have %d", scalars, mostScalars)
	}
}
