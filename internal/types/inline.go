package types

// An InlineType describes a type of inline SPIR-V, such as a vk::SpirvType, and also a vk::BufferPointer.
//
// Such a type is a struct with one nameless uint, so it is copied, passed and stored like any other.
// That leaf only stands for the value: the SPIR-V back end gives it the real type.
type InlineType struct {
	Opcode   int // 0 in a vk::ext_type, which a call defines
	Number   int // of a vk::ext_type
	Operands []InlineOperand
	// Size is 0 where the type is opaque, and so cannot lie in a buffer.
	Size, Alignment int
	Attributes      Attributes // of its aliases

	// Of a vk::BufferPointer. The alignment is 0 where it is that of the pointee.
	Pointee          Type
	PointeeAlignment int
}

// An InlineOperand is a Value, or a Type where that has NoScalar.
type InlineOperand struct {
	Type      Type
	Value     Constant
	IsLiteral bool // a number in the instruction, rather than a constant that it refers to
}

// Inline returns the description of a type of inline SPIR-V, or nil for any other type.
func (t Type) Inline() *InlineType {
	if t.Kind != StructKind {
		return nil
	}
	return t.Record().Inline
}

// IsBufferPointer reports whether t is a vk::BufferPointer.
func (t Type) IsBufferPointer() bool { return t.Inline() != nil && t.Inline().Pointee.Kind != Invalid }

// IsRequirement reports whether a asks for a capability or an extension of SPIR-V.
func (a *Attribute) IsRequirement() bool {
	return a.Name == "vk::ext_capability" || a.Name == "vk::ext_extension"
}
