package dxbc_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// Valid shaders, which each case of TestViolations then breaks in one way.
const (
	pixel = `
		Texture2D image; SamplerState smooth; int pick; uint4 bits; float4 table[4];
		float4 main(float4 rows[3] : ROW, float2 uv : UV, float d : SV_ClipDistance) : SV_Target {
			float4 c = image.Sample(smooth, uv) * rows[pick] + table[pick] + (bits >> 3) + (pick < (int)bits.x) * d;
			[forcecase] switch (pick) { case 1: c *= c; break; case 2: c = sqrt(c); break; }
			[loop] while (c.x > 1) c /= 3;
			return c;
		}`
	compute = `
		struct Pair { float a, b; };
		RWStructuredBuffer<Pair> pairs; groupshared float tile[64];
		[numthreads(64, 1, 1)] void main(uint i : SV_GroupIndex) {
			tile[i] = pairs[i].b;
			GroupMemoryBarrierWithGroupSync();
			pairs[i].a = tile[63 - i];
		}`
	geometry = `
		struct V { float4 p : SV_Position; };
		[maxvertexcount(3)] void main(line V v[2], inout LineStream<V> s) { s.Append(v[1]); }`
	hull = `
		struct V { float4 p : P; };
		void factors(out float e[2] : SV_TessFactor) { e[0] = 1; e[1] = 2; }
		[domain("isoline")] [partitioning("integer")] [outputtopology("line")]
		[outputcontrolpoints(2)] [patchconstantfunc("factors")]
		V main(InputPatch<V, 2> v, uint i : SV_OutputControlPointID) { V r = v[i]; r.p *= 2; return r; }`
)

type (
	instruction = dxbc.Instruction
	operand     = dxbc.Operand
)

