package reflection

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/backend/dxbc"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// OfModule describes a model 6 shader as Direct3D 12 would see it. It returns nil after an error.
func OfModule(m *ir.Module, options *target.Options, log *diag.Log) *Program {
	resources := dxbc.Describe(m, options, log)
	if resources == nil {
		return nil
	}
	r := &Program{Format: "source", Profile: options.Profile.String(), Resources: dxbcResources(resources)}
	for _, f := range m.Entries {
		e := EntryPoint{Name: f.Name, Stage: f.Stage.String(), Inputs: sourceVaryings(f.Inputs), Outputs: sourceVaryings(f.Outputs)}
		if f.Patch != nil {
			e.PatchConstants = sourceVaryings(f.Patch.Outputs)
		}
		if threads := f.Attributes.Find("numthreads"); threads != nil {
			for _, arg := range threads.Args {
				e.ThreadGroup = append(e.ThreadGroup, int(arg.Value.Int()))
			}
		}
		r.Entries = append(r.Entries, e)
	}
	return r
}

func sourceVaryings(vars []*ir.Var) (list []Varying) {
	for _, v := range vars {
		list = append(list, sourceVaryings(v.Parts)...)
		if v.Semantic == "" {
			continue
		}
		t := v.Type
		if v.PerVertex {
			t = t.Elem()
		}
		varying := Varying{Semantic: v.Semantic + strconv.Itoa(v.SemanticIndex), Type: t.Innermost().String(), Stream: v.Stream}
		if t.Kind == types.ArrayKind {
			varying.Elements = t.Leaves() / max(t.Innermost().Leaves(), 1)
		}
		list = append(list, varying)
	}
	return list
}
