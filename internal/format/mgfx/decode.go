package mgfx

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
)

var errDamaged = errors.New("the MonoGame effect is damaged")

// IsEffect reports whether data starts as an effect does, or as an .xnb file.
func IsEffect(data []byte) bool {
	return bytes.HasPrefix(data, []byte(magic)) || bytes.HasPrefix(data, []byte(xnbMagic))
}

// Decode reads an effect, bare or in an .xnb file. The result shares memory with data.
func Decode(data []byte) (*Effect, error) {
	r := &reader{rest: data}
	if bytes.HasPrefix(data, []byte(xnbMagic)) && !r.enterXNB() {
		return nil, errors.New("the .xnb file is compressed, or holds no effect")
	}
	r.expect(magic)
	e := &Effect{Version: r.byte(), Profile: Profile(r.byte())}
	r.int() // the key
	switch {
	case r.failed:
		return nil, errDamaged
	case e.Version < OldestVersion || e.Version > NewestVersion:
		return nil, fmt.Errorf("the MonoGame effect is of version %d; only 10 and 11 are supported", e.Version)
	case e.Profile > DirectX11:
		return nil, errors.New("the MonoGame effect is for neither OpenGL nor DirectX_11")
	}
	e.Buffers = readList(r, r.int(), r.buffer)
	e.Shaders = readList(r, r.int(), func() Shader { return r.shader(e.Version) })
	e.Parameters = readList(r, r.int(), r.parameter)
	e.Techniques = readList(r, r.int(), r.technique)
	r.expect(magic)
	if r.failed {
		return nil, errDamaged
	}
	return e, nil
}

// A reader gives zeros once it has failed.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) require(condition bool) { r.failed = r.failed || !condition }

func (r *reader) take(n int) []byte {
	r.require(0 <= n && n <= len(r.rest))
	if r.failed {
		return nil
	}
	taken := r.rest[:n:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) number(size int) uint32 {
	var word [4]byte
	copy(word[:], r.take(size))
	return binary.LittleEndian.Uint32(word[:])
}

func (r *reader) expect(text string) { r.require(string(r.take(len(text))) == text) }
func (r *reader) byte() uint8        { return uint8(r.number(1)) }
func (r *reader) short() uint16      { return uint16(r.number(2)) }
func (r *reader) word() uint32       { return r.number(4) }
func (r *reader) int() int           { return int(int32(r.word())) }
func (r *reader) emptyList()         { r.require(r.int() == 0) }

func (r *reader) string() string {
	length, size := binary.Uvarint(r.rest)
	r.require(size > 0 && length <= uint64(len(r.rest)))
	r.take(size)
	return string(r.take(int(length)))
}

func readList[T any](r *reader, count int, read func() T) (list []T) {
	r.require(count >= 0)
	for len(list) < count && !r.failed {
		list = append(list, read())
	}
	return list
}

func readState[T state](r *reader) *T {
	if r.byte() == 0 {
		return nil
	}
	s := new(T)
	_, err := binary.Decode(r.take(binary.Size(s)), binary.LittleEndian, s)
	r.require(err == nil)
	return s
}

func (r *reader) buffer() Buffer {
	b := Buffer{Name: r.string(), Size: int(r.short())}
	b.Members = readList(r, r.int(), func() Member { return Member{int32(r.int()), r.short()} })
	return b
}

func (r *reader) shader(version uint8) Shader {
	s := Shader{IsVertex: r.byte() != 0}
	if version > OldestVersion {
		s.File = r.string()
		s.Entry = r.string()
	}
	s.Code = r.take(r.int())
	s.Samplers = readList(r, int(r.byte()), r.sampler)
	s.Buffers = readList(r, int(r.byte()), func() int { return int(r.byte()) })
	s.Attributes = readList(r, int(r.byte()), r.attribute)
	return s
}

func (r *reader) sampler() Sampler {
	return Sampler{
		Shape:       Shape(r.byte()),
		TextureSlot: r.byte(),
		SamplerSlot: r.byte(),
		State:       readState[SamplerState](r),
		Name:        r.string(),
		Parameter:   int(r.byte()),
	}
}

func (r *reader) attribute() Attribute {
	a := Attribute{Name: r.string(), Usage: Usage(r.byte()), Index: r.byte()}
	r.short() // the location
	return a
}

func (r *reader) parameter() Parameter {
	p := r.parameterHead()
	p.Elements = readList(r, r.int(), r.element)
	r.parameterTail(&p)
	return p
}

func (r *reader) element() Parameter {
	p := r.parameterHead()
	r.emptyList() // an element has none of its own
	r.parameterTail(&p)
	return p
}

func (r *reader) parameterHead() Parameter {
	p := Parameter{Class: Class(r.byte()), Type: Type(r.byte()), Name: r.string()}
	r.string()    // the semantic
	r.emptyList() // the annotations
	p.Rows = r.byte()
	p.Columns = r.byte()
	return p
}

func (r *reader) parameterTail(p *Parameter) {
	r.emptyList() // the members
	if p.Elements == nil && p.Class != Object {
		p.Value = readList(r, int(p.Rows)*int(p.Columns), r.word)
	}
}

func (r *reader) technique() Technique {
	t := Technique{Name: r.string()}
	r.emptyList() // the annotations
	t.Passes = readList(r, r.int(), r.pass)
	return t
}

func (r *reader) pass() Pass {
	p := Pass{Name: r.string()}
	r.emptyList() // the annotations
	p.VertexShader = r.int()
	p.PixelShader = r.int()
	p.Blend = readState[BlendState](r)
	p.DepthStencil = readState[DepthStencilState](r)
	p.Rasterizer = readState[RasterizerState](r)
	return p
}
