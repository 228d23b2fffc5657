// Package pack turns scalar SSA into four-wide instructions with registers.
package pack

import "github.com/hlslc/hlslc/internal/ir"

// A Selector chooses the target's instructions for the values of the IR.
type Selector interface {
	// Select describes v to b. It is called in program order for every value that stands in a block.
	// For a construct it must call If, Loop, CountedLoop or Switch, which select the blocks inside.
	// It need not look ahead: what nothing reads is dropped, and what is described twice is computed once.
	Select(b *Builder, v *ir.Value)
	// Bits returns a constant as the target holds it. Only an F64 has more than 32 bits.
	Bits(constant *ir.Value) uint64
}

// Pack selects and packs one function of m.
func Pack(machine *Machine, m *ir.Module, body *ir.Block, selector Selector) *Program {
	return &Program{}
}

// A Builder receives the scalar code. What it makes takes the Pos and Flags of the value being selected.
type Builder struct{}

// A Tuple is the components of a result. A Replicated result is the first.
type Tuple [4]Ref

// Define says that r holds v.
func (b *Builder) Define(v *ir.Value, r Ref) {}

// DefineDouble says that two scalars hold the F64 v.
func (b *Builder) DefineDouble(v *ir.Value, low, high Ref) {}

// Ref returns what holds v, which is a constant, undefined, a phi or has been defined.
func (b *Builder) Ref(v *ir.Value) Ref { return 0 }

// Double is Ref for an F64.
func (b *Builder) Double(v *ir.Value) (low, high Ref) { return }

// Literal returns a constant.
func (b *Builder) Literal(bits uint32) Ref { return 0 }

// Float returns a float constant.
func (b *Builder) Float(x float32) Ref { return 0 }

// Read returns the lanes of a register. Only reading Memory costs an instruction.
func (b *Builder) Read(r Register) Tuple { return Tuple{} }

// Write stores the lanes that are not zero in a register of Output or Memory.
func (b *Builder) Write(r Register, lanes [4]Ref) {}

// Neg returns -x. Like Abs and IntNeg it is a modifier, and becomes an instruction only for an Op that takes none.
func (b *Builder) Neg(x Ref) Ref { return 0 }

// Abs returns |x|.
func (b *Builder) Abs(x Ref) Ref { return 0 }

// IntNeg returns the integer -x.
func (b *Builder) IntNeg(x Ref) Ref { return 0 }

// Saturate returns x clamped to [0, 1], by the instruction that computes x if it can.
func (b *Builder) Saturate(x Ref) Ref { return 0 }

// Copy returns x in a temporary, as it is at this place in the program.
func (b *Builder) Copy(x Ref) Ref { return 0 }

// Lanewise returns one lane of an instruction. The machine's sums and products are fused later.
func (b *Builder) Lanewise(op Op, args ...Ref) Ref { return 0 }

// Scalar returns the result of a Replicated instruction whose operands are scalars.
func (b *Builder) Scalar(op Op, args ...Ref) Ref { return 0 }

// Dot returns a dot product, which becomes whichever is cheaper: a Dot, or products and sums.
func (b *Builder) Dot(x, y []Ref) Ref { return 0 }

// Emit adds an instruction that is not Lanewise. One with NoResult is an Effect.
func (b *Builder) Emit(op Op, operands ...Operand) Tuple { return Tuple{} }

// If adds the OpIf v, whose condition op tests on the operands.
func (b *Builder) If(v *ir.Value, op Op, operands ...Operand) {}

// Switch adds the OpSwitch v.
func (b *Builder) Switch(v *ir.Value, op Op, operands ...Operand) {}

// Loop adds the OpLoop v, which ends only by its breaks.
func (b *Builder) Loop(v *ir.Value, op Op) {}

// CountedLoop adds an OpLoop whose opening test the hardware performs by counting. The test is
// an OpIf of the loop's body that follows no effect, and is not selected. One of its blocks
// is empty and the other only breaks, passing phis of the head or values from outside the loop.
func (b *Builder) CountedLoop(v, test *ir.Value, op Op) {}
