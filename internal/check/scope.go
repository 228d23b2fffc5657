package check

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

type symbolKind uint8

const (
	variableSymbol symbolKind = iota
	constantSymbol
	fieldSymbol
	typeSymbol
	functionSymbol
	namespaceSymbol
	templateSymbol
	variableTemplateSymbol
	heapSymbol
)

func (k symbolKind) String() string {
	return [...]string{
		variableSymbol: "a variable", constantSymbol: "a constant", fieldSymbol: "a member", typeSymbol: "a type",
		functionSymbol: "a function", namespaceSymbol: "a namespace", templateSymbol: "a template",
		variableTemplateSymbol: "a variable template", heapSymbol: "a descriptor heap",
	}[k]
}

// A symbol is what a name stands for.
type symbol struct {
	kind          symbolKind
	isPredefined  bool
	isDependent   bool       // it varies with the arguments of a template
	isSpecialised bool       // a static member of an instance has a definition of its own
	qualifiers    qualifiers // of a type
	intrinsic     builtin.ID
	name          scan.Name
	pos           source.Pos
	order         int32      // rises through the declarations of the file
	index         int32      // of a field in its struct, or of a local in checker.locals
	typ           types.Type // of a type, constant or field
	variable      *typed.Var

	// A local knows its function and the local of the same name that it hides.
	function *function
	hidden   *symbol

	*symbolDetail // nil in variables
}

type symbolDetail struct {
	value         types.Constant
	overloads     []*function
	members       *scope // of a namespace
	template      *template
	owner         *record    // of a field
	inner         *symbol    // the field of an unnamed struct that this one leads to
	sameName      builtin.ID // the intrinsic with the name of a function
	offset, width int        // of a bit-field
}

// A boundName holds the two commonest bindings of a name, which so need no search.
type boundName struct{ local, global *symbol }

// A scope is a namespace, the members of a struct or enum, or the arguments of a template.
// The symbols of the global scope and of blocks are in checker.bound.
type scope struct {
	parent           *scope
	prefix           string // the qualifiers of the names declared here, as in "a::b::"
	record           *record
	isNamespace      bool // or the file
	isArguments      bool // of a template; nothing is declared here
	hasDependentBase bool // unqualified names do not reach the base

	// horizon is the order of the last declaration that the code here can see, or 0 outside templates.
	// Instances are checked long after their template was read, but must find the names that it would have found.
	horizon int32

	symbols []*symbol
	byName  map[scan.Name]*symbol // once there are many
	uses    []*scope              // bases, and namespaces opened by using
}

func (sym *symbol) isValue() bool {
	return sym.kind == variableSymbol || sym.kind == constantSymbol || sym.kind == fieldSymbol
}

func (sym *symbol) isStruct() bool { return sym.kind == typeSymbol && hasMembers(sym.typ) }

// isGeneric reports whether s lies inside an instance of a template.
func (s *scope) isGeneric() bool { return s.horizon != 0 }

// home returns the namespace or struct that receives what is declared in s.
func (s *scope) home() *scope {
	for s.isArguments {
		s = s.parent
	}
	return s
}

// enclosingNamespace returns the innermost namespace that is s or holds it.
func (s *scope) enclosingNamespace() *scope {
	for !s.isNamespace {
		s = s.parent
	}
	return s
}

func (s *scope) encloses(inner *scope) bool {
	for inner != nil && inner != s {
		inner = inner.parent
	}
	return inner == s
}

// use makes the names of other, and of all that it uses, visible in s.
func (s *scope) use(other *scope) {
	for _, each := range append([]*scope{other}, other.uses...) {
		if !slices.Contains(s.uses, each) {
			s.uses = append(s.uses, each)
		}
	}
}

func (c *checker) own(s *scope, name scan.Name) *symbol {
	switch {
	case s == c.global:
		if sym := c.bound[name].global; sym != nil && !sym.isPredefined {
			return sym
		}
	case s.byName != nil:
		return s.byName[name]
	default:
		for _, sym := range slices.Backward(s.symbols) {
			if sym.name == name {
				return sym
			}
		}
	}
	return nil
}

