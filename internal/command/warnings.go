package command

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
)

// moveWarnings returns the action that takes a named group of warnings out of some lists, and puts it into
// another if that is not nil. So the last option about a warning holds. A name that hlslc lacks has no effect.
func moveWarnings(into *[]int, outOf ...*[]int) action {
	return func(values []string) error {
		for _, code := range diag.Group(values[0]) {
			for _, list := range outOf {
				*list = slices.DeleteFunc(slices.Clone(*list), func(listed int) bool { return listed == int(code) })
			}
			if into != nil {
				*into = append(slices.Clip(*into), int(code))
			}
		}
		return nil
	}
}

func disable(field *bool) action {
	return func([]string) error {
		*field = false
		return nil
	}
}
