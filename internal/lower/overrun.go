package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// An unrolled loop whose end is not known may still be bounded by its arrays: an iteration that is sure
// to index one out of range cannot be one that a valid program runs.
//
//	float w[2];                         if (0 < n) sum += w[0];
//	for (i = 0; i < n; i++)             if (1 < n) sum += w[1];
//		sum += w[i];                    the next would read w[2], so the loop ends here
//
// FXC ends the loop at the first such iteration. But "?:" evaluates an index that it then discards, as in
// "i > 0 ? w[i-1] : 0", so one iteration proves little. Here a loop ends where the index is the iteration's
// own number, or where a long run of such iterations begins.

// overrunsToEnd is the length of that run: more than the offset between any counter and the index that it guards,
// such as the radius of a filter, and far fewer than maxGuardedTrips. No public shader changes from 1 to 512.
const overrunsToEnd = 64

// A watchedIteration notes the indexes in the body of an unrolled loop.
type watchedIteration struct {
	trip           int
	guards, rolled int  // the lowerer's, where code is sure to run in this iteration
	idleOperands   int  // of those guards, the ones that are operands which run though a constant discards them
	isOpenEnded    bool // the condition of the loop is no constant
	overran        bool
	overranAtTrip  bool
}

// noteOverrun is told of a constant index that is out of range.
func (l *lowerer) noteOverrun(index *ir.Value) {
	it := &l.iteration
	switch {
	case len(l.rolled) != it.rolled:
	case l.guards == it.guards:
		it.overran = true
		it.overranAtTrip = it.overranAtTrip || index.Is(int64(it.trip))
	case l.guards == it.guards+it.idleOperands && it.isOpenEnded:
		it.overran = true // as in "i < 2 ? w[i] : 1", which bounds the loop for FXC
	}
}

// runWatched runs an iteration that the program may not reach, and takes it back if it shows that the loop has ended.
func (u *unroller) runWatched(trip int, isOpenEnded bool) (isKept bool) {
	outer := u.iteration
	u.iteration = watchedIteration{trip: trip, guards: u.guards, rolled: len(u.rolled), isOpenEnded: isOpenEnded}
	r := u.enter()
	u.body()
	it := u.iteration
	goesOn := !u.isUnreachable()
	updates := u.updates(r)
	u.undo(r)
	u.iteration = outer

	planned := u.plan.inRange[u.loop]
	switch {
	case !it.overran || !goesOn:
		u.inRange = trip + 1
	case it.overranAtTrip && isOpenEnded, 0 < planned && planned <= trip:
		return false
	case u.inRange > 0 && planned == 0 && trip-u.inRange == overrunsToEnd:
		if u.findings.inRange == nil {
			u.findings.inRange = map[*typed.Loop]int{}
		}
		u.findings.inRange[u.loop] = max(u.findings.inRange[u.loop], u.inRange)
		return false
	}
	for _, change := range updates {
		u.set(change.index, change.value)
	}
	return true
}
