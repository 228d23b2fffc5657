package types

// The packed layout is that of structured and raw buffers: C's, with each scalar aligned to its own size.

// PackedSize returns the bytes that t takes in the packed layout.
func (t Type) PackedSize() int {
	switch t.Kind {
	case ArrayKind:
		return t.Len() * t.Elem().PackedSize()
	case StructKind:
		return t.PackedOffset(len(t.Fields()))
	case ObjectKind:
		return 0
	}
	return t.Leaves() * t.Scalar.Bytes()
}

// PackedOffset returns where a field of a struct starts in the packed layout. One past the last gives the size.
func (t Type) PackedOffset(field int) int {
	offset, fields := 0, t.Fields()
	for i := range field {
		offset = fields[i].Type.alignPacked(offset) + fields[i].Type.PackedSize()
	}
	if field < len(fields) {
		return fields[field].Type.alignPacked(offset)
	}
	return t.alignPacked(offset)
}

func (t Type) alignPacked(offset int) int {
	alignment := 1
	t.Contains(func(leaf Type) bool {
		alignment = max(alignment, leaf.Scalar.Bytes())
		return false
	})
	return (offset + alignment - 1) / alignment * alignment
}
