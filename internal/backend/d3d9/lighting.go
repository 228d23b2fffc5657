package d3d9

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// lighting selects lit for the specular term of the intrinsic, "0 < x && 0 < y ? exp2(log2(y) * power) : 0",
// and reports whether v is one. The instruction clamps the power, so the same formula spelled out is left alone.
func (s *selector) lighting(v *ir.Value) bool {
	cond, shine := v.Args[0], v.Args[1]
	isPositive := func(test *ir.Value) bool { return test.Op == ir.OpFLt && test.Args[0].Is(0) }
	if cond.Op != ir.OpAnd || !isPositive(cond.Args[0]) || !isPositive(cond.Args[1]) || !v.Args[2].Is(0) ||
		shine.Op != ir.OpExp2 || shine.Vector != v.Vector || shine.Args[0].Op != ir.OpFMul {
		return false
	}
	x, y := cond.Args[0].Args[1], cond.Args[1].Args[1]
	logarithm, power := shine.Args[0].Args[0], shine.Args[0].Args[1]
	if logarithm.Op != ir.OpLog2 || withoutSign(logarithm.Args[0]) != y {
		return false
	}
	s.Define(v, s.Emit(s.op(d3d9.OpLit), pack.Operand{Lanes: [4]pack.Ref{s.Ref(x), s.Ref(y), 0, s.Ref(power)}})[2])
	return true
}
