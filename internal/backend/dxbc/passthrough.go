package dxbc

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
)

// passesThrough reports whether a hull shader only copies its control points, which then needs no code.
func (c *compiler) passesThrough() bool {
	if c.profile.Stage != target.Hull || c.stage.outputPoints != c.inputVertices() {
		return false
	}
	copied, declared := 0, 0
	for _, p := range c.inputs {
		declared += rank(p.PerVertex) * p.rows * p.columns
	}
	for _, v := range c.entry.Body.Values {
		if v.Op != ir.OpStore {
			if v.Op.HasEffect() || v.Flow != nil {
				return false
			}
			continue
		}
		for leaf, value := range v.Stored() {
			if value != nil && !c.isOwnInput(value, v.Args[0], leaf) {
				return false
			}
			copied += rank(value != nil)
		}
	}
	total := 0
	for _, p := range c.outputs {
		total += p.rows * p.columns
	}
	return copied == declared && copied == total && copied > 0
}

// isOwnInput reports whether a value is the part of this control point's input that
// lies in the same register and component as a leaf of an output.
func (c *compiler) isOwnInput(value, output *ir.Value, leaf int) bool {
	if value.Op != ir.OpExtract || value.Args[0].Op != ir.OpLoad || int(value.Aux) != leaf {
		return false
	}
	input := value.Args[0].Args[0]
	if input.Place.Type != output.Place.Type {
		return false
	}
	for ; output.Op == ir.OpIndex; input, output = input.Args[0], output.Args[0] {
		if input.Op != ir.OpIndex || input.Args[1] != output.Args[1] {
			return false
		}
	}
	from, to := c.ports[input.Place.Var.ID], c.ports[output.Place.Var.ID]
	if from == nil || to == nil || !from.PerVertex || input.Op != ir.OpIndex || input.Args[0].Op != ir.OpVar ||
		from.register != to.register || from.component != to.component || from.system != to.system {
		return false
	}
	index := input.Args[1]
	if index.Op != ir.OpExtract || index.Args[0].Op != ir.OpLoad {
		return false
	}
	id := c.ports[index.Args[0].Args[0].Place.Var.ID]
	return id != nil && id.file == format.OutputControlPointID
}

// relayControlPoints gives a hull shader without outputs those of its input patch, as the pipeline does.
func (c *compiler) relayControlPoints() {
	for _, in := range c.inputs {
		if in.PerVertex && c.stage.outputPoints > 0 {
			out := *in
			out.Var = &ir.Var{Field: in.Field, Storage: ir.Output, SemanticIndex: in.SemanticIndex}
			out.site, out.touched = vertexOut, make([]uint8, in.rows)
			c.outputs, c.stage.passThrough = append(c.outputs, &out), true
		}
	}
	switch {
	case c.stage.outputPoints > 0 && (!c.stage.passThrough || c.stage.outputPoints != c.inputVertices()):
		c.log.Errorf(c.entry.Pos, diag.PassThroughPatch,
			"'%s' returns nothing, so it needs an InputPatch of %d control points to pass on", c.entry.Name, c.stage.outputPoints)
	case c.entry.Body.Any(func(v *ir.Value) bool { return v.Op.HasEffect() }):
		c.log.Errorf(c.entry.Pos, diag.PassThroughPatch, "'%s' returns nothing, so it does not run and cannot write to resources", c.entry.Name)
	}
	c.stage.passThrough = true
}
