package pack

import (
	"slices"
	"strings"
)

// A simulator runs packed code.
type simulator struct {
	world
	*Program
	machine *Machine
	temps   [][4]term
	address [4]term
	fault   string
}

func simulate(machine *Machine, p *Program, seed int32) (w world, fault string) {
	s := simulator{world: newWorld(seed), Program: p, machine: machine}
	s.temps = slices.Repeat([][4]term{{unwritten, unwritten, unwritten, unwritten}}, p.Temps)
	s.run(0)
	return s.world, s.fault
}

// next returns the place of the next mark of the construct that has a mark at pc.
func (s *simulator) next(pc int) int {
	for depth := 0; ; {
		pc++
		switch kind := s.Code[pc].Kind; {
		case kind == If || kind == Loop || kind == Switch:
			depth++
		case depth == 0 && (kind == Else || kind == Case || kind == EndIf || kind == EndLoop || kind == EndSwitch):
			return pc
		case kind == EndIf || kind == EndLoop || kind == EndSwitch:
			depth--
		}
	}
}

// run runs until a mark ends the sequence, and returns Break, Continue or Plain.
func (s *simulator) run(pc int) Kind {
	for ; pc < len(s.Code) && s.fault == ""; pc++ {
		exit := Plain
		switch in := &s.Code[pc]; in.Kind {
		case Plain:
			s.execute(in)
		case Break, Continue:
			exit = in.Kind
		case BreakIf, ContinueIf:
			if s.read(in, 0)[0].isTrue() != in.Inverted {
				exit = in.Kind - 1
			}
		case If, Switch, Loop:
			exit, pc = s.construct(in, pc)
		default:
			return Plain
		}
		if exit != Plain {
			return exit
		}
	}
	return Plain
}

func (s *simulator) construct(in *Instruction, pc int) (exit Kind, end int) {
	marks := []int{pc, s.next(pc)}
	for end = marks[1]; s.Code[end].Kind == Else || s.Code[end].Kind == Case; marks = append(marks, end) {
		end = s.next(end)
	}
	switch in.Kind {
	case If:
		if s.read(in, 0)[0].isTrue() != in.Inverted {
			exit = s.run(pc + 1)
		} else if len(marks) == 3 {
			exit = s.run(marks[1] + 1)
		}
	case Switch:
		exit = s.run(marks[1+s.read(in, 0)[0].pick(len(marks)-2)] + 1)
		if exit == Break {
			exit = Plain
		}
	case Loop:
		for trip := 0; s.fault == "" && (in.Op.Code != codeCounted || trip < countedTrips) && s.run(pc+1) != Break; trip++ {
			if trip > 1000 {
				s.fault = "a loop does not end"
			}
		}
	}
	return exit, end
}

func (s *simulator) lanes(l Location) *[4]term {
	switch index := l.Relative[0]; {
	case l.File == Temp:
		return &s.temps[l.Number]
	case l.File == Address:
		return &s.address
	case !index.Present:
		return s.register(l.File, l.Number, nil)
	case s.machine.AddressLanes > 0:
		return s.register(l.File, l.Number, &s.address[index.Lane])
	default:
		return s.register(l.File, l.Number, &s.temps[index.Number][index.Lane])
	}
}

func (s *simulator) read(in *Instruction, k int) (lanes [4]term) {
	source := &in.Sources[k]
	for lane, from := range source.Swizzle {
		t := &lanes[lane]
		switch {
		case source.Read&(1<<lane) == 0:
			continue
		case source.File != Literal:
			*t = s.lanes(source.Location)[from]
		case s.machine.PoolsLiterals:
			*t = literalTerm(s.Literals[source.Number][from])
		default:
			*t = literalTerm(source.Bits[lane])
		}
		if *t == unwritten {
			s.fault = "an unwritten lane is read by " + in.String()
		}
		if source.Abs {
			*t = t.abs()
		}
		if source.Negate && in.Op.has(IntModifiers) {
			*t = -*t
		} else if source.Negate {
			*t = t.neg()
		}
	}
	return lanes
}

