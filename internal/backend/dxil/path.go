package dxil

import "github.com/hlslc/hlslc/internal/ir"

// steps returns the pointers that lead from a base down to p, outermost first. The base is the first
// pointer on the way up that passes isBase, or else a variable or a heap's handle.
func steps(p *ir.Value, isBase func(*ir.Value) bool) (base *ir.Value, path []*ir.Value) {
	if p.Op == ir.OpVar || p.Op == ir.OpHeap || isBase != nil && isBase(p) {
		return p, nil
	}
	base, path = steps(p.Args[0], isBase)
	return base, append(path, p)
}

// A sum is an index or an offset: a constant, and the part that is known only at run time.
// Keeping them apart lets a[i + 1] and a[i + 2] share the product of i and the stride.
type sum struct {
	variable *ir.Value // or nil
	constant int
}

// add adds index * scale.
func (s *sum) add(b *ir.Builder, index *ir.Value, scale int) {
	if index.Op == ir.OpIAdd && index.Args[1].IsConst() && scale != 1 {
		s.constant += int(index.Args[1].Int()) * scale
		index = index.Args[0]
	}
	switch {
	case index.Op == ir.OpUndef:
	case index.IsConst():
		s.constant += int(index.Int()) * scale
	case s.variable == nil:
		s.variable = b.Mul(index, word(b, scale))
	default:
		s.variable = b.Add(s.variable, b.Mul(index, word(b, scale)))
	}
}

// plus returns the value of the sum with a further constant.
func (s sum) plus(b *ir.Builder, n int) *ir.Value {
	if s.variable == nil {
		return word(b, s.constant+n)
	}
	return b.Add(s.variable, word(b, s.constant+n))
}

func word(b *ir.Builder, n int) *ir.Value { return b.Int(ir.I32, int64(n)) }

// A tupleRewriter is for passes that replace one tuple by several.
type tupleRewriter struct {
	*ir.Rewriter
	leaves   map[*ir.Value][]*ir.Value
	statuses map[*ir.Value]*ir.Value
}

// rewriteTuples is ir.Rewrite for such a pass.
func rewriteTuples(m *ir.Module, visit func(r *tupleRewriter, v *ir.Value) *ir.Value) {
	t := &tupleRewriter{leaves: map[*ir.Value][]*ir.Value{}, statuses: map[*ir.Value]*ir.Value{}}
	ir.Rewrite(m, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		t.Rewriter = r
		if v.Op != ir.OpExtract || t.leaves[v.Args[0]] == nil {
			return visit(t, v)
		}
		if v.Aux == ir.StatusComponent {
			return r.Extract(t.statuses[v.Args[0]], ir.StatusComponent)
		}
		return t.leaves[v.Args[0]][v.Aux]
	})
}

// replaceLeaves says what the extracts of a tuple become. It returns what visit is to return for the tuple.
func (t *tupleRewriter) replaceLeaves(tuple *ir.Value, leaves []*ir.Value) *ir.Value {
	t.leaves[tuple] = leaves
	return tuple // which leaves its block, and lives on as the key by which its extracts find the leaves
}

// wordType returns the type in which a value of type t is stored: a Bool takes 32 bits.
func wordType(t ir.Type) ir.Type {
	if t == ir.Bool {
		return ir.I32
	}
	return t
}

// toStored converts a leaf to its wordType.
func toStored(b *ir.Builder, leaf *ir.Value) *ir.Value {
	if leaf.Type == ir.Bool {
		return b.Select(leaf, word(b, 1), word(b, 0))
	}
	return leaf
}

// fromStored is the inverse of toStored, for a leaf of type t.
func fromStored(b *ir.Builder, stored *ir.Value, t ir.Type) *ir.Value {
	if t == ir.Bool {
		return b.Binary(ir.OpINe, stored, b.Const(stored.Type, 0))
	}
	return stored
}
