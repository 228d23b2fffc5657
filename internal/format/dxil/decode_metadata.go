package dxil

import (
	"errors"
	"math"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// This is the inverse of metadata.go and annotation.go. Metadata of the wrong shape reads as zeros,
// and each enumeration is held to its range, so that whoever indexes a table by one is safe.

func first(m *bitcode.Module, name string) *bitcode.Metadata {
	if nodes := m.Find(name); len(nodes) > 0 {
		return nodes[0]
	}
	return nil
}

// oneOf reads an enumeration that runs up to last. Anything beyond is the zero value.
func oneOf[T ~uint8](node *bitcode.Metadata, last T) T {
	if n := node.Bits(); n <= uint64(last) {
		return T(n)
	}
	return 0
}

func functionOf(node *bitcode.Metadata) *bitcode.Function {
	if v := node.Constant(); v != nil {
		return v.Function
	}
	return nil
}

func triple(node *bitcode.Metadata) [3]int {
	return [3]int{node.At(0).Int(), node.At(1).Int(), node.At(2).Int()}
}

// readMetadata fills p in from its module, and from one with the names of resources and their layouts.
func (p *Program) readMetadata(reflection *bitcode.Module) error {
	model, validator := first(p.Module, "dx.shaderModel"), first(p.Module, "dx.valver")
	for p.Kind.Prefix() == "" || p.Kind.Prefix() != model.At(0).AsText() {
		if p.Kind == Node {
			return errors.New("the module does not say what kind of shader it is")
		}
		p.Kind++
	}
	p.Model = model.At(2).Int()
	p.Validator = Version(validator.At(0).Int()<<8 | validator.At(1).Int())
	p.Producer = first(p.Module, "llvm.ident").At(0).AsText()
	for i, node := range p.Module.Find("dx.entryPoints") {
		if i == 0 {
			p.Options = Flags(node.At(4).Tag(flagsTag).Bits()) & (Unoptimized | AllResourcesBound | Native16Bit)
		}
		if functionOf(node.At(0)) != nil || !p.IsLibrary() {
			p.Entries = append(p.Entries, p.readEntry(node))
		}
	}
	if !p.IsLibrary() && len(p.Entries) != 1 {
		return errors.New("the module does not have one entry point")
	}
	for class := range Sampler + 1 {
		for _, node := range first(reflection, "dx.resources").At(int(class)).List() {
			p.Resources = append(p.Resources, readResource(class, node))
		}
	}
	for _, list := range reflection.Find("dx.typeAnnotations") {
		if list.At(0).Int() == structsTag {
			p.readStructs(list)
		}
	}
	return nil
}

func (p *Program) readEntry(node *bitcode.Metadata) *Entry {
	signatures, tags := node.At(2), node.At(4)
	e := &Entry{
		Function:       functionOf(node.At(0)),
		Name:           node.At(1).AsText(),
		Kind:           p.Kind,
		Inputs:         readSignature(signatures.At(0)),
		Outputs:        readSignature(signatures.At(1)),
		PatchConstants: readSignature(signatures.At(2)),
		EarlyDepth:     Flags(tags.Tag(flagsTag).Bits())&EarlyDepth != 0,
		Threads:        triple(tags.Tag(threadsTag)),
		WaveSize:       WaveSize{Min: tags.Tag(waveSizeTag).At(0).Int()},
		PayloadSize:    tags.Tag(payloadSizeTag).Int(),
		AttributesSize: tags.Tag(attributesSizeTag).Int(),
	}
	if p.IsLibrary() {
		e.Kind = oneOf(tags.Tag(kindTag), Node)
	}
	if sizes := triple(tags.Tag(waveRangeTag)); sizes[0] != 0 {
		e.WaveSize = WaveSize{Min: sizes[0], Max: sizes[1], Preferred: sizes[2]}
	}
	e.readStageTags(tags)
	return e
}

func (e *Entry) readStageTags(tags *bitcode.Metadata) {
	switch e.Kind {
	case Geometry:
		s := tags.Tag(geometryTag)
		e.Geometry = GeometryState{
			Input: InputPrimitive(s.At(0).Bits()), MaxVertices: s.At(1).Int(), Streams: s.At(2).Int(),
			Output: oneOf(s.At(3), TriangleStrip), Instances: s.At(4).Int(),
		}
	case Domain:
		s := tags.Tag(domainTag)
		e.Tessellation = TessellationState{Domain: oneOf(s.At(0), QuadDomain), InputPoints: s.At(1).Int()}
	case Hull:
		s := tags.Tag(hullTag)
		e.Tessellation = TessellationState{
			PatchFunction: functionOf(s.At(0)), InputPoints: s.At(1).Int(), OutputPoints: s.At(2).Int(),
			Domain: oneOf(s.At(3), QuadDomain), Partitioning: oneOf(s.At(4), FractionalEven),
			Output: oneOf(s.At(5), CounterclockwiseOutput), MaxFactor: math.Float32frombits(uint32(s.At(6).Bits())),
		}
	case Mesh:
		s := tags.Tag(meshTag)
		e.Threads, e.PayloadSize = triple(s.At(0)), s.At(4).Int()
		e.Mesh = MeshState{
			MaxVertices: s.At(1).Int(), MaxPrimitives: s.At(2).Int(), Topology: oneOf(s.At(3), MeshTriangles),
		}
	case Amplification:
		s := tags.Tag(amplificationTag)
		e.Threads, e.PayloadSize = triple(s.At(0)), s.At(1).Int()
	}
}

// mostRows is those of a signature. More elements than components in them cannot be meant either.
const mostRows = 32

func readSignature(list *bitcode.Metadata) (s Signature) {
	const mostElements = 4 * 4 * mostRows // in four streams
	for _, node := range list.List()[:min(len(list.List()), mostElements)] {
		tags := node.At(10)
		e := &Element{
			Name:          node.At(1).AsText(),
			Type:          oneOf(node.At(2), UNormFloat64),
			System:        oneOf(node.At(3), SVStartInstanceLocation),
			Interpolation: oneOf(node.At(5), NoPerspectiveSample),
			Columns:       int(oneOf(node.At(7), uint8(4))),
			Row:           max(node.At(8).Int(), Unpacked),
			Column:        min(max(node.At(9).Int(), Unpacked), 3),
			Stream:        tags.Tag(streamTag).Int(),
			Used:          uint8(tags.Tag(usageTag).Bits()),
			Indexed:       uint8(tags.Tag(indexedTag).Bits()),
		}
		for row := range min(len(node.At(4).List()), mostRows) {
			e.Indexes = append(e.Indexes, node.At(4).At(row).Int())
		}
		s = append(s, e)
	}
	return s
}

func readResource(class Class, node *bitcode.Metadata) *Resource {
	r := &Resource{
		ID: node.At(0).Int(), Name: node.At(2).AsText(),
		Space: node.At(3).Int(), First: node.At(4).Int(), Count: node.At(5).Int(),
	}
	r.Class = class
	if symbol := node.At(1).Constant(); symbol != nil && symbol.Type.Kind == bitcode.PointerType {
		r.Type = symbol.Type.Elem
	}
	tags := node.At(7)
	switch class {
	case SRV:
		r.Shape, r.Samples = oneOf(node.At(6), FeedbackTexture2DArray), node.At(7).Int()
		tags = node.At(8)
	case UAV:
		r.Shape = oneOf(node.At(6), FeedbackTexture2DArray)
		r.IsCoherent = node.At(7).Bits() != 0
		r.HasCounter = node.At(8).Bits() != 0
		r.IsOrdered = node.At(9).Bits() != 0
		tags = node.At(10)
	case CBV:
		r.Shape, r.Size = ConstantBuffer, node.At(6).Int()
		return r
	case Sampler:
		r.Shape, r.IsComparison = SamplerState, node.At(6).Int() == 1
		return r
	}
	r.Element = oneOf(tags.Tag(elementTypeTag), UNormFloat64)
	r.Size = tags.Tag(strideTag).Int()
	r.Feedback = oneOf(tags.Tag(feedbackTag), MipRegionUsed)
	r.HasAtomic64 = tags.Tag(atomic64Tag).Bits() != 0
	if class := r.Record(); r.Shape.IsTyped() && class != nil && len(class.Fields) > 0 {
		r.Components = min(max(class.Fields[0].Len, 1), 4)
	}
	return r
}

// Record returns the struct that stands for one register of r, or nil if that is not known.
func (r *Resource) Record() *bitcode.Type {
	t := r.Type
	for t != nil && t.Kind == bitcode.ArrayType {
		t = t.Elem
	}
	if t == nil || t.Kind != bitcode.StructType {
		return nil
	}
	return t
}

// readStructs takes a list that starts with its tag, and then has a value of each struct before its annotation.
func (p *Program) readStructs(list *bitcode.Metadata) {
	for i := 1; i+1 < len(list.List()); i += 2 {
		example, node := list.At(i).Constant(), list.At(i+1)
		if example == nil || example.Type.Kind != bitcode.StructType {
			continue
		}
		s := StructAnnotation{Type: example.Type, Size: node.At(0).Int()}
		for field := range min(len(s.Type.Fields), len(node.List())-1) {
			s.Fields = append(s.Fields, readField(node.At(1+field)))
		}
		p.Structs = append(p.Structs, s)
	}
}

func readField(tags *bitcode.Metadata) FieldAnnotation {
	matrix := tags.Tag(matrixTag)
	side := func(index int) int { return int(oneOf(matrix.At(index), uint8(4))) }
	return FieldAnnotation{
		Name:       tags.Tag(nameTag).AsText(),
		Offset:     tags.Tag(offsetTag).Int(),
		Component:  oneOf(tags.Tag(componentTag), UNormFloat64),
		VectorSize: tags.Tag(vectorSizeTag).Int(),
		Matrix:     MatrixAnnotation{Rows: side(0), Columns: side(1), IsRowMajor: matrix.At(2).Int() == rowMajor},
		Semantic:   tags.Tag(semanticTag).AsText(),
		IsUsed:     tags.Tag(usedTag).Bits() != 0,
	}
}
