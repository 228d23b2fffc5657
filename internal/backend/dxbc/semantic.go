package dxbc

import (
	"strings"

	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/target"
)

// A site is a set of the places where a semantic can stand.
type site uint16

const (
	vertexIn    site = 1 << iota
	vertexOut        // of a vertex or domain shader, or a hull shader's control point
	perVertexIn      // the vertices of a primitive or patch
	hullIn
	patchIn // the patch constant function's parameters
	patchOut
	domainIn
	geometryIn
	geometryOut
	pixelIn
	pixelOut
	computeIn

	betweenStages = vertexOut | perVertexIn | geometryOut | pixelIn
	patchConstant = patchOut | domainIn
)

// A role says how the pipeline treats a value, and so how it is packed and declared.
type role uint8

const (
	arbitrary   role = iota
	relayed          // a system value that is only passed on
	interpreted      // the pipeline reads it
	distance         // clip and cull distances, which keep to registers of their own
	generated        // the pipeline makes it
	tessFactor
	renderTarget
	ownFile // it has a register file to itself
)

// numbers is the kind of component that a system value must have.
type numbers uint8

const (
	anyNumbers numbers = iota
	floatNumbers
	wholeNumbers
)

// A meaning is what a system value is at some sites.
type meaning struct {
	name    string
	sites   site
	role    role
	system  format.SystemValue
	file    format.File // with the role ownFile
	numbers numbers
	width   int   // the most components, or 0 for any
	model   uint8 // the first shader model that has it, such as 41
}

var meanings = [...]meaning{
	{"SV_Position", betweenStages, interpreted, format.Position, 0, floatNumbers, 4, 40},
	{"SV_ClipDistance", betweenStages, distance, format.ClipDistance, 0, floatNumbers, 0, 40},
	{"SV_CullDistance", betweenStages, distance, format.CullDistance, 0, floatNumbers, 0, 40},
	{"SV_RenderTargetArrayIndex", betweenStages, interpreted, format.RenderTargetArrayIndex, 0, wholeNumbers, 1, 40},
	{"SV_ViewportArrayIndex", betweenStages, interpreted, format.ViewportArrayIndex, 0, wholeNumbers, 1, 40},
	{"SV_Position", vertexIn | patchConstant, arbitrary, 0, 0, anyNumbers, 0, 40},
	{"SV_ClipDistance", vertexIn | patchConstant, arbitrary, 0, 0, anyNumbers, 0, 40},
	{"SV_CullDistance", vertexIn | patchConstant, arbitrary, 0, 0, anyNumbers, 0, 40},
	{"SV_RenderTargetArrayIndex", vertexIn | patchConstant, arbitrary, 0, 0, anyNumbers, 0, 40},
	{"SV_ViewportArrayIndex", vertexIn | patchConstant, arbitrary, 0, 0, anyNumbers, 0, 40},
	{"SV_VertexID", vertexIn, generated, format.VertexID, 0, wholeNumbers, 1, 40},
	{"SV_InstanceID", vertexIn, generated, format.InstanceID, 0, wholeNumbers, 1, 40},
	{"SV_InstanceID", betweenStages, relayed, 0, 0, wholeNumbers, 1, 40},
	{"SV_PrimitiveID", geometryOut | pixelIn, generated, format.PrimitiveID, 0, wholeNumbers, 1, 40},
	{"SV_PrimitiveID", geometryIn, ownFile, format.PrimitiveID, format.InputPrimitiveID, wholeNumbers, 1, 40},
	{"SV_PrimitiveID", hullIn | patchIn | domainIn, ownFile, 0, format.InputPrimitiveID, wholeNumbers, 1, 50},
	{"SV_IsFrontFace", geometryOut | pixelIn, generated, format.IsFrontFace, 0, wholeNumbers, 1, 40},
	{"SV_SampleIndex", pixelIn, generated, format.SampleIndex, 0, wholeNumbers, 1, 41},
	{"SV_Coverage", pixelIn, ownFile, 0, format.InputCoverage, wholeNumbers, 1, 50},
	{"SV_InnerCoverage", pixelIn, ownFile, 0, format.InnerCoverage, wholeNumbers, 1, 50},
	{"SV_Target", pixelOut, renderTarget, 0, 0, anyNumbers, 0, 40},
	{"SV_Depth", pixelOut, ownFile, 0, format.OutputDepth, floatNumbers, 1, 40},
	{"SV_DepthGreaterEqual", pixelOut, ownFile, 0, format.OutputDepthGreaterEqual, floatNumbers, 1, 50},
	{"SV_DepthLessEqual", pixelOut, ownFile, 0, format.OutputDepthLessEqual, floatNumbers, 1, 50},
	{"SV_Coverage", pixelOut, ownFile, 0, format.OutputCoverage, wholeNumbers, 1, 41},
	{"SV_StencilRef", pixelOut, ownFile, 0, format.OutputStencilRef, wholeNumbers, 1, 50},
	{"SV_GSInstanceID", geometryIn, ownFile, 0, format.GSInstanceID, wholeNumbers, 1, 50},
	{"SV_OutputControlPointID", hullIn, ownFile, 0, format.OutputControlPointID, wholeNumbers, 1, 50},
	{"SV_DomainLocation", domainIn, ownFile, 0, format.DomainPoint, floatNumbers, 3, 50},
	{"SV_TessFactor", patchConstant, tessFactor, format.QuadEdgeFactor, 0, floatNumbers, 0, 50},
	{"SV_InsideTessFactor", patchConstant, tessFactor, format.QuadInsideFactor, 0, floatNumbers, 0, 50},
	{"SV_DispatchThreadID", computeIn, ownFile, 0, format.ThreadID, wholeNumbers, 3, 40},
	{"SV_GroupID", computeIn, ownFile, 0, format.ThreadGroupID, wholeNumbers, 3, 40},
	{"SV_GroupThreadID", computeIn, ownFile, 0, format.ThreadIDInGroup, wholeNumbers, 3, 40},
	{"SV_GroupIndex", computeIn, ownFile, 0, format.ThreadIndexInGroup, wholeNumbers, 1, 40},
}

