package dxil

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// action translates what speaks to the pipeline or to other code.
func (e *emitter) action(v *ir.Value) {
	switch v.Op {
	case ir.OpDiscard:
		e.discard(e.get(v.Args[0]))
	case ir.OpBarrier:
		e.barrier(ir.Barrier(v.Aux))
	case ir.OpEmit:
		e.op(format.EmitStream, nil, e.Int8(int(v.Aux)))
	case ir.OpCut:
		e.op(format.CutStream, nil, e.Int8(int(v.Aux)))
	case ir.OpCall:
		e.callImport(v)
	default:
		e.intrinsic(v, &e.c.Calls[v.Aux])
	}
}

func (e *emitter) intrinsic(v *ir.Value, call *ir.Call) {
	switch id := call.ID; {
	case waveOperations[id].opcode != 0:
		e.wave(v, call)
	case getters[id] != 0:
		e.getState(v, call)
	case procedures[id] != 0:
		e.procedure(v, call)
	case feedbackOperations[id] != 0:
		e.writeFeedback(v, call)
	case e.nodeIntrinsic(v, call):
	case id == builtin.Barrier:
		e.scopedBarrier(v)
	case id == builtin.CheckAccessFullyMapped:
		e.setLeaves(v, func(int) value { return e.statusIsMapped(e.get(v.Args[0])) })
	case id == builtin.IsHelperLane:
		e.setLeaves(v, func(int) value { return e.isHelperLane() })
	default:
		e.errorf(diag.NotSupported, "%v does not exist in DXIL", id)
		e.setLeaves(v, func(int) value { return e.Zero(e.typeOf(v.Type)) })
	}
}

// statusIsMapped undoes the widening of setTexel.
func (e *emitter) statusIsMapped(status value) value {
	if status.Op == bitcode.ZExt && status.Args[0].Type == e.I1 {
		return status.Args[0]
	}
	return e.isSet(status)
}

// procedures gives the operations that take the arguments of their intrinsic in order: numbers by their leaves,
// a ray by its eight numbers, an object by its handle, and a payload, which is the overload, by its address.
var procedures = [builtin.Count]format.Opcode{
	builtin.SetMeshOutputCounts:   format.SetMeshOutputCounts,
	builtin.DispatchMesh:          format.DispatchMesh,
	builtin.TraceRay:              format.TraceRay,
	builtin.CallShader:            format.CallShader,
	builtin.ReportHit:             format.ReportHit,
	builtin.IgnoreHit:             format.IgnoreHit,
	builtin.AcceptHitAndEndSearch: format.AcceptHitAndEndSearch,

	builtin.MethodTraceRayInline:               format.RayQueryTraceRayInline,
	builtin.MethodProceed:                      format.RayQueryProceed,
	builtin.MethodAbort:                        format.RayQueryAbort,
	builtin.MethodCommitNonOpaqueTriangleHit:   format.RayQueryCommitNonOpaqueTriangleHit,
	builtin.MethodCommitProceduralPrimitiveHit: format.RayQueryCommitProceduralPrimitiveHit,

	builtin.GetRemainingRecursionLevels:     format.GetRemainingRecursionLevels,
	builtin.MethodCount:                     format.GetInputRecordCount,
	builtin.MethodIsValid:                   format.NodeOutputIsValid,
	builtin.MethodOutputComplete:            format.OutputComplete,
	builtin.MethodFinishedCrossGroupSharing: format.FinishedCrossGroupSharing,
}

// hasPayload reports whether the last argument of an intrinsic is memory that another shader sees.
func hasPayload(id builtin.ID) bool {
	return id == builtin.DispatchMesh || id == builtin.TraceRay || id == builtin.CallShader || id == builtin.ReportHit
}

// endsShader reports whether nothing runs after v.
func (c *compiler) endsShader(v *ir.Value) bool {
	return v.Op == ir.OpIntrinsic && procedures[c.Calls[v.Aux].ID] != 0 && !procedures[c.Calls[v.Aux].ID].Returns()
}

func (e *emitter) procedure(v *ir.Value, call *ir.Call) {
	var args []value
	var overload *bitcode.Type
	operands := v.Args
	if hasPayload(call.ID) {
		operands = operands[:len(operands)-1]
	}
	for _, operand := range operands {
		if operand.Place != nil && operand.Place.Type.Kind == types.StructKind {
			args = append(args, e.readRay(operand)...)
		} else {
			args = append(args, e.get(operand))
		}
	}
	if hasPayload(call.ID) {
		payload := e.payload(v.Args[len(v.Args)-1], call)
		if payload == nil {
			e.setLeaves(v, func(int) value { return e.Bool(false) })
			return
		}
		overload, args = payload.Type, append(args, payload)
	}
	result := e.op(procedures[call.ID], overload, args...)
	e.setLeaves(v, func(int) value { return result })
}

// payload returns the address of an intrinsic's last argument, or nil after reporting that it is no struct.
func (e *emitter) payload(p *ir.Value, call *ir.Call) value {
	t := call.Params[len(call.Params)-1].Type
	if t.Kind != types.StructKind || t.HasObjects() {
		e.errorf(diag.TypeMismatch, "the last argument of %v must be a struct without objects, not %v", call.ID, t)
		return nil
	}
	address := e.follow(p)
	if call.ID == builtin.DispatchMesh && e.shader != nil {
		e.shader.PayloadSize = e.c.program.SizeOf(address.Type.Elem)
	}
	return address
}

// readRay returns the numbers of a RayDesc. It is in registers, unless the source has it in group-shared memory.
func (e *emitter) readRay(p *ir.Value) (numbers []value) {
	if held := e.heldAt(p); held != nil {
		return held
	}
	for i, field := range p.Place.Type.Fields() {
		for component := range field.Type.Leaves() {
			path := []value{e.Int32(i), e.Int32(component)}
			if field.Type.Kind == types.ScalarKind {
				path = path[:1]
			}
			numbers = append(numbers, e.Load(e.follow(p, path...), wordBytes))
		}
	}
	return numbers
}

// prepareHelperTest notes at the start whether the pixel is covered, if v asks for IsHelperLane before model 6.6.
func (e *emitter) prepareHelperTest(v *ir.Value) {
	asks := v.Op == ir.OpIntrinsic && e.c.Calls[v.Aux].ID == builtin.IsHelperLane
	isPixel := e.shader != nil && e.shader.Kind == format.Pixel
	if asks && isPixel && e.isHelper == nil && e.c.program.Model < format.IsHelperLane.Model() {
		e.isHelper = e.Alloca(e.I32, wordBytes)
		isUncovered := e.Compare(bitcode.EQ, e.op(format.Coverage, nil), e.Int32(0))
		e.Store(e.isHelper, e.Emit(bitcode.ZExt, e.I32, isUncovered), wordBytes)
	}
}

func (e *emitter) discard(condition value) {
	if e.isHelper != nil {
		e.Store(e.isHelper, e.choose(condition, e.Int32(1), e.Load(e.isHelper, wordBytes)), wordBytes)
	}
	e.op(format.Discard, nil, condition)
}

func (e *emitter) isHelperLane() value {
	switch {
	case e.isHelper != nil:
		return e.isSet(e.Load(e.isHelper, wordBytes))
	case e.shader != nil && e.c.program.Model < format.IsHelperLane.Model():
		return e.Bool(false) // only pixels have helpers
	}
	return e.op(format.IsHelperLane, nil)
}
