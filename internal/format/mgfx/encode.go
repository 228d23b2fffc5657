package mgfx

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math"
)

// A file starts and ends with the magic. Its header also holds the version, the profile and a key.
const (
	magic      = "MGFX"
	keyOffset  = 6
	headerSize = 10
)

// Encode returns the file, or an error if the effect is beyond what its fields can count.
func (e *Effect) Encode() ([]byte, error) {
	if err := e.checkLimits(); err != nil {
		return nil, err
	}
	w := append(writer(magic), e.Version, byte(e.Profile), 0, 0, 0, 0)
	writeList(&w, e.Buffers, w.buffer)
	writeList(&w, e.Shaders, func(s *Shader) { w.shader(s, e.Version) })
	writeList(&w, e.Parameters, w.parameter)
	writeList(&w, e.Techniques, w.technique)
	// The runtime takes two effects with one key for the same.
	binary.LittleEndian.PutUint32(w[keyOffset:], crc32.ChecksumIEEE(w[headerSize:]))
	return append(w, magic...), nil
}

func (e *Effect) checkLimits() error {
	const most = math.MaxUint8 + 1
	if len(e.Buffers) > most {
		return fmt.Errorf("the shaders need %d different buffers, but MonoGame allows %d", len(e.Buffers), most)
	}
	for _, shader := range e.Shaders {
		for _, s := range shader.Samplers {
			if s.Parameter >= most {
				return fmt.Errorf("the texture '%s' is parameter %d, but MonoGame finds textures only among the first %d",
					e.Parameters[s.Parameter].Name, s.Parameter+1, most)
			}
		}
	}
	return nil
}

// A writer has the encodings of .NET's BinaryWriter.
type writer []byte

func (w *writer) bytes(values ...uint8) { *w = append(*w, values...) }
func (w *writer) short(n int)           { *w = binary.LittleEndian.AppendUint16(*w, uint16(n)) }
func (w *writer) int(n int)             { *w = binary.LittleEndian.AppendUint32(*w, uint32(n)) }

func (w *writer) bool(b bool) {
	if b {
		w.bytes(1)
	} else {
		w.bytes(0)
	}
}

func (w *writer) string(s string) {
	*w = binary.AppendUvarint(*w, uint64(len(s)))
	*w = append(*w, s...)
}

// noAnnotations writes an empty list. The runtime reads the count, but cannot read an annotation.
func (w *writer) noAnnotations() { w.int(0) }

func writeList[T any](w *writer, list []T, write func(*T)) {
	w.int(len(list))
	for i := range list {
		write(&list[i])
	}
}

// A state is a struct of a fixed size.
type state interface {
	BlendState | DepthStencilState | RasterizerState | SamplerState
}

func writeState[T state](w *writer, s *T) {
	w.bool(s != nil)
	if s != nil {
		*w, _ = binary.Append(*w, binary.LittleEndian, s) // it fails only for types without a fixed size
	}
}

func (w *writer) buffer(b *Buffer) {
	w.string(b.Name)
	w.short(b.Size)
	writeList(w, b.Members, func(m *Member) {
		w.int(int(m.Parameter))
		w.short(int(m.Offset))
	})
}

func (w *writer) shader(s *Shader, version uint8) {
	w.bool(s.IsVertex)
	if version > OldestVersion {
		w.string(s.File)
		w.string(s.Entry)
	}
	w.int(len(s.Code))
	w.bytes(s.Code...)
	w.bytes(uint8(len(s.Samplers)))
	for _, sampler := range s.Samplers {
		w.bytes(uint8(sampler.Shape), sampler.TextureSlot, sampler.SamplerSlot)
		writeState(w, sampler.State)
		w.string(sampler.Name)
		w.bytes(uint8(sampler.Parameter))
	}
	w.bytes(uint8(len(s.Buffers)))
	for _, index := range s.Buffers {
		w.bytes(uint8(index))
	}
	w.bytes(uint8(len(s.Attributes)))
	for _, a := range s.Attributes {
		w.string(a.Name)
		w.bytes(uint8(a.Usage), a.Index)
		w.short(0) // the location, which the runtime asks the driver for
	}
}

func (w *writer) parameter(p *Parameter) {
	w.bytes(uint8(p.Class), uint8(p.Type))
	w.string(p.Name)
	w.string("") // the semantic
	w.noAnnotations()
	w.bytes(p.Rows, p.Columns)
	writeList(w, p.Elements, w.parameter)
	w.int(0) // the members of a struct
	for _, word := range p.Value {
		w.int(int(word))
	}
}

func (w *writer) technique(t *Technique) {
	w.string(t.Name)
	w.noAnnotations()
	writeList(w, t.Passes, w.pass)
}

func (w *writer) pass(p *Pass) {
	w.string(p.Name)
	w.noAnnotations()
	w.int(p.VertexShader)
	w.int(p.PixelShader)
	writeState(w, p.Blend)
	writeState(w, p.DepthStencil)
	writeState(w, p.Rasterizer)
}