// model returns the shader model as a number such as 41.
func model(p target.Profile) uint8 { return 10*p.Major + p.Minor }

// meaningOf returns what a semantic is at a site, and whether it may stand there.
func meaningOf(semantic string, at site, profile target.Profile) (meaning, bool) {
	if len(semantic) < 3 || !strings.EqualFold(semantic[:3], "SV_") {
		return meaning{}, at&(vertexIn|betweenStages|patchConstant) != 0
	}
	for _, m := range meanings {
		if m.sites&at != 0 && strings.EqualFold(m.name, semantic) {
			return m, model(profile) >= m.model
		}
	}
	return meaning{}, false
}

// modernName translates the Direct3D 9 semantics that /Gec allows.
func modernName(semantic string, index int, at site) string {
	is := func(name string) bool { return strings.EqualFold(semantic, name) }
	switch {
	case at&betweenStages != 0 && is("POSITION") && index == 0, at == pixelIn && is("VPOS"):
		return "SV_Position"
	case at == pixelIn && is("VFACE"):
		return "SV_IsFrontFace"
	case at == pixelOut && is("COLOR"):
		return "SV_Target"
	case at == pixelOut && is("DEPTH"):
		return "SV_Depth"
	}
	return semantic
}

// siteOf returns where an input or output of a function stands.
func siteOf(stage target.Stage, isPatchFunction, isOutput, perVertex bool) site {
	switch {
	case isPatchFunction && isOutput:
		return patchOut
	case isOutput && stage == target.Geometry:
		return geometryOut
	case isOutput && stage == target.Pixel:
		return pixelOut
	case isOutput && stage == target.Compute:
		return 0
	case isOutput:
		return vertexOut
	case perVertex:
		return perVertexIn
	case isPatchFunction:
		return patchIn
	}
	return [...]site{
		target.Vertex: vertexIn, target.Pixel: pixelIn, target.Geometry: geometryIn,
		target.Hull: hullIn, target.Domain: domainIn, target.Compute: computeIn,
	}[stage]
}
