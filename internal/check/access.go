package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func holdsContent(t types.Type) bool {
	return t.Object == types.ConstantBuffer || t.Object == types.TextureBuffer
}

// content looks through a ConstantBuffer or TextureBuffer.
func content(x typed.Expr) typed.Expr {
	if t := x.Type(); holdsContent(t) {
		return &typed.Content{Node: node(t.Elem(), x.Pos()), X: x}
	}
	return x
}

func (c *checker) memberExpr(e *syntax.Member) typed.Expr { return c.selection(c.expr(e.X), &e.Name) }

func (c *checker) selection(x typed.Expr, name *syntax.Path) typed.Expr {
	x = content(x)
	switch t := x.Type(); {
	case t.Kind == types.Invalid:
		return x
	case t.IsNumeric():
		return c.swizzle(x, c.text(name.Name), name.Start)
	case t.Kind == types.StructKind:
		sym := c.memberOf(t, name)
		if sym == nil {
			return invalid(name.Start)
		}
		if sym.kind == fieldSymbol {
			return c.fieldOf(x, sym, name.Start)
		}
		return c.valueOf(sym, name)
	case c.text(name.Name) == "Length" && t.Len() > 0 && (t.Kind == types.ArrayKind || isPatch(t)):
		return c.constant(types.IntConstant(types.Uint, int64(t.Len())), name.Start)
	case c.text(name.Name) == "Length" && isIndexable(t.Object):
		return c.extent(x, name.Start)
	default:
		return c.errorf(name.Start, diag.InvalidMember, "'%s' has no member '%s'", t, c.text(name.Name))
	}
}

// extent turns resource.Length into a call of GetDimensions.
func (c *checker) extent(resource typed.Expr, pos source.Pos) typed.Expr {
	o, number := resource.Type().Object, types.Of(types.Uint)
	outputs := o.Coordinates()
	if o.IsMultisampled() || o.Dimension() == types.DimStructured {
		outputs++ // the samples or the stride
	}
	call := &typed.Builtin{Node: node(types.VoidType(), pos), ID: builtin.MethodGetDimensions}
	call.Args = append(call.Args, resource)
	for i := range outputs {
		call.Args = append(call.Args, c.temporary(number, pos))
		call.Outs = append(call.Outs, typed.OutParam{Arg: 1 + i, Type: number})
	}
	t := vectorOrScalar(types.Uint, o.Coordinates())
	size := &typed.Compose{Node: node(t, pos), Parts: call.Args[1 : 1+o.Coordinates()]}
	return &typed.Sequence{Node: node(t, pos), First: call, Then: size}
}

func isPatch(t types.Type) bool { return t.Object == types.InputPatch || t.Object == types.OutputPatch }

// memberOf finds a member of a struct. Where there is none, it reports that and returns nil.
func (c *checker) memberOf(t types.Type, name *syntax.Path) *symbol {
	members := c.records[t.Record()].scope
	in := members
	if name.Qualifier != nil {
		in = c.qualifier(name.Qualifier)
		if in == nil {
			return nil
		}
	}
	sym := c.member(in, name.Name)
	if sym == nil || in != members && (in.record == nil || !derivesFrom(t, in.record.typ)) {
		if text := c.text(name.Name); !c.skipped[name.Name] || c.log != c.mainLog {
			notes := c.suggestMember(members, text)
			c.report(name.Start, diag.InvalidMember, notes, "'%s' has no member '%s'", t, text)
		}
		return nil
	}
	return c.recordUse(name, sym)
}

func (c *checker) fieldOf(x typed.Expr, sym *symbol, pos source.Pos) typed.Expr {
	if isInvalid(x) {
		return x
	}
	t := x.Type().Fields()[sym.index].Type
	field := arena.New(c.arena, typed.Member{Node: node(t, pos), X: x, Field: int(sym.index)})
	switch {
	case sym.inner != nil:
		return c.fieldOf(field, sym.inner, pos)
	case sym.width > 0:
		return c.bitsOf(field, sym)
	}
	return field
}

