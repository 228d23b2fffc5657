package target

// Language holds the rules on which FXC's HLSL, DXC's and the versions of DXC's differ. Each comment
// says what holds where the rule is true. docs/language.md describes the differences that users meet.
type Language struct {
	// Grammar.

	// C++ lends its declarations: using, enum, template, operator, access labels and unnamed parameters.
	CppDeclarations bool
	// C++ lends sizeof, empty braces, "a ? b : c = d" and declarations in conditions.
	CppExpressions bool
	// Attributes stand in lists and on variables. An unknown one is skipped, and a malformed one is an error.
	CppAttributes bool
	// "const const float" is allowed.
	RepeatsModifiers bool
	// Techniques and state blocks are passed over unread.
	SkipsEffects bool
	// The types, intrinsics, constants and profiles of shader model 6 are known.
	Model6Names bool

	// Literals.

	// There are binary integers, hexadecimal floats and the suffix LL.
	CppLiterals bool
	// A literal integer has 64 bits. Otherwise 3000000000 wraps to a negative int.
	WideLiterals bool
	// 0x10 and 020 are of type uint, and do not adapt as 16 does.
	UnsignedHexLiterals bool
	// Literals have the types of C, so 1.0 is a float, 1 an int and 1L an int64_t.
	// Otherwise they adapt to what they meet.
	TypedLiterals bool
	// A literal integer is shifted as a uint if the count is one. Otherwise it is an int.
	ShiftsLiteralsByCount bool

	// Names.

	// No global can be called float2.
	ReservesNumericTypes bool
	// A variable may hide a struct, a typedef may be repeated, a prototype may name an incomplete
	// struct, and a call also looks in the namespaces of its arguments.
	CppNameLookup bool
	// An unqualified call takes an intrinsic that fits at all, and not the user's function of that name.
	// Otherwise the intrinsic is the last resort.
	IntrinsicsFirst bool
	// The variable of a for loop ends with the loop, and an unbraced body is a scope.
	ScopedStatements bool

	// Types.

	// vector<float> and a bare RWTexture2D have defaults for what is left out.
	DefaultTypeArguments bool
	// "unsigned uint" is allowed.
	RepeatsUnsigned bool
	// row_major and column_major apply to the name of an array type, and override those of a typedef.
	RepacksTypedefs bool
	// The bare matrix in StructuredBuffer<float4x4> is packed by columns, whatever the default is.
	ColumnMajorElements bool
	// There, row_major and column_major count for nothing, and the default holds.
	DefaultOrderElements bool
	// The element of a typed buffer or texture may be a small struct or matrix.
	StructTexels bool
	// Only a global can be a string.
	GlobalStrings bool
	// An array has at most 65,536 elements.
	LimitsArrayElements bool
	// A class may leave out methods of its interfaces, and a member may be an interface.
	AbstractClasses bool
	// A member may have a width.
	BitFields bool

	// Conversions.

	// Overloads also tell float from float1, a near width from a far one, and int from uint for a literal.
	FineConversionRanks bool
	// Two structs with the same components convert only by a cast.
	NominalStructs bool
	// A cast between a matrix and an array or struct may drop components.
	TruncatesMatrixCasts bool
	// T(x) is a cast for every type T.
	FunctionalCasts bool
	// half with bool gives float, as it does with any other type.
	WidensHalfWithBool bool
	// There are warnings for narrowing, for a negated uint and for comparing int with uint.
	WarnsOfSignAndPrecision bool

	// Expressions.

	// &&, || and ?: take a scalar condition, and skip the operand that is not needed.
	ShortCircuits bool
	// The arms of ?: may be structs, arrays or void.
	ChoosesAggregates bool
	// The result of ?: with several conditions has their shape, not that of the arms.
	ConditionGivesShape bool
	// "float2(a, b) = v" and "(float2)a = v" are assignments.
	AssignsToConstructors bool
	// An index is never spread or cut down to size, and a float1 is no scalar there.
	ExactCoordinates bool
	// A constant index outside a vector is an error wherever it stands.
	ChecksVectorIndexes bool

	// Intrinsics.

	// A vector or matrix of halves gives floats.
	WidensHalfVectors bool
	// A vector serves for a float or int parameter, such as the level of SampleLevel.
	TruncatesScalarArguments bool
	// asfloat and its like take a bool as a uint.
	CastsBoolBits bool
	// An atomic converts a float operand through an integer, but an exchange takes its bits.
	LooseAtomics bool
	// An atomic on an inout parameter acts on the argument.
	AtomicParameters bool
	// reversebits of an int gives a uint.
	UnsignedReversebits bool
	// asdouble takes only uints.
	UnsignedAsdouble bool

	// Functions.

	// A void function and a local variable may have a semantic, which means nothing.
	SemanticsAnywhere bool
	// A default need not be a constant, and may stand in any declaration.
	CppDefaultArguments bool
	// The attributes of a definition count beside those of its prototype.
	MergesAttributes bool
	// A parameter may be an unbounded array of resources, and any bound resource may be an inout argument.
	LooseResourceParameters bool
	// An out argument may have fewer components than its parameter.
	TruncatesOutArguments bool
	// A void function may end with "return f();".
	ReturnsVoidValues bool
	// A function that lacks a return is an error only if its end is reached once constants are known.
	TracesMissingReturns bool
	// Recursion is reported at the name of the function, not at the call.
	BlamesRecursiveFunction bool

	// Statements and variables.

	// A case without a break runs into the next.
	CasesFallThrough bool
	// A switch converts a float to uint, so that a negative one selects case 0.
	UnsignedFloatSwitch bool
	// A static local is set when it is first reached, not before the shader starts.
	LazyStaticLocals bool
	// A static struct may hold both objects and numbers.
	MixedStaticStructs bool
	// The initial value of a uniform has no effect, and need not be a constant.
	IgnoresUniformDefaults bool

	// Evaluation.

	// In "a[f()] = g()", f runs before g.
	TargetBeforeValue bool
	// The arguments of a function or an intrinsic run from the last to the first.
	ArgumentsRightToLeft bool
	// In "m[f()][g()]" of a matrix or of an array of vectors, f runs before g.
	VectorBeforeIndex bool
	// A resource may be chosen at run time among the elements of one array or heap.
	ChoosesResources bool
	// Dividing an integer by the constant zero is an error.
	RefusesDivisionByZero bool
	// The fraction from frexp has the sign of its argument.
	SignedFrexp bool
	// The method Load of a raw or structured buffer reads a bare matrix by rows, however it is packed.
	LoadsMatricesByRows bool
	// "m * 2" is row_major if m is, which decides how a raw buffer stores it.
	OperatorsKeepOrder bool
	// A store to some components of a texel reads the others and writes them back.
	PartialTexelStores bool
	// A texel offset that is no constant is left to the back end.
	VariableOffsets bool
	// ProcessTriTessFactorsAvg takes the minimum, and ProcessTriTessFactorsMin the mean.
	SwapsTriangleFactors bool
	// A member's own interpolation replaces that of its struct, rather than adding to it.
	InnerInterpolationWins bool
	// There are warnings for an output that is not set, and for pow of a base that may be negative.
	WarnsOfUndefinedValues bool
	// min, max and saturate remove NaN, so they are kept where they would change no number.
	ClampsNaN bool

	// Bindings and attributes.

	// Letters after the number of a register are ignored.
	LooseRegisterNames bool
	// register(t2[3]) is t5. Otherwise the subscript is ignored.
	RegisterSubscripts bool
	// Of two clauses that differ only in their space, the last holds.
	LastSpaceHolds bool
	// The profile in a register clause counts for nothing, and the last clause of a class holds.
	IgnoresRegisterProfiles bool
	// A buffer may place some members by packoffset and leave the others free.
	MixesPackOffsets bool
	// An attribute's number may have any type. Otherwise it must have the right one, but any static serves.
	ConvertsAttributeArguments bool
	// An array size or a case may be a float.
	ConvertsConstants bool
}

