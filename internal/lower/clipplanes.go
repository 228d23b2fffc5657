package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// positionAmong returns the leaves that go to a float4 position, or nil.
func (l *lowerer) positionAmong(outputs []*ir.Var, leaves []*ir.Value) []*ir.Value {
	for _, v := range outputs {
		isPosition := v.Varying.System == stage.Position && v.SemanticIndex == 0
		if isPosition && types.Identical(v.Type, types.Vector(types.Float, 4)) {
			return leaves[:4]
		}
		leaves = leaves[v.Type.Leaves():]
	}
	return nil
}

// clipByPlanes obeys the attribute clipplanes, by adding the position's distance from each plane to the outputs.
func (s signature) clipByPlanes(f *typed.Func, position []*ir.Value) {
	at, profile := f.Attributes.Find("clipplanes").Pos, s.options.Profile
	switch {
	case s.shader.Stage != target.Vertex || profile.IsD3D9():
		s.log.Warnf(at, diag.UnknownAttribute, "the attribute 'clipplanes' has no effect in %v", profile)
		return
	case profile.IsLevel9():
		s.fail(at, diag.NotSupported, "the attribute 'clipplanes' is not supported in %v", profile)
	case position == nil:
		s.fail(f.Pos, diag.OutputLacksSemantic,
			"the attribute 'clipplanes' needs a float4 output with the semantic SV_Position")
	case slices.ContainsFunc(s.shader.Outputs, func(v *ir.Var) bool { return v.Varying.System == stage.ClipDistance }):
		s.fail(at, diag.InputRepeated, "a shader with the attribute 'clipplanes' cannot write SV_ClipDistance itself")
	}
	distances := s.each(len(f.ClipPlanes), func(i int) *ir.Value { return s.Dot(position, s.expr(f.ClipPlanes[i])) })
	run := semanticRun{name: stage.ClipDistance.String()}
	width := 4 // of an element of the signature
	if s.options.Format() == target.DXIL {
		width = 1
	}
	for register := range slices.Chunk(distances, width) {
		run.first = run.next
		w := semanticWalk{signature: s, storage: ir.Output}
		w.leaf(types.Field{Name: "clipplanes", Pos: at, Type: types.Vector(types.Float, len(register))}, &run)
		s.writeOutputs(w.vars, register)
	}
}
