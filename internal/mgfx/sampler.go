package mgfx

import (
	"fmt"

	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A sampler is what a sampler_state block says.
type sampler struct {
	name    string
	texture string               // only a name, which need not be declared
	state   *format.SamplerState // nil if the block names nothing but the texture

	min, mag, mip filter
}

// A filter is one of filterWords.
type filter uint8

const filterWords = "Linear None Point Anisotropic"

const (
	linear filter = iota
	none
	point
	anisotropic
)

var samplerStates = setters[sampler]{
	"Texture":       (*sampler).setTexture,
	"MinFilter":     func(p *sampler, s state) { p.setFilters(s, &p.min) },
	"MagFilter":     func(p *sampler, s state) { p.setFilters(s, &p.mag) },
	"MipFilter":     func(p *sampler, s state) { p.setFilters(s, &p.mip) },
	"Filter":        func(p *sampler, s state) { p.setFilters(s, &p.min, &p.mag, &p.mip) },
	"AddressU":      func(p *sampler, s state) { p.changed().AddressU = s.oneOf(format.AddressModes) },
	"AddressV":      func(p *sampler, s state) { p.changed().AddressV = s.oneOf(format.AddressModes) },
	"AddressW":      func(p *sampler, s state) { p.changed().AddressW = s.oneOf(format.AddressModes) },
	"BorderColor":   func(p *sampler, s state) { p.changed().BorderColor = s.colour() },
	"MaxAnisotropy": func(p *sampler, s state) { p.changed().MaxAnisotropy = s.int() },
	"MaxMipLevel":   func(p *sampler, s state) { p.changed().MaxMipLevel = s.int() },
	"MaxLod":        func(p *sampler, s state) { p.changed().MaxMipLevel = s.int() },
	"MipLodBias":    func(p *sampler, s state) { p.changed().LodBias = s.float() },
}

func (p *sampler) changed() *format.SamplerState { return ensure(&p.state, format.NewSamplerState) }

func (p *sampler) setTexture(s state) {
	p.texture = s.word()
	if p.texture == "" {
		s.refuse("the name of a texture, as in <Diffuse>")
	}
}

func (p *sampler) setFilters(s state, filters ...*filter) {
	p.changed()
	for _, f := range filters {
		*f = filter(s.oneOf(filterWords))
	}
}

// readSamplers passes over comparison samplers, whose states the file cannot hold.
func (c *compiler) readSamplers() {
	for _, v := range c.program.Globals {
		if object := v.Type.Innermost().Object; object.IsSampler() && object != types.SamplerComparison {
			c.readSampler(v.Name, v.Init)
		}
	}
}

func (c *compiler) readSampler(name string, value typed.Expr) {
	switch value := value.(type) {
	case *typed.Convert:
		c.readSampler(name, value.X)
	case *typed.Compose:
		for i, part := range value.Parts {
			c.readSampler(elementName(name, i), part)
		}
	case *typed.StateBlock:
		p := sampler{name: name}
		for i := range value.States {
			set(&p, c.state(&value.States[i]), samplerStates, "sampler")
		}
		p.joinFilters()
		c.samplers = append(c.samplers, p)
	}
}

func elementName(array string, index int) string { return fmt.Sprintf("%s[%d]", array, index) }

// jointFilters is by whether each of the filters min, mag and mip is linear.
var jointFilters = map[[3]bool]format.Filter{
	{true, true, true}:    format.Linear,
	{true, true, false}:   format.LinearMipPoint,
	{true, false, true}:   format.MinLinearMagPointMipLinear,
	{true, false, false}:  format.MinLinearMagPointMipPoint,
	{false, true, true}:   format.MinPointMagLinearMipLinear,
	{false, true, false}:  format.MinPointMagLinearMipPoint,
	{false, false, true}:  format.PointMipLinear,
	{false, false, false}: format.Point,
}

func (p *sampler) joinFilters() {
	switch {
	case p.state == nil:
		return
	case p.min == anisotropic:
		p.state.Filter = format.Anisotropic
	case p.mag != anisotropic && p.mip != anisotropic:
		p.state.Filter = jointFilters[[3]bool{p.min == linear, p.mag == linear, p.mip == linear}]
	}
	if p.mip == none {
		// MonoGame cannot turn mipmaps off, but this keeps to the first.
		p.state.LodBias = -16
		p.state.MaxMipLevel = 0
	}
}

// samplerNamed returns the block of a sampler, or an empty one.
func (c *compiler) samplerNamed(name string) sampler {
	for _, p := range c.samplers {
		if p.name == name {
			return p
		}
	}
	return sampler{}
}
