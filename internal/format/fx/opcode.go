package fx

import "fmt"

// An Opcode is an operation of a Program. Its first hexadecimal digit counts its sources.
type Opcode uint16

// The operations on floats that every loader has, with their encoded values.
const (
	Mov   Opcode = 0x100
	Neg   Opcode = 0x101
	Rcp   Opcode = 0x103
	Frc   Opcode = 0x104
	Exp   Opcode = 0x105 // base 2
	Log   Opcode = 0x106 // base 2, of the absolute value; D3DX gives 0 for 0
	Rsq   Opcode = 0x107 // of the absolute value
	Sin   Opcode = 0x108
	Cos   Opcode = 0x109
	Asin  Opcode = 0x10a
	Acos  Opcode = 0x10b
	Atan  Opcode = 0x10c
	Min   Opcode = 0x200
	Max   Opcode = 0x201
	Lt    Opcode = 0x202 // 1.0 or 0.0
	Ge    Opcode = 0x203
	Add   Opcode = 0x204
	Mul   Opcode = 0x205
	Atan2 Opcode = 0x206
	Cmp   Opcode = 0x300 // the second source where the first is not negative, and otherwise the third
	Dot   Opcode = 0x500
)

// The operations that came with fx_4_0. D3DX loads a program that has Div, but makes its result 0.
// Comparisons of integers set all bits or none.
const (
	Sqrt  Opcode = 0x112
	INeg  Opcode = 0x120
	Not   Opcode = 0x121
	IToF  Opcode = 0x130
	UToF  Opcode = 0x131
	FToI  Opcode = 0x132
	FToU  Opcode = 0x133
	FToB  Opcode = 0x137
	Round Opcode = 0x138
	Floor Opcode = 0x139
	Ceil  Opcode = 0x13a
	Div   Opcode = 0x208
	ILt   Opcode = 0x210
	IGe   Opcode = 0x211
	IEq   Opcode = 0x212
	INe   Opcode = 0x213
	UGe   Opcode = 0x214
	ULt   Opcode = 0x215
	IAdd  Opcode = 0x216
	IMul  Opcode = 0x219
	UDiv  Opcode = 0x21a
	UMod  Opcode = 0x21b
	IMin  Opcode = 0x21d
	IMax  Opcode = 0x21e
	UMin  Opcode = 0x21f
	UMax  Opcode = 0x220
	And   Opcode = 0x230
	Or    Opcode = 0x231
	Xor   Opcode = 0x233
	IShl  Opcode = 0x234
	IShr  Opcode = 0x235
	UShr  Opcode = 0x236
	Movc  Opcode = 0x301 // the second source where the first has any bit set, and otherwise the third
)

var opcodeNames = [...]struct {
	op   Opcode
	name string
}{
	{Mov, "mov"},
	{Neg, "neg"},
	{Rcp, "rcp"},
	{Frc, "frc"},
	{Exp, "exp"},
	{Log, "log"},
	{Rsq, "rsq"},
	{Sin, "sin"},
	{Cos, "cos"},
	{Asin, "asin"},
	{Acos, "acos"},
	{Atan, "atan"},
	{Atan2, "atan2"},
	{Min, "min"},
	{Max, "max"},
	{Lt, "lt"},
	{Ge, "ge"},
	{Add, "add"},
	{Mul, "mul"},
	{Cmp, "cmp"},
	{Dot, "dot"},
	{Sqrt, "sqrt"},
	{Round, "round"},
	{Floor, "floor"},
	{Ceil, "ceil"},
	{Div, "div"},
	{Movc, "movc"},
	{IToF, "itof"},
	{UToF, "utof"},
	{FToI, "ftoi"},
	{FToU, "ftou"},
	{FToB, "ftob"},
	{ILt, "bilt"},
	{IGe, "bige"},
	{IEq, "bieq"},
	{INe, "bine"},
	{UGe, "buge"},
	{ULt, "bult"},
	{INeg, "ineg"},
	{IAdd, "iadd"},
	{IMul, "imul"},
	{UDiv, "udiv"},
	{UMod, "umod"},
	{IMin, "imin"},
	{IMax, "imax"},
	{UMin, "umin"},
	{UMax, "umax"},
	{Not, "not"},
	{And, "and"},
	{Or, "or"},
	{Xor, "xor"},
	{IShl, "ishl"},
	{IShr, "ishr"},
	{UShr, "ushr"},
}

func (op Opcode) String() string {
	for _, known := range opcodeNames {
		if known.op == op {
			return known.name
		}
	}
	return fmt.Sprintf("op%03x", uint16(op))
}
