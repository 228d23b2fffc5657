package d3d9

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// mostSlots is the most instruction slots that any profile with a limit has.
const mostSlots = 32768

// checkSize refuses a shader that is sure to be too long for every device, before packing spends a gigabyte
// on finding out. A shorter one is packed, so that the message can say by how much it misses.
func (c *compiler) checkSize() bool {
	if c.limits.Slots == d3d9.Unlimited || c.Module.ValueCount() < mostSlots {
		return false
	}
	var products, sums, scalars int
	c.entry.Body.Walk(func(v *ir.Value) {
		switch {
		case v.Op == ir.OpFMul, v.Op == ir.OpIMul:
			products++
		case v.Op == ir.OpFAdd, v.Op == ir.OpIAdd:
			sums++
		case v.Op == ir.OpDot, v.Op == ir.OpSample, v.Op == ir.OpRcp, v.Op == ir.OpRsqrt, v.Op == ir.OpSqrt:
			scalars++
		case v.Op.IsTranscendental(), v.Op == ir.OpFMin, v.Op == ir.OpFMax, v.Op == ir.OpFrac, v.Op == ir.OpSelect:
			products++ // at best one lane of some instruction
		}
	})
	// A mad or a dot product holds at most four products and four sums.
	least := max(products, sums)/4 + scalars
	if least > mostSlots {
		c.Log.Errorf(c.entry.Pos, diag.TooManyArithmeticSlots,
			"the shader does not fit: it needs at least %d instruction slots, and %v allows %d",
			least, c.Options.Profile, c.limits.Slots)
	}
	return false
}
