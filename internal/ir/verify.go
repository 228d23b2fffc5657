package ir

import (
	"fmt"
	"slices"
	"sync/atomic"
)

// Verify returns the first way in which m breaks the rules of the IR, or nil.
func (m *Module) Verify() error {
	c := verifier{visible: ByID[bool](m)}
	for f := range m.Functions() {
		c.block(f.Body, targets{})
	}
	return c.err
}

type verifier struct {
	visible []bool
	exits   int // the blocks met that have a Target, less those that their joins list
	err     error
}

// targets is where each Exit leads from a block.
type targets [Unreachable + 1]*Join

func (c *verifier) require(ok bool, v *Value, fault string) {
	if !ok && c.err == nil {
		c.err = fmt.Errorf("%v %d %s", v.Op, v.ID, fault)
	}
}

func (c *verifier) uses(args []*Value) {
	for _, arg := range args {
		c.require(c.visible[arg.ID] || arg.standsInNoBlock(), arg, "is used where it is not visible")
	}
}

func (c *verifier) show(values []*Value, visible bool) {
	for _, v := range values {
		c.require(c.visible[v.ID] != visible, v, "is defined twice")
		c.visible[v.ID] = visible
	}
}

func (c *verifier) passes(args, phis []*Value, owner *Value) {
	sameType := func(arg, phi *Value) bool { return arg.Type == phi.Type }
	c.require(slices.EqualFunc(args, phis, sameType), owner, "has arguments unlike its phis")
}

func (c *verifier) block(b *Block, to targets) {
	assignments := b.Assignments
	for i, v := range b.Values {
		assignments = c.assignmentsBefore(assignments, i)
		c.uses(v.Args)
		if v.Flow != nil {
			c.construct(v, to)
			endsBlock := i == len(b.Values)-1 && b.Exit == Unreachable
			c.require(len(v.Flow.End.From) > 0 || endsBlock, v, "never ends, yet code follows")
		} else {
			c.require(hasRightOperands(v), v, "has wrong operands")
		}
		c.show(b.Values[i:i+1], true)
	}
	c.assignmentsBefore(assignments, len(b.Values))
	c.uses(b.Args)
	if b.owner != nil && b.Exit != Unreachable {
		owner := b.owner.Value
		isListed := b.Target != nil && b.Target == to[b.Exit] && slices.Contains(b.Target.From, b)
		c.require(isListed, owner, "has a block with a wrong target")
		c.exits++
		if b.Target != nil {
			c.passes(b.Args, b.Target.Phis, owner)
		}
	}
	c.show(b.Values, false)
	for _, v := range b.Values {
		if v.Flow != nil {
			c.show(v.Flow.End.Phis, false)
		}
	}
}

// assignmentsBefore checks the assignments that precede a value, and returns the rest.
func (c *verifier) assignmentsBefore(list []Assignment, index int) []Assignment {
	before, rest := AssignmentsBefore(list, index)
	for _, a := range before {
		c.uses([]*Value{a.Value})
	}
	return rest
}

func (c *verifier) construct(v *Value, to targets) {
	flow := v.Flow
	to[Next] = nil
	switch v.Op {
	case OpIf:
		to[Next] = &flow.End
		c.require(len(flow.Blocks) == 2 && v.Args[0].Type == Bool, v, "needs a Bool and two blocks")
	case OpLoop:
		to[Break], to[Continue] = &flow.End, &flow.Head
		c.passes(v.Args, flow.Head.Phis, v)
	default:
		to[Break] = &flow.End
		c.require(len(flow.Blocks) == len(flow.Cases) && v.Args[0].Type.IsInt(), v, "needs an integer and a block a case")
	}
	c.show(flow.Head.Phis, true)
	for _, inner := range flow.Blocks {
		c.require(inner.owner == flow && flow.Value == v, v, "does not own its blocks")
		c.block(inner, to)
	}
	c.show(flow.Head.Phis, false)
	c.show(flow.End.Phis, true)
	c.exits -= len(flow.Head.From) + len(flow.End.From)
	c.require(c.exits >= 0, v, "lists a path that is gone")
}

func hasRightOperands(v *Value) bool {
	all := func(t Type, args []*Value) bool {
		return !slices.ContainsFunc(args, func(arg *Value) bool { return arg.Type != t || arg.Op.IsTuple() })
	}
	switch op := v.Op; {
	case op == OpExtract:
		return v.Args[0].Op.IsTuple()
	case op == OpLoad, op == OpStore:
		return v.Args[0].Place != nil && v.Args[0].Place.Type.IsNumeric()
	case op == OpSelect:
		return v.Args[0].Type == Bool && all(v.Type, v.Args[1:])
	case op.IsComparison():
		return v.Type == Bool && all(v.Args[0].Type, v.Args) && v.Args[0].Type.IsFloat() == (op.Class() == FloatComparison)
	case op.Class() == FloatArithmetic:
		return v.Type.IsFloat() && all(v.Type, v.Args)
	case op.Class() == IntegerArithmetic, op.Class() == Bitwise:
		return !v.Type.IsFloat() && all(v.Type, v.Args)
	}
	return v.Op.Class() != Plumbing && v.Op != OpVar
}

var verifiesAlways atomic.Bool

// VerifyAlways makes the verifier run after lowering and after every rewrite, in whichever package.
// Tests call it before they compile anything.
func VerifyAlways() { verifiesAlways.Store(true) }

func (m *Module) verifyInTests() {
	if !verifiesAlways.Load() {
		return
	}
	if err := m.Verify(); err != nil {
		panic("invalid IR: " + err.Error() + "\n" + m.String())
	}
}
