package dxbc

import (
	"cmp"
	"maps"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/d3d9"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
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
	if d.rewrite(); log.Errors() > before {
		return nil
	}
	legacyOptions := *options
	legacyOptions.Defs = nil
	legacy := d3d9.Compile(floats, &legacyOptions, log)
	if legacy == nil {
		return nil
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
	targets   map[bufferRow]int // the float register of each row that is read
	constants *ir.Var           // all those registers
	samplers  []*ir.Var
}

type varyingKey struct {
	storage ir.Storage
	index   int
}

type bufferRow struct {
	buffer *buffer
	row    int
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
	if entry.Inputs = nil; d.profile.Stage == target.Vertex {
		entry.Outputs = slices.DeleteFunc(entry.Outputs, func(v *ir.Var) bool { return d.ports[v].system != format.Position })
		for _, v := range entry.Outputs {
			v.Semantic = "POSITION"
		}
	}
	d.mapConstants()
	ir.Rewrite(d.floats, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		d.Rewriter = r
		switch {
		case v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad:
			return d.load(v, v.Args[0].Args[0])
		case v.Op == ir.OpStore && d.profile.Stage == target.Vertex:
			return d.store(v)
		case v.Op == ir.OpSample:
			return d.sample(v)
		}
		return nil
	})
	ir.Sweep(d.floats)
}

func (d *downleveller) refuse(v *ir.Value, code diag.Code, name string) *ir.Value {
	d.log.Errorf(v.Pos, code, "'%s' cannot be used in %v", name, d.profile)
	return nil
}

// eachRow visits the rows of a buffer that a load may read a leaf from.
func (d *downleveller) eachRow(pointer *ir.Value, leaf int, visit func(bufferRow)) {
	u := &d.uniforms[pointer.Place.Var.ID]
	offset, indexes := d.split(pointer)
	first := u.offset + offset + d.registers.leafOffset(pointer.Place.Type, leaf)
	last := first
	if len(indexes) > 0 {
		first, last = u.offset, u.offset+d.registers.size(pointer.Place.Var.Type)-1
	}
	for row := first / registerSize; row <= last/registerSize; row++ {
		visit(bufferRow{u.buffer, row})
	}
}

// split returns the constant offset of a pointer into a buffer, and its steps by run-time indexes.
func (d *downleveller) split(pointer *ir.Value) (offset int, indexed []*ir.Value) {
	for ; pointer.Op != ir.OpVar; pointer = pointer.Args[0] {
		switch {
		case pointer.Op == ir.OpMember:
			offset += d.registers.fieldOffset(pointer.Args[0].Place.Type, int(pointer.Aux))
		case pointer.Args[1].IsConst():
			offset += int(pointer.Args[1].Int()) * d.registers.stride(pointer.Place.Type)
		default:
			indexed = append(indexed, pointer)
		}
	}
	return offset, indexed
}

// isMapped reports whether a pointer leads into a constant buffer that the model 4 code binds.
func (d *downleveller) isMapped(pointer *ir.Value) bool {
	v := pointer.Place.Var
	return v.Storage == ir.Uniform && handleOf(pointer) == nil &&
		!d.uniforms[v.ID].buffer.isTexture && len(d.uniforms[v.ID].buffer.claim.resources) > 0
}

func (d *downleveller) mapConstants() {
	d.targets = map[bufferRow]int{}
	d.floats.Entries[0].Body.Walk(func(v *ir.Value) {
		if v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad && d.isMapped(v.Args[0].Args[0]) {
			d.eachRow(v.Args[0].Args[0], int(v.Aux), func(r bufferRow) { d.targets[r] = 0 })
		}
	})
	next := 0
	if d.profile.Stage == target.Vertex {
		d.tables.Runtime, next = []format.RuntimeMapping{{Value: format.PositionOffset}}, 1
	}
	conversions := d.conversions()
	for _, r := range slices.SortedFunc(maps.Keys(d.targets), func(a, b bufferRow) int {
		return cmp.Or(a.buffer.claim.slot-b.buffer.claim.slot, a.row-b.row)
	}) {
		m := format.ConstantMapping{Buffer: uint16(r.buffer.claim.slot), First: uint16(r.row), Count: 1, Target: uint16(next), Conversions: conversions[r]}
		runs := d.tables.Constants
		if n := len(runs) - 1; n >= 0 && runs[n].Buffer == m.Buffer && runs[n].First+runs[n].Count == m.First && runs[n].Conversions == m.Conversions {
			runs[n].Count++
		} else {
			d.tables.Constants = append(runs, m)
		}
		d.targets[r], next = next, next+1
	}
	d.constants = d.addUniform("the constants", types.Array(types.Vector(types.Float, 4), max(next, 1)), 'c', 0)
}

