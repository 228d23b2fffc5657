package pack

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
)

// A Program is packed code.
type Program struct {
	Code     []Instruction
	Temps    int
	Literals [][4]uint32 // the registers of the Literal file, where the machine pools literals
}

// A Kind is the part that an instruction plays in the flow of control.
type Kind uint8

// The kinds. If, BreakIf, ContinueIf, Loop and Switch have the Op and the operands that the back
// end gave for the construct, and the kinds that end one have its Op.
const (
	Plain Kind = iota
	If
	Else
	EndIf
	Loop
	EndLoop
	Break
	BreakIf
	Continue // never the last of a loop's body
	ContinueIf
	Switch
	Case // Op.Tag is the index in the Cases of the switch
	EndSwitch
)

// An Instruction is a four-wide instruction, or a mark in the flow of control.
type Instruction struct {
	Kind     Kind
	Inverted bool // an If, BreakIf or ContinueIf acts when its condition is false
	Saturate bool
	Flags    ir.Flags // Precise if any lane is, Partial if all are
	Pos      source.Pos
	Op       Op

	Dest Location
	Mask uint8 // the lanes written, with x as bit 0; zero if there is no result
	// Components gives the component of a Swizzled result that each lane receives.
	Components [4]uint8
	Sources    []Source
}

// A Location is a register of the packed code.
type Location struct {
	File     File
	Number   int32
	Relative [2]Index
}

// An Index is the lane of a temporary, or of the Address register, that is added to a register's number.
type Index struct {
	Present bool
	Lane    uint8
	Number  int32 // of the temporary
}

// A Source is an operand of the packed code.
type Source struct {
	Location
	Swizzle     [4]uint8
	Read        uint8 // the lanes of the swizzled operand that matter
	Negate, Abs bool  // Negate is an integer's where the Op has IntModifiers
	// Bits holds the lanes of an immediate, which has no swizzle or modifier. Those not Read are zero,
	// unless all that are read are equal: then all four are.
	Bits [4]uint32
}
