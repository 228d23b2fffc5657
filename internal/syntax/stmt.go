package syntax

import (
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A Stmt is a statement.
type Stmt interface {
	Node
	stmt()
}

type (
	// A Block is statements in braces. An empty statement is an empty Block.
	Block struct {
		source.Range
		Stmts     []Stmt
		IsSkipped bool // it is the body of a function, and ParseUnfinished was asked to pass over it
	}

	// An ExprStmt evaluates X.
	ExprStmt struct {
		source.Range
		Attributes []Attribute
		X          Expr
	}

	// An If has an optional Else.
	If struct {
		source.Range
		Attributes []Attribute
		Cond       Expr
		Then, Else Stmt
	}

	// A Loop is a for, while or do loop. Init, Cond and Step are optional.
	Loop struct {
		source.Range
		Attributes []Attribute
		IsDo       bool
		Init       Stmt
		CondVar    *VarDecl // declared in the condition, with Cond as its value
		Cond, Step Expr
		Body       Stmt
	}

	// A Switch chooses among Cases.
	Switch struct {
		source.Range
		Attributes []Attribute
		Tag        Expr
		Cases      []Case
	}

	// A Return has an optional Value.
	Return struct {
		source.Range
		Value Expr
	}

	// Break is "break;".
	Break struct{ source.Range }

	// Continue is "continue;".
	Continue struct{ source.Range }

	// Discard is "discard;".
	Discard struct{ source.Range }

	// A BadStmt stands for a statement or declaration whose Tokens the parser skipped after an error.
	BadStmt struct {
		source.Range
		Tokens []scan.Token
		// Partial is what ParseUnfinished understood of it, or nil. It may lack any name or part.
		Partial Stmt
	}
)

// A Case is one label and the statements up to the next. Value is nil for default.
type Case struct {
	source.Range
	Value Expr
	Body  []Stmt
}

func (*Block) stmt()    {}
func (*ExprStmt) stmt() {}
func (*If) stmt()       {}
func (*Loop) stmt()     {}
func (*Switch) stmt()   {}
func (*Return) stmt()   {}
func (*Break) stmt()    {}
func (*Continue) stmt() {}
func (*Discard) stmt()  {}
func (*BadStmt) stmt()  {}
func (*BadStmt) decl()  {}
