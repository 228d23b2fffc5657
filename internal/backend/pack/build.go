package pack

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
)

// A Selector chooses the target's instructions for the values of the IR.
type Selector interface {
	// Select describes v to b. It is called in program order for every value that stands in a block.
	// For a construct it must call If, Loop, CountedLoop or Switch, which select the blocks inside.
	// It need not look ahead: what nothing reads is dropped, and what is described twice is computed once.
	Select(b *Builder, v *ir.Value)
	// Bits returns a constant as the target holds it. Only an F64 has more than 32 bits.
	Bits(constant *ir.Value) uint64
}

// A Builder receives the scalar code. What it makes takes the Pos and Flags of the value being selected.
type Builder struct {
	g        graph
	selector Selector
	held     []Ref // by the ID of a value
	highs    []Ref // the second halves of doubles, made with the first of them

	literals, registers, computed table

	pos    source.Pos
	vector ir.VectorID
	flags  ir.Flags
	run    int32

	region      int32
	lastOrdered instrID
	// openWrites are the writes to outputs that nothing separates from this place, and so can take more lanes.
	openWrites []instrID
	counted    []countedLoop
}

// A Tuple is the components of a result. A Replicated result is the first.
type Tuple [4]Ref

func build(machine *Machine, m *ir.Module, body *ir.Block, selector Selector) *graph {
	size := 16
	body.Walk(func(*ir.Value) { size++ })
	a := m.Arena
	b := &Builder{
		g: graph{
			Machine:   machine,
			arena:     a,
			nodes:     append(arena.Reserve[node](a, 2*size), node{}, node{file: Literal}),
			instrs:    append(arena.Reserve[instr](a, size+size/4), instr{}),
			operands:  arena.Reserve[Operand](a, 3*size),
			registers: arena.Reserve[Register](a, 32),
			regions:   append(arena.Reserve[region](a, 16), region{last: -1}),
			blocks:    append(arena.Reserve[block](a, 16), block{}),
			vregs:     vregs{arena: a},
		},
		selector:  selector,
		held:      ir.ByID[Ref](m),
		literals:  newTable(a, 16),
		registers: newTable(a, 16),
		computed:  newTable(a, size/2),
	}
	b.selectValues(body, nil)
	b.g.regions[0].last = int32(len(b.g.blocks) - 1)
	return &b.g
}

// Define says that r holds v.
func (b *Builder) Define(v *ir.Value, r Ref) { b.held[v.ID] = r }

// DefineDouble says that two scalars hold the F64 v.
func (b *Builder) DefineDouble(v *ir.Value, low, high Ref) {
	if b.highs == nil {
		b.highs = make([]Ref, len(b.held))
	}
	b.held[v.ID], b.highs[v.ID] = low, high
}

// Ref returns what holds v, which is a constant, undefined, a phi or has been defined.
func (b *Builder) Ref(v *ir.Value) Ref {
	switch v.Op {
	case ir.OpConst:
		return b.Literal(uint32(b.selector.Bits(v)))
	case ir.OpUndef:
		return b.Literal(0)
	}
	return b.held[v.ID]
}

// Double is Ref for an F64.
func (b *Builder) Double(v *ir.Value) (low, high Ref) {
	switch v.Op {
	case ir.OpConst:
		return b.Ref(v), b.Literal(uint32(b.selector.Bits(v) >> 32))
	case ir.OpUndef:
		return b.Ref(v), b.Ref(v)
	}
	if b.highs == nil {
		return b.held[v.ID], 0
	}
	return b.held[v.ID], b.highs[v.ID]
}

// Literal returns a constant.
func (b *Builder) Literal(bits uint32) Ref {
	known := b.literals.find(mix(0, uint64(bits)), func(id int32) bool { return b.g.nodes[id].value == bits })
	if *known == 0 {
		*known = int32(b.g.addLiteral(bits).node())
	}
	return nodeID(*known).literal()
}

// Float returns a float constant.
func (b *Builder) Float(x float32) Ref { return b.Literal(math.Float32bits(x)) }

// Neg returns -x. Like Abs and IntNeg it is a modifier, and becomes an instruction only for an Op that takes none.
func (b *Builder) Neg(x Ref) Ref {
	if x.isLiteral() {
		return b.Literal(b.g.node(x).value ^ signBit)
	}
	return b.fit(b.g.Move, x) ^ negated
}

