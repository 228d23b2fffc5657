package effect_test

import (
	"encoding/hex"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
)

// A host is the path of the program that testdata/host.c builds.
type host string

func buildHost(t *testing.T) host {
	path := filepath.Join(t.TempDir(), "host")
	output, err := exec.Command("cc", "-o", path, "testdata/host.c", "-lmojoshader", "-lm").CombinedOutput()
	if err == nil {
		return host(path)
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("cannot build the MojoShader host: %v\n%s", err, output)
	}
	t.Skipf("this test needs a C compiler and MojoShader (libmojoshader-dev): %v", err)
	return ""
}

// load returns what MojoShader says about some code, and each shader that its passes bind, with their registers set.
func (h host) load(t *testing.T, code []byte, assignments ...string) (description string, bound []*d3d9vm.Machine) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "code")
	if err := os.WriteFile(path, code, 0o644); err != nil {
		t.Fatal(err)
	}
	output, err := exec.Command(string(h), append([]string{path}, assignments...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("MojoShader: %v\n%s", err, output)
	}
	for line := range strings.Lines(string(output)) {
		if rest, isShader := strings.CutPrefix(line, "bound "); isShader {
			bound = append(bound, boundShader(t, strings.Fields(rest)))
		} else {
			description += line
		}
	}
	return description, bound
}

func boundShader(t *testing.T, fields []string) *d3d9vm.Machine {
	code, err := hex.DecodeString(fields[0])
	if err != nil {
		t.Fatal(err)
	}
	m := load(t, code)
	var register d3d9vm.Vec
	for i, text := range fields[1:] {
		x, err := strconv.ParseFloat(text, 32)
		if err != nil {
			t.Fatal(err)
		}
		register[i%4] = float32(x)
		if i%4 == 3 {
			m.SetRegister(d3d9.Reg(d3d9.RegConst, i/4), register)
		}
	}
	return m
}

func TestMojoShader(t *testing.T) {
	h := buildHost(t)
	t.Run("shader", func(t *testing.T) {
		got, _ := h.load(t, compile.Code(t, "ps_2_0", `
			float4 Tint : register(c3); sampler2D Image;
			float4 main(float2 at : TEXCOORD0) : COLOR { return tex2D(Image, at) * Tint; }`))
		wantText(t, got, "uniform Image s0 1\nuniform Tint c3 1\n")
	})
	t.Run("parameters and states", func(t *testing.T) {
		got, _ := h.load(t, compile.Code(t, "fx_2_0", `
			float3 Tint : DIFFUSE < string label = "Tint"; int order = 3; > = { 1, 0.5, 0.25 };
			float2x2 Turn = { 1, 2, 3, 4 };
			struct Lamp { float2 at; float power; };
			Lamp Key;
			texture Paper;
			sampler2D Tap = sampler_state { Texture = <Paper>; MinFilter = Point; AddressU = Clamp; };
			float4 Shade(float2 at : TEXCOORD0) : COLOR { return tex2D(Tap, mul(at, Turn) + Key.at) * Tint.xyzz; }
			technique Print < bool sorted = true; > {
				pass Ink { AlphaBlendEnable = true; SrcBlend = SrcAlpha; DepthBias = 0.5; PixelShader = compile ps_2_0 Shade(); }
				pass {}
			}`))
		wantText(t, got, `parameter Tint:DIFFUSE 1 0.5 0.25 0
annotation label "Tint"
annotation order 3 0 0 0
parameter Turn 1 2 0 0 3 4 0 0
parameter Key 0 0 0 0 0 0 0 0
parameter Paper
parameter Tap texture=Paper 10=1 5=3
technique Print
annotation sorted 1 0 0 0
pass Ink
state 13 1 0 0 0
state 6 5 0 0 0
state 98 0.5 0 0 0
state 147
`+"pass \n")
	})
	t.Run("shader chosen through a table", func(t *testing.T) {
		code := compile.Code(t, "fx_2_0", `
			float4 Level(uniform float x) : COLOR { return x; }
			PixelShader Shaders[3] = { compile ps_2_0 Level(10), compile ps_2_0 Level(20), compile ps_2_0 Level(30) };
			int Table[4] = { 2, 0, 1, 2 };
			int Choice;
			technique T { pass P { PixelShader = (Shaders[Table[Choice]]); } }`)
		for choice, want := range []float32{30, 10, 20, 30} {
			_, bound := h.load(t, code, "Choice="+strconv.Itoa(choice))
			wantOutput(t, bound[0], nil, "COLOR0", d3d9vm.Vec{want, want, want, want})
		}
	})
	t.Run("preshader", func(t *testing.T) {
		_, bound := h.load(t, compile.Code(t, "fx_2_0", oversized), "Seed=0.5,1,1.5,2", "Rounds=3", "Gain=2")
		wantOutput(t, bound[0], oversizedInputs, "COLOR0", oversizedResult())
	})
}
