package d3d9_test

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

func TestAHugeUnrolledLoopIsRefusedBeforePacking(t *testing.T) {
	d := compile.Error(t, hlslc.Options{Profile: "ps_3_0"}, `
		float4 main(float4 v : TEXCOORD) : COLOR {
			[unroll] for (int i = 0; i < 34000; i++) v *= v;
			return v;
		}`)
	if !strings.Contains(d.Message, "at least 34000 instruction slots") {
		t.Error(d)
	}
}
