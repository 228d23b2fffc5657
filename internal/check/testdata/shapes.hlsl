// ps_5_0
Texture2D picture;
SamplerState filter;
StructuredBuffer<float> list;

void f(float2 uv, float3 v, uint i, uint1 one, float2x2 m, float a[2]) {
	picture.SampleLevel(filter, uv, /*W3206*/v);
	picture[/*E3120*/i];
	list[/*E3120*/one];
	list./*E3013*/Load(uv);
	v[/*E3120*/one];
	/*E3013*/cross(v, (float1)0);
	/*E3013*/D3DCOLORtoUBYTE4(m);
	/*E3013*/msad4(uv, 0, 0);
	/*E3013*/asdouble(1.0f, i);
	i ? /*E3020*/a : a;
	/*E3020*/uv.xxyy ? m : m;
}
