package dxbc

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A word is 32 bits at an offset in bytes.
type word struct {
	offset int
	ref    pack.Ref
}

// wordOffsets returns where the words of a numeric type lie, in the order of its leaves.
func wordOffsets(room []int, t types.Type, l *layout, start int) []int {
	for leaf := range t.Leaves() {
		room = append(room, start+l.leafOffset(t, leaf))
		if t.Scalar == types.Double {
			room = append(room, room[len(room)-1]+wordSize)
		}
	}
	return room
}

// storedWords appends what an OpStore writes.
func (s *selector) storedWords(words []word, v *ir.Value, l *layout, start int) []word {
	var room [2]pack.Ref
	for leaf, value := range v.Stored() {
		if value != nil {
			for i, ref := range s.appendWords(room[:0], value) {
				words = append(words, word{start + l.leafOffset(v.Args[0].Place.Type, leaf) + i*wordSize, ref})
			}
		}
	}
	return words
}

func (s *selector) load(v *ir.Value) {
	pointer := v.Args[0]
	switch variable, handle := pointer.Place.Var, handleOf(pointer); {
	case variable.Storage == ir.Input || variable.Storage == ir.ControlPoint:
		s.loadInput(v)
	case variable.Storage == ir.Table:
		s.loadConstant(v)
	case variable.Storage == ir.Local:
		offset, number := s.offsetFrom(rootOf(pointer), pointer, &s.registers), s.array(variable)
		s.loadRegisters(v, offset.constant, func(row int) pack.Tuple {
			return s.Read(s.register(pack.Memory, placeAt(format.IndexableTemp, number, row), offset.dynamic, 0))
		})
	case variable.Storage == ir.GroupShared || handle != nil && handle.Place.Type.Object.Dimension() == types.DimStructured:
		s.setTuple(v, s.loadStructure(v, false)...)
	case handle != nil:
		s.loadBuffer(v, s.objectAt(handle), handle, 0, s.registers.size(handle.Place.Type.Elem()))
	default:
		u := &s.uniforms[variable.ID]
		s.loadBuffer(v, s.objectOf(s.bufferResource(u.buffer), nil), rootOf(pointer), u.offset, s.registers.size(variable.Type))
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
	for _, offset := range wordOffsets(room[:0], v.Args[0].Place.Type, &s.registers, start) {
		row := &rows[(offset-first)/registerSize]
		if row[0] == 0 {
			*row = read(offset >> 4)
		}
		s.words = append(s.words, row[offset&(registerSize-1)/wordSize])
	}
}

// loadBuffer loads from the variable at base, which lies in a cbuffer or tbuffer.
func (s *selector) loadBuffer(v *ir.Value, buffer object, base *ir.Value, start, size int) {
	offset := s.offsetFrom(base, v.Args[0], &s.registers)
	s.loadRegisters(v, start+offset.constant, func(row int) pack.Tuple {
		if buffer.place.file == format.Resource {
			in := invocation{code: format.Ld, shape: pack.Swizzled}
			in.addVector(pack.Vector(s.whole(sum{row, offset.dynamic})))
			s.addResource(&in, buffer, readSwizzled)
			return s.invoke(&in)
		}
		p := buffer.place
		p.index[p.rank], p.rank, p.reach = uint32(row), p.rank+1, row+1
		if offset.dynamic != 0 {
			p.reach = roundUp(start+size, registerSize) / registerSize
		}
		if p.reach > maxBufferRegisters {
			s.log.Errorf(v.Pos, diag.InvalidProgram, "this reads register %d of '%s', but a constant buffer has %d",
				p.reach-1, p.resource.name, maxBufferRegisters)
		}
		return s.Read(s.register(pack.Constant, p, offset.dynamic, buffer.index))
	})
}

const maxBufferRegisters = 4096

// loadStructure loads from a structured buffer or shared memory, or gives the status of that load.
func (s *selector) loadStructure(v *ir.Value, status bool) []pack.Ref {
	at := s.locationOf(v.Args[0])
	offsets := wordOffsets(nil, v.Args[0].Place.Type, &s.tight, at.offset.constant)
	// Starting at a multiple of 16 bytes, where that is enough, lets neighbouring fields share a load.
	first := offsets[0]
	if aligned := first &^ (registerSize - 1); slices.Max(offsets) < aligned+registerSize && at.offset.dynamic == 0 {
		first = aligned
	}
	if status {
		return []pack.Ref{s.loadWords(at, first, true)[0]}
	}
	var chunks [8]pack.Tuple
	words := make([]pack.Ref, len(offsets))
	for i, offset := range offsets {
		n := (offset - first) / registerSize
		if chunks[n][0] == 0 {
			chunks[n] = s.loadWords(at, first+n*registerSize, false)
		}
		words[i] = chunks[n][(offset-first)%registerSize/wordSize]
	}
	return words
}

func (s *selector) loadWords(at location, offset int, status bool) pack.Tuple {
	in := invocation{code: format.LdRaw, shape: pack.Swizzled}
	if at.element != 0 {
		in.code = format.LdStructured
	}
	s.addAddress(&in, at, offset)
	s.addResource(&in, at.object, readSwizzled)
	return s.fetch(&in, status)
}

func (s *selector) store(v *ir.Value) {
	pointer := v.Args[0]
	switch variable := pointer.Place.Var; variable.Storage {
	case ir.Output:
		s.storeOutput(v)
	case ir.Local:
		offset, number := s.offsetFrom(rootOf(pointer), pointer, &s.registers), s.array(variable)
		s.storeRegisters(s.storedWords(nil, v, &s.registers, offset.constant), func(row int, lanes [4]pack.Ref) {
			s.Write(s.register(pack.Memory, placeAt(format.IndexableTemp, number, row), offset.dynamic, 0), lanes)
		})
	default:
		at := s.locationOf(pointer)
		s.checkSharedStore(v)
		s.storeWords(v, at, s.storedWords(nil, v, &s.tight, at.offset.constant))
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

// A pendingStore holds the words of stores to one element, so that they are written four at a time.
type pendingStore struct {
	at    location // with no constant offset
	words []word
}

func isMergeable(v *ir.Value) bool {
	return v.Op == ir.OpRawStore || v.Op == ir.OpStore && v.Args[0].Place.Var.Storage != ir.Output && v.Args[0].Place.Var.Storage != ir.Local
}

// findContinuedStores marks the stores that another follows with nothing between to observe them.
func (s *selector) findContinuedStores(b *ir.Block) {
	var last *ir.Value
	for _, v := range b.Values {
		switch {
		case isMergeable(v):
			if last != nil {
				s.continued[last.ID] = true
			}
			last = v
		case v.Flow != nil:
			for _, inner := range v.Flow.Blocks {
				s.findContinuedStores(inner)
			}
			last = nil
		case v.Op.HasEffect() || v.ReadsWritable():
			last = nil
		}
	}
}

func (s *selector) storeWords(v *ir.Value, at location, words []word) {
	if at.offset.constant = 0; at != s.pending.at {
		s.flushStores()
	}
	s.pending.at, s.pending.words = at, append(s.pending.words, words...)
	if !s.continued[v.ID] {
		s.flushStores()
	}
}

func (s *selector) flushStores() {
	at, words := s.pending.at, s.pending.words
	s.pending.words = words[:0]
	sortWords(words)
	for len(words) > 0 {
		var data pack.Operand
		first, count := words[0].offset, 0
		// A word that repeats an offset is the later one, and replaces the earlier.
		for ; len(words) > 0; words = words[1:] {
			lane := (words[0].offset - first) / wordSize
			if lane > min(count, 3) || words[0].offset != first+lane*wordSize {
				break
			}
			data.Lanes[lane], count = words[0].ref, lane+1
		}
		in := invocation{code: format.StoreRaw, shape: pack.NoResult, detail: detail{mask: 1<<count - 1}}
		if at.element != 0 {
			in.code = format.StoreStructured
		}
		s.addResource(&in, at.object, written)
		s.addAddress(&in, at, first)
		in.addCoordinates(data)
		s.invoke(&in)
	}
}

// rawLocation returns the address of an operation on a byte address buffer.
func (s *selector) rawLocation(v *ir.Value) location {
	const farthestJoined = 1 << 16
	return location{object: s.objectAt(v.Args[0]), offset: s.addScaled(sum{}, v.Operand(ir.Coord), 1, farthestJoined)}
}

// rawLoad starts where a recent load did, if that reaches far enough, so that the two become one.
func (s *selector) rawLoad(v *ir.Value, status bool) (words pack.Tuple) {
	const remembered = 8
	at, size := s.rawLocation(v), int(v.Mode())*max(v.Type.Bits()/8, wordSize)
	for _, earlier := range s.rawLoads[max(len(s.rawLoads)-remembered, 0):] {
		skip := at.offset.constant - earlier.offset.constant
		if !status && earlier.object == at.object && earlier.offset.dynamic == at.offset.dynamic &&
			skip >= 0 && skip%wordSize == 0 && skip+size <= registerSize {
			all := s.loadWords(earlier, earlier.offset.constant, false)
			copy(words[:], all[skip/wordSize:])
			return words
		}
	}
	s.rawLoads = append(s.rawLoads, at)
	return s.loadWords(at, at.offset.constant, status)
}

func (s *selector) rawStore(v *ir.Value) {
	at := s.rawLocation(v)
	var refs []pack.Ref
	for _, value := range v.Group(ir.Data) {
		refs = s.appendWords(refs, value)
	}
	words := make([]word, len(refs))
	for i, ref := range refs {
		words[i] = word{at.offset.constant + i*wordSize, ref}
	}
	if at.offset.constant%wordSize != 0 { // it could overlap its neighbours by parts of words
		s.flushStores()
		defer s.flushStores()
	}
	s.storeWords(v, at, words)
}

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
		at.offset.constant += s.tight.leafOffset(pointer.Place.Type, leaf)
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
