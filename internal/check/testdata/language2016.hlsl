// ps_6_0 -HV2016
/*E9203 -HV 2017*/enum Mode { On };
/*E9203 -HV 2021*/template <typename T> T same(T x) { return x; }
struct Bits {
	uint /*E9203*/few : 3;
	Bits /*E9203*/operator+(Bits other) { return other; }
};

float4 f(float4 v) {
	for (int i = 0; i < 2; i++) {}
	return v > 0 && v < 1 ? i : 0;
}
