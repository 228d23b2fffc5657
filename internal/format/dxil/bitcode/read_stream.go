package bitcode

import "fmt"

// A damage is the panic with which reading gives up. [Decode] turns it into an error.
type damage struct{ error }

func fail(format string, args ...any) { panic(damage{fmt.Errorf(format, args...)}) }

// A record is a code and its numbers, or a block where it has Entries.
type record struct {
	code     uint64 // or the ID of a block
	operands []uint64
	isBlock  bool
	entries  []record
}

// at returns an operand that must be there.
func (r *record) at(index int) uint64 {
	if index >= len(r.operands) {
		fail("a record with the code %d is too short", r.code)
	}
	return r.operands[index]
}

// optional returns an operand that older writers leave out, or 0.
func (r *record) optional(index int) uint64 {
	if index >= len(r.operands) {
		return 0
	}
	return r.operands[index]
}

// from returns the operands from one on.
func (r *record) from(index int) []uint64 { return r.operands[min(index, len(r.operands)):] }

func textOf(operands []uint64) string {
	text := make([]byte, len(operands))
	for i, n := range operands {
		text[i] = byte(n)
	}
	return string(text)
}

// The encodings that hlslc only reads. A literal has no number in the format.
const (
	literalEncoding = 0
	char6Encoding   = 4
	blobEncoding    = 5
)

// The block that gives abbreviations to other blocks, and its record that says to which.
const (
	infoBlock     = 0
	infoSetTarget = 1
)

// An abbreviation says how the code and the operands of a record are stored.
type abbreviation []operandFormat

type operandFormat struct {
	encoding uint64
	number   uint64 // the width, or the value of a literal
}

// A streamReader reads a whole bitstream into a tree of records. See [streamWriter].
type streamReader struct {
	data   []byte
	bit    uint64
	shared map[uint64][]abbreviation // by block ID
	// budget bounds the operands, since a literal takes no bits and could be repeated without end.
	budget int
	spare  []uint64
}

// readStream returns the outermost blocks.
func readStream(data []byte) (blocks []record) {
	if len(data) < len(magic) || string(data[:len(magic)]) != magic {
		fail("it does not start as LLVM bitcode does")
	}
	r := &streamReader{data: data, bit: 8 * uint64(len(magic)), shared: map[uint64][]abbreviation{}}
	r.budget = 16 * len(data)
	const smallestBlock = 64 // bits; anything shorter is padding
	for r.remaining() > smallestBlock && r.fixed(outerIDWidth) == enterSubblock {
		blocks = append(blocks, r.block(0))
	}
	return blocks
}

func (r *streamReader) remaining() uint64 { return 8*uint64(len(r.data)) - r.bit }

func (r *streamReader) fixed(width uint64) (n uint64) {
	if width > r.remaining() {
		fail("it ends too soon")
	}
	for done := uint64(0); done < width; {
		offset := r.bit % 8
		count := min(8-offset, width-done)
		n |= uint64(r.data[r.bit/8]) >> offset & (1<<count - 1) << done
		done += count
		r.bit += count
	}
	return n
}

func (r *streamReader) vbr(width uint64) (n uint64) {
	more := uint64(1) << (width - 1)
	for shift := uint64(0); shift < 64; shift += width - 1 {
		chunk := r.fixed(width)
		n |= chunk &^ more << shift
		if chunk&more == 0 {
			return n
		}
	}
	fail("a number has more than 64 bits")
	return 0
}

func (r *streamReader) alignToWord() { r.fixed(-r.bit % 32) }

