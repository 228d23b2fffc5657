package fx4

import (
	"bytes"
	"encoding/binary"
	"fmt"
)

// A progress is what the readers of one file share. After the first failure every read gives zero,
// so callers check err once.
type progress struct {
	err error
	// budget bounds the work, which offsets that point at shared data could otherwise multiply.
	budget int
}

// A reader is a place in data that may be damaged.
type reader struct {
	*progress
	rest []byte
}

func newReader(data []byte) *reader {
	return &reader{&progress{budget: 1<<20 + 64*len(data)}, data}
}

func (p *progress) fail(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
}

func (p *progress) spend(amount int) {
	p.budget -= amount
	if p.budget < 0 {
		p.fail("its parts overlap")
	}
}

func (r *reader) take(size uint32) []byte {
	if uint64(size) > uint64(len(r.rest)) {
		r.fail("it is cut short")
	}
	r.spend(4)
	if r.err != nil {
		return nil
	}
	data := r.rest[:size:size]
	r.rest = r.rest[size:]
	return data
}

func (r *reader) word() uint32 {
	if data := r.take(4); data != nil {
		return binary.LittleEndian.Uint32(data)
	}
	return 0
}

// at returns the place that lies some bytes further on.
func (r *reader) at(offset uint32) *reader {
	further := *r
	further.take(offset)
	return &further
}

func (r *reader) blob() []byte { return r.take(r.word()) }

func (r *reader) text() string {
	text, _, isEnded := bytes.Cut(r.rest, []byte{0})
	r.spend(len(text))
	if !isEnded {
		r.fail("a string has no end")
	}
	if r.err != nil {
		return ""
	}
	return string(text)
}

// repeat reads n items, or fewer after a failure.
func repeat[T any](r *reader, n uint32, read func() T) (items []T) {
	for ; n > 0 && r.err == nil; n-- {
		items = append(items, read())
	}
	return items
}
