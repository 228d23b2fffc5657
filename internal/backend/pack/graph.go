package pack

import (
	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
)

// A graph is the code while it is packed. Its parts refer to each other by index, with 0 for none,
// so that the collector has nothing to trace and a copy is cheap. Adding a part moves the others.
type graph struct {
	*Machine
	arena     *arena.Arena // the module's
	nodes     []node
	instrs    []instr
	operands  []Operand
	registers []Register
	blocks    []block
	regions   []region
	vregs     vregs
	// order lists the live instructions block by block, each after those that it depends on.
	order []instrID
}

type (
	nodeID  int32
	instrID int32
)

// A node is a scalar.
type node struct {
	file  File
	lane  uint8   // of a register that the back end has placed
	isPhi bool    // written by the copies at the ends of the blocks that lead to it
	def   instrID // of a phi, the last of those copies
	// value is the bits of a literal, the index of a placed register, or the block that a phi opens.
	value uint32
	uses  int32
}

// An instr starts as one lane and grows by merging. The lanes of a Lanewise operand follow the
// order of results: which lanes of the register they become is decided last.
type instr struct {
	op       Op
	kind     Kind
	category category
	saturate bool
	// isCoordinate marks a move that completes the coordinates of a texture read.
	isCoordinate bool
	flags        ir.Flags
	width        uint8 // of results
	arity        uint8
	components   [4]uint8 // of each result of a Swizzled or InPlace instruction
	results      [4]nodeID
	operands     int32 // the first, in graph.operands
	block        int32
	// after is the previous Ordered instruction of the block, or the previous copy to the same phi.
	after instrID
	run   int32 // equal in neighbours that come from one source expression
	pos   source.Pos
}

// A category says what may be done to an instruction.
type category uint8

const (
	dead     category = iota
	computes          // a pure instruction, or one that its Op orders
	sums              // a dot product whose form is still to be chosen
	loads             // a move from Memory
	stores            // its results are lanes of Output or Memory
	copies            // a move to a phi; the copies of a block happen at once
	marks             // flow control
)

func (in *instr) isOrdered() bool {
	return in.category == loads || in.category == stores || in.category == computes && in.op.has(Ordered|Effect)
}

func (in *instr) isPure() bool { return in.category == computes && !in.op.has(Ordered|Effect) }

func (in *instr) hasEffect() bool {
	return in.category == stores || in.category == marks || in.category == computes && in.op.has(Effect)
}

// endsBlock reports whether in stays at the end of its block.
func (in *instr) endsBlock() bool { return in.category == copies || in.category == marks }

// A block is straight code: order[start:tail] may be rearranged, and order[tail:end] are its copies and marks.
type block struct {
	region           int32
	start, tail, end int32
}

// A region is the blocks of one ir.Block, with those nested in it.
type region struct {
	kind        regionKind
	loops       int32 // that it lies in
	parent      int32
	opener      int32 // the block whose last mark starts the construct
	first, last int32 // blocks; last is negative until the region is complete
}

type regionKind uint8

const (
	branch  regionKind = iota
	leaving            // a branch that ends in a break or a continue
	loopBody
	switchCase
)

// ref returns the Ref of a temporary.
func (id nodeID) ref() Ref { return Ref(id)<<flagBits | inTemp }

func (id nodeID) literal() Ref { return Ref(id)<<flagBits | inLiteral }

func (g *graph) node(r Ref) *node { return &g.nodes[r.node()] }

// producer returns the instruction that computes r, or 0 if r is no temporary or is a phi.
func (g *graph) producer(r Ref) instrID {
	if n := g.node(r); !n.isPhi {
		return n.def
	}
	return 0
}

func (g *graph) operandsOf(in *instr) []Operand {
	return g.operands[in.operands : in.operands+int32(in.arity)]
}

// argument returns an operand of an instruction that still has one lane.
func (g *graph) argument(in *instr, i int) Ref { return g.operands[int(in.operands)+i].Lanes[0] }

func (g *graph) addNode(n node) nodeID {
	g.nodes = arena.Append(g.arena, g.nodes, n)
	id := nodeID(len(g.nodes) - 1)
	g.vregs.grow(id)
	return id
}

func (g *graph) addInstr(in instr, operands ...Operand) instrID {
	g.setOperands(&in, operands...)
	g.instrs = arena.Append(g.arena, g.instrs, in)
	return instrID(len(g.instrs) - 1)
}

