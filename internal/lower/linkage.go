package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// With class linkage the application binds an instance to a uniform interface when it draws. A call
// through that interface becomes a switch on the bound class, with the method inlined for each:
//
//	Light lights[4];                  %1 = classof %i                 (of @lights)
//	... lights[i].at(p) ...           switch %1
//	                                    case 0:  Sun::at(index @lights-as-Sun, %i)
//	                                    default: Lamp::at(index @lights-as-Lamp, %i)

// linkedCall calls a method through a pointer to a uniform interface, or to an element of an array of them.
func (l *lowerer) linkedCall(e *typed.Call, slot *ir.Value, args []argument) []*ir.Value {
	iface, index := slot.Place.Var, l.Int(ir.I32, 0)
	if slot.Op == ir.OpIndex {
		index = slot.Args[1]
	}
	switch {
	case !l.can.ClassLinkage:
		l.fail(e.Pos(), diag.NeedsClassLinkage,
			"the class behind '%s' must be known at compile time in %v; only model 5.0 links classes",
			iface.Name, l.options.Profile)
	case len(e.Func.Implementations) == 0:
		l.fail(e.Pos(), diag.NoImplementingClass, "no class implements '%s'", e.Func.Name)
	}
	if iface.Parts == nil {
		l.declareInstances(iface, e.Func)
	}

	results := l.undefined(e.Type())
	firstResult := len(l.cells)
	for _, leaf := range results {
		l.newCell(leaf, l.region, false)
	}
	l.BeginOperation(e.Pos())
	class := l.EmitAux(ir.OpClassOf, ir.I32, uint64(iface.ID), index)
	flow := &ir.Flow{Hint: ir.KeepFlow}
	var paths []path
	l.guards++
	for number, instances := range iface.Parts {
		r := l.enter()
		l.Begin()
		for i, leaf := range l.callOn(memoryAt(l.Index(l.Root(instances), index)), e, args) {
			l.set(firstResult+i, leaf)
		}
		if !l.Ended() {
			paths = append(paths, path{updates: l.updates(r)})
			l.Leave(ir.Break, &flow.End, nil)
		}
		flow.Blocks = append(flow.Blocks, l.End())
		flow.Cases = append(flow.Cases, []int64{int64(number)})
		l.undo(r)
	}
	l.guards--
	l.BeginOperation(e.Pos())
	l.close(ir.OpSwitch, flow, paths, class)
	for i := range results {
		results[i] = l.get(firstResult + i)
	}
	return results
}

// declareInstances gives an interface a view for each class that may be bound to it. FXC numbers
// the classes from the last one declared, and so does this.
func (l *lowerer) declareInstances(iface *ir.Var, method *typed.Func) {
	for _, each := range slices.Backward(method.Implementations) {
		view := types.Field{Name: iface.Name, Pos: iface.Pos, Type: types.Array(each.Class, iface.Type.Leaves())}
		iface.Parts = append(iface.Parts, l.AddVar(&ir.Var{Field: view, Storage: ir.Instance, Origin: iface}))
	}
}
