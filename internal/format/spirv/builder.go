// Package spirv builds, encodes, reads and lists SPIR-V modules. It knows nothing of HLSL.
package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// An ID names a type, value, variable or label in an encoded module. None is 0.
type ID = uint32

// Version is a version of SPIR-V, as the header holds it.
type Version uint32

// The versions that Vulkan 1.0 to 1.3 accept.
const (
	Version10 Version = 0x10000
	Version13 Version = 0x10300
	Version14 Version = 0x10400
	Version15 Version = 0x10500
	Version16 Version = 0x10600
)

// A Builder holds a module whose parts are added in any order. Equal types and constants are one node.
type Builder struct {
	Functions []*Function
	// Arena holds the nodes, and serves the tables of passes. It may be nil.
	Arena *arena.Arena

	version      Version
	capabilities []Capability
	extensions   []string
	entries      []entryPoint
	modes        []*Node
	sources      []*Node
	annotations  []*Node // names and decorations, which stay only if their target does
	globals      []*Node // in the order of their making, so each follows its operands
	kept         []*Node // the globals that stay although nothing refers to them

	interned Table
	texts    []string // by the Word of an OpText
	literals [smallLiterals]*Node

	count int32
}

type entryPoint struct {
	model     Model
	name      string
	function  *Function
	variables []*Node
}

// smallLiterals covers the indices of components and most enumerants, which need no hashing.
const smallLiterals = 64

// NewBuilder starts a shader module.
func NewBuilder(version Version, memory *arena.Arena) *Builder {
	return &Builder{
		Arena:        memory,
		version:      version,
		capabilities: []Capability{CapShader},
		interned:     Table{Arena: memory},
	}
}

// Version returns the version of the module.
func (b *Builder) Version() Version { return b.version }

// NodeCount is one more than the highest Index, and so the length of a table about nodes.
func (b *Builder) NodeCount() int { return int(b.count) }

// New returns an instruction that stands in no block yet. It has a result if it has a type.
func (b *Builder) New(op Op, typ *Node, args ...*Node) *Node {
	n := arena.New(b.Arena, Node{Op: op, Index: b.count, Type: typ, Args: b.List(args...)})
	if typ != nil {
		n.Flags = HasResult
	}
	b.count++
	return n
}

// List returns a copy of some operands that lives as long as the module.
func (b *Builder) List(args ...*Node) []*Node { return arena.Clone(b.Arena, args) }

// NewBlock returns an empty block that is in no function yet.
func (b *Builder) NewBlock() *Block {
	label := b.New(OpLabel, nil)
	label.Flags = HasResult
	return &Block{Label: label}
}

// NewFunction adds a function without blocks.
func (b *Builder) NewFunction(result *Node, parameters ...*Node) *Function {
	signature := b.Type(OpTypeFunction, append([]*Node{result}, parameters...)...)
	f := &Function{Node: b.New(OpFunction, result, b.Literal(0), signature)}
	for _, t := range parameters {
		f.Parameters = append(f.Parameters, b.New(OpFunctionParameter, t))
	}
	b.Functions = append(b.Functions, f)
	return f
}

// Literal returns an operand that is one word as it stands.
func (b *Builder) Literal(word uint32) *Node {
	if word >= smallLiterals {
		return b.intern(OpLiteral, nil, word, nil)
	}
	if b.literals[word] == nil {
		b.literals[word] = b.intern(OpLiteral, nil, word, nil)
	}
	return b.literals[word]
}

// Text returns an operand that is a string.
func (b *Builder) Text(text string) *Node {
	n := b.New(OpText, nil)
	n.Word = uint32(len(b.texts))
	b.texts = append(b.texts, text)
	return n
}

// Declare returns a new instruction that stands outside the functions and has a result.
func (b *Builder) Declare(op Op, typ *Node, args ...*Node) *Node {
	n := b.New(op, typ, args...)
	n.Flags = HasResult | Global
	b.globals = append(b.globals, n)
	return n
}

// Intern is Declare for an instruction that is declared once for the same operands.
func (b *Builder) Intern(op Op, typ *Node, args ...*Node) *Node { return b.intern(op, typ, 0, args) }

func (b *Builder) intern(op Op, typ *Node, word uint32, args []*Node) *Node {
	known := b.interned.Find(&Node{Op: op, Flags: HasResult | Global, Word: word, Type: typ, Args: args})
	if known != nil {
		return known
	}
	n := b.New(op, typ, args...)
	n.Flags = HasResult | Global
	n.Word = word
	b.interned.Put(n)
	if op != OpLiteral {
		b.globals = append(b.globals, n)
	}
	return n
}

