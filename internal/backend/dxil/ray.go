package dxil

import (
	"github.com/hlslc/hlslc/internal/builtin"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// getters gives the operations that read one component of the state of a ray, a hit or a ray query.
var getters = [builtin.Count]format.Opcode{
	builtin.DispatchRaysIndex:      format.DispatchRaysIndex,
	builtin.DispatchRaysDimensions: format.DispatchRaysDimensions,
	builtin.WorldRayOrigin:         format.WorldRayOrigin,
	builtin.WorldRayDirection:      format.WorldRayDirection,
	builtin.ObjectRayOrigin:        format.ObjectRayOrigin,
	builtin.ObjectRayDirection:     format.ObjectRayDirection,
	builtin.RayTMin:                format.RayTMin,
	builtin.RayTCurrent:            format.RayTCurrent,
	builtin.RayFlags:               format.RayFlags,
	builtin.InstanceIndex:          format.InstanceIndex,
	builtin.InstanceID:             format.InstanceID,
	builtin.PrimitiveIndex:         format.PrimitiveIndex,
	builtin.GeometryIndex:          format.GeometryIndex,
	builtin.HitKind:                format.HitKind,
	builtin.ObjectToWorld:          format.ObjectToWorld,
	builtin.ObjectToWorld3x4:       format.ObjectToWorld,
	builtin.ObjectToWorld4x3:       format.ObjectToWorld,
	builtin.WorldToObject:          format.WorldToObject,
	builtin.WorldToObject3x4:       format.WorldToObject,
	builtin.WorldToObject4x3:       format.WorldToObject,

	builtin.MethodRayFlags:                              format.RayQueryRayFlags,
	builtin.MethodRayTMin:                               format.RayQueryRayTMin,
	builtin.MethodWorldRayOrigin:                        format.RayQueryWorldRayOrigin,
	builtin.MethodWorldRayDirection:                     format.RayQueryWorldRayDirection,
	builtin.MethodCandidateType:                         format.RayQueryCandidateType,
	builtin.MethodCandidateProceduralPrimitiveNonOpaque: format.RayQueryCandidateProceduralPrimitiveNonOpaque,
	builtin.MethodCandidateTriangleRayT:                 format.RayQueryCandidateTriangleRayT,
	builtin.MethodCommittedStatus:                       format.RayQueryCommittedStatus,
	builtin.MethodCommittedRayT:                         format.RayQueryCommittedRayT,

	builtin.MethodCandidateTriangleFrontFace:    format.RayQueryCandidateTriangleFrontFace,
	builtin.MethodCandidateTriangleBarycentrics: format.RayQueryCandidateTriangleBarycentrics,
	builtin.MethodCandidateObjectRayOrigin:      format.RayQueryCandidateObjectRayOrigin,
	builtin.MethodCandidateObjectRayDirection:   format.RayQueryCandidateObjectRayDirection,
	builtin.MethodCandidateInstanceIndex:        format.RayQueryCandidateInstanceIndex,
	builtin.MethodCandidateInstanceID:           format.RayQueryCandidateInstanceID,
	builtin.MethodCandidateGeometryIndex:        format.RayQueryCandidateGeometryIndex,
	builtin.MethodCandidatePrimitiveIndex:       format.RayQueryCandidatePrimitiveIndex,
	builtin.MethodCandidateObjectToWorld3x4:     format.RayQueryCandidateObjectToWorld3x4,
	builtin.MethodCandidateObjectToWorld4x3:     format.RayQueryCandidateObjectToWorld3x4,
	builtin.MethodCandidateWorldToObject3x4:     format.RayQueryCandidateWorldToObject3x4,
	builtin.MethodCandidateWorldToObject4x3:     format.RayQueryCandidateWorldToObject3x4,

	builtin.MethodCommittedTriangleFrontFace:    format.RayQueryCommittedTriangleFrontFace,
	builtin.MethodCommittedTriangleBarycentrics: format.RayQueryCommittedTriangleBarycentrics,
	builtin.MethodCommittedObjectRayOrigin:      format.RayQueryCommittedObjectRayOrigin,
	builtin.MethodCommittedObjectRayDirection:   format.RayQueryCommittedObjectRayDirection,
	builtin.MethodCommittedInstanceIndex:        format.RayQueryCommittedInstanceIndex,
	builtin.MethodCommittedInstanceID:           format.RayQueryCommittedInstanceID,
	builtin.MethodCommittedGeometryIndex:        format.RayQueryCommittedGeometryIndex,
	builtin.MethodCommittedPrimitiveIndex:       format.RayQueryCommittedPrimitiveIndex,
	builtin.MethodCommittedObjectToWorld3x4:     format.RayQueryCommittedObjectToWorld3x4,
	builtin.MethodCommittedObjectToWorld4x3:     format.RayQueryCommittedObjectToWorld3x4,
	builtin.MethodCommittedWorldToObject3x4:     format.RayQueryCommittedWorldToObject3x4,
	builtin.MethodCommittedWorldToObject4x3:     format.RayQueryCommittedWorldToObject3x4,

	builtin.MethodCandidateInstanceContributionToHitGroupIndex: format.RayQueryCandidateHitGroupContribution,
	builtin.MethodCommittedInstanceContributionToHitGroupIndex: format.RayQueryCommittedHitGroupContribution,
}

// getState reads each component that is used. The only argument is the query, if there is one.
func (e *emitter) getState(v *ir.Value, call *ir.Call) {
	t := call.Result
	e.setLeaves(v, func(leaf int) value {
		args := e.getAll(v.Args)
		switch t.Kind {
		case types.VectorKind:
			args = append(args, e.Int8(leaf))
		case types.MatrixKind:
			row, column := leaf/int(t.Cols), leaf%int(t.Cols)
			if t.Rows > t.Cols { // every transform has three rows, and the intrinsics named 4x3 transpose it
				row, column = column, row
			}
			args = append(args, e.Int32(row), e.Int8(column))
		}
		return e.op(getters[call.ID], nil, args...)
	})
}
