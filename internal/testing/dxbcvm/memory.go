package dxbcvm

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// mapped is the status of every access, since no resource here is tiled.
const mapped = 1

// view is a resource as the code declares it.
type view struct {
	*Resource
	declaration
}

// slot returns where an operand's resource or sampler is bound.
func (t *thread) slot(o *dxbc.Operand) (Slot, declaration) {
	if o.Index[0].Relative != nil { // a member of a class instance, whose shape the instruction states
		in := &t.code[t.at]
		return Slot{o.File, t.index(o, 0), 0}, declaration{dimension: in.Dimension, stride: uint32(in.Stride)}
	}
	d, isDeclared := t.declarations[register{o.File, o.Index[0].Offset, 0}]
	if !isDeclared {
		t.fail("the resource is not declared")
	}
	if t.Shader.Program.HasSpaces() && o.File != dxbc.Shared {
		return Slot{o.File, t.index(o, 1), d.space}, d
	}
	return Slot{o.File, t.index(o, 0), 0}, d
}

func (t *thread) resource(o *dxbc.Operand) view {
	slot, d := t.slot(o)
	if o.File == dxbc.Shared {
		if t.shared == nil {
			t.shared = map[uint32]*Resource{}
		}
		if t.shared[slot.Register] == nil {
			t.shared[slot.Register] = &Resource{Words: slices.Repeat([]uint32{Undefined}, int(d.words))}
		}
		return view{t.shared[slot.Register], d}
	}
	r := t.Resources[slot]
	if r == nil {
		t.fail("nothing is bound at %+v", slot)
		r = &Resource{}
	}
	return view{r, d}
}

// at returns the words from an address on, and none if it is out of range.
// A raw address is in bytes, a structured one is an element and bytes, and a typed one is a texel.
func (v view) at(address Vec) []uint32 {
	start, end := uint64(address[0])/4, uint64(len(v.Words))
	switch v.dimension {
	case dxbc.RawBuffer:
	case dxbc.StructuredBuffer:
		element := uint64(address[0]) * uint64(v.stride)
		start = (element + uint64(address[1])) / 4
		end = min(end, (element+uint64(v.stride))/4)
	case dxbc.Buffer:
		start = 4 * uint64(address[0])
	default:
		start = 0
		for c := coordinateCount(v.dimension) - 1; c >= 0; c-- {
			if address[c] >= v.Size[c] {
				return nil
			}
			start = start*uint64(v.Size[c]) + 4*uint64(address[c])
		}
	}
	return v.Words[min(start, end):end]
}

// access runs an instruction if it uses a resource or shared memory.
func (t *thread) access(in *dxbc.Instruction) bool {
	if plain, hasStatus := withoutStatus[in.Op]; hasStatus {
		reduced := *in
		reduced.Op, reduced.Operands = plain, slices.Delete(slices.Clone(in.Operands), 1, 2)
		t.access(&reduced)
		t.write(&in.Operands[1], splat(mapped))
		return true
	}
	o := in.Operands
	switch op := in.Op; {
	case op == dxbc.LdRaw || op == dxbc.LdStructured || op == dxbc.LdUAVTyped:
		var v Vec
		resource := &o[len(o)-1]
		copy(v[:], t.resource(resource).at(t.address(in)))
		t.result(in, swizzle(resource, v))
	case op == dxbc.StoreRaw || op == dxbc.StoreStructured || op == dxbc.StoreUAVTyped:
		words, v := t.resource(&o[0]).at(t.address(in)), t.read(&o[len(o)-1], floats)
		for _, c := range components(writeMask(&o[0])) {
			if c < len(words) && !t.isHelper {
				words[c] = v[c]
			}
		}
	case op == dxbc.ImmAtomicAlloc || op == dxbc.ImmAtomicConsume:
		t.count(in)
	case op >= dxbc.AtomicAnd && op <= dxbc.AtomicUMin:
		t.atomic(op, o)
	case op >= dxbc.ImmAtomicIAdd && op <= dxbc.ImmAtomicUMin:
		t.result(in, splat(t.atomic(op, o[1:])))
	case op == dxbc.BufInfo:
		t.result(in, splat(t.resource(&o[1]).length()))
	default:
		return t.texture(in)
	}
	return true
}

