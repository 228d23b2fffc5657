package d3d9

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/spell"
)

// unnamedUsage marks a dcl without a usage until its register has been read.
const unnamedUsage Usage = 0xFF

// Mnemonic = name [ "_" ( comparison | usage | textureKind ) ] { "_" resultModifier } , as one word.
func (a *assembler) mnemonic(in *Instruction) {
	word, pos := a.take(scan.Ident, "an instruction")
	name, rest, hasSuffix := strings.Cut(word, "_")
	if !a.opcode(in, name) {
		hint := ""
		if nearest := spell.Nearest(name, a.instructionNames); nearest != "" {
			hint = "; did you mean '" + nearest + "'?"
		}
		a.errorf(pos, diag.AsmSyntax, "%v has no instruction '%s'%s", a.Profile, name, hint)
		return
	}
	var suffixes []string
	if hasSuffix {
		suffixes = strings.Split(rest, "_")
	}
	if in.Op == OpDcl {
		in.Decl.Usage = unnamedUsage
	}
	for i, suffix := range suffixes {
		isKnown := i == 0 && (in.setComparison(suffix) || in.setDeclaration(suffix)) ||
			in.Op.HasDest() && in.Dst.addModifier(suffix)
		if !isKnown {
			a.errorf(pos, diag.AsmModifier, "%s has no modifier '_%s' here", name, suffix)
		}
	}
	if in.Op == OpSetP && in.Compare == 0 {
		a.errorf(pos, diag.AsmModifier, "setp needs a comparison: _gt, _lt, _ge, _le, _eq or _ne")
	}
}

// forms yields each operation of the profile once for each of its names.
func (a *assembler) forms(yield func(*Instruction) bool) {
	var form Instruction
	for form.Op = range Opcode(len(operations)) {
		last := SamplePlain
		if form.Op == OpTex && a.Profile.Major() > 1 {
			last = SampleBiased
		}
		for form.Sampling = SamplePlain; form.Sampling <= last && a.Profile.Supports(form.Op); form.Sampling++ {
			if !yield(&form) {
				return
			}
		}
	}
}

func (a *assembler) instructionNames(yield func(string) bool) {
	a.forms(func(form *Instruction) bool { return yield(form.name(a.Profile)) })
}

func (a *assembler) opcode(in *Instruction, name string) bool {
	for form := range a.forms {
		if form.name(a.Profile) == name {
			in.Op, in.Sampling = form.Op, form.Sampling
			return true
		}
	}
	return false
}

func (in *Instruction) setComparison(name string) bool {
	comparison := slices.Index(comparisonNames[:], name)
	switch {
	case comparison <= 0:
		return false
	case in.Op == OpIf:
		in.Op = OpIfC
	case in.Op == OpBreak:
		in.Op = OpBreakC
	case in.Op != OpSetP:
		return false
	}
	in.Compare = Comparison(comparison)
	return true
}

func (in *Instruction) setDeclaration(word string) bool {
	if in.Op != OpDcl || word == "" {
		return false
	}
	if kind := slices.Index(textureNames[:], word); kind >= 0 {
		in.Decl.Texture = TextureKind(kind)
		return true
	}
	name, index := splitIndex(word)
	usage, found := UsageNamed(name)
	if found && index <= 15 {
		in.Decl.Usage, in.Decl.Index = usage, uint8(max(index, 0))
	}
	return found && index <= 15
}

// splitIndex parts a word from the number that ends it, which is -1 if there is none.
func splitIndex(word string) (name string, index int) {
	name = strings.TrimRight(word, "0123456789")
	if name == word {
		return name, -1
	}
	// A number out of range gives the largest, which no caller accepts.
	n, _ := strconv.ParseUint(word[len(name):], 10, 16)
	return name, int(n)
}

func (d *Dest) addModifier(name string) bool {
	if bit := slices.Index(resultNames[:], name); bit >= 0 && d.Modifier>>bit&1 == 0 {
		d.Modifier |= 1 << bit
		return true
	}
	if shift := slices.Index(shiftNames[:], name); shift > 0 && d.Shift == 0 {
		d.Shift = int8(shift<<4) >> 4
		return true
	}
	return false
}

// matchDeclaration checks that a dcl says what its register needs, and no more.
func (a *assembler) matchDeclaration(in *Instruction) {
	pos, r := a.places[len(a.places)-1], in.Dst.Register
	switch hasUsage := in.Decl.Usage != unnamedUsage; {
	case !hasUsage && a.Profile.declaresUsage(r.Type):
		a.errorf(pos, diag.AsmModifier, "in %v, %v is declared with a usage, as in dcl_texcoord0", a.Profile, r)
	case hasUsage && !a.Profile.declaresUsage(r.Type):
		a.errorf(pos, diag.AsmModifier, "in %v, %v is not declared with a usage", a.Profile, r)
	case in.Decl.Texture != TextureUnknown && r.Type != RegSampler:
		a.errorf(pos, diag.AsmModifier, "%v is not a sampler", r)
	case !hasUsage:
		in.Decl.Usage = 0
	}
}
