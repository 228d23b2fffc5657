// Package diag holds diagnostics as data, the catalogue of their codes, and the state of #pragma warning.
package diag

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/source"
)

// Severity says whether a diagnostic stops the compilation.
type Severity uint8

// The severities. Info is the text of #pragma message.
const (
	Error Severity = iota
	Warning
	Info
)

// A Diagnostic is one message about a place.
type Diagnostic struct {
	Severity Severity
	IsKept   bool // a pragma made it a warning, and no option can change that
	Code     Code
	Pos      source.Pos
	Extent   source.Range // all the text that it is about, where that is known to be more than the token at Pos
	Text     string
	Notes    []Note
}

// A Note adds a related place, or a suggestion where Pos is NoPos.
type Note struct {
	Pos  source.Pos
	Text string
}

// A Log collects diagnostics. The zero value is ready; it serves one goroutine.
type Log struct {
	Diagnostics []Diagnostic
	Dump        []byte // what --dump asked for. It travels with the messages, so a discarded trial leaves none
	errors      int
	seen        map[identity]struct{}
}

type identity struct {
	pos  source.Pos
	text string
}

// Add records d, unless it repeats a message: inlining and unrolling meet one place many times.
func (l *Log) Add(d Diagnostic) {
	if d.Severity == Error {
		l.errors++
	}
	id := identity{d.Pos, d.Text}
	if _, repeated := l.seen[id]; repeated {
		return
	}
	if l.seen == nil {
		l.seen = map[identity]struct{}{}
	}
	l.seen[id] = struct{}{}
	l.Diagnostics = append(l.Diagnostics, d)
}

// Errorf records an error.
func (l *Log) Errorf(pos source.Pos, code Code, format string, args ...any) {
	l.Add(Diagnostic{Severity: Error, Code: code, Pos: pos, Text: fmt.Sprintf(format, args...)})
}

// Warnf records a warning.
func (l *Log) Warnf(pos source.Pos, code Code, format string, args ...any) {
	l.Add(Diagnostic{Severity: Warning, Code: code, Pos: pos, Text: fmt.Sprintf(format, args...)})
}

// Merge records the diagnostics of a log that served a trial or another goroutine.
func (l *Log) Merge(other *Log) {
	for _, d := range other.Diagnostics {
		l.Add(d)
	}
	l.Dump = append(l.Dump, other.Dump...)
}

// Show adds a titled section to the dump.
func (l *Log) Show(title, text string) {
	l.Dump = fmt.Appendf(l.Dump, "=== %s\n%s", title, text)
}

// Errors counts the errors reported so far, repeats included.
func (l *Log) Errors() int { return l.errors }

// Failed reports whether there was an error.
func (l *Log) Failed() bool { return l.errors > 0 }
