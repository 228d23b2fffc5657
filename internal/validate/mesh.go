package validate

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// The limits of DXIL on a mesh, in bytes.
const (
	maxPayload          = 16 << 10
	maxMeshOutput       = 32 << 10
	maxPayloadAndOutput = 47 << 10
)

func (v *validator) calls(x *ir.Value, id builtin.ID) bool {
	return x.Op == ir.OpIntrinsic && v.module.Calls[x.Aux].ID == id
}

// checkAmplification sees that every thread passes the one call of DispatchMesh.
func (v *validator) checkAmplification() {
	var call *ir.Value
	v.entry.Body.Walk(func(x *ir.Value) {
		if !v.calls(x, builtin.DispatchMesh) {
			return
		}
		if call != nil {
			v.log.Errorf(x.Pos, diag.InvalidProgram, "an amplification shader can call DispatchMesh in only one place")
		}
		call = x
	})
	switch {
	case call == nil:
		v.failAtEntry(diag.InvalidProgram, "the amplification shader '%s' must call DispatchMesh", v.entry.Name)
	case !slices.Contains(v.entry.Body.Values, call):
		v.log.Errorf(call.Pos, diag.InvalidProgram,
			"every thread must reach DispatchMesh, so it cannot be in a branch or loop")
	default:
		v.checkPayload(v.module.Calls[call.Aux].Params[3].Type, call.Pos)
	}
}

func (v *validator) checkPayload(t types.Type, pos source.Pos) int {
	size := layout.PackedDXIL.Size(t)
	if size > maxPayload {
		v.log.Errorf(pos, diag.InvalidProgram, "the payload has %d bytes, but can have at most %d", size, maxPayload)
	}
	return size
}

// checkMesh checks the code of a mesh shader for DXIL.
func (v *validator) checkMesh() {
	var counts *ir.Value
	payload := 0
	v.entry.Body.Walk(func(x *ir.Value) {
		switch {
		case v.calls(x, builtin.SetMeshOutputCounts) && counts != nil:
			v.log.Errorf(x.Pos, diag.InvalidProgram, "a mesh shader can call SetMeshOutputCounts in only one place")
		case v.calls(x, builtin.SetMeshOutputCounts):
			counts = x
		case x.Op == ir.OpLoad && storageOf(x.Args[0]) == ir.MeshOutput:
			v.log.Errorf(x.Pos, diag.InvalidProgram,
				"'%s' is an output of the mesh, and cannot be read", x.Args[0].Place.Var.Name)
		case x.Op == ir.OpLoad && storageOf(x.Args[0]) == ir.MeshPayload && payload == 0:
			payload = v.checkPayload(x.Args[0].Place.Var.Type, x.Args[0].Place.Var.Pos)
		}
	})
	v.checkMeshStores(v.entry.Body, false)
	switch size := v.meshOutputSize(); {
	case size > maxMeshOutput:
		v.failAtEntry(diag.InvalidProgram,
			"the outputs of the mesh take %d bytes, but can take %d", size, maxMeshOutput)
	case size+payload > maxPayloadAndOutput:
		v.failAtEntry(diag.InvalidProgram,
			"the payload and the outputs of the mesh take %d bytes, but can take %d", size+payload, maxPayloadAndOutput)
	}
}

// storageOf returns the kind of variable that a pointer leads into. What a heap holds is uniform.
func storageOf(pointer *ir.Value) ir.Storage {
	if pointer.Place.Var == nil {
		return ir.Uniform
	}
	return pointer.Place.Var.Storage
}

// checkMeshStores sees that SetMeshOutputCounts dominates every store to an output. As the
// validator has it, the call serves all of its basic block, and so the rest of its block in the IR.
func (v *validator) checkMeshStores(b *ir.Block, isCounted bool) {
	isCounted = isCounted || v.countsBeforeBranching(b.Values)
	for i, x := range b.Values {
		if x.Flow != nil {
			for _, inner := range x.Flow.Blocks {
				v.checkMeshStores(inner, isCounted)
			}
			isCounted = isCounted || v.countsBeforeBranching(b.Values[i+1:])
		}
		if x.Op != ir.OpStore || storageOf(x.Args[0]) != ir.MeshOutput {
			continue
		}
		switch place := x.Args[0].Place; {
		case !isCounted:
			v.log.Errorf(x.Pos, diag.InvalidProgram,
				"every path must call SetMeshOutputCounts before it writes to '%s'", place.Var.Name)
		case place.Var.Modifiers.Has(types.Indices) && len(x.Args)-1 < place.Type.Leaves():
			v.log.Errorf(x.Pos, diag.InvalidProgram, "the indices of a primitive must be written all at once")
		}
	}
}

func (v *validator) countsBeforeBranching(code []*ir.Value) bool {
	for _, x := range code {
		if x.Flow != nil || v.calls(x, builtin.SetMeshOutputCounts) {
			return x.Flow == nil
		}
	}
	return false
}

// meshOutputSize counts 4 bytes for each component, with the vertices and primitives in batches of 32.
func (v *validator) meshOutputSize() (size int) {
	const batch = 32
	for _, output := range v.entry.Outputs {
		if output.PerVertex {
			size += 4 * output.Varying.Shape.Leaves() * layout.RoundUp(output.Type.Len(), batch)
		}
	}
	return size
}

// checkMeshStages applies the rules above, which Vulkan does not have.
func (v *validator) checkMeshStages() {
	switch {
	case v.format != target.DXIL:
	case v.entry.Stage == target.Mesh:
		v.checkMesh()
	case v.entry.Stage == target.Amplification:
		v.checkAmplification()
	}
}
