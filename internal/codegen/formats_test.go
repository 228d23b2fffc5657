package codegen_test

import (
	"encoding/binary"
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
	"github.com/hlslc/hlslc/internal/testing/dxilvm"
	"github.com/hlslc/hlslc/internal/testing/randprog"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

var agreeingPrograms = flag.Int("agreeing", 12, "how many random programs to run in all formats")

// A pixelRunner compiles a pixel shader to one format and runs it, given the
// uniform "float4 data[4]" and TEXCOORD0, and returns its colour.
type pixelRunner func(t *testing.T, source string, data []float32, uv [4]float32) [4]float32

var pixelRunners = map[string]pixelRunner{
	"Direct3D 9":                runDirect3D9,
	"DXIL":                      dxilRunner(hlslc.OptimizeDefault),
	"DXIL without optimisation": dxilRunner(hlslc.OptimizeNone),
	"DXBC":                      runDXBC,
	"SPIR-V from model 3":       vulkanRunner("3_0", hlslc.OptimizeDefault),
	"SPIR-V from model 5":       vulkanRunner("5_0", hlslc.OptimizeNone),
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func runDirect3D9(t *testing.T, source string, data []float32, uv [4]float32) [4]float32 {
	m, err := d3d9vm.Load(compile.Code(t, "ps_3_sw", source))
	must(t, err)
	m.Set("data", data...)
	result, err := m.Run(d3d9vm.Values{"TEXCOORD0": uv})
	must(t, err)
	return result.Outputs["COLOR0"]
}

func runDXBC(t *testing.T, source string, data []float32, uv [4]float32) [4]float32 {
	m, err := dxbcvm.Load(compile.Code(t, "ps_5_0", source))
	must(t, err)
	m.Set("data", dxbcvm.Words(data...)...)
	result, err := m.Run(dxbcvm.Values{"TEXCOORD0": dxbcvm.Floats(uv[:]...)})
	must(t, err)
	return result.Outputs["SV_TARGET0"].Floats()
}

func dxilRunner(level hlslc.Optimization) pixelRunner {
	return func(t *testing.T, source string, data []float32, uv [4]float32) [4]float32 {
		// Before HLSL 2021, the operators of logic take vectors as the older models do.
		options := hlslc.Options{Profile: "ps_6_0", Optimization: level, LanguageVersion: 2018}
		m, err := dxilvm.Load(compile.With(t, options, source).Code)
		must(t, err)
		m.Bind("$Globals", dxilvm.Buffer(data...))
		result, err := m.Run(dxilvm.Input{Values: dxilvm.Values{"TEXCOORD0": dxilvm.Floats(uv[:]...)}})
		must(t, err)
		return result.Outputs["SV_TARGET0"].Floats()
	}
}

func vulkanRunner(model string, level hlslc.Optimization) pixelRunner {
	const vertexShader = "void main(inout float4 position : POSITION, inout float4 uv : TEXCOORD) {}"
	return func(t *testing.T, source string, data []float32, uv [4]float32) (colour [4]float32) {
		module := func(stage, source string) []byte {
			options := hlslc.Options{Profile: stage + model, Optimization: level, BackwardsCompatible: true, SPIRV: &hlslc.SPIRVOptions{}}
			code := compile.With(t, options, source).Code
			vulkan.Validate(t, code)
			return code
		}
		uniforms, err := binary.Append(nil, binary.LittleEndian, data)
		must(t, err)
		pixel := &vulkan.Resource{Format: vulkan.RGBA32Float, Width: 1, Height: 1, Data: make([]byte, 16)}
		vulkan.Run(t, &vulkan.Job{
			Shaders:   [][]byte{module("vs_", vertexShader), module("ps_", source)},
			Vertices:  [][][4]float32{{{-1, -1, 0, 1}, uv}, {{3, -1, 0, 1}, uv}, {{-1, 3, 0, 1}, uv}},
			Resources: []*vulkan.Resource{{Kind: spirv.UniformBuffer, Data: uniforms}},
			Targets:   []*vulkan.Resource{pixel},
		})
		_, err = binary.Decode(pixel.Data, binary.LittleEndian, &colour)
		must(t, err)
		return colour
	}
}

func TestOneSourceGivesTheSameNumbersInEveryFormat(t *testing.T) {
	data := []float32{1, 2, 3, 4, -1, 0.5, 0, 2, 0, 3, 4, 0, 7, -7, 2.5, 3}
	uv := [4]float32{0.25, -1.5, 2, 1}
	for name, c := range map[string]struct {
		body string
		want [4]float32
	}{
		"matrices": {
			"float4x4 m = (float4x4)data; return float4(mul(m, uv).xy, mul(uv, m).x, determinant((float3x3)m));",
			[4]float32{7.25, 1, 8.75, 1},
		},
		"lighting": {
			"float3 n = normalize(data[2].xyz); return float4(reflect(uv.xyz, n).yz, pow(saturate(dot(n, uv.xyz)), data[0].y), lerp(1, 5, uv.x));",
			[4]float32{-2.34, 0.88, 0.49, 2},
		},
		"rounding": {
			"return float4(frac(uv.y), fmod(data[3].y, uv.z), (int)data[3].y / (int)uv.z, smoothstep(0, data[1].y, uv.x));",
			[4]float32{0.5, -1, -3, 0.5},
		},
		"angles": {
			"return float4(sin(uv.z), cos(uv.y), atan2(uv.y, uv.z), exp(uv.w));",
			[4]float32{0.909297, 0.070737, -0.643501, 2.718282},
		},
		"flow": {
			`float4 sum = 0;
			[loop] for (int i = 0; i < data[3].x; i++) { if (i == uv.z) continue; sum += data[i % 4]; if (sum.x > data[3].x) break; }
			return sum;`,
			[4]float32{8, -2.5, 8.5, 13},
		},
	} {
		source := "float4 data[4]; float4 main(float4 uv : TEXCOORD0) : SV_Target {" + c.body + "}"
		for format, run := range pixelRunners {
			t.Run(name+"/"+format, func(t *testing.T) {
				got := run(t, source, data, uv)
				if !slices.EqualFunc(got[:], c.want[:], func(a, b float32) bool { return math.Abs(float64(a-b)) < 2e-4 }) {
					t.Errorf("got %v, want %v", got, c.want)
				}
			})
		}
	}
}

func TestRandomProgramsGiveTheSameNumbersInEveryFormat(t *testing.T) {
	for format, run := range pixelRunners {
		t.Run(format, func(t *testing.T) {
			for seed := range uint64(*agreeingPrograms) {
				r := rand.New(rand.NewPCG(seed, 3))
				program, data := randprog.New(r, 2+int(seed%6)), randprog.NewData(r)
				got := run(t, program.Source, slices.Concat(data[0][:], data[1][:], data[2][:], data[3][:]), [4]float32{})
				if want := program.Run(data); got != want {
					t.Fatalf("seed %d, data %v: got %v, want %v\n%s", seed, data, got, want, program.Source)
				}
			}
		})
	}
}
