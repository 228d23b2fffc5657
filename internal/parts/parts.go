// Package parts moves parts between a container, of DXBC or DXIL, and files of their own.
// The files have the forms that FXC and DXC give them.
package parts

import (
	"errors"
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/dxil"
)

const privateTag = "PRIV"

// Reflection returns a container from which the reflection of DXIL can be read, without the code.
func Reflection(code []byte) ([]byte, error) {
	chunks, err := dxbc.Split(code)
	if err != nil {
		return nil, err
	}
	if find(chunks, dxil.CodeTag) == nil || find(chunks, dxil.ReflectionTag) == nil {
		return nil, errors.New("the code is not DXIL with reflection")
	}
	isOther := func(c dxbc.Chunk) bool { return c.Tag != dxil.ReflectionTag && c.Tag != dxil.RuntimeDataTag }
	return dxbc.Join(slices.DeleteFunc(chunks, isOther)), nil
}

// RootSignature returns a container that holds only the root signature.
func RootSignature(code []byte) ([]byte, error) {
	data, err := content(code, dxbc.RootSignatureTag, "root signature")
	if err != nil {
		return nil, err
	}
	return dxbc.Join([]dxbc.Chunk{{Tag: dxbc.RootSignatureTag, Data: data}}), nil
}

// Hash returns the word of flags and the digest by which tools know a DXIL shader.
func Hash(code []byte) ([]byte, error) { return content(code, dxil.HashTag, "shader hash") }

// Debug returns a container with the debug data of DXIL, which debuggers read as they do a PDB,
// and the name under which they look for it unless they are told another. It returns nil if there is none.
func Debug(code []byte) (file []byte, name string, err error) {
	chunks, err := dxbc.Split(code)
	hash := find(chunks, dxil.HashTag)
	if find(chunks, dxil.DebugTag) == nil {
		return nil, "", err
	}
	name = "shader.pdb"
	if hash != nil {
		name = dxil.DebugName(hash.Data)
	}
	kept := []string{dxil.DebugTag, dxil.DebugNameTag, dxil.ReflectionTag, dxil.HashTag}
	isOther := func(c dxbc.Chunk) bool { return !slices.Contains(kept, c.Tag) }
	return dxbc.Join(slices.DeleteFunc(chunks, isOther)), name, nil
}

// SetDebugName returns the container with the name of the file that holds its debug data.
func SetDebugName(code []byte, name string) ([]byte, error) {
	chunks, err := dxbc.Split(code)
	if err != nil {
		return nil, err
	}
	return replace(chunks, dxil.DebugNameTag, dxil.DebugNamePart(name)), nil
}

// Private returns the private data.
func Private(code []byte) ([]byte, error) { return content(code, privateTag, "private data") }

// SetPrivate returns the container with other private data.
func SetPrivate(code, data []byte) ([]byte, error) {
	chunks, err := dxbc.Split(code)
	if err != nil {
		return nil, err
	}
	return replace(chunks, privateTag, data), nil
}

// SetRootSignature returns the container with the root signature of another, which must suit the shader.
func SetRootSignature(code, container []byte) ([]byte, error) {
	chunks, err := dxbc.Split(code)
	if err != nil {
		return nil, err
	}
	signature, err := content(container, dxbc.RootSignatureTag, "root signature")
	if err != nil {
		return nil, err
	}
	if err := verify(code, chunks, signature); err != nil {
		return nil, err
	}
	return replace(chunks, dxbc.RootSignatureTag, signature), nil
}

func content(container []byte, tag, what string) ([]byte, error) {
	chunks, err := dxbc.Split(container)
	if err != nil {
		return nil, err
	}
	chunk := find(chunks, tag)
	if chunk == nil {
		return nil, errors.New("the container has no " + what)
	}
	return slices.Clone(chunk.Data), nil
}

func find(chunks []dxbc.Chunk, tag string) *dxbc.Chunk {
	for i := range chunks {
		if chunks[i].Tag == tag {
			return &chunks[i]
		}
	}
	return nil
}

// replace keeps private data last, as it alone may have a size that would misalign what follows.
func replace(chunks []dxbc.Chunk, tag string, data []byte) []byte {
	chunks = slices.DeleteFunc(chunks, func(c dxbc.Chunk) bool { return c.Tag == tag })
	at := len(chunks)
	if at > 0 && chunks[at-1].Tag == privateTag {
		at--
	}
	return dxbc.Join(slices.Insert(chunks, at, dxbc.Chunk{Tag: tag, Data: data}))
}
