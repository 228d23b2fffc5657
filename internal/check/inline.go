package check

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// This file checks the names of the namespace vk, most of which belong to inline SPIR-V.

// vulkanScopes holds the names of SPIR-V's scopes, by their numbers.
var vulkanScopes = [...]string{
	"CrossDeviceScope", "DeviceScope", "WorkgroupScope", "SubgroupScope", "InvocationScope", "QueueFamilyScope",
}

// predefineVulkan returns the meaning of a name that only -spirv has.
func (c *checker) predefineVulkan(name string) (symbol, bool) {
	if c.options.Vulkan == nil {
		return symbol{}, false
	}
	if scope := slices.Index(vulkanScopes[:], name); scope >= 0 {
		return constantOf(types.Of(types.Uint), types.IntConstant(types.Uint, int64(scope))), true
	}
	switch name {
	case "SpirvType", "SpirvOpaqueType":
		return c.predefineTemplate(name, func(arguments []argument, pos source.Pos) types.Type {
			return c.spirvType(name, arguments, pos)
		}), true
	case "ext_type":
		return c.predefineTemplate(name, c.definedType), true
	case "BufferPointer":
		return c.predefineTemplate(name, c.bufferPointer), true
	}
	return symbol{}, false
}

// isVulkanIntrinsic reports whether id belongs to the namespace vk.
func isVulkanIntrinsic(id builtin.ID) bool {
	switch id {
	case builtin.RawBufferLoad, builtin.RawBufferStore, builtin.StaticPointerCast, builtin.ReinterpretPointerCast,
		builtin.ReadClock, builtin.ExtExecutionMode, builtin.ExtExecutionModeId, builtin.ExtInstruction:
		return true
	}
	return false
}

// vulkanCall checks a call of such an intrinsic. It returns nil where the signature says all.
func (c *checker) vulkanCall(id builtin.ID, name *syntax.Path, args []typed.Expr) typed.Expr {
	switch {
	case c.options.Vulkan == nil:
		return c.errorf(name.Start, diag.Undeclared, "'vk::%s' needs -spirv", id)
	case id == builtin.ExtInstruction:
		return c.errorf(name.Start, diag.WrongKindOfName, "vk::ext_instruction is an attribute of a function")
	case id == builtin.RawBufferLoad, id == builtin.RawBufferStore:
		return c.addressAccess(id, name, args)
	case id == builtin.StaticPointerCast, id == builtin.ReinterpretPointerCast:
		return c.pointerCast(id, name, args)
	}
	for i, x := range args {
		value, ok := c.scalarValue(x)
		if !ok || value.Scalar.IsFloat() {
			return c.errorf(x.Pos(), diag.NotConstant, "the arguments of 'vk::%s' must be constant integers", id)
		}
		args[i] = c.constant(value.Convert(types.Uint), x.Pos())
	}
	return nil
}

func (c *checker) inlineType(name string, arguments []argument, inline *types.InlineType) types.Type {
	t := c.predefineStruct("vk::"+name+c.spellArguments(arguments), types.Field{Type: types.Of(types.Uint)})
	t.Record().Inline = inline
	return t
}

func areIntegers(arguments []argument) bool {
	return !slices.ContainsFunc(arguments, func(a argument) bool {
		return a.kind != valueArgument || a.value.Scalar.IsFloat() || a.value.Int() < 0
	})
}

// spirvType builds a vk::SpirvType<opcode, size, alignment, operands...> or vk::SpirvOpaqueType<opcode, operands...>.
func (c *checker) spirvType(name string, arguments []argument, pos source.Pos) types.Type {
	numbers, first := 1, "an opcode"
	if name == "SpirvType" {
		numbers, first = 3, "an opcode, a size and an alignment"
	}
	if len(arguments) < numbers || !areIntegers(arguments[:numbers]) || arguments[0].value.Int() == 0 {
		c.errorf(pos, diag.InvalidTemplate, "the arguments of vk::%s must start with %s", name, first)
		return types.Type{}
	}
	inline := &types.InlineType{Opcode: int(arguments[0].value.Int()), Alignment: 1}
	if numbers > 1 {
		inline.Size = int(arguments[1].value.Int())
		inline.Alignment = max(int(arguments[2].value.Int()), 1)
	}
	for _, a := range arguments[numbers:] {
		operand, ok := c.inlineOperand(a)
		if !ok {
			c.errorf(pos, diag.InvalidTemplate,
				"an operand of vk::%s must be a type, a vk::integral_constant, or a vk::Literal of one", name)
			return types.Type{}
		}
		inline.Operands = append(inline.Operands, operand)
	}
	return c.inlineType(name, arguments, inline)
}

