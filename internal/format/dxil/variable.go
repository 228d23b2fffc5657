package dxil

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// A Variable is a member of a buffer or struct, put together from its LLVM type and its annotation.
type Variable struct {
	Name       string
	Type       string // of one element, as HLSL spells it; or "struct"
	Elements   int    // 0 if it is no array
	IsRowMajor bool
	IsUsed     bool // of the members of a constant buffer itself
	Offset     int  // from the start of what holds it
	Size       int
	Members    []Variable
}

// Contents returns a struct that holds the members of a constant or texture buffer, or the element of a
// structured buffer. It reports false for any other resource, and where the reflection has been stripped.
func (p *Program) Contents(r *Resource) (Variable, bool) {
	const mostVariables = 1 << 16 // since a few damaged structs can nest into billions
	d := variableReader{Program: p, isPacked: r.Shape == StructuredBuffer, budget: mostVariables}
	hasContents := d.isPacked || r.Shape == ConstantBuffer || r.Shape == TextureBuffer
	record := r.Record()
	if !hasContents || record == nil {
		return Variable{}, false
	}
	switch whole := d.variable(record, &FieldAnnotation{Name: r.Name}); {
	case d.isPacked && len(whole.Members) > 0:
		element := whole.Members[0]
		element.Name = "$Element"
		return element, true
	case d.isPacked && len(record.Fields) > 0 && p.annotationOf(record) == nil:
		return Variable{}, false
	default:
		return whole, len(whole.Members) > 0
	}
}

func (p *Program) annotationOf(t *bitcode.Type) *StructAnnotation {
	for i := range p.Structs {
		if p.Structs[i].Type == t {
			return &p.Structs[i]
		}
	}
	return nil
}

// A variableReader describes the contents of one buffer. Annotations have the offsets of a constant
// buffer, so those of a structured buffer are worked out here.
type variableReader struct {
	*Program
	isPacked bool
	budget   int
}

// variable describes a field, apart from its offset in a structured buffer.
func (d *variableReader) variable(t *bitcode.Type, a *FieldAnnotation) Variable {
	v, _ := d.measured(t, a)
	return v
}

// measured also returns the alignment in a structured buffer.
func (d *variableReader) measured(t *bitcode.Type, a *FieldAnnotation) (v Variable, alignment int) {
	v = Variable{Name: a.Name, IsUsed: a.IsUsed, Offset: a.Offset, IsRowMajor: a.Matrix.IsRowMajor}
	count, dimensions := 1, 0
	for ; t.Kind == bitcode.ArrayType; t = t.Elem {
		count *= t.Len
		dimensions++
	}
	scalar, bytes := d.ScalarName(a.Component), d.componentBytes(a.Component)
	switch m := a.Matrix; {
	case m.Rows > 0 && m.Columns > 0:
		vectors, length := m.Columns, m.Rows
		if m.IsRowMajor {
			vectors, length = length, vectors
		}
		if vectors > 1 && t.Kind != bitcode.StructType { // the innermost array is the matrix itself
			count /= vectors
			dimensions--
		}
		v.Type = scalar + strconv.Itoa(m.Rows) + "x" + strconv.Itoa(m.Columns)
		v.Size, alignment = d.repeat(length*bytes, vectors), bytes
	case t.Kind == bitcode.StructType:
		v.Type = "struct"
		alignment = d.members(&v, t)
	case t.Kind == bitcode.VectorType:
		v.Type = scalar + strconv.Itoa(t.Len)
		v.Size, alignment = t.Len*bytes, bytes
	default:
		v.Type = scalar
		v.Size, alignment = bytes, bytes
	}
	if dimensions > 0 {
		v.Elements, v.Size = count, d.repeat(v.Size, count)
	}
	return v, alignment
}

// repeat returns the size of count elements. In a constant buffer, each starts a register.
func (d *variableReader) repeat(size, count int) int {
	const register = 16
	if d.isPacked || count < 1 {
		return size * count
	}
	return roundUpTo(size, register)*(count-1) + size
}

func roundUpTo(n, unit int) int { return (n + unit - 1) / unit * unit }

