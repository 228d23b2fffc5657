// Package slab allocates the nodes of trees many at a time.
package slab

import "unsafe"

// chunkBytes fills one size class of the allocator, less its header. Chunks of one small size waste
// little in a short compilation, where touching fresh pages costs more than allocating does.
const chunkBytes = 2048 - 8

// A Slab hands out values of T. The zero value is ready.
type Slab[T any] struct{ free []T }

// Take returns n zero values.
func (s *Slab[T]) Take(n int) []T {
	if n > len(s.free) {
		var value T
		s.free = make([]T, max(n, chunkBytes/int(unsafe.Sizeof(value))))
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

// New returns a pointer to a copy of value.
func (s *Slab[T]) New(value T) *T {
	p := &s.Take(1)[0]
	*p = value
	return p
}

// Pop moves the top of a stack, from start on, into the slab. It returns nil for no values.
func (s *Slab[T]) Pop(stack *[]T, start int) []T {
	if start == len(*stack) {
		return nil
	}
	list := s.Take(len(*stack) - start)
	copy(list, (*stack)[start:])
	*stack = (*stack)[:start]
	return list
}
