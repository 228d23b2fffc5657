package check

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func node(t types.Type, pos source.Pos) typed.Node { return typed.Node{T: t, At: pos} }

func (c *checker) constant(value types.Constant, pos source.Pos) *typed.Constant {
	return arena.New(c.arena, typed.Constant{Node: node(types.Of(value.Scalar), pos), Value: value})
}

func (c *checker) ref(v *typed.Var, pos source.Pos) typed.Expr {
	return arena.New(c.arena, typed.Ref{Node: node(v.Type, pos), Var: v})
}

// expr checks an expression. It never returns nil.
func (c *checker) expr(e syntax.Expr) typed.Expr {
	c.depth++
	if c.depth > maxExpressionDepth {
		c.fatalf(e.Span().Start, diag.LimitReached,
			"this expression is deeper than the limit of %d operators", maxExpressionDepth)
	}
	x := c.exprByKind(e)
	c.recordType(e, x)
	c.depth--
	return x
}

func (c *checker) exprByKind(e syntax.Expr) typed.Expr {
	switch e := e.(type) {
	case *syntax.Path:
		return c.name(e)
	case *syntax.Literal:
		return c.constant(e.Value, e.Start)
	case *syntax.Binary:
		return c.binaryExpr(e)
	case *syntax.Member:
		return c.memberExpr(e)
	case *syntax.Call:
		return c.call(e)
	case *syntax.Paren:
		return c.parenthesis(e)
	case *syntax.Index:
		return c.indexExpr(e)
	case *syntax.Unary:
		return c.unaryExpr(e)
	case *syntax.Conditional:
		return c.conditional(e)
	case *syntax.Cast:
		return c.castExpr(e)
	case *syntax.StringLiteral:
		return &typed.String{Node: node(types.ObjectType(types.String), e.Start), Text: e.Text}
	case *syntax.Sizeof:
		return c.sizeof(e)
	case *syntax.Compile, *syntax.StateBlock, *syntax.Asm:
		return c.effectValue(e, types.Type{})
	case *syntax.InitList:
		return c.errorf(e.Start, diag.Syntax, "a list in braces can only initialise a variable")
	case *syntax.Type:
		return c.errorf(e.Start, diag.Syntax, "a value is needed here, not a type")
	}
	return invalid(e.Span().Start)
}

// parenthesis warns of "(1, 2, 3)", a constructor that lacks its type.
func (c *checker) parenthesis(e *syntax.Paren) typed.Expr {
	x := c.expr(e.X)
	list, isList := x.(*typed.Sequence)
	_, isWritten := e.X.(*syntax.Binary)
	if isList && isWritten && list.T.IsNumeric() && list.First.Type().Scalar > types.Bool && !hasEffect(x) {
		c.log.Warnf(e.Start, diag.CommaForVector,
			"the comma drops all values but the last; a vector needs its type, as in float2(x, y)")
	}
	return x
}

func (c *checker) name(p *syntax.Path) typed.Expr {
	if c.inIgnoredState && c.isStateWord(p) {
		return c.constant(types.IntConstant(types.Int, 0), p.Start)
	}
	if c.stateName != "" {
		if value, ok := c.namedValue(p); ok {
			return value
		}
	}
	sym := c.resolve(p)
	if sym == nil {
		return invalid(p.Start)
	}
	if sym.kind == fieldSymbol {
		return c.fieldOf(c.this(sym.owner, p), sym, p.Start)
	}
	return c.valueOf(sym, p)
}

// valueOf returns the value of a symbol that needs no object.
func (c *checker) valueOf(sym *symbol, p *syntax.Path) typed.Expr {
	switch sym.kind {
	case variableSymbol:
		return c.variableValue(sym.variable, p.Start)
	case constantSymbol:
		return arena.New(c.arena, typed.Constant{Node: node(sym.typ, p.Start), Value: sym.value})
	case variableTemplateSymbol:
		return c.instantiateVariable(sym.template, p)
	case heapSymbol:
		return c.errorf(p.Start, diag.WrongKindOfName, "'%s' can only be indexed", c.text(p.Name))
	}
	return c.wrongKind(p, sym, "a value")
}

// variableValue replaces a scalar constant by its value.
func (c *checker) variableValue(v *typed.Var, pos source.Pos) typed.Expr {
	if k, ok := v.Init.(*typed.Constant); ok && c.isConstant[v.ID] {
		return arena.New(c.arena, typed.Constant{Node: node(v.Type, pos), Value: k.Value})
	}
	return c.ref(v, pos)
}

// this returns the receiver of the current method, for the use of a member of owner.
func (c *checker) this(owner *record, member *syntax.Path) typed.Expr {
	if f := c.function; f != nil && f.owner != nil && (f.owner == owner || derivesFrom(f.owner.typ, owner.typ)) {
		return c.ref(f.Params[0], member.Start)
	}
	if c.isUnevaluated {
		return c.temporary(owner.typ, member.Start)
	}
	return c.errorf(member.Start, diag.WrongKindOfName,
		"the member '%s' needs an object of type '%s'", c.text(member.Name), owner.typ)
}

func (c *checker) castExpr(e *syntax.Cast) typed.Expr {
	to, x := c.typeOf(e.Type), c.expr(e.X)
	if to.Kind == types.Void && !isInvalid(x) {
		return &typed.Sequence{Node: node(to, e.Start), First: x, Then: c.constant(types.BoolConstant(false), e.Start)}
	}
	return c.explicit(x, to, e.Start)
}
