package ps1

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// maxMagnitude returns the magnitude that a register is sure to hold.
func (c *compiler) maxMagnitude() float64 {
	if c.is14() {
		return 8
	}
	return 1
}

// warnOfClamping reports the first intermediate value that hardware may clamp with an effect on the result.
func (a *attempt) warnOfClamping() {
	isClamped := func(l lanes) bool {
		const rounding = 1.0 / 512 // less than the hardware resolves
		return !l.all(func(e *expr) bool {
			// The coordinates of ps_1_4 may fill the range but seldom do, so a warning would mark every sum of them.
			return e.Within(-a.maxMagnitude()-rounding, a.maxMagnitude()+rounding) || a.is14() && e.reads[coordinate]
		})
	}
	warn := func(l lanes) {
		b := l.bounds()
		a.Log.Warnf(l.tallest().pos, diag.Clamped,
			"this value can range from %.3g to %.3g, and %v hardware may clamp it to the range from %v to %v",
			b.Low, b.High, a.profile, -a.maxMagnitude(), a.maxMagnitude())
	}
	for o, i := range a.operands {
		if l := o.operands[i].wanted; isClamped(l) && !o.passesClamping(i, a.maxMagnitude()) {
			warn(l)
			return
		}
	}
	for _, o := range a.samples {
		if o.isDependent && a.is14() && isClamped(o.coordinates()) {
			warn(o.coordinates())
			return
		}
	}
}

// passesClamping reports whether an operand that is clamped leaves the result as it is, or clamped just the same.
func (o *op) passesClamping(i int, largest float64) bool {
	source := o.operands[i]
	if source.modifier > d3d9.ModNegate || o.shift < 0 && (o.code != d3d9.OpCnd && o.code != d3d9.OpCmp || i > 0) {
		return false
	}
	var rest ir.Interval
	switch {
	case o.code == d3d9.OpMov || o.code == d3d9.OpCnd || o.code == d3d9.OpCmp:
		return true
	case o.code == d3d9.OpAdd && o.operands[1-i].modifier == d3d9.ModNone:
		rest = o.operands[1-i].wanted.bounds()
	case o.code == d3d9.OpMad && i == 2 && o.operands[0].modifier == d3d9.ModNone &&
		o.operands[1].modifier == d3d9.ModNone:
		rest = productBounds(&expr{Interval: o.operands[0].wanted.bounds()},
			&expr{Interval: o.operands[1].wanted.bounds()})
	default:
		return false
	}
	return source.modifier == d3d9.ModNone && source.wanted.bounds().Low >= -largest && rest.Low >= 0
}
