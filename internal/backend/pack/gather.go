package pack

import "math"

// A gatherer brings the lanes of operands to one register, and shares the result among the readers in a block.
type gatherer struct {
	*graph
	known    table
	gathered []gathering
}

type gathering struct {
	block    int32
	from, to Operand
}

// gather adds the moves that the operands of instructions other than Lanewise ones need.
// An operand is one register, so for a texture read at (t1, v0.y):
//
//	add t1, v0.x, 1                  add r0.x, v0.x, 1
//	                                 mov r0.y, v0.y
//	texld t2, (t1, v0.y)             texld r1, r0.xy
func (g *graph) gather() {
	h := gatherer{graph: g}
	for _, id := range g.order {
		in := g.instrs[id]
		if in.category == dead || in.op.Shape == Lanewise {
			continue
		}
		for k := in.operands; k < in.operands+int32(in.arity); k++ {
			if o := g.operands[k]; !g.readsInPlace(&o) {
				lanes := h.shared(id, o)
				g.operands[k].Lanes = lanes
			}
		}
	}
}

// shared assembles an operand once in a block.
func (h *gatherer) shared(reader instrID, o Operand) [4]Ref {
	if h.gathered == nil {
		h.known, h.gathered = newTable(h.arena, 8), make([]gathering, 1, 8)
	}
	block := h.instrs[reader].block
	isSame := func(i int32) bool { return h.gathered[i].block == block && h.gathered[i].from == o }
	known := h.known.find(o.hash(uint64(block)), isSame)
	if *known == 0 || h.instrs[reader].op.has(Apart) {
		*known = int32(len(h.gathered))
		h.gathered = append(h.gathered, gathering{block, o, Operand{Lanes: h.assemble(reader, o)}})
	}
	return h.gathered[*known].to.Lanes
}

// readsInPlace reports whether an operand can be read where it lies, uniting and pinning temporaries to that end.
func (g *graph) readsInPlace(o *Operand) bool {
	first := o.first()
	if !o.Files.allows(g.node(first).file) {
		return false
	}
	g.vregs.begin()
	for lane, r := range o.Lanes {
		if r != 0 && (!g.bringTogether(first, r) || o.Unswizzled && !g.liesIn(r, lane)) {
			g.vregs.rollback(0)
			return false
		}
	}
	return true
}

func (g *graph) liesIn(r Ref, lane int) bool {
	if n := g.node(r); n.file != Temp {
		return n.file == Literal || int(n.lane) == lane
	}
	return g.vregs.pin(r.node(), lane)
}

// assemble returns the lanes of an operand in one vreg. It leaves as many as it can where they are.
func (g *graph) assemble(reader instrID, o Operand) [4]Ref {
	// Modifiers that all lanes have stay on the operand.
	common := o.first().modifiers()
	for _, r := range o.Lanes {
		if r != 0 && r.modifiers() != common {
			common = 0
		}
	}
	for lane, r := range o.Lanes {
		if r != 0 {
			o.Lanes[lane] ^= common
		}
	}
	lanes, done := g.multiplyBySigns(reader, o)
	if !done {
		lanes = g.moveRest(reader, o, g.keepMost(&o))
	}
	for lane, r := range lanes {
		if r != 0 {
			lanes[lane] |= common
		}
	}
	return lanes
}

// multiplyBySigns gathers the lanes of one register that differ in sign by one product.
func (g *graph) multiplyBySigns(reader instrID, o Operand) (lanes [4]Ref, ok bool) {
	first, mixed := o.first(), false
	for _, r := range o.Lanes {
		if r != 0 && !g.shareRegister(first&^negated, r&^negated) {
			return lanes, false
		}
		mixed = mixed || r&negated != 0
	}
	// Except in a dot product, some lanes may be integers, whose bits a product would not keep.
	in := &g.instrs[reader]
	allFloats := !g.hasIntegers() || in.op == g.Dot[o.length()]
	if !mixed || !allFloats || !g.mayRound(in) || g.portOf(first) == Constant && g.PoolsLiterals {
		return lanes, false
	}
	product, anchor := g.derive(reader, g.Mul, Operand{}, Operand{}), nodeID(0)
	g.instrs[product].flags = 0
	for lane, r := range o.Lanes {
		if r != 0 {
			sign := g.addLiteral(math.Float32bits(1) | uint32(r&negated)*signBit)
			lanes[lane] = g.join(&anchor, g.addLane(product, r&^negated, sign), &o, lane)
		}
	}
	return lanes, true
}

// addLane gives a Lanewise instruction one more lane.
func (g *graph) addLane(id instrID, args ...Ref) nodeID {
	result := g.addResult(id)
	in := &g.instrs[id]
	for k, r := range args {
		g.operandsOf(in)[k].Lanes[in.width-1] = r
	}
	return result
}

// join puts a new temporary in the vreg of anchor, which it sets if that is 0, to be a lane of an operand.
func (g *graph) join(anchor *nodeID, result nodeID, o *Operand, lane int) Ref {
	if *anchor == 0 {
		*anchor = result
	}
	g.vregs.add(*anchor, result)
	if o.Unswizzled {
		g.vregs.pin(result, lane)
	}
	return result.ref()
}

