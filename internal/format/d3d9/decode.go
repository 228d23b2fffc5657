package d3d9

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

// IsBytecode reports whether data starts as a Direct3D 9 shader does.
func IsBytecode(data []byte) bool {
	return len(data) >= 4 && data[3] == 0xFF && data[2] >= 0xFE
}

// Decode reads bytecode. The result can be listed and encoded safely, but need not be valid.
func Decode(data []byte) (*Shader, error) {
	if !IsBytecode(data) {
		return nil, errors.New("the data does not start with the version of a Direct3D 9 shader")
	}
	d := decoder{data: data}
	version := d.word()
	profile, known := profileOfToken(version)
	if !known {
		return nil, fmt.Errorf("unknown shader version %#08x", version)
	}
	d.Profile = profile
	for d.err == nil {
		d.start = d.offset
		switch token := d.word(); {
		case d.err != nil:
		case token == endToken:
			d.takeDebugBlocks(d.offsets)
			return &d.Shader, nil
		case uint16(token) == commentToken:
			d.comment(int(token >> 16 & maxCommentWords))
		default:
			d.offsets = append(d.offsets, uint32(d.start))
			d.instruction(token)
		}
	}
	return nil, d.err
}

func profileOfToken(token uint32) (Profile, bool) {
	if uint16(token) == 0x0100 { // version 1_0 is a subset of 1_1
		token++
	}
	for p := range profileCount {
		if p.token() == token {
			return p.encoded(), true
		}
	}
	return 0, false
}

// decoder keeps its first error and reads zeros after it.
type decoder struct {
	Shader
	data    []byte
	offset  int
	start   int      // of the instruction being read
	offsets []uint32 // of all instructions so far
	err     error
}

func (d *decoder) fail(format string, args ...any) {
	if d.err == nil {
		d.err = fmt.Errorf("damaged shader at byte %d: %s", d.start, fmt.Sprintf(format, args...))
	}
}

func (d *decoder) word() uint32 {
	if len(d.data)-d.offset < 4 {
		d.fail("the data ends before the end mark")
		return 0
	}
	d.offset += 4
	return binary.LittleEndian.Uint32(d.data[d.offset-4:])
}

func (d *decoder) comment(words int) {
	if len(d.data)-d.offset < 4*words {
		d.fail("a comment block runs past the end of the data")
		return
	}
	block := d.data[d.offset:][:4*words]
	d.offset += len(block)
	switch {
	case words == 0:
	case string(block[:4]) == tagTable && d.Table == nil:
		var err error
		if d.Table, err = DecodeTable(block[4:]); err != nil {
			d.fail("%v", err)
		}
	default:
		d.Comments = append(d.Comments, Comment{string(block[:4]), slices.Clone(block[4:])})
	}
}

func (d *decoder) instruction(token uint32) {
	in := Instruction{Op: Opcode(token), Coissue: token&coissueBit != 0, Predicated: token&predicatedBit != 0}
	if uint16(token) == phaseToken {
		in.Op = OpPhase
	} else if uint16(token) >= uint16(OpPhase) || !in.Op.exists() || token&operandBit != 0 {
		d.fail("unknown opcode %#x", token)
		return
	}
	d.control(&in, uint8(token>>16))
	if in.Op == OpDcl {
		word := d.word()
		in.Decl = Declaration{Usage(word & 31), uint8(word >> 16 & 15), TextureKind(word >> 27 & 15)}
	}
	if in.Op.HasDest() {
		word := d.word()
		in.Dst = Dest{
			Register: d.register(word),
			Mask:     Mask(word >> 16 & 15),
			Modifier: ResultModifier(word >> 20 & 7),
			Shift:    int8(word>>20) >> 4,
			Relative: d.relative(word),
		}
	}
	if in.Predicated {
		in.Predicate = d.source()
	}
	for i := range d.Profile.SourceCount(in.Op) {
		in.Src[i] = d.source()
	}
	for i := range in.Op.valueCount() {
		in.Value[i] = d.word()
	}
	if stated, read := int(token>>24&15), (d.offset-d.start)/4-1; d.Profile.Major() >= 2 && stated != read {
		d.fail("%v says that it has %d words of operands, and has %d", in.Op, stated, read)
	}
	d.Code = append(d.Code, in)
}

func (d *decoder) control(in *Instruction, control uint8) {
	switch {
	case in.Op.compares():
		in.Compare = Comparison(control)
		if in.Compare < CompareGT || in.Compare > CompareLE {
			d.fail("unknown comparison %d", control)
		}
	case in.Op == OpTex && d.Profile.Major() >= 2:
		in.Sampling = Sampling(control)
		if in.Sampling > SampleBiased {
			d.fail("unknown form %d of texld", control)
		}
	}
}

func (d *decoder) source() Source {
	word := d.word()
	modifier := SourceModifier(word >> 24 & 15)
	if modifier > ModNot {
		d.fail("unknown source modifier %d", modifier)
	}
	return Source{d.register(word), Swizzle(word >> 16), modifier, d.relative(word)}
}

func (d *decoder) register(word uint32) Register {
	if word&operandBit == 0 {
		d.fail("an operand is missing")
	}
	code, index := uint8(word>>28&7|word>>8&0x18), int(word%bankSize)
	switch t := slices.Index(registerCodes[:], code); {
	case code >= secondConstBank && code < secondConstBank+3:
		return Reg(RegConst, index+bankSize*int(code-secondConstBank+1))
	case t < 0:
		d.fail("unknown register type %d", code)
		return Register{}
	case RegisterType(t) == RegAddress && d.Profile.IsPixel():
		return Reg(RegTexture, index)
	case RegisterType(t) == RegTexCoordOut && d.Profile.Major() == 3:
		return Reg(RegOutput, index)
	default:
		return Reg(RegisterType(t), index)
	}
}

func (d *decoder) relative(word uint32) Relative {
	switch {
	case word&relativeBit == 0:
		return RelativeNone
	case d.Profile.Major() == 1:
		return RelativeA0X
	}
	word = d.word()
	switch d.register(word) {
	case Reg(RegLoop, 0):
		return RelativeLoop
	case Reg(RegAddress, 0):
		return RelativeA0X + Relative(word>>16&3)
	}
	d.fail("a register is indexed by neither a0 nor aL")
	return RelativeNone
}