func TestViolations(t *testing.T) {
	set := func(position int, change func(*operand)) func(*instruction) {
		return func(in *instruction) { change(&in.Operands[position]) }
	}
	negate := func(o *operand) { o.Modifier = dxbc.Neg }
	numbered := func(n uint32) func(*operand) { return func(o *operand) { o.Index[0].Offset = n } }
	becomes := func(op dxbc.Opcode) func(*instruction) { return func(in *instruction) { in.Op = op } }
	controls := func(c dxbc.Controls) func(*instruction) { return func(in *instruction) { in.Controls = c } }
	datum := func(i int, word uint32) func(*instruction) { return func(in *instruction) { in.Data[i] = word } }
	remove := func(in *instruction) { *in = dxbc.Instruction{Op: dxbc.CustomData} }
	readsUnwritten := func(in *instruction) { in.Operands[1] = dxbc.Register(dxbc.Temp, 0).With(dxbc.Selected, 3) }
	for _, c := range []struct {
		profile, source string
		first           dxbc.Opcode // the first instruction with this opcode is changed
		change          func(*instruction)
		want            string
	}{
		{"ps_4_0", pixel, dxbc.UShr, set(2, func(o *operand) { *o = dxbc.Literal4([4]uint32{1, 2, 3, 4}) }), "one amount"},
		{"ps_4_0", pixel, dxbc.UShr, becomes(dxbc.CountBits), "ps_4_0 has no countbits"},
		{"ps_4_0", pixel, dxbc.UShr, controls(dxbc.Saturate), "cannot saturate"},
		{"ps_4_0", pixel, dxbc.UShr, set(0, numbered(9)), "r9 is not declared"},
		{"ps_4_0", pixel, dxbc.Sample, becomes(dxbc.Gather4), "ps_4_0 has no gather4"},
		{"ps_4_0", pixel, dxbc.Sqrt, controls(dxbc.Precise(1)), "precise"},
		{"ps_5_0", pixel, dxbc.Sqrt, becomes(dxbc.DMov), "global flag"},
		{"ps_5_0", pixel, dxbc.Sqrt, becomes(dxbc.Add), "has 2 operands, not 3"},
		{"ps_5_0", pixel, dxbc.Sqrt, set(0, func(o *operand) { o.File = dxbc.Input }), "cannot write"},
		{"ps_5_0", pixel, dxbc.Sqrt, set(1, func(o *operand) { o.File = dxbc.Output }), "cannot be read"},
		{"ps_5_0", pixel, dxbc.Sample, set(1, negate), "modifier"},
		{"ps_5_0", pixel, dxbc.Sample, set(1, numbered(9)), "v9.x is not declared"},
		{"ps_5_0", pixel, dxbc.Sample, set(2, numbered(9)), "t9 is not declared"},
		{"ps_5_0", pixel, dxbc.ILt, set(1, negate), "modifier"},
		{"ps_5_0", pixel, dxbc.DclSampler, controls(dxbc.ComparisonSampler), "another mode"},
		{"ps_4_0", pixel, dxbc.DclResource, controls(dxbc.Enum(dxbc.Buffer)), "cannot reach a buffer"},
		{"ps_4_0", pixel, dxbc.DclResource, controls(dxbc.Enum(dxbc.TextureCubeArray)), "cube arrays"},
		{"ps_4_0", pixel, dxbc.DclResource, datum(0, uint32(dxbc.ReturnInt.All())), "cannot filter integers"},
		{"ps_5_0", pixel, dxbc.DclConstantBuffer, controls(0), "not declared so"},
		{"ps_5_0", pixel, dxbc.DclConstantBuffer, set(0, func(o *operand) { o.Index[1].Offset = 1 }), "beyond the 1 cb"},
		{"ps_5_0", pixel, dxbc.DclIndexRange, remove, "in no index range"},
		{"ps_5_0", pixel, dxbc.DclIndexRange, datum(0, 4), "declared differently"},
		{"ps_5_0", pixel, dxbc.DclInputPSSIV, controls(dxbc.Enum(dxbc.Constant)), "clip or cull distance"},
		{"ps_4_0", pixel, dxbc.DclInputPS, controls(dxbc.Enum(dxbc.LinearSample)), "lacks this kind of interpolation"},
		{"ps_5_0", pixel, dxbc.DclOutput, set(0, numbered(1)), "not in the signature"},
		{"ps_5_0", pixel, dxbc.DclTemps, datum(0, 5000), "more than 4096"},
		{"ps_5_0", pixel, dxbc.Case, set(0, func(o *operand) { o.Value[0] = 2 }), "no other case"},
		{"ps_5_0", pixel, dxbc.Break, becomes(dxbc.Nop), "fall into the next"},
		{"ps_5_0", pixel, dxbc.Break, becomes(dxbc.Continue), "in no loop"},
		{"ps_5_0", pixel, dxbc.EndLoop, becomes(dxbc.Nop), "never closed"},
		{"ps_5_0", pixel, dxbc.EndLoop, becomes(dxbc.EndIf), "matches no if"},
		{"ps_5_0", pixel, dxbc.Ret, becomes(dxbc.DclMaxOut), "ps_5_0 has no dcl_maxout"},

		{"cs_4_0", compute, dxbc.StoreStructured, set(1, func(o *operand) { *o = dxbc.Literal(0) }), "only at its own index"},
		{"cs_4_0", compute, dxbc.DclSharedStructured, datum(1, 65), "one element for each thread"},
		{"cs_4_0", compute, dxbc.DclSharedStructured, datum(0, 260), "more shared memory"},
		{"cs_4_0", compute, dxbc.DclThreadGroup, datum(0, 1024), "does not allow"},
		{"cs_5_0", compute, dxbc.DclThreadGroup, remove, "needs dcl_thread_group"},
		{"cs_5_0", compute, dxbc.DclSharedStructured, datum(1, 9000), "more shared memory"},
		{"cs_5_0", compute, dxbc.DclSharedStructured, remove, "g0 is not declared"},
		{"cs_5_0", compute, dxbc.DclUAVStructured, datum(0, 4), "reaches byte 8 of a structure of 4"},
		{"cs_5_0", compute, dxbc.DclInput, remove, "vThreadIDInGroupFlattened.x is not declared"},
		{"cs_5_0", compute, dxbc.StoreStructured, set(0, func(o *operand) { o.Select = 2 }), "must write x,"},
		{"cs_5_0", compute, dxbc.LdStructured, readsUnwritten, "read but never written"},
		{"cs_5_0", compute, dxbc.Sync, controls(dxbc.SyncThreads), "must order some memory"},

		{"gs_4_0", geometry, dxbc.DclMaxOut, datum(0, 300), "not 1200"},
		{"gs_4_0", geometry, dxbc.DclInputPrimitive, controls(dxbc.Enum(dxbc.Point)), "beyond the 1 v"},
		{"gs_4_0", geometry, dxbc.DclInputPrimitive, controls(dxbc.Enum(dxbc.Patch1 + 1)), "does not allow"},
		{"gs_5_0", geometry, dxbc.EmitStream, set(0, numbered(1)), "m1 is not declared"},

		{"hs_5_0", hull, dxbc.DclTessellatorOutput, controls(dxbc.Enum(dxbc.OutputTriangleCW)), "isolines give lines"},
		{"hs_5_0", hull, dxbc.DclPartitioning, remove, "needs dcl_tessellator_partitioning"},
		{"hs_5_0", hull, dxbc.HSForkPhase, becomes(dxbc.HSControlPointPhase), "out of order"},
	} {
		t.Run(c.profile+" "+c.want, func(t *testing.T) {
			shader, err := dxbc.Decode(compile.Code(t, c.profile, c.source))
			if err != nil {
				t.Fatal(err)
			}
			if violations := shader.Validate(); violations != nil {
				t.Fatalf("before the change: %v", violations)
			}
			code := shader.Program.Code
			c.change(&code[slices.IndexFunc(code, func(in dxbc.Instruction) bool { return in.Op == c.first })])
			if got := fmt.Sprint(shader.Validate()); !strings.Contains(got, c.want) {
				t.Errorf("got %s", got)
			}
		})
	}
}
