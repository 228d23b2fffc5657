package syntax

import "github.com/hlslc/hlslc/internal/slab"

// nodes allocates the commonest nodes many at a time.
type nodes struct {
	paths     slab.Slab[Path]
	typeNodes slab.Slab[Type]
	literals  slab.Slab[Literal]
	binaries  slab.Slab[Binary]
	members   slab.Slab[Member]
	calls     slab.Slab[Call]
	exprStmts slab.Slab[ExprStmt]
	varDecls  slab.Slab[VarDecl]
	suffixes  slab.Slab[Suffixes]
	vars      slab.Slab[Declarator]
	exprs     slab.Slab[Expr]

	pending []Expr // the elements of the lists being parsed, innermost last
}

// list ends the list whose elements are pending from mark on.
func (n *nodes) list(mark int) []Expr { return n.exprs.Pop(&n.pending, mark) }
