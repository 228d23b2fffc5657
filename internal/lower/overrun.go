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

// watchedPass runs a pass that the program may not reach, and takes it back if it shows that the loop has ended.
func (u *unroller) watchedPass(trip int, isOpenEnded bool) (isKept bool) {
	outer := u.pass
	u.pass = unrolledPass{trip: trip, unsure: u.unsure, rolled: len(u.rolled)}
	r := u.enter()
	u.body()
	pass := u.pass
	goesOn := !u.stopped()
	updates := u.updates(r)
	u.undo(r)
	u.pass = outer
	switch planned := u.plan.inRange[u.loop]; {
	case !pass.overran || !goesOn:
		u.inRange = trip + 1
	case pass.overranAtTrip && isOpenEnded, 0 < planned && planned <= trip:
		return false
	case u.inRange > 0 && planned == 0 && trip-u.inRange == overrunsToEnd:
		u.findings.inRange = map[*typed.Loop]int{u.loop: u.inRange}
		panic(abandon{})
	}
	for _, change := range updates {
		u.set(change.index, change.value)
	}
	return true
}
