package effect

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect/checked"
	"github.com/hlslc/hlslc/internal/format/fx4"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// addGlobals adds the buffer of the parameters that stand outside all others.
func (w *fx4Writer) addGlobals(members []*checked.Parameter) {
	globals := checked.Buffer{Buffer: &typed.Buffer{Field: types.Field{Name: "$Globals"}}}
	w.addBuffer(globals, members)
	for _, p := range members {
		w.checkOneOffset(p)
	}
}

// checkOneOffset refuses register(ps, c2), which would move a parameter in some shaders only.
func (w *fx4Writer) checkOneOffset(p *checked.Parameter) {
	everywhere, _ := p.Register('c', target.Profile{})
	for _, s := range w.Shaders {
		if own, _ := p.Register('c', s.Compile.Profile); own != everywhere {
			w.log.Errorf(own.Pos, diag.InvalidEffect,
				"'%s' has one offset in all the shaders of an effect, so its register cannot name a profile", p.Name)
			return
		}
	}
}

// addBuffer leaves out a buffer without members, as FXC does.
func (w *fx4Writer) addBuffer(b checked.Buffer, members []*checked.Parameter) {
	if len(members) == 0 {
		return
	}
	buffer := fx4.Buffer{Name: b.Name, IsTexture: b.IsTexture, IsSingle: b.IsSingle && w.Version == fx4.FX50}
	buffer.Register = bufferRegister(b.Buffer)
	isInPool := w.isInPool(&b.Field)
	for _, p := range members {
		if p.Modifiers.Has(types.Shared) && w.Version != fx4.FX50 {
			w.log.Errorf(p.Pos, diag.InvalidEffect, "'%s' cannot be shared by itself; put it in a shared cbuffer", p.Name)
		}
		if isInPool {
			buffer.Members = append(buffer.Members, w.declaration(p.Var))
		} else {
			buffer.Members = append(buffer.Members, w.parameter(p))
		}
	}
	w.place(&buffer, members)
	if isInPool {
		w.SharedBuffers = append(w.SharedBuffers, buffer)
		return
	}
	buffer.Annotations = w.values(b.Annotations)
	w.Effect.Buffers = append(w.Effect.Buffers, buffer)
}

func bufferRegister(b *typed.Buffer) uint32 {
	class := byte('b')
	if b.IsTexture {
		class = 't'
	}
	if b.Binding != nil {
		if i := slices.IndexFunc(b.Registers, func(r types.Register) bool { return r.Class == class }); i >= 0 {
			return uint32(b.Registers[i].Index)
		}
	}
	return fx4.None
}

// place gives the members the offsets that they have in every shader.
func (w *fx4Writer) place(buffer *fx4.Buffer, members []*checked.Parameter) {
	isLoose := members[0].Buffer == nil
	placer := binding.NewPlacer(&w.layout, w.options, isLoose)
	for _, goesFirst := range [...]bool{true, false} {
		for i, p := range members {
			if placer.GoesFirst(&p.Field) != goesFirst {
				continue
			}
			_, isPacked := p.Offset()
			buffer.Members[i].Offset = uint32(placer.Place(&p.Field))
			buffer.Members[i].HasOffset = isPacked || goesFirst
		}
	}
	buffer.Size = uint32(layout.RoundUp(placer.Size(), layout.RegisterSize))
}
