package preprocess

import (
	"strconv"
	"testing"

	"github.com/hlslc/hlslc/internal/target"
)

// ditto repeats the cell to its left.
const ditto = "〃"

func choose(condition string) string { return "#if " + condition + "\nyes\n#else\nno\n#endif" }

var dialectCases = []struct{ name, text, d3dx9, fxc, dxc string }{
	{"paste of a number with letters", "#define J(a,b) a##b\nJ(float,4x4) J(J(float,4),x4)", "float4 x4 float4x4", ditto, "E1500"},
	{"paste of a number with letters alone", "#define J(a,b) a##b\nJ(float,4x4)", "float4 x4", ditto, "float4x4"},
	{"paste that gives two tokens", "#define J(a,b) a##b\nJ(v.,x)", "v . x", ditto, "E1500"},
	{"arguments beside operators", "#define N 7\n#define J(a,b) a##b #b\nJ(t,N)", `t7 "7"`, ditto, `tN "N"`},
	{"other operands", "#define N 7\n#define J(a) a##N N##a\nJ(t)", "tN Nt", ditto, ditto},
	{"paste without parameters", "#define J a##b\nJ", "a ## b", ditto, "ab"},
	{"paste in an argument", "#define I(a) a\nI(x ## y)", "xy", ditto, "x ## y"},
	{"stringizing a name", "#define S(a) #b\nS(1)", `"b"`, ditto, "E1500"},
	{"charizing", "#define C(a) #@a\nC(x)", "'x'", ditto, "E1500"},
	{"variadic", "#define V(a,...) a(__VA_ARGS__)\nV(f,1,2) V(g)", "f ( 1 , 2 ) g ( )", ditto, ditto},
	{"redefinition", "#define A 1\n#define A 2\nA", "E1519", "2 W1519", ditto},
	{"equal redefinition", "#define A(x) x + 1\n#define A(x)  x /**/ +  1\nA(2)", "2 + 1", ditto, ditto},
	{"self-reference", "#define A A+1\n#define F(x) F(x*2)\nA F(3)", "A + 1 F ( 3 * 2 )", "A F ( 3 )", "A + 1 F ( 3 * 2 )"},
	{"way into a cycle", "#define A B\n#define B A\n#define C 1 A\nC\n#undef B\nC", "1 A 1 B", "C 1 B", "1 A 1 B"},
	{"macro as its own argument", "#define I(a) a\nI(I)(2)", "I ( 2 )", "2", "I ( 2 )"},
	{"call on the next line", "#define F(a) a\nF\n(1)", "1", "F ( 1 )", "1"},
	{"commas in brackets", "#define F(a) a\nF({1,2})", "{ 1 , 2 }", ditto, "E1516"},
	{"commas from a macro", "#define P 1,2\n#define F(a,b) a b\nF(P)", "1 2", ditto, "E1516"},
	{"qualified names", "#define b 1\na::b", "a :: 1", "a :: b", "a :: 1"},
	{"splice in a word", "a\\\nb", "ab", "a b", "ab"},

	{"sign", choose("-1 < 0"), "yes", "no W9100", "yes"},
	{"sign that changes nothing", choose("-1 != 0"), "yes", ditto, ditto},
	{"width", choose("4294967296"), "no", ditto, "yes"},
	{"overflow", choose("0x7fffffff + 1 > 0"), "no", "yes W9100", "yes"},
	{"unsigned operand", choose("-1 < 0u"), "no", ditto, ditto},
	{"signed division", choose("-7 / 2 == -3 && -7 % 2 == -1 && -8 >> 1 == -4"), "yes", "no W9100", "yes"},
	{"remainder, shifts and complement", choose("7 % 4 == 3 && 1 << 4 == 16 && 16 >> 2 == 4 && (~5 & 7) == 2"), "yes", ditto, ditto},
	{"true", choose("true"), "no", ditto, "yes"},

	{"#error", "#error a\n#error b", "E0", ditto, "E0 E0"},
	{"#line with macros", "#define L 40\n#define F \"x\"\n#line L F\n__LINE__ __FILE__", `40 "x"`, ditto, ditto},
	{"#warning", "#warning careful\na", "a W0", ditto, ditto},
	{"macros in a pragma", "#define W 3568\n#pragma warning(disable: W)\n#pragma odd", "", "W3568", ditto},
	{"push and pop", "#pragma warning(push)\n#pragma warning(pop)", "W3568 W3568", "", ditto},
	{"pop restores nothing", "#pragma warning(disable:3568)\n#pragma warning(pop)\n#pragma odd", "", ditto, ditto},
	{"regions", "#pragma region a", "W3568", ditto, ""},
	{"def of another register", "#pragma def(vs, r0, 1, 2, 3, 4)", "E3568", "W3568", ditto},
	{"assembly comments", "Asm { nop ; it's }\n} ;", "Asm { nop } ;", ditto, "Asm { nop ; it ' s } } ;"},
	{"no-break space", "a\u00a0b", "E3000", ditto, "a b W3000"},

	{
		"predefined", "D3DX DIRECT3D D3DX_VERSION DIRECT3D_VERSION __hlsl_dx_compiler __cplusplus",
		"0x0901 0x0900 __hlsl_dx_compiler __cplusplus", "0xa2f DIRECT3D_VERSION __hlsl_dx_compiler __cplusplus",
		"D3DX DIRECT3D D3DX_VERSION DIRECT3D_VERSION 1 __cplusplus",
	},
	{"predefined everywhere", "__hlslc__ __FILE__\n__LINE__", `1 "main.hlsl" 2`, ditto, ditto},
	{"counter", "__COUNTER__ __COUNTER__", "__COUNTER__ __COUNTER__", ditto, "0 1"},
	{"UTF-8 mark", "\xEF\xBB\xBF#define A 1\nA", "1", ditto, ditto},
	{"UTF-16", "\xFF\xFEa\x00", "a", ditto, ditto},
}

