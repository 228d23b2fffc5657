package spirv

// A Node is an instruction of a module that is being built, or a literal operand of one.
//
// Operands are pointers, so a pass can follow and change them freely. Encode hands out the IDs,
// and leaves out the types, constants and variables that nothing refers to.
type Node struct {
	Op    Op
	Flags Flags
	// Index is unique in the module and below Builder.NodeCount, for tables about nodes.
	Index int32
	// Word is the value of a literal, the Extended instruction of an OpGLSL, the stride of an array type,
	// or the decoration that makes a struct a block.
	Word uint32
	// Origin is the builder's own number for a place in the source. Passes hand it on, and never decide by it.
	Origin int32
	Type   *Node // nil where the instruction has no result type
	Args   []*Node
}

// These operations exist only in a Node.
const (
	OpLiteral Op = 0xffff - iota // one word
	OpText                       // a string
	OpGLSL                       // an OpExtInst of GLSL.std.450, without the operands that name it
	// OpWatch follows values for a debugger. It keeps none of them alive, and must be gone before Encode.
	OpWatch
)

// Flags qualifies a node.
type Flags uint8

// The flags.
const (
	HasResult Flags = 1 << iota
	// Global marks what is declared outside functions, and the variables of functions.
	Global
	// Precise becomes the decoration NoContraction.
	Precise
	// Divergent becomes the decoration NonUniform.
	Divergent
	// Unchanging marks a load from memory that nothing writes while the shader runs.
	Unchanging
	// Verbatim marks an instruction that the source spelled out. No pass looks into it or moves it.
	Verbatim
)

// A Function is a list of blocks, in which each block is followed by all those that it dominates.
// A function without blocks is imported.
type Function struct {
	Node       *Node // the OpFunction
	Parameters []*Node
	Variables  []*Node
	Blocks     []*Block
}

// A Block is a basic block: phis, other instructions, any merge instruction, and a terminator.
type Block struct {
	Label *Node
	// Dominator is a block through which every path to this one leads; nil in the first.
	Dominator *Block
	Code      []*Node
}

// Phis returns the phis with which b starts.
func (b *Block) Phis() []*Node {
	count := 0
	for count < len(b.Code) && b.Code[count].Op == OpPhi {
		count++
	}
	return b.Code[:count]
}

// ExitIndex returns the index of b's merge instruction or, without one, of its terminator.
func (b *Block) ExitIndex() int {
	last := len(b.Code) - 1
	if last > 0 && (b.Code[last-1].Op == OpSelectionMerge || b.Code[last-1].Op == OpLoopMerge) {
		return last - 1
	}
	return last
}

// Is reports whether n is an op that passes may look into.
func (n *Node) Is(op Op) bool { return n.Op == op && n.Flags&Verbatim == 0 }

// IsGLSL reports whether n is the given instruction of GLSL.std.450.
func (n *Node) IsGLSL(op Extended) bool { return n.Op == OpGLSL && Extended(n.Word) == op }

// IsConstant reports whether n is a constant that the application cannot specialise.
func (n *Node) IsConstant() bool {
	return n.Flags&Verbatim == 0 && OpConstantTrue <= n.Op && n.Op <= OpConstantComposite
}

// Bits returns the value of a scalar constant. True is 1.
func (n *Node) Bits() uint64 {
	if n.Op == OpConstantTrue {
		return 1
	}
	var bits uint64
	for i, word := range n.Args {
		bits |= uint64(word.Word) << (32 * i)
	}
	return bits
}

// IsComponentwise reports whether n does to each component of vectors what it does to scalars.
func (n *Node) IsComponentwise() bool {
	if n.Flags&Verbatim != 0 {
		return false
	}
	switch n.Op {
	case OpGLSL:
		op := Extended(n.Word)
		return op <= ExtInverseSqrt ||
			ExtFMin <= op && op <= ExtFma ||
			ExtFindILsb <= op && op <= ExtFindUMsb ||
			ExtNMin <= op && op <= ExtNClamp
	case OpBitcast:
		return n.Type.Components() == n.Args[0].Type.Components()
	case OpIsNan, OpIsInf, OpBitReverse, OpBitCount:
		return true
	}
	// The specification numbers each family of operations without gaps.
	return OpConvertFToU <= n.Op && n.Op <= OpFConvert ||
		OpSNegate <= n.Op && n.Op <= OpFMod ||
		OpLogicalEqual <= n.Op && n.Op <= OpNot ||
		OpDPdx <= n.Op && n.Op <= OpFwidthCoarse
}

// IsPure reports whether n depends on its operands alone, so that it may be moved, shared or dropped.
func (n *Node) IsPure() bool {
	if n.Flags&Verbatim != 0 {
		return false
	}
	switch n.Op {
	case OpGLSL, OpBitcast, OpAccessChain, OpConvertUToPtr, OpImage, OpSampledImage, OpAny, OpAll, OpDot,
		OpVectorShuffle, OpCompositeConstruct, OpCompositeExtract,
		OpVectorTimesScalar, OpVectorTimesMatrix, OpMatrixTimesVector, OpMatrixTimesMatrix:
		return true
	case OpLoad:
		return n.Flags&Unchanging != 0
	}
	return n.IsComponentwise()
}

// IsCommutative reports whether n's two operands may be swapped.
func (n *Node) IsCommutative() bool {
	switch n.Op {
	case OpIAdd, OpFAdd, OpIMul, OpFMul, OpDot, OpBitwiseOr, OpBitwiseXor, OpBitwiseAnd,
		OpLogicalEqual, OpLogicalNotEqual, OpLogicalOr, OpLogicalAnd,
		OpIEqual, OpINotEqual, OpFOrdEqual, OpFUnordNotEqual:
		return true
	case OpGLSL:
		op := Extended(n.Word)
		return ExtFMin <= op && op <= ExtSMax || op == ExtNMin || op == ExtNMax
	}
	return false
}

// IsTerminator reports whether op ends the invocation, or at least its block, without naming another block.
func (op Op) IsTerminator() bool {
	switch op {
	case OpKill, OpReturn, OpUnreachable, OpTerminateInvocation,
		OpIgnoreIntersectionKHR, OpTerminateRayKHR, OpEmitMeshTasksEXT:
		return true
	}
	return false
}
