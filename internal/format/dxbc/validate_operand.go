package dxbc

import "math/bits"

const (
	maxTemps           = 4096 // r registers and those of the x arrays, together
	maxBufferRegisters = 4096
)

// A tempUse holds the components of an r register that any instruction reads, and that any writes.
type tempUse struct {
	read, written uint8
	firstReader   int32
}

// A tempArray is an x register. Its length is 0 if it is not declared.
type tempArray struct{ length, components uint32 }

func (v *validator) declareTemps(in *Instruction) {
	p := v.phase
	total := uint64(len(p.temps))
	for _, a := range p.arrays {
		total += uint64(a.length)
	}
	number, size := in.datum(0), in.datum(0)
	if in.Op == DclIndexableTemp {
		size = in.datum(1)
	}
	switch {
	case total+uint64(size) > maxTemps || number > maxTemps:
		v.fail("there are more than %d temporary registers", maxTemps)
	case in.Op == DclTemps && p.temps != nil:
		v.fail("the temporary registers are declared twice")
	case in.Op == DclTemps:
		p.temps = make([]tempUse, size)
	case size == 0 || in.datum(2) < 1 || in.datum(2) > 4:
		v.fail("x%d must have at least one register, of one to four components", number)
	case grownTo(&p.arrays, number).length != 0:
		v.fail("x%d is declared twice", number)
	default:
		p.arrays[number] = tempArray{size, in.datum(2)}
	}
}

// grownTo returns an element of a list, which it extends with zeros as needed.
func grownTo[T any](list *[]T, index uint32) *T {
	if missing := int(index) + 1 - len(*list); missing > 0 {
		*list = append(*list, make([]T, missing)...)
	}
	return &(*list)[index]
}

func (v *validator) declareConstants(in *Instruction) {
	switch {
	case in.Controls != ImmediateConstants:
	case v.constants != 0:
		v.fail("there are two immediate constant buffers")
	case len(in.Data)%4 != 0 || len(in.Data)/4 > maxBufferRegisters:
		v.fail("the immediate constant buffer must have up to %d whole registers", maxBufferRegisters)
	default:
		v.constants = len(in.Data) / 4
	}
}

// checkTemps refuses to read a component that no instruction at all writes.
func (v *validator) checkTemps(p *phaseState) {
	for number, use := range p.temps {
		if unset := use.read &^ use.written; unset != 0 {
			v.failAt(int(use.firstReader), "r%d.%s is read but never written", number, maskLetters(unset))
		}
	}
}

// operands checks each operand by its kind, and reports whether there is the right number of them.
func (v *validator) operands(in *Instruction) bool {
	kinds := operandsOf(in.Op)
	if len(in.Operands) != kinds.count() {
		v.fail("%v has %d operands, not %d", in.Op, len(in.Operands), kinds.count())
		return false
	}
	var lanes uint8 // of the results
	for i := range in.Operands {
		o := &in.Operands[i]
		if o.Modifier&^kinds[i].modifiers() != 0 {
			v.fail("operand %d of %v cannot have that modifier", i+1, in.Op)
		}
		if o.Precision != FullPrecision && v.flags&EnableMinPrecision == 0 {
			v.fail("a minimum precision needs a global flag that is not declared")
		}
		switch kind := kinds[i]; kind {
		case result, doubleResult:
			lanes |= v.destination(in, o, kind)
		case floatLanes, intLanes, plainLanes, interpolant:
			v.source(o, lanes)
		case shiftLanes:
			if v.Major < 5 && !o.isScalar() {
				v.fail("before model 5, %v takes one amount for all components", in.Op)
			}
			v.source(o, lanes)
		case dotVector:
			v.source(o, 1<<(in.Op-Dp2+2)-1)
		case doubleVector:
			v.doubleSource(o)
		case packedVector, plainVector:
			v.source(o, 1) // how much more is read depends on the resource
		case plainScalar:
			if !o.isScalar() {
				v.fail("operand %d of %v must be one component", i+1, in.Op)
			}
			v.source(o, 1)
		case streamName:
			v.useStream(o)
		}
	}
	return true
}

// modifiers returns those that an operand of the kind may have (22.18).
func (k operandKind) modifiers() Modifier {
	switch k {
	case floatLanes, dotVector, doubleVector, packedVector:
		return Neg | Abs
	case intLanes:
		return Neg
	}
	return 0
}

func (o *Operand) isScalar() bool { return o.Form == Scalar || o.Form == Selected }

