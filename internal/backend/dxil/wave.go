package dxil

import (
	"github.com/hlslc/hlslc/internal/builtin"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
)

// A waveOperation is applied to each component of an intrinsic's first argument. The other arguments follow that.
type waveOperation struct {
	opcode format.Opcode
	// kind says which of several reductions or directions is meant. It counts from 1, where the opcode takes one.
	kind      int
	takesSign bool
}

// The kinds. Each family of opcodes numbers its own.
const (
	waveSum, waveProduct, waveMin, waveMax              = 1, 2, 3, 4
	waveAnd, waveOr, waveXor                            = 1, 2, 3
	multiSum, multiAnd, multiOr, multiXor, multiProduct = 1, 2, 3, 4, 5
	acrossX, acrossY, acrossDiagonal                    = 1, 2, 3
	quadAny, quadAll                                    = 1, 2
)

var waveOperations = [builtin.Count]waveOperation{
	builtin.WaveIsFirstLane:          {opcode: format.WaveIsFirstLane},
	builtin.WaveGetLaneIndex:         {opcode: format.WaveGetLaneIndex},
	builtin.WaveGetLaneCount:         {opcode: format.WaveGetLaneCount},
	builtin.WaveActiveAnyTrue:        {opcode: format.WaveAnyTrue},
	builtin.WaveActiveAllTrue:        {opcode: format.WaveAllTrue},
	builtin.WaveActiveAllEqual:       {opcode: format.WaveActiveAllEqual},
	builtin.WaveActiveBallot:         {opcode: format.WaveActiveBallot},
	builtin.WaveMatch:                {opcode: format.WaveMatch},
	builtin.WaveReadLaneAt:           {opcode: format.WaveReadLaneAt},
	builtin.WaveReadLaneFirst:        {opcode: format.WaveReadLaneFirst},
	builtin.WaveActiveCountBits:      {opcode: format.WaveAllBitCount},
	builtin.WavePrefixCountBits:      {opcode: format.WavePrefixBitCount},
	builtin.WaveMultiPrefixCountBits: {opcode: format.WaveMultiPrefixBitCount},
	builtin.QuadReadLaneAt:           {opcode: format.QuadReadLaneAt},

	builtin.WaveActiveSum:          {format.WaveActiveOp, waveSum, true},
	builtin.WaveActiveProduct:      {format.WaveActiveOp, waveProduct, true},
	builtin.WaveActiveMin:          {format.WaveActiveOp, waveMin, true},
	builtin.WaveActiveMax:          {format.WaveActiveOp, waveMax, true},
	builtin.WaveActiveBitAnd:       {format.WaveActiveBit, waveAnd, false},
	builtin.WaveActiveBitOr:        {format.WaveActiveBit, waveOr, false},
	builtin.WaveActiveBitXor:       {format.WaveActiveBit, waveXor, false},
	builtin.WavePrefixSum:          {format.WavePrefixOp, waveSum, true},
	builtin.WavePrefixProduct:      {format.WavePrefixOp, waveProduct, true},
	builtin.WaveMultiPrefixSum:     {format.WaveMultiPrefixOp, multiSum, true},
	builtin.WaveMultiPrefixBitAnd:  {format.WaveMultiPrefixOp, multiAnd, true},
	builtin.WaveMultiPrefixBitOr:   {format.WaveMultiPrefixOp, multiOr, true},
	builtin.WaveMultiPrefixBitXor:  {format.WaveMultiPrefixOp, multiXor, true},
	builtin.WaveMultiPrefixProduct: {format.WaveMultiPrefixOp, multiProduct, true},
	builtin.QuadReadAcrossX:        {format.QuadOp, acrossX, false},
	builtin.QuadReadAcrossY:        {format.QuadOp, acrossY, false},
	builtin.QuadReadAcrossDiagonal: {format.QuadOp, acrossDiagonal, false},
	builtin.QuadAny:                {format.QuadVote, quadAny, false},
	builtin.QuadAll:                {format.QuadVote, quadAll, false},
}

// isWaveOperation reports whether the result of v depends on which lanes are active.
func (c *compiler) isWaveOperation(v *ir.Value) bool {
	if v.Op != ir.OpIntrinsic {
		return false
	}
	op := waveOperations[c.Calls[v.Aux].ID].opcode
	return op != 0 && op != format.WaveGetLaneIndex && op != format.WaveGetLaneCount
}

func (e *emitter) wave(v *ir.Value, call *ir.Call) {
	w := waveOperations[call.ID]
	if len(call.Params) == 0 {
		e.setLeaves(v, func(int) value { return e.op(w.opcode, nil) })
		return
	}
	first := call.Params[0].Type
	operands, rest := e.getAll(v.Args[:first.Leaves()]), e.getAll(v.Args[first.Leaves():])
	if w.kind != 0 {
		rest = append(rest, e.Int8(w.kind-1))
	}
	if w.takesSign {
		rest = append(rest, e.Int8(truth(first.Scalar.IsUnsigned())))
	}
	apply := func(x value) value { return e.op(w.opcode, x.Type, append([]value{x}, rest...)...) }
	switch {
	case w.opcode == format.WaveActiveBallot || w.opcode == format.WaveMatch:
		e.laneMasks(v, operands, apply)
	case w.opcode == format.QuadVote && e.c.program.Model < format.QuadVote.Model():
		e.setLeaves(v, func(int) value { return e.voteInQuad(operands[0], w.kind) })
	case w.opcode == format.QuadOp && v.Type == ir.Bool:
		e.setLeaves(v, func(i int) value { return e.isSet(apply(e.Emit(bitcode.ZExt, e.I32, operands[i]))) })
	default:
		e.setLeaves(v, func(i int) value { return apply(operands[i]) })
	}
}

// laneMasks gives the four words of the lanes that are in the mask of every component.
func (e *emitter) laneMasks(v *ir.Value, operands []value, apply func(value) value) {
	masks := make([]value, len(operands))
	for i, x := range operands {
		masks[i] = apply(x)
	}
	e.setLeaves(v, func(i int) value {
		lanes := e.ExtractValue(masks[0], i)
		for _, mask := range masks[1:] {
			lanes = e.Binary(bitcode.And, lanes, e.ExtractValue(mask, i))
		}
		return lanes
	})
}

// voteInQuad is QuadAny or QuadAll for the models that can only read the other lanes.
func (e *emitter) voteInQuad(vote value, kind int) value {
	combine := bitcode.Or
	if kind == quadAll {
		combine = bitcode.And
	}
	own := e.Emit(bitcode.ZExt, e.I32, vote)
	result := own
	for direction := acrossX; direction <= acrossDiagonal; direction++ {
		result = e.Binary(combine, result, e.op(format.QuadOp, e.I32, own, e.Int8(direction-1)))
	}
	return e.isSet(result)
}

func (e *emitter) isSet(x value) value { return e.Compare(bitcode.NE, x, e.Zero(x.Type)) }

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}
