package check

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Neighbouring bit-fields share one field of their struct, here called a word. Only the checker knows them by name:
//
//	struct Tag { uint a : 4; uint b : 4; int c; };    struct Tag { uint word; int c; };
//	Tag t = { 1, x, 3 };                              Tag t = { 1 | (x & 15) << 4, 3 };
//	t.b                                               Bits{t.word, offset 4, width 4}

// bitField puts a member into the last field if that holds bit-fields of its size and has room.
func (c *checker) bitField(r *record, v *syntax.Declarator, f types.Field) {
	c.needLanguage(f.Pos, 2021, "bit-fields")
	n, ok := c.integer(v.BitWidth, diag.NotConstant, "the width of a bit-field")
	bits := 8 * f.Type.Scalar.Bytes()
	if f.Semantic != "" || f.Binding != nil && (len(f.Registers) > 0 || f.Packed) || v.Access != nil {
		c.errorf(f.Pos, diag.InvalidBitField, "a bit-field cannot have a semantic, a register or a payload access")
	}
	switch {
	case !ok || f.Type.Kind == types.Invalid:
	case f.Type.Kind != types.ScalarKind || f.Type.Scalar.IsFloat():
		c.errorf(f.Pos, diag.InvalidBitField, "a bit-field must be an integer, not '%s'", f.Type)
		f.Type = types.Type{}
	case n == 0 && v.Name.Name == scan.NoName:
		r.usedBits = 0
		r.padding++
		return
	case n < 1 || n > int64(bits):
		c.errorf(f.Pos, diag.InvalidBitField, "a bit-field of '%s' has from 1 to %d bits, not %d", f.Type, bits, n)
	}
	c.hasAnyBitFields = true
	width := int(min(max(n, 1), int64(bits)))
	if r.usedBits == 0 || r.usedBits+width > bits || 8*r.Fields[len(r.Fields)-1].Type.Scalar.Bytes() != bits {
		unit := f
		unit.Type = f.Type.WithScalar(f.Type.Scalar)
		if f.Type.Scalar == types.Bool {
			unit.Type = types.Of(types.Uint)
		}
		unit.Binding = cmp.Or(f.Binding, &types.Binding{})
		r.Fields, r.usedBits = append(r.Fields, unit), 0
	}
	shared := r.Fields[len(r.Fields)-1].Binding
	listed := types.BitField{Name: f.Name, Type: f.Type, Offset: r.usedBits, Width: width}
	shared.BitFields = append(shared.BitFields, listed)
	detail := &symbolDetail{owner: r, offset: r.usedBits, width: width}
	word := int32(len(r.Fields) - 1)
	sym := c.declare(v.Name, symbol{kind: fieldSymbol, typ: f.Type, index: word, symbolDetail: detail})
	r.usedBits += width
	if v.Name.Name != scan.NoName {
		r.bitFields = append(r.bitFields, sym)
	} else {
		r.padding++
	}
}

// bitsOf reads or writes a bit-field in its word.
func (c *checker) bitsOf(word typed.Expr, sym *symbol) typed.Expr {
	bits := &typed.Bits{Node: node(sym.typ, word.Pos()), X: word, Offset: sym.offset, Width: sym.width}
	if enum := sym.typ.Enum(); sym.typ.Scalar == types.Bool || enum != nil && enum.IsUnsigned {
		bits.T = types.Of(types.Uint)
	}
	return c.cast(bits, sym.typ)
}

func (c *checker) hasBitFields(t types.Type) bool {
	t = t.Innermost()
	if !c.hasAnyBitFields || t.Kind != types.StructKind {
		return false
	}
	hasSome := func(f types.Field) bool { return c.hasBitFields(f.Type) }
	return len(c.records[t.Record()].bitFields) > 0 || slices.ContainsFunc(t.Fields(), hasSome)
}

// valuesIn counts the values that a list needs for t: its leaves, but one for each bit-field.
func (c *checker) valuesIn(t types.Type) int {
	if !c.hasBitFields(t) {
		return t.Leaves()
	}
	return len(c.appendSlots(nil, t))
}

// paddingIn counts the bit-fields without names. DXC wants a value for each of them too, at the end of the list.
func (c *checker) paddingIn(t types.Type) (n int) {
	switch {
	case !c.hasAnyBitFields:
	case t.Kind == types.ArrayKind:
		n = t.Len() * c.paddingIn(t.Elem())
	case t.Kind == types.StructKind:
		n = c.records[t.Record()].padding
		for _, f := range t.Fields() {
			n += c.paddingIn(f.Type)
		}
	}
	return n
}

// A slot is the place of one value of a list: a whole leaf, or a bit-field in it.
type slot struct {
	leaf       types.Type
	bits       *symbol
	sharesLeaf bool // with the slot before
}

