package dxbcvm

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// declaration is what the code says about a resource or a block of shared memory.
type declaration struct {
	dimension dxbc.Dimension
	stride    uint32
	space     uint32
	words     uint32 // of shared memory
}

// phase is the whole of most shaders, and one part of a hull shader.
type phase struct {
	op        dxbc.Opcode
	start     int
	instances uint32
	temps     uint32
	arrays    map[uint32]uint32 // lengths of the indexable temporaries
}

// program is code with its declarations gathered and its blocks paired.
type program struct {
	code         []dxbc.Instruction
	partners     []int // of if, else, loop and switch: the end; of endloop, break and continue: the start
	labels       map[uint32]int
	tables       map[uint32][]uint32 // of functions
	phases       []phase
	declarations map[register]declaration
	immediates   []uint32
	group        [3]uint32
	outputPoints uint32
	maxVertices  uint32
}

func (p *program) prepare(code *dxbc.Program) error {
	p.code, p.partners = code.Code, make([]int, len(code.Code))
	p.labels, p.declarations = map[uint32]int{}, map[register]declaration{}
	p.tables = map[uint32][]uint32{}
	p.phases = []phase{{instances: 1, arrays: map[uint32]uint32{}}}
	for at := range p.code {
		p.declare(at, code.HasSpaces())
	}
	return p.pairBlocks()
}

func (p *program) declare(at int, hasSpaces bool) {
	in, current := &p.code[at], &p.phases[len(p.phases)-1]
	var d declaration
	switch in.Op {
	case dxbc.HSControlPointPhase, dxbc.HSForkPhase, dxbc.HSJoinPhase:
		p.phases = append(p.phases, phase{op: in.Op, start: at + 1, instances: 1, arrays: map[uint32]uint32{}})
	case dxbc.DclForkInstances, dxbc.DclJoinInstances, dxbc.DclGSInstances:
		current.instances = in.Data[0]
	case dxbc.DclTemps:
		current.temps = in.Data[0]
	case dxbc.DclIndexableTemp:
		current.arrays[in.Data[0]] = in.Data[1]
	case dxbc.DclOutputControlPoints:
		p.outputPoints = uint32(in.Controls.Enum())
	case dxbc.DclMaxOut:
		p.maxVertices = in.Data[0]
	case dxbc.DclThreadGroup:
		p.group = [3]uint32(in.Data)
	case dxbc.DclFunctionTable:
		p.tables[in.Data[0]] = in.FunctionBodies()
	case dxbc.Label:
		p.labels[in.Operands[0].Index[0].Offset] = at
	case dxbc.CustomData:
		if in.Controls == dxbc.ImmediateConstants {
			p.immediates = in.Data
		}
	case dxbc.DclResource, dxbc.DclUAVTyped:
		d.dimension = in.Controls.Dimension()
	case dxbc.DclResourceRaw, dxbc.DclUAVRaw, dxbc.DclConstantBuffer, dxbc.DclSampler:
		d.dimension = dxbc.RawBuffer
	case dxbc.DclResourceStructured, dxbc.DclUAVStructured:
		d = declaration{dimension: dxbc.StructuredBuffer, stride: in.Data[0]}
	case dxbc.DclSharedRaw:
		d = declaration{dimension: dxbc.RawBuffer, words: in.Data[0] / 4}
	case dxbc.DclSharedStructured:
		d = declaration{dimension: dxbc.StructuredBuffer, stride: in.Data[0], words: in.Data[0] * in.Data[1] / 4}
	}
	if d.dimension != 0 {
		o := &in.Operands[0]
		if hasSpaces && o.File != dxbc.Shared {
			d.space = in.Data[len(in.Data)-1]
		}
		p.declarations[register{o.File, o.Index[0].Offset, 0}] = d
	}
}

func (p *program) pairBlocks() error {
	var open []int
	innermost := func(ops ...dxbc.Opcode) int {
		for i := len(open) - 1; i >= 0; i-- {
			if op := p.code[open[i]].Op; op == ops[0] || op == ops[len(ops)-1] {
				return open[i]
			}
		}
		return -1
	}
	for at := range p.code {
		start, closes := 0, true
		switch p.code[at].Op {
		case dxbc.Else, dxbc.EndIf:
			start = innermost(dxbc.If, dxbc.Else)
		case dxbc.EndLoop:
			start = innermost(dxbc.Loop)
		case dxbc.EndSwitch:
			start = innermost(dxbc.Switch)
		case dxbc.Break, dxbc.BreakIf:
			start, closes = innermost(dxbc.Loop, dxbc.Switch), false
		case dxbc.Continue, dxbc.ContinueIf:
			start, closes = innermost(dxbc.Loop), false
		case dxbc.Case, dxbc.Default:
			start, closes = innermost(dxbc.Switch), false
		default:
			closes = false
		}
		if start < 0 || closes && start != open[len(open)-1] {
			return fmt.Errorf("instruction %d (%v) is outside its block", at, p.code[at].Op)
		}
		p.partners[at] = start
		if closes {
			p.partners[start], open = at, open[:len(open)-1]
		}
		if op := p.code[at].Op; op == dxbc.If || op == dxbc.Else || op == dxbc.Loop || op == dxbc.Switch {
			open = append(open, at)
		}
	}
	if len(open) > 0 {
		return fmt.Errorf("instruction %d (%v) has no end", open[0], p.code[open[0]].Op)
	}
	return nil
}
