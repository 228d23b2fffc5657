package spirv

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

const (
	magic       = 0x07230203
	headerWords = 5
	// The limits that the specification sets for every consumer.
	maxInstructionWords = 0xffff
	maxBound            = 0x3fffff
)

// An encoder numbers the nodes that a module needs, and writes them in the order that the specification gives.
type encoder struct {
	*Builder
	data    []byte
	ids     []ID   // by Index
	isLive  []bool // by Index: a global that something refers to, or an instruction of a function
	bound   ID
	glsl    *Node
	tooLong bool
}

// Encode returns the bytes of the module, or an error if it exceeds a limit of the format.
// An idLimit of 0 stands for the one that every consumer must support.
func (b *Builder) Encode(idLimit ID) ([]byte, error) {
	e := encoder{Builder: b, glsl: b.Import(GLSLSet), bound: 1}
	e.ids = arena.Make[ID](b.Arena, b.NodeCount())
	e.isLive = arena.Make[bool](b.Arena, b.NodeCount())
	e.data = make([]byte, 4*headerWords, 20*e.markLive()+256)
	e.requireWidths()

	e.preamble()
	e.debugSection()
	e.decorations()
	e.writeLive(b.globals, func(op Op) bool { return op != OpString && op != OpExtInstImport })
	for _, isDefined := range [...]bool{false, true} {
		for _, f := range b.Functions {
			if (len(f.Blocks) > 0) == isDefined {
				e.function(f)
			}
		}
	}

	const unregisteredGenerator = 0
	for i, word := range [...]uint32{magic, uint32(b.version), unregisteredGenerator, e.bound} {
		binary.LittleEndian.PutUint32(e.data[4*i:], word)
	}
	switch {
	case e.bound > cmp.Or(idLimit, maxBound):
		return nil, fmt.Errorf("the module needs %d IDs, and the limit is %d", e.bound, cmp.Or(idLimit, maxBound))
	case e.tooLong:
		return nil, errors.New("an instruction needs more than the 65,535 words that SPIR-V allows")
	}
	return e.data, nil
}

// markLive finds the globals that the module needs. It returns about how many instructions there are.
func (e *encoder) markLive() int {
	count := len(e.globals) + len(e.annotations)
	for _, f := range e.Functions {
		e.mark(f.Node)
		e.markAll(f.Parameters)
		for _, b := range f.Blocks {
			e.markAll(b.Code)
			count += len(b.Code)
		}
	}
	for _, entry := range e.entries {
		e.markAll(entry.variables)
	}
	e.markAll(e.kept)
	e.markAll(e.modes)
	e.markAll(e.sources)
	for _, n := range e.annotations {
		if e.isLive[n.Args[0].Index] {
			e.mark(n)
		}
	}
	return count
}

func (e *encoder) markAll(nodes []*Node) {
	for _, n := range nodes {
		e.mark(n)
	}
}

func (e *encoder) mark(n *Node) {
	if e.isLive[n.Index] {
		return
	}
	e.isLive[n.Index] = true
	if n.Op == OpGLSL {
		e.isLive[e.glsl.Index] = true
	}
	if n.Type != nil {
		e.mark(n.Type)
	}
	for _, arg := range n.Args {
		if arg.Flags&Global != 0 {
			e.mark(arg)
		}
	}
}

// requireWidths declares the capabilities of numbers that are not 32 bits wide.
func (e *encoder) requireWidths() {
	for _, t := range e.globals {
		if !e.isLive[t.Index] || t.Op != OpTypeInt && t.Op != OpTypeFloat || len(t.Args) == 0 {
			continue
		}
		switch isFloat := t.Op == OpTypeFloat; {
		case isFloat && t.Width() == 16:
			e.Require(CapFloat16)
		case isFloat && t.Width() == 64:
			e.Require(CapFloat64)
		case t.Width() == 8:
			e.Require(CapInt8)
		case t.Width() == 16:
			e.Require(CapInt16)
		case t.Width() == 64:
			e.Require(CapInt64)
		}
	}
}

func (e *encoder) preamble() {
	for _, c := range e.capabilities {
		e.words(OpCapability, uint32(c))
	}
	for _, name := range e.extensions {
		start := e.begin()
		e.text(name)
		e.end(start, OpExtension)
	}
	e.writeLive(e.globals, func(op Op) bool { return op == OpExtInstImport })

	const logicalAddressing, bufferAddressing = 0, 5348
	const glslMemory, vulkanMemory = 1, 3
	addressing, memory := uint32(logicalAddressing), uint32(glslMemory)
	if e.Has(CapPhysicalStorageBufferAddresses) {
		addressing = bufferAddressing
	}
	if e.Has(CapVulkanMemoryModel) {
		memory = vulkanMemory
	}
	e.words(OpMemoryModel, addressing, memory)

	for _, entry := range e.entries {
		start := e.begin()
		e.word(uint32(entry.model))
		e.word(e.id(entry.function.Node))
		e.text(entry.name)
		for _, variable := range e.interfaceOf(entry) {
			e.word(e.id(variable))
		}
		e.end(start, OpEntryPoint)
	}
	for _, mode := range e.modes {
		e.instruction(mode)
	}
}

