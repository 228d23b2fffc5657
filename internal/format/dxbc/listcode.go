package dxbc

import (
	"math"
	"strings"

	"github.com/hlslc/hlslc/internal/format/linetable"
)

// maxIndent keeps damaged code that only opens blocks from making a quadratic listing.
const maxIndent = 64

func (l *lister) program(p *Program) {
	l.printf("%s\n", p.Version)
	depth, number := 0, 0
	source := linetable.Annotator{Table: l.shader.Lines}
	for i := range p.Code {
		in := &p.Code[i]
		if in.Op.IsDeclaration() {
			l.statement(in)
			l.WriteByte('\n')
			continue
		}
		if in.Op == Else || in.Op == EndIf || in.Op == EndLoop || in.Op == EndSwitch {
			depth = max(depth-1, 0)
		}
		l.WriteString(source.Before(i))
		if l.Numbered && in.Op.info().role == executes {
			l.printf("%4d: ", number)
			number++
		}
		l.WriteString(strings.Repeat("  ", min(depth, maxIndent)))
		l.instruction(in)
		l.WriteByte('\n')
		if in.Op == Else || in.Op == If || in.Op == Loop || in.Op == Switch {
			depth++
		}
	}
}

func (l *lister) instruction(in *Instruction) {
	l.mnemonic(in)
	if in.Op != Sync {
		l.WriteByte(' ')
	}
	for i := range in.Operands {
		o := &in.Operands[i]
		if i > 0 {
			l.WriteString(", ")
		}
		l.operand(o, in.numbers(i))
		l.precision(in, i)
		if o.NonUniform {
			l.WriteString(" { nonuniform }")
		}
	}
	if in.Op == InterfaceCall {
		l.printf("[%d]", in.datum(0))
	}
}

// numbers says how to show a literal operand. Samples take floats, apart from a gather's offset.
func (in *Instruction) numbers(operand int) numberKind {
	switch in.Op {
	case Gather4Po, Gather4PoC, Gather4PoStatus, Gather4PoCStatus:
		if operand != in.Op.Destinations()+1 {
			return floats
		}
	}
	return in.Op.info().numbers
}

// precision shows an operand's precision, and the conversion where the result has another.
func (l *lister) precision(in *Instruction, operand int) {
	o := &in.Operands[operand]
	own, result := o.Precision, in.Operands[0].Precision
	computes := in.Op.keepsPrecision()
	converts := computes && operand >= in.Op.Destinations() && in.Op.Destinations() > 0 && o.Form != NoComponents &&
		o.File != Resource && o.File != UAV && own != result
	if converts {
		l.printf(" {%s as %s}", own.listed(), result.listed())
	} else if own != FullPrecision {
		l.printf(" {%s}", own.listed())
	}
}

func (l *lister) mnemonic(in *Instruction) {
	l.WriteString(in.Op.String())
	if in.Offset != [3]int8{} {
		l.WriteString("_aoffimmi")
	}
	if in.Dimension != 0 {
		l.WriteString("_indexable")
	}
	if in.Op != Sync && in.Op != ResInfo && in.Op != SampleInfo {
		l.flag(in, Saturate, "_sat")
	}
	if in.Dimension == 0 {
		l.suffix(in)
	}
	if mask := in.Controls.Precise(); mask == 15 {
		l.WriteString(" [precise]")
	} else if mask != 0 {
		l.printf(" [precise(%s)]", maskLetters(mask))
	}
	if in.Offset != [3]int8{} {
		l.printf("(%d,%d,%d)", in.Offset[0], in.Offset[1], in.Offset[2])
	}
	if in.Dimension == StructuredBuffer {
		l.printf("(%s, stride=%d)", in.Dimension.listed(), in.Stride)
	} else if in.Dimension != 0 {
		l.printf("(%s)", in.Dimension.listed())
	}
	if in.Returns != 0 {
		l.returns(in.Returns)
	}
	if in.Dimension != 0 {
		l.suffix(in)
	}
}

func (l *lister) suffix(in *Instruction) {
	switch in.Op {
	case If, BreakIf, ContinueIf, RetIf, CallIf, Discard:
		if in.Controls&NonZero != 0 {
			l.WriteString("_nz")
		} else {
			l.WriteString("_z")
		}
	case Sync:
		l.flag(in, SyncUAVGlobal, "_uglobal")
		l.flag(in, SyncUAVGroup, "_ugroup")
		l.flag(in, SyncShared, "_g")
		l.flag(in, SyncThreads, "_t")
	case ResInfo:
		l.flag(in, ResInfoReciprocal, "_rcpFloat")
		l.flag(in, ResInfoUint, "_uint")
	case SampleInfo:
		l.flag(in, SampleInfoUint, "_uint")
	}
}

