package spirv

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A resource is a declaration that takes bindings, whether or not the code uses it.
type resource struct {
	*types.Field
	class byte // the letter of its registers
	count int  // of the bindings that it takes
	views []view

	at      target.Descriptor
	isBound bool
	counter *resource
	owner   *resource // of a counter
}

// A view is a variable through which the code sees one of a resource's bindings.
type view struct {
	binding    int // counted from the resource's first
	variable   *node
	isCoherent bool
	isAliased  bool
}

func isCombined(r *resource) bool { return r.Attribute("vk::combinedimagesampler") != nil }

// A binder hands out the bindings of descriptor sets, by the rules that docs/vulkan.md gives.
type binder struct {
	*module
	used map[target.Descriptor]bool
	// floors holds, for a place where a search began, the binding below which all was found taken.
	floors map[target.Descriptor]int
}

// assign honours options, attributes and registers first, and then fills the gaps in the order given.
func (b *binder) assign(resources []*resource) {
	b.used = map[target.Descriptor]bool{}
	b.floors = map[target.Descriptor]int{}
	for _, r := range resources {
		if at, ok := b.stated(r); ok {
			b.bind(r, at)
		}
	}
	for _, r := range resources {
		if r.isBound {
			continue
		}
		from := target.Descriptor{Set: b.setOf(r)}
		if b.vulkan.AutoShift {
			from.Binding = b.shiftOf(r.class, from.Set)
		}
		b.bind(r, b.firstFree(from, r.count))
	}
}

func (b *binder) bind(r *resource, at target.Descriptor) {
	r.at = at
	r.isBound = true
	for range r.count {
		b.used[at] = true
		at.Binding++
	}
}

// firstFree returns the start of the first run of count free bindings from a place on.
func (b *binder) firstFree(from target.Descriptor, count int) target.Descriptor {
	start := target.Descriptor{Binding: max(from.Binding, b.floors[from]), Set: from.Set}
	for b.used[start] {
		start.Binding++
	}
	b.floors[from] = start.Binding
	for next := start; next.Binding < start.Binding+count; next.Binding++ {
		if b.used[next] {
			start.Binding = next.Binding + 1
		}
	}
	return start
}

// stated returns the binding that an option, an attribute or a register gives r.
func (b *binder) stated(r *resource) (at target.Descriptor, ok bool) {
	if r.isBound {
		return r.at, true
	}
	if len(b.vulkan.Registers) > 0 {
		return b.mapped(r), true
	}
	at.Set = b.setOf(r)
	attribute := r.Attribute("vk::binding")
	if r.owner != nil {
		attribute = r.owner.Attribute("vk::counter_binding")
	}
	if attribute != nil {
		at.Binding = argument(attribute, 0, 0)
		return at, true
	}
	register, ok := b.registerOf(r)
	if !ok || register.Class == 0 {
		return at, false
	}
	if register.Class == 's' && isCombined(r) {
		register.Class = 't'
	}
	at.Binding = register.Index + b.shiftOf(register.Class, at.Set)
	return at, true
}

// mapped returns the binding that -fvk-bind-register gives r. That option leaves nothing to other rules.
func (b *binder) mapped(r *resource) target.Descriptor {
	register, _ := b.registerOf(r)
	for _, m := range slices.Backward(b.vulkan.Registers) {
		if m.Class == register.Class && m.Index == register.Index && m.Space == register.Space {
			return target.Descriptor{Binding: m.Binding, Set: m.Set}
		}
	}
	switch {
	case len(r.views) == 0:
	case r.owner != nil:
		b.log.Errorf(r.Pos, diag.NotSupported, "-fvk-bind-register cannot place the counter of '%s'", r.owner.Name)
	case register.Class == 0:
		b.log.Errorf(r.Pos, diag.NotSupported,
			"with -fvk-bind-register, '%s' needs a register or an option that binds it", cmp.Or(r.Name, "a descriptor heap"))
	default:
		b.log.Errorf(r.Pos, diag.NotSupported,
			"'%s' needs -fvk-bind-register %c%d %d", r.Name, register.Class, register.Index, register.Space)
	}
	return target.Descriptor{}
}

// shareBinding reports whether the source gives two resources the same binding.
func (b *binder) shareBinding(x, y *resource) bool {
	first, ok := b.stated(x)
	second, _ := b.stated(y)
	return ok && first == second
}

// registerOf prefers a register of the resource's own class, but takes any.
func (b *binder) registerOf(r *resource) (types.Register, bool) {
	for _, class := range [...]byte{r.class, 't', 'u', 's', 'b', 0} {
		if register, ok := r.Register(class, b.options.Profile); ok {
			return register, true
		}
	}
	return types.Register{}, false
}

func (b *binder) setOf(r *resource) int {
	if r.owner != nil {
		r = r.owner
	}
	if attribute := r.Attribute("vk::binding"); attribute != nil {
		return argument(attribute, 1, b.vulkan.DefaultSet)
	}
	if register, ok := b.registerOf(r); ok && register.HasSpace {
		return register.Space
	}
	return b.vulkan.DefaultSet
}

// shiftOf returns what the last option that applies adds to the registers of a class.
func (b *binder) shiftOf(class byte, space int) int {
	for _, shift := range slices.Backward(b.vulkan.Shifts) {
		if shift.Class == class && (shift.Space == space || shift.Space == target.AllSpaces) {
			return shift.Amount
		}
	}
	return 0
}
