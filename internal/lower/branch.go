package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
)

// A path is one way to the end of a construct.
type path struct {
	updates []update
	jumped  bool // it has taken a predicated jump, so only control cells matter on it
}

func (l *lowerer) ifStmt(s *typed.If, cond *ir.Value) {
	l.branch(cond, s.Hint, s.Pos, func() { l.stmt(s.Then) }, func() { l.stmt(s.Else) })
	if l.staticBool(cond) != nil && !l.Ended() {
		l.afterStaticBranch()
	}
}

// takesRest lowers "if (c) return x; rest" as "if (c) return x; else rest", which needs no flag.
// It reports whether the branch had that form.
func (l *lowerer) takesRest(s *typed.If, rest []typed.Stmt) bool {
	if len(rest) == 0 {
		return false
	}
	thenLeaves, elseLeaves := l.endsInPredicatedJump(s.Then), l.endsInPredicatedJump(s.Else)
	if thenLeaves == elseLeaves {
		return false
	}
	cond := l.branchCondition(s)
	if l.testsTwice(cond) {
		l.ifStmt(s, cond)
		l.stmts(rest)
		return true
	}
	arm := func(body typed.Stmt, leaves bool) func() {
		return func() {
			l.stmt(body)
			if !leaves {
				l.stmts(rest)
			}
		}
	}
	l.branch(cond, s.Hint, s.Pos, arm(s.Then, thenLeaves), arm(s.Else, elseLeaves))
	return true
}

func (l *lowerer) endsInPredicatedJump(s typed.Stmt) bool {
	switch s := s.(type) {
	case *typed.Block:
		return len(s.Stmts) > 0 && l.endsInPredicatedJump(s.Stmts[len(s.Stmts)-1])
	case *typed.If:
		return l.endsInPredicatedJump(s.Then) && l.endsInPredicatedJump(s.Else)
	case *typed.Return:
		return !slices.ContainsFunc(l.targets, (*jumpTarget).isNative)
	case *typed.Break:
		return !l.innermost(breakJump).isNative()
	case *typed.Continue:
		return !l.innermost(continueJump).isNative()
	}
	return false
}

// branch runs both arms, each from the same state, and merges what they did to the variables.
// This is where SSA form gets its phis:
//
//	x = 1; y = 2;
//	if (c) x = a;           %1 = if %c { next %a } else { next 1 }
//	return x + y;           %2 = fadd %1, 2
//
// An arm may be nil.
func (l *lowerer) branch(cond *ir.Value, hint typed.Hint, pos source.Pos, then, other func()) {
	if cond.IsConst() || cond.Op == ir.OpUndef {
		if cond.Is(1) {
			other = then
		}
		if other != nil {
			other()
		}
		return
	}
	flow := arena.New(l.Arena, ir.Flow{Hint: ir.Hint(hint), Blocks: arena.Make[*ir.Block](l.Arena, 2)})
	flow.End.From = arena.Reserve[*ir.Block](l.Arena, 2)
	paths := make([]path, 0, 2)
	fetches := l.fetches
	l.guards++
	for i, arm := range [...]func(){then, other} {
		r := l.enter()
		l.Begin()
		if arm != nil {
			arm()
		}
		reachesEnd := !l.Ended()
		flow.Blocks[i] = l.End()
		if reachesEnd {
			flow.End.Add(flow.Blocks[i], ir.Next, nil)
			paths = append(paths, path{l.updates(r), l.jumped})
		}
		l.undo(r)
		l.jumped = false
	}
	l.guards--
	flow.Hint = l.staticHint(cond, flow.Hint, fetches)
	l.BeginOperation(pos)
	l.close(ir.OpIf, flow, paths, cond)
	l.jumped = len(paths) > 0 && paths[0].jumped && paths[len(paths)-1].jumped
}

// close ends a construct, given a path for each of flow.End.From, and sets each
// cell that one of them changed to what arrives.
func (l *lowerer) close(op ir.Op, flow *ir.Flow, paths []path, args ...*ir.Value) {
	var changed []int
	for _, p := range paths {
		for _, u := range p.updates {
			if s := &l.cells[u.index]; s.column == 0 {
				changed = arena.Append(l.Arena, changed, u.index)
				s.column = int32(len(changed))
			}
		}
	}
	l.spend(len(changed) * len(paths))
	for i, p := range paths {
		passed := l.NewList(len(changed))
		for column, index := range changed {
			passed[column] = l.get(index)
		}
		for _, u := range p.updates {
			passed[l.cells[u.index].column-1] = u.value
		}
		for column, index := range changed {
			if p.jumped && !l.cells[index].isControl {
				passed[column] = l.Undef(passed[column].Type)
			}
		}
		flow.End.From[i].Args = passed
	}
	for _, index := range changed {
		l.cells[index].column = 0
	}
	l.Flags = 0
	for column, merged := range l.Close(op, flow, args...) {
		l.set(changed[column], merged)
	}
}

// choose is a branch that gives a value.
func (l *lowerer) choose(cond *ir.Value, e typed.Expr, then, other func() []*ir.Value) []*ir.Value {
	leaves := l.undefined(e.Type())
	base := len(l.cells)
	for _, leaf := range leaves {
		l.newCell(leaf, l.region, false)
	}
	arm := func(value func() []*ir.Value) func() {
		return func() {
			for i, leaf := range value() {
				l.set(base+i, leaf)
			}
		}
	}
	l.branch(cond, typed.NoHint, e.Pos(), arm(then), arm(other))
	for i := range leaves {
		leaves[i] = l.get(base + i)
	}
	return leaves
}
