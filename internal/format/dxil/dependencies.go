package dxil

import "slices"

// Dependencies says what each output is computed from. With view instancing, the runtime follows these
// from stage to stage to find which values differ between views, and so how many registers the pipeline needs.
type Dependencies struct {
	Outputs        [maxStreams][]Sources // by stream and then by Location; a short list ends in outputs with none
	PatchConstants []Sources             // of a hull or mesh shader
}

const maxStreams = 4

// Sources is what one value is computed from.
type Sources struct {
	Inputs, PatchConstants Locations
	ViewID                 bool
}

// Locations is a set of the 128 components of a signature.
type Locations [2]uint64

// Add puts a location in the set.
func (l *Locations) Add(location int) { l[location/64] |= 1 << (location % 64) }

// Has reports whether the set holds a location.
func (l Locations) Has(location int) bool { return l[location/64]>>(location%64)&1 != 0 }

// Union returns all the sources of s and t.
func (s Sources) Union(t Sources) Sources {
	for i := range s.Inputs {
		s.Inputs[i] |= t.Inputs[i]
		s.PatchConstants[i] |= t.PatchConstants[i]
	}
	s.ViewID = s.ViewID || t.ViewID
	return s
}

// An outputSet is the outputs of one stream, or the patch constants, as the tables have a bit for each.
type outputSet struct {
	sources []Sources
	count   int
}

// mask appends the set of the outputs that pass a test, in whole words.
func (o outputSet) mask(words []uint32, test func(Sources) bool) []uint32 {
	start := len(words)
	words = append(words, make([]uint32, (o.count+31)/32)...)
	for location, sources := range o.sources {
		if test(sources) {
			words[start+location/32] |= 1 << (location % 32)
		}
	}
	return words
}

func (o outputSet) onViewID(words []uint32) []uint32 {
	return o.mask(words, func(s Sources) bool { return s.ViewID })
}

// onInputs appends, for each of some inputs, the outputs that depend on it.
func (o outputSet) onInputs(words []uint32, inputs int) []uint32 {
	for location := range inputs {
		words = o.mask(words, func(s Sources) bool { return s.Inputs.Has(location) })
	}
	return words
}

func (o outputSet) onPatchConstants(words []uint32, constants int) []uint32 {
	for location := range constants {
		words = o.mask(words, func(s Sources) bool { return s.PatchConstants.Has(location) })
	}
	return words
}

// outputSets returns a set for each stream, and then one for the patch constants if they are outputs.
func (e *Entry) outputSets() []outputSet {
	streams := 1
	if e.Kind == Geometry {
		streams = maxStreams
	}
	var sets []outputSet
	for stream := range streams {
		sets = append(sets, outputSet{e.Dependencies.Outputs[stream], e.Outputs.locations(stream)})
	}
	if e.Kind == Hull || e.Kind == Mesh {
		sets = append(sets, outputSet{e.Dependencies.PatchConstants, e.PatchConstants.locations(0)})
	}
	return sets
}

// viewIDState returns the dependencies as the metadata has them, or nil if there are no inputs or outputs.
func (e *Entry) viewIDState(usesViewID bool) []uint32 {
	inputs, sets := e.Inputs.locations(0), e.outputSets()
	words := []uint32{uint32(inputs)}
	for _, set := range sets {
		words = append(words, uint32(set.count))
		if usesViewID {
			words = set.onViewID(words)
		}
		words = set.onInputs(words, inputs)
	}
	if e.Kind == Domain {
		constants := e.PatchConstants.locations(0)
		words = sets[0].onPatchConstants(append(words, uint32(constants)), constants)
	}
	if slices.Max(words) == 0 {
		return nil
	}
	return words
}

// dependencyTables returns them as PSV0 has them: in another order, and with whole rows of inputs.
func (e *Entry) dependencyTables(usesViewID bool) (words []uint32) {
	sets := e.outputSets()
	if usesViewID {
		for _, set := range sets {
			words = set.onViewID(words)
		}
	}
	for _, set := range sets {
		words = set.onInputs(words, 4*e.Inputs.Rows(0))
	}
	if e.Kind == Domain {
		words = sets[0].onPatchConstants(words, 4*e.PatchConstants.Rows(0))
	}
	return words
}
