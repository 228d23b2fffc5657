package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// The checker calls the record methods of this file as it works. Each starts by testing c.info, and
// is small enough to be inlined, so an ordinary compilation pays only for that test.

// A recorder holds the part of an Info that is in the checker's own terms. Symbols become Objects
// only at the end, since the type of an array or the definition of a function may still change.
type recorder struct {
	checker    *checker
	defs, uses []binding
	calls      []binding // whose overload is known; each replaces the use at its position
	aliases    map[*symbol]source.Pos
	templates  []declaredTemplate

	symbolObjects   map[*symbol]*Object
	functionObjects map[*function]*Object
	definedAt       map[source.Pos]*Object // made when scopes are first asked for
}

// A binding is a name with its symbol, or with one overload of that.
type binding struct {
	pos      source.Pos
	symbol   *symbol
	function *function
}

type declaredTemplate struct {
	decl  *syntax.TemplateDecl
	scope *scope
}

func (c *checker) recordType(e syntax.Expr, x typed.Expr) {
	if c.info != nil {
		c.info.Types = append(c.info.Types, TypedExpr{e, x})
	}
}

// recordUse returns sym, which may be nil.
func (c *checker) recordUse(name *syntax.Path, sym *symbol) *symbol {
	if c.info != nil && sym != nil {
		c.info.uses = append(c.info.uses, binding{pos: name.NamePos, symbol: sym})
	}
	return sym
}

func (c *checker) recordCall(name *syntax.Path, f *function) {
	if c.info != nil && f != nil {
		c.info.calls = append(c.info.calls, binding{pos: name.NamePos, function: f})
	}
}

// recordIntrinsic notes the choice of an intrinsic, which may share its name with functions of the user's.
func (c *checker) recordIntrinsic(name *syntax.Path, id builtin.ID) {
	if c.info != nil {
		c.info.callIntrinsic(name, id)
	}
}

func (info *Info) callIntrinsic(name *syntax.Path, id builtin.ID) {
	if sym := info.checker.predefined(name.Name); sym != nil && sym.intrinsic == id {
		info.calls = append(info.calls, binding{pos: name.NamePos, symbol: sym})
	}
}

// recordBinding notes a new symbol. One that "using" copied from another comes with the position of that.
func (c *checker) recordBinding(sym *symbol, copiedFrom source.Pos) {
	if c.info != nil {
		c.info.define(sym, copiedFrom)
	}
}

func (info *Info) define(sym *symbol, copiedFrom source.Pos) {
	switch {
	case copiedFrom != source.NoPos:
		info.aliases[sym] = copiedFrom
	case sym.kind == variableSymbol && info.checker.text(sym.name) == "this":
		info.aliases[sym] = source.NoPos
	case sym.kind != functionSymbol && sym.name != scan.NoName:
		info.defs = append(info.defs, binding{pos: sym.pos, symbol: sym})
	}
}

// recordDeclaration follows the checking of a declaration.
func (c *checker) recordDeclaration(d syntax.Decl) {
	if c.info != nil {
		c.info.declare(d)
	}
}

// declare notes the names that need no new symbol: functions, which join a set, and what is declared again.
func (info *Info) declare(d syntax.Decl) {
	switch d := d.(type) {
	case *syntax.FuncDecl:
		info.declareFunction(d)
	case *syntax.NamespaceDecl:
		info.redeclare(d.Name)
	case *syntax.TypedefDecl:
		for i := range d.Names {
			info.redeclare(d.Names[i].Name)
		}
	case *syntax.VarDecl:
		if s := d.Type.Struct; s != nil {
			info.redeclare(s.Name)
		}
		if len(d.Vars) == 1 && len(d.Vars[0].Args) > 0 {
			info.redeclare(d.Vars[0].Name)
		}
	case *syntax.TemplateDecl:
		info.templates = append(info.templates, declaredTemplate{d, info.checker.scope})
		info.declare(d.Decl)
	case *syntax.BadStmt:
		info.checker.checkPartial(d.Partial)
	}
}

func (info *Info) redeclare(name syntax.Ident) {
	if sym := info.checker.declared(name.Name); sym != nil && sym.pos != name.Pos {
		info.defs = append(info.defs, binding{pos: name.Pos, symbol: sym})
	}
}

func (info *Info) declareFunction(d *syntax.FuncDecl) {
	c := info.checker
	home := c.scope
	if d.Name.Qualifier != nil {
		c.silently(func() { home = c.qualifier(d.Name.Qualifier) })
	}
	if home == nil {
		return
	}
	set := c.own(home, d.Name.Name)
	if set == nil || set.kind != functionSymbol || len(set.overloads) == 0 {
		return
	}
	// A repeated prototype and a specialisation leave no overload of their own.
	i := slices.IndexFunc(set.overloads, func(f *function) bool { return f.decl == d })
	info.defs = append(info.defs, binding{pos: d.Name.NamePos, function: set.overloads[max(i, 0)]})
}

