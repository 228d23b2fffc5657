package d3d9

import (
	"strings"
	"testing"
)

// validShaders use every opcode. Microsoft's assembler accepts them.
var validShaders = []string{
	"vs_1_1|dcl_position v0|mov a0.x, v0.x|m4x4 oPos, v0, c0[a0.x]|lit r0, v0|dst r1, r0, v0|expp r2, v0.x|logp r2, v0.x|frc r2.xy, r1|" +
		"slt r3, r0, r1|sge oD0, r3, c0|m3x2 oT0.xy, v0, c4|m3x3 oT1.xyz, v0, c4|m3x4 oT2, v0, c4|m4x3 oT3.xyz, v0, c4|dp3 oFog, v0, c0|nop",
	"vs_2_0|defi i0, 4, 0, 1, 0|defb b0, true|mova a0.y, c0.x|loop aL, i0|sgn r0, c1[aL], r1, r2|endloop|sincos r1.xy, r0.x, c0, c1|" +
		"if b0|crs r2.xyz, r0, r1|else|nrm r2, r0|endif|callnz l0, b0|call l1|mov oPos, r2|ret|label l0|pow r3, r0.x, r0.y|ret|label l1|abs r3, c2[a0.y]|ret",
	"vs_3_0|dcl_position v0|dcl_position o0|dcl_texcoord o2.xy|dcl_fog o2.z|dcl_psize o1|dcl_2d s0|texldl o0, v0, s0.wzyx|rcp_sat o1, -v0_abs.x|" +
		"loop aL, i0|setp_gt p0, v0[aL], c3000|breakp !p0.y|(p0) rsq o2[aL].x, c0.x|endloop",
	"ps_1_1|def c0, 1, 0, 0, 1|tex t0|texbem t1, t0|texbeml t2, t0|texkill t3|dp3_sat r0.xyz, t1_bx2, v0|+mov r0.w, t2.z|cnd r0, r0.w, r0, c0",
	"ps_1_1|texcoord t0|texm3x3pad t1, t0_bx2|texm3x3pad t2, t0_bx2|texm3x3spec t3, t0_bx2, c0|lrp_x4 r0, 1-v0, t3, -v1_bias",
	"ps_1_1|tex t0|texm3x3pad t1, t0|texm3x3pad t2, t0|texm3x3vspec t3, t0|sub r0, t3, v0",
	"ps_1_1|tex t0|texm3x3pad t1, t0|texm3x3pad t2, t0|texm3x3tex t3, t0|mov r0, t3",
	"ps_1_1|tex t0|texm3x2pad t1, t0|texm3x2tex t2, t0|texreg2ar t3, t0|mov r0, t3",
	"ps_1_2|tex t0|texreg2gb t1, t0|texreg2rgb t2, t0|texdp3tex t3, t0|dp4 r1, t3, v0|cmp r0, r1, t0, t1",
	"ps_1_2|tex t0|texm3x3pad t1, t0|texm3x3pad t2, t0|texm3x3 t3, t0|mov r0, t3",
	"ps_1_3|tex t0|texdp3 t1, t0|texm3x2pad t2, t0|texm3x2depth t3, t0|mov r0, t1",
	"ps_1_4|texcrd r5.xy, t1_dw.xyw|texld r2, t0|bem r2.xy, r5, r2|phase|texld r3, r2_dz|texdepth r5|mul_d8 r0, r3_x2.y, v0",
	"ps_2_0|dcl_centroid t0|dcl v0.xw|dcl_volume s0|texldb r0, t0, s0|texldp r1, r0, s0|texkill r1|dp2add_pp r0, r0, r1.zxyw, c0.w|" +
		"min r0, r0, c0|max r0, r0, v0.x|exp r0.x, r1.x|log r0.y, r1.x|mad r0, r0, c0, c0|mov oC0, r0|mov oDepth, r0.x",
	"ps_3_0|dcl_texcoord v0|dcl vFace|dcl vPos.xy|dcl_cube s0|dsx r0, v0|dsy r1, v0|rep i0|if_lt vFace, c0.x|break|endif|texld r2, v0, s0|" +
		"texldd r2, r2, s0, r0, r1|break_ne r2.x, vPos.y|endrep|add oC0, r2, c223",
}

func TestValidShadersUseEveryOpcode(t *testing.T) {
	var used [len(operations)]bool
	for _, text := range validShaders {
		for _, in := range mustAssemble(t, text).Code {
			used[in.Op] = true
		}
	}
	for op := range Opcode(len(operations)) {
		if op.exists() && !used[op] {
			t.Errorf("%v is not used", op)
		}
	}
}

