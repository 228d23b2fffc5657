package binding

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A Uniform is a variable in one register set, or a sampler together with a texture.
type Uniform struct {
	Var     *ir.Var
	Texture *ir.Var // of a sampler that serves a Sample method
	Set     d3d9.RegisterSet
	Count   int // the registers up to the last one used
	First   int // set by Allocate

	explicit  bool
	dimension types.Dimension // of the first element sampled
	sampled   int             // that element
	next      *Uniform        // of the same Var
}

// Name is the uniform's name in the constant table.
func (u *Uniform) Name() string {
	if u.Texture != nil {
		return name(u.Var) + "+" + name(u.Texture)
	}
	return name(u.Var)
}

func name(v *ir.Var) string {
	if v.IsParameter {
		return "$" + v.Name
	}
	return v.Name
}

// Register returns the register at an offset from the first.
func (u *Uniform) Register(offset int) d3d9.Register {
	return d3d9.Reg(u.Set.RegisterType(), u.First+offset)
}

// Uniforms collects what a shader's code uses, and then gives it the registers that FXC would.
type Uniforms struct {
	module  *ir.Module
	options *target.Options
	limits  *d3d9.Limits
	log     *diag.Log

	byVar []*Uniform
	used  []*Uniform
	banks [d3d9.SetSampler + 1]bank
}

// NewUniforms returns the uniforms of m, with none used yet.
func NewUniforms(m *ir.Module, options *target.Options, limits *d3d9.Limits, log *diag.Log) *Uniforms {
	byVar := arena.Make[*Uniform](m.Arena, len(m.Vars))
	return &Uniforms{module: m, options: options, limits: limits, log: log, byVar: byVar}
}

// Use records that the code reads the first count registers of a variable in a set.
func (all *Uniforms) Use(v *ir.Var, set d3d9.RegisterSet, count int) *Uniform {
	return all.use(v, nil, set, count)
}

func (all *Uniforms) use(v, texture *ir.Var, set d3d9.RegisterSet, count int) *Uniform {
	u := all.byVar[v.ID]
	for u != nil && (u.Set != set || u.Texture != texture) {
		u = u.next
	}
	if u == nil {
		u = &Uniform{Var: v, Texture: texture, Set: set, next: all.byVar[v.ID]}
		all.byVar[v.ID], all.used = u, append(all.used, u)
		if isMixed(v) || texture != nil && isMixed(texture) {
			all.log.Errorf(v.Pos, diag.ObjectInStruct,
				"'%s': %v cannot describe a struct that holds textures or samplers", v.Name, all.options.Profile)
		}
	}
	u.Count = max(u.Count, count)
	return u
}

func isMixed(v *ir.Var) bool {
	return v.Type.Innermost().Kind == types.StructKind && v.Type.HasObjects()
}

// UseSampler records the sampler of an OpSample, and returns it with the offset of its register.
func (all *Uniforms) UseSampler(sample *ir.Value) (u *Uniform, offset int) {
	resource := sample.Operand(ir.Resource)
	variable, texture := resource.Place.Var, (*ir.Var)(nil)
	if state := sample.Operand(ir.Sampler); state != nil {
		if offset, exact := Offset(state, d3d9.SetSampler); offset != 0 || !exact {
			all.log.Errorf(sample.Pos, diag.TextureArray,
				"%v can pair a texture only with the first sampler of an array", all.options.Profile)
		}
		variable, texture = state.Place.Var, variable
	}
	offset, exact := Offset(resource, d3d9.SetSampler)
	if !exact {
		all.log.Errorf(sample.Pos, diag.IndexNotLiteral, "the index of a sampler must be known at compile time")
	}
	u = all.use(variable, texture, d3d9.SetSampler, offset+1)
	if u.dimension == types.NoDimension || offset < u.sampled {
		u.dimension, u.sampled = sample.Dimension(), offset
	}
	return u, offset
}

var sets = [...]struct {
	class byte
	noun  string
}{
	d3d9.SetBool:    {'b', "bool registers"},
	d3d9.SetInt:     {'i', "int registers"},
	d3d9.SetFloat:   {'c', "float constant registers"},
	d3d9.SetSampler: {'s', "samplers"},
}

// Bound returns the register that the source gives a variable in a set.
func Bound(v *ir.Var, set d3d9.RegisterSet, profile target.Profile) (first int, ok bool) {
	r, ok := v.Register(sets[set].class, profile)
	return r.Index, ok
}

