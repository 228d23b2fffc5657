package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func (c *checker) assign(target, value typed.Expr, pos source.Pos) typed.Expr {
	if parts, ok := target.(*typed.Compose); ok && parts.T.Kind == types.VectorKind && c.rules.AssignsToConstructors {
		return c.scatter(parts, value, pos)
	}
	if !c.willChange(target, pos) {
		return invalid(pos)
	}
	value = c.convert(value, target.Type())
	return arena.New(c.arena, typed.Assign{Node: node(target.Type(), pos), Target: target, Value: value})
}

// scatter assigns to the parts of a constructor, as in "float4(a, b) = v", which FXC allows.
func (c *checker) scatter(target *typed.Compose, value typed.Expr, pos source.Pos) typed.Expr {
	whole := c.temporary(target.T, pos)
	result, next := c.assign(whole, value, pos), uint8(0)
	for _, part := range target.Parts {
		piece := &typed.Swizzle{X: whole, Count: uint8(part.Type().Leaves())}
		piece.Leaves = [4]uint8{next, next + 1, next + 2, next + 3}
		piece.Node = node(types.Vector(target.T.Scalar, int(piece.Count)), pos)
		next = next + piece.Count
		store := c.assign(part, c.cast(piece, part.Type()), pos)
		result = &typed.Sequence{Node: node(part.Type(), pos), First: result, Then: store}
	}
	return &typed.Sequence{Node: node(target.T, pos), First: result, Then: whole}
}

// update checks a compound assignment, ++ or --.
func (c *checker) update(op scan.Kind, target, value typed.Expr, yieldsOld bool, pos source.Pos) typed.Expr {
	t, common := target.Type(), c.operandType(op, target, value, pos)
	switch {
	case common.Kind == types.Invalid || !c.willChange(target, pos):
		return invalid(pos)
	case t.Scalar == types.Bool && !isBitwise(op):
		return c.errorf(pos, diag.TypeMismatch, "arithmetic cannot change a '%s' in place", t)
	case common.Leaves() < t.Leaves():
		return c.errorf(pos, diag.CannotConvert, "cannot convert '%s' to '%s'", value.Type(), t)
	}
	value = c.convert(value, t.WithScalar(common.Scalar))
	return &typed.Update{Node: node(t, pos), Op: op, YieldsOld: yieldsOld, Target: target, Value: value}
}

// willChange notes that x is written, or reports why it cannot be.
func (c *checker) willChange(x typed.Expr, pos source.Pos) bool {
	root, obstacle := c.destination(x)
	if obstacle != "" && !c.inIgnoredState {
		c.errorf(pos, diag.NotAssignable, "cannot change %s", obstacle)
		return false
	}
	if c.isReceiver(root) {
		root.Modifiers |= types.Out
	}
	return true
}

func (c *checker) isReceiver(v *typed.Var) bool {
	return c.function != nil && c.function.owner != nil && c.function.Params[0] == v
}

// destination returns the variable that writing to x would change, which is nil for
// the element of a resource. If x cannot be written, obstacle describes it.
func (c *checker) destination(x typed.Expr) (root *typed.Var, obstacle string) {
	for ; ; x = typed.WholeOf(x) {
		switch x := x.(type) {
		case *typed.Ref:
			return x.Var, c.protection(x.Var)
		case *typed.Member:
			if field := &x.X.Type().Fields()[x.Field]; field.Modifiers.Has(types.Const) {
				return nil, "the const member '" + field.Name + "'"
			}
		case *typed.Index:
			if t := x.X.Type(); t.Object.IsWritable() {
				return nil, ""
			} else if t.Kind == types.ObjectKind {
				return nil, "an element of the read-only '" + t.String() + "'"
			}
		case *typed.Swizzle:
			for i, leaf := range x.Leaves[:x.Count] {
				if slices.Contains(x.Leaves[:i], leaf) {
					return nil, "a swizzle that names a component twice"
				}
			}
		case *typed.Convert:
			if x.T.Leaves() > x.X.Type().Leaves() && !c.rules.AssignsToConstructors {
				return nil, "a scalar that is spread over several components"
			}
		case *typed.Base, *typed.Bits:
		case *typed.Assign:
			return c.destination(x.Target)
		case *typed.Update:
			if x.YieldsOld {
				return nil, "a computed value"
			}
			return c.destination(x.Target)
		case *typed.Content:
			return nil, "the content of the read-only '" + x.X.Type().String() + "'"
		case *typed.Constant:
			return nil, "a constant"
		default:
			return nil, "a computed value"
		}
	}
}

func (c *checker) protection(v *typed.Var) string {
	switch {
	case v.Modifiers.Has(types.Const):
		return "the constant '" + v.Name + "'"
	case v.Storage == typed.Uniform && !c.options.Compatible:
		return "the uniform '" + v.Name + "'; declare it static, or compile with -Gec"
	case c.isReceiver(v) && c.function.decl.IsConst:
		return "the object of a const method"
	}
	return ""
}

// A receiverUse is a call of a method. Whether that changes its object is known
// only when every body has been checked, since a method may call one defined later.
type receiverUse struct {
	call       *typed.Call
	root       *typed.Var
	isReadOnly bool
	isOwn      bool // the object is the caller's receiver, or part of it
}

func (c *checker) noteReceiver(call *typed.Call) {
	if c.isUnevaluated {
		return
	}
	root, obstacle := c.destination(call.Args[0])
	c.receivers = append(c.receivers, receiverUse{call, root, obstacle != "", obstacle == "" && c.isReceiver(root)})
}

// settleReceivers marks the methods that change their object through other methods,
// and gives a copy to those that are called on something read-only.
func (c *checker) settleReceivers() {
	if len(c.receivers) == 0 {
		return
	}
	callers := map[*typed.Var][]*typed.Var{}
	var changed []*typed.Var
	for _, use := range c.receivers {
		if callee := use.call.Func.Params[0]; use.isOwn {
			callers[callee] = append(callers[callee], use.root)
			if callee.Modifiers.Has(types.Out) {
				changed = append(changed, callee)
			}
		}
	}
	for i := 0; i < len(changed); i++ {
		for _, caller := range callers[changed[i]] {
			if !caller.Modifiers.Has(types.Out) {
				caller.Modifiers |= types.Out
				changed = append(changed, caller)
			}
		}
		delete(callers, changed[i])
	}
	for _, use := range c.receivers {
		if object := use.call.Args[0]; use.isReadOnly && use.call.Func.Params[0].Modifiers.Has(types.Out) {
			if use.root != nil && use.root.Storage == typed.Uniform {
				c.errorf(use.call.At, diag.UniformChanged,
					"'%s' changes its object, and '%s' is a uniform", use.call.Func.Name, use.root.Name)
			}
			use.call.Args[0] = copyOf(object)
		}
	}
}

// copyOf returns x as a computed value, so that what is copied out to it is lost.
func copyOf(x typed.Expr) typed.Expr {
	return &typed.Compose{Node: node(x.Type(), x.Pos()), Parts: []typed.Expr{x}}
}
