package spirv

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

// dispatch runs a compute shader with and without optimisation, on fresh resources each time.
func dispatch(t *testing.T, s shader, job func() *vulkan.Job, verify func(t *testing.T, resources []*vulkan.Resource)) {
	t.Helper()
	for _, s.unoptimized = range []bool{false, true} {
		t.Run(fmt.Sprint("unoptimized=", s.unoptimized), func(t *testing.T) {
			if s.profile == "" {
				s.profile = "cs_6_6"
			}
			j := job()
			j.Shaders = [][]byte{s.compile(t)}
			vulkan.Run(t, j)
			verify(t, j.Resources)
		})
	}
}

// computes runs a shader that reads input at binding 0, and expects want at binding 1.
func computes[T number](t *testing.T, s shader, input []byte, want ...T) {
	t.Helper()
	dispatch(t, s, func() *vulkan.Job {
		return &vulkan.Job{Resources: []*vulkan.Resource{storage(0, slices.Clone(input)), storage(1, make([]byte, 8*len(want)))}}
	}, func(t *testing.T, resources []*vulkan.Resource) { expect(t, resources[1], want...) })
}

type expression[T number] struct {
	text string
	want T
}

// evaluates checks expressions over a, b and c, which come from a buffer so that nothing is folded.
func evaluates[T number](t *testing.T, typ string, inputs [3]T, cases []expression[T]) {
	t.Helper()
	var body strings.Builder
	var want []T
	for i, c := range cases {
		fmt.Fprintf(&body, "Out[%d] = (T)(%s);\n", i, c.text)
		want = append(want, c.want)
	}
	computes(t, shader{native16: strings.Contains(typ, "16"), source: `typedef ` + typ + ` T;
		StructuredBuffer<T> In; RWStructuredBuffer<T> Out;
		[numthreads(1, 1, 1)] void main() { T a = In[0], b = In[1], c = In[2];` + body.String() + `}`}, bytesOf(inputs[:]...), want...)
}

func TestFloats(t *testing.T) {
	evaluates(t, "float", [3]float32{2.5, -0.75, 4}, []expression[float32]{
		{"a - b", 3.25},
		{"-a - b", -1.75},
		{"a * b + c", 2.125},
		{"a / c", 0.625},
		{"fmod(-c, a)", -1.5},
		{"rcp(c)", 0.25},
		{"min(a, b)", -0.75},
		{"max(a, sqrt(b))", 2.5},
		{"saturate(a)", 1},
		{"saturate(sqrt(b))", 0},
		{"abs(b)", 0.75},
		{"round(a)", 2},
		{"floor(b)", -1},
		{"ceil(a)", 3},
		{"trunc(-a)", -2},
		{"frac(b)", 0.25},
		{"rsqrt(c)", 0.5},
		{"pow(c, a)", 32},
		{"exp2(c)", 16},
		{"log2(c)", 2},
		{"lerp(a, c, b)", 1.375},
		{"sin(a)", 0.598472},
		{"cos(a)", -0.801144},
		{"tanh(b)", -0.635149},
		{"atan2(b, a)", -0.291457},
		{"dot(float3(a, b, c), float3(c, c, a))", 17},
		{"a < b ? 1 : 2", 2},
		{"isnan(sqrt(b))", 1},
		{"sqrt(b) != a", 1},
		{"(int)-a", -2},
		{"(uint)a", 2},
		{"f16tof32(f32tof16(b))", -0.75},
		{"(a > b) == (b > c)", 0},
	})
}

