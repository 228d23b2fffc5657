// Package dxbc encodes, decodes and lists the containers of shader models 4.0 to 5.1.
//
// A container is a checksummed list of chunks. [Split], [Join] and [Strip] work on that level.
// [Decode], [Encode], [List] and [Shader.Validate] work on a [Shader], in which the chunks are understood.
// The package knows nothing of HLSL.
package dxbc

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

// A Chunk is one part of a container.
type Chunk struct {
	Tag  string // four letters
	Data []byte
}

// RootSignatureTag names the chunk that holds a serialised root signature.
const RootSignatureTag = "RTS0"

const (
	magic           = "DXBC"
	checksumEnd     = 20 // the checksum covers everything after itself
	headerSize      = 32
	chunkHeaderSize = 8
)

// IsContainer reports whether data starts as a container does.
func IsContainer(data []byte) bool { return len(data) >= 4 && string(data[:4]) == magic }

// Split returns the chunks of a container, which share its memory.
func Split(data []byte) ([]Chunk, error) {
	if !IsContainer(data) || len(data) < headerSize {
		return nil, errors.New("not a DXBC container")
	}
	size := binary.LittleEndian.Uint32(data[24:])
	if size < headerSize || uint64(size) > uint64(len(data)) {
		return nil, fmt.Errorf("the container claims %d bytes but has %d", size, len(data))
	}
	data = data[:size]
	r := reader{data: data, what: "the container"}
	chunks := make([]Chunk, r.count(headerSize, r.word(28), 4))
	for i := range chunks {
		at := r.word(headerSize + 4*uint32(i))
		chunks[i] = Chunk{string(r.bytes(at, 4)), r.bytes(at+chunkHeaderSize, r.word(at+4))}
	}
	digest := [16]byte(data[4:])
	isUnsignedDXIL := digest == [16]byte{} && slices.ContainsFunc(chunks, func(c Chunk) bool { return c.Tag == "DXIL" })
	if digest != checksum(data[checksumEnd:]) && !isUnsignedDXIL && !slices.ContainsFunc(chunks, isDebugCode) {
		r.fail("its checksum is wrong")
	}
	return chunks, r.err
}

// isDebugCode recognises code that FXC signs with another sum, so that only a debug layer loads it.
func isDebugCode(c Chunk) bool {
	if c.Tag != "SHDR" && c.Tag != "SHEX" {
		return false
	}
	p, err := decodeProgram(c.Data)
	return err == nil && p.needsDebugLayer()
}

// Join makes a container of chunks.
func Join(chunks []Chunk) []byte {
	start := headerSize + 4*len(chunks)
	size := start
	for _, c := range chunks {
		size += chunkHeaderSize + len(c.Data)
	}
	w := writer(make([]byte, checksumEnd, size))
	copy(w, magic)
	w.words(1, uint32(size), uint32(len(chunks)))
	for _, c := range chunks {
		w.words(uint32(start))
		start += chunkHeaderSize + len(c.Data)
	}
	for _, c := range chunks {
		w = append(w, c.Tag...)
		w.words(uint32(len(c.Data)))
		w = append(w, c.Data...)
	}
	sum := checksum(w[checksumEnd:])
	copy(w[4:], sum[:])
	return w
}

// Parts is a set of the things that a shader runs without.
type Parts uint8

const (
	ReflectionPart Parts = 1 << iota // resource definitions and statistics
	DebugPart
	PrivatePart
	RootSignaturePart
)

func partOf(tag string) Parts {
	switch tag {
	case "RDEF", "STAT":
		return ReflectionPart
	case debugTag, "SPDB", "ILDB", "ILDN":
		return DebugPart
	case "PRIV":
		return PrivatePart
	case RootSignatureTag:
		return RootSignaturePart
	}
	return 0
}

// Strip returns a container without the given parts.
func Strip(data []byte, parts Parts) ([]byte, error) {
	chunks, err := Split(data)
	if err != nil {
		return nil, err
	}
	return Join(slices.DeleteFunc(chunks, func(c Chunk) bool { return partOf(c.Tag)&parts != 0 })), nil
}
