package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

func (l *lowerer) switchStmt(s *typed.Switch) {
	tag := l.expr(s.Tag)[0]
	// A case may use what an earlier one declares.
	for _, c := range s.Cases {
		for _, stmt := range c.Body.Stmts {
			if d, ok := stmt.(*typed.Declare); ok {
				l.define(d.Var, l.undefined(d.Var.Type))
			}
		}
	}
	if tag.IsConst() || !l.can.Switch || s.Hint == typed.RemoveFlow {
		l.withPredicatedTarget(breakJump, nil, func() { l.caseChain(s, tag, 0) })
		return
	}
	flow := &ir.Flow{Hint: ir.Hint(s.Hint)}
	end := l.pushBreak(flow, region{})
	l.guards++
	add := func(index int) {
		var labels []int64
		if index >= 0 {
			for _, value := range s.Cases[index].Values {
				labels = append(labels, l.Int(tag.Type, value.Int()).Int())
			}
		}
		end.region = l.enter()
		l.Begin()
		l.caseBody(s, index)
		flow.Blocks = append(flow.Blocks, l.End())
		flow.Cases = append(flow.Cases, labels)
		l.undo(end.region)
	}
	for i, c := range s.Cases {
		if !c.IsDefault {
			add(i)
		}
	}
	add(defaultCase(s))
	l.guards--
	l.popTarget()
	l.BeginOperation(s.Pos)
	l.close(ir.OpSwitch, flow, end.paths, tag)
	l.keepLeaving()
}

func defaultCase(s *typed.Switch) int {
	return slices.IndexFunc(s.Cases, func(c typed.Case) bool { return c.IsDefault })
}

// caseBody runs a case, or none for -1, and those that it falls into, up to a break.
func (l *lowerer) caseBody(s *typed.Switch, index int) {
	var list []typed.Stmt
	for ; index >= 0 && index < len(s.Cases); index++ {
		list = append(list, s.Cases[index].Body.Stmts...)
		if len(list) > 0 && isJump(list[len(list)-1]) {
			break
		}
	}
	l.stmts(append(list, &typed.Break{}))
}

func isJump(s typed.Stmt) bool {
	switch s := s.(type) {
	case *typed.Block:
		return len(s.Stmts) > 0 && isJump(s.Stmts[len(s.Stmts)-1])
	case *typed.Break, *typed.Continue, *typed.Return:
		return true
	}
	return false
}

// caseChain lowers the cases from index on as nested branches.
func (l *lowerer) caseChain(s *typed.Switch, tag *ir.Value, index int) {
	for ; index < len(s.Cases); index++ {
		if s.Cases[index].IsDefault {
			continue
		}
		l.BeginOperation(s.Pos)
		matches := l.Bool(false)
		for _, value := range s.Cases[index].Values {
			matches = l.Binary(ir.OpOr, matches, l.Binary(ir.OpIEq, tag, l.Int(tag.Type, value.Int())))
		}
		if !matches.Is(0) {
			l.branch(matches, s.Hint, s.Pos, func() { l.caseBody(s, index) }, func() { l.caseChain(s, tag, index+1) })
			return
		}
	}
	l.caseBody(s, defaultCase(s))
}
