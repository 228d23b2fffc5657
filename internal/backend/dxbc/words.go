package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
)

// loadStructure loads from a structured buffer or shared memory, or gives the status of that load.
func (s *selector) loadStructure(v *ir.Value, status bool) []pack.Ref {
	at := s.locationOf(v.Args[0])
	offsets := wordOffsets(nil, v.Args[0].Place.Type, &s.Structured, at.offset.constant)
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

// A fetched load is kept so that the fields of a struct can share it. Package pack would not
// join loads from memory that can change.
type fetched struct {
	at    location
	epoch int32
	words pack.Tuple
}

// recentLoads returns the last loads, of which only those of the current epoch are still valid.
func (s *selector) recentLoads() []fetched {
	const remembered = 8
	return s.loads[max(len(s.loads)-remembered, 0):]
}

func (s *selector) loadWords(at location, offset int, status bool) pack.Tuple {
	at.offset.constant = offset
	for _, earlier := range s.recentLoads() {
		if earlier.at == at && earlier.epoch == s.epoch && !status {
			return earlier.words
		}
	}
	in := invocation{code: format.LdRaw, shape: pack.Swizzled}
	if at.element != 0 {
		in.code = format.LdStructured
	}
	s.addAddress(&in, at, offset)
	s.addResource(&in, at.object, readSwizzled)
	words := s.fetch(&in, status)
	if !status {
		s.loads = append(s.loads, fetched{at, s.epoch, words})
	}
	return words
}

// A pendingStore holds the words of stores to one element, so that they are written four at a time.
type pendingStore struct {
	at    location // with no constant offset
	words []word
}

func isMergeable(v *ir.Value) bool {
	if v.Op != ir.OpStore {
		return v.Op == ir.OpRawStore
	}
	storage := v.Args[0].Place.Var.Storage
	return storage != ir.Output && storage != ir.Local
}

// survey numbers the epochs of a block from the given one, and returns the next. It also marks
// the stores that another follows with nothing between to observe them.
func (s *selector) survey(b *ir.Block, epoch int32) int32 {
	var last *ir.Value
	for _, v := range b.Values {
		s.notes[v.ID].epoch = epoch
		switch {
		case isMergeable(v):
			if last != nil {
				s.notes[last.ID].continued = true
			}
			last = v
		case v.Flow != nil:
			for _, inner := range v.Flow.Blocks {
				epoch = s.survey(inner, epoch+1)
			}
			last = nil
		case v.Op.HasEffect() || v.ReadsWritable():
			last = nil
		}
		if v.Flow != nil || v.Op.HasEffect() {
			epoch++
		}
	}
	return epoch
}

func (s *selector) storeWords(v *ir.Value, at location, words []word) {
	at.offset.constant = 0
	if at != s.pending.at {
		s.flushStores()
	}
	s.pending.at, s.pending.words = at, append(s.pending.words, words...)
	if !s.notes[v.ID].continued {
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

// rawLoad takes its words from a recent load if that reaches far enough.
func (s *selector) rawLoad(v *ir.Value, status bool) (words pack.Tuple) {
	at, size := s.rawLocation(v), int(v.Mode())*max(v.Type.Bits()/8, wordSize)
	for _, earlier := range s.recentLoads() {
		skip := at.offset.constant - earlier.at.offset.constant
		if earlier.at.object == at.object && earlier.at.offset.dynamic == at.offset.dynamic && earlier.epoch == s.epoch &&
			!status && skip >= 0 && skip%wordSize == 0 && skip+size <= registerSize {
			copy(words[:], earlier.words[skip/wordSize:])
			return words
		}
	}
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
