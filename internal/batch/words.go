package batch

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A word is a row of parts, each of which is a list of choices. Text outside braces is a list of one.
type word [][]string

// choose spells the word for a number whose digits pick the choices, and returns the digits that are left.
func (w word) choose(n int) (text string, rest int) {
	if len(w) == 1 {
		return w[0][0], n
	}
	var few [4]string
	parts := slices.Grow(few[:0], len(w))[:len(w)]
	for i, choices := range slices.Backward(w) {
		parts[i], n = choices[n%len(choices)], n/len(choices)
	}
	return strings.Join(parts, ""), n
}

// splitLine cuts a line into words at the spaces outside quotes and braces.
// A backslash is no escape, but part of a path.
func splitLine(line string) (words []word, err error) {
	var (
		current word
		choices []string // not nil within braces
		text    []byte
		started bool
		quoted  bool
	)
	take := func() string {
		taken := string(text)
		text = text[:0]
		return taken
	}
	for i, c := range line + " " {
		switch {
		case c == '"':
			quoted, started = !quoted, true
		case quoted:
			text = append(text, string(c)...)
		case !started && strings.HasPrefix(line[i:], "//"):
			return words, nil
		case c == '{' && choices == nil:
			current = append(current, []string{take()})
			choices = []string{}
			started = true
		case c == ',' && choices != nil:
			choices = append(choices, strings.TrimSpace(take()))
		case c == '}' && choices != nil:
			current = append(current, append(choices, strings.TrimSpace(take())))
			choices = nil
		case c == '{':
			return nil, errors.New("braces cannot nest")
		case c == '}':
			return nil, errors.New("this '}' has no '{'")
		case c == '“' || c == '”' || !started && (c == '–' || c == '—' || c == '−'):
			return nil, fmt.Errorf("%c (%U) is a word processor's character; write a plain quote or hyphen", c, c)
		case !unicode.IsSpace(c) || choices != nil:
			text, started = append(text, string(c)...), true
		case started:
			words = append(words, append(current, []string{take()}))
			current = nil
			started = false
		}
	}
	switch {
	case quoted:
		return nil, errors.New("a quote is not closed")
	case choices != nil:
		return nil, errors.New("a '{' is not closed")
	}
	return words, nil
}
