// ps_4_0 -Ges
/*E3086*/sampler2D typed;
/*E3086*/texture untyped;
/*E3086*/texture2D lowerCase;
sampler stated = /*E3086*/sampler_state { Filter = Linear; };
sampler plain;
Texture2D modern;
