package analysis

import (
	"sort"
	"strings"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A text is one file as it is written: with its directives, its skipped branches and no macro expanded.
type text struct {
	file     *source.File
	tokens   []token
	comments []Span

	names map[int]*nameInfo // by offset; made when first needed
}

type token struct {
	kind       scan.Kind
	startsLine bool
	start, end int
	text       string
	hash       int // the index of the "#" of the directive that it is part of, or -1
}

func (t token) isDirective() bool { return t.hash >= 0 }

// text scans a file when it is first asked for.
func (s *Snapshot) text(file *source.File) *text {
	if s.texts[file] == nil {
		s.texts[file] = scanText(file)
	}
	return s.texts[file]
}

func scanText(file *source.File) *text {
	const bytesPerToken = 5 // a little less than in real shaders
	t := &text{file: file, tokens: make([]token, 0, len(file.Text)/bytesPerToken)}
	scanner := scan.New(file.Text, 0, scan.NewNames(), 0)
	hash := -1
	for next := scanner.Next(); next.Kind != scan.EOF; next = scanner.Next() {
		startsLine := next.Flags&scan.LineStart != 0
		if startsLine && next.Kind == scan.Hash {
			hash = len(t.tokens)
		} else if startsLine {
			hash = -1
		}
		start, end := int(next.Pos), scanner.Offset()
		t.tokens = append(t.tokens, token{next.Kind, startsLine, start, end, file.Text[start:end], hash})
	}
	for _, r := range scan.Comments(file.Text, 0) {
		t.comments = append(t.comments, Span{file, int(r.Start), int(r.End)})
	}
	return t
}

// at returns the token of an index, and outside the text one of kind EOF.
func (t *text) at(i int) token {
	if i < 0 || i >= len(t.tokens) {
		return token{hash: -1}
	}
	return t.tokens[i]
}

func (t *text) span(i int) Span { return Span{t.file, t.tokens[i].start, t.tokens[i].end} }

// before returns the index of the last token that starts before an offset, or -1.
func (t *text) before(offset int) int {
	return sort.Search(len(t.tokens), func(i int) bool { return t.tokens[i].start >= offset }) - 1
}

// under returns the index of the token that a cursor touches, preferring a name, or -1.
func (t *text) under(offset int) int {
	i := t.before(offset + 1)
	if left := t.at(i - 1); t.at(i).kind != scan.Ident && left.kind == scan.Ident && left.end == offset {
		return i - 1
	}
	if i >= 0 && offset <= t.tokens[i].end {
		return i
	}
	return -1
}

// previous returns the index of the token before token i in the code, passing over directives that stand between.
func (t *text) previous(i int) int {
	if t.at(i).isDirective() {
		return i - 1
	}
	return t.codeAtOrBefore(i - 1)
}

func (t *text) codeAtOrBefore(i int) int {
	for t.at(i).isDirective() {
		i = t.at(i).hash - 1
	}
	return i
}

// directive returns the word after the "#" of the line that holds token i, or "".
func (t *text) directive(i int) string {
	if hash := t.at(i).hash; hash >= 0 && t.at(hash+1).hash == hash {
		return t.at(hash + 1).text
	}
	return ""
}

// opener returns the index of the bracket that token i closes, or -1.
func (t *text) opener(i int) int {
	open := map[scan.Kind]scan.Kind{
		scan.RParen: scan.LParen, scan.RBracket: scan.LBracket, scan.RBrace: scan.LBrace, scan.Greater: scan.Less,
	}[t.at(i).kind]
	closing := t.at(i).kind
	for depth := 0; i >= 0; i = t.previous(i) {
		switch t.at(i).kind {
		case closing:
			depth++
		case open:
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}

// useEnd returns the end of the macro's use that starts at an offset, with any arguments.
func (t *text) useEnd(offset int) int {
	name := t.before(offset + 1)
	if t.at(name+1).kind != scan.LParen {
		return t.at(name).end
	}
	for i, depth := name+1, 0; i < len(t.tokens); i++ {
		switch t.tokens[i].kind {
		case scan.LParen:
			depth++
		case scan.RParen:
			depth--
		}
		if depth == 0 {
			return t.tokens[i].end
		}
	}
	return t.at(name).end
}

// isInComment reports whether what is typed at an offset becomes part of a comment.
func (t *text) isInComment(offset int) bool {
	i := sort.Search(len(t.comments), func(i int) bool { return t.comments[i].Start >= offset }) - 1
	if i < 0 {
		return false
	}
	c := t.comments[i]
	isClosed := strings.HasPrefix(c.Text(), "/*") && strings.HasSuffix(c.Text(), "*/")
	return offset < c.End || offset == c.End && !isClosed
}

func isWordByte(c byte) bool {
	return c == '_' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

func wordAt(text string, offset int) string {
	end := offset
	for end < len(text) && isWordByte(text[end]) {
		end++
	}
	return text[offset:end]
}

func lineStart(text string, offset int) int { return strings.LastIndexByte(text[:offset], '\n') + 1 }

func lineEnd(text string, offset int) int {
	if length := strings.IndexByte(text[offset:], '\n'); length >= 0 {
		return offset + length
	}
	return len(text)
}

// tokenSpan returns the token that starts at an offset, without scanning the whole file.
func tokenSpan(file *source.File, offset int) Span {
	if word := wordAt(file.Text, offset); word != "" && word[0] > '9' {
		return Span{file, offset, offset + len(word)}
	}
	scanner := scan.New(file.Text[offset:], 0, scan.NewNames(), 0)
	if t := scanner.Next(); t.Pos != 0 || t.Kind == scan.EOF {
		return Span{file, offset, offset}
	}
	return Span{file, offset, offset + scanner.Offset()}
}

// oneLine returns source text without its comments, and with one space for each run of white space.
func oneLine(code string) string {
	var plain strings.Builder
	end := 0
	for _, comment := range scan.Comments(code, 0) {
		plain.WriteString(code[end:comment.Start])
		plain.WriteByte(' ')
		end = int(comment.End)
	}
	plain.WriteString(code[end:])
	return strings.Join(strings.Fields(plain.String()), " ")
}
