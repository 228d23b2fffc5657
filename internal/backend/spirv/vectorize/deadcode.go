package vectorize

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/format/spirv"
)

// EliminateDeadCode removes the pure instructions, loads and phis that no other kind of instruction depends on.
func EliminateDeadCode(b *spirv.Builder, f *spirv.Function) {
	isLive := arena.Make[bool](b.Arena, b.NodeCount())
	work := make([]*node, 0, 64)
	for _, block := range f.Blocks {
		for _, n := range block.Code {
			if n.Op == spirv.OpWatch {
				isLive[n.Index] = true
			} else if !isRemovable(n) {
				work = markLive(n, isLive, work)
			}
		}
	}
	for _, block := range f.Blocks {
		block.Code = slices.DeleteFunc(block.Code, func(n *node) bool { return !isLive[n.Index] })
	}
}

// markLive marks root and all that it depends on. It returns the work list for its memory to be used again.
func markLive(root *node, isLive []bool, work []*node) []*node {
	isLive[root.Index] = true
	work = append(work, root)
	for len(work) > 0 {
		n := work[len(work)-1]
		work = work[:len(work)-1]
		for _, arg := range n.Args {
			if arg.Flags&spirv.Global == 0 && !isLive[arg.Index] {
				isLive[arg.Index] = true
				work = append(work, arg)
			}
		}
	}
	return work
}

func isRemovable(n *node) bool { return n.IsPure() || n.Is(spirv.OpLoad) || n.Is(spirv.OpPhi) }

// countUses returns, by index, the times that each node is an operand. What only a debugger watches has no use.
func countUses(b *spirv.Builder, f *spirv.Function) []int32 {
	uses := arena.Make[int32](b.Arena, b.NodeCount())
	for _, block := range f.Blocks {
		for _, n := range block.Code {
			if n.Op == spirv.OpWatch {
				continue
			}
			for _, arg := range n.Args {
				uses[arg.Index]++
			}
		}
	}
	return uses
}
