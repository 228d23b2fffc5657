package d3d9

// Opcode is an operation.
type Opcode uint8

// The opcodes, with their encoded values but for OpPhase.
// OpTex is tex before ps_1_4 and texld after; OpTexCoord is texcrd in ps_1_4.
const (
	OpNop          Opcode = 0
	OpMov          Opcode = 1
	OpAdd          Opcode = 2
	OpSub          Opcode = 3
	OpMad          Opcode = 4
	OpMul          Opcode = 5
	OpRcp          Opcode = 6
	OpRsq          Opcode = 7
	OpDp3          Opcode = 8
	OpDp4          Opcode = 9
	OpMin          Opcode = 10
	OpMax          Opcode = 11
	OpSlt          Opcode = 12
	OpSge          Opcode = 13
	OpExp          Opcode = 14
	OpLog          Opcode = 15
	OpLit          Opcode = 16
	OpDst          Opcode = 17
	OpLrp          Opcode = 18
	OpFrc          Opcode = 19
	OpM4x4         Opcode = 20
	OpM4x3         Opcode = 21
	OpM3x4         Opcode = 22
	OpM3x3         Opcode = 23
	OpM3x2         Opcode = 24
	OpCall         Opcode = 25
	OpCallNZ       Opcode = 26
	OpLoop         Opcode = 27
	OpRet          Opcode = 28
	OpEndLoop      Opcode = 29
	OpLabel        Opcode = 30
	OpDcl          Opcode = 31
	OpPow          Opcode = 32
	OpCrs          Opcode = 33
	OpSgn          Opcode = 34
	OpAbs          Opcode = 35
	OpNrm          Opcode = 36
	OpSinCos       Opcode = 37
	OpRep          Opcode = 38
	OpEndRep       Opcode = 39
	OpIf           Opcode = 40
	OpIfC          Opcode = 41
	OpElse         Opcode = 42
	OpEndIf        Opcode = 43
	OpBreak        Opcode = 44
	OpBreakC       Opcode = 45
	OpMovA         Opcode = 46
	OpDefB         Opcode = 47
	OpDefI         Opcode = 48
	OpTexCoord     Opcode = 64
	OpTexKill      Opcode = 65
	OpTex          Opcode = 66
	OpTexBem       Opcode = 67
	OpTexBemL      Opcode = 68
	OpTexReg2AR    Opcode = 69
	OpTexReg2GB    Opcode = 70
	OpTexM3x2Pad   Opcode = 71
	OpTexM3x2Tex   Opcode = 72
	OpTexM3x3Pad   Opcode = 73
	OpTexM3x3Tex   Opcode = 74
	OpTexM3x3Spec  Opcode = 76
	OpTexM3x3VSpec Opcode = 77
	OpExpP         Opcode = 78
	OpLogP         Opcode = 79
	OpCnd          Opcode = 80
	OpDef          Opcode = 81
	OpTexReg2RGB   Opcode = 82
	OpTexDp3Tex    Opcode = 83
	OpTexM3x2Depth Opcode = 84
	OpTexDp3       Opcode = 85
	OpTexM3x3      Opcode = 86
	OpTexDepth     Opcode = 87
	OpCmp          Opcode = 88
	OpBem          Opcode = 89
	OpDp2Add       Opcode = 90
	OpDsx          Opcode = 91
	OpDsy          Opcode = 92
	OpTexLdd       Opcode = 93
	OpSetP         Opcode = 94
	OpTexLdl       Opcode = 95
	OpBreakP       Opcode = 96
	OpPhase        Opcode = 97
)

// operation describes an opcode as most profiles have it.
type operation struct {
	name     string
	hasDest  bool
	sources  uint8
	slots    uint8
	profiles profileSet
}

