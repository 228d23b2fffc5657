package mgfx

import format "github.com/hlslc/hlslc/internal/format/mgfx"

type pass = format.Pass

// renderStates holds the states that a pass can set. One state of a group sets the defaults of the others too.
var renderStates = setters[pass]{
	"AlphaBlendEnable": enableBlending,
	"SrcBlend":         func(p *pass, s state) { setSource(blend(p), s.oneOf(format.Blends)) },
	"DestBlend":        func(p *pass, s state) { setDestination(blend(p), s.oneOf(format.Blends)) },
	"ColorWriteEnable": func(p *pass, s state) { blend(p).WriteChannels[0] = s.channels() },
	// mgfxc leaves the function of the colour alone, and games have been tuned to that.
	"BlendOp": func(p *pass, s state) { blend(p).AlphaFunction = s.oneOf(format.BlendFunctions) },

	"ZEnable":          func(p *pass, s state) { depth(p).DepthEnable = s.bool() },
	"ZWriteEnable":     func(p *pass, s state) { depth(p).DepthWriteEnable = s.bool() },
	"ZFunc":            func(p *pass, s state) { depth(p).DepthFunction = s.oneOf(format.Comparisons) },
	"StencilEnable":    func(p *pass, s state) { depth(p).StencilEnable = s.bool() },
	"StencilFunc":      func(p *pass, s state) { depth(p).StencilFunction = s.oneOf(format.Comparisons) },
	"StencilFail":      func(p *pass, s state) { depth(p).StencilFail = s.oneOf(format.StencilOperations) },
	"StencilZFail":     func(p *pass, s state) { depth(p).StencilDepthFail = s.oneOf(format.StencilOperations) },
	"StencilPass":      func(p *pass, s state) { depth(p).StencilPass = s.oneOf(format.StencilOperations) },
	"StencilRef":       func(p *pass, s state) { depth(p).StencilReference = s.int() },
	"StencilMask":      func(p *pass, s state) { depth(p).StencilMask = s.int() },
	"StencilWriteMask": func(p *pass, s state) { depth(p).StencilWriteMask = s.int() },

	"CullMode":             func(p *pass, s state) { rasterizer(p).CullMode = s.oneOf(format.CullModes) },
	"FillMode":             func(p *pass, s state) { rasterizer(p).FillMode = s.oneOf(format.FillModes) },
	"DepthBias":            func(p *pass, s state) { rasterizer(p).DepthBias = s.float() },
	"SlopeScaleDepthBias":  func(p *pass, s state) { rasterizer(p).SlopeScaleDepthBias = s.float() },
	"MultiSampleAntiAlias": func(p *pass, s state) { rasterizer(p).MultiSample = s.bool() },
	"ScissorTestEnable":    func(p *pass, s state) { rasterizer(p).ScissorTest = s.bool() },
}

func blend(p *pass) *format.BlendState { return ensure(&p.Blend, format.NewBlendState) }

func depth(p *pass) *format.DepthStencilState {
	return ensure(&p.DepthStencil, format.NewDepthStencilState)
}

func rasterizer(p *pass) *format.RasterizerState {
	return ensure(&p.Rasterizer, format.NewRasterizerState)
}

func ensure[Group any](group **Group, defaults func() *Group) *Group {
	if *group == nil {
		*group = defaults()
	}
	return *group
}

// enableBlending stands for factors, as MonoGame has no switch. True means premultiplied alpha,
// unless the pass has already said something about blending.
func enableBlending(p *pass, s state) {
	switch {
	case !s.bool():
		setSource(blend(p), format.BlendOne)
		setDestination(blend(p), format.BlendZero)
	case p.Blend == nil:
		setDestination(blend(p), format.BlendInverseSourceAlpha)
	}
}

func setSource(b *format.BlendState, factor uint8) {
	b.ColorSource = factor
	b.AlphaSource = forAlpha(factor)
}

func setDestination(b *format.BlendState, factor uint8) {
	b.ColorDestination = factor
	b.AlphaDestination = forAlpha(factor)
}

// forAlpha replaces a factor that names a colour, which Direct3D 11 refuses for alpha.
func forAlpha(factor uint8) uint8 {
	switch factor {
	case format.BlendSourceColor, format.BlendInverseSourceColor,
		format.BlendDestinationColor, format.BlendInverseDestinationColor:
		return factor + format.BlendSourceAlpha - format.BlendSourceColor
	}
	return factor
}
