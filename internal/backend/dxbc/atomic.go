package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

var atomics = [...]struct{ plain, returning format.Opcode }{
	ir.AtomicAdd:             {format.AtomicIAdd, format.ImmAtomicIAdd},
	ir.AtomicAnd:             {format.AtomicAnd, format.ImmAtomicAnd},
	ir.AtomicOr:              {format.AtomicOr, format.ImmAtomicOr},
	ir.AtomicXor:             {format.AtomicXor, format.ImmAtomicXor},
	ir.AtomicSMin:            {format.AtomicIMin, format.ImmAtomicIMin},
	ir.AtomicSMax:            {format.AtomicIMax, format.ImmAtomicIMax},
	ir.AtomicUMin:            {format.AtomicUMin, format.ImmAtomicUMin},
	ir.AtomicUMax:            {format.AtomicUMax, format.ImmAtomicUMax},
	ir.AtomicExchange:        {format.ImmAtomicExch, format.ImmAtomicExch},
	ir.AtomicCompareExchange: {format.AtomicCmpStore, format.ImmAtomicCmpExch},
}

func (s *selector) atomic(v *ir.Value) {
	s.require(v, s.profile.Major >= 5, "an interlocked operation")
	op, leaf := v.Mode().Atomic()
	in := invocation{code: atomics[op].plain, shape: pack.NoResult}
	if s.uses[v.ID] > 0 || op == ir.AtomicExchange {
		in.code, in.shape = atomics[op].returning, pack.InPlace
	}
	if pointer := v.Args[0]; pointer.Place.Type.Kind == types.ObjectKind {
		s.addResource(&in, s.objectAt(pointer), named)
		in.addCoordinates(s.vector(v.Group(ir.Coord)))
	} else {
		at := s.locationOf(pointer)
		at.offset.constant += s.Structured.LeafOffset(pointer.Place.Type, leaf)
		s.addResource(&in, at.object, named)
		if offset := s.whole(at.offset); at.element == 0 {
			in.addScalar(offset)
		} else {
			in.addVector(pack.Vector(at.element, offset))
		}
	}
	if expected := v.Operand(ir.Compare); expected != nil {
		in.addScalar(s.Ref(expected))
	}
	in.addScalar(s.Ref(v.Operand(ir.Data)))
	if old := s.invoke(&in); in.shape != pack.NoResult {
		s.Define(v, old[0])
	}
}
