package fx4

// typ returns the type at an offset into the heap. It is never nil, not even after a failure.
func (d *decoder) typ(offset uint32) *Type {
	t, known := d.types[offset]
	if t != nil {
		return t
	}
	if known {
		d.fail("a type contains itself")
		return new(Type)
	}
	d.types[offset] = nil
	r := d.heap.at(offset)
	t = &Type{
		Name:       d.name(r.word()),
		Class:      Class(r.word()),
		Elements:   r.word(),
		Size:       r.word(),
		Stride:     r.word(),
		PackedSize: r.word(),
	}
	switch t.Class {
	case NumericClass:
		d.numericType(t, r.word())
	case ObjectClass:
		t.Object = Object(r.word())
	case StructClass:
		d.structType(t, r)
	case InterfaceClass:
	default:
		d.fail("a type has the unknown class %d", t.Class)
	}
	d.checkPackedSize(t)
	d.types[offset] = t
	return t
}

func (d *decoder) numericType(t *Type, word uint32) {
	t.Shape = Shape(word & 7)
	t.Scalar = Scalar(word >> scalarShift & 31)
	t.Rows = word >> rowsShift & 7
	t.Columns = word >> columnsShift & 7
	t.IsColumnMajor = word>>columnMajorShift&1 != 0
}

func (d *decoder) structType(t *Type, r *reader) {
	t.Members = repeat(r, r.word(), func() Member {
		return Member{Name: d.name(r.word()), Semantic: d.name(r.word()), Offset: r.word(), Type: d.typ(r.word())}
	})
	if d.version != FX50 {
		return
	}
	if base := r.word(); base != 0 {
		t.Base = d.typ(base)
	}
	t.Interfaces = repeat(r, r.word(), func() *Type { return d.typ(r.word()) })
}

// checkPackedSize makes sure that a value of the type has a number for each of its scalars.
func (d *decoder) checkPackedSize(t *Type) {
	each := uint64(4 * t.Rows * t.Columns)
	for _, m := range t.Members {
		each += uint64(m.Type.PackedSize)
	}
	if t.Class != InterfaceClass && each*uint64(t.Count()) != uint64(t.PackedSize) {
		d.fail("the size of the type '%s' is not that of its parts", t.Name)
	}
}