// silently runs work for what it records, and drops its messages.
func (c *checker) silently(work func()) {
	log, mainLog := c.log, c.mainLog
	defer func() { c.log, c.mainLog = log, mainLog }()
	c.log, c.mainLog = &diag.Log{}, &diag.Log{}
	work()
}

// checkPartial checks what the parser understood of a faulty statement or declaration.
func (c *checker) checkPartial(s syntax.Stmt) {
	if f, ok := s.(*syntax.FuncDecl); s == nil || ok && f.Body == nil {
		return // half a list of parameters would make every call an error
	}
	c.silently(func() {
		if c.inBlock() {
			c.statement(s)
		} else if d, ok := s.(syntax.Decl); ok {
			c.declaration(d)
		}
	})
}

// checkGeneric checks a template as if it were none, with the Invalid type for each parameter. The names in it that
// do not depend on those are so resolved, whether or not it has an instance.
func (c *checker) checkGeneric(t declaredTemplate) {
	// The parameters and the declaration share a scope of their own, which stands in for a struct around a method.
	parameters := &scope{parent: t.scope, prefix: t.scope.prefix, record: t.scope.home().record}
	c.environment = environment{scope: parameters, block: len(c.locals)}
	for _, param := range t.decl.Params {
		sym := symbol{kind: typeSymbol}
		if param.Type != nil {
			c.typeOf(param.Type)
			sym = constantOf(types.Type{}, types.Constant{})
		}
		c.bind(param.Name, sym)
	}
	c.declaration(t.decl.Decl)
}

func (info *Info) start(c *checker) {
	info.checker = c
	info.aliases = map[*symbol]source.Pos{}
	c.info = info
}

// recordTemplates runs last, and leaves the program as it was.
func (c *checker) recordTemplates() {
	info := c.info
	if info == nil {
		return
	}
	program := *c.program
	defer func() { *c.program = program }()
	c.program.Globals = slices.Clone(program.Globals)
	for i := 0; i < len(info.templates) && i < maxInstances; i++ {
		c.silently(func() { c.checkGeneric(info.templates[i]) })
	}
}

// finish fills the exported fields, and gives the diagnostics their extents.
func (info *Info) finish() {
	info.symbolObjects = make(map[*symbol]*Object, len(info.defs))
	info.functionObjects = map[*function]*Object{}
	isCall := make(map[source.Pos]bool, len(info.calls))
	for _, call := range info.calls {
		isCall[call.pos] = true
	}
	uses := slices.DeleteFunc(info.uses, func(b binding) bool { return b.symbol.kind == functionSymbol && isCall[b.pos] })
	info.Uses = info.mentions(append(uses, info.calls...))
	info.Defs = info.mentions(info.defs)
	info.defs = nil
	info.uses = nil
	info.calls = nil
	for _, b := range info.checker.program.Buffers {
		o := &Object{Kind: BufferObject, Name: b.Name, Pos: b.Pos, Buffer: b}
		info.Defs = append(info.Defs, Mention{b.Pos, o})
	}
	info.findExtents(info.checker.mainLog.Diagnostics)
}

func (info *Info) mentions(bindings []binding) []Mention {
	list := make([]Mention, 0, len(bindings))
	for _, b := range bindings {
		switch {
		case b.pos == source.NoPos: // a name that the checker made up, such as that of an operator
		case b.function != nil:
			list = append(list, Mention{b.pos, info.objectOfFunction(b.function)})
		case b.symbol.kind != functionSymbol || b.symbol.intrinsic != 0:
			list = append(list, Mention{b.pos, info.objectOf(b.symbol)})
		case len(b.symbol.overloads) > 0: // no overload was chosen, and the first is as good as any
			list = append(list, Mention{b.pos, info.objectOfFunction(b.symbol.overloads[0])})
		}
	}
	return list
}

// findExtents widens each message about a sound expression, such as that it cannot be converted, to all of it.
// An expression that is itself at fault has the Invalid type, and its message stays on the name or operator.
func (info *Info) findExtents(diagnostics []diag.Diagnostic) {
	if len(diagnostics) == 0 {
		return
	}
	extents := make(map[source.Pos]source.Range, len(diagnostics))
	for _, d := range diagnostics {
		extents[d.Pos] = source.Range{}
	}
	for _, e := range info.Types {
		if _, isWanted := extents[e.Typed.Pos()]; isWanted && !isInvalid(e.Typed) {
			extents[e.Typed.Pos()] = e.Syntax.Span()
		}
	}
	for i := range diagnostics {
		diagnostics[i].Extent = extents[diagnostics[i].Pos]
	}
}
