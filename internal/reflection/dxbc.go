package reflection

import (
	"encoding/binary"
	"math"
	"math/bits"
	"strconv"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/target"
)

func reflectDXBC(code []byte) (*Program, error) {
	shader, err := dxbc.Decode(code)
	if err != nil {
		return nil, err
	}
	r := &Program{Format: "dxbc"}
	if shader.Program != nil {
		r.Profile, r.Entries = shader.Program.Version.String(), []EntryPoint{dxbcEntry(shader)}
	}
	if shader.Reflection != nil {
		r.Resources = dxbcResources(shader.Reflection)
	}
	return r, nil
}

func dxbcEntry(shader *dxbc.Shader) EntryPoint {
	profile, _ := target.ParseProfile(shader.Program.Version.String()[:3] + "5_0") // a damaged stage gives "no stage"
	e := EntryPoint{
		Stage:   profile.Stage.String(),
		Inputs:  dxbcVaryings(shader.Inputs, "v"),
		Outputs: dxbcVaryings(shader.Outputs, "o"),
	}
	e.PatchConstants = dxbcVaryings(shader.PatchConstants, "o")
	if profile.Stage == target.Domain {
		e.PatchConstants = dxbcVaryings(shader.PatchConstants, "vpc")
	}
	for _, in := range shader.Program.Code {
		if in.Op == dxbc.DclThreadGroup && len(in.Data) == 3 {
			e.ThreadGroup = []int{int(in.Data[0]), int(in.Data[1]), int(in.Data[2])}
		}
	}
	return e
}

func dxbcVaryings(elements []dxbc.Element, file string) (list []Varying) {
	for _, e := range elements {
		scalar := "float"
		switch e.Type {
		case dxbc.Uint32:
			scalar = "uint"
		case dxbc.Int32:
			scalar = "int"
		}
		v := Varying{
			Semantic: e.Semantic + strconv.Itoa(int(e.Index)),
			Type:     vectorSpelling(scalar, bits.OnesCount8(e.Mask)),
			Stream:   int(e.Stream),
		}
		if e.Register != dxbc.NoRegister {
			v.Register = masked(file+strconv.Itoa(int(e.Register)), e.Mask)
		}
		list = append(list, v)
	}
	return list
}

func dxbcResources(reflection *dxbc.Reflection) (list []Resource) {
	layouts := map[string]*dxbc.BufferLayout{}
	for i := range reflection.Buffers {
		layouts[reflection.Buffers[i].Name] = &reflection.Buffers[i]
	}
	for _, b := range reflection.Bindings {
		r := Resource{Name: b.Name, Type: dxbcObject(b), Count: int(b.Count), Space: int(b.Space)}
		r.Register = registerClass(b.Kind.File()) + strconv.Itoa(int(b.Slot))
		if b.Count == 0 {
			r.Count = -1
		}
		if b.Kind == dxbc.BindTexture || b.Kind == dxbc.BindTypedUAV {
			r.Element = vectorSpelling(returnSpelling(b.Returns), b.Flags.Components())
		} else if layout := layouts[b.Name]; layout != nil && b.Kind != dxbc.BindSampler {
			r.Size, r.Members = int(layout.Size), dxbcMembers(layout)
			delete(layouts, b.Name)
		}
		list = append(list, r)
	}
	for i := range reflection.Buffers {
		if layout := &reflection.Buffers[i]; layout.Kind == dxbc.InterfaceLayout {
			list = append(list, dxbcInterfaces(layout)...)
		}
	}
	return list
}

// dxbcInterfaces lists the interfaces that need a class instance. The offset of each is its first slot.
func dxbcInterfaces(layout *dxbc.BufferLayout) (list []Resource) {
	for _, v := range layout.Variables {
		if v.Flags&dxbc.VariableUsed != 0 {
			list = append(list, Resource{
				Name:     v.Name,
				Type:     "interface",
				Element:  v.Type.Name,
				Count:    int(v.Size),
				Register: "fp" + strconv.Itoa(int(v.Offset)),
			})
		}
	}
	return list
}

func registerClass(file dxbc.File) string {
	switch file {
	case dxbc.ConstantBuffer:
		return "b"
	case dxbc.Sampler:
		return "s"
	case dxbc.Resource:
		return "t"
	}
	return "u"
}