// Defs returns the #pragma def registers that hold for the options' profile. The last for a register counts.
func Defs(options *target.Options) (defs []target.Def) {
	for _, def := range options.Defs {
		if def.Profile == options.Profile || def.Profile == (target.Profile{Stage: options.Profile.Stage}) {
			defs = append(slices.DeleteFunc(defs, func(old target.Def) bool { return old.Register == def.Register }),
				def)
		}
	}
	return defs
}

// Allocate places the uniforms in use. A register clause reserves room for the whole variable, used or not.
// The others then take the first gap that fits, largest first and otherwise in the order of the source.
func (all *Uniforms) Allocate() {
	for _, def := range Defs(all.options) {
		all.banks[d3d9.SetFloat].mark(def.Register, 1, taken)
	}
	for _, v := range all.module.Vars {
		for set := range d3d9.SetSampler + 1 {
			first, isBound := Bound(v, set, all.options.Profile)
			if isBound && (set == d3d9.SetSampler) == v.Type.Innermost().Object.IsSampler() {
				all.banks[set].mark(first, Size(v.Type, set), reserved)
			}
		}
	}
	slices.SortFunc(all.used, all.order)
	for _, u := range all.used {
		all.placeExplicit(u)
	}
	for _, u := range all.used {
		if !u.explicit && u.Var.Storage == ir.Uniform {
			u.First = all.banks[u.Set].take(u.Count, free)
		}
	}
	for _, u := range all.used {
		if u.Var.Storage == ir.Table {
			u.First = all.Spare(d3d9.SetFloat, u.Count)
		}
	}
}

func (all *Uniforms) order(a, b *Uniform) int {
	// FXC ignores the register of a sampler that is paired with a texture, but places such pairs first, and
	// then the other pairs.
	sortKey := func(u *Uniform) (class int, texture int32) {
		if u.Texture == nil {
			return 2, 0
		}
		if _, ok := Bound(u.Var, u.Set, all.options.Profile); ok {
			return 0, u.Texture.ID
		}
		return 1, u.Texture.ID
	}
	classA, textureA := sortKey(a)
	classB, textureB := sortKey(b)
	return cmp.Or(b.Count-a.Count, classA-classB, int(a.Var.ID-b.Var.ID), int(textureA-textureB), int(a.Set)-int(b.Set))
}

func (all *Uniforms) placeExplicit(u *Uniform) {
	v, profile := u.Var, all.options.Profile
	if u.Texture != nil {
		return
	}
	u.First, u.explicit = Bound(v, u.Set, profile)
	if u.explicit {
		if !all.banks[u.Set].mark(u.First, u.Count, taken) {
			all.log.Errorf(v.Pos, diag.BindingOverlap,
				"'%s' at %v overlaps another uniform in use or a #pragma def", v.Name, u.Register(0))
		}
		return
	}
	// An application that sets the register named in the source would miss one chosen here.
	for set := range d3d9.SetSampler + 1 {
		if first, ok := Bound(v, set, profile); ok && u.Set >= d3d9.SetFloat {
			all.log.Errorf(v.Pos, diag.SlotOutOfRange,
				"'%s' is bound to %c%d, but this use of it needs a register(%c#) clause too",
				v.Name, sets[set].class, first, sets[u.Set].class)
		}
	}
}

// Spare returns the first of count registers for values that the shader defines itself.
// It takes those of unused variables only when the profile has no others.
func (all *Uniforms) Spare(set d3d9.RegisterSet, count int) int {
	bank := &all.banks[set]
	if bank.find(count, free)+count <= all.limit(set) {
		return bank.take(count, free)
	}
	return bank.take(count, reserved)
}

func (all *Uniforms) limit(set d3d9.RegisterSet) int {
	return [...]int{
		all.limits.BoolConstants, all.limits.IntConstants, all.limits.FloatConstants,
		all.limits.Samplers,
	}[set]
}

// CheckLimits reports each set of which the uniforms and spare registers need more than the profile has.
func (all *Uniforms) CheckLimits() {
	for set := range d3d9.SetSampler + 1 {
		needed := all.banks[set].end
		limit := all.limit(set)
		pos := all.module.Entries[0].Pos
		if needed <= limit {
			continue
		}
		for _, u := range all.used {
			if u.Set == set && u.First+u.Count > limit {
				pos = u.Var.Pos
			}
		}
		all.log.Errorf(pos, diag.TooManyConstants, "the shader needs %d %s, %d more than the %d that %v allows",
			needed, sets[set].noun, needed-limit, limit, all.options.Profile)
	}
}

// Used returns the uniforms and the tables of constants in use.
func (all *Uniforms) Used() []*Uniform { return all.used }
