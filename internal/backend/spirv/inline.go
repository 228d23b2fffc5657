package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/types"
)

// This file writes inline SPIR-V: the requirements, decorations and types that the source spells out by number.
// Only a validator can tell whether they make sense.

// require declares the capabilities and extensions that attributes ask for. -fspv-extension does not limit those.
func (m *module) require(attributes types.Attributes) {
	for i := range attributes {
		switch a := &attributes[i]; a.Name {
		case "vk::ext_capability":
			capability := spirv.Capability(argument(a, 0, 0))
			m.Require(capability)
			if name := capability.Extension(m.Version()); name != "" {
				m.Extension(name)
			}
		case "vk::ext_extension":
			m.Extension(textArgument(a))
		}
	}
}

// applyTo gives n what the attributes of its declaration ask for.
func (m *module) applyTo(n *node, declared *types.Binding) {
	if declared != nil {
		m.apply(declared.Attributes, spirv.OpDecorate, spirv.OpDecorateString, n)
	}
}

func (m *module) applyToMember(outer *node, member int, declared *types.Binding) {
	if declared != nil {
		m.apply(declared.Attributes, spirv.OpMemberDecorate, spirv.OpMemberDecorateString, outer, m.Literal(uint32(member)))
	}
}

func (m *module) apply(attributes types.Attributes, withNumbers, withText spirv.Op, target ...*node) {
	m.require(attributes)
	for _, a := range attributes {
		op := withNumbers
		switch a.Name {
		case "vk::ext_decorate":
		case "vk::ext_decorate_id":
			op = spirv.OpDecorateId
			if len(target) > 1 {
				m.unsupported("SPIR-V cannot give a member of a struct the attribute vk::ext_decorate_id")
			}
		case "vk::ext_decorate_string":
			op = withText
			if m.Version() < spirv.Version14 {
				m.Extension("SPV_GOOGLE_decorate_string")
			}
		default:
			continue
		}
		args := append(slices.Clone(target), m.Literal(uint32(argument(&a, 0, 0))))
		for _, arg := range a.Args[1:] {
			switch {
			case op == withText:
				args = append(args, m.Text(arg.Text))
			case op == withNumbers:
				args = append(args, m.Literal(uint32(arg.Value.Bits())))
			default:
				args = append(args, m.Constant(m.scalar(arg.Value.Scalar), arg.Value.Bits()))
			}
		}
		m.Annotate(op, args...)
	}
}

// isDecorated reports whether the source gives a declaration some decoration by number.
func isDecorated(declared *types.Binding, d spirv.Decoration) bool {
	return declared != nil && slices.ContainsFunc(declared.Attributes, func(a types.Attribute) bool {
		return a.Name == "vk::ext_decorate" && spirv.Decoration(argument(&a, 0, -1)) == d
	})
}

func (tt *typeTable) inlineType(inline *types.InlineType) *node {
	tt.require(inline.Attributes)
	if inline.Opcode == 0 {
		if t := tt.defined[inline.Number]; t != nil {
			return t
		}
		tt.unsupported("vk::ext_type<%d> is used before the call of a function that defines it", inline.Number)
		return tt.scalar(types.Uint)
	}
	var args []*node
	for _, operand := range inline.Operands {
		switch s := operand.Value.Scalar; {
		case s == types.NoScalar:
			args = append(args, tt.operandType(operand.Type))
		case operand.IsLiteral:
			args = tt.AppendNumber(args, tt.scalar(inMemory(s)), operand.Value.Bits())
		default:
			args = append(args, tt.Constant(tt.scalar(s), operand.Value.Bits()))
		}
	}
	return tt.Type(spirv.Op(inline.Opcode), args...)
}

// operandType returns the type that an inline instruction sees. Unlike memory, it has real bools, and handles.
func (tt *typeTable) operandType(t types.Type) *node {
	switch {
	case t.Kind == types.Void:
		return tt.Type(spirv.OpTypeVoid)
	case t.Scalar == types.Bool && t.Kind != types.MatrixKind:
		return tt.number(types.Bool, t.Leaves())
	case t.Object.IsSampler():
		return tt.Type(spirv.OpTypeSampler)
	case t.Object == types.AccelerationStructure:
		return tt.Type(spirv.OpTypeAccelerationStructureKHR)
	case isImage(t.Object):
		return tt.imageType(descriptor{field: &types.Field{}, object: t}, false)
	}
	return tt.memoryOf(t, noLayout).typ
}

func isImage(o types.Object) bool {
	d := o.Dimension()
	return d != types.NoDimension && d != types.DimStructured && d != types.DimRaw && !o.IsSampler()
}
