// ps_6_6
struct Number {
	int v;
	operator int() { return 7; }
	void /*E9206 changes its operand*/operator+=(int n) {}
	int /*E9201 semantic*/flag : 1 : FLAG;
};
Number /*E9206 must be a method*/operator+(Number a, Number b) { return a; }

globallycoherent Buffer<float> /*E3047*/readOnly;
Texture2D</*E3037 scalars or vectors*/float2x2> matrices;
Texture2D /*E3003*/ResourceDescriptorHeap[];

enum Side { Left, Right };
int covered(Side side) { switch (side) { case Left: return 0; case Right: return 1; } }
int endless(int i) { while (i > 0 || true) return 1; }
int partial(int i) { if (i) return 1; /*W9207*/}

void f(Number n, float3 v, float2x2 m, bool b, min16int small, string /*E3037*/text) {
	int i = /*W9208*/(int)n + n.operator int();
	i = v[/*E3504*/3];
	b /*E3020*/+= b;
	small = small /*E3020*//2;
	i = /*E3013*/WaveActiveBitOr(v.x);
	v = /*E3013*/lerp(v, v, (float1x3)0);
	i = /*E3013*/WaveReadLaneAt(i, v);
	float sized[/*E3058*/2.0];
	while (int left = i--) i -= left;
	i = /*E3004*/left;
}

RWStructuredBuffer<uint> words;
typedef RayQuery</*E9001 6_9*/RAY_FLAG_FORCE_OMM_2_STATE> Micromaps;

void atomics() {
	/*E3013 through a cast*/InterlockedOr((int)words[0], 1);
	InterlockedOr((uint)words[0], 1);
	/*E3013*/InterlockedCompareStoreFloatBitwise(words[0], 1, 2);
}

void intersect(float2 attributes) { /*E3013*/ReportHit(1, 0, attributes); }
