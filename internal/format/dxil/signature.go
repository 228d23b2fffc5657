package dxil

import (
	"cmp"
	"slices"
)

// A Signature lists the values that pass between two stages. The code names an element by its index.
type Signature []*Element

// An Element is a rectangle of components, in rows of four, that has one semantic.
type Element struct {
	Name          string
	Indexes       []int // the semantic index of each row
	System        SystemValue
	Type          ComponentType
	Interpolation Interpolation
	Columns       int
	Row, Column   int // of its first component, or Unpacked
	Stream        int

	// These are masks of columns, counted from Column.
	Used    uint8 // read or written
	Indexed uint8 // in a row that is chosen at run time
}

// Unpacked is the Row and Column of an element that takes no room in the rows, such as depth.
const Unpacked = -1

// IsPacked reports whether e has a place in the rows.
func (e *Element) IsPacked() bool { return e.Row != Unpacked }

// Location numbers a component of a packed element among all those of its signature.
func (e *Element) Location(row, column int) int { return 4*(e.Row+row) + e.Column + column }

// locations counts the components up to the last that a stream uses.
func (s Signature) locations(stream int) int {
	count := 0
	for _, e := range s {
		if e.IsPacked() && e.Stream == stream {
			count = max(count, e.Location(len(e.Indexes)-1, e.Columns))
		}
	}
	return count
}

// Rows counts the rows up to the last that a stream uses.
func (s Signature) Rows(stream int) int { return (s.locations(stream) + 3) / 4 }

// Has reports whether s has any of the given system values.
func (s Signature) Has(values ...SystemValue) bool {
	return slices.ContainsFunc(s, func(e *Element) bool { return slices.Contains(values, e.System) })
}

// A SystemValue is the meaning that the pipeline gives to an element.
type SystemValue uint8

// The system values.
const (
	Arbitrary SystemValue = iota
	SVVertexID
	SVInstanceID
	SVPosition
	SVRenderTargetArrayIndex
	SVViewportArrayIndex
	SVClipDistance
	SVCullDistance
	SVOutputControlPointID
	SVDomainLocation
	SVPrimitiveID
	SVGSInstanceID
	SVSampleIndex
	SVIsFrontFace
	SVCoverage
	SVInnerCoverage
	SVTarget
	SVDepth
	SVDepthLessEqual
	SVDepthGreaterEqual
	SVStencilRef
	SVDispatchThreadID
	SVGroupID
	SVGroupIndex
	SVGroupThreadID
	SVTessFactor
	SVInsideTessFactor
	SVViewID
	SVBarycentrics
	SVShadingRate
	SVCullPrimitive
	SVStartVertexLocation
	SVStartInstanceLocation
)

// systemValues gives the one spelling that the validator accepts, and the D3D_NAME of the signature parts.
var systemValues = [...]struct {
	name    string
	d3dName uint32
}{
	SVVertexID:               {"SV_VertexID", 6},
	SVInstanceID:             {"SV_InstanceID", 8},
	SVPosition:               {"SV_Position", 1},
	SVRenderTargetArrayIndex: {"SV_RenderTargetArrayIndex", 4},
	SVViewportArrayIndex:     {"SV_ViewportArrayIndex", 5},
	SVClipDistance:           {"SV_ClipDistance", 2},
	SVCullDistance:           {"SV_CullDistance", 3},
	SVOutputControlPointID:   {"SV_OutputControlPointID", 0},
	SVDomainLocation:         {"SV_DomainLocation", 0},
	SVPrimitiveID:            {"SV_PrimitiveID", 7},
	SVGSInstanceID:           {"SV_GSInstanceID", 0},
	SVSampleIndex:            {"SV_SampleIndex", 10},
	SVIsFrontFace:            {"SV_IsFrontFace", 9},
	SVCoverage:               {"SV_Coverage", 66},
	SVInnerCoverage:          {"SV_InnerCoverage", 70},
	SVTarget:                 {"SV_Target", 64},
	SVDepth:                  {"SV_Depth", 65},
	SVDepthLessEqual:         {"SV_DepthLessEqual", 68},
	SVDepthGreaterEqual:      {"SV_DepthGreaterEqual", 67},
	SVStencilRef:             {"SV_StencilRef", 69},
	SVDispatchThreadID:       {"SV_DispatchThreadID", 0},
	SVGroupID:                {"SV_GroupID", 0},
	SVGroupIndex:             {"SV_GroupIndex", 0},
	SVGroupThreadID:          {"SV_GroupThreadID", 0},
	SVTessFactor:             {"SV_TessFactor", 0},
	SVInsideTessFactor:       {"SV_InsideTessFactor", 0},
	SVViewID:                 {"SV_ViewID", 0},
	SVBarycentrics:           {"SV_Barycentrics", 23},
	SVShadingRate:            {"SV_ShadingRate", 24},
	SVCullPrimitive:          {"SV_CullPrimitive", 25},
	SVStartVertexLocation:    {"SV_StartVertexLocation", 0},
	SVStartInstanceLocation:  {"SV_StartInstanceLocation", 0},
}