func (c *checker) insert(s *scope, sym *symbol) {
	const mostWithoutMap = 24
	if s == c.global {
		c.bound[sym.name].global = sym
		return
	}
	s.symbols = arena.Append(c.arena, s.symbols, sym)
	switch {
	case s.byName != nil:
		s.byName[sym.name] = sym
	case len(s.symbols) > mostWithoutMap:
		s.byName = make(map[scan.Name]*symbol)
		for _, each := range s.symbols {
			s.byName[each.name] = each
		}
	}
}

// inBlock reports whether a declaration here is local to a function.
func (c *checker) inBlock() bool { return c.function != nil && c.scope == c.function.scope }

// declared returns the symbol that a new one of this name would clash with.
func (c *checker) declared(name scan.Name) *symbol {
	if !c.inBlock() {
		return c.own(c.scope.home(), name)
	}
	if sym := c.bound[name].local; sym != nil && int(sym.index) >= c.block {
		return sym
	}
	return nil
}

// declare gives a name its meaning in the innermost scope, and reports a clash.
func (c *checker) declare(name syntax.Ident, sym symbol) *symbol {
	switch old := c.declared(name.Name); {
	case name.Name == scan.NoName:
	case old == nil:
		if c.scope == c.global && c.function == nil {
			c.checkGlobalName(name)
		}
	case c.rules.CppNameLookup && old.isStruct() && (sym.kind == variableSymbol || sym.kind == functionSymbol):
		// As in C++, a variable or a function may take the name of a struct.
	default:
		c.redefinition(name, old)
	}
	return c.bind(name, sym)
}

// checkGlobalName refuses the predefined names that a global cannot hide.
func (c *checker) checkGlobalName(name syntax.Ident) {
	switch text := c.text(name.Name); {
	case c.rules.ReservesNumericTypes && isNumericName(text, c.options):
		c.errorf(name.Pos, diag.Redefinition, "'%s' is a built-in type", text)
	case text != "ResourceDescriptorHeap" && text != "SamplerDescriptorHeap":
	case c.options.Profile.AtLeast(6, 6):
		c.errorf(name.Pos, diag.Redefinition, "'%s' is predefined from shader model 6_6 on", text)
	}
}

// isNumericName reports whether name is the usual spelling of a built-in scalar, vector or matrix.
func isNumericName(name string, options *target.Options) bool {
	if name[0] < 'a' {
		return false
	}
	t, ok := types.Lookup(name, options)
	return ok && t.IsNumeric() && name == strings.ToLower(name)
}

// bind is declare for a name that may hide another of the same scope.
func (c *checker) bind(name syntax.Ident, value symbol) *symbol {
	sym := c.newSymbol(value)
	sym.name, sym.pos = name.Name, name.Pos
	c.recordBinding(sym, value.pos)
	switch {
	case name.Name == scan.NoName && sym.kind != namespaceSymbol:
	case c.inBlock():
		m := &c.bound[name.Name]
		sym.function = c.function
		sym.hidden = m.local
		sym.index = int32(len(c.locals))
		m.local, c.locals = sym, append(c.locals, sym)
	default:
		sym.order, sym.isDependent = c.nextOrder(), c.scope.isGeneric()
		c.insert(c.scope.home(), sym)
	}
	return sym
}

// newSymbol reuses the symbol of a local variable whose block has ended, if there is one.
func (c *checker) newSymbol(value symbol) *symbol {
	sym := c.spare
	if sym == nil || c.info != nil { // an Info keeps every symbol
		return arena.New(c.arena, value)
	}
	c.spare, *sym = sym.hidden, value
	return sym
}

func (c *checker) redefinition(name syntax.Ident, old *symbol) {
	code := diag.Redefinition
	if old.variable != nil && old.variable.Storage == typed.Parameter {
		code = diag.ParameterRedefined
	}
	c.report(name.Pos, code, []diag.Note{{Pos: old.pos, Text: "the first declaration is here"}},
		"'%s' is already declared as %s", c.text(name.Name), old.kind)
}

// openBlock starts a block scope and returns what closeBlock needs to end it.
func (c *checker) openBlock() (outer int) {
	outer, c.block = c.block, len(c.locals)
	return outer
}

func (c *checker) closeBlock(outer int) {
	for _, sym := range slices.Backward(c.locals[c.block:]) {
		c.bound[sym.name].local = sym.hidden
		if sym.kind == variableSymbol {
			sym.hidden, c.spare = c.spare, sym
		}
	}
	c.locals, c.block = c.locals[:c.block], outer
}
