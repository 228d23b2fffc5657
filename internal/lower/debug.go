package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A debugger holds what lowering needs to give a module its ir.Debug. It is idle where that is nil.
// The iterations of an unrolled loop share their scopes and variables, as they do in the source.
type debugger struct {
	subprograms map[*typed.Func]*ir.Subprogram
	scopes      map[ir.Scope]ir.ScopeID
	shown       map[variableInScope]*ir.Variable
	owners      map[int]leafOfVariable // by cell
}

type variableInScope struct {
	variable *typed.Var
	scope    ir.ScopeID
}

type leafOfVariable struct {
	variable *ir.Variable
	leaf     int
}

func newDebug(program *typed.Program, options *target.Options) *ir.Debug {
	hasVariables := options.Format() == target.SPIRV || options.Format() == target.DXIL
	return &ir.Debug{Sources: program.Sources, KeepsVariables: options.SkipOptimization && hasVariables}
}

func (l *lowerer) enterScope(s ir.Scope) (outer ir.ScopeID) {
	id, isKnown := l.scopes[s]
	if !isKnown {
		id = l.Debug.AddScope(s)
		l.scopes[s] = id
	}
	outer, l.Scope = l.Scope, id
	return outer
}

// enterFunctionScope opens the scope of a call at the given position, or of an entry point for NoPos.
// It returns the scope to go back to.
func (l *lowerer) enterFunctionScope(f *typed.Func, call source.Pos) (outer ir.ScopeID) {
	if l.Debug == nil {
		return ir.NoScope
	}
	if l.subprograms == nil {
		l.subprograms = map[*typed.Func]*ir.Subprogram{}
		l.scopes = map[ir.Scope]ir.ScopeID{}
		l.shown = map[variableInScope]*ir.Variable{}
		l.owners = map[int]leafOfVariable{}
	}
	if l.subprograms[f] == nil {
		s := &ir.Subprogram{Name: f.Name, Pos: f.Pos, Result: f.Result.Type}
		for _, param := range f.Params {
			s.Params = append(s.Params, param.Field)
		}
		l.subprograms[f] = s
	}
	scope := ir.Scope{Pos: f.Pos, Function: l.subprograms[f]}
	if call != source.NoPos {
		scope.InlinedAt = ir.Origin{Pos: call, Scope: l.Scope}
	}
	return l.enterScope(scope)
}

// enterBlockScope opens a scope for a block that declares something, and returns the scope to go back to.
func (l *lowerer) enterBlockScope(statements []typed.Stmt) (outer ir.ScopeID) {
	if l.Scope == ir.NoScope {
		return ir.NoScope
	}
	for _, s := range statements {
		if declaration, ok := s.(*typed.Declare); ok {
			scope := l.Debug.Scopes[l.Scope]
			scope.Pos = declaration.Var.Pos
			scope.Parent = l.Scope
			return l.enterScope(scope)
		}
	}
	return l.Scope
}

// showVariable tells debuggers of a variable that has just been bound. Function is set for a parameter.
func (l *lowerer) showVariable(v *typed.Var, function *typed.Func) {
	if l.Scope == ir.NoScope || v.Name == "" || !v.Type.HasNumbers() {
		return
	}
	if v.Storage == typed.Static && v.Modifiers.Has(types.Const) {
		return
	}
	key := variableInScope{v, l.Scope}
	if l.shown[key] == nil {
		l.shown[key] = &ir.Variable{Field: v.Field, Scope: l.Scope}
		if function != nil {
			l.shown[key].Argument = 1 + slices.Index(function.Params, v)
		}
	}
	variable := l.shown[key]
	at := ir.Origin{Pos: v.Pos, Scope: l.Scope}
	home := l.variables[v]
	if home.pointer != nil {
		l.Assign(at, variable, ir.InMemory, home.pointer)
		return
	}
	for leaf := range v.Type.Leaves() {
		l.owners[home.base+leaf] = leafOfVariable{variable, leaf}
		if value := l.get(home.base + leaf); value.Type != ir.Pointer {
			l.Assign(at, variable, leaf, value)
		}
	}
}

// showCell tells debuggers of the new value of a cell, if that belongs to a variable.
func (l *lowerer) showCell(index int) {
	owner, isShown := l.owners[index]
	if value := l.cells[index].value; isShown && value.Type != ir.Pointer {
		l.Assign(l.Origin, owner.variable, owner.leaf, value)
	}
}
