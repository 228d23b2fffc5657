package dxbc

import (
	"math/bits"
	"slices"

	format "github.com/hlslc/hlslc/internal/format/dxbc"
)

// asShift turns a product with powers of two, which did not fuse with a sum, into a shift.
func asShift(in format.Instruction) format.Instruction {
	if in.Op != format.IMul {
		return in
	}
	dest := in.Operands[1]
	x := in.Operands[2]
	y := in.Operands[3]
	if x.IsLiteral() {
		x, y = y, x
	}
	if !y.IsLiteral() || x.Modifier != 0 {
		return in
	}
	for lane, factor := range y.Value {
		if wanted := y.Form == format.Scalar && lane == 0 || y.Form != format.Scalar && dest.Select>>lane&1 != 0; !wanted {
			y.Value[lane] = 0
		} else {
			y.Value[lane] = uint32(bits.TrailingZeros32(factor))
			if bits.OnesCount32(factor) != 1 {
				return in
			}
		}
	}
	in.Op, in.Operands = format.IShl, append(in.Operands[:0], dest, x, y)
	return in
}

// pairResults joins neighbouring instructions that each want one result of the same sincos or udiv.
func pairResults(code listing) listing {
	kept := code[:0]
	for _, in := range code {
		if n := len(kept); n > 0 && (in.Op == format.SinCos || in.Op == format.UDiv) && joinResults(&kept[n-1], &in) {
			continue
		}
		kept = append(kept, in)
	}
	return kept
}

func joinResults(first, second *format.Instruction) bool {
	if first.Op != second.Op || first.Controls != second.Controls || !slices.Equal(first.Operands[2:], second.Operands[2:]) {
		return false
	}
	free := slices.IndexFunc(first.Operands[:2], func(o format.Operand) bool { return o.File == format.Null })
	if free < 0 || second.Operands[free].File == format.Null || second.Operands[1-free].File != format.Null {
		return false
	}
	// The second must not read or replace what the first has written.
	dest := &first.Operands[1-free]
	for i := range second.Operands {
		o := &second.Operands[i]
		if o.File != dest.File || o.Index != dest.Index {
			continue
		}
		for lane := range 4 {
			if (o.Form != format.Masked || o.Select>>lane&1 != 0) && (dest.Form == format.Scalar || dest.Select>>o.Component(lane)&1 != 0) {
				return false
			}
		}
	}
	first.Operands[free] = second.Operands[free]
	return true
}
