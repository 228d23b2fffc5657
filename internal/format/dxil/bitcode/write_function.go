package bitcode

func (w *writer) writeFunction(f *Function) {
	w.addLocals(f)
	w.nextValue = uint64(w.moduleValues) + uint64(len(f.Params)+len(w.expressions))
	w.beginBlock(functionBlock)
	w.record(codeDeclareBlocks, uint64(len(f.Blocks)))
	w.writeConstants(w.expressions)
	w.writeBoundValues(f)
	hasAttachments := false
	for v := range f.Instructions {
		for _, binding := range w.module.bindingsOf(v) {
			w.writeBinding(binding)
		}
		w.finish(w.putInstruction(v))
		if debug := w.module.debugOf(v); debug != nil {
			w.writeLocation(debug.Location)
		}
		if v.Type.Kind != VoidType {
			w.nextValue++
		}
		hasAttachments = hasAttachments || len(v.Attachments) > 0
	}
	if hasAttachments {
		w.writeAttachments(f)
	}
	w.endBlock()
}

func (w *writer) writeAttachments(f *Function) {
	w.beginBlock(attachmentsBlock)
	index := uint64(0)
	for v := range f.Instructions {
		index += uint64(len(w.module.bindingsOf(v)))
		if len(v.Attachments) > 0 {
			w.put(index)
			for _, attachment := range v.Attachments {
				w.put(w.kindOf(attachment.Kind), w.nodeOf(attachment.Node)-1)
			}
			w.finish(metadataAttachment)
		}
		index++
	}
	w.endBlock()
}

// putValues puts operands whose types the reader can work out, as distances back from the instruction.
func (w *writer) putValues(values ...*Value) {
	for _, v := range values {
		w.put(uint64(uint32(w.nextValue - w.valueOf(v))))
	}
}

// putTyped is putValues with the type of each operand that the reader has not met yet.
func (w *writer) putTyped(values ...*Value) {
	for _, v := range values {
		w.putValues(v)
		if w.valueOf(v) >= w.nextValue {
			w.put(w.typeOf(v.Type))
		}
	}
}

// putInstruction puts the operands of an instruction's record and returns its code.
func (w *writer) putInstruction(v *Value) uint64 {
	switch args := v.Args; {
	case Add <= v.Op && v.Op <= FRem:
		w.putBinary(v)
		return codeBinary
	case Trunc <= v.Op && v.Op <= AddrSpaceCast:
		w.putTyped(args[0])
		w.put(w.typeOf(v.Type), uint64(v.Op-Trunc))
		return codeCast
	case v.Op >= Return:
		return w.putTerminator(v)
	case v.Op >= Alloca:
		return w.putMemoryAccess(v)
	}
	return w.putComputation(v)
}

func (w *writer) putBinary(v *Value) {
	op := v.Op
	if op >= FAdd {
		op = floatOpcodes[op-FAdd]
	}
	w.putTyped(v.Args[0])
	w.putValues(v.Args[1])
	w.put(uint64(op - Add))
	switch {
	case v.Flags&Fast != 0:
		w.put(allFastMath)
	case v.Flags&(NoUnsignedWrap|NoSignedWrap|Exact) != 0:
		w.put(bit(v.Flags&(NoUnsignedWrap|Exact) != 0) | bit(v.Flags&NoSignedWrap != 0)<<1)
	}
}

func (w *writer) putComputation(v *Value) uint64 {
	switch args := v.Args; v.Op {
	case Compare:
		w.putTyped(args[0])
		w.putValues(args[1])
		w.put(v.Bits)
		if v.Flags&Fast != 0 {
			w.put(allFastMath)
		}
		return codeCompare
	case Select:
		w.putTyped(args[1])
		w.putValues(args[2])
		w.putTyped(args[0])
		return codeSelect
	case ExtractElement:
		w.putTyped(args...)
		return codeExtractElement
	case InsertElement:
		w.putTyped(args[0])
		w.putValues(args[1])
		w.putTyped(args[2])
		return codeInsertElement
	case ShuffleVector:
		w.putTyped(args[0])
		w.putValues(args[1:]...)
		return codeShuffleVector
	case ExtractValue:
		w.putTyped(args...)
		w.put(v.Bits)
		return codeExtractValue
	case InsertValue:
		w.putTyped(args...)
		w.put(v.Bits)
		return codeInsertValue
	case Phi:
		w.put(w.typeOf(v.Type))
		for i, arg := range args {
			w.put(signed(int64(w.nextValue-w.valueOf(arg))), uint64(v.Targets[i].Index))
		}
		return codePhi
	}
	const noAttributes = 0 // those of the callee hold
	callee := v.Args[0]
	w.put(noAttributes, callHasType, w.typeOf(callee.Type.Elem))
	w.putTyped(callee)
	w.putValues(v.Args[1:]...)
	return codeCall
}

func (w *writer) putMemoryAccess(v *Value) uint64 {
	volatile := bit(v.Flags&Volatile != 0)
	switch args := v.Args; v.Op {
	case Alloca:
		w.put(w.typeOf(v.Type.Elem), w.typeOf(args[0].Type), w.valueOf(args[0]), alignment(v.Bits)|allocaHasValueType)
		return codeAlloca
	case GetElementPtr:
		w.put(bit(v.Flags&InBounds != 0), w.typeOf(args[0].Type.Elem))
		w.putTyped(args...)
		return codeGEP
	case Load:
		w.putTyped(args...)
		w.put(w.typeOf(v.Type), alignment(v.Bits), volatile)
		return codeLoad
	case Store:
		w.putTyped(args...)
		w.put(alignment(v.Bits), volatile)
		return codeStore
	case AtomicRMW:
		w.putTyped(args[0])
		w.putValues(args[1])
		w.put(v.Bits, volatile, sequentialOrdering, acrossThreads)
		return codeAtomicRMW
	}
	const strong = 0
	w.putTyped(v.Args[:2]...)
	w.putValues(v.Args[2])
	w.put(volatile, sequentialOrdering, acrossThreads, sequentialOrdering, strong)
	return codeCompareExchange
}

func (w *writer) putTerminator(v *Value) uint64 {
	switch v.Op {
	case Return:
		w.putTyped(v.Args...)
		return codeReturn
	case Branch:
		for _, target := range v.Targets {
			w.put(uint64(target.Index))
		}
		w.putValues(v.Args...)
		return codeBranch
	case Switch:
		w.put(w.typeOf(v.Args[0].Type))
		w.putValues(v.Args[0])
		w.put(uint64(v.Targets[0].Index))
		for i, label := range v.Args[1:] {
			w.put(w.valueOf(label), uint64(v.Targets[i+1].Index))
		}
		return codeSwitch
	}
	return codeUnreachable
}
