package d3d9

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// A test is a Bool as a pixel shader's cmp and texkill read it: by the sign of a number.
// Each Bool is described both so and as a 1 or 0, and packing drops the form that nothing reads.
type test struct {
	x        pack.Ref
	negative bool // it holds where x < 0, and otherwise where x >= 0
	// Where count is not 0, x is minus the sum of that many terms, none of which is negative.
	terms [4]pack.Ref
	count int
}

func (t test) not() test {
	t.negative = !t.negative
	return t
}

// anyOf tests whether any of up to four numbers, which are never negative, is above zero.
func (s *selector) anyOf(terms ...pack.Ref) test {
	t := test{negative: true, count: len(terms)}
	switch copy(t.terms[:], terms) {
	case 1:
		t.x = s.Neg(terms[0])
	case 2:
		t.x = s.Neg(s.add(terms[0], terms[1]))
	default:
		one := s.Float(1)
		t.x = s.Neg(s.Dot(terms, []pack.Ref{one, one, one, one}[:t.count]))
	}
	return t
}

func (s *selector) testOf(v *ir.Value) test {
	if entry := s.entries[v.ID]; entry != 0 {
		return s.tests[entry-1]
	}
	return s.anyOf(s.Ref(v))
}

// defineTest records the test of v and returns its 1 or 0.
func (s *selector) defineTest(v *ir.Value, t test) pack.Ref {
	s.tests = append(s.tests, t)
	s.entries[v.ID] = int32(len(s.tests))
	return s.cmp(t, s.Float(1), s.Float(0))
}

func (s *selector) cmp(t test, then, other pack.Ref) pack.Ref {
	if t.negative {
		then, other = other, then
	}
	return s.do(d3d9.OpCmp, t.x, then, other)
}

// relation returns what a comparison tests.
func relation(op ir.Op) d3d9.Comparison {
	switch op {
	case ir.OpFEq, ir.OpIEq:
		return d3d9.CompareEQ
	case ir.OpFNe, ir.OpINe:
		return d3d9.CompareNE
	case ir.OpFLt, ir.OpSLt, ir.OpULt:
		return d3d9.CompareLT
	}
	return d3d9.CompareGE
}

func (s *selector) condition(v *ir.Value) {
	switch {
	case !v.Op.IsComparison() && v.Op.Class() != ir.Bitwise && v.Op != ir.OpSelect:
		s.cannot(v.Pos, "this test")
	case s.profile.IsPixel():
		s.Define(v, s.defineTest(v, s.signTest(v)))
	default:
		s.Define(v, s.boolAsNumber(v))
	}
}

func (s *selector) difference(x, y *ir.Value) pack.Ref {
	switch {
	case y.Is(0):
		return s.Ref(x)
	case x.Is(0):
		return s.Neg(s.Ref(y))
	}
	return s.sub(s.Ref(x), s.Ref(y))
}

// distance is zero where x equals y, and otherwise positive.
func (s *selector) distance(x, y *ir.Value) pack.Ref {
	if y.Is(0) && (x.Type == ir.Bool || x.IsNonNegative()) {
		return s.Ref(x)
	}
	return s.abs(s.difference(x, y))
}

func (s *selector) signTest(v *ir.Value) test {
	x, y := v.Args[0], v.Args[len(v.Args)-1]
	switch v.Op {
	case ir.OpNot:
		return s.testOf(x).not()
	case ir.OpAnd:
		return s.both(s.testOf(x), s.testOf(y))
	case ir.OpOr:
		return s.both(s.testOf(x).not(), s.testOf(y).not()).not()
	case ir.OpXor:
		return s.anyOf(s.distance(x, y))
	case ir.OpSelect:
		if then, other := s.testOf(v.Args[1]), s.testOf(y); then.negative == other.negative {
			return test{x: s.cmp(s.testOf(x), then.x, other.x), negative: then.negative}
		}
		return s.anyOf(s.choose(x, v.Args[1], y))
	}
	switch r := relation(v.Op); r {
	case d3d9.CompareEQ:
		return s.anyOf(s.distance(x, y)).not()
	case d3d9.CompareNE:
		return s.anyOf(s.distance(x, y))
	default:
		return test{x: s.difference(x, y), negative: r == d3d9.CompareLT}
	}
}

