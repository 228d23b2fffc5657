package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
)

// A selector describes one function to package pack. A Bool is all ones or all zeros.
type selector struct {
	*compiler
	*pack.Builder
	function *ir.Function
	uses     []int32 // by Value.ID

	places  interner[place]
	details interner[detail]
	arrays  []*ir.Var // in the order of their x registers

	notes   []note     // by Value.ID
	words   []pack.Ref // the components of all tuples
	epoch   int32      // that of the value being selected
	loads   []fetched
	pending pendingStore
}

// A note is what the selector knows of one value.
type note struct {
	firstWord int32 // where a tuple's components start in words
	epoch     int32 // values share one if no effect or edge of a block lies between them
	continued bool  // a store that may be joined with the next effect
}

func (c *compiler) newSelector(f *ir.Function, uses []int32) *selector {
	s := &selector{compiler: c, function: f, uses: uses, notes: ir.ByID[note](c.module)}
	s.details.values = []detail{{}}
	s.survey(f.Body, 0)
	return s
}

// Bits implements pack.Selector.
func (s *selector) Bits(constant *ir.Value) uint64 {
	if constant.Type == ir.Bool {
		return uint64(uint32(-constant.Aux))
	}
	return constant.Aux
}

// Select implements pack.Selector.
func (s *selector) Select(b *pack.Builder, v *ir.Value) {
	s.Builder, s.epoch = b, s.notes[v.ID].epoch
	switch {
	case v.Type == ir.Pointer: // followed where it is used
	case v.Op.IsArithmetic() && involvesDoubles(v):
		s.double(v)
	case v.Op.IsArithmetic():
		s.Define(v, s.arithmetic(v))
	case v.Op.IsAccess():
		s.access(v)
	default:
		s.other(v)
	}
}

func (s *selector) other(v *ir.Value) {
	switch v.Op {
	case ir.OpLoad:
		s.load(v)
	case ir.OpStore:
		s.store(v)
	case ir.OpExtract:
		s.extract(v)
	case ir.OpIf:
		op, operand := s.test(format.If, v.Args[0])
		s.If(v, op, operand)
	case ir.OpLoop:
		s.Loop(v, shaped(format.Loop, pack.NoResult, 0))
	case ir.OpClassOf: // only its switch uses it
	case ir.OpSwitch:
		s.switchOn(v)
	case ir.OpDDX, ir.OpDDY:
		s.Define(v, s.derivative(v))
	case ir.OpDiscard:
		s.require(v, s.profile.Stage == target.Pixel, "discarding a pixel")
		s.Emit(s.test(format.Discard, v.Args[0]))
	case ir.OpBarrier:
		s.barrier(v)
	case ir.OpEmit:
		s.streamCommand(v, format.Emit, format.EmitStream)
	case ir.OpCut:
		s.streamCommand(v, format.Cut, format.CutStream)
	case ir.OpIntrinsic:
		s.intrinsic(v)
	default:
		s.require(v, false, "this operation")
	}
}

func (s *selector) switchOn(v *ir.Value) {
	if v.Args[0].Op == ir.OpClassOf {
		s.interfaceCall(v)
		return
	}
	s.Switch(v, s.detailed(format.Switch, pack.NoResult, 0, detail{scalars: 1, flow: v.Flow}), s.vector(v.Args))
}

// require reports what the profile cannot do. Selection goes on, and its result is dropped.
func (s *selector) require(v *ir.Value, possible bool, what string) {
	if !possible {
		s.log.Errorf(v.Pos, diag.CannotMap, "%s is not possible in %v", what, s.profile)
	}
}

func (s *selector) detailed(code format.Opcode, shape pack.Shape, traits pack.Traits, d detail) pack.Op {
	op := shaped(code, shape, traits)
	if d != (detail{}) {
		op.Tag = s.details.number(d)
	}
	return op
}

// apply gives one lane of a plain instruction.
func (s *selector) apply(code format.Opcode, args ...pack.Ref) pack.Ref {
	return s.Lanewise(lanewise(code), args...)
}

func (s *selector) vector(values []*ir.Value) (o pack.Operand) {
	for i, v := range values {
		o.Lanes[i] = s.Ref(v)
	}
	return o
}

func (s *selector) integer(n int) pack.Ref { return s.Literal(uint32(n)) }

