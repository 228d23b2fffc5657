package fxstate

import (
	"strings"
	"testing"
)

func TestNumbersAndHolders(t *testing.T) {
	for _, c := range []struct {
		generation Generation
		name       string
		number     uint32
		holder     Holder
	}{
		{Direct3D9, "Ambient", 49, InPass},
		{Direct3D9, "BlendOpAlpha", 102, InPass},
		{Direct3D9, "FVF", 122, InPass},
		{Direct3D9, "VertexShaderConstant", 151, InPass},
		{Direct3D9, "DMapOffset", 177, InSampler},
		{Direct3D10, "AB_SampleMask", 11, InPass},
		{Direct3D10, "FillMode", 12, InRasterizerState},
		{Direct3D10, "AntialiasedLineEnable", 21, InRasterizerState},
		{Direct3D10, "DepthEnable", 22, InDepthStencilState},
		{Direct3D10, "BackFaceStencilFunc", 35, InDepthStencilState},
		{Direct3D10, "AlphaToCoverageEnable", 36, InBlendState},
		{Direct3D10, "RenderTargetWriteMask", 44, InBlendState},
		{Direct3D10, "Filter", 45, InSampler},
		{Direct3D10, "Texture", 55, InSampler},
		{Direct3D10, "ComputeShader", 58, InPass},
	} {
		op, _ := c.generation.Named(strings.ToUpper(c.name))
		if same, _ := c.generation.Numbered(c.number); op != same || op.Number() != c.number || op.Holder() != c.holder {
			t.Errorf("%s is state %d of a %v, want %d of a %v", c.name, op.Number(), op.Holder(), c.number, c.holder)
		}
	}
	if _, ok := Direct3D10.Numbered(59); ok {
		t.Error("there is a state after the last")
	}
}

func TestNamedOps(t *testing.T) {
	for op, name := range map[Op]string{
		OpVertexShader: "VertexShader", OpPixelShader: "PixelShader", OpTexture: "Texture", OpSampler: "Sampler",
		OpMagFilter: "MagFilter", OpMinFilter: "MinFilter", OpMipFilter: "MipFilter", OpMipMapLodBias: "MipMapLodBias",
		OpGenerateMips: "GenerateMips", OpGeometryShader: "GeometryShader", firstD3D11: "HullShader",
		opSrcBlend: "SrcBlend", opBlendOpAlpha: "BlendOpAlpha",
	} {
		if op.String() != name {
			t.Errorf("state %d is %v, want %s", op, op, name)
		}
	}
}

func TestEveryWordCanBeRead(t *testing.T) {
	_, end := Direct3D10.span()
	for op := range end {
		for word := range strings.FieldsSeq(string(op.Words())) {
			name, number, hasNumber := strings.Cut(word, "=")
			if value, ok := op.Words().Value(name); !ok || hasNumber && (value == 0) != (number == "0") {
				t.Errorf("%v: %s reads as %d", op, word, value)
			}
		}
	}
}
