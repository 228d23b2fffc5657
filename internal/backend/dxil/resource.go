package dxil

import (
	"strings"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// The limits of Direct3D 12, in bytes.
const (
	maxConstantBufferSize = 65536
	maxStructureStride    = 2048
)

// bindResources gives registers to the resources that are still used, and describes them.
func bindResources(c *compiler) bool {
	c.bindings = binding.Bind(c.Module, 0, c.Options, c.Log)
	if c.bindings == nil {
		return false
	}
	reflector := &reflector{c, map[*types.Record]*bitcode.Type{}, map[string]*bitcode.Type{}}
	for _, bound := range c.bindings.Resources {
		r := c.describeResource(bound)
		r.Type = c.arrayOf(reflector.typeOf(bound), bound)
		if c.program.IsLibrary() {
			r.Global = c.resourceGlobal(r, bound)
		}
		c.program.Resources = append(c.program.Resources, r)
	}
	return false
}

func (c *compiler) describeResource(bound *binding.Resource) *format.Resource {
	r := &format.Resource{
		Name:  resourceName(bound),
		ID:    bound.ID,
		Space: bound.Space,
		First: bound.Register(),
		Count: bound.Count,
	}
	if bound.Buffer != nil {
		r.Properties = c.constantsProperties(bound.Buffer.IsTexture, bound.Buffer.Size, bound.Pos)
	} else {
		r.Properties = c.propertiesOf(bound.Object, bound.Pos)
	}
	r.IsCoherent = r.Class == format.UAV && bound.Modifiers.Has(types.GloballyCoherent)
	r.HasCounter = bound.HasCounter
	if bound.Unbounded {
		r.Count = format.Unbounded
	}
	if bound.Unbound {
		r.First = format.Unbound
		if !bound.HasSpace {
			r.Space = format.Unbound
		}
	}
	if r.IsCoherent && r.HasCounter {
		c.Log.Errorf(bound.Pos, diag.InvalidModifier, "'%s' cannot be globallycoherent, as its counter is used", r.Name)
	}
	if r.IsOrdered && c.program.Kind != format.Pixel && !c.program.IsLibrary() {
		c.Log.Errorf(bound.Pos, diag.ResourceUnavailable, "'%s' is rasteriser-ordered, which needs a pixel shader", r.Name)
	}
	return r
}

// resourceName leaves out the namespaces, as DXC does.
func resourceName(bound *binding.Resource) string {
	return bound.Path[strings.LastIndexByte(bound.Path, ':')+1:]
}

// arrayOf returns the type of a range whose registers have the type t.
func (c *compiler) arrayOf(t *bitcode.Type, bound *binding.Resource) *bitcode.Type {
	switch {
	case bound.Unbounded:
		return c.ops.Array(t, 0)
	case c.isArray(bound):
		return c.ops.Array(t, bound.Count)
	}
	return t
}

func (c *compiler) isArray(bound *binding.Resource) bool {
	return bound.Buffer == nil && c.bindings.IsRange(bound.Claim) && bound.Type.Kind == types.ArrayKind
}

// resourceGlobal declares the variable by which a library's code names a resource.
// From model 6.6 on it holds a handle, except for a constant buffer.
func (c *compiler) resourceGlobal(r *format.Resource, bound *binding.Resource) *bitcode.Global {
	t, name := r.Type, r.Name
	isBuffer := r.Shape == format.ConstantBuffer || r.Shape == format.TextureBuffer
	if !isBuffer {
		name = mangleVariable(bound.Path, bound.Object, c.isArray(bound))
	}
	if !isBuffer && c.program.Model >= 6 {
		t = c.arrayOf(c.ops.Handle(), bound)
	}
	g := c.ops.AddGlobal(c.uniqueName(name), t, format.PrivateSpace)
	g.IsConstant, g.Align = true, wordBytes
	return g
}

func (c *compiler) constantsProperties(isTexture bool, size int, pos source.Pos) format.Properties {
	if isTexture {
		return format.Properties{Class: format.SRV, Shape: format.TextureBuffer, Element: format.Uint32, Size: size}
	}
	if size > maxConstantBufferSize {
		c.Log.Errorf(pos, diag.LimitReached,
			"this constant buffer has %d bytes, but the limit is %d", size, maxConstantBufferSize)
	}
	return format.Properties{Class: format.CBV, Shape: format.ConstantBuffer, Size: size}
}

// propertiesOf returns what follows from the type of a resource alone.
func (c *compiler) propertiesOf(t types.Type, pos source.Pos) format.Properties {
	o := t.Object
	switch {
	case o == types.ConstantBuffer || o == types.TextureBuffer:
		return c.constantsProperties(o == types.TextureBuffer, c.bindings.Constants.Size(t.Elem()), pos)
	case o.IsSampler():
		isComparison := o == types.SamplerComparison
		return format.Properties{Class: format.Sampler, Shape: format.SamplerState, IsComparison: isComparison}
	}
	p := format.Properties{Class: format.SRV, Shape: shapeOf(o), IsOrdered: o.IsOrdered()}
	if o.IsWritable() {
		p.Class = format.UAV
	}
	switch {
	case p.Shape == format.StructuredBuffer:
		extent := c.bindings.Structured.Measure(t.Elem())
		p.Size, p.Alignment = extent.Size, extent.Alignment
		if p.Size > maxStructureStride {
			c.Log.Errorf(pos, diag.StructureSize,
				"an element of %v has %d bytes, but the limit is %d", t, p.Size, maxStructureStride)
		}
	case p.Shape.IsTyped():
		p.Element, p.Components = texelType(t.Elem()), t.Elem().Leaves()
		if o.IsMultisampled() {
			p.Samples = t.Len()
		}
	case p.Shape.IsFeedback():
		p.Feedback = format.FeedbackKind(t.Len())
	case p.Shape == format.AccelerationStructure:
		p.Element = format.Int32
	}
	return p
}

// texelType is the type of a view's format, in which Bools and the halves of 64-bit numbers are unsigned words.
func texelType(element types.Type) format.ComponentType {
	if element.Scalar == types.Bool || element.Scalar.Bytes() == 8 {
		return format.Uint32
	}
	return componentType(element)
}

func shapeOf(o types.Object) format.Shape {
	layered := func(single, array format.Shape) format.Shape {
		if o.IsArrayed() {
			return array
		}
		return single
	}
	switch d := o.Dimension(); {
	case o == types.AccelerationStructure:
		return format.AccelerationStructure
	case o.IsFeedback():
		return layered(format.FeedbackTexture2D, format.FeedbackTexture2DArray)
	case o.IsMultisampled():
		return layered(format.Texture2DMS, format.Texture2DMSArray)
	case d == types.Dim1D:
		return layered(format.Texture1D, format.Texture1DArray)
	case d == types.Dim2D:
		return layered(format.Texture2D, format.Texture2DArray)
	case d == types.DimCube:
		return layered(format.TextureCube, format.TextureCubeArray)
	case d == types.Dim3D:
		return format.Texture3D
	case d == types.DimBuffer:
		return format.TypedBuffer
	case d == types.DimStructured:
		return format.StructuredBuffer
	}
	return format.RawBuffer
}

func (c *compiler) heapProperties(handle *ir.Value) format.Properties {
	p := c.propertiesOf(handle.Place.Type, handle.Pos)
	p.HasCounter = c.countedHeaps[handle.Place]
	p.IsCoherent = p.Class == format.UAV && handle.Flags&ir.Coherent != 0
	return p
}
