package fx

import (
	"bytes"
	"encoding/binary"
	"fmt"
)

// An input is data that may be damaged. After the first failure every read gives zero, so callers check err once.
type input struct {
	data []byte
	err  error
	// budget bounds the work, which offsets that point at shared data could otherwise multiply.
	budget int
}

// A reader is a place in an input.
type reader struct {
	*input
	offset uint64
}

func newReader(data []byte) *reader {
	return &reader{input: &input{data: data, budget: 1<<16 + 16*len(data)}}
}

func (in *input) fail(format string, args ...any) {
	if in.err == nil {
		in.err = fmt.Errorf(format, args...)
	}
}

func (in *input) spend(amount int) {
	in.budget -= amount
	if in.budget < 0 {
		in.fail("its parts overlap")
	}
}

// take reads size bytes and their padding.
func (r *reader) take(size uint32) []byte {
	start, end := r.offset, r.offset+uint64(size)
	if end > uint64(len(r.data)) {
		r.fail("%d bytes at offset %d lie past the end", size, start)
		return nil
	}
	r.spend(int(size))
	if r.err != nil {
		return nil
	}
	r.offset = end + uint64(-size&3)
	return r.data[start:end:end]
}

func (r *reader) word() uint32 {
	if data := r.take(4); data != nil {
		return binary.LittleEndian.Uint32(data)
	}
	return 0
}

// count reads a number of things, each of which takes up some of the data.
func (r *reader) count() int {
	n := r.word()
	if uint64(n) > uint64(len(r.data)) {
		r.fail("a count of %d is too large", n)
		return 0
	}
	return int(n)
}

func (r *reader) blob() []byte { return r.take(r.word()) }

// follow reads an offset and returns the place that it names.
func (r *reader) follow() *reader { return &reader{r.input, uint64(r.word())} }

func (r *reader) name() string { return string(unterminated(r.follow().blob())) }

func unterminated(text []byte) []byte {
	text, _, _ = bytes.Cut(text, []byte{0})
	return text
}

// repeat reads n items, or fewer after a failure.
func repeat[T any](r *reader, n int, read func() T) (items []T) {
	for ; n > 0 && r.err == nil; n-- {
		items = append(items, read())
	}
	return items
}
