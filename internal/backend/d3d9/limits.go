package d3d9

import (
	"cmp"

	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/source"
)

// The validator's numbers for a gradient in dynamic flow. Lowering avoids all but those whose input needs a move.
const gradientInModel3, gradientInModel2 = 6077, 6078

// exceeds reports a need that is beyond the profile's limit.
func (c *compiler) exceeds(code diag.Code, what string, needed, limit int) bool {
	if needed > limit {
		c.Log.Errorf(c.entry.Pos, code, "the shader needs %d %s, %d more than the %d that %v allows",
			needed, what, needed-limit, limit, c.Options.Profile)
	}
	return needed > limit
}

// validate reports what keeps a finished shader from loading. The positions are those of its instructions.
func (c *compiler) validate(shader *d3d9.Shader, program *pack.Program, positions []source.Pos) {
	if c.exceeds(diag.TooManyTemporaries, "temporary registers", program.Temps, c.limits.Temps) {
		return
	}
	for _, violation := range shader.Validate() {
		pos, instruction := c.entry.Pos, ""
		if i := violation.Instruction; i >= 0 {
			pos = cmp.Or(positions[i], pos)
			instruction = " in '" + shader.Code[i].Text(c.profile) + "'"
		}
		if violation.Code == gradientInModel3 || violation.Code == gradientInModel2 {
			c.Log.Errorf(pos, diag.GradientInVaryingFlow,
				"%v cannot take this gradient inside a branch or a loop with a break", c.Options.Profile)
			return
		}
		// Beside the limits, the only rules about a shader as a whole are those on the outputs that it must write.
		if violation.LimitCode == 0 && violation.Instruction < 0 {
			c.Log.Errorf(pos, diag.Uninitialized, "an output is never set: %s", violation.Message)
			return
		}
		if violation.LimitCode == 0 {
			c.Log.Errorf(pos, diag.Internal, "internal compiler error: %s%s", violation.Message, instruction)
			return
		}
		c.Log.Errorf(pos, diag.Code(violation.LimitCode), "the shader does not fit: %s", violation.Message)
	}
}
