package check

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// statements checks a list in the current scope.
func (c *checker) statements(list []syntax.Stmt) *typed.Block {
	start := len(c.stmts)
	for _, s := range list {
		c.statement(s)
	}
	return arena.New(c.arena, typed.Block{Stmts: arena.Pop(c.arena, &c.stmts, start)})
}

func (c *checker) scoped(list ...syntax.Stmt) *typed.Block {
	outer := c.openBlock()
	block := c.statements(list)
	c.closeBlock(outer)
	return block
}

// branch checks the body of an if or a loop. Before HLSL 2021 only braces open a scope.
func (c *checker) branch(s syntax.Stmt) typed.Stmt {
	if block, ok := s.(*syntax.Block); ok {
		return c.scoped(block.Stmts...)
	}
	if c.rules.ScopedStatements {
		return c.scoped(s)
	}
	return c.statements([]syntax.Stmt{s})
}

func (c *checker) emit(s typed.Stmt) { c.stmts = append(c.stmts, s) }

// statement pushes what s becomes onto c.stmts.
func (c *checker) statement(s syntax.Stmt) {
	c.step(s)
	switch s := s.(type) {
	case *syntax.ExprStmt:
		c.requireHere(s.Attributes)
		c.emit(arena.New(c.arena, typed.Evaluate{X: c.expr(s.X)}))
	case *syntax.VarDecl:
		c.variables(s)
	case *syntax.Block:
		c.emit(c.scoped(s.Stmts...))
	case *syntax.If:
		result := arena.New(c.arena, typed.If{Pos: s.Start, Cond: c.condition(s.Cond)})
		result.Hint, _ = c.hint(s.Attributes, ifStatement)
		result.Then = c.branch(s.Then)
		if s.Else != nil {
			result.Else = c.branch(s.Else)
		}
		c.emit(result)
	case *syntax.Loop:
		c.loop(s)
	case *syntax.Switch:
		c.switchStatement(s)
	case *syntax.Return:
		c.returnStatement(s)
	case *syntax.Break:
		if c.breaks == 0 {
			c.errorf(s.Start, diag.BreakOutsideLoop, "'break' must stand in a loop or a switch")
		}
		c.emit(&typed.Break{Pos: s.Start})
	case *syntax.Continue:
		if c.loops == 0 {
			c.errorf(s.Start, diag.ContinueOutsideLoop, "'continue' must stand in a loop")
		}
		c.emit(&typed.Continue{Pos: s.Start})
	case *syntax.Discard:
		c.emit(&typed.Discard{Pos: s.Start})
	case *syntax.FuncDecl:
		c.localPrototype(s)
	case *syntax.TypedefDecl, *syntax.UsingDecl, *syntax.AssertDecl, *syntax.BadStmt:
		c.declaration(s.(syntax.Decl))
	default:
		c.errorf(s.Span().Start, diag.Syntax, "this cannot be declared inside a function")
	}
}

// scalar checks an expression that must have one component.
func (c *checker) scalar(e syntax.Expr, what string) typed.Expr {
	x := c.expr(e)
	if t := x.Type(); t.Kind != types.Invalid && (!t.IsNumeric() || t.Leaves() != 1) {
		var notes []diag.Note
		if t.IsNumeric() {
			notes = []diag.Note{{Text: "any() and all() turn several components into one"}}
		}
		return c.report(e.Span().Start, diag.ScalarExpected, notes, "%s must be a scalar, not '%s'", what, t)
	}
	return x
}

func (c *checker) condition(e syntax.Expr) typed.Expr {
	return c.convert(c.scalar(e, "a condition"), types.Of(types.Bool))
}

