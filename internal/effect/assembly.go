package effect

import (
	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/typed"
)

// assemble ignores a decl block, as FXC does: it describes Direct3D 8's vertex streams.
// Without an asm block after it, there is no shader.
func (c *compiler) assemble(block *typed.Asm, base d3d9.BaseType) []byte {
	if block.IsFragment {
		c.log.Errorf(block.Pos(), diag.InvalidState, "a fragment is no whole shader")
		return nil
	}
	if block.Code == nil {
		return nil
	}
	shader := d3d9.Assemble(block.Code, block.Names, block.Pos(), c.log)
	if shader != nil && shader.Profile.IsPixel() != (base == d3d9.BasePixelShader) {
		c.log.Errorf(block.Pos(), diag.InvalidState, "this code is %v, but a %v is needed", shader.Profile, base)
	}
	return codegen.Encode(shader, c.log)
}

// checkFragments checks the assembly fragments of a variable, which the effect then leaves out.
// A fragment names its registers: r_name is a temporary, and c_name is the global variable name.
func (c *compiler) checkFragments(v *typed.Var) {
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

func (c *compiler) checkFragmentWord(t scan.Token, word string) {
	switch {
	case len(word) < 2 || word[0] != 'r' && word[0] != 'c':
	case '0' <= word[1] && word[1] <= '9':
		c.log.Errorf(t.Pos, diag.AsmRegister, "a fragment cannot choose the register '%s'; give it a name, as in %c_name", word, word[0])
	case word[:2] == "c_" && !c.isGlobal(word[2:]):
		c.log.Errorf(t.Pos, diag.AsmRegister, "'%s' stands for the variable '%s', which is not declared", word, word[2:])
	}
}

func (c *compiler) isGlobal(name string) bool {
	for _, v := range c.program.Globals {
		if v.Name == name {
			return true
		}
	}
	return false
}
