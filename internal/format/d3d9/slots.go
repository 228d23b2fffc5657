package d3d9

// Slots counts the room that code takes. Flow control counts as arithmetic.
type Slots struct{ Texture, Arithmetic int }

// Total returns the slots of both kinds.
func (s Slots) Total() int { return s.Texture + s.Arithmetic }

// Slots returns the figures at the foot of the shader's listing. Like FXC's they are approximate:
// against a profile's limits, some instructions count for more.
func (s *Shader) Slots() Slots {
	var slots Slots
	for i := range s.Code {
		switch in := &s.Code[i]; {
		case in.Coissue || in.Op == OpNop:
		case in.Op == OpLrp || in.Op == OpLit || in.Op == OpTexKill || in.Op == OpTexDepth ||
			s.Profile.isPS1() && !in.Op.IsTexture():
			slots.Arithmetic += min(s.Profile.SlotsOf(in.Op), 1) + in.predicateSlots()
		case in.Op == OpTexBemL:
			slots.Texture++
		default:
			slots.add(s.Profile, in)
		}
	}
	return slots
}

// add counts an instruction against the limits.
func (s *Slots) add(p Profile, in *Instruction) {
	all, texture := p.SlotsOf(in.Op)+in.predicateSlots(), 0
	if in.Op == OpTexLdl {
		texture = 2
	} else if in.Op.IsTexture() {
		texture = 1
	}
	s.Texture += texture
	s.Arithmetic += all - texture
}

func (in *Instruction) predicateSlots() int {
	if in.Predicated {
		return 1
	}
	return 0
}

// SlotsOf returns how much of this profile's limit an instruction takes. A predicate adds one.
func (p Profile) SlotsOf(op Opcode) int {
	switch {
	case p.Major() == 1 && op == OpNop:
		return 0
	case p == VS11 && (op == OpExp || op == OpLog):
		return 10
	case p == VS11 && op == OpFrc:
		return 3
	case p.Major() == 1 && (op == OpLit || op == OpLrp):
		return 1
	case beforePS14.has(p) && (op == OpCmp || op == OpDp4):
		return 2
	}
	return int(operations[op].slots)
}
