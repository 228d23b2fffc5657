package reflection

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// DeclaredEntries describes the entry points of a module as their source declares them. Unlike a signature,
// that has the system values which take no register, such as the IDs of threads.
func DeclaredEntries(m *ir.Module) (entries []EntryPoint) {
	for _, f := range m.Entries {
		e := EntryPoint{Name: f.Name, Stage: f.Stage.String()}
		e.Inputs = sourceVaryings(f.Inputs)
		e.Outputs = sourceVaryings(f.Outputs)
		if f.Patch != nil {
			e.PatchConstants = sourceVaryings(f.Patch.Outputs)
		}
		if threads := f.Settings.Threads; threads[0] > 0 {
			e.ThreadGroup = threads[:]
		}
		entries = append(entries, e)
	}
	return entries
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
		varying := Varying{
			Semantic: v.Semantic + strconv.Itoa(v.SemanticIndex), Type: t.Innermost().String(), Stream: v.Stream,
		}
		if t.Kind == types.ArrayKind {
			varying.Elements = t.Leaves() / max(t.Innermost().Leaves(), 1)
		}
		list = append(list, varying)
	}
	return list
}
