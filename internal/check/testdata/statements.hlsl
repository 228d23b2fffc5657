// ps_5_0
float returns(float x) {
	if (x > 1) /*E3080*/return;
	/*E3518*/break;
	/*E3519*/continue;
}

void returnsValue() { /*E3079*/return 1; }

float /*E3507*/fallsOff(float x) { if (x > 0) return 1; }
float bothArms(float x) { if (x > 0) return 1; else return 2; }
float endless(float x) { while (true) { if (x++ > 9) return x; } }
float everyCase(int i) { switch (i) { case 0: return 1; default: return 2; } }

void cases(int i) {
	switch (i) {
	case 0:
	case 1: break;
	/*E3532*/case 2 - 1: break;
	/*E3533*/case 3: i++;
	case /*E3011*/i: break;
	default: break;
	/*E3532*/default: break;
	}
	[/*W3554*/unroll] if (i) i++;
	[branch] [/*E3524*/flatten] if (i) i++;
	[loop] [fastopt] for (;;) break;
}