var withoutStatus = map[dxbc.Opcode]dxbc.Opcode{
	dxbc.Gather4Status: dxbc.Gather4, dxbc.Gather4CStatus: dxbc.Gather4C,
	dxbc.Gather4PoStatus: dxbc.Gather4Po, dxbc.Gather4PoCStatus: dxbc.Gather4PoC,
	dxbc.LdStatus: dxbc.Ld, dxbc.LdMSStatus: dxbc.LdMS, dxbc.LdUAVTypedStatus: dxbc.LdUAVTyped,
	dxbc.LdRawStatus: dxbc.LdRaw, dxbc.LdStructuredStatus: dxbc.LdStructured,
	dxbc.SampleLStatus: dxbc.SampleL, dxbc.SampleCLzStatus: dxbc.SampleCLz, dxbc.SampleClampStatus: dxbc.Sample,
	dxbc.SampleBClampStatus: dxbc.SampleB, dxbc.SampleDClampStatus: dxbc.SampleD, dxbc.SampleCClampStatus: dxbc.SampleC,
}

func (t *thread) address(in *dxbc.Instruction) Vec {
	address := t.read(&in.Operands[1], integers)
	if in.Op == dxbc.LdStructured || in.Op == dxbc.StoreStructured {
		address[1] = t.scalar(&in.Operands[2])
	}
	return address
}

func (v view) length() uint32 {
	switch bytes := 4 * uint32(len(v.Words)); v.dimension {
	case dxbc.RawBuffer:
		return bytes
	case dxbc.StructuredBuffer:
		return bytes / v.stride
	default:
		return bytes / 16
	}
}

func (t *thread) count(in *dxbc.Instruction) {
	switch r := t.resource(&in.Operands[1]); {
	case t.isHelper:
	case in.Op == dxbc.ImmAtomicAlloc:
		t.result(in, splat(r.Counter))
		r.Counter++
	default:
		r.Counter--
		t.result(in, splat(r.Counter))
	}
}

var atomicOperations = map[dxbc.Opcode]dxbc.Opcode{
	dxbc.AtomicAnd: dxbc.And, dxbc.AtomicOr: dxbc.Or, dxbc.AtomicXor: dxbc.Xor, dxbc.AtomicIAdd: dxbc.IAdd,
	dxbc.AtomicIMax: dxbc.IMax, dxbc.AtomicIMin: dxbc.IMin, dxbc.AtomicUMax: dxbc.UMax, dxbc.AtomicUMin: dxbc.UMin,
	dxbc.ImmAtomicAnd: dxbc.And, dxbc.ImmAtomicOr: dxbc.Or, dxbc.ImmAtomicXor: dxbc.Xor, dxbc.ImmAtomicIAdd: dxbc.IAdd,
	dxbc.ImmAtomicIMax: dxbc.IMax, dxbc.ImmAtomicIMin: dxbc.IMin,
	dxbc.ImmAtomicUMax: dxbc.UMax, dxbc.ImmAtomicUMin: dxbc.UMin,
}

// atomic takes the operands from the resource on, and returns what the word held.
func (t *thread) atomic(op dxbc.Opcode, o []dxbc.Operand) (old uint32) {
	words := t.resource(&o[0]).at(t.read(&o[1], integers))
	value := t.scalar(&o[len(o)-1])
	if len(words) == 0 || t.isHelper {
		return Undefined
	}
	old = words[0]
	if operation, found := atomicOperations[op]; found {
		words[0], _ = integerResult(operation, old, value, 0, 0)
	} else if op == dxbc.ImmAtomicExch || old == t.scalar(&o[2]) {
		words[0] = value
	}
	return old
}
