package ps1

import (
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/source"
)

// A pipe is one of the two halves of the hardware, and of each register. A slot runs one instruction in each.
type pipe uint8

const (
	colourPipe pipe = iota
	alphaPipe
)

// registerCount is that of the registers that arithmetic can write: r0 to r5 in ps_1_4, and before it r0, r1
// and t0 to t3.
const registerCount = 6

// A registerSet has a bit for each of them.
type registerSet uint8

const (
	anyRegister  registerSet = 1<<registerCount - 1
	onlyR0       registerSet = 1
	firstTexture             = 2
)

// A value fills half a register. All three lanes of a colour are written, since the validator follows them.
type value struct {
	holds lanes
	pipe  pipe

	// Where it comes from.
	writer   *op
	terminal *terminal
	literal  *literalRegister
	early    *value // of the first phase

	allowed   registerSet
	isLiveOut bool
	readers   int
	register  int // once scheduled
}

// isFixed reports whether the value is in a register that cannot be written.
func (v *value) isFixed() bool {
	return v.isConstant() || v.terminal != nil && v.terminal.kind == colour
}

func (v *value) isConstant() bool {
	return v.literal != nil || v.terminal != nil && v.terminal.kind == uniform
}

// sharesConstant reports whether two constants are in one register.
func (v *value) sharesConstant(w *value) bool {
	return v.literal == w.literal && v.terminal == w.terminal
}

// restrict narrows the registers of a value, and of those that it completes.
func (v *value) restrict(allowed registerSet) {
	for ; v != nil; v = v.writer.base {
		v.allowed &= allowed
		if v.writer == nil {
			return
		}
	}
}

// An operand is a value as an instruction reads it.
type operand struct {
	*value
	swizzle  d3d9.Swizzle
	modifier d3d9.SourceModifier
	wanted   lanes // before the modifier
}

// An op is an instruction of one pipe.
type op struct {
	code     d3d9.Opcode
	operands []operand
	shift    int
	saturate bool
	result   *value
	pos      source.Pos

	// In ps_1_4 an op can write some lanes of a value that other ops began.
	base *value
	mask d3d9.Mask
}

// reads yields the values that must be in registers when the op runs.
func (o *op) reads(yield func(*value) bool) {
	for _, source := range o.operands {
		if !source.isFixed() && !yield(source.value) {
			return
		}
	}
	if o.base != nil {
		yield(o.base)
	}
}

// constantCount counts the different constant registers among operands.
func constantCount(operands []operand) (count int) {
next:
	for i, a := range operands {
		for _, b := range operands[:i] {
			if b.isConstant() && a.sharesConstant(b.value) {
				continue next
			}
		}
		if a.isConstant() {
			count++
		}
	}
	return count
}