func (c *checker) swizzle(x typed.Expr, name string, pos source.Pos) typed.Expr {
	t := x.Type()
	s := typed.Swizzle{X: x}
	if t.Kind == types.MatrixKind {
		s.Leaves, s.Count = matrixSwizzle(name, t)
	} else {
		s.Leaves, s.Count = vectorSwizzle(name, t)
	}
	if s.Count == 0 {
		return c.errorf(pos, diag.InvalidMember, "'%s' has no components '%s'", t, name)
	}
	s.Node = node(types.Vector(t.Scalar, int(s.Count)), pos)
	if s.Count == 1 {
		s.T = types.Of(t.Scalar)
	}
	if _, ok := x.(*typed.Constant); ok {
		return c.cast(x, s.T)
	}
	return arena.New(c.arena, s)
}

// vectorSwizzle reads a name such as xyz or rgb. The count is 0 if it is none.
func vectorSwizzle(name string, t types.Type) (leaves [4]uint8, count uint8) {
	letters := "xyzw"
	if name == "" || len(name) > len(leaves) {
		return leaves, 0
	}
	if name[0] < 'w' {
		letters = "rgba"
	}
	for i := range len(name) {
		leaf := strings.IndexByte(letters[:t.Cols], name[i])
		if leaf < 0 {
			return leaves, 0
		}
		leaves[i] = uint8(leaf)
	}
	return leaves, uint8(len(name))
}

// matrixSwizzle reads a name such as _m00_m11 or _11_22. The count is 0 if it is none.
func matrixSwizzle(name string, t types.Type) (leaves [4]uint8, count uint8) {
	prefix, first := "_", byte('1')
	if strings.HasPrefix(name, "_m") {
		prefix, first = "_m", '0'
	}
	for ; name != ""; count++ {
		digits, ok := strings.CutPrefix(name, prefix)
		if !ok || len(digits) < 2 || int(count) == len(leaves) || digits[0]-first >= t.Rows || digits[1]-first >= t.Cols {
			return leaves, 0
		}
		leaves[count], name = (digits[0]-first)*t.Cols+digits[1]-first, digits[2:]
	}
	return leaves, count
}

func (c *checker) indexExpr(e *syntax.Index) typed.Expr {
	switch base := e.X.(type) {
	case *syntax.Path:
		if sym := c.lookup(base.Name); sym != nil && sym.kind == heapSymbol {
			c.needModel(base.Start, 6, 6, c.text(base.Name))
			index := c.subscript(e.Index)
			return &typed.Heap{Node: node(sym.typ, e.Start), Index: c.cast(index, types.Of(types.Uint))}
		}
	case *syntax.Index:
		if m, ok := base.X.(*syntax.Member); ok && (c.text(m.Name.Name) == "mips" || c.text(m.Name.Name) == "sample") {
			x := c.expr(m.X)
			if x.Type().Kind == types.ObjectKind && !holdsContent(x.Type()) {
				return c.slice(x, &m.Name, base.Index, e.Index)
			}
			return c.index(c.index(c.selection(x, &m.Name), base.Index), e.Index)
		}
	}
	return c.index(c.expr(e.X), e.Index)
}

func (c *checker) index(x typed.Expr, e syntax.Expr) typed.Expr {
	t, pos := x.Type(), e.Span().Start
	var index typed.Expr
	switch {
	case t.Kind == types.Invalid:
		c.expr(e)
		return x
	case t.Kind == types.VectorKind || t.Kind == types.MatrixKind || t.Kind == types.ArrayKind || isPatch(t):
		index = c.subscript(e)
	case holdsSeveral(t.Object):
		index = c.cast(c.subscript(e), types.Of(types.Uint))
	case isIndexable(t.Object):
		index = c.coordinates(e, t.Object)
	default:
		if result := c.overloadedOperator("[]", pos, x, c.expr(e)); result != nil {
			return result
		}
		return c.errorf(pos, diag.NotIndexable, "'%s' cannot be indexed", t)
	}
	if isInvalid(index) {
		return index
	}
	if k, ok := index.(*typed.Constant); ok && t.Kind == types.VectorKind && c.rules.ChecksVectorIndexes {
		if i := k.Value.Int(); i < 0 || i >= int64(t.Len()) {
			return c.errorf(pos, diag.IndexOutOfRange, "the index %d is outside %s", i, t)
		}
	}
	return arena.New(c.arena, typed.Index{Node: node(t.Elem(), pos), X: x, Index: index})
}

