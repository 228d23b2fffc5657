package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
)

var flowOpcodes = [...]format.Opcode{
	pack.If:         format.If,
	pack.Else:       format.Else,
	pack.EndIf:      format.EndIf,
	pack.Loop:       format.Loop,
	pack.EndLoop:    format.EndLoop,
	pack.Break:      format.Break,
	pack.BreakIf:    format.BreakIf,
	pack.Continue:   format.Continue,
	pack.ContinueIf: format.ContinueIf,
	pack.Switch:     format.Switch,
	pack.EndSwitch:  format.EndSwitch,
}

// A breakable is an open loop, switch or interface call.
type breakable struct {
	flow *ir.Flow // of a switch or call

	callee *linkedInterface
	caller listing // the code that is set aside while the call's bodies are written
	body   int     // the number of the one being written, or -1
}

func (p *phase) controlFlow(in *pack.Instruction) {
	if in.Kind == pack.Loop {
		p.breakables = append(p.breakables, breakable{})
	} else if in.Kind == pack.Switch {
		d := &p.details.values[in.Op.Tag]
		p.breakables = append(p.breakables, breakable{flow: d.flow, callee: d.callee, body: -1})
	}
	var innermost *breakable
	if n := len(p.breakables); n > 0 {
		innermost = &p.breakables[n-1]
	}
	switch {
	case innermost != nil && innermost.callee != nil && p.callFlow(in, innermost):
	case in.Kind == pack.Case:
		p.caseLabels(innermost.flow.Cases, int(in.Op.Tag))
	default:
		p.mark(flowOpcodes[in.Kind], in)
	}
	if in.Kind == pack.EndLoop || in.Kind == pack.EndSwitch {
		p.breakables = p.breakables[:len(p.breakables)-1]
	}
}

// mark adds an instruction of flow control, with the condition or selector of a packed one.
func (p *phase) mark(code format.Opcode, in *pack.Instruction) {
	out := format.Instruction{Op: code, Pos: in.Pos}
	if len(in.Sources) > 0 {
		out.Controls = p.details.values[in.Op.Tag].controls ^ when(in.Inverted, format.NonZero)
		out.Operands = append(p.operandList(1), p.source(&in.Sources[0], true))
	}
	p.code = append(p.code, out)
}

func (p *phase) caseLabels(cases [][]int64, index int) {
	if index == len(cases)-1 {
		p.code.state(format.Default, 0)
		return
	}
	for _, label := range cases[index] {
		p.code.declare(format.Case, 0, format.Literal(uint32(label)))
	}
}

// callFlow writes the marks of a switch that is an interface call, and reports whether in is one of them.
func (p *phase) callFlow(in *pack.Instruction, call *breakable) bool {
	switch in.Kind {
	case pack.Switch:
		p.code = append(p.code, p.fcall(in))
		call.caller = p.code
	case pack.Case:
		p.endBody(call)
		call.body, p.code = p.linkage.addBody(call.callee, int(in.Op.Tag)), nil
	case pack.Break:
		p.mark(format.Ret, in)
	case pack.BreakIf:
		p.mark(format.RetIf, in)
	case pack.EndSwitch:
		p.endBody(call)
		p.code = call.caller
	default:
		return false
	}
	return true
}

func (p *phase) fcall(in *pack.Instruction) format.Instruction {
	d := &p.details.values[in.Op.Tag]
	o := format.Register(format.Interface, uint32(d.callee.slot), uint32(d.element))
	if len(in.Sources) > 0 {
		o.Index[1].Relative = new(p.source(&in.Sources[0], true))
		d.callee.isIndexed = true
	}
	site := uint32(len(d.callee.tables[0]))
	return format.Instruction{Op: format.InterfaceCall, Operands: []format.Operand{o}, Data: []uint32{site}, Pos: in.Pos}
}

func (p *phase) endBody(call *breakable) {
	if call.body < 0 {
		return
	}
	if len(p.code) == 0 || p.code[len(p.code)-1].Op != format.Ret {
		p.code.state(format.Ret, 0)
	}
	p.linkage.bodies[call.body] = pairResults(p.code)
}
