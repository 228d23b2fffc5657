package lower

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

type jumpKind uint8

const (
	returnJump jumpKind = iota
	breakJump
	continueJump
)

// A jumpTarget is where a return, break or continue leads.
//
// A real one is the end or head of a loop or switch in the IR. The others are virtual: the end of an
// inlined call, an unrolled loop or a flattened switch. A virtual jump sets the flag "taken", which
// guards the code up to the target, and saves the variables in shadow slots. The variables
// themselves then do not matter on that path, so a loop counter stays constant past a break.
type jumpTarget struct {
	kind   jumpKind
	region region

	take  func() // only in a real target: emits the exit
	paths []path

	taken, result int // slots
	shadows       []shadow
	shadowOf      map[int]int
}

type shadow struct{ original, copy int }

func (t *jumpTarget) isReal() bool { return t.take != nil }

func (l *lowerer) innermost(kind jumpKind) *jumpTarget {
	for i := len(l.targets) - 1; ; i-- {
		if l.targets[i].kind == kind {
			return l.targets[i]
		}
	}
}

func (l *lowerer) popTarget() { l.targets = l.targets[:len(l.targets)-1] }

// pushBreak opens the real target at the end of a loop or switch whose code runs in r.
func (l *lowerer) pushBreak(flow *ir.Flow, r region) *jumpTarget {
	t := &jumpTarget{kind: breakJump, region: r}
	t.take = func() {
		t.paths = append(t.paths, path{updates: l.updates(t.region)})
		l.Leave(ir.Break, &flow.End, nil)
	}
	l.targets = append(l.targets, t)
	return t
}

// virtually runs body with a virtual target at its end. Result holds the first
// values of the slots for what a return gives, and is overwritten with their last.
func (l *lowerer) virtually(kind jumpKind, result []*ir.Value, body func()) {
	t := &jumpTarget{kind: kind, region: l.enter()}
	t.taken = l.newSlot(l.Bool(false), l.region, true)
	t.result = len(l.slots)
	for _, leaf := range result {
		l.newSlot(leaf, l.region, true)
	}
	l.targets = append(l.targets, t)
	body()
	l.popTarget()
	for i := range result {
		result[i] = l.get(t.result + i)
	}
	l.arrive(t)
}

// arrive brings the paths that jumped to t together with the one that ran into it.
func (l *lowerer) arrive(t *jumpTarget) {
	if l.Ended() {
		l.undo(t.region)
		return
	}
	taken := l.get(t.taken)
	if l.left && !taken.Is(0) {
		taken, l.left = l.Bool(true), false
	}
	l.Flags = 0
	merged := func(index int, atJump *ir.Value) update {
		return update{index, l.Select(taken, atJump, l.get(index))}
	}
	var updates []update
	l.changes(t.region, func(index int, old *ir.Value) {
		if _, shadowed := t.shadowOf[index]; l.slots[index].isControl {
			updates = append(updates, update{index, l.get(index)})
		} else if !shadowed {
			updates = append(updates, merged(index, old))
		}
	})
	for _, s := range t.shadows {
		updates = append(updates, merged(s.original, l.get(s.copy)))
	}
	l.undo(t.region)
	for _, u := range updates {
		l.set(u.index, u.value)
	}
}

func (l *lowerer) jump(t *jumpTarget) {
	if t.isReal() {
		t.take()
		return
	}
	isFirst := t.shadowOf == nil
	if isFirst {
		t.shadowOf = map[int]int{}
	}
	l.changes(t.region, func(index int, old *ir.Value) {
		if _, shadowed := t.shadowOf[index]; shadowed || l.slots[index].isControl {
			return
		}
		if isFirst {
			old = l.Undef(old.Type) // no earlier jump needs the old value
		}
		t.shadowOf[index] = l.newSlot(old, t.region.serial, true)
		t.shadows = append(t.shadows, shadow{index, t.shadowOf[index]})
	})
	l.spend(len(t.shadows))
	for _, s := range t.shadows {
		l.set(s.copy, l.get(s.original))
	}
	l.set(t.taken, l.Bool(true))
	for i := len(l.targets) - 1; l.targets[i] != t; i-- {
		if between := l.targets[i]; between.isReal() && between.kind == breakJump {
			between.take()
			return
		}
	}
	l.left = true
}

// keepLeaving follows a real loop or switch. A virtual jump that broke out of it may have another to leave.
func (l *lowerer) keepLeaving() {
	for i := len(l.targets) - 1; i >= 0 && !l.Ended(); i-- {
		if t := l.targets[i]; t.isReal() && t.kind == breakJump {
			l.branch(l.gone(l.targets[:i]), typed.NoHint, l.Pos, t.take, func() { l.clearFlags(l.targets[:i]) })
			return
		}
	}
}

// gone is whether this path has jumped to one of the given targets.
func (l *lowerer) gone(targets []*jumpTarget) *ir.Value {
	gone := l.Bool(false)
	for _, t := range targets {
		if !t.isReal() && !l.get(t.taken).Is(0) {
			gone = l.Binary(ir.OpOr, gone, l.get(t.taken))
		}
	}
	return gone
}

func (l *lowerer) clearFlags(targets []*jumpTarget) {
	for _, t := range targets {
		if !t.isReal() && !l.get(t.taken).Is(0) {
			l.set(t.taken, l.Bool(false))
		}
	}
}

// unlessGone runs code on the paths that have taken no virtual jump.
func (l *lowerer) unlessGone(gone *ir.Value, code func()) {
	if l.stopped() {
		return
	}
	l.branch(l.Not(gone), typed.NoHint, l.Pos, func() {
		l.clearFlags(l.targets)
		code()
	}, func() {
		for _, t := range l.targets {
			if !t.isReal() && l.get(t.taken) == gone {
				l.set(t.taken, l.Bool(true))
			}
		}
		l.left = true
	})
}

func (l *lowerer) requireValue(s *typed.Return) {
	if s.IsMissing && !l.stopped() {
		l.fail(s.Pos, diag.MissingReturn, "'%s' can reach its end without returning a value", l.calls[len(l.calls)-1].Name)
	}
}

func (l *lowerer) returnStmt(s *typed.Return) {
	l.requireValue(s)
	t := l.innermost(returnJump)
	if s.Value != nil {
		for i, leaf := range l.expr(s.Value) {
			l.set(t.result+i, leaf)
		}
	}
	l.jump(t)
}
