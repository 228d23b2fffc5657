package target

// Capabilities says what the code of a target may have, and what it costs. Lowering and the optimiser
// ask these rather than the format or the profile, and unroll, flatten or select in place of what is missing.
//
// The zero value is a machine without control flow or indexing, on which constant expressions run.
type Capabilities struct {
	// Control flow.

	Branches       bool // on any condition
	StaticBranches bool // on a bool uniform
	Loops          bool // with any exits
	StaticLoops    bool // that run as often as a constant or an int uniform says
	Continue       bool
	Switch         bool
	MaxTrips       int // of one loop, or 0 for no limit
	MaxNesting     int // of branches and loops together, with room for those that breaks add; 0 for no limit
	MaxLoopDepth   int // or 0 for no limit
	// DivergentGradients leaves gradient operations in branches and loops that diverge, as DXC does.
	DivergentGradients bool
	// EndlessLoops allows a loop that nothing leaves.
	EndlessLoops bool
	// FlowHints says that the format passes [unroll] and [flatten] on to the driver, so that they are only wishes.
	FlowHints bool
	// FlattenCost is the most vector instructions that a branch may hold and still be flattened unasked.
	FlattenCost int
	// FlattensAccesses says that such a branch may read memory.
	FlattensAccesses bool

	// Indexing at run time.

	IndexUniforms bool // and tables of constants
	IndexInputs   bool
	IndexLocals   bool
	IndexObjects  bool
	// FixedSharedStores says that the part of a groupshared element that is written must be constant.
	FixedSharedStores bool

	// Numbers.

	// OnlyFloats is Direct3D 9's machine, which computes integers as floats and does not define NaN.
	OnlyFloats bool
	// Trigonometry says that there are instructions for tan, the inverse and hyperbolic functions, isnan and isinf.
	Trigonometry bool
	// StrictLit says that lit tests for "greater than zero", as Direct3D 9's instruction does.
	StrictLit bool
	// MinimumPrecision says that a driver sees minimum precision only in the 16-bit types that stand for it.
	MinimumPrecision bool
	// BoolWords says that true is all ones in memory, and that a copy keeps whichever word it finds.
	BoolWords bool

	// Resources.

	Buffers bool // buffer objects can be read
	// PrivateGroupShared makes groupshared variables static, as FXC does in a stage that has no groups.
	PrivateGroupShared bool
	// ClassLinkage lets the application choose the class behind an interface when it draws.
	ClassLinkage bool
	// StrideQuery says that options decide the stride of a structured buffer, so the back end must be asked.
	StrideQuery bool
	// WideOffsets says that a texel offset may lie outside -8 to 7.
	WideOffsets bool
	// ElementSemantics gives each element of an array of structs semantic indexes of its own.
	ElementSemantics bool
}

// The FlattenCost of each format. A taken branch costs Direct3D 9 hardware far more than later hardware,
// and the drivers of model 6 decide for themselves. On public shaders, a quarter of the first value doubles
// the branches. A fifth of the second gives 4% more instructions, and four times it only 1% fewer, all of which run.
const (
	flattenCostDirect3D9 = 48
	flattenCostDXBC      = 10
	flattenCostModel6    = 2
)

// maxDXBCNesting leaves four of Direct3D 11's 64 levels for the branches that back ends add.
const maxDXBCNesting = 60

// Capabilities returns what the code may have.
func (o *Options) Capabilities() Capabilities {
	if o.EmulatesIntegers() {
		return direct3D9Capabilities(o.Profile)
	}
	can := Capabilities{
		Branches: true, StaticBranches: true, Loops: true, StaticLoops: true, Continue: true, Switch: true,
		IndexUniforms: true, IndexInputs: true, IndexLocals: true,
		Buffers: true,
	}
	can.DivergentGradients = o.Profile.AtLeast(6, 0)
	switch o.Format() {
	case DXBC:
		can.MaxNesting = maxDXBCNesting
		can.FlattenCost = flattenCostDXBC
		can.FlattensAccesses = true
		can.IndexObjects = o.Profile.AtLeast(5, 1)
		can.BoolWords = true
		can.ClassLinkage = o.Profile.Major == 5 && o.Profile.Minor == 0
		can.FixedSharedStores = o.Profile.Major < 5
		can.PrivateGroupShared = o.Profile.Stage != Compute
	case DXIL:
		can.WideOffsets = o.Profile.AtLeast(6, 7)
		can.FlattenCost = flattenCostModel6
		can.IndexObjects = true
		can.Trigonometry = true
		can.ElementSemantics = true
		can.MinimumPrecision = !o.Native16Bit
	case SPIRV:
		can.FlowHints = true
		can.EndlessLoops = true
		can.FlattenCost = flattenCostModel6
		can.IndexObjects = true
		can.Trigonometry = true
		can.StrictLit = o.Profile.IsD3D9()
		can.StrideQuery = true
		can.WideOffsets = true
		can.ElementSemantics = true
	}
	return can
}

func direct3D9Capabilities(p Profile) Capabilities {
	can := Capabilities{
		MaxNesting:         20,
		MaxTrips:           255,
		MaxLoopDepth:       1,
		FlattenCost:        flattenCostDirect3D9,
		IndexUniforms:      p.Stage != Pixel,
		OnlyFloats:         true,
		PrivateGroupShared: true,
		StrictLit:          p.IsD3D9(),
		Buffers:            p.IsLevel9(), // its model 4 code is compiled first, and has the say
	}
	switch {
	case p.Stage == Effect || p.IsLevel9():
		can.StaticLoops = p.Stage == Vertex
	case p.Major == 3, p.Variant == Software, p.Variant == VariantA && p.Stage == Vertex:
		can.Branches = true
		can.StaticBranches = true
		can.Loops = true
		can.StaticLoops = true
		can.MaxLoopDepth = 4
	case p.Major == 2 && p.Stage == Vertex:
		can.StaticBranches = true
		can.StaticLoops = true
	}
	return can
}
