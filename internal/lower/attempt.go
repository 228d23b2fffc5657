package lower

import (
	"context"
	"fmt"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// The limits on what inlining and unrolling may produce.
const (
	maxValues    = 600_000
	maxSteps     = 6_000_000 // leaves computed or copied, which bounds work that folds to nothing
	maxCallDepth = 256
)

// A job is what all attempts at one module share.
type job struct {
	ctx     context.Context
	program *typed.Program
	options *target.Options
	can     target.Capabilities
	rules   target.Language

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
	debugger

	log      diag.Log
	findings plan // what this attempt learned that the plan lacks

	// What the module has so far.
	entryPoint *ir.Function
	settings   stage.Settings // of the entry point, also in its patch-constant function
	globals    map[*typed.Var]*ir.Var
	imports    map[*typed.Func]int // the index in Module.Imports
	tables     map[string]*ir.Var
	ports      []port                   // the streams and patches, by their tokens
	references []location               // the instances that were converted to interfaces, by their tokens
	choices    map[*ir.Value]typed.Expr // the source of each ir.OpChosen
	boolWords  map[*ir.Value]*ir.Value
	loops      []*rolledLoop
	fetches    int // the samples, and the reads through an address register; see staticHint

	// What encloses the present point.
	calls   []*typed.Func
	targets []*jumpTarget // of the innermost call, outermost first
	rolled  []*rolledLoop
	jumped  bool // every path to this point has taken a predicated jump
	// guards counts the conditions that may keep this point from running, which excuse an index out of range.
	guards           int
	iteration        watchedIteration
	nestedIterations int // of unrolled loops

	// evaluating is set where only constants are wanted, and readsDefaults where a uniform stands for its default.
	evaluating, readsDefaults bool
}

func newLowerer(j *job) *lowerer {
	m := ir.NewModule()
	m.Exact = j.options.IEEE || j.plan.exact
	switch {
	case j.rules.ClampsNaN:
		m.NaN = ir.NaNClamped
	case j.can.OnlyFloats:
		m.NaN = ir.NaNIgnored
		m.HalvesGoUp = true
		m.Unwrapped = true
	}
	if j.options.Debug {
		m.Debug = newDebug(j.program, j.options)
	}
	return &lowerer{job: j, Builder: ir.NewBuilder(m)}
}

// run makes attempts until one has no new finding. The plan only grows, so that comes to pass.
func run(
	ctx context.Context, program *typed.Program, options *target.Options, log *diag.Log, lower func(*lowerer),
) *ir.Module {
	j := &job{ctx: ctx, program: program, options: options, can: options.Capabilities(), rules: options.Language()}
	defer j.releaseEvaluator()
	for {
		l := newLowerer(j)
		finished := l.try(func() {
			l.declareUniforms()
			lower(l)
			l.findDivergentLoops()
			l.resolveChoices()
		})
		if j.plan.adopt(&l.findings) {
			l.Release()
			continue // even after an error, which the findings may cure
		}
		log.Merge(&l.log)
		if !finished {
			l.Release()
			return nil
		}
		return l.Module
	}
}

// bailout is the panic that unwinds an attempt which cannot go on. Only stopAfterError raises it.
type bailout struct{}

func (l *lowerer) try(work func()) (finished bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (bailout{}) {
			panic(cause)
		}
	}()
	work()
	return true
}

// fail reports an error and ends the attempt. To an evaluator it means that the expression is no constant.
func (l *lowerer) fail(pos source.Pos, code diag.Code, format string, args ...any) {
	l.log.Add(diag.Diagnostic{Code: code, Pos: pos, Text: fmt.Sprintf(format, args...)})
	l.stopAfterError()
}

// stopAfterError ends the attempt if it has an error. Nothing else ends one early, so giving up always says why.
func (l *lowerer) stopAfterError() {
	if l.log.Failed() {
		panic(bailout{})
	}
}

// spend accounts for work, and stops at a limit or when the caller has given up.
func (l *lowerer) spend(steps int) {
	const stepsBetweenChecks = 1 << 12
	before := l.steps
	l.steps += steps
	if l.steps/stepsBetweenChecks != before/stepsBetweenChecks {
		l.checkLimits()
	}
}

func (l *lowerer) checkLimits() {
	switch {
	case l.ctx.Err() != nil:
		l.fail(l.Pos, diag.Cancelled, "the compilation was cancelled")
	case l.ValueCount() > maxValues:
		l.fail(l.Pos, diag.LimitReached, "inlining and unrolling give more than the limit of %d operations", maxValues)
	case l.steps > maxSteps:
		l.fail(l.Pos, diag.LimitReached, "inlining and unrolling take more than the limit of %d steps", maxSteps)
	}
}
