package arena

import (
	"slices"
	"testing"
)

func TestValuesStayApart(t *testing.T) {
	for _, a := range []*Arena{nil, new(Arena)} {
		var lists [][]int
		var words []*string
		for n := range 300 {
			list := Make[int](a, n)
			for i := range list {
				list[i] = n
			}
			lists = append(lists, list)
			_ = append(list, -1) // must not reach the next list
			words = append(words, New(a, string(rune(n))))
		}
		for n, list := range lists {
			if !slices.Equal(list, slices.Repeat([]int{n}, n)) || *words[n] != string(rune(n)) {
				t.Fatalf("value %d was overwritten", n)
			}
		}
	}
}

func TestMemoryIsUsedAgainAndZeroed(t *testing.T) {
	a := new(Arena)
	first := Make[int](a, 10)
	first[3] = 7
	poolOf[int](a).reset()
	if second := Make[int](a, 10); &second[0] != &first[0] || second[3] != 0 {
		t.Errorf("got %v at %p after %p", second, second, first)
	}
}

func TestAnArenaKeepsWithinItsBudget(t *testing.T) {
	a := new(Arena)
	for range 100 {
		Reserve[byte](a, largestRequestBytes)
	}
	if a.bytes > 3*budgetBytes {
		t.Errorf("it holds %d bytes", a.bytes)
	}
}

func TestListsGrowAndPop(t *testing.T) {
	a := new(Arena)
	var stack []int
	for i := range 20 {
		stack = Append(a, stack, i)
	}
	if top := Pop(a, &stack, 17); !slices.Equal(top, []int{17, 18, 19}) || len(stack) != 17 || Pop(a, &stack, 17) != nil {
		t.Errorf("got %v and %v", stack, top)
	}
}
