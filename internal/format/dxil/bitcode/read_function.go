package bitcode

// The records of functionBlock that hlslc only reads.
const (
	codeSameLocation = 33
	codeAtomicLoad   = 41
	codeAtomicStore  = 45
)

// A functionReader reads one definition.
type functionReader struct {
	*reader
	function *Function
	ahead    map[uint64]*Value // the values that have been named but not yet defined

	// record is the instruction that is being read, and next its first operand that is not.
	record *record
	next   int
}

func (r *reader) readFunction(f *Function, entries []record) {
	moduleValues, moduleMetadata := len(r.values), len(r.metadata)
	if len(f.Type.Fields) > 1<<10 {
		fail("a function has %d parameters", len(f.Type.Fields))
	}
	r.Define(f)
	r.values = append(r.values, f.Params...)
	fr := functionReader{reader: r, function: f, ahead: map[uint64]*Value{}}
	var instructions []*Value
	ended := 0 // counts the blocks that have their terminator
	for i := range entries {
		switch e := &entries[i]; {
		case e.isBlock && e.code == constantsBlock:
			r.readConstants(e.entries)
		case e.isBlock && e.code == metadataBlock:
			r.readMetadata(e.entries)
		case e.isBlock && e.code == attachmentsBlock:
			r.readAttachments(instructions, e.entries)
		case e.isBlock, e.code == codeSameLocation:
		case e.code == codeLocation:
			item(instructions, uint64(len(instructions)-1), "instruction").Debug = &Debug{
				Location: Location{Line: int(e.at(0)), Column: int(e.at(1))},
			}
		case e.code == codeDeclareBlocks:
			for n := min(e.at(0), uint64(len(entries))); uint64(len(f.Blocks)) < n; {
				f.Blocks = append(f.Blocks, &Block{Index: len(f.Blocks)})
			}
		default:
			fr.record, fr.next = e, 0
			v := fr.define(fr.instruction())
			block := item(f.Blocks, uint64(ended), "block")
			block.Instructions = append(block.Instructions, v)
			instructions = append(instructions, v)
			if v.Op >= Return {
				ended++
			}
		}
	}
	if ended < len(f.Blocks) || len(fr.ahead) > 0 {
		fail("the code of a function is incomplete")
	}
	r.values, r.metadata = r.values[:moduleValues], r.metadata[:moduleMetadata]
}

// define numbers an instruction. If it was named before, it moves into the value that stood for it.
func (r *functionReader) define(v *Value) *Value {
	if v.Type.Kind == VoidType {
		return v
	}
	number := uint64(len(r.values))
	if early := r.ahead[number]; early != nil {
		if early.Type != v.Type {
			fail("value %d is used with another type than it has", number)
		}
		delete(r.ahead, number)
		*early = *v
		v = early
	}
	r.values = append(r.values, v)
	return v
}

func (r *functionReader) operand() uint64 {
	r.next++
	return r.record.at(r.next - 1)
}

func (r *functionReader) hasMore() bool { return r.next < len(r.record.operands) }

func (r *functionReader) nextType() *Type { return r.typeAt(r.operand()) }

func (r *functionReader) nextBlock() *Block { return item(r.function.Blocks, r.operand(), "block") }

// numberBack returns the number of the value that lies some way before the instruction.
func (r *functionReader) numberBack(distance uint64) uint64 {
	return uint64(uint32(uint64(len(r.values)) - distance))
}

// value returns a value that has the given type if it is not yet defined.
func (r *functionReader) value(number uint64, t *Type) *Value {
	if number < uint64(len(r.values)) {
		return r.values[number]
	}
	if r.ahead[number] == nil {
		r.ahead[number] = r.NewValue(Undef, t)
	}
	return r.ahead[number]
}

// nextValue reads an operand whose type follows from the others.
func (r *functionReader) nextValue(t *Type) *Value { return r.value(r.numberBack(r.operand()), t) }

// nextTyped reads an operand that is followed by its type unless it is already defined.
func (r *functionReader) nextTyped() *Value {
	number := r.numberBack(r.operand())
	if number < uint64(len(r.values)) {
		return r.values[number]
	}
	return r.value(number, r.nextType())
}

func (r *functionReader) instruction() *Value {
	switch r.record.code {
	case codeBinary:
		return r.binary()
	case codeCast:
		x, t := r.nextTyped(), r.nextType()
		return r.NewValue(castOp(r.operand()), t, x)
	case codeCompare:
		return r.compare()
	case codeSelect:
		then := r.nextTyped()
		other := r.nextValue(then.Type)
		return r.NewValue(Select, then.Type, r.nextTyped(), then, other)
	case codePhi:
		return r.phi()
	case codeCall:
		return r.call()
	case codeExtractElement, codeInsertElement, codeShuffleVector, codeExtractValue, codeInsertValue:
		return r.partAccess()
	case codeReturn, codeBranch, codeSwitch, codeUnreachable:
		return r.terminator()
	}
	return r.memoryAccess()
}

func (r *functionReader) binary() *Value {
	x := r.nextTyped()
	y := r.nextValue(x.Type)
	v := r.NewValue(binaryOp(r.operand(), x.Type), x.Type, x, y)
	switch flags := r.record.optional(r.next); {
	case flags == 0:
	case v.Op >= FAdd:
		v.Flags = Fast * Flags(flags&1)
	case v.Op == Add || v.Op == Sub || v.Op == Mul || v.Op == Shl:
		v.Flags = NoUnsignedWrap*Flags(flags&1) | NoSignedWrap*Flags(flags>>1&1)
	default:
		v.Flags = Exact
	}
	return v
}

