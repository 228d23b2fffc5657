package check

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// arguments checks a list of expressions, which follow any object of a method.
func (c *checker) arguments(object typed.Expr, list []syntax.Expr) []typed.Expr {
	start := len(c.exprs)
	if object != nil {
		c.exprs = append(c.exprs, object)
	}
	for _, e := range list {
		x := c.expr(e)
		c.exprs = append(c.exprs, x)
	}
	return arena.Pop(c.arena, &c.exprs, start)
}

func anyInvalid(args []typed.Expr) bool { return slices.ContainsFunc(args, isInvalid) }

func isString(x typed.Expr) bool { return x.Type().Object == types.String }

func (c *checker) call(e *syntax.Call) typed.Expr {
	switch callee := e.Callee.(type) {
	case *syntax.Type:
		return c.construct(c.typeOf(callee), c.arguments(nil, e.Args), e.Start)
	case *syntax.Path:
		if c.isShaderCall(e) && !c.checksEffects() {
			return c.effectValue(e, types.Type{})
		}
		return c.namedCall(e, callee)
	case *syntax.Member:
		return c.methodCall(&callee.Name, c.arguments(content(c.expr(callee.X)), e.Args))
	}
	return c.callValue(c.arguments(c.expr(e.Callee), e.Args), e.Start)
}

// callValue applies operator() to args[0].
func (c *checker) callValue(args []typed.Expr, pos source.Pos) typed.Expr {
	if anyInvalid(args) {
		return invalid(pos)
	}
	if result := c.overloadedOperator("()", pos, args...); result != nil {
		return result
	}
	return c.errorf(pos, diag.WrongKindOfName, "a value of type '%s' cannot be called", args[0].Type())
}

func (c *checker) namedCall(e *syntax.Call, p *syntax.Path) typed.Expr {
	args := c.arguments(nil, e.Args)
	var sym *symbol
	if p.Qualifier == nil {
		sym = c.recordUse(p, c.lookup(p.Name))
	}
	var overloads []*function
	if sym != nil && sym.kind == functionSymbol {
		overloads = c.visibleOverloads(sym)
	}
	if p.Qualifier == nil && c.rules.CppNameLookup && (sym == nil || sym.isFreeFunction()) {
		overloads = c.argumentDependentLookup(overloads, e, args)
	}
	if sym == nil && len(overloads) == 0 {
		sym = c.resolve(p)
		if sym == nil {
			return invalid(p.Start)
		}
		if sym.kind == functionSymbol {
			overloads = c.visibleOverloads(sym)
		}
	}
	switch {
	case anyInvalid(args):
		return invalid(p.Start)
	case sym == nil:
		return c.overloadedCall(overloads, 0, p, args)
	case sym.kind == typeSymbol || sym.kind == templateSymbol:
		return c.construct(c.symbolType(sym, p), args, p.Start)
	case sym.kind != functionSymbol:
		return c.callValue(append([]typed.Expr{c.name(p)}, args...), p.Start)
	case sym.intrinsic != 0 && len(overloads) == 0:
		return c.builtinCall(sym.intrinsic, p, args)
	}
	return c.overloadedCall(overloads, c.competingIntrinsic(sym, p), p, args)
}

// isFreeFunction reports whether sym is an intrinsic, or functions that belong to no struct.
func (sym *symbol) isFreeFunction() bool {
	return sym.kind == functionSymbol && (len(sym.overloads) == 0 || sym.overloads[0].home.record == nil)
}

// competingIntrinsic returns the intrinsic that a call may mean beside the functions of sym, or 0.
func (c *checker) competingIntrinsic(sym *symbol, p *syntax.Path) builtin.ID {
	id := cmp.Or(sym.intrinsic, sym.sameName)
	if id == 0 || p.Qualifier != nil || c.rules.IntrinsicsFirst && !sym.isFreeFunction() || !c.isGlobalIntrinsic(id) {
		return 0
	}
	return id
}

// overloadedCall calls one of the user's functions, or the intrinsic of their name if that is not 0.
func (c *checker) overloadedCall(overloads []*function, id builtin.ID, p *syntax.Path, args []typed.Expr) typed.Expr {
	fits := id != 0 && c.acceptsCall(id, args)
	choice := choice{cost: impossible}
	if !fits || !c.rules.IntrinsicsFirst {
		choice = c.choose(overloads, p, nil, args)
	}
	if fits && choice.function == nil {
		plain := *p
		plain.HasArgs, plain.Args = false, nil // DXC passes over them
		return c.builtinCall(id, &plain, args)
	}
	if i := slices.IndexFunc(args, isString); i >= 0 && c.rules.GlobalStrings {
		return c.errorf(args[i].Pos(), diag.CannotConvert, "a string cannot be the argument of '%s'", c.text(p.Name))
	}
	f := c.chosen(choice, overloads, p, args)
	if f == nil {
		return invalid(p.Start)
	}
	var object typed.Expr
	if f.owner != nil {
		object = c.this(f.owner, p)
	}
	return c.callFunction(f, object, args, p.Start)
}

