// cs_6_0 from vulkan1.0
// has: PhysicalStorageBufferAddresses; OpMemoryModel PhysicalStorageBuffer64; OpConvertUToPtr
struct Item { float4 tint; bool visible; int2x2 cells; float2x3 frame; double weights[2]; };
uint64_t base;

[numthreads(1, 1, 1)]
void main(uint id : SV_DispatchThreadID) {
	// has: Aligned 16; Aligned 8; Aligned 4; 1 Offset 16
	Item item = vk::RawBufferLoad<Item>(base + vk::RawBufferLoad(base + 4 * id), 16);
	if (item.visible)
		vk::RawBufferStore(base + 256, item, 8);
	vk::RawBufferStore<float3x3>(base + 512, vk::RawBufferLoad<float>(base));
}
