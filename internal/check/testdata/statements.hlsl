// ps_5_0
float returns(float x) {
	if (x > 1) /*E3080*/return;
	/*E3518*/break;
	/*E3519*/continue;
}

void returnsValue() { /*E3079*/return 1; }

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
