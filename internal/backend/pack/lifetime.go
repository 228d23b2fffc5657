package pack

import (
	"slices"
)

// A span is the times from up to, but not including, to. The nth instruction reads at 2n and writes at 2n+1.
type span struct {
	from, to int32
	// holds names the value, which a copy has in common with its original. It is 0 for a phi, whose value changes.
	holds nodeID
}

// A lifetime is sorted spans that do not overlap, and touch only where the value changes.
type lifetime []span

// after returns the index of the first span that ends after a time.
func (a lifetime) after(time int32) int {
	low, high := 0, len(a)
	for low < high {
		if middle := (low + high) / 2; a[middle].to <= time {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// conflicts reports whether the two would need one lane for different values at some time.
func (a lifetime) conflicts(b lifetime) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	for _, s := range a {
		b = b[b.after(s.from):]
		for i := 0; i < len(b) && b[i].from < s.to; i++ {
			if s.holds == 0 || s.holds != b[i].holds {
				return true
			}
		}
	}
	return false
}

// with returns the lifetime and a span together, which must hold the same where they overlap. It may reuse a's memory.
func (a lifetime) with(s span) lifetime {
	if len(a) == 0 || a[len(a)-1].to < s.from {
		return append(a, s)
	}
	first := a.after(s.from - 1)
	if a[first].to == s.from && a[first].holds != s.holds {
		first++
	}
	last := first
	for ; last < len(a) && a[last].from <= s.to && a[last].holds == s.holds; last++ {
		s.from, s.to = min(s.from, a[last].from), max(s.to, a[last].to)
	}
	if last == first+1 {
		a[first] = s
		return a
	}
	return slices.Replace(a, first, last, s)
}

// union returns both lifetimes together. It may reuse the memory of either.
func (a lifetime) union(b lifetime) lifetime {
	if len(a) < len(b) {
		a, b = b, a
	}
	for _, s := range b {
		a = a.with(s)
	}
	return a
}
