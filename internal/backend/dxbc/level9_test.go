package dxbc_test

import (
	"math"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
)

// loadLevel9 fills the registers of the Direct3D 9 code from buffers, by slot, as the runtime does.
func loadLevel9(t *testing.T, profile, source string, buffers map[uint16][]uint32) (*d3d9vm.Machine, *format.Level9) {
	t.Helper()
	tables := decode(t, compile.Code(t, profile, source)).Level9
	m, err := d3d9vm.Load(tables.Code)
	if err != nil {
		t.Fatal(err)
	}
	for _, run := range tables.Constants {
		for row := range run.Count {
			var value d3d9vm.Vec
			for i, word := range buffers[run.Buffer][4*(run.First+row):][:4] {
				value[i] = [...]float32{
					format.FromFloat: math.Float32frombits(word), format.FromBool: float32(min(word, 1)),
					format.FromInt: float32(int32(word)), format.FromUint: float32(word),
				}[run.Conversions[i]]
			}
			m.SetRegister(d3d9.Reg(d3d9.RegConst, int(run.Target+row)), value)
		}
	}
	for _, loop := range tables.Loops {
		count := float32(int32(buffers[loop.Buffer][4*loop.Register+loop.Component]))
		m.SetRegister(d3d9.Reg(d3d9.RegConstInt, int(loop.Target)), d3d9vm.Vec{count, 0, 1})
	}
	for _, r := range tables.Runtime {
		m.SetRegister(d3d9.Reg(d3d9.RegConst, int(r.Target)), d3d9vm.Vec{-0.25, 0.5})
	}
	return m, tables
}

func TestLevel9Stages(t *testing.T) {
	const between = "struct V { float4 at : SV_Position; float2 uv : UV; float4 tint : COLOR; float fog : FOG; };"
	for _, level := range []string{"_4_0_level_9_1", "_4_0_level_9_3"} {
		vertex, _ := loadLevel9(t, "vs"+level, between+`
			cbuffer A : register(b3) { float4 unused; int shift; bool flip; float scale; };
			cbuffer B : register(b1) { float4 palette[3]; };
			V main(float4 at : POSITION, int entry : ENTRY) {
				V v = {at, flip ? at.yx : at.xy, palette[entry + 1], shift * scale};
				return v;
			}`, map[uint16][]uint32{1: counting(12), 3: {4: 1<<32 - 3, 5: 7, 6: math.Float32bits(0.5), 7: 0}})
		out, err := vertex.Run(d3d9vm.Values{"TEXCOORD0": {1, 2, 3, 4}, "TEXCOORD1": {1}})
		if want := (d3d9vm.Vec{0, 4, 3, 4}); err != nil || out.Outputs["POSITION0"] != want {
			t.Fatalf("%s: got %v (%v), want the position %v", level, out.Outputs, err, want)
		}

		pixel, tables := loadLevel9(t, "ps"+level, between+`
			Texture2D a : register(t5), b : register(t2); SamplerState s : register(s1); uint bias;
			float4 main(V v) : SV_Target { return a.Sample(s, v.uv) * v.tint + b.Sample(s, v.uv.yx) + v.fog + bias; }`,
			map[uint16][]uint32{0: {100, 0, 0, 0}})
		pixel.Texture = func(s d3d9vm.Sample) d3d9vm.Vec {
			pair := tables.Samplers[s.Register]
			return d3d9vm.Vec{s.At[0], float32(pair.Resource), float32(pair.Sampler), 0}
		}
		got, err := pixel.Run(out.Outputs)
		if want := (d3d9vm.Vec{2*8 + 1 + 98.5, 5*9 + 2 + 98.5, 10 + 1 + 98.5, 98.5}); err != nil || got.Outputs["COLOR0"] != want {
			t.Errorf("%s: got %v (%v), want %v", level, got.Outputs, err, want)
		}
	}
}

func TestLevel9KeepsIntegersInModel4(t *testing.T) {
	m := load(t, profile("ps_4_0_level_9_3"), "int n; float4 main() : SV_Target { return n - 16777216; }")
	m.Set("n", 16777217)
	if got := target(t, m, nil); got != dxbcvm.Floats(1, 1, 1, 1) {
		t.Errorf("got %v", got.Floats())
	}
}

func TestLevel9Comparison(t *testing.T) {
	m, _ := loadLevel9(t, "ps_4_0_level_9_1",
		"Texture2D t; SamplerComparisonState c; float4 main(float3 p : P) : SV_Target { return t.SampleCmpLevelZero(c, p.xy, p.z); }", nil)
	m.Texture = func(s d3d9vm.Sample) d3d9vm.Vec { return d3d9vm.Vec{s.At[0] + s.At[1], 9, 9, 9} }
	if got, err := m.Run(d3d9vm.Values{"TEXCOORD0": {1, 2, 3}}); err != nil || got.Outputs["COLOR0"] != (d3d9vm.Vec{3, 3, 3, 3}) {
		t.Errorf("got %v, %v", got.Outputs, err)
	}
}

func TestLevel9Loop(t *testing.T) {
	m, tables := loadLevel9(t, "vs_4_0_level_9_1", `
		float4 steps[4]; float other; int count;
		float4 main(out float sum : SUM) : SV_Position {
			sum = 0;
			[loop] for (int i = 0; i < count; i++) sum += steps[i].y * count;
			return 0;
		}`, map[uint16][]uint32{0: append(counting(17), 3, 0, 0)})
	if got, err := m.Run(nil); err != nil || got.Outputs["TEXCOORD0"][0] != (1+5+9)*3 || len(tables.Loops) != 1 {
		t.Errorf("got %v (%v) with the loop registers %v", got.Outputs, err, tables.Loops)
	}
}
