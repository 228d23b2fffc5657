package parts

import (
	"errors"
	"fmt"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/rootsig"
)

// A shader is what a root signature must serve.
type shader struct {
	stage     rootsig.Stage
	resources []rootsig.Resource
}

// verify returns an error unless an encoded root signature binds every resource of the code.
func verify(code []byte, chunks []dxbc.Chunk, encoded []byte) error {
	signature, err := rootsig.Decode(encoded)
	if err != nil {
		return err
	}
	var s shader
	if find(chunks, dxil.CodeTag) != nil {
		s, err = readDXIL(chunks)
	} else {
		s, err = readDXBC(code)
	}
	if err != nil {
		return err
	}
	for _, r := range s.resources {
		if err := signature.Binds(s.stage, r); err != nil {
			return err
		}
	}
	return nil
}

var (
	dxilStages = map[dxil.Kind]rootsig.Stage{
		dxil.Vertex: rootsig.Vertex, dxil.Hull: rootsig.Hull, dxil.Domain: rootsig.Domain,
		dxil.Geometry: rootsig.Geometry, dxil.Pixel: rootsig.Pixel,
		dxil.Amplification: rootsig.Amplification, dxil.Mesh: rootsig.Mesh,
	}
	dxilClasses = [...]rootsig.Class{
		dxil.SRV: rootsig.SRV, dxil.UAV: rootsig.UAV, dxil.CBV: rootsig.CBV, dxil.Sampler: rootsig.Sampler,
	}
)

func readDXIL(chunks []dxbc.Chunk) (shader, error) {
	kind, bindings, err := dxil.Bindings(chunks)
	if kind == dxil.Library {
		return shader{}, errors.New("a library has no root signature of its own")
	}
	s := shader{stage: dxilStages[kind]}
	for i, b := range bindings {
		r := rootsig.Resource{
			Name:       fmt.Sprint("resource ", i), // the names may have been stripped
			Class:      dxilClasses[b.Class],
			Register:   b.First,
			Space:      b.Space,
			Count:      b.Last - b.First + 1,
			NeedsTable: b.NeedsTable,
		}
		if b.Last == rootsig.Unbounded {
			r.Count = rootsig.Unbounded
		}
		s.resources = append(s.resources, r)
	}
	return s, err
}

var (
	dxbcStages = map[dxbc.Stage]rootsig.Stage{
		dxbc.VertexStage: rootsig.Vertex, dxbc.HullStage: rootsig.Hull, dxbc.DomainStage: rootsig.Domain,
		dxbc.GeometryStage: rootsig.Geometry, dxbc.PixelStage: rootsig.Pixel,
	}
	dxbcKinds = map[dxbc.BindingKind]rootsig.Resource{
		dxbc.BindConstantBuffer: {Class: rootsig.CBV},
		dxbc.BindTextureBuffer:  {Class: rootsig.SRV, NeedsTable: true},
		dxbc.BindTexture:        {Class: rootsig.SRV, NeedsTable: true},
		dxbc.BindSampler:        {Class: rootsig.Sampler, NeedsTable: true},
		dxbc.BindTypedUAV:       {Class: rootsig.UAV, NeedsTable: true},
		dxbc.BindStructured:     {Class: rootsig.SRV},
		dxbc.BindStructuredUAV:  {Class: rootsig.UAV},
		dxbc.BindRaw:            {Class: rootsig.SRV},
		dxbc.BindRawUAV:         {Class: rootsig.UAV},
		dxbc.BindAppend:         {Class: rootsig.UAV, NeedsTable: true},
		dxbc.BindConsume:        {Class: rootsig.UAV, NeedsTable: true},
		dxbc.BindCounterUAV:     {Class: rootsig.UAV, NeedsTable: true},
	}
)

func readDXBC(code []byte) (shader, error) {
	decoded, err := dxbc.Decode(code)
	if err != nil {
		return shader{}, err
	}
	if decoded.Program == nil || decoded.Reflection == nil {
		return shader{}, errors.New("a root signature can be checked against DXBC only if that has code and reflection")
	}
	s := shader{stage: dxbcStages[decoded.Program.Stage]}
	for _, b := range decoded.Reflection.Bindings {
		r := dxbcKinds[b.Kind]
		r.Name, r.Space = b.Name, b.Space
		r.Register, r.Count = b.Slot, b.Count
		if b.Count == 0 {
			r.Count = rootsig.Unbounded
		}
		s.resources = append(s.resources, r)
	}
	return s, nil
}
