package pack

import (
	"fmt"
	"strings"
)

// List returns the program as text, for --dump. The back end names its opcodes.
func (p *Program) List(opcodeName func(code uint16) string) string {
	var text strings.Builder
	depth := 0
	for i := range p.Code {
		in := &p.Code[i]
		switch in.Kind {
		case Else, EndIf, EndLoop, Case, EndSwitch:
			depth--
		}
		text.WriteString(strings.Repeat("\t", depth) + in.text(opcodeName) + "\n")
		switch in.Kind {
		case If, Else, Loop, Switch, Case:
			depth++
		}
	}
	for i, literal := range p.Literals {
		fmt.Fprintf(&text, "literal%d = %#x\n", i, literal)
	}
	fmt.Fprintf(&text, "temporaries: %d\n", p.Temps)
	return text.String()
}

var kindNames = [...]string{
	If: "if", Else: "else", EndIf: "endif", Loop: "loop", EndLoop: "endloop", Break: "break", BreakIf: "breakif",
	Continue: "continue", ContinueIf: "continueif", Switch: "switch", Case: "case", EndSwitch: "endswitch",
}

var fileNames = [fileCount]string{
	Temp: "r", Literal: "literal", Address: "a", Constant: "constant", Input: "input",
	Coordinate: "coordinate", Output: "output", Memory: "memory",
}

const laneNames = "xyzw"

func (in *Instruction) text(opcodeName func(uint16) string) string {
	name := kindNames[in.Kind]
	switch {
	case in.Kind == Plain:
		name = opcodeName(in.Op.Code)
	case in.Inverted:
		name += "_not"
	}
	if in.Saturate {
		name += "_sat"
	}
	var operands []string
	if in.Mask != 0 {
		operands = append(operands, in.Dest.text()+lanesText(in.Mask, [4]uint8{0, 1, 2, 3}))
	}
	for _, source := range in.Sources {
		operands = append(operands, source.text())
	}
	return strings.TrimSpace(name + " " + strings.Join(operands, ", "))
}

func (l Location) text() string {
	text := fmt.Sprint(fileNames[l.File], l.Number)
	for _, index := range l.Relative {
		if index.Present {
			text += fmt.Sprintf("[index%d.%c]", index.Number, laneNames[index.Lane])
		}
	}
	return text
}

func (s Source) text() string {
	text := s.Location.text() + lanesText(s.Read, s.Swizzle)
	if s.File == Literal && s.Bits != [4]uint32{} {
		text = fmt.Sprintf("%#x", s.Bits)
	}
	if s.Abs {
		text = "|" + text + "|"
	}
	if s.Negate {
		text = "-" + text
	}
	return text
}

// lanesText spells what a swizzle puts in the lanes of a mask.
func lanesText(mask uint8, swizzle [4]uint8) string {
	text := []byte{'.'}
	for lane, from := range swizzle {
		if mask>>lane&1 != 0 {
			text = append(text, laneNames[from])
		}
	}
	return string(text)
}
