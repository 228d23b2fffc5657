package spirv

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// lowerVaryings makes the code read and write the variables that Vulkan has, in the types that they have there.
// With -fvk-invert-y, and float2 clip : SV_ClipDistance:
//
//	store @SV_Position, x, y, z, w        store @Position, x, -y, z, w
//	store @SV_ClipDistance, a, b          store @ClipDistance[0], a
//	                                      store @ClipDistance[1], b
//
// Afterwards each Input and Output that the code names is the storage of a port.
func (c *compiler) lowerVaryings() bool {
	l := varyingLowerer{compiler: c, varyings: make([]*varying, len(c.Vars))}
	uses := varyingUses{isUsed: usedVars(c.Module), atVertex: make([]bool, len(c.Vars))}
	readsAtVertex, isNeeded := false, false
	for f := range c.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			isNeeded = isNeeded || v.Op == ir.OpEvaluate
			if l.isAttributeAtVertex(v) {
				readsAtVertex = true
				l.noteVertexReads(v, uses.atVertex)
			}
		})
	}
	for _, io := range c.stages {
		io.planVaryings(l.varyings, uses)
	}
	for _, v := range l.varyings {
		if v != nil && v.port != nil && !l.keepsOwnStorage(v) {
			isNeeded = true
		}
	}
	if !isNeeded || c.Log.Failed() {
		return false
	}
	ir.Rewrite(c.Module, l.visit)
	if readsAtVertex {
		ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
			if l.isAttributeAtVertex(v) {
				return r.Drop()
			}
			return nil
		})
	}
	return true
}

type varyingLowerer struct {
	*compiler
	r        *ir.Rewriter
	varyings []*varying // by Var.ID
}

// A reference is a numeric part of a varying.
type reference struct {
	*varying
	vertex  *ir.Value // nil where the port has no array over vertices
	indices []*ir.Value
}

// An adjustment makes up for a difference between what Vulkan and Direct3D mean by a varying.
type adjustment uint8

const (
	noAdjustment adjustment = iota
	invertY
	invertW
	fromFirstVertex
	fromFirstInstance
	pixelCorner // Direct3D 9 numbers pixels by their corners
	faceSign    // and gives the face as 1 or -1
	clampColor  // and before model 3 clamps the colours that a vertex shader writes
)

func (l *varyingLowerer) adjustmentOf(v *varying) adjustment {
	vulkan, profile := l.Options.Vulkan, l.Options.Profile
	if !v.isBuiltIn() {
		if v.point == stage.VertexOut && profile.Major < 3 && strings.EqualFold(v.Varying.Name, "COLOR") {
			return clampColor
		}
		return noAdjustment
	}
	switch b := v.builtIn.builtIn; {
	case b == spirv.BuiltInPosition && v.isOutput && vulkan.InvertY && v.point != stage.HullPointOut:
		return invertY
	case b == spirv.BuiltInFragCoord && profile.IsD3D9() && strings.EqualFold(v.Semantic, "VPOS"):
		return pixelCorner
	case b == spirv.BuiltInFragCoord && vulkan.DXPositionW:
		return invertW
	case b == spirv.BuiltInFrontFacing && v.Varying.IsSignedFace() && v.declared.Scalar != types.Bool:
		return faceSign
	case b == spirv.BuiltInVertexIndex && vulkan.ZeroVertex:
		return fromFirstVertex
	case b == spirv.BuiltInInstanceIndex && vulkan.ZeroInstance:
		return fromFirstInstance
	}
	return noAdjustment
}

// keepsOwnStorage makes v the storage of its port if it can be as it is, as most varyings can.
func (l *varyingLowerer) keepsOwnStorage(v *varying) bool {
	p := v.port
	isOfMesh := v.point.In(stage.MeshVertexOut|stage.MeshPrimitiveOut) || v == v.io.indices
	differs := !types.Identical(p.typ, v.Type) || l.adjustmentOf(v) != noAdjustment
	if p.storage != nil || isOfMesh || v.isSpread() || differs {
		return false
	}
	p.storage = v.Var
	v.io.ports[v.Var] = p
	return true
}

// root returns the pointer to all of a port.
func (l *varyingLowerer) root(io *stageIO, p *port) *ir.Value {
	if p.storage == nil {
		p.storage = l.AddVar(&ir.Var{Field: types.Field{Type: p.typ}, Storage: ir.Input})
		if p.class == spirv.ClassOutput {
			p.storage.Storage = ir.Output
		}
		if p.isBuiltIn {
			p.storage.Name = p.builtIn.String()
		} else {
			p.storage.Name = p.varying.Name
			p.storage.Modifiers = p.varying.Modifiers
		}
		io.ports[p.storage] = p
	}
	return l.Root(p.storage)
}