func (r *functionReader) compare() *Value {
	x := r.nextTyped()
	t := r.I1
	if x.Type.Kind == VectorType {
		t = r.Vector(t, x.Type.Len)
	}
	v := r.NewValue(Compare, t, x, r.nextValue(x.Type))
	v.Bits = r.operand()
	v.Flags = Fast * Flags(r.record.optional(r.next)&1)
	return v
}

func (r *functionReader) phi() *Value {
	v := r.NewValue(Phi, r.nextType())
	for r.hasMore() {
		incoming := r.value(r.numberBack(unsigned(r.operand())), v.Type)
		v.AddIncoming(incoming, r.nextBlock())
	}
	return v
}

func (r *functionReader) call() *Value {
	r.operand() // the attributes of the call, which repeat those of the callee
	if r.operand()&callHasType != 0 {
		r.nextType()
	}
	callee := r.nextTyped()
	signature := pointee(callee.Type)
	if signature.Kind != FunctionType {
		fail("what is called is no function")
	}
	args := []*Value{callee}
	for _, t := range signature.Fields {
		if t.Kind == MetadataType || t.Kind == LabelType { // as in llvm.dbg.value
			r.operand()
			args = append(args, r.Undef(t))
		} else {
			args = append(args, r.nextValue(t))
		}
	}
	return r.NewValue(Call, signature.Elem, args...)
}

// partType returns the type of a field or an element. Only a struct needs its index to be in range.
func partType(t *Type, index uint64) *Type {
	switch t.Kind {
	case StructType:
		return item(t.Fields, index, "field")
	case ArrayType, VectorType:
		return t.Elem
	}
	fail("a value without parts is indexed")
	return nil
}

func (r *functionReader) partAccess() (v *Value) {
	whole := r.nextTyped()
	switch r.record.code {
	case codeExtractElement:
		return r.NewValue(ExtractElement, partType(whole.Type, 0), whole, r.nextTyped())
	case codeInsertElement:
		return r.NewValue(InsertElement, whole.Type, whole, r.nextValue(partType(whole.Type, 0)), r.nextTyped())
	case codeShuffleVector:
		second, mask := r.nextValue(whole.Type), r.nextTyped()
		return r.NewValue(ShuffleVector, r.Vector(partType(whole.Type, 0), mask.Type.Len), whole, second, mask)
	case codeInsertValue:
		v = r.NewValue(InsertValue, whole.Type, whole, r.nextTyped())
	default:
		v = r.NewValue(ExtractValue, partType(whole.Type, r.record.at(r.next)), whole)
	}
	v.Bits = r.operand()
	if r.hasMore() {
		fail("DXIL has no nested aggregates as values")
	}
	return v
}

func (r *functionReader) terminator() *Value {
	v := r.NewValue(Unreachable, r.Void)
	switch r.record.code {
	case codeReturn:
		v.Op = Return
		if r.hasMore() {
			v.Args = append(v.Args, r.nextTyped())
		}
	case codeBranch:
		v.Op, v.Targets = Branch, []*Block{r.nextBlock()}
		if r.hasMore() {
			v.Targets = append(v.Targets, r.nextBlock())
			v.Args = append(v.Args, r.nextValue(r.I1))
		}
	case codeSwitch:
		v.Op = Switch
		v.Args = append(v.Args, r.nextValue(r.nextType()))
		v.Targets = append(v.Targets, r.nextBlock())
		for r.hasMore() {
			v.Args = append(v.Args, r.valueAt(r.operand()))
			v.Targets = append(v.Targets, r.nextBlock())
		}
	}
	return v
}

func (r *functionReader) memoryAccess() (v *Value) {
	switch r.record.code {
	case codeAlloca:
		t := r.nextType()
		if r.record.at(3)&allocaHasValueType != 0 {
			t = r.Pointer(t, 0)
		}
		pointee(t)
		v = r.NewValue(Alloca, t, r.valueAt(r.record.at(2)))
		v.Bits = alignmentOf(r.record.at(3))
		return v
	case codeGEP:
		return r.address()
	case codeLoad, codeAtomicLoad:
		pointer := r.nextTyped()
		v = r.NewValue(Load, pointee(pointer.Type), pointer)
		r.nextType()
		v.Bits = alignmentOf(r.operand())
	case codeStore, codeAtomicStore:
		v = r.NewValue(Store, r.Void, r.nextTyped(), r.nextTyped())
		v.Bits = alignmentOf(r.operand())
	case codeAtomicRMW:
		pointer := r.nextTyped()
		t := pointee(pointer.Type)
		v = r.NewValue(AtomicRMW, t, pointer, r.nextValue(t))
		v.Bits = r.operand()
	case codeCompareExchange:
		pointer, expected := r.nextTyped(), r.nextTyped()
		v = r.NewValue(CompareExchange, r.Struct("", expected.Type, r.I1), pointer, expected, r.nextValue(expected.Type))
	default:
		fail("DXIL has no instruction with the code %d", r.record.code)
	}
	v.Flags = Volatile * Flags(r.operand()&1)
	return v
}

func (r *functionReader) address() *Value {
	flags := InBounds * Flags(r.operand()&1)
	r.nextType()
	base := r.nextTyped()
	args, t := []*Value{base}, pointee(base.Type)
	for r.hasMore() {
		index := r.nextTyped()
		if len(args) > 1 { // the first steps over whole pointees
			t = partType(t, index.Bits)
		}
		args = append(args, index)
	}
	v := r.NewValue(GetElementPtr, r.Pointer(t, base.Type.Space), args...)
	v.Flags = flags
	return v
}
