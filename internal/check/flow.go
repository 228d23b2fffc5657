package check

import (
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An exitSet holds the ways, other than returning, in which control can leave a statement.
type exitSet uint8

const (
	fallsOff exitSet = 1 << iota
	breaksOut
	continuesOn
)

// exits judges by form alone: of the conditions it knows only those that are constant.
func (c *checker) exits(s typed.Stmt) exitSet {
	switch s := s.(type) {
	case *typed.Block:
		set := fallsOff
		for i := 0; i < len(s.Stmts) && set&fallsOff != 0; i++ {
			set = set&^fallsOff | c.exits(s.Stmts[i])
		}
		return set
	case *typed.If:
		switch holds, isKnown := knownCondition(s.Cond); {
		case !isKnown:
			return c.exits(s.Then) | c.exits(s.Else)
		case holds:
			return c.exits(s.Then)
		}
		return c.exits(s.Else)
	case *typed.Loop:
		body := c.exits(s.Body)
		holds, _ := knownCondition(s.Cond)
		isEndless := s.Cond == nil || holds
		if body&breaksOut != 0 || !isEndless && (body != 0 || !s.TestsLast) {
			return fallsOff
		}
		return 0
	case *typed.Switch:
		return c.switchExits(s)
	case *typed.Return:
		return 0
	case *typed.Break:
		return breaksOut
	case *typed.Continue:
		return continuesOn
	}
	return fallsOff
}

// knownCondition knows constants, and the && and || that one constant operand decides.
func knownCondition(x typed.Expr) (holds, isKnown bool) {
	switch x := x.(type) {
	case *typed.Constant:
		return x.Value.Bool(), true
	case *typed.Binary:
		if !isLogical(x.Op) {
			break
		}
		deciding := x.Op == scan.OrOr
		for _, operand := range [...]typed.Expr{x.X, x.Y} {
			if holds, isKnown := knownCondition(operand); isKnown && holds == deciding {
				return deciding, true
			}
		}
	}
	return false, false
}

func (c *checker) switchExits(s *typed.Switch) (set exitSet) {
	hasDefault := false
	for _, each := range s.Cases {
		set = set&^fallsOff | c.exits(each.Body)
		hasDefault = hasDefault || each.IsDefault
	}
	if set&breaksOut != 0 || !hasDefault && !c.coveringSwitches[s] {
		set |= fallsOff
	}
	return set &^ breaksOut
}

// noteCoverage remembers a switch that has a case for each value of its enum, and so needs no default.
func (c *checker) noteCoverage(s *typed.Switch, enum *types.Enum, cases map[types.Constant]bool) {
	for _, enumerator := range c.enums[enum].scope.symbols {
		if !cases[enumerator.value] {
			return
		}
	}
	if c.coveringSwitches == nil {
		c.coveringSwitches = map[*typed.Switch]bool{}
	}
	c.coveringSwitches[s] = true
}
