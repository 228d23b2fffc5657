package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A choice is the outcome of overload resolution.
type choice struct {
	function, rival *function // rival fits as well as function
	cost            cost
}

func (c *checker) choose(overloads []*function, explicit []syntax.Expr, args []typed.Expr) choice {
	best := choice{cost: impossible}
	for _, f := range overloads {
		if f.generic != nil {
			f = c.deduceCall(f.generic, explicit, typesOf(args))
		} else if len(explicit) > 0 {
			continue
		}
		if f == nil || len(args) < f.required || len(args) > len(f.params) {
			continue
		}
		var total cost
		for i, arg := range args {
			total = min(total+c.passingCost(arg.Type(), f.params[i].Type, f.params[i].Modifiers), impossible)
		}
		switch {
		case total > best.cost || total == impossible:
		case total < best.cost || f.particularity() > best.function.particularity():
			best = choice{function: f, cost: total}
		case f.particularity() == best.function.particularity():
			best.rival = f
		}
	}
	return best
}

// particularity settles ties: a plain function beats a template, a narrow template a wide one, and a method its const twin.
func (f *function) particularity() (n int) {
	if f.decl.IsConst {
		n--
	}
	if f.origin == nil {
		return n + 1<<20
	}
	for _, p := range f.origin.decl.(*syntax.FuncDecl).Params {
		n += 16 * (f.origin.particularity(p.Type) + len(declarator(p).Dims))
	}
	return n - 2*len(f.arguments)
}

func typesOf(args []typed.Expr) []types.Type {
	list := make([]types.Type, len(args))
	for i, arg := range args {
		list[i] = arg.Type()
	}
	return list
}

// passingCost ranks an argument for a parameter, in each direction that it is copied.
func (c *checker) passingCost(arg, param types.Type, direction types.Modifiers) (total cost) {
	if param.Kind == types.Invalid {
		return 0
	}
	if direction.Has(types.In) {
		total = c.conversionCost(arg, param)
	}
	switch {
	case !direction.Has(types.Out) || derivesFrom(arg, param):
		return total
	case arg.Leaves() > param.Leaves() || arg.Leaves() < param.Leaves() && !c.rules.TruncatesOutArguments:
		return impossible
	}
	return total + c.conversionCost(param, arg)
}

// chosen returns the function of a choice, or explains why there is none and returns nil.
func (c *checker) chosen(best choice, sym *symbol, name *syntax.Path, args []typed.Expr) *function {
	if best.function != nil && best.rival == nil {
		c.recordCall(name, best.function)
		return best.function
	}
	if len(sym.overloads) == 0 {
		return nil // the name's only declaration was refused
	}
	if best.rival != nil {
		c.report(name.Start, diag.Ambiguous, candidateNotes([]*function{best.function, best.rival}),
			"several overloads of '%s' fit (%s) equally well", c.text(name.Name), spellTypes(args))
		return nil
	}
	// A sole candidate is called all the same, which reports the argument that does not fit.
	if f := sym.overloads[0]; len(sym.overloads) == 1 && f.generic == nil && !name.HasArgs && f.required <= len(args) && len(args) <= len(f.params) {
		return f
	}
	c.report(name.Start, diag.NoOverload, candidateNotes(sym.overloads), "no function '%s' takes (%s)", c.text(name.Name), spellTypes(args))
	return nil
}

func candidateNotes(overloads []*function) (notes []diag.Note) {
	const most = 8
	for _, f := range overloads[:min(len(overloads), most)] {
		text := "there is '" + f.String() + "'"
		if f.generic != nil {
			text = "there is the template '" + f.Name + "'"
		}
		notes = append(notes, diag.Note{Pos: f.Pos, Text: text})
	}
	return notes
}

func spellTypes(args []typed.Expr) string {
	words := make([]string, len(args))
	for i, arg := range args {
		words[i] = arg.Type().String()
	}
	return strings.Join(words, ", ")
}