func TestIntegers(t *testing.T) {
	evaluates(t, "int", [3]int32{-17, 5, 33}, []expression[int32]{
		{"a / b", -3},
		{"a % b", -2},
		{"c % -b", 3},
		{"(uint)a % (uint)b", 4},
		{"b - a", 22},
		{"a * b", -85},
		{"b << c", 10},
		{"a >> c", -9},
		{"(uint)a >> 28", 15},
		{"~a ^ b | 64", 85},
		{"min(a, b)", -17},
		{"min((uint)a, (uint)b)", 5},
		{"a < b", 1},
		{"(uint)a < (uint)b", 0},
		{"abs(a)", 17},
		{"countbits(a)", 31},
		{"firstbitlow(c - 1)", 5},
		{"firstbithigh(a)", 4},
		{"firstbithigh((uint)a)", 31},
		{"reversebits(c) >> 24", -124},
	})
}

func TestWideAndNarrowNumbers(t *testing.T) {
	evaluates(t, "int64_t", [3]int64{-1 << 40, 0x500000003, 0}, []expression[int64]{
		{"a / 3", -1 << 40 / 3},
		{"b << 70", 0x500000003 << 6},
		{"(int)b + a", 3 - 1<<40},
		{"countbits(b)", 4},
		{"firstbitlow(a)", 40},
		{"firstbitlow(b)", 0},
		{"(int)firstbitlow(c)", -1},
		{"firstbithigh(a)", 39},
		{"firstbithigh(b)", 34},
		{"(int)firstbithigh(c)", -1},
		{"(uint64_t)reversebits(b) >> 28", 0xc0000000a},
	})
	evaluates(t, "uint16_t", [3]uint16{0xfff0, 3, 0x3c00}, []expression[uint16]{
		{"a + a", 0xffe0},
		{"(int16_t)a >> 2", 0xfffc},
		{"reversebits(b)", 0xc000},
		{"countbits(a)", 12},
		{"firstbithigh((int16_t)a)", 3},
		{"asuint16(asfloat16(c) * (half)b)", 0x4200},
		{"asuint16(exp2(asfloat16(c)))", 0x4000},
	})
	evaluates(t, "double", [3]float64{1e100, 3, math.Pi}, []expression[float64]{
		{"a / b / a", 1.0 / 3}, {"fma(b, b, c)", 9 + math.Pi}, {"saturate(c)", 1}, {"asdouble(0, (uint)b << 30)", -2},
	})
}

func TestControlFlow(t *testing.T) {
	computes(t, shader{source: `
		StructuredBuffer<int> In; RWStructuredBuffer<int> Out;
		int find(int x) {
			for (int i = 0; i < In[0]; i++)
				for (int j = 0; j < In[0]; j++)
					if (i * j == x) return 10 * i + j;
			return -1;
		}
		[numthreads(4, 1, 1)] void main(uint id : SV_GroupIndex) {
			int sum = 0, a = 1, b = 2;
			[loop] for (int i = 0; i < In[0] + id; i++) {
				switch (i) {
				case 0: continue;
				case 1: case 5: sum += 100; break;
				case 3: if (id == 2) break; sum -= 1;
				default: sum += i;
				}
				int swap = a; a = b; b = swap;
				[branch] if (sum > 200) break;
			}
			Out[2 * id] = 10 * sum + a;
			Out[2 * id + 1] = find(id * 3 + 1);
		}`}, bytesOf[int32](4), []int32{1042, 11, 1081, 22, 2062, -1, 2082, -1}...)
}

func TestArraysAndTables(t *testing.T) {
	computes(t, shader{source: `
		StructuredBuffer<int> In; RWStructuredBuffer<float> Out;
		static const float2 table[5] = { {1, 2}, {3, 4}, {5, 6}, {7, 8}, {9, 10} };
		struct Item { bool flag; int2x2 m; };
		[numthreads(1, 1, 1)] void main() {
			Item items[8];
			[loop] for (int i = 0; i < 8; i++) { items[i].flag = i & 2; items[i].m = int2x2(i, -i, 2 * i, 3); }
			items[In[0]].m[1][0] = 50;
			Out[0] = table[In[0]].y;
			Out[1] = items[In[0]].flag + items[In[1]].flag;
			Out[2] = items[In[0]].m._21 + items[In[1]].m._12;
		}`}, bytesOf[int32](3, 5), []float32{8, 1, 45}...)
}

