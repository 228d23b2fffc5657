package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// opaque passes a built-in to the back end as an ir.OpIntrinsic: those of waves, rays and meshes,
// which no other operations can express.
func (c invocation) opaque() []*ir.Value {
	c.requireStage()
	call := ir.Call{ID: c.e.ID, Result: c.e.Type()}
	var args []*ir.Value
	var copyBack []func()
	for i, arg := range c.e.Args {
		t := arg.Type()
		isOut := slices.ContainsFunc(c.e.Outs, func(out typed.OutParam) bool { return out.Arg == i })
		call.Params = append(call.Params, ir.Param{Type: t, ByPointer: isOut || !t.IsNumeric()})
		switch {
		case isObject(t):
			args = append(args, c.handle(arg))
		case isOut:
			to := c.lvalue(arg)
			pointer := c.spill(t, to.read(c.lowerer))
			args = append(args, pointer)
			copyBack = append(copyBack, func() { to.write(c.lowerer, c.readAll(pointer)) })
		case t.IsNumeric():
			args = append(args, c.expr(arg)...)
		default:
			from := c.locate(arg, reading)
			if p := from.pointer; p == nil || p.Place.Var == nil || p.Place.Var.Storage != ir.GroupShared {
				from.pointer = c.spill(t, from.read(c.lowerer))
			}
			args = append(args, from.pointer)
		}
	}
	c.at(c.e)
	c.Calls = append(c.Calls, call)
	resultType := ir.Void
	if call.Result.IsNumeric() || isObject(call.Result) {
		resultType = ir.TypeOf(call.Result.Scalar)
	}
	tuple := c.EmitAux(ir.OpIntrinsic, resultType, uint64(len(c.Calls)-1), args...)
	if resultType == ir.Pointer {
		tuple.Place = &ir.Place{Var: args[0].Place.Var, Type: call.Result, Writable: true}
		return c.one(tuple)
	}
	for _, finish := range copyBack {
		finish()
	}
	return c.eachLeaf(func(i int) *ir.Value { return c.Extract(tuple, i) })
}
