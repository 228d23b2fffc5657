package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/reflection"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// placement says where the application finds a uniform, a resource or a buffer. Compiled
// shaders know best. For what none of them uses, the declaration and the rules of layout answer.
func (s *Snapshot) placement(o *check.Object, build *Build) []string {
	var declared *types.Field
	switch {
	case o.Buffer != nil:
		declared = &o.Buffer.Field
	case o.Var != nil && o.Var.Storage == typed.Uniform:
		declared = &o.Var.Field
	default:
		return nil
	}
	if facts := build.placesOf(declared.Name); len(facts) > 0 {
		return facts
	}
	if o.Var != nil && o.Var.Buffer != nil && o.Type.HasNumbers() {
		return s.declaredOffset(o.Var)
	}
	var facts []string
	if declared.Binding != nil {
		for _, r := range declared.Registers {
			if r.Class != 0 {
				facts = append(facts, registerFact(fmt.Sprintf("%c%d", r.Class, r.Index), r.Space))
			}
		}
	}
	return facts
}

// placesOf lists each place that a name has in the compiled shaders. If they differ, it says whose each is.
func (b *Build) placesOf(name string) (facts []string) {
	if b == nil {
		return nil
	}
	users := map[string][]string{}
	for _, shader := range b.Shaders {
		if shader.reflection == nil {
			continue
		}
		if fact := placeIn(shader.reflection, name); fact != "" {
			if users[fact] == nil {
				facts = append(facts, fact)
			}
			if !slices.Contains(users[fact], shader.Function) {
				users[fact] = append(users[fact], shader.Function)
			}
		}
	}
	for i := 0; i < len(facts) && len(facts) > 1; i++ {
		facts[i] += " (" + strings.Join(users[facts[i]], ", ") + ")"
	}
	return facts
}

func placeIn(program *reflection.Program, name string) string {
	for _, c := range program.Constants {
		switch {
		case c.Name != name || c.Register == "":
		case c.Registers > 1:
			return fmt.Sprintf("%d registers from %s", c.Registers, c.Register)
		default:
			return registerFact(c.Register, 0)
		}
	}
	for _, r := range program.Resources {
		binding := registerFact(r.Register, r.Space)
		if r.Set != nil && r.Binding != nil {
			binding = fmt.Sprintf("set %d, binding %d", *r.Set, *r.Binding)
		}
		if r.Name == name && r.Type == "cbuffer" {
			return fmt.Sprintf("%s, %d bytes", binding, r.Size)
		}
		if r.Name == name {
			return binding
		}
		isBlock := r.Type == "cbuffer" || r.Type == "tbuffer" || r.Type == "uniformBuffer"
		for _, m := range r.Members {
			if isBlock && m.Name == name && m.Offset != nil {
				return offsetFact(*m.Offset, m.Size, r.Name) + ", " + binding
			}
		}
	}
	return ""
}

func registerFact(register string, space int) string {
	if space != 0 {
		return fmt.Sprintf("register %s, space %d", register, space)
	}
	return "register " + register
}

func offsetFact(offset, size int, buffer string) string {
	const componentSize = 4
	component := "xyzw"[offset%layout.RegisterSize/componentSize]
	fact := fmt.Sprintf("offset %d (c%d.%c) in %s", offset, offset/layout.RegisterSize, component, buffer)
	if size > 0 {
		fact += fmt.Sprintf(", %d bytes", size)
	}
	return fact
}

// layouts returns Direct3D's rules for constant and structured buffers. It fails for Direct3D 9, which has
// no buffers, and for Vulkan, whose layouts depend on options that an editor does not know.
func (s *Snapshot) layouts() (constant, structured layout.Rules, ok bool) {
	options := s.Config.Target
	if options.Dialect == target.DXC && options.Profile.Stage == target.NoStage {
		options.Profile = target.Profile{Stage: target.Library, Major: 6, Minor: 6}
	}
	ok = options.Vulkan == nil && !options.Profile.IsD3D9()
	return layout.ForConstants(&options), layout.ForStructured(&options), ok
}

func (s *Snapshot) declaredOffset(v *typed.Var) []string {
	rules, _, ok := s.layouts()
	layouter := layout.New(rules)
	var cursor layout.Cursor
	for _, member := range s.program.Globals {
		if !ok || member.Buffer != v.Buffer || member.Storage != typed.Uniform {
			continue
		}
		if !isSound(member.Type) {
			return nil
		}
		offset, isPlaced := member.Offset()
		if isPlaced {
			layouter.PlaceAt(&cursor, member.Type, offset)
		} else if member.Type.HasNumbers() {
			offset = layouter.Place(&cursor, member.Type)
		}
		if member == v {
			return []string{offsetFact(offset, layouter.Size(v.Type), v.Buffer.Name)}
		}
	}
	return nil
}

// isSound reports whether no error has left a part of t unknown.
func isSound(t types.Type) bool {
	return !t.Contains(func(part types.Type) bool { return part.Kind == types.Invalid })
}

// describeField adds the semantic of a field, and its offset in each kind of buffer that holds its struct.
func (s *Snapshot) describeField(h *Hover, o *check.Object) {
	owner := o.Owner
	if owner.Kind != types.StructKind || !isSound(owner) {
		return
	}
	index := slices.IndexFunc(owner.Fields(), func(f types.Field) bool { return f.Pos == o.Pos && f.Name == o.Name })
	if index < 0 {
		return // a bit-field that shares its field with an earlier one
	}
	h.Code = fieldDeclaration(&owner.Fields()[index], false)
	constant, structured, ok := s.layouts()
	add := func(rules layout.Rules, where string) {
		fact := fmt.Sprintf("offset %d in %s, in a %s buffer", rules.FieldOffset(owner, index), owner, where)
		if ok && !slices.Contains(h.Facts, fact) {
			h.Facts = append(h.Facts, fact)
		}
	}
	for _, v := range s.program.Globals {
		t := v.Type.Innermost()
		switch {
		case v.Storage != typed.Uniform:
		case types.Identical(contentOf(t), owner):
			add(constant, "constant")
		case t.Object.Dimension() == types.DimStructured && types.Identical(t.Elem(), owner):
			add(structured, "structured")
		}
	}
}
