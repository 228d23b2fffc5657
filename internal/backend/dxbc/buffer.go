package dxbc

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A buffer is a cbuffer or tbuffer, or the buffer that loose uniforms or parameters fall into.
type buffer struct {
	*types.Field
	isTexture bool
	members   []*ir.Var // those that hold numbers
	fixed     []*ir.Var // those that the source places
	size      int
	claim     *claim
}

// A uniform is where the numbers and the objects of a uniform Var are.
type uniform struct {
	buffer *buffer
	offset int
	used   bool // a number in it is read
	claims [classCount]*claim
}

// layOutBuffers gives every uniform its buffer and offset.
func (c *compiler) layOutBuffers() {
	globals, parameters := &buffer{Field: &types.Field{Name: "$Globals"}}, &buffer{Field: &types.Field{Name: "$Params"}}
	var loose [2][]*ir.Var
	for _, v := range c.module.Vars {
		switch {
		case v.Storage != ir.Uniform || v.Buffer != nil:
		case v.IsParameter:
			loose[1] = append(loose[1], v)
		default:
			loose[0] = append(loose[0], v)
		}
	}
	registerOffset := func(v *ir.Var) (int, bool) {
		r, ok := v.Register('c', c.profile)
		return r.Index * registerSize, ok
	}
	// Reflection lists the loose uniforms that name a register before the others.
	slices.SortStableFunc(loose[0], func(a, b *ir.Var) int {
		_, first := registerOffset(a)
		_, second := registerOffset(b)
		return rank(second) - rank(first)
	})
	c.fill(globals, loose[0], registerOffset)
	c.fill(parameters, loose[1], func(*ir.Var) (int, bool) { return 0, false })
	for _, b := range c.module.Buffers {
		c.fill(&buffer{Field: &b.Field, isTexture: b.IsTexture}, b.Members, func(v *ir.Var) (int, bool) { return v.Offset() })
	}
}

// rank orders false before true.
func rank(b bool) int {
	if b {
		return 1
	}
	return 0
}

// fill places the members that have an offset of their own, and the others after them all.
func (c *compiler) fill(b *buffer, members []*ir.Var, ownOffset func(*ir.Var) (int, bool)) {
	next := cursor{layout: &c.registers}
	for _, v := range members {
		if offset, ok := ownOffset(v); ok && v.Type.HasNumbers() {
			c.uniforms[v.ID].offset = offset
			next.end = max(next.end, offset+c.registers.size(v.Type))
			b.fixed = append(b.fixed, v)
		}
	}
	for _, v := range members {
		u, hasNumbers := &c.uniforms[v.ID], v.Type.HasNumbers()
		if _, ok := ownOffset(v); !ok && v.Type.Innermost().Kind != types.ObjectKind {
			u.offset = next.place(v.Type)
		}
		if hasNumbers {
			u.buffer, b.members = b, append(b.members, v)
		}
	}
	b.size = roundUp(next.end, registerSize)
	c.buffers = append(c.buffers, b)
}

func (c *compiler) checkOverlap(fixed []*ir.Var) {
	slices.SortStableFunc(fixed, func(a, b *ir.Var) int { return cmp.Compare(c.uniforms[a.ID].offset, c.uniforms[b.ID].offset) })
	for i := 1; i < len(fixed); i++ {
		before, v := fixed[i-1], fixed[i]
		if c.uniforms[before.ID].offset+c.registers.size(before.Type) > c.uniforms[v.ID].offset {
			c.log.Errorf(v.Pos, diag.OffsetOverlap, "'%s' is placed where '%s' already lies", v.Name, before.Name)
		}
	}
}
