package dxil

import (
	"cmp"

	"github.com/hlslc/hlslc/internal/backend/binding"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A shader is an entry point with its signatures.
type shader struct {
	*format.Entry
	source     *ir.Function
	signatures *binding.Signatures
	elements   map[*binding.Element]*format.Element
}

var kinds = [...]format.Kind{
	target.Vertex:        format.Vertex,
	target.Pixel:         format.Pixel,
	target.Geometry:      format.Geometry,
	target.Hull:          format.Hull,
	target.Domain:        format.Domain,
	target.Compute:       format.Compute,
	target.Mesh:          format.Mesh,
	target.Amplification: format.Amplification,
	target.Library:       format.Library,
	target.RayGeneration: format.RayGeneration,
	target.Intersection:  format.Intersection,
	target.AnyHit:        format.AnyHit,
	target.ClosestHit:    format.ClosestHit,
	target.Miss:          format.Miss,
	target.Callable:      format.Callable,
	target.Node:          format.Node,
}

// newShader describes an entry point. Package stage numbers its constants as DXIL does.
func (c *compiler) newShader(f *ir.Function) *shader {
	settings := &f.Settings
	s := &shader{
		Entry: &format.Entry{
			Kind:          kinds[f.Stage],
			EarlyDepth:    settings.EarlyDepthStencil,
			Threads:       settings.Threads,
			WaveSize:      format.WaveSize(settings.WaveSize),
			RootSignature: c.bindings.RootSignature(c.rootSignatureOf(f), f.Stage),
		},
		source:     f,
		signatures: binding.PackSignatures(c.Module, f, c.Options, c.Log),
		elements:   map[*binding.Element]*format.Element{},
	}
	s.Inputs = s.describe(s.signatures.Inputs)
	s.Outputs = s.describe(s.signatures.Outputs)
	s.PatchConstants = s.describe(s.signatures.PatchConstants)
	switch f.Stage {
	case target.Geometry:
		s.Geometry = geometryState(f)
	case target.Hull, target.Domain:
		s.Tessellation = tessellationState(f)
	case target.Mesh:
		s.Mesh = meshState(f)
	case target.Node:
		s.Node = c.nodeState(f)
	}
	for _, v := range f.Params {
		switch v.Storage {
		case ir.RayPayload, ir.MeshPayload:
			s.PayloadSize = c.program.SizeOf(c.types.inMemory(v.Type))
		case ir.HitAttributes:
			s.AttributesSize = c.program.SizeOf(c.types.inMemory(v.Type))
		}
	}
	return s
}

// rootSignatureOf prefers the text of -rootsig-define to the attribute.
func (c *compiler) rootSignatureOf(f *ir.Function) stage.Text {
	if text := c.Options.DXIL.RootSignature; text != nil && !c.program.IsLibrary() {
		return stage.Text{Text: *text, Pos: f.Pos}
	}
	return f.Settings.RootSignature
}

func (s *shader) describe(elements []*binding.Element) format.Signature {
	signature := make(format.Signature, len(elements))
	for i, e := range elements {
		system := format.SystemValue(e.System)
		signature[i] = &format.Element{
			Name:          cmp.Or(system.String(), e.Name),
			Indexes:       e.Indexes,
			System:        system,
			Type:          signatureType(e),
			Interpolation: format.Interpolation(e.Interpolation),
			Columns:       e.Width,
			Row:           e.Register,
			Column:        e.Component,
			Stream:        e.Var.Stream,
		}
		s.elements[e] = signature[i]
	}
	return signature
}

func signatureType(e *binding.Element) format.ComponentType {
	t := types.Of(signatureScalar(e.Varying))
	t.Norm = e.Var.Type.Innermost().Norm
	return componentType(t)
}

// signatureScalar returns the type in which a varying passes between stages.
func signatureScalar(v *stage.Varying) types.Scalar {
	if v.System == stage.IsFrontFace {
		return types.Uint
	}
	return v.Scalar()
}

func geometryState(f *ir.Function) format.GeometryState {
	g := format.GeometryState{
		MaxVertices: f.Settings.MaxVertices,
		Instances:   max(f.Settings.Instances, 1),
		Streams:     1<<len(f.Streams) - 1,
	}
	switch {
	case f.ControlPoints > 0:
		g.Input = format.FirstPatch + format.InputPrimitive(f.ControlPoints-1)
	default:
		g.Input = [...]format.InputPrimitive{
			1: format.PointInput, 2: format.LineInput, 3: format.TriangleInput,
			4: format.LineAdjacencyInput, 6: format.TriangleAdjacencyInput,
		}[stage.PrimitiveVertices(f.Primitive)]
	}
	for _, stream := range f.Streams {
		switch stream {
		case types.PointStream:
			g.Output = format.PointList
		case types.LineStream:
			g.Output = format.LineStrip
		default:
			g.Output = format.TriangleStrip
		}
	}
	return g
}

func tessellationState(f *ir.Function) format.TessellationState {
	const highestFactor = 64
	settings := &f.Settings
	t := format.TessellationState{Domain: format.TessellatorDomain(settings.Domain), InputPoints: f.ControlPoints}
	if f.Stage == target.Hull {
		t.InputPoints = max(t.InputPoints, 1)
		t.OutputPoints = settings.OutputControlPoints
		t.Partitioning = format.Partitioning(settings.Partitioning)
		t.Output = format.TessellatorOutput(settings.Topology)
		t.MaxFactor = cmp.Or(settings.MaxTessFactor, highestFactor)
	}
	return t
}

func meshState(f *ir.Function) format.MeshState {
	var m format.MeshState
	switch f.Settings.Topology {
	case stage.Lines:
		m.Topology = format.MeshLines
	case stage.Triangles:
		m.Topology = format.MeshTriangles
	}
	for _, v := range f.Params {
		switch {
		case v.Modifiers.Has(types.Vertices):
			m.MaxVertices = v.Type.Len()
		case v.Modifiers.Has(types.Primitives | types.Indices):
			m.MaxPrimitives = v.Type.Len()
		}
	}
	return m
}
