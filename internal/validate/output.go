package validate

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// checkOutputsWritten refuses a function of DXIL that has no store for some column of a system value.
func (v *validator) checkOutputsWritten(f *ir.Function) {
	columns := make([]uint8, len(v.module.Vars))
	f.Body.Walk(func(x *ir.Value) {
		if x.Op != ir.OpStore {
			return
		}
		output := storedOutput(x.Args[0])
		if output == nil {
			return
		}
		for leaf, value := range x.Stored() {
			if value != nil {
				_, column := layout.Locate(x.Args[0].Place.Type, leaf)
				columns[output.ID] |= 1 << column
			}
		}
	})
	for _, output := range f.Outputs {
		varying := output.Varying
		if varying.Repeats != nil || varying.System == stage.NoSystemValue || varying.System == stage.Target {
			continue
		}
		if columns[output.ID] != 1<<varying.Columns()-1 {
			v.log.Errorf(output.Pos, diag.SystemValueUnset,
				"the pipeline reads '%s', so the shader must write all of it", output.Semantic)
		}
	}
}

// storedOutput returns the Output that a pointer to a numeric type leads into, or nil.
// An array of structs in the output of a mesh counts as its first element.
func storedOutput(pointer *ir.Value) *ir.Var {
	switch variable := pointer.Place.Var; {
	case storageOf(pointer) == ir.Output:
		return variable
	case storageOf(pointer) != ir.MeshOutput || len(variable.Parts) == 0:
		return nil
	}
	part := 0
	for step := pointer; step.Op != ir.OpVar; step = step.Args[0] {
		if step.Op == ir.OpMember {
			for _, field := range step.Args[0].Place.Type.Fields()[:step.Aux] {
				part += countParts(field.Type)
			}
		}
	}
	return pointer.Place.Var.Parts[part]
}

// countParts counts the varyings that a type is split into.
func countParts(t types.Type) (count int) {
	switch {
	case t.Innermost().Kind != types.StructKind:
		return 1
	case t.Kind == types.ArrayKind:
		return t.Len() * countParts(t.Elem())
	}
	for _, field := range t.Fields() {
		count += countParts(field.Type)
	}
	return count
}
