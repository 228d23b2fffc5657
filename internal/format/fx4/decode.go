package fx4

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/fxstate"
)

// IsEffect reports whether data starts as an effect of this package does.
func IsEffect(data []byte) bool {
	const firstChunk = 36 // in a container of one chunk
	if dxbc.IsContainer(data) {
		return len(data) >= firstChunk+4 && string(data[firstChunk:firstChunk+4]) == effectTag
	}
	return len(data) >= 4 && Version(binary.LittleEndian.Uint32(data)) == FX50
}

// A decoder reads the records in order, and follows their offsets into the heap.
type decoder struct {
	*reader
	version Version
	heap    *reader
	types   map[uint32]*Type // by offset; nil while one is being read
}

// Decode reads an effect. Its shaders share the memory of data.
func Decode(data []byte) (*Effect, error) {
	effect, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("the effect is damaged: %w", err)
	}
	return effect, nil
}

func decode(data []byte) (*Effect, error) {
	if dxbc.IsContainer(data) {
		chunks, err := dxbc.Split(data)
		if err != nil {
			return nil, err
		}
		if len(chunks) == 0 || chunks[0].Tag != effectTag {
			return nil, errors.New("its container holds something else")
		}
		data = chunks[0].Data
	}
	d := decoder{reader: newReader(data), types: map[uint32]*Type{}}
	h := header{Version: Version(d.word())}
	if h.Version != FX40 && h.Version != FX41 && h.Version != FX50 {
		return nil, fmt.Errorf("its version %#x is unknown", uint32(h.Version))
	}
	for _, field := range h.fields() {
		*field = d.word()
	}
	d.version = h.Version
	d.heap = &reader{d.progress, d.take(h.HeapSize)}

	e := d.effect(&h)
	if d.err != nil {
		return nil, d.err
	}
	counted := e.header()
	counted.HeapSize = h.HeapSize
	if counted != h {
		return nil, errors.New("its header does not count what it holds")
	}
	return e, nil
}

func (d *decoder) effect(h *header) *Effect {
	e := &Effect{Version: d.version}
	e.Buffers = repeat(d.reader, h.Local.Buffers, func() Buffer { return d.buffer(false) })
	e.Objects = repeat(d.reader, h.Local.Objects, func() Variable { return d.object(false) })
	e.SharedBuffers = repeat(d.reader, h.Shared.Buffers, func() Buffer { return d.buffer(true) })
	e.SharedObjects = repeat(d.reader, h.Shared.Objects, func() Variable { return d.object(true) })
	e.Interfaces = repeat(d.reader, h.InterfaceVariables, d.interfaceVariable)
	e.Groups = repeat(d.reader, h.Groups, d.group)
	if d.version != FX50 && h.Techniques > 0 {
		e.Groups = []Group{{Techniques: repeat(d.reader, h.Techniques, d.technique)}}
		h.Groups = 1
	}
	return e
}

// name returns the string at an offset into the heap.
func (d *decoder) name(offset uint32) string {
	if offset == 0 {
		return ""
	}
	return d.heap.at(offset).text()
}

func (d *decoder) nextName() string { return d.name(d.word()) }

func (d *decoder) declaration() Variable { return Variable{Name: d.nextName(), Type: d.typ(d.word())} }

func (d *decoder) buffer(isShared bool) Buffer {
	b := Buffer{Name: d.nextName(), Size: d.word()}
	flags, members := d.word(), d.word()
	b.IsTexture = flags&textureBufferFlag != 0
	b.IsSingle = flags&singleBufferFlag != 0
	b.Register = d.word()
	if !isShared {
		b.Annotations = d.annotations()
	}
	b.Members = repeat(d.reader, members, func() Variable {
		v := d.declaration()
		v.Semantic = d.nextName()
		v.Offset = d.word()
		v.Numbers = d.numbers(v.Type)
		v.HasOffset = d.word()&ownOffsetFlag != 0
		if !isShared {
			v.Annotations = d.annotations()
		}
		return v
	})
	return b
}

func (d *decoder) numbers(t *Type) []uint32 {
	offset := d.word()
	if offset == 0 || t.Class == InterfaceClass {
		return nil
	}
	r := d.heap.at(offset)
	return repeat(r, t.PackedSize/4, r.word)
}

