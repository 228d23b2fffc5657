package d3d9

import "slices"

// rule identifies one of the validator's checks.
type rule uint8

const (
	ruleOpcode rule = iota
	ruleTextureSlots
	ruleArithmeticSlots
	ruleSlots
	rulePositionUnwritten
	ruleColorUnwritten
	ruleColorGap
	ruleRelativeDest
	ruleEmptyMask
	ruleSyntax
	ruleTemps
	ruleConstants
	ruleRegister
	ruleOnlyA0X
	ruleDeclarationPrefix
	ruleDefDest
	ruleDefIDest
	ruleDefBDest
	ruleLateDef
	ruleRedefined
	ruleLoopCount
	ruleLoopStart
	ruleLoopStep
	ruleLoopUnused
	ruleLateDcl
	ruleMiscMask
	ruleTexCoordMask
	ruleDclDest
	ruleDclModifier
	ruleRedeclared
	ruleSamplerKind
	ruleSamplerMask
	ruleUsage
	rulePointSizeMask
	ruleInputMask
	ruleUsageRepeated
	ruleMixedCentroid
	ruleFace
	ruleSourceType
	ruleSourceModifier
	ruleSwizzle
	ruleReplicate
	ruleMatrixRange
	ruleUninitialized
	ruleUndeclaredInput
	ruleLoopCounter
	ruleIndexRegister
	ruleCoordinateType
	ruleSamplerType
	ruleUndeclaredSampler
	ruleTextureModifier
	ruleTextureSwizzle
	ruleConstantPorts
	ruleConstantAbs
	ruleInputPorts
	ruleConstantReads
	ruleDependentReads
	rulePredicatedOpcode
	rulePredicateSwizzle
	rulePredicateUnwritten
	ruleAddressDest
	rulePredicateDest
	ruleDestType
	ruleAddressMask
	ruleUndeclaredOutput
	ruleTextureMask
	ruleSaturate
	ruleScalarMask
	ruleScalarOpcode
	ruleScalarSource
	ruleOutputOpcode
	ruleOutputModifier
	ruleOutputSwizzle
	ruleOutputMask
	ruleOutputRewritten
	ruleMacroSwizzle
	ruleMacroOverlap
	ruleMacroModifier
	ruleMacroDest
	ruleMacroMask
	ruleMacroHelpers
	ruleMatrixSwizzle
	ruleMatrixModifier
	ruleMatrixOverlap
	ruleElse
	ruleNestedRet
	ruleAfterRet
	ruleFlowOperand
	ruleCondition
	ruleStaticNesting
	ruleDynamicNesting
	ruleLoopNesting
	ruleCallNesting
	ruleEndIf
	ruleEndLoop
	ruleEndRep
	ruleBreak
	ruleGradient
	ruleBackwardCall
	ruleLabelPlace
	ruleLabelUnused
	ruleLabelRepeated
	ruleUnclosed
	ruleMissingRet
	ruleLabelMissing
	ruleStaticFlow
	ruleLateTexture
	ruleConstantModifier
	ruleBlueSwizzle
	ruleBumpSource
	ruleCoissueOpcode
	ruleCoissuePipes
	ruleCoissuePorts
	ruleShift
	ruleColorMask
	ruleCndSource
	ruleCmpCount
	ruleDp4Count
	ruleStageOrder
	ruleMatrixSequence
	ruleMatrixRegisters
	rulePhaseRepeated
	ruleEarlyColor
	ruleEarlyKill
	ruleDepth
	ruleBem
	ruleSelectors
	ruleProjections
	ruleCount
)

// ruleCodes holds the numbers of Microsoft's assembler, which differ between vs_1_1, vs_2, vs_3, ps_1_1 to ps_1_3,
// ps_1_4, ps_2 and ps_3. Where it has several for one rule, this is the commonest. Zero means that none is known.
var ruleCodes = [ruleCount][7]uint16{}

func (r rule) code(p Profile) int {
	column := p.Major() - 1
	switch {
	case beforePS14.has(p):
		column = 3
	case p.IsPixel():
		column += 4
	}
	if code := ruleCodes[r][column]; code != 0 {
		return int(code)
	}
	return int(slices.Max(ruleCodes[r][:]))
}

func (r rule) limitCode() int {
	switch r {
	case ruleTemps:
		return 4505
	case ruleConstants:
		return 4507
	case ruleDependentReads:
		return 5426
	case ruleTextureSlots:
		return 5607
	case ruleArithmeticSlots:
		return 5608
	case ruleSlots:
		return 5609
	case ruleStaticFlow, ruleStaticNesting, ruleDynamicNesting, ruleLoopNesting:
		return 4550
	}
	return 0
}