// Abs returns |x|.
func (b *Builder) Abs(x Ref) Ref {
	if x.isLiteral() {
		return b.Literal(b.g.node(x).value &^ signBit)
	}
	return b.fit(b.g.Move, x)&^negated | absolute
}

// IntNeg returns the integer -x.
func (b *Builder) IntNeg(x Ref) Ref {
	if x.isLiteral() {
		return b.Literal(-b.g.node(x).value)
	}
	return b.fit(Op{Traits: IntModifiers}, x) ^ intNegated
}

// fit applies the modifiers of r by an instruction if op cannot. No value at all, which is
// what a back end has after it has reported an error, reads as 0.
func (b *Builder) fit(op Op, r Ref) Ref {
	switch {
	case r == 0:
		return b.Literal(0)
	case op.accepts(r):
		return r
	case r.modifiers() == intNegated:
		return b.Lanewise(b.g.IntNegate, r^intNegated)
	}
	return b.Lanewise(b.g.Move, r)
}

// Saturate returns x clamped to [0, 1], by the instruction that computes x if it can.
func (b *Builder) Saturate(x Ref) Ref {
	in := b.instr(b.g.Move, computes)
	in.saturate = true
	return b.compute(in, 1, Vector(b.fit(in.op, x)))[0]
}

// Copy returns x in a temporary, as it is at this place in the program.
func (b *Builder) Copy(x Ref) Ref {
	operand := Vector(b.fit(b.g.Move, x))
	return b.g.addResult(b.g.addInstr(b.instr(b.g.Move, computes), operand)).ref()
}

// Lanewise returns one lane of an instruction. The machine's sums and products are fused later.
func (b *Builder) Lanewise(op Op, args ...Ref) Ref {
	var operands [4]Operand
	for i, r := range args {
		operands[i].Lanes[0] = b.fit(op, r)
	}
	return b.compute(b.instr(op, computes), 1, operands[:len(args)]...)[0]
}

// Scalar returns the result of a Replicated instruction whose operands are scalars.
func (b *Builder) Scalar(op Op, args ...Ref) Ref { return b.Lanewise(op, args...) }

// Dot returns a dot product, which becomes whichever is cheaper: a Dot, or products and sums.
func (b *Builder) Dot(x, y []Ref) Ref {
	var operands [2]Operand
	for i := range x {
		operands[0].Lanes[i], operands[1].Lanes[i] = b.fit(b.g.Mul, x[i]), b.fit(b.g.Mul, y[i])
	}
	return b.compute(b.instr(Op{Shape: Replicated}, sums), 1, operands[:]...)[0]
}

// Emit adds an instruction that is not Lanewise. One with NoResult is an Effect.
func (b *Builder) Emit(op Op, operands ...Operand) Tuple {
	results := 4
	switch op.Shape {
	case NoResult:
		results = 0
		op.Traits |= Effect
	case Replicated:
		results = 1
	}
	var buffer [8]Operand
	return b.compute(b.instr(op, computes), results, b.fitAll(buffer[:0], op, operands)...)
}

func (b *Builder) fitAll(fitted []Operand, op Op, operands []Operand) []Operand {
	op.Traits &^= IntModifiers // the moves that gather an operand cannot negate integers
	for _, o := range operands {
		for i, r := range o.Lanes {
			if r != 0 || i == 0 && o.first() == 0 {
				o.Lanes[i] = b.fit(op, r)
			}
		}
		fitted = append(fitted, o)
	}
	return fitted
}

func (b *Builder) instr(op Op, category category) instr {
	flags := b.flags
	if op == b.g.Move && category != stores {
		flags &^= ir.Partial // what is moved may be an index or a coordinate
	}
	return instr{
		op: op, category: category, flags: flags, components: [4]uint8{0, 1, 2, 3},
		block: int32(len(b.g.blocks) - 1), run: b.run, pos: b.pos,
	}
}

