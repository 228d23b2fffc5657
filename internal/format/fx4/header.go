package fx4

// A header starts a file. The loader reserves room by its counts, and refuses a file in which one is wrong.
// Arrays count each of their elements, except where a count is of variables.
type header struct {
	Version       Version
	Local, Shared variableCounts
	Techniques    uint32
	HeapSize      uint32

	Strings            uint32
	ShaderResources    uint32
	DepthStencilStates uint32
	BlendStates        uint32
	RasterizerStates   uint32
	Samplers           uint32
	RenderTargetViews  uint32
	DepthStencilViews  uint32
	Shaders            uint32
	InlineShaders      uint32 // those of Shaders that stand in passes

	// Only fx_5_0 has these.
	Groups             uint32
	UnorderedViews     uint32
	InterfaceVariables uint32
	InterfaceElements  uint32
	ClassInstances     uint32
}

type variableCounts struct{ Buffers, Numeric, Objects uint32 }

func countVariables(buffers []Buffer, objects []Variable) variableCounts {
	n := variableCounts{Buffers: uint32(len(buffers)), Objects: uint32(len(objects))}
	for i := range buffers {
		n.Numeric += uint32(len(buffers[i].Members))
	}
	return n
}

// header fills in everything but the size of the heap.
func (e *Effect) header() header {
	var h header
	h.Version = e.Version
	h.Local = countVariables(e.Buffers, e.Objects)
	h.Shared = countVariables(e.SharedBuffers, e.SharedObjects)
	for _, b := range e.Buffers {
		for _, v := range b.Members {
			if e.Version == FX50 && v.Type.IsClassInstance() && !b.IsTexture {
				h.ClassInstances += uint32(v.Type.Count())
			}
		}
	}
	for _, v := range e.Objects {
		*h.counterOf(v.Type.Object) += uint32(v.Type.Count())
	}
	for _, v := range e.Interfaces {
		h.InterfaceVariables++
		h.InterfaceElements += uint32(v.Type.Count())
	}
	for _, g := range e.Groups {
		h.Groups++
		for _, t := range g.Techniques {
			h.Techniques++
			h.countInlineShaders(t.Passes)
		}
	}
	return h
}

func (h *header) countInlineShaders(passes []Pass) {
	for _, p := range passes {
		for i := range p.States {
			if p.States[i].Form == FromShader {
				h.InlineShaders++
				h.Shaders++
			}
		}
	}
}

func (h *header) counterOf(o Object) *uint32 {
	switch {
	case o == String:
		return &h.Strings
	case o == DepthStencilState:
		return &h.DepthStencilStates
	case o == BlendState:
		return &h.BlendStates
	case o == RasterizerState:
		return &h.RasterizerStates
	case o == Sampler:
		return &h.Samplers
	case o == RenderTargetView:
		return &h.RenderTargetViews
	case o == DepthStencilView:
		return &h.DepthStencilViews
	case o.IsShader():
		return &h.Shaders
	case o.IsUnordered():
		return &h.UnorderedViews
	}
	return &h.ShaderResources
}

// fields returns the words after the version, in their order in a file.
func (h *header) fields() []*uint32 {
	fields := []*uint32{
		&h.Local.Buffers, &h.Local.Numeric, &h.Local.Objects,
		&h.Shared.Buffers, &h.Shared.Numeric, &h.Shared.Objects,
		&h.Techniques, &h.HeapSize, &h.Strings, &h.ShaderResources,
		&h.DepthStencilStates, &h.BlendStates, &h.RasterizerStates, &h.Samplers,
		&h.RenderTargetViews, &h.DepthStencilViews, &h.Shaders, &h.InlineShaders,
	}
	if h.Version != FX50 {
		return fields
	}
	return append(fields, &h.Groups, &h.UnorderedViews, &h.InterfaceVariables, &h.InterfaceElements, &h.ClassInstances)
}
