package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// declareUniforms gives the module every buffer and uniform of the source.
func (l *lowerer) declareUniforms() {
	l.Requirements = l.program.Requirements
	buffers := make(map[*typed.Buffer]*ir.Buffer, len(l.program.Buffers))
	for _, b := range l.program.Buffers {
		buffers[b] = &ir.Buffer{Field: b.Field, IsTexture: b.IsTexture, HasStatics: b.HasStatics}
		l.Buffers = append(l.Buffers, buffers[b])
	}
	count := 0
	for _, v := range l.program.Globals {
		if v.Storage == typed.Uniform {
			count++
		}
	}
	vars := arena.Reserve[ir.Var](l.Arena, count)
	l.Vars = arena.Reserve[*ir.Var](l.Arena, count+32)
	l.globals = make(map[*typed.Var]*ir.Var, count)
	for _, v := range l.program.Globals {
		if v.Storage != typed.Uniform {
			continue
		}
		vars = append(vars, ir.Var{Field: v.Field, Buffer: buffers[v.Buffer], Init: l.defaultOf(v)})
		uniform := l.AddVar(&vars[len(vars)-1])
		l.globals[v] = uniform
		if uniform.Buffer != nil {
			uniform.Buffer.Members = append(uniform.Buffer.Members, uniform)
		}
	}
}

// defaultOf returns the initial value of a uniform, or nil if it has none that is constant.
func (j *job) defaultOf(v *typed.Var) []types.Constant {
	if v.Init == nil || !v.Type.HasNumbers() {
		return nil
	}
	if j.evaluator == nil {
		j.evaluator = newEvaluator(j.ctx, true)
	}
	constants, ok := j.evaluator.evaluate(v.Init)
	if !ok {
		j.releaseEvaluator()
	}
	return constants
}

func (j *job) releaseEvaluator() {
	if j.evaluator != nil {
		j.evaluator.Release()
		j.evaluator = nil
	}
}

// beginFunction opens the body of f, whose source may be nil, and sets the variables that outlive calls.
func (l *lowerer) beginFunction(f *ir.Function, from *typed.Func) {
	l.entryPoint = f
	l.environment = environment{arena: l.Arena}
	l.Begin()
	l.Scope = ir.NoScope
	if from != nil {
		l.enterFunctionScope(from, source.NoPos)
		clear(l.owners)
		l.expectPrecision(from)
	}
	for _, v := range l.program.Globals {
		l.BeginOperation(v.Pos)
		switch {
		case l.plan.copied[v]:
			l.define(v, l.readAll(l.Root(l.globals[v])))
		case v.Storage == typed.GroupShared && l.can.PrivateGroupShared:
			l.define(v, l.undefined(v.Type))
		case v.Storage == typed.External:
			l.declareExternal(v)
		case v.Storage != typed.Static:
		case l.globals[v] != nil:
			l.bindSharedStatic(v)
		case isLiteralConstant(v): // bindLate serves the few that are used
		default:
			l.defineStatic(v)
			l.showVariable(v, nil)
		}
	}
}

// expectPrecision spares a second attempt where a function is known to declare something precise.
// No float has been computed yet, unless an earlier function of the module did so.
func (l *lowerer) expectPrecision(f *typed.Func) {
	if l.summaries.ofFunc(f).precise && len(l.Entries)+len(l.Exports) == 0 {
		l.plan.exact = true
		l.Exact = true
	}
}

// isLiteralConstant reports whether v is a static const made of literals, whose value is the same anywhere.
func isLiteralConstant(v *typed.Var) bool {
	return v.Storage == typed.Static && v.Modifiers.Has(types.Const) && isLiteral(v.Init)
}

func isLiteral(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Constant:
		return true
	case *typed.Convert:
		return isLiteral(e.X)
	case *typed.Compose:
		return !slices.ContainsFunc(e.Parts, func(part typed.Expr) bool { return !isLiteral(part) })
	}
	return false
}

func (l *lowerer) defineStatic(v *typed.Var) {
	if v.Init == nil || !v.Modifiers.Has(types.Const) {
		l.define(v, l.filled(v.Type, l.zero))
	}
	if v.Init != nil {
		l.define(v, l.expr(v.Init))
	}
}

// bindLate gives a home to a variable that is named before anything declared it.
func (l *lowerer) bindLate(v *typed.Var) {
	switch {
	case l.evaluating:
		isConstant := v.Modifiers.Has(types.Const) && (v.Storage == typed.Local || v.Storage == typed.Static)
		if v.Init == nil || !isConstant && (!l.readsDefaults || v.Storage == typed.Parameter) {
			l.fail(v.Pos, diag.IndexNotLiteral, "'%s' is no constant", v.Name)
		}
		l.bindOutermost(v, l.undefined(v.Type)) // ends any cycle
		l.bindOutermost(v, l.expr(v.Init))
	case v.Storage == typed.External:
		l.bindExternal(v)
	case v.Storage == typed.Uniform || v.Storage == typed.GroupShared:
		if l.globals[v] == nil {
			if v.Type.HasObjects() {
				l.fail(v.Pos, diag.NotSupported, "'%s' holds an object, which groupshared memory cannot", v.Name)
			}
			l.globals[v] = l.AddVar(&ir.Var{Field: v.Field, Storage: ir.GroupShared})
		}
		l.bindPointer(v, l.Root(l.globals[v]))
	case isLiteralConstant(v):
		l.bindOutermost(v, l.expr(v.Init))
	case v.Init != nil && v.Modifiers.Has(types.Const) && v.Storage == typed.Static:
		l.bind(v, l.undefined(v.Type))
		l.define(v, l.expr(v.Init))
	case v.Storage == typed.Static:
		l.define(v, l.filled(v.Type, l.zero))
	default:
		l.bind(v, l.undefined(v.Type))
	}
}
