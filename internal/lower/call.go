package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func isOut(param *typed.Var) bool { return param.Modifiers.Has(types.Out) }

func isIn(param *typed.Var) bool { return param.Modifiers.Has(types.In) || !isOut(param) }

// An argument is passed as leaves, or as a pointer where no copy is needed. That of an out parameter has a destination.
type argument struct {
	leaves      []*ir.Value
	pointer     *ir.Value
	destination lvalue
}

func (l *lowerer) call(e *typed.Call) []*ir.Value {
	params := e.Func.Params
	var room [8]argument
	args := room[:0]
	for i, param := range params {
		args = append(args, l.argument(e.Func, param, e.Args[i]))
	}
	// Parameters come into being only now, since an argument may call the same function.
	for i, param := range params {
		if args[i].pointer != nil {
			l.bindPointer(param, args[i].pointer)
		} else {
			l.define(param, args[i].leaves)
		}
	}
	result := l.invoke(e.Func, e.Pos())
	for i, param := range params {
		if to := args[i].destination; to != nil {
			l.Pos = e.Args[i].Pos()
			to.write(l, l.convert(l.variablePlace(param).read(l), param.Type, e.Args[i].Type()))
		}
	}
	return result
}

func (l *lowerer) argument(f *typed.Func, param *typed.Var, e typed.Expr) argument {
	if !isOut(param) {
		if param.Type.IsNumeric() || isObject(param.Type) {
			return argument{leaves: l.expr(e)}
		}
		from := l.place(e, reading)
		if p := from.pointer; p != nil && !p.Place.Writable && !l.summaries.ofFunc(f).known[param] {
			return argument{pointer: p}
		}
		return argument{leaves: from.read(l)}
	}
	to := l.lvalue(e)
	if p, ok := to.(place); ok && p.pointer != nil && (param.IsAtomic || isPassedInPlace(p.pointer)) && types.Identical(param.Type, e.Type()) {
		return argument{pointer: p.pointer}
	}
	if isIn(param) {
		return argument{leaves: l.convert(to.read(l), e.Type(), param.Type), destination: to}
	}
	return argument{leaves: l.undefined(param.Type), destination: to}
}

// isPassedInPlace names the memory that a copy would not serve: mesh outputs cannot be read,
// and a ray shader may end before a payload is copied back.
func isPassedInPlace(p *ir.Value) bool {
	v := p.Place.Var
	return v != nil && (v.Storage == ir.MeshOutput || v.Storage == ir.RayPayload)
}

// invoke runs the body of a function whose parameters are bound.
func (l *lowerer) invoke(f *typed.Func, pos source.Pos) []*ir.Value {
	switch {
	case f.Body == nil:
		l.fail(pos, diag.NoImplementation, "'%s' is called but never defined", f.Name)
	case slices.Contains(l.calls, f):
		l.fail(pos, diag.Recursion, "'%s' calls itself, and shaders have no stack", f.Name)
	case len(l.calls) == maxCallDepth:
		l.fail(pos, diag.LimitReached, "calls nest deeper than the limit of %d", maxCallDepth)
	}
	for _, fault := range f.DeferredErrors {
		l.log.Add(fault)
	}
	if l.log.Failed() {
		panic(abandon{})
	}
	summary, targets := l.summaries.ofFunc(f), l.targets
	l.calls, l.targets = append(l.calls, f), targets[len(targets):]

	var result []*ir.Value
	last := len(summary.stmts) - 1
	if final := summary.stmts[last].(*typed.Return); summary.returns > 1 {
		result = l.undefined(f.Result.Type)
		l.virtually(returnJump, result, func() { l.stmts(summary.stmts) })
	} else {
		l.stmts(summary.stmts[:last])
		if final.Value != nil {
			result = l.expr(final.Value)
		} else {
			l.requireValue(final)
			result = l.undefined(f.Result.Type)
		}
	}
	if f.Result.Modifiers.Has(types.Precise) {
		l.makePrecise(result)
	}
	l.calls, l.targets = l.calls[:len(l.calls)-1], targets
	return result
}
