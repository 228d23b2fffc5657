package dxil_test

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// pixelShader has the inputs "uv" and "i", and the sampler "s".
func pixelShader(declarations, body string) string {
	return "SamplerState s;" + declarations + "\nfloat4 main(float2 uv : UV, uint i : I) : SV_Target {\n" + body + "\n}"
}

func TestOperationsThatOnlyDXILHas(t *testing.T) {
	for _, test := range []struct{ profile, declarations, body, want string }{
		{"ps_6_0", "min16float a, b;", "return a * b + 1;", "fmul fast half"},
		{"ps_6_0", "min16float a;", "return a * uv.x;", "fmul fast float"},
		{"ps_6_0", "min16uint a;", "return a * a;", "mul i16"},
		{"ps_6_0", "", "return QuadAny(i > 1);", "@dx.op.quadOp.i32("},
		{"ps_6_7", "", "return QuadAny(i > 1);", "@dx.op.quadVote.i1("},
		{"ps_6_7", "Texture2D<uint64_t> t;", "return t.GatherRaw(s, uv);", "@dx.op.textureGatherRaw.i64("},
		{"ps_6_7", "RWTexture2DMS<float> t;", "t.sample[i][uv] = 1; return 0;", "@dx.op.textureStoreSample.f32("},
		{
			"ps_6_5", "FeedbackTexture2D<SAMPLER_FEEDBACK_MIN_MIP> f; Texture2D t;",
			"f.WriteSamplerFeedbackLevel(t, s, uv, 2); return 0;", "@dx.op.writeSamplerFeedbackLevel(",
		},
		{"ps_6_5", "", "RayQuery<0> q[2][3]; return q[i][uv.x].Proceed();", "alloca [6 x i32]"},
		{
			"ps_6_6", "", "globallycoherent RWByteAddressBuffer b = ResourceDescriptorHeap[i]; return b.Load(0);",
			"{ i32 20491, i32 0 }", // a raw buffer, 11, with the bits of a view and of coherence
		},
	} {
		expectListed(t, hlslc.Options{Profile: test.profile}, pixelShader(test.declarations, test.body), test.want)
	}
}

// Nothing else stands between these and a signed container that Microsoft's validator would have refused.
func TestWhatTheValidatorRefusesIsAnErrorAtItsPlace(t *testing.T) {
	for _, test := range []struct{ profile, declarations, body, want string }{
		{"ps_6_0", "RWStructuredBuffer<int> b;", "return b.IncrementCounter() + b.DecrementCounter();", "not both"},
		{"ps_6_0", "RWBuffer<int> b;", "for (;;) b[i] = 1; return 0;", "never ends"},
		{"ps_6_1", "", "return GetAttributeAtVertex(uv, 0).x;", "nointerpolation"},
		{"ps_6_1", "", "return GetAttributeAtVertex(i, i);", "0, 1 or 2"},
		{"ps_6_7", "Texture2D t;", "return t.GatherRaw(s, uv);", "one unsigned integer"},
		{"ps_6_8", "", "Barrier(UAV_MEMORY, i); return 0;", "known at compile time"},
		{"ps_6_8", "", "Barrier(NODE_INPUT_MEMORY, DEVICE_SCOPE); return 0;", "only a node"},
	} {
		got := compile.Error(t, hlslc.Options{Profile: test.profile}, pixelShader(test.declarations, test.body))
		if !strings.Contains(got.Message, test.want) || got.Line != 3 {
			t.Errorf("%s: got %v, want %q in line 3", test.body, got, test.want)
		}
	}
}

func TestOptionsThatDoNotSuitTheProfile(t *testing.T) {
	for want, options := range map[string]hlslc.Options{
		"1.6 or later":   {Profile: "ps_6_6", DXIL: hlslc.DXILOptions{ValidatorVersion: "1.5"}},
		"-denorm needs":  {Profile: "ps_6_0", DXIL: hlslc.DXILOptions{Denormals: "ftz"}},
		"before lib_6_3": {Profile: "lib_6_1"},
	} {
		if got := compile.Error(t, options, pixelShader("", "return 0;")); !strings.Contains(got.Message, want) {
			t.Errorf("got %v, want %q", got, want)
		}
	}
}
