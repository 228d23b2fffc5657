package dxbcvm

import (
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// maxSteps ends a thread that loops for ever.
const maxSteps = 1 << 22

// group is threads that can see one another: those of a compute group, or the pixels of a quad.
type group struct {
	*Machine
	threads []*thread
	shared  map[uint32]*Resource
	err     error
}

type thread struct {
	*group
	phase     *phase
	registers registers
	temps     []Vec
	at, steps int
	returns   []int
	emitted   []Vertex

	isDone, isKilled, isHelper bool
}

func (g *group) addThread(p *phase, file registers) *thread {
	t := &thread{group: g, phase: p, registers: file, temps: slices.Repeat([]Vec{undefined}, int(p.temps)), at: p.start}
	g.threads = append(g.threads, t)
	return t
}

func (t *thread) fail(format string, args ...any) {
	if t.err == nil {
		t.err = fmt.Errorf("instruction %d (%v): %s", t.at, t.code[t.at].Op, fmt.Sprintf(format, args...))
	}
}

// run lets each thread go on until it needs the others, and then serves those that wait at the earliest instruction.
func (g *group) run() error {
	for g.err == nil {
		first := len(g.code)
		for _, t := range g.threads {
			t.runAlone()
			if !t.isDone {
				first = min(first, t.at)
			}
		}
		if first == len(g.code) {
			break
		}
		g.meet(first)
	}
	return g.err
}

func (g *group) meet(at int) {
	in := &g.code[at]
	isHere := func(t *thread) bool { return !t.isDone && t.at == at }
	values := slices.Repeat([]Vec{undefined}, max(len(g.threads), 4))
	for i, t := range g.threads {
		if in.Op == dxbc.Sync && !isHere(t) {
			g.threads[slices.IndexFunc(g.threads, isHere)].fail("not every thread reaches the barrier")
		} else if in.Op != dxbc.Sync && isHere(t) {
			values[i] = t.read(&in.Operands[1], floats)
		}
	}
	for i, t := range g.threads {
		if !isHere(t) {
			continue
		}
		if in.Op != dxbc.Sync {
			t.result(in, gradient(in.Op, values, i))
		}
		t.at++
	}
}

func gradient(op dxbc.Opcode, quad []Vec, lane int) (v Vec) {
	axis := 1
	if op == dxbc.DerivY || op == dxbc.DerivYCoarse || op == dxbc.DerivYFine {
		axis = 2
	}
	if op != dxbc.DerivXFine && op != dxbc.DerivYFine {
		lane = 0
	}
	for c := range v {
		v[c] = fromFloat(toFloat(quad[lane|axis][c]) - toFloat(quad[lane&^axis][c]))
	}
	return v
}

func needsOthers(in *dxbc.Instruction) bool {
	op := in.Op
	return op == dxbc.Sync && in.Controls&dxbc.SyncThreads != 0 ||
		op == dxbc.DerivX || op == dxbc.DerivY || op >= dxbc.DerivXCoarse && op <= dxbc.DerivYFine
}

func (t *thread) runAlone() {
	for ; !t.isDone && t.err == nil; t.at++ {
		t.isDone = t.at == len(t.code)
		if t.isDone || needsOthers(&t.code[t.at]) {
			return
		}
		t.steps++
		if t.steps > maxSteps {
			t.fail("the shader has not ended after %d instructions", maxSteps)
		}
		if in := &t.code[t.at]; !in.Op.IsDeclaration() && !t.flow(in) && !t.emit(in) && !t.access(in) && !t.compute(in) {
			t.fail("the interpreter lacks this instruction")
		}
	}
}

// flow runs an instruction if it is one of flow control. A jump goes to the instruction before its target.
func (t *thread) flow(in *dxbc.Instruction) bool {
	switch in.Op {
	case dxbc.If, dxbc.BreakIf, dxbc.ContinueIf, dxbc.RetIf, dxbc.CallIf, dxbc.Discard:
		if holds := t.scalar(&in.Operands[0]) != 0 == (in.Controls&dxbc.NonZero != 0); holds == (in.Op == dxbc.If) {
			return true
		}
	}
	switch in.Op {
	case dxbc.Nop, dxbc.Sync, dxbc.Loop, dxbc.EndIf, dxbc.EndSwitch, dxbc.Case, dxbc.Default, dxbc.HSDecls:
	case dxbc.If, dxbc.Else, dxbc.EndLoop, dxbc.Continue, dxbc.ContinueIf:
		t.at = t.partners[t.at]
	case dxbc.Break, dxbc.BreakIf:
		t.at = t.partners[t.partners[t.at]]
	case dxbc.Switch:
		t.at = t.chooseCase(t.scalar(&in.Operands[0]))
	case dxbc.Call, dxbc.CallIf:
		t.returns = append(t.returns, t.at)
		t.at = t.labels[in.Operands[len(in.Operands)-1].Index[0].Offset]
	case dxbc.InterfaceCall:
		t.returns = append(t.returns, t.at)
		t.at = t.functionBody(in)
	case dxbc.Ret, dxbc.RetIf:
		last := len(t.returns) - 1
		t.isDone = last < 0
		if !t.isDone {
			t.at, t.returns = t.returns[last], t.returns[:last]
		}
	case dxbc.Discard: // the pixel goes on, for its neighbours' gradients
		t.isKilled, t.isHelper = true, true
	case dxbc.Abort, dxbc.HSControlPointPhase, dxbc.HSForkPhase, dxbc.HSJoinPhase:
		t.isDone = true
	default:
		return false
	}
	return true
}

func (t *thread) chooseCase(selector uint32) int {
	chosen := t.partners[t.at]
	for at := t.at + 1; at < t.partners[t.at]; at++ {
		switch in := &t.code[at]; {
		case t.partners[at] != t.at:
		case in.Op == dxbc.Case && in.Operands[0].Value[0] == selector:
			return at
		case in.Op == dxbc.Default:
			chosen = at
		}
	}
	return chosen
}

// emit runs an instruction if it is one of a geometry shader's.
func (t *thread) emit(in *dxbc.Instruction) bool {
	var stream uint32
	switch in.Op {
	case dxbc.EmitStream, dxbc.CutStream, dxbc.EmitThenCutStream:
		stream = in.Operands[0].Index[0].Offset
	case dxbc.Emit, dxbc.Cut, dxbc.EmitThenCut:
	default:
		return false
	}
	if in.Op != dxbc.Cut && in.Op != dxbc.CutStream {
		if len(t.emitted) < int(t.maxVertices) {
			t.emitted = append(t.emitted, Vertex{Outputs: t.registers.outputs(t.Shader.Outputs, stream), Stream: stream})
		}
		for r := range t.registers {
			if r.file == dxbc.Output {
				delete(t.registers, r)
			}
		}
	}
	for i := len(t.emitted) - 1; i >= 0 && in.Op != dxbc.Emit && in.Op != dxbc.EmitStream; i-- {
		if t.emitted[i].Stream == stream {
			t.emitted[i].EndsStrip = true
			break
		}
	}
	return true
}