// componentsRead returns the components of a register that some lanes of a source take.
func (o *Operand) componentsRead(lanes uint8) (mask uint8) {
	for ; lanes != 0; lanes &= lanes - 1 {
		mask |= 1 << o.Component(bits.TrailingZeros8(lanes))
	}
	return mask
}

// mask returns the components that a destination or a declaration names.
func (o *Operand) mask() uint8 {
	if o.Form == Masked {
		return o.Select & 15
	}
	return 1
}

// destination checks a register that is written, and returns its mask.
func (v *validator) destination(in *Instruction, o *Operand, kind operandKind) uint8 {
	if o.File == Null {
		return 0
	}
	mask := o.mask()
	if o.Form != Masked && o.Form != Scalar || mask == 0 {
		v.fail("the result of %v needs a mask", in.Op)
	}
	if kind == doubleResult && mask != 0b0011 && mask != 0b1100 && mask != 0b1111 {
		v.fail("%v must write xy, zw or both", in.Op)
	}
	switch o.File {
	case Temp:
		if use := v.temp(o); use != nil {
			use.written |= mask
		}
	case IndexableTemp:
		v.arrayElement(o, mask)
	case Output:
		v.usePort(o, mask)
	case OutputDepth, OutputDepthGreaterEqual, OutputDepthLessEqual, OutputCoverage, OutputStencilRef:
		v.useSpecial(o, mask)
	default:
		v.fail("%v cannot write to a %s register", in.Op, fileNames[o.File])
	}
	return mask
}

// source checks an operand of which some lanes are read.
func (v *validator) source(o *Operand, lanes uint8) {
	if o.IsLiteral() {
		return
	}
	mask := o.componentsRead(lanes)
	switch o.File {
	case Temp:
		if use := v.temp(o); use != nil {
			if use.read == 0 {
				use.firstReader = int32(v.at)
			}
			use.read |= mask
		}
	case IndexableTemp:
		v.arrayElement(o, mask)
	case ConstantBuffer:
		v.bufferRegister(o)
	case ImmediateConstantBuffer:
		v.indexInto(o, 0, uint32(v.constants))
	case ThisPointer:
		v.indexInto(o, 0, v.linkage.slots)
	case Input, InputControlPoint, OutputControlPoint, PatchConstant:
		v.usePort(o, mask)
	default:
		if !isSpecialInput(o.File) {
			v.fail("a %s register cannot be read", fileNames[o.File])
			return
		}
		v.useSpecial(o, mask)
	}
}

// doubleSource checks that a swizzle keeps the halves of each double together (22.14).
func (v *validator) doubleSource(o *Operand) {
	const xy, zw = 0x4, 0xe
	low, high := o.Select&15, o.Select>>4
	if !o.IsLiteral() && (o.Form != Swizzled || low != xy && low != zw || high != xy && high != zw) {
		v.fail("a double must be read from xy or zw")
	}
	v.source(o, 0b11)
}

// temp returns the state of an r register, or nil if there is none.
func (v *validator) temp(o *Operand) *tempUse {
	switch number := o.Index[0].Offset; {
	case o.Rank != 1 || o.Index[0].Relative != nil:
		v.fail("an r register needs a constant number")
	case number >= uint32(len(v.phase.temps)):
		v.fail("r%d is not declared", number)
	default:
		return &v.phase.temps[number]
	}
	return nil
}

func (v *validator) arrayElement(o *Operand, mask uint8) {
	number := o.Index[0].Offset
	if o.Rank != 2 || o.Index[0].Relative != nil || number >= uint32(len(v.phase.arrays)) {
		v.fail("x%d is not declared", number)
		return
	}
	array := v.phase.arrays[number]
	if mask>>array.components != 0 {
		v.fail("x%d has only %d components", number, array.components)
	}
	v.indexInto(o, 1, array.length)
}

// indexInto checks one index of an operand against the number of registers that it can reach.
// Nothing is known of the range of one that is computed.
func (v *validator) indexInto(o *Operand, position int, count uint32) {
	switch index := o.Index[position]; {
	case position >= int(o.Rank):
		v.fail("a %s register lacks an index", fileNames[o.File])
	case count == 0 || index.Relative == nil && index.Offset >= count:
		v.fail("the index %d is beyond the %d %s registers declared", index.Offset, count, fileNames[o.File])
	case index.Relative != nil:
		v.relative(index.Relative)
	}
}

// relative checks the register that supplies an index.
func (v *validator) relative(o *Operand) {
	if o.File != Temp && o.File != IndexableTemp || !o.isScalar() || o.Modifier != 0 {
		v.fail("an index must be one plain component of an r or x register")
		return
	}
	v.source(o, 1)
}
