package spirv

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A varying is an input or output as the source declares it, and where Vulkan has it.
type varying struct {
	*ir.Var
	io       *stageIO
	point    stage.Point
	system   stage.SystemValue
	declared types.Type // without the array over vertices
	vertices int        // the length of that array in the port, or 0
	isOutput bool
	isUsed   bool

	builtIn *builtIn
	// isAbsent marks a built-in of other stages, in a struct that this one shares with them.
	isAbsent bool
	// A varying that is spread fills a built-in array of some length, from the element base on.
	base, length int

	location, component int
	twin                *varying // an earlier input with the same semantic, whose port this one shares
	port                *port    // nil where absent
}

func (v *varying) isBuiltIn() bool { return v.builtIn != nil }

func (v *varying) isSpread() bool { return v.builtIn != nil && v.builtIn.isArray }

func (v *varying) isDeclared() bool { return v.isOutput || v.isUsed }

func (v *varying) needsLocation() bool {
	isPlaced := isDecorated(v.Binding, spirv.Location) || isDecorated(v.Binding, spirv.IsBuiltIn)
	return !v.isBuiltIn() && !v.isAbsent && !isPlaced
}

// varyingUses is what planning needs to know of the code, by Var.ID.
type varyingUses struct {
	isUsed   []bool
	atVertex []bool // GetAttributeAtVertex reads it
}

// planVaryings gives each input and output of the entry point its port. It enters them in a table by Var.ID.
func (io *stageIO) planVaryings(table []*varying, uses varyingUses) {
	for _, f := range [...]*ir.Function{io.function, io.function.Patch} {
		if f != nil {
			io.inputs = io.appendVaryings(io.inputs, f.Inputs, table, uses)
			io.outputs = io.appendVaryings(io.outputs, f.Outputs, table, uses)
		}
	}
	for _, list := range [...][]*varying{io.inputs, io.outputs} {
		spread(list)
		io.assignLocations(list)
		for _, v := range list {
			io.assignPort(v)
		}
	}
	if indices := io.function.MeshIndices; indices != nil {
		io.indices = &varying{
			Var:      indices,
			io:       io,
			declared: indices.Type.Elem(),
			vertices: indices.Type.Len(),
			isOutput: true,
		}
		io.indices.builtIn = &meshIndices[io.function.Settings.Topology.Vertices()]
		io.assignPort(io.indices)
		table[indices.ID] = io.indices
	}
}

func (io *stageIO) appendVaryings(list []*varying, vars []*ir.Var, table []*varying, uses varyingUses) []*varying {
	all := make([]varying, len(vars))
	for i, source := range vars {
		if table[source.ID] != nil || source.Storage != ir.Input && source.Storage != ir.Output {
			continue
		}
		v := &all[i]
		*v = varying{
			Var:      source,
			io:       io,
			point:    source.Varying.Point,
			system:   source.Varying.System,
			declared: source.Type,
		}
		v.isOutput = source.Storage == ir.Output
		v.isUsed = uses.isUsed[source.ID]
		switch {
		case source.PerVertex:
			v.declared = source.Type.Elem()
			v.vertices = source.Type.Len()
		case uses.atVertex[source.ID]:
			v.vertices = 3
		case v.point == stage.HullPointOut:
			v.vertices = max(io.function.Settings.OutputControlPoints, 1)
		}
		io.pos = source.Pos
		io.findBuiltIn(v)
		table[source.ID] = v
		list = append(list, v)
	}
	return list
}

func (io *stageIO) findBuiltIn(v *varying) {
	name := textArgument(v.Attribute("vk::builtin"))
	hasOldNames := io.options.Compatible || io.options.Profile.IsD3D9()
	if hasOldNames && strings.EqualFold(v.Varying.Name, "PSIZE") && v.Varying.Index == 0 && v.point != stage.VertexIn {
		name = "PointSize"
	}
	if name != "" {
		switch b := namedBuiltIn(name); {
		case b == nil:
			io.unsupported("[[vk::builtin(\"%s\")]] is not supported", name)
		case v.point.In(b.at):
			v.builtIn = b
		case v.isDeclared():
			io.unsupported("a %v shader cannot use the built-in %s in this direction", io.function.Stage, name)
		}
		v.isAbsent = v.builtIn == nil
		return
	}
	if isDecorated(v.Binding, spirv.IsBuiltIn) {
		return
	}
	if v.Varying.Interpretation == stage.Extension {
		v.system = stage.LookUp(v.Varying.Name)
	}
	for i := range systemValues[v.system] {
		if b := &systemValues[v.system][i]; v.point.In(b.at) {
			v.builtIn = b
		}
	}
	if v.system == stage.Barycentrics && v.Modifiers.Has(types.NoPerspective) {
		v.builtIn = &builtIn{anywhere, spirv.BuiltInBaryCoordNoPerspKHR, types.Float, 3, false}
	}
}

