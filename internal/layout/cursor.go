package layout

import "github.com/hlslc/hlslc/internal/types"

// A Cursor places the members of a struct or buffer one after another.
// The zero value stands at the start.
type Cursor struct {
	Next      int // where the search for the next member's offset begins
	End       int // the end of the member that reaches furthest
	alignment int // the strictest so far
	precision int // the class of the last member
}

// Place puts a member at the first offset that the rules allow, and returns it.
func (l *Layouter) Place(c *Cursor, t types.Type) int { return l.place(c, t, l.rules) }

func (l *Layouter) place(c *Cursor, t types.Type, rules Rules) int {
	if rules.skips(t) {
		return c.Next
	}
	e := l.Measure(t)
	offset := RoundUp(c.Next, e.Alignment)
	if rules.has(packVectors) && t.IsNumeric() && l.IsVector(t) {
		if bytes := t.Scalar.Bytes(); bytes <= 4 {
			offset = RoundUp(c.Next, bytes)
		}
		if offset%RegisterSize+e.Size > RegisterSize {
			offset = RoundUp(offset, RegisterSize)
		}
	}
	isNeutral := t.Kind == types.ArrayKind && rules.has(neutralArrays)
	if precision := rules.precisionClass(t); precision != c.precision && !isNeutral {
		offset = RoundUp(offset, RegisterSize)
		c.precision = precision
	}
	c.occupy(offset, e)
	return offset
}

// PlaceAt puts a member where the source says. The next one follows it.
func (l *Layouter) PlaceAt(c *Cursor, t types.Type, offset int) { c.occupy(offset, l.Measure(t)) }

func (c *Cursor) occupy(offset int, e Extent) {
	c.Next = offset + e.Size
	c.End = max(c.End, c.Next)
	c.alignment = max(c.alignment, e.Alignment)
}

// Finish returns the extent of a struct that holds the members so far.
func (l *Layouter) Finish(c *Cursor) Extent {
	e := Extent{Size: c.End, Alignment: l.aggregateAlignment(max(c.alignment, 1))}
	if l.rules.has(padStructs) {
		e.Size = RoundUp(e.Size, e.Alignment)
	}
	return e
}

// placeFields lays a struct out, and tells the offset of each field.
func (l *Layouter) placeFields(r *types.Record, tell func(field, offset int)) Extent {
	rules := l.rules
	if rules.has(plainStructs) {
		rules &^= separatePrecisions | skipEmpty
	}
	var c Cursor
	for i := range r.Fields {
		field := &r.Fields[i]
		if rules.has(padBases) && followsBase(r, i) {
			c.Next = RoundUp(c.Next, l.Finish(&c).Alignment)
		}
		if rules.has(alignPromoted) && field.Type.IsPromoted() {
			c.Next = RoundUp(c.Next, types.Float.Bytes())
		}
		offset, isStated := rules.statedOffset(field)
		if isStated {
			l.PlaceAt(&c, field.Type, offset)
		} else {
			offset = l.place(&c, field.Type, rules)
		}
		tell(i, offset)
	}
	return l.Finish(&c)
}

// followsBase reports whether a field is the first after those of some base.
func followsBase(r *types.Record, field int) bool {
	for base := r.Base; base != nil; base = base.Base {
		if field == len(base.Fields) {
			return true
		}
	}
	return false
}

func (r Rules) statedOffset(field *types.Field) (int, bool) {
	if !r.has(vulkan) || r.skips(field.Type) {
		return 0, false
	}
	if a := field.Attribute("vk::offset"); a != nil && len(a.Args) == 1 {
		return int(a.Args[0].Value.Int()), true
	}
	return field.Offset()
}

// skips reports whether a member has no effect on those after it.
func (r Rules) skips(t types.Type) bool {
	switch {
	case t.IsNumeric():
		return false
	case r.has(skipEmpty):
		return !t.HasNumbers()
	case r.has(vulkan):
		return t.HasObjects() && !t.HasNumbers()
	}
	return t.Kind == types.ObjectKind
}

// precisionClass sorts members into those that may share a register, by the scalar that they end with.
func (r Rules) precisionClass(t types.Type) int {
	if !r.has(separatePrecisions) {
		return 0
	}
	t = t.Innermost()
	for t.Kind == types.StructKind && len(t.Fields()) > 0 {
		t = t.Fields()[len(t.Fields())-1].Type.Innermost()
	}
	switch {
	case !t.Scalar.IsMinPrecision():
		return 0
	case t.Scalar == types.Min10Float && r.has(separateWidths):
		return 10
	case t.Scalar == types.Min12Int && r.has(separateWidths):
		return 12
	}
	return 16
}
