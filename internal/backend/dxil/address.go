package dxil

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// addressResources replaces the pointers into uniforms. An object becomes a variable that stands for its
// range of registers, or an element of that. A number in a buffer becomes a raw access, whose coordinates are
// the register in a constant buffer, and the element and the byte in a structured one.
//
//	cbuffer C { float4 a; float2 b[8]; };
//
//	%1 = index @b, %i                %1 = iadd %i, 1
//	%2 = load %1                     %2 = rawload @C, %1
//	%3 = extract %2, 1               %3 = extract %2, 1
//
// Value numbering then has the variables that share a register share its load.
func addressResources(c *compiler) bool {
	a := addresser{compiler: c, variables: map[*binding.Resource]*ir.Var{}}
	for i, bound := range c.bindings.Resources {
		a.variables[bound] = c.rangeVariable(bound)
		c.ranges[a.variables[bound]] = c.program.Resources[i]
	}
	rewriteTuples(c.Module, a.visit)
	return true
}

func (c *compiler) rangeVariable(bound *binding.Resource) *ir.Var {
	v := &ir.Var{Storage: ir.Uniform}
	v.Name, v.Pos = bound.Path, bound.Pos
	switch {
	case bound.Buffer != nil && bound.Buffer.IsTexture:
		v.Type = types.ObjectType(types.TextureBuffer)
	case bound.Buffer != nil:
		v.Type = types.ObjectType(types.ConstantBuffer)
	case c.isArray(bound):
		v.Type = types.Array(bound.Object, types.Unbounded)
	default:
		v.Type = bound.Object
	}
	return c.AddVar(v)
}

type addresser struct {
	*compiler
	variables map[*binding.Resource]*ir.Var
}

// isUniform reports whether p leads into a uniform or a heap.
func isUniform(p *ir.Value) bool {
	return p.Place != nil && (p.Place.Var == nil || p.Place.Var.Storage == ir.Uniform)
}

func (a addresser) visit(r *tupleRewriter, v *ir.Value) *ir.Value {
	if v.Type == ir.Pointer {
		return nil
	}
	if len(v.Args) > 0 && isUniform(v.Args[0]) && v.Args[0].Place.Type.IsNumeric() {
		return a.accessBuffer(r, v)
	}
	for i, arg := range v.Args {
		if isUniform(arg) {
			v.Args[i] = a.handle(r.Builder, arg)
		}
	}
	if v.Op == ir.OpCounter && v.Args[0].Op == ir.OpHeap {
		a.countedHeaps[v.Args[0].Place] = true
	}
	return nil
}

// handle returns the new form of a pointer to an object.
func (a addresser) handle(b *ir.Builder, object *ir.Value) *ir.Value {
	if object.Op == ir.OpHeap {
		return object
	}
	root := b.Root(a.variables[a.bindings.ResourceOf(object)])
	if root.Place.Type.Kind != types.ArrayKind {
		return root
	}
	var index sum
	var flags ir.Flags
	_, path := steps(object, nil)
	for _, step := range path {
		index.add(b, step.Args[1], step.Place.Type.Leaves())
		flags |= step.Flags & ir.NonUniform
	}
	element := b.Index(root, index.plus(b, 0))
	element.Flags |= flags
	return element
}

// A bufferPlace is where a scalar, vector or matrix lies in a buffer.
type bufferPlace struct {
	handle  *ir.Value
	element *ir.Value // of a structured buffer, or nil
	// offset is in bytes, except that in a constant buffer its variable part counts registers.
	offset sum
}

// isElementOfObject reports whether p is the first step from a handle into what it refers to.
func isElementOfObject(p *ir.Value) bool {
	return p.Op == ir.OpContent || p.Op == ir.OpIndex && p.Args[0].Place.Type.Kind == types.ObjectKind
}

func (a addresser) locate(b *ir.Builder, p *ir.Value) bufferPlace {
	base, path := steps(p, isElementOfObject)
	var at bufferPlace
	layouter := &a.bindings.Constants
	switch base.Op {
	case ir.OpVar:
		uniform := a.bindings.Uniforms[base.Place.Var.ID]
		at.handle = b.Root(a.variables[a.bindings.BufferResource(uniform.Buffer)])
		at.offset.constant = uniform.Offset
	case ir.OpContent:
		at.handle = a.handle(b, base.Args[0])
	default:
		at.handle, at.element = a.handle(b, base.Args[0]), base.Args[1]
		layouter = &a.bindings.Structured
	}
	var registers sum
	for _, step := range path {
		switch {
		case step.Op == ir.OpMember:
			at.offset.constant += layouter.FieldOffset(step.Args[0].Place.Type, int(step.Aux))
		case at.element != nil:
			at.offset.add(b, step.Args[1], layouter.Stride(step.Place.Type))
		default:
			registers.add(b, step.Args[1], layouter.Stride(step.Place.Type)/layout.RegisterSize)
		}
	}
	if at.element == nil {
		at.offset = sum{registers.variable, at.offset.constant + registers.constant*layout.RegisterSize}
	}
	return at
}

