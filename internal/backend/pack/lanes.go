package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// A laneChooser gives lanes to vregs for a machine with few swizzles. Choices spread outward from
// what is fixed, each the cheapest given its neighbours, and are then revised where they cost instructions.
//
// ps_2_0 has no swizzle .yx. Which lanes the pair (t1, t2) gets decides whether it is needed:
//
//	t1 in x, t2 in y               t1 in y, t2 in x
//	add r0.x, v0.y, c0.y           add r0.xy, v0, c0
//	add r0.y, v0.x, c0.x
type laneChooser struct {
	*graph
	lane    []uint8 // by node: 1 + its lane, or 0 while that is open
	touches lists   // by vreg: the instructions that care about its lanes
	// constrained are the instructions with an operand of several scalars, and variables the vregs that they touch.
	constrained []instrID
	variables   []nodeID
	queued      []bool
	queue       []nodeID
}

// extraInstruction is its cost, against 1 for a swizzle that is allowed but not the identity.
const extraInstruction = 16

// chooseLanes pins the lanes that swizzles depend on, and splits or copies where no allowed swizzle will do.
func (g *graph) chooseLanes() {
	c := laneChooser{graph: g}
	c.lane = arena.Make[uint8](g.arena, len(g.nodes))
	c.queued = arena.Make[bool](g.arena, len(g.nodes))
	for id := range g.nodes {
		switch n := &g.nodes[id]; n.file {
		case Temp:
			c.lane[id] = g.vregs.pinOf(nodeID(id))
		case Literal:
		default:
			c.lane[id] = n.lane + 1
		}
	}
	c.findConstraints()
	for _, b := range c.variables {
		if c.isAnchored(b) {
			c.enqueue(b)
		}
	}
	c.drain()
	for _, b := range c.variables {
		c.enqueue(b)
		c.drain()
	}
	c.revise()
	for _, id := range c.variables {
		b := &g.vregs.all[id]
		for i, member := range b.members[:b.size] {
			b.pins[i] = c.lane[member]
		}
	}
	for _, id := range c.constrained {
		c.repair(id)
	}
}

func (c *laneChooser) findConstraints() {
	type touch struct {
		vreg  nodeID
		instr instrID
	}
	touches := arena.Reserve[touch](c.arena, 2*len(c.order))
	c.constrained = arena.Reserve[instrID](c.arena, len(c.order))
	var buffer [1 + maxOperands]nodeID
	for _, id := range c.order {
		in := &c.instrs[id]
		if !slices.ContainsFunc(c.operandsOf(in), func(o Operand) bool { return !o.isUniform() }) {
			continue
		}
		c.constrained = append(c.constrained, id)
		for i, b := range c.appendConstrained(buffer[:0], in) {
			if !slices.Contains(buffer[:i], b) {
				touches = append(touches, touch{b, id})
			}
		}
	}
	c.touches = buildLists(c.arena, len(c.nodes), func(add func(key, value int32)) {
		for _, t := range touches {
			add(int32(t.vreg), int32(t.instr))
		}
	})
	c.variables = arena.Reserve[nodeID](c.arena, len(touches))
	for _, t := range touches {
		if c.touches.of(int32(t.vreg))[0] == int32(t.instr) {
			c.variables = append(c.variables, t.vreg)
		}
	}
	c.queue = arena.Reserve[nodeID](c.arena, len(c.variables))
}

// appendConstrained appends the vregs whose lanes decide whether the swizzles of a constrained instruction are allowed.
func (c *laneChooser) appendConstrained(list []nodeID, in *instr) []nodeID {
	operands := c.operandsOf(in)
	for k := range operands {
		if r := operands[k].first(); r.isTemp() && !operands[k].isUniform() {
			list = append(list, c.vregs.of[r.node()])
		}
	}
	if in.op.Shape == Lanewise && in.category != stores {
		list = append(list, c.vregs.of[in.results[0]])
	}
	return list
}

