package check

import "github.com/hlslc/hlslc/internal/typed"

// An exitSet holds the ways, other than returning, in which control can leave a statement.
type exitSet uint8

const (
	fallsOff exitSet = 1 << iota
	breaksOut
	continuesOn
)

// exits judges by form alone: of the conditions it knows only those that are literally true.
func exits(s typed.Stmt) exitSet {
	switch s := s.(type) {
	case *typed.Block:
		set := fallsOff
		for i := 0; i < len(s.Stmts) && set&fallsOff != 0; i++ {
			set = set&^fallsOff | exits(s.Stmts[i])
		}
		return set
	case *typed.If:
		if k, ok := s.Cond.(*typed.Constant); ok && k.Value.Bool() {
			return exits(s.Then)
		}
		return exits(s.Then) | exits(s.Else)
	case *typed.Loop:
		body := exits(s.Body)
		k, isConstant := s.Cond.(*typed.Constant)
		isEndless := s.Cond == nil || isConstant && k.Value.Bool()
		if body&breaksOut != 0 || !isEndless && (body != 0 || !s.TestsLast) {
			return fallsOff
		}
		return 0
	case *typed.Switch:
		return switchExits(s)
	case *typed.Return:
		return 0
	case *typed.Break:
		return breaksOut
	case *typed.Continue:
		return continuesOn
	}
	return fallsOff
}

func switchExits(s *typed.Switch) (set exitSet) {
	hasDefault := false
	for _, each := range s.Cases {
		set, hasDefault = set&^fallsOff|exits(each.Body), hasDefault || each.IsDefault
	}
	if set&breaksOut != 0 || !hasDefault {
		set |= fallsOff
	}
	return set &^ breaksOut
}
