package dxbc

// Level9 is the Direct3D 9 form of a shader, for devices of feature levels 9_1 to 9_3, with the
// tables from which the runtime fills its registers.
type Level9 struct {
	Code         []byte // as package d3d9 encodes it
	Constants    []ConstantMapping
	Loops, Bools []ScalarMapping
	Samplers     []SamplerMapping
	Runtime      []RuntimeMapping
}

// A ConstantMapping copies a run of a constant buffer's registers to float registers.
type ConstantMapping struct {
	Buffer, First, Count, Target uint16
	Conversions                  [4]Conversion
}

// FirstClipPlane is the Target of a ConstantMapping that sets the first user clip plane.
const FirstClipPlane = 0x1000

// A Conversion says what a buffer's component holds, and so how it becomes a float.
type Conversion uint8

const (
	FromFloat Conversion = iota
	FromBool
	FromInt
	FromUint
)

// A ScalarMapping copies one component of a constant buffer to a loop count or a boolean register.
type ScalarMapping struct{ Buffer, Register, Component, Target uint16 }

// A SamplerMapping joins a texture and a sampler into a Direct3D 9 sampler.
type SamplerMapping struct{ Resource, Sampler, Target uint8 }

// A RuntimeMapping names a float register that the runtime sets by itself.
type RuntimeMapping struct{ Value, Target uint16 }

// PositionOffset is the RuntimeMapping value that moves a vertex by half a pixel.
const PositionOffset = 0

// The header has a count and an offset for each table.
const (
	constantTable = 16 + 4*iota
	loopTable
	boolTable
	samplerTable
	runtimeTable
	level9HeaderSize
)

func (l *Level9) encode() []byte {
	w := make(writer, level9HeaderSize, 128+len(l.Code))
	open := func(table uint32, count int) { w.put(table, pair(uint16(count), uint16(w.offset()))) }
	open(samplerTable, len(l.Samplers))
	for _, m := range l.Samplers {
		w = append(w, m.Resource, m.Sampler, m.Target, 0)
	}
	open(constantTable, len(l.Constants))
	for _, m := range l.Constants {
		w.words(pair(m.Buffer, m.First), pair(m.Count, m.Target))
		for _, c := range m.Conversions {
			w = append(w, byte(c))
		}
	}
	scalars := func(table uint32, mappings []ScalarMapping) {
		open(table, len(mappings))
		for _, m := range mappings {
			w.words(pair(m.Buffer, m.Register), pair(m.Component, m.Target))
		}
	}
	scalars(boolTable, l.Bools)
	scalars(loopTable, l.Loops)
	open(runtimeTable, len(l.Runtime))
	for _, m := range l.Runtime {
		w.words(pair(m.Value, m.Target))
	}
	start := w.offset()
	w = append(w, l.Code...)
	code := reader{data: l.Code}
	w.put(0, w.offset(), code.word(0)&^0xff, uint32(len(l.Code)), start)
	return w
}

func decodeLevel9(data []byte) (*Level9, error) {
	r := reader{data: data, what: "the level 9 code"}
	each := func(table, size uint32, read func(at uint32)) {
		count, at := r.halves(table)
		for i := range r.count(uint32(at), uint32(count), size) {
			read(uint32(at) + uint32(i)*size)
		}
	}
	l := &Level9{Code: r.bytes(r.word(12), r.word(8))}
	each(constantTable, 12, func(at uint32) {
		var m ConstantMapping
		m.Buffer, m.First = r.halves(at)
		m.Count, m.Target = r.halves(at + 4)
		for i, c := range r.bytes(at+8, 4) {
			m.Conversions[i] = Conversion(c)
		}
		l.Constants = append(l.Constants, m)
	})
	scalars := func(table uint32) (mappings []ScalarMapping) {
		each(table, 8, func(at uint32) {
			var m ScalarMapping
			m.Buffer, m.Register = r.halves(at)
			m.Component, m.Target = r.halves(at + 4)
			mappings = append(mappings, m)
		})
		return mappings
	}
	l.Loops, l.Bools = scalars(loopTable), scalars(boolTable)
	each(samplerTable, 4, func(at uint32) {
		word := r.word(at)
		l.Samplers = append(l.Samplers, SamplerMapping{uint8(word), uint8(word >> 8), uint8(word >> 16)})
	})
	each(runtimeTable, 4, func(at uint32) {
		value, target := r.halves(at)
		l.Runtime = append(l.Runtime, RuntimeMapping{value, target})
	})
	return l, r.err
}