func TestGroupsAndAtomics(t *testing.T) {
	computes(t, shader{source: `
		RWByteAddressBuffer Raw; RWStructuredBuffer<int2> Out;
		groupshared int lowest; groupshared uint4 parts;
		[numthreads(2, 2, 1)] void main(int2 id : SV_GroupThreadID, uint flat : SV_GroupIndex) {
			if (flat == 0) lowest = 0;
			GroupMemoryBarrierWithGroupSync();
			InterlockedMin(lowest, id.x - 3 * id.y);
			InterlockedAdd(Out[0].y, flat);
			parts[flat] = flat + 1;
			Raw.InterlockedOr(4, 1 << flat);
			AllMemoryBarrierWithGroupSync();
			if (flat == 0) {
				Out[0].x = lowest;
				uint old;
				Raw.InterlockedCompareExchange(4, 31, 7, old);
				Out[1] = int2(old * Raw.Load(4), dot(parts, uint4(1000, 100, 10, 1)));
			}
		}`}, bytesOf[uint32](0, 16), []int32{-3, 6, 217, 1234}...)
}

func TestRawBuffers(t *testing.T) {
	computes(t, shader{native16: true, source: `
		ByteAddressBuffer In; RWByteAddressBuffer Out;
		struct Mixed { uint16_t a; half b; uint64_t c; };
		[numthreads(2, 1, 1)] void main(uint id : SV_GroupIndex) {
			Mixed m = In.Load<Mixed>(0);
			Out.Store<uint16_t>(2 * id, m.a + id);
			if (id == 1) {
				Out.Store<float>(4, m.b);
				Out.Store<uint64_t>(8, m.c + 1);
				uint size;
				In.GetDimensions(size);
				Out.Store2(12 + 4 * id, uint2(size, In.Load<uint16_t>(2 * id)));
			}
		}`}, bytesOf[uint32](0x40000007, 0, math.MaxUint32, 1), []uint32{0x80007, 0x40000000, 0, 2, 16, 0x4000}...)
}

func TestCounters(t *testing.T) {
	dispatch(t, shader{source: `
		ConsumeStructuredBuffer<int> In;
		[[vk::counter_binding(7)]] RWStructuredBuffer<int> Out;
		[numthreads(1, 1, 1)] void main() {
			Out[Out.IncrementCounter()] = In.Consume();
			Out[Out.IncrementCounter()] = In.Consume();
		}`}, func() *vulkan.Job {
		return &vulkan.Job{Resources: []*vulkan.Resource{
			storage(0, bytesOf[int32](10, 20, 30)), storage(1, bytesOf[int32](3)), storage(2, make([]byte, 12)), storage(7, bytesOf[int32](1)),
		}}
	}, func(t *testing.T, r []*vulkan.Resource) {
		expect[int32](t, r[1], 1)
		expect[int32](t, r[2], 0, 30, 20)
		expect[int32](t, r[3], 3)
	})
}

func TestPushAndSpecializationConstants(t *testing.T) {
	dispatch(t, shader{source: `
		struct Push { float a; int2 b; };
		[[vk::push_constant]] Push push;
		[[vk::constant_id(1)]] const int count = 2;
		[[vk::constant_id(2)]] const bool flag = false;
		[[vk::constant_id(3)]] const float kept = 1.5;
		RWStructuredBuffer<float4> Out;
		[numthreads(1, 1, 1)] void main() { Out[0] = float4(push.b.y, count, flag, kept); }`}, func() *vulkan.Job {
		return &vulkan.Job{
			Resources: []*vulkan.Resource{storage(0, make([]byte, 16))}, PushConstants: bytesOf[int32](0, 8, -9),
			Constants: map[int][]byte{1: bytesOf[int32](-4), 2: bytesOf[int32](1)},
		}
	}, func(t *testing.T, r []*vulkan.Resource) { expect[float32](t, r[0], -9, -4, 1, 1.5) })
}

