package d3d9

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
)

// assemble reads a bar as the end of a line. A position is one more than the offset in the text.
func assemble(text string) (*Shader, []diag.Diagnostic) {
	var log diag.Log
	names := scan.NewNames()
	return Assemble(scan.All(strings.ReplaceAll(text, "|", "\n"), 1, names, 0), names, 1, &log), log.Diagnostics
}

func mustAssemble(t testing.TB, text string) *Shader {
	t.Helper()
	s, diagnostics := assemble(text)
	if s == nil {
		t.Fatalf("%s: %v", text, diagnostics)
	}
	return s
}

func mustEncode(t testing.TB, s *Shader) []byte {
	t.Helper()
	data, err := s.Encode()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestSpellings(t *testing.T) {
	for _, c := range []struct{ written, listed string }{
		{"vs.1.1 mov a0.x, c[1] ; it's {|mov oPos, c[2 + a0.x + 3].rg", "vs_1_1|mov a0.x, c1|mov oPos, c5[a0.x].xyyy"},
		{"vs.1.0|rcp oPos, c0", "vs_1_1|rcp oPos, c0.w"},
		{"vs_2_a|sub oPos, r0, -c0", "vs_2_x|add oPos, r0, c0"},
		{"ps.2.sw|dcl_centroid_pp t0.xy", "ps_2_sw|dcl_pp_centroid t0.xy"},
		{"vs_3_0|dcl_texcoord0 v0|mov r0, -c1_abs[a0.y].z", "vs_3_0|dcl_texcoord v0|mov r0, -c1[a0.y]_abs.z"},
		{"ps.1.1|mul_sat_x2 r0.rgb, 1 - v0, v1.a|+sub r0.a, -v0_bx2.b, c0", "ps_1_1|mul_x2_sat r0.xyz, 1-v0, v1.w|+ sub r0.w, -v0_bx2.z, c0"},
		{"ps.1.4|texld r0, t0_da.rga|phase|texld r0, r0_db", "ps_1_4|texld r0, t0_dw.xyww|phase|texld r0, r0_dz"},
		{"vs_2_0|def c0, 0x10, 010, -.5f, +1e10|def c1, 1.#INF, -1.#IND, -0, 0.1", "vs_2_0|def c0, 16, 8, -0.5, 1e+010|def c1, 1.#INF, -1.#IND, -0, 0.100000001"},
		{"vs_2_0|defi i3, 8, 0, -1, 0|defb b1, true", "vs_2_0|defi i3, 8, 0, -1, 0|defb b1, true"},
	} {
		s := mustAssemble(t, c.written)
		lines := strings.Split(s.List(ListOptions{}), "\n")[:len(s.Code)+1]
		for i := range lines {
			lines[i] = strings.TrimSpace(lines[i])
		}
		if got := strings.Join(lines, "|"); got != c.listed {
			t.Errorf("%s is listed as %s", c.written, got)
		}
	}
}

func TestSyntaxErrors(t *testing.T) {
	for _, c := range []struct {
		text, at string
		code     diag.Code
	}{
		{"", "", 2001},
		{"mov r0, r1", "mov", 2001},
		{"vs_2_0|mvo r0, r1", "mvo", 2000},
		{"ps_2_0|slt r0, r0, r1", "slt", 2000},
		{"vs_2_0|mov_bright r0, r1", "mov_", 2024},
		{"vs_2_0|mov r0.yx, r1", "r0.yx", 2003},
		{"vs_2_0|mov r0, r1.xq", "xq", 2004},
		{"vs_2_0|mov r0, q1", "q1", 2005},
		{"vs_2_0|mov r0, c[a0]", "a0", 2005},
		{"vs_2_0|mov r0, c65537", "mov", 2005},
		{"vs_2_0|mov r0, r1, r2", ", r2", 2000},
		{"vs_2_0|dcl v0", "dcl", 2024},
		{"vs_2_0|defi i0, 1.5, 0, 0, 0", "1.5", 2000},
		{"ps_1_1|mov r0, 1-v0_bx2", "v0", 2000},
	} {
		s, got := assemble(c.text)
		if s != nil || len(got) != 1 || got[0].Code != c.code || int(got[0].Pos) != strings.Index(c.text, c.at)+1 {
			t.Errorf("%s: got %v, want X%d at %q", c.text, got, c.code, c.at)
		}
	}
	if _, got := assemble("vs_2_0|mov r0, ?, ?|mov r0, c0|add r0 r1|nop"); len(got) != 2 {
		t.Errorf("two bad lines give %v", got)
	}
}

func TestDefInEveryPixelVersion(t *testing.T) {
	for _, p := range []Profile{PS11, PS12, PS13, PS14, PS20, PS2X, PS2SW, PS30, PS3SW} {
		dcl, use := "", "mov r0, c0"
		if p.Major() > 1 {
			dcl, use = "dcl_2d s0", "mov oC0, c0"
		}
		s := mustAssemble(t, fmt.Sprintf("%v|def c0, 1, 1, 1, 1|%s|def c0, 0, 0, 0, 0|%s", p, dcl, use))
		if listing := s.List(ListOptions{}); strings.Count(listing, "def") != 1 || !strings.Contains(listing, "def c0, 0,") {
			t.Errorf("the last def does not persist:\n%s", listing)
		}
		for _, bad := range []string{use + "|def c0, 1, 1, 1, 1", "def r0, 1, 1, 1, 1|" + use, "def c0.xyz, 1, 1, 1, 1|" + use} {
			if s, _ := assemble(p.String() + "|" + bad); s != nil {
				t.Errorf("%v accepts %s", p, bad)
			}
		}
	}
}
