// Model 2: the registers with fixed meanings, static flow, and tables.
float4x4 Transform;
float4x4 World; // only three columns are read
float4 Lights[6];
float4x3 Bones[4];
int LightCount;
bool Fogged;
bool2 Switches[2];
float4 Tint = float4(1, 0.5, 0.25, 1);
sampler2D Sprite : register(s0);
sampler2D Mask : register(s3) = sampler_state { Texture = <MaskTexture>; };

static const float2 Corners[4] = { float2(-1, 2), float2(3, -4), float2(1e-6, 6), float2(7e8, 8) };

struct Vertex {
	float4 position : SV_Position;
	float4 colour : COLOR0;
	float4 shine : COLOR1;
	float2 uv : TEXCOORD0;
	float3 normal : TEXCOORD5;
	float fog : FOG;
	float size : PSIZE;
};

Vertex Skin(float4 p : POSITION, float3 n : NORMAL, float4 index : BLENDINDICES, float2 uv : TEXCOORD1)
{
	Vertex o;
	o.position = mul(float4(mul(p, Bones[index.y]), 1), Transform);
	o.normal = normalize(mul(n, (float3x3)World));
	o.colour = 0;
	for (int i = 0; i < LightCount; i++)
		o.colour += Lights[i] * dot(Lights[i].xyz, n);
	o.shine = lit(n.x, n.y, 5 * n.z);
	o.uv = Corners[index.x] + (uv < n.xy) - 2 * (uv >= n.zx);
	[branch] if (!Switches[1].y)
		o.uv = sin(o.normal.xy) + cos(uv);
	o.fog = Fogged ? p.z : 0;
	o.size = p.w;
	return o;
}

float4 Old(float4 p : POSITION) : POSITION { return frac(p * 3) + Lights[p.x * 5]; }

float4 Tinted(float4 colour : COLOR0, float4 shine : COLOR1, float2 uv : TEXCOORD0) : COLOR
{
	float4 texel = tex2D(Sprite, uv) * colour * Tint;
	float4 mask = tex2Dproj(Mask, float4(uv, 0, 1 + shine.w));
	texel.xy = texel.yx > mask.xy ? -texel.yx : mask.zw;
	texel.w = frac(64 * mask.w); // shows a sampler of low precision
	return lerp(texel, shine, saturate(3 * mask.x - 1)) + min(texel, shine) * max(abs(mask - 0.5), 0.1);
}

// It needs a loop, which model 2 lacks.
float4 Blurred(float2 uv : TEXCOORD0) : COLOR
{
	float4 sum = 0;
	[loop] for (int i = 0; i <= LightCount; i++)
		sum += pow(uv.xyxy, i + 0.5) + sqrt(uv.y) / log2(2 + uv.x);
	return sum;
}

technique Sprites {
	pass { VertexShader = compile vs_2_0 Skin(); PixelShader = compile ps_2_0 Tinted(); }
	pass { VertexShader = compile vs_1_1 Old(); }
	pass { PixelShader = compile ps_2_0 Blurred(); }
}
