package check

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Some types of DXC's language hold the same values as another, and differ only for overloading: the packed integers,
// which are uints, and with native 16-bit types the minimum precisions. Here each is its plain twin, and the variables
// that are declared with it remember the spelling:
//
//	half f(half x);
//	min16float f(min16float x);
//	min16float m;  f(m * 2);  // the second
type synonym uint8

const (
	plainSpelling synonym = iota
	min10Spelling
	min16Spelling
	packedIntSpelling
	packedUintSpelling
)

// noteSynonym is called for each variable and parameter.
func (c *checker) noteSynonym(v *typed.Var, written *syntax.Type) {
	if s := v.Type.Scalar; written.Name == nil || !c.rules.Model6Names || s != types.Uint && s.Bytes() != 2 {
		return
	}
	var spelling synonym
	switch name := c.text(written.Name.Name); {
	case strings.HasPrefix(name, "min10float") || strings.HasPrefix(name, "min12int"):
		spelling = min10Spelling
	case strings.HasPrefix(name, "min16"):
		spelling = min16Spelling
	case name == "int8_t4_packed":
		spelling = packedIntSpelling
	case name == "uint8_t4_packed":
		spelling = packedUintSpelling
	default:
		return
	}
	if c.synonyms == nil {
		c.synonyms = map[*typed.Var]synonym{}
	}
	c.synonyms[v] = spelling
}

// synonymOf returns the spelling of the type of x, where its variables show that.
func (c *checker) synonymOf(x typed.Expr) (spelling synonym, isKnown bool) {
	switch x := x.(type) {
	case *typed.Ref:
		return c.synonyms[x.Var], true
	case *typed.Swizzle:
		return c.synonymOf(x.X)
	case *typed.Unary:
		return c.synonymOf(x.X)
	case *typed.Binary:
		left, leftIsKnown := c.synonymOf(x.X)
		right, rightIsKnown := c.synonymOf(x.Y)
		switch {
		case c.isConstantExpr(x.X):
			return right, rightIsKnown
		case c.isConstantExpr(x.Y):
			return left, leftIsKnown
		}
		return left, leftIsKnown && rightIsKnown && left == right
	}
	return plainSpelling, false
}

// haveSameSpellings tells apart two functions whose parameters have the same types.
func (c *checker) haveSameSpellings(a, b *function) bool {
	isSame := func(x, y *typed.Var) bool { return c.synonyms[x] == c.synonyms[y] }
	return c.synonyms == nil || slices.EqualFunc(a.params, b.params, isSame)
}

// otherSpellings counts the arguments that are known to be spelled otherwise than their parameters.
func (c *checker) otherSpellings(f *function, args []typed.Expr) (n int) {
	for i, arg := range args {
		if spelling, isKnown := c.synonymOf(arg); isKnown && spelling != c.synonyms[f.params[i]] {
			n++
		}
	}
	return n
}
