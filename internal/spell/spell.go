// Package spell finds the word that a misspelt one was meant to be.
package spell

import (
	"iter"
	"strings"
)

// Nearest returns the candidate that is the fewest edits from word, the first of equals,
// or "" if none is near. Letter case does not count.
func Nearest(word string, candidates iter.Seq[string]) (nearest string) {
	const longest = 64
	if len(word) > longest {
		return ""
	}
	word = strings.ToLower(word)
	limit := (len(word) + 2) / 3
	for candidate := range candidates {
		if max(len(candidate)-len(word), len(word)-len(candidate)) > limit {
			continue
		}
		if d := distance(word, strings.ToLower(candidate)); d <= limit && d < len(word) {
			nearest, limit = candidate, d-1
		}
	}
	return nearest
}

// distance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func distance(a, b string) int {
	older := make([]int, len(b)+1)
	old := make([]int, len(b)+1)
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range len(b) {
			best := old[j]
			if a[i] != b[j] {
				best = 1 + min(old[j], old[j+1], row[j])
			}
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				best = min(best, older[j-1]+1)
			}
			row[j+1] = best
		}
	}
	return row[len(b)]
}
