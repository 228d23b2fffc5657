package diag

// A Code is the number after the X in a message. It is FXC's wherever FXC has the same
// diagnostic; hlslc's own codes start at 9000.
type Code uint16

// Preprocessor.
const (
	DirectiveSyntax Code = 1500
)

// Parser.
const (
	Syntax           Code = 3000
	RepeatedModifier Code = 3048
	UnsignedType     Code = 3085
	FunctionTarget   Code = 3089
	UnknownAttribute Code = 3554
)

// Checker.
const (
	Undeclared Code = 3004
)

// Lowering and optimisation.
const (
	Recursion             Code = 3500
	NotAddressable        Code = 3500
	EntryNotFound         Code = 3501
	InputLacksSemantic    Code = 3502
	OutputLacksSemantic   Code = 3503
	IndexOutOfRange       Code = 3504
	CannotUnroll          Code = 3511
	IndexNotLiteral       Code = 3512
	CannotLoop            Code = 3531
	GradientForcesUnroll  Code = 3570
	Uninitialized         Code = 4000
	DivisionByZero        Code = 4010
	GradientInVaryingFlow Code = 4014
)

// Direct3D 9 back ends and assembler.
const (
	CannotMap Code = 4532
)

// DXBC back end.
const (
	InvalidSemantic Code = 4502
)

// Effects.
const (
	NotConstant Code = 3011
)

// hlslc's own.
const (
	Internal     Code = 9000
	NotSupported Code = 9001
	LimitReached Code = 9002
	Cancelled    Code = 9003
)
