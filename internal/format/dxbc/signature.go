package dxbc

import "slices"

// An Element is one row of an input, output or patch constant signature.
type Element struct {
	Semantic string
	Index    uint32
	System   SystemValue
	Type     ComponentType
	Register uint32 // NoRegister for values that have a register file of their own
	Mask     uint8
	// Access holds the components that are read, of an input, or never written, of an output.
	Access    uint8
	Stream    uint32
	Precision Precision
}

// NoRegister is the Register of depth, coverage and the like.
const NoRegister = 1<<32 - 1

// A SystemValue is the meaning that the pipeline gives to an element.
// The values up to SampleIndex equal their [Name].
type SystemValue uint32

const (
	Arbitrary SystemValue = iota
	Position
	ClipDistance
	CullDistance
	RenderTargetArrayIndex
	ViewportArrayIndex
	VertexID
	PrimitiveID
	InstanceID
	IsFrontFace
	SampleIndex
	QuadEdgeFactor
	QuadInsideFactor
	TriEdgeFactor
	TriInsideFactor
	LineDetailFactor
	LineDensityFactor
)

// A ComponentType is the type of an element's components.
type ComponentType uint32

const (
	Uint32 ComponentType = iota + 1
	Int32
	Float32
)

// signatureLayout says which optional fields the records of a signature chunk have.
type signatureLayout struct{ stream, precision bool }

func layoutOf(tag string) signatureLayout {
	return signatureLayout{stream: tag[3] == '5' || tag[3] == '1', precision: tag[3] == '1'}
}

func (l signatureLayout) recordSize() uint32 {
	switch {
	case l.precision:
		return 32
	case l.stream:
		return 28
	}
	return 24
}

func signatureChunk(tag string, elements []Element) Chunk {
	layout := layoutOf(tag)
	size := layout.recordSize()
	w := make(writer, 0, 8+48*len(elements))
	w.words(uint32(len(elements)), 8)
	records := w.reserve(int(size) * len(elements))
	names := make([]uint32, len(elements))
	for i, e := range elements {
		if same := slices.IndexFunc(elements[:i], func(o Element) bool { return o.Semantic == e.Semantic }); same >= 0 {
			names[i] = names[same]
		} else {
			names[i] = w.text(e.Semantic)
		}
		at := records + uint32(i)*size
		if layout.stream {
			w.put(at, e.Stream)
			at += 4
		}
		w.put(at, names[i], e.Index, uint32(e.System), uint32(e.Type), e.Register, uint32(e.Mask)|uint32(e.Access)<<8)
		if layout.precision {
			w.put(at+24, uint32(e.Precision))
		}
	}
	w.align()
	return Chunk{tag, w}
}

func decodeSignature(c Chunk) ([]Element, error) {
	r := reader{data: c.Data, what: "the signature " + c.Tag}
	layout, records := layoutOf(c.Tag), r.word(4)
	elements := make([]Element, r.count(records, r.word(0), layout.recordSize()))
	for i := range elements {
		e, at := &elements[i], records+uint32(i)*layout.recordSize()
		if layout.stream {
			e.Stream = r.word(at)
			at += 4
		}
		e.Semantic, e.Index = r.name(at), r.word(at+4)
		e.System = SystemValue(r.word(at + 8))
		e.Type = ComponentType(r.word(at + 12))
		e.Register = r.word(at + 16)
		masks := r.word(at + 20)
		e.Mask, e.Access = uint8(masks), uint8(masks>>8)
		if layout.precision {
			e.Precision = Precision(r.word(at + 24))
		}
	}
	return elements, r.err
}
