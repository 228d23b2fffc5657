package dxil

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/types"
)

// debugTypes describes types to a debugger. A variable lies in no memory, so its leaves simply follow each other.
type debugTypes struct {
	*bitcode.Pool
	known  map[types.Type]node
	pieces map[[2]int]node // by offset and size
}

func newDebugTypes(pool *bitcode.Pool) debugTypes {
	return debugTypes{pool, map[types.Type]node{}, map[[2]int]node{}}
}

// typeOf returns nil for void.
func (d debugTypes) typeOf(t types.Type) node {
	if d.known[t] == nil {
		d.known[t] = d.describe(t)
	}
	return d.known[t]
}

func (d debugTypes) describe(t types.Type) node {
	c := bitcode.Composite{Tag: bitcode.StructTag, Name: t.String(), Size: bitsOf(t)}
	switch t.Kind {
	case types.Invalid, types.Void:
		return nil
	case types.ScalarKind:
		return d.BasicType(t.String(), c.Size, encodingOf(t.Scalar))
	case types.VectorKind, types.MatrixKind:
		return d.Typedef(t.String(), d.template(t))
	case types.ArrayKind:
		c.Tag, c.Name = bitcode.ArrayTag, ""
		for ; t.Kind == types.ArrayKind; t = t.Elem() {
			c.Parts = append(c.Parts, d.Subrange(max(t.Len(), 0)))
		}
		c.Element = d.typeOf(t)
	case types.StructKind:
		offset := 0
		for _, f := range t.Fields() {
			c.Parts = append(c.Parts, d.Member(f.Name, d.typeOf(f.Type), bitsOf(f.Type), offset))
			offset += bitsOf(f.Type)
		}
	}
	return d.CompositeType(c)
}

// template describes a vector or matrix as the class that DXC makes of it, by which debuggers know one.
func (d debugTypes) template(t types.Type) node {
	scalar := types.Of(t.Scalar)
	element, size := d.typeOf(scalar), bitsOf(scalar)
	number := func(name string, n uint8) node { return d.NumberArgument(name, d.typeOf(types.Of(types.Int)), int(n)) }
	c := bitcode.Composite{Tag: bitcode.ClassTag, Size: bitsOf(t), Arguments: []node{d.TypeArgument("element", element)}}
	if t.Kind == types.VectorKind {
		c.Name = fmt.Sprintf("vector<%v, %d>", scalar, t.Cols)
		c.Arguments = append(c.Arguments, number("element_count", t.Cols))
	} else {
		c.Name = fmt.Sprintf("matrix<%v, %d, %d>", scalar, t.Rows, t.Cols)
		c.Arguments = append(c.Arguments, number("row_count", t.Rows), number("col_count", t.Cols))
	}
	for i := range t.Leaves() {
		name := fmt.Sprintf("_%d%d", i/int(t.Cols)+1, i%int(t.Cols)+1)
		if t.Kind == types.VectorKind {
			name = "xyzw"[i:][:1]
		}
		c.Parts = append(c.Parts, d.Member(name, element, size, i*size))
	}
	return d.CompositeType(c)
}

func encodingOf(s types.Scalar) bitcode.Encoding {
	switch {
	case s == types.Bool:
		return bitcode.BooleanEncoding
	case s.IsFloat():
		return bitcode.FloatEncoding
	case s.IsUnsigned():
		return bitcode.UnsignedEncoding
	}
	return bitcode.SignedEncoding
}

func bitsOf(t types.Type) (bits int) {
	switch {
	case t.IsNumeric():
		return 8 * t.Scalar.Bytes() * t.Leaves()
	case t.Kind == types.ArrayKind:
		return max(t.Len(), 0) * bitsOf(t.Elem())
	case t.Kind == types.StructKind:
		for _, f := range t.Fields() {
			bits += bitsOf(f.Type)
		}
	}
	return bits
}

// pieceOf returns the expression for one leaf of a variable.
func (d debugTypes) pieceOf(t types.Type, leaf int) node {
	var key [2]int
	if t.Leaves() > 1 {
		key[0], key[1] = leafBits(t, leaf)
	}
	if d.pieces[key] == nil {
		d.pieces[key] = d.Piece(key[0], key[1])
	}
	return d.pieces[key]
}

func leafBits(t types.Type, leaf int) (offset, size int) {
	switch t.Kind {
	case types.ArrayKind:
		element := t.Elem()
		offset, size = leafBits(element, leaf%element.Leaves())
		return offset + leaf/element.Leaves()*bitsOf(element), size
	case types.StructKind:
		for _, f := range t.Fields() {
			if leaf < f.Type.Leaves() {
				within, size := leafBits(f.Type, leaf)
				return offset + within, size
			}
			leaf -= f.Type.Leaves()
			offset += bitsOf(f.Type)
		}
	}
	size = 8 * t.Scalar.Bytes()
	return leaf * size, size
}
