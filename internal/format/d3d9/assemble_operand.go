package d3d9

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// operand is what sources and destinations have in common.
type operand struct {
	Register
	relative   Relative
	suffix     string // such as "_abs"
	components []int
	pos        source.Pos
}

// Operand = name [ suffix ] [ "[" Term { "+" Term } "]" [ suffix ] ] [ "." components ] .
func (a *assembler) operand() (o operand) {
	word, pos := a.take(scan.Ident, "a register")
	if i := strings.IndexByte(word, '_'); i >= 0 {
		word, o.suffix = word[:i], word[i:]
	}
	name, index := splitIndex(word)
	if a.got(scan.LBracket) {
		index = max(index, 0) + a.indexTerms(&o.relative)
		a.want(scan.RBracket)
		if a.tok.Kind == scan.Ident && a.text()[0] == '_' {
			o.suffix += a.text()
			a.next()
		}
	}
	var found bool
	o.Register, found = registerNamed(name, index)
	if !found {
		a.errorf(pos, diag.AsmRegister, "'%s' is not a register", word)
	}
	o.pos, o.components = pos, a.components()
	return o
}

func registerNamed(name string, index int) (Register, bool) {
	if index >= 0 {
		t := slices.Index(registerPrefixes[:], name)
		r := Reg(RegisterType(t), min(index, 4*bankSize))
		return r, t >= 0 && r.Type != RegRasterOut && r.Type != RegMisc && r.Type != RegLoop && r.Type != RegDepthOut
	}
	if i := slices.Index(rasterNames[:], name); i >= 0 {
		return Reg(RegRasterOut, i), true
	}
	if i := slices.Index(miscNames[:], name); i >= 0 {
		return Reg(RegMisc, i), true
	}
	if name == registerPrefixes[RegLoop] {
		return Reg(RegLoop, 0), true
	}
	return Reg(RegDepthOut, 0), name == registerPrefixes[RegDepthOut]
}

// Term = integer | "aL" | "a0" "." component .
func (a *assembler) indexTerms(relative *Relative) (sum int) {
	for more := true; more; more = a.got(scan.Plus) {
		if a.tok.Kind == scan.Number {
			sum = min(sum+int(min(a.integer(), 4*bankSize)), 4*bankSize)
			continue
		}
		name, pos := a.take(scan.Ident, "an index")
		switch components := a.components(); {
		case *relative != RelativeNone:
			a.errorf(pos, diag.AsmRegister, "an index can hold only one register")
		case name == "aL" && components == nil:
			*relative = RelativeLoop
		case name == "a0" && len(components) == 1:
			*relative = RelativeA0X + Relative(components[0])
		default:
			a.errorf(pos, diag.AsmRegister, "an index register is aL or one component of a0")
		}
	}
	return sum
}

func (a *assembler) components() (components []int) {
	if !a.got(scan.Dot) {
		return nil
	}
	letters, pos := a.take(scan.Ident, "components")
	if len(letters) > 4 || strings.Trim(letters, "xyzwrgba") != "" {
		a.errorf(pos, diag.AsmSwizzle, "'.%s' is not one to four letters of xyzw or rgba", letters)
		return nil
	}
	for _, letter := range letters {
		components = append(components, strings.IndexRune("xyzwrgba", letter)%4)
	}
	return components
}

// dest keeps the modifiers that the mnemonic has put in d.
func (a *assembler) dest(d *Dest) {
	o := a.operand()
	d.Register, d.Relative = o.Register, o.relative
	for _, c := range o.components {
		if d.Mask>>c != 0 {
			a.errorf(o.pos, diag.AsmMask, "a write mask names components once each, in the order xyzw")
		}
		d.Mask |= 1 << c
	}
	if o.components == nil {
		d.Mask = MaskAll
	}
	if o.suffix != "" {
		a.errorf(o.pos, diag.AsmSyntax, "a destination takes no modifier; result modifiers go on the instruction")
	}
}

// Source = [ "-" | "1" "-" | "!" ] Operand .
func (a *assembler) source() Source {
	prefix := ""
	switch {
	case a.got(scan.Minus):
		prefix = "-"
	case a.got(scan.Not):
		prefix = "!"
	case a.text() == "1" && a.got(scan.Number):
		a.want(scan.Minus)
		prefix = "1-"
	}
	o := a.operand()
	switch o.suffix {
	case "_db":
		o.suffix = "_dz"
	case "_da":
		o.suffix = "_dw"
	}
	modifier := slices.Index(modifierSpellings[:], spelling{prefix, o.suffix})
	if modifier < 0 {
		a.errorf(o.pos, diag.AsmSyntax, "there is no source modifier of the form %s%v%s", prefix, o.Register, o.suffix)
	}
	src := Source{o.Register, SwizzleXYZW, SourceModifier(max(modifier, 0)), o.relative}
	if c, last := o.components, len(o.components)-1; last >= 0 {
		src.Swizzle = MakeSwizzle(c[0], c[min(1, last)], c[min(2, last)], c[last])
	}
	return src
}
