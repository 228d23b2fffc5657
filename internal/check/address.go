package check

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// This file checks the ways to reach a device address in Vulkan. Each is the only element of a types.DeviceAddress,
// so members, subscripts and atomics work there as in any structured buffer.

// at returns the t at an address, which is a uint64_t or a vk::BufferPointer.
func (c *checker) at(address typed.Expr, t types.Type, alignment int, pos source.Pos) typed.Expr {
	buffer := &typed.Heap{Node: node(types.ObjectOf(types.DeviceAddress, t, alignment), pos), Index: address}
	return &typed.Index{Node: node(t, pos), X: buffer, Index: c.constant(types.IntConstant(types.Uint, 0), pos)}
}

// addressAccess checks vk::RawBufferLoad<T> and vk::RawBufferStore<T>.
func (c *checker) addressAccess(id builtin.ID, name *syntax.Path, args []typed.Expr) typed.Expr {
	pos := name.Start
	required := int(id.Signatures()[0].Required)
	t := types.Of(types.Uint)
	switch {
	case len(args) < required || len(args) > required+1 || len(name.Args) > 1:
		return c.noSignature(id, args, pos)
	case len(name.Args) == 1:
		t = c.typeArgument(name.Args[0])
	case id == builtin.RawBufferStore:
		t = storedType(args[1])
	}
	alignment, ok := c.alignment(args[required:])
	t = c.settled(t)
	if !c.suitsRawBuffer(t, pos) || !ok {
		return invalid(pos)
	}
	data := c.at(c.convert(args[0], types.Of(types.Uint64)), t, alignment, pos)
	if id == builtin.RawBufferLoad {
		return copyOf(data)
	}
	return &typed.Assign{Node: node(t, pos), Target: data, Value: c.convert(args[1], t)}
}

// alignment evaluates the optional last argument of an access to an address.
func (c *checker) alignment(given []typed.Expr) (bytes int, ok bool) {
	if len(given) == 0 {
		return 4, true
	}
	value, isConstant := c.scalarValue(given[0])
	return c.validAlignment(value, isConstant, given[0].Pos())
}

func (c *checker) validAlignment(value types.Constant, isConstant bool, pos source.Pos) (bytes int, ok bool) {
	n := value.Int()
	if !isConstant || n <= 0 || n > 1<<30 || n&(n-1) != 0 {
		c.errorf(pos, diag.NotConstant, "an alignment must be a constant power of two")
		return 0, false
	}
	return int(n), true
}

// bufferPointer builds a vk::BufferPointer<T, alignment>. It is two words, so that it needs no 64-bit integers,
// and so that a struct may point to its own kind.
func (c *checker) bufferPointer(arguments []argument, pos source.Pos) types.Type {
	const opTypeVector, bytes = 23, 8
	if len(arguments) == 0 || len(arguments) > 2 || arguments[0].kind != typeArgument {
		c.errorf(pos, diag.InvalidTemplate, "vk::BufferPointer takes a type, and perhaps an alignment")
		return types.Type{}
	}
	inline := &types.InlineType{Opcode: opTypeVector, Size: bytes, Alignment: bytes, Pointee: c.settled(arguments[0].typ)}
	inline.Operands = []types.InlineOperand{
		{Type: types.Of(types.Uint)},
		{Value: types.IntConstant(types.Uint, 2), IsLiteral: true},
	}
	if len(arguments) == 2 {
		inline.PointeeAlignment, _ = c.validAlignment(arguments[1].value, arguments[1].kind == valueArgument, pos)
	}
	return c.inlineType("BufferPointer", arguments, inline)
}

// pointerMethod checks pointer.Get().
func (c *checker) pointerMethod(name *syntax.Path, args []typed.Expr) typed.Expr {
	pointer := args[0].Type().Inline()
	if c.text(name.Name) != "Get" || len(args) > 1 {
		return c.errorf(name.Start, diag.InvalidMember, "the only method of a vk::BufferPointer is Get()")
	}
	if !c.suitsRawBuffer(pointer.Pointee, name.Start) {
		return invalid(name.Start)
	}
	alignment := pointer.PointeeAlignment
	if alignment == 0 {
		l := layout.New(layout.Scalar)
		alignment = l.Measure(pointer.Pointee).Alignment
	}
	return c.at(args[0], pointer.Pointee, alignment, name.Start)
}

// castsAddress reports whether a cast goes between a vk::BufferPointer and a number.
func castsAddress(from, to types.Type) bool {
	return from.IsBufferPointer() && to.Kind == types.ScalarKind || to.IsBufferPointer() && from.Kind == types.ScalarKind
}

func (c *checker) castAddress(x typed.Expr, to types.Type) typed.Expr {
	words, address := types.Vector(types.Uint, 2), types.Of(types.Uint64)
	const opCopyObject, opBitcast = 83, 124
	switch {
	case to.Scalar == types.Bool:
		halves := c.inlineCall(opCopyObject, words, x)
		return &typed.Builtin{Node: node(to, x.Pos()), ID: builtin.Any, Args: []typed.Expr{halves}}
	case to.IsNumeric():
		return c.cast(c.inlineCall(opBitcast, address, x), to)
	}
	if value, isConstant := c.scalarValue(x); isConstant && value.Int() == 0 {
		return c.cast(x, to)
	}
	return c.inlineCall(opBitcast, to, c.cast(x, address))
}

// pointerCast checks vk::static_pointer_cast<T, alignment> and vk::reinterpret_pointer_cast<T, alignment>.
func (c *checker) pointerCast(id builtin.ID, name *syntax.Path, args []typed.Expr) typed.Expr {
	if len(args) != 1 || !args[0].Type().IsBufferPointer() {
		return c.errorf(name.Start, diag.NoOverload, "'vk::%s' takes one vk::BufferPointer", id)
	}
	from := args[0].Type()
	to := c.instantiateType(c.predefinedInstances[from].template, name).Type
	if to.Kind == types.Invalid {
		return invalid(name.Start)
	}
	derived, base := from.Inline().Pointee, to.Inline().Pointee
	isUpcast := types.Identical(derived, base) || c.isStorable(derived, name.Start) && derivesFrom(derived, base)
	if id == builtin.StaticPointerCast && !isUpcast {
		return c.errorf(name.Start, diag.CannotConvert,
			"'%s' is no base of '%s'; vk::reinterpret_pointer_cast allows any type", base, derived)
	}
	return copyOf(c.cast(args[0], to))
}
