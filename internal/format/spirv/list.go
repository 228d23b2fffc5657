package spirv

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// resultWidth is the column at which operations start.
const resultWidth = 15

type lister struct {
	out     strings.Builder
	names   map[ID]string
	taken   map[string]bool
	numbers map[ID]numberType  // of numeric types, and of the values that have them
	sets    map[ID]enumeration // the names of the instructions of each imported set
	lines   lineTable
}

type numberType struct {
	bits          uint32
	float, signed bool
}

// List returns the module in the assembly language of the Khronos tools, with readable names for
// types, constants and named IDs. An operation outside this package's table is given as raw words.
func (m *Module) List() string {
	l := lister{names: map[ID]string{}, taken: map[string]bool{}, numbers: map[ID]numberType{}}
	l.sets = map[ID]enumeration{}
	l.lines = newLineTable(m)
	for _, in := range m.Instructions {
		l.learn(in)
	}
	fmt.Fprintf(&l.out, "; SPIR-V\n; Version: %d.%d\n; Generator: 0x%08x\n; Bound: %d\n",
		m.Version>>16&0xff, m.Version>>8&0xff, m.Generator, m.Bound)
	for _, in := range m.Instructions {
		if comment := l.lines.commentFor(in); comment != "" {
			l.out.WriteString("; " + withoutControls(comment) + "\n")
		}
		l.instruction(in)
	}
	return l.out.String()
}

// learn notes what later lines need to know about an instruction's result.
func (l *lister) learn(in Instruction) {
	id := in.word(0)
	if f, _ := formOf(in.Op); strings.HasPrefix(f.operands, "tr") && l.numbers[id].bits != 0 {
		l.numbers[in.word(1)] = l.numbers[id]
	}
	switch in.Op {
	case OpName:
		name, _ := in.text(1)
		l.name(id, name)
	case OpExtInstImport:
		switch name, _ := in.text(1); name {
		case GLSLSet:
			l.sets[id] = extendedNames
			l.name(id, "glsl")
		case DebugSet:
			l.sets[id] = debugNames
			l.name(id, "debug")
		}
	case OpTypeVoid:
		l.name(id, "void")
	case OpTypeBool:
		l.name(id, "bool")
	case OpTypeInt, OpTypeFloat:
		t := numberType{bits: in.word(1), float: in.Op == OpTypeFloat, signed: in.word(2) != 0}
		l.numbers[id] = t
		l.name(id, t.String())
	case OpTypeVector:
		l.name(id, fmt.Sprintf("v%d%s", in.word(2), l.id(in.word(1))))
	case OpTypeMatrix:
		l.name(id, fmt.Sprintf("mat%d%s", in.word(2), l.id(in.word(1))))
	case OpTypeArray, OpTypeRuntimeArray:
		l.name(id, "array_"+l.id(in.word(1)))
	case OpTypePointer:
		l.name(id, "ptr_"+classNames.name(in.word(1))+"_"+l.id(in.word(2)))
	case OpConstant:
		value := l.numbers[id].format(uint64(in.word(2)) | uint64(in.word(3))<<32)
		l.name(in.word(1), l.id(id)+"_"+strings.ReplaceAll(value, "-", "n"))
	case OpConstantTrue:
		l.name(in.word(1), "true")
	case OpConstantFalse:
		l.name(in.word(1), "false")
	}
}

// name gives id a unique name made from text, unless it has one.
func (l *lister) name(id ID, text string) {
	if l.names[id] != "" || text == "" {
		return
	}
	const longest = 64
	text = strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			return r
		}
		return '_'
	}, text[:min(len(text), longest)])
	if text[0] <= '9' {
		text = "_" + text
	}
	for l.taken[text] {
		text += "_" + l.id(id)
	}
	l.names[id], l.taken[text] = text, true
}

func (l *lister) id(id ID) string {
	if name := l.names[id]; name != "" {
		return name
	}
	return strconv.FormatUint(uint64(id), 10)
}

func (l *lister) instruction(in Instruction) {
	f, known := formOf(in.Op)
	result := ""
	if at := strings.IndexByte(f.operands, 'r'); at >= 0 {
		result = "%" + l.id(in.word(at)) + " = "
	}
	fmt.Fprintf(&l.out, "%*s", resultWidth, result)
	if known {
		l.out.WriteString("Op" + f.name)
	} else {
		fmt.Fprintf(&l.out, "!0x%08x", (len(in.Operands)+1)<<16|int(in.Op))
	}
	for rest, kinds := in.Operands, f.operands; len(rest) > 0; {
		kind := byte('!')
		if kinds != "" {
			kind = kinds[0]
		}
		if len(kinds) > 1 || kind == 'r' {
			kinds = kinds[1:]
		}
		var text string
		text, rest = l.operand(in, kind, rest)
		if text != "" {
			l.out.WriteString(" " + text)
		}
	}
	l.out.WriteByte('\n')
}

