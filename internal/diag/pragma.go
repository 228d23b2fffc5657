package diag

import (
	"slices"
	"sort"

	"github.com/hlslc/hlslc/internal/source"
)

// An Action is what a pragma asks to be done with a warning.
type Action uint8

// The actions.
const (
	Show Action = iota // as the options say
	Keep               // as a warning, whatever the options say
	ShowOnce
	Hide
	Promote // to an error
)

// Pragmas is the history of #pragma warning and #pragma dxc diagnostic in one
// compilation. The zero value changes nothing.
type Pragmas struct {
	// LastHidesLate makes the state at the end of the text hide the warnings that come from
	// generating code, wherever they point. FXC has only that state left by then.
	LastHidesLate bool

	changes map[Code][]change
	saved   []source.Pos // where each open "push" stands
}

type change struct {
	from   source.Pos
	action Action
}

// Set applies action to a warning from a position in a file on. Calls come in the order of the text.
func (p *Pragmas) Set(from source.Pos, code Code, action Action) {
	if p.changes == nil {
		p.changes = map[Code][]change{}
	}
	p.changes[code] = append(p.changes[code], change{from, action})
}

// Push notes the state at a position for Pop.
func (p *Pragmas) Push(at source.Pos) { p.saved = append(p.saved, at) }

// Pop brings back the state of the last Push from a position on. It reports whether there was one.
func (p *Pragmas) Pop(from source.Pos) bool {
	if len(p.saved) == 0 {
		return false
	}
	pushed := p.saved[len(p.saved)-1]
	p.saved = p.saved[:len(p.saved)-1]
	for code, changes := range p.changes {
		if changes[len(changes)-1].from >= pushed {
			p.Set(from, code, p.actionAt(pushed-1, code))
		}
	}
	return true
}

// Apply hides and promotes the warnings in log.
func (p *Pragmas) Apply(log *Log, set *source.Set) {
	if p.changes == nil {
		return
	}
	var shown []Code
	kept := log.Diagnostics[:0]
	for _, d := range log.Diagnostics {
		action := Show
		if d.Severity == Warning {
			action = p.actionAt(set.Site(d.Pos), d.Code)
		}
		switch action {
		case Hide:
			continue
		case ShowOnce:
			if slices.Contains(shown, d.Code) {
				continue
			}
			shown = append(shown, d.Code)
		case Keep:
			d.IsKept = true
		case Promote:
			d.Severity = Error
			log.errors++
		}
		kept = append(kept, d)
	}
	log.Diagnostics = kept
}

func (p *Pragmas) actionAt(site source.Pos, code Code) Action {
	changes := p.changes[code]
	if len(changes) == 0 {
		return Show
	}
	if last := changes[len(changes)-1].action; site == source.NoPos || p.LastHidesLate && code.isLate() && last == Hide {
		return last
	}
	if before := sort.Search(len(changes), func(i int) bool { return changes[i].from > site }); before > 0 {
		return changes[before-1].action
	}
	return Show
}

// isLate reports whether FXC gives a warning only after it has read the whole text.
func (c Code) isLate() bool {
	return 3550 <= c && c < Internal && c != UnknownAttribute && c != IgnoredPragma
}
