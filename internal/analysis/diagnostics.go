package analysis

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/driver"
	"github.com/hlslc/hlslc/internal/source"
)

// A Diagnostic is a message about some text.
type Diagnostic struct {
	Span
	Severity diag.Severity
	Code     diag.Code
	Message  string // with a line for each note that has no place
	Related  []Related
	Fix      *Fix

	site source.Pos
}

// A Related is another place that a message concerns.
type Related struct {
	Span
	Message string
}

// A Fix is a change that may cure what a message is about.
type Fix struct {
	Title   string
	Span    Span
	NewText string
}

// Diagnostics returns the messages of the front end, about all files.
func (s *Snapshot) Diagnostics() []Diagnostic { return s.diagnostics }

// Mistakes counts the errors that another dialect might not have, and gives how much text is read before the first.
func (s *Snapshot) Mistakes() (count, reach int) {
	start := s.set.Pos(s.files[0], 0)
	reach = math.MaxInt
	for _, d := range s.diagnostics {
		if d.Severity == diag.Error && d.Code != diag.IncludeFailed && d.Code != diag.Unnumbered {
			count++
			reach = min(reach, int(d.site)-int(start))
		}
	}
	return count, reach
}

func hasErrors(list []Diagnostic) bool {
	return slices.ContainsFunc(list, func(d Diagnostic) bool { return d.Severity == diag.Error })
}

func (s *Snapshot) locateAll(logged []diag.Diagnostic) (list []Diagnostic) {
	// The names that a missing header would have declared are no news.
	lacksInclude := len(s.MissingIncludes()) > 0
	for _, d := range logged {
		if !lacksInclude || !strings.HasSuffix(d.Text, "is not declared") {
			list = append(list, s.locate(d))
		}
	}
	return list
}

func (s *Snapshot) locate(logged diag.Diagnostic) Diagnostic {
	d := Diagnostic{Severity: logged.Severity, Code: logged.Code, Message: logged.Text, site: s.set.Site(logged.Pos)}
	d.Span = s.spanAt(logged.Pos)
	place := d.Span
	if extent, ok := s.span(logged.Extent); ok && extent.File == d.File {
		d.Span = extent
	}
	if d.Code == diag.IncludeFailed && d.Text() == "<" {
		d.End = lineEnd(d.File.Text, d.Start)
	}
	if logged.Pos != source.NoPos {
		for _, step := range s.set.Trail(logged.Pos) {
			d.relate(s.spanAt(step.Written), "in the expansion of '"+step.Macro+"'")
		}
	}
	for _, note := range logged.Notes {
		if note.Pos == source.NoPos {
			d.Message += "\n" + note.Text
		} else {
			d.relate(s.spanAt(note.Pos), note.Text)
		}
	}
	if logged.Pos != source.NoPos {
		d.Fix = fixFor(d.Message, place, s.spanAt(s.set.Written(logged.Pos)))
	}
	return d
}

func (d *Diagnostic) relate(span Span, message string) {
	d.Related = append(d.Related, Related{span, message})
}

// spanAt returns the token at the site of pos. What has no place in a file belongs to the start of the main one.
func (s *Snapshot) spanAt(pos source.Pos) Span {
	file, offset := s.set.Offset(pos)
	if file == nil || isPredefined(file) {
		return Span{File: s.files[0]}
	}
	return tokenSpan(file, offset)
}

// fixFor makes a fix of what a message suggests. The token that it is about stands at site, or in a macro at written.
func fixFor(message string, site, written Span) *Fix {
	if name := diag.Suggestion(message); name != "" && strings.Contains(message, "'"+written.Text()+"'") {
		return &Fix{"Change to '" + name + "'", written, name}
	}
	if !strings.HasPrefix(message, "syntax error: expected ';'") || site != written {
		return nil
	}
	// The semicolon belongs after the last token of the statement, which the message may have passed.
	end := site.End
	if !strings.HasSuffix(message, "the end of the line") {
		t := scanText(site.File)
		end = t.at(t.codeAtOrBefore(t.before(site.Start))).end
	}
	return &Fix{"Insert ';'", Span{site.File, end, end}, ";"}
}

// locateMessage places a message of a whole compilation, which names a line and a column.
func (s *Snapshot) locateMessage(m driver.Message, fallback Span) Diagnostic {
	d := Diagnostic{Span: fallback, Severity: m.Severity, Code: m.Code, Message: m.Text}
	if span, ok := s.spanOfLocation(m.Location); ok {
		d.Span = span
	}
	d.site = s.set.Pos(d.File, d.Start)
	for _, note := range m.Notes {
		if span, ok := s.spanOfLocation(note.Location); ok {
			d.relate(span, note.Text)
		} else {
			d.Message += "\n" + note.Text
		}
	}
	d.Fix = fixFor(d.Message, d.Span, d.Span)
	return d
}

// spanOfLocation fails where #line has given the text another name or number.
func (s *Snapshot) spanOfLocation(at source.Location) (_ Span, ok bool) {
	file := s.File(at.File)
	if file == nil || at.Line < 1 {
		return Span{}, false
	}
	offset := 0
	for range at.Line - 1 {
		offset = min(lineEnd(file.Text, offset)+1, len(file.Text))
	}
	if file.Text[offset:lineEnd(file.Text, offset)] != at.LineText {
		return Span{}, false
	}
	for range at.Column - 1 {
		_, size := utf8.DecodeRuneInString(file.Text[offset:])
		offset += size
	}
	return tokenSpan(file, offset), true
}

// InFile returns the messages of a list that are about a file.
// Each #include that leads to errors gets the first of them too, since the header may not be open.
func (s *Snapshot) InFile(file *source.File, all []Diagnostic) (list []Diagnostic) {
	var elsewhere []Diagnostic
	for _, d := range all {
		if d.File == file {
			list = append(list, d)
		} else if d.Severity == diag.Error {
			elsewhere = append(elsewhere, d)
		}
	}
	for _, in := range s.trace.Inclusions {
		includer, offset := s.set.Offset(in.Pos)
		if includer != file || len(elsewhere) == 0 {
			continue
		}
		end := lineEnd(file.Text, offset)
		resumed := s.set.Pos(file, min(end+1, len(file.Text)))
		isLast := end == len(file.Text)
		i := slices.IndexFunc(elsewhere, func(d Diagnostic) bool {
			return in.Pos < d.site && d.site < resumed || isLast && d.File == in.File
		})
		if i >= 0 {
			d := Diagnostic{Span: Span{file, offset, end}, Code: elsewhere[i].Code}
			d.Message = "in the included file: " + elsewhere[i].Message
			d.relate(elsewhere[i].Span, "the error is here")
			list = append(list, d)
		}
	}
	return list
}
