package effect_test

import (
	"math"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/testing/fxvm"
)

const expressionParameters = `
	float a = 2.5, b = -1.25, zero = 0, big = 49; int i = 1, n = -7, square = 49; uint u = 9;
	bool yes = true, no = false; float3 v = { 1, 2, 2 }; float list[8] = { 2, 0, 30, 0, 0, 0, 0, 70 };
	float2x2 m = { 1, 2, 3, 4 }; row_major float2x2 rows = { 1, 2, 3, 4 };
	struct Item { float2 p; float q; }; Item items[2] = { 1, 2, 3, 4, 5, 6 };
	static const float table[3] = { 7, 8, 9 };
	static float scale = 3;
	float larger(float x, float y) { if (x > y) return x; return y; }`

var expressionRegisters = registers{
	"a": {2.5}, "b": {-1.25}, "zero": {0}, "big": {49}, "i": {1}, "n": {-7}, "square": {49}, "u": {9},
	"yes": {1}, "no": {0}, "v": {1, 2, 2}, "list": {0: 2, 8: 30, 28: 70},
	"m": {1, 3, 0, 0, 2, 4}, "rows": {1, 2, 0, 0, 3, 4}, "items": {1, 2, 0, 0, 3, 0, 0, 0, 4, 5, 0, 0, 6},
}

// expressions hold in every effect.
var expressions = map[string]float64{
	"a * b - 1": -4.125, "a / b": -2, "abs(b)": 1.25, "saturate(a) + saturate(b)": 1,
	"a % 2": 0.5, "b % 1": -0.25, "a % b": 0, "fmod(2 * big, big)": 0, "fmod(-big, a)": -1.5,
	"floor(b)": -2, "ceil(b)": -1, "trunc(b)": -1, "round(b)": -1, "frac(b)": 0.75, "(int)b": -1, "sign(b)": -1,
	"n / 2": -3, "n % 4": -3, "square / n": -7, "n / -n": -1, "square / (n * n)": 1, "square % (n * n)": 0,
	"(square - i) / square": 0, "n % (i + 2)": -1, "u / (u - 6u * yes)": 3, "u % 4": 1,
	"min(n, i)": -7, "max(a, b)": 2.5, "clamp(n, -2, 2)": -2,
	"length(v)": 3, "dot(v, v.zyx)": 8, "normalize(v).y": 2.0 / 3, "lerp(a, b, 0.5 * i)": 0.625,
	"pow(a, b)": math.Pow(2.5, -1.25), "pow(zero, a)": 0, "pow(zero, zero)": 1, "sqrt(zero)": 0,
	"exp(b)": math.Exp(-1.25), "log(a)": math.Log(2.5), "rsqrt(a)": 1 / math.Sqrt(2.5),
	"sin(a) + cos(b)": math.Sin(2.5) + math.Cos(-1.25), "tan(b)": math.Tan(-1.25), "tanh(b)": math.Tanh(-1.25),
	"atan2(a, b)": math.Atan2(2.5, -1.25), "asin(a / 4)": math.Asin(0.625), "acos(a / 4)": math.Acos(0.625),
	"a > b": 1, "a <= b": 0, "a == a + zero": 1, "a != b": 1, "i == 1": 1, "i != 1": 0, "n < i": 1,
	"yes && no": 0, "yes || no": 1, "!no": 1, "yes != no": 1,
	"yes ? a : b": 2.5, "no ? a : b": -1.25, "larger(b, a)": 2.5, "scale * a": 7.5,
	"m[0][1]": 2, "rows[0][1]": 2, "mul(v.xy, m).x": 7, "items[1].p.y": 5, "items[i].q": 6, "v[i]": 2,
	"list[7]": 70, "list[i + 1]": 30, "list[list[i - 1]]": 30, "table[i]": 8,
}

func wantNear(t *testing.T, got, want float64, p *fx.Program) {
	t.Helper()
	if !(math.Abs(got-want) < 1e-5) {
		t.Errorf("got %v, want %v:\n%s", got, want, p.List())
	}
}

func TestExpressionsInFloats(t *testing.T) {
	for expression, want := range expressions {
		t.Run(expression, func(t *testing.T) {
			program := passStates(t, expressionParameters, "FogStart = ("+expression+");")[0].Expression
			wantNear(t, execute(t, program, expressionRegisters)[0], want, program)
		})
	}
}

// wordsFor gives each input of a program the bits that its type has in a buffer.
func wordsFor(p *fx.Program) fxvm.Registers[uint32] {
	words := fxvm.Registers[uint32]{}
	for _, c := range p.Inputs.Constants {
		for _, x := range expressionRegisters[c.Name] {
			word := math.Float32bits(float32(x))
			if c.Type.Base == d3d9.BaseInt || c.Type.Base == d3d9.BaseBool {
				word = uint32(int32(x))
			}
			words[c.Name] = append(words[c.Name], word)
		}
	}
	return words
}

func TestExpressionsInWords(t *testing.T) {
	check := func(expression string, want float64) {
		t.Run(expression, func(t *testing.T) {
			// The product keeps a plain parameter from being copied without an expression.
			source := expressionParameters + "SamplerState s { MinLOD = 2.0 * (" + expression + "); };"
			program := decode4(t, "fx_4_0", source).Objects[0].Blocks[0][0].Expression
			outputs, err := fxvm.RunWords(program, wordsFor(program))
			if err != nil {
				t.Fatalf("%v:\n%s", err, program.List())
			}
			wantNear(t, float64(math.Float32frombits(outputs[0]))/2, want, program)
		})
	}
	for expression, want := range expressions {
		check(expression, want)
	}
	for expression, want := range map[string]float64{
		"u & 3": 1, "u | 6": 15, "n ^ i": -8, "~n": 6, "u << i": 18, "n >> i": -4, "asuint(a) >> 28": 4, "round(a)": 2,
	} {
		check(expression, want)
	}
}

// D3DX refuses a constant table that is shorter than the default of one of its entries.
func TestInputWithoutDefault(t *testing.T) {
	program := passStates(t, "float weights[64];", "PointSize = (weights[63] * 2);")[0].Expression
	wantNear(t, execute(t, program, registers{"weights": {252: 4}})[0], 8, program)
}
