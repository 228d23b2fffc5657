package vectorize

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// This file speaks of columns as SPIR-V does: they are the vectors of which a matrix is made.

// A slice is a whole column or row of a matrix.
type slice struct {
	matrix *node
	index  int
	isRow  bool
}

// elementOf returns the matrix from which a scalar is extracted, or nil.
func elementOf(n *node) (matrix *node, column, row int) {
	vector, row := componentOf(n)
	if vector == nil || !vector.Is(spirv.OpCompositeExtract) || vector.Args[0].Type.Op != spirv.OpTypeMatrix {
		return nil, 0, 0
	}
	return vector.Args[0], int(vector.Args[1].Word), row
}

// sliceOf recognises a vector that is constructed from a whole column or row.
func sliceOf(vector *node) (s slice, ok bool) {
	scalars := scalarsOf(vector)
	if scalars == nil {
		return s, false
	}
	matrix, firstColumn, firstRow := elementOf(scalars[0])
	if matrix == nil {
		return s, false
	}
	isColumn := len(scalars) == matrix.Type.Part(0).Parts()
	isRow := len(scalars) == matrix.Type.Parts()
	for i, scalar := range scalars {
		source, column, row := elementOf(scalar)
		isColumn = isColumn && source == matrix && column == firstColumn && row == i
		isRow = isRow && source == matrix && row == firstRow && column == i
	}
	if isRow {
		return slice{matrix, firstRow, true}, true
	}
	return slice{matrix, firstColumn, false}, isColumn
}

// matrixProduct makes a dot product with a slice of a matrix one component of a product with all of it.
func (r *rewriter) matrixProduct(dot *node) *node {
	x, y := dot.Args[0], dot.Args[1]
	if x == y {
		return nil
	}
	left, isLeftSlice := sliceOf(x)
	right, isRightSlice := sliceOf(y)
	switch {
	case isLeftSlice && isRightSlice && left.isRow != right.isRow:
		if right.isRow {
			left, right = right, left
		}
		typ := r.Matrix(left.matrix.Type.Part(0), right.matrix.Type.Parts())
		model := node{Op: spirv.OpMatrixTimesMatrix, Type: typ, Flags: dot.Flags}
		return r.extract(r.extract(r.emitLike(model, left.matrix, right.matrix), right.index), left.index)
	case isRightSlice && (!isLeftSlice || right.isRow):
		return r.timesSlice(dot, x, right)
	case isLeftSlice:
		return r.timesSlice(dot, y, left)
	}
	return nil
}

func (r *rewriter) timesSlice(dot, vector *node, s slice) *node {
	if s.isRow {
		model := node{Op: spirv.OpMatrixTimesVector, Type: s.matrix.Type.Part(0), Flags: dot.Flags}
		return r.extract(r.emitLike(model, s.matrix, vector), s.index)
	}
	model := node{Op: spirv.OpVectorTimesMatrix, Type: r.Vector(dot.Type, s.matrix.Type.Parts()), Flags: dot.Flags}
	return r.extract(r.emitLike(model, vector, s.matrix), s.index)
}

// sharedFactor returns the vector that is an operand of both dot products, or nil.
func sharedFactor(a, b *node) *node {
	for _, factor := range a.Args {
		if slices.Contains(b.Args, factor) {
			return factor
		}
	}
	return nil
}

// packDots replaces dot products that share one operand by a product with the matrix of their other operands.
// This serves the matrices that the shader computes, or cuts from larger ones. It reports whether it could.
func (p *packer) packDots(dots []*node) bool {
	shared := sharedFactor(dots[0], dots[1])
	var room [maxLanes][]*node
	others := room[:0]
	for _, dot := range dots {
		side := slices.Index(dot.Args, shared)
		if side < 0 || scalarsOf(dot.Args[1-side]) == nil {
			return false
		}
		others = append(others, scalarsOf(dot.Args[1-side]))
	}

	// The other operands are either the columns of the matrix or its rows. Take as columns what is most alike.
	var transposed [maxLanes][maxLanes]*node
	var columnLikeness, rowLikeness int
	for i, other := range others {
		for j, scalar := range other {
			transposed[j][i] = scalar
			columnLikeness += p.likeness(scalar, other[(j+1)%len(other)])
			rowLikeness += p.likeness(scalar, others[(i+1)%len(others)][j])
		}
	}
	areRows := rowLikeness > columnLikeness
	var columns []*node
	if areRows {
		for j := range others[0] {
			columns = append(columns, p.gather(transposed[j][:len(dots)], dots[0]))
		}
	} else {
		for _, other := range others {
			columns = append(columns, p.gather(other, dots[0]))
		}
	}
	matrix := p.make(spirv.OpCompositeConstruct, p.Matrix(columns[0].Type, len(columns)), dots[0], columns...)
	if areRows {
		p.replace(dots, p.makeLike(dots, spirv.OpMatrixTimesVector, matrix, shared))
	} else {
		p.replace(dots, p.makeLike(dots, spirv.OpVectorTimesMatrix, shared, matrix))
	}
	return true
}

// packCross replaces three differences by a cross product if they are its components, and reports whether they are.
func (p *packer) packCross(lanes []*node) bool {
	const size = 3
	isDifferenceOfProducts := func(n *node) bool {
		return n.Is(spirv.OpFSub) && n.Args[0].Is(spirv.OpFMul) && n.Args[1].Is(spirv.OpFMul)
	}
	if len(lanes) != size || lanes[0].Flags&spirv.Precise != 0 || !every(lanes, isDifferenceOfProducts) {
		return false
	}
	// Component i is a[i+1]*b[i+2] - a[i+2]*b[i+1]. The first products name a and b, and the second must agree.
	var a, b [size]*node
	for i, lane := range lanes {
		a[(i+1)%size] = lane.Args[0].Args[0]
		b[(i+2)%size] = lane.Args[0].Args[1]
	}
	for i, lane := range lanes {
		factors := [2]*node(lane.Args[1].Args)
		x, y := a[(i+2)%size], b[(i+1)%size]
		if factors != [2]*node{x, y} && factors != [2]*node{y, x} {
			return false
		}
	}
	cross := p.makeLike(lanes, spirv.OpGLSL, p.gather(a[:], lanes[0]), p.gather(b[:], lanes[0]))
	cross.Word = uint32(spirv.ExtCross)
	p.replace(lanes, cross)
	return true
}
