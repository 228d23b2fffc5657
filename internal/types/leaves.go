package types

// Leaves counts the scalars and objects in t. An unbounded array has none.
func (t Type) Leaves() int {
	switch t.Kind {
	case ArrayKind:
		return t.detail.leaves
	case StructKind:
		if t.detail.isSealed {
			return t.detail.leaves
		}
		return t.FieldLeaf(len(t.Fields()))
	case ObjectKind:
		return 1
	}
	return int(t.Rows) * int(t.Cols)
}

// Seal records that a struct has all its fields, which makes Leaves, HasObjects and HasNumbers take constant time.
func (t Type) Seal() {
	d := t.detail
	d.leaves = t.FieldLeaf(len(t.Fields()))
	for i := range t.Fields() {
		field := t.Fields()[i].Type
		d.hasObjects, d.hasNumbers = d.hasObjects || field.HasObjects(), d.hasNumbers || field.HasNumbers()
	}
	d.isSealed = true
}

// FieldLeaf returns the index of the first leaf of a struct's field.
func (t Type) FieldLeaf(field int) int {
	leaves, fields := 0, t.Fields()
	for i := range field {
		leaves += fields[i].Type.Leaves()
	}
	return leaves
}

// AppendScalars appends the type of each leaf of t, with NoScalar for an object.
func (t Type) AppendScalars(list []Scalar) []Scalar {
	switch t.Kind {
	case ArrayKind:
		for range t.Len() {
			list = t.Elem().AppendScalars(list)
		}
	case StructKind:
		for i := range t.Fields() {
			list = t.Fields()[i].Type.AppendScalars(list)
		}
	default:
		for range t.Leaves() {
			list = append(list, t.Scalar)
		}
	}
	return list
}

// Contains reports whether match holds for any numeric or object type inside t.
func (t Type) Contains(match func(Type) bool) bool {
	t = t.Innermost()
	if t.Kind != StructKind {
		return match(t)
	}
	for i := range t.Fields() {
		if t.Fields()[i].Type.Contains(match) {
			return true
		}
	}
	return false
}

// HasObjects reports whether any leaf of t is an object.
func (t Type) HasObjects() bool {
	t = t.Innermost()
	if t.Kind == StructKind && t.detail.isSealed {
		return t.detail.hasObjects
	}
	return t.Contains(func(leaf Type) bool { return leaf.Kind == ObjectKind })
}

// HasNumbers reports whether any leaf of t is a scalar.
func (t Type) HasNumbers() bool {
	t = t.Innermost()
	if t.Kind == StructKind && t.detail.isSealed {
		return t.detail.hasNumbers
	}
	return t.Contains(Type.IsNumeric)
}
