// Package vectorize turns scalar SPIR-V back into the vector and matrix code that its author wrote.
//
// A driver would split the vectors again at once. But people ship modules, and translate them to
// Metal and GLSL with SPIRV-Cross, so the size and the look of the code count.
//
// The back end writes one instruction for each scalar of the IR. Where memory or an image needs a
// vector, it writes a construct of scalars. For
//
//	color = normalize(n) * k + tint.rgb;
//
// that is 19 instructions, given here with extracts written as swizzles:
//
//	s = inversesqrt dot (construct n.x n.y n.z) (construct n.x n.y n.z)
//	a = n.x * s      b = n.y * s      c = n.z * s
//	d = a * k        e = b * k        f = c * k
//	g = d + tint.x   h = e + tint.y   i = f + tint.z
//	store color (construct g h i)
//
// FindIdioms knows a, b and c for the components of one instruction:
//
//	u = normalize (construct n.x n.y n.z)
//	d = u.x * k      e = u.y * k      f = u.z * k
//
// Pack pushes each construct up through the operations that feed it, as long as they are alike.
// This is superword-level parallelism (SLP), after Larsen and Amarasinghe, with constructs as the seeds:
//
//	v = (construct u.x u.y u.z) * (construct k k k)
//	w = (construct v.x v.y v.z) + (construct tint.x tint.y tint.z)
//	store color (construct w.x w.y w.z)
//
// FoldComposites replaces each construct by the vector that it rebuilds, or by a shuffle:
//
//	u = normalize n
//	v = vectortimesscalar u k
//	w = v + (shuffle tint 0 1 2)
//	store color w
//
// MergeAccesses and NarrowAccesses make each load and store as wide as what the code uses, and
// EliminateDeadCode removes what each of these leaves behind.
//
// Every choice follows from the shape of the code alone, and none from its place in the source.
// No pass changes a result, beyond the order in which a product of matrices sums its terms.
package vectorize

import "github.com/hlslc/hlslc/internal/format/spirv"

type node = spirv.Node

// maxLanes is the number of components in the widest vector.
const maxLanes = 4

// at returns the entry of a table about nodes, which grows as passes make new ones.
func at[T any](table *[]T, n *node) *T {
	if missing := int(n.Index) + 1 - len(*table); missing > 0 {
		*table = append(*table, make([]T, missing+len(*table)/4)...)
	}
	return &(*table)[n.Index]
}

// componentOf returns the vector from which n is extracted, or nil.
func componentOf(n *node) (vector *node, component int) {
	if n.Is(spirv.OpCompositeExtract) && len(n.Args) == 2 && n.Args[0].Type.Op == spirv.OpTypeVector {
		return n.Args[0], int(n.Args[1].Word)
	}
	return nil, 0
}

// scalarsOf returns the components of a vector that is constructed from scalars, or nil.
func scalarsOf(n *node) []*node {
	isConstruct := n.Is(spirv.OpCompositeConstruct) || n.Is(spirv.OpConstantComposite)
	if isConstruct && n.Type.Op == spirv.OpTypeVector && len(n.Args) == n.Type.Components() {
		return n.Args
	}
	return nil
}

// every reports whether a test holds for all the nodes.
func every(nodes []*node, test func(*node) bool) bool {
	for _, n := range nodes {
		if !test(n) {
			return false
		}
	}
	return true
}

func areSame(nodes []*node) bool {
	return every(nodes, func(n *node) bool { return n == nodes[0] })
}
