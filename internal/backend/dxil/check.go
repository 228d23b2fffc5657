package dxil

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// These are the validator's rules about whole shaders. Those about one instruction are checked as it is emitted.

// checkOperation reports an operation that the model or the stage lacks.
func (e *emitter) checkOperation(op format.Opcode) {
	s, model := e.shader, e.c.program.Model
	switch {
	case op.Model() > model:
		e.errorf(diag.NeedsModel, "this operation, %s, needs shader model 6.%d", op.Class(), op.Model())
	case s == nil:
	case op.IsGradient() && !op.Kinds().Has(s.Kind):
		e.errorf(diag.CannotMap, "a %v shader has no derivatives, which this operation needs", s.source.Stage)
	case !op.Kinds().Has(s.Kind):
		e.errorf(diag.CannotMap, "a %v shader cannot use this operation, %s", s.source.Stage, op.Class())
	case !op.IsGradient() || s.Kind == format.Pixel:
	case model < 6:
		e.errorf(diag.NeedsModel, "derivatives in a %v shader need shader model 6.6", s.source.Stage)
	case !hasQuads(s.Threads):
		e.errorf(diag.CannotMap, "derivatives need a group that is one row of a multiple of 4 threads, or has even sides")
	}
}

func hasQuads(threads [3]int) bool {
	if threads[1] == 1 && threads[2] == 1 {
		return threads[0]%4 == 0
	}
	return threads[0]%2 == 0 && threads[1]%2 == 0
}

// The limits of Direct3D 12, in bytes.
const (
	maxGroupShared     = 32 << 10
	maxMeshGroupShared = 28 << 10
	maxMeshPayload     = 16 << 10
	maxMeshOutput      = 32 << 10
	maxMeshTotal       = 47 << 10 // of the payload and the outputs
)

func checkShaders(c *compiler) bool {
	for _, f := range c.Entries {
		s := c.shaders[f]
		c.checkWritten(s)
		c.checkGroupShared(s)
		switch s.Kind {
		case format.Mesh:
			c.checkMesh(s)
		case format.Amplification:
			c.checkAmplification(s)
		}
	}
	return false
}

// checkWritten sees that the pipeline gets every component of the system values that it reads.
func (c *compiler) checkWritten(s *shader) {
	for _, e := range slices.Concat(s.signatures.Outputs, s.signatures.PatchConstants) {
		element := s.elements[e]
		isRequired := e.IsOutput() && element.System != format.Arbitrary && element.System != format.SVTarget
		if isRequired && element.Used != 1<<element.Columns-1 {
			c.Log.Errorf(e.Var.Pos, diag.SystemValueUnset, "not every component of %s is written", element.Name)
		}
	}
}

func (c *compiler) checkGroupShared(s *shader) {
	var variables []*ir.Var
	size, first := 0, source.NoPos
	s.source.Body.Walk(func(v *ir.Value) {
		for _, arg := range v.Args {
			if arg.Op == ir.OpVar && arg.Place.Var.Storage == ir.GroupShared && !slices.Contains(variables, arg.Place.Var) {
				if variables == nil {
					first = v.Pos
				}
				variables = append(variables, arg.Place.Var)
				size += c.program.SizeOf(c.types.inMemory(arg.Place.Type))
			}
		}
	})
	limit := maxGroupShared
	if s.Kind == format.Mesh {
		limit = maxMeshGroupShared
	}
	switch {
	case variables != nil && !s.Kind.HasGroups():
		c.Log.Errorf(first, diag.CannotMap, "a %v shader has no groupshared memory", s.source.Stage)
	case size > limit:
		c.Log.Errorf(variables[len(variables)-1].Pos, diag.SharedTooLarge,
			"'%s' has %d bytes of groupshared memory, but the limit is %d", s.source.Name, size, limit)
	}
}

// callsOf returns the calls of an intrinsic in a shader.
func (c *compiler) callsOf(s *shader, id builtin.ID) (calls []*ir.Value) {
	s.source.Body.Walk(func(v *ir.Value) {
		if v.Op == ir.OpIntrinsic && c.Calls[v.Aux].ID == id {
			calls = append(calls, v)
		}
	})
	return calls
}

func (c *compiler) checkPayloadSize(s *shader, pos source.Pos) {
	if s.PayloadSize > maxMeshPayload {
		c.Log.Errorf(pos, diag.LimitReached, "the payload has %d bytes, but the limit is %d", s.PayloadSize, maxMeshPayload)
	}
}

func (c *compiler) checkAmplification(s *shader) {
	calls := c.callsOf(s, builtin.DispatchMesh)
	switch {
	case len(calls) == 0:
		c.Log.Errorf(s.source.Pos, diag.InvalidProgram, "an amplification shader must call DispatchMesh")
	case len(calls) > 1:
		c.Log.Errorf(calls[1].Pos, diag.InvalidProgram, "an amplification shader may call DispatchMesh only once")
	case !slices.Contains(s.source.Body.Values, calls[0]):
		c.Log.Errorf(calls[0].Pos, diag.InvalidProgram, "DispatchMesh must be called on every path, outside branches and loops")
	default:
		c.checkPayloadSize(s, calls[0].Pos)
	}
}

func (c *compiler) checkMesh(s *shader) {
	calls := c.callsOf(s, builtin.SetMeshOutputCounts)
	if len(calls) > 1 {
		c.Log.Errorf(calls[1].Pos, diag.InvalidProgram, "a mesh shader may call SetMeshOutputCounts only once")
	} else if early := c.outputBefore(s.source.Body, calls); early != nil {
		c.Log.Errorf(early.Pos, diag.InvalidProgram, "this output is written where SetMeshOutputCounts may not have been called")
	}
	for _, v := range s.source.Params {
		if v.Storage == ir.MeshPayload && v.Type.Kind != types.StructKind {
			c.Log.Errorf(v.Pos, diag.TypeMismatch, "the payload '%s' must be a struct", v.Name)
		}
	}
	c.checkPayloadSize(s, s.source.Pos)
	output := meshBytes(s.Outputs, s.Mesh.MaxVertices) + meshBytes(s.PatchConstants, s.Mesh.MaxPrimitives)
	if output > maxMeshOutput || output+s.PayloadSize > maxMeshTotal {
		c.Log.Errorf(s.source.Pos, diag.LimitReached,
			"the outputs of '%s' take %d bytes; the limit is %d, and %d with the payload",
			s.source.Name, output, maxMeshOutput, maxMeshTotal)
	}
}

// outputBefore returns a store to an output that a path through b reaches without passing one of the calls.
func (c *compiler) outputBefore(b *ir.Block, calls []*ir.Value) *ir.Value {
	for _, v := range b.Values {
		switch {
		case slices.Contains(calls, v):
			return nil
		case v.Op == ir.OpStore && c.ports[v.Args[0].Place.Var] != nil:
			return v
		case v.Flow != nil:
			for _, inner := range v.Flow.Blocks {
				if early := c.outputBefore(inner, calls); early != nil {
					return early
				}
			}
		}
	}
	return nil
}

// meshBytes is the memory that the hardware sets aside for outputs, which it does for 32 vertices or primitives at a time.
func meshBytes(signature format.Signature, count int) (bytes int) {
	for _, e := range signature {
		bytes += len(e.Indexes) * e.Columns * wordBytes
	}
	return bytes * ((count + 31) &^ 31)
}