// members gives a struct its members and size, and returns its alignment.
func (d *variableReader) members(v *Variable, t *bitcode.Type) (alignment int) {
	s := d.annotationOf(t)
	if s == nil {
		return 1
	}
	end, alignment := 0, 1
	for i := 0; i < len(s.Fields) && d.budget > 0; i++ {
		d.budget--
		member, own := d.measured(t.Fields[i], &s.Fields[i])
		if d.isPacked {
			member.Offset = roundUpTo(end, own)
		}
		end, alignment = member.Offset+member.Size, max(alignment, own)
		v.Members = append(v.Members, member)
	}
	v.Size = s.Size
	if d.isPacked {
		v.Size = roundUpTo(end, alignment)
	}
	return alignment
}

func (t ComponentType) is16Bit() bool {
	return t == Int16 || t == Uint16 || t == Float16 || t == SNormFloat16 || t == UNormFloat16
}

func (p *Program) componentBytes(t ComponentType) int {
	switch {
	case t == Int64 || t == Uint64 || t == Float64 || t == SNormFloat64 || t == UNormFloat64:
		return 8
	case t.is16Bit() && p.Options&Native16Bit != 0:
		return 2
	}
	return 4
}

// ScalarName returns what HLSL calls a type of component in this program.
func (p *Program) ScalarName(t ComponentType) string {
	name := [...]string{
		NoComponent: "void", Bool: "bool",
		Int16: "int16_t", Uint16: "uint16_t", Int32: "int", Uint32: "uint", Int64: "int64_t", Uint64: "uint64_t",
		Float16: "float16_t", Float32: "float", Float64: "double",
		SNormFloat16: "snorm float16_t", SNormFloat32: "snorm float", SNormFloat64: "snorm double",
		UNormFloat16: "unorm float16_t", UNormFloat32: "unorm float", UNormFloat64: "unorm double",
	}[t]
	if !t.is16Bit() || p.Options&Native16Bit != 0 {
		return name
	}
	at := strings.IndexByte(name, ' ') + 1
	return name[:at] + "min16" + strings.TrimSuffix(name[at:], "16_t")
}

// TypeName returns "cbuffer", "tbuffer" or the object of HLSL that r is, such as "RWTexture2D".
func (r *Resource) TypeName() string {
	name := [...]string{
		NoShape: "unknown", Texture1D: "Texture1D", Texture2D: "Texture2D", Texture2DMS: "Texture2DMS",
		Texture3D: "Texture3D", TextureCube: "TextureCube", Texture1DArray: "Texture1DArray",
		Texture2DArray: "Texture2DArray", Texture2DMSArray: "Texture2DMSArray", TextureCubeArray: "TextureCubeArray",
		TypedBuffer: "Buffer", RawBuffer: "ByteAddressBuffer", StructuredBuffer: "StructuredBuffer",
		ConstantBuffer: "cbuffer", TextureBuffer: "tbuffer", SamplerState: "SamplerState",
		AccelerationStructure: "RaytracingAccelerationStructure",
		FeedbackTexture2D:     "FeedbackTexture2D", FeedbackTexture2DArray: "FeedbackTexture2DArray",
	}[r.Shape]
	// Only the name of its struct tells a buffer that is appended to from any other with a counter.
	hasClass := func(prefix string) bool {
		return r.Record() != nil && strings.Contains(r.Record().Name, "class."+prefix+name+"<")
	}
	switch {
	case r.IsComparison:
		return "SamplerComparisonState"
	case r.Class != UAV || r.Shape.IsFeedback():
		return name
	case r.IsOrdered:
		return "RasterizerOrdered" + name
	case hasClass("Append"):
		return "Append" + name
	case hasClass("Consume"):
		return "Consume" + name
	}
	return "RW" + name
}

// Register returns r's first register, such as "t3", or "" if it is unbound.
func (r *Resource) Register() string {
	if r.First == Unbound {
		return ""
	}
	return "tubs"[r.Class:r.Class+1] + strconv.Itoa(r.First)
}

// Profile returns the name of p's profile, such as "ps_6_0".
func (p *Program) Profile() string { return p.Kind.Prefix() + "_6_" + strconv.Itoa(p.Model) }

// StageName returns the kind as the [shader] attribute spells it.
func (k Kind) StageName() string {
	return [...]string{
		Pixel: "pixel", Vertex: "vertex", Geometry: "geometry", Hull: "hull", Domain: "domain", Compute: "compute",
		Library: "library", RayGeneration: "raygeneration", Intersection: "intersection", AnyHit: "anyhit",
		ClosestHit: "closesthit", Miss: "miss", Callable: "callable", Mesh: "mesh", Amplification: "amplification",
		Node: "node",
	}[k]
}