func (l *varyingLowerer) readBuiltIn(io *stageIO, b spirv.BuiltIn) *ir.Value {
	p := io.builtInPort(b, spirv.ClassInput, types.Of(types.Uint))
	return l.r.Extract(l.r.Load(l.root(io, p)), 0)
}

func (l *varyingLowerer) visit(r *ir.Rewriter, v *ir.Value) *ir.Value {
	l.r = r
	switch {
	case v.Op == ir.OpStore:
		if to, ok := l.referenceOf(v.Args[0]); ok && !l.isOwnStorage(to) {
			leaves := v.Stored()
			l.write(to, leaves[:v.Args[0].Place.Type.Leaves()])
			return r.Drop()
		}
	case v.Op != ir.OpExtract:
	case v.Args[0].Op == ir.OpLoad:
		if from, ok := l.referenceOf(v.Args[0].Args[0]); ok && !l.isOwnStorage(from) {
			return l.read(from, int(v.Aux))
		}
	case v.Args[0].Op == ir.OpEvaluate:
		return l.evaluate(v.Args[0], int(v.Aux))
	case l.isAttributeAtVertex(v.Args[0]):
		return l.attributeAtVertex(v.Args[0], int(v.Aux))
	}
	return nil
}

func (l *varyingLowerer) isOwnStorage(ref reference) bool { return ref.port.storage == ref.Var }

// stepsOf returns the members and indices that lead to a pointer, outermost first.
func stepsOf(pointer *ir.Value) (steps []*ir.Value) {
	for p := pointer; p.Op != ir.OpVar; p = p.Args[0] {
		steps = append(steps, p)
	}
	slices.Reverse(steps)
	return steps
}

func (l *varyingLowerer) referenceOf(pointer *ir.Value) (ref reference, ok bool) {
	whole := pointer.Place.Var
	if whole == nil || int(whole.ID) >= len(l.varyings) {
		return ref, false
	}
	ref.varying = l.varyings[whole.ID]
	if whole.Storage == ir.ControlPoint {
		ref.varying = l.varyings[whole.Origin.ID]
	}
	if ref.varying == nil && whole.Storage != ir.MeshOutput {
		return ref, false
	}
	steps := stepsOf(pointer)
	switch {
	case whole.PerVertex || whole.Storage == ir.ControlPoint || whole.Storage == ir.MeshOutput:
		ref.vertex, steps = steps[0].Args[1], steps[1:]
	case ref.point == stage.HullPointOut:
		ref.vertex = l.readBuiltIn(ref.io, spirv.BuiltInInvocationId)
	case ref.vertices > 0:
		ref.vertex = l.Int(ir.I32, 0) // whose value a pixel shader gets without interpolation
	}
	if ref.varying == nil {
		ref.varying, steps = l.meshPart(whole, steps)
	}
	for _, step := range steps {
		ref.indices = append(ref.indices, step.Args[1])
	}
	return ref, true
}

// meshPart follows steps into a vertex or primitive, of which each field is a varying. It returns the steps left.
func (l *varyingLowerer) meshPart(whole *ir.Var, steps []*ir.Value) (*varying, []*ir.Value) {
	part := 0
	for ; len(steps) > 0 && steps[0].Args[0].Place.Type.Innermost().Kind == types.StructKind; steps = steps[1:] {
		step, outer := steps[0], steps[0].Args[0].Place.Type
		switch {
		case step.Op == ir.OpMember:
			for i := range step.Aux {
				part += varyingsIn(outer.Fields()[i].Type)
			}
		case step.Args[1].IsConst() && step.Args[1].Aux < uint64(outer.Len()):
			part += int(step.Args[1].Aux) * varyingsIn(outer.Elem())
		default:
			l.Log.Errorf(step.Pos, diag.NotSupported,
				"an array of structs in the output of a mesh shader needs a constant index")
		}
	}
	return l.varyings[whole.Parts[part].ID], steps
}

// varyingsIn counts the varyings that a type is split into.
func varyingsIn(t types.Type) int {
	switch {
	case t.Innermost().Kind != types.StructKind:
		return 1
	case t.Kind == types.ArrayKind:
		return t.Len() * varyingsIn(t.Elem())
	}
	count := 0
	for i := range t.Fields() {
		count += varyingsIn(t.Fields()[i].Type)
	}
	return count
}

