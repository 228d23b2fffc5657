package spirv

import (
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// The directions of OpGroupNonUniformQuadSwap.
const (
	acrossX = iota
	acrossY
	acrossDiagonal
)

// subgroup emits an operation of the subgroup that gives a scalar.
func (g *generator) subgroup(capability spirv.Capability, op spirv.Op, s types.Scalar, operands ...uint32) id {
	g.Require(capability)
	return g.Emit(op, g.numberType(s, 1), append([]uint32{g.uint(scopeSubgroup)}, operands...)...)
}

func (g *generator) ballot(x *ir.Value) tuple {
	g.Require(spirv.CapGroupNonUniformBallot)
	return g.emitTuple(spirv.OpGroupNonUniformBallot, types.Uint, 4, g.uint(scopeSubgroup), g.get(x))
}

func isQuadOperation(function builtin.ID) bool { return strings.HasPrefix(function.String(), "Quad") }

// wave writes a wave or quad operation, and reports whether the call is one.
func (g *generator) wave(c *call) (tuple, bool) {
	name := c.function.String()
	if !strings.HasPrefix(name, "Wave") && !isQuadOperation(c.function) {
		return tuple{}, false
	}
	g.needVersion(spirv.Version13, name)
	g.Require(spirv.CapGroupNonUniform)
	if size := g.groupSize(); isQuadOperation(c.function) && g.options.Profile.AtLeast(6, 6) && g.function.Stage == target.Compute && size[0]%2 == 0 && size[1]%2 == 0 {
		// From this model on, a quad is a square of threads and not four in a row.
		g.needGradients()
	}
	switch c.function {
	case builtin.WaveIsFirstLane:
		return g.emitTuple(spirv.OpGroupNonUniformElect, types.Bool, 1, g.uint(scopeSubgroup)), true
	case builtin.WaveGetLaneIndex:
		return g.readBuiltIn(spirv.BuiltInSubgroupLocalInvocationId, types.Of(types.Uint)), true
	case builtin.WaveGetLaneCount:
		return g.readBuiltIn(spirv.BuiltInSubgroupSize, types.Of(types.Uint)), true
	case builtin.WaveActiveBallot:
		return g.ballot(c.Args[0]), true
	case builtin.WaveMatch:
		return g.match(c.Args), true
	}
	leaves := make([]id, len(c.args[0]))
	for i, x := range c.args[0] {
		if g.takes(c.Value, i) {
			leaves[i] = g.acrossLanes(c, x)
		}
	}
	return tupleOfLeaves(working(ir.TypeOf(c.result.Scalar)), leaves...), true
}

// acrossLanes applies an operation to one component of its first argument.
func (g *generator) acrossLanes(c *call, x *ir.Value) id {
	s := working(x.Type)
	switch c.function {
	case builtin.WaveActiveAnyTrue:
		return g.subgroup(spirv.CapGroupNonUniformVote, spirv.OpGroupNonUniformAny, s, g.get(x))
	case builtin.WaveActiveAllTrue:
		return g.subgroup(spirv.CapGroupNonUniformVote, spirv.OpGroupNonUniformAll, s, g.get(x))
	case builtin.WaveActiveAllEqual:
		return g.subgroup(spirv.CapGroupNonUniformVote, spirv.OpGroupNonUniformAllEqual, types.Bool, g.get(x))
	case builtin.WaveActiveCountBits:
		return g.subgroup(spirv.CapGroupNonUniformBallot, spirv.OpGroupNonUniformBallotBitCount, types.Uint, uint32(spirv.GroupReduce), g.ballot(x).id)
	case builtin.WavePrefixCountBits:
		return g.subgroup(spirv.CapGroupNonUniformBallot, spirv.OpGroupNonUniformBallotBitCount, types.Uint, uint32(spirv.GroupExclusiveScan), g.ballot(x).id)
	case builtin.WaveReadLaneFirst:
		return g.subgroup(spirv.CapGroupNonUniformBallot, spirv.OpGroupNonUniformBroadcastFirst, s, g.get(x))
	case builtin.WaveReadLaneAt:
		return g.subgroup(spirv.CapGroupNonUniformShuffle, spirv.OpGroupNonUniformShuffle, s, g.get(x), g.get(c.args[1][0]))
	case builtin.QuadReadLaneAt:
		return g.quadRead(x, c.args[1][0])
	case builtin.QuadReadAcrossX:
		return g.quadSwap(g.get(x), s, acrossX)
	case builtin.QuadReadAcrossY:
		return g.quadSwap(g.get(x), s, acrossY)
	case builtin.QuadReadAcrossDiagonal:
		return g.quadSwap(g.get(x), s, acrossDiagonal)
	case builtin.QuadAny:
		return g.quadVote(g.get(x), spirv.OpLogicalOr)
	case builtin.QuadAll:
		return g.quadVote(g.get(x), spirv.OpLogicalAnd)
	}
	return g.reduce(c, x)
}

func (g *generator) quadSwap(x id, s types.Scalar, direction uint32) id {
	return g.subgroup(spirv.CapGroupNonUniformQuad, spirv.OpGroupNonUniformQuadSwap, s, x, g.uint(direction))
}

func (g *generator) quadVote(x id, combine spirv.Op) id {
	for _, direction := range [...]uint32{acrossX, acrossY} {
		x = g.Emit(combine, g.typeOf(ir.Bool), x, g.quadSwap(x, types.Bool, direction))
	}
	return x
}

// quadRead shuffles where the lane is not constant, since a broadcast cannot take one that varies.
func (g *generator) quadRead(x, lane *ir.Value) id {
	s := working(x.Type)
	if lane.IsConst() {
		return g.subgroup(spirv.CapGroupNonUniformQuad, spirv.OpGroupNonUniformQuadBroadcast, s, g.get(x), g.uint(uint32(lane.Aux&3)))
	}
	own := g.loadBuiltIn(spirv.BuiltInSubgroupLocalInvocationId, types.Uint)
	other := g.Emit(spirv.OpBitFieldInsert, g.typeOf(ir.I32), own, g.get(lane), g.uint(0), g.uint(2))
	return g.subgroup(spirv.CapGroupNonUniformShuffle, spirv.OpGroupNonUniformShuffle, s, g.get(x), other)
}

// reductions gives the instructions of the sums, products, extremes and bit operations by the ends of their names.
var reductions = [...]struct {
	suffix                  string
	float, signed, unsigned spirv.Op
}{
	{"Sum", spirv.OpGroupNonUniformFAdd, spirv.OpGroupNonUniformIAdd, spirv.OpGroupNonUniformIAdd},
	{"CountBits", 0, spirv.OpGroupNonUniformIAdd, spirv.OpGroupNonUniformIAdd},
	{"Product", spirv.OpGroupNonUniformFMul, spirv.OpGroupNonUniformIMul, spirv.OpGroupNonUniformIMul},
	{"Min", spirv.OpGroupNonUniformFMin, spirv.OpGroupNonUniformSMin, spirv.OpGroupNonUniformUMin},
	{"Max", spirv.OpGroupNonUniformFMax, spirv.OpGroupNonUniformSMax, spirv.OpGroupNonUniformUMax},
	{"BitAnd", 0, spirv.OpGroupNonUniformBitwiseAnd, spirv.OpGroupNonUniformBitwiseAnd},
	{"BitOr", 0, spirv.OpGroupNonUniformBitwiseOr, spirv.OpGroupNonUniformBitwiseOr},
	{"BitXor", 0, spirv.OpGroupNonUniformBitwiseXor, spirv.OpGroupNonUniformBitwiseXor},
}

func (g *generator) reduce(c *call, x *ir.Value) id {
	name, declared := c.function.String(), c.result.Scalar
	var op spirv.Op
	for _, r := range reductions {
		switch {
		case !strings.HasSuffix(name, r.suffix):
		case declared.IsFloat():
			op = r.float
		case declared.IsUnsigned():
			op = r.unsigned
		default:
			op = r.signed
		}
	}
	s := working(ir.TypeOf(declared))
	value := g.getAs(x, declared, s)
	switch {
	case strings.HasPrefix(name, "WaveActive"):
		return g.subgroup(spirv.CapGroupNonUniformArithmetic, op, s, uint32(spirv.GroupReduce), value)
	case strings.HasPrefix(name, "WavePrefix"):
		return g.subgroup(spirv.CapGroupNonUniformArithmetic, op, s, uint32(spirv.GroupExclusiveScan), value)
	}
	return g.subgroup(spirv.CapGroupNonUniformPartitionedNV, op, s, uint32(spirv.GroupPartitionedExclusiveScanNV), value, g.plainVector(c.args[1]...))
}

// match returns the mask of the lanes that agree with this one in every component.
func (g *generator) match(components []*ir.Value) (mask tuple) {
	g.Require(spirv.CapGroupNonUniformPartitionedNV)
	for i, x := range components {
		if next := g.emitTuple(spirv.OpGroupNonUniformPartitionNV, types.Uint, 4, g.get(x)); i == 0 {
			mask = next
		} else {
			mask = g.emitTuple(spirv.OpBitwiseAnd, types.Uint, 4, mask.id, next.id)
		}
	}
	return mask
}
