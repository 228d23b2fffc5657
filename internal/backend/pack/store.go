package pack

// divideStores turns each store into one instruction for each source register. An instruction
// that computes nothing but lanes of an output becomes the store itself.
//
//	mul (t1, t2), a, b
//	store o0, (t1, t2, 0, 1)        mul o0.xy, a, b
//	                                mov o0.zw, (0, 1)
func (g *graph) divideStores() {
	for _, id := range g.order {
		if g.instrs[id].category != stores {
			continue
		}
		var buffer [4]instrID
		parts := buffer[:0]
		for part := instrID(0); part != id; parts = append(parts, part) {
			in := &g.instrs[id]
			mask, direct := g.directLanes(in)
			if direct == 0 {
				mask = g.lanesOfOneSource(in)
			}
			part = id
			if mask != 1<<in.width-1 {
				part = g.splitOff(id, mask)
			}
			if direct != 0 {
				g.computeInPlace(&g.instrs[part], &g.instrs[direct])
			}
		}
		g.joinParts(parts)
	}
}

// joinParts merges the parts of a store to an output that can be one instruction after all.
// Each part directly follows the one before it.
func (g *graph) joinParts(parts []instrID) {
	for i := 0; i < len(parts)-1 && g.nodes[g.instrs[parts[i]].results[0]].file == Output; i++ {
		earlier := &g.instrs[parts[i]]
		for _, id := range parts[i+1:] {
			later := &g.instrs[id]
			if !compatible(later, earlier) {
				continue
			}
			match := g.match(later, earlier)
			if match.score < 0 {
				continue
			}
			joined := g.joinedOperands(later, earlier, &match)
			g.vregs.begin()
			if g.bringOperandsTogether(joined[:match.arity], later.width) {
				g.absorb(later, earlier, match.op, joined[:match.arity])
				g.instrs[parts[i+1]].after = earlier.after
				break
			}
			g.vregs.rollback(0)
		}
	}
}

// directLanes finds an instruction that can write some lanes of a store itself.
func (g *graph) directLanes(store *instr) (mask uint8, producer instrID) {
	if g.nodes[store.results[0]].file != Output {
		return 0, 0
	}
	o := &g.operands[store.operands]
	for _, r := range o.Lanes[:store.width] {
		producer = g.producer(r)
		in := &g.instrs[producer]
		if !in.isPure() || in.block != store.block || in.op.has(TempResult) || !g.feedsOnly(in, o) {
			continue
		}
		mask = 0
		written, inPlace := uint8(0), true
		for i, lane := range o.Lanes[:store.width] {
			if g.producer(lane) == producer {
				target := g.nodes[store.results[i]].lane
				mask, written = mask|1<<i, written|1<<target
				inPlace = inPlace && in.components[in.indexOf(lane)] == target
			}
		}
		if in.op.Shape != InPlace || inPlace && in.op.Writes&^written == 0 {
			return mask, producer
		}
	}
	return 0, 0
}

// indexOf returns which of in's results r is.
func (in *instr) indexOf(r Ref) int {
	i := 0
	for in.results[i] != r.node() {
		i++
	}
	return i
}

// lanesOfOneSource returns the first lane of a store with the others that can be moved along with it.
func (g *graph) lanesOfOneSource(store *instr) (mask uint8) {
	lanes := g.operands[store.operands].Lanes
	g.vregs.begin()
	for i, r := range lanes[:store.width] {
		if g.bringTogether(lanes[0], r) {
			mask |= 1 << i
		}
	}
	return mask
}

// computeInPlace makes a store do the work of the producer of its lanes.
func (g *graph) computeInPlace(store, producer *instr) {
	lanes := g.operands[store.operands].Lanes
	store.op = producer.op
	store.saturate = producer.saturate
	store.flags = producer.flags
	store.pos = producer.pos
	g.setOperands(store, g.operandsOf(producer)...)
	to, from := g.operandsOf(store), g.operandsOf(producer)
	for i, r := range lanes[:store.width] {
		k := producer.indexOf(r)
		store.components[i] = producer.components[k]
		for n := 0; n < len(to) && store.op.Shape == Lanewise; n++ {
			to[n].Lanes[i] = from[n].Lanes[k]
		}
	}
	for _, result := range producer.results[:producer.width] {
		g.vregs.remove(result)
	}
	producer.category = dead
}
