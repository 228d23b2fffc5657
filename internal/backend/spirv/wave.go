package spirv

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// The directions of OpGroupNonUniformQuadSwap.
const (
	acrossX = iota
	acrossY
	acrossDiagonal
)

// subgroup emits an operation of the subgroup, which is Vulkan's word for a wave.
func (e *emitter) subgroup(capability spirv.Capability, op spirv.Op, t *node, args ...*node) *node {
	e.need(capability)
	return e.emit(op, t, append([]*node{e.Uint(scopeSubgroup)}, args...)...)
}

func (e *emitter) ballot(x *node) *node {
	return e.subgroup(spirv.CapGroupNonUniformBallot, spirv.OpGroupNonUniformBallot, e.number(types.Uint, 4), x)
}

func isQuadOperation(function builtin.ID) bool { return strings.HasPrefix(function.String(), "Quad") }

// wave writes a wave or quad operation, and reports whether the call is one.
func (e *emitter) wave(c call) (tuple, bool) {
	name := c.ID.String()
	if !strings.HasPrefix(name, "Wave") && !isQuadOperation(c.ID) {
		return tuple{}, false
	}
	e.needVersion(spirv.Version13, name)
	e.need(spirv.CapGroupNonUniform)
	if isQuadOperation(c.ID) && e.io != nil && e.io.hasSquareQuads() {
		e.needGradients()
	}
	switch c.ID {
	case builtin.WaveIsFirstLane:
		return tupleOf(e.subgroup(spirv.CapGroupNonUniform, spirv.OpGroupNonUniformElect, e.scalar(types.Bool))), true
	case builtin.WaveGetLaneIndex:
		return tupleOf(e.laneIndex()), true
	case builtin.WaveGetLaneCount:
		return tupleOf(e.builtIn(spirv.BuiltInSubgroupSize, types.Of(types.Uint))), true
	case builtin.WaveActiveBallot:
		return tupleOf(e.ballot(e.get(c.arg(0)))), true
	case builtin.WaveMatch:
		return tupleOf(e.match(c.args[0])), true
	}
	// A matrix goes row by row. AllEqual gives one answer for a whole vector, so that goes by components.
	width := int(c.Params[0].Type.Cols)
	if c.ID == builtin.WaveActiveAllEqual {
		width = 1
	}
	var leaves []*node
	for row := range slices.Chunk(c.args[0], width) {
		result := tupleOf(e.acrossLanes(c, e.vectorAs(row, e.scalar(c.Params[0].Type.Scalar))))
		for i := range width {
			leaves = append(leaves, e.leaf(result.whole, result.shape, i))
		}
	}
	return tuple{leaves: leaves}, true
}

func (e *emitter) laneIndex() *node {
	return e.builtIn(spirv.BuiltInSubgroupLocalInvocationId, types.Of(types.Uint))
}

// acrossLanes applies an operation to a scalar or vector of its first argument.
func (e *emitter) acrossLanes(c call, x *node) *node {
	switch c.ID {
	case builtin.WaveActiveAnyTrue:
		return e.subgroup(spirv.CapGroupNonUniformVote, spirv.OpGroupNonUniformAny, x.Type, x)
	case builtin.WaveActiveAllTrue:
		return e.subgroup(spirv.CapGroupNonUniformVote, spirv.OpGroupNonUniformAll, x.Type, x)
	case builtin.WaveActiveAllEqual:
		return e.subgroup(spirv.CapGroupNonUniformVote, spirv.OpGroupNonUniformAllEqual, e.scalar(types.Bool), x)
	case builtin.WaveActiveCountBits:
		return e.countBallot(spirv.GroupReduce, x)
	case builtin.WavePrefixCountBits:
		return e.countBallot(spirv.GroupExclusiveScan, x)
	case builtin.WaveReadLaneFirst:
		return e.subgroup(spirv.CapGroupNonUniformBallot, spirv.OpGroupNonUniformBroadcastFirst, x.Type, x)
	case builtin.WaveReadLaneAt:
		return e.shuffleLanes(x, e.getAs(c.arg(1), e.scalar(types.Uint)))
	case builtin.QuadReadLaneAt:
		return e.quadRead(x, c.arg(1))
	case builtin.QuadReadAcrossX:
		return e.quadSwap(x, acrossX)
	case builtin.QuadReadAcrossY:
		return e.quadSwap(x, acrossY)
	case builtin.QuadReadAcrossDiagonal:
		return e.quadSwap(x, acrossDiagonal)
	case builtin.QuadAny:
		return e.quadVote(x, spirv.OpLogicalOr)
	case builtin.QuadAll:
		return e.quadVote(x, spirv.OpLogicalAnd)
	}
	return e.reduce(c, x)
}

