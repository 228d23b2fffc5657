package dxil

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// A runtimeWriter encodes RDAT: tables of records that refer to strings, to lists and to one another.
// The validator encodes it again and compares the bytes, so the order in which things are added is part of the format.
type runtimeWriter struct {
	*survey
	strings, lists, rawBytes         section
	resources, functions, subobjects section
	nodeSections
}

// A section is a heap or a table, which holds each item once.
type section struct {
	data    buffer
	offsets map[string]int
	stride  int // of a table
}

// add returns the offset of an item.
func (s *section) add(item string) int {
	offset, isKnown := s.offsets[item]
	if !isKnown {
		if s.offsets == nil {
			s.offsets = map[string]int{}
		}
		offset = len(s.data)
		s.offsets[item] = offset
		s.data = append(s.data, item...)
	}
	return offset
}

// addRecord returns the index of a record in a table.
func (s *section) addRecord(fields ...int) int {
	var record buffer
	record.numbers(fields...)
	s.stride = len(record)
	return s.add(string(record)) / s.stride
}

// noReference stands for an absent list or record.
const noReference = -1

func (w *runtimeWriter) text(text string) int { return w.strings.add(text + "\x00") }

func (w *runtimeWriter) texts(list []string) []int {
	offsets := make([]int, len(list))
	for i, text := range list {
		offsets[i] = w.text(text)
	}
	return offsets
}

// list returns where a list of numbers starts, in words.
func (w *runtimeWriter) list(numbers []int) int {
	var item buffer
	item.numbers(len(numbers))
	item.numbers(numbers...)
	return w.lists.add(string(item)) / 4
}

func (w *runtimeWriter) optionalList(numbers []int) int {
	if len(numbers) == 0 {
		return noReference
	}
	return w.list(numbers)
}

func (s *survey) runtimePart() []byte {
	w := &runtimeWriter{survey: s}
	w.text("")
	resources := s.inTableOrder()
	for _, r := range resources {
		w.addResource(r)
	}
	var imports []*bitcode.Function
	for _, f := range s.Module.Functions {
		if len(f.Blocks) == 0 && !isOperation(f) && !strings.HasPrefix(f.Name, "llvm.") {
			imports = append(imports, f)
			w.text(f.Name)
		}
	}
	for _, f := range s.Module.Functions {
		if len(f.Blocks) > 0 {
			w.addFunction(f, resources, imports)
		}
	}
	for i := range s.Subobjects {
		w.addSubobject(&s.Subobjects[i])
	}
	return w.join()
}

func (w *runtimeWriter) addResource(r *Resource) {
	flags := truth(r.IsCoherent) | truth(r.HasCounter)<<1 | truth(r.IsOrdered)<<2 | truth(r.HasAtomic64)<<4
	w.resources.addRecord(int(r.Class), int(r.Shape), r.ID, r.Space, r.First, r.last(), w.text(r.Name), flags)
}

func (w *runtimeWriter) addFunction(f *bitcode.Function, resources []*Resource, imports []*bitcode.Function) {
	needs, e := w.needs[f], w.entryOf(f)
	if e == nil {
		e = &Entry{Kind: Library}
	}
	var used, called []int
	for i, r := range resources {
		if needs.globals[r.Global] {
			used = append(used, i)
		}
	}
	for _, callee := range imports {
		if slices.Contains(needs.callees, callee) {
			called = append(called, w.text(callee.Name))
		}
	}
	payloadSize := 0
	if e.Kind.IsRay() {
		payloadSize = e.PayloadSize
	}
	features := needs.Flags.Features()
	record := []int{
		w.text(f.Name), w.text(Unmangled(f.Name)), w.optionalList(used), w.optionalList(called),
		int(e.Kind), payloadSize, e.AttributesSize, int(uint32(features)), int(features >> 32),
		int(needs.Kinds), programVersion(e.Kind, needs.Model),
	}
	if w.Validator.AtLeast(Validator18) {
		details, isProgramEntry := noReference, false
		if e.Node != nil {
			details, isProgramEntry = w.addNode(e), e.Node.IsProgramEntry
		}
		sizes := e.WaveSize.Min | max(e.WaveSize.Min, e.WaveSize.Max)<<8
		record = append(record, sizes|truth(isProgramEntry)<<16, details)
	}
	w.functions.addRecord(record...)
}

// Unmangled returns the name that a function has in the source, without any namespace.
func Unmangled(name string) string {
	rest, isMangled := strings.CutPrefix(name, "\x01?")
	if !isMangled {
		return name
	}
	rest, _, _ = strings.Cut(rest, "@")
	return rest
}

// join puts the sections that are not empty behind a table of their offsets.
func (w *runtimeWriter) join() []byte {
	const version = 0x10
	var body buffer
	var offsets []int
	for _, s := range [...]struct {
		kind int
		*section
	}{
		{1, &w.strings},
		{3, &w.resources},
		{4, &w.functions},
		{2, &w.lists},
		{5, &w.rawBytes},
		{6, &w.subobjects},
		{7, &w.ids},
		{9, &w.attributes},
		{8, &w.portAttributes},
		{10, &w.ports},
		{11, &w.nodes},
	} {
		if len(s.data) == 0 {
			continue
		}
		offsets = append(offsets, len(body))
		s.data.align()
		if s.stride == 0 {
			body.numbers(s.kind, len(s.data))
		} else {
			body.numbers(s.kind, 8+len(s.data), len(s.data)/s.stride, s.stride)
		}
		body = append(body, s.data...)
	}
	var part buffer
	part.numbers(version, len(offsets))
	for _, offset := range offsets {
		part.numbers(8 + 4*len(offsets) + offset)
	}
	return append(part, body...)
}
