package effect

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/spell"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// maxStates bounds the states of an effect, which state blocks inside state blocks could multiply.
const maxStates = 1 << 20

// An owner is what holds a list of states.
type owner uint8

const (
	inPass owner = iota
	inSampler
)

type slot struct {
	op    fx.Op
	index uint32
}

// An assignment is a state whose name and index are known.
type assignment struct {
	slot
	*typed.State
}

// states returns the assignments that count: of several to one state, the last.
func (c *compiler) states(list []typed.State, holder owner) []fx.State {
	assignments := c.appendAssignments(nil, list, holder)
	last := make(map[slot]int, len(assignments))
	for i, a := range assignments {
		last[a.slot] = i
	}
	states := make([]fx.State, 0, len(last))
	for i, a := range assignments {
		if last[a.slot] != i {
			continue
		}
		if state := (fx.State{Op: a.op, Index: a.index}); c.value(&state, a.State) {
			states = append(states, state)
		}
	}
	return states
}

func (c *compiler) appendAssignments(assignments []assignment, list []typed.State, holder owner) []assignment {
	for i := range list {
		s := &list[i]
		c.stateCount++
		if c.stateCount > maxStates {
			c.log.Errorf(source.NoPos, diag.LimitReached, "the effect has more than the limit of %d states", maxStates)
			break
		}
		op, known := fx.OpNamed(s.Name)
		switch {
		case known && (holder == inPass || op.FitsSampler()):
			assignments = append(assignments, c.assignment(op, s, holder))
		case strings.EqualFold(s.Name, "MipLODBias"):
			assignments = append(assignments, c.assignment(fx.OpMipMapLodBias, s, holder))
		case strings.EqualFold(s.Name, "Filter"):
			for _, op := range [...]fx.Op{fx.OpMagFilter, fx.OpMinFilter, fx.OpMipFilter} {
				assignments = append(assignments, c.assignment(op, filterPart(s, op), holder))
			}
		case strings.EqualFold(s.Name, "StateBlock") && holder == inPass:
			assignments = c.appendBlock(assignments, s)
		case known:
			c.log.Errorf(s.Pos, diag.InvalidState, "'%s' is a state of a pass, not of a sampler", s.Name)
		default:
			c.misspelt(s.Pos, "there is no state '"+s.Name+"' in fx_2_0", spell.Nearest(s.Name, fx.StateNames))
		}
	}
	return assignments
}

func (c *compiler) misspelt(pos source.Pos, text, nearest string) {
	d := diag.Diagnostic{Code: diag.InvalidState, Pos: pos, Text: text}
	if nearest != "" {
		d.Notes = []diag.Note{{Text: "did you mean '" + nearest + "'?"}}
	}
	c.log.Add(d)
}

func (c *compiler) assignment(op fx.Op, s *typed.State, holder owner) assignment {
	switch count := op.Indexes(); {
	case (holder == inSampler || count == 0) && s.Index != typed.NoIndex:
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' takes no index here", s.Name)
	case holder == inSampler:
		return assignment{slot{op, fx.InSampler}, s}
	case count > 0 && s.Index == typed.NoIndex:
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' needs an index in a pass, as in %[1]s[0]", s.Name)
	case s.Index >= count:
		c.log.Errorf(s.Pos, diag.InvalidState, "the index of '%s' is %d, but the highest is %d", s.Name, s.Index, count-1)
	}
	return assignment{slot{op, uint32(max(s.Index, 0))}, s}
}

// filterPart returns what a filter of Direct3D 10, such as MIN_MAG_LINEAR_MIP_POINT, says about
// one of the three filters. Any other value holds for all three.
func filterPart(s *typed.State, op fx.Op) *typed.State {
	if len(s.Words) != 1 {
		return s
	}
	var stages string
	part, word := *s, s.Words[0]
	for piece := range strings.SplitSeq(strings.ToUpper(word.Name), "_") {
		switch piece {
		case "MIN", "MAG", "MIP":
			stages += piece
		case "POINT", "LINEAR":
			if part.Words[0].Name == word.Name && strings.Contains(stages, strings.ToUpper(op.String()[:3])) {
				part.Words = []typed.Word{{Name: piece, Pos: word.Pos}}
			}
		default:
			return s
		}
	}
	if stages != "MINMAGMIP" {
		return s
	}
	return &part
}

// appendBlock copies the states of a state block into a pass.
func (c *compiler) appendBlock(assignments []assignment, s *typed.State) []assignment {
	value := s.Value
	if ref, ok := value.(*typed.Ref); ok {
		value = ref.Var.Init
	}
	block, ok := value.(*typed.StateBlock)
	switch {
	case !ok || block.Type().Object != types.StateBlock:
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' takes a stateblock_state, or a variable that holds one", s.Name)
	case slices.Contains(c.including, block):
		c.log.Errorf(s.Pos, diag.InvalidState, "this state block includes itself")
	default:
		c.including = append(c.including, block)
		assignments = c.appendAssignments(assignments, block.States, inPass)
		c.including = c.including[:len(c.including)-1]
	}
	return assignments
}
