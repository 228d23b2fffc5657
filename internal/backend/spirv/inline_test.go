package spirv

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

const inlineBuffers = "StructuredBuffer<uint> In; RWStructuredBuffer<uint> Out;\n"

func TestInlineInstructions(t *testing.T) {
	computes(t, shader{source: inlineBuffers + `
		struct Sum { uint low, carry; };
		[[vk::ext_instruction(149)]] Sum addWithCarry(uint a, uint b);
		template<class T> [[vk::ext_instruction(41, "GLSL.std.450")]] T larger(T a, T b);
		[[vk::ext_instruction(81)]] uint component(uint3 v, [[vk::ext_literal]] uint index);
		[[vk::ext_instruction(234)]] uint atomicAdd([[vk::ext_reference]] uint to, uint scope, uint order, uint x);
		[[vk::ext_instruction(62)]] void set([[vk::ext_reference]] uint to, uint x);
		[[vk::ext_instruction(154)]] bool anyOf(bool2 b);
		[[vk::ext_builtin_input(24)]] static const uint3 groupCount;

		[numthreads(1, 1, 1)] void main() {
			Sum sum = addWithCarry(In[0], In[1]);
			Out[0] = sum.low;
			Out[1] = sum.carry;
			Out[2] = component(larger(uint3(1, 2, 3), In[1].xxx), 2) + groupCount.y;
			Out[3] = 10;
			Out[4] = atomicAdd(Out[3], vk::DeviceScope, 0, 5);
			uint local = 0;
			for (uint i = 0; i < In[1]; i++) set(local, local + 2);
			Out[5] = local;
			Out[6] = anyOf(uint2(In[0], In[1]) == 7);
		}`}, bytesOf[uint32](0xfffffffe, 7), []uint32{5, 1, 8, 15, 10, 14, 1}...)
}

func TestValuesOfInlineTypesFlowLikeOthers(t *testing.T) {
	computes(t, shader{source: inlineBuffers + `
		template<uint n> using Number = vk::Literal<vk::integral_constant<uint, n> >;
		typedef vk::SpirvType<21, 1, 1, Number<8>, Number<0> > Byte;
		template<class To, class From> [[vk::ext_instruction(113)]] To convert(From x);
		[[vk::ext_instruction(128)]] Byte add(Byte a, Byte b);
		struct Pair { Byte bytes[2]; };

		[numthreads(1, 1, 1)] void main() {
			Byte sum, step = convert<Byte>(In[0]);
			for (uint i = 0; i < In[1]; i++) {
				if (i == 0) sum = step; else sum = add(sum, step);
			}
			Pair pair = { sum, step };
			Out[0] = convert<uint>(pair.bytes[In[1] & 2 ? 0 : 1]);
			Out[1] = sizeof(Pair);
		}`}, bytesOf[uint32](100, 3), []uint32{300 - 256, 2}...)
}

func TestDeviceAddresses(t *testing.T) {
	s := shader{profile: "cs_6_0", source: `
		struct Head { uint count; };
		struct Link : Head { vk::BufferPointer<Link> next; float2x2 frame; };
		struct Roots { vk::BufferPointer<Link, 16> first; uint64_t second; };
		[[vk::push_constant]] Roots roots;

		[numthreads(1, 1, 1)] void main() {
			vk::BufferPointer<Link> second = vk::BufferPointer<Link>(roots.second);
			roots.first.Get().next = second;
			second.Get().next = (vk::BufferPointer<Link>)0;
			uint n = 0;
			for (vk::BufferPointer<Link> p = vk::static_pointer_cast<Link>(roots.first); (bool)p; p = p.Get().next) {
				n += 10;
				InterlockedAdd(vk::static_pointer_cast<Head>(p).Get().count, n);
			}
			second.Get().frame._12 = 2;
			vk::RawBufferStore(roots.second + 4, vk::RawBufferLoad((uint64_t)roots.first) + 1);
		}`}
	s.Minor = 2
	first, second := storage(0, make([]byte, 32)), storage(0, make([]byte, 32))
	vulkan.Run(t, &vulkan.Job{Shaders: [][]byte{s.compile(t)}, Addressed: []*vulkan.Resource{first, second}})
	expect[uint32](t, first, 10)
	expect[uint32](t, second, 20, 11, 0, 0, 0, 0, 0x40000000, 0)
}

func TestAPointerNeedsNo64BitIntegers(t *testing.T) {
	s := shader{profile: "cs_6_0", source: `
		[[vk::push_constant]] struct { vk::BufferPointer<float4> p; } roots;
		[numthreads(1, 1, 1)] void main() { roots.p.Get().y = 1; }`}
	if listing := s.decode(t).List(); strings.Contains(listing, "Int64") || !strings.Contains(listing, "Aligned 4") {
		t.Error(listing)
	}
}

func TestSpecialisedGroupSize(t *testing.T) {
	for _, minor := range []int{0, 3} {
		s := shader{profile: "cs_6_0", source: `
			[[vk::constant_id(7)]] const uint width = 2; RWStructuredBuffer<uint> Out;
			[numthreads(width, 1, 1)] void main() { InterlockedAdd(Out[0], width); }`}
		s.Minor = minor
		out := storage(0, make([]byte, 4))
		job := &vulkan.Job{Shaders: [][]byte{s.compile(t)}, Resources: []*vulkan.Resource{out}}
		job.Constants = map[int][]byte{7: bytesOf[uint32](5)}
		vulkan.Run(t, job)
		expect[uint32](t, out, 25)
	}
}
