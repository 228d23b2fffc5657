package effect

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect/checked"
	"github.com/hlslc/hlslc/internal/format/fx4"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An fx4Writer puts a checked effect in the terms of fx_4_0, fx_4_1 or fx_5_0.
type fx4Writer struct {
	*compiler
	fx4.Effect
	layout layout.Layouter
	types  map[typeKey]*fx4.Type
}

func newFX4Writer(c *compiler) *fx4Writer {
	w := &fx4Writer{compiler: c, layout: layout.New(layout.ConstantBuffer), types: map[typeKey]*fx4.Type{}}
	switch profile := c.options.Profile; {
	case profile.AtLeast(5, 0):
		w.Version = fx4.FX50
	case profile.AtLeast(4, 1):
		w.Version = fx4.FX41
	default:
		w.Version = fx4.FX40
	}
	return w
}

func (w *fx4Writer) effect() *fx4.Effect {
	members := map[*typed.Buffer][]*checked.Parameter{}
	for i := range w.Parameters {
		p := &w.Parameters[i]
		if p.Type.Innermost().Kind == types.ObjectKind {
			w.addObject(p)
		} else {
			members[p.Buffer] = append(members[p.Buffer], p)
		}
	}
	w.addGlobals(members[nil])
	for _, b := range w.compiler.Buffers {
		w.addBuffer(b, members[b.Buffer])
	}
	w.addTechniques()
	return &w.Effect
}

// isInPool reports whether a declaration belongs to the effect pool. Direct3D 11 has no pools.
func (w *fx4Writer) isInPool(f *types.Field) bool {
	return f.Modifiers.Has(types.Shared) && w.options.ChildEffect && w.Version != fx4.FX50
}

func (w *fx4Writer) addObject(p *checked.Parameter) {
	if p.Type.Kind == types.ArrayKind && p.Type.Elem().Kind == types.ArrayKind {
		w.log.Errorf(p.Pos, diag.InvalidEffect, "'%s' has several dimensions, but an effect's objects can have one", p.Name)
	}
	switch {
	case p.Type.Innermost().IsInterface():
		w.Interfaces = append(w.Interfaces, w.parameter(p))
	case w.isInPool(&p.Field):
		w.SharedObjects = append(w.SharedObjects, w.declaration(p.Var))
	default:
		w.Objects = append(w.Objects, w.parameter(p))
	}
}

func (w *fx4Writer) declaration(v *typed.Var) fx4.Variable {
	return fx4.Variable{Name: v.Name, Semantic: v.Semantic, Type: w.typeOf(v.Type, &v.Field), Register: fx4.None}
}

func (w *fx4Writer) parameter(p *checked.Parameter) fx4.Variable {
	v := w.value(&p.Value)
	v.Annotations = w.values(p.Annotations)
	return v
}

func (w *fx4Writer) values(list []checked.Value) (values []fx4.Variable) {
	for i := range list {
		values = append(values, w.value(&list[i]))
	}
	return values
}

func (w *fx4Writer) value(value *checked.Value) fx4.Variable {
	v := w.declaration(value.Var)
	v.Strings = value.Strings
	v.Instances = fx4Instances(value.Instances)
	for _, leaf := range value.Numbers {
		v.Numbers = append(v.Numbers, bitsOf(leaf))
	}
	for _, states := range value.Blocks {
		v.Blocks = append(v.Blocks, w.states(states))
	}
	for _, use := range value.Shaders {
		v.Shaders = append(v.Shaders, w.shader(use))
	}
	if kind := v.Type.Object.Holding(v.Shaders); kind != v.Type.Object {
		roomier := *v.Type
		roomier.Object = kind
		v.Type = &roomier
	}
	return v
}

func (w *fx4Writer) shader(use checked.ShaderUse) fx4.Shader {
	return fx4.Shader{
		Code:             w.codeOf(use),
		Streams:          use.Streams,
		RasterizedStream: use.RasterizedStream,
		Instances:        fx4Instances(use.Instances),
	}
}

func fx4Instances(references []checked.Reference) (instances []fx4.Instance) {
	for _, r := range references {
		instance := fx4.Instance{Name: r.Var.Name, Element: fx4.None}
		if r.Element != checked.NoElement {
			instance.Element = uint32(r.Element)
		}
		instances = append(instances, instance)
	}
	return instances
}

// addTechniques puts each group where its first technique stands.
func (w *fx4Writer) addTechniques() {
	places := map[*checked.Group]int{}
	for _, t := range w.Techniques {
		if _, known := places[t.Group]; !known {
			places[t.Group] = len(w.Groups)
			w.Groups = append(w.Groups, w.group(t.Group))
		}
		technique := fx4.Technique{Name: t.Name, Annotations: w.values(t.Annotations)}
		for _, p := range t.Passes {
			pass := fx4.Pass{Name: p.Name, Annotations: w.values(p.Annotations), States: w.states(p.States)}
			technique.Passes = append(technique.Passes, pass)
		}
		group := &w.Groups[places[t.Group]]
		group.Techniques = append(group.Techniques, technique)
	}
}

func (w *fx4Writer) group(g *checked.Group) fx4.Group {
	if g == nil {
		return fx4.Group{}
	}
	return fx4.Group{Name: g.Name, Annotations: w.values(g.Annotations)}
}
