package hlslc

import "github.com/hlslc/hlslc/internal/reflection"

// The public types are copies rather than aliases, so that no change inside the compiler can break a caller.

func newReflection(p *reflection.Program) *Reflection {
	if p == nil {
		return nil
	}
	return &Reflection{
		Version: ReflectionVersion, Format: p.Format, Profile: p.Profile,
		Entries: convertAll(p.Entries, newEntryPoint), Constants: convertAll(p.Constants, newVariable),
		Resources: convertAll(p.Resources, newResource), Techniques: convertAll(p.Techniques, newTechnique),
		Groups:       convertAll(p.Groups, newGroup),
		StreamOutput: p.StreamOutput, RasterizedStream: p.RasterizedStream, Instances: p.Instances,
	}
}

func newEntryPoint(e reflection.EntryPoint) EntryPoint {
	return EntryPoint{
		Name: e.Name, Stage: e.Stage, ThreadGroup: e.ThreadGroup,
		Inputs: convertAll(e.Inputs, newVarying), Outputs: convertAll(e.Outputs, newVarying),
		PatchConstants: convertAll(e.PatchConstants, newVarying),
	}
}

func newVarying(v reflection.Varying) Varying { return Varying(v) }

func newNumber(n reflection.Number) Number { return Number(n) }

func newVariable(v reflection.Variable) Variable {
	return Variable{
		Name: v.Name, Type: v.Type, Elements: v.Elements, RowMajor: v.RowMajor, Semantic: v.Semantic, Shared: v.Shared,
		Register: v.Register, Registers: v.Registers, Offset: v.Offset, Size: v.Size, Stride: v.Stride,
		Used: v.Used, ID: v.ID, Strings: v.Strings,
		Members: convertAll(v.Members, newVariable), Default: convertAll(v.Default, newNumber),
		Samplers: convertAll(v.Samplers, newStates), Shaders: convertAll(v.Shaders, newReflection),
		States: convertAll(v.States, newStates), Instances: v.Instances,
		Annotations: convertAll(v.Annotations, newVariable),
	}
}

func newResource(r reflection.Resource) Resource {
	return Resource{
		Name: r.Name, Type: r.Type, Element: r.Element, Count: r.Count, Register: r.Register, Space: r.Space,
		Set: r.Set, Binding: r.Binding, Size: r.Size, Members: convertAll(r.Members, newVariable),
		Annotations: convertAll(r.Annotations, newVariable),
	}
}

func newGroup(g reflection.Group) Group {
	return Group{Name: g.Name, Annotations: convertAll(g.Annotations, newVariable)}
}

func newTechnique(t reflection.Technique) Technique {
	passes := convertAll(t.Passes, func(p reflection.Pass) Pass {
		return Pass{Name: p.Name, Annotations: convertAll(p.Annotations, newVariable), States: newStates(p.States)}
	})
	return Technique{Name: t.Name, Group: t.Group, Annotations: convertAll(t.Annotations, newVariable), Passes: passes}
}

func newStates(states []reflection.State) []State {
	return convertAll(states, func(s reflection.State) State {
		return State{
			Name: s.Name, Index: s.Index, Value: convertAll(s.Value, newNumber), Word: s.Word,
			Parameter: s.Parameter, Reads: s.Reads, Shader: newReflection(s.Shader),
		}
	})
}

// convertAll keeps nil apart from an empty list, as JSON does.
func convertAll[From, To any](list []From, convert func(From) To) []To {
	if list == nil {
		return nil
	}
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}
