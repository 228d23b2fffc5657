package mgfx

import (
	"encoding/hex"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/spell"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A state is one assignment. Its methods read its value, and report one of the wrong kind.
type state struct {
	*typed.State
	log     *diag.Log
	sources *source.Set
}

func (c *compiler) state(s *typed.State) state { return state{s, c.log, c.program.Sources} }

// setters holds, by the name of each state, what it does to its holder.
type setters[Holder any] map[string]func(*Holder, state)

// set applies a state, whose name may be in any letter case.
func set[Holder any](holder *Holder, s state, known setters[Holder], noun string) {
	if s.Index != typed.NoIndex {
		s.log.Errorf(s.Pos, diag.InvalidState, "'%s' takes no index in a MonoGame effect", s.Name)
		return
	}
	for name, apply := range known {
		if strings.EqualFold(name, s.Name) {
			apply(holder, s)
			return
		}
	}
	d := diag.Diagnostic{Code: diag.InvalidState, Pos: s.Pos}
	d.Text = "a " + noun + " of a MonoGame effect has no state '" + s.Name + "'"
	if nearest := spell.Nearest(s.Name, slices.Values(slices.Sorted(maps.Keys(known)))); nearest != "" {
		d.Notes = []diag.Note{{Text: "did you mean '" + nearest + "'?"}}
	}
	s.log.Add(d)
}

func (s state) refuse(wanted string) {
	s.log.Errorf(s.Pos, diag.InvalidState, "in a MonoGame effect, '%s' takes %s", s.Name, wanted)
}

// word returns the value if it is one name, and otherwise "".
func (s state) word() string {
	if len(s.Words) != 1 {
		return ""
	}
	return s.Words[0].Name
}

func (s state) oneOf(words fxstate.Words) uint8 {
	value, isKnown := words.Value(s.word())
	if !isKnown {
		s.refuse("one of " + strings.ReplaceAll(string(words), " ", ", "))
	}
	return uint8(value)
}

func (s state) constant(wanted string) types.Constant {
	if s.Value != nil && s.Value.Type().Kind == types.ScalarKind {
		if leaves, isConstant := lower.Evaluate(s.Value); isConstant {
			return leaves[0]
		}
	}
	s.refuse(wanted)
	return types.BoolConstant(false)
}

func (s state) float() float32 { return float32(s.constant("a number").Float()) }

// int wraps, so that a mask of 0xFFFFFFFF keeps its bits.
func (s state) int() int32 { return int32(int64(math.Floor(s.constant("a number").Float()))) }

func (s state) bool() bool {
	if value, isWord := fxstate.Words("false true").Value(s.word()); isWord {
		return value != 0
	}
	return s.constant("true or false").Bool()
}

// colour reads the number as it is written, since the count of its digits says whether it has alpha.
func (s state) colour() [4]uint8 {
	switch channels, err := hex.DecodeString(s.hexDigits()); {
	case err == nil && len(channels) == 3:
		return [4]uint8(append(channels, 255))
	case err == nil && len(channels) == 4:
		return [4]uint8(channels)
	}
	s.refuse("a colour written as 0xRRGGBB or 0xRRGGBBAA")
	return [4]uint8{}
}

// hexDigits returns those of a value that is a hexadecimal literal, and otherwise "".
func (s state) hexDigits() string {
	if _, isLiteral := s.Value.(*typed.Constant); !isLiteral {
		return ""
	}
	file, offset := s.sources.Offset(s.sources.Written(s.Value.Pos()))
	if file == nil || !strings.HasPrefix(file.Text[offset:], "0x") && !strings.HasPrefix(file.Text[offset:], "0X") {
		return ""
	}
	rest := file.Text[offset+len("0x"):]
	return strings.TrimSuffix(rest, strings.TrimLeft(rest, "0123456789abcdefABCDEF"))
}

// channels reads Red | Green and its like. To mgfxc a 1 is true, and so all channels.
func (s state) channels() (mask uint8) {
	const words fxstate.Words = "None Red Green Blue=4 Alpha=8 All=15 false=0 true=15"
	const wanted = "All, None, or some of Red | Green | Blue | Alpha"
	if s.Value != nil {
		switch n := s.constant(wanted).Int(); {
		case n == 1:
			return format.AllChannels
		case n < 0 || n > format.AllChannels:
			s.refuse(wanted)
		default:
			return uint8(n)
		}
	}
	for _, w := range s.Words {
		bits, isKnown := words.Value(w.Name)
		if !isKnown {
			s.refuse(wanted)
		}
		mask |= uint8(bits)
	}
	return mask
}
