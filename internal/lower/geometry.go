package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// geometry lowers the built-ins on whole vectors and matrices.
func (c invocation) geometry() ([]*ir.Value, bool) {
	x, y := c.args[0], c.args[min(1, len(c.args)-1)]
	switch c.e.ID {
	case builtin.Mul:
		return c.product(x, y), true
	case builtin.Dot:
		return c.one(c.dot(x, y)), true
	case builtin.Length:
		return c.one(c.length(x)), true
	case builtin.Distance:
		return c.one(c.length(c.each(len(x), func(i int) *ir.Value { return c.Sub(x[i], y[i]) }))), true
	case builtin.Normalize:
		scale := c.Unary(ir.OpRsqrt, c.dot(x, x))
		return c.mapped(func(x *ir.Value) *ir.Value { return c.Mul(x, scale) })
	case builtin.Cross:
		return c.cross(x, y), true
	case builtin.Reflect:
		along := c.dot(x, y)
		twice := c.Neg(c.Add(along, along))
		return c.zipped(func(incident, normal *ir.Value) *ir.Value { return c.Add(c.Mul(normal, twice), incident) })
	case builtin.Refract:
		return c.refract(x, y, c.cast(c.args[2][0], c.scalar(2), c.scalar(0))), true
	case builtin.Faceforward:
		facesAway := c.Binary(ir.OpFGe, c.dot(y, c.args[2]), c.Const(x[0].Type, 0))
		return c.mapped(func(x *ir.Value) *ir.Value { return c.Select(facesAway, c.Neg(x), x) })
	case builtin.Dst:
		return []*ir.Value{c.Int(x[0].Type, 1), c.Mul(x[1], y[1]), x[2], y[3]}, true
	case builtin.Lit:
		return c.lit(x[0], y[0], c.args[2][0]), true
	case builtin.Transpose:
		t := c.e.Args[0].Type()
		rows, cols := int(t.Rows), int(t.Cols)
		return c.eachLeaf(func(i int) *ir.Value { return x[i%rows*cols+i/rows] }), true
	case builtin.Determinant:
		return c.one(c.determinant(x)), true
	}
	return nil, false
}

func (l *lowerer) dot(x, y []*ir.Value) *ir.Value {
	if t := x[0].Type; t == ir.F32 || t == ir.F16 {
		return l.Dot(x, y)
	}
	sum := l.Mul(x[0], y[0])
	for i := 1; i < len(x); i++ {
		sum = l.Add(l.Mul(x[i], y[i]), sum)
	}
	return sum
}

func (l *lowerer) length(x []*ir.Value) *ir.Value {
	if len(x) == 1 {
		return l.Unary(ir.OpFAbs, x[0])
	}
	return l.Unary(ir.OpSqrt, l.dot(x, x))
}

func (l *lowerer) cross(x, y []*ir.Value) []*ir.Value {
	return l.each(3, func(i int) *ir.Value {
		next, last := (i+1)%3, (i+2)%3
		return l.Sub(l.Mul(x[next], y[last]), l.Mul(x[last], y[next]))
	})
}

// product is mul. A vector is a row on the left and a column on the right.
func (c invocation) product(x, y []*ir.Value) []*ir.Value {
	left, right := c.e.Args[0].Type(), c.e.Args[1].Type()
	if left.Kind == types.ScalarKind || right.Kind == types.ScalarKind {
		return c.eachLeaf(func(i int) *ir.Value { return c.Mul(x[i%len(x)], y[i%len(y)]) })
	}
	depth, cols := int(right.Rows), int(right.Cols)
	if right.Kind == types.VectorKind {
		depth, cols = cols, 1
	}
	depth = min(depth, int(left.Cols))
	return c.eachLeaf(func(i int) *ir.Value {
		var column [4]*ir.Value
		for k := range depth {
			column[k] = y[k*cols+i%cols]
		}
		return c.dot(x[i/cols*int(left.Cols):][:depth], column[:depth])
	})
}

func (c invocation) refract(incident, normal []*ir.Value, ratio *ir.Value) []*ir.Value {
	zero, one := c.Int(ratio.Type, 0), c.Int(ratio.Type, 1)
	along := c.dot(incident, normal)
	k := c.Sub(one, c.Mul(c.Mul(ratio, ratio), c.Sub(one, c.Mul(along, along))))
	passes := c.Binary(ir.OpFGe, k, zero)
	bend := c.Add(c.Mul(ratio, along), c.Unary(ir.OpSqrt, k))
	return c.eachLeaf(func(i int) *ir.Value {
		return c.Select(passes, c.Sub(c.Mul(ratio, incident[i]), c.Mul(bend, normal[i])), zero)
	})
}

func (c invocation) lit(diffuse, specular, power *ir.Value) []*ir.Value {
	zero, one := c.Int(power.Type, 0), c.Int(power.Type, 1)
	faces := func(x *ir.Value) *ir.Value {
		if c.can.StrictLit {
			return c.Binary(ir.OpFLt, zero, x) // as the lit instruction has it
		}
		return c.Binary(ir.OpFGe, x, zero)
	}
	// The abs changes no result that is kept. It says that a negative base is no fault here.
	shine := c.Binary(ir.OpPow, c.Unary(ir.OpFAbs, specular), power)
	shine = c.Select(faces(diffuse), c.Select(faces(specular), shine, zero), zero)
	return []*ir.Value{one, c.Binary(ir.OpFMax, diffuse, zero), shine, one}
}

func (c invocation) determinant(m []*ir.Value) *ir.Value {
	switch len(m) {
	case 1:
		return m[0]
	case 4:
		return c.Sub(c.Mul(m[0], m[3]), c.Mul(m[1], m[2]))
	case 9:
		return c.dot(m[:3], c.cross(m[3:6], m[6:]))
	}
	return c.dot(m[:4], c.each(4, func(skipped int) *ir.Value {
		var minor []*ir.Value
		for row := range slices.Chunk(m[4:], 4) {
			minor = append(append(minor, row[:skipped]...), row[skipped+1:]...)
		}
		if skipped%2 == 1 {
			return c.Neg(c.determinant(minor))
		}
		return c.determinant(minor)
	}))
}
