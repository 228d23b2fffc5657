package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// An environment holds the present value of every variable. A region (an arm of a branch, the
// body of a loop) logs its first change to each older slot, so that finding and undoing its
// changes takes time in step with their number rather than with the number of variables.
type environment struct {
	variables map[*typed.Var]variable
	slots     []slot
	trail     []change
	region    int32 // the serial of the innermost open region
	serials   int32
}

// A variable lives in memory where it has a pointer, and otherwise in the slots from base on.
// Without recursion it has one instance at a time, so each new one takes the same slots.
type variable struct {
	base     int
	hasSlots bool
	pointer  *ir.Value
}

type slot struct {
	value *ir.Value
	// stamp is the region in which the slot was declared or last logged.
	stamp int32
	// column is one more than the slot's position in the merge under way, or 0.
	column int32
	// isControl marks the state of a virtual jump, which matters on the paths that have taken it.
	isControl bool
}

type change struct {
	index int
	old   slot
}

// An update is the value that a slot has at the end of a path.
type update struct {
	index int
	value *ir.Value
}

type region struct {
	serial, outer int32
	trail         int
}

func (e *environment) newSlot(value *ir.Value, stamp int32, isControl bool) int {
	e.slots = append(e.slots, slot{value: value, stamp: stamp, isControl: isControl})
	return len(e.slots) - 1
}

// bind starts a new instance of v in slots.
func (e *environment) bind(v *typed.Var, leaves []*ir.Value) {
	home := e.variables[v]
	if !home.hasSlots || home.pointer != nil {
		home.pointer = nil
		if !home.hasSlots {
			home.base, home.hasSlots = len(e.slots), true
			e.slots = append(e.slots, make([]slot, len(leaves))...)
		}
		e.setHome(v, home)
	}
	for i, leaf := range leaves {
		e.slots[home.base+i] = slot{value: leaf, stamp: e.region}
	}
}

// bindOutermost is bind for an instance that outlives the open regions.
func (e *environment) bindOutermost(v *typed.Var, leaves []*ir.Value) {
	region := e.region
	e.region = 0
	e.bind(v, leaves)
	e.region = region
}

// bindPointer starts a new instance of v in memory.
func (e *environment) bindPointer(v *typed.Var, pointer *ir.Value) {
	home := e.variables[v]
	home.pointer = pointer
	e.setHome(v, home)
}

func (e *environment) setHome(v *typed.Var, home variable) {
	if e.variables == nil {
		e.variables = map[*typed.Var]variable{}
	}
	e.variables[v] = home
}

// get returns a slot's value. FXC's scopes let a variable outlive the branch that declares it; it is then undefined.
func (l *lowerer) get(index int) *ir.Value {
	v := l.slots[index].value
	if !l.Visible(v) {
		return l.Undef(v.Type)
	}
	return v
}

func (e *environment) set(index int, value *ir.Value) {
	s := &e.slots[index]
	if s.stamp < e.region {
		e.trail = append(e.trail, change{index, *s})
		s.stamp = e.region
	}
	s.value = value
}

func (e *environment) enter() region {
	e.serials++
	r := region{serial: e.serials, outer: e.region, trail: len(e.trail)}
	e.region = r.serial
	return r
}

// changes yields once each slot from outside r that has changed since r began, with its value then.
func (e *environment) changes(r region, yield func(index int, old *ir.Value)) {
	for _, c := range e.trail[r.trail:] {
		if c.old.stamp < r.serial {
			yield(c.index, c.old.value)
		}
	}
}

func (e *environment) updates(r region) []update {
	list := make([]update, 0, len(e.trail)-r.trail)
	e.changes(r, func(index int, _ *ir.Value) { list = append(list, update{index, e.slots[index].value}) })
	return list
}

// undo closes r and restores the slots that it changed.
func (e *environment) undo(r region) {
	for i := len(e.trail) - 1; i >= r.trail; i-- {
		e.slots[e.trail[i].index] = e.trail[i].old
	}
	e.trail, e.region = e.trail[:r.trail], r.outer
}
