package polyfill_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/polyfill"
)

// formulaOf builds the formula of an operation on constants, so that it folds to its result.
func formulaOf(op ir.Op, t ir.Type, operands func(*ir.Module) []*ir.Value) (got, want *ir.Value) {
	m := &ir.Module{Exact: true}
	b := ir.NewBuilder(m)
	b.Begin()
	args := operands(m)
	return polyfill.Formula(b, &ir.Value{Op: op, Type: t, Args: args}), m.Fold(op, t, args)
}

func TestIntegerFormulasAreExact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func() uint64 { return uint64(int32(random.Uint32()) >> random.IntN(32)) }
	for range 2000 {
		x, y := word(), word()|1<<random.IntN(31)
		for op, operands := range map[ir.Op][]uint64{
			ir.OpSDiv: {x, y}, ir.OpSRem: {x, y}, ir.OpUDiv: {x, y}, ir.OpURem: {x, y},
			ir.OpCountBits: {x}, ir.OpFirstBitLow: {x}, ir.OpFirstBitHighU: {x}, ir.OpFirstBitHighS: {x},
			ir.OpReverseBits: {x},
		} {
			got, want := formulaOf(op, ir.I32, func(m *ir.Module) (args []*ir.Value) {
				for _, bits := range operands {
					args = append(args, m.Const(ir.I32, bits))
				}
				return args
			})
			if got != want {
				t.Fatalf("%v of %#x gives %#x, want %#x", op, operands, got.Aux, want.Aux)
			}
		}
	}
}

func TestHalvesPackAndUnpackAsTheyFold(t *testing.T) {
	for _, x := range []float64{0, 0.3, -0.3, 1, 65504, 65520, 1e5, -1e9, 1e-5, 1e-9, math.Inf(-1)} {
		packed, want := formulaOf(ir.OpPackHalf, ir.I32, func(m *ir.Module) []*ir.Value {
			return []*ir.Value{m.Float(ir.F32, x)}
		})
		if packed != want {
			t.Errorf("%v packs to %#x, want %#x", x, packed.Aux, want.Aux)
		}
		got, want := formulaOf(ir.OpUnpackHalf, ir.F32, func(m *ir.Module) []*ir.Value {
			return []*ir.Value{m.Const(ir.I32, packed.Aux)}
		})
		if got != want {
			t.Errorf("%#x unpacks to %v, want %v", packed.Aux, got.Float(), want.Float())
		}
	}
}

func TestFloatFormulasAreClose(t *testing.T) {
	for _, op := range []ir.Op{
		ir.OpTan, ir.OpAsin, ir.OpAcos, ir.OpAtan, ir.OpAtan2, ir.OpSinh, ir.OpCosh, ir.OpTanh, ir.OpFRem,
	} {
		for x := -0.97; x < 1; x += 0.11 {
			got, want := formulaOf(op, ir.F32, func(m *ir.Module) []*ir.Value {
				if op == ir.OpAtan2 || op == ir.OpFRem {
					return []*ir.Value{m.Float(ir.F32, x), m.Float(ir.F32, -0.4)}
				}
				return []*ir.Value{m.Float(ir.F32, x)}
			})
			if math.Abs(got.Float()-want.Float()) > 1e-4 {
				t.Errorf("%v of %v gives %v, want %v", op, x, got.Float(), want.Float())
			}
		}
	}
}
