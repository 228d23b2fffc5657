package spirv

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// An integerTypes chooses a SPIR-V type for each integer of the IR, where integers have no sign.
//
// Any choice is correct, since the emitter casts where two types must agree. A good choice saves those
// casts, and makes translated text read as the source did. The values that flow into each other through
// operations without a sign form a class, by union-find, and their neighbours vote on it:
//
//	i = phi 0, j          i and j are one class
//	c = slt i, n          a vote for int
//	x = stof i            another
//	j = iadd i, 1
//
// A value of a vk::SpirvType travels through the IR as an integer too. Its class gets that type.
type integerTypes struct {
	parents []int32 // by ID, one more than the ID of another member of the class, or 0 in its root
	votes   []int32 // by the ID of a root: above 0 for a sign
	inline  map[int32]types.Type
}

// A vote is for a type with a sign, for one without, or for neither.
type vote int32

const (
	forUnsigned vote = iota - 1
	abstains
	forSigned
)

func voteOf(s types.Scalar) vote {
	switch {
	case !s.IsInteger():
		return abstains
	case s.IsUnsigned():
		return forUnsigned
	}
	return forSigned
}

func inferIntegerTypes(m *ir.Module) *integerTypes {
	t := &integerTypes{parents: ir.ByID[int32](m), votes: ir.ByID[int32](m)}
	for f := range m.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			t.visit(m, v)
			if v.Flow != nil {
				t.visitPhis(v)
			}
		})
	}
	return t
}

func (t *integerTypes) visitPhis(construct *ir.Value) {
	flow := construct.Flow
	for i, phi := range flow.Head.Phis {
		t.unite(phi, construct.Args[i])
	}
	for _, join := range [...]*ir.Join{&flow.Head, &flow.End} {
		for _, from := range join.From {
			for i, phi := range join.Phis {
				t.unite(phi, from.Args[i])
			}
		}
	}
}

func (t *integerTypes) visit(m *ir.Module, v *ir.Value) {
	switch v.Op {
	case ir.OpIAdd, ir.OpIMul, ir.OpINeg, ir.OpNot, ir.OpAnd, ir.OpOr, ir.OpXor:
		for _, arg := range v.Args {
			t.unite(v, arg)
		}
	case ir.OpShl:
		t.unite(v, v.Args[0])
	case ir.OpSelect:
		t.unite(v, v.Args[1])
		t.unite(v, v.Args[2])
	case ir.OpExtract:
		t.visitExtract(m, v)
	case ir.OpStore:
		t.cast(voteOf(v.Args[0].Place.Type.Scalar), v.Args[1:]...)
	case ir.OpImageStore:
		t.cast(voteOf(texelType(v.Args[0].Place.Type).Scalar), v.Group(ir.Data)...)
	case ir.OpSDiv, ir.OpSMin, ir.OpSMax, ir.OpSShr, ir.OpSLt, ir.OpSGe, ir.OpSToF, ir.OpFToS, ir.OpSToI:
		t.cast(forSigned, v)
		t.cast(forSigned, v.Args[0], v.Args[len(v.Args)-1])
	case ir.OpUDiv, ir.OpURem, ir.OpUMin, ir.OpUMax, ir.OpUShr, ir.OpULt, ir.OpUGe, ir.OpUToF, ir.OpFToU, ir.OpUToI:
		t.cast(forUnsigned, v)
		t.cast(forUnsigned, v.Args[0], v.Args[len(v.Args)-1])
	}
}

func (t *integerTypes) visitExtract(m *ir.Module, v *ir.Value) {
	if v.Type != ir.I32 && v.Type != ir.I16 && v.Type != ir.I64 {
		return
	}
	var whole types.Type
	switch tuple := v.Args[0]; tuple.Op {
	case ir.OpLoad:
		pointer := tuple.Args[0]
		whole = pointer.Place.Type
		if pointer.Op == ir.OpMember && pointer.Args[0].Place.Type.Inline() != nil {
			whole = pointer.Args[0].Place.Type
		}
	case ir.OpIntrinsic:
		whole = partAt(m.Calls[tuple.Aux].Result, int(v.Aux))
	case ir.OpImageLoad, ir.OpSample, ir.OpGather:
		whole = texelType(tuple.Args[0].Place.Type)
	default:
		whole = types.Of(types.Uint)
	}
	if whole.Inline() == nil {
		t.cast(voteOf(whole.Scalar), v)
		return
	}
	if t.inline == nil {
		t.inline = map[int32]types.Type{}
	}
	t.inline[t.root(v)] = whole
}

// partAt returns the numeric or inline type within t that holds a leaf.
func partAt(t types.Type, leaf int) types.Type {
	switch {
	case t.Kind == types.ArrayKind:
		return partAt(t.Elem(), leaf%t.Elem().Leaves())
	case t.Kind == types.StructKind && t.Inline() == nil:
		for _, field := range t.Fields() {
			if leaf < field.Type.Leaves() {
				return partAt(field.Type, leaf)
			}
			leaf -= field.Type.Leaves()
		}
	}
	return t
}

// hasClass leaves out constants, which take the type of whatever uses them.
func hasClass(v *ir.Value) bool { return v.Type.IsInt() && v.Op != ir.OpConst && v.Op != ir.OpUndef }

func (t *integerTypes) root(v *ir.Value) int32 {
	root := v.ID
	for t.parents[root] != 0 {
		root = t.parents[root] - 1
	}
	for id := v.ID; id != root; {
		next := t.parents[id] - 1
		t.parents[id] = root + 1
		id = next
	}
	return root
}

func (t *integerTypes) unite(a, b *ir.Value) {
	if !hasClass(a) || !hasClass(b) {
		return
	}
	absorbed, root := t.root(a), t.root(b)
	if absorbed == root {
		return
	}
	t.parents[absorbed] = root + 1
	t.votes[root] += t.votes[absorbed]
	if inline, ok := t.inline[absorbed]; ok {
		t.inline[root] = inline
	}
}

func (t *integerTypes) cast(choice vote, values ...*ir.Value) {
	for _, v := range values {
		if hasClass(v) {
			t.votes[t.root(v)] += int32(choice)
		}
	}
}

func (t *integerTypes) isSigned(v *ir.Value) bool { return hasClass(v) && t.votes[t.root(v)] > 0 }

// inlineType returns the vk::SpirvType for which v stands, if it does.
func (t *integerTypes) inlineType(v *ir.Value) (inline types.Type, ok bool) {
	if t.inline != nil && hasClass(v) {
		inline, ok = t.inline[t.root(v)]
	}
	return inline, ok
}
