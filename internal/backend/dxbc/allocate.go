package dxbc

import (
	"cmp"
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/target"
)

// A span is a run of registers that is taken.
type span struct{ space, start, end int }

const endOfSpace = math.MaxInt32

// allocateRegisters gives slots to the claims that the source left open, as FXC does, and
// lists the resources in the order of their registers.
func (c *compiler) allocateRegisters() {
	for k := range classCount {
		var open []*claim
		var taken []span
		if k == uavClass {
			taken = append(taken, span{0, 0, c.firstUAV()})
		}
		for _, cl := range c.claims {
			switch used := len(cl.resources) > 0; {
			case cl.class != k:
			case cl.explicit && (used || !c.version.HasSpaces()):
				taken = append(taken, span{cl.space, cl.slot, cl.end(cl.size)})
			case used:
				open = append(open, cl)
			}
		}
		slices.SortFunc(taken, compareSpans)
		slices.SortStableFunc(open, func(a, b *claim) int { return cmp.Compare(c.turn(a), c.turn(b)) })
		for _, cl := range open {
			taken = c.firstFit(cl, taken)
		}
	}
	for _, cl := range c.claims {
		c.bound = append(c.bound, cl.resources...)
	}
	slices.SortStableFunc(c.bound, func(a, b *resource) int {
		return cmp.Or(cmp.Compare(a.class, b.class), cmp.Compare(a.space, b.space), cmp.Compare(a.register(), b.register()))
	})
	for i, r := range c.bound {
		if i > 0 && c.bound[i-1].class == r.class {
			r.id = c.bound[i-1].id + 1
			c.checkApart(c.bound[i-1], r)
		}
		c.checkRegister(r)
	}
}

func compareSpans(a, b span) int {
	return cmp.Or(cmp.Compare(a.space, b.space), cmp.Compare(a.start, b.start))
}

func (k *claim) end(size int) int {
	if k.unbounded {
		return endOfSpace
	}
	return k.slot + size
}

// firstUAV allows for the render targets, which share the numbers of the views before model 5.1.
func (c *compiler) firstUAV() (first int) {
	if c.profile.Stage != target.Pixel || c.version.HasSpaces() {
		return 0
	}
	for _, p := range c.outputs {
		if p.role == renderTarget {
			first = max(first, p.register+p.rows)
		}
	}
	return first
}

// need is the number of registers that an open claim takes.
func (c *compiler) need(k *claim) int {
	if !c.version.HasSpaces() && (k.class == samplerClass || k.legacy) {
		return k.extent()
	}
	return k.size
}

// turn orders the open claims of a class; those with equal turns go in declaration order.
func (c *compiler) turn(k *claim) int64 {
	const major = 1 << 32 // above every Order
	switch r := k.resources[0]; {
	case k.unbounded:
		return math.MaxInt64
	case !c.version.HasSpaces() && r.buffer != nil:
		return math.MinInt64
	case !c.version.HasSpaces() && k.legacy:
		return -int64(k.extent())*major + int64(k.firstUse)
	case !c.version.HasSpaces() && k.class == samplerClass:
		return -int64(k.size)*major + int64(k.Order)
	case !c.version.HasSpaces():
		return 0
	case k.class == bufferClass:
		return int64(k.Order)
	case r.kind() == format.BindTextureBuffer:
		return major - 1
	}
	return int64(k.resources[0].lowest)*major + int64(k.Order)
}

// firstFit puts a claim into the lowest gap that holds it. Spans that touch are merged, so that
// many claims in a row take constant time each.
func (c *compiler) firstFit(k *claim, taken []span) []span {
	size, last := c.need(k), -1
	for i, s := range taken {
		if s.space == k.space && s.start < k.end(size) && s.end > k.slot {
			k.slot, last = s.end, i
		}
	}
	own := span{k.space, k.slot, k.end(size)}
	if last >= 0 {
		taken[last].end = own.end
		return taken
	}
	at, _ := slices.BinarySearchFunc(taken, own, compareSpans)
	return slices.Insert(taken, at, own)
}

func (c *compiler) checkApart(before, r *resource) {
	if before.space != r.space || before.end(before.element+before.count) <= r.register() {
		return
	}
	code := diag.BindingOverlap
	if r.class == bufferClass {
		code = diag.BufferSlotReused
	}
	c.log.Errorf(r.Pos, code, "'%s' and '%s' both need the register %c%d", before.name, r.name, classes[r.class].letter, r.register())
}

// slotLimit is the number of registers in a class.
func (c *compiler) slotLimit(k class) int {
	switch {
	case c.version.HasSpaces():
		return endOfSpace
	case k == uavClass && c.profile.Major < 5:
		return 1
	}
	return [classCount]int{samplerClass: 16, textureClass: 128, uavClass: 64, bufferClass: 14}[k]
}

func (c *compiler) checkRegister(r *resource) {
	letter := classes[r.class].letter
	switch limit := c.slotLimit(r.class); {
	case r.register() >= limit:
		code := diag.SlotOutOfRange
		if r.class == bufferClass {
			code = diag.TooManyBuffers
		}
		c.log.Errorf(r.Pos, code, "'%s' needs the register %c%d, but %v has %d for %s",
			r.name, letter, r.register(), c.profile, limit, classes[r.class].plural)
	case r.class == uavClass && r.register() < c.firstUAV():
		c.log.Errorf(r.Pos, diag.SlotOutOfRange,
			"'%s' cannot have the register u%d: render targets take the numbers below %d", r.name, r.register(), c.firstUAV())
	case r.space != 0 && !c.version.HasSpaces():
		c.log.Errorf(r.Pos, diag.SpaceNeedsModel51, "'%s' names a register space, which needs shader model 5.1", r.name)
	case r.unbounded && !c.options.UnboundedTables:
		c.log.Errorf(r.Pos, diag.UnboundedTable, "'%s' has no size; give it one, or pass /enable_unbounded_descriptor_tables", r.name)
	}
}
