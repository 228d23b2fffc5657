package d3d9

import (
	"maps"
	"slices"
)

// nesting is the flow control around an instruction, counting that around the calls that lead to it.
type nesting struct {
	static, dynamic, loops, calls int
	inLoop                        bool // aL has a value
}

// block is an if, loop or rep that is still open.
type block struct {
	op          Opcode
	outside     nesting
	isDynamic   bool
	hasElse     bool
	hasBreak    bool
	gradientEnd int // one more than the index of an instruction that a break in this loop would make illegal
}

// subroutine is what the calls of a label, which all come before it, tell about it.
type subroutine struct {
	nesting
	isDefined bool
}

type flow struct {
	now          nesting
	blocks       []block
	subroutines  map[uint16]*subroutine
	staticCount  int
	inSubroutine bool
}

func (op Opcode) isFlow() bool {
	return op >= OpCall && op <= OpLabel || op >= OpRep && op <= OpBreakC || op == OpBreakP
}

func (v *validator) flowInstruction(in *Instruction) {
	v.flowOperands(in)
	f := &v.flow
	switch in.Op {
	case OpIf, OpIfC, OpLoop, OpRep:
		v.open(in)
	case OpElse:
		if top := f.top(); top == nil || top.op != OpIf && top.op != OpIfC || top.hasElse {
			v.stop(ruleElse, "else has no if")
		} else {
			top.hasElse = true
			if !top.isDynamic {
				f.staticCount++
			}
		}
	case OpEndIf, OpEndLoop, OpEndRep:
		v.close(in.Op)
	case OpBreak, OpBreakC, OpBreakP:
		v.leaveLoop(in)
	case OpCall, OpCallNZ:
		v.call(in)
	case OpLabel:
		v.label(in.Src[0].Index)
	case OpRet:
		if len(f.blocks) > 0 {
			v.stop(ruleNestedRet, "ret cannot stand inside %v", f.top().op)
		} else if v.at+1 < len(v.code) && v.code[v.at+1].Op != OpLabel {
			v.at++
			v.stop(ruleAfterRet, "only a label can follow ret")
		}
	}
}

func (v *validator) flowOperands(in *Instruction) {
	switch in.Op {
	case OpIfC, OpBreakC:
		v.valueSource(in, 0)
		v.valueSource(in, 1)
		v.readPorts(in)
	case OpIf:
		v.condition(in.Op, in.Src[0])
	case OpBreakP:
		if in.Src[0].Type != RegPredicate {
			v.stop(ruleFlowOperand, "breakp needs p0, not %v", in.Src[0].Register)
		}
		v.condition(in.Op, in.Src[0])
	case OpCall, OpLabel:
		v.plainOperand(in.Op, in.Src[0], RegLabel)
	case OpCallNZ:
		v.plainOperand(in.Op, in.Src[0], RegLabel)
		v.condition(in.Op, in.Src[1])
	case OpLoop:
		v.plainOperand(in.Op, in.Src[0], RegLoop)
		v.plainOperand(in.Op, in.Src[1], RegConstInt)
	case OpRep:
		v.plainOperand(in.Op, in.Src[0], RegConstInt)
	}
}

func (v *validator) plainOperand(op Opcode, src Source, bank RegisterType) {
	if src != Reg(bank, int(src.Index)).Source() {
		v.stop(ruleFlowOperand, "%v needs a plain register such as %v, not %v", op, Reg(bank, 0), src)
	}
}

func (v *validator) condition(op Opcode, src Source) {
	isBool := src.Type == RegConstBool && src.Swizzle == SwizzleXYZW
	isPredicate := src.Type == RegPredicate && src.Swizzle.IsReplicate()
	if !isBool && !isPredicate || src.Modifier != ModNone && src.Modifier != ModNot {
		v.stop(ruleCondition, "%v needs a b# register or one component of p0, with or without !, not %v", op, src)
	} else if isPredicate {
		v.readPredicate(src.Swizzle.Reads(MaskX))
	}
}

func (f *flow) top() *block {
	if len(f.blocks) == 0 {
		return nil
	}
	return &f.blocks[len(f.blocks)-1]
}

func (f *flow) innermostLoop() *block {
	for i := len(f.blocks) - 1; i >= 0; i-- {
		if b := &f.blocks[i]; b.op == OpLoop || b.op == OpRep {
			return b
		}
	}
	return nil
}

func (v *validator) open(in *Instruction) {
	f := &v.flow
	b := block{op: in.Op, outside: f.now, isDynamic: in.Op == OpIfC || in.Src[0].Type == RegPredicate}
	switch {
	case b.isDynamic:
		f.now.dynamic++
	case in.Op == OpIf:
		f.now.static++
	default:
		f.now.loops++
		f.now.inLoop = f.now.inLoop || in.Op == OpLoop
	}
	if !b.isDynamic {
		f.staticCount++
	}
	f.blocks = append(f.blocks, b)
	v.checkNesting(f.now)
}

