package bitcode

import (
	"fmt"
	"math"
	"slices"
)

// The records that hlslc only reads.
const (
	moduleAlias = 14
	typeOpaque  = 6
)

// A reader gives meaning to the records of a module.
type reader struct {
	*Module
	types      []*Type
	values     []*Value // by their numbers in the encoding
	metadata   []*Metadata
	kinds      map[uint64]string // of attachments
	groups     map[uint64][]Attribute
	attributes [][]Attribute
	bodies     []*Function // the definitions whose blocks are still to come
	// initializers holds the number of each global's first value, which is defined later, plus one.
	initializers []uint64
}

// Decode reads a module, from hlslc or any other writer of LLVM 3.7. It leaves out the names of
// local values and debug information. Whatever the bytes, a module that it returns can be listed.
func Decode(code []byte) (m *Module, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case damage:
			m, err = nil, fmt.Errorf("the bitcode is damaged: %w", cause.error)
		default:
			panic(cause)
		}
	}()
	blocks := readStream(code)
	at := slices.IndexFunc(blocks, func(b record) bool { return b.code == moduleBlock })
	if at < 0 {
		fail("it has no module")
	}
	r := &reader{Module: NewModule(), kinds: map[uint64]string{}, groups: map[uint64][]Attribute{}}
	r.readModule(blocks[at].entries)
	return r.Module, nil
}

// item returns the element of a table that a number in a record stands for.
func item[T any](table []T, index uint64, what string) T {
	if index >= uint64(len(table)) {
		fail("there is no %s %d", what, index)
	}
	return table[index]
}

func (r *reader) typeAt(index uint64) *Type { return item(r.types, index, "type") }

func (r *reader) valueAt(index uint64) *Value { return item(r.values, index, "value") }

func (r *reader) readModule(entries []record) {
	// The lists of attributes name groups, which may come after them.
	for _, e := range entries {
		if e.isBlock && e.code == attributeGroupBlock {
			r.readAttributeGroups(e.entries)
		}
	}
	for i := range entries {
		if e := &entries[i]; e.isBlock {
			r.readBlock(e)
		} else {
			r.readModuleRecord(e)
		}
	}
	for i, number := range r.initializers {
		if number != 0 {
			r.Globals[i].Init = r.valueAt(number - 1)
		}
	}
	if len(r.bodies) > 0 {
		fail("the function '%s' has no code", r.bodies[0].Name)
	}
}

func (r *reader) readBlock(b *record) {
	switch b.code {
	case attributeListBlock:
		for _, list := range b.entries {
			r.attributes = append(r.attributes, r.joinGroups(list.operands))
		}
	case typesBlock:
		r.readTypes(b.entries)
	case constantsBlock:
		r.readConstants(b.entries)
	case metadataBlock:
		r.readMetadata(b.entries)
	case symbolsBlock:
		r.readSymbols(b.entries)
	case functionBlock:
		r.readFunction(item(r.bodies, 0, "function definition"), b.entries)
		r.bodies = r.bodies[1:]
	}
}

func (r *reader) readModuleRecord(e *record) {
	switch e.code {
	case moduleVersion:
		if e.at(0) != 1 {
			fail("it has the version %d, which is not that of LLVM 3.7", e.at(0))
		}
	case moduleTriple:
		r.Triple = textOf(e.operands)
	case moduleDataLayout:
		r.DataLayout = textOf(e.operands)
	case moduleGlobal:
		r.readGlobal(e)
	case moduleFunction:
		r.readDeclaration(e)
	case moduleAlias:
		fail("it has an alias, which DXIL does not allow")
	}
}

// alignmentOf is the inverse of [alignment].
func alignmentOf(encoded uint64) uint64 { return 1 << (encoded & 31) >> 1 }

func (r *reader) readGlobal(e *record) {
	t, flags := r.typeAt(e.at(0)), e.at(1)
	space := int(flags >> 2 & math.MaxUint16)
	if flags&globalHasValueType == 0 {
		t, space = pointee(t), t.Space
	}
	g := r.AddGlobal("", t, space)
	g.IsConstant = flags&1 != 0
	g.Linkage = Linkage(e.at(3))
	g.Align = int(alignmentOf(e.at(4)))
	g.Unnamed = e.optional(8) != 0
	r.initializers = append(r.initializers, e.at(2))
	r.values = append(r.values, g.Address)
}

func pointee(t *Type) *Type {
	if t.Kind != PointerType {
		fail("a value that must be a pointer is none")
	}
	return t.Elem
}

