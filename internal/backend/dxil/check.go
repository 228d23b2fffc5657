package dxil

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
)

// checkOperation reports an operation that the model or the stage lacks.
// Package validate has the rules that can be told from the IR.
func (e *emitter) checkOperation(op format.Opcode) {
	s, model := e.shader, e.c.program.Model
	switch {
	case op.Model() > model:
		e.errorf(diag.NeedsModel, "this operation, %s, needs shader model 6.%d", op.Class(), op.Model())
	case s == nil && !op.Kinds().Has(format.Library):
		e.errorf(diag.CannotMap, "only an entry point can use this operation, %v, and not an exported function", op)
	case s == nil:
	case op.IsGradient() && !op.Kinds().Has(s.Kind):
		e.errorf(diag.CannotMap, "a %v shader has no derivatives, which this operation needs", s.source.Stage)
	case !op.Kinds().Has(s.Kind):
		e.errorf(diag.CannotMap, "a %v shader cannot use this operation, %s", s.source.Stage, op.Class())
	case !op.IsGradient() || s.Kind == format.Pixel:
	case model < 6:
		e.errorf(diag.NeedsModel, "derivatives in a %v shader need shader model 6.6", s.source.Stage)
	}
}
