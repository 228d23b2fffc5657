package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// An enumeration is what the checker knows of an enum.
type enumeration struct {
	scope *scope
}

func (c *checker) enumType(s *syntax.Enum) types.Type {
	c.needLanguage(s.Start, 2017, "enums")
	scalar := types.Int
	if s.Underlying != nil {
		switch t := c.typeOf(s.Underlying); {
		case t.Kind == types.ScalarKind && !t.Scalar.IsFloat():
			scalar = t.Scalar
		case t.Kind != types.Invalid:
			c.errorf(s.Underlying.Start, diag.IntegerExpected, "an enum must be based on an integer type, not '%s'", t)
		}
	}
	enum := &types.Enum{Name: c.text(s.Name.Name), Scoped: s.Scoped, IsUnsigned: s.Underlying == nil && !s.Scoped}
	t := types.EnumType(enum, scalar)
	members := &scope{parent: c.scope, prefix: c.scope.prefix + enum.Name + "::", horizon: c.scope.horizon}
	known := &enumeration{scope: members}
	if c.enums == nil {
		c.enums = map[*types.Enum]*enumeration{}
	}
	c.enums[enum] = known
	c.declare(s.Name, symbol{kind: typeSymbol, typ: t})

	// Between the braces an enumerator is a plain integer, even that of a scoped enum.
	home, next := c.scope, int64(0)
	for _, m := range s.Members {
		c.scope = members
		if !s.Scoped {
			c.scope = home
		}
		if m.Value != nil {
			next, _ = c.integer(m.Value, diag.NotConstant, "the value of an enumerator")
		}
		enum.IsUnsigned = enum.IsUnsigned && next >= 0
		sym := c.declare(m.Name, constantOf(types.Of(scalar), types.IntConstant(scalar, next)))
		next++
		if !s.Scoped {
			c.insert(members, sym)
		}
	}
	c.scope = home
	for _, sym := range members.symbols {
		sym.typ = t
	}
	return t
}
