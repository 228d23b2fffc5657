package analysis

import (
	"slices"
	"sort"
	"strings"

	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/source"
)

// commentOf returns what the writer of a declaration said about it.
func (s *Snapshot) commentOf(o *check.Object) string {
	if o.Decl != nil {
		return s.commentAt(o.Decl.Start, true)
	}
	// What stands above a parameter is about its function.
	return s.commentAt(o.Pos, o.Kind != check.ParameterObject)
}

// commentAt returns the comments on the lines directly above that of pos, or else the one at the end of that line.
func (s *Snapshot) commentAt(pos source.Pos, looksAbove bool) string {
	file, offset := s.set.Offset(pos)
	if file == nil {
		return ""
	}
	t := s.text(file)
	if above := t.commentsAbove(offset); looksAbove && len(above) > 0 {
		return commentText(above)
	}
	next := sort.Search(len(t.comments), func(i int) bool { return t.comments[i].Start >= offset })
	if next < len(t.comments) && t.comments[next].Start < lineEnd(file.Text, offset) {
		return commentText(t.comments[next : next+1])
	}
	return ""
}

func (t *text) commentsAbove(offset int) (comments []Span) {
	text := t.file.Text
	top := lineStart(text, offset)
	if top > 0 {
		above := lineStart(text, top-1)
		if line := strings.TrimSpace(text[above:top]); strings.HasPrefix(line, "template") && strings.HasSuffix(line, ">") {
			top = above
		}
	}
	last := sort.Search(len(t.comments), func(i int) bool { return t.comments[i].End > top })
	for _, c := range slices.Backward(t.comments[:last]) {
		between, indentation := text[c.End:top], text[lineStart(text, c.Start):c.Start]
		if strings.Count(between, "\n") != 1 || strings.TrimSpace(between) != "" || strings.TrimSpace(indentation) != "" {
			break
		}
		comments = append(comments, c)
		top = c.Start
	}
	slices.Reverse(comments)
	return comments
}

// commentText drops the marks of comments, and the rows of dashes or stars that decorate them.
func commentText(comments []Span) string {
	var lines []string
	for _, c := range comments {
		for line := range strings.SplitSeq(strings.TrimSuffix(c.Text(), "*/"), "\n") {
			line = strings.TrimSpace(strings.TrimLeft(strings.TrimSpace(line), "/*!<"))
			if line == "" || strings.Trim(line, "-=*/_#") != "" {
				lines = append(lines, line)
			}
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}