// keepMost returns the largest set of an operand's lanes that can stay in one vreg, and puts them there.
func (g *graph) keepMost(o *Operand) uint8 {
	base, most := Ref(0), 0
	for _, r := range o.Lanes {
		if r.isTemp() && r.modifiers() == 0 {
			if kept := bitCount(g.keepAround(r, o)); kept > most {
				base, most = r, kept
			}
			g.vregs.rollback(0)
		}
	}
	if base == 0 {
		return 0
	}
	return g.keepAround(base, o)
}

// keepAround returns the lanes of an operand that can stay in the vreg of base, which it adds them to,
// or none if that leaves no room to move the others in.
func (g *graph) keepAround(base Ref, o *Operand) (kept uint8) {
	s := &g.vregs
	s.begin()
	missing := uint8(0)
	for lane, r := range o.Lanes {
		before := len(s.undo)
		switch {
		case r == 0:
		case r.isTemp() && g.bringTogether(base, r) && (!o.Unswizzled || s.pin(r.node(), lane)):
			kept |= 1 << lane
		default:
			s.rollback(before)
			missing |= 1 << lane
		}
	}
	b := s.holding(base.node())
	if int(b.size)+bitCount(missing) > 4 || o.Unswizzled && b.pinned()&missing != 0 {
		return 0
	}
	return kept
}

// moveRest copies the lanes of an operand that are not kept, to the vreg of those that are.
func (g *graph) moveRest(reader instrID, o Operand, kept uint8) [4]Ref {
	lanes, anchor := o.Lanes, nodeID(0)
	for lane, r := range lanes {
		if kept&(1<<lane) != 0 {
			anchor = r.node()
		}
	}
	var moves [4]instrID
	again := g.recomputation(reader, &o, kept)
	for lane, r := range o.Lanes {
		var result nodeID
		switch {
		case r == 0 || kept&(1<<lane) != 0:
			continue
		case again == 0 && anchor != 0 && g.shareRegister(anchor.ref(), r) && g.canRepeat(r):
			result = g.copyLane(g.producer(r), r)
		case again != 0:
			result = g.copyLane(again, r)
		default:
			moves[lane] = g.moveFor(reader, r, moves[:lane])
			result = g.addLane(moves[lane], r)
		}
		lanes[lane] = g.join(&anchor, result, &o, lane)
	}
	return lanes
}

// recomputation returns an instruction without lanes that can compute all the lanes of an operand that
// are not kept, or 0. That serves the taps of a filter, which pair each of a few x with each of a few y.
func (g *graph) recomputation(reader instrID, o *Operand, kept uint8) instrID {
	var model *instr
	for lane, r := range o.Lanes {
		if r == 0 || kept&(1<<lane) != 0 {
			continue
		}
		in := g.localProducer(&g.instrs[reader], r)
		if in == nil || r.modifiers() != 0 || in.op.Shape != Lanewise || g.node(r).uses < 3 {
			return 0
		}
		if in.op != g.Mad && in.op != g.Add && in.op != g.IntAdd {
			return 0
		}
		if model == nil {
			model = in
		}
		if in.op != model.op || in.flags != model.flags {
			return 0
		}
		for k := range int(in.arity) {
			if !g.shareRegister(g.argument(in, k), g.argument(model, k)) {
				return 0
			}
		}
	}
	if model == nil {
		return 0
	}
	var empty [3]Operand
	flags := model.flags
	id := g.derive(reader, model.op, empty[:model.arity]...)
	g.instrs[id].flags = flags
	return id
}

// moveFor returns one of the moves that can take r as another lane, or a new one.
func (g *graph) moveFor(reader instrID, r Ref, moves []instrID) instrID {
	for _, id := range moves {
		if id != 0 && g.shareRegister(g.argument(&g.instrs[id], 0), r) {
			return id
		}
	}
	id := g.deriveMove(reader)
	g.instrs[id].isCoordinate = g.instrs[reader].op.has(TextureRead) && g.instrs[reader].width > 0
	return id
}

// canRepeat reports whether the instruction that computes r can write it to one more lane.
func (g *graph) canRepeat(r Ref) bool {
	in := &g.instrs[g.producer(r)]
	return in.category == computes && in.width < 4 && in.op.Shape != InPlace && in.op.Shape != NoResult
}

// copyLane adds to an instruction the lane that computes r.
func (g *graph) copyLane(id instrID, r Ref) nodeID {
	result := g.addResult(id)
	to, from := &g.instrs[id], &g.instrs[g.producer(r)]
	lane := from.indexOf(r)
	to.components[to.width-1] = from.components[lane]
	for k := 0; k < int(to.arity) && to.op.Shape == Lanewise; k++ {
		g.operandsOf(to)[k].Lanes[to.width-1] = g.operandsOf(from)[k].Lanes[lane]
	}
	return result
}
