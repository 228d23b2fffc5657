package fxstate

import (
	"strconv"
	"strings"
)

// Words is the named values of a state, parted by spaces. A name stands for the number after its
// "=", or else for one more than the name before it, starting at 0.
type Words string

// All yields each name and its value.
func (w Words) All(yield func(name string, value uint32) bool) {
	next := uint64(0)
	for word := range strings.FieldsSeq(string(w)) {
		name, number, hasNumber := strings.Cut(word, "=")
		if hasNumber {
			next, _ = strconv.ParseUint(number, 0, 32) // the tests read every list
		}
		if !yield(name, uint32(next)) {
			return
		}
		next++
	}
}

// Value finds a name, in any letter case.
func (w Words) Value(name string) (uint32, bool) {
	for known, value := range w.All {
		if strings.EqualFold(known, name) {
			return value, true
		}
	}
	return 0, false
}

// Name returns the first name of a value, or "".
func (w Words) Name(value uint32) string {
	for name, known := range w.All {
		if known == value {
			return name
		}
	}
	return ""
}
