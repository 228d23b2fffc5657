package driver

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A Report is what a call says about its input, whether it fails or not.
type Report struct {
	Messages []Message // in the order of the source
	Includes []preprocess.Include
	Searches []source.Search // with the request, they decide the result
	Dialect  target.Dialect
	Dump     string // what target.Options.Dump asked for
	Stopped  error  // the context's error, if it ended the call
}

// A Message is a diagnostic whose positions have become files and lines.
type Message struct {
	Severity diag.Severity
	Code     diag.Code
	source.Location
	Text  string
	Notes []Note
}

// A Note is a related place, a macro expansion that led to a message, or a suggestion.
type Note struct {
	source.Location
	Text string
}

// A WarningPolicy says what becomes of the warnings that the source's pragmas leave.
type WarningPolicy struct {
	HideAll  bool
	Hidden   []int // by code
	AsErrors bool

	// These overrule AsErrors, for the warnings of their codes.
	Errors, NotErrors []int
}

// apply returns what becomes of a warning.
func (w *WarningPolicy) apply(d diag.Diagnostic) (severity diag.Severity, isShown bool) {
	code := int(d.Code)
	switch {
	case d.IsKept:
		return diag.Warning, !w.HideAll
	case slices.Contains(w.Hidden, code):
		return diag.Warning, false
	case slices.Contains(w.NotErrors, code):
		return diag.Warning, !w.HideAll
	case slices.Contains(w.Errors, code) || d.Code.IsErrorByDefault():
		return diag.Error, true
	case w.AsErrors:
		return diag.Error, !w.HideAll
	}
	return diag.Warning, !w.HideAll
}

// Failure returns the report of an error that has no place.
func Failure(code diag.Code, text string) Report {
	return Report{Messages: []Message{{Severity: diag.Error, Code: code, Text: text}}}
}

func stopped(err error) Message {
	return Message{Severity: diag.Error, Code: diag.Cancelled, Text: "stopped: " + err.Error()}
}

// Failed reports whether there is an error among the messages.
func (r *Report) Failed() bool {
	return slices.ContainsFunc(r.Messages, func(m Message) bool { return m.Severity == diag.Error })
}

func (j *job) report() Report {
	report := Report{Dump: string(j.log.Dump)}
	if p := j.preprocessed; p != nil {
		report.Includes = p.Includes
		report.Searches = p.Searches
		p.Warnings.Apply(&j.log, p.Set)
		slices.SortStableFunc(j.log.Diagnostics, func(a, b diag.Diagnostic) int {
			return cmp.Compare(p.Set.Site(a.Pos)-1, p.Set.Site(b.Pos)-1) // less one, NoPos sorts last
		})
	}
	for _, d := range j.log.Diagnostics {
		isShown := true
		if d.Severity == diag.Warning {
			d.Severity, isShown = j.Warnings.apply(d)
		}
		if isShown {
			report.Messages = append(report.Messages, j.message(d))
		}
	}
	return report
}

func (j *job) message(d diag.Diagnostic) Message {
	m := Message{Severity: d.Severity, Code: d.Code, Location: j.locate(d.Pos), Text: d.Text}
	if m.File == "" {
		m.File = j.fileName()
	}
	if d.Pos != source.NoPos {
		for _, step := range j.preprocessed.Set.Trail(d.Pos) {
			m.Notes = append(m.Notes, Note{j.locate(step.Written), "in the expansion of '" + step.Macro + "'"})
		}
	}
	for _, note := range d.Notes {
		m.Notes = append(m.Notes, Note{j.locate(note.Pos), note.Text})
	}
	return m
}

func (j *job) locate(pos source.Pos) source.Location {
	if pos == source.NoPos {
		return source.Location{}
	}
	return j.preprocessed.Set.Locate(pos)
}
