package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// This file writes inline SPIR-V: the types, decorations and instructions that the source spells out by number.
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

// inlineBuiltIn returns the attribute that makes a variable a built-in, or nil.
func inlineBuiltIn(v *ir.Var) *types.Attribute {
	if v.Storage == ir.Input {
		return v.Attribute("vk::ext_builtin_input")
	}
	return v.Attribute("vk::ext_builtin_output")
}

func (e *emitter) inlineBuiltInPlace(v *ir.Var, attribute *types.Attribute) place {
	if e.io == nil {
		e.unsupported("an exported function cannot use the built-in '%s'", v.Name)
		return e.newPlace(spirv.ClassPrivate, v.Type)
	}
	class := spirv.ClassOutput
	if v.Storage == ir.Input {
		class = spirv.ClassInput
	}
	p := e.io.builtInPort(spirv.BuiltIn(argument(attribute, 0, 0)), class, v.Type)
	isNew := p.variable == nil
	at := e.io.placeOf(p)
	if isNew {
		e.Name(p.variable, v.Name)
		e.applyTo(p.variable, v.Binding)
	}
	e.require(v.Attributes)
	// Only the sign may differ, as loads and stores convert that.
	isOneAnArray := (v.Type.Kind == types.ArrayKind) != (p.typ.Kind == types.ArrayKind)
	if isOneAnArray || !slices.Equal(irTypes(v.Type), irTypes(p.typ)) {
		e.unsupported("'%s' is a %v, and elsewhere the same built-in is a %v", v.Name, v.Type, p.typ)
		return e.newPlace(spirv.ClassPrivate, v.Type)
	}
	return at
}

func irTypes(t types.Type) (list []ir.Type) {
	for _, s := range t.AppendScalars(nil) {
		list = append(list, ir.TypeOf(s))
	}
	return list
}

func (e *emitter) inlineMode(c call) {
	if !allConstant(c.value.Args) {
		e.unsupported("the arguments of vk::%v must be constants", c.ID)
		return
	}
	var args []*node
	for _, arg := range c.value.Args[1:] {
		if c.ID == builtin.ExtExecutionModeId {
			args = append(args, e.get(arg))
		} else {
			args = append(args, e.Literal(uint32(arg.Aux)))
		}
	}
	e.mode(e.out, spirv.Mode(c.arg(0).Aux), args...)
}

// mode gives an entry point an execution mode that the source names, with what that mode needs.
func (m *module) mode(f *spirv.Function, mode spirv.Mode, args ...*node) {
	if capability, ok := mode.Capability(); ok {
		m.need(capability)
	}
	m.Mode(f, mode, args...)
}

func (e *emitter) inlineInstruction(c call) tuple {
	var args []*node
	if definition := c.Attributes.Find("vk::ext_type_def"); definition != nil {
		e.defineType(c, definition)
		return tuple{}
	}
	attribute := c.Attributes.Find("vk::ext_instruction")
	op := spirv.Op(argument(attribute, 0, 0))
	var result *node
	if len(attribute.Args) > 1 && attribute.Args[1].Text != "" {
		args = append(args, e.Import(attribute.Args[1].Text), e.Literal(uint32(argument(attribute, 0, 0))))
		op = spirv.OpExtInst
	}
	if c.Result.Kind != types.Void || op == spirv.OpExtInst {
		result = e.operandType(c.Result)
	}
	for i := range c.Params {
		args = e.appendInlineOperand(args, c, i)
	}
	if capability, ok := op.Capability(); ok {
		e.need(capability)
	}
	var n *node
	switch {
	case spirv.OpConstantTrue <= op && op <= spirv.OpSpecConstantOp:
		n = e.Declare(op, result, args...)
	case op.IsTerminator():
		e.terminate(c.value, op, args...)
		return tuple{}
	default:
		n = e.emit(op, result, args...)
	}
	n.Flags |= spirv.Verbatim
	if result == nil {
		e.require(c.Attributes)
		return tuple{}
	}
	e.apply(c.Attributes, spirv.OpDecorate, spirv.OpDecorateString, n)
	return tuple{leaves: e.appendLeaves(nil, n, c.Result)}
}

