package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A port is an element of a signature, with what DXBC calls it and what the code does with it.
type port struct {
	*binding.Element
	system  format.SystemValue
	file    format.File // of one that has no register in its signature
	touched []uint8     // the components that each row has read or written
}

// systemValues holds the names in a signature. Those of tessellation factors also depend on the domain.
var systemValues = [stage.InsideTessFactor + 1]format.SystemValue{
	stage.Position:               format.Position,
	stage.ClipDistance:           format.ClipDistance,
	stage.CullDistance:           format.CullDistance,
	stage.RenderTargetArrayIndex: format.RenderTargetArrayIndex,
	stage.ViewportArrayIndex:     format.ViewportArrayIndex,
	stage.VertexID:               format.VertexID,
	stage.InstanceID:             format.InstanceID,
	stage.PrimitiveID:            format.PrimitiveID,
	stage.IsFrontFace:            format.IsFrontFace,
	stage.SampleIndex:            format.SampleIndex,
	stage.TessFactor:             format.QuadEdgeFactor,
	stage.InsideTessFactor:       format.QuadInsideFactor,
}

// ownFiles holds the register files of the system values that have one to themselves.
var ownFiles = [stage.InsideTessFactor + 1]format.File{
	stage.PrimitiveID:          format.InputPrimitiveID,
	stage.Coverage:             format.InputCoverage,
	stage.InnerCoverage:        format.InnerCoverage,
	stage.Depth:                format.OutputDepth,
	stage.DepthGreaterEqual:    format.OutputDepthGreaterEqual,
	stage.DepthLessEqual:       format.OutputDepthLessEqual,
	stage.StencilRef:           format.OutputStencilRef,
	stage.GSInstanceID:         format.GSInstanceID,
	stage.OutputControlPointID: format.OutputControlPointID,
	stage.DomainLocation:       format.DomainPoint,
	stage.DispatchThreadID:     format.ThreadID,
	stage.GroupID:              format.ThreadGroupID,
	stage.GroupThreadID:        format.ThreadIDInGroup,
	stage.GroupIndex:           format.ThreadIndexInGroup,
}

// hasRegister reports whether the port lies in the v or o registers, and not in a file of its own.
func (p *port) hasRegister() bool {
	return p.Interpretation.IsPacked() || p.Interpretation == stage.RenderTarget
}

func (p *port) inSignature() bool { return p.Interpretation != stage.NotInSignature }

// findPorts packs the three signatures.
func (c *compiler) findPorts() bool {
	c.streams, _ = c.entry.StreamsInUse()
	s := binding.PackSignatures(c.module, c.entry, c.options, c.log)
	c.ports = make([]*port, len(c.module.Vars))
	c.inputs = c.newPorts(s, s.Inputs)
	c.outputs = c.newPorts(s, s.Outputs)
	c.patchConstants = c.newPorts(s, s.PatchConstants)
	for f := range c.module.Functions() {
		for _, v := range f.Inputs {
			if first, _ := s.Locate(v, 0); first != nil { // an input may repeat an earlier one
				c.ports[v.ID] = c.ports[first.Var.ID]
			}
		}
	}
	return false
}

// portOf returns the port that a pointer leads into, or nil.
func (c *compiler) portOf(pointer *ir.Value) *port {
	variable := pointer.Place.Var
	if variable.Storage == ir.ControlPoint {
		variable = variable.Origin
	}
	return c.ports[variable.ID]
}

// readsFile reports whether v is simply the system value that has a register file to itself.
func (c *compiler) readsFile(v *ir.Value, file format.File) bool {
	if v.Op != ir.OpExtract || v.Args[0].Op != ir.OpLoad {
		return false
	}
	p := c.portOf(v.Args[0].Args[0])
	return p != nil && p.file == file
}

func (c *compiler) newPorts(s *binding.Signatures, elements []*binding.Element) []*port {
	ports, list := make([]port, len(elements)), make([]*port, len(elements))
	for i, e := range elements {
		p := &ports[i]
		*p = port{Element: e, touched: make([]uint8, e.Height)}
		if p.inSignature() && e.Interpretation != stage.Relayed {
			p.system = systemValues[e.System]
		}
		switch {
		case e.System == stage.Coverage && e.IsOutput():
			p.file = format.OutputCoverage
		case !p.hasRegister():
			p.file = ownFiles[e.System]
		}
		if own, _ := s.Locate(e.Var, 0); own == e { // the outputs that a hull shader only relays have no Var in the module
			c.ports[e.Var.ID] = p
		}
		list[i] = p
	}
	return list
}

func (p *port) componentType() format.ComponentType {
	switch s := p.Scalar(); {
	case s.IsUnsigned() || s == types.Bool || p.System.IsInteger():
		return format.Uint32
	case s.IsFloat():
		return format.Float32
	}
	return format.Int32
}

// centroid returns the modifier of that name if the port has it, or the suffix that stands for it.
func (p *port) centroid() types.Modifiers {
	if p.Interpolation == stage.LinearCentroid || p.Interpolation == stage.NoPerspectiveCentroid {
		return types.Centroid
	}
	return p.Var.Modifiers & types.Centroid
}

func precisionOf(s types.Scalar) format.Precision {
	switch s {
	case types.Min10Float:
		return format.Min10Float
	case types.Min16Float:
		return format.Min16Float
	case types.Min12Int, types.Min16Int:
		return format.Min16Int
	case types.Min16Uint:
		return format.Min16Uint
	}
	return format.FullPrecision
}

// inputPrimitive returns what a geometry shader reads.
func (c *compiler) inputPrimitive() format.Primitive {
	vertices := stage.PrimitiveVertices(c.entry.Primitive)
	if vertices == 0 {
		return format.Patch1 + format.Primitive(c.entry.ControlPoints-1)
	}
	return [...]format.Primitive{
		1: format.Point, 2: format.Line, 3: format.Triangle, 4: format.LineAdjacency, 6: format.TriangleAdjacency,
	}[vertices]
}

// inputVertices is the number of vertices or control points that come in.
func (c *compiler) inputVertices() int {
	if vertices := stage.PrimitiveVertices(c.entry.Primitive); vertices > 0 {
		return vertices
	}
	if c.profile.Stage == target.Hull {
		return max(c.entry.ControlPoints, 1)
	}
	return c.entry.ControlPoints
}

// checkOutputs refuses to leave unset what the pipeline reads.
func (c *compiler) checkOutputs() {
	for _, p := range slices.Concat(c.outputs, c.patchConstants) {
		isRead := p.IsOutput() && p.System != stage.NoSystemValue && p.System != stage.InstanceID &&
			p.System != stage.Target && !p.Point.In(stage.GeometryOut|stage.HullPointOut)
		if isRead && slices.ContainsFunc(p.touched, func(written uint8) bool { return written != p.Mask() }) {
			c.log.Errorf(p.Var.Pos, diag.SystemValueUnset,
				"the pipeline reads '%s', so the shader must write all of it", p.Var.Semantic)
		}
	}
}
