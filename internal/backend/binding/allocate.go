package binding

import (
	"cmp"
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// Claims that the source leaves open take the lowest gap that holds them, in an order that each
// compiler has of its own. From model 5.1 on, a resource that is not used reserves nothing:
//
//	Texture2D a;                    t0
//	Texture2D unused : register(t0);
//	Texture2D b[2];                 t2 and t3
//	Texture2D c : register(t1);     t1
//	Texture2D rest[];               t4 and on

// A span is a run of registers that is taken.
type span struct{ space, start, end int }

const endOfSpace = math.MaxInt32

// allocateRegisters gives slots to the open claims, and lists the resources.
func (t *Table) allocateRegisters() {
	for class := range Classes {
		t.allocateClass(class)
	}
	for _, c := range t.claims {
		t.Resources = append(t.Resources, c.Resources...)
	}
	slices.SortStableFunc(t.Resources, func(a, b *Resource) int {
		return cmp.Or(cmp.Compare(a.Class, b.Class), cmp.Compare(a.Space, b.Space), cmp.Compare(a.Register(), b.Register()))
	})
	t.checkRegisters()
	if t.isDXIL {
		t.sortAsDeclared()
	}
	for i, r := range t.Resources {
		if i > 0 && t.Resources[i-1].Class == r.Class {
			r.ID = t.Resources[i-1].ID + 1
		}
	}
}

func (t *Table) allocateClass(class Class) {
	var open []*Claim
	var taken []span
	if class == UAV && t.firstUAV > 0 {
		taken = append(taken, span{0, 0, t.firstUAV})
	}
	for _, c := range t.claims {
		isUsed := len(c.Resources) > 0
		switch {
		case c.Class != class:
		case c.Explicit && (isUsed || !t.hasSpaces || t.options.ReserveUnused):
			taken = append(taken, span{c.Space, c.Slot, c.end(c.Size)})
		case isUsed:
			open = append(open, c)
		}
	}
	slices.SortFunc(taken, compareSpans)
	slices.SortStableFunc(open, func(a, b *Claim) int { return cmp.Compare(t.turn(a), t.turn(b)) })
	space := t.options.BindingSpace
	for _, c := range open {
		if t.isDXIL && space == nil && t.options.Profile.Stage == target.Library {
			c.Unbound = true
			continue
		}
		isInStruct := c.Type.Innermost().Kind == types.StructKind                           // DXC leaves these in space 0
		if t.isDXIL && space != nil && !c.HasSpace && c.Name != "$Globals" && !isInStruct { // which DXC leaves in space 0
			c.Space = *space
		}
		taken = t.firstFit(c, taken)
	}
}

func compareSpans(a, b span) int {
	return cmp.Or(cmp.Compare(a.space, b.space), cmp.Compare(a.start, b.start))
}

func (c *Claim) end(size int) int {
	if c.Unbounded {
		return endOfSpace
	}
	return c.Slot + size
}

// need is the number of registers that an open claim takes.
func (t *Table) need(c *Claim) int {
	if !t.hasSpaces && (c.Class == Sampler || c.isLegacy) {
		return c.Extent()
	}
	return c.Size
}

// turn orders the open claims of a class; those with equal turns go in the order in which they were made.
func (t *Table) turn(c *Claim) int64 {
	const major = 1 << 32 // above every Order
	r := c.Resources[0]
	switch {
	case t.isDXIL && r.IsTextureBuffer():
		return 2*major + int64(c.Order)
	case t.isDXIL && c.Type.Innermost().Kind == types.StructKind:
		return major
	case t.isDXIL:
		return int64(c.Order)
	case c.Unbounded:
		return math.MaxInt64
	case !t.hasSpaces && r.Buffer != nil:
		return math.MinInt64
	case !t.hasSpaces && c.isLegacy:
		return -int64(c.Extent())*major + int64(c.firstUse)
	case !t.hasSpaces && c.Class == Sampler:
		return -int64(c.Size)*major + int64(c.Order)
	case !t.hasSpaces:
		return 0
	case c.Class == CBV:
		return int64(c.Order)
	case r.IsTextureBuffer():
		return major - 1
	}
	return int64(r.lowest)*major + int64(c.Order)
}

// sortAsDeclared lists the resources as DXC numbers them, which is the order of their turns.
func (t *Table) sortAsDeclared() {
	t.Resources = t.Resources[:0]
	for _, c := range t.claims {
		t.Resources = append(t.Resources, c.Resources...)
	}
	slices.SortStableFunc(t.Resources, func(a, b *Resource) int {
		return cmp.Or(cmp.Compare(a.Class, b.Class), cmp.Compare(t.turn(a.Claim), t.turn(b.Claim)))
	})
}

// firstFit puts a claim into the lowest gap that holds it. Spans that touch are merged, so that
// many claims in a row take constant time each.
func (t *Table) firstFit(c *Claim, taken []span) []span {
	size, last := t.need(c), -1
	for i, s := range taken {
		if s.space == c.Space && s.start < c.end(size) && s.end > c.Slot {
			c.Slot, last = s.end, i
		}
	}
	own := span{c.Space, c.Slot, c.end(size)}
	if last >= 0 {
		taken[last].end = own.end
		return taken
	}
	at, _ := slices.BinarySearchFunc(taken, own, compareSpans)
	return slices.Insert(taken, at, own)
}

// checkRegisters takes the resources in the order of their registers.
func (t *Table) checkRegisters() {
	var before *Resource
	for _, r := range t.Resources {
		if r.Unbound {
			continue
		}
		if before != nil && before.Class == r.Class && before.Space == r.Space {
			t.checkApart(before, r)
		}
		t.checkRegister(r)
		before = r
	}
}

func (t *Table) checkApart(before, r *Resource) {
	if before.end(before.Element+before.Count) <= r.Register() {
		return
	}
	code := diag.BindingOverlap
	if r.Class == CBV {
		code = diag.BufferSlotReused
	}
	later := r
	if t.isDXIL && before.Order > r.Order {
		later = before
	}
	t.log.Errorf(later.Pos, code,
		"'%s' and '%s' both need the register %c%d", before.Path, r.Path, r.Class.Letter(), r.Register())
}

// slotLimit is the number of registers in a class.
func (t *Table) slotLimit(class Class) int {
	switch {
	case t.hasSpaces:
		return endOfSpace
	case class == UAV && t.options.Profile.Major < 5:
		return 1
	}
	return [Classes]int{Sampler: 16, SRV: 128, UAV: 64, CBV: 14}[class]
}

func (t *Table) checkRegister(r *Resource) {
	fail := func(code diag.Code, format string, args ...any) {
		t.log.Errorf(r.Pos, code, "'%s' "+format, append([]any{r.Path}, args...)...)
	}
	switch limit := t.slotLimit(r.Class); {
	case r.Register() == endOfSpace && !r.Explicit:
		fail(diag.SlotOutOfRange, "finds no register, as an array without a size takes the rest of space %d", r.Space)
	case r.Register() >= limit:
		code := diag.SlotOutOfRange
		if r.Class == CBV {
			code = diag.TooManyBuffers
		}
		fail(code, "needs the register %c%d, but %v has %d for %s",
			r.Class.Letter(), r.Register(), t.options.Profile, limit, r.Class.plural())
	case r.Class == UAV && r.Register() < t.firstUAV:
		fail(diag.SlotOutOfRange,
			"cannot have the register u%d: render targets take the numbers below %d", r.Register(), t.firstUAV)
	case r.Space != 0 && !t.hasSpaces:
		fail(diag.SpaceNeedsModel51, "names a register space, which needs shader model 5.1")
	case r.Unbounded && !t.options.UnboundedTables && !t.isDXIL:
		fail(diag.UnboundedTable, "has no size; give it one, or pass /enable_unbounded_descriptor_tables")
	}
}
