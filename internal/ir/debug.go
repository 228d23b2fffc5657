package ir

import (
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// An Origin is where in the source a value comes from. It serves messages and debuggers, and never decides code.
type Origin struct {
	Pos   source.Pos
	Scope ScopeID // NoScope unless the module has Debug
}

// Debug is what a debugger needs beside the origins of values and the Assignments of blocks.
type Debug struct {
	Sources *source.Set // turns positions into files and lines
	Scopes  []Scope     // by ScopeID
	// KeepsVariables makes each Assignment a use of its value, so that no variable is optimised away.
	// It is for -Od. Otherwise the code is the same with and without Debug.
	KeepsVariables bool
}

// A ScopeID is an index in Debug.Scopes.
type ScopeID int32

// NoScope is the scope of code outside any function, such as the initialisers of globals.
const NoScope ScopeID = 0

// A Scope is a function's body or a block statement, in one inlined copy of the function.
type Scope struct {
	Pos      source.Pos
	Parent   ScopeID // NoScope in a function's body
	Function *Subprogram
	// InlinedAt is the call that this copy replaces, whose own scope leads on to the next caller.
	// It is zero in the scopes of an entry point or an exported function.
	InlinedAt Origin
}

// A Subprogram is a function of the source. Its inlined copies share it.
type Subprogram struct {
	Name   string
	Pos    source.Pos
	Result types.Type
	Params []types.Field
}

// A Variable is a local variable, parameter or static of the source, in one Scope.
type Variable struct {
	types.Field
	Scope    ScopeID
	Argument int // the position of a parameter, from 1, or else 0
}

// An Assignment says that from a point in a block on, a leaf of a variable has a value.
//
// Assignments stand beside the values rather than among them, so that no pass can see them and decide otherwise.
// The Builder, Rewrite and RemoveDeadCode keep them in step; a value that is removed becomes OpUndef here.
type Assignment struct {
	Origin
	Before   int // the index in Block.Values of the value that follows, or their number
	Variable *Variable
	Leaf     int // or InMemory
	Value    *Value
}

// InMemory is the Leaf of an Assignment whose Value points to all of the variable.
const InMemory = -1

// AddScope returns the ID of a new scope.
func (d *Debug) AddScope(s Scope) ScopeID {
	if len(d.Scopes) == 0 {
		d.Scopes = append(d.Scopes, Scope{}) // NoScope
	}
	d.Scopes = append(d.Scopes, s)
	return ScopeID(len(d.Scopes) - 1)
}

func (m *Module) keepsVariables() bool { return m.Debug != nil && m.Debug.KeepsVariables }

// Assign records an Assignment at the present point. It has no effect where no path reaches.
func (b *Builder) Assign(at Origin, variable *Variable, leaf int, value *Value) {
	f := b.top()
	if f.ended {
		return
	}
	if !b.Visible(value) {
		value = b.Undef(value.Type)
	}
	f.block.Assignments = append(f.block.Assignments, Assignment{at, len(b.pending) - f.start, variable, leaf, value})
}

// AssignmentsBefore splits off the assignments of a block that precede the value at an index.
// An emitter calls it before each value, and with the number of values at the end of the block.
func AssignmentsBefore(list []Assignment, index int) (before, rest []Assignment) {
	n := 0
	for n < len(list) && list[n].Before <= index {
		n++
	}
	return list[:n], list[n:]
}
