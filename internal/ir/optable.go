package ir

// A Class is a family of operations that passes treat alike.
type Class uint8

// The classes.
const (
	Plumbing  Class = iota // names a value without computing one
	Construct              // holds blocks
	Address                // gives a pointer
	Memory                 // loads or stores through a pointer

	FloatArithmetic   // floats to a float of the same type
	FloatTest         // a float to a Bool
	IntegerArithmetic // integers to an integer of the same type
	Bitwise           // the like, or Bools to a Bool
	BitSearch         // an integer to an I32
	FloatComparison
	IntegerComparison
	Selection
	Conversion       // keeps the number, and changes its type
	Reinterpretation // works on the bits of a float

	Gradient       // compares neighbouring pixels
	ResourceAccess // takes its arguments in the groups of an Access
	Action         // speaks to the pipeline or to other code
)

type traits uint8

const (
	commutative    traits = 1 << iota // its two operands may be swapped
	effect                            // it must run even if nothing uses its result
	tuple                             // OpExtract takes its results
	modifier                          // Direct3D's instructions apply it to an operand for free
	transcendental                    // hardware approximates it, a component at a time
	division                          // a quotient or remainder of integers
	unsigned                          // it reads integers as unsigned, and has a signed twin
)

type opInfo struct {
	name    string
	class   Class
	traits  traits
	inverse Op // of a comparison: the one that holds where it does not, NaN aside
}

