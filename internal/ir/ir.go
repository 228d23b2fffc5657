package ir

import (
	"iter"
	"slices"
)

// Type is the type of a value. Integers have no sign: operations do.
type Type uint8

// The types. A Pointer is a place in a Var; where an object lies there, it is that object's handle.
const (
	Void Type = iota
	Bool
	I16
	I32
	I64
	F16
	F32
	F64
	Pointer
)

// IsFloat reports whether t is a floating-point type.
func (t Type) IsFloat() bool { return F16 <= t && t <= F64 }

// IsInt reports whether t is an integer type.
func (t Type) IsInt() bool { return I16 <= t && t <= I64 }

// Bits is the width of a number.
func (t Type) Bits() int {
	return int([...]uint8{Bool: 1, I16: 16, I32: 32, I64: 64, F16: 16, F32: 32, F64: 64, Pointer: 0}[t])
}

// Flags qualifies a value.
type Flags uint8

// The flags.
const (
	Precise    Flags = 1 << iota // must not be fused or reassociated
	Partial                      // computed from half or min-precision operands, so it may be inexact
	NonUniform                   // an OpIndex or OpHeap by NonUniformResourceIndex
	Coherent                     // an OpHeap that a globallycoherent variable holds
)

// A VectorID stands for one vector operation of the source.
type VectorID int32

// A Value is an instruction and its result.
type Value struct {
	Op    Op
	Type  Type // of a tuple, the type of its components
	Flags Flags
	stale bool  // a read that an effect has since passed
	ID    int32 // unique in the module, and below Module.ValueCount
	Origin
	// Vector is shared by the components of one operation of the source, which also have rising IDs.
	// It is a hint for packing them again, and says nothing of what they compute.
	Vector VectorID
	block  int32  // the Builder's number for the block that holds the value
	Aux    uint64 // an immediate, described with each Op
	Args   []*Value
	Place  *Place // set in every Pointer
	Flow   *Flow  // set in OpIf, OpLoop, OpSwitch and their phis
}

func (v *Value) standsInNoBlock() bool { return v.Op == OpConst || v.Op == OpUndef || v.Op == OpVar }

// Exit is the way in which a block ends.
type Exit uint8

// The exits.
const (
	Next        Exit = iota // to the End of the enclosing OpIf, or out of the function
	Break                   // to the End of the innermost OpLoop or OpSwitch
	Continue                // to the Head of the innermost OpLoop
	Unreachable             // the block's last value is a construct whose End nothing reaches
)

// A Block is a sequence of values and an exit.
type Block struct {
	Values []*Value
	Exit   Exit
	Target *Join    // nil at the end of a function and where Unreachable
	Args   []*Value // one for each of Target.Phis
	owner  *Flow    // nil in the body of a function

	Assignments []Assignment // for debuggers, in order
}

// A Join is a place where paths meet.
type Join struct {
	Phis      []*Value
	From      []*Block // the blocks that exit to it
	construct *Value
}

// Construct returns the OpIf, OpLoop or OpSwitch that j belongs to.
func (j *Join) Construct() *Value { return j.construct }

// Add makes the end of block a path to j.
func (j *Join) Add(block *Block, exit Exit, args []*Value) {
	block.Exit = exit
	block.Target = j
	block.Args = args
	j.From = append(j.From, block)
}

// Hint is what the source asked of a construct.
type Hint uint8

// The hints: none, [branch] or [loop], and [flatten].
const (
	NoHint Hint = iota
	KeepFlow
	RemoveFlow
)

// A Flow is the inside of a construct.
//
//   - OpIf has the Blocks then and else. Where only one exits by Next, it is empty.
//   - OpLoop has one block, which never exits by Next. The loop's Args are the first values of Head.Phis.
//     A for or while loop starts with "if (!condition) break".
//   - OpSwitch has a block for each of Cases, of which the last is the default. None exits by Next.
type Flow struct {
	Value     *Value // the construct itself
	Blocks    []*Block
	Head, End Join
	Cases     [][]int64 // the default's list holds the labels that share its block, if any
	Hint      Hint
	// Trips bounds the times that a loop's body runs past its opening test, or is 0 where no bound is known.
	Trips int
	// TestsCounter keeps the opening test of a loop as code, even where the hardware could count.
	TestsCounter bool
}

// Walk calls visit for every value of b and its nested blocks, in order. It leaves out phis.
func (b *Block) Walk(visit func(*Value)) {
	for _, v := range b.Values {
		visit(v)
		if v.Flow != nil {
			for _, inner := range v.Flow.Blocks {
				inner.Walk(visit)
			}
		}
	}
}

// Any reports whether match holds for a value of b or its nested blocks.
func (b *Block) Any(match func(*Value) bool) bool {
	for _, v := range b.Values {
		if match(v) {
			return true
		}
		if v.Flow != nil {
			for _, inner := range v.Flow.Blocks {
				if inner.Any(match) {
					return true
				}
			}
		}
	}
	return false
}

// Uses counts, by ID, the times that each value is an argument of a value or an exit.
func (m *Module) Uses() []int32 {
	uses := ByID[int32](m)
	var count func(*Block)
	count = func(b *Block) {
		for _, v := range b.Values {
			for _, arg := range v.Args {
				uses[arg.ID]++
			}
			if v.Flow != nil {
				for _, inner := range v.Flow.Blocks {
					count(inner)
				}
			}
		}
		for _, arg := range b.Args {
			uses[arg.ID]++
		}
		if m.keepsVariables() {
			for _, a := range b.Assignments {
				uses[a.Value.ID]++
			}
		}
	}
	for f := range m.Functions() {
		count(f.Body)
	}
	return uses
}

// Sources yields the arguments of a value, or what a phi may receive.
func (v *Value) Sources() iter.Seq[*Value] {
	return func(yield func(*Value) bool) {
		if v.Op != OpPhi {
			slices.Values(v.Args)(yield)
			return
		}
		join, column := v.join()
		if join == &v.Flow.Head && !yield(v.Flow.Value.Args[column]) {
			return
		}
		for _, from := range join.From {
			if !yield(from.Args[column]) {
				return
			}
		}
	}
}

// ReplaceSources changes each of the values that Sources yields.
func (v *Value) ReplaceSources(replace func(*Value) *Value) {
	if v.Op != OpPhi {
		for i, arg := range v.Args {
			v.Args[i] = replace(arg)
		}
		return
	}
	join, column := v.join()
	if join == &v.Flow.Head {
		v.Flow.Value.Args[column] = replace(v.Flow.Value.Args[column])
	}
	for _, from := range join.From {
		from.Args[column] = replace(from.Args[column])
	}
}

// join returns where a phi stands.
func (v *Value) join() (join *Join, column int) {
	if column := slices.Index(v.Flow.End.Phis, v); column >= 0 {
		return &v.Flow.End, column
	}
	return &v.Flow.Head, slices.Index(v.Flow.Head.Phis, v)
}
