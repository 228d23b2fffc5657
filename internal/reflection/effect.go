package reflection

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
)

// An effectReflector keeps the first error of the shaders inside an effect.
type effectReflector struct{ err error }

func reflectEffect(code []byte) (*Program, error) {
	effect, err := fx.Decode(code)
	if err != nil {
		return nil, err
	}
	var e effectReflector
	r := &Program{Format: "effect", Profile: "fx_2_0"}
	for i := range effect.Parameters {
		p := &effect.Parameters[i]
		v := e.variable(&p.Value)
		v.Shared, v.Annotations = p.Shared, e.variables(p.Annotations)
		r.Constants = append(r.Constants, v)
	}
	for _, t := range effect.Techniques {
		technique := Technique{Name: t.Name, Annotations: e.variables(t.Annotations)}
		for _, p := range t.Passes {
			technique.Passes = append(technique.Passes, Pass{p.Name, e.variables(p.Annotations), e.states(p.States, true)})
		}
		r.Techniques = append(r.Techniques, technique)
	}
	if e.err != nil {
		return nil, fmt.Errorf("a shader of the effect is damaged: %w", e.err)
	}
	return r, nil
}

func (e *effectReflector) variables(values []fx.Value) (list []Variable) {
	for i := range values {
		list = append(list, e.variable(&values[i]))
	}
	return list
}

func (e *effectReflector) variable(value *fx.Value) Variable {
	v := effectVariable(&value.Type)
	v.Default = effectNumbers(value)
	for _, states := range value.Samplers {
		v.Samplers = append(v.Samplers, e.states(states, false))
	}
	for _, content := range value.Objects {
		if value.IsShader() {
			v.Shaders = append(v.Shaders, e.shader(content))
		} else if value.Base == d3d9.BaseString {
			v.Strings = append(v.Strings, string(content))
		}
	}
	return v
}

func effectVariable(t *fx.Type) Variable {
	v := Variable{Name: t.Name, Type: t.Spelling(), Elements: t.Elements, Semantic: t.Semantic}
	for i := range t.Members {
		v.Members = append(v.Members, effectVariable(&t.Members[i]))
	}
	return v
}

func effectNumbers(value *fx.Value) (numbers []Number) {
	for i, base := range value.AppendBases(nil) {
		if base == d3d9.BaseFloat {
			numbers = append(numbers, floatNumber(value.Numbers[i]))
		} else {
			numbers = append(numbers, Number(int32(value.Numbers[i])))
		}
	}
	return numbers
}

func (e *effectReflector) shader(code []byte) *Program {
	if len(code) == 0 || e.err != nil {
		return nil
	}
	var r *Program
	r, e.err = reflectD3D9(code)
	return r
}

func (e *effectReflector) states(states []fx.State, inPass bool) []State {
	list := make([]State, len(states))
	for i := range states {
		from, s := &states[i], &list[i]
		*s = State{Name: from.Op.String(), Word: from.Word(), Parameter: from.Reference}
		if inPass && from.Op.Indexes() > 0 {
			s.Index = new(int(from.Index))
		}
		switch {
		case from.Expression != nil:
			for _, c := range from.Expression.Inputs.Constants {
				s.Reads = append(s.Reads, c.Name)
			}
		case from.IsShader():
			s.Shader = e.shader(from.Objects[0])
		default:
			s.Value = effectNumbers(&from.Value)
		}
	}
	return list
}
