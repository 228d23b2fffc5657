package binding

import (
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// A Varying is one register of a shader's inputs or outputs.
type Varying struct {
	// Register is of the type RegInput in a vertex shader or model 3, or RegOutput, where the shader
	// numbers its registers itself and declares their meanings. Its Index is then 0.
	Register d3d9.Register
	d3d9.Declaration
	Centroid bool
}

const usageIndices = 16

// parse reads the semantic of the register at an offset in v. The name is Direct3D 9's, in lower case.
func parse(v *ir.Var, offset int, at stage.Point) (name string, index int, centroid bool) {
	name, centroid = strings.CutSuffix(strings.ToLower(v.Semantic), "_centroid")
	index = v.SemanticIndex
	if centroid {
		name, index = types.SplitSemantic(name)
		index += v.SemanticIndex
	}
	if old := stage.LookUp(name).Direct3D9Name(at); old != "" {
		name = strings.ToLower(old)
	}
	switch name {
	case "diffuse":
		name = "color"
	case "specular":
		name, index = "color", index+1
	}
	return name, index + offset, centroid || v.Modifiers&(types.Centroid|types.NoInterpolation) == types.Centroid
}

func declared(p d3d9.Profile, bank d3d9.RegisterType, name string, index int) (Varying, bool) {
	usage, ok := d3d9.UsageNamed(name)
	ok = ok && index < usageIndices && p.AllowsUsage(bank, usage, index)
	return Varying{Register: d3d9.Reg(bank, 0), Declaration: d3d9.Declaration{Usage: usage, Index: uint8(index)}}, ok
}

func fixed(bank d3d9.RegisterType, index, count int) (Varying, bool) {
	return Varying{Register: d3d9.Reg(bank, index)}, index < count
}

func named(bank d3d9.RegisterType, register, index int) (Varying, bool) {
	return Varying{Register: d3d9.Reg(bank, register)}, index == 0
}

// Input returns the register at an offset in an input, if the profile has one for its semantic.
func Input(v *ir.Var, offset int, p d3d9.Profile) (in Varying, ok bool) {
	at := stage.PixelIn
	if !p.IsPixel() {
		at = stage.VertexOut // a vertex shader reads SV_Position as it writes it
	}
	name, index, centroid := parse(v, offset, at)
	switch {
	case !p.IsPixel():
		return declared(p, d3d9.RegInput, name, index)
	case p.Major() < 3 && name == "color":
		return fixed(d3d9.RegInput, index, p.Limits().Inputs)
	case p.Major() < 3 && name == "texcoord":
		in, ok = fixed(d3d9.RegTexture, index, p.Limits().TexCoords)
	case p.Major() < 3:
	case name == "vpos":
		return named(d3d9.RegMisc, d3d9.MiscPosition, index)
	case name == "vface":
		return named(d3d9.RegMisc, d3d9.MiscFace, index)
	default:
		in, ok = declared(p, d3d9.RegInput, name, index)
	}
	in.Centroid = centroid && name != "color"
	return in, ok
}

// Output is the like of Input.
func Output(v *ir.Var, offset int, p d3d9.Profile) (out Varying, ok bool) {
	at := stage.VertexOut
	if p.IsPixel() {
		at = stage.PixelOut
	}
	name, index, _ := parse(v, offset, at)
	switch {
	case p.IsPixel() && name == "color":
		return fixed(d3d9.RegColorOut, index, max(p.Limits().Outputs, 1))
	case p.IsPixel() && name == "depth":
		return named(d3d9.RegDepthOut, 0, index)
	case p.IsPixel():
	case p.Major() == 3:
		return declared(p, d3d9.RegOutput, name, index)
	case name == "position":
		return named(d3d9.RegRasterOut, d3d9.RasterPosition, index)
	case name == "fog":
		return named(d3d9.RegRasterOut, d3d9.RasterFog, index)
	case name == "psize":
		return named(d3d9.RegRasterOut, d3d9.RasterPointSize, index)
	case name == "color":
		return fixed(d3d9.RegAttrOut, index, 2)
	case name == "texcoord":
		return fixed(d3d9.RegTexCoordOut, index, p.Limits().TexCoords)
	}
	return out, false
}

// IsPosition reports whether an output is the position of a vertex.
func (v Varying) IsPosition() bool {
	return v.Register == d3d9.Reg(d3d9.RegRasterOut, d3d9.RasterPosition) ||
		v.Register.Type == d3d9.RegOutput && v.Usage == d3d9.UsagePosition && v.Index == 0
}

// IsScalar reports whether an output's register holds one number.
func (v Varying) IsScalar() bool {
	return v.Register.Type == d3d9.RegDepthOut || v.Register.Type == d3d9.RegRasterOut && !v.IsPosition() ||
		v.Register.Type == d3d9.RegOutput && v.Usage == d3d9.UsagePointSize && v.Index == 0
}
