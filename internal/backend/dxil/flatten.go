package dxil

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// flattenMemory splits the shader's own variables into what DXIL allows: scalars, and arrays of them
// with one dimension. Each member of a struct gets arrays of its own.
//
//	struct S { float2 a; int b; };      float s.0[6], s.1[6];
//	S s[2][3];                          int s.2[6];
//	x = s[i][j].a;                      x = float2(s.0[3*i + j], s.1[3*i + j]);
//
// Private arrays become registers, so each component has an array, and all share one index. Group-shared
// memory is real, so there the components of a vector stay side by side, where a driver can move them at once.
//
// A variable whose address is given to an operation, as a ray's payload is, keeps its type.
func flattenMemory(c *compiler) bool {
	f := flattener{compiler: c, arrays: map[flatKey]*ir.Var{}}
	if !c.any(func(v *ir.Value) bool { return f.memoryOf(v) != nil }) {
		return false
	}
	rewriteTuples(c.Module, f.visit)
	return true
}

type flattener struct {
	*compiler
	arrays map[flatKey]*ir.Var
}

// A flatKey names an array by the leaf of the variable that its first element stands for.
type flatKey struct {
	variable *ir.Var
	leaf     int
}

// memoryOf returns the variable that v reads or writes, if it is one to flatten.
func (f flattener) memoryOf(v *ir.Value) *ir.Var {
	if v.Op != ir.OpLoad && v.Op != ir.OpStore && v.Op != ir.OpAtomic {
		return nil
	}
	variable := v.Args[0].Place.Var
	if variable == nil || f.passing[variable] != notPassed {
		return nil
	}
	switch variable.Storage {
	case ir.Local, ir.Table, ir.Static, ir.GroupShared:
		return variable
	}
	return nil
}

func (f flattener) visit(r *tupleRewriter, v *ir.Value) *ir.Value {
	if f.memoryOf(v) == nil {
		return nil
	}
	at := f.locate(r.Builder, v.Args[0])
	count := v.Args[0].Place.Type.Leaves()
	switch v.Op {
	case ir.OpLoad:
		leaves := make([]*ir.Value, count)
		for i := range leaves {
			leaves[i] = r.Const(v.Type, 0)
			if p := f.pointer(r.Builder, &at, i); p != nil {
				leaves[i] = r.Extract(r.Load(p), 0)
			}
		}
		return r.replaceLeaves(v, leaves)
	case ir.OpStore:
		for i, leaf := range v.Stored() {
			if leaf == nil {
				continue
			}
			if p := f.pointer(r.Builder, &at, i); p != nil {
				r.Store(p, []*ir.Value{leaf})
			}
		}
		return r.Drop()
	}
	a := v.Access()
	op, leaf := a.Mode.Atomic()
	p := f.pointer(r.Builder, &at, leaf)
	if p == nil {
		return r.Const(v.Type, 0)
	}
	a.Mode = ir.AtomicMode(op, 0)
	a.Set(ir.Resource, p)
	return r.Access(ir.OpAtomic, v.Type, &a)
}

// A flatPlace is a scalar, vector or matrix in a variable.
type flatPlace struct {
	flatKey                // of its first component
	numeric    types.Type  // its type
	dimensions []dimension // of the arrays around it, outermost first
	width      int         // the components that lie side by side in one array
	index      sum
}

// A dimension is that of one array. The stride counts leaves of the variable.
type dimension struct{ length, stride int }

func (f flattener) locate(b *ir.Builder, p *ir.Value) flatPlace {
	root, path := steps(p, nil)
	at := flatPlace{flatKey: flatKey{variable: root.Place.Var}, numeric: p.Place.Type, width: 1}
	if at.variable.Storage == ir.GroupShared {
		at.width = at.numeric.Leaves()
	}
	for _, step := range path {
		outer := step.Args[0].Place.Type
		if step.Op == ir.OpMember {
			at.leaf += outer.FieldLeaf(int(step.Aux))
		} else {
			at.dimensions = append(at.dimensions, dimension{outer.Len(), outer.Elem().Leaves()})
		}
	}
	scale := at.length()
	for _, step := range path {
		if step.Op == ir.OpIndex {
			scale /= step.Args[0].Place.Type.Len()
			at.index.add(b, step.Args[1], scale)
		}
	}
	return at
}

// length returns that of the place's arrays.
func (at *flatPlace) length() int {
	length := at.width
	for _, d := range at.dimensions {
		length *= d.length
	}
	return length
}

// pointer returns the pointer to a component. That is nil if it is surely out of bounds, which the validator
// refuses even in code that never runs.
func (f flattener) pointer(b *ir.Builder, at *flatPlace, component int) *ir.Value {
	key := flatKey{at.variable, at.leaf + component/at.width}
	array := f.arrays[key]
	if array == nil {
		array = f.newArray(at, key)
		f.arrays[key] = array
	}
	if array.Type.Kind != types.ArrayKind {
		return b.Root(array)
	}
	index := at.index.plus(b, component%at.width)
	if index.IsConst() && index.Aux >= uint64(array.Type.Len()) {
		return nil
	}
	return b.Index(b.Root(array), index)
}

func (f flattener) newArray(at *flatPlace, key flatKey) *ir.Var {
	array := &ir.Var{Storage: at.variable.Storage}
	array.Name, array.Pos = at.variable.Name, at.variable.Pos
	if at.variable.Type.Innermost().Leaves() > at.width {
		array.Name += "." + strconv.Itoa(key.leaf)
	}
	array.Type = types.Of(fullPrecision(at.numeric.Scalar))
	if len(at.dimensions) > 0 || at.width > 1 {
		array.Type = types.Array(array.Type, at.length())
	}
	if at.variable.Init != nil {
		array.Init = appendColumn(nil, at.variable.Init[key.leaf:], at.dimensions)
	}
	return f.AddVar(array)
}

// appendColumn picks the same leaf from each element of some nested arrays.
func appendColumn(column, leaves []types.Constant, dimensions []dimension) []types.Constant {
	if len(dimensions) == 0 {
		return append(column, leaves[0])
	}
	for i := range dimensions[0].length {
		column = appendColumn(column, leaves[i*dimensions[0].stride:], dimensions[1:])
	}
	return column
}

// fullPrecision returns the type in which the IR computes s.
func fullPrecision(s types.Scalar) types.Scalar {
	switch {
	case !s.IsMinPrecision():
		return s
	case s.IsFloat():
		return types.Float
	case s.IsUnsigned():
		return types.Uint
	}
	return types.Int
}
