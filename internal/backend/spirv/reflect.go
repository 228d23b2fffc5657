package spirv

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/types"
)

// This file writes the decorations of -fspv-reflect, which tell an engine what the HLSL said.

const hlslFunctionality = "SPV_GOOGLE_hlsl_functionality1"

// decorateWithText gives n a decoration whose operand is a string.
func (m *module) decorateWithText(n *node, d spirv.Decoration, text string) {
	m.Annotate(spirv.OpDecorateString, n, m.Literal(uint32(d)), m.Text(text))
}

// describeSemantic records the semantic of an input or output. The option itself permits these extensions.
func (m *module) describeSemantic(variable *node, semantic string) {
	if m.vulkan.Reflect && semantic != "" {
		m.Extension(hlslFunctionality)
		m.decorateWithText(variable, spirv.UserSemantic, semantic)
	}
}

func (m *module) describeUserType(variable *node, name string) {
	if m.vulkan.Reflect {
		m.Extension(hlslFunctionality)
		m.Extension("SPV_GOOGLE_user_type")
		m.decorateWithText(variable, spirv.UserTypeGOOGLE, name)
	}
}

// describeObject records the type of a resource, spelled as in "globallycoherent rwtexture2d:<unorm float4>".
func (m *module) describeObject(variable *node, d descriptor) {
	t := d.object
	if !m.vulkan.Reflect || t.Kind != types.ObjectKind || t.Object.IsSampler() {
		return
	}
	name := strings.ToLower(t.Object.String())
	if d.field.Modifiers.Has(types.GloballyCoherent) {
		name = "globallycoherent " + name
	}
	if elem := t.Elem(); elem.Kind != types.Invalid {
		name += ":<" + [...]string{types.Unorm: "unorm ", types.Snorm: "snorm "}[elem.Norm] + elem.String()
		if t.Len() > 0 {
			name += "," + strconv.Itoa(t.Len())
		}
		name += ">"
	}
	m.describeUserType(variable, name)
}

// linkCounters records which variable holds the counter of a structured buffer.
func (u *uniformTable) linkCounters(r *resource) {
	for _, buffer := range r.views {
		for _, counter := range r.counter.views {
			isBuffer := buffer.variable.Type.Class() != spirv.ClassUniformConstant
			if isBuffer && counter.binding == buffer.binding {
				u.Extension(hlslFunctionality)
				u.Annotate(spirv.OpDecorateId, buffer.variable, u.Literal(uint32(spirv.CounterBuffer)), counter.variable)
				break
			}
		}
	}
}