var operations = [...]operation{
	OpNop:          {"nop", false, 0, 1, allVS | allPS},
	OpMov:          {"mov", true, 1, 1, allVS | allPS},
	OpAdd:          {"add", true, 2, 1, allVS | allPS},
	OpSub:          {"sub", true, 2, 1, allVS | allPS},
	OpMad:          {"mad", true, 3, 1, allVS | allPS},
	OpMul:          {"mul", true, 2, 1, allVS | allPS},
	OpRcp:          {"rcp", true, 1, 1, allVS | fromPS20},
	OpRsq:          {"rsq", true, 1, 1, allVS | fromPS20},
	OpDp3:          {"dp3", true, 2, 1, allVS | allPS},
	OpDp4:          {"dp4", true, 2, 1, allVS | fromPS12},
	OpMin:          {"min", true, 2, 1, allVS | fromPS20},
	OpMax:          {"max", true, 2, 1, allVS | fromPS20},
	OpSlt:          {"slt", true, 2, 1, allVS},
	OpSge:          {"sge", true, 2, 1, allVS},
	OpExp:          {"exp", true, 1, 1, allVS | fromPS20},
	OpLog:          {"log", true, 1, 1, allVS | fromPS20},
	OpLit:          {"lit", true, 1, 3, allVS},
	OpDst:          {"dst", true, 2, 1, allVS},
	OpLrp:          {"lrp", true, 3, 2, fromVS20 | allPS},
	OpFrc:          {"frc", true, 1, 1, allVS | fromPS20},
	OpM4x4:         {"m4x4", true, 2, 4, allVS | fromPS20},
	OpM4x3:         {"m4x3", true, 2, 3, allVS | fromPS20},
	OpM3x4:         {"m3x4", true, 2, 4, allVS | fromPS20},
	OpM3x3:         {"m3x3", true, 2, 3, allVS | fromPS20},
	OpM3x2:         {"m3x2", true, 2, 2, allVS | fromPS20},
	OpCall:         {"call", false, 1, 2, fromVS20 | fromPS2X},
	OpCallNZ:       {"callnz", false, 2, 3, fromVS20 | fromPS2X},
	OpLoop:         {"loop", false, 2, 3, fromVS20 | fromPS30},
	OpRet:          {"ret", false, 0, 1, fromVS20 | fromPS2X},
	OpEndLoop:      {"endloop", false, 0, 2, fromVS20 | fromPS30},
	OpLabel:        {"label", false, 1, 0, fromVS20 | fromPS2X},
	OpDcl:          {"dcl", true, 0, 0, allVS | fromPS20},
	OpPow:          {"pow", true, 2, 3, fromVS20 | fromPS20},
	OpCrs:          {"crs", true, 2, 2, fromVS20 | fromPS20},
	OpSgn:          {"sgn", true, 3, 3, fromVS20},
	OpAbs:          {"abs", true, 1, 1, fromVS20 | fromPS20},
	OpNrm:          {"nrm", true, 1, 3, fromVS20 | fromPS20},
	OpSinCos:       {"sincos", true, 1, 8, fromVS20 | fromPS20},
	OpRep:          {"rep", false, 1, 3, fromVS20 | fromPS2X},
	OpEndRep:       {"endrep", false, 0, 2, fromVS20 | fromPS2X},
	OpIf:           {"if", false, 1, 3, fromVS20 | fromPS2X},
	OpIfC:          {"if", false, 2, 3, fromVS2X | fromPS2X},
	OpElse:         {"else", false, 0, 1, fromVS20 | fromPS2X},
	OpEndIf:        {"endif", false, 0, 1, fromVS20 | fromPS2X},
	OpBreak:        {"break", false, 0, 1, fromVS2X | fromPS2X},
	OpBreakC:       {"break", false, 2, 3, fromVS2X | fromPS2X},
	OpMovA:         {"mova", true, 1, 1, fromVS20},
	OpDefB:         {"defb", true, 0, 0, fromVS20 | fromPS2X},
	OpDefI:         {"defi", true, 0, 0, fromVS20 | fromPS2X},
	OpTexCoord:     {"texcoord", true, 0, 1, allPS1},
	OpTexKill:      {"texkill", true, 0, 1, allPS},
	OpTex:          {"texld", true, 2, 1, allPS},
	OpTexBem:       {"texbem", true, 1, 1, beforePS14},
	OpTexBemL:      {"texbeml", true, 1, 2, beforePS14},
	OpTexReg2AR:    {"texreg2ar", true, 1, 1, beforePS14},
	OpTexReg2GB:    {"texreg2gb", true, 1, 1, beforePS14},
	OpTexM3x2Pad:   {"texm3x2pad", true, 1, 1, beforePS14},
	OpTexM3x2Tex:   {"texm3x2tex", true, 1, 1, beforePS14},
	OpTexM3x3Pad:   {"texm3x3pad", true, 1, 1, beforePS14},
	OpTexM3x3Tex:   {"texm3x3tex", true, 1, 1, beforePS14},
	OpTexM3x3Spec:  {"texm3x3spec", true, 2, 1, beforePS14},
	OpTexM3x3VSpec: {"texm3x3vspec", true, 1, 1, beforePS14},
	OpExpP:         {"expp", true, 1, 1, allVS},
	OpLogP:         {"logp", true, 1, 1, allVS},
	OpCnd:          {"cnd", true, 3, 1, allPS1},
	OpDef:          {"def", true, 0, 0, allVS | allPS},
	OpTexReg2RGB:   {"texreg2rgb", true, 1, 1, 1<<PS12 | 1<<PS13},
	OpTexDp3Tex:    {"texdp3tex", true, 1, 1, 1<<PS12 | 1<<PS13},
	OpTexM3x2Depth: {"texm3x2depth", true, 1, 1, 1 << PS13},
	OpTexDp3:       {"texdp3", true, 1, 1, 1<<PS12 | 1<<PS13},
	OpTexM3x3:      {"texm3x3", true, 1, 1, 1<<PS12 | 1<<PS13},
	OpTexDepth:     {"texdepth", true, 0, 1, 1 << PS14},
	OpCmp:          {"cmp", true, 3, 1, fromPS12},
	OpBem:          {"bem", true, 2, 2, 1 << PS14},
	OpDp2Add:       {"dp2add", true, 3, 2, fromPS20},
	OpDsx:          {"dsx", true, 1, 2, fromPS2X},
	OpDsy:          {"dsy", true, 1, 2, fromPS2X},
	OpTexLdd:       {"texldd", true, 4, 3, fromPS2X},
	OpSetP:         {"setp", true, 2, 1, fromVS2X | fromPS2X},
	OpTexLdl:       {"texldl", true, 2, 2, fromVS30 | fromPS30},
	OpBreakP:       {"breakp", false, 1, 3, fromVS2X | fromPS2X},
	OpPhase:        {"phase", false, 0, 0, 1 << PS14},
}

