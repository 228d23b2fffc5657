package preprocess

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A printer writes the text of -P: each token on the line that it came from, and #line where that takes a jump.
type printer struct {
	set  *source.Set
	text []byte

	file string
	line int

	// The last token on the line; its spelling is empty if there is none.
	kind     scan.Kind
	spelling string
}

// maxBlankLines is the longest gap that is not worth a #line.
const maxBlankLines = 4

func (w *printer) token(t scan.Token, spelling string) {
	if t.Flags&scan.LineStart != 0 || w.spelling == "" {
		before := w.moveTo(t.Pos)
		indent := 0
		for indent < len(before) && (before[indent] == ' ' || before[indent] == '\t') {
			indent++
		}
		w.text = append(w.text, before[:indent]...)
	} else if t.Flags&scan.SpaceBefore != 0 || scan.Fuse(w.kind, w.spelling, spelling[0]) {
		w.text = append(w.text, ' ')
	}
	if cap(w.text)-len(w.text) < len(spelling)+1024 { // append would grow a long text by only a quarter
		w.text = append(make([]byte, 0, 3*len(w.text)+len(spelling)+4096), w.text...)
	}
	w.text = append(w.text, spelling...)
	w.kind, w.spelling = t.Kind, spelling
}

// directive writes a line of its own.
func (w *printer) directive(pos source.Pos, text string) {
	w.moveTo(pos)
	w.text, w.spelling = append(w.text, text...), text
	w.endLine()
}

func (w *printer) endLine() {
	if w.spelling == "" {
		return
	}
	if w.text[len(w.text)-1] == '\\' {
		w.text = append(w.text, ' ')
	}
	w.text, w.spelling = append(w.text, '\n'), ""
	w.line++
}

// moveTo starts the line of pos, and returns what stands before pos there.
func (w *printer) moveTo(pos source.Pos) string {
	w.endLine()
	file, line, before := w.set.Line(pos)
	if newFile := file != w.file || len(w.text) == 0; newFile || line < w.line || line > w.line+maxBlankLines {
		w.text = strconv.AppendInt(append(w.text, "#line "...), int64(line), 10)
		if newFile {
			w.text = append(append(w.text, ' '), quote(file)...)
		}
		w.text, w.file, w.line = append(w.text, '\n'), file, line
	}
	for ; w.line < line; w.line++ {
		w.text = append(w.text, '\n')
	}
	return before
}

func (w *printer) finish() []byte {
	w.endLine()
	return w.text
}
