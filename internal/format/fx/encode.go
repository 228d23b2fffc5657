package fx

import (
	"encoding/binary"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// A section is a part of a file as it is being written.
type section []byte

func (s *section) words(words ...uint32) {
	for _, w := range words {
		*s = binary.LittleEndian.AppendUint32(*s, w)
	}
}

// blob writes a size, the data and padding.
func (s *section) blob(data []byte) {
	s.words(uint32(len(data)))
	*s = append(append(*s, data...), make([]byte, -len(data)&3)...)
}

func terminated(text string) []byte { return append([]byte(text), 0) }

// A file is a pool of types, values and names; tables that point into the pool; the contents of
// the parameters' objects; and the resources of states.
type encoder struct {
	pool, contents, resources   section
	contentCount, resourceCount uint32
	objectCount                 uint32 // object 0 is never used
	blockCount                  uint32 // passes, samplers and shaders, for which the loader reserves room
	names                       map[string]uint32
}

// Encode returns the effect's binary form.
func (e *Effect) Encode() []byte {
	// Offset 0 holds no name, which loaders tell from an empty one.
	w := encoder{pool: make(section, 4, 4096), objectCount: 1, names: map[string]uint32{}}
	var tables section
	for i := range e.Parameters {
		p, flags := &e.Parameters[i], uint32(0)
		if p.Shared {
			flags = sharedBit
		}
		w.parameter(&tables, &p.Value, uint32(i))
		tables.words(flags, uint32(len(p.Annotations)))
		w.annotations(&tables, p.Annotations)
	}
	for i, t := range e.Techniques {
		tables.words(w.name(t.Name), uint32(len(t.Annotations)), uint32(len(t.Passes)))
		w.annotations(&tables, t.Annotations)
		for j, p := range t.Passes {
			w.blockCount++
			tables.words(w.name(p.Name), uint32(len(p.Annotations)), uint32(len(p.States)))
			w.annotations(&tables, p.Annotations)
			w.states(&tables, p.States, address{technique: uint32(i), index: uint32(j), element: none})
		}
	}
	file := make(section, 0, 32+len(w.pool)+len(tables)+len(w.contents)+len(w.resources))
	file.words(signature, uint32(len(w.pool)))
	file = append(file, w.pool...)
	file.words(uint32(len(e.Parameters)), uint32(len(e.Techniques)), w.blockCount, w.objectCount)
	file = append(file, tables...)
	file.words(w.contentCount, w.resourceCount)
	return append(append(file, w.contents...), w.resources...)
}

func (w *encoder) name(text string) uint32 {
	offset, known := w.names[text]
	if !known {
		offset = uint32(len(w.pool))
		w.names[text] = offset
		w.pool.blob(terminated(text))
	}
	return offset
}

func (w *encoder) optionalName(text string) uint32 {
	if text == "" {
		return 0
	}
	return w.name(text)
}

func (w *encoder) annotations(table *section, list []Value) {
	for i := range list {
		w.parameter(table, &list[i], none)
	}
}

func (w *encoder) parameter(table *section, v *Value, index uint32) {
	var data section
	data.words(v.Numbers...)
	for element, states := range v.Samplers {
		w.blockCount++
		data.words(uint32(len(states)))
		w.states(&data, states, address{technique: none, index: index, element: uint32(element)})
	}
	for _, content := range v.Objects {
		id := w.newObject(&v.Type)
		data.words(id)
		if v.Base == d3d9.BaseString && content != nil {
			content = terminated(string(content))
		}
		w.contentCount++
		w.contents.words(id)
		w.contents.blob(content)
	}
	w.value(table, &v.Type, data)
}

func (w *encoder) newObject(t *Type) uint32 {
	if t.IsShader() {
		w.blockCount++
	}
	w.objectCount++
	return w.objectCount - 1
}

// value puts the data straight after the type, as FXC does and loaders may expect.
func (w *encoder) value(table *section, t *Type, data section) {
	var description section
	w.describe(&description, t)
	table.words(uint32(len(w.pool)), uint32(len(w.pool)+len(description)))
	w.pool = append(append(w.pool, description...), data...)
}

func (w *encoder) describe(s *section, t *Type) {
	s.words(uint32(t.Base), uint32(t.Class), w.optionalName(t.Name), w.optionalName(t.Semantic), uint32(t.Elements))
	switch t.Class {
	case d3d9.ClassObject:
	case d3d9.ClassVector:
		s.words(uint32(t.Columns), uint32(t.Rows))
	case d3d9.ClassStruct:
		s.words(uint32(len(t.Members)))
		for i := range t.Members {
			w.describe(s, &t.Members[i])
		}
	default:
		s.words(uint32(t.Rows), uint32(t.Columns))
	}
}

func (w *encoder) states(table *section, states []State, at address) {
	for i := range states {
		s := &states[i]
		var data section
		switch {
		case s.IsSampler():
			data.words(0)
		case s.Class == d3d9.ClassObject:
			data.words(w.newObject(&s.Type))
		default:
			data.words(s.Numbers...)
		}
		table.words(s.Op.Number(), s.Index)
		w.value(table, &s.Type, data)
		at.state = uint32(i)
		w.resource(s, at)
	}
}

func (w *encoder) resource(s *State, at address) {
	var usage uint32
	var data section
	switch {
	case s.Reference != "" && s.Expression != nil:
		name := terminated(s.Reference)
		data.blob(append(name, make([]byte, -len(name)&3)...))
		usage, data = usageSelector, append(data, s.Expression.Encode()...)
	case s.Reference != "":
		usage, data = usageReference, terminated(s.Reference)
	case s.Expression != nil:
		usage, data = usageCode, s.Expression.Encode()
	case s.IsShader():
		usage, data = usageCode, s.Objects[0]
	default:
		return
	}
	w.resourceCount++
	w.resources.words(at.technique, at.index, at.element, at.state, usage)
	w.resources.blob(data)
}