func isIndexable(o types.Object) bool {
	d := o.Dimension()
	return d != types.NoDimension && d != types.DimCube && d != types.DimRaw && !o.IsSampler() &&
		o != types.AppendStructuredBuffer && o != types.ConsumeStructuredBuffer && !o.IsFeedback()
}

// subscript checks an index that is one integer.
func (c *checker) subscript(e syntax.Expr) typed.Expr {
	x := c.expr(e)
	t := x.Type()
	switch {
	case t.Kind == types.Invalid:
		return x
	case !t.IsNumeric() || t.Leaves() != 1 || c.rules.ExactCoordinates && t.Kind != types.ScalarKind:
		return c.errorf(e.Span().Start, diag.InvalidIndex, "this index must be a scalar, not '%s'", t)
	case t.Scalar.IsUnsigned(), t.Scalar.IsFloat() && !c.options.EmulatesIntegers():
		return c.cast(x, types.Of(types.Uint))
	}
	return c.cast(x, types.Of(types.Int))
}

// coordinates checks the index of a buffer or texture.
func (c *checker) coordinates(e syntax.Expr, o types.Object) typed.Expr {
	x, want := c.expr(e), vectorOrScalar(types.Uint, o.Coordinates())
	t := x.Type()
	if t.Kind != types.Invalid && c.rules.ExactCoordinates && (t.Kind != want.Kind || t.Leaves() != want.Leaves()) {
		return c.errorf(e.Span().Start, diag.InvalidIndex, "the index of '%s' must be '%s', not '%s'", o, want, t)
	}
	return c.convert(x, want)
}

func vectorOrScalar(s types.Scalar, n int) types.Type {
	if n == 1 {
		return types.Of(s)
	}
	return types.Vector(s, n)
}

// slice turns texture.mips[level][at] and texture.sample[index][at] into calls of Load.
func (c *checker) slice(texture typed.Expr, name *syntax.Path, which, at syntax.Expr) typed.Expr {
	t := texture.Type()
	o, isSample := t.Object, c.text(name.Name) == "sample"
	d := o.Dimension()
	hasMips := (d == types.Dim1D || d == types.Dim2D || d == types.Dim3D) && !o.IsWritable() && !o.IsMultisampled()
	if !isIndexable(o) || isSample && !o.IsMultisampled() || !isSample && !hasMips {
		return c.errorf(name.Start, diag.InvalidMember, "'%s' has no member '%s'", t, c.text(name.Name))
	}
	part := c.cast(c.subscript(which), types.Of(types.Int))
	place := c.cast(c.coordinates(at, o), vectorOrScalar(types.Int, o.Coordinates()))
	args := []typed.Expr{texture, place, part}
	if o.IsWritable() { // so that it can be assigned to
		withSample := types.Vector(types.Int, o.Coordinates()+1)
		index := &typed.Compose{Node: node(withSample, place.Pos()), Parts: args[1:]}
		return &typed.Index{Node: node(t.Elem(), name.Start), X: texture, Index: index}
	}
	if !isSample {
		withLevel := types.Vector(types.Int, o.Coordinates()+1)
		args = []typed.Expr{texture, &typed.Compose{Node: node(withLevel, place.Pos()), Parts: args[1:]}}
	}
	return &typed.Builtin{Node: node(t.Elem(), name.Start), ID: builtin.MethodLoad, Args: args}
}
