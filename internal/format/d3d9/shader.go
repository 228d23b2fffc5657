// Package d3d9 owns Direct3D 9 shader bytecode, from vs_1_1 and ps_1_1 to the 3_sw profiles:
// its form in memory, its encoding, its listing, its assembly language and the rules that a valid shader obeys.
// It knows nothing of HLSL.
package d3d9

import "github.com/hlslc/hlslc/internal/format/linetable"

// Shader is one vertex or pixel shader.
type Shader struct {
	Profile  Profile
	Table    *ConstantTable   // nil in a shader written in assembly
	Lines    *linetable.Table // the debug data, or nil
	Comments []Comment        // the other comment blocks
	Code     []Instruction    // definitions, declarations and executable instructions, in order
}

// Comment is a block of data that the runtime skips and that tools find by its tag.
type Comment struct {
	Tag  string // four characters, such as TagPreshader
	Data []byte // padded to a multiple of four bytes when encoded
}

// Tags of well-known comment blocks.
const (
	TagPreshader = "PRES"
	tagTable     = "CTAB"
)

// Instruction is one instruction. Op and the shader's profile decide which of the other fields count.
type Instruction struct {
	Op         Opcode
	Compare    Comparison // of OpIfC, OpBreakC and OpSetP
	Sampling   Sampling   // of OpTex, from ps_2_0 on
	Coissue    bool       // runs together with the instruction before it, in ps_1_x
	Predicated bool       // Predicate says which components are written
	Dst        Dest       // also the operand of OpTexKill
	Src        [4]Source
	Predicate  Source
	Decl       Declaration // of OpDcl
	Value      [4]uint32   // of OpDef (float bits), OpDefI and OpDefB (first element only)
}

// Comparison is the relation that a comparing instruction tests.
type Comparison uint8

// The comparisons, with their encoded values.
const (
	CompareGT Comparison = iota + 1
	CompareEQ
	CompareGE
	CompareLT
	CompareNE
	CompareLE
)

// Sampling distinguishes texld, texldp and texldb.
type Sampling uint8

// The forms of texld, with their encoded values.
const (
	SamplePlain Sampling = iota
	SampleProjected
	SampleBiased
)

// Declaration is what a dcl instruction says about its register.
// The inputs of ps_2_x, vPos and vFace take the zero value.
type Declaration struct {
	Usage   Usage
	Index   uint8
	Texture TextureKind // of a sampler
}

// Usage is the meaning of an input or output.
type Usage uint8

// The usages, with their encoded values.
const (
	UsagePosition Usage = iota
	UsageBlendWeight
	UsageBlendIndices
	UsageNormal
	UsagePointSize
	UsageTexCoord
	UsageTangent
	UsageBinormal
	UsageTessFactor
	UsagePositionT
	UsageColor
	UsageFog
	UsageDepth
	UsageSample
)

var usageNames = [...]string{
	"position", "blendweight", "blendindices", "normal", "psize", "texcoord", "tangent",
	"binormal", "tessfactor", "positiont", "color", "fog", "depth", "sample",
}

func (u Usage) String() string { return nameAt(usageNames[:], int(u)) }

// UsageNamed finds a usage by its name in lower case, without an index.
func UsageNamed(name string) (Usage, bool) {
	for u, n := range usageNames {
		if n == name {
			return Usage(u), true
		}
	}
	return 0, false
}

// TextureKind is the shape of the texture behind a sampler.
type TextureKind uint8

// The texture kinds, with their encoded values. One-dimensional textures are declared as Texture2D.
const (
	TextureUnknown TextureKind = 0
	Texture2D      TextureKind = 2
	TextureCube    TextureKind = 3
	TextureVolume  TextureKind = 4
)

// nameAt tolerates the values that damaged bytecode can hold.
func nameAt(names []string, i int) string {
	if i < len(names) {
		return names[i]
	}
	return "unknown"
}
