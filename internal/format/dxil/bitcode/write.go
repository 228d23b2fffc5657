package bitcode

import (
	"math/bits"
	"slices"
)

// A writer encodes one module.
type writer struct {
	streamWriter
	*numbering
	module         *Module
	attributeLists [][]Attribute
	operands       []uint64 // of the record that is being put together
	nextValue      uint64   // the number that the next result in a function gets
	nextBinding    uint64   // the number of the metadata that wraps the value of the next binding
}

// Encode returns the module as bitcode. Its length is a multiple of four.
func (m *Module) Encode() []byte {
	w := &writer{numbering: number(m), module: m}
	w.bytes = append(make([]byte, 0, 1024+8*m.valueCount), magic...)
	w.beginBlock(moduleBlock)
	w.record(moduleVersion, 1) // operands are numbered relative to their instruction
	w.writeAttributes()
	w.writeTypes()
	w.text(moduleTriple, m.Triple)
	w.text(moduleDataLayout, m.DataLayout)
	w.writeDeclarations()
	w.writeConstants(w.constants)
	w.writeMetadata()
	w.writeSymbols()
	for _, f := range m.Functions {
		if len(f.Blocks) > 0 {
			w.writeFunction(f)
		}
	}
	w.endBlock()
	return w.bytes
}

func (w *writer) put(operands ...uint64) { w.operands = append(w.operands, operands...) }

// finish writes the operands that were put as one record.
func (w *writer) finish(code uint64) {
	w.record(code, w.operands...)
	w.operands = w.operands[:0]
}

// attributesOf counts from 1, and gives 0 for a function without any.
func (w *writer) attributesOf(f *Function) uint64 {
	isSame := func(list []Attribute) bool { return slices.Equal(list, f.Attributes) }
	return uint64(slices.IndexFunc(w.attributeLists, isSame) + 1)
}

// writeAttributes writes each distinct list of attributes as a list of groups, one for each slot.
func (w *writer) writeAttributes() {
	for _, f := range w.module.Functions {
		if len(f.Attributes) > 0 && w.attributesOf(f) == 0 {
			w.attributeLists = append(w.attributeLists, f.Attributes)
		}
	}
	if len(w.attributeLists) == 0 {
		return
	}
	groups := make([][]uint64, len(w.attributeLists))
	groupCount := uint64(0)
	w.beginBlock(attributeGroupBlock)
	for i, list := range w.attributeLists {
		for _, slot := range slotsOf(list) {
			groupCount++
			groups[i] = append(groups[i], groupCount)
			w.writeAttributeGroup(groupCount, slot, list)
		}
	}
	w.endBlock()
	w.beginBlock(attributeListBlock)
	for _, list := range groups {
		w.record(attributeList, list...)
	}
	w.endBlock()
}

// slotsOf returns the encoded slots of some attributes in rising order, which puts the function's own last.
func slotsOf(list []Attribute) (slots []uint32) {
	for _, a := range list {
		slots = append(slots, a.Slot.encoded())
	}
	slices.Sort(slots)
	return slices.Compact(slots)
}

func (s Slot) encoded() uint32 { return uint32(s - Result) }

func (w *writer) writeAttributeGroup(id uint64, slot uint32, list []Attribute) {
	w.put(id, uint64(slot))
	for _, a := range list {
		switch {
		case a.Slot.encoded() != slot:
		case a.Kind == Dereferenceable:
			w.put(numberAttribute, uint64(a.Kind), a.Number)
		case a.Kind != TextAttribute:
			w.put(plainAttribute, uint64(a.Kind))
		case a.Value == "":
			w.put(keyAttribute)
			w.operands = appendBytes(w.operands, a.Key+"\x00")
		default:
			w.put(keyValueAttribute)
			w.operands = appendBytes(w.operands, a.Key+"\x00"+a.Value+"\x00")
		}
	}
	w.finish(attributeGroup)
}

func (w *writer) writeTypes() {
	w.beginBlock(typesBlock)
	w.record(typeCount, uint64(len(w.types)))
	for _, t := range w.types {
		w.writeType(t)
	}
	w.endBlock()
}

func (w *writer) writeType(t *Type) {
	const notPacked, notVariadic = 0, 0
	switch t.Kind {
	case VoidType:
		w.record(typeVoid)
	case LabelType:
		w.record(typeLabel)
	case MetadataType:
		w.record(typeMetadata)
	case IntegerType:
		w.record(typeInteger, uint64(t.Bits))
	case FloatType:
		w.record([...]uint64{typeHalf, typeFloat, typeDouble}[t.Bits/32])
	case PointerType:
		w.record(typePointer, w.typeOf(t.Elem), uint64(t.Space))
	case VectorType:
		w.record(typeVector, uint64(t.Len), w.typeOf(t.Elem))
	case ArrayType:
		w.record(typeArray, uint64(t.Len), w.typeOf(t.Elem))
	case FunctionType:
		w.put(notVariadic, w.typeOf(t.Elem))
		w.putTypes(t.Fields)
		w.finish(typeFunction)
	case StructType:
		w.put(notPacked)
		w.putTypes(t.Fields)
		if t.Name == "" {
			w.finish(typeLiteralStruct)
			return
		}
		w.text(typeStructName, t.Name)
		w.finish(typeNamedStruct)
	}
}

