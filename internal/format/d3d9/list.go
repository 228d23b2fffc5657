package d3d9

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/linetable"
)

// ListOptions chooses the form of a listing.
type ListOptions struct {
	HexLiterals bool // write the values of def as their bits
	Numbered    bool // start each executable instruction with its number
}

// List returns the shader as text that the assembler reads back, with the constant table in comments.
func (s *Shader) List(options ListOptions) string {
	var b strings.Builder
	if s.Table != nil {
		b.WriteString(s.Table.List())
	}
	fmt.Fprintf(&b, "    %v\n", s.Profile.encoded())
	depth, number := 0, 0
	source := linetable.Annotator{Table: s.Lines}
	for i := range s.Code {
		in := &s.Code[i]
		if in.Op == OpElse || in.Op.closesBlock() {
			depth = max(depth-1, 0)
		}
		b.WriteString(source.Before(i))
		margin := "    "
		if in.Coissue {
			margin = "  + "
		}
		if options.Numbered && !in.Op.IsDeclaration() {
			margin = fmt.Sprintf("%3d%s", number, margin[1:])
			number++
		}
		fmt.Fprintf(&b, "%s%*s%s\n", margin, 2*min(depth, maxIndent), "", in.text(s.Profile, options))
		if in.Op == OpElse || in.Op.opensBlock() {
			depth++
		}
	}
	slots := s.Slots()
	fmt.Fprintf(&b, "\n// approximately %d instruction slot%s used", slots.Total(), plural(slots.Total()))
	if slots.Texture > 0 {
		fmt.Fprintf(&b, " (%d texture, %d arithmetic)", slots.Texture, slots.Arithmetic)
	}
	b.WriteByte('\n')
	return b.String()
}

// maxIndent keeps the listing of damaged code from growing with the square of its length.
const maxIndent = 64

func plural(n int) string {
	if n == 1 {
		return ""
	}
	return "s"
}

// Spellings of what follows an instruction's name or a register's, by encoded value.
var (
	comparisonNames = [...]string{"", "gt", "eq", "ge", "lt", "ne", "le"}
	samplingNames   = [...]string{"texld", "texldp", "texldb"}
	textureNames    = [...]string{Texture2D: "2d", TextureCube: "cube", TextureVolume: "volume"}
	resultNames     = [...]string{"sat", "pp", "centroid"} // by bit
	shiftNames      = [...]string{1: "x2", 2: "x4", 3: "x8", 13: "d8", 14: "d4", 15: "d2"}

	modifierSpellings = [...]spelling{
		ModNegate: {"-", ""}, ModBias: {"", "_bias"}, ModBiasNegate: {"-", "_bias"},
		ModSign: {"", "_bx2"}, ModSignNegate: {"-", "_bx2"}, ModComplement: {"1-", ""},
		ModX2: {"", "_x2"}, ModX2Negate: {"-", "_x2"}, ModDivideZ: {"", "_dz"}, ModDivideW: {"", "_dw"},
		ModAbs: {"", "_abs"}, ModAbsNegate: {"-", "_abs"}, ModNot: {"!", ""},
	}
)

// spelling is what stands around a register's name.
type spelling struct{ prefix, suffix string }

type specialFloat struct {
	text string
	bits uint32
}

var specialFloats = [...]specialFloat{{"1.#INF", 0x7F800000}, {"1.#IND", 0x7FC00000}, {"1.#QNAN", 0x7FE00000}}

// name returns the instruction's name without its modifiers.
func (in *Instruction) name(p Profile) string {
	switch {
	case in.Op == OpTex && beforePS14.has(p):
		return "tex"
	case in.Op == OpTex:
		return samplingNames[in.Sampling]
	case in.Op == OpTexCoord && p == PS14:
		return "texcrd"
	}
	return in.Op.String()
}

// Text returns the instruction as a line of a listing has it.
func (in *Instruction) Text(p Profile) string { return in.text(p, ListOptions{}) }

func (in *Instruction) text(p Profile, options ListOptions) string {
	text := in.name(p)
	if in.Predicated {
		text = "(" + in.Predicate.String() + ") " + text
	}
	var operands []string
	if in.Op.compares() {
		text += "_" + comparisonNames[in.Compare]
	}
	if in.Op == OpDcl {
		text += in.declarationSuffix(p)
	}
	if in.Op.HasDest() {
		text += in.Dst.modifierSuffix()
		operands = append(operands, in.Dst.String())
	}
	for _, src := range in.Src[:p.SourceCount(in.Op)] {
		operands = append(operands, src.String())
	}
	for _, word := range in.Value[:in.Op.valueCount()] {
		operands = append(operands, literalText(word, in.Op, options))
	}
	if operands == nil {
		return text
	}
	return text + " " + strings.Join(operands, ", ")
}

func (in *Instruction) declarationSuffix(p Profile) string {
	switch d := in.Decl; {
	case in.Dst.Type == RegSampler && d.Texture != TextureUnknown:
		return "_" + nameAt(textureNames[:], int(d.Texture))
	case !p.declaresUsage(in.Dst.Type):
		return ""
	case d.Index == 0:
		return "_" + d.Usage.String()
	default:
		return "_" + d.Usage.String() + strconv.Itoa(int(d.Index))
	}
}

// declaresUsage reports whether a dcl of a register in this bank names a usage.
func (p Profile) declaresUsage(t RegisterType) bool {
	return (t == RegInput || t == RegOutput) && (!p.IsPixel() || p.Major() == 3)
}

func (d Dest) modifierSuffix() string {
	text := ""
	if d.Shift != 0 {
		text = "_" + shiftNames[d.Shift&15]
	}
	for bit, name := range resultNames {
		if d.Modifier>>bit&1 != 0 {
			text += "_" + name
		}
	}
	return text
}

// String leaves out the modifiers, which are written on the instruction's name.
func (d Dest) String() string {
	text := d.Register.String() + d.Relative.suffix()
	if d.Mask != MaskAll {
		text += "." + d.Mask.String()
	}
	return text
}

func (s Source) String() string {
	around := modifierSpellings[s.Modifier]
	text := around.prefix + s.Register.String() + s.Relative.suffix() + around.suffix
	if s.Swizzle != SwizzleXYZW {
		text += "." + s.Swizzle.String()
	}
	return text
}

func (r Relative) suffix() string {
	return [...]string{"", "[a0.x]", "[a0.y]", "[a0.z]", "[a0.w]", "[aL]"}[r]
}

func literalText(word uint32, definition Opcode, options ListOptions) string {
	switch {
	case definition == OpDefB:
		return strconv.FormatBool(word != 0)
	case definition == OpDefI:
		return strconv.Itoa(int(int32(word)))
	case options.HexLiterals:
		return fmt.Sprintf("0x%08x", word)
	}
	return floatText(word, 9) // enough to identify any float
}

// floatText uses the notation of Microsoft's C library.
func floatText(word uint32, digits int) string {
	f, sign := math.Float32frombits(word), ""
	if word>>31 != 0 {
		sign = "-"
	}
	for _, special := range specialFloats {
		if word&^(1<<31) == special.bits {
			return sign + special.text
		}
	}
	if f != f {
		return sign + "1.#QNAN"
	}
	text := strconv.FormatFloat(float64(f), 'g', digits, 64)
	if e := strings.IndexByte(text, 'e'); e >= 0 {
		text = text[:e+2] + "0" + text[e+2:]
	}
	return text
}
