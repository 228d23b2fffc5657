package preshader

import (
	"iter"
	"slices"

	"github.com/hlslc/hlslc/internal/format/fx"
)

// Until these two steps, each result has a temporary of its own.

// temporariesRead yields the offset of each temporary that an instruction reads, as a source or as an index.
func temporariesRead(in *fx.Instruction) iter.Seq[*uint32] {
	return func(yield func(*uint32) bool) {
		for i := range in.Src {
			src := &in.Src[i]
			if src.Bank == fx.Temporaries && !yield(&src.Offset) {
				return
			}
			for j := range src.Indexes {
				if index := &src.Indexes[j]; index.Bank == fx.Temporaries && !yield(&index.Offset) {
					return
				}
			}
		}
	}
}

func (w *writer) countReads() []int {
	reads := make([]int, w.temporaries)
	for i := range w.Code {
		for offset := range temporariesRead(&w.Code[i]) {
			reads[*offset]++
		}
	}
	return reads
}

// writeOutputsDirectly removes each move of a temporary that nothing else reads.
func (w *writer) writeOutputsDirectly() {
	reads, writers := w.countReads(), make([]int, w.temporaries)
	kept := w.Code[:0]
	for _, in := range w.Code {
		switch src := in.Src[0]; {
		case in.Dst.Bank == fx.Temporaries:
			writers[in.Dst.Offset] = len(kept)
		case src.Bank == fx.Temporaries && reads[src.Offset] == 1:
			kept[writers[src.Offset]].Dst = in.Dst
			continue
		}
		kept = append(kept, in)
	}
	w.Code = kept
}

// allocateTemporaries reuses each temporary after its last read, since a loader has few.
// As in FXC's programs, no instruction writes one that it reads.
func (w *writer) allocateTemporaries() {
	unread, assigned := w.countReads(), make([]uint32, w.temporaries)
	var free []uint32
	fresh := uint32(0)
	for i := range w.Code {
		in := &w.Code[i]
		if in.Dst.Bank == fx.Temporaries {
			if len(free) == 0 {
				free = append(free, fresh)
				fresh++
			}
			last := len(free) - 1
			assigned[in.Dst.Offset] = free[last]
			in.Dst.Offset, free = free[last], free[:last]
		}
		for j := range in.Src {
			in.Src[j].Indexes = slices.Clone(in.Src[j].Indexes) // all reads of one element share theirs
		}
		for offset := range temporariesRead(in) {
			unread[*offset]--
			if unread[*offset] == 0 {
				free = append(free, assigned[*offset])
			}
			*offset = assigned[*offset]
		}
	}
}
