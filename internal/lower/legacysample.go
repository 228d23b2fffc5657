package lower

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
)

// legacySample lowers tex2D and its like, whose sampler stands for the texture too.
func (c invocation) legacySample() ([]*ir.Value, bool) {
	dimension := c.e.ID.Sampler().Dimension()
	a := ir.Access{Mode: ir.Mode(dimension)}
	a.Set(ir.Resource, c.args[0]...)
	axes := dimension.Axes()
	if axes == 1 && len(c.args[1]) == 4 && c.can.OnlyFloats {
		axes = 2 // Direct3D 9's textures all have a y, and FXC passes the whole vector on
	}
	a.Set(ir.Coord, c.args[1][:axes]...)
	switch c.e.ID {
	case builtin.Tex1D, builtin.Tex2D, builtin.Tex3D, builtin.TexCUBE,
		builtin.Tex1Dgrad, builtin.Tex2Dgrad, builtin.Tex3Dgrad, builtin.TexCUBEgrad:
		if len(c.args) == 4 {
			a.Set(ir.GradX, c.args[2]...)
			a.Set(ir.GradY, c.args[3]...)
		}
	case builtin.Tex1Dbias, builtin.Tex2Dbias, builtin.Tex3Dbias, builtin.TexCUBEbias:
		a.Set(ir.Bias, c.args[1][3])
	case builtin.Tex1Dlod, builtin.Tex2Dlod, builtin.Tex3Dlod, builtin.TexCUBElod:
		a.Set(ir.Lod, c.args[1][3])
	case builtin.Tex1Dproj, builtin.Tex2Dproj, builtin.Tex3Dproj, builtin.TexCUBEproj:
		a.Set(ir.Divisor, c.args[1][3])
	default:
		return nil, false
	}
	return c.texelResult(ir.OpSample, &a), true
}
