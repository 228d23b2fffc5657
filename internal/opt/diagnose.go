package opt

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// diagnose reports what only live code can be blamed for.
func diagnose(u *unit) bool {
	if u.has.Has(ir.OpPow) && u.Options.Language().WarnsOfUndefinedValues {
		warnOfNegativeBases(u)
	}
	if !u.can.Buffers {
		refuseBufferReads(u)
	}
	return false
}

// refuseBufferReads keeps the back ends of Direct3D 9 from taking a buffer's contents for constant registers.
func refuseBufferReads(u *unit) {
	u.walk(func(v *ir.Value) {
		if v.Op == ir.OpLoad && isInObject(v.Args[0]) {
			u.Log.Errorf(v.Pos, diag.CannotMap, "%v cannot read a buffer object", u.Options.Profile)
		}
	})
}

func isInObject(pointer *ir.Value) bool {
	for pointer.Op != ir.OpVar && pointer.Place.Type.Object == 0 {
		pointer = pointer.Args[0]
	}
	return pointer.Place.Type.Object != 0
}

func warnOfNegativeBases(u *unit) {
	u.walk(func(v *ir.Value) {
		// A base that is computed may be safe for reasons that Bounds cannot see, and /WX makes a false alarm fatal.
		if v.Op == ir.OpPow && isRawData(v.Args[0]) {
			u.Log.Warnf(v.Pos, diag.NegativePowerBase,
				"pow is undefined for a negative base; use abs, or handle that case apart")
		}
	})
}

func isRawData(v *ir.Value) bool {
	return v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad
}
