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
	ruleIndexedOutputs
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
	ruleBumpResult
	ruleNegatedSaturation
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
var ruleCodes = [ruleCount][7]uint16{
	ruleOpcode:             {0, 2000, 0, 0, 0, 0, 0},
	ruleTextureSlots:       {0, 0, 0, 0, 5180, 5607, 0},
	ruleArithmeticSlots:    {0, 0, 0, 5088, 5181, 5234, 0},
	ruleSlots:              {5349, 5755, 0, 0, 0, 5617, 0},
	rulePositionUnwritten:  {5351, 0, 0, 0, 0, 0, 0},
	ruleColorUnwritten:     {0, 0, 0, 5090, 5185, 5405, 0},
	ruleColorGap:           {0, 0, 0, 0, 0, 5573, 0},
	ruleRelativeDest:       {2008, 2008, 5306, 0, 0, 0, 2008},
	ruleEmptyMask:          {0, 5377, 0, 0, 0, 0, 0},
	ruleSyntax:             {2000, 2000, 2000, 2000, 2000, 2000, 2000},
	ruleTemps:              {2005, 2005, 0, 2005, 2005, 2005, 0},
	ruleConstants:          {0, 2005, 2005, 2005, 2005, 2005, 2005},
	ruleRegister:           {2005, 2005, 2005, 2005, 2005, 2005, 2005},
	ruleOnlyA0X:            {2007, 0, 0, 0, 0, 0, 0},
	ruleDeclarationPrefix:  {0, 5306, 5306, 5068, 5383, 5002, 5002},
	ruleDefDest:            {5338, 5733, 5735, 5064, 5156, 5223, 5587},
	ruleDefIDest:           {0, 5734, 5736, 0, 0, 5379, 5732},
	ruleDefBDest:           {0, 6012, 6013, 0, 0, 5563, 6011},
	ruleLateDef:            {5337, 5730, 5731, 5063, 5155, 5378, 5729},
	ruleRedefined:          {0, 5600, 5603, 5224, 5588, 5590, 5594},
	ruleLoopCount:          {0, 5991, 0, 0, 0, 0, 0},
	ruleLoopStart:          {0, 6004, 6005, 0, 0, 0, 5558},
	ruleLoopStep:           {0, 6006, 6007, 0, 0, 0, 5560},
	ruleLoopUnused:         {0, 5999, 6002, 0, 0, 5993, 5996},
	ruleLateDcl:            {6020, 6020, 5623, 0, 0, 5215, 5297},
	ruleMiscMask:           {0, 0, 0, 0, 0, 0, 5631},
	ruleTexCoordMask:       {0, 0, 0, 0, 0, 5220, 0},
	ruleDclDest:            {5626, 5626, 5627, 0, 0, 5217, 5299},
	ruleDclModifier:        {0, 0, 0, 0, 0, 5968, 5969},
	ruleRedeclared:         {5632, 5632, 5633, 0, 0, 5219, 5301},
	ruleSamplerKind:        {0, 0, 5586, 0, 0, 5221, 5585},
	ruleSamplerMask:        {0, 0, 5772, 0, 0, 5424, 5770},
	ruleUsage:              {5975, 5975, 5980, 0, 0, 0, 5973},
	rulePointSizeMask:      {0, 0, 5981, 0, 0, 0, 0},
	ruleInputMask:          {5800, 5800, 0, 0, 0, 0, 0},
	ruleUsageRepeated:      {5637, 5637, 5638, 0, 0, 0, 5304},
	ruleMixedCentroid:      {0, 0, 0, 0, 0, 0, 6067},
	ruleFace:               {0, 0, 0, 0, 0, 0, 5692},
	ruleSourceType:         {5316, 5680, 5681, 0, 5112, 5199, 5679},
	ruleSourceModifier:     {5322, 5697, 5698, 5025, 5115, 5201, 5364},
	ruleSwizzle:            {0, 0, 0, 5027, 5116, 5202, 0},
	ruleReplicate:          {5485, 5794, 5795, 0, 0, 5422, 5793},
	ruleMatrixRange:        {5318, 0, 0, 0, 0, 5565, 0},
	ruleUninitialized:      {5326, 0, 0, 5036, 5121, 5204, 0},
	ruleUndeclaredInput:    {5326, 5702, 5703, 0, 0, 5546, 5984},
	ruleLoopCounter:        {0, 5705, 5707, 0, 0, 0, 5370},
	ruleIndexRegister:      {0, 0, 5728, 0, 0, 0, 0},
	ruleCoordinateType:     {0, 0, 0, 5014, 5099, 5192, 5525},
	ruleSamplerType:        {0, 0, 5529, 0, 0, 5193, 5528},
	ruleUndeclaredSampler:  {0, 0, 0, 0, 0, 5203, 5576},
	ruleTextureModifier:    {0, 0, 5564, 5020, 5106, 5197, 5561},
	ruleTextureSwizzle:     {0, 0, 0, 5021, 5108, 5198, 0},
	ruleConstantPorts:      {5346, 5393, 5752, 5049, 5134, 5213, 5584},
	ruleConstantAbs:        {0, 0, 0, 0, 0, 0, 6045},
	ruleInputPorts:         {5345, 5392, 5751, 5050, 0, 5212, 5583},
	ruleConstantReads:      {0, 5366, 0, 0, 0, 6038, 0},
	ruleDependentReads:     {0, 0, 0, 5035, 5122, 5775, 0},
	rulePredicatedOpcode:   {0, 5670, 5675, 0, 0, 5357, 5665},
	rulePredicateSwizzle:   {0, 5672, 5677, 0, 0, 5663, 5667},
	rulePredicateUnwritten: {0, 5368, 0, 0, 0, 0, 0},
	ruleAddressDest:        {5329, 5711, 5712, 0, 0, 0, 0},
	rulePredicateDest:      {0, 5716, 5719, 0, 0, 5206, 5373},
	ruleDestType:           {5330, 5715, 5718, 5037, 5123, 5206, 5578},
	ruleAddressMask:        {5328, 0, 0, 0, 0, 0, 0},
	ruleUndeclaredOutput:   {0, 0, 5704, 0, 0, 0, 0},
	ruleTextureMask:        {0, 0, 0, 5041, 5127, 5208, 0},
	ruleSaturate:           {0, 0, 5722, 5043, 5129, 5508, 5911},
	ruleIndexedOutputs:     {0, 0, 6074, 0, 0, 0, 0},
	ruleScalarMask:         {2022, 2022, 5810, 0, 0, 2022, 2022},
	ruleScalarOpcode:       {5441, 5436, 0, 0, 0, 0, 5758},
	ruleScalarSource:       {5430, 5398, 5776, 0, 0, 5414, 6062},
	ruleOutputOpcode:       {0, 0, 0, 0, 0, 5406, 0},
	ruleOutputModifier:     {0, 0, 0, 0, 0, 5407, 0},
	ruleOutputSwizzle:      {0, 0, 0, 0, 0, 5408, 0},
	ruleOutputMask:         {0, 0, 0, 0, 0, 5410, 0},
	ruleOutputRewritten:    {0, 0, 0, 0, 0, 5411, 0},
	ruleMacroSwizzle:       {0, 5453, 5787, 0, 0, 5419, 5762},
	ruleMacroOverlap:       {0, 5456, 5786, 5024, 0, 5765, 5766},
	ruleMacroModifier:      {0, 0, 0, 0, 0, 0, 5690},
	ruleMacroDest:          {0, 5467, 5785, 0, 0, 0, 6075},
	ruleMacroMask:          {5477, 5478, 5807, 0, 0, 5568, 5580},
	ruleMacroHelpers:       {0, 5463, 5799, 0, 0, 5230, 0},
	ruleMatrixSwizzle:      {5367, 5640, 5641, 0, 0, 5567, 5327},
	ruleMatrixModifier:     {5321, 5693, 5695, 0, 0, 5566, 5689},
	ruleMatrixOverlap:      {5335, 5479, 5808, 0, 0, 5569, 6015},
	ruleElse:               {0, 5898, 5901, 0, 0, 5506, 5895},
	ruleNestedRet:          {0, 5834, 0, 0, 0, 0, 0},
	ruleAfterRet:           {0, 5882, 5883, 0, 0, 5499, 5881},
	ruleFlowOperand:        {0, 5933, 5937, 0, 0, 5515, 5929},
	ruleCondition:          {0, 5920, 5923, 0, 0, 5914, 5917},
	ruleStaticNesting:      {0, 5868, 5878, 0, 0, 5847, 5856},
	ruleDynamicNesting:     {0, 5871, 5575, 0, 0, 5849, 5858},
	ruleLoopNesting:        {0, 5829, 5830, 0, 0, 5493, 5827},
	ruleCallNesting:        {0, 5861, 0, 0, 0, 0, 5851},
	ruleEndIf:              {0, 5841, 5842, 0, 0, 5497, 5840},
	ruleEndLoop:            {0, 5831, 5832, 0, 0, 0, 5494},
	ruleEndRep:             {0, 5838, 5839, 0, 0, 5836, 5837},
	ruleBreak:              {0, 5900, 5903, 0, 0, 5894, 5897},
	ruleGradient:           {0, 0, 0, 0, 0, 6078, 6077},
	ruleBackwardCall:       {0, 5825, 5826, 0, 0, 0, 0},
	ruleLabelPlace:         {0, 5496, 5816, 0, 0, 5489, 5813},
	ruleLabelUnused:        {0, 5888, 5889, 0, 0, 5504, 5887},
	ruleLabelRepeated:      {0, 5822, 5823, 0, 0, 5491, 5821},
	ruleUnclosed:           {0, 5907, 5909, 0, 0, 5507, 5905},
	ruleMissingRet:         {0, 5891, 5892, 0, 0, 5505, 5890},
	ruleLabelMissing:       {0, 0, 5886, 0, 0, 5503, 0},
	ruleStaticFlow:         {0, 5520, 0, 0, 0, 0, 0},
	ruleLateTexture:        {0, 0, 0, 5055, 5141, 0, 0},
	ruleConstantModifier:   {0, 0, 0, 5539, 5097, 0, 0},
	ruleBlueSwizzle:        {0, 0, 0, 5026, 0, 0, 0},
	ruleBumpResult:         {0, 0, 0, 5032, 0, 0, 0},
	ruleBumpSource:         {0, 0, 0, 5034, 0, 0, 0},
	ruleNegatedSaturation:  {0, 0, 0, 5028, 0, 0, 0},
	ruleCoissueOpcode:      {0, 0, 0, 5068, 5161, 0, 0},
	ruleCoissuePipes:       {0, 0, 0, 5080, 5172, 0, 0},
	ruleCoissuePorts:       {0, 0, 0, 5400, 0, 0, 0},
	ruleShift:              {0, 0, 0, 5045, 0, 0, 0},
	ruleColorMask:          {0, 0, 0, 5046, 0, 0, 0},
	ruleCndSource:          {0, 0, 0, 5059, 0, 0, 0},
	ruleCmpCount:           {0, 0, 0, 5060, 0, 0, 0},
	ruleDp4Count:           {0, 0, 0, 5067, 0, 0, 0},
	ruleStageOrder:         {0, 0, 0, 5053, 5140, 0, 0},
	ruleMatrixSequence:     {0, 0, 0, 5057, 0, 0, 0},
	ruleMatrixRegisters:    {0, 0, 0, 5058, 0, 0, 0},
	rulePhaseRepeated:      {0, 0, 0, 0, 5142, 0, 0},
	ruleEarlyColor:         {0, 0, 0, 0, 5144, 0, 0},
	ruleEarlyKill:          {0, 0, 0, 0, 5145, 0, 0},
	ruleDepth:              {0, 0, 0, 0, 5153, 0, 0},
	ruleBem:                {0, 0, 0, 0, 5146, 0, 0},
	ruleSelectors:          {0, 0, 0, 0, 5111, 0, 0},
	ruleProjections:        {0, 0, 0, 0, 5117, 0, 0},
}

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

func (r rule) limitCode(p Profile) int {
	switch r {
	case ruleTemps:
		return 4505
	case ruleConstants:
		return 4507
	case ruleDependentReads:
		return 5426
	case ruleTextureSlots, ruleProjections:
		return 5607
	case ruleArithmeticSlots, ruleCmpCount:
		return 5608
	case ruleSlots:
		switch {
		case p == VS11:
			return 5612
		case !p.IsPixel():
			return 5615
		}
		return 5609
	case ruleStaticFlow, ruleStaticNesting, ruleDynamicNesting, ruleLoopNesting:
		return 5613
	}
	return 0
}
