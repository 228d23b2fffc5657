package lower

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// resource lowers the methods of textures, buffers and streams, which share some of their names.
func (c invocation) resource() ([]*ir.Value, bool) {
	switch t := c.e.Args[0].Type(); {
	case isImage(t):
		return c.texture()
	case t.Object.IsStream():
		return c.pipeline()
	}
	switch c.e.Args[0].Type().Object.Dimension() {
	case types.DimStructured:
		return c.structuredMethod(c.args[0][0])
	case types.DimRaw:
		return c.rawMethod(c.args[0][0])
	}
	return nil, false
}

func (c invocation) query(op ir.Op, buffer *ir.Value, mode ir.Mode) *ir.Value {
	a := ir.Access{Mode: mode}
	a.Set(ir.Resource, buffer)
	return c.Access(op, ir.I32, &a)
}

func (c invocation) structuredMethod(buffer *ir.Value) ([]*ir.Value, bool) {
	switch c.e.ID {
	case builtin.MethodLoad:
		leaves := c.readAll(c.Index(buffer, c.args[1][0]))
		if t := buffer.Place.Type.Elem(); t.Kind == types.MatrixKind && c.rules.LoadsMatricesByRows {
			leaves = c.asStored(leaves, t)
		}
		if len(c.outs) > 0 {
			c.setOut(0, c.Extract(leaves[0].Args[0], ir.StatusComponent))
		}
		return leaves, true
	case builtin.MethodGetDimensions:
		c.setOut(0, c.query(ir.OpBufferSize, buffer, ir.Elements))
		if c.can.StrideQuery {
			c.setOut(1, c.query(ir.OpBufferSize, buffer, ir.Stride))
		} else {
			c.setOut(1, c.word(layout.ForStructured(c.options).Size(buffer.Place.Type.Elem())))
		}
	case builtin.MethodIncrementCounter:
		return c.one(c.query(ir.OpCounter, buffer, ir.Increment)), true
	case builtin.MethodDecrementCounter:
		return c.one(c.query(ir.OpCounter, buffer, ir.Decrement)), true
	case builtin.MethodAppend:
		c.writeAll(c.Index(buffer, c.query(ir.OpCounter, buffer, ir.Increment)), c.args[1])
	case builtin.MethodConsume:
		return c.readAll(c.Index(buffer, c.query(ir.OpCounter, buffer, ir.Decrement))), true
	default:
		return nil, false
	}
	return nil, true
}

// asStored puts the leaves of a matrix in the order that they have in memory.
func (c invocation) asStored(leaves []*ir.Value, t types.Type) []*ir.Value {
	_, length := layout.Vectors(t)
	stored := c.NewList(len(leaves))
	for i, leaf := range leaves {
		vector, component := layout.Locate(t, i)
		stored[vector*length+component] = leaf
	}
	return stored
}

func (c invocation) rawMethod(buffer *ir.Value) ([]*ir.Value, bool) {
	var a ir.Access
	a.Set(ir.Resource, buffer)
	switch c.e.ID {
	case builtin.MethodLoad, builtin.MethodLoad2, builtin.MethodLoad3, builtin.MethodLoad4:
		var leaves []*ir.Value
		loaded := c.e.Type()
		if loaded.Kind == types.MatrixKind && c.rules.LoadsMatricesByRows {
			loaded.Order = types.RowMajor
		}
		c.rawRuns(loaded, 0, &a, func(run types.Type) {
			a.Mode = ir.Mode(run.Leaves())
			tuple, values := c.accessTexel(ir.OpRawLoad, &a, run)
			if leaves == nil && len(c.outs) > 0 {
				c.setOut(0, c.Extract(tuple, ir.StatusComponent))
			}
			leaves = append(leaves, values...)
		})
		return leaves, true
	case builtin.MethodStore, builtin.MethodStore2, builtin.MethodStore3, builtin.MethodStore4:
		leaves := c.args[2]
		c.rawRuns(c.e.Args[2].Type(), 0, &a, func(run types.Type) {
			a.Set(ir.Data, c.convert(leaves[:run.Leaves()], run, run.WithScalar(texelScalar(run)))...)
			c.Access(ir.OpRawStore, ir.Void, &a)
			leaves = leaves[run.Leaves():]
		})
	case builtin.MethodGetDimensions:
		c.setOut(0, c.query(ir.OpBufferSize, buffer, ir.Elements))
	default:
		return nil, false
	}
	return nil, true
}

// rawRuns visits the pieces of t that lie together in a raw buffer, in the order of t's leaves,
// with their address in a.
func (c invocation) rawRuns(t types.Type, offset int, a *ir.Access, visit func(run types.Type)) {
	switch t.Kind {
	case types.StructKind:
		for i := range t.Fields() {
			c.rawRuns(t.Fields()[i].Type, offset+layout.ForStructured(c.options).FieldOffset(t, i), a, visit)
		}
	case types.ArrayKind:
		for i := range t.Len() {
			c.rawRuns(t.Elem(), offset+i*layout.ForStructured(c.options).Size(t.Elem()), a, visit)
		}
	case types.MatrixKind:
		for i := range t.Leaves() {
			position := i
			if c.isRawColumnMajor(t) {
				position = i%int(t.Cols)*int(t.Rows) + i/int(t.Cols)
			}
			c.rawRuns(types.Of(t.Scalar), offset+position*t.Scalar.Bytes(), a, visit)
		}
	default:
		c.spend(1)
		a.Set(ir.Coord, c.Add(c.args[1][0], c.word(offset)))
		visit(t)
	}
}

// isRawColumnMajor follows DXC, whose SPIR-V ignores the order that a matrix is declared with.
func (c invocation) isRawColumnMajor(matrix types.Type) bool {
	if v := c.options.Vulkan; v != nil {
		return !v.RawRowMajor
	}
	return matrix.Order != types.RowMajor
}
