// Package opt holds the passes over the IR that do not depend on an instruction set.
//
// Folding and value numbering are no passes: ir.Builder does them whenever a pass emits or keeps a value.
package opt

import (
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/pass"
	"github.com/hlslc/hlslc/internal/polyfill"
	"github.com/hlslc/hlslc/internal/target"
)

// A unit is the state of the passes.
type unit struct {
	pass.Unit
	// has says which operations were present at the start, so that a pass with no work costs nothing.
	has ir.OpSet
	can target.Capabilities
}

// Each pass runs once, in this order.
var passes = []pass.Pass[*unit]{
	{Name: "simplify loops", Run: simplifyLoops}, // before flatten, which weighs what is left
	{Name: "diagnose", Run: diagnose},            // before expand hides what the source said
	{Name: "drop unread stores", Run: dropUnreadStores, Improves: true},
	{Name: "flatten", Run: flatten},
	{Name: "expand", Run: expand},
	{Name: "drop overwritten stores", Run: dropOverwrittenStores, Improves: true},
	{Name: "combine", Run: combine, Improves: true}, // after flatten, which brings operands together
	{Name: "mark precise", Run: markPrecise},        // last, so that new values are marked too
}

// Run optimises a module, and leaves it without dead values or constructs that its profile lacks.
func Run(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) {
	u := &unit{Unit: pass.Unit{Module: m, Context: ctx, Options: options, Log: log}, can: options.Capabilities()}
	ir.RemoveDeadCode(m)
	u.Show("lowering", true)
	u.walk(func(v *ir.Value) { u.has.Add(v.Op) })
	pass.Run(&u.Unit, u, passes)
}

func (u *unit) walk(visit func(*ir.Value)) {
	for f := range u.Functions() {
		f.Body.Walk(visit)
	}
}

// simplifyLoops removes the phis that lowering made for values which no iteration of a loop changes,
// and the loops that never repeat. Any rewrite does that, so this one needs no rule.
func simplifyLoops(u *unit) (changed bool) {
	if !u.has.Has(ir.OpLoop) {
		return false
	}
	for f := range u.Functions() {
		changed = changed || f.Body.Any(isSimplifiableLoop)
	}
	if changed {
		ir.Rewrite(u.Module, nil)
	}
	return changed
}

func isSimplifiableLoop(v *ir.Value) bool {
	if v.Op != ir.OpLoop {
		return false
	}
	for column := range v.Args {
		if v.IsInvariant(column) {
			return true
		}
	}
	return len(v.Flow.Head.From) == 0
}

// expand writes out the functions for which the target has no instruction, early enough for combine to see their parts.
func expand(u *unit) bool {
	if u.can.Trigonometry || !u.has.Intersects(polyfill.Trigonometry) {
		return false
	}
	return polyfill.Expand(u.Module, polyfill.Trigonometry)
}
