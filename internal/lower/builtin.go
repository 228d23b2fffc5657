package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An invocation is a call of a built-in, with its arguments lowered.
type invocation struct {
	*lowerer
	e    *typed.Builtin
	args [][]*ir.Value // nil for an out parameter
	outs []lvalue      // parallel to e.Outs
}

func (l *lowerer) builtin(e *typed.Builtin) []*ir.Value {
	c := invocation{lowerer: l, e: e}
	if !l.evaluating {
		e.ID.Require(l.options, l.entryPoint.Stage, e.Pos(), &l.log)
		l.stopAfterError()
	}
	if e.ID == builtin.Printf && l.options.Vulkan != nil {
		return l.print(e)
	}
	if e.ID.Family() == builtin.FamilyOpaque {
		return c.opaque()
	}
	c.args = arena.Make[[]*ir.Value](l.Arena, len(e.Args))
	c.outs = arena.Make[lvalue](l.Arena, len(e.Outs))
	for turn := range e.Args {
		i := l.argumentAt(turn, len(e.Args), e.ID.IsMethod())
		arg := e.Args[i]
		if out := slices.IndexFunc(e.Outs, func(out typed.OutParam) bool { return out.Arg == i }); out >= 0 {
			c.outs[out] = l.lvalue(arg)
			continue
		}
		c.args[i] = l.expr(arg)
		if isObject(arg.Type()) && arg.Type().Object != types.String {
			c.args[i] = l.one(l.usable(c.args[i][0], arg))
		}
	}
	l.at(e)
	l.spend(e.Type().Leaves())
	result, ok := c.lowerByFamily()
	if !ok {
		l.fail(e.Pos(), diag.NotSupported, "%v is not supported in %v", e.ID, l.options.Profile)
	}
	return result
}

// lowerByFamily reports false if the family that builtin.def names has no case for the built-in.
func (c invocation) lowerByFamily() (result []*ir.Value, ok bool) {
	switch c.e.ID.Family() {
	case builtin.FamilyOperation:
		return c.operation()
	case builtin.FamilyArithmetic:
		return c.arithmetic()
	case builtin.FamilyGeometry:
		return c.geometry()
	case builtin.FamilyBits:
		return c.bits()
	case builtin.FamilyLegacySample:
		return c.legacySample()
	case builtin.FamilyResource:
		return c.resource()
	case builtin.FamilyAtomic:
		return c.atomic()
	case builtin.FamilyPipeline:
		return c.pipeline()
	case builtin.FamilyTessellation:
		return c.tessellation()
	}
	return nil, false
}

// operation lowers a built-in that is one operation of the IR on each leaf.
func (c invocation) operation() ([]*ir.Value, bool) {
	op := plainOps[c.e.ID]
	if op == ir.OpInvalid {
		return nil, false
	}
	return c.eachLeaf(func(i int) *ir.Value {
		var room [3]*ir.Value
		args := room[:0]
		for _, arg := range c.args {
			args = append(args, arg[i])
		}
		return c.Emit(op, ir.TypeOf(c.e.Type().Scalar), args...)
	}), true
}

// plainOps holds the operation of each built-in of the family "operation".
var plainOps = [builtin.Count]ir.Op{
	builtin.Acos: ir.OpAcos, builtin.Asin: ir.OpAsin, builtin.Atan: ir.OpAtan, builtin.Atan2: ir.OpAtan2,
	builtin.Cos: ir.OpCos, builtin.Sin: ir.OpSin, builtin.Tan: ir.OpTan,
	builtin.Cosh: ir.OpCosh, builtin.Sinh: ir.OpSinh, builtin.Tanh: ir.OpTanh,
	builtin.Ceil: ir.OpCeil, builtin.Floor: ir.OpFloor, builtin.Round: ir.OpRound, builtin.Trunc: ir.OpTrunc,
	builtin.Frac: ir.OpFrac, builtin.Fmod: ir.OpFRem, builtin.Saturate: ir.OpSaturate,
	builtin.Exp2: ir.OpExp2, builtin.Log2: ir.OpLog2,
	builtin.Rcp: ir.OpRcp, builtin.Rsqrt: ir.OpRsqrt, builtin.Sqrt: ir.OpSqrt,
	builtin.Lerp: ir.OpLerp, builtin.Fma: ir.OpFma, builtin.Isnan: ir.OpIsNaN, builtin.Isinf: ir.OpIsInf,
	builtin.And: ir.OpAnd, builtin.Or: ir.OpOr, builtin.Select: ir.OpSelect,
	builtin.Asfloat: ir.OpBitcast, builtin.Asint: ir.OpBitcast, builtin.Asdouble: ir.OpMakeDouble,
	builtin.Asfloat16: ir.OpBitcast, builtin.Asint16: ir.OpBitcast, builtin.Asuint16: ir.OpBitcast,
	builtin.F16tof32: ir.OpUnpackHalf, builtin.F32tof16: ir.OpPackHalf,
	builtin.Countbits: ir.OpCountBits, builtin.Firstbitlow: ir.OpFirstBitLow, builtin.Reversebits: ir.OpReverseBits,
}

// eachLeaf computes each leaf of the result.
func (c invocation) eachLeaf(leaf func(i int) *ir.Value) []*ir.Value {
	return c.each(c.e.Type().Leaves(), leaf)
}

// mapped computes each leaf of the result from that of the first argument.
func (c invocation) mapped(leaf func(x *ir.Value) *ir.Value) ([]*ir.Value, bool) {
	return c.eachLeaf(func(i int) *ir.Value { return leaf(c.args[0][i]) }), true
}

// zipped computes each leaf of the result from those of the first and the last argument.
func (c invocation) zipped(leaf func(x, y *ir.Value) *ir.Value) ([]*ir.Value, bool) {
	return c.eachLeaf(func(i int) *ir.Value { return leaf(c.args[0][i], c.args[len(c.args)-1][i]) }), true
}

func (c invocation) scalar(arg int) types.Scalar { return c.e.Args[arg].Type().Scalar }

// setOut copies leaves to the nth out parameter, if the call has it.
func (c invocation) setOut(n int, leaves ...*ir.Value) {
	if n < len(c.outs) {
		out := c.e.Outs[n]
		c.outs[n].write(c.lowerer, c.convert(leaves, out.Type, c.e.Args[out.Arg].Type()))
	}
}

// requireStage is for built-ins with effects. Pure ones may stand in code that the stage never needs.
func (c invocation) requireStage() {
	if stage := c.entryPoint.Stage; c.evaluating || !c.e.ID.RunsIn(stage) {
		c.fail(c.e.Pos(), diag.CannotMap, "%v cannot be used in a %v shader", c.e.ID, stage)
	}
}
