package fxvm

import (
	"fmt"
	"math"

	"github.com/hlslc/hlslc/internal/format/fx"
)

// RunFloats runs a program of fx_2_0. It fails where D3DX would refuse it, or lack a temporary or an instruction.
func RunFloats(p *fx.Program, parameters Registers[float64]) (map[uint32]float64, error) {
	tableSize := len(p.Inputs.Encode(0))
	for _, c := range p.Inputs.Constants {
		if c.Default == nil && 16*c.Count > tableSize {
			return nil, fmt.Errorf("the constant table has no room for the default of %s", c.Name)
		}
	}
	for _, in := range p.Code {
		if in.Dst.Bank == fx.Temporaries && in.Dst.Offset >= fx.MaxTemporaries {
			return nil, fmt.Errorf("the temporary %d would overwrite another", in.Dst.Offset)
		}
	}
	m := machine[float64]{operate: operateOnFloats, index: func(x float64) uint32 { return uint32(x) }}
	return m.run(p, p.Literals, parameters)
}

// operateOnFloats knows nothing of Div, for which D3DX gives 0.
func operateOnFloats(op fx.Opcode, x, y, z float64) (float64, bool) {
	switch op {
	case fx.Mov:
		return x, true
	case fx.Neg:
		return -x, true
	case fx.Rcp:
		return 1 / x, true
	case fx.Frc:
		return x - math.Floor(x), true
	case fx.Exp:
		return math.Exp2(x), true
	case fx.Log:
		return choose(x == 0, 0, math.Log2(math.Abs(x))), true
	case fx.Rsq:
		return 1 / math.Sqrt(math.Abs(x)), true
	case fx.Sin:
		return math.Sin(x), true
	case fx.Cos:
		return math.Cos(x), true
	case fx.Asin:
		return math.Asin(x), true
	case fx.Acos:
		return math.Acos(x), true
	case fx.Atan:
		return math.Atan(x), true
	case fx.Atan2:
		return math.Atan2(x, y), true
	case fx.Min:
		return choose(x < y, x, y), true
	case fx.Max:
		return choose(x > y, x, y), true
	case fx.Lt:
		return choose(x < y, 1.0, 0), true
	case fx.Ge:
		return choose(x >= y, 1.0, 0), true
	case fx.Add:
		return x + y, true
	case fx.Mul:
		return x * y, true
	case fx.Cmp:
		return choose(x >= 0, y, z), true
	}
	return 0, false
}