// both takes one instruction whatever the senses of the tests.
func (s *selector) both(p, q test) test {
	switch {
	case p.negative && q.negative:
		return test{x: s.do(d3d9.OpMax, p.x, q.x), negative: true}
	case p.negative:
		return test{x: s.do(d3d9.OpCmp, q.x, p.x, s.Float(0)), negative: true}
	case q.negative:
		return s.both(q, p)
	case p.count > 0 && q.count > 0 && p.count+q.count <= 4:
		return s.anyOf(append(p.terms[:p.count], q.terms[:q.count]...)...).not()
	}
	return test{x: s.do(d3d9.OpMin, p.x, q.x)}
}

// boolAsNumber computes a vertex shader's Bool.
func (s *selector) boolAsNumber(v *ir.Value) pack.Ref {
	first, last := v.Args[0], v.Args[len(v.Args)-1]
	x, y := s.Ref(first), s.Ref(last)
	switch v.Op {
	case ir.OpNot:
		return s.sub(s.Float(1), x)
	case ir.OpAnd:
		return s.mul(x, y)
	case ir.OpOr:
		return s.do(d3d9.OpMax, x, y)
	case ir.OpXor:
		return s.distance(first, last)
	case ir.OpSelect:
		return s.choose(first, v.Args[1], last)
	}
	r := relation(v.Op)
	switch {
	case r == d3d9.CompareEQ || r == d3d9.CompareNE:
		y = s.distance(first, last)
		x = s.Neg(y)
	case last.Is(0): // spares a literal, which could cost a move
		y = s.Neg(x)
	case first.Is(0):
		x = s.Neg(y)
	}
	if r == d3d9.CompareLT || r == d3d9.CompareNE {
		return s.do(d3d9.OpSlt, x, y)
	}
	return s.do(d3d9.OpSge, x, y)
}

func (s *selector) choose(cond, then, other *ir.Value) pack.Ref {
	switch {
	case then.Is(1) && other.Is(0):
		return s.Ref(cond)
	case s.profile.IsPixel():
		return s.cmp(s.testOf(cond), s.Ref(then), s.Ref(other))
	}
	return s.blend(cond, then, other)
}

// blend is a vertex shader's choice. The shorter other + t * (then - other) would lose a small value
// beside a large one, so it serves only where the difference is at hand and exact.
func (s *selector) blend(cond, then, other *ir.Value) pack.Ref {
	t := s.Ref(cond)
	x := s.Ref(then)
	y := s.Ref(other)
	if then.IsConst() && other.IsConst() && !other.Is(0) {
		a, b := float32(then.Number()), float32(other.Number())
		if a-b+b == a {
			return s.add(s.mul(t, s.Float(a-b)), y)
		}
	}
	if term := then.Addend(other); term != nil {
		return s.add(s.mul(t, s.Ref(term)), y)
	}
	switch {
	case other.Is(0):
		return s.mul(t, x)
	case excludes(cond, other):
		return s.add(s.mul(t, x), y)
	case then.Is(0):
		return s.sub(y, s.mul(t, y))
	}
	if term := other.Addend(then); term != nil {
		return s.add(s.sub(s.Ref(term), s.mul(t, s.Ref(term))), x)
	}
	// Emitted whole, so that the sum cannot be regrouped.
	return s.do(d3d9.OpMad, t, x, s.do(d3d9.OpMad, s.Neg(t), y, y))
}

// excludes reports whether v is zero where cond holds, as the rest of a chain that chooses by an index is.
func excludes(cond, v *ir.Value) bool {
	if !isIndexTest(cond) {
		return v.Is(0)
	}
	for range maxChain {
		if v.Op != ir.OpSelect {
			break
		}
		other := v.Args[0]
		if !isIndexTest(other) || other.Args[0] != cond.Args[0] || other.Args[1] == cond.Args[1] {
			return false
		}
		v = v.Args[2]
	}
	return v.Is(0)
}

// maxChain keeps the search of a chain from taking quadratic time.
const maxChain = 64
