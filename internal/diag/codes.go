package diag

// A Code is the number after the X in a message. It is FXC's wherever FXC has the same
// diagnostic; hlslc's own codes start at 9000.
type Code uint16

// Preprocessor.
const (
	OpenComment            Code = 1001
	OpenString             Code = 1005
	DirectiveSyntax        Code = 1500
	OpenConditional        Code = 1502
	ConditionDividesByZero Code = 1503
	UnknownDirective       Code = 1504
	IncludeTooDeep         Code = 1506
	IncludeFailed          Code = 1507
	StrayElif              Code = 1508
	StrayElse              Code = 1509
	StrayEndif             Code = 1510
	RepeatedMacroParameter Code = 1511
	ElifAfterElse          Code = 1513
	ElseAfterElse          Code = 1514
	OpenMacroCall          Code = 1515
	MacroArgumentCount     Code = 1516
	MacroRedefined         Code = 1519
	IgnoredPragma          Code = 3568
	UnsignedCondition      Code = 9100

	// Unnumbered marks the text of #error, #warning and #pragma message, which FXC prints without a code.
	Unnumbered Code = 0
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
	Redefinition             Code = 3003
	Undeclared               Code = 3004
	WrongKindOfName          Code = 3005
	InvalidGlobalModifier    Code = 3006
	ConflictingStorage       Code = 3007
	InitializerNotAllowed    Code = 3009
	LocalGroupShared         Code = 3010
	MissingInitializer       Code = 3012
	NoOverload               Code = 3013
	ConstructorCount         Code = 3014
	CannotConvert            Code = 3017
	InvalidMember            Code = 3018
	ScalarExpected           Code = 3019
	TypeMismatch             Code = 3020
	NumericExpected          Code = 3022
	NotAssignable            Code = 3025
	ParameterRedefined       Code = 3036
	InvalidElement           Code = 3037
	VoidVariable             Code = 3038
	LocalSemantic            Code = 3043
	MissingDefault           Code = 3044
	ConstOutput              Code = 3046
	InvalidModifier          Code = 3047
	ConflictingModifiers     Code = 3048
	DimensionNotConstant     Code = 3058
	DimensionRange           Code = 3059
	InvalidParameterModifier Code = 3062
	ObjectLiteralInFunction  Code = 3064
	Ambiguous                Code = 3067
	ImplicitDimension        Code = 3072
	ImplicitInnerDimension   Code = 3073
	ImplicitArrayUnset       Code = 3074
	ImplicitArrayMismatch    Code = 3075
	VoidSemantic             Code = 3076
	PackingOfNonMatrix       Code = 3077
	LoopVariableConflict     Code = 3078
	VoidReturnsValue         Code = 3079
	ReturnLacksValue         Code = 3080
	CommaForVector           Code = 3081
	IntegerExpected          Code = 3082
	AttributeMismatch        Code = 3084
	InvalidNorm              Code = 3085
	NotStrict                Code = 3086
	NoSuchMethod             Code = 3088
	InvalidRegisterProfile   Code = 3089
	PackOffsetOutsideBuffer  Code = 3091
	NegatedUnsigned          Code = 3092
	InvalidBase              Code = 3094
	InterfaceData            Code = 3104
	InterfaceBody            Code = 3106
	InterfaceBase            Code = 3107
	MethodMissing            Code = 3108
	MethodResult             Code = 3109
	InterfaceMember          Code = 3110
	InterfaceDimensions      Code = 3119
	InterfaceInBuffer        Code = 3132
	NeedsClassLinkage        Code = 3544
	NoImplementingClass      Code = 3545
	VaryingInterface         Code = 4603
	SeveralBases             Code = 3095
	OutputDefault            Code = 3113
	RepeatedDefault          Code = 3114
	ConflictingRegisters     Code = 3115
	InvalidIndex             Code = 3120
	NotIndexable             Code = 3121
	ObjectElement            Code = 3124
	InvalidStream            Code = 3128
	SignMismatch             Code = 3203
	Narrowing                Code = 3205
	Truncation               Code = 3206
	ConstUniform             Code = 3207
	MissingReturn            Code = 3507
	BreakOutsideLoop         Code = 3518
	ContinueOutsideLoop      Code = 3519
	ConflictingAttributes    Code = 3524
	InvalidBinding           Code = 3530
	DuplicateCase            Code = 3532
	CaseFallsThrough         Code = 3533
	UniformChanged           Code = 3547
	StaticFromLocal          Code = 3691
	InvalidTemplate          Code = 9200
	InvalidBitField          Code = 9201
	NeedsModel               Code = 9202
	NeedsLanguage            Code = 9203
	ExclusiveRayFlags        Code = 9204
	ReachesEnd               Code = 9207
	IgnoredConversion        Code = 9208
	InvalidOperator          Code = 9206
	AssertionFailed          Code = 9205
)

