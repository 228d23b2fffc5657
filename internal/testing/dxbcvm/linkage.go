package dxbcvm

import (
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// A binding is the class instance in an interface slot.
type binding struct {
	this  Vec    // the buffer, its first register, the first texture and the first sampler
	table uint32 // of functions
}

// BindInstance binds an element of a uniform of some class to an element of an interface, as an application does.
// An interface that the shader does not use is passed over.
func (m *Machine) BindInstance(iface string, element int, instance string, index int) error {
	for _, c := range m.linkage().Instances {
		if c.Name != instance {
			continue
		}
		class := m.linkage().Classes[c.Class]
		place := func(first, stride uint16) uint32 { return uint32(first) + uint32(index)*uint32(stride) }
		return m.BindClass(iface, element, class.Name, Vec{
			uint32(c.Buffer),
			place(c.Register, class.Registers),
			place(c.Texture, class.Textures),
			place(c.Sampler, class.Samplers),
		})
	}
	return fmt.Errorf("the shader has no class instance %q", instance)
}

// BindClass is BindInstance for an instance that the application makes, by naming where its members start.
func (m *Machine) BindClass(iface string, element int, class string, this Vec) error {
	variable := m.interfaceNamed(iface)
	if variable == nil || variable.Flags&dxbc.VariableUsed == 0 {
		return nil
	}
	first := uint32(0)
	for _, slots := range m.linkage().Interfaces {
		at := slices.IndexFunc(slots.Classes, func(id uint16) bool { return m.linkage().Classes[id].Name == class })
		if first == variable.Offset && at >= 0 && uint32(element) < slots.Count {
			m.bindings[first+uint32(element)] = binding{this, slots.Tables[at]}
			return nil
		}
		first += slots.Count
	}
	return fmt.Errorf("a %s cannot be bound to %s[%d]", class, iface, element)
}

func (m *Machine) linkage() *dxbc.Linkage {
	if m.Shader.Linkage == nil {
		return &dxbc.Linkage{}
	}
	return m.Shader.Linkage
}

func (m *Machine) interfaceNamed(name string) *dxbc.Variable {
	for _, layout := range m.reflection().Buffers {
		for i := range layout.Variables {
			if layout.Kind == dxbc.InterfaceLayout && layout.Variables[i].Name == name {
				return &layout.Variables[i]
			}
		}
	}
	return nil
}

func (t *thread) binding(slot uint32) binding {
	b, isBound := t.bindings[slot]
	if !isBound {
		t.fail("nothing is bound to the interface slot %d", slot)
	}
	return b
}

// functionBody returns where the body that an fcall reaches starts.
func (t *thread) functionBody(in *dxbc.Instruction) int {
	o, site := &in.Operands[0], in.Data[0]
	bodies := t.tables[t.binding(t.index(o, 0)+t.index(o, 1)).table]
	if site >= uint32(len(bodies)) {
		t.fail("the function table has no call site %d", site)
		return t.at
	}
	return t.labels[bodies[site]]
}
