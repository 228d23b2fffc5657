// Package spirv writes, reads and lists SPIR-V modules. It knows nothing of HLSL.
package spirv

import (
	"encoding/binary"
	"errors"
	"slices"
)

// An ID names a type, value, variable or label. It is a plain word, since operands mix IDs and numbers. None is 0.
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

const (
	magic       = 0x07230203
	headerWords = 5
	// The limits that the specification sets for every consumer.
	maxInstructionWords = 0xffff
	maxBound            = 0x3fffff

	extendedSet = "GLSL.std.450"
)

// Code is a sequence of instructions.
type Code struct {
	words   []uint32
	tooLong bool
}

// Add appends an instruction.
func (c *Code) Add(op Op, operands ...uint32) { c.add(op, nil, operands) }

func (c *Code) add(op Op, head, tail []uint32) {
	count := 1 + len(head) + len(tail)
	c.tooLong = c.tooLong || count > maxInstructionWords
	if count > cap(c.words)-len(c.words) {
		// Doubling copies far less than append's growth does in a large module.
		c.words = slices.Grow(c.words, count+len(c.words))
	}
	c.words = append(append(append(c.words, uint32(count)<<16|uint32(op)), head...), tail...)
}

// addText appends an instruction with a string between its other operands.
func (c *Code) addText(op Op, head []uint32, text string, tail []uint32) {
	start := len(c.words)
	c.words = append(append(c.words, 0), head...)
	for i := 0; i <= len(text); i += 4 {
		var word [4]byte
		copy(word[:], text[i:])
		c.words = append(c.words, binary.LittleEndian.Uint32(word[:]))
	}
	c.words = append(c.words, tail...)
	count := len(c.words) - start
	c.tooLong = c.tooLong || count > maxInstructionWords
	c.words[start] = uint32(count)<<16 | uint32(op)
}

// Len counts the words so far.
func (c *Code) Len() int { return len(c.words) }

// Patch replaces a word, for an operand that was not known when its instruction was added.
func (c *Code) Patch(index int, word uint32) { c.words[index] = word }

func (c *Code) take(other *Code) {
	c.words = append(c.words, other.words...)
	c.tooLong = c.tooLong || other.tooLong
	other.words = other.words[:0]
}

// A Builder assembles a module from parts given in any order. Equal types and constants share an ID.
type Builder struct {
	// Body is the function being written, after its first label and its variables.
	Body Code

	version      Version
	bound        ID
	extended     ID
	capabilities []Capability
	extensions   []string
	short        map[shortKey]ID
	long         map[string]ID

	entries, modes, source, names, decorations, globals, functions, locals Code
}

type shortKey struct {
	op, count uint16
	words     [3]uint32
}

// NewBuilder starts a shader module.
func NewBuilder(version Version) *Builder {
	b := &Builder{version: version, bound: 1, short: make(map[shortKey]ID, 48), long: map[string]ID{}}
	b.Body.words = make([]uint32, 0, 1024)
	b.globals.words = make([]uint32, 0, 384)
	b.names.words = make([]uint32, 0, 128)
	b.decorations.words = make([]uint32, 0, 128)
	b.Require(CapShader)
	return b
}

// Version returns the version of the module.
func (b *Builder) Version() Version { return b.version }

// NewID returns an unused ID.
func (b *Builder) NewID() ID {
	b.bound++
	return b.bound - 1
}

// Require declares a capability, and the extension that brings it to this version.
func (b *Builder) Require(c Capability) {
	if slices.Contains(b.capabilities, c) {
		return
	}
	b.capabilities = append(b.capabilities, c)
	if name, core := c.extension(); name != "" && (core == 0 || b.version < core) {
		b.Extension(name)
	}
}

// Extension declares an extension.
func (b *Builder) Extension(name string) {
	if !slices.Contains(b.extensions, name) {
		b.extensions = append(b.extensions, name)
	}
}

// Source records the source language and its version.
func (b *Builder) Source(language, version uint32) { b.source.Add(OpSource, language, version) }

// Name gives id a name for tools.
func (b *Builder) Name(id ID, name string) { b.names.addText(OpName, []uint32{id}, name, nil) }

// NameMember gives a member of a struct type a name for tools.
func (b *Builder) NameMember(id ID, member int, name string) {
	b.names.addText(OpMemberName, []uint32{id, uint32(member)}, name, nil)
}

// Decorate gives id a property.
func (b *Builder) Decorate(id ID, d Decoration, operands ...uint32) {
	b.decorations.add(OpDecorate, []uint32{id, uint32(d)}, operands)
}

// DecorateMember gives a member of a struct type a property.
func (b *Builder) DecorateMember(id ID, member int, d Decoration, operands ...uint32) {
	b.decorations.add(OpMemberDecorate, []uint32{id, uint32(member), uint32(d)}, operands)
}

// intern returns the ID kept for the words, and whether it is new.
func (b *Builder) intern(op Op, first uint32, rest []uint32) (id ID, isNew bool) {
	if len(rest) < len(shortKey{}.words) {
		key := shortKey{op: uint16(op), count: uint16(len(rest)), words: [3]uint32{first}}
		copy(key.words[1:], rest)
		id = b.short[key]
		if id == 0 {
			id, isNew = b.NewID(), true
			b.short[key] = id
		}
		return id, isNew
	}
	key := binary.LittleEndian.AppendUint16(make([]byte, 0, 64), uint16(op))
	key = appendWords(binary.LittleEndian.AppendUint32(key, first), rest)
	id = b.long[string(key)]
	if id == 0 {
		id, isNew = b.NewID(), true
		b.long[string(key)] = id
	}
	return id, isNew
}