// Each word of the buffer holds its own index, so the results are offsets in words.
func TestMatricesInBuffers(t *testing.T) {
	const source = `
		cbuffer Constants { float2x3 byColumn; row_major float2x3 byRow; int2x3 integers; float1x2 row; float last; };
		RWStructuredBuffer<uint> Out;
		[numthreads(1, 1, 1)] void main() {
			uint all[] = { asuint(byColumn[1]), asuint(byRow[1]), integers[1], asuint(row), asuint(last) };
			for (int i = 0; i < 12; i++) Out[i] = all[i];
		}`
	words := make([]uint32, 64)
	for i := range words {
		words[i] = uint32(i)
	}
	for layout, want := range map[target.BufferLayout][]uint32{
		target.RelaxedLayout: {1, 5, 9, 16, 17, 18, 21, 25, 29, 32, 33, 34},
		target.DXLayout:      {1, 5, 9, 16, 17, 18, 21, 25, 29, 32, 36, 37},
		target.ScalarLayout:  {1, 3, 5, 9, 10, 11, 13, 15, 17, 18, 19, 20},
	} {
		dispatch(t, shader{source: source, Vulkan: target.Vulkan{Layout: layout}}, func() *vulkan.Job {
			return &vulkan.Job{Resources: []*vulkan.Resource{{Kind: spirv.UniformBuffer, Data: bytesOf(words...)}, storage(1, make([]byte, 48))}}
		}, func(t *testing.T, r []*vulkan.Resource) { expect(t, r[1], want...) })
	}
}

func TestWaves(t *testing.T) {
	computes(t, shader{Vulkan: target.Vulkan{Minor: 1}, source: `
		StructuredBuffer<int> In; RWStructuredBuffer<int4> Out;
		[numthreads(4, 1, 1)] void main(uint id : SV_GroupIndex) {
			int x = In[id];
			Out[id] = int4(WaveActiveMin(x), WavePrefixSum(x), WaveReadLaneAt(x, 3 - id), WaveActiveCountBits(x > 0) + 10 * WaveIsFirstLane());
		}`}, bytesOf[int32](5, -2, 7, 1), []int32{-2, 0, 1, 13, -2, 5, 7, 3, -2, 3, -2, 3, -2, 10, 5, 3}...)
}

func TestTextureWithItsOwnSampler(t *testing.T) {
	dispatch(t, shader{source: `
		vk::SampledTexture2D<float> heights; RWStructuredBuffer<float> Out;
		[numthreads(1, 1, 1)] void main() { Out[0] = heights.SampleLevel(float2(0.25, 0), 0, int2(1, 0)) + heights.Load(0); }`}, func() *vulkan.Job {
		return &vulkan.Job{Resources: []*vulkan.Resource{
			{Kind: spirv.CombinedImageSampler, Format: vulkan.R32Float, Width: 2, Height: 1, Data: bytesOf[float32](1, 20)}, storage(1, make([]byte, 4)),
		}}
	}, func(t *testing.T, r []*vulkan.Resource) { expect[float32](t, r[1], 21) })
}

func TestMatricesInRawBuffers(t *testing.T) {
	const source = `
		ByteAddressBuffer In; RWStructuredBuffer<int2> Out;
		[numthreads(1, 1, 1)] void main() { Out[0] = In.Load<int2x2>(0)[0]; }`
	computes[int32](t, shader{source: source}, bytesOf[int32](1, 2, 3, 4), 1, 3)
	byRows := strings.Replace(source, "<int2x2>", "<row_major int2x2>", 1)
	computes[int32](t, shader{source: byRows}, bytesOf[int32](1, 2, 3, 4), 1, 3)
	computes[int32](t, shader{source: source, Vulkan: target.Vulkan{RawRowMajor: true}}, bytesOf[int32](1, 2, 3, 4), 1, 2)
	computes[int32](t, shader{source: "#pragma pack_matrix(row_major)\n" + source}, bytesOf[int32](1, 2, 3, 4), 1, 3)
}

