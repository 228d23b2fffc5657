package spirv

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// declareUnused puts the buffers and resources that no code has asked for into the module.
func (g *generator) declareUnused() {
	for _, v := range g.module.Vars {
		h := &g.homes[v.ID]
		if v.Storage != ir.Uniform {
			continue
		}
		g.pos = v.Pos
		if h.block != nil && h.block.variable == 0 && h.block.class == spirv.ClassUniform {
			g.blockPlace(h)
		}
		if h.resource != nil {
			g.declareDescriptors(descriptor{resource: h.resource, field: &v.Field, name: v.Name}, v.Type)
		}
	}
}

// declareDescriptors numbers the resources within t as descriptorOf does.
func (g *generator) declareDescriptors(d descriptor, t types.Type) {
	switch {
	case resourcesIn(t) == 0:
	case t.Kind == types.StructKind:
		for i := range t.Fields() {
			member := d
			member.field = &t.Fields()[i]
			member.name += "." + member.field.Name
			g.declareDescriptors(member, member.field.Type)
			d.slot += resourcesIn(member.field.Type)
		}
	case t.Kind != types.ArrayKind:
		d.object = t
		g.declareDescriptor(&d)
	case g.bindsEachElement(&d, t):
		for i := range t.Len() {
			element := d
			element.name += "[" + strconv.Itoa(i) + "]"
			element.slot += i * resourcesIn(t.Elem())
			g.declareDescriptors(element, t.Elem())
		}
	default:
		d.addDimension(t.Len())
		g.declareDescriptors(d, t.Elem())
	}
}

func (g *generator) declareDescriptor(d *descriptor) {
	for _, v := range d.resource.views {
		if v.slot == d.slot {
			return
		}
	}
	var handle id
	switch o := d.object.Object; {
	case o == types.ConstantBuffer, o == types.TextureBuffer, o.Dimension() == types.DimStructured:
		g.bufferPlace(d, d.object.Elem())
	case o.Dimension() == types.DimRaw:
		g.bufferPlace(d, types.Of(types.Uint))
	case o == types.AccelerationStructure:
		g.needVersion(spirv.Version14, "an acceleration structure")
		if g.function.Stage < target.RayGeneration {
			g.Require(spirv.CapRayQueryKHR)
		}
		handle = g.Type(spirv.OpTypeAccelerationStructureKHR)
	case o == types.SubpassInput || o == types.SubpassInputMS:
		if g.function.Stage == target.Pixel {
			handle = g.imageType(d, false)
		}
	case !o.IsSampler():
		handle = g.imageType(d, false)
		if d.object.Combined || isCombined(d.resource) {
			handle = g.Type(spirv.OpTypeSampledImage, handle)
		}
	case g.options.Dialect == target.DXC && !isCombined(d.resource): // an older sampler has the type that its use gives it
		handle = g.Type(spirv.OpTypeSampler)
	}
	if handle != 0 {
		g.view(d, spirv.ClassUniformConstant, &memory{id: handle})
	}
}
