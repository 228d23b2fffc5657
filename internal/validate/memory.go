package validate

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// The limits of DXIL on memory, in bytes.
const (
	maxShared       = 32 << 10
	maxSharedInMesh = 28 << 10
	maxStructure    = 2048
)

// A usage is what the code of one entry point does with a variable.
type usage uint8

const (
	used usage = 1 << iota
	increments
	decrements
)

// checkMemory checks the variables that a function of DXIL uses.
func (v *validator) checkMemory(f *ir.Function) {
	usages := make([]usage, len(v.module.Vars))
	shared := 0
	f.Body.Walk(func(x *ir.Value) {
		if x.Type == ir.Pointer {
			return
		}
		for _, arg := range x.Args {
			if arg.Type != ir.Pointer || arg.Place.Var == nil {
				continue
			}
			variable := arg.Place.Var
			usage := &usages[variable.ID]
			switch {
			case *usage&used != 0:
			case variable.Storage == ir.GroupShared:
				shared += layout.PackedDXIL.Size(variable.Type)
				v.checkShared(x, variable, shared)
			case variable.Storage == ir.Uniform:
				v.checkResource(variable)
			}
			*usage |= used
			if x.Op == ir.OpCounter {
				v.checkCounter(x, variable, usage)
			}
		}
	})
}

func (v *validator) checkShared(x *ir.Value, variable *ir.Var, total int) {
	v.requireStage(x, "groupshared memory", groupStages[:]...)
	limit := maxShared
	if v.entry.Stage == target.Mesh {
		limit = maxSharedInMesh
	}
	if node := v.entry.Settings.Node; node != nil && !node.Launch.HasGroups() {
		v.log.Errorf(x.Pos, diag.CannotMap,
			"a node with the launch \"thread\" has no group to share '%s' with", variable.Name)
	}
	if total > limit {
		v.log.Errorf(variable.Pos, diag.SharedTooLarge,
			"with '%s' the groupshared variables take %d bytes, but a %v shader has %d",
			variable.Name, total, v.entry.Stage, limit)
	}
}

func (v *validator) checkResource(variable *ir.Var) {
	fail := func(code diag.Code, problem string) {
		v.log.Errorf(variable.Pos, code, "'%s' cannot be used in %v: %s", variable.Name, v.options.Profile, problem)
	}
	variable.Type.Contains(func(t types.Type) bool {
		switch o := t.Object; {
		case o.IsOrdered() && v.entry.Stage != target.Pixel && v.entry.Stage != target.Library:
			fail(diag.ResourceUnavailable, "only pixel shaders have rasteriser-ordered views")
		case o.IsWritable() && o.IsMultisampled() && !v.options.Profile.AtLeast(6, 7):
			fail(diag.NeedsModel, "multisampled views need shader model 6_7")
		case o == types.SubpassInput || o == types.SubpassInputMS:
			fail(diag.ResourceUnavailable, "subpass inputs exist only in Vulkan; add -spirv")
		case o.Dimension() == types.DimStructured && layout.PackedDXIL.Size(t.Elem()) > maxStructure:
			fail(diag.StructureSize, "an element of a structured buffer can have at most 2048 bytes")
		}
		return false
	})
}

func (v *validator) checkCounter(x *ir.Value, variable *ir.Var, usage *usage) {
	if x.Mode() == ir.Increment {
		*usage |= increments
	} else {
		*usage |= decrements
	}
	switch {
	case variable.Modifiers.Has(types.GloballyCoherent):
		v.log.Errorf(x.Pos, diag.ResourceUnavailable,
			"'%s' is globallycoherent, so it cannot have a counter", variable.Name)
	case *usage == used|increments|decrements && variable.Type.Kind == types.ObjectKind:
		v.log.Errorf(x.Pos, diag.ResourceUnavailable,
			"a shader cannot both raise and lower the counter of '%s'", variable.Name)
	}
}

// checkLinkage refuses resources as parameters of a function that passes between libraries of DXIL.
func (v *validator) checkLinkage(f *ir.Function) {
	for _, param := range f.Params {
		if param.Type.HasObjects() && v.options.Profile.AtLeast(6, 3) {
			v.log.Errorf(param.Pos, diag.NotSupported,
				"'%s' passes between libraries, so its parameter '%s' cannot hold a resource", f.Name, param.Name)
		}
	}
}