func TestImages(t *testing.T) {
	dispatch(t, shader{source: `
		Texture2D<float> heights; Texture2D<float> depths; SamplerState smooth; SamplerComparisonState less;
		RWTexture2D<uint> counts; Buffer<float4> texels; RWStructuredBuffer<float4> Out;
		[numthreads(1, 1, 1)] void main() {
			uint width, height, levels, old;
			heights.GetDimensions(0, width, height, levels);
			Out[0] = float4(heights.SampleLevel(smooth, 0.5, 0), heights.mips[1][uint2(0, 0)], heights.Load(0, int2(1, 1)), 10 * width + levels);
			Out[1] = heights.Gather(smooth, 0.5);
			counts[uint2(1, 0)] = counts[uint2(0, 0)] + 1;
			InterlockedAdd(counts[uint2(0, 0)], 10, old);
			Out[2] = float4(depths.SampleCmpLevelZero(less, 0.5, 0.4), depths.SampleCmpLevelZero(less, 0.5, 0.6), texels[1].z, old);
		}`}, func() *vulkan.Job {
		return &vulkan.Job{Resources: []*vulkan.Resource{
			{Binding: 0, Kind: spirv.SampledImage, Format: vulkan.R32Float, Width: 2, Height: 2, Levels: 2, Data: bytesOf[float32](1, 2, 3, 6, 9)},
			{Binding: 1, Kind: spirv.SampledImage, Format: vulkan.Depth32, Width: 1, Height: 1, Data: bytesOf[float32](0.5)},
			{Binding: 2, Kind: spirv.Sampler, MagLinear: true, MinLinear: true},
			{Binding: 3, Kind: spirv.Sampler, Compare: vulkan.Less},
			{Binding: 4, Kind: spirv.StorageImage, Format: vulkan.R32Uint, Width: 2, Height: 1, Data: bytesOf[uint32](4, 0)},
			{Binding: 5, Kind: spirv.UniformTexelBuffer, Format: vulkan.RGBA32Float, Data: bytesOf[float32](0, 1, 2, 3, 4, 5, 6, 7)},
			storage(6, make([]byte, 48)),
		}}
	}, func(t *testing.T, r []*vulkan.Resource) {
		expect[uint32](t, r[4], 14, 5)
		expect[float32](t, r[6], 3, 9, 6, 22, 3, 6, 2, 1, 1, 0, 6, 4)
	})
}

func TestIsNormal(t *testing.T) {
	evaluates(t, "uint", [3]uint32{0x00800000, 0x807fffff, 0x7f800000}, []expression[uint32]{
		{"isnormal(asfloat(a))", 1}, {"isnormal(asfloat(b))", 0}, {"isnormal(asfloat(c))", 0}, {"isnormal(asfloat(c + 1))", 0}, {"isnormal(0.0)", 0},
	})
	evaluates(t, "uint16_t", [3]uint16{0x0400, 0x03ff, 0x7c00}, []expression[uint16]{
		{"isnormal(asfloat16(a))", 1}, {"isnormal(asfloat16(b))", 0}, {"isnormal(asfloat16(c))", 0},
	})
}

func TestAtomicThroughParameter(t *testing.T) {
	computes(t, shader{source: `
		StructuredBuffer<uint> In; RWStructuredBuffer<uint> Out;
		void add(inout uint sum, uint x) { InterlockedAdd(sum, x); }
		void addTwice(inout uint sum, uint x) { for (uint i = 0; i < In[1]; i++) add(sum, x); }
		[numthreads(16, 1, 1)] void main() { addTwice(Out[0], In[0]); }`}, bytesOf[uint32](3, 2), uint32(96))
}
