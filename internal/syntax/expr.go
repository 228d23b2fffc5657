package syntax

import (
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// An Expr is an expression.
type Expr interface {
	Node
	expr()
}

type (
	// A Literal is a number, a character, true or false.
	Literal struct {
		source.Range
		Value types.Constant
	}

	// A StringLiteral is neighbouring strings, joined, with their escapes decoded.
	StringLiteral struct {
		source.Range
		Text string
	}

	// A Paren is (X).
	Paren struct {
		source.Range
		X Expr
	}

	// A Unary is an operator before X, or ++ or -- after it.
	Unary struct {
		source.Range
		Op        scan.Kind
		IsPostfix bool
		X         Expr
	}

	// A Binary is any infix operator, assignments and the comma included.
	Binary struct {
		source.Range
		Op    scan.Kind
		OpPos source.Pos
		X, Y  Expr
	}

	// A Conditional is Cond ? Then : Else.
	Conditional struct {
		source.Range
		Cond, Then, Else Expr
	}

	// A Cast is (Type)X.
	Cast struct {
		source.Range
		Type *Type
		X    Expr
	}

	// A Call calls a *Path or a *Member, or constructs a *Type.
	Call struct {
		source.Range
		Callee Expr
		Args   []Expr
	}

	// A Member is X.Name: a field, a method or a swizzle.
	Member struct {
		source.Range
		X    Expr
		Name Path
	}

	// An Index is X[Index].
	Index struct {
		source.Range
		X, Index Expr
	}

	// An InitList is { Elems }.
	InitList struct {
		source.Range
		Elems []Expr
	}

	// A Sizeof is sizeof(X), where X may be a *Type.
	Sizeof struct {
		source.Range
		X Expr
	}

	// A Compile is "compile profile f(args)" or compile_fragment.
	Compile struct {
		source.Range
		IsFragment bool
		Profile    Ident
		Call       *Call
	}

	// A StateBlock is states in braces.
	StateBlock struct {
		source.Range
		Keyword Ident // sampler_state or stateblock_state; absent in the form of Direct3D 10
		States  []State
	}

	// An Asm is an asm or asm_fragment block, a decl block, or both; the tokens lack the braces.
	Asm struct {
		source.Range
		IsFragment bool
		Decl, Code []scan.Token
	}

	// A BadExpr stands where the parser reported an error.
	BadExpr struct{ source.Range }
)

func (*Path) expr()          {}
func (*Type) expr()          {}
func (*Literal) expr()       {}
func (*StringLiteral) expr() {}
func (*Paren) expr()         {}
func (*Unary) expr()         {}
func (*Binary) expr()        {}
func (*Conditional) expr()   {}
func (*Cast) expr()          {}
func (*Call) expr()          {}
func (*Member) expr()        {}
func (*Index) expr()         {}
func (*InitList) expr()      {}
func (*Sizeof) expr()        {}
func (*Compile) expr()       {}
func (*StateBlock) expr()    {}
func (*Asm) expr()           {}
func (*BadExpr) expr()       {}
