package dxil

import (
	"encoding/binary"
	"errors"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// A Binding is a range of registers as PSV0 lists it, which is all that a root signature is checked against.
type Binding struct {
	Class              Class
	Space, First, Last uint32
	NeedsTable         bool // it is typed or has a counter, which no root descriptor can describe
}

// descriptorTypes is the inverse of [Resource.descriptorType].
var descriptorTypes = [...]Binding{
	1: {Class: Sampler, NeedsTable: true},
	2: {Class: CBV},
	3: {Class: SRV, NeedsTable: true},
	4: {Class: SRV},
	5: {Class: SRV},
	6: {Class: UAV, NeedsTable: true},
	7: {Class: UAV},
	8: {Class: UAV},
	9: {Class: UAV, NeedsTable: true},
}

var errBindings = errors.New("the container's list of bindings is missing or damaged")

// Bindings reads the kind of a shader and its ranges of registers, without decoding its code.
func Bindings(parts []dxbc.Chunk) (Kind, []Binding, error) {
	var code, validation []byte
	for _, part := range parts {
		switch part.Tag {
		case CodeTag:
			code = part.Data
		case ValidationTag:
			validation = part.Data
		}
	}
	if len(code) < 4 {
		return 0, nil, errBindings
	}
	bindings, err := readBindings(validation)
	return Kind(binary.LittleEndian.Uint16(code[2:])), bindings, err
}

func readBindings(part []byte) (bindings []Binding, err error) {
	word := func(at uint64) uint32 {
		if at+4 > uint64(len(part)) {
			err = errBindings
			return 0
		}
		return binary.LittleEndian.Uint32(part[at:])
	}
	start := 4 + uint64(word(0)) // past the runtime information
	count := word(start)
	if count == 0 {
		return nil, err
	}
	const smallestRecord = 16
	stride := uint64(word(start + 4))
	for i := range uint64(count) {
		at := start + 8 + i*stride
		kind := word(at)
		if err != nil || stride < smallestRecord || kind == 0 || kind >= uint32(len(descriptorTypes)) {
			return nil, errBindings
		}
		b := descriptorTypes[kind]
		b.Space = word(at + 4)
		b.First, b.Last = word(at+8), word(at+12)
		bindings = append(bindings, b)
	}
	return bindings, err
}
