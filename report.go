package hlslc

import (
	"slices"
	"strconv"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/driver"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/target"
)

// A Report is what every call says about its input, whether it fails or not.
type Report struct {
	Diagnostics []Diagnostic
	Includes    []Include // in the order in which they were opened
	Dialect     Dialect   // the one that was used
	Dump        string    // what Options.Dump asked for, as far as the compilation got
}

// An Include is a file that an #include directive opened.
type Include struct {
	Name string // as written
	Path string // in Options.FS
}

// A Diagnostic is one message. The error of a call that fails is its first Diagnostic of severity Error.
type Diagnostic struct {
	Severity Severity `json:"severity"`
	// Code is FXC's number wherever FXC has the same diagnostic; hlslc's own start at 9000. It may be 0.
	Code int `json:"code,omitempty"`
	Location
	Message string `json:"message"`
	Notes   []Note `json:"notes,omitempty"`
}

// A Note adds to a Diagnostic: a related place, a macro expansion that led there, or a suggestion.
type Note struct {
	Location
	Message string `json:"message"`
}

// A Location is a place in a file. Line and Column count from 1, and are 0 where there is no place.
type Location struct {
	File     string `json:"file,omitempty"`
	Line     int    `json:"line,omitempty"`
	Column   int    `json:"column,omitempty"` // in characters
	LineText string `json:"lineText,omitempty"`
}

// Severity says whether a Diagnostic makes its call fail.
type Severity string

// The severities. Info is the text of #pragma message.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Info    Severity = "info"
)

// String gives the place as FXC writes it: "file(line,column)".
func (l Location) String() string {
	if l.Line == 0 {
		return l.File
	}
	return l.File + "(" + strconv.Itoa(l.Line) + "," + strconv.Itoa(l.Column) + ")"
}

// Error gives the message as FXC writes it: "file(line,column): error X3004: text".
func (d Diagnostic) Error() string {
	text := string(d.Severity)
	if d.Code != 0 {
		text += " X" + strconv.Itoa(d.Code)
	}
	if place := d.Location.String(); place != "" {
		text = place + ": " + text
	}
	return text + ": " + d.Message
}

// newReport returns the report and the error of a call.
func newReport(from driver.Report) (Report, error) {
	report := Report{
		Diagnostics: convertAll(from.Messages, newDiagnostic),
		Includes:    convertAll(from.Includes, func(i preprocess.Include) Include { return Include(i) }),
		Dialect:     [...]Dialect{target.FXC: FXC, target.D3DX9: D3DX9, target.DXC: DXC}[from.Dialect],
		Dump:        from.Dump,
	}
	if from.Stopped != nil {
		return report, from.Stopped
	}
	if i := slices.IndexFunc(report.Diagnostics, func(d Diagnostic) bool { return d.Severity == Error }); i >= 0 {
		return report, report.Diagnostics[i]
	}
	return report, nil
}

func newDiagnostic(m driver.Message) Diagnostic {
	return Diagnostic{
		Severity: [...]Severity{diag.Error: Error, diag.Warning: Warning, diag.Info: Info}[m.Severity],
		Code:     int(m.Code),
		Location: Location(m.Location),
		Message:  m.Text,
		Notes:    convertAll(m.Notes, func(n driver.Note) Note { return Note{Location(n.Location), n.Text} }),
	}
}

// refuse returns the report and the error of a call whose options are not sound.
func refuse(err error) (Report, error) {
	d := Diagnostic{Severity: Error, Code: int(diag.InvalidOption), Message: err.Error()}
	return Report{Diagnostics: []Diagnostic{d}}, d
}