// interfaceOf lists the variables of an entry point. Until SPIR-V 1.4, only inputs and outputs count.
func (e *encoder) interfaceOf(entry entryPoint) (variables []*Node) {
	isSeen := arena.Make[bool](e.Arena, e.NodeCount())
	functions := []*Function{entry.function}
	add := func(n *Node) {
		if n.Op != OpVariable && n.Op != OpFunction || isSeen[n.Index] {
			return
		}
		isSeen[n.Index] = true
		if n.Op == OpFunction {
			callee := slices.IndexFunc(e.Functions, func(f *Function) bool { return f.Node == n })
			functions = append(functions, e.Functions[callee])
			return
		}
		class := n.Type.Class()
		if class == ClassInput || class == ClassOutput || class != ClassFunction && e.version >= Version14 {
			variables = append(variables, n)
		}
	}
	for _, variable := range entry.variables {
		add(variable)
	}
	for i := 0; i < len(functions); i++ {
		for _, b := range functions[i].Blocks {
			for _, n := range b.Code {
				for _, arg := range n.Args {
					add(arg)
				}
			}
		}
	}
	return variables
}

func (e *encoder) debugSection() {
	e.writeLive(e.globals, func(op Op) bool { return op == OpString })
	e.writeLive(e.sources, func(op Op) bool { return op != OpModuleProcessed })
	e.writeLive(e.annotations, isName)
	e.writeLive(e.sources, func(op Op) bool { return op == OpModuleProcessed })
}

func isName(op Op) bool { return op == OpName || op == OpMemberName }

func (e *encoder) decorations() {
	e.writeLive(e.annotations, func(op Op) bool { return !isName(op) })
	for _, f := range e.Functions {
		for _, b := range f.Blocks {
			for _, n := range b.Code {
				if n.Flags&Precise != 0 {
					e.words(OpDecorate, e.id(n), uint32(NoContraction))
				}
				if n.Flags&Divergent != 0 {
					e.words(OpDecorate, e.id(n), uint32(NonUniform))
				}
			}
		}
	}
}

func (e *encoder) function(f *Function) {
	e.instruction(f.Node)
	for _, parameter := range f.Parameters {
		e.instruction(parameter)
	}
	for i, b := range f.Blocks {
		e.instruction(b.Label)
		if i == 0 {
			e.writeLive(f.Variables, func(Op) bool { return true })
		}
		for _, n := range b.Code {
			e.instruction(n)
		}
	}
	e.words(OpFunctionEnd)
}

func (e *encoder) writeLive(nodes []*Node, belongs func(Op) bool) {
	for _, n := range nodes {
		if e.isLive[n.Index] && belongs(n.Op) {
			e.instruction(n)
		}
	}
}

// id numbers a node when it is first mentioned.
func (e *encoder) id(n *Node) ID {
	if e.ids[n.Index] == 0 {
		e.ids[n.Index] = e.bound
		e.bound++
	}
	return e.ids[n.Index]
}

func (e *encoder) instruction(n *Node) {
	op, start := n.Op, e.begin()
	if n.Type != nil {
		e.word(e.id(n.Type))
	}
	if n.Flags&HasResult != 0 {
		e.word(e.id(n))
	}
	if op == OpGLSL {
		op = OpExtInst
		e.word(e.id(e.glsl))
		e.word(n.Word)
	}
	for _, arg := range n.Args {
		switch arg.Op {
		case OpLiteral:
			e.word(arg.Word)
		case OpText:
			e.text(e.texts[arg.Word])
		default:
			e.word(e.id(arg))
		}
	}
	e.end(start, op)
}

func (e *encoder) words(op Op, operands ...uint32) {
	start := e.begin()
	for _, operand := range operands {
		e.word(operand)
	}
	e.end(start, op)
}

// begin leaves room for the first word of an instruction, and returns its place.
func (e *encoder) begin() int {
	e.word(0)
	return len(e.data) - 4
}

func (e *encoder) end(start int, op Op) {
	count := (len(e.data) - start) / 4
	e.tooLong = e.tooLong || count > maxInstructionWords
	binary.LittleEndian.PutUint32(e.data[start:], uint32(count)<<16|uint32(op))
}

func (e *encoder) word(word uint32) { e.data = binary.LittleEndian.AppendUint32(e.data, word) }

// text writes a string with at least one zero byte after it, up to the end of a word.
func (e *encoder) text(text string) {
	e.data = append(e.data, text...)
	e.data = append(e.data, "\x00\x00\x00\x00"[len(text)%4:]...)
}
