package lower

import (
	"context"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Evaluate returns the leaves of a constant expression, with the zero Constant for an object.
func Evaluate(e typed.Expr) ([]types.Constant, bool) {
	l := newEvaluator(context.Background(), false)
	defer l.Release()
	return l.evaluate(e)
}

// Default is Evaluate for an initial value, in which a uniform stands for its own initial value.
func Default(e typed.Expr) ([]types.Constant, bool) {
	l := newEvaluator(context.Background(), true)
	defer l.Release()
	return l.evaluate(e)
}

func newEvaluator(ctx context.Context, readsDefaults bool) *lowerer {
	// The zero capabilities allow no control flow, so every loop runs to its end.
	options := &target.Options{}
	l := newLowerer(&job{ctx: ctx, options: options, rules: options.Language()})
	l.environment.arena = l.Arena
	l.evaluating = true
	l.readsDefaults = readsDefaults
	l.entryPoint = &ir.Function{}
	l.Begin()
	return l
}

// evaluate leaves the evaluator unfit for further use where it fails.
func (l *lowerer) evaluate(e typed.Expr) ([]types.Constant, bool) {
	var leaves []*ir.Value
	if !l.try(func() { leaves = l.expr(e) }) {
		return nil, false
	}
	constants := make([]types.Constant, len(leaves))
	var room [16]types.Scalar
	for i, scalar := range e.Type().AppendScalars(room[:0]) {
		switch {
		case scalar == types.NoScalar:
		case !leaves[i].IsConst():
			return nil, false
		default:
			constants[i] = leaves[i].Constant(scalar)
		}
	}
	return constants, true
}
