// Package effect turns a checked program into an fx_2_0 effect: its parameters, techniques and
// states. It compiles the shaders side by side, and gives a preshader to those that need one.
package effect

import (
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

type compiler struct {
	ctx     context.Context
	program *typed.Program
	options *target.Options
	log     *diag.Log

	shaders []*shader
	known   map[shaderKey]*shader
	// including holds the state blocks whose states are being copied into a pass.
	including  []*typed.StateBlock
	stateCount int
}

// Compile returns the encoded effect, or nil after an error.
func Compile(ctx context.Context, program *typed.Program, options *target.Options, log *diag.Log) []byte {
	c := compiler{ctx: ctx, program: program, options: options, log: log, known: map[shaderKey]*shader{}}
	effect := fx.Effect{Parameters: c.parameters(), Techniques: c.techniques()}
	if log.Failed() {
		return nil
	}
	c.compileShaders()
	if log.Failed() || ctx.Err() != nil {
		return nil
	}
	return effect.Encode()
}

func (c *compiler) techniques() (list []fx.Technique) {
	if len(c.program.Techniques) == 0 {
		c.log.Errorf(source.NoPos, diag.InvalidEffect, "an fx_2_0 effect needs a technique; technique10 and technique11 do not count")
	}
	first := map[string]source.Pos{}
	for _, t := range c.program.Techniques {
		if pos, repeated := first[t.Name]; repeated && t.Name != "" {
			c.log.Add(diag.Diagnostic{
				Code: diag.Redefinition, Pos: t.Pos, Text: "there is already a technique '" + t.Name + "'",
				Notes: []diag.Note{{Pos: pos, Text: "the earlier one is here"}},
			})
		}
		first[t.Name] = t.Pos
		technique := fx.Technique{Name: t.Name, Annotations: c.annotations(t.Annotations)}
		for _, p := range t.Passes {
			technique.Passes = append(technique.Passes, fx.Pass{Name: p.Name, Annotations: c.annotations(p.Annotations), States: c.states(p.States, inPass)})
		}
		list = append(list, technique)
	}
	return list
}
