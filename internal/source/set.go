package source

import (
	"sort"
	"strings"
	"unicode/utf8"
)

// A Set gives meaning to the positions of one compilation. The zero value is empty.
//
// Positions in files ascend in the order in which the text is read: after an include, the rest
// of the includer gets new ones. Each macro expansion gets a copy of the positions of the macro's
// body, in the upper half of the range, so a token needs no more than its Pos to tell both where
// it was written and where it was expanded.
type Set struct {
	stretches  []stretch
	expansions []expansion
	expanded   Pos // how many positions the expansions take
}

const firstExpanded Pos = 1 << 31

// A stretch is a part of a file that was read without a break.
type stretch struct {
	start  Pos
	offset int
	file   *File
	Label
}

// A Label is what messages call a stretch of text, which #line can change.
type Label struct {
	Name      string
	LineShift int
}

type expansion struct {
	start, body Pos
	use         Pos    // of the macro's name, perhaps in another expansion
	site        Pos    // of that use
	nameLength  uint32 // of that name where it was defined
	name        Pos
}

// Open declares that the positions from start on stand for the text of file from offset on.
// Calls come in the order of start, which is above NoPos.
func (s *Set) Open(start Pos, file *File, offset int, label Label) {
	s.stretches = append(s.stretches, stretch{start, offset, file, label})
}

// Expand records that the macro whose definition has this name and body was used at a position. It returns
// what to add to a position in the body to get one in this expansion, or false if positions ran out.
func (s *Set) Expand(name, body Range, use Pos) (shift Pos, ok bool) {
	start, length := firstExpanded+s.expanded, body.End-body.Start+1
	if length >= firstExpanded-s.expanded {
		return 0, false
	}
	s.expanded += length
	if len(s.expansions) == cap(s.expansions) {
		room := min(4*len(s.expansions), 2*len(s.expansions)+1<<18) + 64
		s.expansions = append(make([]expansion, 0, room), s.expansions...)
	}
	nameLength := uint32(name.End - name.Start)
	s.expansions = append(s.expansions, expansion{start, body.Start, use, s.Site(use), nameLength, name.Start})
	return start - body.Start, true
}

func (s *Set) expansionAt(pos Pos) *expansion {
	// While macros are being expanded, the one that is sought is among the latest.
	older := max(len(s.expansions)-4, 0)
	for i := len(s.expansions) - 1; i >= older; i-- {
		if s.expansions[i].start <= pos {
			return &s.expansions[i]
		}
	}
	return &s.expansions[sort.Search(older, func(i int) bool { return s.expansions[i].start > pos })-1]
}

// Site returns the place in a file that led to pos: pos itself, or the use of the outermost macro.
// Sites compare in the order of reading.
func (s *Set) Site(pos Pos) Pos {
	if pos >= firstExpanded {
		return s.expansionAt(pos).site
	}
	return pos
}

// An Expansion is one step on the way from a token to its site.
type Expansion struct {
	Macro   string
	Written Pos // in the macro's definition
}

// maxTrail is as many steps as a reader could use.
const maxTrail = 32

// Trail lists the macros that led to pos, the innermost first. A very long trail is cut short.
func (s *Set) Trail(pos Pos) (trail []Expansion) {
	for pos >= firstExpanded && len(trail) < maxTrail {
		e := s.expansionAt(pos)
		in, offset := s.find(e.name)
		trail = append(trail, Expansion{in.file.Text[offset : offset+int(e.nameLength)], pos - e.start + e.body})
		pos = e.use
	}
	return trail
}

// find turns a position in a file into an offset.
func (s *Set) find(pos Pos) (*stretch, int) {
	i := len(s.stretches) - 1
	if s.stretches[i].start > pos {
		i = sort.Search(i, func(i int) bool { return s.stretches[i].start > pos }) - 1
	}
	in := &s.stretches[i]
	return in, min(in.offset+int(pos-in.start), len(in.file.Text))
}

// A Location is a position as people name it. Lines and columns count from 1, columns in characters.
type Location struct {
	File         string
	Line, Column int
	LineText     string
}

// Locate describes the site of pos. NoPos has the zero Location.
func (s *Set) Locate(pos Pos) Location {
	pos = s.Site(pos)
	if pos == NoPos {
		return Location{}
	}
	in, offset := s.find(pos)
	index, start := in.file.line(offset)
	text, _, _ := strings.Cut(in.file.Text[start:], "\n")
	return Location{in.Name, index + 1 + in.LineShift, utf8.RuneCountInString(in.file.Text[start:offset]) + 1, text}
}

// A Cursor finds lines more cheaply than Locate where each position is near the last one in its file.
// The zero value is ready.
type Cursor struct {
	file   *File
	place  // in file
	others map[*File]place
}

type place struct{ offset, line, lineStart int }

// Line describes the site of pos, which is not NoPos. It also gives the line's text up to there.
func (c *Cursor) Line(s *Set, pos Pos) (file string, line int, before string) {
	in, offset := s.find(s.Site(pos))
	if in.file != c.file {
		if c.others == nil {
			c.others = map[*File]place{}
		}
		c.others[c.file] = c.place
		c.file, c.place = in.file, c.others[in.file]
	}
	text := in.file.Text
	if offset < c.lineStart {
		c.line -= strings.Count(text[offset:c.lineStart], "\n")
		c.offset, c.lineStart = offset, strings.LastIndexByte(text[:offset], '\n')+1
	} else if offset > c.offset {
		if last := strings.LastIndexByte(text[c.offset:offset], '\n'); last >= 0 {
			c.lineStart = c.offset + last + 1
			c.line += strings.Count(text[c.offset:c.lineStart], "\n")
		}
		c.offset = offset
	}
	return in.Name, c.line + 1 + in.LineShift, text[c.lineStart:offset]
}
