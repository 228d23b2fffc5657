package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A summary is what a piece of code may do, found without running it. A rolled loop needs one
// before its body runs, since each variable that the body may assign gets a phi at the head.
type summary struct {
	assigned []*typed.Var // in order of appearance, without those that the code declares
	known    set[*typed.Var]
	reads    []*typed.Var // only where keepsReads
	weight   int          // roughly its instructions
	returns  int
	// breaks and continues count the jumps that leave the code.
	breaks, continues int
	keepsReads, calls bool
	precise           bool // it declares a precise variable
}

// A loopSummary keeps apart a loop's body and its head, which is the condition and the step.
type loopSummary struct {
	body, head summary
	stmts      []typed.Stmt // the body and a final continue
}

// A funcSummary also has the statements to run, with a final return.
type funcSummary struct {
	summary
	stmts []typed.Stmt
}

type summaries struct {
	loops map[*typed.Loop]*loopSummary
	funcs map[*typed.Func]*funcSummary
}

func (all *summaries) ofLoop(loop *typed.Loop) *loopSummary {
	s := all.loops[loop]
	if s == nil {
		s = &loopSummary{head: summary{keepsReads: true}}
		s.stmts = append(slices.Clip(statements(loop.Body)), &typed.Continue{})
		all.stmt(&s.body, loop.Body)
		all.expr(&s.head, loop.Cond)
		all.expr(&s.head, loop.Step)
		if all.loops == nil {
			all.loops = map[*typed.Loop]*loopSummary{}
		}
		all.loops[loop] = s
	}
	return s
}

func (all *summaries) ofFunc(f *typed.Func) *funcSummary {
	s := all.funcs[f]
	if s != nil {
		return s
	}
	if all.funcs == nil {
		all.funcs = map[*typed.Func]*funcSummary{}
	}
	s = &funcSummary{}
	all.funcs[f] = s // first, so that recursion ends here and is reported when it runs
	if f.Body != nil {
		all.stmt(&s.summary, f.Body)
		s.stmts = f.Body.Stmts
		if len(s.stmts) == 0 || !isReturn(s.stmts[len(s.stmts)-1]) {
			s.stmts = append(slices.Clip(s.stmts), &typed.Return{Pos: f.Pos})
			s.returns++
		}
	}
	return s
}

func isGlobal(v *typed.Var) bool { return v.Storage != typed.Local && v.Storage != typed.Parameter }

func isReturn(s typed.Stmt) bool {
	_, ok := s.(*typed.Return)
	return ok
}

func statements(s typed.Stmt) []typed.Stmt {
	if block, ok := s.(*typed.Block); ok {
		return block.Stmts
	}
	return []typed.Stmt{s}
}

func (s *summary) assign(v *typed.Var) {
	if v != nil && !s.known[v] {
		s.known.add(v)
		s.assigned = append(s.assigned, v)
	}
}

func (s *summary) include(inner *summary, keep func(*typed.Var) bool) {
	const heavy = 1 << 24
	s.weight = min(s.weight+inner.weight, heavy)
	s.precise = s.precise || inner.precise
	for _, v := range inner.assigned {
		if keep == nil || keep(v) {
			s.assign(v)
		}
	}
}

func (all *summaries) stmt(s *summary, stmt typed.Stmt) {
	switch stmt := stmt.(type) {
	case *typed.Block:
		for _, inner := range stmt.Stmts {
			all.stmt(s, inner)
		}
	case *typed.Declare:
		s.known.add(stmt.Var)
		s.precise = s.precise || stmt.Var.Modifiers.Has(types.Precise)
		all.expr(s, stmt.Var.Init)
	case *typed.Evaluate:
		all.expr(s, stmt.X)
	case *typed.If:
		s.weight += 2
		all.expr(s, stmt.Cond)
		all.stmt(s, stmt.Then)
		all.stmt(s, stmt.Else)
	case *typed.Loop:
		inner := all.ofLoop(stmt)
		s.include(&inner.body, nil)
		s.include(&inner.head, nil)
		s.weight += 4 + inner.body.weight
		s.returns += inner.body.returns
	case *typed.Switch:
		breaks := s.breaks
		all.expr(s, stmt.Tag)
		for _, c := range stmt.Cases {
			all.stmt(s, c.Body)
		}
		s.breaks = breaks
	case *typed.Return:
		s.returns++
		all.expr(s, stmt.Value)
	case *typed.Break:
		s.breaks++
	case *typed.Continue:
		s.continues++
	}
}

func (all *summaries) expr(s *summary, e typed.Expr) {
	switch e := e.(type) {
	case nil, *typed.Constant:
	case *typed.Ref:
		if s.keepsReads {
			s.reads = append(s.reads, e.Var)
		}
	case *typed.Index:
		all.exprs(s, e.X, e.Index)
	case *typed.Heap:
		all.expr(s, e.Index)
	case *typed.Compose:
		all.exprs(s, e.Parts...)
	case *typed.Unary:
		all.expr(s, e.X)
	case *typed.Binary:
		s.weight++
		all.exprs(s, e.X, e.Y)
	case *typed.Conditional:
		s.weight++
		all.exprs(s, e.Cond, e.Then, e.Else)
	case *typed.Assign:
		s.assign(rootOf(e.Target))
		all.exprs(s, e.Target, e.Value)
	case *typed.Update:
		s.weight++
		s.assign(rootOf(e.Target))
		all.exprs(s, e.Target, e.Value)
	case *typed.Sequence:
		all.exprs(s, e.First, e.Then)
	case *typed.Call:
		s.calls = true
		s.include(&all.ofFunc(e.Func).summary, outlivesCall)
		all.abstractCall(s, e.Func)
		for i, arg := range e.Args {
			all.expr(s, arg)
			if isOut(e.Func.Params[i]) {
				s.assign(rootOf(arg))
			}
		}
	case *typed.Builtin:
		s.weight += 2
		all.exprs(s, e.Args...)
		for _, out := range e.Outs {
			s.assign(rootOf(e.Args[out.Arg]))
		}
	default:
		all.expr(s, typed.WholeOf(e))
	}
}

func (all *summaries) exprs(s *summary, list ...typed.Expr) {
	for _, e := range list {
		all.expr(s, e)
	}
}

// rootOf returns the variable that assigning to e changes. Writing through a resource changes none.
func rootOf(e typed.Expr) *typed.Var {
	for ; e != nil; e = typed.WholeOf(e) {
		switch e := e.(type) {
		case *typed.Ref:
			return e.Var
		case *typed.Assign:
			return rootOf(e.Target)
		case *typed.Update:
			return rootOf(e.Target)
		case *typed.Index:
			if isObject(e.X.Type()) {
				return nil
			}
		}
	}
	return nil
}
