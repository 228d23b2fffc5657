package lower

import (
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
		e.ID.Require(l.options.Profile, l.entryPoint.Stage, e.Pos(), &l.log)
		if l.log.Failed() {
			panic(abandon{})
		}
	}
	if isOpaque(e.ID) {
		return c.opaque()
	}
	var room [8][]*ir.Value
	c.args = room[:0]
	for i, arg := range e.Args {
		if next := len(c.outs); next < len(e.Outs) && e.Outs[next].Arg == i {
			c.args, c.outs = append(c.args, nil), append(c.outs, l.lvalue(arg))
			continue
		}
		leaves := l.expr(arg)
		if isObject(arg.Type()) && arg.Type().Object != types.String {
			leaves = l.one(l.resolved(leaves[0], arg))
		}
		c.args = append(c.args, leaves)
	}
	l.at(e)
	l.spend(e.Type().Leaves())
	if op := plainOps[e.ID]; op != ir.OpInvalid {
		return c.lanes(func(i int) *ir.Value {
			var room [3]*ir.Value
			args := room[:0]
			for _, arg := range c.args {
				args = append(args, arg[i])
			}
			return l.Emit(op, ir.TypeOf(e.Type().Scalar), args...)
		})
	}
	for _, family := range [...]func(invocation) ([]*ir.Value, bool){
		invocation.geometry, invocation.arithmetic, invocation.texture, invocation.buffer,
		invocation.bits, invocation.pipeline, invocation.atomic, invocation.tessellation,
	} {
		if result, ok := family(c); ok {
			return result
		}
	}
	l.fail(e.Pos(), diag.NotSupported, "%v is not supported in %v", e.ID, l.options.Profile)
	return nil
}

// plainOps holds the operation that is a built-in's meaning on each leaf, where there is one.
var plainOps = [builtin.Count]ir.Op{
	builtin.Acos: ir.OpAcos, builtin.Asin: ir.OpAsin, builtin.Atan: ir.OpAtan, builtin.Atan2: ir.OpAtan2,
	builtin.Cos: ir.OpCos, builtin.Sin: ir.OpSin, builtin.Tan: ir.OpTan,
	builtin.Cosh: ir.OpCosh, builtin.Sinh: ir.OpSinh, builtin.Tanh: ir.OpTanh,
	builtin.Ceil: ir.OpCeil, builtin.Floor: ir.OpFloor, builtin.Round: ir.OpRound, builtin.Trunc: ir.OpTrunc,
	builtin.Frac: ir.OpFrac, builtin.Fmod: ir.OpFRem, builtin.Saturate: ir.OpSaturate,
	builtin.Exp2: ir.OpExp2, builtin.Log2: ir.OpLog2, builtin.Rcp: ir.OpRcp, builtin.Rsqrt: ir.OpRsqrt, builtin.Sqrt: ir.OpSqrt,
	builtin.Lerp: ir.OpLerp, builtin.Fma: ir.OpFma, builtin.Isnan: ir.OpIsNaN, builtin.Isinf: ir.OpIsInf,
	builtin.And: ir.OpAnd, builtin.Or: ir.OpOr, builtin.Select: ir.OpSelect,
	builtin.Asfloat: ir.OpBitcast, builtin.Asint: ir.OpBitcast, builtin.Asdouble: ir.OpMakeDouble,
	builtin.Asfloat16: ir.OpBitcast, builtin.Asint16: ir.OpBitcast, builtin.Asuint16: ir.OpBitcast,
	builtin.F16tof32: ir.OpUnpackHalf, builtin.F32tof16: ir.OpPackHalf,
	builtin.Countbits: ir.OpCountBits, builtin.Firstbitlow: ir.OpFirstBitLow, builtin.Reversebits: ir.OpReverseBits,
}

// lanes computes each leaf of the result.
func (c invocation) lanes(leaf func(i int) *ir.Value) []*ir.Value {
	return c.each(c.e.Type().Leaves(), leaf)
}

// mapped computes each leaf of the result from that of the first argument.
func (c invocation) mapped(leaf func(x *ir.Value) *ir.Value) ([]*ir.Value, bool) {
	return c.lanes(func(i int) *ir.Value { return leaf(c.args[0][i]) }), true
}

// zipped computes each leaf of the result from those of the first and the last argument.
func (c invocation) zipped(leaf func(x, y *ir.Value) *ir.Value) ([]*ir.Value, bool) {
	return c.lanes(func(i int) *ir.Value { return leaf(c.args[0][i], c.args[len(c.args)-1][i]) }), true
}

func (c invocation) scalar(arg int) types.Scalar { return c.e.Args[arg].Type().Scalar }

// give copies leaves to the nth out parameter, if the call has it.
func (c invocation) give(n int, leaves ...*ir.Value) {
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
