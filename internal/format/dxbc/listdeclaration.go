package dxbc

import (
	"math"
	"slices"
	"strings"
)

// statement writes a declaration.
func (l *lister) statement(in *Instruction) {
	if in.Op == CustomData {
		l.customData(in)
		return
	}
	if in.Op == DclFunctionBody || in.Op == DclFunctionTable || in.Op == DclInterface {
		l.linkageDeclaration(in)
		return
	}
	l.WriteString(in.Op.String())
	switch in.Op {
	case DclResource, DclResourceRaw, DclResourceStructured, DclUAVTyped, DclUAVRaw, DclUAVStructured,
		DclSampler, DclConstantBuffer:
		l.resourceDeclaration(in)
		return
	}
	l.WriteByte(' ')
	enum := in.Controls.Enum()
	switch in.Op {
	case DclGlobalFlags:
		l.globalFlags(in.Controls)
	case DclInput, DclOutput, DclStream, DclInputSGV, DclInputSIV, DclOutputSGV, DclOutputSIV,
		DclInputPS, DclInputPSSGV, DclInputPSSIV:
		l.portDeclaration(in)
	case DclIndexRange:
		l.operand(&in.Operands[0], integers)
		l.printf(" %d", in.datum(0))
	case DclIndexableTemp:
		l.printf("x%d[%d], %d", in.datum(0), in.datum(1), in.datum(2))
	case DclInputPrimitive:
		if Primitive(enum) >= Patch1 {
			l.printf("patch%d ", Primitive(enum)-Patch1+1)
		} else {
			l.printf("%s ", nameOf(enum, "", "point", "line", "triangle", "", "", "lineadj", "triangleadj"))
		}
	case DclOutputTopology:
		l.printf("%s ", nameOf(enum, "", "pointlist", "linelist", "linestrip", "trianglelist", "trianglestrip"))
	case DclInputControlPoints, DclOutputControlPoints:
		l.printf("%d", enum)
	case DclDomain:
		l.printf("domain_%s", nameOf(enum, "", "isoline", "tri", "quad"))
	case DclPartitioning:
		l.printf("partitioning_%s", nameOf(enum, "", "integer", "pow2", "fractional_odd", "fractional_even"))
	case DclTessellatorOutput:
		l.printf("output_%s", nameOf(enum, "", "point", "line", "triangle_cw", "triangle_ccw"))
	case DclMaxTessFactor:
		l.printf("l(%f)", math.Float32frombits(in.datum(0)))
	default:
		separator := ""
		for i := range in.Operands {
			l.operand(&in.Operands[i], integers)
			separator = ", "
		}
		for _, word := range in.Data {
			l.printf("%s%d", separator, word)
			separator = ", "
		}
	}
}

func (l *lister) globalFlags(c Controls) {
	var set []string
	for i, name := range [...]string{
		"refactoringAllowed", "enableDoublePrecisionFloatOps", "forceEarlyDepthStencil",
		"enableRawAndStructuredBuffers", "skipOptimization", "enableMinimumPrecision",
		"enable11_1DoubleExtensions", "enable11_1ShaderExtensions", "allResourcesBound",
	} {
		if c&(RefactoringAllowed<<i) != 0 {
			set = append(set, name)
		}
	}
	l.WriteString(strings.Join(set, " | "))
}

func (l *lister) portDeclaration(in *Instruction) {
	if mode := in.Controls.Enum(); mode != 0 {
		l.printf("%s ", nameOf(mode, "", "constant", "linear", "linear centroid", "linear noperspective",
			"linear noperspective centroid", "linear sample", "linear noperspective sample"))
	}
	l.operand(&in.Operands[0], integers)
	l.precision(in, 0)
	if len(in.Data) > 0 {
		l.printf(", %s", nameOf(in.Data[0], "undefined", "position", "clip_distance", "cull_distance",
			"rendertarget_array_index", "viewport_array_index", "vertex_id", "primitive_id", "instance_id",
			"is_front_face", "sampleIndex", "finalQuadUeq0EdgeTessFactor", "finalQuadVeq0EdgeTessFactor",
			"finalQuadUeq1EdgeTessFactor", "finalQuadVeq1EdgeTessFactor", "finalQuadUInsideTessFactor",
			"finalQuadVInsideTessFactor", "finalTriUeq0EdgeTessFactor", "finalTriVeq0EdgeTessFactor",
			"finalTriWeq0EdgeTessFactor", "finalTriInsideTessFactor", "finalLineDetailTessFactor",
			"finalLineDensityTessFactor"))
	}
}

func (l *lister) resourceDeclaration(in *Instruction) {
	o, typed := &in.Operands[0], in.Op == DclResource || in.Op == DclUAVTyped
	if d := in.Controls.Dimension(); typed {
		l.printf("_%s", d.listed())
		if d == Texture2DMS || d == Texture2DMSArray {
			l.printf("(%d)", in.Controls.SampleCount())
		}
	}
	if o.File == UAV {
		l.flag(in, GloballyCoherent, "_glc")
		l.flag(in, RasterizerOrdered, "_rov")
		l.flag(in, HasCounter, "_opc")
	}
	l.WriteByte(' ')
	if typed {
		l.returns(ReturnTypes(in.datum(0)))
		l.WriteByte(' ')
	}
	spaces, size := l.shader.Program.HasSpaces(), o.Index[1].Offset
	if in.Op == DclConstantBuffer {
		l.printf("CB%d", o.Index[0].Offset)
	} else {
		l.printf("%s%d", l.fileName(o.File), o.Index[0].Offset)
	}
	if spaces {
		size = in.datum(0)
		if o.Index[2].Offset == math.MaxUint32 {
			l.printf("[%d:*]", o.Index[1].Offset)
		} else {
			l.printf("[%d:%d]", o.Index[1].Offset, o.Index[2].Offset)
		}
	}
	switch in.Op {
	case DclConstantBuffer:
		l.printf("[%d], %s", size, nameOf(in.Controls.Enum(), "immediateIndexed", "dynamicIndexed"))
	case DclSampler:
		l.printf(", mode_%s", nameOf(in.Controls.Enum(), "default", "comparison", "mono"))
	case DclResourceStructured, DclUAVStructured:
		l.printf(", %d", in.datum(0))
	}
	if spaces {
		l.printf(", space=%d", in.datum(len(in.Data)-1))
	}
}

func (l *lister) customData(in *Instruction) {
	if in.Controls != ImmediateConstants {
		l.printf("// %d words of custom data", len(in.Data))
		return
	}
	lead := "dcl_immediateConstantBuffer { "
	separator := ""
	l.WriteString(lead)
	for row := range slices.Chunk(in.Data, 4) {
		l.printf("%s{ ", separator)
		for i, word := range row {
			if i > 0 {
				l.WriteString(", ")
			}
			l.number(word, typeless)
		}
		l.WriteByte('}')
		separator = ",\n" + strings.Repeat(" ", len(lead))
	}
	l.WriteString(" }")
}