func (c *checker) inlineOperand(a argument) (operand types.InlineOperand, ok bool) {
	if a.kind == valueArgument {
		return types.InlineOperand{Value: a.value.Convert(concrete(a.value.Scalar))}, true
	}
	if inner := c.argumentsOf(a.typ, "vk::Literal"); inner != nil {
		operand, ok = c.inlineOperand(inner[0])
		operand.IsLiteral = true
		return operand, ok && operand.Value.Scalar != types.NoScalar
	}
	if inner := c.argumentsOf(a.typ, "vk::integral_constant"); inner != nil {
		return types.InlineOperand{Value: inner[1].value.Convert(inner[0].typ.Scalar)}, true
	}
	if a.typ.Kind == types.StructKind {
		c.completed(a.typ, source.NoPos)
	}
	return types.InlineOperand{Type: a.typ}, a.kind == typeArgument
}

// argumentsOf returns those of t if it is an instance of the named template.
func (c *checker) argumentsOf(t types.Type, template string) []argument {
	if t.Kind != types.StructKind {
		return nil
	}
	in := c.records[t.Record()].instance
	if in == nil || in.template.scope.prefix+c.text(in.template.name) != template {
		return nil
	}
	return in.arguments
}

// definedType builds a vk::ext_type<number>, which a function with [[vk::ext_type_def]] defines.
func (c *checker) definedType(arguments []argument, pos source.Pos) types.Type {
	if len(arguments) != 1 || !areIntegers(arguments) {
		c.errorf(pos, diag.InvalidTemplate, "vk::ext_type takes the number that a vk::ext_type_def gives a type")
		return types.Type{}
	}
	return c.inlineType("ext_type", arguments, &types.InlineType{Number: int(arguments[0].value.Int()), Alignment: 1})
}

// inlineCall applies an instruction of SPIR-V to x.
func (c *checker) inlineCall(opcode int64, result types.Type, x typed.Expr) typed.Expr {
	number := types.Argument{Value: types.IntConstant(types.Uint, opcode)}
	f := &typed.Func{Name: "cast", Pos: x.Pos(), Result: types.Field{Type: result}}
	f.Attributes = types.Attributes{{Name: "vk::ext_instruction", Args: []types.Argument{number}}}
	f.Params = []*typed.Var{c.newVar(types.Field{Type: x.Type(), Modifiers: types.In}, typed.Parameter)}
	return &typed.Call{Node: node(result, x.Pos()), Func: f, Args: []typed.Expr{x}}
}

// inlineAttributeForm is attributeForm for inline SPIR-V, where a decoration takes any number of operands.
func inlineAttributeForm(name string, arguments int) (form string, known bool) {
	switch name {
	case "vk::ext_reference", "vk::ext_literal", "vk::aliased_pointer":
		return "", true
	case "vk::ext_capability", "vk::ext_builtin_input", "vk::ext_builtin_output", "vk::ext_storage_class",
		"vk::spvexecutionmode":
		return "n", true
	case "vk::ext_extension":
		return "s", true
	case "vk::ext_type_def":
		return "nn", true
	case "vk::ext_instruction":
		return "ns"[:min(max(arguments, 1), 2)], true
	case "vk::ext_decorate", "vk::ext_decorate_id":
		return strings.Repeat("n", max(arguments, 1)), true
	case "vk::ext_decorate_string":
		return "n" + strings.Repeat("s", max(arguments-1, 1)), true
	}
	return "", false
}

// specialisedArgument returns the argument of numthreads that x is, if it names a specialisation constant.
func (c *checker) specialisedArgument(a *types.Attribute, x typed.Expr) (types.Argument, bool) {
	ref, isVariable := x.(*typed.Ref)
	if a.Name != "numthreads" || c.options.Vulkan == nil || !isVariable || ref.Var.Init == nil {
		return types.Argument{}, false
	}
	value, isConstant := c.scalarValue(ref.Var.Init)
	isWord := ref.T.Scalar == types.Int || ref.T.Scalar == types.Uint
	ok := isConstant && isWord && ref.Var.Attribute("vk::constant_id") != nil
	return types.Argument{Text: ref.Var.Name, Value: value.Convert(types.Uint)}, ok
}

