package dxbc

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// A word is 32 bits at an offset in bytes.
type word struct {
	offset int
	ref    pack.Ref
}

// wordOffsets returns where the words of a numeric type lie, in the order of its leaves.
func wordOffsets(room []int, t types.Type, l *layout.Layouter, start int) []int {
	for leaf := range t.Leaves() {
		room = append(room, start+l.LeafOffset(t, leaf))
		if t.Scalar == types.Double {
			room = append(room, room[len(room)-1]+wordSize)
		}
	}
	return room
}

// storedWords appends what an OpStore writes.
func (s *selector) storedWords(words []word, v *ir.Value, l *layout.Layouter, start int) []word {
	var room [2]pack.Ref
	for leaf, value := range v.Stored() {
		if value != nil {
			for i, ref := range s.appendWords(room[:0], value) {
				words = append(words, word{start + l.LeafOffset(v.Args[0].Place.Type, leaf) + i*wordSize, ref})
			}
		}
	}
	return words
}

func (s *selector) load(v *ir.Value) {
	pointer := v.Args[0]
	switch variable, handle := pointer.Place.Var, binding.HandleOf(pointer); {
	case variable.Storage == ir.Input || variable.Storage == ir.ControlPoint:
		s.loadInput(v)
	case variable.Storage == ir.Table:
		s.loadConstant(v)
	case variable.Storage == ir.Local:
		offset := s.offsetFrom(rootOf(pointer), pointer, &s.Constants)
		number := s.array(variable)
		s.loadRegisters(v, offset.constant, func(row int) pack.Tuple {
			return s.Read(s.register(pack.Memory, placeAt(format.IndexableTemp, number, row), offset.dynamic, 0))
		})
	case variable.Storage == ir.Instance && handle == nil:
		s.loadMember(v)
	case variable.Storage == ir.GroupShared,
		handle != nil && handle.Place.Type.Object.Dimension() == types.DimStructured:
		s.setTuple(v, s.loadStructure(v, false)...)
	case handle != nil:
		s.loadBuffer(v, s.objectAt(handle), handle, 0, s.Constants.Size(handle.Place.Type.Elem()))
	default:
		u := &s.Uniforms[variable.ID]
		buffer := s.objectOf(s.BufferResource(u.Buffer), nil)
		s.loadBuffer(v, buffer, rootOf(pointer), u.Offset, s.Constants.Size(variable.Type))
	}
}

func (s *selector) register(file pack.File, p place, last, beforeLast pack.Ref) pack.Register {
	return pack.Register{File: file, Number: s.places.number(p), Relative: [2]pack.Ref{last, beforeLast}}
}

// loadRegisters loads from memory that is read a register at a time.
func (s *selector) loadRegisters(v *ir.Value, start int, read func(row int) pack.Tuple) {
	var room [32]int
	var rows [8]pack.Tuple // as many as a double4x4 has
	first := start &^ (registerSize - 1)
	s.setTuple(v)
	for _, offset := range wordOffsets(room[:0], v.Args[0].Place.Type, &s.Constants, start) {
		row := &rows[(offset-first)/registerSize]
		if row[0] == 0 {
			*row = read(offset >> 4)
		}
		s.words = append(s.words, row[offset&(registerSize-1)/wordSize])
	}
}

// loadBuffer loads from the variable at base, which lies in a cbuffer or tbuffer.
func (s *selector) loadBuffer(v *ir.Value, buffer object, base *ir.Value, start, size int) {
	offset := s.offsetFrom(base, v.Args[0], &s.Constants)
	s.loadRegisters(v, start+offset.constant, func(row int) pack.Tuple {
		if buffer.place.file == format.Resource {
			in := invocation{code: format.Ld, shape: pack.Swizzled}
			in.addVector(pack.Vector(s.whole(sum{row, offset.dynamic})))
			s.addResource(&in, buffer, readSwizzled)
			return s.invoke(&in)
		}
		p := buffer.place
		p.index[p.dimensions] = uint32(row)
		p.dimensions++
		p.reach = row + 1
		if offset.dynamic != 0 {
			p.reach = registersFor(start + size)
		}
		if p.reach > maxBufferRegisters {
			s.log.Errorf(v.Pos, diag.InvalidProgram, "this reads register %d of '%s', but a constant buffer has %d",
				p.reach-1, p.buffer.name, maxBufferRegisters)
		}
		return s.Read(s.register(pack.Constant, p, offset.dynamic, buffer.index))
	})
}

const maxBufferRegisters = 4096

func (s *selector) store(v *ir.Value) {
	pointer := v.Args[0]
	switch variable := pointer.Place.Var; variable.Storage {
	case ir.Output:
		s.storeOutput(v)
	case ir.Local:
		offset := s.offsetFrom(rootOf(pointer), pointer, &s.Constants)
		number := s.array(variable)
		s.storeRegisters(s.storedWords(nil, v, &s.Constants, offset.constant), func(row int, lanes [4]pack.Ref) {
			s.Write(s.register(pack.Memory, placeAt(format.IndexableTemp, number, row), offset.dynamic, 0), lanes)
		})
	default:
		at := s.locationOf(pointer)
		s.checkSharedStore(v, at)
		s.storeWords(v, at, s.storedWords(nil, v, &s.Structured, at.offset.constant))
	}
}

func sortWords(words []word) {
	slices.SortStableFunc(words, func(a, b word) int { return cmp.Compare(a.offset, b.offset) })
}

// storeRegisters stores to memory that is written a register at a time.
func (s *selector) storeRegisters(words []word, write func(row int, lanes [4]pack.Ref)) {
	sortWords(words)
	for len(words) > 0 {
		var lanes [4]pack.Ref
		row := words[0].offset >> 4
		for ; len(words) > 0 && words[0].offset>>4 == row; words = words[1:] {
			lanes[words[0].offset&(registerSize-1)/wordSize] = words[0].ref
		}
		write(row, lanes)
	}
}
