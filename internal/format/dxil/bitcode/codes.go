package bitcode

// The numbers of the encoding.

// magic starts every file.
const magic = "BC\xc0\xde"

// The abbreviation IDs that every block has.
const (
	endBlock = iota
	enterSubblock
	defineAbbreviation
	unabbreviated
	firstAbbreviation
)

// The encodings of an operand in an abbreviation.
const (
	fixedEncoding = 1
	vbrEncoding   = 2
	arrayEncoding = 3
)

// The blocks.
const (
	moduleBlock         = 8
	attributeListBlock  = 9
	attributeGroupBlock = 10
	constantsBlock      = 11
	functionBlock       = 12
	symbolsBlock        = 14
	metadataBlock       = 15
	attachmentsBlock    = 16
	typesBlock          = 17
)

// The records of moduleBlock.
const (
	moduleVersion    = 1
	moduleTriple     = 2
	moduleDataLayout = 3
	moduleGlobal     = 7
	moduleFunction   = 8
)

// The records of attributeListBlock, attributeGroupBlock and symbolsBlock.
const (
	attributeList  = 2
	attributeGroup = 3
	symbolEntry    = 1
)

// The forms of an attribute in a group.
const (
	plainAttribute    = 0
	numberAttribute   = 1
	keyAttribute      = 3
	keyValueAttribute = 4
)

// The records of typesBlock.
const (
	typeCount         = 1
	typeVoid          = 2
	typeFloat         = 3
	typeDouble        = 4
	typeLabel         = 5
	typeInteger       = 7
	typePointer       = 8
	typeHalf          = 10
	typeArray         = 11
	typeVector        = 12
	typeMetadata      = 16
	typeLiteralStruct = 18
	typeStructName    = 19
	typeNamedStruct   = 20
	typeFunction      = 21
)

// The records of constantsBlock.
const (
	constantSetType     = 1
	constantNull        = 2
	constantUndef       = 3
	constantInteger     = 4
	constantFloat       = 6
	constantAggregate   = 7
	constantCast        = 11
	constantGEP         = 12
	constantInBoundsGEP = 20
	constantData        = 22
)

// The records of metadataBlock and attachmentsBlock.
const (
	metadataString       = 1
	metadataValue        = 2
	metadataNode         = 3
	metadataName         = 4
	metadataDistinctNode = 5
	metadataKind         = 6
	metadataNamedNode    = 10
	metadataAttachment   = 11
)

// The records of functionBlock.
const (
	codeDeclareBlocks   = 1
	codeLocation        = 35
	codeBinary          = 2
	codeCast            = 3
	codeExtractElement  = 6
	codeInsertElement   = 7
	codeShuffleVector   = 8
	codeReturn          = 10
	codeBranch          = 11
	codeSwitch          = 12
	codeUnreachable     = 15
	codePhi             = 16
	codeAlloca          = 19
	codeLoad            = 20
	codeExtractValue    = 26
	codeInsertValue     = 27
	codeCompare         = 28
	codeSelect          = 29
	codeCall            = 34
	codeAtomicRMW       = 38
	codeGEP             = 43
	codeStore           = 44
	codeCompareExchange = 46
)

// Bits and values within records.
const (
	globalHasValueType = 1 << 1
	allocaHasValueType = 1 << 6
	callHasType        = 1 << 15
	allFastMath        = 31
	sequentialOrdering = 6
	acrossThreads      = 1
)

// floatOpcodes gives the integer operation whose code a float operation shares, from FAdd on.
var floatOpcodes = [...]Op{Add, Sub, Mul, SDiv, SRem}
