// Package spell finds the word that a misspelt one was meant to be.
package spell

import (
	"iter"
	"strings"
)

// Nearest returns the candidate that is the fewest edits from word, or "" if none is near.
// Letter case does not count. Of equals it takes the one that starts most like word, and then the first.
func Nearest(word string, candidates iter.Seq[string]) (nearest string) {
	const longest = 64
	if word == "" || len(word) > longest {
		return ""
	}
	word = strings.ToLower(word)
	// Beyond one edit in three letters, unrelated words begin to match: "missing" is three from "isinf".
	limit := len(word) / 3
	sharedStart := -1
	for candidate := range candidates {
		if max(len(candidate)-len(word), len(word)-len(candidate)) > limit {
			continue
		}
		lower := strings.ToLower(candidate)
		edits := distance(word, lower)
		shared := commonPrefix(word, lower)
		if edits < limit || edits == limit && shared > sharedStart {
			nearest = candidate
			limit = edits
			sharedStart = shared
		}
	}
	return nearest
}

func commonPrefix(a, b string) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// distance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func distance(a, b string) int {
	// These are the last three rows of the table whose cell i, j is the distance of a[:i] from b[:j].
	older := make([]int, len(b)+1)
	old := make([]int, len(b)+1)
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, old = old, older
		old, row = row, old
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
