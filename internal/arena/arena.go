// Package arena is region-based memory: values are handed out from large chunks, and all given back at once.
//
// A compilation allocates thousands of small nodes and tables, and none outlives it. Left to the garbage
// collector, that is two fifths of its time. So the driver takes an Arena for the front end, each module
// of the IR has one, and the next compilation gets the same chunks again.
//
// Releasing is optional: an Arena that is simply dropped is collected like anything else. Memory is typed, so
// even a value that is wrongly used after Release cannot corrupt the heap, though it will hold other data.
// A nil *Arena is valid, and allocates as make and new do.
package arena

import (
	"reflect"
	"sync"
	"unsafe"
)

const (
	// firstChunkBytes is small because a process that compiles one shader pays for each page that it touches.
	firstChunkBytes = 1 << 10
	// largestRequestBytes and budgetBytes leave the tables of huge shaders to the collector,
	// which can take them back between two passes. They also bound what an idle Arena holds.
	largestRequestBytes = 4 << 20
	budgetBytes         = 32 << 20
	// typeSlots is about twice the number of types that the compiler allocates here.
	typeSlots = 512
)

// An Arena serves one goroutine at a time. The zero value is ready.
type Arena struct {
	home   *Shelf         // nil if it came from none
	byType [typeSlots]any // each a *pool[T], by open addressing
	pools  []interface{ reset() }
	bytes  int // in the chunks that the pools have, or have had since the last Release
}

// A pool is the memory of one type.
type pool[T any] struct {
	arena *Arena
	chunk []T
	used  int
	// outgrown is the size of the earlier chunks, which live on only through the values in them.
	outgrown int
}

// A Shelf keeps idle arenas. Each kind of user has its own, so that an arena meets the same types
// and sizes again rather than growing to suit them all. The zero value is ready.
type Shelf struct{ idle sync.Pool }

// Get returns an Arena, with the chunks of an earlier one if there is any.
func (s *Shelf) Get() *Arena {
	if a, ok := s.idle.Get().(*Arena); ok {
		return a
	}
	return &Arena{home: s}
}

// Release gives back the Arena and everything that came from it.
func (a *Arena) Release() {
	if a == nil {
		return
	}
	for _, p := range a.pools {
		p.reset()
	}
	if a.home != nil && a.bytes < budgetBytes {
		a.home.idle.Put(a)
	}
}

func (p *pool[T]) reset() {
	p.arena.bytes -= p.outgrown
	p.outgrown = 0
	p.used = 0
}

// homeSlot is where the search for a pool starts. The hash is the address of the type's descriptor, which is the
// first word of an interface. Package reflect gives the same, at ten times the cost.
func homeSlot(key any) uintptr { return *(*uintptr)(unsafe.Pointer(&key)) / 32 % typeSlots }

func poolOf[T any](a *Arena) *pool[T] {
	home := homeSlot((*pool[T])(nil))
	for i := range uintptr(typeSlots) {
		slot := &a.byType[(home+i)%typeSlots]
		if p, ok := (*slot).(*pool[T]); ok {
			return p
		}
		if *slot == nil {
			p := &pool[T]{arena: a}
			*slot = p
			a.pools = append(a.pools, p)
			return p
		}
	}
	panic("an arena has more types than slots")
}

// take returns n values, which may hold those of an earlier use.
func take[T any](a *Arena, n int) []T {
	if a == nil {
		return make([]T, n)
	}
	p, isAtHome := a.byType[homeSlot((*pool[T])(nil))].(*pool[T])
	if !isAtHome {
		p = poolOf[T](a)
	}
	if n > len(p.chunk)-p.used && !p.grow(n) {
		return make([]T, n)
	}
	start := p.used
	p.used += n
	return p.chunk[start:p.used:p.used]
}

// grow starts a chunk of at least twice the size, so that after a few uses one chunk holds all that is needed.
func (p *pool[T]) grow(n int) bool {
	size := max(int(reflect.TypeFor[T]().Size()), 1)
	length := max(n, 2*len(p.chunk), firstChunkBytes/size)
	if n*size > largestRequestBytes || p.arena.bytes > budgetBytes {
		return false
	}
	p.outgrown += len(p.chunk) * size
	p.arena.bytes += length * size
	p.chunk = make([]T, length)
	p.used = 0
	return true
}

// New returns a pointer to a copy of value.
func New[T any](a *Arena, value T) *T {
	p := &take[T](a, 1)[0]
	*p = value
	return p
}

// Make returns n zero values.
func Make[T any](a *Arena, n int) []T {
	list := take[T](a, n)
	clear(list)
	return list
}

// Reserve returns an empty list with room to append n values. That room is not zeroed, so do not reslice into it.
func Reserve[T any](a *Arena, n int) []T { return take[T](a, n)[:0] }

// Clone returns a copy of a list, or nil if it is empty.
func Clone[T any](a *Arena, list []T) []T {
	if len(list) == 0 {
		return nil
	}
	return append(Reserve[T](a, len(list)), list...)
}

// Append is the built-in append for one value, which grows a list within the arena.
func Append[T any](a *Arena, list []T, value T) []T {
	if len(list) == cap(list) {
		list = Grow(a, list, 1)
	}
	return append(list, value)
}

// Grow returns a list with room to append n more values.
func Grow[T any](a *Arena, list []T, n int) []T {
	const shortest = 8
	if len(list)+n <= cap(list) {
		return list
	}
	return append(Reserve[T](a, max(len(list)+n, 2*len(list), shortest)), list...)
}

// Pop moves the top of a stack, from start on, into the arena. It returns nil for no values.
func Pop[T any](a *Arena, stack *[]T, start int) []T {
	list := Clone(a, (*stack)[start:])
	*stack = (*stack)[:start]
	return list
}
