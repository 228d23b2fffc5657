package dxil

import (
	"math/bits"

	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// makeVariable runs at the start of a function for each variable that it names.
func (e *emitter) makeVariable(root *ir.Value) {
	switch v := root.Place.Var; {
	case e.c.ranges[v] != nil:
		e.values[root.ID] = e.boundHandle(root)
	case v.Type.Object.IsNodeObject():
		e.values[root.ID] = e.portHandle(v)
	case v.Type.Innermost().Object == types.RayQuery:
		e.makeQueries(root)
	case v.Storage == ir.Local && e.c.passing[v] == inRegisters:
		e.hold(v)
	case v.Storage == ir.MeshPayload:
		e.pointers[v] = e.op(format.GetMeshPayload, e.Pointer(e.c.types.inMemory(v.Type), format.PrivateSpace))
	case v.Storage == ir.Local:
		t := e.c.types.inMemory(v.Type)
		e.pointers[v] = e.Alloca(t, e.c.alignmentOf(t))
	case v.Storage == ir.Table, v.Storage == ir.Static, v.Storage == ir.GroupShared:
		e.pointers[v] = e.c.global(v).Address
	}
}

// hold gives a variable registers in place of memory. It must be written before it is read, and in the same block.
func (e *emitter) hold(v *ir.Var) {
	for _, s := range v.Type.AppendScalars(nil) {
		e.held[v] = append(e.held[v], e.Zero(e.typeOf(ir.TypeOf(s))))
	}
}

// heldAt returns the registers from the first leaf of what p points to, or nil if that is in memory.
func (e *emitter) heldAt(p *ir.Value) []value {
	leaves := e.held[p.Place.Var]
	for ; leaves != nil && p.Op == ir.OpMember; p = p.Args[0] {
		leaves = leaves[p.Args[0].Place.Type.FieldLeaf(int(p.Aux)):]
	}
	return leaves
}

// global returns the variable of the module for a table, a static or group-shared memory.
func (c *compiler) global(v *ir.Var) *bitcode.Global {
	if g := c.globals[v]; g != nil {
		return g
	}
	t, space := c.types.inMemory(v.Type), format.PrivateSpace
	if v.Storage == ir.GroupShared {
		space = format.GroupSharedSpace
	}
	g := c.ops.AddGlobal(c.uniqueName(v.Name), t, space)
	g.Align, g.Init = c.alignmentOf(t), c.ops.Undef(t)
	if v.Storage != ir.GroupShared {
		g.Linkage, g.Init = bitcode.Internal, c.initializer(t, v.Init)
		g.IsConstant, g.Unnamed = v.Storage == ir.Table, v.Storage == ir.Table
	}
	c.globals[v] = g
	return g
}

func (c *compiler) initializer(t *bitcode.Type, leaves []types.Constant) value {
	if t.Kind != bitcode.ArrayType {
		return c.ops.Const(t, leaves[0].Bits())
	}
	elements := make([]value, len(leaves))
	for i := range leaves {
		elements[i] = c.initializer(t.Elem, leaves[i:])
	}
	return c.ops.Aggregate(t, elements...)
}

func (c *compiler) alignmentOf(t *bitcode.Type) int {
	if c.Options.Native16Bit {
		return t.Alignment(2)
	}
	return t.Alignment(wordBytes)
}

// address translates a handle or a pointer to a scalar. Other pointers are only steps, which their users follow.
func (e *emitter) address(p *ir.Value) value {
	switch v := p.Place.Var; {
	case p.Op == ir.OpHeap:
		return e.heapHandle(p)
	case e.c.ranges[v] != nil:
		return e.boundHandle(p)
	case isInNode(p) && isElementOfObject(p):
		return e.indexNode(p)
	case e.pointers[v] == nil && !isInNode(p):
		return nil
	case p.Place.Type.Object == types.RayQuery:
		return e.Load(e.Address(e.pointers[v], e.queryIndex(p)), wordBytes)
	case p.Place.Type.Kind == types.ScalarKind:
		return e.follow(p)
	}
	return nil
}

// follow returns the address of what p points to, or of a part of that.
func (e *emitter) follow(p *ir.Value, within ...value) value {
	first, path := steps(p, isElementOfObject)
	base := e.pointers[p.Place.Var]
	if first.Op != ir.OpVar {
		base = e.get(first) // a record
	}
	var indexes []value
	for _, step := range path {
		if step.Op == ir.OpMember {
			indexes = append(indexes, e.Int32(int(step.Aux)))
		} else {
			indexes = append(indexes, e.get(step.Args[1]))
		}
	}
	indexes = append(indexes, within...)
	if len(indexes) == 0 {
		return base
	}
	return e.Address(base, indexes...)
}

// leafAddress returns the address of one leaf of the numeric type that p points to.
func (e *emitter) leafAddress(p *ir.Value, leaf int) value {
	t := p.Place.Type
	switch {
	case t.Kind == types.ScalarKind && p.Op != ir.OpVar:
		return e.get(p)
	case t.Kind == types.ScalarKind:
		return e.follow(p)
	case t.Kind == types.VectorKind:
		return e.follow(p, e.Int32(leaf))
	}
	if e.c.passing[p.Place.Var] != asMatrixValue {
		leaf = storedPosition(t, leaf)
	}
	return e.follow(p, e.typesAt(p).matrixPath(t, leaf)...)
}

// typesAt returns what made the types of the memory that p leads into.
func (e *emitter) typesAt(p *ir.Value) *typeMaker {
	if isInNode(p) {
		return &e.c.recordTypes
	}
	return &e.c.types
}

// memory translates a load or a store.
func (e *emitter) memory(v *ir.Value) {
	p := v.Args[0]
	switch port, held := e.c.ports[p.Place.Var], e.heldAt(p); {
	case port != nil && v.Op == ir.OpLoad:
		e.loadInput(v, port)
	case port != nil:
		e.storeOutput(v, port)
	case held != nil && v.Op == ir.OpLoad:
		e.setLeaves(v, func(i int) value { return e.heldLeaf(held, i, p) })
	case held != nil:
		for i, leaf := range v.Stored() {
			if leaf != nil {
				held[i] = e.get(leaf)
			}
		}
	case v.Op == ir.OpLoad:
		e.load(v)
	default:
		e.store(v)
	}
}

// movesAsVector reports whether some components of what p points to are best moved by one instruction.
func (e *emitter) movesAsVector(p *ir.Value, components int) bool {
	return e.typesAt(p).hasVectors && p.Place.Type.Kind == types.VectorKind && components > 1
}

func (e *emitter) load(v *ir.Value) {
	p := v.Args[0]
	read := func(address value) value { return e.Load(address, e.c.alignmentOf(address.Type.Elem)) }
	leaf := func(i int) value { return read(e.leafAddress(p, i)) }
	if e.movesAsVector(p, bits.OnesCount32(e.extracted[v.ID])) {
		vector := read(e.follow(p))
		leaf = func(i int) value { return e.Emit(bitcode.ExtractElement, vector.Type.Elem, vector, e.Int32(i)) }
	}
	e.setLeaves(v, func(i int) value { return e.convertLeaf(leaf(i), e.typeOf(v.Type), p.Place.Type.Scalar) })
}

func (e *emitter) store(v *ir.Value) {
	p := v.Args[0]
	t := p.Place.Type
	write := func(address, x value) { e.Store(address, x, e.c.alignmentOf(x.Type)) }
	if data := v.Args[1:]; len(data) == t.Leaves() && e.movesAsVector(p, len(data)) {
		address := e.follow(p)
		write(address, e.makeVector(address.Type.Elem, e.getAll(data), t.Scalar))
		return
	}
	for i, leaf := range v.Stored() {
		if leaf != nil {
			address := e.leafAddress(p, i)
			write(address, e.convertLeaf(e.get(leaf), address.Type.Elem, t.Scalar))
		}
	}
}

func (e *emitter) makeVector(t *bitcode.Type, leaves []value, s types.Scalar) value {
	constants := make([]value, len(leaves))
	for i := range leaves {
		leaves[i] = e.convertLeaf(leaves[i], t.Elem, s)
		constants[i] = e.Undef(t.Elem)
		if leaves[i].IsConstant() {
			constants[i] = leaves[i]
		}
	}
	vector := e.Aggregate(t, constants...)
	for i, leaf := range leaves {
		if !leaf.IsConstant() {
			vector = e.Emit(bitcode.InsertElement, t, vector, leaf, e.Int32(i))
		}
	}
	return vector
}

// convertLeaf goes between the types in which a scalar is computed and stored.
// They differ for a Bool, and for minimum precision where other shaders see the memory.
func (e *emitter) convertLeaf(x value, to *bitcode.Type, s types.Scalar) value {
	switch {
	case x.Type == to:
		return x
	case to == e.I1:
		return e.Compare(bitcode.NE, x, e.Zero(x.Type))
	case x.Op == bitcode.Scalar && x.Type == e.I1:
		return e.Const(to, x.Bits)
	}
	return e.resize(x, to, s != types.Bool && !s.IsUnsigned())
}

// queryIndex counts the ray queries before an element, as their array has one dimension.
func (e *emitter) queryIndex(p *ir.Value) value {
	outer, index := p.Args[0], e.get(p.Args[1])
	if outer.Op == ir.OpVar {
		return index
	}
	return e.Binary(bitcode.Add, e.Binary(bitcode.Mul, e.queryIndex(outer), e.Int32(outer.Place.Type.Len())), index)
}

// makeQueries allocates a ray query, whose handle is a number, or fills an array with them.
func (e *emitter) makeQueries(root *ir.Value) {
	v := root.Place.Var
	flags := e.Int32(v.Type.Innermost().Len())
	if v.Type.Kind != types.ArrayKind {
		e.values[root.ID] = e.op(format.AllocateRayQuery, nil, flags)
		return
	}
	array := e.Alloca(e.Array(e.I32, v.Type.Leaves()), wordBytes)
	for i := range v.Type.Leaves() {
		e.Store(e.Address(array, e.Int32(i)), e.op(format.AllocateRayQuery, nil, flags), wordBytes)
	}
	e.pointers[v] = array
}
