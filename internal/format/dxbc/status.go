package dxbc

import "slices"

// plainForms lists, in the order of their numbers, what the opcodes from Gather4Status on are without a status.
var plainForms = [...]Opcode{
	Gather4, Gather4C, Gather4Po, Gather4PoC, Ld, LdMS, LdUAVTyped, LdRaw, LdStructured, SampleL, SampleCLz,
	Sample, SampleB, SampleD, SampleC,
}

// WithStatus returns the form of a sample or load that also reports whether its tiles were mapped.
func (op Opcode) WithStatus() Opcode {
	if at := slices.Index(plainForms[:], op); at >= 0 {
		return Gather4Status + Opcode(at)
	}
	return op
}

// WithoutStatus is the inverse of [Opcode.WithStatus].
func (op Opcode) WithoutStatus() Opcode {
	if Gather4Status <= op && op <= SampleCClampStatus {
		return plainForms[op-Gather4Status]
	}
	return op
}

// TakesClamp reports whether the last operand of op is the lowest level of detail that it may read.
func (op Opcode) TakesClamp() bool { return SampleClampStatus <= op && op <= SampleCClampStatus }
