struct Light { float3 colour; float range; };
Light sun;
