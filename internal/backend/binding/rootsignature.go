package binding

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/rootsig"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// RootSignature encodes a root signature, and checks that it gives every resource to a stage.
// It returns nil where the text has no position, or after an error in it.
func (t *Table) RootSignature(text stage.Text, s target.Stage) []byte {
	if text == (stage.Text{}) {
		return nil
	}
	report := func(err *rootsig.Error) { t.log.Errorf(text.Pos, diag.Code(err.Code), "%s", err.Message) }
	version := rootsig.Version11
	if t.options.RootSignature10 {
		version = rootsig.Version10
	}
	signature, err := rootsig.Parse(text.Text, version)
	if err != nil {
		report(err)
		return nil
	}
	// The resources of a library belong to all its shaders, and get their signatures from a state object.
	if t.options.Profile.Stage != target.Library {
		for _, r := range t.Resources {
			if err := signature.Binds(Visibility(s), r.need()); err != nil {
				report(err)
			}
		}
	}
	return signature.Encode()
}

// Visibility returns the stage as a root signature names it.
func Visibility(s target.Stage) rootsig.Stage {
	switch s {
	case target.Vertex:
		return rootsig.Vertex
	case target.Hull:
		return rootsig.Hull
	case target.Domain:
		return rootsig.Domain
	case target.Geometry:
		return rootsig.Geometry
	case target.Pixel:
		return rootsig.Pixel
	case target.Amplification:
		return rootsig.Amplification
	case target.Mesh:
		return rootsig.Mesh
	}
	return rootsig.AllStages
}

var rootClasses = [Classes]rootsig.Class{Sampler: rootsig.Sampler, SRV: rootsig.SRV, UAV: rootsig.UAV, CBV: rootsig.CBV}

func (r *Resource) need() rootsig.Resource {
	o := r.Object.Object
	fitsRootDescriptor := r.Class == CBV || o == types.AccelerationStructure ||
		o.Dimension() == types.DimRaw || o.Dimension() == types.DimStructured
	need := rootsig.Resource{
		Name:       r.Path,
		Class:      rootClasses[r.Class],
		Register:   uint32(r.Register()),
		Space:      uint32(r.Space),
		Count:      uint32(r.Count),
		NeedsTable: !fitsRootDescriptor || r.HasCounter,
	}
	if r.Unbounded {
		need.Count = rootsig.Unbounded
	}
	return need
}
