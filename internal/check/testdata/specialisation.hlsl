// cs_6_6
template <typename T> struct Box { T held; };
template <typename T> using Pair = vector<T, 2>;
template <bool Holds, typename T = void> struct EnableIf {};
template <typename T> struct EnableIf<true, T> { using type = T; };
template <typename T> struct Void { using type = void; };

// The most specialised wins, in whatever order they are written.
template <typename T> struct Kind { static const int v = 0; };
template <> struct Kind<float2> { static const int v = 1; };
template <typename T> struct Kind<Pair<T> > { static const int v = 2; };
template <typename T, int N> struct Kind<vector<T, N> > { static const int v = 3; };
template <typename T> struct Kind<const T> { static const int v = 4; };
template <typename T, int N> struct Kind<T[N]> { static const int v = 10 * N; };
template <typename T> struct Kind<T[]> { static const int v = 5; };
template <template <typename> class Holder, typename T> struct Kind<Holder<T> > { static const int v = 6; };
template <typename T> struct Kind<Box<Box<T> > > { static const int v = 7; };
_Static_assert(Kind<float>::v == 0 && Kind<float2>::v == 1 && Kind<int2>::v == 2 && Kind<int3>::v == 3);
_Static_assert(Kind<const float>::v == 4 && Kind<int[2][3]>::v == 20 && Kind<int[]>::v == 5);
_Static_assert(Kind<Box<int> >::v == 6 && Kind<Box<Box<int> > >::v == 7);
template <> struct /*E9200 used before*/Kind<float> {};

template <typename A, typename B> struct Two { static const int v = 0; };
template <typename A> struct Two<A, int> { static const int v = 1; };
template <typename B> struct Two<int, B> { static const int v = 2; };
static const int unordered = /*E9200 several specialisations*/Two<int, int>::v;

// A substitution failure only takes a template out of the choice.
template <typename T, typename = void> struct HasHeld { static const bool v = false; };
template <typename T> struct HasHeld<T, typename Void<__decltype(((T)0).held)>::type> { static const bool v = true; };
_Static_assert(HasHeld<Box<int> >::v && !HasHeld<int>::v);
template <typename T, typename EnableIf<sizeof(T) == 4, bool>::type = true> int1 byWidth(T x);
template <typename T, typename EnableIf<sizeof(T) == 8, bool>::type = true> int2 byWidth(T x);
_Static_assert(sizeof(byWidth(1.0f)) == 4 && sizeof(byWidth(1.0L)) == 8);

template <typename T> int1 narrowest(T x);
template <typename T> int2 narrowest(Box<T> x);
struct Crate : Box<int> {};
template <typename T> int3 throughBase(Box<T> x);
_Static_assert(sizeof(narrowest((Box<int>)0)) == 8 && sizeof(throughBase((Crate)0)) == 12);
template <typename T> void /*E9200 partly*/narrowest<T[2]>(T x) {}

// Naming an instance does not make its members.
template <int N> struct Chain { using next = Chain<N + 1>; _Static_assert(N < 2); static const int v = N; };
_Static_assert(Chain<0>::next::v == 1);
template <typename Self> struct Mixin { int get(Self self) { return self.x; } };
struct Mixed : Mixin<Mixed> { int x; };

// Members are defined outside in every form.
template <typename T> struct Store {
	T get();
	template <typename U> U as();
	struct Inner;
	static const int count;
};
template <typename V> V Store<V>::get() { return /*E3004 in 'Store<bool>::get'*/generic; }
template <> int Store<int>::get() { return 1; }
template <typename T> template <typename U> U Store<T>::as() { return /*E3004 as<float>*/member; }
template <typename T> struct Store<T>::Inner { T pair[2]; };
template <typename T> const int Store<T>::count = sizeof(T);
template <> const int Store<half>::count = 9;
_Static_assert(sizeof(Store<double>::Inner) == 16 && Store<double>::count == 8 && Store<half>::count == 9);
template <typename T> struct Store<T[2]> { T first(); };
template <typename T> T Store<T[2]>::first() { return /*E3004*/partial; }

template <typename T> T onlyMade(T x) { return x./*E3018*/absent; }
template int onlyMade<int>(int);
template struct Box<uint>;

void use(Store<int> ints, Store<bool> bools, Store<int[2]> arrays, Mixed mixed) {
	ints.get() + bools.get() + ints.as<float>() + arrays.first() + mixed.get(mixed);
}
