package pack

import "github.com/hlslc/hlslc/internal/arena"

// classes sorts instructions by how they are computed, leaving out which lanes and literals they read.
// The lanes of one vector operation of the source fall in one class, and so do little else.
type classes struct {
	*graph
	of    []int32 // by instruction
	all   []class
	known table
}

type class struct {
	hash uint64
	size int32
}

func (g *graph) newClasses() *classes {
	return &classes{
		graph: g,
		of:    arena.Make[int32](g.arena, len(g.instrs)),
		all:   append(arena.Reserve[class](g.arena, len(g.order)+1), class{}),
		known: newTable(g.arena, len(g.order)/2),
	}
}

// classify finds the class of an instruction whose operands have theirs.
func (c *classes) classify(id instrID) {
	hash := c.hashOf(id)
	known := c.known.find(hash, func(i int32) bool { return c.all[i].hash == hash })
	if *known == 0 {
		*known = int32(len(c.all))
		c.all = append(c.all, class{hash: hash})
	}
	for int(id) >= len(c.of) {
		c.of = arena.Append(c.arena, c.of, 0)
	}
	c.of[id] = *known
	c.all[*known].size++
}

func (c *classes) hashOf(id instrID) uint64 {
	in := &c.instrs[id]
	hash := mix(in.op.hash(), uint64(in.run))
	switch {
	case in.op.Shape == Replicated:
		return hash
	case in.op.Shape != Lanewise || in.category != computes:
		return mix(0, uint64(id))
	}
	sum := uint64(0)
	for i := range int(in.arity) {
		position := uint64(i)
		if i < 2 && in.op.has(Commutes) {
			position = 0
		}
		sum += mix(mix(0, uint64(c.homeOf(c.argument(in, i)))), position)
	}
	return mix(hash, sum)
}

// A home is where a scalar will probably lie: scalars with one home can be read as one operand.
type home uint64

func (c *classes) homeOf(r Ref) home {
	n := c.node(r)
	key := uint64(n.file)<<40 | uint64(r.modifiers())<<36
	switch {
	case n.file == Literal:
		return home(key)
	case n.isPhi || n.file != Temp:
		return home(key | 1<<32 | uint64(n.value))
	}
	return home(key | uint64(c.of[n.def]))
}

// neighbours estimates how many scalars share the register of a temporary.
func (c *classes) neighbours(r Ref) int {
	id := c.producer(r)
	switch in := &c.instrs[id]; {
	case id == 0:
		return 1
	case in.width == 1:
		return int(min(c.all[c.of[id]].size, 4))
	default:
		count := 0
		for _, result := range in.results {
			count += int(min(c.nodes[result].uses, 1))
		}
		return count
	}
}
