package vectorize

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/format/spirv"
)

// A rewriter rebuilds a function in order, and does value numbering as it goes: a pure instruction
// that equals an earlier one in a dominating block is replaced by it.
type rewriter struct {
	*spirv.Builder
	replacements []*node // by index
	homes        []int32 // by index, the number of the block that holds a node
	known        spirv.Table

	isOpen  []bool // by number, whether a block dominates the current one
	current int32
	code    []*node // of the current block
	origin  int32   // given to new nodes
}

// A rule returns what replaces n, or nil to keep it. The operands of n are already rewritten.
type rule func(r *rewriter, n *node) *node

func rewrite(b *spirv.Builder, f *spirv.Function, apply rule) {
	r := rewriter{
		Builder:      b,
		replacements: arena.Make[*node](b.Arena, b.NodeCount()),
		homes:        arena.Make[int32](b.Arena, b.NodeCount()*5/4),
		known:        spirv.Table{Arena: b.Arena},
		isOpen:       make([]bool, len(f.Blocks)),
	}
	var dominators []int32
	for i, block := range f.Blocks {
		for len(dominators) > 0 && f.Blocks[dominators[len(dominators)-1]] != block.Dominator {
			r.isOpen[dominators[len(dominators)-1]] = false
			dominators = dominators[:len(dominators)-1]
		}
		r.current = int32(i)
		r.isOpen[i] = true
		dominators = append(dominators, r.current)
		r.block(block, apply)
	}
	// A phi of a loop receives values from further on.
	for _, block := range f.Blocks {
		for _, phi := range block.Phis() {
			r.update(phi)
		}
	}
}

func (r *rewriter) block(block *spirv.Block, apply rule) {
	r.code = r.code[:0]
	for _, n := range block.Code {
		r.update(n)
		r.origin = n.Origin
		result := apply(r, n)
		if result == nil {
			result = r.keep(n)
		}
		if result != n {
			r.replacements[n.Index] = result
		}
	}
	block.Code = append(block.Code[:0], r.code...)
}

func (r *rewriter) update(n *node) {
	for i, arg := range n.Args {
		if int(arg.Index) < len(r.replacements) && r.replacements[arg.Index] != nil {
			n.Args[i] = r.replacements[arg.Index]
		}
	}
}

// keep appends n to the current block, unless an equal node is at hand. It returns the one to use.
func (r *rewriter) keep(n *node) *node {
	if n.IsPure() {
		if earlier := r.find(n); earlier != nil {
			return earlier
		}
		r.known.Put(n)
		*at(&r.homes, n) = r.current
	}
	r.code = arena.Append(r.Arena, r.code, n)
	return n
}

func (r *rewriter) find(n *node) *node {
	earlier := r.known.Find(n)
	if earlier == nil {
		return nil
	}
	home := r.homes[earlier.Index]
	// SPIR-V wants a sampled image made in the block that uses it, and a derivative depends on who runs along.
	staysInBlock := n.Op == spirv.OpSampledImage || spirv.OpDPdx <= n.Op && n.Op <= spirv.OpFwidthCoarse
	if home == r.current || r.isOpen[home] && !staysInBlock {
		return earlier
	}
	return nil
}

// emitLike gives the result of an instruction with the flags and the immediate of a model.
func (r *rewriter) emitLike(model node, args ...*node) *node {
	model.Flags |= spirv.HasResult
	model.Args = args
	if earlier := r.find(&model); earlier != nil {
		return earlier
	}
	n := r.New(model.Op, model.Type, args...)
	n.Flags = model.Flags
	n.Word = model.Word
	n.Origin = r.origin
	return r.keep(n)
}

func (r *rewriter) emit(op spirv.Op, typ *node, args ...*node) *node {
	return r.emitLike(node{Op: op, Type: typ}, args...)
}

func (r *rewriter) emitGLSL(op spirv.Extended, typ *node, args ...*node) *node {
	return r.emitLike(node{Op: spirv.OpGLSL, Word: uint32(op), Type: typ}, args...)
}

// emitFor gives the result of another operation with the type and the precision of n.
func (r *rewriter) emitFor(n *node, op spirv.Op, args ...*node) *node {
	return r.emitLike(node{Op: op, Type: n.Type, Flags: n.Flags}, args...)
}

func (r *rewriter) extract(composite *node, index int) *node {
	return r.emit(spirv.OpCompositeExtract, composite.Type.Part(index), composite, r.Literal(uint32(index)))
}