// compute adds an instruction, unless it is pure and an equal one is visible from here.
func (b *Builder) compute(in instr, results int, operands ...Operand) (t Tuple) {
	g := &b.g
	var id instrID
	if in.isOrdered() {
		id = b.addOrdered(in, operands...)
	} else {
		hash := in.op.hash()
		for i := range operands {
			hash = operands[i].hash(hash)
		}
		known := b.computed.find(hash, func(id int32) bool {
			old := &g.instrs[id]
			return old.op == in.op && old.saturate == in.saturate && old.flags == in.flags &&
				slices.Equal(g.operandsOf(old), operands)
		})
		if *known == 0 || !g.isInOpenRegion(instrID(*known)) {
			*known = int32(g.addInstr(in, operands...))
		}
		id = instrID(*known)
	}
	for i := range results {
		if g.instrs[id].results[i] == 0 {
			g.addResult(id)
		}
		t[i] = g.instrs[id].results[i].ref()
	}
	return t
}

// isInOpenRegion reports whether an instruction dominates those that are being added.
func (g *graph) isInOpenRegion(id instrID) bool {
	return g.regions[g.blocks[g.instrs[id].block].region].last < 0
}

func (b *Builder) addOrdered(in instr, operands ...Operand) instrID {
	if in.category != stores {
		b.openWrites = b.openWrites[:0]
	}
	in.after = b.lastOrdered
	b.lastOrdered = b.g.addInstr(in, operands...)
	return b.lastOrdered
}

// Read returns the lanes of a register. Only reading Memory costs an instruction.
func (b *Builder) Read(r Register) Tuple {
	lanes := b.lanesOf(r)
	if r.File == Memory {
		return b.compute(b.instr(b.g.Move, loads), 4, Operand{Lanes: lanes})
	}
	return lanes
}

func (b *Builder) lanesOf(r Register) (lanes Tuple) {
	g := &b.g
	for i, index := range r.Relative {
		if index != 0 {
			r.Relative[i] = b.asIndex(index)
		}
	}
	hash := mix(mix(0, uint64(r.File)<<32|uint64(uint32(r.Number))), uint64(r.Relative[0])<<32|uint64(r.Relative[1]))
	known := b.registers.find(hash, func(id int32) bool { return g.registers[g.nodes[id].value] == r })
	if *known == 0 {
		*known = int32(len(g.nodes))
		for lane := range uint8(4) {
			g.addNode(node{file: r.File, lane: lane, value: uint32(len(g.registers))})
		}
		g.registers = append(g.registers, r)
	}
	for lane := range lanes {
		lanes[lane] = Ref(int(*known)+lane) << flagBits
		if r.Relative != [2]Ref{} {
			lanes[lane] |= inRelative
		}
	}
	return lanes
}

// asIndex returns r where an index can be read: in a temporary, or in any register that LoadAddress can name.
func (b *Builder) asIndex(r Ref) Ref {
	r = b.fit(Op{}, r)
	if g := &b.g; r.isTemp() || g.AddressLanes > 0 && !r.isLiteral() && !r.isRelative() {
		return r
	}
	return b.Lanewise(b.g.Move, r)
}

// Write stores the lanes that are not zero in a register of Output or Memory.
func (b *Builder) Write(r Register, lanes [4]Ref) {
	if lanes == [4]Ref{} {
		return
	}
	g := &b.g
	places := b.lanesOf(r)
	id := b.writeTo(places[0])
	for lane, value := range lanes {
		if value == 0 {
			continue
		}
		value = b.fit(g.Move, value)
		in := &g.instrs[id]
		i := slices.Index(in.results[:in.width], places[lane].node())
		if i < 0 {
			i = int(in.width)
			in.width++
		}
		in.results[i], g.operands[in.operands].Lanes[i] = places[lane].node(), value
	}
}

// writeTo returns a store to the register of place. Outputs that share a register share the store.
func (b *Builder) writeTo(place Ref) instrID {
	g := &b.g
	if g.node(place).file != Output || place.isRelative() {
		b.openWrites = b.openWrites[:0]
		return b.addOrdered(b.instr(g.Move, stores), Operand{})
	}
	for _, id := range b.openWrites {
		if g.nodes[g.instrs[id].results[0]].value == g.node(place).value {
			return id
		}
	}
	id := b.addOrdered(b.instr(g.Move, stores), Operand{})
	b.openWrites = append(b.openWrites, id)
	return id
}
