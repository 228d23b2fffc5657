package dxbc

import (
	"context"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/backend/d3d9"
	"github.com/hlslc/hlslc/internal/diag"
	legacy "github.com/hlslc/hlslc/internal/format/d3d9"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/pass"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// What a level 9 device has.
const (
	maxLevel9Constants = 256 // of a vertex shader; Direct3D 9's own rules leave the number open
	maxLevel9Textures  = 16
)

// CompileLevel9 returns a shader that holds code for model 4.0 and for Direct3D 9, or nil after
// reporting errors. It takes the entry point lowered twice, for plain model 4.0 and for the level 9
// profile of the options, since the two differ in integers and flow control. It changes both.
func CompileLevel9(
	ctx context.Context, plain, floats *ir.Module, options *target.Options, log *diag.Log,
) *format.Shader {
	c := newCompiler(ctx, plain, options, log)
	s := c.compile()
	if s == nil {
		return nil
	}
	d := &downleveller{compiler: c, floats: floats}
	if !pass.Run(&pass.Unit{Module: floats, Context: ctx, Options: options, Log: log}, d, level9Passes) {
		return nil
	}
	legacyOptions := *options
	legacyOptions.Defs = nil
	shader := d3d9.Compile(ctx, floats, &legacyOptions, log)
	if shader == nil || !d.checkRegisters(shader) {
		return nil
	}
	shader.Table, shader.Lines = nil, nil
	code, err := shader.Encode()
	if err != nil {
		log.Errorf(c.entry.Pos, diag.Internal, "the level 9 code cannot be encoded: %v", err)
		return nil
	}
	s.Level9 = &d.tables
	s.Level9.Code = code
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

var level9Passes = []pass.Pass[*downleveller]{
	{Name: "map level 9 varyings", Run: (*downleveller).mapPorts},
	{Name: "map level 9 constants", Run: (*downleveller).mapConstants},
	{Name: "map level 9 loops", Run: (*downleveller).mapLoops},
	{Name: "use level 9 registers", Run: (*downleveller).useRegisters},
}

// useRegisters makes the code read and write what the earlier passes have mapped.
func (d *downleveller) useRegisters() bool {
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
	return true
}

// checkRegisters reports whether the runtime can fill all the constant registers of the finished code.
func (d *downleveller) checkRegisters(shader *legacy.Shader) bool {
	if slices.ContainsFunc(shader.Table.Constants, func(c legacy.Constant) bool { return !c.Explicit }) {
		d.log.Errorf(d.entry.Pos, diag.CannotLoop,
			"%v can only repeat code as often as a constant or an int uniform says", d.profile)
		return false
	}
	count := d.constants.Type.Len()
	for i := range shader.Code {
		if in := &shader.Code[i]; in.Op == legacy.OpDef {
			count = max(count, int(in.Dst.Index)+1)
		}
	}
	if count > maxLevel9Constants {
		d.log.Errorf(d.entry.Pos, diag.TooManyConstants,
			"the shader needs %d constant registers, one of them for the runtime, but %v has %d",
			count, d.profile, maxLevel9Constants)
	}
	return count <= maxLevel9Constants
}

func (d *downleveller) refuse(v *ir.Value, code diag.Code, name string) *ir.Value {
	d.log.Errorf(v.Pos, code, "'%s' cannot be used in %v", name, d.profile)
	return nil
}

func (d *downleveller) addUniform(name string, t types.Type, class byte, register int) *ir.Var {
	field := types.Field{Name: name, Type: t, Pos: d.entry.Pos}
	field.Binding = &types.Binding{Registers: []types.Register{{Class: class, Index: register}}}
	return d.floats.AddVar(&ir.Var{Field: field, Storage: ir.Uniform})
}

// component reads from a register of four floats. Integers and Bools are floats there too.
func (d *downleveller) component(register *ir.Value, t ir.Type, lane int) *ir.Value {
	return d.Extract(d.Emit(ir.OpLoad, t, register), lane)
}

func (d *downleveller) load(v, pointer *ir.Value) *ir.Value {
	switch variable := pointer.Place.Var; {
	case variable.Storage == ir.Input:
		return d.loadInput(v, pointer)
	case variable.Storage != ir.Uniform:
		return nil
	case !d.isMapped(pointer):
		return d.refuse(v, diag.CannotMap, variable.Name)
	}
	return d.loadConstant(v, pointer)
}

func (d *downleveller) sample(v *ir.Value) *ir.Value {
	var texture, sampler *binding.Resource
	if state := v.Operand(ir.Sampler); state != nil {
		texture, sampler = d.ResourceOf(v.Args[0]), d.ResourceOf(state)
	} else {
		texture, sampler = d.LegacyTexture(v), d.ResourceOf(v.Args[0])
	}
	isBound := slices.Contains(d.Resources, texture) && slices.Contains(d.Resources, sampler)
	if o := texture.Object.Object; !isBound || o.IsArrayed() || o == types.Texture1D {
		return d.refuse(v, diag.CannotMap, texture.Path)
	}
	if texture.Register() >= maxLevel9Textures {
		d.log.Errorf(texture.Pos, diag.SlotOutOfRange, "'%s' needs the register t%d, but %v has %d for textures",
			texture.Path, texture.Register(), d.profile, maxLevel9Textures)
	}
	a := v.Access()
	a.Mode = ir.Mode(v.Dimension())
	a.Set(ir.Resource, d.Root(d.pairedSampler(texture, sampler)))
	a.Set(ir.Sampler)
	// A device that filters comparisons takes the reference as the third coordinate.
	if reference := v.Operand(ir.Compare); reference != nil && v.Dimension() == types.Dim2D {
		a.Set(ir.Coord, append(a.Groups[ir.Coord], reference)...)
		a.Set(ir.Compare)
		a.Set(ir.Lod)
	}
	return d.Access(ir.OpSample, v.Type, &a)
}

// pairedSampler returns the Direct3D 9 sampler that stands for a texture and a sampler together.
func (d *downleveller) pairedSampler(texture, sampler *binding.Resource) *ir.Var {
	pair := format.SamplerMapping{Resource: uint8(texture.Register()), Sampler: uint8(sampler.Register())}
	for i, m := range d.tables.Samplers {
		if m.Resource == pair.Resource && m.Sampler == pair.Sampler {
			return d.samplers[i]
		}
	}
	pair.Target = uint8(len(d.samplers))
	d.tables.Samplers = append(d.tables.Samplers, pair)
	d.samplers = append(d.samplers, d.addUniform(texture.Path, types.ObjectType(types.Sampler), 's', int(pair.Target)))
	return d.samplers[pair.Target]
}
