package dxil

import (
	"bytes"
	"encoding/binary"
)

// A span is some bytes of RDAT. What lies beyond its end reads as nothing.
type span []byte

func (s span) from(offset uint32) span { return s[min(uint64(offset), uint64(len(s))):] }

func (s span) upTo(size uint32) span { return s[:min(uint64(size), uint64(len(s)))] }

func (s span) word(index uint32) uint32 {
	if rest := s.from(4 * index); len(rest) >= 4 {
		return binary.LittleEndian.Uint32(rest)
	}
	return 0
}

// A runtimeReader holds the sections of RDAT that subobjects are made of.
type runtimeReader struct{ strings, lists, rawBytes, subobjects span }

func decodeSubobjects(part span) (list []Subobject) {
	var r runtimeReader
	sections := map[uint32]*span{1: &r.strings, 2: &r.lists, 5: &r.rawBytes, 6: &r.subobjects}
	for i := range min(part.word(1), uint32(len(part)/4)) {
		header := part.from(part.word(2 + i))
		if section := sections[header.word(0)]; section != nil {
			*section = header.from(8).upTo(header.word(1))
		}
	}
	const leastStride = 8
	records, stride := r.subobjects.from(8), max(r.subobjects.word(1), leastStride)
	for range min(r.subobjects.word(0), uint32(len(records))/stride) {
		list = append(list, r.subobject(records.upTo(stride)))
		records = records.from(stride)
	}
	return list
}

func (r *runtimeReader) text(offset uint32) string {
	const longest = 4096
	text, _, _ := bytes.Cut(r.strings.from(offset).upTo(longest), []byte{0})
	return string(text)
}

func (r *runtimeReader) subobject(record span) Subobject {
	const mostExports = 4096
	s := Subobject{Kind: SubobjectKind(record.word(0)), Name: r.text(record.word(1))}
	one, two := record.word(2), record.word(3)
	switch s.Kind {
	case GlobalRootSignature, LocalRootSignature:
		s.RootSignature = r.rawBytes.from(one).upTo(two)
	case ExportsAssociation:
		s.Names = []string{r.text(one)}
		exports := r.lists.from(4 * two)
		for i := range min(exports.word(0), uint32(len(exports)/4), mostExports) {
			s.Names = append(s.Names, r.text(exports.word(1+i)))
		}
	case HitGroup:
		s.Numbers = []int{int(one)}
		s.Names = []string{r.text(two), r.text(record.word(4)), r.text(record.word(5))}
	case ShaderConfig, PipelineConfig1:
		s.Numbers = []int{int(one), int(two)}
	default:
		s.Numbers = []int{int(one)}
	}
	return s
}
