package dxil

// Flags is what the metadata says about a module as a whole.
type Flags uint64

// The flags.
const (
	Unoptimized Flags = 1 << iota
	NoRefactoring
	Doubles
	EarlyDepth
	RawBuffers
	LowPrecision // the code has 16-bit numbers, whether native or of minimum precision
	DoubleExtensions
	MSAD
	AllResourcesBound
	ArrayIndexFromAnyStage
	UsesInnerCoverage
	StencilRef
	TiledResources
	TypedUAVLoads
	Level9Comparison
	ManyUAVs
	UAVsAtEveryStage
	RawBuffersInModel4
	OrderedViews
	Waves
	Int64s
	UsesViewID
	Barycentrics
	Native16Bit
	ShadingRate
	RaytracingTier11
	SamplerFeedback
	TypedAtomics64
	GroupSharedAtomics64
	MeshDerivatives
	ResourceHeap
	SamplerHeap
	HeapAtomics64
	ResourcesDoNotAlias
	AdvancedTextureOps
	WritableMSAA
	_
	CompareGradientOrBias
	ExtendedCommandInfo

	// Only the functions of a library have these two.
	Derivatives
	NeedsGroup
)

// Features is the optional abilities of hardware, as SFI0 and RDAT state them.
type Features uint64

// The two features that depend on more than one flag.
const (
	minPrecisionFeature Features = 1 << 4
	native16BitFeature  Features = 1 << 18
)

// featureFlags gives the flag behind each bit of Features.
var featureFlags = [...]Flags{
	0:  Doubles,
	1:  RawBuffersInModel4,
	2:  UAVsAtEveryStage,
	3:  ManyUAVs,
	5:  DoubleExtensions,
	6:  MSAD,
	7:  Level9Comparison,
	8:  TiledResources,
	9:  StencilRef,
	10: UsesInnerCoverage,
	11: TypedUAVLoads,
	12: OrderedViews,
	13: ArrayIndexFromAnyStage,
	14: Waves,
	15: Int64s,
	16: UsesViewID,
	17: Barycentrics,
	19: ShadingRate,
	20: RaytracingTier11,
	21: SamplerFeedback,
	22: TypedAtomics64,
	23: GroupSharedAtomics64,
	24: MeshDerivatives,
	25: ResourceHeap,
	26: SamplerHeap,
	28: HeapAtomics64,
	29: AdvancedTextureOps,
	30: WritableMSAA,
	31: CompareGradientOrBias,
	32: ExtendedCommandInfo,
	40: Derivatives,
	41: NeedsGroup,
}

// Features returns the abilities that code with these flags needs.
func (f Flags) Features() (features Features) {
	for bit, flag := range featureFlags {
		if f&flag != 0 {
			features |= 1 << bit
		}
	}
	switch f & (LowPrecision | Native16Bit) {
	case LowPrecision:
		features |= minPrecisionFeature
	case LowPrecision | Native16Bit:
		features |= native16BitFeature
	}
	return features
}

// model returns the minor version of the first shader model that has all of f.
func (f Flags) model() int {
	switch {
	case f&(CompareGradientOrBias|ExtendedCommandInfo) != 0:
		return 8
	case f&(AdvancedTextureOps|WritableMSAA) != 0:
		return 7
	case f&(TypedAtomics64|GroupSharedAtomics64|HeapAtomics64|ResourceHeap|SamplerHeap) != 0:
		return 6
	case f&(RaytracingTier11|SamplerFeedback) != 0:
		return 5
	case f&ShadingRate != 0:
		return 4
	case f.Features()&native16BitFeature != 0:
		return 2
	case f&(UsesViewID|Barycentrics) != 0:
		return 1
	}
	return 0
}

// when returns f if a condition holds, and otherwise no flags.
func (f Flags) when(condition bool) Flags {
	if condition {
		return f
	}
	return 0
}
