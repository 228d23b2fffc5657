package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// This file writes the inline SPIR-V that stands in a function: built-in variables, modes and instructions.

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
