package dxbc

// recordSizes holds the sizes of the records of an RDEF chunk, which grew with the models.
type recordSizes struct{ binding, variable, typ uint32 }

const (
	rdefHeaderSize   = 60 // from model 5.0
	bufferRecordSize = 24
	memberRecordSize = 12
	noSlot           = 1<<32 - 1
)

func sizesFor(v Version) recordSizes {
	switch {
	case v.HasSpaces():
		return recordSizes{40, 40, 36}
	case v.Major >= 5:
		return recordSizes{32, 40, 36}
	}
	return recordSizes{32, 24, 16}
}

var rdefStages = [stageCount]uint16{0xffff, 0xfffe, 0x4753, 0x4853, 0x4453, 0x4353}

type rdefWriter struct {
	writer
	version Version
	sizes   recordSizes
	names   map[string]uint32
	types   map[*Type]uint32
}

// encode repeats the count of interface slots, since D3DReflect reads it here and not in the IFCE chunk.
func (r *Reflection) encode(interfaceSlots uint32) []byte {
	w := rdefWriter{make(writer, 0, 1024), r.Version, sizesFor(r.Version), map[string]uint32{}, map[*Type]uint32{}}
	w.words(uint32(len(r.Buffers)), 0, uint32(len(r.Bindings)), 0,
		pair(uint16(r.Major)<<8|uint16(r.Minor), rdefStages[r.Stage]), uint32(r.Flags), 0)
	if r.Major >= 5 {
		mark := uint32(0x31314452) // "RD11"
		if r.HasSpaces() {
			mark = 0x25441313
		}
		w.words(mark, rdefHeaderSize, bufferRecordSize, w.sizes.binding, w.sizes.variable, w.sizes.typ, memberRecordSize)
		w.words(interfaceSlots)
	}
	w.put(12, w.offset())
	w.bindings(r.Bindings)
	if len(r.Buffers) > 0 {
		w.align()
		w.put(4, w.offset())
		w.buffers(r.Buffers)
	}
	creator := w.text(r.Creator)
	w.put(24, creator)
	w.align()
	return w.writer
}

func (w *rdefWriter) name(s string) uint32 {
	at, written := w.names[s]
	if !written {
		at = w.text(s)
		w.names[s] = at
	}
	return at
}

func (w *rdefWriter) bindings(bindings []Binding) {
	at := w.reserve(len(bindings) * int(w.sizes.binding))
	for _, b := range bindings {
		name := w.name(b.Name)
		w.put(at, name, uint32(b.Kind), uint32(b.Returns), uint32(b.View), b.Samples, b.Slot, b.Count, uint32(b.Flags))
		if w.version.HasSpaces() {
			w.put(at+32, b.Space, b.ID)
		}
		at += w.sizes.binding
	}
}

func (w *rdefWriter) buffers(buffers []BufferLayout) {
	at := w.reserve(len(buffers) * bufferRecordSize)
	for _, b := range buffers {
		name := w.name(b.Name)
		w.align()
		w.put(at, name, uint32(len(b.Variables)), w.offset(), b.Size, b.Flags, uint32(b.Kind))
		w.variables(b.Variables)
		at += bufferRecordSize
	}
}

func (w *rdefWriter) variables(variables []Variable) {
	at := w.reserve(len(variables) * int(w.sizes.variable))
	for i := range variables {
		v := &variables[i]
		name := w.name(v.Name)
		typ := w.typ(v.Type)
		initial := uint32(0)
		if v.Default != nil {
			w.align()
			initial = w.offset()
			w.writer = append(w.writer, v.Default...)
		}
		w.put(at, name, v.Offset, v.Size, uint32(v.Flags), typ, initial)
		if w.version.Major >= 5 {
			w.put(at+24, v.Textures.first(), v.Textures.Count, v.Samplers.first(), v.Samplers.Count)
		}
		at += w.sizes.variable
	}
}

func (r Range) first() uint32 {
	if r.Count == 0 {
		return noSlot
	}
	return r.First
}

func (w *rdefWriter) typ(t *Type) uint32 {
	if at, written := w.types[t]; written {
		return at
	}
	var name, members uint32
	if w.version.Major >= 5 && t.Name != "" {
		name = w.name(t.Name)
	}
	var relatives [4]uint32
	if w.version.Major >= 5 {
		relatives = w.relatives(t)
	}
	records := make([]uint32, 0, 3*len(t.Members))
	for _, m := range t.Members {
		records = append(records, w.name(m.Name), w.typ(m.Type), m.Offset)
	}
	w.align()
	if len(records) > 0 {
		members = w.offset()
		w.words(records...)
	}
	at := w.offset()
	w.words(pair(uint16(t.Class), uint16(t.Base)), pair(t.Rows, t.Columns))
	w.words(pair(t.Elements, uint16(len(t.Members))), members)
	if w.version.Major >= 5 {
		w.words(relatives[:]...)
		w.words(name)
	}
	w.types[t] = at
	return at
}

