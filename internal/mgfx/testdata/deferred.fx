// Model 3: dynamic flow, every way to sample, and every kind of output.
float4 Weights[9];
float4 Limit;
bool Inverted;
sampler2D Height;
samplerCUBE Sky;
sampler3D Grading;
sampler2D Layers[2];
Texture2D Detail;
SamplerState Smooth;

void Displace(float4 p : POSITION, float3 t : TANGENT,
	out float4 position : POSITION, out float3 normal : NORMAL, out float4 sum : COLOR2)
{
	position = p + tex2Dlod(Height, float4(p.xy, 0, 1));
	normal = -abs(t - 0.5);
	sum = 0;
	[loop] for (int i = 8; i > 0; i -= 2) {
		sum += Weights[i];
		if (sum.x > 3 * t.x)
			break;
	}
}

float4 Sampled(float3 normal : NORMAL, float4 uv : TEXCOORD) : COLOR
{
	return texCUBE(Sky, normal - 0.4) + 2 * tex3D(Grading, normal) + 3 * tex2D(Layers[1], uv.zw) +
		4 * Detail.Sample(Smooth, uv.yx) + 5 * tex2Dbias(Height, float4(uv.xy, 0, 12));
}

float4 Levels(float4 uv : TEXCOORD) : COLOR
{
	return tex2Dlod(Height, float4(uv.xy, 0, 1)) + 2 * tex2Dlod(Height, float4(uv.zw, 1, 0)) +
		3 * tex2Dgrad(Height, uv.yz, float2(0.01, 0), 2 + uv.xy);
}

struct Targets {
	float4 slopes : COLOR0;
	float4 place : COLOR1;
	float4 walk : COLOR2;
};

Targets Several(float4 uv : TEXCOORD, float2 pixel : VPOS, float side : VFACE)
{
	Targets o;
	o.slopes = 32 * float4(ddx(uv.xy), ddy(uv.xw));
	o.place = float4(pixel, side, 1);
	o.walk = uv;
	[loop] while (o.walk.x < 4 + Limit.x) {
		[branch] if (o.walk.y > o.walk.z)
			o.walk = o.walk.yzxw + 0.7;
		else
			o.walk.xy += exp2(Limit.zw);
	}
	[branch] if (Inverted)
		o.walk = 1 / o.walk;
	clip(2.5 - pixel.x - pixel.y);
	return o;
}

float4 Deep(float4 uv : TEXCOORD, out float depth : DEPTH) : COLOR
{
	depth = uv.x * uv.y;
	return uv;
}

technique Deferred {
	pass { VertexShader = compile vs_3_0 Displace(); }
	pass { PixelShader = compile ps_3_0 Sampled(); }
	pass { PixelShader = compile ps_3_0 Levels(); }
	pass { PixelShader = compile ps_3_0 Several(); }
	pass { PixelShader = compile ps_3_0 Deep(); }
}
