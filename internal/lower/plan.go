package lower

import (
	"maps"

	"github.com/hlslc/hlslc/internal/typed"
)

// A plan holds the choices that earlier attempts found necessary.
type plan struct {
	unrolled set[*typed.Loop]
	// tried holds the loops that are better unrolled if they have an end, and endless those of them that have none.
	tried, endless set[*typed.Loop]
	inMemory       set[*typed.Var]
	carryObjects   set[*typed.Loop] // loops that change which resource a variable holds
	copied         set[*typed.Var]  // uniforms that the code assigns to
	// inRange holds, for an unrolled loop that only its arrays can end, the iterations that stay within them.
	inRange map[*typed.Loop]int
	exact   bool // something is precise
}

// tries reports whether a loop is to be unrolled only in the hope that it ends.
func (p *plan) tries(loop *typed.Loop) bool {
	return p.tried[loop] && !p.endless[loop] && !p.unrolled[loop]
}

// A set is a map whose zero value can be added to.
type set[T comparable] map[T]bool

func (s *set[T]) add(member T) {
	if *s == nil {
		*s = set[T]{}
	}
	(*s)[member] = true
}

func (s *set[T]) addAll(other set[T]) (grew bool) {
	before := len(*s)
	if *s == nil {
		*s = other
	} else {
		maps.Copy(*s, other)
	}
	return len(*s) > before
}

// adopt adds an attempt's findings, and reports whether any was new.
func (p *plan) adopt(found *plan) bool {
	grew := found.exact && !p.exact
	p.exact = p.exact || found.exact
	grew = p.copied.addAll(found.copied) || grew
	grew = p.carryObjects.addAll(found.carryObjects) || grew
	grew = p.tried.addAll(found.tried) || grew
	grew = p.endless.addAll(found.endless) || grew
	if found.inRange != nil { // only a loop that the plan lacks is ever found
		maps.Copy(found.inRange, p.inRange)
		p.inRange = found.inRange
		grew = true
	}
	// Unrolling may make the indexes constant that asked for memory.
	return p.unrolled.addAll(found.unrolled) || p.inMemory.addAll(found.inMemory) || grew
}
