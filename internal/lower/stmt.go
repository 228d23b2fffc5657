package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// isUnreachable reports whether no path goes on from here.
func (l *lowerer) isUnreachable() bool { return l.jumped || l.Ended() }

// block is stmts in a scope of their own.
func (l *lowerer) block(list []typed.Stmt) {
	outer := l.enterBlockScope(list)
	l.stmts(list)
	l.Scope = outer
}

func (l *lowerer) stmts(list []typed.Stmt) {
	for i, s := range list {
		if l.isUnreachable() {
			return
		}
		if jumped := l.hasJumped(l.targets); !jumped.Is(0) {
			l.unlessJumped(jumped, func() { l.stmts(list[i:]) })
			return
		}
		if branch, ok := s.(*typed.If); ok && l.takesRest(branch, list[i+1:]) {
			return
		}
		l.stmt(s)
	}
}

func (l *lowerer) stmt(s typed.Stmt) {
	l.spend(1)
	switch s := s.(type) {
	case *typed.Block:
		l.block(s.Stmts)
	case *typed.Declare:
		l.declare(s.Var)
		l.showVariable(s.Var, nil)
	case *typed.Evaluate:
		l.expr(s.X)
	case *typed.If:
		l.ifStmt(s, l.branchCondition(s))
	case *typed.Loop:
		l.loop(s)
	case *typed.Switch:
		l.switchStmt(s)
	case *typed.Return:
		l.returnStmt(s)
	case *typed.Break:
		l.jump(l.innermost(breakJump))
	case *typed.Continue:
		l.jump(l.innermost(continueJump))
	case *typed.Discard:
		l.BeginOperation(s.Pos)
		l.Emit(ir.OpDiscard, ir.Void, l.Bool(true))
	}
}

func (l *lowerer) declare(v *typed.Var) {
	if v.Init == nil {
		leaves := l.undefined(v.Type)
		l.addRayQueries(v.Field, leaves)
		l.define(v, leaves)
		return
	}
	// A variable is in scope in its own initialiser. A large one is left to bindLate, which rarely has to act.
	const largestMatrix = 16
	if v.Type.Leaves() <= largestMatrix && !l.plan.inMemory[v] {
		l.bind(v, l.undefined(v.Type))
	}
	l.define(v, l.expr(v.Init))
}

// addRayQueries gives the ray queries among the leaves of a new variable their memory.
func (l *lowerer) addRayQueries(f types.Field, leaves []*ir.Value) {
	switch t := f.Type; {
	case !t.HasObjects():
	case t.Innermost().Object == types.RayQuery:
		copy(leaves, l.readAll(l.Root(l.newLocal(f))))
	case t.Kind == types.ArrayKind:
		f.Type = t.Elem()
		for i := range t.Len() {
			l.addRayQueries(f, leaves[i*f.Type.Leaves():])
		}
	case t.Kind == types.StructKind:
		for _, member := range t.Fields() {
			l.addRayQueries(member, leaves)
			leaves = leaves[member.Type.Leaves():]
		}
	}
}

// define starts a new instance of a variable.
func (l *lowerer) define(v *typed.Var, leaves []*ir.Value) {
	l.qualify(leaves, v.Modifiers)
	if !l.plan.inMemory[v] {
		l.bind(v, leaves)
		return
	}
	pointer := l.variables[v].pointer
	if pointer == nil || pointer.Op != ir.OpVar || pointer.Place.Var.Storage != ir.Local {
		pointer = l.Root(l.newLocal(v.Field))
	}
	l.bindPointer(v, pointer)
	l.writeAll(pointer, leaves)
}

func (l *lowerer) newLocal(f types.Field) *ir.Var {
	return l.AddVar(&ir.Var{Field: types.Field{Name: f.Name, Type: f.Type, Pos: f.Pos}, Storage: ir.Local})
}

// qualify gives values what the modifiers of their variable ask of them.
func (l *lowerer) qualify(leaves []*ir.Value, modifiers types.Modifiers) {
	if modifiers.Has(types.Precise) {
		l.makePrecise(leaves)
	}
	if modifiers.Has(types.GloballyCoherent) {
		for _, leaf := range leaves {
			if leaf != nil && leaf.Op == ir.OpHeap {
				leaf.Flags |= ir.Coherent
			}
		}
	}
}

func (l *lowerer) makePrecise(leaves []*ir.Value) {
	l.findings.exact = true
	for _, leaf := range leaves {
		if leaf != nil && (len(leaf.Args) > 0 || leaf.Op == ir.OpPhi) {
			leaf.Flags |= ir.Precise
		}
	}
}

func (l *lowerer) undefined(t types.Type) []*ir.Value { return l.filled(t, l.Undef) }

func (l *lowerer) filled(t types.Type, with func(ir.Type) *ir.Value) []*ir.Value {
	l.spend(t.Leaves())
	leaves := l.NewList(t.Leaves())
	var room [16]types.Scalar
	scalars := t.AppendScalars(room[:0])
	for i, scalar := range scalars {
		if i > 0 && scalar == scalars[i-1] {
			leaves[i] = leaves[i-1]
		} else {
			leaves[i] = with(ir.TypeOf(scalar))
		}
	}
	return leaves
}
