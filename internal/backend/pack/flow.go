package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
)

// If adds the OpIf v, whose condition op tests on the operands.
func (b *Builder) If(v *ir.Value, op Op, operands ...Operand) {
	b.declare(v.Flow.End.Phis)
	opener := b.open(If, op, operands)
	closers := [...]Kind{Else, EndIf}
	for i, inner := range v.Flow.Blocks {
		kind := branch
		if inner.Exit == ir.Break || inner.Exit == ir.Continue {
			kind = leaving
		}
		b.selectRegion(inner, kind, opener, nil)
		b.mark(closers[i], op)
	}
	b.join(v.Flow.End.Phis)
}

// Switch adds the OpSwitch v.
func (b *Builder) Switch(v *ir.Value, op Op, operands ...Operand) {
	b.declare(v.Flow.End.Phis)
	opener := b.open(Switch, op, operands)
	for i, inner := range v.Flow.Blocks {
		b.mark(Case, Op{Tag: int32(i)})
		b.selectRegion(inner, switchCase, opener, nil)
	}
	b.mark(EndSwitch, op)
	b.join(v.Flow.End.Phis)
}

// Loop adds the OpLoop v, which ends only by its breaks.
func (b *Builder) Loop(v *ir.Value, op Op) { b.CountedLoop(v, nil, op) }

// A countedLoop is left from its head, where no copy can stand. So the phis of its end either
// are those of its head, or are written on every way to the head.
type countedLoop struct {
	flow *ir.Flow
	// phis are those of the latter sort, and values what the opening test passes to them.
	phis, values []*ir.Value
}

// CountedLoop adds an OpLoop whose opening test the hardware performs by counting. The test is
// an OpIf of the loop's body that follows no effect, and is not selected. One of its blocks
// is empty and the other only breaks, passing phis of the head or values from outside the loop.
func (b *Builder) CountedLoop(v, test *ir.Value, op Op) {
	flow := v.Flow
	b.declare(flow.Head.Phis)
	ends := flow.End.Phis
	if test != nil {
		b.counted = append(b.counted, b.shareHeadPhis(flow, test))
		ends = b.counted[len(b.counted)-1].phis
	}
	b.declare(ends)
	b.passAll(&flow.Head, v.Args)
	opener := b.open(Loop, op, nil)
	b.locate(flow.Head.Phis)
	b.selectRegion(flow.Blocks[0], loopBody, opener, test)
	b.mark(EndLoop, op)
	if test != nil {
		b.counted = b.counted[:len(b.counted)-1]
	}
	b.join(ends)
}

func (b *Builder) shareHeadPhis(flow *ir.Flow, test *ir.Value) countedLoop {
	exit := test.Flow.Blocks[0]
	if exit.Exit != ir.Break {
		exit = test.Flow.Blocks[1]
	}
	loop := countedLoop{flow: flow}
	for i, phi := range flow.End.Phis {
		value := exit.Args[i]
		switch {
		case value.Op != ir.OpPhi || !slices.Contains(flow.Head.Phis, value) || slices.Contains(exit.Args[:i], value):
			loop.phis, loop.values = append(loop.phis, phi), append(loop.values, value)
		case phi.Type == ir.F64:
			low, high := b.Double(value)
			b.DefineDouble(phi, low, high)
		default:
			b.Define(phi, b.Ref(value))
		}
	}
	return loop
}

func (b *Builder) declare(phis []*ir.Value) {
	for _, phi := range phis {
		b.Define(phi, b.g.addNode(node{isPhi: true}).ref())
		if phi.Type == ir.F64 {
			b.DefineDouble(phi, b.Ref(phi), b.g.addNode(node{isPhi: true}).ref())
		}
	}
}

// locate says that phis open the next block.
func (b *Builder) locate(phis []*ir.Value) {
	for _, phi := range phis {
		low, high := b.Double(phi)
		b.g.node(low).value = uint32(len(b.g.blocks))
		if phi.Type == ir.F64 {
			b.g.node(high).value = uint32(len(b.g.blocks))
		}
	}
}

func (b *Builder) join(phis []*ir.Value) {
	b.locate(phis)
	b.startBlock()
}

func (b *Builder) startBlock() {
	b.g.blocks = append(b.g.blocks, block{region: b.region})
	b.lastOrdered, b.openWrites = 0, b.openWrites[:0]
	b.run++
}

// open ends the block with the start of a construct, and returns the block.
func (b *Builder) open(kind Kind, op Op, operands []Operand) int32 {
	var buffer [4]Operand
	op.Shape = NoResult
	b.mark(kind, op, b.fitAll(buffer[:0], op, operands)...)
	return int32(len(b.g.blocks) - 1)
}

func (b *Builder) mark(kind Kind, op Op, operands ...Operand) {
	in := b.instr(op, marks)
	in.kind = kind
	b.g.addInstr(in, operands...)
}

func (b *Builder) selectRegion(body *ir.Block, kind regionKind, opener int32, skip *ir.Value) {
	g := &b.g
	parent, id := b.region, int32(len(g.regions))
	loops := g.regions[parent].loops
	if kind == loopBody {
		loops++
	}
	g.regions = append(g.regions, region{
		kind: kind, loops: loops, parent: parent, opener: opener, first: int32(len(g.blocks)), last: -1,
	})
	b.region = id
	b.startBlock()
	b.selectValues(body, skip)
	if body.Target != nil {
		b.passAll(body.Target, body.Args)
	}
	switch {
	case body.Exit == ir.Break:
		b.mark(Break, Op{})
	case body.Exit == ir.Continue && kind != loopBody:
		b.mark(Continue, Op{})
	}
	g.regions[id].last = int32(len(g.blocks) - 1)
	b.region = parent
}

func (b *Builder) selectValues(body *ir.Block, skip *ir.Value) {
	for _, v := range body.Values {
		if v == skip {
			continue
		}
		if v.Vector != b.vector {
			b.run++
		}
		b.vector = v.Vector
		b.pos = v.Pos
		b.flags = v.Flags & (ir.Precise | ir.Partial)
		b.selector.Select(b, v)
	}
	b.flags = 0
}

// passAll copies the arguments of an exit to the phis of its target.
func (b *Builder) passAll(target *ir.Join, args []*ir.Value) {
	b.run++
	for i, phi := range target.Phis {
		b.pass(phi, args[i])
	}
	for _, loop := range b.counted {
		if target != &loop.flow.Head {
			continue
		}
		for i, phi := range loop.phis {
			value := loop.values[i]
			if k := slices.Index(target.Phis, value); k >= 0 {
				value = args[k]
			}
			b.pass(phi, value)
		}
	}
}

func (b *Builder) pass(phi, value *ir.Value) {
	switch {
	case value.Op == ir.OpUndef && !b.g.ZeroesUndefined:
	case phi.Type == ir.F64:
		low, high := b.Double(value)
		toLow, toHigh := b.Double(phi)
		b.copyTo(toLow, low)
		b.copyTo(toHigh, high)
	default:
		b.copyTo(b.Ref(phi), b.Ref(value))
	}
}

func (b *Builder) copyTo(phi, value Ref) {
	g := &b.g
	// Another copy of the same block could overwrite an index.
	value = b.fit(Op{}, value)
	if value.isRelative() {
		value = b.Lanewise(g.Move, value)
	}
	in := b.instr(g.Move, copies)
	in.results[0] = phi.node()
	in.width = 1
	in.after = g.node(phi).def
	id := g.addInstr(in, Vector(value))
	g.node(phi).def = id
}
