package diag

import "strings"

// Retract forgets all but the first n diagnostics, for a stage that goes back to read some text in another way.
func (l *Log) Retract(n int) {
	for _, d := range l.Diagnostics[n:] {
		delete(l.seen, identity{d.Pos, d.Text})
		if d.Severity == Error {
			l.errors--
		}
	}
	l.Diagnostics = l.Diagnostics[:n]
}

// Suggestion returns the name that the text of a message or note offers in place of the one at its position, or "".
// Every stage makes such an offer in the words "did you mean 'name'?".
func Suggestion(text string) string {
	_, rest, _ := strings.Cut(text, "did you mean '")
	name, _, _ := strings.Cut(rest, "'?")
	return name
}
