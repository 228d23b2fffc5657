package dxil

import (
	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// addressVaryings gives every input and output the one shape that DXIL's operations address:
// an array over vertices, of arrays of rows, of vectors. Each such variable is a port.
//
//	float2x2 m[3] : M;               (column by column, so it has six rows)
//
//	%1 = index @m, %i                %1 = index (index @M, 0), (2*%i + 1)
//	%2 = load %1                     %2 = load %1
//	%3 = extract %2, 1               %3 = extract %2, 0
//
// The ports have the types of the signature, so Bools and minimum precision are converted here.
func addressVaryings(c *compiler) bool {
	readAttributesAtVertices(c)
	a := varyingAddresser{compiler: c, variables: map[portKey]*ir.Var{}, owners: map[*ir.Var]*shader{}}
	for f, s := range c.shaders {
		for _, list := range [...][]*ir.Var{f.Inputs, f.Outputs, f.Params} {
			for _, v := range list {
				a.owners[v] = s
			}
		}
	}
	rewriteTuples(c.Module, a.visit)
	return true
}

// A port is what one operation reads or writes: an element of a signature, or a system value.
type port struct {
	operation format.Opcode
	element   *format.Element // nil unless the operation names one
	id        int             // of the element
	perVertex bool
}

type portKey struct {
	element *binding.Element
	// variable is set in place of an element, and beside one that a patch-constant function reads as a control point.
	variable *ir.Var
}

type varyingAddresser struct {
	*compiler
	variables map[portKey]*ir.Var
	owners    map[*ir.Var]*shader
}

// readAttributesAtVertices turns GetAttributeAtVertex into an OpEvaluate whose coordinate is the vertex.
func readAttributesAtVertices(c *compiler) {
	isRead := func(v *ir.Value) bool {
		return v.Op == ir.OpIntrinsic && c.Calls[v.Aux].ID == builtin.GetAttributeAtVertex
	}
	if !c.any(isRead) {
		return
	}
	rewriteTuples(c.Module, func(r *tupleRewriter, v *ir.Value) *ir.Value {
		if !isRead(v) {
			return nil
		}
		last := len(v.Args) - 1
		leaves := make([]*ir.Value, last)
		for i, x := range v.Args[:last] {
			leaves[i] = x
			if x.Op != ir.OpExtract || x.Args[0].Op != ir.OpLoad || storageOf(x.Args[0].Args[0]) != ir.Input {
				c.Log.Errorf(v.Pos, diag.CannotMap, "GetAttributeAtVertex needs an input of the shader, unchanged")
				continue
			}
			var a ir.Access
			a.Set(ir.Resource, x.Args[0].Args[0])
			a.Set(ir.Coord, v.Args[last])
			leaves[i] = r.Extract(r.Access(ir.OpEvaluate, x.Type, &a), int(x.Aux))
		}
		return r.replaceLeaves(v, leaves)
	})
}

func storageOf(p *ir.Value) ir.Storage {
	if p.Place.Var == nil {
		return ir.Uniform
	}
	return p.Place.Var.Storage
}

func (a varyingAddresser) visit(r *tupleRewriter, v *ir.Value) *ir.Value {
	if v.Op != ir.OpLoad && v.Op != ir.OpStore && v.Op != ir.OpEvaluate {
		return nil
	}
	switch storageOf(v.Args[0]) {
	case ir.Input, ir.ControlPoint:
		return r.replaceLeaves(v, a.load(r.Builder, v))
	case ir.Output, ir.MeshOutput:
		if v.Op == ir.OpStore {
			a.store(r.Builder, v)
			return r.Drop()
		}
		a.Log.Errorf(v.Pos, diag.NotAddressable, "the outputs of a mesh shader can only be written")
	}
	return nil
}

// A varyingPlace is a scalar, vector or matrix in an input or output.
type varyingPlace struct {
	variable *ir.Var
	vertex   *ir.Value
	row      sum
}

func locateVarying(b *ir.Builder, p *ir.Value) varyingPlace {
	root, path := steps(p, nil)
	at := varyingPlace{variable: root.Place.Var, vertex: word(b, 0)}
	if at.variable.PerVertex || at.variable.Storage == ir.MeshOutput {
		at.vertex, path = path[0].Args[1], path[1:]
	}
	// A mesh's vertex is a struct. Each field in an array of structs is one element, with rows for the whole array.
	var part int
	var repeat sum
	for len(path) > 0 && path[0].Args[0].Place.Type.Innermost().Kind == types.StructKind {
		step, outer := path[0], path[0].Args[0].Place.Type
		if step.Op == ir.OpMember {
			for i := range step.Aux {
				part += partsOf(outer.Fields()[i].Type)
			}
		} else {
			before := repeat.plus(b, 0)
			repeat = sum{}
			repeat.add(b, before, outer.Len())
			repeat.add(b, step.Args[1], 1)
		}
		path = path[1:]
	}
	if len(at.variable.Parts) > 0 {
		at.variable = at.variable.Parts[part]
		at.row.add(b, repeat.plus(b, 0), at.variable.Varying.Rows())
	}
	for _, step := range path {
		at.row.add(b, step.Args[1], stage.Rows(step.Place.Type))
	}
	return at
}

// partsOf counts the varyings that a type is split into.
func partsOf(t types.Type) (count int) {
	switch {
	case t.Innermost().Kind != types.StructKind:
		return 1
	case t.Kind == types.ArrayKind:
		return t.Len() * partsOf(t.Elem())
	}
	for i := range t.Fields() {
		count += partsOf(t.Fields()[i].Type)
	}
	return count
}

// pointer returns the pointer to one of the stored vectors of a place, in its port.
func (a varyingAddresser) pointer(b *ir.Builder, at varyingPlace, vector int) *ir.Value {
	v, key := at.variable, portKey{variable: at.variable}
	s := a.owners[v]
	if v.Storage == ir.ControlPoint {
		s = a.owners[v.Origin]
	}
	at.row.constant += vector
	if v.Varying != nil && systemOperation(v.Varying) == 0 {
		key.element, at.row.constant = s.signatures.Locate(v, at.row.constant)
		if v.Storage != ir.ControlPoint {
			key.variable = nil
		}
	}
	if a.variables[key] == nil {
		a.variables[key] = a.newPort(s, v, key.element)
	}
	return b.Index(b.Index(b.Root(a.variables[key]), at.vertex), at.row.plus(b, 0))
}

func (a varyingAddresser) newPort(s *shader, v *ir.Var, element *binding.Element) *ir.Var {
	p, row := &port{}, v.Type.Innermost()
	switch {
	case v.Varying == nil:
		p.operation, row.Scalar = format.EmitIndices, types.Uint
	case element == nil:
		p.operation, row.Scalar = systemOperation(v.Varying), types.Uint
		if p.operation == format.DomainLocation {
			row.Scalar = types.Float
		}
	default:
		*p = port{signatureOperation(v), s.elements[element], element.ID, v.PerVertex}
		row = types.Vector(narrowed(signatureScalar(element.Varying)), element.Width)
	}
	variable := &ir.Var{Field: v.Field, Storage: ir.Input}
	variable.Type = types.Array(types.Array(row, types.Unbounded), types.Unbounded)
	if v.Storage == ir.Output || v.Storage == ir.MeshOutput {
		variable.Storage = ir.Output
	}
	a.ports[variable] = p
	return a.AddVar(variable)
}

// narrowed returns the type with which the operations on a signature move s.
func narrowed(s types.Scalar) types.Scalar {
	switch {
	case s == types.Bool:
		return types.Uint
	case !s.IsMinPrecision():
		return s
	case s.IsFloat():
		return types.Float16
	case s.IsUnsigned():
		return types.Uint16
	}
	return types.Int16
}

func signatureOperation(v *ir.Var) format.Opcode {
	switch point := v.Varying.Point; {
	case v.Storage == ir.ControlPoint:
		return format.LoadOutputControlPoint
	case point == stage.PatchOut:
		return format.StorePatchConstant
	case point == stage.DomainIn:
		return format.LoadPatchConstant
	case point == stage.MeshVertexOut:
		return format.StoreVertexOutput
	case point == stage.MeshPrimitiveOut:
		return format.StorePrimitiveOutput
	case v.Storage == ir.Output:
		return format.StoreOutput
	}
	return format.LoadInput
}

// neverCulled stands for the operation that reads SV_CullPrimitive, which in a pixel that exists is false.
const neverCulled format.Opcode = 1

// systemOperation returns the operation of its own that reads a varying, or 0 if it has none.
func systemOperation(v *stage.Varying) format.Opcode {
	if v.Interpretation != stage.NotInSignature && v.Interpretation != stage.Shadow {
		return 0
	}
	return [...]format.Opcode{
		stage.OutputControlPointID:  format.OutputControlPointID,
		stage.DomainLocation:        format.DomainLocation,
		stage.PrimitiveID:           format.PrimitiveID,
		stage.GSInstanceID:          format.GSInstanceID,
		stage.SampleIndex:           format.SampleIndex,
		stage.Coverage:              format.Coverage,
		stage.InnerCoverage:         format.InnerCoverage,
		stage.DispatchThreadID:      format.ThreadId,
		stage.GroupID:               format.GroupId,
		stage.GroupIndex:            format.FlattenedThreadIdInGroup,
		stage.GroupThreadID:         format.ThreadIdInGroup,
		stage.ViewID:                format.ViewID,
		stage.CullPrimitive:         neverCulled,
		stage.StartVertexLocation:   format.StartVertexLocation,
		stage.StartInstanceLocation: format.StartInstanceLocation,
	}[v.System]
}

// load serves OpLoad and OpEvaluate.
func (a varyingAddresser) load(b *ir.Builder, v *ir.Value) []*ir.Value {
	at, t := locateVarying(b, v.Args[0]), v.Args[0].Place.Type
	leaves := b.NewList(t.Leaves())
	for i := range leaves {
		vector, component := layout.Locate(t, i)
		p := a.pointer(b, at, vector)
		stored := p.Place.Type.Scalar
		args := append([]*ir.Value{p}, v.Args[1:]...)
		leaves[i] = b.Extract(b.EmitAux(v.Op, ir.TypeOf(stored), v.Aux, args...), component)
		if at.variable.Varying.IsSignedFace() && t.Scalar != types.Bool {
			leaves[i] = b.Select(fromStored(b, leaves[i], ir.Bool), b.Int(v.Type, 1), b.Int(v.Type, -1))
		} else {
			leaves[i] = convert(b, leaves[i], stored, t.Scalar)
		}
	}
	return leaves
}

func (a varyingAddresser) store(b *ir.Builder, v *ir.Value) {
	at, t := locateVarying(b, v.Args[0]), v.Args[0].Place.Type
	var rows [maxComponents][maxComponents]*ir.Value
	for i, leaf := range v.Stored() {
		if leaf != nil {
			vector, component := layout.Locate(t, i)
			rows[vector][component] = leaf
		}
	}
	count, length := layout.Vectors(t)
	for vector := range count {
		p, row := a.pointer(b, at, vector), rows[vector][:length]
		for i, leaf := range row {
			if leaf != nil {
				row[i] = convert(b, leaf, t.Scalar, p.Place.Type.Scalar)
			}
		}
		b.Store(p, row)
	}
}

// convert is a cast between any two scalar types.
func convert(b *ir.Builder, x *ir.Value, from, to types.Scalar) *ir.Value {
	t := ir.TypeOf(to)
	bySign := func(s types.Scalar, signed, unsigned ir.Op) *ir.Value {
		if s.IsUnsigned() {
			return b.Emit(unsigned, t, x)
		}
		return b.Emit(signed, t, x)
	}
	switch {
	case x.Type == t:
		return x
	case from == types.Bool:
		return b.Select(x, b.Int(t, 1), b.Int(t, 0))
	case to == types.Bool && from.IsFloat():
		return b.Binary(ir.OpFNe, x, b.Const(x.Type, 0))
	case to == types.Bool:
		return fromStored(b, x, t)
	case from.IsFloat() && to.IsFloat():
		return b.Emit(ir.OpFToF, t, x)
	case from.IsFloat():
		return bySign(to, ir.OpFToS, ir.OpFToU)
	case to.IsFloat():
		return bySign(from, ir.OpSToF, ir.OpUToF)
	}
	return bySign(from, ir.OpSToI, ir.OpUToI)
}