// methodCall calls a method of args[0].
func (c *checker) methodCall(name *syntax.Path, args []typed.Expr) typed.Expr {
	object := args[0]
	switch t := object.Type(); {
	case anyInvalid(args):
		return invalid(name.Start)
	case t.IsBufferPointer():
		return c.pointerMethod(name, args)
	case !hasMembers(t):
		return c.builtinMethod(name, args)
	}
	sym := c.memberOf(object.Type(), name)
	if sym == nil {
		return invalid(name.Start)
	}
	if sym.kind != functionSymbol {
		args[0] = c.selection(object, name)
		return c.callValue(args, name.Start)
	}
	f := c.chosen(c.choose(sym.overloads, name, object, args[1:]), sym.overloads, name, args[1:])
	if f == nil {
		return invalid(name.Start)
	}
	if f.owner != nil {
		return c.callFunction(f, object, args[1:], name.Start)
	}
	call := c.callFunction(f, nil, args[1:], name.Start)
	return &typed.Sequence{Node: node(call.Type(), name.Start), First: object, Then: call}
}

// overloadedOperator calls the user's operator for the operands, or returns nil if none is declared.
func (c *checker) overloadedOperator(spelling string, pos source.Pos, operands ...typed.Expr) typed.Expr {
	name := &syntax.Path{Range: source.Range{Start: pos, End: pos}, Name: c.names.Lookup("operator" + spelling)}
	if name.Name == scan.NoName {
		return nil
	}
	args := slices.Clone(operands)
	args[0] = content(args[0])
	if t := args[0].Type(); t.Kind == types.StructKind && c.member(c.records[t.Record()].scope, name.Name) != nil {
		return c.methodCall(name, args)
	}
	return nil
}

func (c *checker) callFunction(f *function, object typed.Expr, args []typed.Expr, pos source.Pos) typed.Expr {
	if f.Result.Type.Kind == types.StructKind && !c.isStorable(f.Result.Type, pos) {
		return invalid(pos)
	}
	call := arena.New(c.arena, typed.Call{Node: node(f.Result.Type, pos), Func: &f.Func})
	call.Args = arena.Make[typed.Expr](c.arena, len(f.Params))
	passed := call.Args[len(f.Params)-len(f.params):]
	for i, p := range f.params {
		passed[i] = p.Init
		if i < len(args) {
			passed[i] = c.pass(args[i], p.Type, p.Modifiers)
		}
		switch {
		case passed[i] == nil:
			return c.errorf(pos, diag.CannotConvert, "the default of '%s' does not suit '%s'", p.Name, f)
		case p.IsAtomic:
			c.noteAtomic(passed[i])
		}
	}
	if f.owner != nil {
		call.Args[0] = c.cast(object, f.owner.typ)
		c.noteReceiver(call)
	}
	if f.IsInstruction() {
		c.checkInlineArguments(call)
	}
	c.want(f, pos)
	return call
}

// pass prepares an argument. That of an out parameter keeps its type.
func (c *checker) pass(arg typed.Expr, param types.Type, direction types.Modifiers) typed.Expr {
	switch {
	case !direction.Has(types.Out):
		return c.convert(arg, param)
	case c.passingCost(arg.Type(), param, direction) >= impossible:
		return c.errorf(arg.Pos(), diag.CannotConvert,
			"a parameter of type '%s%s' cannot take '%s'", directionPrefix(direction), param, arg.Type())
	case direction.Has(types.In) && c.isBoundResource(arg):
		return copyOf(arg)
	case !c.willChange(arg, arg.Pos()):
		return invalid(arg.Pos())
	case derivesFrom(arg.Type(), param):
		return c.cast(arg, param)
	}
	return arg
}

// isBoundResource reports whether x is an object of the application's that may be an inout argument,
// although it cannot be replaced: any in DXC, and a writable one in FXC.
func (c *checker) isBoundResource(x typed.Expr) bool {
	root, _ := c.destination(x)
	t := x.Type().Innermost()
	isAllowed := t.Object.IsWritable() || t.Kind == types.ObjectKind && c.rules.LooseResourceParameters
	return isAllowed && root != nil && root.Storage == typed.Uniform
}
