package spirv

import (
	"github.com/hlslc/hlslc/internal/polyfill"
)

// vulkanLacks is what Vulkan has no instruction for, or none that gives Direct3D's result.
const vulkanLacks = polyfill.SignedRemainder | // which it leaves undefined for negative operands
	polyfill.ShortBitSearch | polyfill.LongBitSearch |
	polyfill.HalfFunctions | // which it lets be much less precise, and on which lavapipe 22.3 crashes
	polyfill.HalfDerivatives |
	polyfill.Projection | // whose instructions do not serve cubes
	polyfill.TexelOffsets | // whose operand must be constant
	polyfill.GatherOffsets |
	polyfill.SamplePositions

func (c *compiler) polyfill() bool {
	lacks := vulkanLacks
	if c.Options.Profile.IsD3D9() {
		lacks |= polyfill.SignlessRoots
	}
	return polyfill.Supply(c.Module, lacks)
}