// isAnchored reports whether a vreg has a fixed lane, or is computed with a register that has.
func (c *laneChooser) isAnchored(b nodeID) bool {
	if c.vregs.all[b].pinned() != 0 {
		return true
	}
	for _, id := range c.touches.of(int32(b)) {
		in := &c.instrs[id]
		if in.category == stores || in.op.Shape != Lanewise {
			return true
		}
		for _, o := range c.operandsOf(in) {
			if r := o.first(); !o.isUniform() && !r.isTemp() && !r.isLiteral() {
				return true
			}
		}
	}
	return false
}

func (c *laneChooser) enqueue(b nodeID) {
	if !c.queued[b] {
		c.queued[b] = true
		c.queue = append(c.queue, b)
	}
}

func (c *laneChooser) drain() {
	var buffer [1 + maxOperands]nodeID
	for i := 0; i < len(c.queue); i++ {
		b := c.queue[i]
		c.choose(b)
		for _, id := range c.touches.of(int32(b)) {
			for _, neighbour := range c.appendConstrained(buffer[:0], &c.instrs[id]) {
				c.enqueue(neighbour)
			}
		}
	}
	c.queue = c.queue[:0]
}

func (c *laneChooser) revise() {
	const rounds = 3
	for range rounds {
		improved := false
		for _, b := range c.variables {
			if before := c.costAround(b, unbounded); before >= extraInstruction {
				improved = c.choose(b) < before || improved
			}
		}
		if !improved {
			return
		}
	}
}

const unbounded = 1 << 30

// choose gives a vreg its cheapest lanes, and returns their cost.
func (c *laneChooser) choose(id nodeID) int {
	b := &c.vregs.all[id]
	best, least := 0, unbounded
	for i := range permutations {
		if c.try(b, permutations[i]) {
			if cost := c.costAround(id, least); cost < least {
				best, least = i, cost
			}
		}
		if least == 0 {
			break
		}
	}
	c.try(b, permutations[best])
	return least
}

// try gives a vreg's members the first lanes of an order, unless it contradicts a pin or repeats an earlier order.
func (c *laneChooser) try(b *vreg, order [4]uint8) bool {
	for i := int(b.size) + 1; i < 4; i++ {
		if order[i] < order[i-1] {
			return false
		}
	}
	for i, member := range b.members[:b.size] {
		if b.pins[i] != 0 && b.pins[i] != order[i]+1 {
			return false
		}
		c.lane[member] = order[i] + 1
	}
	return true
}

func (c *laneChooser) costAround(b nodeID, limit int) (cost int) {
	for _, id := range c.touches.of(int32(b)) {
		if in := &c.instrs[id]; in.op.Shape == Lanewise {
			cost += c.lanewiseCost(in)
		} else {
			_, least := c.bestOrder(in)
			cost += least
		}
		if cost >= limit {
			break
		}
	}
	return cost
}

// patternOf returns the swizzle that the members of in that are in a mask need of an operand.
func (c *laneChooser) patternOf(in *instr, o *Operand, members uint8) (p pattern) {
	for i, result := range in.results[:in.width] {
		if to := c.lane[result]; to != 0 && members&(1<<i) != 0 {
			p[to-1] = c.lane[o.Lanes[i].node()]
		}
	}
	return p
}

// swizzlesFor counts the operands that some members of in must swizzle,
// or returns -1 if they cannot be one instruction.
func (c *laneChooser) swizzlesFor(in *instr, members uint8) (count int) {
	literals := 0
	operands := c.operandsOf(in)
	for k := range operands {
		switch o := &operands[k]; {
		case o.Lanes[0].isLiteral():
			literals++
		case !o.isUniform():
			which := c.patternOf(in, o, members).amongFew()
			if which < 0 {
				return -1
			}
			count += min(which, 1)
		}
	}
	if literals > 1 && c.PoolsLiterals && !c.literalsFit(in, members) {
		return -1
	}
	return count
}

