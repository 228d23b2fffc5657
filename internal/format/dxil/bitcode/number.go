package bitcode

import "slices"

// A numbering gives everything that a module refers to its place in the encoding.
// Whatever is made of parts comes after them, so a reader meets few forward references.
type numbering struct {
	// These hold one more than the number of each thing, by its ID in the pool, and 0 for what is unused.
	typeNumbers, valueNumbers, metadataNumbers []uint32

	types           []*Type
	constants       []*Value
	expressions     []*Value // the constants of the current function
	metadata        []*Metadata
	attachmentKinds []string
	moduleValues    uint32 // globals, functions and constants; those of a function body follow
}

func number(m *Module) *numbering {
	n := &numbering{
		typeNumbers:     make([]uint32, m.typeCount),
		valueNumbers:    make([]uint32, m.valueCount),
		metadataNumbers: make([]uint32, m.metadataCount),
	}
	for _, g := range m.Globals {
		n.addValue(g.Address)
	}
	for _, f := range m.Functions {
		n.addValue(f.Address)
	}
	for _, g := range m.Globals {
		if g.Init != nil {
			n.addConstant(g.Init)
		}
	}
	n.addType(m.MetadataType) // no value has it, but LLVM always lists it, and vkd3d looks for it
	for _, named := range m.Named {
		for _, node := range named.Nodes {
			n.addMetadata(node)
		}
	}
	for _, f := range m.Functions {
		for v := range f.Instructions {
			n.addOperands(v)
			if debug := m.debugOf(v); debug != nil {
				n.addDebug(m, debug)
			}
		}
	}
	return n
}

func (n *numbering) typeOf(t *Type) uint64 { return uint64(n.typeNumbers[t.id] - 1) }

func (n *numbering) valueOf(v *Value) uint64 { return uint64(n.valueNumbers[v.ID] - 1) }

// nodeOf counts from 1, and gives 0 for null.
func (n *numbering) nodeOf(node *Metadata) uint64 {
	if node == nil {
		return 0
	}
	return uint64(n.metadataNumbers[node.id])
}

func (n *numbering) addType(t *Type) {
	if n.typeNumbers[t.id] != 0 {
		return
	}
	if t.Elem != nil {
		n.addType(t.Elem)
	}
	for _, field := range t.Fields {
		n.addType(field)
	}
	n.types = append(n.types, t)
	n.typeNumbers[t.id] = uint32(len(n.types))
}

func (n *numbering) addValue(v *Value) {
	n.addType(v.Type)
	n.moduleValues++
	n.valueNumbers[v.ID] = n.moduleValues
}

func (n *numbering) addConstant(v *Value) {
	if n.valueNumbers[v.ID] != 0 {
		return
	}
	if !isPlainData(v) {
		for _, arg := range v.Args {
			n.addConstant(arg)
		}
	}
	n.addValue(v)
	n.constants = append(n.constants, v)
}

// isPlainData reports whether an aggregate is stored as the bits of its elements. LLVM 3.7 cannot do that for halves.
func isPlainData(v *Value) bool {
	if v.Op != Aggregate || v.Type.Kind == StructType || len(v.Args) == 0 {
		return false
	}
	isScalar := !slices.ContainsFunc(v.Args, func(element *Value) bool { return element.Op != Scalar })
	return isScalar && v.Type.Elem.Bits >= 32
}

func (n *numbering) addOperands(instruction *Value) {
	n.addType(instruction.Type)
	n.addArguments(instruction)
	for _, attachment := range instruction.Attachments {
		if !slices.Contains(n.attachmentKinds, attachment.Kind) {
			n.attachmentKinds = append(n.attachmentKinds, attachment.Kind)
		}
		n.addMetadata(attachment.Node)
	}
}

// isExpression reports whether a constant is a cast or an address within a variable.
func isExpression(v *Value) bool { return v.IsConstant() && v.Op > Parameter }

// addArguments adds the constants that an instruction names, except expressions. Those go into
// each function that uses them, where LLVM puts them, since vkd3d reads them nowhere else.
func (n *numbering) addArguments(v *Value) {
	for _, arg := range v.Args {
		if isExpression(arg) {
			n.addType(arg.Type)
			n.addArguments(arg)
		} else if arg.IsConstant() {
			n.addConstant(arg)
		}
	}
}

func (n *numbering) addMetadata(node *Metadata) {
	const visiting = 1<<32 - 1 // ends a cycle
	if node == nil || n.metadataNumbers[node.id] != 0 {
		return
	}
	n.metadataNumbers[node.id] = visiting
	if node.Value != nil {
		n.addConstant(node.Value)
	}
	for _, operand := range node.Operands {
		n.addMetadata(operand)
	}
	for _, field := range node.Fields {
		n.addMetadata(field.Node)
	}
	n.metadata = append(n.metadata, node)
	n.metadataNumbers[node.id] = uint32(len(n.metadata))
}

// addLocals numbers the parameters, the constant expressions and the results of a function.
func (n *numbering) addLocals(f *Function) {
	for _, v := range n.expressions { // those of the function before
		n.valueNumbers[v.ID] = 0
	}
	n.expressions = n.expressions[:0]
	count := n.moduleValues
	for _, param := range f.Params {
		count++
		n.valueNumbers[param.ID] = count
	}
	for v := range f.Instructions {
		count = n.addExpressions(v, count)
	}
	for v := range f.Instructions {
		if v.Type.Kind != VoidType {
			count++
			n.valueNumbers[v.ID] = count
		}
	}
}

// addExpressions numbers those among the arguments of v, and returns the new count of values.
func (n *numbering) addExpressions(v *Value, count uint32) uint32 {
	for _, arg := range v.Args {
		if isExpression(arg) && n.valueNumbers[arg.ID] == 0 {
			count = n.addExpressions(arg, count) + 1
			n.valueNumbers[arg.ID] = count
			n.expressions = append(n.expressions, arg)
		}
	}
	return count
}
