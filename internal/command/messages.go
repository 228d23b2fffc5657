package command

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/disk"
)

type messageFormat string

const (
	msvcFormat  messageFormat = "msvc"
	clangFormat messageFormat = "clang"
	jsonFormat  messageFormat = "json"
)

// A messageStyle says how diagnostics are written.
type messageStyle struct {
	format messageFormat // that of the dialect if empty
	carets bool          // show source lines
	colour bool
}

// forDialect settles the format, if no option has.
func (s messageStyle) forDialect(dialect hlslc.Dialect) messageStyle {
	if s.format == "" && dialect == hlslc.DXC {
		s.format = clangFormat
	}
	return s
}

// printMessages writes the diagnostics so far, and reports whether the file of -Fe could be written.
func (c *command) printMessages() (ok bool) {
	style := c.style.forDialect(c.dialect)
	ok = true
	if c.out.messages != "" {
		if err := c.write([]disk.File{{Path: c.out.messages, Data: style.render(c.diagnostics)}}); err != nil {
			c.complain(err)
			ok = false
		}
	}
	if len(c.diagnostics) == 0 && (style.format != jsonFormat || c.help || c.version) {
		return ok
	}
	if isTerminal(c.stderr) {
		terminal := os.Getenv("TERM")
		style.carets = true
		style.colour = os.Getenv("NO_COLOR") == "" && terminal != "" && terminal != "dumb"
	}
	_, _ = c.stderr.Write(style.render(c.diagnostics)) // there is nowhere left to report a failure
	c.diagnostics = nil
	return ok
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode()&fs.ModeCharDevice != 0
}

func (s messageStyle) render(list []hlslc.Diagnostic) (text []byte) {
	if s.format == jsonFormat {
		return indentedJSON(struct {
			Version     int                `json:"version"`
			Diagnostics []hlslc.Diagnostic `json:"diagnostics"`
		}{1, append([]hlslc.Diagnostic{}, list...)})
	}
	for _, d := range list {
		label := string(d.Severity)
		if d.Code != 0 && s.format != clangFormat {
			label = fmt.Sprintf("%s X%d", label, d.Code)
		}
		text = s.appendMessage(text, d.Location, s.paint(label, severityColour(d.Severity)), d.Message)
		for _, n := range d.Notes {
			text = s.appendMessage(text, n.Location, s.paint("note", noteColour), n.Message)
		}
	}
	return text
}

func (s messageStyle) appendMessage(text []byte, at hlslc.Location, label, message string) []byte {
	place := at.String()
	switch {
	case at.File == "":
		place = "hlslc"
	case s.format == clangFormat && at.Line > 0:
		place = fmt.Sprintf("%s:%d:%d", at.File, at.Line, at.Column)
	}
	text = fmt.Appendf(text, "%s: %s: %s\n", s.paint(printable(place), bold), label, printable(message))
	if s.carets && at.LineText != "" {
		line, margin := excerpt(at.LineText, at.Column-1)
		text = fmt.Appendf(text, "  %s\n  %s%s\n", line, margin, s.paint("^", caretColour))
	}
	return text
}

// excerpt returns the part of a line around one character, and the blanks that reach that character.
func excerpt(line string, index int) (shown, margin string) {
	const reach = 100
	characters := []rune(line)
	index = min(max(index, 0), len(characters))
	before, after := string(characters[:index]), string(characters[index:])
	if index > reach {
		before = "..." + string(characters[index-reach:index])
	}
	if index+reach < len(characters) {
		after = string(characters[index:index+reach]) + "..."
	}
	return printable(before + after), strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, before)
}

// printable keeps a message on its line, and keeps a source from sending commands to a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && unicode.IsControl(r) {
			return utf8.RuneError
		}
		return r
	}, text)
}

// Parameters of ANSI's "select graphic rendition".
const (
	bold          = "1"
	errorColour   = "1;31"
	caretColour   = "1;32"
	warningColour = "1;35"
	noteColour    = "1;36"
)

func severityColour(s hlslc.Severity) string {
	switch s {
	case hlslc.Error:
		return errorColour
	case hlslc.Warning:
		return warningColour
	}
	return noteColour
}

func (s messageStyle) paint(text, colour string) string {
	if !s.colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}
