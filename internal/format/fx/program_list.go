package fx

import (
	"fmt"
	"strconv"
	"strings"
)

// List returns the program as text, after its inputs in comments.
func (p *Program) List() string {
	var b strings.Builder
	b.WriteString(p.Inputs.List())
	b.WriteString("    preshader\n")
	for _, in := range p.Code {
		width := in.Width
		if in.Op == Dot {
			width = 1
		}
		fmt.Fprintf(&b, "    %v %s", in.Op, p.operandText(in.Dst, width))
		for i, src := range in.Src {
			width = in.Width
			if i == 0 && in.FirstIsScalar {
				width = 1
			}
			b.WriteString(", " + p.operandText(src, width))
		}
		b.WriteByte('\n')
	}
	return b.String()
}

func (p *Program) operandText(o Operand, width uint32) string {
	indexed := o.Index.Bank != NoBank
	if end := uint64(o.Offset) + uint64(width); o.Bank == Literals && !indexed && end <= uint64(len(p.Literals)) {
		var numbers []string
		for _, x := range p.Literals[o.Offset:end] {
			numbers = append(numbers, strconv.FormatFloat(x, 'g', -1, 32))
		}
		return "(" + strings.Join(numbers, ", ") + ")"
	}
	text := fmt.Sprint(o.Bank.prefix(), o.Offset/4)
	if indexed {
		text += "[" + p.operandText(Operand{Location: o.Index}, 1) + "]"
	}
	if first := o.Offset % 4; first != 0 || width != 4 {
		text += "." + "xyzwxyz"[first:first+width]
	}
	return text
}

func (b Bank) prefix() string {
	switch b {
	case Literals:
		return "l"
	case Inputs:
		return "c"
	case Outputs:
		return "oC"
	case BoolOutputs:
		return "oB"
	case IntOutputs:
		return "oI"
	case Temporaries:
		return "r"
	}
	return "unknown"
}

func (op Opcode) String() string {
	groups := [...]string{
		1: "mov neg - rcp frc exp log rsq sin cos asin acos atan",
		2: "min max lt ge add mul atan2 - div",
		3: "cmp movc",
		5: "dot",
		7: "",
	}
	if names := strings.Fields(groups[op>>8&7]); int(op&0xff) < len(names) && names[op&0xff] != "-" {
		return names[op&0xff]
	}
	return fmt.Sprintf("op%03x", uint16(op))
}