func dxbcObject(b dxbc.Binding) string {
	kinds := [...]string{
		"cbuffer", "tbuffer", "", "SamplerState", "RW", "StructuredBuffer", "RWStructuredBuffer", "ByteAddressBuffer",
		"RWByteAddressBuffer", "AppendStructuredBuffer", "ConsumeStructuredBuffer", "RWStructuredBuffer",
		"RaytracingAccelerationStructure",
	}
	views := [...]string{
		"Texture", "Buffer", "Texture1D", "Texture1DArray", "Texture2D", "Texture2DArray", "Texture2DMS",
		"Texture2DMSArray", "Texture3D", "TextureCube", "TextureCubeArray",
	}
	switch {
	case b.Kind > dxbc.BindAccelerationStructure:
		return "unknown"
	case b.Kind == dxbc.BindSampler && b.Flags&dxbc.BindingComparison != 0:
		return "SamplerComparisonState"
	case (b.Kind == dxbc.BindTexture || b.Kind == dxbc.BindTypedUAV) && b.View <= dxbc.ViewCubeArray:
		return kinds[b.Kind] + views[b.View]
	}
	return kinds[b.Kind]
}

func returnSpelling(t dxbc.ReturnType) string {
	switch t {
	case dxbc.ReturnUNorm:
		return "unorm float"
	case dxbc.ReturnSNorm:
		return "snorm float"
	case dxbc.ReturnInt:
		return "int"
	case dxbc.ReturnUint:
		return "uint"
	}
	return "float"
}

func dxbcMembers(layout *dxbc.BufferLayout) (list []Variable) {
	for _, from := range layout.Variables {
		v := dxbcVariable(from.Name, from.Type, from.Offset)
		if layout.Kind == dxbc.ElementLayout && len(v.Members) > 0 {
			return v.Members
		}
		v.Size, v.Used = int(from.Size), new(from.Flags&dxbc.VariableUsed != 0)
		if from.Default != nil {
			d := defaultReader{data: from.Default}
			d.read(from.Type, 0)
			v.Default = d.numbers
		}
		list = append(list, v)
	}
	return list
}

func dxbcVariable(name string, t *dxbc.Type, offset uint32) Variable {
	v := Variable{Name: name, Type: t.Base.String(), Elements: int(t.Elements), Offset: new(int(offset))}
	v.RowMajor = t.Class == dxbc.RowMajorClass
	switch t.Class {
	case dxbc.VectorClass:
		v.Type = spelling(v.Type, 0, int(t.Columns))
	case dxbc.RowMajorClass, dxbc.ColumnMajorClass:
		v.Type = spelling(v.Type, int(t.Rows), int(t.Columns))
	case dxbc.StructClass:
		v.Type = "struct"
	}
	for _, m := range t.Members {
		v.Members = append(v.Members, dxbcVariable(m.Name, m.Type, m.Offset))
	}
	return v
}

// A defaultReader takes the numbers from a value that is laid out as in a constant buffer.
type defaultReader struct {
	data    []byte
	numbers []Number
	steps   int // bounds the work on a damaged type
}

// read returns the offset of the end of the value.
func (d *defaultReader) read(t *dxbc.Type, start int) (end int) {
	end = start
	for range max(t.Elements, 1) {
		d.steps++
		if d.steps > 16*len(d.data) {
			break
		}
		for _, m := range t.Members {
			end = max(end, d.read(m.Type, start+int(m.Offset)))
		}
		if t.Class < dxbc.ObjectClass && t.Rows <= 4 && t.Columns <= 4 {
			end = d.numeric(t, start)
		}
		start = wholeRegisters(end)
	}
	return end
}

func wholeRegisters(size int) int { return (size + 15) &^ 15 }

func (d *defaultReader) numeric(t *dxbc.Type, start int) (end int) {
	size := 4
	if t.Base == dxbc.DoubleType {
		size = 8
	}
	rowStep, columnStep := wholeRegisters(size*int(t.Columns)), size
	if t.Class == dxbc.ColumnMajorClass {
		rowStep, columnStep = size, wholeRegisters(size*int(t.Rows))
	}
	for row := range int(t.Rows) {
		for column := range int(t.Columns) {
			at := start + row*rowStep + column*columnStep
			end = at + size
			if at >= 0 && end <= len(d.data) {
				d.numbers = append(d.numbers, dxbcNumber(t.Base, d.data[at:]))
			}
		}
	}
	return end
}

func dxbcNumber(base dxbc.BaseType, data []byte) Number {
	switch word := binary.LittleEndian.Uint32(data); base {
	case dxbc.DoubleType:
		return Number(math.Float64frombits(binary.LittleEndian.Uint64(data)))
	case dxbc.FloatType, dxbc.Min10FloatType, dxbc.Min16FloatType:
		return floatNumber(word)
	case dxbc.BoolType:
		return Number(min(word, 1))
	case dxbc.UintType, dxbc.Min16UintType:
		return Number(word)
	default:
		return Number(int32(word))
	}
}
