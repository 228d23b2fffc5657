package lower

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// An environment holds the present value of every variable. A region (an arm of a branch, the
// body of a loop) logs its first change to each older cell, so that finding and undoing its
// changes takes time in step with their number rather than with the number of variables.
//
//	x = 1; y = 2;       cells: x = 1, y = 2
//	r := enter()
//	x = 3; x = 4;       cells: x = 4, y = 2      trail: x was 1
//	updates(r)          x is 4
//	undo(r)             cells: x = 1, y = 2
type environment struct {
	arena     *arena.Arena
	variables map[*typed.Var]variable
	cells     []cell
	trail     []change
	region    int32 // the serial of the innermost open region
	serials   int32
}

// A variable lives in memory where it has a pointer, and otherwise in the cells from base on.
// Without recursion it has one instance at a time, so each new one takes the same cells.
type variable struct {
	base     int
	hasCells bool
	pointer  *ir.Value
}

type cell struct {
	value *ir.Value
	// stamp is the region in which the cell was declared or last logged.
	stamp int32
	// column is one more than the cell's position in the merge under way, or 0.
	column int32
	// isControl marks the state of a predicated jump, which matters on the paths that have taken it.
	isControl bool
}

type change struct {
	index int
	old   cell
}

// An update is the value that a cell has at the end of a path.
type update struct {
	index int
	value *ir.Value
}

type region struct {
	serial, outer int32
	trail         int
}

func (e *environment) newCell(value *ir.Value, stamp int32, isControl bool) int {
	e.cells = arena.Append(e.arena, e.cells, cell{value: value, stamp: stamp, isControl: isControl})
	return len(e.cells) - 1
}

// bind starts a new instance of v in cells.
func (e *environment) bind(v *typed.Var, leaves []*ir.Value) {
	home := e.variables[v]
	if !home.hasCells || home.pointer != nil {
		home.pointer = nil
		if !home.hasCells {
			home.base = len(e.cells)
			home.hasCells = true
			e.cells = arena.Grow(e.arena, e.cells, len(leaves))[:len(e.cells)+len(leaves)] // set below
		}
		e.setHome(v, home)
	}
	for i, leaf := range leaves {
		e.cells[home.base+i] = cell{value: leaf, stamp: e.region}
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

// get returns a cell's value. FXC's scopes let a variable outlive the branch that declares it; it is then undefined.
func (l *lowerer) get(index int) *ir.Value {
	v := l.cells[index].value
	if !l.Visible(v) {
		return l.Undef(v.Type)
	}
	return v
}

func (l *lowerer) set(index int, value *ir.Value) {
	s := &l.cells[index]
	if s.stamp < l.region {
		l.trail = arena.Append(l.Arena, l.trail, change{index, *s})
		s.stamp = l.region
	}
	s.value = value
	if l.Debug != nil {
		l.showCell(index)
	}
}

func (e *environment) enter() region {
	e.serials++
	r := region{serial: e.serials, outer: e.region, trail: len(e.trail)}
	e.region = r.serial
	return r
}

// changes yields once each cell from outside r that has changed since r began, with its value then.
func (e *environment) changes(r region, yield func(index int, old *ir.Value)) {
	for _, c := range e.trail[r.trail:] {
		if c.old.stamp < r.serial {
			yield(c.index, c.old.value)
		}
	}
}

func (e *environment) updates(r region) []update {
	list := arena.Reserve[update](e.arena, len(e.trail)-r.trail)
	e.changes(r, func(index int, _ *ir.Value) { list = append(list, update{index, e.cells[index].value}) })
	return list
}

// undo closes r and restores the cells that it changed.
func (e *environment) undo(r region) {
	for i := len(e.trail) - 1; i >= r.trail; i-- {
		e.cells[e.trail[i].index] = e.trail[i].old
	}
	e.trail = e.trail[:r.trail]
	e.region = r.outer
}
