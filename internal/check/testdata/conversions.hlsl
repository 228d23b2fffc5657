// ps_5_0
struct Pair { float a, b; };
struct Twin { float2 both; };
struct Counts { int a, b; };
struct Triple : Pair { float c; };
struct Material { Texture2D map; float gain; };

void numbers(float4 v, float3x3 m, double d, int i, uint u) {
	float3 cut = /*W3206*/v;
	float4 grown = /*E3017 'float3' to 'float4'*/cut;
	float2x2 same = v, corner = /*W3206*/m;
	float3 row = /*E3017*/m;
	float4x4 wide = /*E3017*/(float4x4)m;
	cut += /*W3206*/v;
	v /*E3017*/+= cut;
	cut = /*W3206*/v * cut;
	v = v /*E3020*/+ m;
	half narrow = v.x;
	min16float tiny = 1.5, tinier = v./*W3205*/x;
	float single = /*W3205*/d;
	bool less = i /*W3203*/< u || u < 4;
	u = /*W3092*/-u;
	i = v.x /*E3082*/& 1;
	if (/*E3019 any()*/v > 0) return;
	v = /*E3020*/v.xy ? v : v;
	v = v ? 1 : 0;
	v = /*W3081*/(1, 2, 3, 4) + (i++, 2) + (i > 0, 2);
	v = /*E3014*/float4(1, 2, 3);
	v = v./*E3018*/xg + v./*E3018*/xyzwx + cut./*E3018*/w + m./*E3018*/_m00_11 + m./*E3018*/_41;
	v = v[/*E3120*/v] + i[/*E3121*/0];
}

void aggregates(Pair pair, Triple triple, Material material, float4 v) {
	Twin twin = pair;
	Counts counts = /*E3017 a cast would allow it*/pair;
	counts = (Counts)pair;
	pair = triple;
	triple = /*E3017*/(Triple)pair;
	pair = (Pair)v;
	pair = /*E3017*/0;
	material = /*E3017*/(Material)0;
	pair = pair /*E3022*/+ pair;
	pair = /*E3037*/Pair(1, 2);
	float flat[] = { v, pair, { 1, { 2 } } };
	float2 halves[4] = flat;
	float3 ragged[] = /*E3075*/{ v };
	float few[3] = /*E3017 takes 3 values, not 2*/{ 1, 2 };
	Material swapped = { /*E3017*/1, material.map };
}
