// cs_6_5
enum Plain { First, Second = First + 4 };
enum class Scoped : uint { A, B = A + 1 };

struct Flags {
	uint low : 4;
	uint /*E9201*/wide : 33;
	float /*E9201*/real : 2;
	RayDesc /*E9201*/whole : 1;
};

RaytracingAccelerationStructure scene;
/*E9202 -enable-16bit-types*/float16_t small;

void rebind(inout RaytracingAccelerationStructure s) {}

void f(float4 v, int i) {
	i = Second;
	Plain p = /*E3017*/i;
	i = /*E3017*/Scoped::B;
	i = (int)Scoped::B + (Scoped::A == Scoped::B);
	i = Scoped::A /*E3020*/+ 1;

	v = /*E3019 select()*/v > 0 ? 1 : 0;
	v = v /*E3019 and()*/&& v;
	v = select(and(v > 0, v < 1), 1, 0);
	for (int k = 0; k < 2; k++) {}
	i = /*E3004*/k;

	if (int local = i & 0b11) i = local; else i = -local;
	i = /*E3004*/local + /*E3004*/vk::ReadClock(0);
	rebind(scene);

	Texture2D t = /*E9202 needs shader model 6_6*/ResourceDescriptorHeap[0];
	RayQuery</*W9204 RAY_FLAG_FORCE_OPAQUE and RAY_FLAG_CULL_OPAQUE*/RAY_FLAG_FORCE_OPAQUE | RAY_FLAG_CULL_OPAQUE> both;
	RayQuery<RAY_FLAG_CULL_BACK_FACING_TRIANGLES> query;
	RayDesc ray = { v.xyz, 0, v.xyz, 1 };
	query.TraceRayInline(scene, RAY_FLAG_FORCE_OPAQUE, 0xFF, ray);
	query.TraceRayInline(scene, /*W9204*/RAY_FLAG_CULL_FRONT_FACING_TRIANGLES, 0xFF, ray);
}
