// ps_5_0
int size = 2;
const float /*W3207*/scale = 2;
float derived = size /*E3011 declare it static*/* 2;
float sized[/*E3058 static const*/size];
float empty[/*E3059*/0];
float huge[/*E3059*/300][300];
float /*E3074*/unsized[];
float /*E3073*/inner[2][] = { 1, 2 };
void /*E3038*/nothing;
/*E3007*/static uniform float both;
/*E3077*/row_major float4 notMatrix;
/*E3048*/row_major column_major float2x2 undecided;
/*E3085*/unorm int notFloat;
vector<float, /*E3059*/5> tooWide;

Texture2D</*E3037*/float4x4> tooLarge;
Buffer</*E3124*/Texture2D> nested;
InputPatch<float, /*E3020*/0> noPoints;
Texture2D twice : register(t0) : /*E3115*/register(t1);
Texture2D byStage : register(vs, t0) : register(ps_5_0, t1) : register(/*E3089*/nope, t2);
float loose : /*E3091*/packoffset(c0);
cbuffer Mixed { float placed : packoffset(c0); float /*E3530*/free; }
cbuffer Straddling { float2 /*E3530*/across : packoffset(c0.w); }

struct Members {
	float /*E3009*/preset = 1;
	float /*E3072*/open[];
	Members /*E3037 not yet fully defined*/self;
	static const int count = 2;
	static float total;
};
static float Members::total = Members::count;
struct Other { float x; };
struct Many : Other, /*E3095*/Members {};
struct Odd : /*E3094*/float4 {};

void defaults(float a = 1, float /*E3044*/b) {}
void outputs(out float /*E3113*/a = 1) {}
void constant(/*E3046*/const out float a) {}
void variable(float a = /*E3011*/size) {}
void again(float a = 1);
void again(float /*E3114*/a = 2) {}
void /*E3076*/noResult() : SV_Target {}

[numthreads(/*W3554*/-1, 1, 1)] void negative() {}
[/*W3554*/numthreads(1, 1)] void tooFew() {}

void locals(float p) {
	const float /*E3012*/unset;
	/*E3047*/uniform float u;
	/*E3010*/groupshared float g;
	float /*E3043*/named : COLOR;
	static float kept = /*E3691*/p;
	const int n = 1 + 2;
	float fine[n * 2];
}
[/*W3554 write 'numthreads'*/NumThreads(1, 1, 1)] void miscased() {}
Texture2D miscasedNull = /*E3004*/null;
