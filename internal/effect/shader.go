package effect

import (
	"fmt"
	"runtime"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/hlslc/hlslc/internal/backend/preshader"
	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A shader is one compilation, and the places in the effect that receive its code.
type shader struct {
	source *typed.Compile
	places []*[]byte
	code   []byte
	log    diag.Log
}

// A shaderKey is equal for compile expressions that give the same code.
type shaderKey struct {
	function  *typed.Func
	profile   target.Profile
	arguments string
}

// shader arranges for the code of a compile expression or asm block to arrive at place.
func (c *compiler) shader(e typed.Expr, base d3d9.BaseType, place *[]byte) {
	source, isCompile := e.(*typed.Compile)
	if !isCompile {
		*place = c.assemble(e.(*typed.Asm), base)
		return
	}
	if !source.Profile.IsD3D9() {
		c.log.Errorf(source.Pos(), diag.InvalidProfile, "an fx_2_0 effect holds shaders up to model 3, not %v", source.Profile)
		return
	}
	key := keyOf(source)
	s := c.known[key]
	if s == nil {
		s = &shader{source: source}
		c.known[key], c.shaders = s, append(c.shaders, s)
	}
	s.places = append(s.places, place)
}

func keyOf(source *typed.Compile) shaderKey {
	var text []byte
	for _, arg := range source.Args {
		var leaves []types.Constant
		if arg != nil && !arg.Type().HasObjects() {
			leaves, _ = lower.Evaluate(arg)
		}
		if leaves == nil {
			text = fmt.Appendf(text, "%p ", arg)
		}
		for _, leaf := range leaves {
			text = append(strconv.AppendUint(text, leaf.Bits(), 16), ' ')
		}
	}
	return shaderKey{source.Func, source.Profile, string(text)}
}

// compileShaders merges the logs in the order of the source, so that messages do not depend on timing.
func (c *compiler) compileShaders() {
	var next atomic.Int64
	work := func() {
		for i := next.Add(1) - 1; i < int64(len(c.shaders)) && c.ctx.Err() == nil; i = next.Add(1) - 1 {
			c.compileShader(c.shaders[i])
		}
	}
	var helpers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(c.shaders)) - 1 {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
	for _, s := range c.shaders {
		for _, d := range s.log.Diagnostics {
			if d.Severity == diag.Error {
				d.Notes = append(d.Notes, diag.Note{Pos: s.source.Pos(), Text: fmt.Sprintf("while compiling '%s' for %v", s.source.Func.Name, s.source.Profile)})
			}
			c.log.Add(d)
		}
		c.log.Dump = append(c.log.Dump, s.log.Dump...)
		for _, place := range s.places {
			*place = s.code
		}
	}
}

func (c *compiler) compileShader(s *shader) {
	defer func() {
		// The caller's guard does not reach into other goroutines.
		if fault := recover(); fault != nil {
			s.log.Errorf(s.source.Pos(), diag.Internal, "internal compiler error: %v", fault)
		}
	}()
	options := *c.options
	options.Profile = s.source.Profile
	codegen.Upgrade(&options, s.source.Pos(), &s.log)
	lowering := func(options *target.Options, log *diag.Log) *ir.Module {
		return withDefaults(lower.Shader(c.ctx, c.program, s.source, options, log))
	}
	m := codegen.Module(c.ctx, lowering, &options, &s.log)
	defer m.Release()
	if m == nil || !samplesAlone(m, &s.log) {
		return
	}
	var log diag.Log
	compiled := codegen.D3D9(m, &options, &log)
	if compiled == nil && !options.NoPreshader {
		// The back end has used the module up.
		m = codegen.Module(c.ctx, lowering, &options, &s.log)
		if m == nil {
			return
		}
		if program := preshader.Hoist(m); program != nil {
			log = diag.Log{}
			compiled = codegen.D3D9(m, &options, &log)
			if compiled != nil {
				preshader.Attach(compiled, program)
			}
		}
	}
	s.log.Merge(&log)
	s.code = codegen.Encode(compiled, &s.log)
}

// samplesAlone refuses the Sample methods. The loader sets a register from one sampler
// parameter, and has no way to join it with a texture.
func samplesAlone(m *ir.Module, log *diag.Log) bool {
	return !m.Entries[0].Body.Any(func(v *ir.Value) bool {
		isMethod := v.Op == ir.OpSample && v.Operand(ir.Sampler) != nil
		if isMethod {
			log.Errorf(v.Pos, diag.InvalidEffect, "an fx_2_0 effect cannot use the methods of textures; name the texture in the sampler's states and call tex2D or its like")
		}
		return isMethod
	})
}

// withDefaults gives zeros to the uniforms that have no default, as the effect does to their parameters.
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
