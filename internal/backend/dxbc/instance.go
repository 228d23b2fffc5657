package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// This file selects what reaches the instance behind an interface. The runtime says where its
// members are, in the register this[slot]. Code adds their offsets:
//
//	cb[this.x][this.y + 2]      t[this.z + 1]      s[this.w + 0]
const (
	thisBuffer = iota
	thisRegister
	thisTexture
	thisSampler
)

// interfaceCall selects a switch on the class behind an interface.
func (s *selector) interfaceCall(v *ir.Value) {
	class := v.Args[0]
	iface := s.linkage.find(s.module.Vars[class.Aux])
	element := s.addScaled(sum{}, class.Args[0], 1, iface.Type.Leaves())
	d := detail{flow: v.Flow, callee: iface, element: int32(element.constant)}
	op := s.detailed(format.InterfaceCall, pack.NoResult, 0, d)
	if element.dynamic == 0 {
		s.Switch(v, op)
	} else {
		s.Switch(v, op, indexOperand(element.dynamic))
	}
}

// this reads the register of the instance that a pointer leads into. It also returns the pointer to that instance.
func (s *selector) this(pointer *ir.Value) (pack.Tuple, *ir.Value) {
	instance := childOf(rootOf(pointer), pointer)
	iface := s.linkage.find(pointer.Place.Var.Origin)
	slot := s.addScaled(sum{constant: iface.slot}, instance.Args[1], 1, iface.Type.Leaves())
	register := s.register(pack.Constant, placeAt(format.ThisPointer, slot.constant), slot.dynamic, 0)
	return s.Read(register), instance
}

func (s *selector) loadMember(v *ir.Value) {
	this, instance := s.this(v.Args[0])
	offset := s.offsetFrom(instance, v.Args[0], &s.Constants)
	first := this[thisRegister]
	if offset.dynamic != 0 {
		first = s.apply(format.IAdd, first, offset.dynamic)
	}
	s.loadRegisters(v, offset.constant, func(row int) pack.Tuple {
		return s.Read(s.register(pack.Constant, placeAt(format.ConstantBuffer, 0, row), first, this[thisBuffer]))
	})
}

// memberObject returns the registers of a texture or sampler that is a member of an instance.
func (s *selector) memberObject(handle *ir.Value) object {
	this, instance := s.this(handle)
	t := handle.Place.Type
	class := binding.ClassOf(t.Object)
	if class != binding.SRV && class != binding.Sampler || t.Object == types.TextureBuffer {
		s.log.Errorf(handle.Pos, diag.ResourceUnavailable, "a class behind an interface cannot use a %v of its own", t)
		class = binding.SRV
	}
	number, isConstant := binding.ElementWithin(instance, handle, class)
	if !isConstant {
		s.log.Errorf(handle.Pos, diag.IndexNotLiteral, "which %v this is must be known at compile time", t)
	}
	o := object{place: placeAt(resourceFiles[class], number), index: this[thisTexture]}
	if class == binding.Sampler {
		o.index = this[thisSampler]
	}
	o.place.shape = t
	return o
}
