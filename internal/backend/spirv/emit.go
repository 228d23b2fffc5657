package spirv

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// An emitter writes one function, with an instruction or a fixed few for each value of the IR.
// It shares nothing between values and forms no vectors that an operand does not demand: package vectorize does that.
type emitter struct {
	*translation
	function *ir.Function
	io       *stageIO // nil in a function that is no entry point
	out      *spirv.Function

	block  *spirv.Block // the one being written; nil after a terminator
	joins  []join       // of the open constructs, outermost first
	origin int32        // given to new nodes

	hitAttributes place
	pushConstants *block
}

// A tuple is the result of an operation with several components: one composite, or else a list of leaves.
type tuple struct {
	shape
	whole  *node
	leaves []*node
	status *node // of a sparse image operation
}

// tupleOf describes a scalar, vector or matrix.
func tupleOf(whole *node) tuple {
	t := tuple{whole: whole, shape: shape{vectors: 1, width: whole.Type.Components()}}
	if whole.Type.Op == spirv.OpTypeMatrix {
		t.vectors = whole.Type.Parts()
		t.width = whole.Type.Part(0).Components()
	}
	return t
}

// emit appends an instruction to the current block. Its type is nil if it has no result.
func (e *emitter) emit(op spirv.Op, typ *node, args ...*node) *node {
	n := e.New(op, typ, args...)
	n.Origin = e.origin
	e.block.Code = arena.Append(e.Arena, e.block.Code, n)
	return n
}

func (e *emitter) emitGLSL(op spirv.Extended, typ *node, args ...*node) *node {
	n := e.emit(spirv.OpGLSL, typ, args...)
	n.Word = uint32(op)
	return n
}

// statements writes the values of a block from one index up to another.
func (e *emitter) statements(b *ir.Block, from, to int) {
	assignments := b.Assignments
	if from > 0 {
		_, assignments = ir.AssignmentsBefore(assignments, from-1)
	}
	var due []ir.Assignment
	for i := from; i < to && e.block != nil; i++ {
		due, assignments = ir.AssignmentsBefore(assignments, i)
		e.watch(due)
		e.value(b.Values[i])
	}
	if to == len(b.Values) && e.block != nil {
		e.watch(assignments)
	}
}

// locate makes v's place in the source that of messages and of new nodes.
func (e *emitter) locate(origin ir.Origin) {
	e.pos = origin.Pos
	if e.debug != nil {
		e.origin = e.debug.originNumber(origin)
	}
}

func (e *emitter) value(v *ir.Value) {
	e.locate(v.Origin)
	switch {
	case v.Place != nil: // a pointer is followed where it is used
	case v.Op == ir.OpIf:
		e.branch(v)
	case v.Op == ir.OpLoop:
		e.loop(v)
	case v.Op == ir.OpSwitch:
		e.choose(v)
	case v.Op == ir.OpExtract:
		e.values[v.ID] = e.component(v)
	case v.Op.IsArithmetic():
		e.values[v.ID] = e.arithmetic(v)
	case v.Op.IsTuple():
		t := e.tuple(v)
		e.tupleIndex[v.ID] = int32(len(e.tuples))
		e.tuples = append(e.tuples, t)
	default:
		e.values[v.ID] = e.operation(v)
	}
}

func (e *emitter) tuple(v *ir.Value) tuple {
	switch v.Op {
	case ir.OpLoad:
		if e.takes(v, ir.StatusComponent) {
			e.unsupported("a load from a structured buffer has no status in Vulkan")
		}
		return e.loadTuple(v.Args[0])
	case ir.OpRawLoad:
		return tupleOf(e.load(e.rawPlace(v, types.Uint), v.ReadsWritable()))
	case ir.OpSample:
		return e.sample(v)
	case ir.OpGather:
		return e.gather(v)
	case ir.OpQueryLod:
		return e.queryLod(v)
	case ir.OpImageLoad:
		return e.imageLoad(v)
	case ir.OpImageSize:
		return e.imageSize(v)
	case ir.OpEvaluate:
		return e.interpolate(v)
	}
	return e.intrinsic(v)
}

// operation writes a value that is neither arithmetic, a tuple nor a construct, and returns any result.
func (e *emitter) operation(v *ir.Value) *node {
	switch v.Op {
	case ir.OpDDX, ir.OpDDY:
		return e.derivative(v)
	case ir.OpSampleCount:
		return e.sampleCount(v)
	case ir.OpBufferSize:
		return e.bufferSize(v)
	case ir.OpAtomic:
		return e.atomic(v)
	case ir.OpCounter:
		return e.count(v)
	case ir.OpStore:
		leaves := v.Stored()
		e.storeLeaves(e.resolve(v.Args[0]), leaves[:])
	case ir.OpRawStore:
		e.storeLeaves(e.rawPlace(v, types.Uint), v.Group(ir.Data))
	case ir.OpImageStore:
		e.imageStore(v)
	case ir.OpDiscard:
		e.discard(v)
	case ir.OpBarrier:
		e.barrier(ir.Barrier(v.Aux))
	case ir.OpEmit:
		e.streamOperation(spirv.OpEmitVertex, spirv.OpEmitStreamVertex, int(v.Aux))
	case ir.OpCut:
		e.streamOperation(spirv.OpEndPrimitive, spirv.OpEndStreamPrimitive, int(v.Aux))
	case ir.OpCall:
		e.callImport(v)
	default:
		e.log.Errorf(e.pos, diag.Internal, "the SPIR-V back end has no code for %v", v.Op)
	}
	return nil
}

func (e *emitter) streamOperation(single, several spirv.Op, stream int) {
	if len(e.function.Streams) > 1 {
		e.emit(several, nil, e.Uint(stream))
	} else {
		e.emit(single, nil)
	}
}

// takes reports whether the code uses a component of a tuple.
func (e *emitter) takes(v *ir.Value, component int) bool { return e.taken[v.ID]>>component&1 != 0 }

// component writes an OpExtract. One that the tuple lacks is zero.
func (e *emitter) component(v *ir.Value) *node {
	t, index := &e.tuples[e.tupleIndex[v.Args[0].ID]], int(v.Aux)
	var x *node
	switch {
	case index == ir.StatusComponent && t.status != nil:
		return t.status
	case index < len(t.leaves):
		x = t.leaves[index]
	case t.whole != nil && index < t.shape.leaves():
		x = e.leaf(t.whole, t.shape, index)
	default:
		return e.Constant(e.typeOf(v), 0)
	}
	want := e.typeOf(v)
	if x.Type.Op == spirv.OpTypeInt && want.Op == spirv.OpTypeInt && x.Type.Width() == want.Width() {
		return x
	}
	return e.convert(x, want)
}

// leaf extracts a scalar from a composite of some shape.
func (e *emitter) leaf(whole *node, s shape, leaf int) *node {
	vector, component := s.locate(leaf)
	if s.vectors > 1 {
		whole = e.extract(whole, vector)
	}
	if s.width > 1 {
		whole = e.extract(whole, component)
	}
	return whole
}

func (e *emitter) extract(whole *node, index int) *node {
	return e.emit(spirv.OpCompositeExtract, whole.Type.Part(index), whole, e.Literal(uint32(index)))
}
