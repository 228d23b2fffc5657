package dxbc

import (
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
)

// passesThrough reports whether a hull shader only copies its control points, which then needs no code.
func (c *compiler) passesThrough() bool {
	if c.profile.Stage == target.Hull && len(c.entry.Outputs) == 0 {
		return true
	}
	if c.profile.Stage != target.Hull || c.settings.OutputControlPoints != c.inputVertices() {
		return false
	}
	copied, declared := 0, 0
	for _, p := range c.inputs {
		declared += bit(p.Var.PerVertex) * p.Height * p.Width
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
			copied += bit(value != nil)
		}
	}
	total := 0
	for _, p := range c.outputs {
		total += p.Height * p.Width
	}
	return copied == declared && copied == total && copied > 0
}

// outputControlPoints is the declared count. A hull shader that returns nothing passes its input patch on.
func (c *compiler) outputControlPoints() int {
	if len(c.entry.Outputs) == 0 {
		return c.inputVertices()
	}
	return c.settings.OutputControlPoints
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
	if from == nil || to == nil || !from.Var.PerVertex || input.Op != ir.OpIndex || input.Args[0].Op != ir.OpVar ||
		from.Register != to.Register || from.Component != to.Component || from.system != to.system {
		return false
	}
	return c.readsFile(input.Args[1], format.OutputControlPointID)
}
