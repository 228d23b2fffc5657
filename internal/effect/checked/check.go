package checked

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

type checker struct {
	Effect
	program    *typed.Program
	options    *target.Options
	profile    target.Profile
	generation fxstate.Generation
	log        *diag.Log

	known map[shaderKey]*Shader
	// including holds the state blocks whose states are being copied into a pass.
	including  []*typed.StateBlock
	stateCount int
}

// Check returns the effect that a program describes for an fx profile, or nil after an error.
func Check(program *typed.Program, options *target.Options, log *diag.Log) *Effect {
	c := &checker{program: program, options: options, profile: options.Profile, log: log}
	c.known = map[shaderKey]*Shader{}
	if !c.profile.IsD3D9() {
		c.generation = fxstate.Direct3D10
		c.buffers()
	}
	c.parameters()
	c.techniques()
	if log.Failed() {
		return nil
	}
	return &c.Effect
}

func (c *checker) isDirect3D9() bool { return c.generation == fxstate.Direct3D9 }

func (c *checker) buffers() {
	for _, b := range c.program.Buffers {
		c.Buffers = append(c.Buffers, Buffer{b, c.annotations(b.Annotations)})
	}
}

// A namespace is the names that one list has used so far.
type namespace map[string]source.Pos

func (c *checker) declare(names namespace, what, name string, pos source.Pos) {
	if earlier, isUsed := names[name]; isUsed && name != "" {
		c.log.Add(diag.Diagnostic{
			Code:  diag.Redefinition,
			Pos:   pos,
			Text:  "there is already a " + what + " '" + name + "'",
			Notes: []diag.Note{{Pos: earlier, Text: "the earlier one is here"}},
		})
	}
	names[name] = pos
}

func (c *checker) techniques() {
	if len(c.program.Techniques) == 0 && c.isDirect3D9() {
		c.log.Errorf(source.NoPos, diag.InvalidEffect,
			"an fx_2_0 effect needs a technique; technique10 and technique11 do not count")
	}
	groupNames := namespace{}
	groups := map[*typed.Group]*Group{nil: nil}
	names := map[*typed.Group]namespace{nil: {}}
	for _, t := range c.program.Techniques {
		if _, known := groups[t.Group]; !known {
			c.declare(groupNames, "group", t.Group.Name, t.Group.Pos)
			groups[t.Group] = &Group{t.Group.Name, c.annotations(t.Group.Annotations)}
			names[t.Group] = namespace{}
		}
		c.declare(names[t.Group], "technique", t.Name, t.Pos)
		technique := Technique{t.Name, groups[t.Group], c.annotations(t.Annotations), c.passes(t.Passes)}
		c.Techniques = append(c.Techniques, technique)
	}
}

func (c *checker) passes(list []typed.Pass) (passes []Pass) {
	names := namespace{}
	for _, p := range list {
		if !c.isDirect3D9() {
			c.declare(names, "pass", p.Name, p.Pos)
		}
		passes = append(passes, Pass{p.Name, c.annotations(p.Annotations), c.states(p.States, fxstate.InPass)})
	}
	return passes
}