// locate returns the pointer to the numeric part of a port that holds a leaf, and which leaf it is there.
func (l *varyingLowerer) locate(ref reference, leaf int) (*ir.Value, int) {
	r, numeric := l.r, ref.declared.Innermost()
	pointer := l.root(ref.io, ref.port)
	if ref.vertex != nil {
		pointer = r.Index(pointer, ref.vertex)
	}
	if ref.isSpread() {
		element := r.Int(ir.I32, int64(ref.base+leaf))
		for _, index := range ref.indices {
			element = r.Add(r.Mul(index, r.Int(ir.I32, int64(numeric.Leaves()))), element)
		}
		return r.Index(pointer, element), 0
	}
	for _, index := range ref.indices {
		pointer = r.Index(pointer, index)
	}
	if pointer.Place.Type.Kind == types.ArrayKind {
		// This is a matrix of Direct3D 9, which the other stage may declare as separate vectors.
		register, component := layout.Locate(numeric, leaf)
		return r.Index(pointer, r.Int(ir.I32, int64(register))), component
	}
	return pointer, leaf
}

func (l *varyingLowerer) read(ref reference, leaf int) *ir.Value {
	r, declared := l.r, ref.declared.Innermost().Scalar
	pointer, component := l.locate(ref, leaf)
	stored := pointer.Place.Type
	if component >= stored.Leaves() {
		return r.Int(ir.TypeOf(declared), 0)
	}
	x := r.Extract(r.Load(pointer), component)
	switch adjustment := l.adjustmentOf(ref.varying); {
	case adjustment == invertW && leaf == 3:
		x = r.Unary(ir.OpRcp, x)
	case adjustment == pixelCorner && leaf < 2:
		x = r.Unary(ir.OpFloor, x)
	case adjustment == faceSign:
		return l.cast(r.Select(x, r.Int(ir.F32, 1), r.Int(ir.F32, -1)), types.Float, declared)
	case adjustment == fromFirstVertex:
		x = r.Sub(x, l.readBuiltIn(ref.io, spirv.BuiltInBaseVertex))
	case adjustment == fromFirstInstance:
		x = r.Sub(x, l.readBuiltIn(ref.io, spirv.BuiltInBaseInstance))
	}
	return l.cast(x, stored.Scalar, declared)
}

// write stores the leaves that are not nil.
func (l *varyingLowerer) write(ref reference, leaves []*ir.Value) {
	r, declared := l.r, ref.declared.Innermost()
	var pointers []*ir.Value
	var parts [][]*ir.Value
	for leaf, x := range leaves {
		if x == nil {
			continue
		}
		pointer, component := l.locate(ref, leaf)
		stored := pointer.Place.Type
		if component >= stored.Leaves() {
			continue
		}
		x = l.cast(x, declared.Scalar, stored.Scalar)
		switch adjustment := l.adjustmentOf(ref.varying); {
		case adjustment == invertY && leaf == 1:
			x = r.Neg(x)
		case adjustment == clampColor:
			x = r.Unary(ir.OpSaturate, x)
		}
		if !slices.Contains(pointers, pointer) {
			pointers = append(pointers, pointer)
			parts = append(parts, l.padding(declared, stored))
		}
		parts[slices.Index(pointers, pointer)][component] = x
	}
	for i, pointer := range pointers {
		r.Store(pointer, parts[i])
	}
}

// padding returns the leaves of a stored type, with what Direct3D gives those that the declared type lacks.
func (l *varyingLowerer) padding(declared, stored types.Type) []*ir.Value {
	leaves := make([]*ir.Value, stored.Leaves())
	if declared.Kind == types.MatrixKind {
		return leaves
	}
	for i := declared.Leaves(); i < len(leaves); i++ {
		leaves[i] = l.Int(ir.TypeOf(stored.Scalar), [...]int64{0, 0, 0, 1}[i])
	}
	return leaves
}

// cast converts between any two scalars. A float becomes an integer as if that had a sign.
func (l *varyingLowerer) cast(x *ir.Value, from, to types.Scalar) *ir.Value {
	r, t := l.r, ir.TypeOf(to)
	switch {
	case x.Type == t:
		return x
	case from == types.Bool:
		return r.Select(x, r.Int(t, 1), r.Int(t, 0))
	case to == types.Bool && from.IsFloat():
		return r.Binary(ir.OpFNe, x, r.Int(x.Type, 0))
	case to == types.Bool:
		return r.Binary(ir.OpINe, x, r.Int(x.Type, 0))
	case from.IsFloat() && to.IsFloat():
		return r.Emit(ir.OpFToF, t, x)
	case from.IsFloat():
		return r.Emit(ir.OpFToS, t, x)
	case to.IsFloat() && from.IsUnsigned():
		return r.Emit(ir.OpUToF, t, x)
	case to.IsFloat():
		return r.Emit(ir.OpSToF, t, x)
	case from.IsUnsigned():
		return r.Emit(ir.OpUToI, t, x)
	}
	return r.Emit(ir.OpSToI, t, x)
}
