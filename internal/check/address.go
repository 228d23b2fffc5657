package check

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// addressAccess checks vk::RawBufferLoad<T> and vk::RawBufferStore<T>. Both become a call without a result
// whose arguments are the address, the data and the alignment; a load's data is an out argument.
func (c *checker) addressAccess(id builtin.ID, name *syntax.Path, args []typed.Expr) typed.Expr {
	pos := name.Start
	required := int(id.Signatures()[0].Required)
	t := types.Of(types.Uint)
	switch {
	case c.options.Vulkan == nil:
		return c.errorf(pos, diag.Undeclared, "'vk::%s' needs -spirv", id)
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
	call := &typed.Builtin{Node: node(types.VoidType(), pos), ID: id}
	address := c.convert(args[0], types.Of(types.Uint64))
	call.Args = []typed.Expr{address, nil, c.constant(types.IntConstant(types.Uint, alignment), pos)}
	if id == builtin.RawBufferStore {
		call.Args[1] = c.convert(args[1], t)
		return call
	}
	call.Args[1], call.Outs = c.temporary(t, pos), []typed.OutParam{{Arg: 1, Type: t}}
	return &typed.Sequence{Node: node(t, pos), First: call, Then: call.Args[1]}
}

// alignment evaluates the optional last argument of an access to an address.
func (c *checker) alignment(given []typed.Expr) (bytes int64, ok bool) {
	if len(given) == 0 {
		return 4, true
	}
	value, ok := c.scalarValue(given[0])
	bytes = value.Int()
	if !ok || bytes <= 0 || bytes > 1<<31 || bytes&(bytes-1) != 0 {
		c.errorf(given[0].Pos(), diag.NotConstant, "an alignment must be a constant power of two")
		return 0, false
	}
	return bytes, true
}
