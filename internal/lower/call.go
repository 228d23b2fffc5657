package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func isOut(param *typed.Var) bool { return param.Modifiers.Has(types.Out) }

func isIn(param *typed.Var) bool { return param.Modifiers.Has(types.In) || !isOut(param) }

// An argument is passed as leaves, or as a pointer where no copy is needed.
// That of an out parameter has a destination.
type argument struct {
	leaves      []*ir.Value
	pointer     *ir.Value
	destination lvalue
}

// call inlines a function. HLSL passes arguments by copying them in, and out again at the end.
func (l *lowerer) call(e *typed.Call) []*ir.Value {
	if e.Func.IsAbstract() {
		return l.interfaceCall(e)
	}
	if e.Func.IsInstruction() {
		return l.inlineInstruction(e)
	}
	params := e.Func.Params
	var room [8]argument
	args := slices.Grow(room[:0], len(params))[:len(params)]
	for turn := range params {
		i := l.argumentAt(turn, len(params), e.Func.IsMethod())
		args[i] = l.argument(e.Func, params[i], e.Args[i])
	}
	return l.callWith(e, args)
}

// callWith runs a call whose arguments have been evaluated.
func (l *lowerer) callWith(e *typed.Call, args []argument) []*ir.Value {
	params := e.Func.Params
	// Parameters come into being only now, since an argument may call the same function.
	for i, param := range params {
		if args[i].pointer != nil {
			l.bindPointer(param, args[i].pointer)
		} else {
			l.define(param, args[i].leaves)
		}
	}
	var result []*ir.Value
	if e.Func.Body == nil && l.options.Profile.Stage == target.Library {
		result = l.callImport(e)
	} else {
		outer := l.enterFunctionScope(e.Func, e.Pos())
		result = l.invoke(e.Func, e.Pos())
		l.Scope = outer
	}
	for i, param := range params {
		if to := args[i].destination; to != nil {
			l.BeginOperation(e.Args[i].Pos())
			to.write(l, l.convert(l.locationOf(param).read(l), param.Type, e.Args[i].Type()))
		}
	}
	return result
}

// argumentAt returns the argument that runs in the given turn. The object of a method always runs first.
func (l *lowerer) argumentAt(turn, count int, isMethod bool) int {
	switch {
	case !l.rules.ArgumentsRightToLeft, isMethod && turn == 0:
		return turn
	case isMethod:
		return count - turn
	}
	return count - 1 - turn
}

func (l *lowerer) argument(f *typed.Func, param *typed.Var, e typed.Expr) argument {
	if !isOut(param) {
		if param.Type.IsNumeric() || isObject(param.Type) {
			return argument{leaves: l.expr(e)}
		}
		from := l.locate(e, reading)
		if p := from.pointer; p != nil && !p.Place.Writable && !l.summaries.ofFunc(f).known[param] {
			return argument{pointer: p}
		}
		return argument{leaves: from.read(l)}
	}
	to := l.lvalue(e)
	if p, ok := to.(location); ok && param.IsAtomic && param.Type.Inline() != nil {
		l.moveToMemory(p)
	}
	if p, ok := to.(location); ok && p.pointer != nil && types.Identical(param.Type, e.Type()) {
		if param.IsAtomic || isPassedInPlace(p.pointer) {
			return argument{pointer: p.pointer}
		}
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
		if l.rules.BlamesRecursiveFunction {
			pos = f.Pos
		}
		l.fail(pos, diag.Recursion, "'%s' calls itself, and shaders have no stack", f.Name)
	case len(l.calls) == maxCallDepth:
		l.fail(pos, diag.LimitReached, "calls nest deeper than the limit of %d", maxCallDepth)
	}
	for _, fault := range f.DeferredErrors {
		l.log.Add(fault)
	}
	l.stopAfterError()
	l.noteRequirements(f)
	summary := l.summaries.ofFunc(f)
	targets := l.targets
	l.calls = append(l.calls, f)
	l.targets = targets[len(targets):]
	for _, param := range f.Params {
		l.showVariable(param, f)
	}

	var result []*ir.Value
	last := len(summary.stmts) - 1
	final := summary.stmts[last].(*typed.Return)
	if summary.returns > 1 {
		result = l.undefined(f.Result.Type)
		l.withPredicatedTarget(returnJump, result, func() { l.stmts(summary.stmts) })
	} else {
		l.stmts(summary.stmts[:last])
		if final.Value != nil {
			result = l.expr(final.Value)
		} else {
			l.requireValue(final)
			result = l.undefined(f.Result.Type)
		}
	}
	l.qualify(result, f.Result.Modifiers)
	l.calls = l.calls[:len(l.calls)-1]
	l.targets = targets
	return result
}
