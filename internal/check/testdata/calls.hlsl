// ps_5_0
Texture2D picture;
TextureCube sky;
SamplerState smooth;
SamplerComparisonState shadow;
sampler3D volume;
RWBuffer<float> floats;

void either(int x) {}
void either(uint x) {}
void one(float3 x) {}

void f(float4 v) {
	/*E3067*/either(v.x);
	/*E3013 there is 'either(int)'*/either(1, 2);
	one(v./*E3017*/xy);
	/*E3013 sin(floats)*/sin(1, 2);
	/*E3013*/cross(v.xy, v.xy);
	/*E3013*/asfloat(true);
	/*E3013*/tex2D(volume, v.xy);
	dot(/*W3206*/v, v.xyz);
	mul(/*W3206*/v, (float3x3)1);
	picture.Sample(smooth, /*W3206*/v);
	picture./*E3013 Sample(sampler, float2, [int2]*/Sample(shadow, v.xy);
	picture./*E3013*/Load(v.xy);
	picture./*E3088 did you mean 'SampleLevel'*/SampleLevl(smooth, v.xy, 0);
	sky./*E3088*/Load(0);
	sky[/*E3121*/0];
	picture[/*E3120*/v.xyz];
	picture.mips[1][v.xy];
	picture./*E3018*/sample[1][v.xy];
	/*E3013*/InterlockedAdd(floats[0], 1);
}
