package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// subobjectTypes describes the types with which a library sets up Direct3D's ray-tracing pipeline.
var subobjectTypes = [...]struct {
	name           string
	texts, numbers int
}{
	types.StateObjectConfig:             {"StateObjectConfig", 0, 1},
	types.GlobalRootSignature:           {"GlobalRootSignature", 1, 0},
	types.LocalRootSignature:            {"LocalRootSignature", 1, 0},
	types.SubobjectToExportsAssociation: {"SubobjectToExportsAssociation", 2, 0},
	types.RaytracingShaderConfig:        {"RaytracingShaderConfig", 0, 2},
	types.RaytracingPipelineConfig:      {"RaytracingPipelineConfig", 0, 1},
	types.RaytracingPipelineConfig1:     {"RaytracingPipelineConfig1", 0, 2},
	types.TriangleHitGroup:              {"TriangleHitGroup", 2, 0},
	types.ProceduralPrimitiveHitGroup:   {"ProceduralPrimitiveHitGroup", 3, 0},
}

// predefineSubobject returns the type of a subobject, if the name is one.
func (c *checker) predefineSubobject(name string) (types.Type, bool) {
	for kind, s := range subobjectTypes {
		if s.name == name {
			texts := slices.Repeat([]types.Field{{Type: types.ObjectType(types.String)}}, s.texts)
			numbers := slices.Repeat([]types.Field{{Type: types.Of(types.Uint)}}, s.numbers)
			t := c.predefineStruct(name, append(texts, numbers...)...)
			c.records[t.Record()].subobject = types.SubobjectKind(kind)
			return t, true
		}
	}
	return types.Type{}, false
}

// subobject adds a global of such a type to the program. It is no variable, so nothing can name it.
func (c *checker) subobject(v *typed.Var, init syntax.Expr) {
	c.initialize(v, init)
	if v.Init == nil {
		c.errorf(v.Pos, diag.MissingInitializer, "the subobject '%s' needs a value", v.Name)
		return
	}
	s := types.Subobject{Name: v.Name, Pos: v.Pos, Kind: c.records[v.Type.Record()].subobject}
	if slices.ContainsFunc(c.program.Subobjects, func(other types.Subobject) bool { return other.Name == s.Name }) {
		c.errorf(v.Pos, diag.Redefinition, "there already is a subobject '%s'", s.Name)
	}
	c.addSubobjectFields(&s, v.Init)
	c.program.Subobjects = append(c.program.Subobjects, s)
}

func (c *checker) addSubobjectFields(s *types.Subobject, x typed.Expr) {
	if ref, ok := x.(*typed.Ref); ok && ref.Var.Init != nil && ref.Var.Type.Object == types.String {
		x = ref.Var.Init
	}
	switch x := x.(type) {
	case *typed.String:
		s.Texts = append(s.Texts, x.Text)
		return
	case *typed.Compose:
		for _, part := range x.Parts {
			c.addSubobjectFields(s, part)
		}
		return
	}
	if number, ok := c.scalarValue(x); ok {
		s.Numbers = append(s.Numbers, int(number.Int()))
	} else if !isInvalid(x) {
		c.errorf(x.Pos(), diag.NotConstant, "a field of a subobject must be a string or a constant number")
	}
}

// payloadAccess reads the qualifiers of a payload's field, such as read(caller) : write(miss).
func (c *checker) payloadAccess(f *types.Field, qualifiers []syntax.PayloadAccess) {
	stages := []string{types.Caller: "caller", types.ClosestHit: "closesthit", types.Miss: "miss", types.AnyHit: "anyhit"}
	if f.Binding == nil {
		f.Binding = &types.Binding{}
	}
	f.HasAccess = true
	for _, qualifier := range qualifiers {
		for _, name := range qualifier.Stages {
			switch at := slices.Index(stages, c.text(name.Name)); {
			case at < 0:
				c.errorf(name.Pos, diag.Syntax, "'%s' is none of caller, anyhit, closesthit and miss", c.text(name.Name))
			case qualifier.IsWrite:
				f.Access |= types.PayloadStage(at).Writes()
			default:
				f.Access |= types.PayloadStage(at).Reads()
			}
		}
	}
	if c.options.QualifiesPayloads() {
		stage.CheckPayloadAccess(f, c.log)
	}
}
