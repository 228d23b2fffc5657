package rootsig

import "strings"

// word is a named value of the root signature language.
type word struct {
	name  string
	value uint32
}

// vocabulary is the values that one field can take. Their names share a prefix.
type vocabulary struct {
	prefix string
	words  []word
}

func (v *vocabulary) find(name string) (uint32, bool) {
	if rest, found := strings.CutPrefix(strings.ToUpper(name), v.prefix); found {
		for _, w := range v.words {
			if w.name == rest {
				return w.value, true
			}
		}
	}
	return 0, false
}

// Flags of descriptors and ranges.
const (
	descriptorsVolatile = 1 << iota
	dataVolatile
	dataStaticWhileSet
	dataStatic

	keepsBoundsChecks = 0x10000

	dataFlags = dataVolatile | dataStaticWhileSet | dataStatic
)

var (
	rootFlags = vocabulary{"", []word{
		{"ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT", 1},
		{"DENY_VERTEX_SHADER_ROOT_ACCESS", Vertex.denial()},
		{"DENY_HULL_SHADER_ROOT_ACCESS", Hull.denial()},
		{"DENY_DOMAIN_SHADER_ROOT_ACCESS", Domain.denial()},
		{"DENY_GEOMETRY_SHADER_ROOT_ACCESS", Geometry.denial()},
		{"DENY_PIXEL_SHADER_ROOT_ACCESS", Pixel.denial()},
		{"ALLOW_STREAM_OUTPUT", 0x40},
		{"LOCAL_ROOT_SIGNATURE", 0x80},
		{"DENY_AMPLIFICATION_SHADER_ROOT_ACCESS", Amplification.denial()},
		{"DENY_MESH_SHADER_ROOT_ACCESS", Mesh.denial()},
		{"CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED", 0x400},
		{"SAMPLER_HEAP_DIRECTLY_INDEXED", 0x800},
	}}
	descriptorFlags = vocabulary{"DATA_", []word{
		{"VOLATILE", dataVolatile}, {"STATIC_WHILE_SET_AT_EXECUTE", dataStaticWhileSet}, {"STATIC", dataStatic},
	}}
	rangeFlags = vocabulary{"", []word{
		{"DESCRIPTORS_VOLATILE", descriptorsVolatile},
		{"DATA_VOLATILE", dataVolatile},
		{"DATA_STATIC_WHILE_SET_AT_EXECUTE", dataStaticWhileSet},
		{"DATA_STATIC", dataStatic},
		{"DESCRIPTORS_STATIC_KEEPING_BUFFER_BOUNDS_CHECKS", keepsBoundsChecks},
	}}
	visibilities = vocabulary{"SHADER_VISIBILITY_", []word{
		{"ALL", 0},
		{"VERTEX", 1},
		{"HULL", 2},
		{"DOMAIN", 3},
		{"GEOMETRY", 4},
		{"PIXEL", 5},
		{"AMPLIFICATION", 6},
		{"MESH", 7},
	}}
	addressModes = vocabulary{"TEXTURE_ADDRESS_", []word{
		{"WRAP", 1}, {"MIRROR", 2}, {"CLAMP", 3}, {"BORDER", 4}, {"MIRROR_ONCE", 5},
	}}
	comparisons = vocabulary{"COMPARISON_", []word{
		{"NEVER", 1},
		{"LESS", 2},
		{"EQUAL", 3},
		{"LESS_EQUAL", 4},
		{"GREATER", 5},
		{"NOT_EQUAL", 6},
		{"GREATER_EQUAL", 7},
		{"ALWAYS", 8},
	}}
	borderColors = vocabulary{"STATIC_BORDER_COLOR_", []word{
		{"TRANSPARENT_BLACK", 0}, {"OPAQUE_BLACK", 1}, {"OPAQUE_WHITE", 2},
	}}

	// A filter is a reduction, which is its prefix, and one of these.
	filterReductions = [...]string{"FILTER_", "FILTER_COMPARISON_", "FILTER_MINIMUM_", "FILTER_MAXIMUM_"}
	filters          = []word{
		{"MIN_MAG_MIP_POINT", 0x00},
		{"MIN_MAG_POINT_MIP_LINEAR", 0x01},
		{"MIN_POINT_MAG_LINEAR_MIP_POINT", 0x04},
		{"MIN_POINT_MAG_MIP_LINEAR", 0x05},
		{"MIN_LINEAR_MAG_MIP_POINT", 0x10},
		{"MIN_LINEAR_MAG_POINT_MIP_LINEAR", 0x11},
		{"MIN_MAG_LINEAR_MIP_POINT", 0x14},
		{"MIN_MAG_MIP_LINEAR", 0x15},
		{"ANISOTROPIC", 0x55},
	}
)

func findFilter(name string) (uint32, bool) {
	for reduction, prefix := range filterReductions {
		if value, found := (&vocabulary{prefix, filters}).find(name); found {
			return uint32(reduction)<<7 | value, true
		}
	}
	return 0, false
}
