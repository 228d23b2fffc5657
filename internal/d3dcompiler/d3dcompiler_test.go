package d3dcompiler

import (
	"bytes"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
)

// The tests in lib call the whole DLL from C. These need only Go.

const shader = `float4x4 Turn; bool Lit;
float4 main(float4 c : TEXCOORD0) : SV_Target { if (Lit) c = sqrt(c) * 0; return mul(c, Turn); }`

func compile(text, profile string, flags Flags) Result {
	return Compile(Source{Name: "a.hlsl", Text: []byte(text)}, new("main"), profile, flags, 0)
}

func TestFlagsAreTheCommandsOptions(t *testing.T) {
	for flags, options := range map[Flags]hlslc.Options{
		0:                           {},
		columnMajor | 3<<14:         {Optimization: hlslc.Optimize2},
		debug:                       {Debug: true},
		skipOptimization | 2<<14:    {Optimization: hlslc.OptimizeNone},
		rowMajor:                    {RowMajor: true},
		partialPrecision:            {PartialPrecision: true},
		avoidFlow:                   {Flow: hlslc.AvoidFlow},
		preferFlow:                  {Flow: hlslc.PreferFlow},
		strict | ieeeStrict:         {Strict: true, IEEE: true},
		backwardsCompatible:         {BackwardsCompatible: true},
		allResourcesBound | 1<<1:    {AllResourcesBound: true},
		noPreshader | 1<<19 | 1<<20: {NoPreshader: true, UnboundedTables: true},
	} {
		options.File = "a.hlsl"
		options.Source = []byte(shader)
		options.Profile = "ps_5_1"
		want, err := hlslc.Compile(t.Context(), options)
		if got := compile(shader, "ps_5_1", flags); err != nil || !bytes.Equal(got.Data, want.Code) {
			t.Errorf("the flags %#x give other code: %v %s", flags, err, got.Messages)
		}
	}
}

func TestStatuses(t *testing.T) {
	const warns = "float3 main(float4 c : COLOR) : SV_Target { return c; }"
	for _, c := range []struct {
		got     Result
		status  Status
		message string
	}{
		{compile(shader+"\x00left over", "ps_4_0", 0), OK, ""},
		{compile(warns, "ps_4_0", 0), OK, "a.hlsl(1,52): warning X3206"},
		{compile(warns, "ps_4_0", warningsAreErrors), InvalidData, "error X3206"},
		{compile("#include <a.h>", "ps_4_0", 0), Failed, "error X1505"},
		{compile(shader, "ps_6_0", 0), InvalidCall, "error X3506"},
		{compile(shader, "ps_4_0", 1<<16), InvalidCall, "flags"},
		{Compile(Source{}, nil, "ps_4_0", 0, 0), InvalidCall, "entry point"},
		{Assemble(Source{}), InvalidData, "error"},
	} {
		if c.got.Status != c.status || !strings.Contains(c.got.Messages, c.message) {
			t.Errorf("got %#x and %q, want %#x and %q", c.got.Status, c.got.Messages, c.status, c.message)
		}
	}
}

func TestParts(t *testing.T) {
	code := compile(shader, "ps_4_0", 0).Data
	marked := SetPart(code, privateData, []byte("mine")).Data
	if got := GetPart(marked, privateData); string(got.Data) != "mine" {
		t.Errorf("the private data is %q", got.Data)
	}
	if !bytes.Equal(Strip(marked, 1<<3).Data, code) {
		t.Error("stripping the private data does not give the code again")
	}
	signatures, status := Reflect(GetPart(code, inputAndOutputSignature).Data)
	if status != OK || len(signatures.Inputs) != 1 || len(signatures.Outputs) != 1 {
		t.Errorf("the signatures are %+v, with status %#x", signatures, status)
	}
	for length := range len(code) {
		_, status := Reflect(code[:length])
		if status != InvalidCall || GetPart(code[:length], inputSignature).Status != InvalidCall {
			t.Fatalf("the first %d bytes pass for a container", length)
		}
	}
}
