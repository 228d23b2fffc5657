package dxil

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
)

// hasGroup reports whether the function's threads may be part of a group that they can see.
func (e *emitter) hasGroup() bool { return e.shader == nil || e.shader.hasGroup() }

func (s *shader) hasGroup() bool {
	return s.Kind.HasGroups() && (s.Node == nil || s.Node.Launch != format.ThreadLaunch)
}

// barrier translates the six intrinsics from before model 6.8.
func (e *emitter) barrier(parts ir.Barrier) {
	mode := format.SyncGroup*truth(parts&ir.GroupSync != 0) | format.FenceDevice*truth(parts&ir.DeviceMemory != 0)
	if parts&ir.GroupMemory != 0 && e.hasGroup() {
		mode |= format.FenceGroupShared
	}
	if parts&ir.GroupSync != 0 || mode == 0 {
		e.requireGroup()
	}
	e.op(format.Barrier, nil, e.Int32(mode))
}

func (e *emitter) requireGroup() {
	if !e.hasGroup() {
		e.errorf(diag.CannotMap, "this barrier concerns a thread group, and '%s' has none", e.source.Name)
	}
}

// scopedBarrier translates Barrier, whose first argument is kinds of memory, a resource or some records.
func (e *emitter) scopedBarrier(v *ir.Value) {
	const allSemantics = format.GroupSync | format.GroupScope | format.DeviceScope
	subject, semantics := v.Args[0], v.Args[1]
	if !semantics.IsConst() || subject.Type != ir.Pointer && !subject.IsConst() {
		e.errorf(diag.NotConstant, "the flags of Barrier must be known at compile time")
		return
	}
	if semantics.Aux&^allSemantics != 0 {
		e.errorf(diag.InvalidProgram, "%#x is no combination of GROUP_SYNC, GROUP_SCOPE and DEVICE_SCOPE", semantics.Aux)
	}
	if semantics.Aux&(format.GroupSync|format.GroupScope) != 0 {
		e.requireGroup()
	}
	op := format.BarrierByMemoryHandle
	switch {
	case subject.IsConst():
		op = format.BarrierByMemoryType
		e.checkMemoryKinds(subject.Aux)
	case isInNode(subject):
		op = format.BarrierByNodeRecordHandle
	}
	e.op(op, nil, e.getAll(v.Args)...)
}

func (e *emitter) checkMemoryKinds(memory uint64) {
	switch {
	case memory == format.AllMemory: // which means all that the shader has
	case memory&^format.AllMemory != 0:
		e.errorf(diag.InvalidProgram, "%#x is no combination of the kinds of memory, such as UAV_MEMORY", memory)
	case memory&(format.NodeInputMemory|format.NodeOutputMemory) != 0 && e.shader != nil && e.shader.Node == nil:
		e.errorf(diag.CannotMap, "only a node shader has the memory of records")
	case memory&format.GroupSharedMemory != 0:
		e.requireGroup()
	}
}