func (c *checker) appendSlots(list []slot, t types.Type) []slot {
	switch t.Kind {
	case types.ArrayKind:
		for range t.Len() {
			list = c.appendSlots(list, t.Elem())
		}
	case types.StructKind:
		bits := c.records[t.Record()].bitFields
		for i, f := range t.Fields() {
			first := len(list)
			for ; len(bits) > 0 && int(bits[0].index) == i; bits = bits[1:] {
				list = append(list, slot{f.Type, bits[0], len(list) > first})
			}
			if len(list) == first {
				list = c.appendSlots(list, f.Type)
			}
		}
	default:
		for _, leaf := range appendLeaves(nil, t) {
			list = append(list, slot{leaf: leaf})
		}
	}
	return list
}

// composeWithBitFields builds t from the parts of a list, where either side has bit-fields.
// Values beyond those that t takes are dropped.
func (c *checker) composeWithBitFields(parts []typed.Expr, t types.Type, pos source.Pos) typed.Expr {
	var values []typed.Expr
	for _, part := range parts {
		values = c.appendValues(values, part, c.bitsOf)
	}
	var leaves []typed.Expr
	for i, s := range c.appendSlots(nil, t) {
		value := values[i]
		if s.bits != nil && !value.Type().IsNumeric() {
			return c.errorf(value.Pos(), diag.InvalidBitField, "a bit-field cannot hold '%s'", value.Type())
		}
		if s.bits != nil {
			number := func(n int64) typed.Expr { return c.constant(types.IntConstant(s.leaf.Scalar, n), pos) }
			value = c.binary(scan.Amp, c.cast(c.cast(value, s.bits.typ), s.leaf), number(1<<s.bits.width-1), pos)
			value = c.binary(scan.Shl, value, number(int64(s.bits.offset)), pos)
		}
		if last := len(leaves) - 1; s.sharesLeaf {
			leaves[last] = c.binary(scan.Pipe, leaves[last], value, pos)
		} else {
			leaves = append(leaves, value)
		}
	}
	return c.compose(leaves, t, pos)
}

// castWithBitFields converts between types of several values, where either has bit-fields. Each of those counts as a
// value, but DXC moves its whole word: that is what makes "(uint)tag" and "(Tag)word" copy all the bits.
func (c *checker) castWithBitFields(x typed.Expr, to types.Type) typed.Expr {
	values := c.appendValues(nil, x, func(word typed.Expr, _ *symbol) typed.Expr { return word })
	var leaves []typed.Expr
	for i, s := range c.appendSlots(nil, to) {
		if last := len(leaves) - 1; s.sharesLeaf {
			leaves[last] = &typed.Sequence{Node: node(values[i].Type(), x.Pos()), First: leaves[last], Then: values[i]}
		} else {
			leaves = append(leaves, values[i])
		}
	}
	return c.compose(leaves, to, x.Pos())
}

// A bitReader gives the value that stands for a bit-field in a word.
type bitReader func(word typed.Expr, bitField *symbol) typed.Expr

// appendValues takes x apart into scalars and objects, with what read gives for each bit-field.
// The first of them evaluates x, so they must be used in order.
func (c *checker) appendValues(list []typed.Expr, x typed.Expr, read bitReader) []typed.Expr {
	t, first := x.Type(), len(list)
	if t.Kind == types.ScalarKind || t.Kind == types.ObjectKind {
		return append(list, x)
	}
	copied := c.temporary(t, x.Pos())
	list = c.appendParts(list, copied, read)
	if len(list) > first {
		evaluation := &typed.Assign{Node: node(t, x.Pos()), Target: copied, Value: x}
		list[first] = &typed.Sequence{Node: node(list[first].Type(), x.Pos()), First: evaluation, Then: list[first]}
	}
	return list
}

func (c *checker) appendParts(list []typed.Expr, x typed.Expr, read bitReader) []typed.Expr {
	switch t, pos := x.Type(), x.Pos(); t.Kind {
	case types.VectorKind, types.MatrixKind, types.ArrayKind:
		for i := range t.Len() {
			index := c.constant(types.IntConstant(types.Int, int64(i)), pos)
			list = c.appendParts(list, &typed.Index{Node: node(t.Elem(), pos), X: x, Index: index}, read)
		}
	case types.StructKind:
		bits := c.records[t.Record()].bitFields
		for i, f := range t.Fields() {
			member, first := &typed.Member{Node: node(f.Type, pos), X: x, Field: i}, len(list)
			for ; len(bits) > 0 && int(bits[0].index) == i; bits = bits[1:] {
				list = append(list, read(member, bits[0]))
			}
			if len(list) == first {
				list = c.appendParts(list, member, read)
			}
		}
	default:
		list = append(list, x)
	}
	return list
}