func (r *reader) readDeclaration(e *record) {
	t := r.typeAt(e.at(0))
	if t.Kind == PointerType {
		t = t.Elem
	}
	if t.Kind != FunctionType {
		fail("a function has another kind of type")
	}
	f := r.AddFunction("", t)
	f.Linkage = Linkage(e.at(3))
	if list := e.at(4); list != 0 {
		f.Attributes = item(r.attributes, list-1, "list of attributes")
	}
	if isDefinition := e.at(2) == 0; isDefinition {
		r.bodies = append(r.bodies, f)
	}
	r.values = append(r.values, f.Address)
}

func (r *reader) readSymbols(entries []record) {
	for _, e := range entries {
		if e.isBlock || e.code != symbolEntry {
			continue
		}
		switch v := r.valueAt(e.at(0)); v.Op {
		case GlobalAddress:
			v.Global.Name = textOf(e.from(1))
		case FunctionAddress:
			v.Function.Name = textOf(e.from(1))
		}
	}
}

func (r *reader) readAttributeGroups(entries []record) {
	for _, e := range entries {
		if e.isBlock || e.code != attributeGroup {
			continue
		}
		var group []Attribute
		slot := Slot(int32(e.at(1))) + Result
		for next := 2; next < len(e.operands); {
			a := Attribute{Slot: slot}
			next = readAttribute(&a, &e, next)
			group = append(group, a)
		}
		r.groups[e.at(0)] = group
	}
}

// readAttribute returns where the next attribute starts.
func readAttribute(a *Attribute, e *record, start int) (next int) {
	form, next := e.at(start), start+1
	text := func() string {
		first := next
		for e.at(next) != 0 {
			next++
		}
		next++
		return textOf(e.operands[first : next-1])
	}
	switch form {
	case plainAttribute:
		a.Kind = AttributeKind(e.at(next))
		next++
	case numberAttribute:
		a.Kind, a.Number = AttributeKind(e.at(next)), e.at(next+1)
		next += 2
	case keyAttribute:
		a.Key = text()
	default:
		a.Key = text()
		a.Value = text()
	}
	return next
}

func (r *reader) joinGroups(ids []uint64) (list []Attribute) {
	const most = 1024 // far beyond any function's, and keeps a damaged list from squaring the size
	for _, id := range ids {
		list = append(list, r.groups[id]...)
		if len(list) > most {
			fail("a function has more than %d attributes", most)
		}
	}
	return list
}

func (r *reader) readTypes(entries []record) {
	name := ""
	for i := range entries {
		switch e := &entries[i]; {
		case e.isBlock, e.code == typeCount:
		case e.code == typeStructName:
			name = textOf(e.operands)
		case e.code == typeNamedStruct, e.code == typeOpaque:
			if name == "" || r.structs[name] != nil {
				name = fmt.Sprint(name, "anon.", len(r.types))
			}
			r.types = append(r.types, r.NewStruct(name, r.typeList(e.from(1))...))
			name = ""
		default:
			r.types = append(r.types, r.readType(e))
		}
	}
}

// typeList needs each type to be defined already. DXIL has no struct that points to itself.
func (r *reader) typeList(numbers []uint64) []*Type {
	list := make([]*Type, len(numbers))
	for i, n := range numbers {
		list[i] = r.typeAt(n)
	}
	return list
}

func (r *reader) readType(e *record) *Type {
	count := func(operand int) int { return int(min(e.at(operand), math.MaxInt32)) }
	switch e.code {
	case typeVoid:
		return r.Void
	case typeLabel:
		return r.Label
	case typeMetadata:
		return r.MetadataType
	case typeHalf:
		return r.Half
	case typeFloat:
		return r.Float
	case typeDouble:
		return r.Double
	case typeInteger:
		if count(0) < 1 || count(0) > 64 {
			fail("an integer has %d bits", count(0))
		}
		return r.Integer(count(0))
	case typePointer:
		return r.Pointer(r.typeAt(e.at(0)), int(e.optional(1)&math.MaxUint16))
	case typeArray:
		return r.Array(r.typeAt(e.at(1)), count(0))
	case typeVector:
		return r.Vector(r.typeAt(e.at(1)), count(0))
	case typeLiteralStruct:
		return r.Struct("", r.typeList(e.from(1))...)
	case typeFunction:
		return r.Signature(r.typeAt(e.at(1)), r.typeList(e.from(2))...)
	}
	fail("DXIL has no type with the code %d", e.code)
	return nil
}
