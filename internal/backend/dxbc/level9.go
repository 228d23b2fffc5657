package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/backend/d3d9"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// CompileLevel9 returns a shader that holds code for model 4.0 and for Direct3D 9, or nil after
// reporting errors. It takes the entry point lowered twice, for plain model 4.0 and for the level 9
// profile of the options, since the two differ in integers and flow control. It changes both.
func CompileLevel9(plain, floats *ir.Module, options *target.Options, log *diag.Log) *format.Shader {
	c := newCompiler(plain, options, log)
	s := c.compile()
	if s == nil {
		return nil
	}
	before := log.Errors()
	d := downleveller{compiler: c, floats: floats}
	d.rewrite()
	if log.Errors() > before {
		return nil
	}
	legacyOptions := *options
	legacyOptions.Defs = nil
	legacy := d3d9.Compile(floats, &legacyOptions, log)
	if legacy == nil {
		return nil
	}
	for _, constant := range legacy.Table.Constants {
		if !constant.Explicit { // a register that no table would fill
			log.Errorf(c.entry.Pos, diag.CannotLoop, "%v can only repeat code as often as a constant or an int uniform says", c.profile)
			return nil
		}
	}
	var err error
	legacy.Table = nil
	if d.tables.Code, err = legacy.Encode(); err != nil {
		log.Errorf(c.entry.Pos, diag.Internal, "the level 9 code cannot be encoded: %v", err)
		return nil
	}
	s.Level9 = &d.tables
	return s
}

// A downleveller turns a module into a Direct3D 9 shader whose registers the Direct3D 11
// runtime can fill: constants from buffers, samplers from pairs, and all varyings by number.
type downleveller struct {
	*compiler
	*ir.Rewriter
	floats *ir.Module
	tables format.Level9

	ports     map[*ir.Var]*port
	varyings  map[varyingKey]*ir.Var
	targets   map[bufferRow]int     // the float register of each row that is read
	constants *ir.Var               // all those registers
	limits    map[*ir.Value]*ir.Var // the integer registers, by the comparison that ends a loop
	samplers  []*ir.Var
}

type varyingKey struct {
	storage ir.Storage
	index   int
}

func (d *downleveller) rewrite() {
	entry := d.floats.Entries[0]
	d.ports, d.varyings = map[*ir.Var]*port{}, map[varyingKey]*ir.Var{}
	for i, v := range entry.Inputs {
		d.ports[v] = d.compiler.ports[d.entry.Inputs[i].ID]
	}
	for i, v := range entry.Outputs {
		d.ports[v] = d.compiler.ports[d.entry.Outputs[i].ID]
	}
	entry.Inputs = nil
	if d.profile.Stage == target.Vertex {
		entry.Outputs = slices.DeleteFunc(entry.Outputs, func(v *ir.Var) bool { return d.ports[v].system != format.Position })
		for _, v := range entry.Outputs {
			v.Semantic = "POSITION"
		}
	}
	d.mapConstants()
	d.mapLoops()
	ir.Rewrite(d.floats, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		d.Rewriter = r
		switch {
		case v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad:
			return d.load(v, v.Args[0].Args[0])
		case v.Op == ir.OpStore && d.profile.Stage == target.Vertex:
			return d.store(v)
		case v.Op == ir.OpSample:
			return d.sample(v)
		case d.limits[v] != nil:
			d.countTo(v, d.limits[v])
		}
		return nil
	})
	ir.RemoveDeadCode(d.floats)
}

func (d *downleveller) refuse(v *ir.Value, code diag.Code, name string) *ir.Value {
	d.log.Errorf(v.Pos, code, "'%s' cannot be used in %v", name, d.profile)
	return nil
}

func (d *downleveller) addUniform(name string, t types.Type, class byte, register int) *ir.Var {
	binding := &types.Binding{Registers: []types.Register{{Class: class, Index: register}}}
	return d.floats.AddVar(&ir.Var{Field: types.Field{Name: name, Type: t, Pos: d.entry.Pos, Binding: binding}, Storage: ir.Uniform})
}

// component reads from a register of four floats. Integers and Bools are floats there too.
func (d *downleveller) component(register *ir.Value, t ir.Type, lane int) *ir.Value {
	return d.Extract(d.Emit(ir.OpLoad, t, register), lane)
}

