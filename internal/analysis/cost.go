package analysis

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/spirv"
)

// costOf says how many instructions and temporaries compiled code takes, against the limits that its profile has.
func costOf(code []byte) string {
	switch {
	case d3d9.IsBytecode(code):
		if shader, err := d3d9.Decode(code); err == nil {
			return costOfD3D9(shader)
		}
	case spirv.IsModule(code):
		if module, err := spirv.Decode(code); err == nil {
			return costOfSPIRV(module)
		}
	case dxil.IsContainer(code):
		if container, err := dxil.Decode(code); err == nil && container.Module != nil {
			return costOfDXIL(container)
		}
	case dxbc.IsContainer(code):
		if shader, err := dxbc.Decode(code); err == nil && shader.Program != nil {
			return costOfDXBC(shader)
		}
	}
	return fmt.Sprintf("%d bytes", len(code))
}

func share(used, limit int, unit string) string {
	if limit >= d3d9.Unlimited {
		return fmt.Sprintf("%d %s", used, unit)
	}
	return fmt.Sprintf("%d/%d %s", used, limit, unit)
}

func costOfD3D9(shader *d3d9.Shader) string {
	limits, slots := *shader.Profile.Limits(), shader.Slots()
	temporaries := 0
	for _, in := range shader.Code {
		if in.Op.HasDest() && in.Dst.Type == d3d9.RegTemp {
			temporaries = max(temporaries, int(in.Dst.Index)+1)
		}
		if in.Op == d3d9.OpPhase { // each of the two phases of ps_1_4 has the limits to itself
			limits.ArithmeticSlots *= 2
			limits.TextureSlots *= 2
		}
	}
	parts := []string{share(slots.Total(), limits.Slots, "instruction slots")}
	if limits.ArithmeticSlots < d3d9.Unlimited {
		parts = []string{
			share(slots.Arithmetic, limits.ArithmeticSlots, "arithmetic"),
			share(slots.Texture, limits.TextureSlots, "texture slots"),
		}
	}
	return strings.Join(append(parts, share(temporaries, limits.Temps, "temporaries")), ", ")
}

func costOfDXBC(shader *dxbc.Shader) string {
	const maxTemporaries = 4096
	if shader.Level9 != nil { // its limits are the ones that bind
		return costOf(shader.Level9.Code)
	}
	statistics := dxbc.Measure(shader.Program)
	temporaries := share(int(statistics.Temporaries()), maxTemporaries, "temporaries")
	return fmt.Sprintf("%d instructions, %s", statistics.Instructions(), temporaries)
}

// costOfDXIL gives only a count, since the format has no registers and no limit.
func costOfDXIL(container *dxil.Container) string {
	count := 0
	for _, f := range container.Module.Functions {
		for _, block := range f.Blocks {
			count += len(block.Instructions)
		}
	}
	return fmt.Sprintf("%d DXIL instructions", count)
}

// costOfSPIRV likewise counts what is inside functions.
func costOfSPIRV(module *spirv.Module) string {
	count, isInFunction := 0, false
	for _, in := range module.Instructions {
		switch in.Op {
		case spirv.OpFunction, spirv.OpFunctionEnd:
			isInFunction = in.Op == spirv.OpFunction
		case spirv.OpLabel, spirv.OpLine:
		default:
			if isInFunction {
				count++
			}
		}
	}
	return fmt.Sprintf("%d SPIR-V instructions", count)
}
