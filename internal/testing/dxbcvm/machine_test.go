package dxbcvm_test

import (
	"slices"
	"testing"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	. "github.com/hlslc/hlslc/internal/testing/dxbcvm"
)

func load(t *testing.T, profile, source string) *Machine {
	t.Helper()
	m, err := Load(compile.Code(t, profile, source))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestVertex(t *testing.T) {
	m := load(t, "vs_5_0", `
		float scale = 2; int count; double factor;
		static const float table[3] = {10, 20, 30};
		float4 main(float2 p : P, int n : N, out float2 a : A, out int2 b : B) : SV_Position {
			float sum = 0;
			for (int i = 0; i < count; i++) {
				if (i == 1) continue;
				switch (i) { case 2: sum += 100; break; default: sum += table[i % 3]; break; }
			}
			a = float2(sum, (float)(factor * p.x));
			b = int2(n / 4, (n << 24) >> 28);
			return float4(p * scale, dot(p, p), saturate(-p.x));
		}`)
	m.Set("count", 5)
	m.Set("factor", 0, 0x3FF80000)
	r, err := m.Run(Values{"p": Floats(3, 4), "N0": {0xFFFFFFE7}})
	if o := r.Outputs; err != nil || o["SV_POSITION0"] != Floats(6, 8, 25, 0) || o["A0"] != Floats(140, 4.5) || o["B0"] != (Vec{0xFFFFFFFA, 0xFFFFFFFE}) {
		t.Errorf("got %v, %v", r, err)
	}
}

func TestPixel(t *testing.T) {
	m := load(t, "ps_5_1", `
		Texture2D maps[2] : register(t3, space1); Texture2D<uint> ids; SamplerState s;
		float4 main(float2 uv : UV, out float depth : SV_Depth) : SV_Target {
			uint w, h; ids.GetDimensions(w, h);
			depth = ids.Load(int3(1, 1, 0)) + w;
			clip(uv.x);
			return float4(maps[1].SampleLevel(s, uv, 2, int2(1, 0)).yx, ddx(uv.x), ddy_fine(uv.y));
		}`)
	m.Bind("maps", nil, &Resource{Texel: func(a Access) Vec { return Floats(a.At[1], a.Level+float32(a.Offset[0])) }})
	m.Bind("ids", &Resource{Size: [3]uint32{3, 2}, Words: []uint32{16: 7, 23: 0}})
	r, err := m.RunQuad([4]Values{{"uv": Floats(-1, 0)}, {"uv": Floats(1, 1)}, {"uv": Floats(-1, 2)}, {"uv": Floats(1, 6)}})
	if o := r[3].Outputs; err != nil || o["SV_TARGET0"] != Floats(3, 6, 2, 5) || o["SV_DEPTH0"] != Floats(10) || !r[0].Killed || r[1].Killed {
		t.Errorf("got %v, %v", r, err)
	}
}

func TestCompute(t *testing.T) {
	m := load(t, "cs_5_0", `
		RWStructuredBuffer<uint2> pairs; RWByteAddressBuffer total; AppendStructuredBuffer<uint> list;
		groupshared uint squares[2];
		[numthreads(2, 1, 1)] void main(uint id : SV_DispatchThreadID, uint i : SV_GroupIndex) {
			squares[i] = id * id;
			GroupMemoryBarrierWithGroupSync();
			pairs[id].y = squares[1 - i];
			total.InterlockedAdd(4, id);
			if (id & 1) list.Append(id);
		}`)
	pairs := &Resource{Words: make([]uint32, 6)}
	total := &Resource{Words: make([]uint32, 2)}
	list := &Resource{Words: make([]uint32, 2)}
	m.Bind("pairs", pairs)
	m.Bind("total", total)
	m.Bind("list", list)
	err := m.Dispatch(2, 1, 1)
	if got := slices.Concat(pairs.Words, total.Words, list.Words); err != nil || !slices.Equal(got, []uint32{0, 1, 0, 0, 0, 9, 0, 6, 1, 3}) {
		t.Errorf("got %v, %v", got, err)
	}
	delete(m.Resources, Slot{File: dxbc.UAV})
	if m.Dispatch(1, 1, 1) == nil {
		t.Error("an unbound resource gives no error")
	}
}

func TestGeometry(t *testing.T) {
	m := load(t, "gs_4_0", `
		struct V { float4 p : SV_Position; };
		[maxvertexcount(3)] void main(line V v[2], uint id : SV_PrimitiveID, inout LineStream<V> s) {
			s.Append(v[1]); s.RestartStrip();
			V w = {v[0].p + id}; s.Append(w);
		}`)
	got, err := m.RunGeometry([]Values{{"SV_Position": Floats(1)}, {"SV_Position": Floats(2)}}, Values{"SV_PrimitiveID": {5}})
	if err != nil || len(got) != 2 || !got[0].EndsStrip || got[0].Outputs["SV_POSITION0"] != Floats(2) || got[1].Outputs["SV_POSITION0"] != Floats(6, 5, 5, 5) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestTessellation(t *testing.T) {
	const types = "struct V { float x : X; }; struct C { float edges[2] : SV_TessFactor; };"
	points, constants, err := load(t, "hs_5_0", types+`
		C factors(InputPatch<V, 2> i, const OutputPatch<V, 2> o) { C c = {i[0].x, o[0].x + 1}; return c; }
		[domain("isoline")] [partitioning("integer")] [outputtopology("line")] [outputcontrolpoints(2)] [patchconstantfunc("factors")]
		V main(InputPatch<V, 2> i, uint n : SV_OutputControlPointID) { V v = {i[1 - n].x * 2}; return v; }`,
	).RunHull([]Values{{"X": Floats(1)}, {"X": Floats(3)}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	constants["SV_DomainLocation"] = Floats(0.25)
	got, err := load(t, "ds_5_0", types+`
		[domain("isoline")] float4 main(C c, const OutputPatch<V, 2> p, float2 at : SV_DomainLocation) : SV_Position {
			return float4(lerp(p[0].x, p[1].x, at.x), c.edges, 0);
		}`).RunDomain(points, constants)
	if err != nil || got["SV_POSITION0"] != Floats(5, 1, 7, 0) {
		t.Errorf("got %v, %v", got, err)
	}
}
