package lower_test

import (
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/testing/frontend"
)

const resources = "Texture2D maps[8], other; struct Held { Texture2D t; float k; };"

func TestAResourceIsChosenByItsIndex(t *testing.T) {
	for body, want := range map[string]struct{ handle, index ir.Op }{
		"Texture2D t = maps[1]; if (a.x > 0) t = maps[n.x]; return t[n.zw];":                                   {ir.OpIndex, ir.OpSelect},
		"Held h = {maps[0], 1}; while (h.k < a.w) { h.k += h.t[n.zw].x; h.t = maps[h.k]; } return h.t[n.xy];":  {ir.OpIndex, ir.OpPhi},
		"Texture2D t = ResourceDescriptorHeap[2]; if (a.x > 0) t = ResourceDescriptorHeap[5]; return t[n.zw];": {ir.OpHeap, ir.OpSelect},
	} {
		m, log := frontend.Module(t, shader(resources, body), frontend.Options(t, "ps_6_6"))
		if m == nil {
			t.Fatal(body, log.Diagnostics)
		}
		m.Entries[0].Body.Walk(func(v *ir.Value) {
			if v.Op != ir.OpImageLoad {
				return
			}
			handle := v.Operand(ir.Resource)
			if index := handle.Args[len(handle.Args)-1]; handle.Op != want.handle || index.Op != want.index {
				t.Errorf("%s\n%v", body, m)
			}
		})
	}
}

func TestUnrelatedResourcesCannotBeChosen(t *testing.T) {
	for profile, second := range map[string]string{"ps_6_0": "other", "ps_5_1": "maps[2]"} {
		body := "Texture2D t = maps[1]; if (a.x > 0) t = " + second + "; return t[n.zw];"
		m, log := frontend.Module(t, shader(resources, body), frontend.Options(t, profile))
		if m != nil || log.Diagnostics[0].Code != diag.IndexNotLiteral {
			t.Errorf("%s: got %v", profile, log.Diagnostics)
		}
	}
}

func TestACopiedBoolKeepsItsWord(t *testing.T) {
	m, log := frontend.Module(t, `
		struct Particle { float age; bool alive; };
		StructuredBuffer<Particle> from; RWStructuredBuffer<Particle> to; Buffer<bool> flags; RWBuffer<bool> copies;
		[numthreads(1, 1, 1)] void main() { to[0] = from[0]; to[1].alive = flags[0]; copies[0] = from[1].alive; }`,
		frontend.Options(t, "cs_5_0"))
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	if m.Entries[0].Body.Any(func(v *ir.Value) bool { return v.Type == ir.Bool }) {
		t.Errorf("a word is tested rather than copied:\n%v", m)
	}
}

func TestAHeapHandleIsAsCoherentAsItsVariable(t *testing.T) {
	m, log := frontend.Module(t, `[numthreads(1, 1, 1)] void main() {
		globallycoherent RWBuffer<uint> watched = ResourceDescriptorHeap[1];
		RWBuffer<uint> plain = ResourceDescriptorHeap[2];
		plain[0] = watched[0];
	}`, frontend.Options(t, "cs_6_6"))
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	m.Entries[0].Body.Walk(func(v *ir.Value) {
		if v.Op == ir.OpHeap && (v.Flags&ir.Coherent != 0) != v.Args[0].Is(1) {
			t.Errorf("descriptor %d has the flags %b", v.Args[0].Int(), v.Flags)
		}
	})
}
