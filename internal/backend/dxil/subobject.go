package dxil

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/rootsig"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// describeRayPipeline passes on what a library says about the pipeline beside its code.
func (c *compiler) describeRayPipeline() {
	for i := range c.Subobjects {
		c.program.Subobjects = append(c.program.Subobjects, c.subobject(&c.Subobjects[i]))
	}
	if !c.Options.QualifiesPayloads() {
		return
	}
	described := map[*types.Record]bool{}
	for _, v := range c.Vars {
		if v.Storage == ir.RayPayload || v.Storage == ir.Local && c.passing[v] == byAddress {
			c.describePayload(v.Type, described)
		}
	}
}

func (c *compiler) describePayload(t types.Type, described map[*types.Record]bool) {
	if t.Kind != types.StructKind || described[t.Record()] || t.Record().Attributes.Find("raypayload") == nil {
		return
	}
	described[t.Record()] = true
	payload := format.PayloadAnnotation{Type: c.types.inMemory(t)}
	for _, field := range t.Fields() {
		payload.Fields = append(payload.Fields, format.PayloadAccess(field.PayloadAccess()))
		c.describePayload(field.Type, described)
	}
	c.program.Payloads = append(c.program.Payloads, payload)
}

func (c *compiler) subobject(source *types.Subobject) format.Subobject {
	s := format.Subobject{Name: source.Name, Numbers: source.Numbers, Names: source.Texts}
	switch source.Kind {
	case types.StateObjectConfig:
		s.Kind = format.StateObjectConfig
	case types.GlobalRootSignature:
		s.Kind, s.RootSignature = format.GlobalRootSignature, c.subobjectSignature(source)
	case types.LocalRootSignature:
		s.Kind, s.RootSignature = format.LocalRootSignature, c.subobjectSignature(source)
	case types.SubobjectToExportsAssociation:
		exports := strings.FieldsFunc(source.Texts[1], func(r rune) bool { return r == ';' })
		s.Kind, s.Names = format.ExportsAssociation, append(source.Texts[:1:1], exports...)
	case types.RaytracingShaderConfig:
		s.Kind = format.ShaderConfig
	case types.RaytracingPipelineConfig:
		s.Kind = format.PipelineConfig
	case types.RaytracingPipelineConfig1:
		s.Kind = format.PipelineConfig1
	case types.TriangleHitGroup:
		s.Kind, s.Numbers = format.HitGroup, []int{0}
		s.Names = append(source.Texts[:2:2], "")
	case types.ProceduralPrimitiveHitGroup:
		s.Kind, s.Numbers = format.HitGroup, []int{1}
	}
	return s
}

func (c *compiler) subobjectSignature(source *types.Subobject) []byte {
	const localFlag = 0x80
	version := rootsig.Version11
	if c.Options.RootSignature10 {
		version = rootsig.Version10
	}
	signature, err := rootsig.Parse(source.Texts[0], version)
	if err != nil {
		c.Log.Errorf(source.Pos, diag.Code(err.Code), "%s", err.Message)
		return nil
	}
	if source.Kind == types.LocalRootSignature {
		signature.Flags |= localFlag
	} else if signature.Flags&localFlag != 0 {
		c.Log.Errorf(source.Pos, diag.InvalidProgram, "a global root signature cannot have the flag LOCAL_ROOT_SIGNATURE")
	}
	return signature.Encode()
}