func (a addresser) accessBuffer(r *tupleRewriter, v *ir.Value) *ir.Value {
	at, t := a.locate(r.Builder, v.Args[0]), v.Args[0].Place.Type
	switch {
	case at.element == nil:
		return r.replaceLeaves(v, a.loadConstants(r.Builder, at, t))
	case v.Op == ir.OpLoad:
		return r.replaceLeaves(v, loadStructured(r, v, at))
	case v.Op == ir.OpStore:
		storeStructured(r.Builder, v, at)
		return r.Drop()
	}
	access := v.Access()
	op, leaf := access.Mode.Atomic()
	access.Mode = ir.AtomicMode(op, 0)
	at.aim(r.Builder, &access, storedPosition(t, leaf)*t.Scalar.Bytes())
	return r.Access(ir.OpAtomic, v.Type, &access)
}

// aim points an access at some bytes past a place in a structured buffer.
func (at bufferPlace) aim(b *ir.Builder, access *ir.Access, bytes int) {
	access.Set(ir.Resource, at.handle)
	access.Set(ir.Coord, at.element, at.offset.plus(b, bytes))
}

// storedPosition counts the numbers that lie before a leaf where there are no gaps.
func storedPosition(t types.Type, leaf int) int {
	_, length := layout.Vectors(t)
	vector, component := layout.Locate(t, leaf)
	return vector*length + component
}

func (a addresser) loadConstants(b *ir.Builder, at bufferPlace, t types.Type) []*ir.Value {
	leafType := ir.TypeOf(t.Scalar)
	leaves := b.NewList(t.Leaves())
	for i := range leaves {
		offset := at.offset.constant + a.bindings.Constants.LeafOffset(t, i)
		within := offset & (layout.RegisterSize - 1)
		var access ir.Access
		access.Set(ir.Resource, at.handle)
		access.Set(ir.Coord, sum{variable: at.offset.variable}.plus(b, (offset-within)/layout.RegisterSize))
		if at.handle.Place.Type.Object == types.TextureBuffer {
			leaves[i] = fromWords(b, b.Access(ir.OpRawLoad, ir.I32, &access), within, wordType(leafType))
		} else {
			leaves[i] = b.Extract(b.Access(ir.OpRawLoad, wordType(leafType), &access), within/t.Scalar.Bytes())
		}
		leaves[i] = fromStored(b, leaves[i], leafType)
	}
	return leaves
}

// fromWords takes a number from a byte offset in a tuple of words, which is all that a texture buffer gives.
func fromWords(b *ir.Builder, words *ir.Value, offset int, t ir.Type) *ir.Value {
	bits := b.Extract(words, offset/wordBytes)
	switch t.Bits() {
	case 64:
		return joinWords(b, t, bits, b.Extract(words, offset/wordBytes+1))
	case 16:
		bits = b.Emit(ir.OpUToI, ir.I16, b.Binary(ir.OpUShr, bits, word(b, 8*(offset%wordBytes))))
	}
	return b.Emit(ir.OpBitcast, t, bits)
}

func loadStructured(r *tupleRewriter, load *ir.Value, at bufferPlace) []*ir.Value {
	t := load.Args[0].Place.Type
	leaves := r.NewList(t.Leaves())
	for i := range leaves {
		position := storedPosition(t, i)
		first := position - position%maxComponents
		access := ir.Access{Mode: ir.Mode(min(len(leaves)-first, maxComponents))}
		at.aim(r.Builder, &access, first*t.Scalar.Bytes())
		tuple := r.Access(ir.OpRawLoad, wordType(load.Type), &access)
		if i == 0 {
			r.statuses[load] = tuple
		}
		leaves[i] = fromStored(r.Builder, r.Extract(tuple, position-first), load.Type)
	}
	return leaves
}

// storeStructured writes each run of neighbouring numbers, since a mask may have no gaps.
func storeStructured(b *ir.Builder, store *ir.Value, at bufferPlace) {
	t := store.Args[0].Place.Type
	var inOrder [16 + 1]*ir.Value // the last ends every run
	for i, leaf := range store.Stored() {
		if leaf != nil {
			inOrder[storedPosition(t, i)] = toStored(b, leaf)
		}
	}
	for first := 0; first < t.Leaves(); {
		count := min(slices.Index(inOrder[first:], nil), maxComponents)
		if count > 0 {
			var access ir.Access
			at.aim(b, &access, first*t.Scalar.Bytes())
			access.Set(ir.Data, inOrder[first:first+count]...)
			b.Access(ir.OpRawStore, ir.Void, &access)
		}
		first += max(count, 1)
	}
}
