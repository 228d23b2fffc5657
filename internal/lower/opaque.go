package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// isOpaque reports whether a built-in passes to the back end as an ir.OpIntrinsic:
// those of waves, rays and meshes, which no other operations can express.
func isOpaque(id builtin.ID) bool {
	switch id {
	case builtin.Abort, builtin.CheckAccessFullyMapped, builtin.MethodSubpassLoad, builtin.MethodRayFlags:
		return true
	case builtin.And, builtin.Or, builtin.Select, builtin.Isnormal, builtin.AddUint64, builtin.Asfloat16, builtin.Asint16, builtin.Asuint16,
		builtin.Dot2add, builtin.Dot4addI8packed, builtin.Dot4addU8packed,
		builtin.PackS8, builtin.PackU8, builtin.PackClampS8, builtin.PackClampU8,
		builtin.UnpackS8s16, builtin.UnpackS8s32, builtin.UnpackU8u16, builtin.UnpackU8u32,
		builtin.MethodSampleCmpLevel, builtin.MethodSampleCmpBias, builtin.MethodSampleCmpGrad:
		return false
	}
	_, isAtomic := atomicOp(id)
	major, _ := id.Model()
	return major >= 6 && !isAtomic
}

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
			from := c.place(arg, reading)
			if p := from.pointer; p == nil || p.Place.Var == nil || p.Place.Var.Storage != ir.GroupShared {
				from.pointer = c.spill(t, from.read(c.lowerer))
			}
			args = append(args, from.pointer)
		}
	}
	c.at(c.e)
	c.Calls = append(c.Calls, call)
	resultType := ir.Void
	if call.Result.IsNumeric() {
		resultType = ir.TypeOf(call.Result.Scalar)
	}
	tuple := c.EmitAux(ir.OpIntrinsic, resultType, uint64(len(c.Calls)-1), args...)
	for _, finish := range copyBack {
		finish()
	}
	return c.lanes(func(i int) *ir.Value { return c.Extract(tuple, i) })
}

// spill returns a pointer to a new copy of the leaves.
func (c invocation) spill(t types.Type, leaves []*ir.Value) *ir.Value {
	pointer := c.Root(c.newLocal(types.Field{Name: "argument", Type: t, Pos: c.e.Pos()}))
	c.writeAll(pointer, leaves)
	return pointer
}