func (c *checker) loop(s *syntax.Loop) {
	if c.rules.ScopedStatements {
		defer c.closeBlock(c.openBlock())
	}
	if d, ok := s.Init.(*syntax.VarDecl); ok {
		c.declareVariables(d, !c.rules.ScopedStatements)
	} else if s.Init != nil {
		c.statement(s.Init)
	}
	loop := arena.New(c.arena, typed.Loop{Pos: s.Start, TestsLast: s.IsDo})
	loop.Hint, loop.Limit = c.hint(s.Attributes, loopStatement)
	switch {
	case s.CondVar != nil:
		defer c.closeBlock(c.openBlock())
		loop.Cond = c.declaringCondition(s)
	case s.Cond != nil:
		loop.Cond = c.condition(s.Cond)
	}
	if s.Step != nil {
		loop.Step = c.expr(s.Step)
	}
	c.loops++
	c.breaks++
	loop.Body = c.branch(s.Body)
	c.loops--
	c.breaks--
	c.emit(loop)
}

// declaringCondition reads "while (T x = value)" as "T x; while (x = value)".
func (c *checker) declaringCondition(s *syntax.Loop) typed.Expr {
	value := c.expr(s.Cond)
	c.variables(s.CondVar)
	name := s.CondVar.Vars[0].Name
	sym := c.lookup(name.Name)
	if sym == nil || sym.variable == nil {
		return invalid(name.Pos)
	}
	t := sym.variable.Type
	assign := &typed.Assign{Node: node(t, name.Pos), Target: c.ref(sym.variable, name.Pos), Value: c.convert(value, t)}
	return c.convert(assign, types.Of(types.Bool))
}

func (c *checker) switchStatement(s *syntax.Switch) {
	tag := c.scalar(s.Tag, "the value of a switch")
	scalar := tag.Type().Scalar
	switch {
	case scalar.IsFloat() && c.rules.UnsignedFloatSwitch && !c.options.EmulatesIntegers():
		scalar = types.Uint
	case !scalar.IsInteger() || scalar.IsLiteral():
		scalar = types.Int
	}
	result := &typed.Switch{Pos: s.Start, Tag: c.cast(tag, types.Of(scalar))}
	result.Hint, _ = c.hint(s.Attributes, switchStatement)
	outer := c.openBlock()
	c.breaks++
	seen, hasDefault := make(map[types.Constant]bool, len(s.Cases)), false
	var labels typed.Case
	for i := range s.Cases {
		label := &s.Cases[i]
		if label.Value == nil {
			if hasDefault {
				c.errorf(label.Start, diag.DuplicateCase, "this switch already has a default")
			}
			hasDefault, labels.IsDefault = true, true
		} else if n, ok := c.integer(label.Value, diag.NotConstant, "a case"); ok {
			value := types.IntConstant(scalar, n)
			if seen[value] {
				c.errorf(label.Start, diag.DuplicateCase, "this switch already has a case %d", n)
			}
			seen[value], labels.Values = true, append(labels.Values, value)
		}
		if len(label.Body) == 0 && i+1 < len(s.Cases) {
			continue
		}
		labels.Body = c.statements(label.Body)
		if !c.rules.CasesFallThrough && c.exits(labels.Body)&fallsOff != 0 {
			c.deferErrorf(label.Start, diag.CaseFallsThrough, "a case that has statements must end with break or return")
		}
		result.Cases, labels = append(result.Cases, labels), typed.Case{}
	}
	if enum := tag.Type().Enum(); enum != nil {
		c.noteCoverage(result, enum, seen)
	}
	c.breaks--
	c.closeBlock(outer)
	c.emit(result)
}

func (c *checker) returnStatement(s *syntax.Return) {
	result, want := arena.New(c.arena, typed.Return{Pos: s.Start}), c.function.Result.Type
	switch {
	case s.Value == nil:
		if want.Kind != types.Void && want.Kind != types.Invalid {
			c.errorf(s.Start, diag.ReturnLacksValue, "'%s' must return a value of type '%s'", c.function.Name, want)
		}
	case want.Kind != types.Void:
		result.Value = c.convert(c.expr(s.Value), want)
	default:
		x := c.expr(s.Value)
		if !isInvalid(x) && (x.Type().Kind != types.Void || !c.rules.ReturnsVoidValues) {
			c.errorf(s.Start, diag.VoidReturnsValue, "'%s' is void, so it cannot return a value", c.function.Name)
		}
		c.emit(&typed.Evaluate{X: x})
	}
	c.emit(result)
}
