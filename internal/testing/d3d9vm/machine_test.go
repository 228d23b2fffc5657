package d3d9vm

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/scan"
)

func load(t *testing.T, text string, constants ...d3d9.Constant) *Machine {
	t.Helper()
	var log diag.Log
	names := scan.NewNames()
	shader := d3d9.Assemble(scan.All(strings.ReplaceAll(text, "|", "\n"), 1, names, 0), names, 0, &log)
	if shader == nil {
		t.Fatal(log.Diagnostics)
	}
	shader.Table = &d3d9.ConstantTable{Constants: constants}
	data, err := shader.Encode()
	if err != nil {
		t.Fatal(err)
	}
	m, err := Load(data)
	if err != nil {
		t.Fatal(err)
	}
	m.Texture = func(s Sample) Vec { return Vec{s.At[0], s.At[1], float32(s.Register)/4 + s.Level + s.Bias, 0.75} }
	return m
}

func TestRun(t *testing.T) {
	inputs := Values{"position": {1, 2, 3, 4}, "color": {0.25, 0.5, 0.75, 2}, "texcoord0": {0.5, 0.25, 1, 2}, "TEXCOORD1": {1, 0, 0, 1}, "TEXCOORD2": {0, 2, 0, 1}}
	for _, c := range []struct {
		text, output string
		want         Vec
	}{
		{"vs_1_1|def c2,1.75,0,0,0|def c3,5,6,7,8|dcl_position v0|mov a0.x,c2.x|mad oPos,v0.wzyx,-v0.x,c2[a0.x]", "POSITION0", Vec{1, 3, 5, 7}},
		{"vs_2_0|def c0,0,1,0,0|def c1,0,0,2,0|dcl_position v0|mov oT1,v0|m3x2 oT1.xy,v0,c0", "TEXCOORD1", Vec{2, 6, 3, 4}},
		{"vs_3_0|defi i0,3,1,2,0|def c1,1,0,0,0|def c3,0,2,0,0|def c5,0,0,3,0|dcl_position o0|mov r0,c1.w|loop aL,i0|add r0,r0,c[aL]|endloop|mov o0,r0", "POSITION0", Vec{1, 2, 3, 0}},
		{"ps_3_0|defi i0,9,0,0,0|def c0,1,4,0,0|mov r0,c0.w|rep i0|if_ge r0.x,c0.y|break|else|call l0|endif|endrep|mov oC0,r0|ret|label l0|add r0,r0,c0.x|ret", "COLOR0", Vec{4, 4, 4, 4}},
		{"ps_3_0|def c0,0.5,0,0,0|dcl_color v0|mov r0,v0|setp_gt p0,v0,c0.x|(!p0) mov r0,c0.y|mov oC0,r0", "COLOR0", Vec{0, 0, 0.75, 2}},
		{"ps_2_0|dcl t0|dcl_2d s2|texldp r0,t0,s2|mov oC0,r0", "COLOR0", Vec{0.25, 0.125, 0.5, 0.75}},
		{"ps_1_1|tex t0|texreg2ar t1,t0|mov r0,t0|mul_x2 r0.rgb,t1,1-v0|+mov r0.a,r0_bias.b", "COLOR0", Vec{1, 0.5, 0.125, 0}},
		{"ps_1_1|texcoord t0|texm3x2pad t1,t0|texm3x2tex t2,t0|mov r0,t2", "COLOR0", Vec{0.5, 0.5, 0.5, 0.75}},
		{"ps_1_4|texcrd r0.xyz,t0|mov_d2 r0.xy,r0|phase|texld r1,r0|cnd r0,v0,v0,r1", "COLOR0", Vec{0.25, 0.125, 0.75, 1}},
	} {
		result, err := load(t, c.text).Run(inputs)
		if got := result.Outputs[c.output]; err != nil || got != c.want {
			t.Errorf("%s: got %v, %v; want %v", c.text, got, err, c.want)
		}
	}
}

func TestGradientsAndKill(t *testing.T) {
	m := load(t, "ps_3_0|dcl_texcoord v0.x|dsx r0.xy,v0.x|dsy r0.zw,v0.x|texkill v0.x|mov oC0,r0")
	results, err := m.RunQuad([4]Values{{"texcoord": {-1}}, {"texcoord": {1}}, {"texcoord": {4}}, {"texcoord": {6}}})
	if err != nil || results[3].Outputs["COLOR0"] != (Vec{2, 2, 5, 5}) || !results[0].Killed || results[1].Killed {
		t.Errorf("got %v, %v", results, err)
	}
}

func TestSetTransposesColumnMajorMatrices(t *testing.T) {
	matrix := &d3d9.Type{Class: d3d9.ClassMatrixColumns, Base: d3d9.BaseFloat, Rows: 3, Columns: 2, Elements: 1}
	m := load(t, "vs_2_0|mov oPos,c5", d3d9.Constant{Name: "m", Set: d3d9.SetFloat, Index: 4, Count: 2, Type: matrix})
	if !m.Set("m", 1, 2, 3, 4, 5, 6) || m.Set("other", 1) {
		t.Error("Set is wrong about which uniforms are used")
	}
	if result, _ := m.Run(nil); result.Outputs["POSITION0"] != (Vec{2, 4, 6, 0}) {
		t.Errorf("got %v", result)
	}
}

func TestBranchOnUndefinedValueFails(t *testing.T) {
	if _, err := load(t, "vs_2_0|if b0|endif").Run(nil); err == nil {
		t.Error("no error")
	}
}
