package lower

import (
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Entry lowers the function with the given name, or all the entry points and exported functions
// of a library. It returns nil after an error.
func Entry(
	ctx context.Context, program *typed.Program, name string, options *target.Options, log *diag.Log,
) *ir.Module {
	return run(ctx, program, options, log, func(l *lowerer) {
		if options.Profile.Stage == target.Library {
			l.library()
			return
		}
		l.entry(l.function(name, source.NoPos), options.Profile.Stage, nil)
	})
}

// Shader lowers a compile expression of an effect, for the profile in options.
func Shader(
	ctx context.Context, program *typed.Program, c *typed.Compile, options *target.Options, log *diag.Log,
) *ir.Module {
	return run(ctx, program, options, log, func(l *lowerer) { l.entry(c.Func, options.Profile.Stage, c.Args) })
}

// Expression lowers a numeric expression over uniforms to a function with one Output for each leaf.
func Expression(
	ctx context.Context, program *typed.Program, e typed.Expr, options *target.Options, log *diag.Log,
) *ir.Module {
	return run(ctx, program, options, log, func(l *lowerer) {
		f := &ir.Function{Pos: e.Pos(), Stage: target.Effect}
		l.beginFunction(f, nil)
		scalars := e.Type().AppendScalars(nil)
		for i, leaf := range l.expr(e) {
			out := l.AddVar(&ir.Var{Field: types.Field{Type: types.Of(scalars[i])}, Storage: ir.Output, SemanticIndex: i})
			f.Outputs = append(f.Outputs, out)
			l.Store(l.Root(out), []*ir.Value{leaf})
		}
		f.Body = l.End()
		l.Entries = append(l.Entries, f)
	})
}