func (d *downleveller) load(v, pointer *ir.Value) *ir.Value {
	variable := pointer.Place.Var
	switch {
	case variable.Storage == ir.Input:
		p := d.ports[variable]
		if p.Interpretation != stage.Arbitrary {
			return d.refuse(v, diag.InvalidSemantic, p.Var.Semantic)
		}
		vector, lane := layout.Locate(pointer.Place.Type, int(v.Aux))
		return d.component(d.varying(p, pointer, vector), v.Type, p.Component+lane)
	case variable.Storage != ir.Uniform:
		return nil
	case !d.isMapped(pointer):
		return d.refuse(v, diag.CannotMap, variable.Name)
	}
	u := &d.Uniforms[variable.ID]
	offset, indexed := d.split(pointer)
	offset += u.Offset + d.Constants.LeafOffset(pointer.Place.Type, int(v.Aux))
	index := d.Int(ir.I32, 0)
	for _, step := range indexed {
		index = d.Add(index, d.Mul(step.Args[1], d.Int(ir.I32, int64(d.registerCount(step.Place.Type)))))
	}
	index = d.Add(index, d.Int(ir.I32, int64(d.targets[bufferRow{u.Buffer, offset / registerSize}])))
	return d.component(d.Index(d.Root(d.constants), index), v.Type, offset%registerSize/wordSize)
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
		field := types.Field{Name: p.Var.Name, Type: types.Vector(types.Float, 4), Pos: p.Var.Pos, Semantic: "TEXCOORD", Modifiers: p.centroid()}
		d.varyings[key] = d.floats.AddVar(&ir.Var{Field: field, Storage: p.Var.Storage, SemanticIndex: key.index})
		*list = append(*list, d.varyings[key])
	}
	return d.Root(d.varyings[key])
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
		if value == nil {
			continue
		}
		if value.Type == ir.Bool {
			value = d.Select(value, d.Float(ir.F32, 1), d.Float(ir.F32, 0))
		} else if value.Type.IsInt() {
			value = d.Emit(ir.OpSToF, ir.F32, value)
		}
		vector, lane := layout.Locate(pointer.Place.Type, leaf)
		rows[vector][p.Component+lane] = value
	}
	for vector := range stage.Rows(pointer.Place.Type) {
		d.Store(d.varying(p, pointer, vector), rows[vector][:])
	}
	return d.Drop()
}

func (d *downleveller) sample(v *ir.Value) *ir.Value {
	var texture, sampler *binding.Resource
	if state := v.Operand(ir.Sampler); state != nil {
		texture, sampler = d.ResourceOf(v.Args[0]), d.ResourceOf(state)
	} else {
		texture, sampler = d.LegacyTexture(v), d.ResourceOf(v.Args[0])
	}
	if !slices.Contains(d.Resources, texture) || !slices.Contains(d.Resources, sampler) || texture.Object.Object.IsArrayed() {
		return d.refuse(v, diag.CannotMap, texture.Path)
	}
	pair := format.SamplerMapping{Resource: uint8(texture.Register()), Sampler: uint8(sampler.Register())}
	at := slices.IndexFunc(d.tables.Samplers, func(m format.SamplerMapping) bool { return m.Resource == pair.Resource && m.Sampler == pair.Sampler })
	if at < 0 {
		at, pair.Target = len(d.samplers), uint8(len(d.samplers))
		d.tables.Samplers = append(d.tables.Samplers, pair)
		d.samplers = append(d.samplers, d.addUniform(texture.Path, types.ObjectType(types.Sampler), 's', at))
	}
	a := v.Access()
	a.Mode = ir.Mode(v.Dimension())
	a.Set(ir.Resource, d.Root(d.samplers[at]))
	a.Set(ir.Sampler)
	// A device that filters comparisons takes the reference as the third coordinate.
	if reference := v.Operand(ir.Compare); reference != nil && v.Dimension() == types.Dim2D {
		a.Set(ir.Coord, append(a.Groups[ir.Coord], reference)...)
		a.Set(ir.Compare)
		a.Set(ir.Lod)
	}
	return d.Access(ir.OpSample, v.Type, &a)
}
