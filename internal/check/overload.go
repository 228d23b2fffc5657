package check

import (
	"slices"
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

// choose finds the overload with the cheapest conversions. The object is that of a method, or nil.
func (c *checker) choose(overloads []*function, name *syntax.Path, object typed.Expr, args []typed.Expr) choice {
	best := choice{cost: impossible}
	var tied []*function
	for _, f := range overloads {
		if f.generic != nil {
			f = c.deduceFunction(f.generic, name.Args, typesOf(args), types.Type{})
		} else if name.HasArgs {
			continue
		}
		switch total := c.callCost(f, args); {
		case total < best.cost:
			best, tied = choice{function: f, cost: total}, tied[:0]
		case total == best.cost && total < impossible:
			tied = append(tied, f)
		}
	}
	if len(tied) > 0 {
		best.function, best.rival = c.settleTies(append(tied, best.function), object, args)
	}
	return best
}

func (c *checker) callCost(f *function, args []typed.Expr) (total cost) {
	if f == nil || len(args) < f.required || len(args) > len(f.params) {
		return impossible
	}
	for i, arg := range args {
		total = min(total+c.passingCost(arg.Type(), f.params[i].Type, f.params[i].Modifiers), impossible)
	}
	return total
}

// settleTies chooses among functions of equal cost. The rival is one that the winner does not beat, or nil.
func (c *checker) settleTies(tied []*function, object typed.Expr, args []typed.Expr) (winner, rival *function) {
	isReadOnly := false
	if object != nil {
		_, obstacle := c.destination(object)
		isReadOnly = obstacle != ""
	}
	compare := func(a, b *function) int {
		switch {
		case a.hasSameParameters(b) && !c.haveSameSpellings(a, b):
			return c.otherSpellings(a, args) - c.otherSpellings(b, args)
		case a.decl.IsConst == b.decl.IsConst:
			return c.breakTie(a, b, len(args))
		case a.decl.IsConst == isReadOnly:
			return -1
		}
		return 1
	}
	winner = slices.MinFunc(tied, compare)
	for _, f := range tied {
		if f != winner && compare(winner, f) >= 0 {
			return winner, f
		}
	}
	return winner, nil
}

// breakTie is negative if a is the better function, and positive if b is. A plain function beats a template,
// a more specialised template a more general one, and a struct's own method one that it took from its base.
func (c *checker) breakTie(a, b *function, arguments int) int {
	switch {
	case a.instance != nil && b.instance != nil:
		return c.compareTemplates(a.instance.template, b.instance.template, arguments, false)
	case b.instance != nil || slices.Contains(a.home.uses, b.home) && a.home.record != nil:
		return -1
	case a.instance != nil || slices.Contains(b.home.uses, a.home) && b.home.record != nil:
		return 1
	}
	return 0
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
func (c *checker) chosen(best choice, overloads []*function, name *syntax.Path, args []typed.Expr) *function {
	switch {
	case best.rival != nil:
		c.report(name.Start, diag.Ambiguous, candidateNotes([]*function{best.function, best.rival}),
			"several overloads of '%s' fit (%s) equally well", c.text(name.Name), spellTypes(args))
		return nil
	case best.function != nil:
		c.recordCall(name, best.function)
		return best.function
	}
	// A sole candidate is called all the same, which reports the argument that does not fit.
	if len(overloads) == 1 && !name.HasArgs {
		if f := overloads[0]; f.generic == nil && f.required <= len(args) && len(args) <= len(f.params) {
			return f
		}
	}
	c.report(name.Start, diag.NoOverload, candidateNotes(overloads),
		"no function '%s' takes (%s)", c.text(name.Name), spellTypes(args))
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
