package bitcode

// debugOf returns nil unless the module keeps debug data and the instruction has some.
func (m *Module) debugOf(v *Value) *Debug {
	if m.bind == nil {
		return nil
	}
	return v.Debug
}

func (m *Module) bindingsOf(v *Value) []Binding {
	if debug := m.debugOf(v); debug != nil {
		return debug.Bindings
	}
	return nil
}

func (n *numbering) addDebug(m *Module, debug *Debug) {
	n.addMetadata(debug.Scope)
	n.addMetadata(debug.InlinedAt)
	for _, b := range debug.Bindings {
		n.addConstant(m.noOffset)
		for _, node := range [...]*Metadata{b.Scope, b.InlinedAt, b.Variable, b.Piece} {
			n.addMetadata(node)
		}
		if b.Value.IsConstant() {
			n.addConstant(b.Value)
		}
	}
}

func (w *writer) writeDebugNode(node *Metadata) {
	for _, field := range node.Fields {
		w.put(w.nodeOf(field.Node) + field.Number)
	}
	if node.code == debugLocation {
		const scope = 3
		w.operands[scope]-- // it counts from 0, as it cannot be null
	}
	w.finish(uint64(node.code))
}

// writeBoundValues wraps the value of each binding in metadata that is local to a function.
// These nodes are numbered in order, after those of the module.
func (w *writer) writeBoundValues(f *Function) {
	w.nextBinding = uint64(len(w.metadata))
	isOpen := false
	for v := range f.Instructions {
		for _, b := range w.module.bindingsOf(v) {
			if !isOpen {
				w.beginBlock(metadataBlock)
				isOpen = true
			}
			w.record(metadataValue, w.typeOf(b.Value.Type), w.valueOf(b.Value))
		}
	}
	if isOpen {
		w.endBlock()
	}
}

// writeBinding names metadata as it would values, by the distance from the instruction.
func (w *writer) writeBinding(b Binding) {
	const noAttributes = 0
	m := w.module
	putNode := func(number uint64) { w.put(uint64(uint32(w.nextValue - number))) }
	w.put(noAttributes, callHasType, w.typeOf(m.bind.Type))
	w.putTyped(m.bind.Address)
	putNode(w.nextBinding)
	w.putValues(m.noOffset)
	putNode(w.nodeOf(b.Variable) - 1)
	putNode(w.nodeOf(b.Piece) - 1)
	w.finish(codeCall)
	w.writeLocation(b.Location)
	w.nextBinding++
}

// writeLocation gives the last instruction its place.
func (w *writer) writeLocation(at Location) {
	if at.Scope != nil {
		w.record(codeLocation, uint64(at.Line), uint64(at.Column), w.nodeOf(at.Scope), w.nodeOf(at.InlinedAt))
	}
}
