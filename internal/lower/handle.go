package lower

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// handle gives the object that e stands for, which must be the same on every path.
func (l *lowerer) handle(e typed.Expr) *ir.Value { return l.resolved(l.expr(e)[0], e) }

// An unknownObject stands in for a handle that is unset or differs between paths. It is an error only in live code.
type unknownObject struct {
	standIn *ir.Value
	e       typed.Expr
	isUnset bool
}

func (l *lowerer) resolved(handle *ir.Value, e typed.Expr) *ir.Value {
	if handle.Place != nil || handle.IsConst() {
		return handle
	}
	unknown := unknownObject{l.Root(l.newLocal(types.Field{Type: e.Type()})), e, handle.Op == ir.OpUndef}
	if isPort(e.Type()) {
		l.refuse(unknown)
	}
	l.unknowns = append(l.unknowns, unknown)
	return unknown.standIn
}

func (l *lowerer) refuse(u unknownObject) {
	if u.isUnset {
		l.fail(u.e.Pos(), diag.Uninitialized, "this %v is used before it is set", u.e.Type())
	}
	l.fail(u.e.Pos(), diag.IndexNotLiteral, "which %v this is must be known at compile time", u.e.Type())
}

func (l *lowerer) refuseLiveUnknowns() {
	if len(l.unknowns) == 0 {
		return
	}
	ir.RemoveDeadCode(l.Module)
	uses := l.Uses()
	for _, u := range l.unknowns {
		if uses[u.standIn.ID] > 0 {
			l.refuse(u)
		}
	}
}
