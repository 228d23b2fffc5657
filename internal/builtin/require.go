package builtin

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// Require reports a call that a profile of model 6, or the stage of its entry point, lacks. It is
// silent for the older models, whose back ends judge only the code that is left after optimisation.
// As in DXC, the minor model does not count for SPIR-V, where the Vulkan version decides what there is.
func (id ID) Require(options *target.Options, stage target.Stage, pos source.Pos, log *diag.Log) {
	profile, isGated := options.Profile, options.Vulkan == nil
	major, minor := id.Model()
	switch {
	case !profile.AtLeast(6, 0):
	case isGated && !profile.AtLeast(major, minor):
		log.Errorf(pos, diag.NeedsModel, "'%s' needs shader model %d_%d, and the profile is %s", id, major, minor, profile)
	case stage == target.Library:
	case !id.RunsIn(stage):
		log.Errorf(pos, diag.NeedsModel, "'%s' cannot be used in a %s shader, only in: %s", id, stage, id.stageNames())
	case isGated && stage != target.Pixel && id.needsGradient() && !profile.AtLeast(6, 6):
		log.Errorf(pos, diag.NeedsModel,
			"'%s' in a %s shader needs shader model 6_6, and the profile is %s", id, stage, profile)
	}
}

func (id ID) needsGradient() bool { return functions[id].stages == functions[Ddx].stages }

func (id ID) stageNames() string {
	var names []string
	for stage := target.Vertex; stage <= target.Node; stage++ {
		if id.RunsIn(stage) {
			names = append(names, stage.String())
		}
	}
	return strings.Join(names, ", ")
}

// ExclusiveRayFlags names two of the flags that must not be combined, if there are such.
func ExclusiveRayFlags(flags uint32) (first, second string, found bool) {
	const (
		opacity = 0x01 | 0x02 | 0x40 | 0x80
		facing  = 0x10 | 0x20 | 0x100
		skips   = 0x100 | 0x200
	)
	for _, group := range [...]uint32{opacity, facing, skips} {
		var names []string
		for _, k := range constants {
			if k.Value&flags&group != 0 && strings.HasPrefix(k.Name, "RAY_FLAG_") {
				names = append(names, k.Name)
			}
		}
		if len(names) > 1 {
			return names[0], names[1], true
		}
	}
	return "", "", false
}
