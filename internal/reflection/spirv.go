package reflection

import (
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

func reflectSPIRV(code []byte) (*Program, error) {
	module, err := spirv.Decode(code)
	if err != nil {
		return nil, err
	}
	described, err := module.Reflect()
	if err != nil {
		return nil, err
	}
	r := &Program{Format: "spirv"}
	for _, from := range described.Entries {
		e := EntryPoint{Name: from.Name, Stage: stageOf(from.Model).String()}
		e.Inputs = spirvVaryings(from.Inputs)
		e.Outputs = spirvVaryings(from.Outputs)
		if from.GroupSize[0] > 0 {
			e.ThreadGroup = from.GroupSize[:]
		}
		r.Entries = append(r.Entries, e)
	}
	for _, c := range described.Constants {
		v := spirvVariable(c.Name, c.Type)
		v.ID, v.Default = new(c.Number), []Number{spirvNumber(c.Type, c.Default)}
		r.Constants = append(r.Constants, v)
	}
	for _, from := range described.Resources {
		r.Resources = append(r.Resources, spirvResource(from))
	}
	return r, nil
}

func stageOf(model spirv.Model) target.Stage {
	switch {
	case model <= spirv.ModelGLCompute:
		return [...]target.Stage{
			target.Vertex, target.Hull, target.Domain, target.Geometry, target.Pixel, target.Compute,
		}[model]
	case spirv.ModelRayGenerationKHR <= model && model <= spirv.ModelCallableKHR:
		return target.RayGeneration + target.Stage(model-spirv.ModelRayGenerationKHR)
	case model == spirv.ModelTaskEXT:
		return target.Amplification
	case model == spirv.ModelMeshEXT:
		return target.Mesh
	}
	return target.NoStage
}

func spirvVaryings(list []spirv.Varying) (varyings []Varying) {
	for _, from := range list {
		shape := spirvVariable("", from.Type)
		v := Varying{Type: shape.Type, Elements: shape.Elements, BuiltIn: from.BuiltIn}
		// Like DXC, hlslc names these variables "in.var.SEMANTIC" and "out.var.SEMANTIC".
		if _, semantic, found := strings.Cut(from.Name, ".var."); found {
			name, index := types.SplitSemantic(semantic)
			v.Semantic = name + strconv.Itoa(index)
		}
		if from.Location >= 0 {
			v.Location = new(from.Location)
		}
		varyings = append(varyings, v)
	}
	return varyings
}

func spirvResource(from spirv.Resource) Resource {
	r := Resource{Name: from.Name, Type: string(from.Kind), Count: from.Count}
	r.Members = spirvVariable("", from.Type).Members
	if r.Count == 0 {
		r.Count = -1
	}
	if from.Kind != spirv.PushConstants && from.Kind != spirv.ShaderRecord {
		r.Set, r.Binding = new(from.Set), new(from.Binding)
	}
	image := from.Type
	if image.Op == spirv.OpTypeSampledImage {
		image = image.Elem
	}
	if image.Op == spirv.OpTypeImage {
		r.Element = scalarSpelling(image.Elem)
	}
	return r
}

func spirvVariable(name string, t *spirv.Type) Variable {
	v := Variable{Name: name}
	for elements := 1; t.Op == spirv.OpTypeArray || t.Op == spirv.OpTypeRuntimeArray; t = t.Elem {
		elements *= t.Len
		v.Elements, v.Stride = elements, t.Stride
		if elements == 0 {
			v.Elements = -1
		}
	}
	switch {
	case t.Op == spirv.OpTypeStruct:
		v.Type = "struct"
	case t.Op == spirv.OpTypeVector:
		v.Type = spelling(scalarSpelling(t.Elem), 0, t.Len)
	case t.Op == spirv.OpTypeMatrix && t.Elem.Op == spirv.OpTypeVector:
		// A row of HLSL is a column of SPIR-V.
		v.Type = spelling(scalarSpelling(t.Elem.Elem), t.Len, t.Elem.Len)
	default:
		v.Type = scalarSpelling(t)
	}
	for _, m := range t.Members {
		member := spirvVariable(m.Name, m.Type)
		member.Offset, member.RowMajor = new(m.Offset), m.MatrixStride > 0 && !m.RowMajor
		v.Members = append(v.Members, member)
	}
	return v
}

func scalarSpelling(t *spirv.Type) string {
	name := "uint"
	switch {
	case t.Op == spirv.OpTypeBool:
		return "bool"
	case t.Op == spirv.OpTypeFloat && t.Bits == 64:
		return "double"
	case t.Op == spirv.OpTypeFloat:
		name = "float"
	case t.Op != spirv.OpTypeInt:
		return "object"
	case t.Signed:
		name = "int"
	}
	if t.Bits != 32 {
		name += strconv.Itoa(t.Bits) + "_t"
	}
	return name
}

func spirvNumber(t *spirv.Type, bits uint64) Number {
	switch isFloat := t.Op == spirv.OpTypeFloat; {
	case isFloat && t.Bits == 64:
		return Number(math.Float64frombits(bits))
	case isFloat && t.Bits == 16:
		return Number(types.HalfToFloat(uint16(bits)))
	case isFloat:
		return floatNumber(uint32(bits))
	case t.Signed && t.Bits == 64:
		return Number(int64(bits))
	case t.Signed:
		return Number(int32(bits))
	}
	return Number(bits)
}
