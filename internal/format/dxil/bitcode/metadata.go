package bitcode

import (
	"encoding/binary"
	"slices"
)

// MetadataKind is the form of a piece of metadata.
type MetadataKind uint8

// The kinds of metadata.
const (
	TupleMetadata  MetadataKind = iota // !{...}
	StringMetadata                     // !"text"
	ValueMetadata                      // i32 7
	DebugMetadata                      // !DIFile(...)
)

// Metadata is a node of the graph in which a module says everything that is not code. Nil is null.
type Metadata struct {
	Kind     MetadataKind
	Distinct bool  // it is never merged with an equal node, and may refer to itself
	code     uint8 // the record of a node of debug data
	id       int32
	Text     string
	Value    *Value
	Operands []*Metadata
	Fields   []Field // of a node of debug data
}

// NamedMetadata is a root of the graph, such as !dx.version.
type NamedMetadata struct {
	Name  string
	Nodes []*Metadata
}

// An Attachment is metadata on an instruction, such as !dx.precise.
type Attachment struct {
	Kind string
	Node *Metadata
}

// NewMetadata returns a node that is in no table, to be filled in.
func (p *Pool) NewMetadata(kind MetadataKind) *Metadata {
	if len(p.spareMetadata) == 0 {
		p.spareMetadata = make([]Metadata, chunkSize(p.metadataCount))
	}
	node := &p.spareMetadata[0]
	p.spareMetadata = p.spareMetadata[1:]
	node.Kind, node.id = kind, p.metadataCount
	p.metadataCount++
	return node
}

// Text returns a string as metadata.
func (p *Pool) Text(text string) *Metadata {
	node := p.strings[text]
	if node == nil {
		node = p.NewMetadata(StringMetadata)
		node.Text = text
		p.strings[text] = node
	}
	return node
}

// Wrap returns a value as metadata.
func (p *Pool) Wrap(v *Value) *Metadata {
	node := p.wrapped[v]
	if node == nil {
		node = p.NewMetadata(ValueMetadata)
		node.Value = v
		p.wrapped[v] = node
	}
	return node
}

// Number returns an i32 as metadata.
func (p *Pool) Number(n int) *Metadata { return p.Wrap(p.Int32(n)) }

// Numbers returns a tuple of i32.
func (p *Pool) Numbers(list ...int) *Metadata {
	var room [8]*Metadata
	operands := room[:0]
	for _, n := range list {
		operands = append(operands, p.Number(n))
	}
	return p.Tuple(operands...)
}

// Tuple returns the node with the given operands. Equal tuples are one node.
func (p *Pool) Tuple(operands ...*Metadata) *Metadata {
	var room [32]byte
	key := room[:0]
	for _, operand := range operands {
		id := int32(-1)
		if operand != nil {
			id = operand.id
		}
		key = binary.AppendVarint(key, int64(id))
	}
	node := p.tuples[string(key)]
	if node == nil {
		node = p.NewMetadata(TupleMetadata)
		node.Operands = slices.Clone(operands)
		p.tuples[string(key)] = node
	}
	return node
}

// SelfTuple returns a distinct tuple that starts with itself, which is how LLVM gives a loop or a branch an identity.
func (p *Pool) SelfTuple(rest ...*Metadata) *Metadata {
	node := p.NewMetadata(TupleMetadata)
	node.Distinct = true
	node.Operands = append([]*Metadata{node}, rest...)
	return node
}

// AddNamed adds a root of the metadata.
func (m *Module) AddNamed(name string, nodes ...*Metadata) {
	m.Named = append(m.Named, NamedMetadata{name, nodes})
}

// Attach puts metadata on an instruction.
func (v *Value) Attach(kind string, node *Metadata) {
	v.Attachments = append(v.Attachments, Attachment{kind, node})
}
