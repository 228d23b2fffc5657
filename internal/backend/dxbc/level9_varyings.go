package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// Level 9 code passes each register of a signature as the texture coordinate of the same number.
// A stage may be paired with one from FXC, so the numbers and components here are those that FXC uses.

type varyingKey struct {
	storage ir.Storage
	index   int
}

// mapPorts finds the ports of the module's inputs and outputs, and leaves it only those that Direct3D 9 names.
func (d *downleveller) mapPorts() bool {
	entry := d.floats.Entries[0]
	d.ports, d.varyings = map[*ir.Var]*port{}, map[varyingKey]*ir.Var{}
	for i, v := range entry.Inputs {
		d.ports[v] = d.compiler.ports[d.entry.Inputs[i].ID]
	}
	for i, v := range entry.Outputs {
		d.ports[v] = d.compiler.ports[d.entry.Outputs[i].ID]
	}
	entry.Inputs = nil
	if d.profile.Stage == target.Pixel {
		d.checkPixelPorts()
		return false
	}
	entry.Outputs = slices.DeleteFunc(entry.Outputs, func(v *ir.Var) bool { return d.ports[v].system != format.Position })
	for _, v := range entry.Outputs {
		v.Semantic = "POSITION"
	}
	if len(entry.Outputs) == 0 {
		d.log.Errorf(d.entry.Pos, diag.PositionMissing, "a vertex shader must write SV_Position in %v", d.profile)
	}
	return false
}

func (d *downleveller) checkPixelPorts() {
	for _, p := range d.inputs {
		isPlain := p.Interpolation == stage.Linear || p.Interpolation == stage.LinearCentroid
		if p.Interpretation == stage.Arbitrary && !isPlain {
			d.log.Errorf(p.Var.Pos, diag.ConstantPosition,
				"%v interpolates every input with perspective, so '%s' must be a plain float", d.profile, p.Var.Name)
		}
	}
	for _, p := range d.outputs {
		if p.Interpretation == stage.RenderTarget && p.Width < 4 {
			d.log.Errorf(p.Var.Pos, diag.ColourTooNarrow, "'%s' must have four components in %v", p.Var.Semantic, d.profile)
		}
	}
}

// level9Lane returns the component of a texture coordinate that carries a lane of a port. A single vector
// that fills up a register runs backwards from w: ps_2_0 has the swizzle wzyx to read that, and no zwxx.
func level9Lane(p *port, lane int) int {
	if p.Height == 1 && p.Component > 0 && p.Component+p.Width == 4 {
		return 3 - lane
	}
	return p.Component + lane
}

// varying returns the texture coordinate that stands for a register of a signature.
// The position has a register of its own, and leaves no gap.
func (d *downleveller) varying(p *port, pointer *ir.Value, vector int) *ir.Value {
	key := varyingKey{p.Var.Storage, p.Register + vector}
	for ; pointer.Op == ir.OpIndex; pointer = pointer.Args[0] {
		key.index += int(pointer.Args[1].Aux) * stage.Rows(pointer.Place.Type)
	}
	entry := d.floats.Entries[0]
	ports, list := d.inputs, &entry.Inputs
	if p.IsOutput() {
		ports, list = d.outputs, &entry.Outputs
	}
	if slices.ContainsFunc(ports, func(q *port) bool { return q.system == format.Position && q.Register < p.Register }) {
		key.index--
	}
	if d.varyings[key] == nil {
		field := types.Field{
			Name:      p.Var.Name,
			Type:      types.Vector(types.Float, 4),
			Pos:       p.Var.Pos,
			Semantic:  "TEXCOORD",
			Modifiers: p.centroid(),
		}
		d.varyings[key] = d.floats.AddVar(&ir.Var{Field: field, Storage: p.Var.Storage, SemanticIndex: key.index})
		*list = append(*list, d.varyings[key])
	}
	return d.Root(d.varyings[key])
}

func (d *downleveller) loadInput(v, pointer *ir.Value) *ir.Value {
	p := d.ports[pointer.Place.Var]
	if p.Interpretation != stage.Arbitrary {
		return d.refuse(v, diag.InvalidSemantic, p.Var.Semantic)
	}
	vector, lane := layout.Locate(pointer.Place.Type, int(v.Aux))
	return d.component(d.varying(p, pointer, vector), v.Type, level9Lane(p, lane))
}

func (d *downleveller) store(v *ir.Value) *ir.Value {
	pointer, leaves := v.Args[0], v.Stored()
	p := d.ports[pointer.Place.Var]
	switch {
	case p == nil:
		return nil
	case p.system == format.Position:
		// Direct3D 9 has pixel centres at whole coordinates; the runtime supplies the half pixel.
		for i := range 2 {
			offset := d.component(d.Index(d.Root(d.constants), d.Int(ir.I32, 0)), ir.F32, i)
			leaves[i] = d.Add(d.Mul(leaves[3], offset), leaves[i])
		}
		d.Store(pointer, leaves[:4])
		return d.Drop()
	case p.Interpretation != stage.Arbitrary:
		return d.refuse(v, diag.InvalidSemantic, p.Var.Semantic)
	}
	var rows [4][4]*ir.Value
	for leaf, value := range leaves {
		if value != nil {
			vector, lane := layout.Locate(pointer.Place.Type, leaf)
			rows[vector][level9Lane(p, lane)] = d.asFloat(value)
		}
	}
	for vector := range stage.Rows(pointer.Place.Type) {
		d.Store(d.varying(p, pointer, vector), rows[vector][:])
	}
	return d.Drop()
}

func (d *downleveller) asFloat(v *ir.Value) *ir.Value {
	switch {
	case v.Type == ir.Bool:
		return d.Select(v, d.Float(ir.F32, 1), d.Float(ir.F32, 0))
	case v.Type.IsInt():
		return d.Emit(ir.OpSToF, ir.F32, v)
	}
	return v
}