func (v *validator) checkNesting(n nesting) {
	fits := v.limit(ruleStaticNesting, "nested branches on constants", n.static, v.limits.StaticNesting) &&
		v.limit(ruleDynamicNesting, "nested dynamic branches", n.dynamic, v.limits.DynamicNesting) &&
		v.limit(ruleLoopNesting, "nested loops", n.loops, v.limits.LoopNesting) &&
		v.limit(ruleCallNesting, "nested calls", n.calls, v.limits.CallNesting)
	v.stopped = v.stopped || !fits
}

func (v *validator) close(end Opcode) {
	f := &v.flow
	top := f.top()
	switch {
	case end == OpEndIf && (top == nil || top.op != OpIf && top.op != OpIfC):
		v.stop(ruleEndIf, "endif has no if")
	case end == OpEndLoop && (top == nil || top.op != OpLoop):
		v.stop(ruleEndLoop, "endloop has no loop")
	case end == OpEndRep && (top == nil || top.op != OpRep):
		v.stop(ruleEndRep, "endrep has no rep")
	default:
		f.now, f.blocks = top.outside, f.blocks[:len(f.blocks)-1]
	}
}

func (v *validator) leaveLoop(in *Instruction) {
	loop := v.flow.innermostLoop()
	if loop == nil {
		v.stop(ruleBreak, "%v is not inside a loop or rep of its subroutine", in.Op)
		return
	}
	if in.Op == OpBreakC {
		inside := v.flow.now
		inside.dynamic++
		v.checkNesting(inside)
	}
	if at := v.at; loop.gradientEnd > 0 {
		v.at, loop.gradientEnd = loop.gradientEnd-1, 0
		v.reportGradient()
		v.at = at
	}
	loop.hasBreak = true
}

// gradient checks an instruction that needs its source in the neighbouring pixels, which may have gone another way.
func (v *validator) gradient(in *Instruction) {
	if in.Src[0].Type != RegTemp {
		return
	}
	switch loop := v.flow.innermostLoop(); {
	case in.Predicated || v.flow.now.dynamic > 0 || loop != nil && loop.hasBreak:
		v.reportGradient()
	case loop != nil:
		loop.gradientEnd = v.at + 1
	}
}

func (v *validator) reportGradient() {
	in := &v.code[v.at]
	v.report(ruleGradient,
		"%s needs the gradient of %v, which does not exist under a predicate, "+
			"in a dynamic branch or in a loop with break",
		in.name(v.profile), in.Src[0].Register)
}

func (v *validator) call(in *Instruction) {
	f := &v.flow
	inside := f.now
	inside.calls++
	switch {
	case in.Op == OpCallNZ && in.Src[1].Type == RegPredicate:
		inside.dynamic++
	case in.Op == OpCallNZ:
		inside.static++
		fallthrough
	default:
		f.staticCount++
	}
	v.checkNesting(inside)
	switch s := f.subroutines[in.Src[0].Index]; {
	case s == nil:
		if f.subroutines == nil {
			f.subroutines = map[uint16]*subroutine{}
		}
		f.subroutines[in.Src[0].Index] = &subroutine{nesting: inside}
	case s.isDefined:
		v.stop(ruleBackwardCall, "a call must come before its label, and %v is behind it", in.Src[0].Register)
	default:
		s.nesting = nesting{
			max(s.static, inside.static), max(s.dynamic, inside.dynamic), max(s.loops, inside.loops),
			max(s.calls, inside.calls), s.inLoop && inside.inLoop,
		}
	}
}

func (v *validator) label(index uint16) {
	switch s := v.flow.subroutines[index]; {
	case v.at == 0 || v.code[v.at-1].Op != OpRet:
		v.stop(ruleLabelPlace, "a label must follow ret")
	case s == nil:
		v.stop(ruleLabelUnused, "l%d is not called before its label", index)
	case s.isDefined:
		v.stop(ruleLabelRepeated, "l%d already has a label", index)
	default:
		s.isDefined = true
		v.flow.now = s.nesting
		v.flow.inSubroutine = true
	}
}

func (v *validator) finishFlow() {
	f := &v.flow
	if top := f.top(); top != nil {
		v.stop(ruleUnclosed, "the shader ends inside %v", top.op)
	}
	if f.inSubroutine && v.code[len(v.code)-1].Op != OpRet {
		v.report(ruleMissingRet, "the last subroutine has no ret")
	}
	if f.subroutines != nil {
		for _, index := range slices.Sorted(maps.Keys(f.subroutines)) {
			if !f.subroutines[index].isDefined {
				v.report(ruleLabelMissing, "l%d is called but has no label", index)
			}
		}
	}
	v.limit(ruleStaticFlow, "flow instructions on constants (if, else, loop, rep, call)", f.staticCount,
		v.limits.StaticFlow)
}
