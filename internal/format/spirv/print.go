package spirv

import (
	"fmt"
	"strconv"
	"strings"
)

// ListFunctions returns the code as it stands, for dumps and tests. Results are numbered as they appear,
// and types and constants are spelled out where they are used:
//
//	%3 = FMul v2float %2 (1 0.5)
func (b *Builder) ListFunctions() string {
	p := printer{Builder: b, names: map[*Node]string{}}
	for _, n := range b.annotations {
		if n.Op == OpName {
			p.names[n.Args[0]] = "@" + b.texts[n.Args[1].Word]
		} else if n.Op == OpDecorate && Decoration(n.Args[1].Word) == IsBuiltIn {
			p.names[n.Args[0]] = "@" + BuiltIn(n.Args[2].Word).String()
		}
	}
	var out strings.Builder
	for _, f := range b.Functions {
		for i, block := range f.Blocks {
			if i > 0 {
				out.WriteString(p.operand(block.Label) + ":\n")
			}
			for _, n := range block.Code {
				if n.Op != OpWatch {
					out.WriteString("\t" + p.instruction(n) + "\n")
				}
			}
		}
	}
	return out.String()
}

type printer struct {
	*Builder
	names map[*Node]string
	count int
}

func (p *printer) instruction(n *Node) string {
	var words []string
	if n.Type != nil {
		words = append(words, p.operand(n), "=")
	}
	switch f, known := formOf(n.Op); {
	case n.Op == OpGLSL:
		words = append(words, extendedNames.name(n.Word))
	case known:
		words = append(words, f.name)
	default:
		words = append(words, fmt.Sprint("op", uint16(n.Op)))
	}
	if n.Type != nil && n.Type.Scalar().IsScalar() {
		words = append(words, typeName(n.Type))
	}
	for _, arg := range n.Args {
		words = append(words, p.operand(arg))
	}
	return strings.Join(words, " ")
}

func numberTypeOf(t *Node) numberType {
	return numberType{bits: uint32(t.Width()), float: t.Op == OpTypeFloat, signed: t.IsSigned()}
}

func typeName(t *Node) string {
	switch t.Op {
	case OpTypeBool:
		return "bool"
	case OpTypeVector:
		return fmt.Sprint("v", t.Parts(), typeName(t.Part(0)))
	case OpTypeMatrix:
		return fmt.Sprint("mat", t.Parts(), typeName(t.Part(0)))
	}
	return numberTypeOf(t).String()
}

func (p *printer) operand(n *Node) string {
	switch {
	case p.names[n] != "":
	case n.Op == OpLiteral:
		return strconv.FormatUint(uint64(n.Word), 10)
	case n.Is(OpConstant):
		return numberTypeOf(n.Type).format(n.Bits())
	case n.Op == OpConstantTrue || n.Op == OpConstantFalse:
		return strconv.FormatBool(n.Op == OpConstantTrue)
	case n.Op == OpConstantComposite:
		var parts []string
		for _, part := range n.Args {
			parts = append(parts, p.operand(part))
		}
		return "(" + strings.Join(parts, " ") + ")"
	default:
		p.count++
		p.names[n] = "%" + strconv.Itoa(p.count)
	}
	return p.names[n]
}
