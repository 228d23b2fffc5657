package builtin

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/target"
)

func TestEveryNameIsFound(t *testing.T) {
	for id := ID(1); id < Count; id++ {
		find := IntrinsicNamed
		if id.IsMethod() {
			find = MethodNamed
		}
		if got := find(id.String()); got != id || len(id.Signatures()) == 0 {
			t.Errorf("%s is found as %d, not %d, with %d signatures", id, got, id, len(id.Signatures()))
		}
	}
	if id := IntrinsicNamed("Sample"); id != 0 {
		t.Errorf("the method Sample is found as the intrinsic %d", id)
	}
}

func TestRequire(t *testing.T) {
	for _, test := range []struct {
		id            ID
		profile, want string
	}{
		{WaveMatch, "cs_6_4", "needs shader model 6_5"},
		{WaveMatch, "cs_6_5", ""},
		{MethodSample, "cs_6_5", "needs shader model 6_6"},
		{MethodSample, "cs_6_6", ""},
		{Ddx, "vs_6_6", "cannot be used in a vertex shader"},
		{Ddx, "vs_5_0", ""},
		{DispatchMesh, "ms_6_5", "only in: amplification"},
	} {
		var log diag.Log
		profile, _ := target.ParseProfile(test.profile)
		test.id.Require(&target.Options{Profile: profile}, profile.Stage, 1, &log)
		if log.Failed() != (test.want != "") || log.Failed() && !strings.Contains(log.Diagnostics[0].Text, test.want) {
			t.Errorf("%s in %s gave %v, want %q", test.id, test.profile, log.Diagnostics, test.want)
		}
	}
}
