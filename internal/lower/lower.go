// Package lower turns a typed program into IR by running it symbolically.
//
// Each variable is a row of slots that hold the IR values of its leaves. Calls run their callee's
// body in place, and an unrolled loop simply runs, so a condition or index that is constant on
// one path is already folded when it is met there, and dead paths are never built.
//
// Some choices depend on code further on: a loop must unroll because its counter picks a sampler,
// or an array must live in memory because it is indexed at run time. An attempt notes these in a
// plan and goes on, and lowering starts over with the new plan. Most shaders need one attempt.
package lower

import (
	"context"
	"fmt"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// The limits on what inlining and unrolling may produce.
const (
	maxValues    = 600_000
	maxSteps     = 6_000_000 // leaves computed or copied, which bounds work that folds to nothing
	maxCallDepth = 256
)

// Entry lowers the function with the given name, or in a library each one with a [shader]
// attribute. It returns nil after an error.
func Entry(ctx context.Context, program *typed.Program, name string, options *target.Options, log *diag.Log) *ir.Module {
	return run(ctx, program, options, log, func(l *lowerer) {
		if options.Profile.Stage == target.Library {
			l.library()
			return
		}
		l.entry(l.function(name, source.NoPos), options.Profile.Stage, nil)
	})
}

// Shader lowers a compile expression of an effect, for the profile in options.
func Shader(ctx context.Context, program *typed.Program, c *typed.Compile, options *target.Options, log *diag.Log) *ir.Module {
	return run(ctx, program, options, log, func(l *lowerer) { l.entry(c.Func, options.Profile.Stage, c.Args) })
}

// Expression lowers a numeric expression over uniforms to a function with one Output for each leaf.
func Expression(ctx context.Context, program *typed.Program, e typed.Expr, options *target.Options, log *diag.Log) *ir.Module {
	return run(ctx, program, options, log, func(l *lowerer) {
		f := &ir.Function{Pos: e.Pos(), Stage: target.Effect}
		l.beginFunction(f)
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

// A job is what all attempts at one module share.
type job struct {
	ctx     context.Context
	program *typed.Program
	options *target.Options
	flow    target.Flow

	summaries summaries
	plan      plan
	steps     int
	evaluator *lowerer // of the uniforms' defaults
}

// A lowerer is one attempt.
type lowerer struct {
	*job
	*ir.Builder
	environment

	log      diag.Log
	findings plan // what this attempt learned that the plan lacks

	entryPoint      *ir.Function
	stageAttributes types.Attributes // of the entry point, also in its patch-constant function
	uniforms        map[*typed.Var]*ir.Var
	tables          map[string]*ir.Var
	ports           []port // the streams and patches, by their tokens

	unknowns []unknownObject

	calls   []*typed.Func
	targets []*jumpTarget // of the innermost call, outermost first
	left    bool          // every path to this point has taken a virtual jump
	rolled  []*rolledLoop // those that enclose this point
	loops   []*rolledLoop // all so far
	// unsure counts the reasons why this point may never run, which excuse an index out of range.
	unsure       int
	pass         unrolledPass
	nestedPasses int // of unrolled loops, around this point
	// evaluating is set where only constants are wanted, and readsDefaults where a uniform stands for its default.
	evaluating, readsDefaults bool
}

func newLowerer(j *job) *lowerer {
	m := &ir.Module{Exact: j.options.IEEE || j.plan.exact}
	switch {
	case j.options.Dialect == target.DXC:
		m.NaN = ir.NaNClamped
	case j.options.EmulatesIntegers():
		m.NaN, m.HalvesGoUp = ir.NaNIgnored, true
	}
	return &lowerer{job: j, Builder: ir.NewBuilder(m)}
}

func run(ctx context.Context, program *typed.Program, options *target.Options, log *diag.Log, lower func(*lowerer)) *ir.Module {
	j := &job{ctx: ctx, program: program, options: options, flow: options.Capabilities()}
	for {
		l := newLowerer(j)
		finished := l.try(func() {
			l.declareUniforms()
			lower(l)
			l.findDivergentLoops()
			l.refuseLiveUnknowns()
		})
		if j.plan.adopt(&l.findings) && ctx.Err() == nil && j.steps <= maxSteps {
			continue
		}
		log.Merge(&l.log)
		if !finished {
			return nil
		}
		return l.Module
	}
}

// abandon is the panic that ends an attempt.
type abandon struct{}

func (l *lowerer) try(work func()) (finished bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (abandon{}) {
			panic(cause)
		}
	}()
	work()
	return true
}

// fail reports an error and ends the attempt.
func (l *lowerer) fail(pos source.Pos, code diag.Code, format string, args ...any) {
	if !l.evaluating {
		l.log.Add(diag.Diagnostic{Code: code, Pos: pos, Text: fmt.Sprintf(format, args...)})
	}
	panic(abandon{})
}

// spend accounts for work, and stops at a limit or when the caller has given up.
func (l *lowerer) spend(steps int) {
	const between = 1 << 12
	before := l.steps
	l.steps += steps
	if l.steps/between == before/between {
		return
	}
	switch {
	case l.ctx.Err() != nil:
		l.fail(l.Pos, diag.Cancelled, "the compilation was cancelled")
	case l.ValueCount() > maxValues:
		l.fail(l.Pos, diag.LimitReached, "inlining and unrolling give more than the limit of %d operations", maxValues)
	case l.steps > maxSteps:
		l.fail(l.Pos, diag.LimitReached, "inlining and unrolling take more than the limit of %d steps", maxSteps)
	}
}
