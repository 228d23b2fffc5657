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
)

// registers holds parameters by name, as the components of their registers.
type registers map[string][]float64

// execute runs a program as an effect's loader does, and returns its outputs by offset.
func execute(t *testing.T, p *fx.Program, parameters registers) map[uint32]float64 {
	t.Helper()
	memory, outputs := map[fx.Location]float64{}, map[uint32]float64{}
	for i, x := range p.Literals {
		memory[fx.Location{Bank: fx.Literals, Offset: uint32(i)}] = x
	}
	for _, c := range p.Inputs.Constants {
		for i, x := range parameters[c.Name] {
			memory[fx.Location{Bank: fx.Inputs, Offset: uint32(4*c.Index + i)}] = x
		}
	}
	read := func(at fx.Location) float64 {
		x, isSet := memory[at]
		if !isSet {
			t.Fatalf("%v is read but not set:\n%s", at, p.List())
		}
		return x
	}
	for _, in := range p.Code {
		var x [3]float64
		for i, src := range in.Src {
			if src.Index.Bank != fx.NoBank {
				src.Offset += uint32(4 * read(src.Index))
			}
			x[i] = read(src.Location)
		}
		memory[in.Dst.Location] = operate(t, in.Op, x[0], x[1], x[2])
		if in.Dst.Bank == fx.Outputs {
			outputs[in.Dst.Offset] = memory[in.Dst.Location]
		}
	}
	return outputs
}

func operate(t *testing.T, op fx.Opcode, x, y, z float64) float64 {
	choose := func(condition bool, a, b float64) float64 {
		if condition {
			return a
		}
		return b
	}
	result, known := map[fx.Opcode]float64{
		fx.Mov: x, fx.Neg: -x, fx.Rcp: 1 / x, fx.Frc: x - math.Floor(x), fx.Exp: math.Exp2(x), fx.Log: math.Log2(math.Abs(x)),
		fx.Rsq: 1 / math.Sqrt(math.Abs(x)), fx.Sin: math.Sin(x), fx.Cos: math.Cos(x), fx.Asin: math.Asin(x), fx.Acos: math.Acos(x),
		fx.Atan: math.Atan(x), fx.Min: min(x, y), fx.Max: max(x, y), fx.Lt: choose(x < y, 1, 0), fx.Ge: choose(x >= y, 1, 0),
		fx.Add: x + y, fx.Mul: x * y, fx.Atan2: math.Atan2(x, y), fx.Div: x / y, fx.Cmp: choose(x >= 0, y, z),
	}[op]
	if !known {
		t.Fatalf("unknown operation %v", op)
	}
	return result
}

func TestExpressions(t *testing.T) {
	const declarations = `
		float a, b; int i, n; bool yes, no; float3 v; float list[3]; float2x2 m; row_major float2x2 rows;
		struct Item { float2 p; float q; }; Item items[2];
		static const float table[3] = { 7, 8, 9 };
		static float scale = 3;
		float larger(float x, float y) { if (x > y) return x; return y; }`
	parameters := registers{
		"a": {2.5}, "b": {-1.25}, "i": {1}, "n": {-7}, "yes": {1}, "no": {0}, "v": {1, 2, 2},
		"list": {2, 0, 0, 0, 0, 0, 0, 0, 30}, "m": {1, 3, 0, 0, 2, 4}, "rows": {1, 2, 0, 0, 3, 4},
		"items": {1, 2, 0, 0, 3, 0, 0, 0, 4, 5, 0, 0, 6},
	}
	for expression, want := range map[string]float64{
		"a * b - 1": -4.125, "a / b": -2, "abs(b)": 1.25, "saturate(a) + saturate(b)": 1, "a % 2": 0.5, "b % 1": -0.25,
		"floor(b)": -2, "ceil(b)": -1, "trunc(b)": -1, "round(b)": -1, "frac(b)": 0.75, "(int)b": -1, "sign(b)": -1,
		"n / 2": -3, "n % 4": -3, "min(n, i)": -7, "max(a, b)": 2.5, "clamp(n, -2, 2)": -2,
		"length(v)": 3, "dot(v, v.zyx)": 8, "normalize(v).y": 2.0 / 3, "lerp(a, b, 0.5 * i)": 0.625,
		"pow(a, b)": math.Pow(2.5, -1.25), "exp(b)": math.Exp(-1.25), "log(a)": math.Log(2.5), "rsqrt(a)": 1 / math.Sqrt(2.5),
		"sin(a) + cos(b)": math.Sin(2.5) + math.Cos(-1.25), "tan(b)": math.Tan(-1.25), "atan2(a, b)": math.Atan2(2.5, -1.25),
		"asin(a / 4)": math.Asin(0.625), "acos(a / 4)": math.Acos(0.625), "tanh(b)": math.Tanh(-1.25),
		"a > b": 1, "a <= b": 0, "i == 1": 1, "i != 1": 0, "yes && no": 0, "yes || no": 1, "!no": 1, "yes != no": 1,
		"yes ? a : b": 2.5, "no ? a : b": -1.25, "larger(b, a)": 2.5, "scale * a": 7.5,
		"m[0][1]": 2, "rows[0][1]": 2, "mul(v.xy, m).x": 7, "items[1].p.y": 5, "items[i].q": 6, "v[i]": 2,
		"list[i + 1]": 30, "list[list[i - 1]]": 30, "table[i]": 8,
	} {
		t.Run(expression, func(t *testing.T) {
			state := passStates(t, declarations, "FogStart = ("+expression+");")[0]
			if got := execute(t, state.Expression, parameters)[0]; !(math.Abs(got-want) < 1e-5) {
				t.Errorf("got %v, want %v:\n%s", got, want, state.Expression.List())
			}
		})
	}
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
