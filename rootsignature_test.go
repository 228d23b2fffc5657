package hlslc_test

import (
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/rootsig"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

func TestRootSignatureProfiles(t *testing.T) {
	const source = `
		#define COMMON "CBV(b3),\n"
		#define RS COMMON "Static" "Sampler(s1)"
		#define BAD "CBV(t0)"
		#define NUMBER 1
		this is not HLSL`
	for profile, version := range map[string]rootsig.Version{"rootsig_1_0": rootsig.Version10, "rootsig_1_1": rootsig.Version11} {
		container, err := dxbc.Decode(compile.With(t, hlslc.Options{Profile: profile, Entry: "RS"}, source).Code)
		if err != nil {
			t.Fatal(err)
		}
		s, err := rootsig.Decode(container.RootSignature)
		if err != nil || s.Version != version || s.Parameters[0].Register != 3 || s.Samplers[0].Register != 1 {
			t.Errorf("%s: got %+v, %v", profile, s, err)
		}
	}
	for entry, code := range map[string]int{"BAD": 4617, "NUMBER": 3000, "MISSING": 3501} {
		if d := compile.Error(t, hlslc.Options{Profile: "rootsig_1_1", Entry: entry}, source); d.Code != code {
			t.Errorf("%s: got %v", entry, d)
		}
	}
}
