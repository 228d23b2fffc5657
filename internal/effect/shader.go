package effect

import (
	"context"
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

// CompileShaders compiles the shaders of an effect side by side.
// It merges their logs in the order of the source, so that messages do not depend on timing.
func CompileShaders[Code any](
	ctx context.Context, shaders []*checked.Shader, log *diag.Log, compile func(*checked.Shader, *diag.Log) Code,
) []Code {
	code := make([]Code, len(shaders))
	logs := make([]diag.Log, len(shaders))
	guarded := func(id int) {
		defer func() {
			// The caller's guard does not reach into other goroutines.
			if fault := recover(); fault != nil {
				logs[id].Errorf(shaders[id].Pos, diag.Internal, "internal compiler error: %v", fault)
			}
		}()
		code[id] = compile(shaders[id], &logs[id])
	}
	var taken atomic.Int64
	work := func() {
		for ctx.Err() == nil {
			id := int(taken.Add(1) - 1)
			if id >= len(shaders) {
				return
			}
			guarded(id)
		}
	}
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(shaders)) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
	for id, s := range shaders {
		mergeLog(log, s, &logs[id])
	}
	return code
}

func mergeLog(into *diag.Log, s *checked.Shader, log *diag.Log) {
	for _, d := range log.Diagnostics {
		if d.Severity == diag.Error && s.Compile != nil {
			text := fmt.Sprintf("while compiling '%s' for %v", s.Compile.Func.Name, s.Compile.Profile)
			d.Notes = append(d.Notes, diag.Note{Pos: s.Compile.Pos(), Text: text})
		}
		into.Add(d)
	}
	into.Dump = append(into.Dump, log.Dump...)
}

func (c *compiler) shaderCode(s *checked.Shader, log *diag.Log) []byte {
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
