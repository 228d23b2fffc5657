package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/types"
)

// This file holds where SPV_NV_ray_tracing differs from the extension that Khronos made of it.
// Their stages, storage classes and other built-ins have the same numbers.

func (m *module) tracesAsNV() bool { return slices.Contains(m.vulkan.Extensions, "SPV_NV_ray_tracing") }

// needRayTracing declares the extension that the options choose.
func (m *module) needRayTracing() {
	if m.tracesAsNV() {
		m.need(spirv.CapRayTracingNV)
		return
	}
	m.needVersion(spirv.Version14, "ray tracing")
	m.need(spirv.CapRayTracingKHR)
}

// rayNV writes an operation that has a form of its own, and reports whether the call is one.
func (e *emitter) rayNV(c call) (tuple, bool) {
	switch c.ID {
	case builtin.RayTCurrent:
		return tupleOf(e.builtIn(spirv.BuiltInHitTNV, types.Of(types.Float))), true
	case builtin.IgnoreHit:
		e.emit(spirv.OpIgnoreIntersectionNV, nil) // these two end the shader, but not their block
	case builtin.AcceptHitAndEndSearch:
		e.emit(spirv.OpTerminateRayNV, nil)
	case builtin.GeometryIndex:
		e.unsupported("SPV_NV_ray_tracing has no GeometryIndex; use SPV_KHR_ray_tracing")
		return tuple{}, false
	default:
		return tuple{}, false
	}
	return tuple{}, true
}

// callShaderNV writes the form of a call that names its payload by a location.
func (e *emitter) callShaderNV(op spirv.Op, args []*node, payload *node) {
	location := slices.Index(e.locatedPayloads, payload)
	if location < 0 {
		location = len(e.locatedPayloads)
		e.locatedPayloads = append(e.locatedPayloads, payload)
		e.Decorate(payload, spirv.Location, uint32(location))
		e.Keep(payload)
	}
	older := spirv.OpTraceNV
	if op == spirv.OpExecuteCallableKHR {
		older = spirv.OpExecuteCallableNV
	}
	e.emit(older, nil, append(args, e.Uint(location))...)
}
