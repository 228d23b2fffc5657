// ps_5_0
struct Counter {
	float count;
	float peek() { return count; }
	void bumpTwice() { bump(); bump(); }
	void bump() { count++; }
};
Counter shared1;
float gain;
Texture2D picture;
RWTexture2D<float4> canvas;
StructuredBuffer<Counter> counters;
typedef const float Fixed;

void set(out float x) { x = 1; }
void setAll(out float4 x) { x = 1; }

void paint(inout RWTexture2D<float4> target) { target[uint2(0, 0)] = 1; }

void f(float4 v, const float k, bool b) {
	gain /*E3025 declare it static*/= 1;
	k /*E3025*/= 1;
	Fixed fixed = v.x;
	fixed /*E3025*/+= 1;
	v.xx /*E3025 twice*/= 1;
	(v + 1) /*E3025*/= 2;
	picture[v.xy] /*E3025 read-only*/= v;
	counters[0].count /*E3025*/= 1;
	canvas[v.xy] = v;
	paint(canvas);
	/*E3020*/b++;
	set(/*E3025*/1);
	set(/*E3017*/v);
	setAll(v./*E3017*/x);
	int4 whole;
	setAll(whole);
	shared1.peek();
	shared1./*E3547*/bumpTwice();
}