// Year202x is the number of -HV 202x, as __HLSL_VERSION gives it.
const Year202x = 2029

// Language returns the rules of the dialect and of -HV. The d3dx9 dialect has FXC's.
func (o *Options) Language() Language {
	dxc := o.Dialect == DXC
	fxc := !dxc
	dxil := dxc && o.Vulkan == nil
	hlsl2021 := o.Year >= 2021
	return Language{
		CppDeclarations:  dxc,
		CppExpressions:   dxc,
		CppAttributes:    dxc,
		RepeatsModifiers: dxc,
		SkipsEffects:     dxc,
		Model6Names:      dxc,

		CppLiterals:           dxc,
		WideLiterals:          dxc,
		UnsignedHexLiterals:   fxc,
		TypedLiterals:         o.Year >= Year202x,
		ShiftsLiteralsByCount: dxc,

		ReservesNumericTypes: fxc,
		CppNameLookup:        dxc,
		IntrinsicsFirst:      dxc,
		ScopedStatements:     hlsl2021,

		DefaultTypeArguments: dxc,
		RepeatsUnsigned:      dxc,
		RepacksTypedefs:      dxc,
		ColumnMajorElements:  fxc,
		DefaultOrderElements: dxil,
		StructTexels:         fxc || o.Vulkan != nil,
		GlobalStrings:        dxc,
		LimitsArrayElements:  fxc,
		AbstractClasses:      dxc,
		BitFields:            hlsl2021,

		FineConversionRanks:     dxc,
		NominalStructs:          hlsl2021,
		TruncatesMatrixCasts:    dxc,
		FunctionalCasts:         dxc,
		WidensHalfWithBool:      fxc,
		WarnsOfSignAndPrecision: fxc,

		ShortCircuits:         hlsl2021,
		ChoosesAggregates:     dxc,
		ConditionGivesShape:   dxc,
		AssignsToConstructors: fxc,
		ExactCoordinates:      fxc,
		ChecksVectorIndexes:   dxc,

		WidensHalfVectors:        dxc,
		TruncatesScalarArguments: fxc,
		CastsBoolBits:            dxc,
		LooseAtomics:             fxc,
		AtomicParameters:         dxc,
		UnsignedReversebits:      fxc,
		UnsignedAsdouble:         fxc,

		SemanticsAnywhere:       dxc,
		CppDefaultArguments:     dxc,
		MergesAttributes:        dxc,
		LooseResourceParameters: dxc,
		TruncatesOutArguments:   dxc,
		ReturnsVoidValues:       dxc,
		TracesMissingReturns:    fxc,
		BlamesRecursiveFunction: dxc,

		CasesFallThrough:       dxc,
		UnsignedFloatSwitch:    fxc,
		LazyStaticLocals:       dxc,
		MixedStaticStructs:     dxc,
		IgnoresUniformDefaults: dxc,

		TargetBeforeValue:      fxc,
		ArgumentsRightToLeft:   dxc,
		VectorBeforeIndex:      dxc,
		ChoosesResources:       dxc,
		RefusesDivisionByZero:  fxc,
		SignedFrexp:            dxc && !dxil,
		LoadsMatricesByRows:    dxil,
		OperatorsKeepOrder:     dxil,
		PartialTexelStores:     dxc,
		VariableOffsets:        dxc,
		SwapsTriangleFactors:   fxc,
		InnerInterpolationWins: dxc,
		WarnsOfUndefinedValues: fxc,
		ClampsNaN:              dxc,

		LooseRegisterNames:         fxc,
		RegisterSubscripts:         fxc,
		LastSpaceHolds:             dxc,
		IgnoresRegisterProfiles:    dxil,
		MixesPackOffsets:           dxc,
		ConvertsAttributeArguments: dxc,
		ConvertsConstants:          fxc,
	}
}
