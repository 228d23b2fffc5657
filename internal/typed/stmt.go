package typed

import (
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// A Stmt is a statement.
type Stmt interface{ stmt() }

// Hint is the attribute of a branch or loop.
type Hint uint8

// The hints. [loop], [branch], [forcecase] and [call] ask to keep the flow; [unroll] and [flatten] to remove it.
const (
	NoHint Hint = iota
	KeepFlow
	RemoveFlow
)

type (
	// A Block is a sequence of statements.
	Block struct{ Stmts []Stmt }

	// A Declare brings a Local into being, with its Init or undefined.
	Declare struct{ Var *Var }

	// An Evaluate computes X for its effects.
	Evaluate struct{ X Expr }

	// An If has a scalar bool Cond and an optional Else.
	If struct {
		Pos        source.Pos
		Hint       Hint
		Cond       Expr
		Then, Else Stmt
	}

	// A Loop has an optional scalar bool Cond and an optional Step. The start of a for loop stands before it.
	Loop struct {
		Pos        source.Pos
		Hint       Hint
		Limit      int  // the n of [unroll(n)], or 0
		TestsLast  bool // a do loop
		Cond, Step Expr
		Body       Stmt
	}

	// A Switch has a scalar integer Tag. A case that does not leave runs into the next.
	Switch struct {
		Pos   source.Pos
		Hint  Hint
		Tag   Expr
		Cases []Case
	}

	// A Return has a Value of the function's result type, or none.
	Return struct {
		Pos       source.Pos
		Value     Expr
		IsMissing bool // it marks the end of a function that needs a value there, which is an error to reach
	}

	// Break leaves the innermost loop or switch.
	Break struct{ Pos source.Pos }

	// Continue goes to the step of the innermost loop.
	Continue struct{ Pos source.Pos }

	// Discard drops the pixel.
	Discard struct{ Pos source.Pos }
)

// A Case is the neighbouring labels of a switch and their statements.
type Case struct {
	Values    []types.Constant
	IsDefault bool
	Body      *Block
}

func (*Block) stmt()    {}
func (*Declare) stmt()  {}
func (*Evaluate) stmt() {}
func (*If) stmt()       {}
func (*Loop) stmt()     {}
func (*Switch) stmt()   {}
func (*Return) stmt()   {}
func (*Break) stmt()    {}
func (*Continue) stmt() {}
func (*Discard) stmt()  {}
