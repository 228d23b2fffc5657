package effect

import (
	"github.com/hlslc/hlslc/internal/backend/preshader"
	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// direct3D9Code compiles a shader of models 1 to 3, and gives it a preshader if it does not fit without one.
func (c *compiler) direct3D9Code(lower codegen.Lowering, options *target.Options, log *diag.Log) []byte {
	lowering := func(options *target.Options, log *diag.Log) *ir.Module { return withDefaults(lower(options, log)) }
	m := codegen.Module(c.ctx, lowering, options, log)
	defer m.Release()
	if m == nil || !samplesAlone(m, log) {
		return nil
	}
	var attempt diag.Log
	shader := codegen.D3D9(c.ctx, m, options, &attempt)
	if shader == nil && !options.NoPreshader {
		// The back end has used the module up.
		second := codegen.Module(c.ctx, lowering, options, log)
		defer second.Release()
		shader = c.withPreshader(second, options, &attempt)
	}
	log.Merge(&attempt)
	return codegen.Encode(shader, log)
}

// withPreshader replaces the messages of the first attempt, unless there is nothing to move into a preshader.
func (c *compiler) withPreshader(m *ir.Module, options *target.Options, log *diag.Log) *d3d9.Shader {
	if m == nil {
		return nil
	}
	program := preshader.Hoist(m)
	if program == nil {
		return nil
	}
	*log = diag.Log{}
	shader := codegen.D3D9(c.ctx, m, options, log)
	if shader != nil {
		preshader.Attach(shader, program)
	}
	return shader
}

// samplesAlone refuses the Sample methods. The loader sets a register from one sampler
// parameter, and has no way to join it with a texture.
func samplesAlone(m *ir.Module, log *diag.Log) bool {
	return !m.Entries[0].Body.Any(func(v *ir.Value) bool {
		isMethod := v.Op == ir.OpSample && v.Operand(ir.Sampler) != nil
		if isMethod {
			log.Errorf(v.Pos, diag.InvalidEffect, "an fx_2_0 effect cannot use the methods of textures; "+
				"name the texture in the sampler's states and call tex2D or its like")
		}
		return isMethod
	})
}

// withDefaults gives zeros to the uniforms that have no default, as the effect does to their parameters.
// D3DX reads a default for each entry of a constant table, and refuses a table that is too short to hold it.
func withDefaults(m *ir.Module) *ir.Module {
	if m == nil {
		return nil
	}
	var zeros []types.Constant
	for _, v := range m.Vars {
		if n := v.Type.Leaves(); v.Storage == ir.Uniform && v.Init == nil && !v.Type.HasObjects() {
			if n > len(zeros) {
				zeros = make([]types.Constant, n)
			}
			v.Init = zeros[:n]
		}
	}
	return m
}
