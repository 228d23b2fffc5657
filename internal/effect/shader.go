package effect

import (
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect/checked"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// compileShaders merges the logs in the order of the source, so that messages do not depend on timing.
func (c *compiler) compileShaders() {
	c.code = make([][]byte, len(c.Shaders))
	logs := make([]diag.Log, len(c.Shaders))
	var taken atomic.Int64
	work := func() {
		for c.ctx.Err() == nil {
			id := int(taken.Add(1) - 1)
			if id >= len(c.Shaders) {
				return
			}
			c.code[id] = c.shaderCode(c.Shaders[id], &logs[id])
		}
	}
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(c.Shaders)) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
	for id, s := range c.Shaders {
		c.mergeLog(s, &logs[id])
	}
}

func (c *compiler) mergeLog(s *checked.Shader, log *diag.Log) {
	for _, d := range log.Diagnostics {
		if d.Severity == diag.Error && s.Compile != nil {
			text := fmt.Sprintf("while compiling '%s' for %v", s.Compile.Func.Name, s.Compile.Profile)
			d.Notes = append(d.Notes, diag.Note{Pos: s.Compile.Pos(), Text: text})
		}
		c.log.Add(d)
	}
	c.log.Dump = append(c.log.Dump, log.Dump...)
}

func (c *compiler) shaderCode(s *checked.Shader, log *diag.Log) []byte {
	defer func() {
		// The caller's guard does not reach into other goroutines.
		if fault := recover(); fault != nil {
			log.Errorf(s.Pos, diag.Internal, "internal compiler error: %v", fault)
		}
	}()
	if s.Assembly != nil {
		return assemble(s.Assembly, s.Stage, log)
	}
	options := *c.options
	options.Profile = s.Compile.Profile
	lowering := func(options *target.Options, log *diag.Log) *ir.Module {
		return lower.Shader(c.ctx, c.program, s.Compile, options, log)
	}
	if options.Profile.IsD3D9() {
		codegen.Upgrade(&options, s.Pos, log)
		return c.direct3D9Code(lowering, &options, log)
	}
	return codegen.Shader(c.ctx, lowering, &options, log)
}

func assemble(block *typed.Asm, stage target.Stage, log *diag.Log) []byte {
	shader := d3d9.Assemble(block.Code, block.Names, block.Pos(), log)
	if shader != nil && shader.Profile.IsPixel() != (stage == target.Pixel) {
		log.Errorf(block.Pos(), diag.InvalidState, "this code is %v, but a %v shader is needed", shader.Profile, stage)
	}
	return codegen.Encode(shader, log)
}