// spread places the varyings that are parts of a built-in array, in the order of their semantics' indices.
func spread(list []*varying) {
	parts := slices.DeleteFunc(slices.Clone(list), func(v *varying) bool { return !v.isSpread() })
	slices.SortStableFunc(parts, func(a, b *varying) int { return cmp.Compare(a.SemanticIndex, b.SemanticIndex) })
	for i, v := range parts {
		for _, earlier := range parts[:i] {
			if earlier.builtIn == v.builtIn && earlier.Stream == v.Stream {
				v.base += earlier.declared.Leaves()
			}
		}
	}
	for _, v := range parts {
		v.length = v.builtIn.width
		for _, other := range parts {
			if other.builtIn == v.builtIn && v.builtIn.width == 0 {
				v.length = max(v.length, other.base+other.declared.Leaves())
			}
		}
	}
}

// storedType returns the type of a varying's port, without the array over vertices.
func (io *stageIO) storedType(v *varying) types.Type {
	isMatrix := v.declared.Innermost().Kind == types.MatrixKind
	switch {
	case v.isSpread():
		return types.Array(types.Of(v.builtIn.scalar), v.length)
	case v.isBuiltIn() && v.builtIn.width == 1:
		return types.Of(v.builtIn.scalar)
	case v.isBuiltIn():
		return types.Vector(v.builtIn.scalar, v.builtIn.width)
	case io.linksBySemantic(v), io.options.Profile.IsD3D9() && (v.isOutput || isMatrix):
		return widen(v.declared)
	}
	return v.declared
}

// widen gives a varying of Direct3D 9 whole registers, so that both stages agree on its type whatever each declares.
func widen(t types.Type) types.Type {
	switch t.Kind {
	case types.ArrayKind:
		return types.Array(widen(t.Elem()), t.Len())
	case types.MatrixKind:
		registers, _ := layout.Vectors(t)
		return types.Array(types.Vector(types.Float, 4), registers)
	}
	return types.Vector(types.Float, 4)
}

// fitsBuiltIn reports whether the declared type can be converted to that of the built-in.
func (v *varying) fitsBuiltIn() bool {
	if v.isSpread() {
		return v.base+v.declared.Leaves() <= v.length && v.declared.Elem().Kind != types.ArrayKind
	}
	return v.declared.Kind != types.ArrayKind && v.declared.Leaves() <= 4
}

func (io *stageIO) assignPort(v *varying) {
	class, t := spirv.ClassInput, io.storedType(v)
	if v.isOutput {
		class = spirv.ClassOutput
	}
	if v.vertices > 0 {
		t = types.Array(t, v.vertices)
	}
	switch {
	case v.isAbsent:
		return
	case v.twin != nil:
		v.port = v.twin.port
		return
	case !v.isBuiltIn():
		v.port = &port{class: class, typ: t}
	case v.isDeclared() && !v.fitsBuiltIn():
		io.pos = v.Pos
		io.unsupported("%s cannot have the type %v", v.Semantic, v.declared)
		return
	default:
		v.port = io.builtInPort(v.builtIn.builtIn, class, t)
	}
	if v.port.varying == nil {
		v.port.varying = v
	}
}

// linksBySemantic reports whether v passes between shaders of Direct3D 9, which
// match their varyings by semantic and so may declare them in any order.
func (io *stageIO) linksBySemantic(v *varying) bool {
	return io.options.Profile.IsD3D9() && v.isOutput == (io.function.Stage == target.Vertex)
}
