package dxil

import (
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
)

// A handle is made in one of three ways. From model 6.6 on, each is then annotated with what it refers to,
// since one from a heap has no entry in the table of resources.
//
//	a shader before 6.6    createHandle(class, ID of the range, register)
//	a later shader         createHandleFromBinding({first, last, space, class}, register)
//	a library              createHandleForLib(load of a global), whose register a linker may still choose

// boundHandle makes the handle of a range's variable, or of an element of it.
func (e *emitter) boundHandle(p *ir.Value) value {
	r, index := e.c.ranges[p.Place.Var], e.Int32(0)
	if p.Op == ir.OpIndex {
		index = e.get(p.Args[1])
	}
	isNonUniform := p.Flags&ir.NonUniform != 0 && !index.IsConstant()
	var handle value
	switch {
	case r.Global != nil:
		handle = e.libraryHandle(r.Global.Address, index, isNonUniform)
	case e.c.program.Model < 6:
		class := e.Int8(int(r.Class))
		return e.op(format.CreateHandle, nil, class, e.Int32(r.ID), e.register(r, index), e.Bool(isNonUniform))
	default:
		handle = e.op(format.CreateHandleFromBinding, nil, e.c.ops.Binding(r), e.register(r, index), e.Bool(isNonUniform))
	}
	if e.c.program.Model < 6 {
		return handle
	}
	return e.annotate(handle, r.Properties)
}

func (e *emitter) register(r *format.Resource, index value) value {
	switch {
	case index.IsConstant():
		return e.Int32(r.First + int(index.Int()))
	case r.First == 0:
		return index
	}
	return e.Binary(bitcode.Add, index, e.Int32(r.First))
}

func (e *emitter) libraryHandle(address, index value, isNonUniform bool) value {
	if address.Type.Elem.Kind == bitcode.ArrayType {
		address = e.Address(address, index)
		if isNonUniform {
			address.Attach("dx.nonuniform", e.Numbers(1))
		}
	}
	return e.op(format.CreateHandleForLib, address.Type.Elem, e.Load(address, wordBytes))
}

func (e *emitter) heapHandle(p *ir.Value) value {
	properties := e.c.heapProperties(p)
	isSampler, isNonUniform := properties.Class == format.Sampler, p.Flags&ir.NonUniform != 0
	handle := e.op(format.CreateHandleFromHeap, nil, e.get(p.Args[0]), e.Bool(isSampler), e.Bool(isNonUniform))
	return e.annotate(handle, properties)
}

func (e *emitter) annotate(handle value, properties format.Properties) value {
	return e.op(format.AnnotateHandle, nil, handle, e.c.ops.Annotation(properties))
}
