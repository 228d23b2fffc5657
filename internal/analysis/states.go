package analysis

import (
	"strings"

	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/scan"
)

// A stateBlock is a kind of block whose statements set the states of an effect.
type stateBlock struct {
	generation fxstate.Generation
	holder     fxstate.Holder
}

var stateObjects = map[string]fxstate.Holder{
	"SamplerState":           fxstate.InSampler,
	"SamplerComparisonState": fxstate.InSampler,
	"BlendState":             fxstate.InBlendState,
	"DepthStencilState":      fxstate.InDepthStencilState,
	"RasterizerState":        fxstate.InRasterizerState,
}

// stateBlockAround returns the innermost block around token i, or that token i opens, if it holds states, or nil.
func (t *text) stateBlockAround(i int) *stateBlock {
	// A block of states is short, and this runs for many tokens of long functions.
	const furthest = 500
	for limit := max(i-furthest, 0); i > limit && t.at(i).kind != scan.LBrace; i = t.previous(i) {
		if t.at(i).kind == scan.RBrace && t.at(i+1).kind != scan.Semicolon {
			return nil // only a list of numbers has braces among states
		}
		if t.at(i).kind == scan.RBrace {
			i = t.opener(i)
		}
	}
	if t.at(i).kind != scan.LBrace {
		return nil
	}
	head := t.previous(i)
	if t.at(head).kind == scan.Greater { // annotations
		head = t.previous(t.opener(head))
	}
	if t.at(head).text == "sampler_state" {
		return &stateBlock{fxstate.Direct3D9, fxstate.InSampler}
	}
	if strings.EqualFold(t.at(head).text, "pass") || strings.EqualFold(t.at(head-1).text, "pass") {
		return &stateBlock{t.generationOfTechnique(head), fxstate.InPass}
	}
	if t.at(head).kind == scan.RBracket {
		head = t.opener(head) - 1
	}
	if holder, isObject := stateObjects[t.at(head-1).text]; isObject && t.at(head).kind == scan.Ident {
		return &stateBlock{fxstate.Direct3D10, holder}
	}
	return nil
}

// generationOfTechnique looks for the last technique before token i.
func (t *text) generationOfTechnique(i int) fxstate.Generation {
	for ; i >= 0 && !strings.EqualFold(t.at(i).text, "technique"); i-- {
		if word := t.at(i).text; word == "technique10" || word == "technique11" {
			return fxstate.Direct3D10
		}
	}
	return fxstate.Direct3D9
}

// names lists what may start a statement of the block.
func (b *stateBlock) names() (names []string) {
	if b.generation == fxstate.Direct3D10 && b.holder == fxstate.InPass {
		return strings.Fields(`SetVertexShader SetHullShader SetDomainShader SetGeometryShader SetPixelShader
			SetComputeShader SetRasterizerState SetDepthStencilState SetBlendState OMSetRenderTargets`)
	}
	for name := range b.generation.Names() {
		// A pass of Direct3D 9 may set the states of samplers too.
		if op, _ := b.generation.Named(name); op.Holder() == b.holder || b.holder == fxstate.InPass {
			names = append(names, name)
		}
	}
	return names
}

// values lists the named values of a state.
func (b *stateBlock) values(state string) (names []string) {
	if op, ok := b.generation.Named(state); ok {
		for name := range op.Words().All {
			names = append(names, name)
		}
	}
	return names
}

// stateBlockAfter returns the block of the state that follows token i, or that token i is part of.
func (t *text) stateBlockAfter(i int) *stateBlock { return t.stateBlockAround(t.statementStart(i) - 1) }
