package dxilvm

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// Memory has a cell for each number, whatever its width.

// groupSharedSpace is the address space of what the threads of a group share.
const groupSharedSpace = 3

func isAggregate(t *bitcode.Type) bool {
	return t.Kind == bitcode.StructType || t.Kind == bitcode.ArrayType || t.Kind == bitcode.VectorType
}

// cellsBefore counts the cells of the parts of an aggregate that precede one.
func cellsBefore(t *bitcode.Type, part int) (count int) {
	if t.Kind != bitcode.StructType {
		return part * cellCount(t.Elem)
	}
	for _, field := range t.Fields[:part] {
		count += cellCount(field)
	}
	return count
}

func cellCount(t *bitcode.Type) int {
	if !isAggregate(t) {
		return 1
	}
	return cellsBefore(t, t.Len+len(t.Fields))
}

func appendCells(cells []uint64, constant *bitcode.Value) []uint64 {
	switch constant.Op {
	case bitcode.Scalar:
		return append(cells, constant.Bits)
	case bitcode.Aggregate:
		for _, element := range constant.Args {
			cells = appendCells(cells, element)
		}
		return cells
	}
	return append(cells, make([]uint64, cellCount(constant.Type))...)
}

// global returns the pointer to a variable of the module. That of a library's resource leads to the resource.
func (t *thread) global(g *bitcode.Global) value {
	for _, r := range t.Resources {
		if r.Name != "" && r.Name == resourceName(g) {
			return value{declared: r}
		}
	}
	memory := t.private
	if g.Address.Type.Space == groupSharedSpace {
		memory = t.shared
	}
	switch {
	case memory[g] != nil:
	case g.Init != nil:
		memory[g] = appendCells(nil, g.Init)
	default:
		memory[g] = make([]uint64, cellCount(g.Address.Type.Elem))
	}
	return value{cells: memory[g]}
}

// within returns the cells from one on, of which there must be enough for a type.
func within(cells []uint64, first int, t *bitcode.Type) []uint64 {
	if first < 0 || first+cellCount(t) > len(cells) {
		stop("memory is accessed out of bounds")
	}
	return cells[first:]
}

func read(cells []uint64, t *bitcode.Type) value {
	cells = within(cells, 0, t)
	if isAggregate(t) {
		return value{cells: slices.Clone(cells[:cellCount(t)])}
	}
	return value{bits: cells[0]}
}

func write(cells []uint64, t *bitcode.Type, v value) {
	if isAggregate(t) {
		copy(within(cells, 0, t), v.cells)
	} else {
		within(cells, 0, t)[0] = v.bits
	}
}

// access performs the instructions on memory and on the parts of aggregates.
func access(v *bitcode.Value, x []value) value {
	whole := v.Args[0].Type
	switch v.Op {
	case bitcode.Alloca:
		return value{cells: make([]uint64, cellCount(v.Type.Elem))}
	case bitcode.GetElementPtr:
		return address(v, x)
	case bitcode.Load:
		if x[0].declared != nil {
			return x[0]
		}
		return read(x[0].cells, v.Type)
	case bitcode.Store:
		write(x[0].cells, v.Args[1].Type, x[1])
		return value{}
	case bitcode.AtomicRMW:
		old := read(x[0].cells, v.Type)
		x[0].cells[0] = atomic(bitcode.Atomic(v.Bits), v.Type, old.bits, x[1].bits)
		return old
	case bitcode.CompareExchange:
		old := read(x[0].cells, whole.Elem).bits
		if old == x[1].bits {
			x[0].cells[0] = x[2].bits
		}
		return value{cells: []uint64{old, truth(old == x[1].bits).bits}}
	case bitcode.ExtractValue:
		return read(within(x[0].cells, cellsBefore(whole, int(v.Bits)), v.Type), v.Type)
	case bitcode.ExtractElement:
		return read(within(x[0].cells, int(x[1].bits), v.Type), v.Type)
	case bitcode.InsertValue:
		return insert(x[0], cellsBefore(whole, int(v.Bits)), v.Args[1].Type, x[1])
	case bitcode.InsertElement:
		return insert(x[0], int(x[2].bits), v.Args[1].Type, x[1])
	}
	stop("the machine cannot run %v", v.Op)
	return value{}
}

func insert(whole value, first int, t *bitcode.Type, part value) value {
	cells := slices.Clone(whole.cells)
	write(within(cells, first, t), t, part)
	return value{cells: cells}
}

// address counts cells into memory, and elements into a library's array of resources.
func address(v *bitcode.Value, x []value) value {
	if x[0].declared != nil {
		return value{declared: x[0].declared, bits: x[len(x)-1].bits}
	}
	t := v.Args[0].Type.Elem
	first := int(int32(x[1].bits)) * cellCount(t)
	for _, index := range x[2:] {
		part := int(int32(index.bits))
		first += cellsBefore(t, part)
		t = t.At(part)
	}
	if first < 0 || first > len(x[0].cells) {
		return value{} // which is an error only if it is accessed
	}
	return value{cells: x[0].cells[first:]}
}

func atomic(op bitcode.Atomic, t *bitcode.Type, old, x uint64) uint64 {
	switch op {
	case bitcode.AtomicExchange:
		return x
	case bitcode.AtomicAdd:
		return wrap(t, old+x)
	case bitcode.AtomicAnd:
		return old & x
	case bitcode.AtomicOr:
		return old | x
	case bitcode.AtomicXor:
		return old ^ x
	case bitcode.AtomicMax:
		return wrap(t, uint64(max(signed(t, old), signed(t, x))))
	case bitcode.AtomicMin:
		return wrap(t, uint64(min(signed(t, old), signed(t, x))))
	case bitcode.AtomicUMax:
		return max(old, x)
	case bitcode.AtomicUMin:
		return min(old, x)
	}
	stop("DXIL has no atomic operation %d", op)
	return 0
}
