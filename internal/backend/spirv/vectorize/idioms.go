package vectorize

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// FindIdioms finds the scalar formulas for which SPIR-V has an instruction.
//
// Where that instruction gives a vector, each scalar becomes an extract from it, and value
// numbering leaves one instruction for them all:
//
//	x = dot v m[0]        p = vectortimesmatrix v m
//	y = dot v m[1]   =>   x = p.x
//	                      y = p.y
func FindIdioms(b *spirv.Builder, f *spirv.Function) { rewrite(b, f, (*rewriter).idiom) }

func (r *rewriter) idiom(n *node) *node {
	if !n.IsPure() {
		return nil
	}
	switch n.Op {
	case spirv.OpIAdd:
		return r.difference(n, spirv.OpSNegate, spirv.OpISub)
	case spirv.OpFAdd:
		if whole := r.eitherOrder(n, (*rewriter).sum); whole != nil {
			return whole
		}
		return r.difference(n, spirv.OpFNegate, spirv.OpFSub)
	case spirv.OpFMul:
		return r.eitherOrder(n, (*rewriter).product)
	case spirv.OpDot:
		return r.matrixProduct(n)
	case spirv.OpGLSL:
		return r.function(n)
	}
	return nil
}

// eitherOrder tries a rule on the operands of a commutative operation. Precise code keeps its formulas.
func (r *rewriter) eitherOrder(n *node, match func(r *rewriter, x, y *node) *node) *node {
	if n.Flags&spirv.Precise != 0 || !n.Type.IsScalar() {
		return nil
	}
	if result := match(r, n.Args[0], n.Args[1]); result != nil {
		return result
	}
	return match(r, n.Args[1], n.Args[0])
}

// difference finds x + -y, as which the IR writes a subtraction.
func (r *rewriter) difference(n *node, negate, subtract spirv.Op) *node {
	x, y := n.Args[0], n.Args[1]
	if !y.Is(negate) {
		x, y = y, x
	}
	if !y.Is(negate) {
		return nil
	}
	return r.emitFor(n, subtract, x, y.Args[0])
}

// sum finds fwidth, and a component of reflect: normal * -(d + d) + incident, with d their dot product.
func (r *rewriter) sum(x, y *node) *node {
	if x.IsGLSL(spirv.ExtFAbs) && y.IsGLSL(spirv.ExtFAbs) {
		across, down := x.Args[0], y.Args[0]
		if across.Is(spirv.OpDPdx) && down.Is(spirv.OpDPdy) && across.Args[0] == down.Args[0] && r.find(across) == across {
			return r.emit(spirv.OpFwidth, x.Type, across.Args[0])
		}
	}
	if !x.Is(spirv.OpFMul) || !x.Args[1].Is(spirv.OpFNegate) {
		return nil
	}
	twice := x.Args[1].Args[0]
	if !twice.Is(spirv.OpFAdd) || !areSame(twice.Args) || !twice.Args[0].Is(spirv.OpDot) {
		return nil
	}
	vectors := twice.Args[0].Args
	for side, incident := range vectors {
		normal := vectors[1-side]
		i := slices.Index(scalarsOf(normal), x.Args[0])
		if i >= 0 && scalarsOf(incident) != nil && scalarsOf(incident)[i] == y {
			return r.extract(r.emitGLSL(spirv.ExtReflect, normal.Type, incident, normal), i)
		}
	}
	return nil
}

// product finds log, and a component of normalize.
func (r *rewriter) product(x, y *node) *node {
	if x.IsGLSL(spirv.ExtLog2) && isFloat(y, math.Ln2) {
		return r.emitGLSL(spirv.ExtLog, x.Type, x.Args[0])
	}
	if !y.IsGLSL(spirv.ExtInverseSqrt) || !isSquare(y.Args[0]) {
		return nil
	}
	vector := y.Args[0].Args[0]
	i := slices.Index(scalarsOf(vector), x)
	if i < 0 {
		return nil
	}
	return r.extract(r.emitGLSL(spirv.ExtNormalize, vector.Type, vector), i)
}

// function finds length, exp, the abs of an integer, and clamp.
func (r *rewriter) function(n *node) *node {
	x, y := n.Args[0], n.Args[len(n.Args)-1]
	switch spirv.Extended(n.Word) {
	case spirv.ExtSqrt:
		if isSquare(x) {
			return r.emitGLSL(spirv.ExtLength, n.Type, x.Args[0])
		}
	case spirv.ExtExp2:
		if x.Is(spirv.OpFMul) && x.Flags&spirv.Precise == 0 && isFloat(x.Args[1], math.Log2E) {
			return r.emitGLSL(spirv.ExtExp, n.Type, x.Args[0])
		}
	case spirv.ExtSMax:
		if y.Is(spirv.OpSNegate) && y.Args[0] == x {
			return r.emitGLSL(spirv.ExtSAbs, n.Type, x)
		}
	case spirv.ExtNMin:
		return r.clamp(n, spirv.ExtNMax, spirv.ExtNClamp)
	case spirv.ExtFMin:
		return r.clamp(n, spirv.ExtFMax, spirv.ExtFClamp)
	}
	return nil
}

// clamp needs constant limits, since SPIR-V leaves the result undefined where they cross.
func (r *rewriter) clamp(n *node, maximum, clamp spirv.Extended) *node {
	inner, high := n.Args[0], n.Args[1]
	if !inner.IsGLSL(maximum) {
		return nil
	}
	low := inner.Args[1]
	if floatOf(low) <= floatOf(high) {
		return r.emitGLSL(clamp, n.Type, inner.Args[0], low, high)
	}
	return nil
}

// floatOf returns the value of a 32-bit float constant, and NaN for anything else.
func floatOf(n *node) float32 {
	if !n.Is(spirv.OpConstant) || n.Type.Op != spirv.OpTypeFloat || n.Type.Width() != 32 {
		return float32(math.NaN())
	}
	return math.Float32frombits(uint32(n.Bits()))
}

func isFloat(n *node, value float32) bool { return floatOf(n) == value }

// isSquare reports whether n is the dot product of a vector with itself, in code that is not precise.
func isSquare(n *node) bool {
	return n.Is(spirv.OpDot) && n.Flags&spirv.Precise == 0 && areSame(n.Args)
}