// relatives writes the types that t refers to, and returns the words of its record that name them.
func (w *rdefWriter) relatives(t *Type) (words [4]uint32) {
	if t.Referent != nil {
		words[0] = w.typ(t.Referent)
	}
	if t.Super != nil {
		words[1] = w.typ(t.Super)
	}
	if len(t.Interfaces) > 0 {
		offsets := make([]uint32, len(t.Interfaces))
		for i, each := range t.Interfaces {
			offsets[i] = w.typ(each)
		}
		w.align()
		words[2], words[3] = uint32(len(offsets)), w.offset()
		w.words(offsets...)
	}
	return words
}

// A type may hold one struct type many times, so a small chunk can describe a huge tree.
// These limits keep the walks over a decoded type short.
const (
	maxTypeDepth = 256
	maxTypeNodes = 1 << 20
)

type rdefReader struct {
	reader
	version Version
	sizes   recordSizes
	nodes   int
	types   map[uint32]*Type
}

func decodeReflection(data []byte) (*Reflection, error) {
	r := rdefReader{reader: reader{data: data, what: "the reflection data"}, types: map[uint32]*Type{}}
	model, stage := r.halves(16)
	r.version = Version{Major: uint8(model >> 8), Minor: uint8(model)}
	for s, code := range rdefStages {
		if code == stage {
			r.version.Stage = Stage(s)
		}
	}
	r.sizes = sizesFor(r.version)
	result := &Reflection{Version: r.version, Flags: CompileFlags(r.word(20)), Creator: r.name(24)}
	at := r.word(12)
	for range r.count(at, r.word(8), r.sizes.binding) {
		result.Bindings = append(result.Bindings, r.binding(at))
		at += r.sizes.binding
	}
	at = r.word(4)
	for range r.count(at, r.word(0), bufferRecordSize) {
		result.Buffers = append(result.Buffers, r.buffer(at))
		at += bufferRecordSize
	}
	return result, r.err
}

func (r *rdefReader) binding(at uint32) Binding {
	b := Binding{
		Name:    r.name(at),
		Kind:    BindingKind(r.word(at + 4)),
		Returns: ReturnType(r.word(at + 8)),
		View:    View(r.word(at + 12)),
		Samples: r.word(at + 16),
		Slot:    r.word(at + 20),
		Count:   r.word(at + 24),
		Flags:   BindingFlags(r.word(at + 28)),
	}
	if r.version.HasSpaces() {
		b.Space, b.ID = r.word(at+32), r.word(at+36)
	}
	return b
}

func (r *rdefReader) buffer(at uint32) BufferLayout {
	b := BufferLayout{Name: r.name(at), Size: r.word(at + 12), Flags: r.word(at + 16), Kind: BufferKind(r.word(at + 20))}
	record := r.word(at + 8)
	for range r.count(record, r.word(at+4), r.sizes.variable) {
		b.Variables = append(b.Variables, r.variable(record))
		record += r.sizes.variable
	}
	return b
}

func (r *rdefReader) variable(at uint32) Variable {
	v := Variable{
		Name: r.name(at), Offset: r.word(at + 4), Size: r.word(at + 8),
		Flags: VariableFlags(r.word(at + 12)), Type: r.typ(r.word(at+16), 0),
	}
	if initial := r.word(at + 20); initial != 0 {
		v.Default = r.bytes(initial, v.Size)
		r.spend(len(v.Default) / 16)
	}
	if r.version.Major >= 5 {
		v.Textures, v.Samplers = r.registers(at+24), r.registers(at+32)
	}
	return v
}

func (r *rdefReader) registers(at uint32) Range {
	if count := r.word(at + 4); count != 0 {
		return Range{r.word(at), count}
	}
	return Range{}
}

func (r *rdefReader) spend(nodes int) {
	r.nodes += nodes
	if r.nodes > maxTypeNodes {
		r.fail("its variables are too many")
	}
}

func (r *rdefReader) typ(at uint32, depth int) *Type {
	if depth > maxTypeDepth {
		r.fail("a type contains itself")
	}
	r.spend(1)
	class, base := r.halves(at)
	t := &Type{Class: Class(class), Base: BaseType(base)}
	t.Rows, t.Columns = r.halves(at + 4)
	elements, members := r.halves(at + 8)
	t.Elements = elements
	if r.version.Major >= 5 && r.word(at+32) != 0 {
		t.Name = r.name(at + 32)
	}
	if r.version.Major >= 5 && r.err == nil {
		r.relatives(t, at+16, depth+1)
	}
	record := r.word(at + 12)
	for n := r.count(record, uint32(members), memberRecordSize); n > 0 && r.err == nil; n-- {
		t.Members = append(t.Members, Member{r.name(record), r.typ(r.word(record+4), depth+1), r.word(record + 8)})
		record += memberRecordSize
	}
	if r.types[at] == nil {
		r.types[at] = t
	}
	return r.types[at]
}

func (r *rdefReader) relatives(t *Type, at uint32, depth int) {
	if referent := r.word(at); referent != 0 {
		t.Referent = r.typ(referent, depth)
	}
	if super := r.word(at + 4); super != 0 {
		t.Super = r.types[super] // it is also the first member, and reading it twice at each level would double the work
		if t.Super == nil {
			t.Super = r.typ(super, depth)
		}
	}
	list := r.word(at + 12)
	for i := 0; i < r.count(list, r.word(at+8), 4); i++ {
		t.Interfaces = append(t.Interfaces, r.typ(r.word(list+4*uint32(i)), depth))
	}
}