func TestDialects(t *testing.T) {
	for _, c := range dialectCases {
		want := ""
		for i, d := range dialects {
			if cell := [...]string{c.d3dx9, c.fxc, c.dxc}[i]; cell != ditto {
				want = cell
			}
			t.Run(c.name+"/"+d.name, func(t *testing.T) { run(c.text, optionsOf(d.dialect)).want(t, want) })
		}
	}
}

func TestLegacyExpansion(t *testing.T) {
	options := optionsOf(target.DXC)
	options.LegacyExpansion = true
	run("#define N 7\n#define J(a,b) a##b a##N\nJ(t,N)", options).want(t, "t7 tN")
}

func TestMacrosInErrorText(t *testing.T) {
	for i, want := range []string{"need 2", "need N", "need N"} {
		run("#define N 2\n#error need N", optionsOf(dialects[i].dialect)).says(t, "main.hlsl:2:2: "+want+"\n")
	}
}

func TestCommandLineMacros(t *testing.T) {
	for _, d := range dialects {
		options := optionsOf(d.dialect)
		for i := range 40 {
			options.Defines = append(options.Defines, Define{Name: "M" + strconv.Itoa(i), Value: strconv.Itoa(i)})
		}
		options.Defines = append(options.Defines,
			Define{Name: "M1", Undefine: true}, Define{Name: "__hlslc__", Undefine: true},
			Define{Name: "SLASH", Value: `\`}, Define{Name: "NOTE", Value: "1 /* open"}, Define{Name: "F(x)", Value: "x\n+1"})
		run("M1 M39 __hlslc__ F(2)", options).want(t, "E1001")
		options.Defines[len(options.Defines)-2].Value = "1 // closed"
		run("M1 M39 __hlslc__ F(2) NOTE", options).want(t, "M1 39 __hlslc__ 2 + 1 1")
	}
}

func TestTargetMacros(t *testing.T) {
	for name, stage := range map[string]string{"ps": "0", "vs": "1", "gs": "2", "hs": "3", "ds": "4", "cs": "5", "lib": "6", "ms": "13", "as": "14"} {
		options := optionsOf(target.DXC)
		options.Target.Profile, _ = target.ParseProfile(name + "_6_5")
		run("__SHADER_TARGET_STAGE __SHADER_TARGET_MAJOR __SHADER_TARGET_MINOR", options).want(t, stage+" 6 5")
	}
	options := optionsOf(target.DXC)
	run("__SHADER_STAGE_PIXEL __SHADER_STAGE_VERTEX __SHADER_STAGE_GEOMETRY __SHADER_STAGE_HULL __SHADER_STAGE_DOMAIN "+
		"__SHADER_STAGE_COMPUTE __SHADER_STAGE_LIBRARY __SHADER_STAGE_MESH __SHADER_STAGE_AMPLIFICATION", options).want(t, "0 1 2 3 4 5 6 13 14")
	const versions = "__HLSL_VERSION __DXC_VERSION_MAJOR __DXC_VERSION_MINOR __DXC_VERSION_RELEASE __DXC_VERSION_COMMITS __spirv__"
	run(versions, options).want(t, "2021 1 8 2505 0 __spirv__")
	options.Target.Year = 2018
	options.DXCVersion = target.DXCVersion{1, 6, 2106, 3}
	options.Target.Vulkan = &target.Vulkan{Minor: 2}
	run(versions+" __SPIRV_MAJOR_VERSION__ __SPIRV_MINOR_VERSION__", options).want(t, "2018 1 6 2106 3 1 1 5")
}