func (l *lister) flag(in *Instruction, flag Controls, text string) {
	if in.Controls&flag != 0 {
		l.WriteString(text)
	}
}

func (l *lister) returns(t ReturnTypes) {
	l.printf("(%s,%s,%s,%s)", t.At(0).listed(), t.At(1).listed(), t.At(2).listed(), t.At(3).listed())
}

func (d Dimension) listed() string {
	return nameOf(d, "", "buffer", "texture1d", "texture2d", "texture2dms", "texture3d", "texturecube",
		"texture1darray", "texture2darray", "texture2dmsarray", "texturecubearray", "raw_buffer", "structured_buffer")
}

var fileNames = [fileCount]string{
	"r", "v", "o", "x", "l", "d", "s", "t", "cb", "icb", "l", "vPrim", "oDepth", "null", "rasterizer", "oMask",
	"m", "fb", "ft", "fp", "fi", "fo", "vOutputControlPointID", "vForkInstanceID", "vJoinInstanceID", "vicp", "vocp",
	"vpc", "vDomain", "this", "u", "g", "vThreadID", "vThreadGroupID", "vThreadIDInGroup", "vCoverage",
	"vThreadIDInGroupFlattened", "vGSInstanceID", "oDepthGE", "oDepthLE", "vCycleCounter", "oStencilRef",
	"vInnerCoverage",
}

func maskLetters(mask uint8) string { return strings.ReplaceAll(spacedMask(mask), " ", "") }

func (l *lister) operand(o *Operand, numbers numberKind) {
	if o.Modifier&Neg != 0 {
		l.WriteByte('-')
	}
	if o.Modifier&Abs != 0 {
		l.WriteByte('|')
	}
	if o.IsLiteral() {
		l.literal(o, numbers)
	} else {
		l.register(o)
		l.components(o)
	}
	if o.Modifier&Abs != 0 {
		l.WriteByte('|')
	}
}

func (l *lister) fileName(f File) string {
	if l.shader.Program.HasSpaces() && (f == Sampler || f == Resource || f == UAV || f == ConstantBuffer) {
		return strings.ToUpper(fileNames[f])
	}
	return fileNames[f]
}

func (l *lister) register(o *Operand) {
	l.WriteString(l.fileName(o.File))
	perVertex := o.Rank == 2 && (o.File == Input || o.File == InputControlPoint || o.File == OutputControlPoint)
	for i, index := range o.Index[:o.Rank] {
		switch {
		case index.Relative != nil:
			l.WriteByte('[')
			l.operand(index.Relative, integers)
			l.printf(" + %d]", int32(index.Offset))
		case i > 0 || perVertex || o.File == ImmediateConstantBuffer || o.File == ThisPointer:
			l.printf("[%d]", index.Offset)
		default:
			l.printf("%d", index.Offset)
		}
	}
}

func (l *lister) components(o *Operand) {
	switch o.Form {
	case Masked:
		if o.Select&15 != 0 {
			l.WriteString("." + maskLetters(o.Select))
		}
	case Swizzled:
		l.WriteByte('.')
		for i := range 4 {
			l.WriteByte("xyzw"[o.Component(i)])
		}
	case Selected:
		l.printf(".%c", "xyzw"[o.Component(0)])
	}
}

func (l *lister) literal(o *Operand, numbers numberKind) {
	l.printf("%s(", fileNames[o.File])
	separator := ", "
	if numbers == typeless && o.File == Immediate32 {
		separator = ","
	}
	for i, n := 0, o.literalWords(); i < n; i++ {
		if i > 0 {
			l.WriteString(separator)
		}
		if o.File == Immediate32 {
			l.number(o.Value[i], numbers)
			continue
		}
		i++
		if l.HexLiterals {
			l.printf("0x%08x, 0x%08x", o.Value[i-1], o.Value[i])
		} else {
			l.printf("%fl", math.Float64frombits(uint64(o.Value[i])<<32|uint64(o.Value[i-1])))
		}
	}
	l.WriteByte(')')
}

// number shows a word. One without a type is taken for a float unless it would be an odd one.
func (l *lister) number(word uint32, kind numberKind) {
	const largestDecimal = 10000
	exponent := word >> 23 & 0xff
	switch small := int32(word) >= -largestDecimal && int32(word) <= largestDecimal; {
	case l.HexLiterals:
		l.printf("0x%08x", word)
	case kind == floats && exponent == 0xff && word<<9 == 0:
		l.printf("%s1.#INF00", "-"[:word>>31])
	case exponent != 0xff && (kind == floats || kind == typeless && (exponent != 0 || word == 1<<31)):
		l.printf("%f", math.Float32frombits(word))
	case small:
		l.printf("%d", int32(word))
	default:
		l.printf("0x%08x", word)
	}
}
