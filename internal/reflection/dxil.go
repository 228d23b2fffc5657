package reflection

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/format/dxil"
)

func reflectDXIL(code []byte) (*Program, error) {
	container, err := dxil.Decode(code)
	if err != nil {
		return nil, err
	}
	p := &container.Program
	r := &Program{Format: "dxil", Profile: p.Profile()}
	for _, e := range p.Entries {
		r.Entries = append(r.Entries, dxilEntry(p, e))
	}
	// In the order of DXBC, so that a change of profile does not reorder the list.
	for _, class := range [...]dxil.Class{dxil.Sampler, dxil.SRV, dxil.UAV, dxil.CBV} {
		for _, resource := range p.Resources {
			if resource.Class == class {
				r.Resources = append(r.Resources, dxilResource(p, resource))
			}
		}
	}
	return r, nil
}

func dxilEntry(p *dxil.Program, from *dxil.Entry) EntryPoint {
	patchFile := "o"
	if from.Kind == dxil.Domain {
		patchFile = "vpc"
	}
	e := EntryPoint{
		Name:           dxil.Unmangled(from.Name),
		Stage:          from.Kind.StageName(),
		Inputs:         dxilVaryings(p, from.Inputs, "v"),
		Outputs:        dxilVaryings(p, from.Outputs, "o"),
		PatchConstants: dxilVaryings(p, from.PatchConstants, patchFile),
	}
	if from.Kind.HasGroups() {
		e.ThreadGroup = from.Threads[:]
	}
	return e
}

// dxilVaryings gives one for each row, as DXBC has them.
func dxilVaryings(p *dxil.Program, signature dxil.Signature, file string) (list []Varying) {
	for _, e := range signature {
		for row, index := range e.Indexes {
			v := Varying{
				Semantic: e.Name + strconv.Itoa(index),
				Type:     vectorSpelling(p.ScalarName(e.Type), e.Columns),
				Stream:   e.Stream,
			}
			if e.IsPacked() {
				v.Register = masked(file+strconv.Itoa(e.Row+row), e.Mask())
			}
			list = append(list, v)
		}
	}
	return list
}

func dxilResource(p *dxil.Program, from *dxil.Resource) Resource {
	r := Resource{
		Name: from.Name, Type: from.TypeName(), Element: p.ElementName(from),
		Count: from.Count, Register: from.Register(), Space: max(from.Space, 0), Size: from.Size,
	}
	contents, isKnown := p.Contents(from)
	switch {
	case isKnown && from.Shape != dxil.StructuredBuffer:
		const register = 16
		r.Size = (contents.Size + register - 1) / register * register
		for _, member := range contents.Members {
			v := dxilVariable(member)
			v.Size, v.Used = member.Size, new(member.IsUsed)
			r.Members = append(r.Members, v)
		}
	case isKnown && len(contents.Members) > 0 && contents.Elements == 0:
		r.Members = dxilVariable(contents).Members
	case isKnown:
		v := dxilVariable(contents)
		v.Size, v.Used = contents.Size, new(true)
		r.Members = []Variable{v}
	}
	return r
}

func dxilVariable(from dxil.Variable) Variable {
	v := Variable{
		Name: from.Name, Type: from.Type, Elements: from.Elements, RowMajor: from.IsRowMajor, Offset: new(from.Offset),
	}
	for _, member := range from.Members {
		v.Members = append(v.Members, dxilVariable(member))
	}
	return v
}
