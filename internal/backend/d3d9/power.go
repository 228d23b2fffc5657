package d3d9

import (
	"math"
	"math/bits"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// power multiplies where that takes no more slots than a logarithm and an exponential for each lane.
// FXC draws the line there too, which shows: only a product keeps the sign of a negative base.
// The pow instruction is never shorter than its three parts, whose product can join those of other lanes.
func (l *lowerer) power(v *ir.Value) *ir.Value {
	if v.Op != ir.OpPow {
		return nil
	}
	base, exponent := v.Args[0], v.Args[1]
	if exponent.IsConst() {
		slots := 2*l.lanes[v]*l.profile.SlotsOf(d3d9.OpExp) + 1
		switch n := math.Abs(exponent.Float()); {
		case n == 0.5:
			return l.inverted(l.Unary(ir.OpSqrt, base), exponent.Float() < 0)
		case 1 <= n && n < 1<<24 && n == math.Trunc(n) && products(uint(n)) <= slots:
			return l.inverted(l.wholePower(base, uint(n)), exponent.Float() < 0)
		}
	}
	return l.Unary(ir.OpExp2, l.Mul(l.Unary(ir.OpLog2, base), exponent))
}

func products(n uint) int { return bits.Len(n) + bits.OnesCount(n) - 2 }

func (l *lowerer) wholePower(x *ir.Value, n uint) *ir.Value {
	result := x
	for bit := bits.Len(n) - 2; bit >= 0; bit-- {
		result = l.Mul(result, result)
		if n>>bit&1 != 0 {
			result = l.Mul(result, x)
		}
	}
	return result
}

func (l *lowerer) inverted(x *ir.Value, invert bool) *ir.Value {
	if invert {
		return l.Unary(ir.OpRcp, x)
	}
	return x
}