// Keep makes a global stay in the module even if nothing refers to it.
func (b *Builder) Keep(global *Node) { b.kept = append(b.kept, global) }

// Import returns a set of extended instructions.
func (b *Builder) Import(name string) *Node {
	for _, n := range b.globals {
		if n.Op == OpExtInstImport && b.texts[n.Args[0].Word] == name {
			return n
		}
	}
	return b.Declare(OpExtInstImport, nil, b.Text(name))
}

// Variable declares a variable outside the functions that holds a typ.
func (b *Builder) Variable(class Class, typ *Node, initializer ...*Node) *Node {
	args := append([]*Node{b.Literal(uint32(class))}, initializer...)
	return b.Declare(OpVariable, b.Pointer(class, typ), args...)
}

// Local declares a variable of a function that holds a typ.
func (b *Builder) Local(f *Function, typ *Node) *Node {
	n := b.New(OpVariable, b.Pointer(ClassFunction, typ), b.Literal(uint32(ClassFunction)))
	n.Flags |= Global
	f.Variables = append(f.Variables, n)
	return n
}

// Require declares a capability. Encode adds those that the widths of numbers need.
func (b *Builder) Require(c Capability) {
	if !b.Has(c) {
		b.capabilities = append(b.capabilities, c)
	}
}

// Has reports whether the module declares a capability.
func (b *Builder) Has(c Capability) bool { return slices.Contains(b.capabilities, c) }

// Extension declares an extension.
func (b *Builder) Extension(name string) {
	if !b.HasExtension(name) {
		b.extensions = append(b.extensions, name)
	}
}

// HasExtension reports whether the module declares an extension.
func (b *Builder) HasExtension(name string) bool { return slices.Contains(b.extensions, name) }

// Source adds an OpSource, an OpSourceContinued or an OpModuleProcessed.
func (b *Builder) Source(op Op, args ...*Node) {
	b.sources = append(b.sources, b.New(op, nil, args...))
}

// Annotate adds an instruction that names or decorates its first operand.
func (b *Builder) Annotate(op Op, args ...*Node) {
	b.annotations = append(b.annotations, b.New(op, nil, args...))
}

// Name gives n a name for tools.
func (b *Builder) Name(n *Node, name string) { b.Annotate(OpName, n, b.Text(name)) }

// NameMember gives a member of a struct type a name for tools.
func (b *Builder) NameMember(n *Node, member int, name string) {
	b.Annotate(OpMemberName, n, b.Literal(uint32(member)), b.Text(name))
}

// Decorate gives n a property.
func (b *Builder) Decorate(n *Node, d Decoration, operands ...uint32) {
	var room [4]*Node
	args := append(room[:0], n, b.Literal(uint32(d)))
	b.Annotate(OpDecorate, b.AppendLiterals(args, operands...)...)
}

// DecorateMember gives a member of a struct type a property.
func (b *Builder) DecorateMember(n *Node, member int, d Decoration, operands ...uint32) {
	var room [4]*Node
	args := append(room[:0], n, b.Literal(uint32(member)), b.Literal(uint32(d)))
	b.Annotate(OpMemberDecorate, b.AppendLiterals(args, operands...)...)
}

// AppendLiterals appends an operand for each word.
func (b *Builder) AppendLiterals(args []*Node, words ...uint32) []*Node {
	for _, word := range words {
		args = append(args, b.Literal(word))
	}
	return args
}

// Mode gives an entry point an execution mode, unless it has it. The operands are all literals or all constants.
func (b *Builder) Mode(f *Function, mode Mode, operands ...*Node) {
	if b.HasMode(f, mode) {
		return
	}
	op := OpExecutionMode
	if len(operands) > 0 && operands[0].Op != OpLiteral {
		op = OpExecutionModeId
	}
	args := append([]*Node{f.Node, b.Literal(uint32(mode))}, operands...)
	b.modes = append(b.modes, b.New(op, nil, args...))
}

// HasMode reports whether an entry point has an execution mode.
func (b *Builder) HasMode(f *Function, mode Mode) bool {
	return slices.ContainsFunc(b.modes, func(n *Node) bool {
		return n.Args[0] == f.Node && Mode(n.Args[1].Word) == mode
	})
}

// EntryPoint makes f an entry point. Its interface has the given variables, and then those that its code uses.
func (b *Builder) EntryPoint(model Model, f *Function, name string, variables []*Node) {
	b.entries = append(b.entries, entryPoint{model, name, f, variables})
	b.Name(f.Node, name)
}