// ops has a row for each operation. It is as long as an Op can count, which spares every look-up a bounds check.
var ops = [256]opInfo{
	OpInvalid: {name: "invalid", class: Plumbing},
	OpConst:   {name: "const", class: Plumbing},
	OpUndef:   {name: "undef", class: Plumbing},
	OpPhi:     {name: "phi", class: Plumbing},
	OpExtract: {name: "extract", class: Plumbing},
	OpIf:      {name: "if", class: Construct},
	OpLoop:    {name: "loop", class: Construct},
	OpSwitch:  {name: "switch", class: Construct},

	OpVar:     {name: "var", class: Address},
	OpMember:  {name: "member", class: Address},
	OpIndex:   {name: "index", class: Address},
	OpContent: {name: "content", class: Address},
	OpHeap:    {name: "heap", class: Address},
	OpChosen:  {name: "chosen", class: Address},
	OpLoad:    {name: "load", class: Memory, traits: tuple},
	OpStore:   {name: "store", class: Memory, traits: effect},

	OpFNeg:     {name: "fneg", class: FloatArithmetic, traits: modifier},
	OpFAbs:     {name: "fabs", class: FloatArithmetic, traits: modifier},
	OpFAdd:     {name: "fadd", class: FloatArithmetic, traits: commutative},
	OpFMul:     {name: "fmul", class: FloatArithmetic, traits: commutative},
	OpFMin:     {name: "fmin", class: FloatArithmetic, traits: commutative},
	OpFMax:     {name: "fmax", class: FloatArithmetic, traits: commutative},
	OpFDiv:     {name: "fdiv", class: FloatArithmetic},
	OpFRem:     {name: "frem", class: FloatArithmetic},
	OpSaturate: {name: "saturate", class: FloatArithmetic},
	OpFloor:    {name: "floor", class: FloatArithmetic},
	OpCeil:     {name: "ceil", class: FloatArithmetic},
	OpTrunc:    {name: "trunc", class: FloatArithmetic},
	OpRound:    {name: "round", class: FloatArithmetic},
	OpFrac:     {name: "frac", class: FloatArithmetic},
	OpRcp:      {name: "rcp", class: FloatArithmetic},
	OpSqrt:     {name: "sqrt", class: FloatArithmetic},
	OpRsqrt:    {name: "rsqrt", class: FloatArithmetic},
	OpDot:      {name: "dot", class: FloatArithmetic},
	OpLerp:     {name: "lerp", class: FloatArithmetic},
	OpFma:      {name: "fma", class: FloatArithmetic},
	OpExp2:     {name: "exp2", class: FloatArithmetic, traits: transcendental},
	OpLog2:     {name: "log2", class: FloatArithmetic, traits: transcendental},
	OpPow:      {name: "pow", class: FloatArithmetic, traits: transcendental},
	OpSin:      {name: "sin", class: FloatArithmetic, traits: transcendental},
	OpCos:      {name: "cos", class: FloatArithmetic, traits: transcendental},
	OpTan:      {name: "tan", class: FloatArithmetic, traits: transcendental},
	OpAsin:     {name: "asin", class: FloatArithmetic, traits: transcendental},
	OpAcos:     {name: "acos", class: FloatArithmetic, traits: transcendental},
	OpAtan:     {name: "atan", class: FloatArithmetic, traits: transcendental},
	OpAtan2:    {name: "atan2", class: FloatArithmetic, traits: transcendental},
	OpSinh:     {name: "sinh", class: FloatArithmetic, traits: transcendental},
	OpCosh:     {name: "cosh", class: FloatArithmetic, traits: transcendental},
	OpTanh:     {name: "tanh", class: FloatArithmetic, traits: transcendental},
	OpIsNaN:    {name: "isnan", class: FloatTest},
	OpIsInf:    {name: "isinf", class: FloatTest},

	OpINeg: {name: "ineg", class: IntegerArithmetic, traits: modifier},
	OpIAdd: {name: "iadd", class: IntegerArithmetic, traits: commutative},
	OpIMul: {name: "imul", class: IntegerArithmetic, traits: commutative},
	OpSMin: {name: "smin", class: IntegerArithmetic, traits: commutative},
	OpSMax: {name: "smax", class: IntegerArithmetic, traits: commutative},
	OpUMin: {name: "umin", class: IntegerArithmetic, traits: commutative | unsigned},
	OpUMax: {name: "umax", class: IntegerArithmetic, traits: commutative | unsigned},
	OpSDiv: {name: "sdiv", class: IntegerArithmetic, traits: division},
	OpSRem: {name: "srem", class: IntegerArithmetic, traits: division},
	OpUDiv: {name: "udiv", class: IntegerArithmetic, traits: division | unsigned},
	OpURem: {name: "urem", class: IntegerArithmetic, traits: division | unsigned},

	OpNot:           {name: "not", class: Bitwise},
	OpAnd:           {name: "and", class: Bitwise, traits: commutative},
	OpOr:            {name: "or", class: Bitwise, traits: commutative},
	OpXor:           {name: "xor", class: Bitwise, traits: commutative},
	OpShl:           {name: "shl", class: Bitwise},
	OpSShr:          {name: "sshr", class: Bitwise},
	OpUShr:          {name: "ushr", class: Bitwise},
	OpReverseBits:   {name: "reversebits", class: Bitwise},
	OpCountBits:     {name: "countbits", class: BitSearch},
	OpFirstBitLow:   {name: "firstbitlow", class: BitSearch},
	OpFirstBitHighU: {name: "firstbithighu", class: BitSearch},
	OpFirstBitHighS: {name: "firstbithighs", class: BitSearch},

	OpFEq:    {name: "feq", class: FloatComparison, traits: commutative, inverse: OpFNe},
	OpFNe:    {name: "fne", class: FloatComparison, traits: commutative, inverse: OpFEq},
	OpFLt:    {name: "flt", class: FloatComparison, inverse: OpFGe},
	OpFGe:    {name: "fge", class: FloatComparison, inverse: OpFLt},
	OpIEq:    {name: "ieq", class: IntegerComparison, traits: commutative, inverse: OpINe},
	OpINe:    {name: "ine", class: IntegerComparison, traits: commutative, inverse: OpIEq},
	OpSLt:    {name: "slt", class: IntegerComparison, inverse: OpSGe},
	OpSGe:    {name: "sge", class: IntegerComparison, inverse: OpSLt},
	OpULt:    {name: "ult", class: IntegerComparison, traits: unsigned, inverse: OpUGe},
	OpUGe:    {name: "uge", class: IntegerComparison, traits: unsigned, inverse: OpULt},
	OpSelect: {name: "select", class: Selection},

	OpFToS:       {name: "ftos", class: Conversion},
	OpFToU:       {name: "ftou", class: Conversion},
	OpSToF:       {name: "stof", class: Conversion},
	OpUToF:       {name: "utof", class: Conversion},
	OpFToF:       {name: "ftof", class: Conversion},
	OpSToI:       {name: "stoi", class: Conversion},
	OpUToI:       {name: "utoi", class: Conversion},
	OpBitcast:    {name: "bitcast", class: Reinterpretation},
	OpPackHalf:   {name: "packhalf", class: Reinterpretation},
	OpUnpackHalf: {name: "unpackhalf", class: Reinterpretation},
	OpMakeDouble: {name: "makedouble", class: Reinterpretation},
	OpDoubleLow:  {name: "doublelow", class: Reinterpretation},
	OpDoubleHigh: {name: "doublehigh", class: Reinterpretation},

	OpDDX: {name: "ddx", class: Gradient},
	OpDDY: {name: "ddy", class: Gradient},

	OpSample:         {name: "sample", class: ResourceAccess, traits: tuple},
	OpGather:         {name: "gather", class: ResourceAccess, traits: tuple},
	OpQueryLod:       {name: "querylod", class: ResourceAccess, traits: tuple},
	OpImageLoad:      {name: "imageload", class: ResourceAccess, traits: tuple},
	OpImageSize:      {name: "imagesize", class: ResourceAccess, traits: tuple},
	OpSamplePosition: {name: "sampleposition", class: ResourceAccess, traits: tuple},
	OpRawLoad:        {name: "rawload", class: ResourceAccess, traits: tuple},
	OpEvaluate:       {name: "evaluate", class: ResourceAccess, traits: tuple},
	OpSampleCount:    {name: "samplecount", class: ResourceAccess},
	OpBufferSize:     {name: "buffersize", class: ResourceAccess},
	OpImageStore:     {name: "imagestore", class: ResourceAccess, traits: effect},
	OpRawStore:       {name: "rawstore", class: ResourceAccess, traits: effect},
	OpAtomic:         {name: "atomic", class: ResourceAccess, traits: effect},
	OpCounter:        {name: "counter", class: ResourceAccess, traits: effect},

	OpClassOf:   {name: "classof", class: Action},
	OpDiscard:   {name: "discard", class: Action, traits: effect},
	OpBarrier:   {name: "barrier", class: Action, traits: effect},
	OpEmit:      {name: "emit", class: Action, traits: effect},
	OpCut:       {name: "cut", class: Action, traits: effect},
	OpCall:      {name: "call", class: Action, traits: effect},
	OpIntrinsic: {name: "intrinsic", class: Action, traits: effect | tuple},
}