func (e *emitter) defineType(c call, definition *types.Attribute) {
	var args []*node
	for i, p := range c.Params {
		if p.ByPointer {
			args = append(args, e.operandType(p.Type))
		} else {
			args = e.appendInlineOperand(args, c, i)
		}
	}
	if e.defined == nil {
		e.defined = map[int]*node{}
	}
	e.require(c.Attributes)
	e.defined[argument(definition, 0, 0)] = e.Type(spirv.Op(argument(definition, 1, 0)), args...)
}

func (e *emitter) appendInlineOperand(args []*node, c call, index int) []*node {
	p := c.Params[index]
	switch {
	case p.Type.Object == types.String:
		return append(args, e.Text(p.Text))
	case p.IsLiteral:
		for _, leaf := range c.args[index] {
			if !leaf.IsConst() {
				e.unsupported("the argument of a vk::ext_literal parameter must be a constant")
				break
			}
			args = e.AppendNumber(args, e.scalar(inMemory(partAt(p.Type, 0).Scalar)), leaf.Aux)
		}
		return args
	case p.Type.Kind == types.ObjectKind && p.Type.Object != types.RayQuery:
		return append(args, e.objectOperand(c.arg(index), p.IsReference))
	case p.ByPointer:
		return append(args, e.pointer(e.resolve(c.arg(index))))
	}
	return append(args, e.assemble(p.Type, e.operandType(p.Type), c.args[index]))
}

// objectOperand returns a resource, or the pointer to it. A buffer is always a pointer.
func (e *emitter) objectOperand(handle *ir.Value, isReference bool) *node {
	d := e.descriptor(handle)
	var t *node
	switch o := d.object.Object; {
	case o.Dimension() == types.DimRaw:
		return e.pointer(e.bufferPlace(d, types.Of(types.Uint)))
	case isImage(o) || isSubpassInput(o):
		t = e.imageType(d, false)
	case o.IsSampler(), o == types.AccelerationStructure:
		t = e.operandType(d.object)
	default:
		return e.pointer(e.bufferPlace(d, d.object.Elem()))
	}
	if d.isCombined() && t.Op == spirv.OpTypeImage {
		t = e.Type(spirv.OpTypeSampledImage, t)
	}
	if isReference {
		return e.pointer(e.handlePlace(d, t))
	}
	return e.loadHandle(d, t)
}

// assemble returns the value of any type t, which SPIR-V has as typ, from its leaves.
func (e *emitter) assemble(t types.Type, typ *node, leaves []*ir.Value) *node {
	switch {
	case t.Scalar == types.Bool && typ.Scalar().Op == spirv.OpTypeBool:
		return e.vectorAs(leaves, typ.Scalar())
	case t.IsNumeric() || t.Inline() != nil:
		return e.composite(e.memoryOf(t, noLayout), leaves)
	}
	parts := make([]*node, typ.Parts())
	for i := range parts {
		part := partOf(t, i)
		parts[i] = e.assemble(part, typ.Part(i), leaves[:part.Leaves()])
		leaves = leaves[part.Leaves():]
	}
	return e.emit(spirv.OpCompositeConstruct, typ, parts...)
}

// appendLeaves is the inverse of assemble.
func (e *emitter) appendLeaves(leaves []*node, whole *node, t types.Type) []*node {
	switch {
	case t.Inline() != nil:
		leaves = append(leaves, whole)
	case t.IsNumeric():
		for i := range t.Leaves() {
			leaves = append(leaves, e.leaf(whole, e.memoryOf(t, noLayout).shape, i))
		}
	default:
		for i := range whole.Type.Parts() {
			leaves = e.appendLeaves(leaves, e.extract(whole, i), partOf(t, i))
		}
	}
	return leaves
}

// partOf returns the type of a member of a struct or of an element of an array.
func partOf(t types.Type, index int) types.Type {
	if t.Kind == types.StructKind {
		return t.Fields()[index].Type
	}
	return t.Elem()
}
