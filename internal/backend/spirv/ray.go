package spirv

import (
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// rayValues gives the built-in variable behind each function that only reads one.
var rayValues = [...]struct {
	function builtin.ID
	builtIn  spirv.BuiltIn
}{
	{builtin.DispatchRaysIndex, spirv.BuiltInLaunchIdKHR},
	{builtin.DispatchRaysDimensions, spirv.BuiltInLaunchSizeKHR},
	{builtin.WorldRayOrigin, spirv.BuiltInWorldRayOriginKHR},
	{builtin.WorldRayDirection, spirv.BuiltInWorldRayDirectionKHR},
	{builtin.ObjectRayOrigin, spirv.BuiltInObjectRayOriginKHR},
	{builtin.ObjectRayDirection, spirv.BuiltInObjectRayDirectionKHR},
	{builtin.RayTMin, spirv.BuiltInRayTminKHR},
	{builtin.RayTCurrent, spirv.BuiltInRayTmaxKHR},
	{builtin.RayFlags, spirv.BuiltInIncomingRayFlagsKHR},
	{builtin.InstanceIndex, spirv.BuiltInInstanceId},
	{builtin.InstanceID, spirv.BuiltInInstanceCustomIndexKHR},
	{builtin.PrimitiveIndex, spirv.BuiltInPrimitiveId},
	{builtin.GeometryIndex, spirv.BuiltInRayGeometryIndexKHR},
	{builtin.HitKind, spirv.BuiltInHitKindKHR},
	{builtin.ObjectToWorld, spirv.BuiltInObjectToWorldKHR},
	{builtin.ObjectToWorld3x4, spirv.BuiltInObjectToWorldKHR},
	{builtin.ObjectToWorld4x3, spirv.BuiltInObjectToWorldKHR},
	{builtin.WorldToObject, spirv.BuiltInWorldToObjectKHR},
	{builtin.WorldToObject3x4, spirv.BuiltInWorldToObjectKHR},
	{builtin.WorldToObject4x3, spirv.BuiltInWorldToObjectKHR},
}

// rayType returns the type in which Vulkan gives a result, and whether it is transposed: every transform is four vectors of three.
func rayType(result types.Type) (t types.Type, transposed bool) {
	if result.Kind == types.MatrixKind {
		return types.Matrix(types.Float, 4, 3), result.Rows == 3
	}
	return result, false
}

// ray writes an operation of the ray-tracing stages, and reports whether the call is one.
func (g *generator) ray(c *call) (tuple, bool) {
	for _, v := range rayValues {
		if v.function == c.function {
			stored, transposed := rayType(c.result)
			t := g.readBuiltIn(v.builtIn, stored)
			t.transposed = transposed
			return t, true
		}
	}
	switch c.function {
	case builtin.TraceRay:
		g.needCulling(c.Args[1])
		operands := []id{g.scene(c.Args[0])}
		for _, arg := range c.Args[1:6] {
			operands = append(operands, g.get(arg))
		}
		g.callShader(c, spirv.OpTraceRayKHR, spirv.ClassRayPayloadKHR, append(operands, g.rayOperands(c.Args[6])...))
	case builtin.CallShader:
		g.callShader(c, spirv.OpExecuteCallableKHR, spirv.ClassCallableDataKHR, []id{g.get(c.Args[0])})
	case builtin.IgnoreHit:
		g.terminate(c.Value, spirv.OpIgnoreIntersectionKHR)
	case builtin.AcceptHitAndEndSearch:
		g.terminate(c.Value, spirv.OpTerminateRayKHR)
	case builtin.ReportHit:
		if g.hitAttributes.variable == 0 {
			g.hitAttributes = g.newPlace(spirv.ClassHitAttributeKHR, c.params[2].Type)
		}
		if g.hitAttributes.memory.id == g.memoryOf(c.params[2].Type, noLayout).id {
			g.fill(g.hitAttributes, c, 2)
		} else {
			g.unsupported("in Vulkan, every ReportHit of a shader must have attributes of the same type")
		}
		return g.emitTuple(spirv.OpReportIntersectionKHR, types.Bool, 1, g.get(c.Args[0]), g.get(c.Args[1])), true
	default:
		return tuple{}, false
	}
	return tuple{}, true
}

// callShader emits an instruction whose last operand is a payload that the other shader may change.
func (g *generator) callShader(c *call, op spirv.Op, class spirv.Class, operands []id) {
	last := len(c.params) - 1
	payload := g.payload(c, last, class)
	g.Body.Add(op, append(operands, payload.variable)...)
	if original := g.resolve(c.args[last][0]); original.variable != payload.variable {
		g.copy(original, payload)
	}
}

func (g *generator) scene(handle *ir.Value) id {
	d := g.descriptorOf(handle)
	return g.loadHandle(&d, g.Type(spirv.OpTypeAccelerationStructureKHR))
}

// rayOperands loads the fields of a RayDesc: its origin, start, direction and end.
func (g *generator) rayOperands(ray *ir.Value) []id {
	operands := make([]id, 4)
	for i := range operands {
		operands[i] = g.load(g.member(g.resolve(ray), i)).id
	}
	return operands
}

// skipFlags are the ray flags that skip triangles or procedural primitives.
const skipFlags = 0x300

// needCulling declares the capability of the skipping flags where they are seen to be used.
func (g *generator) needCulling(flags *ir.Value) {
	if flags.IsConst() && flags.Aux&skipFlags != 0 {
		g.Require(spirv.CapRayTraversalPrimitiveCullingKHR)
	}
}

// intersectionQueries gives the instruction of each method that starts with Candidate or Committed, by the rest of its name.
var intersectionQueries = [...]struct {
	name string
	op   spirv.Op
}{
	{"Type", spirv.OpRayQueryGetIntersectionTypeKHR},
	{"Status", spirv.OpRayQueryGetIntersectionTypeKHR},
	{"RayT", spirv.OpRayQueryGetIntersectionTKHR},
	{"TriangleRayT", spirv.OpRayQueryGetIntersectionTKHR},
	{"TriangleFrontFace", spirv.OpRayQueryGetIntersectionFrontFaceKHR},
	{"TriangleBarycentrics", spirv.OpRayQueryGetIntersectionBarycentricsKHR},
	{"ObjectRayOrigin", spirv.OpRayQueryGetIntersectionObjectRayOriginKHR},
	{"ObjectRayDirection", spirv.OpRayQueryGetIntersectionObjectRayDirectionKHR},
	{"InstanceIndex", spirv.OpRayQueryGetIntersectionInstanceIdKHR},
	{"InstanceID", spirv.OpRayQueryGetIntersectionInstanceCustomIndexKHR},
	{"InstanceContributionToHitGroupIndex", spirv.OpRayQueryGetIntersectionInstanceShaderBindingTableRecordOffsetKHR},
	{"GeometryIndex", spirv.OpRayQueryGetIntersectionGeometryIndexKHR},
	{"PrimitiveIndex", spirv.OpRayQueryGetIntersectionPrimitiveIndexKHR},
	{"ObjectToWorld3x4", spirv.OpRayQueryGetIntersectionObjectToWorldKHR},
	{"ObjectToWorld4x3", spirv.OpRayQueryGetIntersectionObjectToWorldKHR},
	{"WorldToObject3x4", spirv.OpRayQueryGetIntersectionWorldToObjectKHR},
	{"WorldToObject4x3", spirv.OpRayQueryGetIntersectionWorldToObjectKHR},
}

// rayQuery writes a method of a RayQuery, and reports whether the call is one.
func (g *generator) rayQuery(c *call) (tuple, bool) {
	if len(c.params) == 0 || c.params[0].Type.Object != types.RayQuery {
		return tuple{}, false
	}
	g.needVersion(spirv.Version14, "RayQuery")
	query := g.pointer(g.resolve(c.Args[0]))
	switch c.function {
	case builtin.MethodTraceRayInline:
		g.traceInline(c, query)
	case builtin.MethodAbort:
		g.Body.Add(spirv.OpRayQueryTerminateKHR, query)
	case builtin.MethodCommitNonOpaqueTriangleHit:
		g.Body.Add(spirv.OpRayQueryConfirmIntersectionKHR, query)
	case builtin.MethodCommitProceduralPrimitiveHit:
		g.Body.Add(spirv.OpRayQueryGenerateIntersectionKHR, query, g.get(c.Args[1]))
	default:
		return g.askQuery(c, query), true
	}
	return tuple{}, true
}

func (g *generator) traceInline(c *call, query id) {
	flags := g.get(c.Args[2])
	g.needCulling(c.Args[2])
	if fixed := uint32(c.params[0].Type.Len()); fixed != 0 {
		flags = g.integer(spirv.OpBitwiseOr, flags, g.uint(fixed))
		if fixed&skipFlags != 0 {
			g.Require(spirv.CapRayTraversalPrimitiveCullingKHR)
		}
	}
	operands := []id{query, g.scene(c.Args[1]), flags, g.get(c.Args[3])}
	g.Body.Add(spirv.OpRayQueryInitializeKHR, append(operands, g.rayOperands(c.Args[4])...)...)
}

func (g *generator) askQuery(c *call, query id) tuple {
	var op spirv.Op
	operands := []id{query}
	switch c.function {
	case builtin.MethodProceed:
		op = spirv.OpRayQueryProceedKHR
	case builtin.MethodRayFlags:
		op = spirv.OpRayQueryGetRayFlagsKHR
	case builtin.MethodRayTMin:
		op = spirv.OpRayQueryGetRayTMinKHR
	case builtin.MethodWorldRayOrigin:
		op = spirv.OpRayQueryGetWorldRayOriginKHR
	case builtin.MethodWorldRayDirection:
		op = spirv.OpRayQueryGetWorldRayDirectionKHR
	case builtin.MethodCandidateProceduralPrimitiveNonOpaque:
		opaque := g.Emit(spirv.OpRayQueryGetIntersectionCandidateAABBOpaqueKHR, g.typeOf(ir.Bool), query)
		return g.emitTuple(spirv.OpLogicalNot, types.Bool, 1, opaque)
	default:
		name, committed := strings.CutPrefix(strings.TrimPrefix(c.function.String(), "Candidate"), "Committed")
		operands = append(operands, g.uint(flag(committed)))
		for _, q := range intersectionQueries {
			if q.name == name {
				op = q.op
			}
		}
	}
	if c.result.Scalar == types.Bool {
		return g.emitTuple(op, types.Bool, 1, operands...)
	}
	stored, transposed := rayType(c.result)
	m := g.memoryOf(stored, noLayout)
	t := tuple{shape: m.shape, id: g.Emit(op, m.id, operands...)}
	t.transposed = transposed
	return t
}
