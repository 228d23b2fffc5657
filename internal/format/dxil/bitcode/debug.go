package bitcode

// Debug data stands beside the code rather than in it. So one function serves both the module that a driver
// gets and the one that a debugger gets, and their instructions cannot differ. See [Module.KeepDebugData].

// Debug is what a debugger knows about an instruction.
type Debug struct {
	Location
	Bindings []Binding // those that take effect just before the instruction
}

// A Location is a place in the source. It has no Scope where the place is unknown.
type Location struct {
	Line, Column     int
	Scope, InlinedAt *Metadata
}

// A Binding says that a variable, or a piece of it, has a value. It is written as a call of llvm.dbg.value.
type Binding struct {
	Location
	Value           *Value
	Variable, Piece *Metadata
}

// KeepDebugData makes Encode write the Debug of each instruction.
func (m *Module) KeepDebugData() {
	signature := m.Signature(m.Void, m.MetadataType, m.I64, m.MetadataType, m.MetadataType)
	m.bind = m.AddFunction("llvm.dbg.value", signature, Attribute{Kind: NoUnwind}, Attribute{Kind: ReadNone})
	m.noOffset = m.Const(m.I64, 0)
	const warnsOfConflict, dwarfVersion, metadataVersion = 2, 4, 3
	m.AddNamed("llvm.module.flags",
		m.Tuple(m.Number(warnsOfConflict), m.Text("Dwarf Version"), m.Number(dwarfVersion)),
		m.Tuple(m.Number(warnsOfConflict), m.Text("Debug Info Version"), m.Number(metadataVersion)))
}

// A Field is an operand of a node of debug data: a node, or else a number, of which 0 also stands for no node.
type Field struct {
	Node   *Metadata
	Number uint64
}

// The records of the nodes. The first field of each says whether it is distinct.
const (
	debugLocation      = 7
	debugSubrange      = 13
	debugBasicType     = 15
	debugFile          = 16
	debugDerivedType   = 17
	debugCompositeType = 18
	debugFunctionType  = 19
	debugCompileUnit   = 20
	debugSubprogram    = 21
	debugBlock         = 22
	debugBlockFile     = 23
	debugTypeArgument  = 25
	debugValueArgument = 26
	debugVariable      = 28
	debugExpression    = 29
)

// Tag is a DW_TAG of DWARF, or one that LLVM adds.
type Tag int

// The tags that a [Composite] can have, and then the others.
const (
	ArrayTag  Tag = 0x01
	ClassTag  Tag = 0x02
	StructTag Tag = 0x13

	memberTag        Tag = 0x0d
	typedefTag       Tag = 0x16
	baseTypeTag      Tag = 0x24
	valueArgumentTag Tag = 0x30
	localTag         Tag = 0x100
	parameterTag     Tag = 0x101
)

// Encoding is a DW_ATE of DWARF: what the bits of a scalar mean.
type Encoding int

// The encodings.
const (
	BooleanEncoding  Encoding = 2
	FloatEncoding    Encoding = 4
	SignedEncoding   Encoding = 5
	UnsignedEncoding Encoding = 7
)

// A Declaration is the name and the place of something in the source.
type Declaration struct {
	Name string
	File *Metadata
	Line int
}

var none, distinct = Field{}, Field{Number: 1}

func ref(node *Metadata) Field { return Field{Node: node} }

func num[N ~int](n N) Field { return Field{Number: uint64(n)} }

func (p *Pool) name(text string) Field {
	if text == "" {
		return none
	}
	return ref(p.Text(text))
}

func (p *Pool) debugNode(code uint8, fields ...Field) *Metadata {
	node := p.NewMetadata(DebugMetadata)
	node.code, node.Fields = code, fields
	return node
}

// File returns the node of a source file.
func (p *Pool) File(path string) *Metadata { return p.debugNode(debugFile, none, p.name(path), none) }

// BasicType returns the node of a scalar type. Here and below, sizes and offsets are in bits.
func (p *Pool) BasicType(name string, size int, encoding Encoding) *Metadata {
	return p.debugNode(debugBasicType, none, num(baseTypeTag), p.name(name), num(size), num(size), num(encoding))
}

func (p *Pool) derivedType(tag Tag, name string, base *Metadata, size, offset int) *Metadata {
	file, line := none, none
	scope, alignment := none, none
	return p.debugNode(debugDerivedType,
		none, num(tag), p.name(name), file, line, scope, ref(base), num(size), alignment, num(offset), none, none)
}