// operand spells the operand that words start with, and returns the words after it.
func (l *lister) operand(in Instruction, kind byte, words []uint32) (string, []uint32) {
	word, rest := words[0], words[1:]
	switch kind {
	case 'r':
		return "", rest
	case 't', 'i':
		return "%" + l.id(word), rest
	case 's':
		text, rest := cutString(words)
		return quote(text), rest
	case 'v':
		return l.numbers[in.word(0)].cut(words)
	case 'w':
		label, rest := l.numbers[in.word(0)].cut(words)
		if len(rest) == 0 {
			return label, nil
		}
		return label + " %" + l.id(rest[0]), rest[1:]
	case 'd':
		return l.decoration(in, Decoration(word), rest), nil
	case 'm':
		// The alignment comes first, and scopes follow.
		maskAt := 3
		if in.Op == OpStore {
			maskAt = 2
		}
		if len(in.Operands)-len(words) == maskAt+1 && MemoryOperands(in.word(maskAt))&MemoryAligned != 0 {
			return strconv.FormatUint(uint64(word), 10), rest
		}
		return "%" + l.id(word), rest
	case 'o':
		if f, known := formOf(Op(word)); known {
			return f.name, rest
		}
	case 'x':
		if names := l.sets[in.word(2)]; names != "" {
			return names.name(word), rest
		}
		fallthrough
	case 'n':
		return strconv.FormatUint(uint64(word), 10), rest
	}
	names, isFlags := enumerationOf(kind)
	if isFlags {
		return names.flags(word), rest
	}
	return names.name(word), rest
}

func (l *lister) decoration(in Instruction, d Decoration, operands []uint32) string {
	spelled := decorationNames.name(uint32(d))
	hasText := in.Op == OpDecorateString || in.Op == OpMemberDecorateString
	for i := 0; len(operands) > 0; i++ {
		word, rest := operands[0], operands[1:]
		text := strconv.FormatUint(uint64(word), 10)
		switch {
		case hasText, d == LinkageAttributes && i == 0:
			text, rest = cutString(operands)
			text = quote(text)
		case d == LinkageAttributes:
			text = enumeration("Export Import").name(word)
		case in.Op == OpDecorateId:
			text = "%" + l.id(word)
		case d == IsBuiltIn:
			text = BuiltIn(word).String()
		}
		spelled += " " + text
		operands = rest
	}
	return spelled
}

// withoutControls keeps the control characters of a damaged text from reaching a terminal.
func withoutControls(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' {
			return ' '
		}
		return r
	}, text)
}

func quote(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(withoutControls(text)) + `"`
}

func (t numberType) String() string {
	name := "uint"
	if t.float {
		name = "float"
	} else if t.signed {
		name = "int"
	}
	if t.bits != 32 {
		name += strconv.Itoa(int(t.bits))
	}
	return name
}

// cut spells the number that words start with, and returns the words after it.
func (t numberType) cut(words []uint32) (string, []uint32) {
	if t.bits == 64 && len(words) > 1 {
		return t.format(uint64(words[0]) | uint64(words[1])<<32), words[2:]
	}
	return t.format(uint64(words[0])), words[1:]
}

func (t numberType) format(bits uint64) string {
	switch {
	case t.float && t.bits == 16:
		return formatFloat(bits, 5, 10)
	case t.float && t.bits == 64:
		return formatFloat(bits, 11, 52)
	case t.float:
		return formatFloat(bits, 8, 23)
	case t.signed && t.bits == 64:
		return strconv.FormatInt(int64(bits), 10)
	case t.signed:
		return strconv.Itoa(int(int32(bits)))
	}
	return strconv.FormatUint(bits, 10)
}

// formatFloat gives decimal digits, but for infinity and NaN the hexadecimal form that the assembler reads.
func formatFloat(bits uint64, exponentBits, fractionBits int) string {
	bias, sign := 1<<(exponentBits-1)-1, ""
	exponent := int(bits>>fractionBits) & (1<<exponentBits - 1)
	fraction := bits & (1<<fractionBits - 1)
	if bits>>(exponentBits+fractionBits)&1 != 0 {
		sign = "-"
	}
	if exponent == 2*bias+1 {
		digits := strings.TrimRight(fmt.Sprintf(".%013x", fraction<<(52-fractionBits)), ".0")
		return fmt.Sprintf("%s0x1%sp+%d", sign, digits, bias+1)
	}
	if exponent > 0 {
		fraction |= 1 << fractionBits
	}
	x := math.Ldexp(float64(fraction), max(exponent, 1)-bias-fractionBits)
	if fractionBits == 23 {
		return sign + strconv.FormatFloat(x, 'g', -1, 32)
	}
	return sign + strconv.FormatFloat(x, 'g', -1, 64)
}
