package effect_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
	"github.com/hlslc/hlslc/internal/testing/fxvm"
)

type registers = fxvm.Registers[float64]

func execute(t *testing.T, p *fx.Program, parameters registers) map[uint32]float64 {
	t.Helper()
	outputs, err := fxvm.RunFloats(p, parameters)
	if err != nil {
		t.Fatalf("%v:\n%s", err, p.List())
	}
	return outputs
}

func TestMatrixExpressionIsWrittenByColumns(t *testing.T) {
	state := passStates(t, "row_major float2x3 m;", "VertexShaderConstant[0] = (m * 2);")[0]
	got := execute(t, state.Expression, registers{"m": {1, 2, 3, 0, 4, 5, 6}})
	wantText(t, fmt.Sprint(got), "map[0:2 1:8 4:4 5:10 8:6 9:12]")
}

func TestIndexExpression(t *testing.T) {
	state := passStates(t, "PixelShader shaders[4]; int i; bool fog;", "PixelShader = shaders[2 * i + fog];")[0]
	if got := execute(t, state.Expression, registers{"i": {1}, "fog": {1}})[0]; state.Reference != "shaders" || got != 3 {
		t.Errorf("the state takes %s[%v], want shaders[3]", state.Reference, got)
	}
}

// D3DX wraps around after its last temporary, and the test machine refuses to go past it.
func TestLongExpressionReusesTemporaries(t *testing.T) {
	const chain = `float Seed;
		float Chain(float x) { for (int i = 0; i < 400; i++) x = sin(x + 1); return x; }`
	want := 0.5
	for range 400 {
		want = math.Sin(want + 1)
	}
	program := passStates(t, chain, "PointSize = (Chain(Seed));")[0].Expression
	wantNear(t, execute(t, program, registers{"Seed": {0.5}})[0], want, program)
}

func TestExpressionWithTooManyLiveValues(t *testing.T) {
	source := withPass(`float Seed;
		float Wide(float x) {
			float kept[300];
			for (int i = 0; i < 300; i++) kept[i] = x = sin(x);
			for (int j = 299; j >= 0; j--) x = x * kept[j] + 1;
			return x;
		}`, "PointSize = (Wide(Seed));")
	if d := compile.Error(t, hlslc.Options{Profile: "fx_2_0"}, source); !strings.Contains(d.Message, "256 values") {
		t.Errorf("got %v, want a refusal for its size", d)
	}
}

// oversized needs several times the arithmetic that ps_2_0 allows, nearly all of it on uniforms.
const oversized = `
	float4 Seed; int Rounds; float Gain;
	float4 Shade(float4 c : TEXCOORD0) : COLOR {
		float4 x = Seed;
		for (int i = 0; i < 12; i++)
			x = sin(x.yzwx + i) * (i < Rounds ? Gain : 1);
		return c * x + dot(c, x * x) + Gain;
	}
	technique T { pass P { PixelShader = compile ps_2_0 Shade(); } }`

var oversizedInputs = d3d9vm.Values{"TEXCOORD0": {1, 2, 3, 4}}

// oversizedResult is for Seed = (0.5, 1, 1.5, 2), Rounds = 3 and Gain = 2.
func oversizedResult() (result d3d9vm.Vec) {
	x := [4]float64{0.5, 1, 1.5, 2}
	for i := range 12 {
		old := x
		for k := range x {
			x[k] = math.Sin(old[(k+1)%4] + float64(i))
			if i < 3 {
				x[k] *= 2
			}
		}
	}
	sum := x[0]*x[0] + 2*x[1]*x[1] + 3*x[2]*x[2] + 4*x[3]*x[3]
	for k := range x {
		result[k] = float32(float64(k+1)*x[k] + sum + 2)
	}
	return result
}

func TestPreshaderMakesShaderFit(t *testing.T) {
	m := load(t, decode(t, oversized).Techniques[0].Passes[0].States[0].Objects[0])
	program, err := fx.PreshaderOf(m.Shader)
	if program == nil {
		t.Fatalf("no preshader: %v", err)
	}
	outputs := execute(t, program, registers{"Seed": {0.5, 1, 1.5, 2}, "Rounds": {3}, "Gain": {2}})
	m.Set("Gain", 2)
	for r := program.Outputs[0]; r.Count > 0; r.First, r.Count = r.First+1, r.Count-1 {
		var v d3d9vm.Vec
		for k := range v {
			v[k] = float32(outputs[4*r.First+uint32(k)])
		}
		m.SetRegister(d3d9.Reg(d3d9.RegConst, int(r.First)), v)
	}
	wantOutput(t, m, oversizedInputs, "COLOR0", oversizedResult())
	for _, c := range m.Shader.Table.Constants {
		if c.Name != "Gain" {
			t.Errorf("the shader's table holds %s, which only the preshader should", c.Name)
		}
	}
}

func TestNoPreshaderWithOp(t *testing.T) {
	if d := compile.Error(t, hlslc.Options{Profile: "fx_2_0", NoPreshader: true}, oversized); !strings.Contains(d.Message, "ps_2_0") {
		t.Errorf("got %v, want the limit of ps_2_0", d)
	}
}

func TestNoPreshaderWhereShaderFits(t *testing.T) {
	m := load(t, decode(t, `
		float Heat;
		float4 Swap(float4 c : COLOR0) : COLOR { [branch] if (Heat * Heat > 10) c = c.bgra; return c; }
		technique T { pass { PixelShader = compile ps_3_0 Swap(); } }`).Techniques[0].Passes[0].States[0].Objects[0])
	if len(m.Shader.Comments) > 0 {
		t.Fatal("the shader has a preshader")
	}
	for heat, want := range map[float32]d3d9vm.Vec{3: {0.25, 0.5, 0.75, 1}, 4: {0.75, 0.5, 0.25, 1}} {
		m.Set("Heat", heat)
		wantOutput(t, m, d3d9vm.Values{"COLOR0": {0.25, 0.5, 0.75, 1}}, "COLOR0", want)
	}
}
