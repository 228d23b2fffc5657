package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// A sum is an index or offset: a constant and, unless it is zero, a value known at run time.
type sum struct {
	constant int
	dynamic  pack.Ref
}

// addScaled adds index * scale to a sum. A constant term of an index into count elements joins
// the sum's constant, so that neighbouring elements share their run-time part.
func (s *selector) addScaled(total sum, index *ir.Value, scale, count int) sum {
	if index.IsConst() || index.Op == ir.OpUndef {
		total.constant += int(index.Int()) * scale
		return total
	}
	if index.Op == ir.OpIAdd && index.Args[1].IsConst() && index.Args[1].Aux < uint64(max(count, 0)) {
		total.constant += int(index.Args[1].Aux) * scale
		index = index.Args[0]
	}
	term := s.Ref(index)
	if scale != 1 {
		term = s.apply(format.IMul, term, s.integer(scale))
	}
	if total.dynamic != 0 {
		term = s.apply(format.IAdd, total.dynamic, term)
	}
	return sum{total.constant, term}
}

// whole returns a sum as one operand, for the instructions that have no offset of their own.
func (s *selector) whole(total sum) pack.Ref {
	switch {
	case total.dynamic == 0:
		return s.integer(total.constant)
	case total.constant == 0:
		return total.dynamic
	}
	return s.apply(format.IAdd, total.dynamic, s.integer(total.constant))
}

// offsetFrom returns how far a pointer lies from base, which it was derived from. The constant
// is in bytes. The dynamic part is in registers if the layout is, and otherwise in bytes too.
func (s *selector) offsetFrom(base, pointer *ir.Value, l *layout.Layouter) sum {
	if pointer == base {
		return sum{}
	}
	outer := pointer.Args[0]
	total := s.offsetFrom(base, outer, l)
	switch pointer.Op {
	case ir.OpMember:
		total.constant += l.FieldOffset(outer.Place.Type, int(pointer.Aux))
	case ir.OpIndex:
		unit := 1
		if l.Rules().InRegisters() {
			unit = registerSize
		}
		stride := l.Stride(pointer.Place.Type) / unit
		step := s.addScaled(sum{dynamic: total.dynamic}, pointer.Args[1], stride, outer.Place.Type.Len())
		total = sum{total.constant + step.constant*unit, step.dynamic}
	}
	return total
}

// rootOf returns the pointer to the whole variable.
func rootOf(pointer *ir.Value) *ir.Value {
	for pointer.Op != ir.OpVar {
		pointer = pointer.Args[0]
	}
	return pointer
}

// childOf returns the step that leads from base towards a pointer below it.
func childOf(base, pointer *ir.Value) *ir.Value {
	for pointer.Args[0] != base {
		pointer = pointer.Args[0]
	}
	return pointer
}

// An object is a resource, a sampler or a block of shared memory, as an instruction names it.
type object struct {
	place place
	index pack.Ref // the run-time part of its register's number, if any
}

// objectOf returns the registers of a resource. The pointer leads to its handle, if it has one.
func (s *selector) objectOf(r *binding.Resource, pointer *ir.Value) object {
	o := object{place: placeAt(resourceFiles[r.Class], r.Register())}
	if s.version.HasSpaces() {
		o = s.elementOfRange(r, pointer)
	}
	o.place.shape = r.Object
	if r.Class == binding.CBV {
		o.place.buffer = &s.bufferUses[r.ID]
	}
	return o
}

// elementOfRange returns a register of model 5.1, which is named by its range and its own number.
func (s *selector) elementOfRange(r *binding.Resource, pointer *ir.Value) object {
	at, nonUniform := sum{constant: r.Register()}, false
	for ; pointer != nil && pointer.Op == ir.OpIndex && s.IsRange(r.Claim); pointer = pointer.Args[0] {
		t := pointer.Place.Type
		stride := binding.ObjectCount(t, binding.ClassOf(t.Innermost().Object))
		at = s.addScaled(at, pointer.Args[1], stride, pointer.Args[0].Place.Type.Len())
		nonUniform = nonUniform || pointer.Flags&ir.NonUniform != 0
	}
	o := object{placeAt(resourceFiles[r.Class], r.ID, at.constant), at.dynamic}
	o.place.nonUniform = nonUniform && at.dynamic != 0
	return o
}

