// cs_6_6
// Each assertion holds in DXC too. A call's choice shows in the size of its result.
template <typename A, typename B> struct Same { static const bool value = false; };
template <typename A> struct Same<A, A> { static const bool value = true; };

// A template sees what came before it, and later functions only through the types of its arguments.
int1 early(float x);
template <typename T> struct Sees {
	static const uint plain = sizeof(early(1));
	static const uint dependent = sizeof(early((T)0));
};
int2 early(int x);
struct Late { int x; };
int3 early(Late x);
_Static_assert(Sees<int>::plain == 4 && Sees<int>::dependent == 4 && Sees<Late>::dependent == 12);
template <typename T> int tooSoon(T x) { return /*E3004*/later(x); }
int later(float x);
static int soon = tooSoon(1.0f);

// An unqualified name does not reach a base that depends on a parameter.
static const int size = 2;
template <typename T> struct Sized { static const int size = 1; };
template <typename T> struct Child : Sized<T> { static const int seen = size; };
_Static_assert(Child<int>::seen == 2 && Child<int>::size == 1);

// Overloads add up across using and the namespaces of arguments.
int1 pick(int x);
namespace a { int2 pick(float x); struct Own { int x; }; int3 pick(Own x); }
namespace b { using namespace a; _Static_assert(sizeof(pick((int)1)) == 4 && sizeof(pick(1.0f)) == 8); }
namespace c { using a::pick; int4 pick(bool x); _Static_assert(sizeof(pick(1.0f)) == 8); }
_Static_assert(sizeof(pick((a::Own)0)) == 12 && sizeof(a::pick(1.0f)) == 8);
void opens() { using namespace a; _Static_assert(sizeof(pick(1.0f)) == 8); }

// An intrinsic that fits takes an unqualified call, but never a qualified one or that of a member.
namespace util { int2 max(int x, int y); _Static_assert(sizeof(max(1u, 2u)) == 4); }
_Static_assert(sizeof(util::max(1.0f, 2.0f)) == 8);
struct Range { static int3 min(int x, int y); static const uint seen = sizeof(min(1.0f, 2.0f)); };
_Static_assert(Range::seen == 12);
int4 noise(float x);
int4 abs(Late x);
_Static_assert(sizeof(noise(1.0f)) == 16 && sizeof(abs((Late)0)) == 16);

// One name is a type here and a value there.
namespace shapes { struct area { int x; }; template <int N> static const int limit = N; }
namespace numbers { static const int area = 5, limit = 3; }
namespace numbers { _Static_assert((area) - 1 == 4 && limit < 4); }
_Static_assert((numbers::area) - 1 == 4 && shapes::limit<2> == 2 && sizeof(shapes::area) == 4);

// A tag declares, and a qualified name defines.
float power(struct Lamp lamp);
struct Lamp { float watts; struct Bulb; };
struct Lamp::Bulb { float2 size; };
struct Lamp::/*E3004*/Shade { float x; };
_Static_assert(sizeof(Lamp::Bulb) == 8);

// __decltype tells names, places and values apart.
void places(int i, const int k, float3 v, Late late) {
	_Static_assert(Same<__decltype(i), int>::value && Same<__decltype(k), const int>::value);
	_Static_assert(Same<__decltype(late.x), int>::value && Same<__decltype(k + 1), int>::value);
	_Static_assert(!Same<__decltype(v[0]), float>::value && Same<__decltype(v[0]), __decltype(v.x)>::value);
	/*E3037 reference*/__decltype(v[0]) alias = v[0];
	auto sum = v * i;
	_Static_assert(std::is_same<__decltype(sum), float3>::value);
}

int1 spelled(uint x);
int2 spelled(uint8_t4_packed x);
void spellings(uint plain, uint8_t4_packed packed) {
	_Static_assert(sizeof(spelled(plain + 1)) == 4 && sizeof(spelled(packed)) == 8);
}
