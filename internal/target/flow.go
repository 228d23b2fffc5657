package target

// Flow is the control flow and indexing that a profile's code may have. Lowering
// unrolls, flattens and selects in place of whatever is missing.
type Flow struct {
	Branches       bool // on any condition
	StaticBranches bool // on a bool uniform
	Loops          bool // with any exits
	StaticLoops    bool // that run as often as a constant or an int uniform says
	Continue       bool
	Switch         bool
	MaxTrips       int // of one loop, or 0 for no limit
	MaxNesting     int // of branches and loops together, with room for those that breaks add; 0 for no limit
	MaxLoopDepth   int // or 0 for no limit

	IndexUniforms bool // and tables of constants
	IndexInputs   bool
	IndexLocals   bool
	IndexObjects  bool

	// KeepGradients leaves gradient operations in branches and loops that diverge, as DXC does.
	KeepGradients bool
}

// Capabilities returns what the code may have.
func (o *Options) Capabilities() Flow {
	p := o.Profile
	if !o.EmulatesIntegers() {
		nesting := 60
		if o.Vulkan != nil {
			nesting = 0
		}
		return Flow{
			MaxNesting: nesting,
			Branches:   true, StaticBranches: true, Loops: true, StaticLoops: true, Continue: true, Switch: true,
			IndexUniforms: true, IndexInputs: true, IndexLocals: true,
			IndexObjects:  o.Vulkan != nil || p.AtLeast(5, 1),
			KeepGradients: p.AtLeast(6, 0),
		}
	}
	f := Flow{MaxNesting: 20, MaxTrips: 255, MaxLoopDepth: 1, IndexUniforms: p.Stage != Pixel}
	switch {
	case p.Stage == Effect || p.IsLevel9():
		f.StaticLoops = p.Stage == Vertex
	case p.Major == 3, p.Variant == Software, p.Variant == VariantA && p.Stage == Vertex:
		f.Branches = true
		f.StaticBranches = true
		f.Loops = true
		f.StaticLoops = true
		f.MaxLoopDepth = 4
	case p.Major == 2 && p.Stage == Vertex:
		f.StaticBranches, f.StaticLoops = true, true
	}
	return f
}
