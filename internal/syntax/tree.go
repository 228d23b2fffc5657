// Package syntax holds the parse tree and the parser. The tree keeps every range and resolves
// nothing: the parser only tracks which names are types and templates.
package syntax

import (
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// A Node is any part of the tree.
type Node interface{ Span() source.Range }

// A File is a translation unit.
type File struct {
	Names *scan.Names
	Decls []Decl
	// Prelude holds the predefined templates that the file may name. They have no positions.
	Prelude []Decl
}

// An Ident is one name. Its Name is NoName where it was left out.
type Ident struct {
	Pos  source.Pos
	Name scan.Name
}

// A Path is a name with optional qualifiers and template arguments, as in a::b<int>.
// It is an expression, and the name of a type.
type Path struct {
	source.Range
	Name      scan.Name // NoName in the Qualifier of "::a"
	NamePos   source.Pos
	HasArgs   bool // it has angle brackets, even empty ones
	Qualifier *Path
	Args      []Expr // a type among them is a *Type
}

// A Type is modifiers and a type's name or definition. At most one of Name, Struct, Enum and Decltype is set.
type Type struct {
	source.Range
	Modifiers  types.Modifiers
	Packing    types.Order // of the #pragma pack_matrix in force
	IsUnsigned bool        // "unsigned" stands before Name, which DXC lets be nil
	IsTagged   bool        // "struct" stands before Name
	IsAuto     bool        // the type is that of the initial value
	Name       *Path
	Decltype   Expr // the operand of __decltype
	Struct     *Struct
	Enum       *Enum
	Dims       []Expr // only in casts, template arguments and results
}

// A Struct is the definition of a struct, class or interface.
type Struct struct {
	source.Range
	Name        Ident
	IsInterface bool
	IsClass     bool
	Attributes  []Attribute // between the keyword and the name
	IsForward   bool        // "struct S;"
	HasArgs     bool        // it is a specialisation of a template, for Args
	Qualifier   *Path       // in a definition outside its struct or namespace
	Args        []Expr
	Bases       []*Path
	Members     []Decl
}

// An Enum is the definition of an enumeration.
type Enum struct {
	source.Range
	Name       Ident
	Scoped     bool
	Underlying *Type
	Members    []Enumerator
}

// An Enumerator is one name of an Enum, with an optional value.
type Enumerator struct {
	Name  Ident
	Value Expr
}

// An Attribute is [name(args)] or [[space::name(args)]].
type Attribute struct {
	source.Range
	Space, Name scan.Name
	Args        []Expr
}

// A Declarator is one declared name and what follows it.
type Declarator struct {
	source.Range
	Name      Ident
	Qualifier *Path  // in the definition of a static member
	Args      []Expr // in a specialisation of a variable template
	Dims      []Expr // outermost first; nil for empty brackets
	Init      Expr   // also a *StateBlock that follows without "="
	*Suffixes
}

// Suffixes is what follows colons after a name, and annotations. A pointer to it is nil if there is none.
type Suffixes struct {
	Semantic    Ident
	Registers   []Register
	PackOffset  *PackOffset
	BitWidth    Expr
	Access      []PayloadAccess
	Annotations []*VarDecl
}

// A PayloadAccess is read(stages) or write(stages), on the member of a ray payload.
type PayloadAccess struct {
	IsWrite bool
	Stages  []Ident
}

// A Register is register([profile,] name[[offset]] [, space]).
type Register struct {
	source.Range
	Profile, Name, Space Ident
	Offset               Expr
}

// A PackOffset is packoffset(name[.component]).
type PackOffset struct {
	source.Range
	Name, Component Ident
}
