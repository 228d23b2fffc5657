// Package fxstate lists the states that an effect can set, in both generations of effects:
// their names, what they take, where they may stand and what their named values mean.
package fxstate

import (
	"iter"
	"strings"
)

// A Generation is a family of effects, with its own states.
type Generation uint8

// The generations: fx_2_0, and fx_4_0 to fx_5_0.
const (
	Direct3D9 Generation = iota
	Direct3D10
)

// An Op says which state an assignment sets. Those of Direct3D 10 follow those of Direct3D 9.
type Op uint8

const firstD3D10 = Op(len(d3d9States))

// Kind is what a state takes.
type Kind uint8

// The kinds that are numbers. An Integer of Direct3D 9 may also be a colour packed in 32 bits.
const (
	Integer Kind = iota
	Float
	Vector
	Colour
	Transform
	FloatConstants
	IntConstants
	BoolConstants
	Unsigned
	Byte
	Bool
	Float4
)

// The kinds that are objects.
const (
	Texture Kind = Float4 + 1 + iota
	Sampler
	RasterizerState
	DepthStencilState
	BlendState
	RenderTargetView
	DepthStencilView
	VertexShader
	PixelShader
	GeometryShader
	HullShader
	DomainShader
	ComputeShader
)

// IsObject reports whether the state takes an object rather than numbers.
func (k Kind) IsObject() bool { return k >= Texture }

// IsShader reports whether the state takes a shader.
func (k Kind) IsShader() bool { return k >= VertexShader }

// A Holder is a place in which states stand.
type Holder uint8

// The holders. The last three exist only in Direct3D 10.
const (
	InPass Holder = iota
	InSampler
	InRasterizerState
	InDepthStencilState
	InBlendState
)

func (h Holder) String() string {
	return [...]string{"pass", "sampler", "RasterizerState", "DepthStencilState", "BlendState"}[h]
}

type definition struct {
	name    string
	kind    Kind
	indexes int32
	words   Words
}

// span returns the generation's first state, and the one after its last.
func (g Generation) span() (first, end Op) {
	if g == Direct3D9 {
		return 0, firstD3D10
	}
	return firstD3D10, firstD3D10 + Op(len(d3d10States))
}

// Named finds a state by its name, in any letter case.
func (g Generation) Named(name string) (Op, bool) {
	first, end := g.span()
	for op := first; op < end; op++ {
		if known := op.String(); len(known) == len(name) && strings.EqualFold(known, name) {
			return op, true
		}
	}
	return 0, false
}

// Numbered finds a state by its number in a file.
func (g Generation) Numbered(number uint32) (Op, bool) {
	first, end := g.span()
	if number >= uint32(end-first) {
		return first, false
	}
	return first + Op(number), true
}

// Names yields the name of every state.
func (g Generation) Names() iter.Seq[string] {
	return func(yield func(string) bool) {
		first, end := g.span()
		for op := first; op < end; op++ {
			if !yield(op.String()) {
				return
			}
		}
	}
}

func (op Op) definition() *definition {
	if op < firstD3D10 {
		return &d3d9States[op]
	}
	return &d3d10States[op-firstD3D10]
}

func (op Op) String() string { return op.definition().name }

// Number returns what stands for the state in a file.
func (op Op) Number() uint32 {
	if op < firstD3D10 {
		return uint32(op)
	}
	return uint32(op - firstD3D10)
}

// Kind returns what the state takes.
func (op Op) Kind() Kind { return op.definition().kind }

// Indexes returns how many instances the state has; 0 if it takes no index.
func (op Op) Indexes() int { return int(op.definition().indexes) }

// Words returns the state's named values.
func (op Op) Words() Words { return op.definition().words }

// Holder returns where the state belongs. A pass of Direct3D 9 may also set the states of samplers.
func (op Op) Holder() Holder {
	switch {
	case OpTexture <= op && op < OpSampler:
		return InSampler
	case op < firstRasterizerState || op >= firstD3D11:
		return InPass
	case op < firstDepthStencilState:
		return InRasterizerState
	case op < firstBlendState:
		return InDepthStencilState
	case op < firstSamplerState:
		return InBlendState
	}
	return InSampler
}
