package bitcode

func definesNode(e *record) bool {
	return !e.isBlock && e.code != metadataName && e.code != metadataKind &&
		e.code != metadataNamedNode && e.code != metadataAttachment
}

// readMetadata makes all the nodes of a block before it fills any in, since they may name those that follow.
// A node of debug information becomes an empty tuple.
func (r *reader) readMetadata(entries []record) {
	next := len(r.metadata)
	for i := range entries {
		if definesNode(&entries[i]) {
			r.metadata = append(r.metadata, r.NewMetadata(TupleMetadata))
		}
	}
	name := ""
	for i := range entries {
		switch e := &entries[i]; {
		case definesNode(e):
			r.readNode(r.metadata[next], e)
			next++
		case e.isBlock:
		case e.code == metadataName:
			name = textOf(e.operands)
		case e.code == metadataKind:
			r.kinds[e.at(0)] = textOf(e.from(1))
		case e.code == metadataNamedNode:
			nodes := make([]*Metadata, len(e.operands))
			for i, n := range e.operands {
				nodes[i] = r.nodeAt(n)
			}
			r.AddNamed(name, nodes...)
		}
	}
}

func (r *reader) nodeAt(index uint64) *Metadata { return item(r.metadata, index, "metadata") }

func (r *reader) readNode(node *Metadata, e *record) {
	switch e.code {
	case metadataString:
		node.Kind, node.Text = StringMetadata, textOf(e.operands)
	case metadataValue:
		// One in a function's block may name an instruction, which only debug information does.
		if number := e.at(1); number < uint64(len(r.values)) {
			node.Kind, node.Value = ValueMetadata, r.values[number]
		}
	case metadataNode, metadataDistinctNode:
		node.Distinct = e.code == metadataDistinctNode
		node.Operands = make([]*Metadata, len(e.operands))
		for i, n := range e.operands {
			if n != 0 {
				node.Operands[i] = r.nodeAt(n - 1)
			}
		}
	}
}

// readAttachments passes over those of the function itself, which are records of whole pairs.
func (r *reader) readAttachments(instructions []*Value, entries []record) {
	for _, e := range entries {
		if e.isBlock || e.code != metadataAttachment || len(e.operands)%2 == 0 {
			continue
		}
		v := item(instructions, e.at(0), "instruction")
		for i := 1; i < len(e.operands); i += 2 {
			v.Attach(r.kinds[e.at(i)], r.nodeAt(e.at(i+1)))
		}
	}
}

// Find returns the nodes of the named metadata, or nil.
func (m *Module) Find(name string) []*Metadata {
	for _, named := range m.Named {
		if named.Name == name {
			return named.Nodes
		}
	}
	return nil
}

// The methods below read metadata that may not be what it should. Each gives a zero value then, and accepts nil.

// List returns the operands of a tuple.
func (node *Metadata) List() []*Metadata {
	if node == nil {
		return nil
	}
	return node.Operands
}

// At returns an operand of a tuple.
func (node *Metadata) At(index int) *Metadata {
	if index >= len(node.List()) {
		return nil
	}
	return node.Operands[index]
}

// Constant returns the value that a node wraps.
func (node *Metadata) Constant() *Value {
	if node == nil {
		return nil
	}
	return node.Value
}

// Bits returns the bits of a number.
func (node *Metadata) Bits() uint64 {
	if v := node.Constant(); v != nil && v.Op == Scalar {
		return v.Bits
	}
	return 0
}

// Int returns an integer, read as signed and cut to 32 bits.
func (node *Metadata) Int() int {
	if v := node.Constant(); v != nil && v.Op == Scalar {
		return int(int32(v.Int()))
	}
	return 0
}

// AsText returns a string.
func (node *Metadata) AsText() string {
	if node == nil {
		return ""
	}
	return node.Text
}

// Tag returns what follows a tag in a tuple of pairs, each a number and what it labels.
func (node *Metadata) Tag(tag int) *Metadata {
	for i := 0; i+1 < len(node.List()); i += 2 {
		if node.Operands[i].Int() == tag {
			return node.Operands[i+1]
		}
	}
	return nil
}