func TestViolations(t *testing.T) {
	const (
		ps20 = "ps_2_0|dcl t0|dcl t1.x|dcl v0|dcl_2d s0|mov oC0, c0|mov r0, c0|"
		ps30 = "ps_3_0|dcl_texcoord v0|dcl vFace|dcl_2d s0|"
	)
	times := strings.Repeat
	// The numbers are those of Microsoft's assembler.
	for _, c := range []struct {
		text string
		code int
	}{
		{"vs_1_1|mov oPos.xyz, c0|mov r0, r1", 5326},
		{"vs_1_1|mov oPos, c0|" + times("exp r0, c0.x|", 13), 5349},
		{"vs_2_0|mov r12, c0", 2005},
		{"vs_2_0|mov r0, v0", 5702},
		{"vs_2_0|add r0, c0, c1", 5393},
		{"vs_2_0|mad r0, c0, c0, c0", 5366},
		{"vs_2_0|mov oFog, c0", 5398},
		{"vs_2_0|lrp r0, r0, r1, r2", 5456},
		{"vs_2_0|lrp oPos, r0, r1, r2", 5467},
		{"vs_2_0|m4x4 r0, r0, c0", 5479},
		{"vs_2_0|m4x3 r1, r0, c0", 5478},
		{"vs_2_0|mov r0, c0[aL]", 5705},
		{"vs_2_0|defi i0, -1, 0, 0, 0", 5991},
		{"vs_2_0|rep i0|rep i1|endrep|endrep", 5829},
		{"vs_2_0|" + times("if b0|endif|", 17), 5520},
		{"vs_2_0|call l0|ret|label l0|call l1|ret|label l1|ret", 5861},
		{"vs_2_0|rep i0|endif", 5841},
		{"vs_2_x|(p0) mov r0, c0", 5368},
		{"vs_3_0|dcl_color o0.xy|mov o0, c0", 5704},
		{"vs_3_0|dcl_color o0.xy|dcl_fog o0.y", 5633},
		{"vs_3_0|break", 5903},
		{ps20 + "mov r0, r0.xzyw", 5202},
		{ps20 + "rcp r0, r0", 5422},
		{ps20 + "add r0, t0, v0", 5212},
		{ps20 + "mov r0, r1", 5204},
		{ps20 + "sincos r0.x, c0.x, c1, c2|mov r1, r0.z", 5204},
		{ps20 + "texld r0, t1, s0", 5546},
		{ps20 + "texld r0, t0, s1", 5203},
		{ps20 + "texld r0, r0.wzyx, s0", 5198},
		{ps20 + "add oC1, r0, r0", 5406},
		{ps20 + "mov oC0, r0", 5411},
		{ps20 + "mov oC2, r0", 5573},
		{ps20 + times("texld r0, t0, s0|", 4), 5775},
		{ps20 + times("texkill t0|", 33), 5607},
		{ps20 + times("lrp r1, r0, c0, r0|", 32), 5234},
		{ps30 + "mov r0, vFace", 5692},
		{ps30 + "add r0, c0, c0_abs", 6045},
		{ps30 + "texld_sat r0, v0, s0", 5911},
		{ps30 + "if_gt v0.x, c0.x|texld r0, r0, s0|endif", 6077},
		{ps30 + "rep i0|dsx r0, r0|break_gt r0.x, c0.x|endrep", 6077},
		{ps30 + times("if b0|", 25), 5856},
		{"ps_3_0|dcl_color v0.x|dcl_texcoord v0.y", 6067},
		{"ps_1_1|mov r1, c0", 5090},
		{"ps_1_1|mov r0, c0|tex t0", 5055},
		{"ps_1_1|mov r0, -c0", 5539},
		{"ps_1_1|mov r0, v0.z", 5026},
		{"ps_1_1|mov_sat r0, v0|mov r0, -r0", 5028},
		{"ps_1_1|mov r0, v0|+mov r1.w, v0", 5080},
		{"ps_1_1|tex t0|texm3x2pad t1, t0|texm3x2tex t3, t0", 5058},
		{"ps_1_1|tex t0|texreg2ar t1, t0|texreg2gb t2, t1", 5035},
		{"ps_1_2|" + times("cmp r0, v0, c0, c1|", 3) + times("mov r0, v0|", 3), 5088},
		{"ps_1_4|mov r0, v0|phase|mov r0, c0", 5144},
		{"ps_1_4|texld r0, t0|texld r1, r0", 5122},
		{"ps_1_4|texld r0, t0|phase|texkill r0|texld r0, t0", 5140},
		{"ps_1_4|texld r0, t0|texcrd r1.xyz, t0.xyw", 5111},
		{"ps_1_4|texld r0, t0|phase|nop", 5185},
	} {
		if s, got := assemble(c.text); s != nil || int(got[0].Code) != c.code {
			t.Errorf("%s: got %v, want X%d", c.text, got, c.code)
		}
	}
}

func TestLimitsSayByHowMuch(t *testing.T) {
	s := mustAssemble(t, "ps_2_x|mov r21, c0|"+strings.Repeat("mov r0, c0|", 66)+"mov oC0, r0")
	s.Profile = PS2A
	if s.Validate() != nil {
		t.Errorf("ps_2_a: %v", s.Validate())
	}
	s.Profile = PS20
	if got := s.Validate()[0]; got.Instruction != 0 || got.LimitCode != 4505 || !strings.Contains(got.Message, "10 more than the 12") {
		t.Errorf("temporaries: %+v", got)
	}
	s.Code = s.Code[1:]
	if got := s.Validate()[0]; got.Instruction != -1 || got.LimitCode != 5608 || !strings.Contains(got.Message, "3 more than the 64") {
		t.Errorf("slots: %+v", got)
	}
}

func TestEveryRuleHasANumber(t *testing.T) {
	for r := range ruleCount {
		if r.code(PS30) == 0 {
			t.Errorf("rule %d has none", r)
		}
	}
}
