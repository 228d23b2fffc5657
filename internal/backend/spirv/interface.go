package spirv

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A varying is an input or output of a stage.
type varying struct {
	*ir.Var
	name       string // the semantic in capitals, without its index
	index      int
	declared   types.Type // without the array over vertices
	vertices   int        // the length of that array, or 0
	adjustment adjustment

	isOutput    bool
	isCentroid  bool
	isPatch     bool // one for a whole patch
	isPrimitive bool // one for each primitive of a mesh
	isOwnPoint  bool // a hull shader's output, of which each invocation writes its own element

	isAbsent  bool // a built-in of other stages, in a struct that this one shares with them
	isBuiltIn bool
	builtIn   spirv.BuiltIn
	system    *systemValue
	// A spread varying fills the elements of a built-in array from base on, in one of the given length.
	isSpread     bool
	base, length int

	location int
	twin     *varying // an earlier input with the same semantic, whose variable this one shares
	variable id
	memory   *memory
}

// A builtInVariable is shared by all that an entry point reads or writes of one built-in.
type builtInVariable struct {
	builtIn  spirv.BuiltIn
	class    spirv.Class
	variable id
}

// declareInterface plans the entry point's varyings. Unless an option keeps them, inputs are declared when the code reads them.
func (g *generator) declareInterface() {
	f := g.function
	inputs := g.addVaryings(nil, f.Inputs, false, false)
	outputs := g.addVaryings(nil, f.Outputs, true, false)
	if f.Patch != nil {
		inputs = g.addVaryings(inputs, f.Patch.Inputs, false, true)
		outputs = g.addVaryings(outputs, f.Patch.Outputs, true, true)
	}
	for _, list := range [...][]*varying{inputs, outputs} {
		spread(list)
		g.assignLocations(list)
	}
	for _, v := range outputs {
		g.pos = v.Pos
		g.declareVarying(v)
	}
	for _, v := range inputs {
		g.pos = v.Pos
		if g.vulkan.KeepInputs && v.twin == nil && !v.isAbsent {
			g.declareVarying(v)
		}
	}
}

func (g *generator) addVaryings(list []*varying, vars []*ir.Var, isOutput, ofPatchFunction bool) []*varying {
	stage, all := g.function.Stage, make([]varying, len(vars))
	list = slices.Grow(list, len(vars))
	for i, source := range vars {
		if h := &g.homes[source.ID]; h.varying != nil || source.Storage != ir.Input && source.Storage != ir.Output {
			continue
		}
		v := &all[i]
		*v = varying{Var: source, declared: source.Type, isOutput: isOutput}
		switch {
		case source.PerVertex:
			v.declared, v.vertices = source.Type.Elem(), source.Type.Len()
			v.isPrimitive = source.Modifiers.Has(types.Primitives)
		case g.homes[source.ID].atVertex:
			v.vertices = 3
		case stage == target.Hull && isOutput && !ofPatchFunction:
			v.isOwnPoint, v.vertices = true, g.outputControlPoints()
		default:
			v.isPatch = stage == target.Hull && isOutput || stage == target.Domain && !isOutput
		}
		g.pos = source.Pos
		g.interpret(v)
		g.homes[source.ID].varying, list = v, append(list, v)
	}
	return list
}

// spread places the varyings that are parts of a built-in array, in the order of their semantics' indices.
func spread(list []*varying) {
	var parts []*varying
	for _, v := range list {
		v.isSpread = v.isBuiltIn && v.system.width < 0
		if v.isSpread {
			parts = append(parts, v)
		}
	}
	slices.SortStableFunc(parts, func(a, b *varying) int { return cmp.Compare(a.SemanticIndex, b.SemanticIndex) })
	for i, v := range parts {
		for j, other := range parts {
			if other.builtIn == v.builtIn && other.Stream == v.Stream {
				v.length += other.declared.Leaves()
				if j < i {
					v.base += other.declared.Leaves()
				}
			}
		}
	}
	for _, v := range parts {
		for _, other := range parts {
			if other.builtIn == v.builtIn {
				v.length = max(v.length, other.length)
			}
		}
		if v.system.width != anyLength {
			v.length = -v.system.width
		}
	}
}

// storedType returns the type of a varying's variable, without the array over vertices.
func (g *generator) storedType(v *varying) types.Type {
	switch {
	case v.isSpread:
		if v.base+v.declared.Leaves() > v.length || v.declared.Elem().Kind == types.ArrayKind {
			g.unsupported("%s cannot have the type %v", v.Semantic, v.declared)
		}
		return types.Array(types.Of(v.system.scalar), v.length)
	case v.isBuiltIn && (v.declared.Kind == types.ArrayKind || v.declared.Leaves() > 4):
		g.unsupported("%s cannot have the type %v", v.Semantic, v.declared)
	case v.isBuiltIn:
		return types.Vector(v.system.scalar, v.system.width)
	case g.linksBySemantic(v), g.isDirect3D9() && (v.isOutput || v.declared.Innermost().Kind == types.MatrixKind):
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
		registers, _ := registerOf(t, t.Leaves()-1)
		return types.Array(types.Vector(types.Float, 4), int(registers)+1)
	}
	return types.Vector(types.Float, 4)
}

