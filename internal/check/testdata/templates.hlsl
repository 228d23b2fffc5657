// ps_6_0
struct Opaque { float x; };

template <typename T> T twice(T x) { return x /*E3022 in 'twice<Opaque>'*/* 2; }
template <typename T> T unused(T x) { return x.neverChecked; }
template <typename T> T larger(T a, T b) { return a > b ? a : b; }
template <typename T, int N = 2> struct Row { T cells[N]; };
template <int N> struct Sized { float cells[/*E3059 in 'Sized<0>'*/N]; };
template <> struct /*E9200*/Missing<int> {};
template <> void /*E9200*/larger(float a) {}

void f(Opaque o, float x, int i) {
	twice(o);
	twice(x);
	/*E3013*/larger(x, 1);
	larger<float>(x, i);
	/*E3013 the template 'larger'*/larger(x, i);
	Row<float> two;
	Row<float, 3> three = /*E3017 'Row<float, 2>' to 'Row<float, 3>'*/two;
	/*E9200 needs an argument for 'T'*/Row<> none;
	Row<float, 1, /*E9200*/2> many;
	Row<float, /*E3011*/i> variable;
	Sized<0> empty;
}

template <int N> static const int loop = /*E9200 in terms of itself*/loop<N>;
template <int N> int /*E9200 must be static*/uniforms = N;
static int looped = loop<1>;
void outer() { void /*E3000 inside another*/inner() {} }

template <typename T> T fallback(T x = 1) { return x; }
template <typename T> struct Word { /*E9205 too wide*/_Static_assert(sizeof(T) == 4, "too wide"); };
struct Later;
float early(Later x);
struct Later { float x; };
float2 pair()[2] { float2 both[2] = { 1, 2, 3, 4 }; return both; }
int hash(uint x);
Opaque hash(uint2 x);

void g(Opaque o, Later later, uint1 one) {
	_Static_assert(sizeof(pair()) == 16);
	Word<int> narrow;
	Word<double> wide;
	fallback(o);
	/*E3017 the default of 'x'*/fallback<Opaque>();
	int sum = early(later) + hash(one) + fallback<int>();
}


template<> void /*E9200*/orphan() {}
void callsOrphan() { orphan(); }
