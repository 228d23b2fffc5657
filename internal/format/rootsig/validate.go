package rootsig

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"
)

// firstReservedSpace starts the register spaces that belong to the system.
const firstReservedSpace = 0xFFFFFFF0

// span is a run of registers that a signature binds.
type span struct {
	class       Class
	space       uint32
	first, last uint64
	visibility  Stage
	kind        ParameterKind // Table for a static sampler
}

func newSpan(class Class, space, register, count uint32, visibility Stage, kind ParameterKind) span {
	s := span{class, space, uint64(register), uint64(register) + uint64(count) - 1, visibility, kind}
	if count == Unbounded {
		s.last = math.MaxUint32
	}
	return s
}

func (s span) String() string {
	text := fmt.Sprintf("%c%d", s.class.letter(), s.first)
	if s.last == math.MaxUint32 && s.first != s.last {
		text += " and up"
	} else if s.last != s.first {
		text += fmt.Sprintf(" to %c%d", s.class.letter(), s.last)
	}
	return fmt.Sprintf("%s in space %d", text, s.space)
}

func (p *Parameter) class() Class {
	switch p.Kind {
	case RootSRV:
		return SRV
	case RootUAV:
		return UAV
	}
	return CBV
}

func (s *Signature) spans() (spans []span) {
	for _, p := range s.Parameters {
		if p.Kind != Table {
			spans = append(spans, newSpan(p.class(), p.Space, p.Register, 1, p.Visibility, p.Kind))
		}
		for _, r := range p.Ranges {
			spans = append(spans, newSpan(r.Class, r.Space, r.Register, r.Count, p.Visibility, Table))
		}
	}
	for _, sampler := range s.Samplers {
		spans = append(spans, newSpan(Sampler, sampler.Space, sampler.Register, 1, sampler.Visibility, Table))
	}
	return spans
}

func (s *Signature) validate() *Error {
	for i, p := range s.Parameters {
		if problem := p.problem(); problem != "" {
			return errorf(codeInvalid, "parameter %d %s", i, problem)
		}
	}
	for _, sampler := range s.Samplers {
		if bias := math.Float32frombits(sampler.MipLODBias); bias < -16 || bias > 15.99 {
			return errorf(codeInvalid, "mipLODBias of s%d is %v and must be from -16 to 15.99", sampler.Register, bias)
		}
		if sampler.MaxAnisotropy > 16 {
			return errorf(codeInvalid, "maxAnisotropy of s%d is %d and must be at most 16",
				sampler.Register, sampler.MaxAnisotropy)
		}
	}
	return validateSpans(s.spans())
}

func (p *Parameter) problem() string {
	if bits.OnesCount32(p.Flags) > 1 {
		return "has more than one DATA_ flag"
	}
	var end uint64 // of the range before, in the table
	for i, r := range p.Ranges {
		if r.Offset != appended {
			end = uint64(r.Offset)
		}
		switch {
		case r.Count == 0:
			return "has a range of no descriptors"
		case (r.Class == Sampler) != (p.Ranges[0].Class == Sampler):
			return "mixes samplers with other descriptors in one table"
		case r.Offset == appended && i > 0 && p.Ranges[i-1].Count == Unbounded:
			return "needs an offset on the range that follows an unbounded one"
		case r.Count != Unbounded && end+uint64(r.Count) > 1<<32:
			return "has more descriptors than a table can hold"
		case r.Class == Sampler && r.Flags&dataFlags != 0:
			return "has a DATA_ flag on samplers, which have no data"
		case bits.OnesCount32(r.Flags&dataFlags) > 1:
			return "has a range with more than one DATA_ flag"
		case r.Flags == descriptorsVolatile|dataStatic, r.Flags&descriptorsVolatile != 0 && r.Flags&keepsBoundsChecks != 0:
			return "has a range with both DESCRIPTORS_VOLATILE and DATA_STATIC"
		}
		end += uint64(r.Count)
	}
	return ""
}

func validateSpans(spans []span) *Error {
	slices.SortStableFunc(spans, func(a, b span) int {
		return cmp.Or(cmp.Compare(a.class, b.class), cmp.Compare(a.space, b.space), cmp.Compare(a.first, b.first))
	})
	var latest [Mesh + 1]*span // by visibility
	for i := range spans {
		s := &spans[i]
		if s.space >= firstReservedSpace {
			return errorf(codeInvalid, "register spaces from %d on are reserved", uint32(firstReservedSpace))
		} else if s.last > math.MaxUint32 {
			return errorf(codeInvalid, "the range from %c%d runs past the last register", s.class.letter(), s.first)
		}
		for _, other := range latest {
			if other != nil && other.class == s.class && other.space == s.space && other.last >= s.first &&
				(other.visibility == s.visibility || other.visibility == AllStages || s.visibility == AllStages) {
				return errorf(codeInvalid, "%v overlaps %v", s, other)
			}
		}
		latest[s.visibility] = s
	}
	return nil
}

// Resource is a resource, or an array of them, that a shader uses.
type Resource struct {
	Name            string
	Class           Class
	Register, Space uint32
	Count           uint32 // or Unbounded
	NeedsTable      bool   // it is a texture, a typed buffer or has a counter, which no root descriptor can describe
}

// Binds returns an error unless the signature gives a resource to a stage.
func (s *Signature) Binds(stage Stage, r Resource) *Error {
	if s.Flags&stage.denial() != 0 {
		return errorf(codeInvalid, "a DENY flag hides all resources from this stage, which uses '%s'", r.Name)
	}
	needed := newSpan(r.Class, r.Space, r.Register, r.Count, stage, Table)
	for _, bound := range s.spans() {
		if bound.class != r.Class || bound.space != r.Space || bound.visibility != AllStages && bound.visibility != stage {
			continue
		}
		if bound.first <= needed.first && needed.last <= bound.last {
			if r.NeedsTable && bound.kind != Table {
				return errorf(codeInvalid, "'%s' (%v) must be in a descriptor table; "+
					"a root descriptor holds only a raw or structured buffer without a counter", r.Name, needed)
			}
			return nil
		}
	}
	return errorf(codeInvalid, "'%s' (%v) is not bound for this stage", r.Name, needed)
}
