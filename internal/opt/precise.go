package opt

import "github.com/hlslc/hlslc/internal/ir"

// markPrecise extends the flag Precise to all that a precise value is computed from, and with -Gis to everything.
func markPrecise(u *unit) bool {
	if !u.Exact {
		return false
	}
	var work []*ir.Value
	marked := ir.ByID[bool](u.Module)
	mark := func(v *ir.Value) {
		if !marked[v.ID] && (len(v.Args) > 0 || v.Op == ir.OpPhi) {
			marked[v.ID] = true
			work = append(work, v)
		}
	}
	markIfPrecise := func(v *ir.Value) {
		if u.Options.IEEE || v.Flags&ir.Precise != 0 {
			mark(v)
		}
	}
	u.walk(func(v *ir.Value) {
		markIfPrecise(v)
		if v.Flow != nil {
			for _, phi := range v.Flow.End.Phis {
				markIfPrecise(phi)
			}
		}
	})
	for len(work) > 0 {
		v := work[len(work)-1]
		work = work[:len(work)-1]
		v.Flags |= ir.Precise
		for source := range v.Sources() {
			mark(source)
		}
	}
	return true
}