// conversions says, for the rows that hold any, which components are not floats.
func (d *downleveller) conversions() map[bufferRow][4]format.Conversion {
	all := map[bufferRow][4]format.Conversion{}
	for _, b := range d.buffers {
		for _, v := range b.members {
			if !d.uniforms[v.ID].used {
				continue
			}
			d.registers.eachNumeric(v.Type, d.uniforms[v.ID].offset, 0, func(t types.Type, offset, _ int) {
				for leaf := 0; leaf < t.Leaves() && !t.Scalar.IsFloat(); leaf++ {
					at := offset + d.registers.leafOffset(t, leaf)
					row := all[bufferRow{b, at / registerSize}]
					row[at%registerSize/wordSize] = conversionOf(t.Scalar)
					all[bufferRow{b, at / registerSize}] = row
				}
			})
		}
	}
	return all
}

func conversionOf(s types.Scalar) format.Conversion {
	switch {
	case s == types.Bool:
		return format.FromBool
	case s.IsUnsigned():
		return format.FromUint
	}
	return format.FromInt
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
		if p.role != arbitrary {
			return d.refuse(v, diag.InvalidSemantic, p.Semantic)
		}
		vector, lane := locate(pointer.Place.Type, int(v.Aux))
		return d.component(d.varying(p, pointer, vector), v.Type, p.component+lane)
	case variable.Storage != ir.Uniform:
		return nil
	case !d.isMapped(pointer):
		return d.refuse(v, diag.CannotMap, variable.Name)
	}
	u := &d.uniforms[variable.ID]
	offset, indexed := d.split(pointer)
	offset += u.offset + d.registers.leafOffset(pointer.Place.Type, int(v.Aux))
	index := d.Int(ir.I32, 0)
	for _, step := range indexed {
		index = d.Add(index, d.Mul(step.Args[1], d.Int(ir.I32, int64(d.registerCount(step.Place.Type)))))
	}
	index = d.Add(index, d.Int(ir.I32, int64(d.targets[bufferRow{u.buffer, offset / registerSize}])))
	return d.component(d.Index(d.Root(d.constants), index), v.Type, offset%registerSize/wordSize)
}

// varying returns the texture coordinate that stands for a register of a signature.
// The position has a register of its own, and leaves no gap.
func (d *downleveller) varying(p *port, pointer *ir.Value, vector int) *ir.Value {
	key := varyingKey{p.Storage, p.register + vector}
	for ; pointer.Op == ir.OpIndex; pointer = pointer.Args[0] {
		key.index += int(pointer.Args[1].Aux) * rowCount(pointer.Place.Type)
	}
	entry := d.floats.Entries[0]
	ports, list := d.inputs, &entry.Inputs
	if p.isOutput() {
		ports, list = d.outputs, &entry.Outputs
	}
	if slices.ContainsFunc(ports, func(q *port) bool { return q.system == format.Position && q.register < p.register }) {
		key.index--
	}
	if d.varyings[key] == nil {
		field := types.Field{Name: p.Name, Type: types.Vector(types.Float, 4), Pos: p.Pos, Semantic: "TEXCOORD", Modifiers: p.Modifiers & types.Centroid}
		d.varyings[key] = d.floats.AddVar(&ir.Var{Field: field, Storage: p.Storage, SemanticIndex: key.index})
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
	case p.role != arbitrary:
		return d.refuse(v, diag.InvalidSemantic, p.Semantic)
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
		vector, lane := locate(pointer.Place.Type, leaf)
		rows[vector][p.component+lane] = value
	}
	for vector := range rowCount(pointer.Place.Type) {
		d.Store(d.varying(p, pointer, vector), rows[vector][:])
	}
	return d.Drop()
}

func (d *downleveller) sample(v *ir.Value) *ir.Value {
	known := len(d.resources)
	var texture, sampler *resource
	if state := v.Operand(ir.Sampler); state != nil {
		texture, sampler = d.resourceOf(v.Args[0]), d.resourceOf(state)
	} else {
		texture, sampler = d.legacyTexture(v), d.resourceOf(v.Args[0])
	}
	if len(d.resources) > known || texture.typ.Object.IsArrayed() {
		return d.refuse(v, diag.CannotMap, texture.name)
	}
	pair := format.SamplerMapping{Resource: uint8(texture.register()), Sampler: uint8(sampler.register())}
	at := slices.IndexFunc(d.tables.Samplers, func(m format.SamplerMapping) bool { return m.Resource == pair.Resource && m.Sampler == pair.Sampler })
	if at < 0 {
		at, pair.Target = len(d.samplers), uint8(len(d.samplers))
		d.tables.Samplers = append(d.tables.Samplers, pair)
		d.samplers = append(d.samplers, d.addUniform(texture.name, types.ObjectType(types.Sampler), 's', at))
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
