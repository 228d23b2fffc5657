package preprocess

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A printer writes the text of -P: each token on the line that it came from, and #line where that takes a jump.
type printer struct {
	set    *source.Set
	cursor source.Cursor
	text   strings.Builder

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
		w.text.WriteString(before[:indent])
	} else if t.Flags&scan.SpaceBefore != 0 || scan.Fuse(w.kind, w.spelling, spelling[0]) {
		w.text.WriteByte(' ')
	}
	if len(spelling) == 1 {
		w.text.WriteByte(spelling[0])
	} else {
		w.text.WriteString(spelling)
	}
	w.kind, w.spelling = t.Kind, spelling
}

// directive writes a line of its own.
func (w *printer) directive(pos source.Pos, text string) {
	w.moveTo(pos)
	w.text.WriteString(text)
	w.spelling = text
	w.endLine()
}

func (w *printer) endLine() {
	if w.spelling == "" {
		return
	}
	if w.spelling[len(w.spelling)-1] == '\\' {
		w.text.WriteByte(' ')
	}
	w.text.WriteByte('\n')
	w.line, w.spelling = w.line+1, ""
}

// moveTo starts the line of pos, and returns what stands before pos there.
func (w *printer) moveTo(pos source.Pos) string {
	w.endLine()
	// Room that is never touched costs nothing, and copying the text to grow it does.
	if w.text.Cap()-w.text.Len() < 1024 {
		w.text.Grow(min(6*w.text.Len(), 16<<20) + 32<<10)
	}
	file, line, before := w.cursor.Line(w.set, pos)
	if newFile := file != w.file || w.text.Len() == 0; newFile || line < w.line || line > w.line+maxBlankLines {
		w.text.WriteString("#line " + strconv.Itoa(line))
		if newFile {
			w.text.WriteString(" " + quote(file))
		}
		w.text.WriteByte('\n')
		w.file, w.line = file, line
	}
	for ; w.line < line; w.line++ {
		w.text.WriteByte('\n')
	}
	return before
}

func (w *printer) finish() string {
	w.endLine()
	return w.text.String()
}
