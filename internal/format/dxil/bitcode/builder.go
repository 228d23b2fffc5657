package bitcode

import "slices"

// A Builder appends instructions to a function.
type Builder struct {
	*Module
	Function *Function
	Block    *Block    // the one that is being filled
	Origin   uint32    // given to new instructions
	Location Location  // likewise, where there is debug data
	Bindings []Binding // those that wait for the next instruction
}

// Define gives a declared function its parameters and its entry block.
func (m *Module) Define(f *Function) *Builder {
	for i, t := range f.Type.Fields {
		param := m.NewValue(Parameter, t)
		param.Bits = uint64(i)
		f.Params = append(f.Params, param)
	}
	b := &Builder{Module: m, Function: f}
	b.Begin(&Block{})
	return b
}

// Begin puts a block after the others and continues in it. Branches may name a block before it is begun.
func (b *Builder) Begin(block *Block) {
	block.Index = len(b.Function.Blocks)
	b.Function.Blocks = append(b.Function.Blocks, block)
	b.Block = block
}

// Emit appends any instruction.
func (b *Builder) Emit(op Op, t *Type, args ...*Value) *Value {
	v := b.NewValue(op, t, args...)
	v.Origin = b.Origin
	if b.Location.Scope != nil {
		v.Debug = &Debug{Location: b.Location}
	}
	if v.Debug != nil && op != Phi { // nothing may stand before a phi
		v.Debug.Bindings, b.Bindings = b.Bindings, nil
	}
	b.Block.Instructions = append(b.Block.Instructions, v)
	return v
}

func (b *Builder) emitWith(bits int, op Op, t *Type, args ...*Value) *Value {
	v := b.Emit(op, t, args...)
	v.Bits = uint64(bits)
	return v
}

// Binary appends an operation from Add to FRem.
func (b *Builder) Binary(op Op, x, y *Value) *Value { return b.Emit(op, x.Type, x, y) }

// Compare appends a comparison of two scalars.
func (b *Builder) Compare(relation Predicate, x, y *Value) *Value {
	return b.emitWith(int(relation), Compare, b.I1, x, y)
}

// ExtractValue appends the read of a field or an element of an aggregate.
func (b *Builder) ExtractValue(aggregate *Value, index int) *Value {
	return b.emitWith(index, ExtractValue, aggregate.Type.At(index), aggregate)
}

// Call appends a call.
func (b *Builder) Call(callee *Function, args ...*Value) *Value {
	var room [20]*Value
	operands := append(room[:0], callee.Address)
	return b.Emit(Call, callee.Type.Elem, append(operands, args...)...)
}

// Alloca makes a variable of the function. It goes at the start of the entry block, where drivers look for it.
func (b *Builder) Alloca(t *Type, align int) *Value {
	v := b.NewValue(Alloca, b.Pointer(t, 0), b.Int32(1))
	v.Bits, v.Origin = uint64(align), b.Origin
	entry := b.Function.Blocks[0]
	at := 0
	for at < len(entry.Instructions) && entry.Instructions[at].Op == Alloca {
		at++
	}
	entry.Instructions = slices.Insert(entry.Instructions, at, v)
	return v
}

// Address gives the pointer to a part of what base points to. It is a constant if base and the path are.
func (b *Builder) Address(base *Value, path ...*Value) *Value {
	var room [8]*Value
	args := append(room[:0], base, b.Int32(0))
	part, isConstant := base.Type.Elem, base.IsConstant()
	for _, index := range path {
		args = append(args, index)
		part = part.At(int(index.Bits))
		isConstant = isConstant && index.IsConstant()
	}
	t := b.Pointer(part, base.Type.Space)
	if isConstant {
		return b.Expression(GetElementPtr, InBounds, t, args...)
	}
	v := b.Emit(GetElementPtr, t, args...)
	v.Flags = InBounds
	return v
}

// Load appends a read of memory.
func (b *Builder) Load(pointer *Value, align int) *Value {
	return b.emitWith(align, Load, pointer.Type.Elem, pointer)
}

// Store appends a write to memory.
func (b *Builder) Store(pointer, value *Value, align int) *Value {
	return b.emitWith(align, Store, b.Void, pointer, value)
}

// AtomicRMW appends an atomic change of memory, which gives the old value.
func (b *Builder) AtomicRMW(op Atomic, pointer, value *Value) *Value {
	return b.emitWith(int(op), AtomicRMW, value.Type, pointer, value)
}

// Jump ends the block with a branch that is always taken.
func (b *Builder) Jump(target *Block) *Value {
	v := b.Emit(Branch, b.Void)
	v.Targets = []*Block{target}
	return v
}

// Branch ends the block with a choice of two.
func (b *Builder) Branch(condition *Value, then, other *Block) *Value {
	v := b.Emit(Branch, b.Void, condition)
	v.Targets = []*Block{then, other}
	return v
}

// Return ends the block and the function, with a result or none.
func (b *Builder) Return(result ...*Value) { b.Emit(Return, b.Void, result...) }

// AddIncoming makes a phi receive a value from a block.
func (phi *Value) AddIncoming(value *Value, from *Block) {
	phi.Args = append(phi.Args, value)
	phi.Targets = append(phi.Targets, from)
}
