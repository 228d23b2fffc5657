package spirv

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

type node = spirv.Node

// A module is the SPIR-V being built, with what the target environment allows in it.
type module struct {
	*spirv.Builder
	options *target.Options
	vulkan  *target.Vulkan
	log     *diag.Log
	pos     source.Pos // of what is being translated, for messages

	numbers [types.Double + 1][5]*node // types, by scalar and width
}

// languageHLSL is the first operand of OpSource.
const languageHLSL = 5

func newModule(options *target.Options, log *diag.Log, memory *arena.Arena) *module {
	version := spirv.Version10 + spirv.Version(options.Vulkan.SPIRVMinor())<<8
	return &module{Builder: spirv.NewBuilder(version, memory), options: options, vulkan: options.Vulkan, log: log}
}

// unsupported logs that the source cannot be expressed. Translation goes on, and its result is dropped.
func (m *module) unsupported(format string, args ...any) {
	m.log.Errorf(m.pos, diag.NotSupported, format, args...)
}

// needVersion logs an error if the target environment is too old for a feature.
func (m *module) needVersion(version spirv.Version, feature string) {
	if m.Version() >= version {
		return
	}
	environment := "vulkan1.2"
	if version <= spirv.Version13 {
		environment = "vulkan1.1"
	}
	m.unsupported("%s needs -fspv-target-env=%s or later", feature, environment)
}

// need declares a capability, and the extension that brings it to this version.
func (m *module) need(c spirv.Capability) {
	if m.Has(c) {
		return
	}
	m.Require(c)
	name := c.Extension(m.Version())
	// Khronos adopted this extension unchanged. More drivers know NVIDIA's name for it.
	if name == spirv.NVComputeDerivatives && !m.vulkan.Allows(name) {
		name = spirv.KHRComputeDerivatives
	}
	if name != "" {
		m.needExtension(name)
	}
}

// needExtension declares an extension, which -fspv-extension must allow.
func (m *module) needExtension(name string) {
	if !m.vulkan.Allows(name) && !m.HasExtension(name) {
		m.unsupported("this needs the extension %s, which the -fspv-extension options leave out", name)
	}
	m.Extension(name)
}

// needNonSemantic returns a set of instructions that drivers skip.
func (m *module) needNonSemantic(set string) *node {
	if m.Version() < spirv.Version16 {
		m.needExtension("SPV_KHR_non_semantic_info")
	}
	return m.Import(set)
}

// hasMemoryModel reports whether the module uses Vulkan's memory model, in place of GLSL's.
func (m *module) hasMemoryModel() bool { return m.Has(spirv.CapVulkanMemoryModel) }

// number returns the type of a scalar, or of a vector where width is above 1.
func (m *module) number(s types.Scalar, width int) *node {
	known := &m.numbers[s][width]
	switch {
	case *known != nil:
	case width > 1:
		*known = m.Vector(m.number(s, 1), width)
	case s == types.Bool:
		*known = m.Type(spirv.OpTypeBool)
	case s.IsFloat():
		*known = m.Float(8 * s.Bytes())
	default:
		*known = m.Int(8*s.Bytes(), !s.IsUnsigned())
	}
	return *known
}

func (m *module) scalar(s types.Scalar) *node { return m.number(s, 1) }

// constant returns x as a constant of any scalar.
func (m *module) constant(s types.Scalar, x float64) *node {
	return m.Constant(m.scalar(s), types.FloatConstant(s, x).Bits())
}

// literal returns the operand for a flag.
func (m *module) literal(flag bool) *node {
	if flag {
		return m.Literal(1)
	}
	return m.Literal(0)
}

// scalarOf returns the HLSL scalar of an IR type.
func scalarOf(t ir.Type, signed bool) types.Scalar {
	if signed && t.IsInt() {
		return [...]types.Scalar{ir.I16: types.Int16, ir.I32: types.Int, ir.I64: types.Int64}[t]
	}
	return [...]types.Scalar{
		ir.Bool: types.Bool,
		ir.I16:  types.Uint16, ir.I32: types.Uint, ir.I64: types.Uint64,
		ir.F16: types.Float16, ir.F32: types.Float, ir.F64: types.Double,
	}[t]
}

// inMemory is the scalar in which a variable holds s. A bool has no size in SPIR-V, so it takes 32 bits.
func inMemory(s types.Scalar) types.Scalar {
	if s == types.Bool {
		return types.Uint
	}
	return scalarOf(ir.TypeOf(s), !s.IsUnsigned())
}

// argument returns an integer argument of an attribute, or a default where either is missing.
func argument(a *types.Attribute, index, absent int) int {
	if a == nil || index >= len(a.Args) {
		return absent
	}
	return int(a.Args[index].Value.Int())
}

// textArgument returns the string in an attribute, or "" where either is missing.
func textArgument(a *types.Attribute) string {
	if a == nil || len(a.Args) == 0 {
		return ""
	}
	return a.Args[0].Text
}
