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
// A native one is the end or head of a loop or switch in the IR, which has exits for those. The others
// have no construct to leave: the end of an inlined call, of an unrolled loop or of a flattened switch.
// A jump to one is predicated: it sets the flag "taken", and the code up to the target runs under "if (!taken)".
//
//	[unroll] for (i = 0; i < 2; i++) {      taken = a[0] < 0; i' = 0
//		if (a[i] < 0) break;                if (!taken) { sum += a[0]; taken = a[1] < 0; i' = 1 }
//		sum += a[i];                        if (!taken) { sum += a[1] }
//	}                                       i = taken ? i' : 2
//
// The jump saves the variables in shadow cells, such as i' above. The variables themselves then do not matter
// on that path, and need no phi where it meets the other. That is why i is still the constant 1 in a[1].
type jumpTarget struct {
	kind   jumpKind
	region region

	take  func() // only in a native target: emits the exit
	paths []path

	taken, result int // cells
	shadows       []shadow
	shadowOf      map[int]int
}

type shadow struct{ original, copy int }

func (t *jumpTarget) isNative() bool { return t.take != nil }

func (l *lowerer) innermost(kind jumpKind) *jumpTarget {
	for i := len(l.targets) - 1; ; i-- {
		if l.targets[i].kind == kind {
			return l.targets[i]
		}
	}
}

func (l *lowerer) popTarget() { l.targets = l.targets[:len(l.targets)-1] }

// pushBreak opens the native target at the end of a loop or switch whose code runs in r.
func (l *lowerer) pushBreak(flow *ir.Flow, r region) *jumpTarget {
	t := &jumpTarget{kind: breakJump, region: r}
	t.take = func() {
		t.paths = append(t.paths, path{updates: l.updates(t.region)})
		l.Leave(ir.Break, &flow.End, nil)
	}
	l.targets = append(l.targets, t)
	return t
}

// withPredicatedTarget runs body with a predicated target at its end. Result holds the first
// values of the cells for what a return gives, and is overwritten with their last.
func (l *lowerer) withPredicatedTarget(kind jumpKind, result []*ir.Value, body func()) {
	t := &jumpTarget{kind: kind, region: l.enter()}
	t.taken = l.newCell(l.Bool(false), l.region, true)
	t.result = len(l.cells)
	for _, leaf := range result {
		l.newCell(leaf, l.region, true)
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
	if l.jumped && !taken.Is(0) {
		taken = l.Bool(true)
		l.jumped = false
	}
	l.Flags = 0
	merged := func(index int, atJump *ir.Value) update {
		return update{index, l.Select(taken, atJump, l.get(index))}
	}
	var updates []update
	l.changes(t.region, func(index int, old *ir.Value) {
		_, shadowed := t.shadowOf[index]
		if l.cells[index].isControl {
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
	l.noteJump(t)
	if t.isNative() {
		t.take()
		return
	}
	isFirst := t.shadowOf == nil
	if isFirst {
		t.shadowOf = map[int]int{}
	}
	l.changes(t.region, func(index int, old *ir.Value) {
		if _, shadowed := t.shadowOf[index]; shadowed || l.cells[index].isControl {
			return
		}
		if isFirst {
			old = l.Undef(old.Type) // no earlier jump needs the old value
		}
		t.shadowOf[index] = l.newCell(old, t.region.serial, true)
		t.shadows = append(t.shadows, shadow{index, t.shadowOf[index]})
	})
	l.spend(len(t.shadows))
	for _, s := range t.shadows {
		l.set(s.copy, l.get(s.original))
	}
	l.set(t.taken, l.Bool(true))
	for i := len(l.targets) - 1; l.targets[i] != t; i-- {
		if between := l.targets[i]; between.isNative() && between.kind == breakJump {
			between.take()
			return
		}
	}
	l.jumped = true
}

// keepLeaving follows a native loop or switch. A predicated jump that broke out of it may have another to leave.
func (l *lowerer) keepLeaving() {
	for i := len(l.targets) - 1; i >= 0 && !l.Ended(); i-- {
		if t := l.targets[i]; t.isNative() && t.kind == breakJump {
			l.branch(l.hasJumped(l.targets[:i]), typed.NoHint, l.Pos, t.take, func() { l.clearFlags(l.targets[:i]) })
			return
		}
	}
}

// hasJumped is whether this path has jumped to one of the given targets.
func (l *lowerer) hasJumped(targets []*jumpTarget) *ir.Value {
	jumped := l.Bool(false)
	for _, t := range targets {
		if !t.isNative() && !l.get(t.taken).Is(0) {
			jumped = l.Binary(ir.OpOr, jumped, l.get(t.taken))
		}
	}
	return jumped
}

func (l *lowerer) clearFlags(targets []*jumpTarget) {
	for _, t := range targets {
		if !t.isNative() && !l.get(t.taken).Is(0) {
			l.set(t.taken, l.Bool(false))
		}
	}
}

// unlessJumped runs code on the paths that have taken no predicated jump.
func (l *lowerer) unlessJumped(jumped *ir.Value, code func()) {
	if l.isUnreachable() {
		return
	}
	l.branch(l.Not(jumped), typed.NoHint, l.Pos, func() {
		l.clearFlags(l.targets)
		code()
	}, func() {
		for _, t := range l.targets {
			if !t.isNative() && l.get(t.taken) == jumped {
				l.set(t.taken, l.Bool(true))
			}
		}
		l.jumped = true
	})
}

func (l *lowerer) requireValue(s *typed.Return) {
	if s.IsMissing && !l.isUnreachable() {
		name := l.calls[len(l.calls)-1].Name
		l.fail(s.Pos, diag.MissingReturn, "'%s' can reach its end without returning a value", name)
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