func (c *laneChooser) literalsFit(in *instr, members uint8) bool {
	var buffer [4]literalRead
	reads := buffer[:0]
	for _, o := range c.operandsOf(in) {
		if !o.Lanes[0].isLiteral() {
			continue
		}
		var read literalRead
		for i, result := range in.results[:in.width] {
			if to := c.lane[result]; to != 0 && members&(1<<i) != 0 {
				read.bits[to-1] = c.node(o.Lanes[i]).value
				read.lanes |= 1 << (to - 1)
			}
		}
		reads = append(reads, read)
	}
	_, fits := c.fitLiterals(literalRegister{}, reads)
	return fits
}

func (c *laneChooser) lanewiseCost(in *instr) int {
	all := uint8(1)<<in.width - 1
	if count := c.swizzlesFor(in, all); count >= 0 {
		return count
	}
	parts := 0
	for rest := all; rest != 0; parts++ {
		rest &^= c.largestPart(in, rest)
	}
	return (parts - 1) * extraInstruction
}

// largestPart returns the most members of in, among those in a mask, that can be one instruction.
func (c *laneChooser) largestPart(in *instr, among uint8) uint8 {
	best := among & -among
	for part := among; part != 0; part = (part - 1) & among {
		if bitCount(part) > bitCount(best) && c.swizzlesFor(in, part) >= 0 {
			best = part
		}
	}
	return best
}

// vectorPattern returns the swizzle that an operand needs when its lanes are read in the given order.
func (c *laneChooser) vectorPattern(o *Operand, order [4]uint8) (p pattern) {
	for lane, from := range order {
		if r := o.Lanes[from]; r != 0 {
			p[lane] = c.lane[r.node()]
		}
	}
	return p
}

// bestOrder returns the cheapest order in which to read the lanes of in's operands. Only a dot product has a choice.
func (c *laneChooser) bestOrder(in *instr) (best [4]uint8, least int) {
	operands, orders := c.operandsOf(in), ordersOf(1)
	if len(operands) == 2 && in.op == c.Dot[operands[0].length()] && c.mayRound(in) {
		orders = ordersOf(operands[0].length())
	}
	least = unbounded
	for _, order := range orders {
		cost := 0
		for k := range operands {
			if which := c.vectorPattern(&operands[k], order).amongFew(); which < 0 {
				cost += 2 * extraInstruction
			} else if !operands[k].isUniform() {
				cost += min(which, 1)
			}
		}
		if cost < least {
			best, least = order, cost
		}
		if least == 0 {
			break
		}
	}
	return best, least
}

// repair makes the swizzles of an instruction allowed ones.
func (c *laneChooser) repair(id instrID) {
	switch in := &c.instrs[id]; {
	case in.category == copies: // these are written a lane at a time
	case in.op.Shape == Lanewise:
		for all := uint8(1)<<in.width - 1; c.swizzlesFor(in, all) < 0; all = 1<<in.width - 1 {
			c.splitOff(id, c.largestPart(in, all))
			in = &c.instrs[id]
		}
	default:
		order, _ := c.bestOrder(in)
		for k := range in.arity {
			c.repairOperand(id, c.instrs[id].operands+int32(k), order)
		}
	}
}

func (c *laneChooser) repairOperand(reader instrID, k int32, order [4]uint8) {
	o := c.operands[k]
	for lane, from := range order {
		o.Lanes[lane] = c.operands[k].Lanes[from]
	}
	if c.vectorPattern(&o, permutations[0]).amongFew() < 0 {
		o.Lanes = c.copyOperand(c.deriveMove(reader), o, true)
		for id := len(c.lane); id < len(c.nodes); id++ {
			c.lane = append(c.lane, c.vregs.pinOf(nodeID(id)))
		}
		c.repair(c.producer(o.first()))
	}
	c.operands[k] = o
}
