package fx4

import (
	"encoding/binary"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// A section is a part of a file as it is being written.
type section []byte

func (s *section) words(words ...uint32) {
	for _, w := range words {
		*s = binary.LittleEndian.AppendUint32(*s, w)
	}
}

func (s *section) align() {
	for len(*s)%4 != 0 {
		*s = append(*s, 0)
	}
}

func flag(isSet bool, bits uint32) uint32 {
	if isSet {
		return bits
	}
	return 0
}

type encoder struct {
	version Version
	records section
	heap    heap
}

// Encode returns the effect's binary form.
func (e *Effect) Encode() []byte {
	w := encoder{version: e.Version, heap: newHeap(e.Version)}
	for i := range e.Buffers {
		w.buffer(&e.Buffers[i], false)
	}
	for i := range e.Objects {
		w.object(&e.Objects[i], false)
	}
	for i := range e.SharedBuffers {
		w.buffer(&e.SharedBuffers[i], true)
	}
	for i := range e.SharedObjects {
		w.object(&e.SharedObjects[i], true)
	}
	for i := range e.Interfaces {
		w.interfaceVariable(&e.Interfaces[i])
	}
	for i := range e.Groups {
		w.group(&e.Groups[i])
	}

	h := e.header()
	h.HeapSize = uint32(len(w.heap.data))
	fields := h.fields()
	file := make(section, 0, 4+4*len(fields)+len(w.heap.data)+len(w.records))
	file.words(uint32(e.Version))
	for _, field := range fields {
		file.words(*field)
	}
	file = append(file, w.heap.data...)
	file = append(file, w.records...)
	if e.Version == FX50 {
		return file
	}
	return dxbc.Join([]dxbc.Chunk{{Tag: effectTag, Data: file}})
}

func (w *encoder) buffer(b *Buffer, isShared bool) {
	flags := flag(b.IsTexture, textureBufferFlag) | flag(b.IsSingle, singleBufferFlag)
	w.records.words(w.heap.name(b.Name), b.Size, flags, uint32(len(b.Members)), b.Register)
	if !isShared {
		w.annotations(b.Annotations)
	}
	for i := range b.Members {
		v := &b.Members[i]
		w.declaration(v)
		w.records.words(w.heap.name(v.Semantic), v.Offset, w.heap.words(v.Numbers...), flag(v.HasOffset, ownOffsetFlag))
		if !isShared {
			w.annotations(v.Annotations)
		}
	}
}

func (w *encoder) declaration(v *Variable) { w.records.words(w.heap.name(v.Name), w.heap.typ(v.Type)) }

func (w *encoder) annotations(list []Variable) {
	w.records.words(uint32(len(list)))
	for i := range list {
		v := &list[i]
		w.declaration(v)
		if v.Type.Class == ObjectClass {
			w.strings(v.Strings)
		} else {
			w.records.words(w.heap.words(v.Numbers...))
		}
	}
}

func (w *encoder) strings(list []string) {
	for _, text := range list {
		w.records.words(w.heap.text(text))
	}
}

func (w *encoder) object(v *Variable, isShared bool) {
	w.declaration(v)
	w.records.words(w.heap.name(v.Semantic), v.Register)
	if isShared {
		return
	}
	w.strings(v.Strings)
	for _, states := range v.Blocks {
		w.records.words(uint32(len(states)))
		w.states(states)
	}
	for i := range v.Shaders {
		record := w.heap.shader(&v.Shaders[i])
		w.records.words(record[:shaderRecordLength(v.Type.Object)]...)
	}
	w.annotations(v.Annotations)
}

func (w *encoder) interfaceVariable(v *Variable) {
	w.declaration(v)
	w.records.words(w.heap.instances(v.Instances), 0)
	w.annotations(v.Annotations)
}

func (w *encoder) group(g *Group) {
	if w.version == FX50 {
		w.heading(g.Name, len(g.Techniques), g.Annotations)
	}
	for _, t := range g.Techniques {
		w.heading(t.Name, len(t.Passes), t.Annotations)
		for _, p := range t.Passes {
			w.heading(p.Name, len(p.States), p.Annotations)
			w.states(p.States)
		}
	}
}

func (w *encoder) heading(name string, count int, annotations []Variable) {
	w.records.words(w.heap.name(name), uint32(count))
	w.annotations(annotations)
}

func (w *encoder) states(list []State) {
	for i := range list {
		s := &list[i]
		form := s.Form
		if form == FromShader && s.Shader.isExtended() {
			form = fromExtendedShader
		}
		w.records.words(s.Op.Number(), s.Index, uint32(form), w.heap.stateValue(s, form))
	}
}
