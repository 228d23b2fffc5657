package checked

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/typed"
)

// checkFragments checks the assembly fragments of a variable, which the effect then leaves out.
// A fragment names its registers: r_name is a temporary, and c_name is the global variable name.
func (c *checker) checkFragments(v *typed.Var) {
	for _, e := range elementsOf(v) {
		block, isAssembly := e.(*typed.Asm)
		if !isAssembly {
			continue
		}
		inComment := false
		for _, t := range block.Code {
			inComment = t.Kind == scan.Semicolon || inComment && t.Flags&scan.LineStart == 0
			if !inComment && t.Kind == scan.Ident {
				c.checkFragmentWord(t, block.Names.Text(t.Name))
			}
		}
	}
}

func (c *checker) checkFragmentWord(t scan.Token, word string) {
	switch {
	case len(word) < 2 || word[0] != 'r' && word[0] != 'c':
	case '0' <= word[1] && word[1] <= '9':
		c.log.Errorf(t.Pos, diag.AsmRegister,
			"a fragment cannot choose the register '%s'; give it a name, as in %c_name", word, word[0])
	case word[:2] == "c_" && !c.isGlobal(word[2:]):
		c.log.Errorf(t.Pos, diag.AsmRegister, "'%s' stands for the variable '%s', which is not declared", word, word[2:])
	}
}

func (c *checker) isGlobal(name string) bool {
	return slices.ContainsFunc(c.program.Globals, func(v *typed.Var) bool { return v.Name == name })
}
