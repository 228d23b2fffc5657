package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// cast converts one leaf.
func (l *lowerer) cast(v *ir.Value, from, to types.Scalar) *ir.Value {
	t := ir.TypeOf(to)
	switch {
	case v.Type == t:
		return v
	case v.Op == ir.OpUndef || t == ir.Pointer || v.Type == ir.Pointer:
		return l.Undef(t)
	case v.Type == ir.Bool:
		return l.Select(v, l.Int(t, 1), l.Int(t, 0))
	case t == ir.Bool:
		return l.Binary(byKind(from, ir.OpFNe, ir.OpINe, ir.OpINe), v, l.Const(v.Type, 0))
	case from.IsFloat():
		return l.Emit(byKind(to, ir.OpFToF, ir.OpFToS, ir.OpFToU), t, v)
	case to.IsFloat():
		return l.Emit(byKind(from, ir.OpInvalid, ir.OpSToF, ir.OpUToF), t, v)
	}
	return l.Emit(byKind(from, ir.OpInvalid, ir.OpSToI, ir.OpUToI), t, v)
}

// sourceLeaf is the leaf of from that a conversion puts in the given leaf of to.
func sourceLeaf(from, to types.Type, leaf int) int {
	switch {
	case from.Leaves() == 1:
		return 0
	case from.Kind == types.MatrixKind && to.Kind == types.MatrixKind && to.Cols <= from.Cols && to.Rows <= from.Rows:
		return leaf/int(to.Cols)*int(from.Cols) + leaf%int(to.Cols)
	}
	return leaf
}

func (l *lowerer) convert(leaves []*ir.Value, from, to types.Type) []*ir.Value {
	if types.Identical(from, to) {
		return leaves
	}
	l.spend(to.Leaves())
	var fromRoom, toRoom [16]types.Scalar
	sources, targets := from.AppendScalars(fromRoom[:0]), to.AppendScalars(toRoom[:0])
	results := l.NewList(len(targets))
	for i, scalar := range targets {
		source := sourceLeaf(from, to, i)
		results[i] = l.cast(leaves[source], sources[source], scalar)
	}
	return results
}

func (l *lowerer) convertExpr(e *typed.Convert) []*ir.Value {
	if e.Type().IsInterface() {
		return l.upcast(e.X)
	}
	if c, ok := e.X.(*typed.Constant); ok && e.Type().IsNumeric() {
		leaf := l.Literal(c.Value.Convert(e.Type().Scalar))
		return l.each(e.Type().Leaves(), func(int) *ir.Value { return leaf })
	}
	leaves := l.expr(e.X)
	l.at(e)
	return l.convert(leaves, e.X.Type(), e.Type())
}

func (l *lowerer) compose(e *typed.Compose) []*ir.Value {
	var targetRoom, sourceRoom [16]types.Scalar
	targets := e.Type().AppendScalars(targetRoom[:0])
	results := l.NewList(len(targets))[:0]
	for _, part := range e.Parts {
		if c, ok := part.(*typed.Constant); ok && targets[len(results)] != types.NoScalar {
			results = append(results, l.Literal(c.Value.Convert(targets[len(results)])))
			continue
		}
		leaves := l.expr(part)
		l.at(e)
		for i, scalar := range part.Type().AppendScalars(sourceRoom[:0]) {
			results = append(results, l.cast(leaves[i], scalar, targets[len(results)]))
		}
	}
	l.spend(len(results))
	return results
}
