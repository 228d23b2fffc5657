package check

import (
	"cmp"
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
	return [...]string{"a variable", "a constant", "a member", "a type", "a function", "a namespace", "a template", "a variable template", "a descriptor heap"}[k]
}

// A symbol is what a name stands for.
type symbol struct {
	kind         symbolKind
	isPredefined bool
	isConst      bool // a typedef of a const type
	intrinsic    builtin.ID
	name         scan.Name
	pos          source.Pos
	index        int32      // of a field in its struct, or of a local in checker.locals
	typ          types.Type // of a type, constant or field
	variable     *typed.Var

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
	owner         *record // of a field
	offset, width int     // of a bit-field
}

// A boundName holds the two commonest bindings of a name, which so need no search.
type boundName struct{ local, global *symbol }

// A scope is a namespace, the members of a struct or enum, or the arguments of a template.
// The symbols of the global scope and of blocks are in checker.bound.
type scope struct {
	parent      *scope
	prefix      string // the qualifiers of the names declared here, as in "a::b::"
	record      *record
	isArguments bool // of a template
	symbols     []*symbol
	byName      map[scan.Name]*symbol // once there are many
	uses        []*scope              // bases, and namespaces opened by using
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
	s.symbols = append(s.symbols, sym)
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

// member finds a name in s or in the scopes that it uses, but not in those around it.
func (c *checker) member(s *scope, name scan.Name) *symbol {
	sym := c.own(s, name)
	for i := 0; sym == nil && i < len(s.uses); i++ {
		sym = c.own(s.uses[i], name)
	}
	return sym
}

// use makes the names of other, and of all that it uses, visible in s.
func (s *scope) use(other *scope) {
	for _, each := range append([]*scope{other}, other.uses...) {
		if !slices.Contains(s.uses, each) {
			s.uses = append(s.uses, each)
		}
	}
}

// lookup finds an unqualified name, or returns nil.
func (c *checker) lookup(name scan.Name) *symbol {
	local := c.bound[name].local
	if local != nil && local.function == c.function {
		return local
	}
	for s := c.scope; s != nil; s = s.parent {
		if sym := c.member(s, name); sym != nil {
			return sym
		}
	}
	// The methods of a local struct see the types and constants of the function around it.
	if local != nil && (local.kind != variableSymbol || c.isConstant[local.variable.ID]) {
		return local
	}
	return c.predefined(name)
}

// resolve finds a name with its qualifiers. Where there is none, it reports that and returns nil.
func (c *checker) resolve(p *syntax.Path) *symbol { return c.resolveOr(p, diag.Undeclared) }

// resolveOr is resolve with the code for an unknown name; to FXC an unknown type is a syntax error.
func (c *checker) resolveOr(p *syntax.Path, code diag.Code) *symbol {
	if p.Qualifier == nil {
		sym := c.lookup(p.Name)
		if sym == nil {
			c.undeclared(p, nil, code)
		}
		return c.recordUse(p, sym)
	}
	s := c.qualifier(p.Qualifier)
	if s == nil {
		return nil
	}
	sym := c.member(s, p.Name)
	if sym == nil && (s == c.global || s.prefix == "vk::") {
		sym = c.predefined(p.Name)
	}
	if sym == nil {
		c.undeclared(p, s, code)
	}
	return c.recordUse(p, sym)
}

// qualifier returns the scope that stands before "::", or nil after an error.
func (c *checker) qualifier(p *syntax.Path) *scope {
	if p.Name == scan.NoName {
		return c.global
	}
	sym := c.resolve(p)
	// A value does not hide a type here, so "Mode Mode = Mode::Fast" works.
	for s := c.scope; sym != nil && sym.kind < typeSymbol && p.Qualifier == nil && s != nil; s = s.parent {
		sym = cmp.Or(c.member(s, p.Name), sym)
	}
	switch {
	case sym == nil:
		return nil
	case sym.kind == namespaceSymbol:
		return sym.members
	case sym.kind == typeSymbol || sym.kind == templateSymbol:
		switch t := c.symbolType(sym, p); {
		case t.Kind == types.Invalid:
			return nil
		case hasMembers(t):
			return c.records[t.Record()].scope
		case t.Enum() != nil:
			return c.enums[t.Enum()]
		}
	}
	c.errorf(p.Start, diag.WrongKindOfName, "'%s' is no namespace, struct or enum", c.text(p.Name))
	return nil
}

// inBlock reports whether a declaration here is local to a function.
func (c *checker) inBlock() bool { return c.function != nil && c.scope == c.function.scope }

// declared returns the symbol that a new one of this name would clash with.
func (c *checker) declared(name scan.Name) *symbol {
	if !c.inBlock() {
		return c.own(c.scope, name)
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
		if c.scope == c.global && c.function == nil && c.rules.ReservesNumericTypes && isNumericName(c.text(name.Name), c.options) {
			c.errorf(name.Pos, diag.Redefinition, "'%s' is a built-in type", c.text(name.Name))
		}
	case c.rules.CppNameLookup && old.kind == typeSymbol && old.typ.Kind == types.StructKind && sym.kind == variableSymbol:
		// As in C++, a variable may take the name of a struct.
	default:
		c.redefinition(name, old)
	}
	return c.bind(name, sym)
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
	case name.Name == scan.NoName:
	case c.inBlock():
		m := &c.bound[name.Name]
		sym.function = c.function
		sym.hidden = m.local
		sym.index = int32(len(c.locals))
		m.local, c.locals = sym, append(c.locals, sym)
	default:
		c.insert(c.scope, sym)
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

func (c *checker) namespace(d *syntax.NamespaceDecl) {
	outer := c.scope
	if d.Name.Name != scan.NoName {
		sym := c.own(outer, d.Name.Name)
		if sym == nil || sym.kind != namespaceSymbol {
			members := &scope{parent: outer, prefix: outer.prefix + c.text(d.Name.Name) + "::"}
			sym = c.declare(d.Name, symbol{kind: namespaceSymbol, symbolDetail: &symbolDetail{members: members}})
		}
		c.scope = sym.members
	}
	c.declarations(d.Members)
	c.scope = outer
}

func (c *checker) using(d *syntax.UsingDecl) {
	sym := c.resolve(d.Name)
	switch {
	case sym == nil:
	case !d.IsNamespace:
		alias := *sym
		alias.isPredefined = false
		c.bind(syntax.Ident{Pos: d.Name.Start, Name: d.Name.Name}, alias)
	case sym.kind != namespaceSymbol:
		c.wrongKind(d.Name, sym, "a namespace")
	case c.inBlock():
		for _, each := range sym.members.symbols {
			if c.bound[each.name].local == nil {
				c.bind(syntax.Ident{Pos: each.pos, Name: each.name}, *each)
			}
		}
	default:
		c.scope.use(sym.members)
	}
}

func (c *checker) wrongKind(p *syntax.Path, sym *symbol, wanted string) typed.Expr {
	return c.errorf(p.Start, diag.WrongKindOfName, "'%s' is %s, not %s", c.text(p.Name), sym.kind, wanted)
}
