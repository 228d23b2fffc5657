package slab

import (
	"slices"
	"testing"
)

func TestListsDoNotOverlap(t *testing.T) {
	var s Slab[int]
	stack := []int{1, 2, 3}
	first := s.Pop(&stack, 1)
	second := s.New(7)
	first = append(first, 4)
	long := s.Take(1000)
	if !slices.Equal(first, []int{2, 3, 4}) || *second != 7 || len(stack) != 1 || len(long) != 1000 {
		t.Errorf("got %v, %d, a stack of %d and a list of %d", first, *second, len(stack), len(long))
	}
}
