#pragma once

struct Light {
    float3 position;
    float range;
    float3 colour;
    float intensity;
};

struct Surface {
    float3 position, normal, toEye, albedo;
    float roughness;
};

float highlight(Surface s, float3 toLight) {
    float a = s.roughness * s.roughness;
    float facing = saturate(dot(s.normal, normalize(toLight + s.toEye)));
    float d = facing * facing * (a * a - 1) + 1;
    return a * a / (3.14159265 * d * d);
}

float3 shade(Surface s, Light light) {
    float3 offset = light.position - s.position;
    float falloff = saturate(1 - dot(offset, offset) / (light.range * light.range));
    float3 toLight = normalize(offset);
    float3 reflected = s.albedo;
#if SPECULAR
    reflected += 0.04 * highlight(s, toLight);
#endif
    return reflected * light.colour * (light.intensity * falloff * saturate(dot(s.normal, toLight)));
}
