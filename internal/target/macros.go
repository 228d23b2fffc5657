package target

import "strconv"

// DXCVersion is the release of DXC that the dxc dialect reports: major, minor, release and commits.
type DXCVersion = [4]int

// stageNumbers holds the values of __SHADER_TARGET_STAGE.
var stageNumbers = [...]struct {
	stage  Stage
	macro  string
	number int
}{
	{Pixel, "PIXEL", 0},
	{Vertex, "VERTEX", 1},
	{Geometry, "GEOMETRY", 2},
	{Hull, "HULL", 3},
	{Domain, "DOMAIN", 4},
	{Compute, "COMPUTE", 5},
	{Library, "LIBRARY", 6},
	{Mesh, "MESH", 13},
	{Amplification, "AMPLIFICATION", 14},
}

// Macros returns the directives that define the predefined macros, but for those whose
// values change within a compilation. The zero version stands for a recent release.
func (o *Options) Macros(version DXCVersion) string {
	const everywhere = "#define __hlslc__ 1\n"
	const direct3D = "#define D3DX\n#define DIRECT3D\n"
	var text []byte
	define := func(name string, value int) {
		text = append(append(append(text, "#define "...), name...), ' ')
		text = append(strconv.AppendInt(text, int64(value), 10), '\n')
	}
	if o.Vulkan != nil {
		define("__spirv__", 1)
		define("__SPIRV_MAJOR_VERSION__", 1)
		define("__SPIRV_MINOR_VERSION__", o.Vulkan.SPIRVMinor())
	}
	if o.Profile.Variant == MonoGame {
		return everywhere + o.monoGameMacros()
	}
	switch o.Dialect {
	case FXC:
		return everywhere + direct3D + "#define D3DX_VERSION 0xa2f\n" + string(text)
	case D3DX9:
		return everywhere + direct3D + "#define D3DX_VERSION 0x0901\n#define DIRECT3D_VERSION 0x0900\n" + string(text)
	}

	define("__hlsl_dx_compiler", 1)
	// DXC derives from this release of Clang, and headers that serve C++ too choose their pragmas by it.
	define("__clang__", 1)
	define("__clang_major__", 3)
	define("__clang_minor__", 7)
	define("__clang_patchlevel__", 0)
	if o.Year == 0 {
		define("__HLSL_VERSION", 2021)
	} else {
		define("__HLSL_VERSION", o.Year)
	}
	if o.Native16Bit {
		define("__HLSL_ENABLE_16_BIT", 1)
	}
	if version == (DXCVersion{}) {
		version = DXCVersion{1, 8, 2505, 0}
	}
	for i, part := range [...]string{"MAJOR", "MINOR", "RELEASE", "COMMITS"} {
		define("__DXC_VERSION_"+part, version[i])
	}
	for _, s := range stageNumbers {
		define("__SHADER_STAGE_"+s.macro, s.number)
		if s.stage == o.Profile.Stage {
			define("__SHADER_TARGET_STAGE", s.number)
			define("__SHADER_TARGET_MAJOR", int(o.Profile.Major))
			define("__SHADER_TARGET_MINOR", int(o.Profile.Minor))
		}
	}
	return everywhere + string(text)
}
