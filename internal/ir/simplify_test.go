package ir

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/types"
)

// A term is an expression as it was asked for, beside the value that the builder gave for it.
type term struct {
	built *Value
	exact *Value // the constant that it must come to
}

func evaluate(m *Module, v *Value, inputs map[*Value]*Value) *Value {
	if v.IsConst() {
		return v
	}
	if known := inputs[v]; known != nil {
		return known
	}
	var args []*Value
	for _, arg := range v.Args {
		args = append(args, evaluate(m, arg, inputs))
	}
	inputs[v] = m.Fold(v.Op, v.Type, args)
	return inputs[v]
}

// The floats are small multiples of a quarter and the operations exact on them, so rounding excuses nothing.
func TestSimplifyingKeepsResults(t *testing.T) {
	type signature struct {
		op     Op
		result Type
		args   []Type
	}
	var signatures []signature
	add := func(result Type, args []Type, ops ...Op) {
		for _, op := range ops {
			signatures = append(signatures, signature{op, result, args})
		}
	}
	add(F32, []Type{F32}, OpFNeg, OpFAbs, OpSaturate, OpFloor, OpCeil, OpTrunc, OpRound, OpFrac)
	add(F32, []Type{F32, F32}, OpFAdd, OpFAdd, OpFMul, OpFMin, OpFMax)
	add(F32, []Type{F32, F32, F32}, OpLerp)
	add(F32, []Type{F32, F32, F32, F32}, OpDot)
	add(I32, []Type{I32}, OpINeg, OpNot, OpCountBits)
	add(I32, []Type{I32, I32}, OpIAdd, OpIMul, OpSMin, OpSMax, OpUMin, OpUMax, OpAnd, OpOr, OpXor, OpShl, OpSShr, OpUShr, OpURem, OpSRem, OpSDiv)
	add(Bool, []Type{F32, F32}, OpFEq, OpFNe, OpFLt, OpFGe)
	add(Bool, []Type{I32, I32}, OpIEq, OpINe, OpSLt, OpSGe, OpULt, OpUGe)
	add(Bool, []Type{Bool, Bool}, OpAnd, OpOr, OpXor)
	add(Bool, []Type{Bool}, OpNot)
	add(I32, []Type{F32}, OpFToS, OpFToU)
	add(F32, []Type{I32}, OpSToF)
	for _, t := range []Type{F32, I32, Bool} {
		add(t, []Type{Bool, t, t}, OpSelect)
	}

	for seed := range uint64(3000) {
		r := rand.New(rand.NewPCG(seed, 2))
		m := &Module{Exact: seed%4 == 0}
		b := NewBuilder(m)
		b.Begin()
		inputs, pool := map[*Value]*Value{}, map[Type][]term{}
		for _, scalar := range []types.Scalar{types.Float, types.Int, types.Bool} {
			draw := func() *Value {
				return m.Literal(types.FloatConstant(scalar, []float64{0, 0, 1, 1, -1, 2, 0.5, -1.25, 3, 31}[r.IntN(10)]))
			}
			tuple := b.Load(m.Root(m.AddVar(&Var{Field: types.Field{Type: types.Vector(scalar, 2)}})))
			for i := range 2 {
				input, constant := b.Extract(tuple, i), draw()
				inputs[input] = draw()
				pool[input.Type] = append(pool[input.Type], term{input, inputs[input]}, term{constant, constant})
			}
		}
		for range 40 {
			s := signatures[r.IntN(len(signatures))]
			var built, exact []*Value
			for _, t := range s.args {
				list := pool[t]
				arg := list[max(r.IntN(len(list)), r.IntN(2)*(len(list)-1))]
				built, exact = append(built, arg.built), append(exact, arg.exact)
			}
			want := m.Fold(s.op, s.result, exact)
			if s.result == F32 && (math.Abs(want.Float()) > 64 || math.Mod(want.Float(), 0.25) != 0) {
				continue
			}
			v := b.Emit(s.op, s.result, built...)
			if got := evaluate(m, v, inputs); got != want && !(got.Is(0) && want.Is(0)) {
				m.Entries = []*Function{{Body: b.End()}}
				t.Fatalf("seed %d: the last %v gave %#x, want %#x\n%v", seed, s.op, got.Aux, want.Aux, m)
			}
			if want.Is(1) && s.result == Bool && new(Ranges).RulesOut(v) {
				t.Fatalf("seed %d: the last %v holds, but is ruled out", seed, s.op)
			}
			pool[s.result] = append(pool[s.result], term{v, want})
		}
	}
}

func TestEveryOpHasARow(t *testing.T) {
	for op := range OpCount {
		if op.String() == "" {
			t.Errorf("operation %d has no row in the table", op)
		}
		if op.IsComparison() && op.Inverse().Inverse() != op {
			t.Errorf("%v is not the inverse of its inverse", op)
		}
	}
}

func TestVerifyFindsAValueOutsideItsBlock(t *testing.T) {
	m := &Module{}
	b := NewBuilder(m)
	b.Begin()
	cond := b.Extract(b.Load(m.Root(m.AddVar(&Var{Field: types.Field{Type: types.Of(types.Bool)}}))), 0)
	var inner *Value
	b.If(cond, func() []*Value {
		inner = b.Not(cond)
		return nil
	}, nil)
	b.Emit(OpDiscard, Void, inner)
	m.Entries = []*Function{{Body: b.End()}}
	if err := m.Verify(); err == nil || !strings.Contains(err.Error(), "not visible") {
		t.Errorf("got %v", err)
	}
}

func TestAnEffectSeparatesLoads(t *testing.T) {
	m := &Module{}
	b := NewBuilder(m)
	b.Begin()
	p := m.Root(m.AddVar(&Var{Field: types.Field{Type: types.Of(types.Float)}, Storage: GroupShared}))
	first := b.Load(p)
	if b.Load(p) != first {
		t.Error("two loads with nothing between them are two values")
	}
	b.EmitAux(OpBarrier, Void, uint64(GroupMemory))
	if b.Load(p) == first {
		t.Error("a load was reused across a barrier")
	}
}