func (d *decoder) annotations() []Variable {
	return repeat(d.reader, d.word(), func() Variable {
		v := d.declaration()
		if v.Type.Class == ObjectClass {
			v.Strings = repeat(d.reader, uint32(v.Type.Count()), d.nextName)
		} else {
			v.Numbers = d.numbers(v.Type)
		}
		return v
	})
}

func (d *decoder) object(isShared bool) Variable {
	v := d.declaration()
	v.Semantic = d.nextName()
	v.Register = d.word()
	if isShared {
		return v
	}
	switch kind, count := v.Type.Object, uint32(v.Type.Count()); {
	case kind == String:
		v.Strings = repeat(d.reader, count, d.nextName)
	case kind.HoldsStates():
		v.Blocks = repeat(d.reader, count, func() []State { return repeat(d.reader, d.word(), d.state) })
	case kind.IsShader():
		v.Shaders = repeat(d.reader, count, func() Shader { return d.shader(d.reader, shaderRecordLength(kind)) })
	}
	v.Annotations = d.annotations()
	return v
}

func (d *decoder) shader(r *reader, recordLength int) Shader {
	var record shaderRecord
	for i := range recordLength {
		record[i] = r.word()
	}
	if recordLength == streamShaderLength && record[shaderStreams] != 0 {
		record[shaderStreamCount] = 1
	}
	s := Shader{
		RasterizedStream: record[shaderRasterized],
		Instances:        d.instances(record[shaderInstances], record[shaderInstanceCount]),
	}
	if code := d.heap.at(record[shaderCode]).blob(); len(code) > 0 {
		s.Code = code
	}
	for i := range min(record[shaderStreamCount], maxStreams) {
		s.Streams = append(s.Streams, d.name(record[shaderStreams+i]))
	}
	return s
}

func (d *decoder) instances(offset, count uint32) []Instance {
	if offset == 0 {
		return nil
	}
	r := d.heap.at(offset)
	return repeat(r, count, func() Instance { return Instance{d.name(r.word()), r.word()} })
}

func (d *decoder) interfaceVariable() Variable {
	v := d.declaration()
	v.Instances = d.instances(d.word(), uint32(v.Type.Count()))
	d.word() // flags, of which there are none
	v.Annotations = d.annotations()
	return v
}

func (d *decoder) group() Group {
	name, count := d.nextName(), d.word()
	return Group{name, d.annotations(), repeat(d.reader, count, d.technique)}
}

func (d *decoder) technique() Technique {
	name, count := d.nextName(), d.word()
	return Technique{name, d.annotations(), repeat(d.reader, count, d.pass)}
}

func (d *decoder) pass() Pass {
	name, count := d.nextName(), d.word()
	return Pass{name, d.annotations(), repeat(d.reader, count, d.state)}
}

func (d *decoder) state() State {
	number := d.word()
	op, known := fxstate.Direct3D10.Numbered(number)
	if !known {
		d.fail("there is no state %d", number)
	}
	s := State{Op: op, Index: d.word(), Form: Form(d.word())}
	r := d.heap.at(d.word())
	switch s.Form {
	case FromConstants:
		s.Constants = repeat(r, r.word(), func() Constant { return Constant{Scalar(r.word()), r.word()} })
	case FromVariable:
		s.Variable = r.text()
	case FromElement:
		s.Variable, s.Element = d.name(r.word()), r.word()
	case FromVariableIndex:
		s.Variable, s.IndexVariable = d.name(r.word()), d.name(r.word())
	case FromExpressionIndex:
		s.Variable = d.name(r.word())
		d.expression(&s, d.heap.at(r.word()).blob())
	case FromExpression:
		d.expression(&s, r.blob())
	case FromShader:
		s.Shader = d.shader(r, streamShaderLength)
	case fromExtendedShader:
		s.Form, s.Shader = FromShader, d.shader(r, extendedShaderLength)
	default:
		d.fail("a state has the unknown form %d", s.Form)
	}
	return s
}

func (d *decoder) expression(s *State, data []byte) {
	d.spend(len(data))
	program, err := decodeExpression(data)
	if err != nil {
		d.fail("in an expression, %w", err)
	}
	s.Expression = program
}
