package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

func waitsForGroup(v *ir.Value) bool {
	return v.Op == ir.OpBarrier && ir.Barrier(v.Aux)&ir.GroupSync != 0
}

// checkBarriers refuses a barrier that only some threads of a group may reach, since the others
// would leave them waiting. As FXC does, it drops such a barrier if it has no memory to order.
func (c *compiler) checkBarriers() bool {
	if c.profile.Stage != target.Compute || !c.any(waitsForGroup) {
		return false
	}
	group := threadGroup{compiler: c}
	varies := c.module.VaryingBy(group.varies)
	divergent := map[*ir.Value]bool{}
	c.walk(func(v *ir.Value) {
		if v.Flow == nil || !varies[v.ID] {
			return
		}
		for _, block := range v.Flow.Blocks {
			block.Walk(func(inner *ir.Value) {
				if waitsForGroup(inner) {
					divergent[inner] = true
				}
			})
		}
	})
	hasSharedMemory := len(divergent) > 0 && c.any(func(v *ir.Value) bool {
		return len(v.Args) > 0 && v.Args[0].Place != nil && v.Args[0].Place.Var.Storage == ir.GroupShared
	})
	return c.rewrite(func(v *ir.Value) bool { return divergent[v] }, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if hasSharedMemory || ir.Barrier(v.Aux)&ir.DeviceMemory != 0 {
			c.log.Errorf(v.Pos, diag.VaryingBarrier,
				"all threads of a group must reach this barrier, but whether one does depends on the thread")
		}
		return r.Drop()
	})
}

// A threadGroup knows the range of each thread's number, and so which values all threads share.
type threadGroup struct {
	*compiler
	ranges ir.Ranges
}

// varies reports whether a value may differ between the threads of one group. Like FXC, it
// trusts groupshared memory to look the same to them all, and does not trust a view.
func (g *threadGroup) varies(v *ir.Value, operandVaries bool) bool {
	switch {
	case v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad && v.Args[0].Args[0].Place.Var.Storage == ir.Input:
		return g.inputVaries(v, g.portOf(v.Args[0].Args[0]).System)
	case v.Op.HasEffect():
		return true
	case v.ReadsWritable() && v.Args[0].Place.Var.Storage == ir.Uniform:
		return true
	}
	return operandVaries && !g.hasOneValue(v)
}

func (g *threadGroup) inputVaries(v *ir.Value, system stage.SystemValue) bool {
	threads := g.settings.Threads
	count := threads[0] * threads[1] * threads[2]
	if system != stage.GroupIndex {
		count = threads[v.Aux]
	}
	if system == stage.GroupIndex || system == stage.GroupThreadID {
		g.ranges.Assume(v, ir.Interval{High: float64(count - 1)})
	}
	return system != stage.GroupID && count > 1
}

// hasOneValue recognises such values as "SV_GroupIndex < 64" in a group of 64 threads.
func (g *threadGroup) hasOneValue(v *ir.Value) bool {
	switch {
	case v.Op.Class() == ir.IntegerComparison:
		x, y := g.ranges.Of(v.Args[0]), g.ranges.Of(v.Args[1])
		isOrder := v.Op != ir.OpIEq && v.Op != ir.OpINe
		return x.Low >= 0 && y.Low >= 0 && (x.High < y.Low || x.Low > y.High || isOrder && x.Low == y.High)
	case v.Type == ir.I32 && v.Op.IsArithmetic():
		bounds := g.ranges.Of(v)
		return bounds.Low == bounds.High
	}
	return false
}

func (s *selector) barrier(v *ir.Value) {
	barrier, d := ir.Barrier(v.Aux), detail{}
	if barrier&ir.GroupMemory != 0 {
		d.controls |= format.SyncShared
	}
	if barrier&ir.GroupSync != 0 {
		d.controls |= format.SyncThreads
	}
	if barrier&ir.DeviceMemory != 0 {
		d.controls |= format.SyncUAVGlobal
	}
	s.require(v, s.profile.Stage == target.Compute || barrier == ir.DeviceMemory, "this barrier")
	if s.profile.Stage == target.Compute || s.profile.Major >= 5 { // other shaders have no memory to order
		s.Emit(s.detailed(format.Sync, pack.NoResult, pack.Effect, d))
	}
}
