package spirv_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// A debugger runs a module whose one buffer is an array of floats. It knows the source
// only through NonSemantic.Shader.DebugInfo.100, and has the few instructions that its tests need.
type debugger struct {
	t        *testing.T
	code     []spirv.Instruction
	defined  map[spirv.ID]spirv.Instruction
	labels   map[spirv.ID]int
	values   map[spirv.ID][]float64 // by component; a pointer into the buffer is an index
	buffer   []float64
	previous spirv.ID // the block before the current one

	scope, call spirv.ID
	variables   map[[2]spirv.ID][]float64 // by variable and call
	stops       []stop
}

// A stop is what a user sees on arriving at a line.
type stop struct {
	line      string // its text
	stack     string // the functions, innermost first
	variables map[string]string
}

func debug(t *testing.T, code []byte, buffer ...float64) []stop {
	m, err := spirv.Decode(code)
	if err != nil {
		t.Fatal(err)
	}
	d := debugger{t: t, code: m.Instructions, buffer: buffer}
	d.defined = map[spirv.ID]spirv.Instruction{}
	d.labels = map[spirv.ID]int{}
	d.values = map[spirv.ID][]float64{}
	d.variables = map[[2]spirv.ID][]float64{}
	start := 0
	for i, in := range d.code {
		switch in.Op {
		case spirv.OpLabel:
			d.labels[in.Operands[0]] = i
		case spirv.OpFunction:
			start = i
		case spirv.OpString, spirv.OpTypeFloat:
			d.defined[in.Operands[0]] = in
		case spirv.OpExtInst:
			d.defined[in.Operands[1]] = in
		case spirv.OpConstant, spirv.OpConstantComposite, spirv.OpUndef:
			d.values[in.Operands[1]] = d.compute(in)
		}
	}
	d.run(start + 1)
	return d.stops
}

func (d *debugger) run(at int) {
	var current spirv.ID
	for ; ; at++ {
		switch in := d.code[at]; in.Op {
		case spirv.OpReturn:
			return
		case spirv.OpLabel:
			d.previous, current = current, in.Operands[0]
			d.scope = 0
		case spirv.OpBranch:
			at = d.labels[in.Operands[0]] - 1
		case spirv.OpBranchConditional:
			at = d.labels[in.Operands[2-d.number(in.Operands[0])]] - 1
		case spirv.OpSelectionMerge, spirv.OpLoopMerge, spirv.OpLine:
		case spirv.OpStore:
			d.buffer[d.number(in.Operands[0])] = d.values[in.Operands[1]][0]
		case spirv.OpExtInst:
			d.note(spirv.Debug(in.Operands[3]), in.Operands[4:])
		default:
			d.values[in.Operands[1]] = d.compute(in)
		}
	}
}

func (d *debugger) compute(in spirv.Instruction) (result []float64) {
	args := in.Operands[2:]
	each := func(f func(x, y float64) float64) []float64 {
		for i, x := range d.values[args[0]] {
			other := d.values[args[1]]
			result = append(result, f(x, other[i%len(other)]))
		}
		return result
	}
	switch in.Op {
	case spirv.OpUndef:
		return []float64{math.NaN()}
	case spirv.OpConstant:
		if d.defined[in.Operands[0]].Op == spirv.OpTypeFloat {
			return []float64{float64(math.Float32frombits(args[0]))}
		}
		return []float64{float64(int32(args[0]))}
	case spirv.OpConstantComposite, spirv.OpCompositeConstruct:
		for _, part := range args {
			result = append(result, d.values[part]...)
		}
		return result
	case spirv.OpCompositeExtract:
		return d.values[args[0]][args[1]:][:1]
	case spirv.OpPhi:
		return d.values[args[slices.Index(args, d.previous)-1]]
	case spirv.OpAccessChain, spirv.OpConvertSToF, spirv.OpConvertFToS:
		return d.values[args[len(args)-1]]
	case spirv.OpLoad:
		return []float64{d.buffer[d.number(args[0])]}
	case spirv.OpFAdd, spirv.OpIAdd:
		return each(func(x, y float64) float64 { return x + y })
	case spirv.OpFMul, spirv.OpVectorTimesScalar:
		return each(func(x, y float64) float64 { return x * y })
	case spirv.OpSLessThan:
		return each(func(x, y float64) float64 { return min(max(y-x, 0), 1) })
	case spirv.OpSGreaterThanEqual:
		return each(func(x, y float64) float64 { return min(max(x-y+1, 0), 1) })
	}
	d.t.Fatalf("the test's debugger lacks operation %d", in.Op)
	return nil
}

