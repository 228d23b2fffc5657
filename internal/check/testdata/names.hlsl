// ps_5_0
float brightness;
float /*E3003 first declaration*/brightness;
struct Light { float3 color; float /*E3003*/color; };
typedef float Real;
typedef int /*E3003*/Real;
void step1() {}
void /*E3003 already defined*/step1() {}
float /*E3003*/step1;
float early();
int /*E3003 declared to return*/early() { return 1; }

namespace outer {
	static const int size = 2;
	namespace inner { float values[size]; }
}
namespace outer { float reopened() { return inner::values[1]; } }

float4 misspelt(Light light, float4 v) {
	float /*E3036*/v;
	float a = /*E3004 did you mean 'brightness'*/brigthness * 2 + brigthness;
	a += light./*E3018 did you mean 'color'*/colour.x;
	a += /*E3004 did you mean 'normalize'*/normalise(v).x;
	a += /*E3004 'outer::sizes' is not declared*/outer::sizes + outer::reopened();
	a += /*E3005 a function*/early + /*E3005*/a(1);
	/*E3000 did you mean 'float4'*/flaot4 unknown = 1;
	unknown.x += unknown[2] * sin(unknown);
	{ float hidden = 1; }
	return /*E3004*/hidden + /*E3004 needs shader model 6_0*/WaveGetLaneIndex();
}

int loops(int n) {
	for (int i = 0; i < 2; i++) n += i;
	for (int /*W3078*/i = 0; i < 2; i++) { int i = 5; n += i; }
	for (int n = 0; n < 2; n++)
		for (int j = 0; j < 2; j++) {}
	int /*E3003*/i;
	return j;
}

void afterSyntaxError() {
	float lost = 1 + /*E3000*/;
	lost += 2;
}

float broken(float a /*E3000*/float b) { return a; }
float callsBroken() { return broken(1, 2); }
