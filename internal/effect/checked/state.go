package checked

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/spell"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// maxStates bounds the states of an effect, which state blocks inside state blocks could multiply.
const maxStates = 1 << 20

// A destination is one instance of a state.
type destination struct {
	op    fxstate.Op
	index int
}

// An assignment is a written state whose destination is known.
type assignment struct {
	destination
	*typed.State
}

// states returns the assignments that count: of several to one destination, the last.
func (c *checker) states(list []typed.State, holder fxstate.Holder) []State {
	assignments := c.appendAssignments(nil, list, holder)
	last := make(map[destination]int, len(assignments))
	for i, a := range assignments {
		last[a.destination] = i
	}
	states := make([]State, 0, len(last))
	for i, a := range assignments {
		if last[a.destination] == i {
			states = append(states, c.state(a))
		}
	}
	return states
}

func (c *checker) appendAssignments(assignments []assignment, list []typed.State, holder fxstate.Holder) []assignment {
	for i := range list {
		s := &list[i]
		c.stateCount++
		if c.stateCount > maxStates {
			c.log.Errorf(source.NoPos, diag.LimitReached, "the effect has more than the limit of %d states", maxStates)
			break
		}
		switch op, known := c.generation.Named(s.Name); {
		case known:
			assignments = c.appendAssignment(assignments, op, s, holder)
		case c.isDirect3D9():
			assignments = c.appendAlias(assignments, s, holder)
		default:
			c.refuseInDirect3D10(s, holder)
		}
	}
	return assignments
}

// appendAssignment checks that a state may stand in its holder, with its index.
func (c *checker) appendAssignment(
	list []assignment, op fxstate.Op, s *typed.State, holder fxstate.Holder,
) []assignment {
	count := c.indexes(op, holder)
	switch {
	case op.Holder() != holder && (holder != fxstate.InPass || !c.isDirect3D9()):
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' is a state of a %v, not of a %v", s.Name, op.Holder(), holder)
	case op == fxstate.OpGenerateMips:
		c.log.Errorf(s.Pos, diag.InvalidState, "a pass cannot generate mipmaps; the application must")
	case op.NeedsDirect3D11() && c.profile.Major < 5:
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' needs fx_5_0", s.Name)
	case count == 0 && s.Index != typed.NoIndex:
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' takes no index here", s.Name)
	case s.Index >= count:
		c.log.Errorf(s.Pos, diag.InvalidState, "the index of '%s' is %d, but the highest is %d", s.Name, s.Index, count-1)
	case s.Index != typed.NoIndex || count == 0:
		return append(list, assignment{destination{op, max(s.Index, 0)}, s})
	case op.IsBlendEquation(): // as in Direct3D 10.0, it then holds for every render target
		for index := range count {
			list = append(list, assignment{destination{op, index}, s})
		}
	default:
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' needs an index in a %v, as in %[1]s[0]", s.Name, holder)
	}
	return list
}

// indexes returns how many instances a state has in a holder; 0 if it takes no index.
func (c *checker) indexes(op fxstate.Op, holder fxstate.Holder) int {
	if holder == fxstate.InSampler || op.IsBlendEquation() && !c.profile.AtLeast(4, 1) {
		return 0
	}
	return op.Indexes()
}

// appendAlias handles the names that fx_2_0 has for other states.
func (c *checker) appendAlias(list []assignment, s *typed.State, holder fxstate.Holder) []assignment {
	switch {
	case strings.EqualFold(s.Name, "MipLODBias"):
		return c.appendAssignment(list, fxstate.OpMipMapLodBias, s, holder)
	case strings.EqualFold(s.Name, "Filter"):
		for _, op := range [...]fxstate.Op{fxstate.OpMagFilter, fxstate.OpMinFilter, fxstate.OpMipFilter} {
			list = c.appendAssignment(list, op, filterPart(s, op), holder)
		}
	case strings.EqualFold(s.Name, "StateBlock") && holder == fxstate.InPass:
		return c.appendBlock(list, s)
	default:
		c.unknownState(s)
	}
	return list
}

// refuseInDirect3D10 lets -Gec pass over the sampler states of Direct3D 9, so that one sampler serves both.
func (c *checker) refuseInDirect3D10(s *typed.State, holder fxstate.Holder) {
	switch op, isOld := fxstate.Direct3D9.Named(s.Name); {
	case !isOld || holder != fxstate.InSampler || op.Holder() != holder:
		c.unknownState(s)
	case c.options.Compatible:
		c.log.Warnf(s.Pos, diag.IgnoredState, "'%s' is a state of Direct3D 9, which %v leaves out", s.Name, c.profile)
	default:
		c.log.Errorf(s.Pos, diag.InvalidState,
			"'%s' is a state of Direct3D 9; %v has Filter, MipLODBias and MinLOD, and -Gec leaves the others out",
			s.Name, c.profile)
	}
}

func (c *checker) unknownState(s *typed.State) {
	text := "there is no state '" + s.Name + "' in " + c.profile.String()
	c.misspelt(s.Pos, text, spell.Nearest(s.Name, c.generation.Names()))
}

func (c *checker) misspelt(pos source.Pos, text, nearest string) {
	d := diag.Diagnostic{Code: diag.InvalidState, Pos: pos, Text: text}
	if nearest != "" {
		d.Notes = []diag.Note{{Text: "did you mean '" + nearest + "'?"}}
	}
	c.log.Add(d)
}

// filterPart returns what a filter of Direct3D 10, such as MIN_MAG_LINEAR_MIP_POINT, says about
// one of the three filters. Any other value holds for all three.
func filterPart(s *typed.State, op fxstate.Op) *typed.State {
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
func (c *checker) appendBlock(assignments []assignment, s *typed.State) []assignment {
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
		assignments = c.appendAssignments(assignments, block.States, fxstate.InPass)
		c.including = c.including[:len(c.including)-1]
	}
	return assignments
}

// state checks what an assignment sets its state to.
func (c *checker) state(a assignment) State {
	state := State{Op: a.op, Index: a.index, Pos: a.Pos}
	if a.op.Kind().IsObject() {
		c.objectState(&state, a.State)
	} else {
		c.numericState(&state, a.State)
	}
	return state
}
