package source

// Written returns the place in a file where the token at pos is spelled: pos itself, or a place in a macro's body.
func (s *Set) Written(pos Pos) Pos {
	if pos < firstExpanded {
		return pos
	}
	e := s.expansionAt(pos)
	return pos - e.start + e.body
}

// Offset returns the file and the byte of the site of pos, whatever #line calls them. NoPos has no file.
func (s *Set) Offset(pos Pos) (*File, int) {
	site := s.Site(pos)
	if site == NoPos {
		return nil, 0
	}
	in, offset := s.find(site)
	return in.file, offset
}

// Pos is the inverse of Offset. It gives the first reading of a file that was included several times,
// and NoPos for one that was never read.
func (s *Set) Pos(file *File, offset int) Pos {
	for i, in := range s.stretches {
		if in.file != file || offset < in.offset {
			continue
		}
		pos := in.start + Pos(offset-in.offset)
		if i+1 == len(s.stretches) || pos < s.stretches[i+1].start {
			return pos
		}
	}
	return NoPos
}

// Files lists the files that were read, each once, in the order in which they were opened.
func (s *Set) Files() []*File {
	var files []*File
	seen := map[*File]bool{}
	for _, in := range s.stretches {
		if !seen[in.file] {
			seen[in.file] = true
			files = append(files, in.file)
		}
	}
	return files
}

// Indentation returns the width of the white space that starts the line of the site of pos.
func (s *Set) Indentation(pos Pos) (width int) {
	const tabWidth = 4
	file, offset := s.Offset(pos)
	if file == nil {
		return 0
	}
	_, start := file.line(offset)
	for _, c := range []byte(file.Text[start:offset]) {
		switch c {
		case ' ':
			width++
		case '\t':
			width += tabWidth - width%tabWidth
		default:
			return width
		}
	}
	return width
}
