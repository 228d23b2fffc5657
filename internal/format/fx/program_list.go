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

// literalsText returns the numbers that an operand names, if it names literals.
func (p *Program) literalsText(o Operand, width uint32) (string, bool) {
	end := uint64(o.Offset) + uint64(width)
	if o.Bank != Literals || len(o.Indexes) > 0 || end > uint64(max(len(p.Literals), len(p.Words))) {
		return "", false
	}
	var numbers []string
	for i := uint64(o.Offset); i < end; i++ {
		if p.Words != nil {
			numbers = append(numbers, fmt.Sprintf("0x%08x", p.Words[i]))
		} else {
			numbers = append(numbers, strconv.FormatFloat(p.Literals[i], 'g', -1, 32))
		}
	}
	return "(" + strings.Join(numbers, ", ") + ")", true
}

func (p *Program) operandText(o Operand, width uint32) string {
	if text, ok := p.literalsText(o, width); ok {
		return text
	}
	text := fmt.Sprint(o.Bank.prefix(), o.Offset/4)
	if last := len(o.Indexes) - 1; last >= 0 {
		text += "[" + p.operandText(Operand{o.Indexes[last], o.Indexes[:last]}, 1) + "]"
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