func (g *graph) setOperands(in *instr, operands ...Operand) {
	in.operands, in.arity = int32(len(g.operands)), uint8(len(operands))
	g.operands = append(arena.Grow(g.arena, g.operands, len(operands)), operands...)
}

// setArguments makes in a one-lane instruction of the given scalars.
func (g *graph) setArguments(in *instr, op Op, args ...Ref) {
	in.op = op
	in.operands = int32(len(g.operands))
	in.arity = uint8(len(args))
	for _, r := range args {
		g.operands = arena.Append(g.arena, g.operands, Operand{Lanes: [4]Ref{r}})
	}
}

// addResult gives an instruction one more result, in a new temporary.
func (g *graph) addResult(id instrID) nodeID {
	result := g.addNode(node{def: id})
	in := &g.instrs[id]
	in.results[in.width] = result
	in.width++
	return result
}

// derive adds a pure instruction without results that serves the instruction user.
func (g *graph) derive(user instrID, op Op, operands ...Operand) instrID {
	u := &g.instrs[user]
	in := instr{op: op, category: computes, block: u.block, run: u.run, pos: u.pos, flags: u.flags}
	return g.addInstr(in, operands...)
}

// deriveMove adds a move without lanes. It keeps all the precision of what it copies, whatever its user does.
func (g *graph) deriveMove(user instrID) instrID {
	id := g.derive(user, g.Move, Operand{})
	g.instrs[id].flags &^= ir.Partial
	return id
}

// deriveScalar is derive for one lane.
func (g *graph) deriveScalar(user instrID, op Op, args ...Ref) Ref {
	id := g.derive(user, op)
	g.setArguments(&g.instrs[id], op, args...)
	result := g.addResult(id)
	g.nodes[result].uses = 1
	return result.ref()
}

func (g *graph) addLiteral(bits uint32) Ref {
	return g.addNode(node{file: Literal, value: bits}).literal()
}

const signBit = 1 << 31

// negate returns the float -r.
func (g *graph) negate(r Ref) Ref {
	if r.isLiteral() {
		return g.addLiteral(g.node(r).value ^ signBit)
	}
	return r ^ negated
}

// same reports whether two scalars are known to be equal.
func (g *graph) same(a, b Ref) bool {
	return a == b || a.isLiteral() && b.isLiteral() && g.node(a).value == g.node(b).value
}

// selectLanes keeps the results of in whose indices are in the mask, and their lanes of Lanewise operands.
func (g *graph) selectLanes(in *instr, mask uint8) {
	kept := uint8(0)
	for i := range in.width {
		if mask&(1<<i) != 0 {
			in.results[kept], in.components[kept] = in.results[i], in.components[i]
			kept++
		}
	}
	clear(in.results[kept:])
	in.width = kept
	if in.op.Shape != Lanewise {
		return
	}
	operands := g.operandsOf(in)
	for k := range operands {
		lanes, kept := [4]Ref{}, 0
		for i, r := range operands[k].Lanes {
			if mask&(1<<i) != 0 {
				lanes[kept] = r
				kept++
			}
		}
		operands[k].Lanes = lanes
	}
}

// splitOff moves some lanes of a Lanewise instruction to a new one, which precedes it if it is ordered.
func (g *graph) splitOff(id instrID, mask uint8) instrID {
	part := g.addInstr(g.instrs[id], g.operandsOf(&g.instrs[id])...)
	whole, in := &g.instrs[id], &g.instrs[part]
	g.selectLanes(in, mask)
	g.selectLanes(whole, ^mask)
	if whole.isOrdered() {
		whole.after = part
	}
	if in.category != stores {
		for _, result := range in.results[:in.width] {
			g.nodes[result].def = part
		}
	}
	return part
}

// clone returns a copy that shares only what packing never changes.
func (g *graph) clone() *graph {
	c := *g
	c.nodes = arena.Clone(g.arena, g.nodes)
	c.instrs = arena.Clone(g.arena, g.instrs)
	c.operands = arena.Clone(g.arena, g.operands)
	c.blocks = arena.Clone(g.arena, g.blocks)
	c.order = arena.Clone(g.arena, g.order)
	c.vregs = g.vregs.clone()
	return &c
}
