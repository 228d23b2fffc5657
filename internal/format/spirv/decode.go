package spirv

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/bits"
)

// A Module is a decoded module. Its instructions are framed correctly, but not validated.
type Module struct {
	Version      Version
	Generator    uint32
	Bound        ID
	Instructions []Instruction
}

// An Instruction is an operation and the words after it, result type and result included.
type Instruction struct {
	Op       Op
	Operands []uint32
}

// IsModule reports whether data starts as a module of either byte order does.
func IsModule(data []byte) bool {
	return len(data) >= 4 && (binary.LittleEndian.Uint32(data) == magic || binary.BigEndian.Uint32(data) == magic)
}

// Decode splits a module into its instructions.
func Decode(data []byte) (*Module, error) {
	switch {
	case !IsModule(data):
		return nil, errors.New("not a SPIR-V module")
	case len(data) < 4*headerWords:
		return nil, errors.New("the SPIR-V header is cut short")
	case len(data)%4 != 0:
		return nil, fmt.Errorf("a SPIR-V module is whole words, but this has %d bytes", len(data))
	}
	words := make([]uint32, len(data)/4)
	swapped := binary.LittleEndian.Uint32(data) != magic
	for i := range words {
		words[i] = binary.LittleEndian.Uint32(data[4*i:])
		if swapped {
			words[i] = bits.ReverseBytes32(words[i])
		}
	}
	m := &Module{Version: Version(words[1]), Generator: words[2], Bound: words[3]}
	missing := map[ID]bool{} // the functions that are named or begun, and have not ended
	var function ID
	for at := headerWords; at < len(words); {
		op, end := Op(words[at]), at+int(words[at]>>16)
		if end == at || end > len(words) {
			return nil, fmt.Errorf("the SPIR-V instruction at byte %d has an impossible length of %d words", 4*at, end-at)
		}
		in := Instruction{op, words[at+1 : end : end]}
		switch op {
		case OpEntryPoint, OpFunction:
			function, missing[in.word(1)] = in.word(1), true
		case OpFunctionEnd:
			delete(missing, function)
		}
		m.Instructions, at = append(m.Instructions, in), end
	}
	if function == 0 || len(missing) > 0 {
		return nil, errors.New("the SPIR-V module is cut short")
	}
	return m, nil
}

// word returns an operand, or 0 where a damaged instruction lacks it.
func (in Instruction) word(i int) uint32 {
	if i < len(in.Operands) {
		return in.Operands[i]
	}
	return 0
}

// text returns the string that starts at an operand, and the operands after it.
func (in Instruction) text(i int) (string, []uint32) {
	return cutString(in.Operands[min(i, len(in.Operands)):])
}

func cutString(words []uint32) (string, []uint32) {
	var text []byte
	for i, word := range words {
		for range 4 {
			if byte(word) == 0 {
				return string(text), words[i+1:]
			}
			text, word = append(text, byte(word)), word>>8
		}
	}
	return string(text), nil
}