// condition returns a word that is not zero where v holds, or where it fails if inverted.
// Tests take any word, so a comparison with zero needs no instruction.
func (s *selector) condition(v *ir.Value) (word pack.Ref, inverted bool) {
	switch {
	case v.Op == ir.OpNot:
		word, inverted = s.condition(v.Args[0])
		return word, !inverted
	case (v.Op == ir.OpINe || v.Op == ir.OpIEq) && v.Args[0].Type == ir.I32 && v.Args[1].Is(0):
		return s.Ref(v.Args[0]), v.Op == ir.OpIEq
	case v.Op == ir.OpExtract:
		return s.tuple(v.Args[0])[v.Aux], false
	}
	return s.Ref(v), false
}

// test returns an instruction that acts where a Bool holds, and its operand.
func (s *selector) test(code format.Opcode, v *ir.Value) (pack.Op, pack.Operand) {
	word, inverted := s.condition(v)
	d := detail{scalars: 1, controls: format.NonZero}
	if inverted {
		d.controls = 0
	}
	traits := pack.Traits(0)
	if code == format.Discard {
		traits = pack.Effect
	}
	return s.detailed(code, pack.NoResult, traits, d), pack.Vector(word)
}

// setTuple records the components of v. A double is two, and a Bool any word.
func (s *selector) setTuple(v *ir.Value, words ...pack.Ref) {
	s.notes[v.ID].firstWord = int32(len(s.words))
	s.words = append(s.words, words...)
}

func (s *selector) tuple(v *ir.Value) []pack.Ref { return s.words[s.notes[v.ID].firstWord:] }

func (s *selector) extract(v *ir.Value) {
	switch words := s.tuple(v.Args[0]); {
	case v.Aux == ir.StatusComponent:
		s.Define(v, s.status(v.Args[0]))
	case v.Type == ir.F64:
		s.DefineDouble(v, words[2*v.Aux], words[2*v.Aux+1])
	case v.Type == ir.Bool:
		s.Define(v, s.apply(format.INe, words[v.Aux], s.Literal(0)))
	default:
		s.Define(v, words[v.Aux])
	}
}

// appendWords appends the one or two words of a value.
func (s *selector) appendWords(words []pack.Ref, v *ir.Value) []pack.Ref {
	if v.Type == ir.F64 {
		low, high := s.Double(v)
		return append(words, low, high)
	}
	return append(words, s.Ref(v))
}

func (s *selector) derivative(v *ir.Value) pack.Ref {
	s.require(v, s.profile.Stage == target.Pixel, "a derivative")
	codes := [2]format.Opcode{format.DerivXCoarse, format.DerivYCoarse}
	if s.profile.Major < 5 {
		s.require(v, ir.Derivative(v.Aux) == ir.AnyDerivative, "a fine or coarse derivative")
		codes = [2]format.Opcode{format.DerivX, format.DerivY}
	} else if ir.Derivative(v.Aux) == ir.Fine {
		codes = [2]format.Opcode{format.DerivXFine, format.DerivYFine}
	}
	return s.apply(codes[bit(v.Op == ir.OpDDY)], s.Ref(v.Args[0]))
}

func (s *selector) streamCommand(v *ir.Value, only, numbered format.Opcode) {
	if s.profile.Major < 5 {
		s.Emit(shaped(only, pack.NoResult, pack.Effect))
		return
	}
	stream := detail{resource: s.fixed(placeAt(format.Stream, int(v.Aux))), use: named}
	s.Emit(s.detailed(numbered, pack.NoResult, pack.Effect, stream))
}

func (s *selector) intrinsic(v *ir.Value) {
	switch id := s.module.Calls[v.Aux].ID; id {
	case builtin.CheckAccessFullyMapped:
		s.setTuple(v, s.Ref(v.Args[0])) // see status
	case builtin.Abort:
		s.log.Warnf(v.Pos, diag.NotSupported, "%v is left out, since only a debug layer could run it", id)
	default:
		s.log.Errorf(v.Pos, diag.NotSupported, "%v is not supported in %v", id, s.profile)
		s.setTuple(v, s.undefined(2*s.module.Calls[v.Aux].Result.Leaves())...)
	}
}

// undefined stands in for the result of what was reported as an error.
func (s *selector) undefined(words int) []pack.Ref {
	refs := make([]pack.Ref, words)
	for i := range refs {
		refs[i] = s.Literal(0)
	}
	return refs
}
