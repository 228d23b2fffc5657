package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// An unrolled loop whose end is not known may still be bounded by its arrays: a pass that is sure to
// index one out of range cannot be one that a valid program runs.
//
// FXC ends the loop at the first such pass. But "?:" evaluates an index that it then discards, so one pass proves
// little. Here a loop ends where an index is the pass's own number, or where a long run of such passes begins.

// overrunsToEnd is the length of that run.
const overrunsToEnd = 64

// An unrolledPass watches the indices in the body of a loop.
type unrolledPass struct {
	trip           int
	unsure, rolled int // the lowerer's, where code is sure to run in this pass
	overran        bool
	overranAtTrip  bool
}

// noteOverrun is told of a constant index that is out of range.
func (l *lowerer) noteOverrun(index *ir.Value) {
	if p := &l.pass; l.unsure == p.unsure && len(l.rolled) == p.rolled {
		p.overran, p.overranAtTrip = true, p.overranAtTrip || index.Is(int64(p.trip))
	}
}

// An overrunWatch follows the passes of one loop.
type overrunWatch struct {
	loop        *typed.Loop
	body, leave func()
	inRange     int // the passes up to the last that did not overrun
}

// watchedPass runs a pass that the program may not reach, or ends the loop before it.
func (l *lowerer) watchedPass(w *overrunWatch, trip int, isOpenEnded bool) {
	outer := l.pass
	l.pass = unrolledPass{trip: trip, unsure: l.unsure, rolled: len(l.rolled)}
	r := l.enter()
	w.body()
	pass, goesOn, updates := l.pass, !l.stopped(), l.updates(r)
	l.pass = outer
	planned := l.plan.inRange[w.loop]
	switch {
	case !pass.overran || !goesOn:
		w.inRange = trip + 1
	case pass.overranAtTrip && isOpenEnded, 0 < planned && planned <= trip:
		l.undo(r)
		w.leave()
		return
	case w.inRange > 0 && planned == 0 && trip-w.inRange == overrunsToEnd:
		l.findings.inRange = map[*typed.Loop]int{w.loop: w.inRange}
		panic(abandon{})
	}
	l.undo(r)
	for _, u := range updates {
		l.set(u.index, u.value)
	}
}
