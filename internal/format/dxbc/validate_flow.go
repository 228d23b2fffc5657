package dxbc

import "slices"

const maxNesting = 64

// An openConstruct is an if, loop or switch whose end has not been reached.
type openConstruct struct {
	op         Opcode // If, Else, Loop or Switch
	cases      []uint32
	hasDefault bool
}

// controlFlow checks that constructs nest, and that jumps have somewhere to go (22.7).
func (v *validator) controlFlow(in *Instruction) {
	if v.at > 0 && v.code[v.at-1].Op == Switch && in.Op != Case && in.Op != Default && in.Op != EndSwitch {
		v.fail("a switch must start with a case")
	}
	switch in.Op {
	case If, Loop, Switch:
		v.flow = append(v.flow, openConstruct{op: in.Op})
		if len(v.flow) == maxNesting+1 {
			v.fail("flow control is nested more than the %d deep that %v allows", maxNesting, v.Version)
		}
	case Else:
		if c := v.innermost(in, If, If); c != nil {
			c.op = Else
		}
	case EndIf:
		v.closeConstruct(in, If, Else)
	case EndLoop:
		v.closeConstruct(in, Loop, Loop)
	case EndSwitch:
		v.closeConstruct(in, Switch, Switch)
	case Break, BreakIf:
		if !v.isInside(Loop) && !v.isInside(Switch) {
			v.fail("%v stands in no loop or switch", in.Op)
		}
	case Continue, ContinueIf:
		if !v.isInside(Loop) {
			v.fail("%v stands in no loop", in.Op)
		}
	case Case, Default:
		if c := v.innermost(in, Switch, Switch); c != nil {
			v.caseLabel(in, c)
		}
	case Label:
		v.closeFunction()
		v.openFunctionBody(&in.Operands[0])
	case InterfaceCall:
		v.interfaceCall(in)
	case Emit, Cut, EmitThenCut:
		if v.settings.streams != 0 {
			v.fail("with declared streams, %v must name one", in.Op)
		}
	}
}

func (v *validator) isInside(op Opcode) bool {
	return slices.ContainsFunc(v.flow, func(c openConstruct) bool { return c.op == op })
}

// innermost returns the construct that an instruction belongs to, which must be one of two kinds.
func (v *validator) innermost(in *Instruction, one, other Opcode) *openConstruct {
	if last := len(v.flow) - 1; last >= 0 && (v.flow[last].op == one || v.flow[last].op == other) {
		return &v.flow[last]
	}
	v.fail("%v matches no %v", in.Op, one)
	return nil
}

func (v *validator) closeConstruct(in *Instruction, one, other Opcode) {
	if v.innermost(in, one, other) != nil {
		v.flow = v.flow[:len(v.flow)-1]
	}
}

func (v *validator) caseLabel(in *Instruction, c *openConstruct) {
	switch v.code[v.at-1].Op {
	case Switch, Case, Default, Break, Continue, Ret:
	default:
		v.fail("a case that has code cannot fall into the next")
	}
	if in.Op == Default {
		if c.hasDefault {
			v.fail("a switch has two defaults")
		}
		c.hasDefault = true
		return
	}
	value := &in.Operands[0]
	at, repeated := slices.BinarySearch(c.cases, value.Value[0])
	if value.File != Immediate32 || repeated {
		v.fail("a case needs a literal that no other case has")
	}
	c.cases = slices.Insert(c.cases, at, value.Value[0])
}

// closeFunction ends the main program, a phase or a function body.
func (v *validator) closeFunction() {
	if len(v.flow) > 0 {
		v.fail("%v is never closed", v.flow[len(v.flow)-1].op)
		v.flow = v.flow[:0]
	}
}
