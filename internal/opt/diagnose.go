package opt

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
)

// diagnose reports what only live code can be blamed for.
func diagnose(u *unit) bool {
	if !u.has[ir.OpPow] || u.options.Dialect == target.DXC {
		return false
	}
	u.walk(func(v *ir.Value) {
		// A base that is computed may be safe for reasons that Bounds cannot see, and /WX makes a false alarm fatal.
		if v.Op == ir.OpPow && isRawData(v.Args[0]) {
			u.log.Warnf(v.Pos, diag.NegativePowerBase, "pow is undefined for a negative base; use abs, or handle that case apart")
		}
	})
	return false
}

func isRawData(v *ir.Value) bool {
	return v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad
}