func (op Opcode) exists() bool { return int(op) < len(operations) && operations[op].name != "" }

func (op Opcode) String() string {
	if !op.exists() {
		return "unknown"
	}
	return operations[op].name
}

// HasDest reports whether instructions with this opcode use their Dst.
func (op Opcode) HasDest() bool { return operations[op].hasDest }

// IsDeclaration reports whether the opcode is dcl or one of the def family, which do not execute.
func (op Opcode) IsDeclaration() bool {
	return op == OpDcl || op == OpDef || op == OpDefI || op == OpDefB
}

// IsTexture reports whether instructions with this opcode run on the texture unit.
func (op Opcode) IsTexture() bool {
	return op >= OpTexCoord && op <= OpTexM3x3VSpec || op >= OpTexReg2RGB && op <= OpTexDepth ||
		op == OpTexLdd || op == OpTexLdl
}

// MatrixRows returns how many registers a matrix instruction reads through its second source, or 0 for other opcodes.
func (op Opcode) MatrixRows() int {
	if op >= OpM4x4 && op <= OpM3x2 {
		return int(operations[op].slots)
	}
	return 0
}

// Supports reports whether the profile has an opcode.
func (p Profile) Supports(op Opcode) bool {
	if op.isFlow() && p == PS2A {
		return false
	}
	return op.exists() && operations[op].profiles.has(p)
}

// Destroys returns the components of its destination that an instruction leaves undefined, unless it writes them.
func (p Profile) Destroys(op Opcode) Mask {
	if op == OpSinCos && p.Major() == 2 {
		return MaskXYZ
	}
	return 0
}

// SourceCount returns how many of an instruction's sources an opcode uses in this profile.
func (p Profile) SourceCount(op Opcode) int {
	switch {
	case op == OpSinCos && p.Major() < 3:
		return 3
	case (op == OpTex || op == OpTexCoord) && p == PS14:
		return 1
	case op == OpTex && p.Major() == 1:
		return 0
	}
	return int(operations[op].sources)
}

// compares reports whether instructions with this opcode use their Compare.
func (op Opcode) compares() bool { return op == OpIfC || op == OpBreakC || op == OpSetP }

func (op Opcode) opensBlock() bool { return op == OpIf || op == OpIfC || op == OpLoop || op == OpRep }

func (op Opcode) closesBlock() bool { return op == OpEndIf || op == OpEndLoop || op == OpEndRep }
