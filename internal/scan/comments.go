package scan

import (
	"strings"

	"github.com/hlslc/hlslc/internal/source"
)

// Comments returns the comments of text, with base as the position of its first byte.
// A comment that is never closed runs to the end of the text.
func Comments(text string, base source.Pos) (comments []source.Range) {
	s := Scanner{text: text}
	for i := 0; i < len(text); {
		skip := strings.IndexAny(text[i:], `/"'`)
		if skip < 0 {
			break
		}
		i += skip
		if text[i] != '/' {
			i, _ = s.quoteEnd(i)
			continue
		}
		end := s.blankEnd(i)
		if end > i {
			comments = append(comments, source.Range{Start: base + source.Pos(i), End: base + source.Pos(end)})
		}
		i = max(end, i+1)
	}
	return comments
}
