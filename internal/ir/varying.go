package ir

// Varying is divergence analysis. It reports, by ID, the values that may differ between the pixels or
// threads that run side by side. A construct varies if they may take different paths through it.
//
//	%1 = load @uniform                          the same in all
//	%2 = load @input                            varies, as does all that is computed from it
//	%3 = if %2 { next 1 } else { next %1 }      varies by its path, though its arguments do not
func (m *Module) Varying() []bool {
	a := variance{varies: make([]bool, m.ValueCount())}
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
	varies []bool
	again  bool
}

// block takes whether a varying branch lies between the block and the innermost loop.
func (a *variance) block(b *Block, diverged bool) {
	for _, v := range b.Values {
		if v.Flow == nil {
			a.varies[v.ID] = v.Op.HasEffect() || v.ReadsWritable() || a.any(v.Args)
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
		if a.varies[v.ID] || v.Op == OpVar && v.Place.Var.Storage != Uniform && v.Place.Var.Storage != Table {
			return true
		}
	}
	return false
}
