package validate

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// find returns the first input or output that is a given system value, or nil.
func find(list []*ir.Var, s stage.SystemValue) *ir.Var {
	for _, variable := range list {
		if variable.Varying.System == s {
			return variable
		}
	}
	return nil
}

// checkPixel refuses the system values of a pixel shader that exclude one another.
func (v *validator) checkPixel() {
	inputs := v.entry.Inputs
	var depth *ir.Var
	for _, output := range v.entry.Outputs {
		if !output.Varying.System.IsDepth() {
			continue
		}
		if depth != nil {
			v.failAtEntry(diag.SystemValueRepeated, "a pixel shader can write only one kind of depth")
		}
		depth = output
	}
	if inner := find(inputs, stage.InnerCoverage); inner != nil && find(inputs, stage.Coverage) != nil && v.isDirect3D() {
		v.log.Errorf(inner.Pos, diag.CoverageConflict,
			"a pixel shader cannot have both SV_Coverage and SV_InnerCoverage as inputs")
	}
	if v.format != target.DXIL {
		return
	}
	v.checkBarycentrics()
	// The promise of SV_DepthLessEqual is about the depth at a covered point, which the pixel's centre need not be.
	position := find(inputs, stage.Position)
	isConservative := depth != nil && depth.Varying.System != stage.Depth
	isPerSample := slices.ContainsFunc(inputs, func(input *ir.Var) bool {
		return input.Varying.System == stage.SampleIndex || input.Varying.Interpolation.IsPerSample()
	})
	if isConservative && position != nil && position.Varying.Interpolation == stage.NoPerspective && !isPerSample {
		v.log.Errorf(position.Pos, diag.InvalidSignature,
			"'%s' must be declared centroid or sample, as the shader writes %v", position.Name, depth.Varying.System)
	}
}

func (v *validator) checkBarycentrics() {
	first := find(v.entry.Inputs, stage.Barycentrics)
	for _, input := range v.entry.Inputs {
		isSecond := input != first && input.Varying.System == stage.Barycentrics
		if isSecond && input.Varying.Interpolation.HasPerspective() == first.Varying.Interpolation.HasPerspective() {
			v.log.Errorf(input.Pos, diag.InvalidSignature, "of two SV_Barycentrics, exactly one must be noperspective")
		}
	}
}
