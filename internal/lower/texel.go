package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A texel is an element of a texture or typed buffer.
type texel struct {
	access ir.Access
	typ    types.Type
}

func (l *lowerer) texel(handle *ir.Value, e *typed.Index) *texel {
	t, object := &texel{typ: e.Type()}, e.X.Type().Object
	t.access.Set(ir.Resource, handle)
	coordinates := l.expr(e.Index)
	l.at(e)
	t.access.Set(ir.Coord, coordinates[:object.Coordinates()]...)
	if sample := coordinates[object.Coordinates():]; len(sample) > 0 {
		t.access.Set(ir.SampleIndex, sample...)
	} else if object.IsMultisampled() {
		t.access.Set(ir.SampleIndex, l.word(0))
	} else if !object.IsWritable() && object.Dimension() != types.DimBuffer {
		t.access.Set(ir.Lod, l.word(0))
	}
	return t
}

func (t *texel) read(l *lowerer) []*ir.Value {
	_, leaves := l.accessTexel(ir.OpImageLoad, &t.access, t.typ)
	return leaves
}

func (t *texel) write(l *lowerer, leaves []*ir.Value) {
	if slices.Contains(leaves, nil) {
		if !l.rules.PartialTexelStores && !l.options.Profile.IsD3D9() { // which drops the store
			l.fail(l.Pos, diag.PartialTexelStore, "a store to a texture or typed buffer must write every component")
		}
		old := t.read(l)
		leaves = l.each(len(old), func(i int) *ir.Value {
			if leaves[i] == nil {
				return old[i]
			}
			return leaves[i]
		})
	}
	data := l.convert(leaves, t.typ, types.Vector(texelScalar(t.typ), len(leaves)))
	if t.typ.Scalar == types.Bool && l.can.BoolWords && !slices.ContainsFunc(leaves, isUndefined) {
		data = l.wordsOf(leaves)
	}
	store := t.access
	store.Set(ir.Data, data...)
	l.Access(ir.OpImageStore, ir.Void, &store)
}
