package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

const (
	floatResult = pack.FloatModifiers | pack.Saturates
	floatSum    = floatResult | pack.Commutes
	intSum      = pack.IntModifiers | pack.Commutes
)

func shaped(code format.Opcode, shape pack.Shape, traits pack.Traits) pack.Op {
	return pack.Op{Code: uint16(code), Shape: shape, Traits: traits}
}

// lanewise returns an instruction that computes each lane by itself.
func lanewise(code format.Opcode) pack.Op { return shaped(code, pack.Lanewise, traitsOf(code)) }

// traitsOf tells package pack what the specification allows in each instruction.
func traitsOf(code format.Opcode) pack.Traits {
	switch code {
	case format.Add, format.Mul, format.Mad, format.Min, format.Max:
		return floatSum
	case format.Mov, format.MovC, format.Div, format.Exp, format.Log, format.Sqrt, format.Rsq, format.Frc,
		format.SinCos, format.RoundDown, format.RoundUp, format.RoundZero, format.RoundEven,
		format.DerivX, format.DerivY, format.DerivXCoarse, format.DerivYCoarse, format.DerivXFine, format.DerivYFine:
		return floatResult
	case format.Eq, format.Ne:
		return pack.FloatModifiers | pack.Commutes
	case format.Lt, format.Ge, format.FtoI, format.FtoU, format.F32toF16:
		return pack.FloatModifiers
	case format.IAdd, format.IMul, format.IMad, format.IMin, format.IMax:
		return intSum
	case format.ItoF:
		return pack.IntModifiers
	case format.And, format.Or, format.Xor, format.UMin, format.UMax, format.IEq, format.INe:
		return pack.Commutes
	}
	return 0
}

func newMachine(exact bool) *pack.Machine {
	dot := func(code format.Opcode) pack.Op { return shaped(code, pack.Replicated, floatSum) }
	return &pack.Machine{
		Move:            lanewise(format.Mov),
		Add:             lanewise(format.Add),
		Mul:             lanewise(format.Mul),
		Mad:             lanewise(format.Mad),
		IntAdd:          lanewise(format.IAdd),
		IntMul:          lanewise(format.IMul),
		IntMad:          lanewise(format.IMad),
		IntNegate:       lanewise(format.INeg),
		Dot:             [5]pack.Op{2: dot(format.Dp2), 3: dot(format.Dp3), 4: dot(format.Dp4)},
		ZeroesUndefined: true, // the runtime's validator refuses to read a register that nothing writes
		Exact:           exact,
	}
}

// A place is a register that is not a temporary. Its number in package pack is its index in a table.
// The first run-time index is added to the last of Index, and the second to the one before it.
type place struct {
	file       format.File
	dimensions uint8 // how many of index count
	precision  format.Precision
	nonUniform bool
	index      [3]uint32
	shape      types.Type // of a texture or view
	buffer     *bufferUse // of a constant buffer that the code names
	reach      int        // the registers of that buffer which reading this one needs
	indexed    *port      // the input whose rows are indexed at run time
}

func placeAt(file format.File, indexes ...int) place {
	p := place{file: file, dimensions: uint8(len(indexes))}
	for i, index := range indexes {
		p.index[i] = uint32(index)
	}
	return p
}

// A detail is what the emitter needs to know of an instruction beside its opcode and sources.
// An Op's Tag is its index in a table, where 0 is the empty detail.
type detail struct {
	controls format.Controls
	offset   [3]int8
	result   resultKind
	scalars  uint8 // a bit for each source that is one component
	doubles  uint8 // a bit for each source that is a double
	// modifiers holds those of the doubles, which package pack does not know of.
	modifiers [3]format.Modifier
	shiftBy   pack.Ref // keeps apart the shifts of model 4, whose lanes must share their amount

	flow    *ir.Flow         // of a switch
	callee  *linkedInterface // of one that is an interface call
	element int32            // the constant part of its index

	// The resource and the sampler follow the first `before` sources. Those that are indexed
	// at run time have their indexes as the last sources.
	resource, sampler handle
	before            uint8
	use               resourceUse
	mask              uint8 // of a store
	channel           uint8 // of a gather, plus one
}

// A handle is the number of a place, plus one so that zero means none.
type handle struct {
	place   int32
	indexed bool
}

// A resultKind says which of an instruction's two destinations is wanted, if it has two.
type resultKind uint8

const (
	firstResult resultKind = iota
	secondResult
	statusResult // like secondResult, where the first cannot be null
)

// A resourceUse says how a resource stands among the operands.
type resourceUse uint8

const (
	readSwizzled resourceUse = iota // its swizzle picks the components of the result
	readFirst                       // it selects x
	written                         // it has the mask of a store
	named                           // it has no components
)

// An interner gives dense numbers to equal values.
type interner[T comparable] struct {
	values  []T
	numbers map[T]int32
}

func (t *interner[T]) number(value T) int32 {
	n, known := t.numbers[value]
	if !known {
		if t.numbers == nil {
			t.numbers = map[T]int32{}
		}
		n = int32(len(t.values))
		t.values, t.numbers[value] = append(t.values, value), n
	}
	return n
}