func (d *debugger) number(id spirv.ID) int { return int(d.values[id][0]) }

// describe returns the operation and the operands of a declaration.
func (d *debugger) describe(id spirv.ID) (spirv.Debug, []spirv.ID) {
	return spirv.Debug(d.defined[id].Operands[3]), d.defined[id].Operands[4:]
}

func (d *debugger) text(id spirv.ID) string {
	data, _ := binary.Append(nil, binary.LittleEndian, d.defined[id].Operands[1:])
	return strings.TrimRight(string(data), "\x00")
}

func (d *debugger) note(op spirv.Debug, args []spirv.ID) {
	switch op {
	case spirv.DebugScope:
		d.scope, d.call = args[0], 0
		if len(args) > 1 {
			d.call = args[1]
		}
	case spirv.DebugLine:
		_, file := d.describe(args[0])
		line := strings.TrimSpace(strings.Split(d.text(file[1]), "\n")[d.number(args[1])-1])
		if len(d.stops) == 0 || d.stops[len(d.stops)-1].line != line {
			d.stops = append(d.stops, stop{line, d.stack(), d.visible()})
		}
	case spirv.DebugValue:
		key := [2]spirv.ID{args[0], d.call}
		_, variable := d.describe(args[0])
		if d.variables[key] == nil {
			d.variables[key] = slices.Repeat([]float64{math.NaN()}, d.size(variable[1]))
		}
		copy(d.variables[key][d.offset(variable[1], args[3:]):], d.values[args[1]])
	}
}

// size counts the scalars of a type.
func (d *debugger) size(typ spirv.ID) int {
	switch op, args := d.describe(typ); op {
	case spirv.DebugTypeBasic:
		return 1
	case spirv.DebugTypeMember:
		return d.size(args[1])
	case spirv.DebugTypeComposite:
		const firstMember = 9
		size := 0
		for _, member := range args[firstMember:] {
			size += d.size(member)
		}
		return size
	default:
		return d.size(args[0]) * d.number(args[1])
	}
}

// offset counts the scalars before the part of a type to which some indices lead.
func (d *debugger) offset(typ spirv.ID, indices []spirv.ID) int {
	if len(indices) == 0 {
		return 0
	}
	op, args := d.describe(typ)
	if op != spirv.DebugTypeComposite {
		return d.number(indices[0])*d.size(args[0]) + d.offset(args[0], indices[1:])
	}
	const firstMember, memberOffset = 9, 5
	_, member := d.describe(args[firstMember+d.number(indices[0])])
	return d.number(member[memberOffset])/32 + d.offset(member[1], indices[1:])
}

// scopes lists a scope and those around it, up to its function.
func (d *debugger) scopes(scope spirv.ID) []spirv.ID {
	if op, args := d.describe(scope); op == spirv.DebugLexicalBlock {
		return append([]spirv.ID{scope}, d.scopes(args[3])...)
	}
	return []spirv.ID{scope}
}

func (d *debugger) functionOf(scope spirv.ID) string {
	scopes := d.scopes(scope)
	_, function := d.describe(scopes[len(scopes)-1])
	return d.text(function[0])
}

func (d *debugger) stack() string {
	stack := d.functionOf(d.scope)
	for call := d.call; call != 0; {
		_, args := d.describe(call)
		stack += fmt.Sprintf(" < %s:%d", d.functionOf(args[1]), d.number(args[0]))
		call = append(slices.Clip(args), 0)[2]
	}
	return stack
}

func (d *debugger) visible() map[string]string {
	const parent = 5
	visible := map[string]string{}
	for key, value := range d.variables {
		_, variable := d.describe(key[0])
		if key[1] == d.call && slices.Contains(d.scopes(d.scope), variable[parent]) {
			visible[d.text(variable[0])] = strings.Trim(fmt.Sprint(value), "[]")
		}
	}
	return visible
}
