package d3dcompiler

import (
	"encoding/binary"
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// A Part is a D3D_BLOB_PART.
type Part uint32

const (
	inputSignature Part = iota
	outputSignature
	inputAndOutputSignature
	patchConstantSignature
	allSignatures
	debugInfo
	legacyShader
	xnaPrepassShader
	xnaShader
	programDatabase
	privateData
	rootSignature
	debugName

	firstTestPart Part = 0x8000
	lastTestPart  Part = 0x8003
)

// A piece is the tags by which one chunk may go.
type piece []string

var (
	inputs  = piece{"ISGN", "ISG1"}
	outputs = piece{"OSGN", "OSG5", "OSG1"}
	patch   = piece{"PCSG", "PSG1"}
)

// parts says which chunks each part has, and whether it is a container of them or else the bare data of one.
var parts = [...]struct {
	pieces      []piece
	isContainer bool
}{
	inputSignature:          {[]piece{inputs}, true},
	outputSignature:         {[]piece{outputs}, true},
	inputAndOutputSignature: {[]piece{inputs, outputs}, true},
	patchConstantSignature:  {[]piece{patch}, true},
	allSignatures:           {[]piece{inputs, outputs, patch}, true},
	debugInfo:               {[]piece{{"SDBG"}}, false},
	legacyShader:            {[]piece{{"Aon9"}}, false},
	xnaPrepassShader:        {[]piece{{"XNAP"}}, false},
	xnaShader:               {[]piece{{"XNAS"}}, false},
	programDatabase:         {[]piece{{"SPDB"}}, false},
	privateData:             {[]piece{{"PRIV"}}, false},
	rootSignature:           {[]piece{{dxbc.RootSignatureTag}}, true},
	debugName:               {[]piece{{"ILDN"}}, false},
}

// split is stricter than dxbc.Split: the size must be that of the container.
func split(container []byte) ([]dxbc.Chunk, bool) {
	const sizeOffset = 24
	chunks, err := dxbc.Split(container)
	return chunks, err == nil && uint64(binary.LittleEndian.Uint32(container[sizeOffset:])) == uint64(len(container))
}

// GetPart is D3DGetBlobPart.
func GetPart(container []byte, part Part) Result {
	chunks, ok := split(container)
	switch {
	case ok && firstTestPart <= part && part <= lastTestPart:
		return Result{Status: Failed}
	case !ok || part > debugName:
		return Result{Status: InvalidCall}
	}
	var found []dxbc.Chunk
	for _, tags := range parts[part].pieces {
		at := slices.IndexFunc(chunks, func(c dxbc.Chunk) bool { return slices.Contains(tags, c.Tag) })
		if at < 0 {
			return Result{Status: Failed}
		}
		found = append(found, chunks[at])
	}
	if parts[part].isContainer {
		return Result{Data: dxbc.Join(found)}
	}
	return Result{Data: found[0].Data}
}

// SetPart is D3DSetBlobPart, which can set private data, a debug name and a root signature.
func SetPart(container []byte, part Part, data []byte) Result {
	chunks, ok := split(container)
	if !ok || len(data) == 0 || part != privateData && part != debugName && part != rootSignature {
		return Result{Status: InvalidCall}
	}
	added := dxbc.Chunk{Tag: parts[part].pieces[0][0], Data: data}
	isSameKind := func(c dxbc.Chunk) bool { return c.Tag == added.Tag }
	if parts[part].isContainer {
		inner, ok := split(data)
		at := slices.IndexFunc(inner, isSameKind)
		if !ok || at < 0 {
			return Result{Status: InvalidCall}
		}
		added = inner[at]
	}
	return Result{Data: dxbc.Join(append(slices.DeleteFunc(chunks, isSameKind), added))}
}

// StripFlags is a set of the D3DCOMPILER_STRIP constants.
type StripFlags uint32

// Strip is D3DStripShader.
func Strip(container []byte, flags StripFlags) Result {
	var removed dxbc.Parts
	for flag, part := range map[StripFlags]dxbc.Parts{
		1 << 0: dxbc.ReflectionPart,
		1 << 1: dxbc.DebugPart,
		1 << 3: dxbc.PrivatePart,
		1 << 4: dxbc.RootSignaturePart,
	} {
		if flags&flag != 0 {
			removed |= part
		}
	}
	_, ok := split(container)
	stripped, err := dxbc.Strip(container, removed)
	if !ok || err != nil {
		return Result{Status: InvalidCall}
	}
	return Result{Data: stripped}
}
