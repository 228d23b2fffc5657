package dxil

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// A Container is what [Decode] finds. Its Module keeps the metadata that the other fields were read from,
// so it is for looking at, and not for encoding again.
type Container struct {
	Program
	Features Features
	Hash     []byte // the digest of the code, if there is one
	Parts    []string
}

// IsContainer reports whether data is a container with DXIL in it, or with only the reflection of DXIL.
func IsContainer(data []byte) bool {
	parts, _ := dxbc.Split(data)
	return slices.ContainsFunc(parts, func(part dxbc.Chunk) bool {
		return part.Tag == CodeTag || part.Tag == ReflectionTag && isProgramPart(part.Data)
	})
}

// The headers of a part that holds a module: the program's two words, and the bitcode's four.
const (
	programHeaderBytes = 8
	bothHeaderBytes    = programHeaderBytes + 16
)

func isProgramPart(part []byte) bool {
	return len(part) >= bothHeaderBytes && string(part[programHeaderBytes:][:len(CodeTag)]) == CodeTag
}

// Bitcode returns the module that a DXIL or STAT part holds.
func Bitcode(part []byte) ([]byte, error) {
	if !isProgramPart(part) {
		return nil, errors.New("a part with code has no header")
	}
	start := programHeaderBytes + uint64(binary.LittleEndian.Uint32(part[16:]))
	end := start + uint64(binary.LittleEndian.Uint32(part[20:]))
	if end > uint64(len(part)) {
		return nil, errors.New("the bitcode reaches beyond its part")
	}
	return part[start:end], nil
}

func decodeModule(part []byte) (*bitcode.Module, error) {
	code, err := Bitcode(part)
	if err != nil {
		return nil, err
	}
	m, err := bitcode.Decode(code)
	if err != nil {
		return nil, err
	}
	for _, f := range m.Functions {
		if isOperation(f) && len(f.Type.Fields) == 0 {
			return nil, fmt.Errorf("the operation %q takes no opcode", f.Name)
		}
	}
	return m, nil
}

// Decode reads a container from any compiler. Names and layouts come from its reflection, if it still has that.
func Decode(data []byte) (*Container, error) {
	parts, err := dxbc.Split(data)
	if err != nil {
		return nil, err
	}
	c := &Container{}
	var code, reflection *bitcode.Module
	var rootSignature []byte
	for _, part := range parts {
		c.Parts = append(c.Parts, part.Tag)
		switch {
		case part.Tag == CodeTag:
			code, err = decodeModule(part.Data)
		case part.Tag == ReflectionTag && isProgramPart(part.Data):
			reflection, err = decodeModule(part.Data)
		case part.Tag == FeaturesTag && len(part.Data) >= 8:
			c.Features = Features(binary.LittleEndian.Uint64(part.Data))
		case part.Tag == HashTag && len(part.Data) >= 4:
			c.Hash = part.Data[4:]
		case part.Tag == dxbc.RootSignatureTag:
			rootSignature = part.Data
		case part.Tag == RuntimeDataTag:
			c.Subobjects = decodeSubobjects(part.Data)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", part.Tag, err)
		}
	}
	switch {
	case code == nil && reflection == nil:
		return nil, errors.New("the container has no DXIL")
	case code == nil:
		code = reflection
	case reflection == nil: // older compilers leave the names in the code
		reflection = code
	}
	c.Module = code
	if err := c.readMetadata(reflection); err != nil {
		return nil, err
	}
	if !c.IsLibrary() {
		c.Entries[0].RootSignature = rootSignature
	}
	return c, nil
}
