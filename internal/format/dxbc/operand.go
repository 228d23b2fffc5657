package dxbc

// A File is a kind of register.
type File uint8

const (
	Temp File = iota
	Input
	Output
	IndexableTemp
	Immediate32
	Immediate64
	Sampler
	Resource
	ConstantBuffer
	ImmediateConstantBuffer
	LabelFile
	InputPrimitiveID
	OutputDepth
	Null
	Rasterizer
	OutputCoverage
	Stream
	FunctionBody
	FunctionTable
	Interface
	FunctionInput
	FunctionOutput
	OutputControlPointID
	ForkInstanceID
	JoinInstanceID
	InputControlPoint
	OutputControlPoint
	PatchConstant
	DomainPoint
	ThisPointer
	UAV
	Shared
	ThreadID
	ThreadGroupID
	ThreadIDInGroup
	InputCoverage
	ThreadIndexInGroup
	GSInstanceID
	OutputDepthGreaterEqual
	OutputDepthLessEqual
	CycleCounter
	OutputStencilRef
	InnerCoverage
	fileCount
)

// A Form says how an operand picks its components.
type Form uint8

const (
	NoComponents Form = iota // samplers, streams, null
	Scalar                   // registers and literals that have one component
	Masked                   // Select has a bit for each component; also a literal of four words
	Swizzled                 // Select has two bits for each position, x lowest
	Selected                 // Select is the one component read
)

// Identity is the swizzle .xyzw.
const Identity = 0xe4

// A Modifier changes the sign of a source.
type Modifier uint8

const (
	Neg Modifier = 1 << iota
	Abs          // applied before Neg
)

// A Precision is the least that a device may use for a value.
type Precision uint8

const (
	FullPrecision Precision = 0
	Min16Float    Precision = 1
	Min10Float    Precision = 2
	Min16Int      Precision = 4
	Min16Uint     Precision = 5
)

// An Operand is a register or a literal.
type Operand struct {
	File       File
	Form       Form
	Select     uint8
	Modifier   Modifier
	Precision  Precision
	NonUniform bool
	Rank       uint8 // the number of indexes
	Index      [3]Index
	// Value holds a literal: one word if Scalar, or else four. A double takes two, low first.
	Value [4]uint32
}

// An Index is a constant, plus one component of a register if Relative is not nil.
type Index struct {
	Offset   uint32
	Relative *Operand
}

// Register returns an operand with constant indexes and no components.
func Register(file File, indexes ...uint32) Operand {
	o := Operand{File: file, Rank: uint8(len(indexes))}
	for i, index := range indexes {
		o.Index[i].Offset = index
	}
	return o
}

// Literal returns a literal of one word.
func Literal(word uint32) Operand {
	return Operand{File: Immediate32, Form: Scalar, Value: [4]uint32{word}}
}

// Literal4 returns a literal of four words.
func Literal4(words [4]uint32) Operand { return Operand{File: Immediate32, Form: Masked, Value: words} }

// With returns o with another choice of components.
func (o Operand) With(form Form, selection uint8) Operand {
	o.Form, o.Select = form, selection
	return o
}

// IsLiteral reports whether o holds its value itself.
func (o *Operand) IsLiteral() bool { return o.File == Immediate32 || o.File == Immediate64 }

// Component returns the component that a source supplies at a position from 0 to 3.
func (o *Operand) Component(position int) int {
	switch o.Form {
	case Masked:
		return position
	case Swizzled:
		return int(o.Select >> (2 * position) & 3)
	case Selected:
		return int(o.Select & 3)
	}
	return 0
}

// literalWords returns how many words of Value are encoded.
func (o *Operand) literalWords() int {
	switch {
	case !o.IsLiteral():
		return 0
	case o.Form != Scalar:
		return 4
	case o.File == Immediate64:
		return 2
	}
	return 1
}
