package dxbc_test

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

const steps = `// Each statement has an instruction of its own.
float4 tint;
float4 shade(float4 c) {
	return c * tint;
}
float4 main(float4 a : COLOR0, float4 b : COLOR1) : SV_Target {
	float d = dot(a.xyz, b.xyz);
	float4 c = shade(d);
	return a.w > 0.5 ? c : b;
}`

// lineOf returns the source line that stands above the first instruction with a mnemonic.
func lineOf(listing, mnemonic string) (line string) {
	for text := range strings.Lines(listing) {
		if strings.HasPrefix(text, "// test.hlsl:") {
			line = strings.TrimSpace(strings.TrimPrefix(text, "// test.hlsl:"))
		} else if regexp.MustCompile(`^[ +]*` + mnemonic + `\b`).MatchString(text) {
			return line
		}
	}
	return ""
}

func TestListingsShowTheSource(t *testing.T) {
	for _, name := range []string{"ps_1_4", "ps_3_0", "ps_4_0_level_9_1", "ps_5_0"} {
		source := steps
		if name < "ps_4" {
			source = strings.Replace(steps, "SV_Target", "COLOR", 1)
		}
		listing := compile.Listing(t, compile.With(t, hlslc.Options{Profile: name, Debug: true}, source).Code)
		if _, model4, isLevel9 := strings.Cut(listing, "\nps_4_0\n"); isLevel9 {
			listing = model4
		}
		got := []string{lineOf(listing, "dp3"), lineOf(listing, "mul")}
		if want := []string{"7: float d = dot(a.xyz, b.xyz);", "4: return c * tint;"}; !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q in\n%s", name, got, want, listing)
		}
	}
}

func TestDebugDataHoldsTheSourceAndChangesNoCode(t *testing.T) {
	for _, e := range examples(t) {
		plain := decode(t, compile.Code(t, e.profile, e.source))
		debug := decode(t, compile.With(t, hlslc.Options{Profile: e.profile, Debug: true}, e.source).Code)
		if debug.Lines.Entry != "main" || debug.Lines.Files[0].Text != e.source {
			t.Errorf("%s: the debug data holds %+v", e.name, debug.Lines.Files)
		}
		debug.Lines = nil
		debug.Reflection.Flags &^= format.CompiledDebug
		if !bytes.Equal(format.Encode(debug), format.Encode(plain)) {
			t.Errorf("%s: debug data changes the code", e.name)
		}
	}
}

func TestLongSourceInDirect3D9Code(t *testing.T) {
	source := strings.Repeat("// more than one comment block holds\n", 5000) + "float4 main() : COLOR { return 1; }"
	shader, err := d3d9.Decode(compile.With(t, hlslc.Options{Profile: "ps_2_0", Debug: true}, source).Code)
	must(t, err)
	if shader.Lines.Files[0].Text != source || shader.Lines.Places[len(shader.Code)-1].Line != 5001 {
		t.Errorf("got %d bytes of source and the places %v", len(shader.Lines.Files[0].Text), shader.Lines.Places)
	}
	shader.Lines = nil
	if stripped, _ := shader.Encode(); !bytes.Equal(stripped, compile.Code(t, "ps_2_0", source)) {
		t.Error("debug data changes the code")
	}
}
