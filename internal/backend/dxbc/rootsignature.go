package dxbc

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/rootsig"
	"github.com/hlslc/hlslc/internal/types"
)

var (
	rootClasses = [classCount]rootsig.Class{
		samplerClass: rootsig.Sampler, textureClass: rootsig.SRV, uavClass: rootsig.UAV, bufferClass: rootsig.CBV,
	}
	rootStages = [...]rootsig.Stage{
		format.VertexStage: rootsig.Vertex, format.HullStage: rootsig.Hull, format.DomainStage: rootsig.Domain,
		format.GeometryStage: rootsig.Geometry, format.PixelStage: rootsig.Pixel, format.ComputeStage: rootsig.AllStages,
	}
)

// rootSignature returns the entry point's root signature, if it has one, and checks that it binds every resource.
func (c *compiler) rootSignature() []byte {
	a := c.entry.Attributes.Find("rootsignature")
	if a == nil || len(a.Args) != 1 {
		return nil
	}
	report := func(err *rootsig.Error) { c.log.Errorf(a.Pos, diag.Code(err.Code), "%s", err.Message) }
	version := rootsig.Version11
	if c.options.RootSignature10 {
		version = rootsig.Version10
	}
	signature, err := rootsig.Parse(a.Args[0].Text, version)
	if err != nil {
		report(err)
		return nil
	}
	for _, r := range c.bound {
		d := r.typ.Object.Dimension()
		need := rootsig.Resource{
			Name: r.name, Class: rootClasses[r.class], Register: uint32(r.register()), Space: uint32(r.space), Count: uint32(r.count),
			NeedsTable: r.class != bufferClass && d != types.DimRaw && d != types.DimStructured || r.hasCounter,
		}
		if r.unbounded {
			need.Count = rootsig.Unbounded
		}
		if err := signature.Binds(rootStages[c.version.Stage], need); err != nil {
			report(err)
		}
	}
	return signature.Encode()
}
