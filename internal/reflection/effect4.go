package reflection

import (
	"fmt"

	"github.com/hlslc/hlslc/internal/format/fx4"
)

// An effect4Reflector keeps the first error of the shaders inside an effect of Direct3D 10 or 11.
type effect4Reflector struct {
	Program
	err error
}

// reflectEffect4 gives the buffers as Resources, and the objects and interfaces as Constants.
func reflectEffect4(code []byte) (*Program, error) {
	effect, err := fx4.Decode(code)
	if err != nil {
		return nil, err
	}
	e := effect4Reflector{Program: Program{Format: "effect", Profile: effect.Version.String()}}
	e.addDeclarations(effect.Buffers, effect.Objects, false)
	e.addDeclarations(effect.SharedBuffers, effect.SharedObjects, true)
	e.addDeclarations(nil, effect.Interfaces, false)
	for _, g := range effect.Groups {
		e.addGroup(g)
	}
	if e.err != nil {
		return nil, fmt.Errorf("a shader of the effect is damaged: %w", e.err)
	}
	return &e.Program, nil
}

func (e *effect4Reflector) addDeclarations(buffers []fx4.Buffer, objects []fx4.Variable, isShared bool) {
	for _, b := range buffers {
		resource := Resource{Name: b.Name, Type: b.Keyword(), Count: 1, Register: b.RegisterName(), Size: int(b.Size)}
		resource.Annotations = e.variables(b.Annotations)
		for i, v := range e.variables(b.Members) {
			v.Offset, v.Size = new(int(b.Members[i].Offset)), int(b.Members[i].Type.Size)
			v.Shared = isShared
			resource.Members = append(resource.Members, v)
		}
		e.Resources = append(e.Resources, resource)
	}
	for _, v := range e.variables(objects) {
		v.Shared = isShared
		e.Constants = append(e.Constants, v)
	}
}

func (e *effect4Reflector) addGroup(g fx4.Group) {
	if g.Name != "" {
		e.Groups = append(e.Groups, Group{g.Name, e.variables(g.Annotations)})
	}
	for _, t := range g.Techniques {
		technique := Technique{Name: t.Name, Group: g.Name, Annotations: e.variables(t.Annotations)}
		for _, p := range t.Passes {
			technique.Passes = append(technique.Passes, Pass{p.Name, e.variables(p.Annotations), e.states(p.States)})
		}
		e.Techniques = append(e.Techniques, technique)
	}
}

func (e *effect4Reflector) variables(list []fx4.Variable) (variables []Variable) {
	for i := range list {
		variables = append(variables, e.variable(&list[i]))
	}
	return variables
}

func (e *effect4Reflector) variable(from *fx4.Variable) Variable {
	v := effect4Variable(from.Name, from.Semantic, from.Type)
	v.Default = effect4Numbers(from.Constants())
	v.Strings = from.Strings
	v.Instances = instanceNames(from.Instances)
	v.Annotations = e.variables(from.Annotations)
	for _, states := range from.Blocks {
		if from.Type.Object == fx4.Sampler {
			v.Samplers = append(v.Samplers, e.states(states))
		} else {
			v.States = append(v.States, e.states(states))
		}
	}
	for i := range from.Shaders {
		v.Shaders = append(v.Shaders, e.shader(&from.Shaders[i]))
	}
	return v
}

func effect4Variable(name, semantic string, t *fx4.Type) Variable {
	v := Variable{Name: name, Semantic: semantic, Type: t.Name, Elements: int(t.Elements)}
	v.RowMajor = t.Shape == fx4.MatrixShape && !t.IsColumnMajor
	if t.Class == fx4.StructClass {
		v.Type = "struct"
	}
	for _, m := range t.Members {
		member := effect4Variable(m.Name, m.Semantic, m.Type)
		member.Offset = new(int(m.Offset))
		v.Members = append(v.Members, member)
	}
	return v
}

func effect4Numbers(constants []fx4.Constant) (numbers []Number) {
	for _, c := range constants {
		if c.Scalar == fx4.Float {
			numbers = append(numbers, floatNumber(c.Bits))
		} else {
			numbers = append(numbers, Number(c.Value()))
		}
	}
	return numbers
}

func instanceNames(instances []fx4.Instance) (names []string) {
	for _, instance := range instances {
		names = append(names, instance.String())
	}
	return names
}

func (e *effect4Reflector) shader(s *fx4.Shader) *Program {
	if len(s.Code) == 0 || e.err != nil {
		return nil
	}
	var program *Program
	program, e.err = reflectDXBC(s.Code)
	if e.err != nil {
		return nil
	}
	program.StreamOutput, program.Instances = s.Streams, instanceNames(s.Instances)
	if len(s.Streams) > 1 {
		program.RasterizedStream = new(int(int32(s.RasterizedStream)))
	}
	return program
}

func (e *effect4Reflector) states(states []fx4.State) []State {
	list := make([]State, len(states))
	for i := range states {
		from, s := &states[i], &list[i]
		*s = State{Name: from.Op.String(), Word: from.Word(), Parameter: from.Reference()}
		s.Value = effect4Numbers(from.Constants)
		s.Shader = e.shader(&from.Shader)
		if from.Op.Indexes() > 0 {
			s.Index = new(int(from.Index))
		}
		if from.IndexVariable != "" {
			s.Reads = []string{from.IndexVariable}
		}
		if from.Expression != nil {
			for _, c := range from.Expression.Inputs.Constants {
				s.Reads = append(s.Reads, c.Name)
			}
		}
	}
	return list
}
