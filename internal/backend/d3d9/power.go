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
func (x *expander) power(v *ir.Value) *ir.Value {
	base, exponent := v.Args[0], v.Args[1]
	if exponent.IsConst() {
		slots := 2*int(x.lanes[v.ID])*x.profile.SlotsOf(d3d9.OpExp) + 1
		switch n := math.Abs(exponent.Float()); {
		case n == 0.5:
			return x.inverted(x.Unary(ir.OpSqrt, base), exponent.Float() < 0)
		case 1 <= n && n < 1<<24 && n == math.Trunc(n) && products(uint(n)) <= slots:
			return x.inverted(x.wholePower(base, uint(n)), exponent.Float() < 0)
		}
	}
	return x.Unary(ir.OpExp2, x.Mul(x.Unary(ir.OpLog2, base), exponent))
}

func products(n uint) int { return bits.Len(n) + bits.OnesCount(n) - 2 }

func (x *expander) wholePower(base *ir.Value, n uint) *ir.Value {
	result := base
	for bit := bits.Len(n) - 2; bit >= 0; bit-- {
		result = x.Mul(result, result)
		if n>>bit&1 != 0 {
			result = x.Mul(result, base)
		}
	}
	return result
}

func (x *expander) inverted(v *ir.Value, invert bool) *ir.Value {
	if invert {
		return x.Unary(ir.OpRcp, v)
	}
	return v
}
