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
	globals := &buffer{Field: &types.Field{Name: "$Globals"}}
	parameters := &buffer{Field: &types.Field{Name: "$Params"}}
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
		return r.Index * registerSize, ok && !r.Capital // FXC takes no offset from register(C1)
	}
	// The loose uniforms that name a register come before the others.
	slices.SortStableFunc(loose[0], func(a, b *ir.Var) int {
		_, first := a.Register('c', c.profile)
		_, second := b.Register('c', c.profile)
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

// fill places each member at its own offset, or else after all those before it.
func (c *compiler) fill(b *buffer, members []*ir.Var, ownOffset func(*ir.Var) (int, bool)) {
	next := cursor{layout: &c.registers}
	for _, v := range members {
		u, hasNumbers := &c.uniforms[v.ID], v.Type.HasNumbers()
		if offset, ok := ownOffset(v); ok && hasNumbers {
			u.offset, next.end = offset, max(next.end, offset+c.registers.size(v.Type))
		} else if v.Type.Innermost().Kind != types.ObjectKind {
			u.offset = next.place(v.Type)
		}
		if hasNumbers {
			u.buffer, b.members = b, append(b.members, v)
		}
	}
	b.size = roundUp(next.end, registerSize)
	c.buffers = append(c.buffers, b)
}

func (c *compiler) checkOverlap(b *buffer) {
	members := slices.SortedStableFunc(slices.Values(b.members), func(a, b *ir.Var) int { return cmp.Compare(c.uniforms[a.ID].offset, c.uniforms[b.ID].offset) })
	for i := 1; i < len(members); i++ {
		before, v := members[i-1], members[i]
		if c.uniforms[before.ID].offset+c.registers.size(before.Type) > c.uniforms[v.ID].offset {
			c.log.Errorf(v.Pos, diag.OffsetOverlap, "'%s' is placed where '%s' already lies", v.Name, before.Name)
		}
	}
}
