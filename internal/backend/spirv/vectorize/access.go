package vectorize

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// MergeAccesses replaces the loads, or the stores, of all the parts of a struct or array by one of the whole.
// It must run before FoldComposites, which then makes a copy one load and one store:
//
//	a = load in[i].p           s = load in[i]
//	b = load in[i].q     =>    store out[i] (construct s.p s.q)
//	store out[i].p a
//	store out[i].q b
func MergeAccesses(b *spirv.Builder, f *spirv.Function) {
	m := merger{Builder: b}
	for _, block := range f.Blocks {
		// Each round merges one level of nesting.
		for m.merge(block, spirv.OpLoad) {
		}
		for m.merge(block, spirv.OpStore) {
		}
	}
}

type merger struct {
	*spirv.Builder
	code []*node
}

// maxParts keeps a construct far below the limit on the words of an instruction.
const maxParts = 1024

// merge rewrites the runs of one kind of access in a block, and reports whether it found any.
func (m *merger) merge(block *spirv.Block, op spirv.Op) bool {
	m.code = m.code[:0]
	done := 0
	for i := 0; i < len(block.Code); i++ {
		whole := startsRun(block.Code[i], op)
		if whole == nil {
			continue
		}
		parts, length := run(block.Code[i:], whole.Parts())
		if parts == nil {
			continue
		}
		m.code = append(m.code, block.Code[done:i]...)
		if op == spirv.OpLoad {
			m.mergeLoads(block.Code[i:i+length], parts, whole)
		} else {
			m.mergeStores(block.Code[i:i+length], parts, whole)
		}
		done = i + length
		i = done - 1
	}
	if done == 0 {
		return false
	}
	block.Code = slices.Concat(m.code, block.Code[done:])
	return true
}

// isPlainAccess reports whether n is a load or store through an access chain, without memory operands.
func isPlainAccess(n *node) bool {
	isPlain := n.Is(spirv.OpLoad) && len(n.Args) == 1 || n.Is(spirv.OpStore) && len(n.Args) == 2
	return isPlain && n.Args[0].Is(spirv.OpAccessChain)
}

// lastIndex returns the last index of the chain of an access, or -1 if it is not constant.
func lastIndex(access *node) int {
	chain := access.Args[0].Args
	if last := chain[len(chain)-1]; last.IsConstant() {
		return int(last.Bits())
	}
	return -1
}

// startsRun returns the type of the struct or array whose first part n accesses, or nil.
func startsRun(n *node, op spirv.Op) *node {
	if n.Op != op || !isPlainAccess(n) || lastIndex(n) != 0 {
		return nil
	}
	chain := n.Args[0].Args
	if class := chain[0].Type.Class(); class == spirv.ClassInput || class == spirv.ClassOutput {
		return nil
	}
	whole := chain[0].Type.Pointee()
	for _, index := range chain[1 : len(chain)-1] {
		if whole.Op == spirv.OpTypeStruct {
			whole = whole.Part(int(index.Bits()))
		} else {
			whole = whole.Part(0)
		}
	}
	// A block is no value in GLSL or Metal, and an array with a stride is copied there element by element.
	isAggregate := whole.Op == spirv.OpTypeStruct && !whole.IsBlock() || whole.Op == spirv.OpTypeArray && whole.Word == 0
	if !isAggregate || whole.Parts() < 2 || whole.Parts() > maxParts {
		return nil
	}
	return whole
}

// run returns the accesses to each of count parts in order, with which code starts, and the length that they span.
// Only pure instructions may stand between them.
func run(code []*node, count int) (parts []*node, length int) {
	first := code[0]
	path := func(access *node) []*node { return access.Args[0].Args[:len(access.Args[0].Args)-1] }
	// Each part needs its chain, and the extracts and constructs of at most one matrix.
	const reachOfPart = 48
	reach := reachOfPart
	for i, n := range code {
		switch {
		case n.Op == spirv.OpWatch:
		case n.Op == first.Op && isPlainAccess(n) && lastIndex(n) == len(parts) && slices.Equal(path(n), path(first)):
			parts = append(parts, n)
			reach = reachOfPart
			if len(parts) == count {
				return parts, i + 1
			}
		case !n.IsPure() || reach == 0:
			return nil, 0
		default:
			reach--
		}
	}
	return nil, 0
}

// pointerToWhole appends, where it needs one, the access chain that leads to the aggregate around an access.
func (m *merger) pointerToWhole(access, whole *node) *node {
	chain := access.Args[0]
	if len(chain.Args) == 2 {
		return chain.Args[0]
	}
	path := chain.Args[:len(chain.Args)-1]
	pointer := m.append(access, spirv.OpAccessChain, m.Pointer(chain.Type.Class(), whole), path...)
	pointer.Flags = chain.Flags
	return pointer
}

func (m *merger) append(model *node, op spirv.Op, typ *node, args ...*node) *node {
	n := m.New(op, typ, args...)
	n.Origin = model.Origin
	m.code = append(m.code, n)
	return n
}

func (m *merger) mergeLoads(code, parts []*node, whole *node) {
	load := m.append(parts[0], spirv.OpLoad, whole, m.pointerToWhole(parts[0], whole))
	load.Flags = parts[0].Flags
	for i, part := range parts {
		part.Op = spirv.OpCompositeExtract
		part.Flags = spirv.HasResult
		part.Args = m.List(load, m.Literal(uint32(i)))
	}
	m.code = append(m.code, code...)
}

func (m *merger) mergeStores(code, parts []*node, whole *node) {
	for _, n := range code {
		if n.Op != spirv.OpStore {
			m.code = append(m.code, n)
		}
	}
	last := parts[len(parts)-1]
	for i, part := range parts {
		parts[i] = part.Args[1]
	}
	value := m.append(last, spirv.OpCompositeConstruct, whole, parts...)
	m.append(last, spirv.OpStore, nil, m.pointerToWhole(last, whole), value)
}

// NarrowAccesses makes a load or an extract, of which one part is all that is used, take only that part:
//
//	v = load buffer.color    =>    a = load buffer.color[3]
//	a = v.w
func NarrowAccesses(b *spirv.Builder, f *spirv.Function) {
	uses := countUses(b, f)
	rewrite(b, f, func(r *rewriter, n *node) *node {
		if !n.Is(spirv.OpCompositeExtract) || *at(&uses, n.Args[0]) != 1 {
			return nil
		}
		whole, indices := n.Args[0], n.Args[1:]
		var narrow *node
		switch {
		case whole.Is(spirv.OpCompositeExtract):
			narrow = r.emit(n.Op, n.Type, slices.Concat(whole.Args, indices)...)
		case isPlainAccess(whole) && whole.Flags&spirv.Unchanging != 0:
			chain := whole.Args[0]
			path := slices.Clone(chain.Args)
			for _, index := range indices {
				path = append(path, r.Uint(int(index.Word)))
			}
			model := node{Op: chain.Op, Flags: chain.Flags, Type: r.Pointer(chain.Type.Class(), n.Type)}
			pointer := r.emitLike(model, path...)
			narrow = r.emitLike(node{Op: spirv.OpLoad, Flags: whole.Flags, Type: n.Type}, pointer)
		default:
			return nil
		}
		*at(&uses, narrow) += uses[n.Index]
		return narrow
	})
}
