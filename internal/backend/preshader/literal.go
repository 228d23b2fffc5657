package preshader

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

func (w *writer) constant(v *ir.Value) fx.Operand {
	switch {
	case v.Type.IsFloat():
		return w.float(v.Float())
	case v.Type != ir.Bool:
		return w.integer(v.Int())
	case w.machine == Words:
		return w.integer(-int64(v.Aux))
	}
	return w.integer(int64(v.Aux))
}

func (w *writer) integer(n int64) fx.Operand {
	if w.machine == Words {
		return w.word(uint32(n))
	}
	return w.float(float64(n))
}

func (w *writer) float(x float64) fx.Operand {
	if w.machine == Words {
		return w.word(math.Float32bits(float32(x)))
	}
	offset, known := w.literals[math.Float64bits(x)]
	if !known {
		offset = uint32(len(w.Literals))
		w.literals[math.Float64bits(x)] = offset
		w.Literals = append(w.Literals, x)
	}
	return at(fx.Literals, offset)
}

func (w *writer) word(bits uint32) fx.Operand {
	offset, known := w.literals[uint64(bits)]
	if !known {
		offset = uint32(len(w.Words))
		w.literals[uint64(bits)] = offset
		w.Words = append(w.Words, bits)
	}
	return at(fx.Literals, offset)
}

// table adds a constant array to the literals, with each element in a register of its own.
func (w *writer) table(v *ir.Var) fx.Location {
	start := w.padLiterals()
	width := v.Type.Innermost().Leaves()
	for i, c := range v.Init {
		w.appendLiteral(c)
		if (i+1)%width == 0 {
			w.padLiterals()
		}
	}
	return fx.Location{Bank: fx.Literals, Offset: start}
}

func (w *writer) appendLiteral(c types.Constant) {
	if w.machine == Words {
		w.Words = append(w.Words, uint32(c.Bits()))
	} else {
		w.Literals = append(w.Literals, c.Float())
	}
}

// padLiterals fills the last register, and returns the offset of the next.
func (w *writer) padLiterals() uint32 {
	count := func() int { return len(w.Words) + len(w.Literals) } // one of them stays empty
	for count()%4 != 0 {
		w.appendLiteral(types.IntConstant(types.Int, 0))
	}
	return uint32(count())
}
