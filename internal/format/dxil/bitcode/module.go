// Package bitcode holds a module of LLVM 3.7, the version that DXIL is frozen at, and writes it as bitcode.
//
// It has only the part of LLVM that DXIL allows, and gives no meaning to any name or metadata. The data is plain:
// a [Builder] appends instructions to blocks, and checks and simplifies nothing.
//
//	m := bitcode.NewModule()
//	f := m.AddFunction("twice", m.Signature(m.I32, m.I32))    // define i32 @twice(i32 %0) {
//	b := m.Define(f)
//	sum := b.Binary(bitcode.Add, f.Params[0], f.Params[0])    //   %1 = add i32 %0, %0
//	b.Return(sum)                                             //   ret i32 %1
//	code := m.Encode()                                        // }
package bitcode

// A Module is the unit that is encoded.
type Module struct {
	*Pool
	Triple, DataLayout string
	Globals            []*Global
	Functions          []*Function
	Named              []NamedMetadata
	bind               *Function // llvm.dbg.value, where debug data is kept
	noOffset           *Value    // its second argument
}

// A Pool owns types, constants and metadata. Modules may share one: each encodes only what it refers to.
type Pool struct {
	Void, Label, MetadataType *Type
	I1, I8, I16, I32, I64     *Type
	Half, Float, Double       *Type

	types   map[typeKey]*Type
	structs map[string]*Type
	scalars map[scalarKey]*Value
	derived map[derivedKey]*Value
	strings map[string]*Metadata
	wrapped map[*Value]*Metadata
	tuples  map[string]*Metadata

	typeCount, valueCount, metadataCount int32

	// Values, metadata and operand lists are cut from chunks, since a module has thousands that die together.
	spareValues   []Value
	spareMetadata []Metadata
	spareOperands []*Value
}

// NewModule returns an empty module with a pool of its own.
func NewModule() *Module {
	p := &Pool{
		types:   make(map[typeKey]*Type, 48),
		structs: map[string]*Type{},
		scalars: make(map[scalarKey]*Value, 48),
		derived: map[derivedKey]*Value{},
		strings: map[string]*Metadata{},
		wrapped: make(map[*Value]*Metadata, 32),
		tuples:  make(map[string]*Metadata, 32),
	}
	p.Void = p.newType(Type{Kind: VoidType})
	p.Label = p.newType(Type{Kind: LabelType})
	p.MetadataType = p.newType(Type{Kind: MetadataType})
	p.I1 = p.Integer(1)
	p.I8 = p.Integer(8)
	p.I16 = p.Integer(16)
	p.I32 = p.Integer(32)
	p.I64 = p.Integer(64)
	p.Half = p.newType(Type{Kind: FloatType, Bits: 16})
	p.Float = p.newType(Type{Kind: FloatType, Bits: 32})
	p.Double = p.newType(Type{Kind: FloatType, Bits: 64})
	return &Module{Pool: p}
}

// Linkage says who can see a global or a function. The values are those of the encoding.
type Linkage uint8

// The linkages.
const (
	External  Linkage = 0
	Appending Linkage = 2 // a linker joins the arrays of one name
	Internal  Linkage = 3
)

// A Global is a variable of the module.
type Global struct {
	Name       string
	Address    *Value // a pointer, whose type has the variable's type and address space
	Init       *Value // nil if the variable is only declared
	Linkage    Linkage
	IsConstant bool
	Unnamed    bool // unnamed_addr: only its contents matter
	Align      int  // in bytes, or 0
}

// AddGlobal declares a variable.
func (m *Module) AddGlobal(name string, t *Type, space int) *Global {
	g := &Global{Name: name, Address: m.NewValue(GlobalAddress, m.Pointer(t, space))}
	g.Address.Global = g
	m.Globals = append(m.Globals, g)
	return g
}

// A Function is a definition, or a declaration if it has no blocks.
type Function struct {
	Name       string
	Type       *Type  // a FunctionType
	Address    *Value // what a call names
	Linkage    Linkage
	Attributes []Attribute
	Params     []*Value // of a definition
	Blocks     []*Block // the first is the entry
}

// AddFunction declares a function.
func (m *Module) AddFunction(name string, signature *Type, attributes ...Attribute) *Function {
	f := &Function{Name: name, Type: signature, Attributes: attributes}
	f.Address = m.NewValue(FunctionAddress, m.Pointer(signature, 0))
	f.Address.Function = f
	m.Functions = append(m.Functions, f)
	return f
}

// Instructions yields the instructions of f in the order of its blocks.
func (f *Function) Instructions(yield func(*Value) bool) {
	for _, block := range f.Blocks {
		for _, v := range block.Instructions {
			if !yield(v) {
				return
			}
		}
	}
}

// A Block is a basic block: phis, other instructions, and a terminator.
type Block struct {
	Instructions []*Value
	Index        int // in Function.Blocks
}

// An Attribute qualifies a function, its result or a parameter.
type Attribute struct {
	Slot       Slot
	Kind       AttributeKind
	Number     uint64 // of Dereferenceable
	Key, Value string // of a TextAttribute
}

// A Slot is what an attribute belongs to. Parameter n has the slot FirstParam + n.
type Slot int

// The slots. The zero value is the function, as most attributes are its own.
const (
	WholeFunction Slot = iota
	Result
	FirstParam
)

// AttributeKind names an attribute. The values are those of the encoding.
type AttributeKind uint8

// The attributes.
const (
	TextAttribute   AttributeKind = 0
	AlwaysInline    AttributeKind = 2
	NoAlias         AttributeKind = 9
	NoCapture       AttributeKind = 11
	NoDuplicate     AttributeKind = 12
	NoInline        AttributeKind = 14
	NoReturn        AttributeKind = 17
	NoUnwind        AttributeKind = 18
	ReadNone        AttributeKind = 20
	ReadOnly        AttributeKind = 21
	SignExtend      AttributeKind = 24
	StructReturn    AttributeKind = 29
	ZeroExtend      AttributeKind = 34
	NonNull         AttributeKind = 39
	Dereferenceable AttributeKind = 41
)
