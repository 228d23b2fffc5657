package pack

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
func (g *graph) gather() {
	h := gatherer{graph: g}
	for _, id := range g.order {
		in := g.instrs[id]
		if in.role == dead || in.op.Shape == Lanewise {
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
		h.known, h.gathered = newTable(8), make([]gathering, 1, 8)
	}
	block := h.instrs[reader].block
	known := h.known.find(o.hash(uint64(block)), func(i int32) bool { return h.gathered[i].block == block && h.gathered[i].from == o })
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
	g.bundles.begin()
	for lane, r := range o.Lanes {
		if r != 0 && (!g.bringTogether(first, r) || o.Unswizzled && !g.liesIn(r, lane)) {
			g.bundles.rollback(0)
			return false
		}
	}
	return true
}

func (g *graph) liesIn(r Ref, lane int) bool {
	if n := g.node(r); n.file != Temp {
		return n.file == Literal || int(n.lane) == lane
	}
	return g.bundles.pin(r.node(), lane)
}

// assemble returns the lanes of an operand in one bundle. It leaves as many as it can where they are.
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
	base, most := Ref(0), 0
	for _, r := range o.Lanes {
		if g.isTemp(r) && r.modifiers() == 0 {
			if kept := bitCount(g.keepAround(r, &o)); kept > most {
				base, most = r, kept
			}
			g.bundles.rollback(0)
		}
	}
	kept := uint8(0)
	if base != 0 {
		kept = g.keepAround(base, &o)
	}
	lanes := g.moveRest(reader, o, kept)
	for lane, r := range lanes {
		if r != 0 {
			lanes[lane] |= common
		}
	}
	return lanes
}

// keepAround returns the lanes of an operand that can stay in the bundle of base, which it adds them to,
// or none if that leaves no room to move the others in.
func (g *graph) keepAround(base Ref, o *Operand) (kept uint8) {
	s := &g.bundles
	s.begin()
	missing := uint8(0)
	for lane, r := range o.Lanes {
		before := len(s.undo)
		switch {
		case r == 0:
		case g.isTemp(r) && g.bringTogether(base, r) && (!o.Unswizzled || s.pin(r.node(), lane)):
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

// moveRest copies the lanes of an operand that are not kept, to the bundle of those that are.
func (g *graph) moveRest(reader instrID, o Operand, kept uint8) [4]Ref {
	lanes, anchor := o.Lanes, nodeID(0)
	for lane, r := range lanes {
		if kept&(1<<lane) != 0 {
			anchor = r.node()
		}
	}
	var moves [4]instrID
	for lane, r := range o.Lanes {
		if r == 0 || kept&(1<<lane) != 0 {
			continue
		}
		var result nodeID
		if anchor != 0 && g.shareRegister(anchor.ref(), r) && g.canRepeat(r) {
			result = g.repeat(r)
		} else {
			moves[lane] = g.moveFor(reader, r, moves[:lane])
			result = g.addResult(moves[lane])
			in := &g.instrs[moves[lane]]
			g.operands[in.operands].Lanes[in.width-1] = r
		}
		if anchor == 0 {
			anchor = result
		}
		g.bundles.add(anchor, result)
		if o.Unswizzled {
			g.bundles.pin(result, lane)
		}
		lanes[lane] = result.ref()
	}
	return lanes
}

// moveFor returns one of the moves that can take r as another lane, or a new one.
func (g *graph) moveFor(reader instrID, r Ref, moves []instrID) instrID {
	for _, id := range moves {
		if id != 0 && g.shareRegister(g.argument(&g.instrs[id], 0), r) {
			return id
		}
	}
	return g.derive(reader, g.Move, Operand{})
}

// canRepeat reports whether the instruction that computes r can write it to one more lane.
func (g *graph) canRepeat(r Ref) bool {
	in := &g.instrs[g.producer(r)]
	return in.role == computes && in.width < 4 && in.op.Shape <= Swizzled
}

func (g *graph) repeat(r Ref) nodeID {
	id := g.producer(r)
	result := g.addResult(id)
	in := &g.instrs[id]
	from, to := in.indexOf(r), in.width-1
	in.components[to] = in.components[from]
	if in.op.Shape == Lanewise {
		operands := g.operandsOf(in)
		for i := range operands {
			operands[i].Lanes[to] = operands[i].Lanes[from]
		}
	}
	return result
}