func (s *simulator) execute(in *Instruction) {
	var operands [][4]term
	for k := range in.Sources {
		operands = append(operands, s.read(in, k))
	}
	vector := operands[0][:bitCount(in.Sources[0].Read)]
	var results [4]term
	if in.Op.Code == codeTick {
		results[0] = s.tick(vector...)
	}
	for lane := range results {
		var args []term
		for _, operand := range operands {
			args = append(args, operand[lane])
		}
		switch {
		case in.Op.Code == codeTick:
			results[lane] = results[0]
		case in.Op.Code == codeDot:
			results[lane] = dotOf(operands[0][:in.Op.Tag], operands[1][:in.Op.Tag])
		case in.Op.Shape == Replicated:
			results[lane] = opaque(in.Op.Tag, vector...)
		case in.Op.Shape == Swizzled:
			results[lane] = tupleOf(in.Op.Tag, vector)[in.Components[lane]]
		case in.Op.Shape == InPlace:
			results[lane] = tupleOf(in.Op.Tag, vector)[lane]
		default:
			results[lane] = computeLane(in.Op, args)
		}
	}
	for lane, t := range results {
		if in.Saturate {
			t = t.saturate()
		}
		if in.Mask&(1<<lane) != 0 {
			s.lanes(in.Dest)[lane] = t
		}
	}
}

func computeLane(op Op, args []term) term {
	switch op.Code {
	case codeMove, codeAddress:
		return args[0]
	case codeAdd:
		return args[0].add(args[1])
	case codeMul:
		return args[0].mul(args[1])
	case codeMad:
		return args[0].mul(args[1]).add(args[2])
	case codeIntAdd:
		return args[0] + args[1]
	case codeIntMul:
		return args[0] * args[1]
	case codeIntMad:
		return args[0]*args[1] + args[2]
	case codeIntNegate:
		return -args[0]
	}
	return opaque(op.Tag, args...)
}

// violation returns the first rule of the machine that an instruction breaks, or "".
func (m *Machine) violation(in *Instruction) string {
	switch {
	case in.Mask&in.Op.Writes != in.Op.Writes:
		return "a lane that is always written is not in the mask"
	case in.Op.has(TempResult) && in.Dest.File != Temp:
		return "the result is not a temporary"
	case in.Dest.File == Memory && in.Op != m.Move, in.Saturate && !in.Op.has(Saturates):
		return "the instruction cannot write this result"
	case in.Dest.File == Address && int(in.Mask) >= 1<<m.AddressLanes:
		return "the address register has no such lane"
	}
	var ports [fileCount][]Location
	var constants []Source
	for _, s := range in.Sources {
		unswizzled := in.Op.has(TextureRead) || in.Op.Code == codeTick && in.Op.Shape == NoResult
		switch {
		case m.FewSwizzles && !slices.Contains(fewSwizzles[:], s.Swizzle), unswizzled && s.Swizzle != fewSwizzles[0]:
			return "the swizzle is not allowed"
		case in.Op.has(TextureRead) && s.File != Temp && s.File != Coordinate:
			return "the file is not allowed"
		case in.Op.has(Apart) && s.Location == in.Dest:
			return "the result overlaps an operand"
		case (s.Negate || s.Abs) && !in.Op.has(FloatModifiers|IntModifiers):
			return "the modifier is not allowed"
		}
		file := s.File
		if file == Literal && m.PoolsLiterals {
			file = Constant
		}
		if file == Constant && m.Ports[file] > 0 {
			constants = append(constants, s)
			if s.Abs != constants[0].Abs || len(constants) == m.ConstantReads+1 && m.ConstantReads > 0 {
				return "the constants cannot be read together"
			}
		}
		if !slices.Contains(ports[file], s.Location) {
			ports[file] = append(ports[file], s.Location)
		}
		if limit := int(m.Ports[file]); limit > 0 && len(ports[file]) > limit {
			return "too many registers of one file are read"
		}
	}
	return ""
}

func opcodeName(code uint16) string {
	return strings.Fields("mov add mul mad iadd imul imad ineg dp mova op tick")[code]
}

func (in *Instruction) String() string { return in.text(opcodeName) }

func (p *Program) String() string { return p.List(opcodeName) }
