package spirv

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// This file lowers the reads of a pixel shader's input at another place: EvaluateAttribute* and GetAttributeAtVertex.

// evaluate gives a leaf of an OpEvaluate, with any offset in pixels. What is not interpolated is simply read.
func (l *varyingLowerer) evaluate(v *ir.Value, leaf int) *ir.Value {
	r, a := l.r, v.Access()
	if ref, ok := l.referenceOf(v.Operand(ir.Resource)); ok {
		if ref.isBuiltIn() || ref.vertex != nil || ref.Varying.Interpolation == stage.Constant {
			return l.read(ref, leaf)
		}
		var pointer *ir.Value
		pointer, leaf = l.locate(ref, leaf)
		a.Set(ir.Resource, pointer)
	}
	var pixels []*ir.Value
	for _, offset := range v.Group(ir.Offset) {
		// Only the low four bits count: sixteenths of a pixel, with a sign.
		spare := r.Int(ir.I32, 32-4)
		sixteenths := r.Binary(ir.OpSShr, r.Binary(ir.OpShl, offset, spare), spare)
		pixels = append(pixels, r.Mul(r.Emit(ir.OpSToF, ir.F32, sixteenths), r.Float(ir.F32, 1.0/16)))
	}
	a.Set(ir.Offset, pixels...)
	return r.Extract(r.Access(ir.OpEvaluate, v.Type, &a), leaf)
}

func (l *varyingLowerer) isAttributeAtVertex(v *ir.Value) bool {
	return v.Op == ir.OpIntrinsic && l.Calls[v.Aux].ID == builtin.GetAttributeAtVertex
}

// noteVertexReads marks the inputs that must be declared with a value for each vertex of the triangle.
func (l *varyingLowerer) noteVertexReads(call *ir.Value, atVertex []bool) {
	for _, x := range call.Args[:len(call.Args)-1] {
		var input *ir.Var
		if x.Op == ir.OpExtract && x.Args[0].Op == ir.OpLoad {
			input = x.Args[0].Args[0].Place.Var
		}
		isOwnInput := input != nil && input.Varying != nil && input.Varying.System == 0
		if !isOwnInput || !input.Modifiers.Has(types.NoInterpolation) {
			l.Log.Errorf(call.Pos, diag.NotSupported,
				"GetAttributeAtVertex needs an input of the pixel shader that is marked nointerpolation")
			return
		}
		atVertex[input.ID] = true
	}
}

// attributeAtVertex reads again, at another vertex, what an argument has read at the first.
func (l *varyingLowerer) attributeAtVertex(call *ir.Value, leaf int) *ir.Value {
	x, vertex := call.Args[leaf], call.Args[len(call.Args)-1]
	steps := stepsOf(x.Args[0].Args[0])
	pointer := l.r.Index(steps[0].Args[0], vertex)
	for _, step := range steps[1:] {
		pointer = l.r.Index(pointer, step.Args[1])
	}
	return l.r.Extract(l.r.Load(pointer), int(x.Aux))
}
