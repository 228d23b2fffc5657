package dxil

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
)

// A value is one of LLVM's. The IR's are always written ir.Value.
type value = *bitcode.Value

// An emitter translates one function, value by value.
type emitter struct {
	*bitcode.Builder // its Block is nil where no path reaches
	*translation
	c      *compiler
	source *ir.Function
	shader *shader // nil in a function that is no part of one

	current *ir.Value // the value that is being translated
	joins   map[*ir.Join]*join
	loop    *loop // the innermost

	pointers map[*ir.Var]value   // to the variables that the function has in memory
	held     map[*ir.Var][]value // the leaves of those that it has in registers
	// local holds instructions that the IR has no value for, and which a later one in the same block may reuse.
	local map[localKey]value
	// isHelper is where a pixel shader before model 6.6 notes that it only helps its neighbours, if it asks.
	isHelper value
}

// A translation is what the emitters of a module know about its values, by ID.
type translation struct {
	values []value
	leaves [][]value // of tuples
	// uses leaves out those that need no instruction of the operand: see absorbed.
	uses []int32
	// extracted has a bit for each component of a tuple that is used.
	extracted []uint32
	debugger  *debugger // or nil
}

func newTranslation(m *ir.Module) *translation {
	count := m.ValueCount()
	t := &translation{make([]value, count), make([][]value, count), m.Uses(), make([]uint32, count), nil}
	for f := range m.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			if v.Op == ir.OpExtract {
				t.extracted[v.Args[0].ID] |= 1 << v.Aux
			} else if operand := absorbed(v); operand != nil {
				t.uses[operand.ID]--
			}
		})
	}
	return t
}

// absorbed returns the negation among the operands of v that its instruction does for free, if there is one.
// The IR has no subtraction, and a branch or a select can swap its sides.
func absorbed(v *ir.Value) *ir.Value {
	switch v.Op {
	case ir.OpFAdd, ir.OpIAdd:
		for _, operand := range [...]*ir.Value{v.Args[1], v.Args[0]} {
			if operand.Op == ir.OpFNeg || operand.Op == ir.OpINeg {
				return operand
			}
		}
	case ir.OpIf, ir.OpSelect:
		if v.Args[0].Op == ir.OpNot {
			return v.Args[0]
		}
	}
	return nil
}

// emitCode translates every function.
func emitCode(c *compiler) bool {
	t := newTranslation(c.Module)
	t.debugger = c.newDebugger()
	for f := range c.Functions() {
		e := &emitter{
			Builder: c.ops.Define(c.functions[f]), translation: t, c: c, source: f, shader: c.shaders[f],
			joins: map[*ir.Join]*join{}, pointers: map[*ir.Var]value{}, held: map[*ir.Var][]value{},
			local: map[localKey]value{},
		}
		if t.debugger != nil {
			t.debugger.beginFunction(f, e.Function)
		}
		e.moveTo(ir.Origin{Pos: f.Pos})
		e.receiveParameters()
		e.prologue()
		e.block(f.Body)
		if e.Block != nil {
			e.returnResult()
		}
	}
	if t.debugger != nil {
		c.program.Debug = t.debugger.finish(c)
	}
	return false
}

// prologue makes what the IR takes to exist everywhere: the handles of single resources, ray queries and a payload.
func (e *emitter) prologue() {
	made := map[*ir.Value]bool{}
	e.source.Body.Walk(func(v *ir.Value) {
		for i, arg := range v.Args {
			isElement := v.Op == ir.OpIndex && i == 0 && e.c.ranges[arg.Place.Var] != nil
			if arg.Op == ir.OpVar && !made[arg] && !isElement {
				made[arg] = true
				e.begin(v)
				e.makeVariable(arg)
			}
		}
		e.prepareHelperTest(v)
	})
}

func (e *emitter) begin(v *ir.Value) {
	e.current = v
	e.moveTo(v.Origin)
}

// moveTo gives the instructions that follow their place in the source.
func (e *emitter) moveTo(at ir.Origin) {
	e.Origin = uint32(at.Pos)
	if e.debugger != nil && (at.Pos != source.NoPos || e.Location.Scope == nil) {
		e.Location = e.debugger.locate(at)
	}
}

func (e *emitter) translate(v *ir.Value) {
	e.begin(v)
	switch v.Op.Class() {
	case ir.Plumbing:
		e.values[v.ID] = e.leaves[v.Args[0].ID][v.Aux]
	case ir.Construct:
		e.construct(v)
	case ir.Address:
		e.values[v.ID] = e.address(v)
	case ir.Memory:
		e.memory(v)
	case ir.ResourceAccess:
		e.values[v.ID] = e.access(v)
	case ir.Action:
		e.action(v)
	default:
		if e.uses[v.ID] > 0 {
			e.values[v.ID] = e.arithmetic(v)
		}
	}
}

// get returns an operand. The validator lets few instructions read an undefined value, so that is zero.
func (e *emitter) get(v *ir.Value) value {
	switch v.Op {
	case ir.OpConst:
		return e.Const(e.typeOf(v.Type), v.Aux)
	case ir.OpUndef:
		return e.Zero(e.typeOf(v.Type))
	}
	return e.values[v.ID]
}

func (e *emitter) getAll(list []*ir.Value) []value {
	values := make([]value, len(list))
	for i, v := range list {
		values[i] = e.get(v)
	}
	return values
}

// setLeaves translates those components of a tuple that are used.
func (e *emitter) setLeaves(tuple *ir.Value, leaf func(component int) value) {
	var leaves []value
	for used, i := e.extracted[tuple.ID], 0; used>>i != 0; i++ {
		leaves = append(leaves, nil)
		if used>>i&1 != 0 {
			leaves[i] = leaf(i)
		}
	}
	e.leaves[tuple.ID] = leaves
}

func (e *emitter) typeOf(t ir.Type) *bitcode.Type {
	return [...]*bitcode.Type{
		ir.Void: e.Void, ir.Bool: e.I1, ir.I16: e.I16, ir.I32: e.I32, ir.I64: e.I64,
		ir.F16: e.Half, ir.F32: e.Float, ir.F64: e.Double,
	}[t]
}

// op calls an operation, and reports it if the shader may not.
func (e *emitter) op(op format.Opcode, overload *bitcode.Type, args ...value) value {
	e.checkOperation(op)
	var room [20]value
	call := e.Call(e.c.ops.Function(op, overload), append(append(room[:0], e.Int32(int(op))), args...)...)
	if e.isPrecise() && call.Type.Kind == bitcode.FloatType {
		call.Attach("dx.precise", e.Numbers(1))
	}
	if !op.Returns() {
		e.Emit(bitcode.Unreachable, e.Void)
		e.Block = nil
	}
	return call
}

func (e *emitter) isPrecise() bool { return e.current != nil && e.current.Flags&ir.Precise != 0 }

// A localKey says what an instruction of emitter.local computes.
type localKey struct {
	block   *bitcode.Block
	purpose ir.Op
	operand value
}

// once returns what build gave for the same purpose and operand earlier in the block, or else calls it.
func (e *emitter) once(purpose ir.Op, operand value, build func() value) value {
	key := localKey{e.Block, purpose, operand}
	if e.local[key] == nil {
		e.local[key] = build()
	}
	return e.local[key]
}

func (e *emitter) errorf(code diag.Code, format string, args ...any) {
	e.c.Log.Errorf(source.Pos(e.Origin), code, format, args...)
}