func (s *selector) objectAt(handle *ir.Value) object {
	if handle.Place.Var.Storage == ir.Instance {
		return s.memberObject(handle)
	}
	return s.objectOf(s.ResourceOf(handle), handle)
}

// indexOperand returns the run-time part of a register's number, which must lie in a temporary.
func indexOperand(index pack.Ref) pack.Operand {
	return pack.Operand{Lanes: [4]pack.Ref{index}, Files: pack.Only()}
}

func (s *selector) fixed(p place) handle { return handle{place: s.places.number(p) + 1} }

// An invocation gathers an instruction that names a resource.
type invocation struct {
	detail
	code     format.Opcode
	shape    pack.Shape
	traits   pack.Traits
	operands []pack.Operand
	indexes  []pack.Operand
}

func (in *invocation) addVector(o pack.Operand) { in.operands = append(in.operands, o) }

func (in *invocation) addScalar(r pack.Ref) {
	in.scalars |= 1 << len(in.operands)
	in.addVector(pack.Vector(r))
}

// addCoordinates adds an address, which is a scalar if it has one component.
func (in *invocation) addCoordinates(o pack.Operand) {
	if o.Lanes[1] == 0 {
		in.addScalar(o.Lanes[0])
	} else {
		in.addVector(o)
	}
}

func (s *selector) name(in *invocation, o object) handle {
	h := s.fixed(o.place)
	h.indexed = o.index != 0
	if h.indexed {
		in.indexes = append(in.indexes, indexOperand(o.index))
	}
	return h
}

// addResource adds the resource after the operands so far.
func (s *selector) addResource(in *invocation, o object, use resourceUse) {
	in.resource = s.name(in, o)
	in.use = use
	in.before = uint8(len(in.operands))
	if in.shape == pack.NoResult || use == named {
		in.traits |= pack.Effect
	} else if o.place.file == format.UAV || o.place.file == format.Shared {
		in.traits |= pack.Ordered
	}
}

func (s *selector) invoke(in *invocation) pack.Tuple {
	if in.shape != pack.NoResult && (in.shape == pack.InPlace || in.resource.place != 0 && in.use != readSwizzled) {
		in.traits |= pack.TempResult
	}
	return s.Emit(s.detailed(in.code, in.shape, in.traits, in.detail), append(in.operands, in.indexes...)...)
}

// A location is an address in a raw or structured buffer, or in shared memory.
type location struct {
	object
	element pack.Ref // zero in raw memory
	offset  sum      // in bytes
}

// locationOf returns where a pointer into a structured buffer or a groupshared variable leads.
func (s *selector) locationOf(pointer *ir.Value) (at location) {
	base := binding.HandleOf(pointer)
	if base != nil {
		at.object = s.objectAt(base)
	} else {
		base = rootOf(pointer)
		at.place = placeAt(format.Shared, s.sharedBlock(base.Place.Var))
	}
	if base.Place.Type.Kind == types.ArrayKind || base.Place.Type.Kind == types.ObjectKind {
		base = childOf(base, pointer)
		at.element = s.Ref(base.Args[1])
	}
	at.offset = s.offsetFrom(base, pointer, &s.Structured)
	return at
}

// addAddress adds the element, if there is one, and the offset of a word.
func (s *selector) addAddress(in *invocation, at location, offset int) {
	if at.element != 0 {
		in.addScalar(at.element)
	}
	in.addScalar(s.whole(sum{offset, at.offset.dynamic}))
}
