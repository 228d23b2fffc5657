package vectorize

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// SinkExtracts repeats each extract from a phi where it is used, and leaves the first to die.
// Pack puts them in the header of a loop, where they run on each round, and where SPIRV-Cross
// wants nothing but the test if it is to write a for statement.
//
//	header: v = phi s t            header: v = phi s t
//	        x = v.x          =>    ...
//	...                            exit:   x = v.x
//	exit:   y = sqrt x                     y = sqrt x
func SinkExtracts(b *spirv.Builder, f *spirv.Function) {
	if slices.ContainsFunc(f.Blocks, hasVectorPhi) {
		rewrite(b, f, (*rewriter).sinkExtracts)
	}
}

func hasVectorPhi(block *spirv.Block) bool {
	return slices.ContainsFunc(block.Phis(), func(phi *node) bool { return phi.Type.Op == spirv.OpTypeVector })
}

func (r *rewriter) sinkExtracts(n *node) *node {
	if isExtractOfPhi(n) || n.Op == spirv.OpPhi || n.Op == spirv.OpWatch {
		r.code = append(r.code, n) // where value numbering does not find it
		return n
	}
	for i, arg := range n.Args {
		if isExtractOfPhi(arg) {
			n.Args[i] = r.extract(componentOf(arg))
		}
	}
	return nil
}

func isExtractOfPhi(n *node) bool {
	vector, _ := componentOf(n)
	return vector != nil && vector.Is(spirv.OpPhi)
}
