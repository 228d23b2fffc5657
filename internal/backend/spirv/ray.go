package spirv

import (
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// rayValues gives the built-in variable behind each function that only reads one.
var rayValues = [builtin.Count]spirv.BuiltIn{
	builtin.DispatchRaysIndex:      spirv.BuiltInLaunchIdKHR,
	builtin.DispatchRaysDimensions: spirv.BuiltInLaunchSizeKHR,
	builtin.WorldRayOrigin:         spirv.BuiltInWorldRayOriginKHR,
	builtin.WorldRayDirection:      spirv.BuiltInWorldRayDirectionKHR,
	builtin.ObjectRayOrigin:        spirv.BuiltInObjectRayOriginKHR,
	builtin.ObjectRayDirection:     spirv.BuiltInObjectRayDirectionKHR,
	builtin.RayTMin:                spirv.BuiltInRayTminKHR,
	builtin.RayTCurrent:            spirv.BuiltInRayTmaxKHR,
	builtin.RayFlags:               spirv.BuiltInIncomingRayFlagsKHR,
	builtin.InstanceIndex:          spirv.BuiltInInstanceId,
	builtin.InstanceID:             spirv.BuiltInInstanceCustomIndexKHR,
	builtin.PrimitiveIndex:         spirv.BuiltInPrimitiveId,
	builtin.GeometryIndex:          spirv.BuiltInRayGeometryIndexKHR,
	builtin.HitKind:                spirv.BuiltInHitKindKHR,
	builtin.ObjectToWorld:          spirv.BuiltInObjectToWorldKHR,
	builtin.ObjectToWorld3x4:       spirv.BuiltInObjectToWorldKHR,
	builtin.ObjectToWorld4x3:       spirv.BuiltInObjectToWorldKHR,
	builtin.WorldToObject:          spirv.BuiltInWorldToObjectKHR,
	builtin.WorldToObject3x4:       spirv.BuiltInWorldToObjectKHR,
	builtin.WorldToObject4x3:       spirv.BuiltInWorldToObjectKHR,
}

// rayType returns the type in which Vulkan gives a result: every transform is four vectors of three.
func rayType(result types.Type) types.Type {
	if result.Kind == types.MatrixKind {
		return types.Matrix(types.Float, 4, 3)
	}
	return result
}

// rayResult describes a value of rayType as the result of a call.
func rayResult(c call, whole *node) tuple {
	t := tupleOf(whole)
	t.transposed = c.Result.Kind == types.MatrixKind && c.Result.Rows == 3
	return t
}

// ray writes an operation of the ray-tracing stages, and reports whether the call is one.
func (e *emitter) ray(c call) (tuple, bool) {
	if e.tracesAsNV() {
		if result, differs := e.rayNV(c); differs {
			return result, true
		}
	}
	if b := rayValues[c.ID]; b != 0 {
		return rayResult(c, e.builtIn(b, rayType(c.Result))), true
	}
	word := e.scalar(types.Uint)
	switch c.ID {
	case builtin.TraceRay:
		const flags, ray = 1, 6
		e.needCulling(c.arg(flags))
		args := []*node{e.scene(c.arg(0))}
		for i := flags; i < ray; i++ {
			args = append(args, e.getAs(c.arg(i), word))
		}
		e.callShader(c, spirv.OpTraceRayKHR, spirv.ClassRayPayloadKHR, e.appendRay(args, c.arg(ray)))
	case builtin.CallShader:
		e.callShader(c, spirv.OpExecuteCallableKHR, spirv.ClassCallableDataKHR, []*node{e.getAs(c.arg(0), word)})
	case builtin.IgnoreHit:
		e.terminate(c.value, spirv.OpIgnoreIntersectionKHR)
	case builtin.AcceptHitAndEndSearch:
		e.terminate(c.value, spirv.OpTerminateRayKHR)
	case builtin.ReportHit:
		e.setHitAttributes(c)
		distance, kind := e.get(c.arg(0)), e.getAs(c.arg(1), word)
		return tupleOf(e.emit(spirv.OpReportIntersectionKHR, e.scalar(types.Bool), distance, kind)), true
	default:
		return tuple{}, false
	}
	return tuple{}, true
}

func (e *emitter) setHitAttributes(c call) {
	const attributes = 2
	t := c.Params[attributes].Type
	if e.hitAttributes.root == nil {
		e.hitAttributes = e.newPlace(spirv.ClassHitAttributeKHR, t)
	}
	if e.hitAttributes.memory.typ != e.memoryOf(t, noLayout).typ {
		e.unsupported("in Vulkan, every ReportHit of a shader must have attributes of the same type")
		return
	}
	e.fill(e.hitAttributes, c, attributes)
}

// callShader emits an instruction whose last operand is a payload that the other shader may change.
func (e *emitter) callShader(c call, op spirv.Op, class spirv.Class, args []*node) {
	payload := e.payload(c, class)
	if e.tracesAsNV() {
		e.callShaderNV(op, args, payload.root)
	} else {
		e.emit(op, nil, append(args, payload.root)...)
	}
	if original := e.resolve(c.arg(len(c.args) - 1)); original.root != payload.root {
		e.copy(original, payload)
	}
}

func (e *emitter) scene(handle *ir.Value) *node {
	return e.loadHandle(e.descriptor(handle), e.Type(spirv.OpTypeAccelerationStructureKHR))
}

// appendRay loads the fields of a RayDesc: its origin, start, direction and end.
func (e *emitter) appendRay(args []*node, ray *ir.Value) []*node {
	for i := range ray.Place.Type.Fields() {
		args = append(args, e.load(e.member(e.resolve(ray), i), true))
	}
	return args
}

// skipFlags are the ray flags that skip triangles or procedural primitives.
const skipFlags = 0x300

// needCulling declares the capability of the skipping flags where they are seen to be used.
func (e *emitter) needCulling(flags *ir.Value) {
	if flags.IsConst() && flags.Aux&skipFlags != 0 {
		if e.tracesAsNV() && !e.Has(spirv.CapRayQueryKHR) {
			e.unsupported("SPV_NV_ray_tracing cannot skip kinds of primitives; use SPV_KHR_ray_tracing")
		}
		e.need(spirv.CapRayTraversalPrimitiveCullingKHR)
	}
}

// rayQuery writes a method of a RayQuery, and reports whether the call is one.
func (e *emitter) rayQuery(c call) (tuple, bool) {
	if len(c.Params) == 0 || c.Params[0].Type.Object != types.RayQuery {
		return tuple{}, false
	}
	e.needVersion(spirv.Version14, "RayQuery")
	query := e.pointer(e.resolve(c.arg(0)))
	switch c.ID {
	case builtin.MethodTraceRayInline:
		e.traceInline(c, query)
	case builtin.MethodAbort:
		e.emit(spirv.OpRayQueryTerminateKHR, nil, query)
	case builtin.MethodCommitNonOpaqueTriangleHit:
		e.emit(spirv.OpRayQueryConfirmIntersectionKHR, nil, query)
	case builtin.MethodCommitProceduralPrimitiveHit:
		e.emit(spirv.OpRayQueryGenerateIntersectionKHR, nil, query, e.get(c.arg(1)))
	default:
		return rayResult(c, e.askQuery(c, query)), true
	}
	return tuple{}, true
}

func (e *emitter) traceInline(c call, query *node) {
	const scene, flags, mask, ray = 1, 2, 3, 4
	e.needCulling(c.arg(flags))
	allFlags, fixed := e.get(c.arg(flags)), c.Params[0].Type.Len()
	if fixed != 0 {
		allFlags = e.unsigned(spirv.OpBitwiseOr, allFlags, e.Uint(fixed))
	}
	if fixed&skipFlags != 0 {
		e.need(spirv.CapRayTraversalPrimitiveCullingKHR)
	}
	args := []*node{query, e.scene(c.arg(scene)), allFlags, e.get(c.arg(mask))}
	e.emit(spirv.OpRayQueryInitializeKHR, nil, e.appendRay(args, c.arg(ray))...)
}

func (e *emitter) askQuery(c call, query *node) *node {
	t := e.scalar(types.Bool)
	if c.Result.Scalar != types.Bool {
		t = e.memoryOf(rayType(c.Result), noLayout).typ
	}
	switch c.ID {
	case builtin.MethodProceed:
		return e.emit(spirv.OpRayQueryProceedKHR, t, query)
	case builtin.MethodRayFlags:
		return e.emit(spirv.OpRayQueryGetRayFlagsKHR, t, query)
	case builtin.MethodRayTMin:
		return e.emit(spirv.OpRayQueryGetRayTMinKHR, t, query)
	case builtin.MethodWorldRayOrigin:
		return e.emit(spirv.OpRayQueryGetWorldRayOriginKHR, t, query)
	case builtin.MethodWorldRayDirection:
		return e.emit(spirv.OpRayQueryGetWorldRayDirectionKHR, t, query)
	case builtin.MethodCandidateProceduralPrimitiveNonOpaque:
		return e.emit(spirv.OpLogicalNot, t, e.emit(spirv.OpRayQueryGetIntersectionCandidateAABBOpaqueKHR, t, query))
	}
	const candidate, committed = 0, 1
	if property, ok := strings.CutPrefix(c.ID.String(), "Committed"); ok {
		return e.emit(intersectionQuery(property), t, query, e.Uint(committed))
	}
	return e.emit(intersectionQuery(strings.TrimPrefix(c.ID.String(), "Candidate")), t, query, e.Uint(candidate))
}

// intersectionQuery gives the instruction of a method that starts with Candidate or Committed, by the rest of its name.
func intersectionQuery(property string) spirv.Op {
	switch property {
	case "Type", "Status":
		return spirv.OpRayQueryGetIntersectionTypeKHR
	case "RayT", "TriangleRayT":
		return spirv.OpRayQueryGetIntersectionTKHR
	case "TriangleFrontFace":
		return spirv.OpRayQueryGetIntersectionFrontFaceKHR
	case "TriangleBarycentrics":
		return spirv.OpRayQueryGetIntersectionBarycentricsKHR
	case "ObjectRayOrigin":
		return spirv.OpRayQueryGetIntersectionObjectRayOriginKHR
	case "ObjectRayDirection":
		return spirv.OpRayQueryGetIntersectionObjectRayDirectionKHR
	case "InstanceIndex":
		return spirv.OpRayQueryGetIntersectionInstanceIdKHR
	case "InstanceID":
		return spirv.OpRayQueryGetIntersectionInstanceCustomIndexKHR
	case "InstanceContributionToHitGroupIndex":
		return spirv.OpRayQueryGetIntersectionInstanceShaderBindingTableRecordOffsetKHR
	case "GeometryIndex":
		return spirv.OpRayQueryGetIntersectionGeometryIndexKHR
	case "PrimitiveIndex":
		return spirv.OpRayQueryGetIntersectionPrimitiveIndexKHR
	case "ObjectToWorld3x4", "ObjectToWorld4x3":
		return spirv.OpRayQueryGetIntersectionObjectToWorldKHR
	case "WorldToObject3x4", "WorldToObject4x3":
		return spirv.OpRayQueryGetIntersectionWorldToObjectKHR
	}
	panic("a RayQuery has no property " + property)
}
