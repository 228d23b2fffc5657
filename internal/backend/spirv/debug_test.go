package spirv_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

const scaleHeader = `float2 scale(float2 v, float k) {
	float2 scaled = v * k;
	return scaled;
}`

const stepped = `#include "scale.hlsli"
RWStructuredBuffer<float> data;
struct Body { float mass; float2 place; };
[numthreads(1, 1, 1)] void main() {
	Body body = { data[0], data[1], data[2] };
	int count = data[3];
	for (int i = 0; i < count; i++) {
		float2 step = scale(body.place, body.mass);
		body.place += step;
	}
	data[0] = body.place.x;
	data[1] = body.place.y;
}`

func withDebug(t *testing.T, o hlslc.Options, source string) []byte {
	t.Helper()
	o.Profile = "cs_6_0"
	o.File = "main.hlsl"
	o.FS = fstest.MapFS{"scale.hlsli": {Data: []byte(scaleHeader)}}
	if o.SPIRV == nil {
		o.SPIRV = &options{}
	}
	code := compile.With(t, o, source).Code
	vulkan.Validate(t, code)
	return code
}

// at returns what is seen at each stop on the line that starts with some text.
func at(stops []stop, line string, see func(stop) string) (seen []string) {
	for _, s := range stops {
		if strings.HasPrefix(s.line, line) {
			seen = append(seen, see(s))
		}
	}
	return seen
}

func TestSteppingShowsEveryVariable(t *testing.T) {
	stops := debug(t, withDebug(t, hlslc.Options{Debug: true, Optimization: hlslc.OptimizeNone}, stepped), 2, 1, 3, 2)
	for line, want := range map[string][]string{
		"int count": {"main map[body:2 1 3]"},
		"float2 scaled": {
			"scale < main:8 map[k:2 v:1 3]",
			"scale < main:8 map[k:2 scaled:2 6 v:3 9]",
		},
		"body.place +=": {
			"main map[body:2 1 3 count:2 i:0 step:2 6]",
			"main map[body:2 3 9 count:2 i:1 step:6 18]",
		},
		"data[0] =": {"main map[body:2 9 27 count:2 i:2]"},
	} {
		got := at(stops, line, func(s stop) string { return fmt.Sprint(s.stack, " ", s.variables) })
		if !slices.Equal(got, want) {
			t.Errorf("at %q: got %q, want %q", line, got, want)
		}
	}
}

func TestOptimisedCodeKeepsItsVectors(t *testing.T) {
	stops := debug(t, withDebug(t, hlslc.Options{Debug: true}, stepped), 2, 1, 3, 2)
	got := at(stops, "body.place +=", func(s stop) string { return s.variables["step"] + "; " + s.variables["body"] })
	if want := []string{"2 6; 2 1 3", "6 18; 2 3 9"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDebugDataLeavesTheCodeAlone(t *testing.T) {
	operations := func(o hlslc.Options) (list []spirv.Op) {
		m, err := spirv.Decode(withDebug(t, o, stepped))
		if err != nil {
			t.Fatal(err)
		}
		start := slices.IndexFunc(m.Instructions, func(in spirv.Instruction) bool { return in.Op == spirv.OpFunction })
		for _, in := range m.Instructions[start:] {
			if in.Op != spirv.OpLine && in.Op != spirv.OpExtInst {
				list = append(list, in.Op)
			}
		}
		return list
	}
	if with, without := operations(hlslc.Options{Debug: true}), operations(hlslc.Options{}); !slices.Equal(with, without) {
		t.Errorf("with debug data the code is\n%v, and without\n%v", with, without)
	}
}

func TestKindsOfDebugData(t *testing.T) {
	const text, comment = `float2 scaled = v * k;` + "\n\treturn", "; scale.hlsli:2: float2 scaled = v * k;"
	for kind, want := range map[string][]string{
		"file":               {`OpString "main.hlsl"`, `OpString "scale.hlsli"`, "!" + text, "!OpLine"},
		"source":             {text, "!OpLine"},
		"line":               {text, "OpLine", comment, "!NonSemantic", "!OpModuleProcessed"},
		"tool":               {`OpModuleProcessed "hlslc -spirv -T cs_6_0 -E main`, "!OpString"},
		"vulkan":             {"DebugLine", "DebugInlinedAt", "; scale.hlsli:2\n", "!" + text, "!OpLine"},
		"vulkan-with-source": {"DebugLocalVariable", "DebugEntryPoint", text, comment, "!OpLine"},
	} {
		t.Run(kind, func(t *testing.T) {
			code := withDebug(t, hlslc.Options{SPIRV: &options{Environment: "vulkan1.1", Debug: []string{kind}}}, stepped)
			listing := compile.Listing(t, code)
			expectParts(t, listing, want...)
			pipe(t, []byte(listing), "spirv-as", "-o", "-", "-")
		})
	}
}

func TestDebugDataHeedsTheLimitOnExtensions(t *testing.T) {
	code := withDebug(t, hlslc.Options{Debug: true, SPIRV: &options{Extensions: []string{"SPV_KHR_multiview"}}}, stepped)
	expectParts(t, compile.Listing(t, code), "OpLine", "!NonSemantic")
}

func TestALongSourceIsContinued(t *testing.T) {
	long := "// " + strings.Repeat("é", 300_000) + "\n" + stepped
	listing := compile.Listing(t, withDebug(t, hlslc.Options{Debug: true}, long))
	for _, want := range []string{"OpSourceContinued", "DebugSourceContinued", "; main.hlsl:12: data[0] = body.place.x;"} {
		if !strings.Contains(listing, want) {
			t.Errorf("the listing lacks %q", want)
		}
	}
}