// requirements returns the capabilities and extensions that some attributes ask for.
func (c *checker) requirements(list []syntax.Attribute) types.Attributes {
	if c.options.Vulkan == nil {
		return nil
	}
	return slices.DeleteFunc(c.attributes(list), func(a types.Attribute) bool { return !a.IsRequirement() })
}

// requireHere makes those of a statement or a local variable hold wherever the function is compiled.
func (c *checker) requireHere(list []syntax.Attribute) {
	if required := c.requirements(list); len(required) > 0 && c.function != nil {
		c.function.Attributes = slices.Concat(c.function.Attributes, required)
	}
}

// requireFor makes those of an alias hold wherever its type is used. For an ordinary type that is always.
func (c *checker) requireFor(t types.Type, list []syntax.Attribute) {
	if inline := t.Innermost().Inline(); inline != nil {
		inline.Attributes = append(inline.Attributes, c.requirements(list)...)
	} else {
		c.program.Requirements = append(c.program.Requirements, c.requirements(list)...)
	}
}

// checkExternal checks a variable to which inline SPIR-V gives a built-in or a storage class, and makes it one.
func (c *checker) checkExternal(v *typed.Var, init syntax.Expr) {
	if v.Binding == nil || c.options.Vulkan == nil {
		return
	}
	var builtIn *types.Attribute
	for i := range v.Attributes {
		a := &v.Attributes[i]
		if a.Name != "vk::ext_builtin_input" && a.Name != "vk::ext_builtin_output" {
			continue
		}
		if builtIn != nil {
			c.errorf(a.Pos, diag.ConflictingAttributes, "'%s' can be only one built-in, in one direction", v.Name)
		}
		builtIn = a
	}
	const uniformConstant, function = 0, 7
	switch class := v.Attribute("vk::ext_storage_class"); {
	case builtIn != nil:
		isInput := builtIn.Name == "vk::ext_builtin_input"
		if v.Storage != typed.Static || v.Modifiers.Has(types.Const) != isInput || init != nil {
			c.errorf(v.Pos, diag.AttributeMismatch,
				"a built-in input must be 'static const' and an output 'static', and neither has an initial value")
		}
	case class == nil, class.Args[0].Value.Int() == uniformConstant, class.Args[0].Value.Int() == function:
		return
	}
	v.Storage = typed.External
	v.Buffer = nil
}

// initializeHere sets such a variable where a function declares it.
func (c *checker) initializeHere(v *typed.Var) {
	if v.Init != nil {
		c.emit(&typed.Evaluate{X: &typed.Assign{Node: node(v.Type, v.Pos), Target: c.ref(v, v.Pos), Value: v.Init}})
	}
}

// checkInlineArguments checks those of a call of an inline instruction.
func (c *checker) checkInlineArguments(call *typed.Call) {
	for i, param := range call.Func.Params {
		x := call.Args[i]
		switch {
		case param.Attribute("vk::ext_reference") != nil:
			if isComputed(x) {
				c.errorf(x.Pos(), diag.NotSupported, "the vk::ext_reference parameter '%s' needs a variable", param.Name)
			}
			c.noteAtomic(x) // which a copy would not serve either
		case param.Attribute("vk::ext_literal") == nil, isInvalid(x), !x.Type().IsNumeric():
		case !c.isConstantExpr(x) && !c.readsParameter(x):
			c.errorf(x.Pos(), diag.NotConstant,
				"the argument of the vk::ext_literal parameter '%s' must be a constant", param.Name)
		}
	}
}

// isComputed reports whether x is a value that stands nowhere in memory.
func isComputed(x typed.Expr) bool {
	switch x.(type) {
	case *typed.Constant, *typed.Compose, *typed.Unary, *typed.Binary, *typed.Builtin:
		return true
	}
	return false
}

// readsParameter reports whether x is a parameter, which may turn out to be constant once its function is inlined.
func (c *checker) readsParameter(x typed.Expr) bool {
	for typed.WholeOf(x) != nil {
		x = typed.WholeOf(x)
	}
	ref, isVariable := x.(*typed.Ref)
	return isVariable && ref.Var.Storage == typed.Parameter
}
