package d3d9

import "encoding/binary"

// Sizes in bytes of the records of a constant table.
const (
	tableHeaderSize = 28
	constantSize    = 20
	memberSize      = 8
)

// explicitRegister marks, in a constant's record, a register that the source chose.
const explicitRegister = 2

// Encode returns the data of a CTAB comment block, without its tag.
// The version is the first word of the program that the table describes.
func (t *ConstantTable) Encode(version uint32) []byte {
	records := tableHeaderSize + constantSize*len(t.Constants)
	w := tableWriter{data: make([]byte, records, records+48*len(t.Constants)+64)}
	for i := range t.Constants {
		c := &t.Constants[i]
		name := w.text(c.Name)
		typ := w.typ(c.Type)
		initial := uint32(0)
		if c.Default != nil {
			initial = w.align()
			w.data = appendWords(w.data, c.Default...)
		}
		usage := 0
		if c.Explicit {
			usage = c.Index<<2 | explicitRegister
		}
		w.put(tableHeaderSize+constantSize*i, name, halves(int(c.Set), c.Index), halves(c.Count, usage), typ, initial)
	}
	target := w.text(t.Target)
	creator := w.text(t.Creator)
	first := uint32(0)
	if len(t.Constants) > 0 {
		first = tableHeaderSize
	}
	w.put(0, tableHeaderSize, creator, version, uint32(len(t.Constants)), first, t.Flags, target)
	for len(w.data) < w.least {
		w.data = append(w.data, 0xAB)
	}
	w.align()
	return w.data
}

type tableWriter struct {
	data  []byte
	plain map[[3]uint32]uint32 // offsets of the types without members, which constants share
	// least is the size below which MojoShader calls the table corrupt: it expects room for a struct's members
	// after its record.
	least int
}

func halves(low, high int) uint32 { return uint32(uint16(low)) | uint32(high)<<16 }

func appendWords(data []byte, words ...uint32) []byte {
	for _, w := range words {
		data = binary.LittleEndian.AppendUint32(data, w)
	}
	return data
}

func (w *tableWriter) put(offset int, words ...uint32) { appendWords(w.data[:offset], words...) }

// align pads to a word and returns the offset of what comes next.
func (w *tableWriter) align() uint32 {
	for len(w.data)%4 != 0 {
		w.data = append(w.data, 0xAB)
	}
	return uint32(len(w.data))
}

func (w *tableWriter) text(s string) uint32 {
	offset := uint32(len(w.data))
	w.data = append(append(w.data, s...), 0)
	return offset
}

func (w *tableWriter) typ(t *Type) uint32 {
	head := [3]uint32{halves(int(t.Class), int(t.Base)), halves(t.Rows, t.Columns), halves(t.Elements, len(t.Members))}
	if offset, found := w.plain[head]; found {
		return offset
	}
	var members []uint32
	for _, m := range t.Members {
		members = append(members, w.text(m.Name), w.typ(m.Type))
	}
	list := uint32(0)
	if members != nil {
		list = w.align()
		w.data = appendWords(w.data, members...)
	}
	offset := w.align()
	w.data = appendWords(w.data, head[0], head[1], head[2], list)
	w.least = max(w.least, len(w.data)+memberSize*len(t.Members)+1)
	if members == nil {
		if w.plain == nil {
			w.plain = map[[3]uint32]uint32{}
		}
		w.plain[head] = offset
	}
	return offset
}