// block reads what follows an enterSubblock.
func (r *streamReader) block(depth int) record {
	const deepest = 8 // DXIL needs three
	b := record{code: r.vbr(8), isBlock: true}
	width := r.vbr(4)
	r.alignToWord()
	r.fixed(32) // its length, for those who skip it
	if width < outerIDWidth || width > 32 || depth > deepest {
		fail("block %d is malformed", b.code)
	}
	shared := r.shared[b.code]
	known := shared[:len(shared):len(shared)]
	var target uint64
	for {
		switch id := r.fixed(width); {
		case id == endBlock:
			r.alignToWord()
			return b
		case id == enterSubblock:
			b.entries = append(b.entries, r.block(depth+1))
		case id == defineAbbreviation && b.code == infoBlock:
			r.shared[target] = append(r.shared[target], r.abbreviation())
		case id == defineAbbreviation:
			known = append(known, r.abbreviation())
		case id == unabbreviated:
			plain := r.plainRecord()
			if b.code == infoBlock && plain.code == infoSetTarget {
				target = plain.at(0)
			}
			b.entries = append(b.entries, plain)
		case id-firstAbbreviation < uint64(len(known)):
			b.entries = append(b.entries, r.abbreviatedRecord(known[id-firstAbbreviation]))
		default:
			fail("block %d has no abbreviation %d", b.code, id)
		}
	}
}

func (r *streamReader) abbreviation() (a abbreviation) {
	for range r.vbr(5) {
		if isLiteral := r.fixed(1) != 0; isLiteral {
			a = append(a, operandFormat{literalEncoding, r.vbr(8)})
			continue
		}
		f := operandFormat{encoding: r.fixed(3)}
		if f.encoding == fixedEncoding || f.encoding == vbrEncoding {
			f.number = r.vbr(5)
			if f.number == 0 {
				f.encoding = literalEncoding
			}
		} else if f.encoding == literalEncoding || f.encoding > blobEncoding {
			fail("an abbreviation has the unknown encoding %d", f.encoding)
		}
		if f.number > 32 || f.encoding == vbrEncoding && f.number < 2 {
			fail("an abbreviation has a field of %d bits", f.number)
		}
		a = append(a, f)
	}
	return a
}

// push adds an operand to the record that is being read, at the end of spare.
func (r *streamReader) push(n uint64) {
	r.budget--
	if r.budget < 0 {
		fail("its records are longer than its size allows")
	}
	r.spare = append(r.spare, n)
}

// take returns the record whose code and operands were pushed.
func (r *streamReader) take() record {
	const chunk = 1024 // operands, so that most records need no allocation of their own
	if len(r.spare) == 0 {
		fail("a record has no code")
	}
	all := r.spare[:len(r.spare):len(r.spare)]
	r.spare = r.spare[len(all):]
	if cap(r.spare) < 32 {
		r.spare = make([]uint64, 0, chunk)
	}
	return record{code: all[0], operands: all[1:]}
}

func (r *streamReader) plainRecord() record {
	r.push(r.vbr(6))
	for range r.vbr(6) {
		r.push(r.vbr(6))
	}
	return r.take()
}

func (r *streamReader) abbreviatedRecord(a abbreviation) record {
	for i, f := range a {
		switch f.encoding {
		case arrayEncoding:
			if i != len(a)-2 {
				fail("an array is not at the end of its abbreviation")
			}
			for range r.vbr(6) {
				r.push(r.scalar(a[i+1]))
			}
			return r.take()
		case blobEncoding:
			length := r.vbr(6)
			r.alignToWord()
			for range length {
				r.push(r.fixed(8))
			}
			r.alignToWord()
		default:
			r.push(r.scalar(f))
		}
	}
	return r.take()
}

func (r *streamReader) scalar(f operandFormat) uint64 {
	const sixBitLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._"
	switch f.encoding {
	case fixedEncoding:
		return r.fixed(f.number)
	case vbrEncoding:
		return r.vbr(f.number)
	case char6Encoding:
		return uint64(sixBitLetters[r.fixed(6)])
	case literalEncoding:
		return f.number
	}
	fail("an array holds arrays")
	return 0
}

// unsigned is the inverse of [signed].
func unsigned(n uint64) uint64 {
	switch {
	case n&1 == 0:
		return n >> 1
	case n == 1:
		return 1 << 63
	}
	return -(n >> 1)
}