// String returns the semantic of a system value, and "" for Arbitrary.
func (v SystemValue) String() string { return systemValues[v].name }

// d3dName returns the D3D_NAME of one row, which for a tessellation factor depends on the domain.
func (v SystemValue) d3dName(domain TessellatorDomain, row int) uint32 {
	const quadEdge, quadInside, triangleEdge, triangleInside, lineDetail, lineDensity = 11, 12, 13, 14, 15, 16
	switch {
	case v == SVTessFactor && domain == IsolineDomain && row == 0:
		return lineDensity
	case v == SVTessFactor:
		return [...]uint32{IsolineDomain: lineDetail, TriangleDomain: triangleEdge, QuadDomain: quadEdge}[domain]
	case v == SVInsideTessFactor:
		return [...]uint32{TriangleDomain: triangleInside, QuadDomain: quadInside}[domain]
	}
	return systemValues[v].d3dName
}

// ComponentType is the type of the numbers in a signature, a typed resource or a buffer's layout.
type ComponentType uint8

// The component types.
const (
	NoComponent ComponentType = iota
	Bool
	Int16
	Uint16
	Int32
	Uint32
	Int64
	Uint64
	Float16
	Float32
	Float64
	SNormFloat16
	UNormFloat16
	SNormFloat32
	UNormFloat32
	SNormFloat64
	UNormFloat64
)

// registerType returns the D3D_REGISTER_COMPONENT_TYPE of the parts.
func (t ComponentType) registerType(validator Version) uint32 {
	if t == Bool && validator.AtLeast(Validator15) {
		t = Uint32
	}
	return [UNormFloat64 + 1]uint32{
		Uint32: 1, Int32: 2, Float32: 3, Uint16: 4, Int16: 5, Float16: 6, Uint64: 7, Int64: 8, Float64: 9,
	}[t]
}

// minPrecision returns the D3D_MIN_PRECISION that t stands for where 16-bit numbers are not native.
func (t ComponentType) minPrecision() uint32 {
	return [UNormFloat64 + 1]uint32{Float16: 1, Int16: 4, Uint16: 5}[t]
}

// Interpolation is how the rasteriser makes a pixel's value from those of the vertices.
type Interpolation uint8

// The modes.
const (
	NoInterpolation Interpolation = iota // it does not apply
	Constant
	Linear
	LinearCentroid
	NoPerspective
	NoPerspectiveCentroid
	LinearSample
	NoPerspectiveSample
)

// A signatureRow is a record of ISG1, OSG1 or PSG1.
type signatureRow struct {
	Stream, Name, Index, System, Type, Register uint32
	Mask, Access                                uint8
	Precision                                   uint32
}

const signatureHeaderSize, signatureRowSize = 8, 32

// signaturePart encodes a signature with a record for each row, followed by the names.
func (p *Program) signaturePart(s Signature, isInput bool) []byte {
	count := 0
	for _, e := range s {
		count += len(e.Indexes)
	}
	var names buffer
	nameOffsets := map[string]uint32{}
	rows := make([]signatureRow, 0, count)
	for _, e := range s {
		name, isKnown := nameOffsets[e.Name]
		if !isKnown || e.System == Arbitrary && !p.Validator.AtLeast(Validator17) {
			name = uint32(signatureHeaderSize+signatureRowSize*count) + names.text(e.Name)
			nameOffsets[e.Name] = name
		}
		rows = p.appendRows(rows, e, name, isInput)
	}
	slices.SortStableFunc(rows, func(a, b signatureRow) int {
		return cmp.Or(cmp.Compare(a.Stream, b.Stream), cmp.Compare(a.Register, b.Register), cmp.Compare(a.Name, b.Name))
	})
	var part buffer
	part.words(uint32(count), signatureHeaderSize)
	for _, r := range rows {
		masks := uint32(r.Mask) | uint32(r.Access)<<8
		part.words(r.Stream, r.Name, r.Index, r.System, r.Type, r.Register, masks, r.Precision)
	}
	part = append(part, names...)
	if p.Validator.AtLeast(Validator17) {
		part.align()
	}
	return part
}

func (p *Program) appendRows(rows []signatureRow, e *Element, name uint32, isInput bool) []signatureRow {
	column := max(e.Column, 0)
	r := signatureRow{
		Stream:   uint32(e.Stream),
		Name:     name,
		Type:     e.Type.registerType(p.Validator),
		Register: uint32(e.Row),
		Mask:     (1<<e.Columns - 1) << column,
	}
	// Access is what is read of an input, and what is never written of an output.
	switch knowsUse := p.Validator.AtLeast(Validator15); {
	case knowsUse && isInput:
		r.Access = e.Used << column
	case knowsUse:
		r.Access = ^(e.Used << column) & 15
	case !isInput:
		r.Access = ^r.Mask
	}
	if p.Options&Native16Bit == 0 {
		r.Precision = e.Type.minPrecision()
	}
	for row, index := range e.Indexes {
		r.Index = uint32(index)
		r.System = e.System.d3dName(p.Entries[0].Tessellation.Domain, row)
		rows = append(rows, r)
		if e.IsPacked() {
			r.Register++
		}
	}
	return rows
}
