package dxilvm

import (
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// maxSteps ends a thread that loops for ever.
const maxSteps = 1 << 22

// A value is a number, an aggregate, a pointer or a handle.
type value struct {
	bits uint64
	// cells holds the numbers of an aggregate, or the memory from a pointer's target to the end of its variable.
	cells    []uint64
	resource *Resource
	declared *dxil.Resource
}

// A thread is one invocation of a shader.
type thread struct {
	*group
	lane    int       // its place in the group
	id      [3]uint32 // likewise, in three dimensions
	private map[*bitcode.Global][]uint64
	steps   int
	ports

	// A thread waits at an operation that needs the others, with its arguments, and then finds the result.
	wait      func()
	waitingAt *bitcode.Value
	position  int // of that operation in its function
	arguments []value
	result    value
}

// A frame holds the results of one call.
type frame map[*bitcode.Value]value

// run calls a function.
func (t *thread) run(f *bitcode.Function, arguments []value) value {
	values := frame{}
	for i, param := range f.Params {
		values[param] = arguments[i]
	}
	var from *bitcode.Block
	for block := f.Blocks[0]; ; {
		code := t.enter(values, block, from)
		last := code[len(code)-1]
		for i, v := range code[:len(code)-1] {
			t.position = block.Index<<16 | i
			values[v] = t.execute(v, t.operands(values, v))
		}
		t.steps += len(code)
		if t.steps > maxSteps {
			stop("a thread runs for more than %d steps", maxSteps)
		}
		operands := t.operands(values, last)
		if last.Op == bitcode.Return {
			return append(operands, value{})[0]
		}
		from, block = block, successor(last, operands)
	}
}

// enter gives the phis of a block their values, all at once, and returns the code after them.
func (t *thread) enter(values frame, block, from *bitcode.Block) []*bitcode.Value {
	var incoming []value
	for _, phi := range block.Instructions {
		if phi.Op != bitcode.Phi {
			break
		}
		count := len(incoming)
		for i, source := range phi.Targets {
			if source == from && len(incoming) == count {
				incoming = append(incoming, t.operand(values, phi.Args[i]))
			}
		}
		if len(incoming) == count {
			stop("a phi has no value for block %d", from.Index)
		}
	}
	for i, v := range incoming {
		values[block.Instructions[i]] = v
	}
	return block.Instructions[len(incoming):]
}

func successor(terminator *bitcode.Value, operands []value) *bitcode.Block {
	switch terminator.Op {
	case bitcode.Unreachable:
		stop("unreachable code is reached")
	case bitcode.Branch:
		if len(operands) > 0 && operands[0].bits == 0 {
			return terminator.Targets[1]
		}
	case bitcode.Switch:
		for i := 1; i < len(operands); i++ {
			if operands[i].bits == operands[0].bits {
				return terminator.Targets[i]
			}
		}
	}
	return terminator.Targets[0]
}

func (t *thread) operands(values frame, v *bitcode.Value) []value {
	list := make([]value, len(v.Args))
	for i, arg := range v.Args {
		list[i] = t.operand(values, arg)
	}
	return list
}

func (t *thread) operand(values frame, v *bitcode.Value) value {
	switch {
	case !v.IsConstant():
		result, isDefined := values[v]
		if !isDefined {
			stop("the result of %v is used before it is computed", v.Op)
		}
		return result
	case v.Op == bitcode.GlobalAddress:
		return t.global(v.Global)
	case v.Op > bitcode.Parameter:
		return t.execute(v, t.operands(values, v))
	case isAggregate(v.Type):
		return value{cells: appendCells(nil, v)}
	}
	return value{bits: v.Bits}
}

func (t *thread) execute(v *bitcode.Value, x []value) value {
	switch {
	case v.Op.IsBinary():
		return value{bits: binaryOperation(v.Op, v.Type, x[0].bits, x[1].bits)}
	case v.Op.IsCast() && v.Type.Kind == bitcode.PointerType:
		return x[0]
	case v.Op.IsCast():
		return value{bits: cast(v.Op, v.Args[0].Type, v.Type, x[0].bits)}
	case v.Op == bitcode.Compare:
		return truth(compare(bitcode.Predicate(v.Bits), v.Args[0].Type, x[0].bits, x[1].bits))
	case v.Op == bitcode.Select:
		return x[2-x[0].bits]
	case v.Op == bitcode.Call:
		return t.call(v, x[1:])
	}
	return access(v, x)
}

func (t *thread) call(v *bitcode.Value, arguments []value) value {
	callee := v.Args[0].Function
	op, isOperation := dxil.OpcodeOf(v)
	switch {
	case isOperation:
		return t.operate(op, v, arguments[1:])
	case strings.HasPrefix(callee.Name, "llvm.lifetime."):
		return value{}
	}
	return t.run(t.definition(callee), arguments)
}

// operate performs an operation of DXIL. Each family says whether the operation is its own.
func (t *thread) operate(op dxil.Opcode, v *bitcode.Value, x []value) value {
	for _, family := range [...]func(dxil.Opcode, *bitcode.Value, []value) (value, bool){
		floatOperation, integerOperation, t.resourceOperation, t.stageOperation, t.groupOperation,
	} {
		if result, isDone := family(op, v, x); isDone {
			return result
		}
	}
	stop("the machine cannot run %v", op)
	return value{}
}

func truth(b bool) value {
	if b {
		return value{bits: 1}
	}
	return value{}
}