// Type returns the type that op declares with the operands.
func (b *Builder) Type(op Op, operands ...uint32) ID {
	id, isNew := b.intern(op, 0, operands)
	if isNew {
		b.globals.add(op, []uint32{id}, operands)
	}
	return id
}

// Array returns the array type whose length is the given constant, or is open where that is 0.
// A stride of 0 leaves the layout to the driver.
func (b *Builder) Array(elem, length ID, stride int) ID {
	id, isNew := b.intern(OpTypeArray, uint32(stride), []uint32{elem, length})
	if !isNew {
		return id
	}
	if length == 0 {
		b.globals.Add(OpTypeRuntimeArray, id, elem)
	} else {
		b.globals.Add(OpTypeArray, id, elem, length)
	}
	if stride != 0 {
		b.Decorate(id, ArrayStride, uint32(stride))
	}
	return id
}

// Struct returns a new struct type: those with equal members differ in names and decorations.
func (b *Builder) Struct(members ...ID) ID {
	id := b.NewID()
	b.globals.add(OpTypeStruct, []uint32{id}, members)
	return id
}

// Pointer returns a pointer type.
func (b *Builder) Pointer(class Class, to ID) ID { return b.Type(OpTypePointer, uint32(class), to) }

// Constant returns the constant or undefined value that op declares.
func (b *Builder) Constant(op Op, typ ID, operands ...uint32) ID {
	id, isNew := b.intern(op, typ, operands)
	if isNew {
		b.globals.add(op, []uint32{typ, id}, operands)
	}
	return id
}

// SpecConstant returns a new specialisation constant.
func (b *Builder) SpecConstant(op Op, typ ID, number uint32, operands ...uint32) ID {
	id := b.NewID()
	b.globals.add(op, []uint32{typ, id}, operands)
	b.Decorate(id, SpecId, number)
	return id
}

// Variable declares a variable that holds a typ. One of ClassFunction belongs to the function being written.
func (b *Builder) Variable(class Class, typ ID, initializer ...ID) ID {
	pointer := b.Pointer(class, typ)
	id := b.NewID()
	section := &b.globals
	if class == ClassFunction {
		section = &b.locals
	}
	section.add(OpVariable, []uint32{pointer, id, uint32(class)}, initializer)
	return id
}

// Emit adds an instruction with a result to Body.
func (b *Builder) Emit(op Op, typ ID, operands ...uint32) ID {
	id := b.NewID()
	b.Body.add(op, []uint32{typ, id}, operands)
	return id
}

// EmitExtended adds an instruction of GLSL.std.450 to Body.
func (b *Builder) EmitExtended(op Extended, typ ID, operands ...ID) ID {
	if b.extended == 0 {
		b.extended = b.NewID()
	}
	id := b.NewID()
	b.Body.add(OpExtInst, []uint32{typ, id, b.extended, uint32(op)}, operands)
	return id
}

// Mode gives the entry point with the given function an execution mode.
func (b *Builder) Mode(function ID, mode Mode, operands ...uint32) {
	b.modes.add(OpExecutionMode, []uint32{function, uint32(mode)}, operands)
}

// EntryPoint makes Body, which starts in the block firstLabel, the function of an entry point, and empties it.
func (b *Builder) EntryPoint(model Model, function, firstLabel ID, name string, variables []ID) {
	void := b.Type(OpTypeVoid)
	b.entries.addText(OpEntryPoint, []uint32{uint32(model), function}, name, variables)
	b.Name(function, name)
	b.functions.words = slices.Grow(b.functions.words, b.locals.Len()+b.Body.Len()+8)
	b.functions.Add(OpFunction, void, function, 0, b.Type(OpTypeFunction, void))
	b.functions.Add(OpLabel, firstLabel)
	b.functions.take(&b.locals)
	b.functions.take(&b.Body)
	b.functions.Add(OpFunctionEnd)
}

// Encode returns the bytes of the module, or an error if it exceeds a limit of the format.
func (b *Builder) Encode() ([]byte, error) {
	if b.bound > maxBound {
		return nil, errors.New("the module needs more than the 4,194,303 IDs that SPIR-V allows")
	}
	const unregisteredGenerator, logicalAddressing, bufferAddressing, glslMemory = 0, 0, 5348, 1
	head := Code{words: append(make([]uint32, 0, 64), magic, uint32(b.version), unregisteredGenerator, b.bound, 0)}
	for _, c := range b.capabilities {
		head.Add(OpCapability, uint32(c))
	}
	for _, name := range b.extensions {
		head.addText(OpExtension, nil, name, nil)
	}
	if b.extended != 0 {
		head.addText(OpExtInstImport, []uint32{b.extended}, extendedSet, nil)
	}
	addressing := uint32(logicalAddressing)
	if slices.Contains(b.capabilities, CapPhysicalStorageBufferAddresses) {
		addressing = bufferAddressing
	}
	head.Add(OpMemoryModel, addressing, glslMemory)

	sections := [...]*Code{&head, &b.entries, &b.modes, &b.source, &b.names, &b.decorations, &b.globals, &b.functions}
	size := 0
	for _, section := range sections {
		if section.tooLong {
			return nil, errors.New("an instruction needs more than the 65,535 words that SPIR-V allows")
		}
		size += 4 * section.Len()
	}
	data := make([]byte, 0, size)
	for _, section := range sections {
		data = appendWords(data, section.words)
	}
	return data, nil
}

func appendWords(data []byte, words []uint32) []byte {
	for _, word := range words {
		data = binary.LittleEndian.AppendUint32(data, word)
	}
	return data
}
