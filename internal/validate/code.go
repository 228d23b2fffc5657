package validate

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// checkCode checks each operation of a function of model 6 against the stage and the model.
func (v *validator) checkCode(f *ir.Function) {
	f.Body.Walk(func(x *ir.Value) {
		switch x.Op {
		case ir.OpDiscard:
			v.requireStage(x, "discard", target.Pixel)
		case ir.OpSample, ir.OpImageLoad:
			v.checkOffset(x)
		}
		if v.format == target.DXIL {
			v.checkForDXIL(x)
		}
	})
}

// requireStage reports an operation outside the given stages. An exported function may be called from any.
func (v *validator) requireStage(x *ir.Value, what string, stages ...target.Stage) {
	if s := v.entry.Stage; s != target.Library && !slices.Contains(stages, s) {
		v.log.Errorf(x.Pos, diag.CannotMap, "%s cannot be used in a %v shader", what, s)
	}
}

func (v *validator) requireModel(x *ir.Value, what string, minor uint8) {
	if !v.options.Profile.AtLeast(6, minor) {
		v.log.Errorf(x.Pos, diag.NeedsModel,
			"%s needs shader model 6_%d, and the profile is %v", what, minor, v.options.Profile)
	}
}

// checkOffset allows only a gather to have an offset that is computed.
func (v *validator) checkOffset(x *ir.Value) {
	isComputed := func(offset *ir.Value) bool { return !offset.IsConst() && offset.Op != ir.OpUndef }
	if slices.ContainsFunc(x.Group(ir.Offset), isComputed) {
		v.requireModel(x, "a texel offset that is not known at compile time", 7)
	}
}

func (v *validator) checkForDXIL(x *ir.Value) {
	switch x.Op {
	case ir.OpSample, ir.OpGather, ir.OpQueryLod:
		v.checkSample(x)
	case ir.OpImageStore, ir.OpRawStore:
		v.checkStoredData(x, x.Group(ir.Data))
	case ir.OpStore:
		if variable := x.Args[0].Place.Var; variable == nil || variable.Storage == ir.Uniform {
			v.checkStoredData(x, x.Args[1:])
		}
	case ir.OpExtract:
		v.checkDomainLocation(x)
	case ir.OpEvaluate:
		v.checkEvaluation(x)
	case ir.OpBarrier:
		if ir.Barrier(x.Aux) != ir.DeviceMemory {
			v.requireStage(x, "a barrier for a thread group", groupStages[:]...)
		}
	case ir.OpIntrinsic:
		v.checkIntrinsic(x, &v.module.Calls[x.Aux])
	}
	if x.NeedsGradient() && v.entry.Stage != target.Pixel && v.entry.Stage != target.Library {
		v.checkQuads(x)
	}
}

// groupStages are the stages that have thread groups.
var groupStages = [...]target.Stage{target.Compute, target.Mesh, target.Amplification, target.Node}

func (v *validator) checkSample(x *ir.Value) {
	texture, sampler := x.Args[0].Place.Type, x.Operand(ir.Sampler)
	switch {
	case texture.Object.IsSampler():
		v.log.Errorf(x.Pos, diag.NotSupported,
			"DXIL has no functions such as tex2D; declare a Texture2D beside the sampler, and call its method Sample")
	case x.Op == ir.OpQueryLod && sampler != nil && sampler.Place.Type.Object == types.SamplerComparison:
		v.requireModel(x, "a level of detail from a comparison sampler", 8)
	case x.Op == ir.OpSample && !x.Type.IsFloat():
		v.requireModel(x, "sampling a texture of integers", 7)
	}
}

func (v *validator) checkStoredData(x *ir.Value, data []*ir.Value) {
	if slices.ContainsFunc(data, func(leaf *ir.Value) bool { return leaf.Op == ir.OpUndef }) {
		v.log.Errorf(x.Pos, diag.Uninitialized,
			"this stores a value that was never set, or only in part, to a resource")
	}
}

func (v *validator) checkDomainLocation(x *ir.Value) {
	const z = 2
	if v.entry.Settings.Domain != stage.Quad || x.Aux != z || x.Args[0].Op != ir.OpLoad {
		return
	}
	input := x.Args[0].Args[0].Place.Var
	if input != nil && input.Varying != nil && input.Varying.System == stage.DomainLocation {
		v.log.Errorf(input.Pos, diag.SystemValueType, "'%s' has two components in a quad, but a third is read", input.Name)
	}
}

func (v *validator) checkEvaluation(x *ir.Value) {
	input := x.Args[0].Place.Var
	isInterpolated := input.Varying.Interpretation.IsPacked() || input.Varying.System == stage.Barycentrics
	switch {
	case input.Varying.System == stage.Position || !isInterpolated:
		v.log.Errorf(x.Pos, diag.InvalidSemantic, "'%s' cannot be evaluated at another place", input.Semantic)
	case input.Varying.Interpolation == stage.Constant:
		v.log.Errorf(x.Pos, diag.InvalidSemantic, "'%s' is not interpolated, so it cannot be evaluated", input.Name)
	}
}

func (v *validator) checkIntrinsic(x *ir.Value, call *ir.Call) {
	switch call.ID {
	case builtin.Abort:
		v.log.Errorf(x.Pos, diag.NotSupported, "DXIL has no abort")
	case builtin.QuadReadLaneAt, builtin.QuadReadAcrossX, builtin.QuadReadAcrossY, builtin.QuadReadAcrossDiagonal,
		builtin.QuadAny, builtin.QuadAll:
		v.requireStage(x, call.ID.String(), append(groupStages[:], target.Pixel)...)
	case builtin.GetAttributeAtVertex:
		v.checkAttributeAtVertex(x)
	}
}

func (v *validator) checkAttributeAtVertex(x *ir.Value) {
	for _, leaf := range x.Args[:len(x.Args)-1] {
		if leaf.Op != ir.OpExtract || leaf.Args[0].Op != ir.OpLoad {
			continue // the back end reports what is no input at all
		}
		input := leaf.Args[0].Args[0].Place.Var
		if input != nil && input.Varying != nil && input.Varying.Interpolation != stage.Constant {
			v.log.Errorf(x.Pos, diag.InvalidSemantic,
				"GetAttributeAtVertex needs '%s' to be nointerpolation", input.Name)
		}
	}
}

// checkQuads checks a derivative outside a pixel shader, where four threads of a group stand in for a quad.
func (v *validator) checkQuads(x *ir.Value) {
	settings := &v.entry.Settings
	width, height := settings.Threads[0], settings.Threads[1]
	inRows := height == 1 && settings.Threads[2] == 1 && width%4 == 0
	inSquares := width%2 == 0 && height%2 == 0
	switch {
	case !slices.Contains(groupStages[:], v.entry.Stage):
		v.requireStage(x, "a derivative")
	case settings.Node != nil && settings.Node.Launch != stage.Broadcasting:
		v.log.Errorf(x.Pos, diag.CannotMap,
			"this needs derivatives, which only a node with the launch \"broadcasting\" has")
	case !inRows && !inSquares:
		v.log.Errorf(x.Pos, diag.CannotMap,
			"this needs derivatives, so numthreads must be a multiple of 4 in x alone, or be even in both x and y")
	}
}
