package dxil

import "github.com/hlslc/hlslc/internal/format/dxil/bitcode"

// A Resource is a range of registers.
type Resource struct {
	Properties
	Name  string
	ID    int // dense within its class
	Space int // or Unbound
	First int // the first register, or Unbound
	Count int // or Unbounded

	// Type is the struct that stands for the resource in the source, in an array if the range is one.
	// Reflection finds a buffer's layout by it.
	Type *bitcode.Type
	// Global is the variable from which a library's code makes handles. A shader has none.
	Global *bitcode.Global

	HasAtomic64 bool // it is the target of a 64-bit atomic
}

// Unbound is the space and register of a library's resource that the source leaves open.
const Unbound = -1

// Unbounded is the count of a range that runs to the end of its space.
const Unbounded = -1

// Properties is what the code must know of the view behind a handle.
type Properties struct {
	Class Class
	Shape Shape

	Element    ComponentType // of a texture or typed buffer
	Components int           // likewise
	Samples    int           // of a multisampled texture, if the source says
	Size       int           // the stride of a structured buffer, or the size of a constant or texture buffer
	Alignment  int           // of a structured buffer's elements, in bytes, or 0
	Feedback   FeedbackKind

	IsCoherent   bool
	IsOrdered    bool
	HasCounter   bool
	IsComparison bool
}

// Class is the kind of register that a resource is bound to.
type Class uint8

// The classes: t, u, b and s.
const (
	SRV Class = iota
	UAV
	CBV
	Sampler
)

// Shape is how a resource is addressed. The specification calls it the resource's kind.
type Shape uint8

// The shapes.
const (
	NoShape Shape = iota
	Texture1D
	Texture2D
	Texture2DMS
	Texture3D
	TextureCube
	Texture1DArray
	Texture2DArray
	Texture2DMSArray
	TextureCubeArray
	TypedBuffer
	RawBuffer
	StructuredBuffer
	ConstantBuffer
	SamplerState
	TextureBuffer
	AccelerationStructure
	FeedbackTexture2D
	FeedbackTexture2DArray
)

// IsTyped reports whether the hardware converts the elements of s from a format.
func (s Shape) IsTyped() bool { return Texture1D <= s && s <= TypedBuffer }

// IsMultisampled reports whether s has several samples a texel.
func (s Shape) IsMultisampled() bool { return s == Texture2DMS || s == Texture2DMSArray }

// IsFeedback reports whether s records what sampling needed.
func (s Shape) IsFeedback() bool { return s == FeedbackTexture2D || s == FeedbackTexture2DArray }

// FeedbackKind is what a feedback texture records.
type FeedbackKind uint8

// The kinds of feedback.
const (
	MinMip FeedbackKind = iota
	MipRegionUsed
)

// The bits of the first word of an annotation. Its low byte is the Shape.
const (
	alignmentShift         = 8
	uavBit                 = 1 << 12
	orderedBit             = 1 << 13
	coherentBit            = 1 << 14
	comparisonOrCounterBit = 1 << 15
)

// Annotation returns the argument of AnnotateHandle that states some properties.
func (o *Operations) Annotation(p Properties) *bitcode.Value {
	basic := int(p.Shape) |
		uavBit*truth(p.Class == UAV) |
		orderedBit*truth(p.IsOrdered) |
		coherentBit*truth(p.IsCoherent) |
		comparisonOrCounterBit*truth(p.IsComparison || p.HasCounter)
	for bytes := p.Alignment; bytes > 1; bytes /= 2 {
		basic += 1 << alignmentShift
	}
	detail := p.Size
	switch {
	case p.Shape.IsTyped():
		detail = int(p.Element) | p.Components<<8 | p.Samples<<16
	case p.Shape.IsFeedback():
		detail = int(p.Feedback)
	}
	return o.Aggregate(o.typeOf('A', nil), o.Int32(basic), o.Int32(detail))
}

// ReadAnnotation is the inverse of [Operations.Annotation].
func ReadAnnotation(pool *bitcode.Pool, annotation *bitcode.Value) Properties {
	basic, detail := pool.Element(annotation, 0).Bits, int(pool.Element(annotation, 1).Bits)
	p := Properties{Shape: Shape(basic), IsOrdered: basic&orderedBit != 0, IsCoherent: basic&coherentBit != 0}
	switch {
	case basic&uavBit != 0:
		p.Class, p.HasCounter = UAV, basic&comparisonOrCounterBit != 0
	case p.Shape == ConstantBuffer:
		p.Class = CBV
	case p.Shape == SamplerState:
		p.Class, p.IsComparison = Sampler, basic&comparisonOrCounterBit != 0
	}
	if logarithm := basic >> alignmentShift & 15; logarithm > 0 {
		p.Alignment = 1 << logarithm
	}
	switch {
	case p.Shape.IsTyped():
		p.Element = ComponentType(detail)
		p.Components, p.Samples = detail>>8&0xff, detail>>16&0xff
	case p.Shape.IsFeedback():
		p.Feedback = FeedbackKind(detail)
	default:
		p.Size = detail
	}
	return p
}

// Binding returns the argument of CreateHandleFromBinding that names a range.
func (o *Operations) Binding(r *Resource) *bitcode.Value {
	return o.Aggregate(o.typeOf('B', nil), o.Int32(r.First), o.Int32(r.last()), o.Int32(r.Space), o.Int8(int(r.Class)))
}

// last returns the last register of the range, which as a word is the highest number if there is none.
func (r *Resource) last() int {
	if r.Count == Unbounded {
		return -1
	}
	return r.First + r.Count - 1
}

// inTableOrder returns the resources as PSV0 and RDAT list them.
func (p *Program) inTableOrder() []*Resource {
	list := make([]*Resource, 0, len(p.Resources))
	for _, class := range [...]Class{CBV, Sampler, SRV, UAV} {
		for _, r := range p.Resources {
			if r.Class == class {
				list = append(list, r)
			}
		}
	}
	return list
}
