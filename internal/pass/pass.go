// Package pass runs tables of passes over the IR. The optimiser is one table, and each back end has another.
//
// Whatever must happen between two passes happens here: stopping after an error or when the context
// ends, removing dead code, showing the IR for --dump, and in tests verifying it.
package pass

import (
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A Unit is a module on its way to code. The state of a table's passes embeds it.
type Unit struct {
	*ir.Module
	Context context.Context
	Options *target.Options
	Log     *diag.Log
}

// A Pass is one named step over some State.
type Pass[State any] struct {
	Name string
	// Run reports whether it may have changed the code. The values that it left dead are then removed.
	Run func(State) (changed bool)
	// Improves marks a pass that only makes code better, and which -Od leaves out.
	Improves bool
}

// Run runs each pass once, in order. It reports false if one logged an error or the context ended.
func Run[State any](u *Unit, state State, passes []Pass[State]) bool {
	errorsBefore := u.Log.Errors()
	for _, p := range passes {
		if u.Cancelled() {
			return false
		}
		if p.Improves && u.Options.SkipOptimization {
			continue
		}
		changed := p.Run(state)
		if u.Log.Errors() > errorsBefore {
			return false
		}
		if changed {
			ir.RemoveDeadCode(u.Module)
		}
		u.Show(p.Name, changed)
	}
	return true
}

// Cancelled reports whether the context has ended, and if so logs that as an error.
func (u *Unit) Cancelled() bool {
	if u.Context.Err() == nil {
		return false
	}
	u.Log.Errorf(source.NoPos, diag.Cancelled, "the compilation was cancelled")
	return true
}

// Show adds the IR after a step to the dump, if that was asked for.
func (u *Unit) Show(step string, changed bool) {
	switch {
	case u.Options.Dump != target.DumpIR:
	case changed:
		u.Log.Show("after "+step, u.Module.String())
	default:
		u.Log.Show("after "+step+": unchanged", "")
	}
}
