package dxbc

// This file says which stages and models have each opcode, and what its operands may be
// (22.1 and 22.4 to 22.17).

// stagesOf returns a bit for each Stage that has an opcode.
func stagesOf(op Opcode) uint8 {
	const all = 1<<stageCount - 1
	switch op {
	case Sample, SampleB, SampleC, SampleClampStatus, SampleBClampStatus, SampleCClampStatus, Lod, Discard,
		DerivX, DerivY, DerivXCoarse, DerivYCoarse, DerivXFine, DerivYFine,
		EvalSnapped, EvalSampleIndex, EvalCentroid, DclInputPS, DclInputPSSGV, DclInputPSSIV:
		return 1 << PixelStage
	case Emit, Cut, EmitThenCut, EmitStream, CutStream, EmitThenCutStream,
		DclInputPrimitive, DclOutputTopology, DclMaxOut, DclStream, DclGSInstances, DclOutputSGV:
		return 1 << GeometryStage
	case HSDecls, HSControlPointPhase, HSForkPhase, HSJoinPhase, DclOutputControlPoints, DclPartitioning,
		DclTessellatorOutput, DclMaxTessFactor, DclForkInstances, DclJoinInstances:
		return 1 << HullStage
	case DclInputControlPoints, DclDomain:
		return 1<<HullStage | 1<<DomainStage
	case DclThreadGroup, DclSharedRaw, DclSharedStructured:
		return 1 << ComputeStage
	case DclOutput, DclOutputSIV, DclInputSGV, DclInputSIV:
		return all &^ (1 << ComputeStage)
	}
	return all
}

// firstModelOf returns the first model that has an opcode. Model 4 gained raw and structured buffers
// late: in compute shaders, and for reading in any shader that asks for them (18.7.2).
func (v *validator) firstModelOf(op Opcode) uint8 {
	isCompute := v.Stage == ComputeStage
	switch op {
	case Lod, Gather4, SamplePos, SampleInfo:
		return 41
	case DclResourceRaw, DclResourceStructured, LdRaw, LdStructured:
		if isCompute || v.flags&EnableRawAndStructured != 0 {
			return 40
		}
	case DclThreadGroup, DclUAVRaw, DclUAVStructured, DclSharedStructured, StoreRaw, StoreStructured, Sync:
		if isCompute {
			return 40
		}
	case Abort, DebugBreak:
		return 40
	}
	if op >= HSDecls { // opcodes were numbered as they came
		return 50
	}
	return 40
}

// GlobalFlags returns those without which a program cannot use op.
func (op Opcode) GlobalFlags() Controls {
	switch op {
	case DAdd, DMax, DMin, DMul, DEq, DGe, DLt, DNe, DMov, DMovC, DtoF, FtoD:
		return EnableDoubles
	case DDiv, DFma, DRcp, DtoI, DtoU, ItoD, UtoD:
		return EnableDoubleExtensions
	case Msad:
		return EnableShaderExtensions
	}
	return 0
}

func canSaturate(op Opcode) bool {
	switch op {
	case Mov, MovC, Add, Mul, Mad, Div, Min, Max, Dp2, Dp3, Dp4, Exp, Log, Frc, Rcp, Rsq, Sqrt, SinCos,
		RoundEven, RoundDown, RoundUp, RoundZero, DerivX, DerivY, DerivXCoarse, DerivYCoarse, DerivXFine, DerivYFine,
		DAdd, DMax, DMin, DMul, DMov, DMovC, DDiv, DFma, DRcp:
		return true
	}
	return false
}

// An operandKind says what may stand in one place of an instruction.
type operandKind uint8

const (
	noOperand operandKind = iota

	result       // a register that is written
	doubleResult // the like, in the halves xy or zw

	// Sources of which each lane of the result reads the same lane.
	floatLanes // may be negated or absolute
	intLanes   // may be negated
	plainLanes // takes no modifier
	shiftLanes // plainLanes, but in model 4 a plainScalar

	dotVector    // floatLanes that are read as far as the dot product is long
	doubleVector // pairs of components, which may be negated or absolute
	packedVector // components that are read from x on, one for each double; may have modifiers
	plainVector  // an address, offset or gradient, or data to store
	plainScalar  // one component, without a modifier

	readObject    // a t, u or g register, or the rasteriser, whose swizzle applies to the result
	writtenObject // a u or g register
	samplerObject
	interpolant // an input of a pixel shader
	streamName
	labelName
	interfaceName
	caseValue
)

// An operandList holds the kinds of an instruction's operands, up to the first noOperand.
type operandList [8]operandKind