func (w *writer) putTypes(list []*Type) {
	for _, t := range list {
		w.put(w.typeOf(t))
	}
}

// alignment encodes a power of two as one more than its logarithm, and none as 0.
func alignment(bytes uint64) uint64 { return uint64(bits.Len64(bytes)) }

// writeDeclarations pads each record with zeros for sections, visibility and the like, which DXIL does not use.
// Some readers of DXIL insist on the lengths that LLVM 3.7 writes.
func (w *writer) writeDeclarations() {
	for _, g := range w.module.Globals {
		pointer, initializer := g.Address.Type, uint64(0)
		if g.Init != nil {
			initializer = w.valueOf(g.Init) + 1
		}
		w.put(w.typeOf(pointer.Elem), uint64(pointer.Space)<<2|globalHasValueType|bit(g.IsConstant))
		w.put(initializer, uint64(g.Linkage), alignment(uint64(g.Align)))
		w.put(0, 0, 0, bit(g.Unnamed), 0, 0, 0)
		w.finish(moduleGlobal)
	}
	for _, f := range w.module.Functions {
		const cCallingConvention = 0
		w.put(w.typeOf(f.Type), cCallingConvention, bit(len(f.Blocks) == 0), uint64(f.Linkage), w.attributesOf(f))
		w.put(0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
		w.finish(moduleFunction)
	}
}

func (w *writer) writeConstants(constants []*Value) {
	if len(constants) == 0 {
		return
	}
	w.beginBlock(constantsBlock)
	var current *Type
	for _, v := range constants {
		if v.Type != current {
			current = v.Type
			w.record(constantSetType, w.typeOf(current))
		}
		w.finish(w.putConstant(v))
	}
	w.endBlock()
}

// putConstant puts the operands of a constant's record and returns its code.
func (w *writer) putConstant(v *Value) uint64 {
	switch {
	case v.Op == Undef:
		return constantUndef
	case v.Op == Zero, v.Op == Scalar && v.Bits == 0:
		return constantNull
	case v.Op == Scalar && v.Type.Kind == IntegerType:
		w.put(signed(v.Int()))
		return constantInteger
	case v.Op == Scalar:
		w.put(v.Bits)
		return constantFloat
	case isPlainData(v):
		for _, element := range v.Args {
			w.put(element.Bits)
		}
		return constantData
	case v.Op == Aggregate:
		for _, element := range v.Args {
			w.put(w.valueOf(element))
		}
		return constantAggregate
	case v.Op == GetElementPtr:
		w.put(w.typeOf(v.Args[0].Type.Elem))
		for _, arg := range v.Args {
			w.put(w.typeOf(arg.Type), w.valueOf(arg))
		}
		if v.Flags&InBounds != 0 {
			return constantInBoundsGEP
		}
		return constantGEP
	}
	w.put(uint64(v.Op-Trunc), w.typeOf(v.Args[0].Type), w.valueOf(v.Args[0]))
	return constantCast
}

func (w *writer) writeMetadata() {
	if len(w.metadata) == 0 {
		return
	}
	w.beginBlock(metadataBlock)
	for _, node := range w.metadata {
		w.writeNode(node)
	}
	for _, named := range w.module.Named {
		w.text(metadataName, named.Name)
		for _, node := range named.Nodes {
			w.put(w.nodeOf(node) - 1)
		}
		w.finish(metadataNamedNode)
	}
	w.endBlock()
	if len(w.attachmentKinds) == 0 {
		return
	}
	w.beginBlock(metadataBlock)
	for _, kind := range w.attachmentKinds {
		w.operands = appendBytes(append(w.operands, w.kindOf(kind)), kind)
		w.finish(metadataKind)
	}
	w.endBlock()
}

// kindOf numbers the kinds of attachment from after those that LLVM fixes, as some readers know those by number.
func (w *writer) kindOf(kind string) uint64 {
	const fixedKinds = 16
	return uint64(fixedKinds + slices.Index(w.attachmentKinds, kind))
}

func (w *writer) writeNode(node *Metadata) {
	switch node.Kind {
	case StringMetadata:
		w.text(metadataString, node.Text)
	case ValueMetadata:
		w.record(metadataValue, w.typeOf(node.Value.Type), w.valueOf(node.Value))
	case DebugMetadata:
		w.writeDebugNode(node)
	case TupleMetadata:
		for _, operand := range node.Operands {
			w.put(w.nodeOf(operand))
		}
		if node.Distinct {
			w.finish(metadataDistinctNode)
		} else {
			w.finish(metadataNode)
		}
	}
}

func (w *writer) writeSymbols() {
	symbol := func(address *Value, name string) {
		if name != "" {
			w.operands = appendBytes(append(w.operands, w.valueOf(address)), name)
			w.finish(symbolEntry)
		}
	}
	w.beginBlock(symbolsBlock)
	for _, g := range w.module.Globals {
		symbol(g.Address, g.Name)
	}
	for _, f := range w.module.Functions {
		symbol(f.Address, f.Name)
	}
	w.endBlock()
}
