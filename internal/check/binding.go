package check

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

const registerBytes = 16

// bindings fills in the attributes, semantic, registers and packoffset of a declaration.
func (c *checker) bindings(f *types.Field, attributes []syntax.Attribute, s *syntax.Suffixes) {
	if s != nil {
		f.Semantic = c.text(s.Semantic.Name)
	}
	if len(attributes) == 0 && (s == nil || len(s.Registers) == 0 && s.PackOffset == nil) {
		return
	}
	f.Binding = &types.Binding{Attributes: c.attributes(attributes)}
	if s == nil {
		return
	}
	for i := range s.Registers {
		if r, ok := c.register(&s.Registers[i]); ok {
			c.addRegister(f, r)
		}
	}
	if c.rules.IgnoresRegisterProfiles {
		slices.Reverse(f.Registers) // of clauses that fit equally, the first is taken
		for i := range f.Registers {
			f.Registers[i].Profile = target.Profile{}
		}
	}
	if s.PackOffset != nil && (c.buffer == nil || !c.options.Profile.IsD3D9() || c.options.Vulkan != nil) {
		f.PackOffset, f.Packed = c.packOffset(s.PackOffset)
	}
}

func (c *checker) register(s *syntax.Register) (r types.Register, ok bool) {
	r.Pos = s.Start
	if s.Profile.Name != scan.NoName {
		if r.Profile, ok = registerProfile(c.text(s.Profile.Name)); !ok || r.Profile.Major == 6 && !c.rules.Model6Names {
			c.errorf(s.Profile.Pos, diag.InvalidRegisterProfile,
				"'%s' is neither a profile nor a stage", c.text(s.Profile.Name))
			return r, false
		}
	}
	if name := c.text(s.Name.Name); name != "" {
		r.Class, r.Capital = lowerCase(name[0]), lowerCase(name[0]) != name[0]
		if c.rules.LooseRegisterNames {
			name = strings.TrimSuffix(name, strings.TrimLeft(name[1:], "0123456789")) // FXC stops at the end of the number
		}
		if r.Index, ok = numberAfter(name, 1); !ok {
			c.errorf(s.Name.Pos, diag.InvalidBinding, "'%s' is no register; write a letter and a number, as in t0", name)
			return r, false
		}
	}
	if s.Offset != nil && c.rules.RegisterSubscripts {
		offset, _ := c.integer(s.Offset, diag.NotConstant, "the offset of a register")
		r.Index += int(min(max(offset, -maxLeaves), maxLeaves))
		if r.Index < 0 {
			c.errorf(s.Offset.Span().Start, diag.InvalidBinding, "this offset leads to a register below 0")
			return r, false
		}
	}
	if space := c.text(s.Space.Name); space != "" {
		r.HasSpace = true
		if r.Space, ok = numberAfter(space, len("space")); !ok || !strings.EqualFold(space[:len("space")], "space") {
			c.errorf(s.Space.Pos, diag.InvalidBinding, "'%s' is no register space; write it as in space1", space)
			return r, false
		}
	}
	return r, true
}

func lowerCase(letter byte) byte { return letter | ('a' - 'A') }

// numberAfter reads what follows the first n bytes of a name. Nothing counts as 0.
func numberAfter(name string, n int) (int, bool) {
	if len(name) <= n {
		return 0, len(name) == n
	}
	number, err := strconv.ParseUint(name[n:], 10, 32)
	return int(number), err == nil
}

// registerProfile reads a profile, or a bare stage such as "ps".
func registerProfile(name string) (target.Profile, bool) {
	if p, ok := target.ParseProfile(name); ok {
		return p, true
	}
	p, ok := target.ParseProfile(name + "_5_0")
	return target.Profile{Stage: p.Stage}, ok
}

func (c *checker) addRegister(f *types.Field, r types.Register) {
	for i, old := range f.Registers {
		switch {
		case old.Class != r.Class || old.Profile != r.Profile || old.Index == r.Index && old.Space == r.Space:
		case old.Index == r.Index && c.rules.LastSpaceHolds:
			f.Registers[i] = r
			return
		default:
			c.errorf(r.Pos, diag.ConflictingRegisters, "'%s' already has the register %c%d", f.Name, old.Class, old.Index)
			return
		}
	}
	f.Registers = append(f.Registers, r)
}

func (c *checker) packOffset(s *syntax.PackOffset) (int, bool) {
	name, component := c.text(s.Name.Name), c.text(s.Component.Name)
	index, ok := numberAfter(name, 1)
	lane := max(strings.Index("xyzw", component), strings.Index("rgba", component))
	switch {
	case c.buffer == nil:
		c.errorf(s.Start, diag.PackOffsetOutsideBuffer, "only a member of a cbuffer or tbuffer can have a packoffset")
	case !ok || lowerCase(name[0]) != 'c' || lane < 0 || len(component) > 1:
		c.errorf(s.Start, diag.InvalidBinding, "a packoffset is a c register with an optional component, as in c2.y")
	default:
		return registerBytes*index + 4*lane, true
	}
	return 0, false
}

// checkBinding checks that the packoffset of a global suits its type.
func (c *checker) checkBinding(v *typed.Var) {
	offset, ok := v.Offset()
	offset %= registerBytes
	if !ok || offset == 0 || v.Type.Kind == types.Invalid {
		return
	}
	if v.Type.Kind > types.VectorKind || offset+c.sizeOf(v.Type) > registerBytes {
		c.errorf(v.Pos, diag.InvalidBinding,
			"'%s' of type '%s' cannot start at component %c of a register", v.Name, v.Type, "xyzw"[offset/4])
	}
}

// checkPackOffsets checks that all the numbers in a buffer are placed by hand, or none.
func (c *checker) checkPackOffsets(b *typed.Buffer, members []*typed.Var) {
	var placed, free *typed.Var
	for _, v := range members {
		switch _, isPlaced := v.Offset(); {
		case v.Buffer != b || !v.Type.HasNumbers():
		case isPlaced:
			placed = v
		case free == nil && (v.Binding == nil || len(v.Registers) == 0):
			free = v
		}
	}
	if placed != nil && free != nil && !c.rules.MixesPackOffsets {
		c.errorf(free.Pos, diag.InvalidBinding,
			"'%s' needs a packoffset, since '%s' in the same buffer has one", free.Name, placed.Name)
	}
}