func operandsOf(op Opcode) operandList {
	switch op {
	case Mov, Exp, Log, Frc, Rcp, Rsq, Sqrt, RoundEven, RoundDown, RoundUp, RoundZero, FtoI, FtoU, F32toF16,
		DerivX, DerivY, DerivXCoarse, DerivYCoarse, DerivXFine, DerivYFine:
		return operandList{result, floatLanes}
	case Add, Mul, Div, Min, Max, Eq, Ne, Lt, Ge:
		return operandList{result, floatLanes, floatLanes}
	case Mad:
		return operandList{result, floatLanes, floatLanes, floatLanes}
	case MovC:
		return operandList{result, plainLanes, floatLanes, floatLanes}
	case Dp2, Dp3, Dp4:
		return operandList{result, dotVector, dotVector}
	case SinCos:
		return operandList{result, result, floatLanes}

	case ItoF, F16toF32:
		return operandList{result, intLanes}
	case IAdd, IMin, IMax:
		return operandList{result, intLanes, intLanes}
	case IMad:
		return operandList{result, intLanes, intLanes, intLanes}
	case IMul:
		return operandList{result, result, intLanes, intLanes}
	case INeg, Not, UtoF, CountBits, FirstBitHi, FirstBitLo, FirstBitSHi, BfRev:
		return operandList{result, plainLanes}
	case And, Or, Xor, IEq, INe, ILt, IGe, ULt, UGe, UMin, UMax:
		return operandList{result, plainLanes, plainLanes}
	case IShl, IShr, UShr:
		return operandList{result, plainLanes, shiftLanes}
	case UMad, UBfe, IBfe, Msad:
		return operandList{result, plainLanes, plainLanes, plainLanes}
	case Bfi:
		return operandList{result, plainLanes, plainLanes, plainLanes, plainLanes}
	case UDiv, UMul, UAddC, USubB:
		return operandList{result, result, plainLanes, plainLanes}
	case SwapC:
		return operandList{result, result, plainLanes, plainLanes, plainLanes}

	case DMov, DRcp:
		return operandList{doubleResult, doubleVector}
	case DAdd, DMul, DDiv, DMin, DMax:
		return operandList{doubleResult, doubleVector, doubleVector}
	case DFma:
		return operandList{doubleResult, doubleVector, doubleVector, doubleVector}
	case DMovC:
		return operandList{doubleResult, plainVector, doubleVector, doubleVector}
	case DEq, DNe, DLt, DGe:
		return operandList{result, doubleVector, doubleVector}
	case DtoF, DtoI, DtoU:
		return operandList{result, doubleVector}
	case FtoD, ItoD, UtoD:
		return operandList{doubleResult, packedVector}

	case If, BreakIf, ContinueIf, RetIf, Switch, Discard:
		return operandList{plainScalar}
	case Case:
		return operandList{caseValue}
	case Call, Label:
		return operandList{labelName}
	case CallIf:
		return operandList{plainScalar, labelName}
	case InterfaceCall:
		return operandList{interfaceName}
	case EmitStream, CutStream, EmitThenCutStream:
		return operandList{streamName}
	}
	return accessOperandsOf(op)
}

// accessOperandsOf is operandsOf for the instructions that reach memory.
func accessOperandsOf(op Opcode) operandList {
	switch op {
	case Sample, Gather4, Lod:
		return operandList{result, plainVector, readObject, samplerObject}
	case SampleB, SampleL, SampleC, SampleCLz, Gather4C:
		return operandList{result, plainVector, readObject, samplerObject, plainScalar}
	case SampleD:
		return operandList{result, plainVector, readObject, samplerObject, plainVector, plainVector}
	case Gather4Po:
		return operandList{result, plainVector, plainVector, readObject, samplerObject}
	case Gather4PoC:
		return operandList{result, plainVector, plainVector, readObject, samplerObject, plainScalar}
	case Ld, LdUAVTyped:
		return operandList{result, plainVector, readObject}
	case LdMS:
		return operandList{result, plainVector, readObject, plainScalar}
	case LdRaw, ResInfo:
		return operandList{result, plainScalar, readObject}
	case LdStructured:
		return operandList{result, plainScalar, plainScalar, readObject}
	case BufInfo, SampleInfo:
		return operandList{result, readObject}
	case SamplePos:
		return operandList{result, readObject, plainScalar}
	case CheckAccess:
		return operandList{result, plainScalar}

	case EvalCentroid:
		return operandList{result, interpolant}
	case EvalSampleIndex:
		return operandList{result, interpolant, plainScalar}
	case EvalSnapped:
		return operandList{result, interpolant, plainVector}

	case StoreUAVTyped:
		return operandList{writtenObject, plainVector, plainVector}
	case StoreRaw:
		return operandList{writtenObject, plainScalar, plainVector}
	case StoreStructured:
		return operandList{writtenObject, plainScalar, plainScalar, plainVector}
	case AtomicAnd, AtomicOr, AtomicXor, AtomicIAdd, AtomicIMax, AtomicIMin, AtomicUMax, AtomicUMin:
		return operandList{writtenObject, plainVector, plainScalar}
	case AtomicCmpStore:
		return operandList{writtenObject, plainVector, plainScalar, plainScalar}
	case ImmAtomicAlloc, ImmAtomicConsume:
		return operandList{result, writtenObject}
	case ImmAtomicAnd, ImmAtomicOr, ImmAtomicXor, ImmAtomicIAdd, ImmAtomicExch,
		ImmAtomicIMax, ImmAtomicIMin, ImmAtomicUMax, ImmAtomicUMin:
		return operandList{result, writtenObject, plainVector, plainScalar}
	case ImmAtomicCmpExch:
		return operandList{result, writtenObject, plainVector, plainScalar, plainScalar}
	}
	if plain := op.WithoutStatus(); plain != op {
		return withStatusOperands(accessOperandsOf(plain), op.TakesClamp())
	}
	return operandList{}
}

// withStatusOperands adds the status as a second result, and the clamp as a last source.
func withStatusOperands(plain operandList, takesClamp bool) operandList {
	list := operandList{result}
	copy(list[1:], plain[:])
	if takesClamp {
		list[list.count()] = plainScalar
	}
	return list
}

func (l *operandList) count() int {
	for i, kind := range l {
		if kind == noOperand {
			return i
		}
	}
	return len(l)
}
