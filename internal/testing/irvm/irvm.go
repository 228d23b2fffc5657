// Package irvm runs IR, so that tests can check lowering and optimisation apart from any back end.
// It knows arithmetic, control flow and memory, but no resources.
package irvm

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A Result holds the leaves of the outputs, in order.
type Result struct {
	Outputs   []float64
	Discarded bool
}

type machine struct {
	*ir.Module
	values    []*ir.Value   // by ID, the constant that a scalar has
	tuples    [][]*ir.Value // by ID
	memory    map[*ir.Var][]*ir.Value
	discarded bool
}

// Run runs the first entry point. Uniforms and inputs take their leaves from data, by name.
func Run(m *ir.Module, data map[string][]float64) Result {
	vm := &machine{Module: m, values: make([]*ir.Value, m.ValueCount()), tuples: make([][]*ir.Value, m.ValueCount())}
	vm.memory = map[*ir.Var][]*ir.Value{}
	for _, v := range m.Vars {
		for i, scalar := range v.Type.AppendScalars(nil) {
			leaf := types.FloatConstant(scalar, 0)
			if given := data[v.Name]; i < len(given) && v.Storage <= ir.Input {
				leaf = types.FloatConstant(scalar, given[i])
			} else if v.Init != nil {
				leaf = v.Init[i]
			}
			vm.memory[v] = append(vm.memory[v], m.Literal(leaf))
		}
	}
	vm.block(m.Entries[0].Body)
	result := Result{Discarded: vm.discarded}
	for _, v := range m.Entries[0].Outputs {
		for i, scalar := range v.Type.AppendScalars(nil) {
			result.Outputs = append(result.Outputs, vm.memory[v][i].Constant(scalar).Float())
		}
	}
	return result
}

func (vm *machine) read(args []*ir.Value) (list []*ir.Value) {
	for _, arg := range args {
		switch arg.Op {
		case ir.OpConst:
		case ir.OpUndef:
			arg = vm.Int(arg.Type, -12345) // shows in any result that depends on it
		default:
			arg = vm.values[arg.ID]
		}
		list = append(list, arg)
	}
	return list
}

func (vm *machine) pass(phis, args []*ir.Value) {
	for i, arg := range vm.read(args) {
		vm.values[phis[i].ID] = arg
	}
}

// block returns the join that control goes to.
func (vm *machine) block(b *ir.Block) *ir.Join {
	for _, v := range b.Values {
		if v.Flow == nil {
			vm.instruction(v)
		} else if to := vm.construct(v); to != &v.Flow.End {
			return to
		}
	}
	if b.Target != nil {
		vm.pass(b.Target.Phis, b.Args)
	}
	return b.Target
}

func (vm *machine) construct(v *ir.Value) *ir.Join {
	flow := v.Flow
	switch v.Op {
	case ir.OpIf:
		return vm.block(flow.Blocks[1-vm.read(v.Args)[0].Aux])
	case ir.OpSwitch:
		for i, labels := range flow.Cases {
			for _, label := range labels {
				if vm.read(v.Args)[0].Is(label) {
					return vm.block(flow.Blocks[i])
				}
			}
		}
		return vm.block(flow.Blocks[len(flow.Blocks)-1])
	}
	vm.pass(flow.Head.Phis, v.Args)
	for {
		if to := vm.block(flow.Blocks[0]); to != &flow.Head {
			return to
		}
	}
}

// leavesAt returns the memory at a pointer. Beyond an array there is scratch memory, as on hardware.
func (vm *machine) leavesAt(p *ir.Value) []*ir.Value {
	n := p.Place.Type.Leaves()
	switch p.Op {
	case ir.OpMember:
		return vm.leavesAt(p.Args[0])[p.Args[0].Place.Type.FieldLeaf(int(p.Aux)):][:n]
	case ir.OpIndex:
		array := vm.leavesAt(p.Args[0])
		if index := vm.read(p.Args[1:])[0].Aux; index < uint64(len(array)/n) {
			return array[int(index)*n:][:n]
		}
		return append([]*ir.Value(nil), array[:n]...)
	}
	return vm.memory[p.Place.Var]
}

func (vm *machine) instruction(v *ir.Value) {
	switch {
	case v.Op.IsArithmetic():
		vm.values[v.ID] = vm.Fold(v.Op, v.Type, vm.read(v.Args))
	case v.Op == ir.OpLoad:
		vm.tuples[v.ID] = append([]*ir.Value(nil), vm.leavesAt(v.Args[0])...)
	case v.Op == ir.OpExtract:
		vm.values[v.ID] = vm.tuples[v.Args[0].ID][v.Aux]
	case v.Op == ir.OpStore:
		for i, leaf := range v.Stored() {
			if leaf != nil {
				vm.leavesAt(v.Args[0])[i] = vm.read([]*ir.Value{leaf})[0]
			}
		}
	case v.Op == ir.OpDiscard:
		vm.discarded = vm.discarded || vm.read(v.Args)[0].Is(1)
	case v.Type != ir.Pointer:
		panic(fmt.Sprint("irvm cannot run ", v.Op))
	}
}