// registerOf returns where Direct3D 9 keeps a leaf of a matrix that passes between stages.
func registerOf(matrix types.Type, leaf int) (register, component uint32) {
	row, column := uint32(leaf)/uint32(matrix.Cols), uint32(leaf)%uint32(matrix.Cols)
	if matrix.Order == types.RowMajor {
		return row, column
	}
	return column, row
}

func (v *varying) class() spirv.Class {
	if v.isOutput {
		return spirv.ClassOutput
	}
	return spirv.ClassInput
}

func (g *generator) declareVarying(v *varying) {
	t := g.storedType(v)
	v.memory = g.memoryOf(t, noLayout)
	if v.isBuiltIn && t.Scalar == types.Bool {
		v.memory = g.vectorMemory(types.Bool, 1, noLayout)
	}
	inner := v.memory
	if v.vertices > 0 {
		v.memory = g.arrayMemory(inner, v.vertices, noLayout)
	}
	isNew := true
	if v.isBuiltIn {
		v.variable, isNew = g.builtInVariable(v.builtIn, v.class(), v.memory)
	} else {
		v.variable = g.Variable(v.class(), v.memory.id)
		g.use(v.variable, v.class())
		g.Name(v.variable, [...]string{"in.var.", "out.var."}[flag(v.isOutput)]+v.Semantic+strconv.Itoa(v.SemanticIndex))
		g.Decorate(v.variable, spirv.Location, uint32(v.location))
		g.need16BitAccess(v.memory, v.class(), false)
	}
	if isNew {
		g.decorateVarying(v, t.Innermost().Scalar)
	}
}

func (g *generator) decorateVarying(v *varying, s types.Scalar) {
	if v.isPatch && (!v.isBuiltIn || v.isSpread) {
		g.Decorate(v.variable, spirv.Patch)
	}
	if v.isPrimitive {
		g.Decorate(v.variable, spirv.PerPrimitiveEXT)
	}
	if v.isOutput && len(g.function.Streams) > 1 {
		g.Decorate(v.variable, spirv.Stream, uint32(v.Stream))
	}
	if v.isOutput && v.Modifiers.Has(types.Precise) && v.isBuiltIn && v.builtIn == spirv.BuiltInPosition {
		g.Decorate(v.variable, spirv.Invariant)
	}
	if index := v.Attribute("vk::index"); index != nil && v.isOutput && g.function.Stage == target.Pixel {
		g.Decorate(v.variable, spirv.Index, uint32(argument(index, 0, 0)))
	}
	isBarycentric := v.builtIn == spirv.BuiltInBaryCoordKHR || v.builtIn == spirv.BuiltInBaryCoordNoPerspKHR
	if g.function.Stage != target.Pixel || v.isOutput || v.isBuiltIn && !isBarycentric {
		return
	}
	if v.vertices > 0 {
		g.Require(spirv.CapFragmentBarycentricKHR)
		g.Decorate(v.variable, spirv.PerVertexKHR)
	}
	if v.Modifiers.Has(types.NoInterpolation) || !s.IsFloat() || s == types.Double {
		g.Decorate(v.variable, spirv.Flat)
		return
	}
	if v.Modifiers.Has(types.NoPerspective) && !isBarycentric {
		g.Decorate(v.variable, spirv.NoPerspective)
	}
	if v.Modifiers.Has(types.Sample) {
		g.Require(spirv.CapSampleRateShading)
		g.Decorate(v.variable, spirv.Sample)
	} else if v.isCentroid {
		g.Decorate(v.variable, spirv.Centroid)
	}
}

func (g *generator) builtInVariable(b spirv.BuiltIn, class spirv.Class, m *memory) (variable id, isNew bool) {
	for _, known := range g.builtIns {
		if known.builtIn == b && known.class == class {
			return known.variable, false
		}
	}
	variable = g.Variable(class, m.id)
	g.builtIns = append(g.builtIns, builtInVariable{b, class, variable})
	g.use(variable, class)
	g.Decorate(variable, spirv.IsBuiltIn, uint32(b))
	g.needBuiltIn(b)
	stage := g.function.Stage
	if stage == target.Pixel && class == spirv.ClassInput && (m.scalar.IsInteger() || b == spirv.BuiltInSampleMask) {
		g.Decorate(variable, spirv.Flat)
	}
	// These change while the shader runs.
	if stage >= target.RayGeneration && (b == spirv.BuiltInSubgroupSize || b == spirv.BuiltInSubgroupLocalInvocationId) ||
		stage == target.Intersection && b == spirv.BuiltInRayTmaxKHR ||
		b == spirv.BuiltInHelperInvocation && g.Version() >= spirv.Version16 {
		g.Decorate(variable, spirv.Volatile)
	}
	return variable, true
}

// readBuiltIn loads a built-in input of a numeric type.
func (g *generator) readBuiltIn(b spirv.BuiltIn, t types.Type) tuple {
	p := place{class: spirv.ClassInput, memory: g.memoryOf(t, noLayout)}
	p.variable, _ = g.builtInVariable(b, p.class, p.memory)
	return g.loadWhole(p)
}

func (g *generator) loadBuiltIn(b spirv.BuiltIn, s types.Scalar) id {
	return g.readBuiltIn(b, types.Of(s)).id
}
