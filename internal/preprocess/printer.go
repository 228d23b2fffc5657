package preprocess

import (
	"strconv"
	"unsafe"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A printer writes the text of -P: each token on the line that it came from, and #line where that takes a jump.
type printer struct {
	set    *source.Set
	cursor source.Cursor
	text   []byte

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
	if len(spelling) == 1 {
		w.text = append(w.text, spelling[0])
	} else {
		w.text = append(w.text, spelling...)
	}
	w.kind, w.spelling = t.Kind, spelling
}

// directive writes a line of its own.
func (w *printer) directive(pos source.Pos, text string) {
	w.moveTo(pos)
	w.text = append(w.text, text...)
	w.spelling = text
	w.endLine()
}

func (w *printer) endLine() {
	if w.spelling == "" {
		return
	}
	if w.spelling[len(w.spelling)-1] == '\\' {
		w.text = append(w.text, ' ')
	}
	w.text = append(w.text, '\n')
	w.line, w.spelling = w.line+1, ""
}

// moveTo starts the line of pos, and returns what stands before pos there.
func (w *printer) moveTo(pos source.Pos) string {
	w.endLine()
	// Room that is never touched costs nothing, and copying the text to grow it does.
	if cap(w.text)-len(w.text) < 1024 {
		w.text = append(make([]byte, 0, 2*cap(w.text)+min(6*len(w.text), 16<<20)+32<<10), w.text...)
	}
	file, line, before := w.cursor.Line(w.set, pos)
	if newFile := file != w.file || len(w.text) == 0; newFile || line < w.line || line > w.line+maxBlankLines {
		w.text = append(w.text, "#line "+strconv.Itoa(line)...)
		if newFile {
			w.text = append(w.text, " "+quote(file)...)
		}
		w.text = append(w.text, '\n')
		w.file, w.line = file, line
	}
	for ; w.line < line; w.line++ {
		w.text = append(w.text, '\n')
	}
	return before
}

func (w *printer) finish() string {
	w.endLine()
	return unsafe.String(unsafe.SliceData(w.text), len(w.text))
}
