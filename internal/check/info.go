package check

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Info is what the checker knows and the typed program forgets: what each name stands for, the type of each
// expression, and the names in scope. File fills the empty Info of its Config, if any, even if the code has errors.
// It then also checks what the parser understood of faulty statements, and templates that have no instance.
//
// Macros and templates have one piece of text checked many times, so a position may occur more than once.
// An Info serves one goroutine at a time.
type Info struct {
	Defs  []Mention   // the names that declare something, be it for the second time
	Uses  []Mention   // all other names
	Types []TypedExpr // in the order of checking, so operands come first

	recorder
}

// Reserve makes room in an empty Info for a file of so many tokens.
// Growing the lists allocates five times as much.
func (info *Info) Reserve(tokens int) {
	info.Types = make([]TypedExpr, 0, tokens/2)
	info.uses = make([]binding, 0, tokens/3)
	info.defs = make([]binding, 0, tokens/10)
}

// A Mention is one name in the source.
type Mention struct {
	Pos    source.Pos
	Object *Object
}

// A TypedExpr is an expression with what the checker made of it, before any conversion that its place asks for.
type TypedExpr struct {
	Syntax syntax.Expr
	Typed  typed.Expr
}

// An Object is what a name stands for. Each overload of a function is one.
type Object struct {
	Kind ObjectKind
	Name string     // without qualifiers
	Pos  source.Pos // of the name where it is defined, or NoPos for what is built in
	// Type is that of a value, the result of a function, or the one that the name of a type stands for.
	// It is Invalid after an error, and where it depends on the parameters of a template.
	Type types.Type

	Owner     types.Type       // of a field: its struct
	Var       *typed.Var       // of a variable or parameter
	Buffer    *typed.Buffer    // of a cbuffer or tbuffer
	Func      *typed.Func      // of a function or method
	Decl      *syntax.FuncDecl // likewise: its definition, or its prototype if it has none
	Intrinsic builtin.ID

	symbol *symbol
	scope  *scope // that holds its members, or in which a function's body is checked
}

// ObjectKind tells objects apart.
type ObjectKind uint8

// The kinds of object.
const (
	VariableObject ObjectKind = iota
	ParameterObject
	FieldObject
	ConstantObject // an enumerator, the argument of a template, or a predefined constant
	FunctionObject
	MethodObject
	TypeObject
	NamespaceObject
	BufferObject
)

// Value returns the leaves of a constant, or of a variable that is one.
func (info *Info) Value(o *Object) ([]types.Constant, bool) {
	c := info.checker
	switch {
	case o.Kind == ConstantObject:
		return []types.Constant{o.symbol.value}, o.Type.Kind != types.Invalid
	case o.Var == nil || o.Var.Init == nil || !c.isConstant[o.Var.ID] || c.evaluate == nil:
		return nil, false
	}
	return c.evaluate(o.Var.Init)
}

// objectOf returns the one Object of a symbol that is no set of the user's functions.
func (info *Info) objectOf(sym *symbol) *Object {
	if o := info.symbolObjects[sym]; o != nil {
		return o
	}
	c := info.checker
	o := arena.New(c.arena, Object{Name: c.text(sym.name), Pos: info.definitionOf(sym), Type: sym.typ, symbol: sym})
	switch sym.kind {
	case variableSymbol:
		o.Var, o.Type = sym.variable, sym.variable.Type
		if o.Var.Storage == typed.Parameter {
			o.Kind = ParameterObject
		}
	case fieldSymbol:
		o.Kind, o.Owner = FieldObject, sym.owner.typ
	case constantSymbol:
		o.Kind = ConstantObject
	case functionSymbol:
		o.Kind, o.Intrinsic = FunctionObject, sym.intrinsic
	case namespaceSymbol:
		o.Kind, o.scope = NamespaceObject, sym.members
	case typeSymbol, templateSymbol:
		o.Kind, o.scope = TypeObject, c.membersOf(sym.typ)
	}
	info.symbolObjects[sym] = o
	return o
}

// definitionOf looks through the symbols that are only another way to an older one.
func (info *Info) definitionOf(sym *symbol) source.Pos {
	if pos, isAlias := info.aliases[sym]; isAlias {
		return pos
	}
	// Inside an instance of a struct template, the template's name stands for that instance.
	if sym.kind == typeSymbol && sym.pos == source.NoPos && sym.symbolDetail != nil && sym.template != nil {
		if generic := info.checker.own(sym.template.scope, sym.name); generic != nil {
			return generic.pos
		}
	}
	return sym.pos
}

func (info *Info) objectOfFunction(f *function) *Object {
	if o := info.functionObjects[f]; o != nil {
		return o
	}
	o := arena.New(info.checker.arena, Object{
		Kind: FunctionObject, Name: info.checker.text(f.decl.Name.Name), Pos: f.decl.Name.NamePos,
		Type: f.Result.Type, Func: &f.Func, Decl: f.decl, scope: f.scope,
	})
	if f.owner != nil {
		o.Kind = MethodObject
	}
	info.functionObjects[f] = o
	return o
}

// appendObjects adds the object of a symbol, or those of its overloads.
func (info *Info) appendObjects(list []*Object, sym *symbol) []*Object {
	if sym.kind != functionSymbol || sym.intrinsic != 0 {
		return append(list, info.objectOf(sym))
	}
	for _, f := range sym.overloads {
		list = append(list, info.objectOfFunction(f))
	}
	return list
}

// membersOf returns the scope of a struct or enum, or nil.
func (c *checker) membersOf(t types.Type) *scope {
	if hasMembers(t) {
		return c.records[t.Record()].scope
	}
	if enum := t.Enum(); enum != nil {
		return c.enums[enum].scope
	}
	return nil
}