func (e *emitter) countBallot(lanes spirv.GroupOperation, x *node) *node {
	word, ballot := e.scalar(types.Uint), e.ballot(x)
	return e.subgroup(spirv.CapGroupNonUniformBallot, spirv.OpGroupNonUniformBallotBitCount, word,
		e.Literal(uint32(lanes)), ballot)
}

func (e *emitter) shuffleLanes(x, lane *node) *node {
	return e.subgroup(spirv.CapGroupNonUniformShuffle, spirv.OpGroupNonUniformShuffle, x.Type, x, lane)
}

func (e *emitter) quadSwap(x *node, direction int) *node {
	return e.subgroup(spirv.CapGroupNonUniformQuad, spirv.OpGroupNonUniformQuadSwap, x.Type, x, e.Uint(direction))
}

func (e *emitter) quadVote(x *node, combine spirv.Op) *node {
	pair := e.emit(combine, x.Type, x, e.quadSwap(x, acrossX))
	return e.emit(combine, x.Type, pair, e.quadSwap(pair, acrossY))
}

// quadRead shuffles where the lane is not constant, since a broadcast cannot take one that varies.
func (e *emitter) quadRead(x *node, lane *ir.Value) *node {
	if lane.IsConst() {
		corner := e.Uint(int(lane.Aux & 3))
		return e.subgroup(spirv.CapGroupNonUniformQuad, spirv.OpGroupNonUniformQuadBroadcast, x.Type, x, corner)
	}
	word := e.scalar(types.Uint)
	other := e.emit(spirv.OpBitFieldInsert, word, e.laneIndex(), e.getAs(lane, word), e.Uint(0), e.Uint(2))
	return e.shuffleLanes(x, other)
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

func (e *emitter) reduce(c call, x *node) *node {
	name, s := c.ID.String(), c.Result.Scalar
	var op spirv.Op
	for _, r := range reductions {
		switch {
		case !strings.HasSuffix(name, r.suffix):
		case s.IsFloat():
			op = r.float
		case s.IsUnsigned():
			op = r.unsigned
		default:
			op = r.signed
		}
	}
	if x.Type.Op == spirv.OpTypeBool {
		x = e.convert(x, e.scalar(s))
	}
	switch {
	case strings.HasPrefix(name, "WaveActive"):
		return e.subgroup(spirv.CapGroupNonUniformArithmetic, op, x.Type, e.Literal(uint32(spirv.GroupReduce)), x)
	case strings.HasPrefix(name, "WavePrefix"):
		return e.subgroup(spirv.CapGroupNonUniformArithmetic, op, x.Type, e.Literal(uint32(spirv.GroupExclusiveScan)), x)
	}
	lanes, mask := e.Literal(uint32(spirv.GroupPartitionedExclusiveScanNV)), e.vectorAs(c.args[1], e.scalar(types.Uint))
	return e.subgroup(spirv.CapGroupNonUniformPartitionedNV, op, x.Type, lanes, x, mask)
}

// match returns the mask of the lanes that agree with this one in every component.
func (e *emitter) match(components []*ir.Value) (mask *node) {
	e.need(spirv.CapGroupNonUniformPartitionedNV)
	t := e.number(types.Uint, 4)
	for _, x := range components {
		agreeing := e.emit(spirv.OpGroupNonUniformPartitionNV, t, e.get(x))
		if mask != nil {
			agreeing = e.emit(spirv.OpBitwiseAnd, t, mask, agreeing)
		}
		mask = agreeing
	}
	return mask
}
