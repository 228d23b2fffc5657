package dxbc

import (
	"bytes"
	"encoding/binary"
	"fmt"
)

// A reader reads at offsets that come from the data itself. After the first offset that is out
// of range it has an error and gives zeros, so that callers check once, at the end.
type reader struct {
	data []byte
	what string
	err  error
}

func (r *reader) fail(problem string) {
	if r.err == nil {
		r.err = fmt.Errorf("%s is damaged: %s", r.what, problem)
	}
}

func (r *reader) bytes(at, size uint32) []byte {
	if uint64(at)+uint64(size) > uint64(len(r.data)) {
		r.fail("an offset points past its end")
	}
	if r.err != nil {
		return nil
	}
	return r.data[at : at+size : at+size]
}

// from returns all that follows an offset.
func (r *reader) from(at uint32) []byte {
	return r.bytes(at, uint32(len(r.data))-min(at, uint32(len(r.data))))
}

func (r *reader) word(at uint32) uint32 {
	if b := r.bytes(at, 4); b != nil {
		return binary.LittleEndian.Uint32(b)
	}
	return 0
}

// halves reads a word as its low and high 16 bits.
func (r *reader) halves(at uint32) (low, high uint16) {
	word := r.word(at)
	return uint16(word), uint16(word >> 16)
}

// count returns n if that many records fit at an offset, so that it is safe to allocate them.
func (r *reader) count(at, n, recordSize uint32) int {
	if n != 0 && uint64(at)+uint64(n)*uint64(recordSize) > uint64(len(r.data)) {
		r.fail("a table runs past its end")
	}
	if r.err != nil {
		return 0
	}
	return int(n)
}

// maxNameLength keeps a file whose names all overlap from costing quadratic memory.
const maxNameLength = 4096

// name reads the string that the word at an offset points to.
func (r *reader) name(at uint32) string { return r.text(r.word(at)) }

func (r *reader) text(start uint32) string {
	if r.bytes(start, 1) == nil {
		return ""
	}
	rest := r.data[start:]
	name, _, ended := bytes.Cut(rest[:min(len(rest), maxNameLength+1)], []byte{0})
	if !ended {
		r.fail("a name has no end")
	}
	return string(name)
}

// A writer builds a chunk whose records point forward to data written later.
type writer []byte

func (w *writer) offset() uint32 { return uint32(len(*w)) }

func (w *writer) words(words ...uint32) {
	for _, word := range words {
		*w = binary.LittleEndian.AppendUint32(*w, word)
	}
}

// reserve appends zeros to be filled in by put, and returns their offset.
func (w *writer) reserve(size int) uint32 {
	at := w.offset()
	*w = append(*w, make([]byte, size)...)
	return at
}

func (w *writer) put(at uint32, words ...uint32) {
	for i, word := range words {
		binary.LittleEndian.PutUint32((*w)[int(at)+4*i:], word)
	}
}

func (w *writer) text(s string) uint32 {
	at := w.offset()
	*w = append(append(*w, s...), 0)
	return at
}

func (w *writer) align() {
	for len(*w)%4 != 0 {
		*w = append(*w, 0xab)
	}
}

func pair(low, high uint16) uint32 { return uint32(low) | uint32(high)<<16 }
