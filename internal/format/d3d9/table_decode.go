package d3d9

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// A table names its parts by offset, so a damaged one can be cyclic or can describe far more than it holds.
const (
	maxTypeDepth  = 64
	maxTableCost  = 1 << 24 // bytes of names, types and default values, counting each use
	maxTypeLength = 1 << 24 // registers of one type
)

// DecodeTable reads the data of a CTAB comment block, without its tag.
func DecodeTable(data []byte) (*ConstantTable, error) {
	r := tableReader{data: data}
	if r.word(0) != tableHeaderSize {
		r.fail("has no header")
	}
	t := &ConstantTable{Creator: r.text(r.word(4)), Flags: uint32(r.word(20)), Target: r.text(r.word(24))}
	for i, first := int64(0), r.word(16); i < r.word(12) && r.err == nil; i++ {
		t.Constants = append(t.Constants, r.constant(first+i*constantSize))
	}
	if r.err != nil {
		return nil, r.err
	}
	return t, nil
}

// tableReader keeps its first error. Its offsets are wide enough that sums of stored words cannot wrap.
type tableReader struct {
	data []byte
	cost int64
	err  error
}

func (r *tableReader) fail(problem string) {
	if r.err == nil {
		r.err = errors.New("the constant table " + problem)
	}
}

// bytes returns nil unless the range lies in the table.
func (r *tableReader) bytes(offset, size int64) []byte {
	r.cost += size
	if offset+size > int64(len(r.data)) {
		r.fail("points outside itself")
	} else if r.cost > maxTableCost {
		r.fail("describes more than a shader can use")
	}
	if r.err != nil {
		return nil
	}
	return r.data[offset:][:size]
}

func (r *tableReader) word(offset int64) int64 {
	if b := r.bytes(offset, 4); b != nil {
		return int64(binary.LittleEndian.Uint32(b))
	}
	return 0
}

func (r *tableReader) halves(offset int64) (low, high int) {
	word := r.word(offset)
	return int(word & 0xFFFF), int(word >> 16)
}

func (r *tableReader) text(offset int64) string {
	if offset == 0 || r.bytes(offset, 1) == nil {
		return ""
	}
	length := bytes.IndexByte(r.data[offset:], 0)
	if length < 0 {
		r.fail("holds a name without an end")
		return ""
	}
	return string(r.bytes(offset, int64(length)))
}

func (r *tableReader) constant(offset int64) Constant {
	set, index := r.halves(offset + 4)
	count, usage := r.halves(offset + 8)
	if set > int(SetSampler) {
		r.fail("names an unknown register set")
	}
	c := Constant{Name: r.text(r.word(offset)), Set: RegisterSet(set), Index: index, Count: count}
	c.Explicit = usage&explicitRegister != 0
	c.Type, _ = r.typ(r.word(offset+12), 0)
	if initial := r.word(offset + 16); initial != 0 && r.err == nil {
		values := r.bytes(initial, 4*int64(c.Type.Registers(c.Set)*c.Set.wordsPerRegister()))
		c.Default = make([]uint32, len(values)/4)
		for i := range c.Default {
			c.Default[i] = binary.LittleEndian.Uint32(values[4*i:])
		}
	}
	return c
}

// typ also returns a bound on the registers that the type takes in any set.
func (r *tableReader) typ(offset int64, depth int) (*Type, int64) {
	class, base := r.halves(offset)
	rows, columns := r.halves(offset + 4)
	elements, members := r.halves(offset + 8)
	t := &Type{Class: Class(class), Base: BaseType(base), Rows: rows, Columns: columns, Elements: elements}
	switch {
	case class > int(ClassStruct) || base > 0xFF || t.Class != ClassStruct && (members != 0 || rows > 4 || columns > 4):
		r.fail("holds an unknown type")
	case depth > maxTypeDepth:
		r.fail("nests its types too deeply")
	}
	length := int64(0)
	if t.Class != ClassStruct {
		length = int64(max(rows, 1)) * int64(max(columns, 1))
	}
	for i, first := int64(0), r.word(offset+12); i < int64(members) && r.err == nil; i++ {
		typ, size := r.typ(r.word(first+i*memberSize+4), depth+1)
		t.Members = append(t.Members, Member{r.text(r.word(first + i*memberSize)), typ})
		length += size
	}
	length *= int64(max(elements, 1))
	if length > maxTypeLength {
		r.fail("describes more than a shader can use")
	}
	return t, length
}
