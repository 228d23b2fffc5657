package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// maxOperands is the most that an instruction has.
const maxOperands = 8

// respectPorts copies operands to temporaries until no instruction reads more registers of a file than it may.
// Sharing a copy among readers saves moves, but keeps it alive between them. With one port for constants:
//
//	                       mov r2, c0
//	add r0, c0, c1         add r0, r2, c1
//	mul r1, c0, c2         mul r1, r2, c2
func (g *graph) respectPorts(shareCopies bool) {
	if g.Ports == [fileCount]uint8{} && !g.PoolsLiterals {
		return
	}
	var copied []instrID // the moves so far of this block
	var conflicts []int32
	var buffer [maxOperands]int
	// A register that is in many conflicts is the one to copy, since one copy serves them all.
	for _, id := range g.order {
		in := &g.instrs[id]
		for _, k := range g.overPorts(buffer[:0], in) {
			if conflicts == nil {
				conflicts = arena.Make[int32](g.arena, len(g.nodes))
			}
			conflicts[g.firstLane(g.operandsOf(in)[k].first())]++
		}
	}
	for i := 0; i < len(g.order) && conflicts != nil; i++ {
		id := g.order[i]
		if len(copied) > 0 && (!shareCopies || g.instrs[copied[0]].block != g.instrs[id].block) {
			copied = copied[:0]
		}
		for {
			candidates := g.overPorts(buffer[:0], &g.instrs[id])
			if len(candidates) == 0 {
				break
			}
			operands := g.operandsOf(&g.instrs[id])
			worth := func(k int) int { return 8*int(conflicts[g.firstLane(operands[k].first())]) - operands[k].distinct() }
			k := slices.MaxFunc(candidates, func(a, b int) int { return worth(a) - worth(b) })
			o := operands[k]
			move := g.moveWithRoom(copied[max(len(copied)-copyWindow, 0):], &o)
			if move == 0 {
				move = g.deriveMove(id)
				copied = append(copied, move)
			}
			lanes := g.copyOperand(move, o, false)
			g.operandsOf(&g.instrs[id])[k].Lanes = lanes
		}
	}
}

// distinct counts the different scalars of an operand.
func (o *Operand) distinct() (count int) {
	for i, r := range o.Lanes {
		if r != 0 && !slices.Contains(o.Lanes[:i], r) {
			count++
		}
	}
	return count
}

// portOf returns the file whose ports a scalar is read through.
func (g *graph) portOf(r Ref) File {
	if r.isLiteral() && g.PoolsLiterals {
		return Constant
	}
	return g.node(r).file
}

// overPorts appends the operands of in that compete for too few ports. All its literals must share a register.
func (g *graph) overPorts(list []int, in *instr) []int {
	if in.arity < 2 {
		return list
	}
	operands := g.operandsOf(in)
	var registers [fileCount]uint8
	over := Temp
	constants := 0
	absolutes := 0
	for k := range operands {
		r := operands[k].first()
		file := g.portOf(r)
		if file == Constant {
			constants++
			absolutes += int(r&absolute) / int(absolute)
		}
		sameRegister := func(o Operand) bool { return g.shareRegister(o.first()&^modifiers, r&^modifiers) }
		if file == Temp || slices.ContainsFunc(operands[:k], sameRegister) {
			continue
		}
		registers[file]++
		if g.Ports[file] != 0 && registers[file] > g.Ports[file] {
			over = file
		}
	}
	mixesAbsolutes := g.Ports[Constant] > 0 && 0 < absolutes && absolutes < constants
	if g.ConstantReads > 0 && constants > g.ConstantReads || mixesAbsolutes {
		over = Constant
	}
	crowded := over == Temp && g.PoolsLiterals && !g.literalsShareRegister(in)
	for k := range operands {
		if r := operands[k].first(); over != Temp && g.portOf(r) == over || crowded && r.isLiteral() {
			list = append(list, k)
		}
	}
	return list
}

// literalsShareRegister reports whether the literals of in are few enough for one register.
func (g *graph) literalsShareRegister(in *instr) bool {
	var buffer [4 * maxOperands]uint32
	values := buffer[:0]
	operands := 0
	rigid := g.FewSwizzles && in.op.Shape != Lanewise
	for _, o := range g.operandsOf(in) {
		if !o.first().isLiteral() {
			continue
		}
		operands++
		rigid = rigid || o.Unswizzled
		for _, r := range o.Lanes {
			if r != 0 && !slices.Contains(values, g.node(r).value) {
				values = append(values, g.node(r).value)
			}
		}
	}
	return operands < 2 || len(values) <= 4 && !rigid
}

// firstLane returns the x of the register that holds r, or r itself if it is a literal.
func (g *graph) firstLane(r Ref) nodeID { return r.node() - nodeID(g.node(r).lane) }

// laneOfMove returns which lane of a move copies r, or -1.
func (g *graph) laneOfMove(move *instr, r Ref) int {
	copiesIt := func(source Ref) bool { return g.same(source, r&^modifiers) }
	return slices.IndexFunc(g.operands[move.operands].Lanes[:move.width], copiesIt)
}

// moveWithRoom returns the one among some moves that needs the fewest more lanes to copy an operand as well, or 0.
func (g *graph) moveWithRoom(moves []instrID, o *Operand) (best instrID) {
	least := 4
	for _, id := range moves {
		move, missing := &g.instrs[id], *o
		if o.Unswizzled || !g.shareRegister(g.argument(move, 0), o.first()&^modifiers) {
			continue
		}
		for lane, r := range missing.Lanes {
			if r != 0 && g.laneOfMove(move, r) >= 0 {
				missing.Lanes[lane] = 0
			}
		}
		if more := missing.distinct(); more <= least && int(move.width)+more <= 4 {
			best, least = id, more
		}
	}
	return best
}

// copyOperand adds the scalars of an operand to a move, and returns their copies.
// If the operand is to be read in order, each lane gets a copy of its own.
func (g *graph) copyOperand(id instrID, o Operand, inOrder bool) (lanes [4]Ref) {
	inOrder = inOrder || o.Unswizzled
	g.vregs.begin()
	for lane, r := range o.Lanes {
		if r == 0 {
			continue
		}
		i := g.laneOfMove(&g.instrs[id], r)
		if i < 0 || inOrder {
			i = int(g.instrs[id].width)
			result := g.addLane(id, r&^modifiers)
			g.vregs.add(g.instrs[id].results[0], result)
			if inOrder {
				g.vregs.pin(result, lane)
			}
		}
		lanes[lane] = g.instrs[id].results[i].ref() | r.modifiers()
	}
	return lanes
}
