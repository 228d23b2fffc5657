package syntax

import "github.com/hlslc/hlslc/internal/source"

// A Decl is a declaration. It is also a statement.
type Decl interface {
	Stmt
	decl()
}

type (
	// A VarDecl declares variables, members or one parameter. Without Vars it only defines its Type.
	VarDecl struct {
		source.Range
		Attributes []Attribute
		Type       *Type
		Vars       []Declarator
	}

	// A TypedefDecl is a typedef, or "using Name = Type".
	TypedefDecl struct {
		source.Range
		Attributes []Attribute
		Type       *Type
		Names      []Declarator
	}

	// A FuncDecl is a function, method or operator. An operator's name is spelled "operator+",
	// and that of a conversion "operator int".
	FuncDecl struct {
		source.Range
		Attributes []Attribute
		Result     *Type
		Name       *Path
		Params     []*VarDecl
		IsConst    bool
		Body       *Block // nil in a prototype
		*Suffixes
	}

	// A BufferDecl is a cbuffer or tbuffer.
	BufferDecl struct {
		source.Range
		Attributes []Attribute
		IsTexture  bool
		IsShared   bool
		IsSingle   bool
		Name       Ident
		Members    []Decl
		*Suffixes
	}

	// A NamespaceDecl opens a namespace.
	NamespaceDecl struct {
		source.Range
		Name    Ident
		Members []Decl
	}

	// A UsingDecl is "using a::b" or "using namespace a".
	UsingDecl struct {
		source.Range
		IsNamespace bool
		Name        *Path
	}

	// An AssertDecl is _Static_assert. Its Message is optional.
	AssertDecl struct {
		source.Range
		Cond, Message Expr
	}

	// A TemplateDecl makes a function, struct, alias or variable generic. An explicit specialisation has no Params.
	// A member template that is defined outside its struct template is a TemplateDecl inside another.
	TemplateDecl struct {
		source.Range
		Params          []TemplateParam
		Decl            Decl
		IsInstantiation bool // "template" has no brackets, and asks for one instance
	}

	// A TechniqueDecl is a technique, technique10 or technique11.
	TechniqueDecl struct {
		source.Range
		Version     int // 9, 10 or 11
		Name        Ident
		Annotations []*VarDecl
		Passes      []Pass
	}

	// A GroupDecl is an fxgroup.
	GroupDecl struct {
		source.Range
		Name        Ident
		Annotations []*VarDecl
		Techniques  []*TechniqueDecl
	}
)

// A TemplateParam stands for a constant of its Type, for a template, or else for a type.
type TemplateParam struct {
	Name       Ident
	Type       *Type
	IsTemplate bool
	Default    Expr
}

// A Pass is one pass of a technique.
type Pass struct {
	source.Range
	Name        Ident
	Annotations []*VarDecl
	States      []State
}

// A State is "Name[Index] = Value;", or a call such as SetPixelShader(...), which is then the Value and has no Name.
type State struct {
	source.Range
	Name     Ident
	Index    Expr
	Value    Expr
	IsAngled bool // the value stood in < >
}

func (*VarDecl) decl()       {}
func (*TypedefDecl) decl()   {}
func (*FuncDecl) decl()      {}
func (*BufferDecl) decl()    {}
func (*NamespaceDecl) decl() {}
func (*AssertDecl) decl()    {}
func (*UsingDecl) decl()     {}
func (*TemplateDecl) decl()  {}
func (*TechniqueDecl) decl() {}
func (*GroupDecl) decl()     {}

func (*VarDecl) stmt()       {}
func (*TypedefDecl) stmt()   {}
func (*FuncDecl) stmt()      {}
func (*BufferDecl) stmt()    {}
func (*NamespaceDecl) stmt() {}
func (*AssertDecl) stmt()    {}
func (*UsingDecl) stmt()     {}
func (*TemplateDecl) stmt()  {}
func (*TechniqueDecl) stmt() {}
func (*GroupDecl) stmt()     {}
