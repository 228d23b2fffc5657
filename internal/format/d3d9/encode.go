package d3d9

import (
	"encoding/binary"
	"fmt"
)

// Fields of instruction and operand words.
const (
	endToken     = 0x0000FFFF
	commentToken = 0xFFFE
	phaseToken   = 0xFFFD

	predicatedBit = 1 << 28
	coissueBit    = 1 << 30
	operandBit    = 1 << 31
	relativeBit   = 1 << 13

	maxCommentWords = 0x7FFF
	bankSize        = 2048 // registers that an operand's index field can name
	secondConstBank = 11   // code of c2048 to c4095; two more banks follow
)

var registerCodes = [registerTypeCount]uint8{
	RegTemp: 0, RegInput: 1, RegConst: 2, RegAddress: 3, RegTexture: 3, RegRasterOut: 4, RegAttrOut: 5,
	RegTexCoordOut: 6, RegOutput: 6, RegConstInt: 7, RegColorOut: 8, RegDepthOut: 9, RegSampler: 10,
	RegConstBool: 14, RegLoop: 15, RegMisc: 17, RegLabel: 18, RegPredicate: 19,
}

// Encode returns the shader's bytecode. It does not validate, and fails only if a comment block is too large to encode.
func (s *Shader) Encode() ([]byte, error) {
	comments := s.Comments
	if s.Table != nil {
		table := *s.Table
		if table.Target == "" {
			table.Target = s.Profile.String()
		}
		comments = append([]Comment{{tagTable, table.Encode(s.Profile.token())}}, comments...)
	}
	if s.Lines != nil {
		comments = append(debugBlocks(s.Lines), comments...)
	}
	size := 8 + 20*len(s.Code)
	for _, c := range comments {
		size += 12 + len(c.Data)
	}
	data := appendWords(make([]byte, 0, size), s.Profile.token())
	for _, c := range comments {
		words := 1 + (len(c.Data)+3)/4
		if words > maxCommentWords {
			return nil, fmt.Errorf("the %s block takes %d bytes, and a shader can hold %d", c.Tag, 4*words,
				4*maxCommentWords)
		}
		var tag, padding [4]byte
		copy(tag[:], c.Tag)
		data = append(appendWords(data, commentToken|uint32(words)<<16), tag[:]...)
		data = append(append(data, c.Data...), padding[:-len(c.Data)&3]...)
	}
	for i := range s.Code {
		if s.Lines != nil {
			noteInstructionOffset(data, i)
		}
		data = appendInstruction(data, s.Profile, &s.Code[i])
	}
	return appendWords(data, endToken), nil
}

func appendInstruction(data []byte, p Profile, in *Instruction) []byte {
	start := len(data)
	data = appendWords(data, 0)
	if in.Op == OpDcl {
		data = appendWords(data, operandBit|uint32(in.Decl.Usage)|uint32(in.Decl.Index)<<16|uint32(in.Decl.Texture)<<27)
	}
	if in.Op.HasDest() {
		d := &in.Dst
		fields := uint32(d.Mask)<<16 | uint32(d.Modifier)<<20 | uint32(d.Shift&15)<<24
		data = appendOperand(data, p, d.Register, d.Relative, fields)
	}
	if in.Predicated {
		data = appendSource(data, p, in.Predicate)
	}
	for _, src := range in.Src[:p.SourceCount(in.Op)] {
		data = appendSource(data, p, src)
	}
	data = appendWords(data, in.Value[:in.Op.valueCount()]...)

	token := uint32(in.Op) | uint32(uint8(in.Compare)|uint8(in.Sampling))<<16
	if in.Op == OpPhase {
		token = phaseToken
	}
	if p.Major() >= 2 {
		token |= uint32((len(data)-start)/4-1) << 24
	}
	if in.Predicated {
		token |= predicatedBit
	}
	if in.Coissue {
		token |= coissueBit
	}
	binary.LittleEndian.PutUint32(data[start:], token)
	return data
}

// valueCount returns how many literal words follow the operands.
func (op Opcode) valueCount() int {
	switch op {
	case OpDef, OpDefI:
		return 4
	case OpDefB:
		return 1
	}
	return 0
}

func appendSource(data []byte, p Profile, s Source) []byte {
	return appendOperand(data, p, s.Register, s.Relative, uint32(s.Swizzle)<<16|uint32(s.Modifier)<<24)
}

func appendOperand(data []byte, p Profile, r Register, relative Relative, fields uint32) []byte {
	token := registerToken(r) | fields
	switch {
	case relative == RelativeNone:
		return appendWords(data, token)
	case p.Major() == 1: // a0.x is implied
		return appendWords(data, token|relativeBit)
	case relative == RelativeLoop:
		return appendWords(data, token|relativeBit, registerToken(Reg(RegLoop, 0))|uint32(SwizzleXYZW)<<16)
	}
	lane := Replicate(int(relative - RelativeA0X))
	return appendWords(data, token|relativeBit, registerToken(Reg(RegAddress, 0))|uint32(lane)<<16)
}

func registerToken(r Register) uint32 {
	code := uint32(registerCodes[r.Type])
	if r.Type == RegConst && r.Index >= bankSize {
		code = secondConstBank + uint32(r.Index)/bankSize - 1
	}
	return operandBit | code&7<<28 | code>>3<<11 | uint32(r.Index)%bankSize
}
