package ir

import "slices"

// Varying is divergence analysis. It reports, by ID, the values that may differ between the pixels or
// threads that run side by side. A construct varies if they may take different paths through it.
//
//	%1 = load @uniform                          the same in all
//	%2 = load @input                            varies, as does all that is computed from it
//	%3 = if %2 { next 1 } else { next %1 }      varies by its path, though its arguments do not
func (m *Module) Varying() []bool {
	return m.VaryingBy(func(v *Value, operandVaries bool) bool {
		return operandVaries || v.Op.HasEffect() || v.ReadsWritable() || slices.ContainsFunc(v.Args, isThreadMemory)
	})
}

// isThreadMemory reports whether v points to a whole variable that is not the same for all threads.
func isThreadMemory(v *Value) bool {
	if v.Op != OpVar {
		return false
	}
	s := v.Place.Var.Storage
	return s != Uniform && s != Table && s != Instance
}

// VaryingBy is Varying for other sets of threads. The rule decides for each value that is no construct or phi.
func (m *Module) VaryingBy(rule func(v *Value, operandVaries bool) bool) []bool {
	a := variance{rule: rule, varies: ByID[bool](m)}
	for f := range m.Functions() {
		// Only a loop's phis carry variance backwards, so this repeats once a level of such chains.
		for again := true; again; again = a.again {
			a.again = false
			a.block(f.Body, false)
		}
	}
	return a.varies
}

type variance struct {
	rule   func(v *Value, operandVaries bool) bool
	varies []bool
	again  bool
}

// block takes whether a varying branch lies between the block and the innermost loop.
func (a *variance) block(b *Block, diverged bool) {
	for _, v := range b.Values {
		if v.Flow == nil {
			a.varies[v.ID] = a.rule(v, a.any(v.Args))
			continue
		}
		if v.Op == OpLoop {
			a.pass(v.Flow.Head.Phis, v.Args, false)
		} else if a.any(v.Args) {
			a.varies[v.ID] = true
		}
		for _, inner := range v.Flow.Blocks {
			a.block(inner, v.Op != OpLoop && (diverged || a.varies[v.ID]))
		}
		for _, phi := range v.Flow.End.Phis {
			a.varies[phi.ID] = a.varies[phi.ID] || a.varies[v.ID]
		}
	}
	if b.Target == nil {
		return
	}
	if diverged && b.Exit != Next {
		a.divergeTarget(b)
	}
	a.pass(b.Target.Phis, b.Args, b.Exit == Continue)
}

func (a *variance) divergeTarget(b *Block) {
	if construct := b.Target.construct; !a.varies[construct.ID] {
		a.varies[construct.ID], a.again = true, true
	}
}

func (a *variance) pass(phis, args []*Value, backwards bool) {
	for i, phi := range phis {
		if !a.varies[phi.ID] && a.any(args[i:i+1]) {
			a.varies[phi.ID], a.again = true, a.again || backwards
		}
	}
}

func (a *variance) any(values []*Value) bool {
	for _, v := range values {
		if a.varies[v.ID] {
			return true
		}
	}
	return false
}