// Lowering and optimisation.
const (
	Recursion              Code = 3500
	NotAddressable         Code = 3500
	EntryNotFound          Code = 3501
	NoImplementation       Code = 3510
	InfiniteLoop           Code = 3696
	VaryingGradient        Code = 3570
	NegativePowerBase      Code = 3571
	OutputNotSet           Code = 3578
	OffsetNotLiteral       Code = 4582
	PartialTexelStore      Code = 3677
	InvalidAtomic          Code = 3669
	InputLacksSemantic     Code = 3502
	OutputLacksSemantic    Code = 3503
	IndexOutOfRange        Code = 3504
	CannotUnroll           Code = 3511
	IndexNotLiteral        Code = 3512
	GradientInBreakingLoop Code = 3526
	CannotLoop             Code = 3531
	Uninitialized          Code = 4000
	DivisionByZero         Code = 4010
	GradientInVaryingFlow  Code = 4014
)

// Direct3D 9 back ends and assembler.
const (
	AsmSyntax        Code = 2000
	AsmVersion       Code = 2001
	AsmMask          Code = 2003
	AsmSwizzle       Code = 2004
	AsmRedefined     Code = 5224
	AsmRegister      Code = 2005
	AsmOldVersion    Code = 2015
	AsmModifier      Code = 2024
	CannotMap        Code = 4532
	ObjectInStruct   Code = 3090
	CannotBranch     Code = 3528
	NoBitOperations  Code = 3535
	UnsignedMayWrap  Code = 3548
	RepeatedOutput   Code = 4504
	TooManyConstants Code = 4507
	ColourTooNarrow  Code = 4529
	ColourMissing    Code = 4530
	ColourGap        Code = 4538
	OutputNotScalar  Code = 4540
	PositionMissing  Code = 4541
	TextureArray     Code = 4581
	PositionLane     Code = 5631
)

// DXBC back end.
const (
	MissingAttribute       Code = 3084
	NoMaxVertexCount       Code = 3514
	InputRepeated          Code = 3536
	UnboundedTable         Code = 3596
	TooManyThreads         Code = 3655
	InvalidStageAttribute  Code = 3657
	VaryingBarrier         Code = 3663
	PatchNeedsModel5       Code = 3658
	SharedStoreIndex       Code = 3668
	PassThroughPatch       Code = 3680
	DoublePort             Code = 3687
	CoverageConflict       Code = 3720
	SpaceNeedsModel51      Code = 3721
	OffsetOverlap          Code = 4019
	BindingOverlap         Code = 4500
	InvalidSemantic        Code = 4502
	Clamped                Code = 4704
	TooManyArithmeticSlots Code = 5608
	TooManyTemporaries     Code = 4505
	TooManyPorts           Code = 4506
	SlotOutOfRange         Code = 4509
	ResourceUnavailable    Code = 4539
	SystemValueType        Code = 4555
	TooManyBuffers         Code = 4567
	ConstantPosition       Code = 4568
	SystemValueRepeated    Code = 4574
	InvalidSignature       Code = 4576
	BufferSlotReused       Code = 4578
	SystemValueUnset       Code = 4580
	SampledIntegers        Code = 4582
	SharedTooLarge         Code = 4586
	SharedShape            Code = 4588
	StructureSize          Code = 4599
	OutputRepeated         Code = 4711
	InvalidProgram         Code = 8000
)

// Effects.
const (
	NotConstant          Code = 3011
	InvalidProfile       Code = 3506
	UpgradedProfile      Code = 3561
	InvalidState         Code = 9400
	InvalidEffect        Code = 9401
	IgnoredState         Code = 9402
	UnloadableExpression Code = 9403
)

// hlslc's own.
const (
	Internal      Code = 9000
	NotSupported  Code = 9001
	LimitReached  Code = 9002
	Cancelled     Code = 9003
	Approximated  Code = 9004
	InvalidOption Code = 9010
	DamagedCode   Code = 9011
)
