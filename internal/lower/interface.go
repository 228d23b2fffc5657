package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An interface is a reference. Converting an instance to one notes the instance's location and gives
// a token for it, which variables and parameters carry like any constant. A call looks the token up,
// and so is inlined as if the source had named the class:
//
//	Light l = sun;
//	l.at(p);            =>    Sun::at(sun, p)

// upcast converts an instance of a class to an interface.
func (l *lowerer) upcast(instance typed.Expr) []*ir.Value {
	referent := l.locate(instance, reading)
	referent.typ = instance.Type() // in a method of a base, the object may be larger
	l.references = append(l.references, referent)
	return l.one(l.Token(len(l.references) - 1))
}

// interfaceCall calls a method of an interface.
func (l *lowerer) interfaceCall(e *typed.Call) []*ir.Value {
	args := make([]argument, len(e.Args))
	for turn := range args {
		i := l.argumentAt(turn, len(args), true)
		args[i] = l.abstractArgument(e.Func.Params[i], e.Args[i])
	}
	return l.dispatch(e, args[0].leaves[0], args)
}

// abstractArgument always copies, since it must suit every implementation.
func (l *lowerer) abstractArgument(param *typed.Var, e typed.Expr) argument {
	if isOut(param) {
		return l.argument(nil, param, e)
	}
	return argument{leaves: l.expr(e)}
}

// dispatch runs the implementation that a receiver calls for.
func (l *lowerer) dispatch(e *typed.Call, receiver *ir.Value, args []argument) []*ir.Value {
	switch cond, then, other := l.asChoice(receiver); {
	case receiver.IsConst():
		return l.callOn(l.references[receiver.Aux], e, args)
	case cond != nil:
		arm := func(chosen *ir.Value) func() []*ir.Value {
			return func() []*ir.Value { return l.dispatch(e, chosen, args) }
		}
		return l.choose(cond, e, arm(then), arm(other))
	case receiver.Op == ir.OpUndef:
		l.fail(e.Pos(), diag.Uninitialized, "this %v is used before it is set", e.Args[0].Type())
	case receiver.Place == nil:
		l.fail(e.Pos(), diag.IndexNotLiteral, "which %v this is must be known at compile time", e.Args[0].Type())
	}
	return l.linkedCall(e, receiver, args)
}

// asChoice takes apart a select, or the phi of a branch that can be taken again here. Otherwise it returns nils.
func (l *lowerer) asChoice(v *ir.Value) (cond, then, other *ir.Value) {
	if v.Op == ir.OpSelect {
		return v.Args[0], v.Args[1], v.Args[2]
	}
	if v.Op != ir.OpPhi || v.Flow.Value == nil || v.Flow.Value.Op != ir.OpIf {
		return nil, nil, nil
	}
	arrivals := slices.Collect(v.Sources())
	cond = v.Flow.Value.Args[0]
	then, other = arrivals[0], arrivals[1]
	if !l.Visible(cond) || !l.Visible(then) || !l.Visible(other) {
		return nil, nil, nil
	}
	return cond, then, other
}

// callOn inlines the method that the class of an instance has for an interface's.
func (l *lowerer) callOn(instance location, e *typed.Call, args []argument) []*ir.Value {
	method := e.Func.ImplementationFor(instance.typ)
	if method == nil {
		l.fail(e.Pos(), diag.MethodMissing, "'%v' does not implement '%s'", instance.typ, e.Func.Name)
	}
	this := method.Params[0]
	instance.typ = this.Type // that of a base, whose leaves come first
	switch p := instance.pointer; {
	case isOut(this) && p != nil && !p.Place.Writable:
		l.fail(e.Pos(), diag.UniformChanged, "'%s' changes its object, which is a uniform", method.Name)
	case isOut(this):
		args[0] = argument{leaves: instance.read(l), destination: instance}
	case p != nil && !p.Place.Writable:
		args[0] = argument{pointer: p}
	default:
		args[0] = argument{leaves: instance.read(l)}
	}
	call := typed.Call{Node: e.Node, Func: method, Args: append([]typed.Expr{receiverOf(this, e)}, e.Args[1:]...)}
	return l.callWith(&call, args)
}

// receiverOf stands for the instance in a call, which needs only its type and place.
func receiverOf(this *typed.Var, e *typed.Call) typed.Expr {
	return &typed.Ref{Node: typed.Node{T: this.Type, At: e.Pos()}, Var: this}
}

// abstractCall adds to a summary what any implementation of a method may do.
func (all *summaries) abstractCall(s *summary, method *typed.Func) {
	for _, each := range method.Implementations {
		s.include(&all.ofFunc(each.Method).summary, outlivesCall)
	}
	for _, r := range method.Referents {
		if r.Method.Params[0].Modifiers.Has(types.Out) {
			s.assign(r.Var)
		}
	}
}

// outlivesCall reports whether a caller can see what a callee assigns to a variable.
func outlivesCall(v *typed.Var) bool { return isGlobal(v) || v.IsReferenced }
