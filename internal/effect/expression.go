package effect

import (
	"github.com/hlslc/hlslc/internal/backend/preshader"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/opt"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// expression returns the program that computes e from the parameters, or nil after an error.
func (c *compiler) expression(e typed.Expr) *fx.Program {
	m := lower.Expression(c.ctx, c.program, e, c.options, c.log)
	if m == nil {
		return nil
	}
	defer m.Release()
	machine, limits := preshader.Words, "without textures, doubles or the counting of bits"
	if c.options.Profile.IsD3D9() {
		m = withDefaults(m)
		machine, limits = preshader.Floats, "without bit operators or textures"
	}
	// The optimiser approximates functions that a program has instructions for, so it runs only where needed.
	program, obstacle := preshader.Expression(m, e.Type(), machine)
	if obstacle != nil {
		opt.Run(c.ctx, m, c.options, c.log)
		program, obstacle = preshader.Expression(m, e.Type(), machine)
	}
	switch {
	case obstacle != nil:
		c.log.Errorf(max(obstacle.Pos, e.Pos()), diag.InvalidState,
			"the expression of a state is limited to arithmetic on parameters, %s", limits)
	case machine == preshader.Floats && !program.Fits():
		c.log.Errorf(e.Pos(), diag.LimitReached,
			"this expression is too large: a loader has room for %d values at once, and 128 KB of code and parameters",
			fx.MaxTemporaries)
	}
	return program
}

// converted returns e as a value of type t.
func converted(e typed.Expr, t types.Type) typed.Expr {
	if types.Identical(e.Type(), t) {
		return e
	}
	return &typed.Convert{Node: typed.Node{T: t, At: e.Pos()}, X: e}
}

// asWritten takes away the conversion that the checker gives to an index.
func asWritten(index typed.Expr) typed.Expr {
	if conversion, ok := index.(*typed.Convert); ok && conversion.X.Type().Leaves() == 1 {
		return conversion.X
	}
	return index
}