// Typedef returns another name for a type.
func (p *Pool) Typedef(name string, t *Metadata) *Metadata {
	return p.derivedType(typedefTag, name, t, 0, 0)
}

// Member returns a field of a class or struct.
func (p *Pool) Member(name string, t *Metadata, size, offset int) *Metadata {
	return p.derivedType(memberTag, name, t, size, offset)
}

// Subrange returns a dimension of an array.
func (p *Pool) Subrange(count int) *Metadata {
	return p.debugNode(debugSubrange, none, num(count), none)
}

// TypeArgument returns a type among the arguments of a template.
func (p *Pool) TypeArgument(name string, t *Metadata) *Metadata {
	return p.debugNode(debugTypeArgument, none, p.name(name), ref(t))
}

// NumberArgument returns an i32 of the type t among the arguments of a template.
func (p *Pool) NumberArgument(name string, t *Metadata, n int) *Metadata {
	return p.debugNode(debugValueArgument, none, num(valueArgumentTag), p.name(name), ref(t), ref(p.Number(n)))
}

// A Composite is a type with parts.
type Composite struct {
	Tag       Tag
	Name      string
	Size      int
	Element   *Metadata   // of an array
	Parts     []*Metadata // members, or the dimensions of an array
	Arguments []*Metadata // of a template
}

// CompositeType returns the node of a type with parts.
func (p *Pool) CompositeType(c Composite) *Metadata {
	arguments := none
	if c.Arguments != nil {
		arguments = ref(p.Tuple(c.Arguments...))
	}
	return p.debugNode(debugCompositeType,
		none, num(c.Tag), p.name(c.Name),
		none, none, none, // the file, line and scope
		ref(c.Element), num(c.Size),
		none, none, none, // the alignment, offset and flags
		ref(p.Tuple(c.Parts...)), none, none, arguments, none)
}

// Subprogram returns the node of a function whose types are its result and then its parameters.
// The code is nil if the function is only inlined.
func (p *Pool) Subprogram(d Declaration, types []*Metadata, code *Function) *Metadata {
	const isDefinition, hasPrototype = 1, 1 << 8
	signature, address := p.debugNode(debugFunctionType, none, none, ref(p.Tuple(types...))), none
	if code != nil {
		address = ref(p.Wrap(code.Address))
	}
	return p.debugNode(debugSubprogram,
		none, ref(d.File), p.name(d.Name), none, ref(d.File), num(d.Line), ref(signature),
		none, num(isDefinition), num(d.Line),
		none, none, none, // what concerns virtual methods
		num(hasPrototype), none, address, none, none, none)
}

// LexicalBlock returns a scope within another.
func (p *Pool) LexicalBlock(parent, file *Metadata, line, column int) *Metadata {
	return p.debugNode(debugBlock, distinct, ref(parent), ref(file), num(line), num(column))
}

// InFile returns the part of a scope that lies in another file.
func (p *Pool) InFile(scope, file *Metadata) *Metadata {
	return p.debugNode(debugBlockFile, none, ref(scope), ref(file), none)
}

// CallSite returns the node of an inlined call, for the InlinedAt of the callee's locations.
func (p *Pool) CallSite(at Location) *Metadata {
	return p.debugNode(debugLocation, distinct, num(at.Line), num(at.Column), ref(at.Scope), ref(at.InlinedAt))
}

// Variable returns the node of a local variable, or of the parameter with a position, counted from 1.
func (p *Pool) Variable(d Declaration, scope, t *Metadata, position int) *Metadata {
	tag := localTag
	if position > 0 {
		tag = parameterTag
	}
	return p.debugNode(debugVariable,
		none, num(tag), ref(scope), p.name(d.Name), ref(d.File), num(d.Line), ref(t), num(position), none)
}

// Piece returns the expression for some bits of a variable, or with a size of 0 for all of it.
func (p *Pool) Piece(offset, size int) *Metadata {
	const bitPiece = 0x9d
	if size == 0 {
		return p.debugNode(debugExpression, none)
	}
	return p.debugNode(debugExpression, none, num(bitPiece), num(offset), num(size))
}

// CompileUnit returns the root of the debug data, for !llvm.dbg.cu.
func (p *Pool) CompileUnit(file *Metadata, producer string, subprograms []*Metadata) *Metadata {
	const cPlusPlus, full = 4, 1 // DWARF has no code for HLSL
	return p.debugNode(debugCompileUnit,
		distinct, num(cPlusPlus), ref(file), p.name(producer),
		none, none, none, none, // whether and how it was optimised or split
		num(full), none, none, ref(p.Tuple(subprograms...)), none, none, none)
}
