package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// checkPipelineRules applies the rules of model 6 on how declarations meet the pipeline and Vulkan,
// which hold whether or not a shader uses them. Those of entry points wait for lowering.
func (c *checker) checkPipelineRules() {
	if !c.options.Profile.AtLeast(6, 0) {
		return
	}
	for _, f := range c.program.Functions {
		stage.CheckAttributes(f.Attributes, c.log)
		result := f.Result
		result.Pos = f.Pos
		stage.CheckDeclaration(&result, c.log)
		for _, param := range f.Params {
			stage.CheckDeclaration(&param.Field, c.log)
		}
	}
	if c.options.Vulkan == nil {
		return
	}
	var blocks vulkanBlocks
	for _, v := range c.program.Globals {
		c.checkSubpassInput(v)
		if v.Binding != nil {
			c.checkVulkanBlock(&v.Field, &blocks)
			c.checkVulkanGlobal(v)
		}
	}
	for _, b := range c.program.Buffers {
		c.checkVulkanBlock(&b.Field, &blocks)
	}
}

// vulkanBlocks remembers the blocks of which there can be only one.
type vulkanBlocks struct{ pushConstants *types.Field }

// checkVulkanBlock checks a variable or buffer that may get its contents without a descriptor.
func (c *checker) checkVulkanBlock(f *types.Field, seen *vulkanBlocks) {
	for _, name := range [...]string{"vk::push_constant", "vk::shader_record_ext", "vk::shader_record_nv"} {
		if a := f.Attribute(name); a != nil && f.Attribute("vk::binding") != nil {
			c.errorf(a.Pos, diag.ConflictingAttributes,
				"'%s' has no descriptor under [[%s]], so it has no binding", f.Name, name)
		}
	}
	if a := f.Attribute("vk::push_constant"); a != nil {
		if seen.pushConstants != nil {
			c.errorf(a.Pos, diag.ConflictingAttributes, "the push constants are already '%s'", seen.pushConstants.Name)
		}
		seen.pushConstants = f
	}
}

func (c *checker) checkVulkanGlobal(v *typed.Var) {
	isLoose := v.Storage == typed.Uniform && v.Buffer == nil && !v.Type.HasObjects()
	if a := v.Attribute("vk::binding"); a != nil && isLoose && len(v.Attributes) == 1 {
		c.errorf(a.Pos, diag.InvalidBinding,
			"'%s' lies in $Globals and has no binding of its own; put it in a cbuffer, or pass -fvk-bind-globals",
			v.Name)
	}
	if v.Attribute("vk::constant_id") != nil {
		switch {
		case v.Storage != typed.Uniform:
			c.errorf(v.Pos, diag.InvalidGlobalModifier, "the specialisation constant '%s' cannot be static", v.Name)
		case v.Init == nil:
			c.errorf(v.Pos, diag.MissingInitializer, "the specialisation constant '%s' needs a default value", v.Name)
		}
	}
	if a := v.Attribute("vk::image_format"); a != nil && len(a.Args) == 1 {
		format, texel := a.Args[0].Text, texelScalar(v.Type)
		if texel != types.NoScalar && format != "unknown" && !formatGives(format, texel) {
			c.errorf(v.Pos, diag.TypeMismatch,
				"the image format \"%s\" does not give components of type %v", format, texel)
		}
	}
}

// texelScalar returns the type of the components of a texture or typed buffer, and NoScalar for any other type.
func texelScalar(t types.Type) types.Scalar {
	switch d := t.Object.Dimension(); {
	case d == types.NoDimension, d == types.DimRaw, d == types.DimStructured, t.Object.IsSampler():
		return types.NoScalar
	case t.Elem().Kind == types.Invalid:
		return types.Float
	}
	return t.Elem().Scalar
}

// formatGives reports whether an image format such as "rgba16ui" is read as the given kind of number.
func formatGives(format string, s types.Scalar) bool {
	switch {
	case strings.HasSuffix(format, "ui"):
		return s.IsUnsigned() || s == types.Bool
	case strings.HasSuffix(format, "i"):
		return s.IsInteger() && !s.IsUnsigned()
	}
	return s.IsFloat()
}

func (c *checker) checkSubpassInput(v *typed.Var) {
	t := v.Type.Innermost()
	switch {
	case t.Object != types.SubpassInput && t.Object != types.SubpassInputMS:
	case v.Storage != typed.Uniform:
		c.errorf(v.Pos, diag.InvalidGlobalModifier, "the subpass input '%s' cannot be static", v.Name)
	case t.Elem().Kind > types.VectorKind:
		c.errorf(v.Pos, diag.InvalidElement, "the subpass input '%s' must hold scalars or vectors", v.Name)
	}
}

// parameterNames returns the argument of an attribute that names a parameter, which may be declared later.
func (c *checker) parameterNames(a *syntax.Attribute) []types.Argument {
	if len(a.Args) == 1 {
		if name, ok := a.Args[0].(*syntax.Path); ok {
			return []types.Argument{{Text: c.text(name.Name)}}
		}
	}
	c.errorf(a.Start, diag.AttributeMismatch, "the attribute '%s' takes the name of a parameter", c.text(a.Name))
	return nil
}

// checkPassedStruct checks the last argument of a built-in that hands it to another shader.
func (c *checker) checkPassedStruct(call *typed.Builtin) {
	passed := call.Args[len(call.Args)-1]
	if t := passed.Type(); (t.Kind != types.StructKind || t.HasObjects()) && c.options.Vulkan == nil {
		c.errorf(passed.Pos(), diag.TypeMismatch, "the last argument of %v must be a struct of numbers", call.ID)
	}
}
