// ps_4_0
// States and techniques give no code here, but their values must be sound.
float3 tint;
float4 shade(uniform float gain, float4 color : COLOR) : SV_Target { return gain * color; }

sampler loose = sampler_state { Filter = MIN_MAG_MIP_LINEAR | Point; Anything[2] = { 1, unknown + tint.x, "text" }; };
sampler pair[2] { { Filter = Linear; }, {} };
sampler few[2] /*E3017 takes 2 state blocks*/{ {} };
DepthStencilState depth { Mask = tint./*E3018*/w; Row[/*E3000*/1 + 1] = 0; };
PixelShader compiled = CompileShader(ps_4_0, shade(2));
PixelShader unknownProfile = compile /*E3506*/fs_2_0 shade(2);
PixelShader aliased = /*E3011*/compiled;

technique10 Draw {
	pass {
		SetPixelShader(CompileShader(ps_4_0, /*E3013*/shade(1, 2)));
		SetGeometryShader(NULL);
		/*E3000*/SetColor(1);
	}
}

void f() { sampler local = /*E3064*/sampler_state {}; }
