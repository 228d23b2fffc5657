// Package opt holds the passes over the IR that do not depend on an instruction set.
//
// Folding and value numbering are no passes: ir.Builder does them whenever a pass emits or keeps a value.
package opt

import (
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A unit is a module and what the passes need to know about its target.
type unit struct {
	*ir.Module
	options *target.Options
	log     *diag.Log
	// has says which operations were present at the start, so that a pass with no work costs nothing.
	has [256]bool
}

// A pass reports whether it may have left dead values.
type pass struct {
	name string
	run  func(*unit) (changed bool)
	// improves marks a pass that only makes code better, and which -Od leaves out.
	improves bool
}

// Each pass runs once, in this order.
var passes = [...]pass{
	{name: "simplify loops", run: simplifyLoops}, // before flatten, which weighs what is left
	{name: "diagnose", run: diagnose},            // before expand hides what the source said
	{name: "drop unread stores", run: dropUnreadStores, improves: true},
	{name: "flatten", run: flatten},
	{name: "expand", run: expand},
	{name: "combine", run: combine, improves: true}, // after flatten, which brings operands together
	{name: "mark precise", run: markPrecise},        // last, so that new values are marked too
}

// Run optimises a module, and leaves it without dead values or constructs that its profile lacks.
func Run(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) {
	u := &unit{Module: m, options: options, log: log}
	u.verify("lower")
	ir.Sweep(m)
	u.walk(func(v *ir.Value) { u.has[v.Op] = true })
	for _, p := range passes {
		if ctx.Err() != nil {
			log.Errorf(source.NoPos, diag.Cancelled, "the compilation was cancelled")
			return
		}
		if (!p.improves || !options.SkipOptimization) && p.run(u) {
			ir.Sweep(m)
		}
		u.verify(p.name)
	}
}

func (u *unit) walk(visit func(*ir.Value)) {
	for f := range u.Functions() {
		f.Body.Walk(visit)
	}
}

// simplifyLoops finds the phis that lowering made for values which no pass of a loop changes.
func simplifyLoops(u *unit) bool {
	if u.has[ir.OpLoop] {
		ir.Rewrite(u.Module, nil)
	}
	return u.has[ir.OpLoop]
}
