package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// This file lowers inline SPIR-V, and printf, which only Vulkan shows.

// noteRequirements passes on the capabilities and extensions that a function asks for.
func (l *lowerer) noteRequirements(f *typed.Func) {
	for _, a := range f.Attributes {
		isNoted := func(other types.Attribute) bool { return other.Pos == a.Pos && other.Args[0] == a.Args[0] }
		if l.options.Vulkan != nil && a.IsRequirement() && !slices.ContainsFunc(l.Requirements, isNoted) {
			l.Requirements = append(slices.Clip(l.Requirements), a)
		}
	}
}

// bindExternal gives a home to a variable that has a built-in or a storage class of SPIR-V.
func (l *lowerer) bindExternal(v *typed.Var) {
	if l.globals[v] == nil {
		l.globals[v] = l.AddVar(&ir.Var{Field: v.Field, Storage: ir.External})
		if v.Attribute("vk::ext_builtin_input") != nil {
			l.globals[v].Storage = ir.Input
		}
	}
	l.bindPointer(v, l.Root(l.globals[v]))
}

// declareExternal gives such a global its initial value.
func (l *lowerer) declareExternal(v *typed.Var) {
	if v.Init != nil {
		l.locationOf(v).write(l, l.expr(v.Init))
	}
}

// inlineInstruction calls a function that stands for an instruction. Whatever is no reference is passed as leaves.
func (l *lowerer) inlineInstruction(e *typed.Call) []*ir.Value {
	if l.evaluating {
		l.fail(e.Pos(), diag.IndexNotLiteral, "an inline instruction is no constant")
	}
	l.noteRequirements(e.Func)
	call := ir.Call{ID: builtin.ExtInstruction, Result: e.Type(), Attributes: e.Func.Attributes}
	var args []*ir.Value
	for i, param := range e.Func.Params {
		p := ir.Param{Type: param.Type}
		p.IsLiteral = param.Attribute("vk::ext_literal") != nil
		p.IsReference = param.Attribute("vk::ext_reference") != nil || isOut(param)
		args = l.appendOperand(args, &p, e.Args[i])
		call.Params = append(call.Params, p)
	}
	if call.Result.HasObjects() {
		l.fail(e.Pos(), diag.NotSupported, "an inline instruction cannot give a %v; use a vk::SpirvOpaqueType", call.Result)
	}
	l.at(e)
	return l.emitCall(call, args)
}

func (l *lowerer) emitCall(call ir.Call, args []*ir.Value) []*ir.Value {
	l.Calls = append(l.Calls, call)
	tuple := l.EmitAux(ir.OpIntrinsic, ir.Void, uint64(len(l.Calls)-1), args...)
	scalars := call.Result.AppendScalars(nil)
	return l.each(len(scalars), func(i int) *ir.Value {
		return l.EmitAux(ir.OpExtract, ir.TypeOf(scalars[i]), uint64(i), tuple)
	})
}

func (l *lowerer) appendOperand(args []*ir.Value, p *ir.Param, e typed.Expr) []*ir.Value {
	text, isText := e.(*typed.String)
	switch {
	case isText:
		p.Text = text.Text
		return args
	case p.Type.Object == types.String:
		l.fail(e.Pos(), diag.NotSupported, "this string must be a literal")
	case isObject(p.Type):
		p.ByPointer = true
		return append(args, l.handle(e))
	case p.IsReference:
		p.ByPointer = true
		return append(args, l.pointerTo(e))
	case p.Type.HasObjects():
		l.fail(e.Pos(), diag.NotSupported, "an instruction cannot take the objects inside a %v", p.Type)
	}
	return append(args, l.expr(e)...)
}

// pointerTo returns the pointer to e. A variable that is named moves to memory for the next attempt.
func (l *lowerer) pointerTo(e typed.Expr) *ir.Value {
	at := l.locate(e, reading)
	if at.pointer != nil {
		return at.pointer
	}
	switch e.(type) {
	case *typed.Swizzle, *typed.Bits, *typed.Convert, *typed.Index:
		if at.variable == nil {
			l.fail(e.Pos(), diag.NotSupported,
				"a vk::ext_reference must be a whole variable, member or element of its own type")
		}
	}
	l.moveToMemory(at)
	temporary := l.Root(l.newLocal(types.Field{Name: "argument", Type: e.Type(), Pos: e.Pos()}))
	l.writeAll(temporary, at.read(l))
	return temporary
}

func (l *lowerer) moveToMemory(at location) {
	if at.variable != nil {
		l.findings.inMemory.add(at.variable)
	}
}

// print passes a printf on, with its format and its numbers.
func (l *lowerer) print(e *typed.Builtin) []*ir.Value {
	call := ir.Call{ID: e.ID, Result: e.Type()}
	var args []*ir.Value
	for i, arg := range e.Args {
		p := ir.Param{Type: arg.Type()}
		if i > 0 && p.Type.Kind != types.ScalarKind && p.Type.Kind != types.VectorKind {
			l.fail(arg.Pos(), diag.NotSupported, "printf can show only scalars and vectors")
		}
		args = l.appendOperand(args, &p, arg)
		call.Params = append(call.Params, p)
	}
	l.at(e)
	return l.emitCall(call, args)
}
