package check

import "github.com/hlslc/hlslc/internal/typed"

// An arena holds the commonest nodes, so that most cost no allocation of their own.
type arena struct {
	constants slab[typed.Constant]
	refs      slab[typed.Ref]
	members   slab[typed.Member]
	swizzles  slab[typed.Swizzle]
	converts  slab[typed.Convert]
	binaries  slab[typed.Binary]
	assigns   slab[typed.Assign]
	builtins  slab[typed.Builtin]
	vars      slab[typed.Var]
	evaluates slab[typed.Evaluate]
	declares  slab[typed.Declare]
	symbols   slab[symbol]
	exprs     slab[typed.Expr]
	stmts     slab[typed.Stmt]
}

// A slab hands out the elements of chunks that grow, so that a small shader wastes little.
type slab[T any] struct {
	free []T
	size int
}

func (s *slab[T]) take(n int) []T {
	if n > len(s.free) {
		s.size = min(2*s.size+8, 128)
		s.free = make([]T, max(n, s.size))
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

func (s *slab[T]) new(value T) *T {
	p := &s.take(1)[0]
	*p = value
	return p
}

func (s *slab[T]) list(values ...T) []T {
	list := s.take(len(values))
	copy(list, values)
	return list
}

// pop moves the top of a stack, from start on, into the slab.
func (s *slab[T]) pop(stack *[]T, start int) []T {
	list := s.list((*stack)[start:]...)
	*stack = (*stack)[:start]
	return list
}