func (op Op) String() string { return ops[op].name }

// Class returns the family of op.
func (op Op) Class() Class { return ops[op].class }

// IsArithmetic reports whether op computes a scalar from its scalar operands alone, so that Fold can compute it too.
func (op Op) IsArithmetic() bool {
	const arithmetic = 1<<FloatArithmetic | 1<<FloatTest | 1<<IntegerArithmetic | 1<<Bitwise | 1<<BitSearch |
		1<<FloatComparison | 1<<IntegerComparison | 1<<Selection | 1<<Conversion | 1<<Reinterpretation
	return uint32(1)<<op.Class()&arithmetic != 0
}

// IsComparison reports whether op compares two numbers.
func (op Op) IsComparison() bool { return ops[op].inverse != OpInvalid }

// Inverse returns the comparison that holds where op does not, NaN aside.
func (op Op) Inverse() Op { return ops[op].inverse }

// IsAccess reports whether op's arguments stand in the groups of an Access.
func (op Op) IsAccess() bool { return op.Class() == ResourceAccess }

// IsTuple reports whether the results of op are taken by OpExtract.
func (op Op) IsTuple() bool { return ops[op].traits&tuple != 0 }

// IsCommutative reports whether op's two operands may be swapped. A constant stands second.
func (op Op) IsCommutative() bool { return ops[op].traits&commutative != 0 }

// HasEffect reports whether op must run even if nothing uses its result. It does not look inside constructs.
func (op Op) HasEffect() bool { return ops[op].traits&effect != 0 }

// IsModifier reports whether op is a negation or an absolute value, which Direct3D applies to an operand for free.
func (op Op) IsModifier() bool { return ops[op].traits&modifier != 0 }

// IsTranscendental reports whether op is a power, a logarithm or a trigonometric function.
func (op Op) IsTranscendental() bool { return ops[op].traits&transcendental != 0 }

// IsIntegerDivision reports whether op gives the quotient or the remainder of integers.
func (op Op) IsIntegerDivision() bool { return ops[op].traits&division != 0 }

// IsUnsigned reports whether op is the unsigned form of a comparison, division, minimum or maximum.
func (op Op) IsUnsigned() bool { return ops[op].traits&unsigned != 0 }

// An OpSet is a set of operations.
type OpSet [4]uint64

// Ops returns the set of the given operations.
func Ops(members ...Op) (set OpSet) {
	for _, op := range members {
		set.Add(op)
	}
	return set
}

// Add puts op in the set.
func (s *OpSet) Add(op Op) { s[op/64] |= 1 << (op % 64) }

// Has reports whether op is in the set.
func (s OpSet) Has(op Op) bool { return s[op/64]>>(op%64)&1 != 0 }

// Union returns the operations that are in either set.
func (s OpSet) Union(other OpSet) OpSet {
	for i := range s {
		s[i] |= other[i]
	}
	return s
}

// Intersects reports whether the sets share an operation.
func (s OpSet) Intersects(other OpSet) bool {
	return s[0]&other[0]|s[1]&other[1]|s[2]&other[2]|s[3]&other[3] != 0
}
