package dxbc

import (
	"math/bits"
	"slices"

	format "github.com/hlslc/hlslc/internal/format/dxbc"
)

// multiplyByShift turns a product with powers of two, which did not fuse with a sum, into a shift.
// Before model 5, all lanes must shift by one amount.
func multiplyByShift(in *format.Instruction, amountsMayDiffer bool) {
	dest := in.Operands[1]
	x, y := in.Operands[2], in.Operands[3]
	if x.IsLiteral() {
		x, y = y, x
	}
	if !y.IsLiteral() || x.Modifier != 0 {
		return
	}
	lanes := dest.Select
	if y.Form == format.Scalar {
		lanes = 1
	}
	factors := y.Value
	first := factors[bits.TrailingZeros8(lanes)]
	y.Value = [4]uint32{}
	for lane, factor := range factors {
		if lanes>>lane&1 == 0 {
			continue
		}
		if bits.OnesCount32(factor) != 1 || factor != first && !amountsMayDiffer {
			return
		}
		y.Value[lane] = uint32(bits.TrailingZeros32(factor))
	}
	if !amountsMayDiffer {
		y = format.Literal(uint32(bits.TrailingZeros32(first)))
	}
	in.Op, in.Operands = format.IShl, append(in.Operands[:0], dest, x, y)
}

// pairResults joins neighbouring instructions that each want one result of the same sincos or udiv:
//
//	sincos r0.x, null, v0.x
//	sincos null, r0.y, v0.x    =>    sincos r0.x, r0.y, v0.x
func pairResults(code listing) listing {
	kept := 0
	for i := range code {
		in := &code[i]
		if kept > 0 && (in.Op == format.SinCos || in.Op == format.UDiv) && joinResults(&code[kept-1], in) {
			continue
		}
		if kept != i {
			code[kept] = *in
		}
		kept++
	}
	return code[:kept]
}

func joinResults(first, second *format.Instruction) bool {
	isNull := func(o format.Operand) bool { return o.File == format.Null }
	if first.Op != second.Op || first.Controls != second.Controls {
		return false
	}
	free := slices.IndexFunc(first.Operands[:2], isNull)
	if free < 0 || isNull(second.Operands[free]) || !isNull(second.Operands[1-free]) {
		return false
	}
	isWritten := func(o format.Operand) bool { return overlaps(&first.Operands[1-free], &o) }
	if !slices.Equal(first.Operands[2:], second.Operands[2:]) || slices.ContainsFunc(second.Operands, isWritten) {
		return false
	}
	first.Operands[free] = second.Operands[free]
	return true
}

// overlaps reports whether an operand reads or writes any component of a destination.
func overlaps(dest, o *format.Operand) bool {
	if o.File != dest.File || o.Index != dest.Index {
		return false
	}
	for lane := range 4 {
		isUsed := o.Form != format.Masked || o.Select>>lane&1 != 0
		if isUsed && (dest.Form == format.Scalar || dest.Select>>o.Component(lane)&1 != 0) {
			return true
		}
	}
	return false
}
