package syntax

// nodes allocates the commonest nodes many at a time.
type nodes struct {
	paths     slab[Path]
	typeNodes slab[Type]
	literals  slab[Literal]
	binaries  slab[Binary]
	members   slab[Member]
	calls     slab[Call]
	exprStmts slab[ExprStmt]
	varDecls  slab[VarDecl]
	suffixes  slab[Suffixes]
	vars      slab[Declarator]
	exprs     slab[Expr]

	pending []Expr // the elements of the lists being parsed, innermost last
}

// A slab hands out parts of ever larger blocks.
type slab[T any] struct {
	free []T
	size int
}

func (s *slab[T]) take(n int) []T {
	if n > len(s.free) {
		s.size = min(2*s.size+16, 512)
		s.free = make([]T, max(n, s.size))
	}
	part := s.free[:n:n]
	s.free = s.free[n:]
	return part
}

func (s *slab[T]) new(value T) *T {
	node := &s.take(1)[0]
	*node = value
	return node
}

// list ends the list whose elements are pending from mark on.
func (n *nodes) list(mark int) []Expr {
	if mark == len(n.pending) {
		return nil
	}
	list := n.exprs.take(len(n.pending) - mark)
	copy(list, n.pending[mark:])
	n.pending = n.pending[:mark]
	return list
}
