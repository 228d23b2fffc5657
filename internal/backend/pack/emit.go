package pack

import "github.com/hlslc/hlslc/internal/arena"

// An emitter writes allocated code as a Program.
type emitter struct {
	*allocator
	program *Program
	sources []Source // room for the operands to come
	// upcoming is the rest of the block, from the instruction being written.
	upcoming []instrID
	address  [4]Ref // what the lanes of the Address register hold
	moves    []laneMove
	readers  [][4]int32 // by lane of a temporary, the moves that have yet to read it
}

func (a *allocator) emit() *Program {
	operands := 0
	for _, id := range a.order {
		operands += int(a.instrs[id].arity)
	}
	e := emitter{allocator: a, sources: arena.Make[Source](a.arena, operands)}
	e.program = &Program{Code: arena.Reserve[Instruction](a.arena, len(a.order)), Temps: a.temps}
	for i, b := range a.blocks {
		e.address = [4]Ref{}
		for k := b.start; k < b.end; k++ {
			e.upcoming = a.order[k:b.end]
			switch in := &a.instrs[a.order[k]]; in.category {
			case copies:
				if !a.isHoisted(b) {
					e.collectMoves(in)
				}
			case marks:
				if in.kind == If && a.hoisted != nil && a.hoisted[i] != 0 {
					for _, id := range a.copiesOf(a.blocks[a.hoisted[i]]) {
						e.collectMoves(&a.instrs[id])
					}
				}
				e.writeMoves(in.pos)
				e.writeMark(e.instruction(in))
			default:
				if out := e.instruction(in); out.Mask != 0 || in.width == 0 {
					e.program.Code = append(e.program.Code, out)
				}
			}
		}
	}
	return e.program
}

func (e *emitter) newSources(n int) []Source {
	if n > len(e.sources) {
		e.sources = arena.Make[Source](e.arena, 16*n)
	}
	sources := e.sources[:n:n]
	e.sources = e.sources[n:]
	return sources
}

// locate returns the register and lane of a scalar that is not a literal.
func (e *emitter) locate(id nodeID) (l Location, lane uint8) {
	n := &e.nodes[id]
	if n.file == Temp {
		l.Number, lane = e.registerOf(id)
		return l, lane
	}
	r := &e.registers[n.value]
	l.File, l.Number = r.File, r.Number
	for i, index := range r.Relative {
		switch {
		case index == 0:
		case e.AddressLanes > 0:
			l.Relative[i] = Index{Present: true, Lane: e.addressLane(index)}
		default:
			l.Relative[i].Present = true
			l.Relative[i].Number, l.Relative[i].Lane = e.registerOf(index.node())
		}
	}
	return l, n.lane
}

func (e *emitter) laneOf(id nodeID) uint8 {
	if n := &e.nodes[id]; n.file != Temp {
		return n.lane
	}
	return e.coalesced.pinOf(e.rangeOf(id)) - 1
}

// instruction translates in. It leaves out the lanes that a move would copy to themselves.
func (e *emitter) instruction(in *instr) Instruction {
	out := Instruction{Kind: in.kind, Saturate: in.saturate, Flags: in.flags, Pos: in.pos, Op: in.op}
	var members [4]int // by lane
	plain := e.isPlainMove(in)
	for i, result := range in.results[:in.width] {
		if plain && e.inSamePlace(result, e.operands[in.operands].Lanes[i].node()) {
			continue
		}
		lane := e.laneOf(result)
		out.Mask |= 1 << lane
		out.Components[lane], members[lane] = in.components[i], i
	}
	if in.width > 0 {
		if out.Mask == 0 {
			return out
		}
		out.Dest, _ = e.locate(in.results[0])
	}
	out.Sources = e.newSources(int(in.arity))
	for k, o := range e.operandsOf(in) {
		if in.op.Shape == Lanewise {
			byMember := o.Lanes
			for lane, member := range members {
				o.Lanes[lane] = 0
				if out.Mask&(1<<lane) != 0 {
					o.Lanes[lane] = byMember[member]
				}
			}
		}
		out.Sources[k] = e.source(&o)
	}
	return out
}

func (e *emitter) inSamePlace(x, y nodeID) bool {
	return e.laneOf(x) == e.laneOf(y) && e.register[e.vregOf(x)] == e.register[e.vregOf(y)]
}

// source translates an operand whose lanes are those of the register.
func (e *emitter) source(o *Operand) (s Source) {
	first := o.first()
	if first.isLiteral() {
		return e.immediate(o)
	}
	var p pattern
	for lane, r := range o.Lanes {
		if r != 0 {
			s.Read |= 1 << lane
			p[lane] = e.laneOf(r.node()) + 1
		}
	}
	s.Location, _ = e.locate(first.node())
	s.Swizzle = e.swizzle(p, o.Unswizzled)
	s.Negate, s.Abs = first&(negated|intNegated) != 0, first&absolute != 0
	return s
}

func (e *emitter) immediate(o *Operand) Source {
	s := Source{Location: Location{File: Literal}, Swizzle: fewSwizzles[0]}
	if o.Unswizzled && e.PoolsLiterals {
		s.Number = 1
	}
	bits, uniform := e.node(o.first()).value, true
	for lane, r := range o.Lanes {
		if r != 0 {
			s.Read |= 1 << lane
			s.Bits[lane] = e.node(r).value
			uniform = uniform && s.Bits[lane] == bits
		}
	}
	if uniform {
		s.Bits = [4]uint32{bits, bits, bits, bits}
	}
	return s
}

// writeMark adds a mark, and shortens the constructs whose branches turned out empty.
func (e *emitter) writeMark(mark Instruction) {
	code := e.program.Code
	back := func(n int) Kind {
		if n > len(code) {
			return Plain
		}
		return code[len(code)-n].Kind
	}
	if mark.Kind == EndIf && back(1) == Else {
		code = code[:len(code)-1]
	}
	switch {
	case mark.Kind == Else && back(1) == If:
		code[len(code)-1].Inverted = true
	case mark.Kind == EndIf && back(1) == If:
		code = code[:len(code)-1]
	case mark.Kind == EndIf && back(2) == If && (back(1) == Break || back(1) == Continue):
		code[len(code)-2].Kind = [...]Kind{Break: BreakIf, Continue: ContinueIf}[back(1)]
		code = code[:len(code)-1]
	default:
		code = append(code, mark)
	}
	e.program.Code = code
}
