package d3d9

// Slots counts the room that code takes. Flow control counts as arithmetic.
type Slots struct{ Texture, Arithmetic int }

// Total returns the slots of both kinds.
func (s Slots) Total() int { return s.Texture + s.Arithmetic }

// Slots returns the room that the shader's code takes.
func (s *Shader) Slots() Slots {
	var slots Slots
	for i := range s.Code {
		slots.add(s.Profile, &s.Code[i])
	}
	return slots
}

func (s *Slots) add(p Profile, in *Instruction) {
	switch {
	case in.Coissue:
	case in.Op.IsTexture() && in.Op != OpTexKill:
		s.Texture += p.SlotsOf(in.Op)
	default:
		s.Arithmetic += p.SlotsOf(in.Op)
	}
}

// SlotsOf returns the room that an instruction takes in this profile.
func (p Profile) SlotsOf(op Opcode) int {
	switch {
	case p == VS11 && (op == OpExp || op == OpLog):
		return 10
	case p == VS11 && op == OpFrc:
		return 3
	case p == VS11 && op == OpLit, allPS1.has(p) && op == OpLrp:
		return 1
	}
	return int(operations[op].slots)
}
