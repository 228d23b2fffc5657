package stage

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// An attribute is what is known about one that speaks to the pipeline.
type attribute struct {
	// form has a letter for each argument: n for a count, f for a number, s for a string and
	// p for the name of a parameter. Capitals may be left out.
	form string
	// stages are those whose entry points can have it, or nil where the others pass over it.
	stages []target.Stage
}

func lookUpAttribute(name string) (attribute, bool) {
	only := func(form string, stages ...target.Stage) (attribute, bool) { return attribute{form, stages}, true }
	switch name {
	case "shader", "rootsignature":
		return attribute{form: "s"}, true
	case "numthreads":
		return only("nnn", target.Compute, target.Mesh, target.Amplification, target.Node)
	case "wavesize":
		return only("nNN", target.Compute, target.Node)
	case "earlydepthstencil":
		return only("", target.Pixel)
	case "waveopsincludehelperlanes":
		return attribute{}, true
	case "maxvertexcount":
		return only("n", target.Geometry)
	case "instance":
		return attribute{form: "n"}, true
	case "domain":
		return only("s", target.Hull, target.Domain)
	case "outputtopology":
		return only("s", target.Hull, target.Mesh)
	case "patchconstantfunc":
		return only("s", target.Hull)
	case "partitioning":
		return attribute{form: "s"}, true
	case "outputcontrolpoints":
		return attribute{form: "n"}, true
	case "maxtessfactor":
		return attribute{form: "f"}, true

	case "nodelaunch":
		return only("s", target.Node)
	case "nodeisprogramentry":
		return only("", target.Node)
	case "nodeid", "nodeshareinputof":
		return only("sN", target.Node)
	case "nodelocalrootargumentstableindex", "nodemaxrecursiondepth":
		return only("n", target.Node)
	case "nodedispatchgrid", "nodemaxdispatchgrid":
		return only("nnn", target.Node)
	case "nodemaxinputrecordspergraphentryrecord":
		return only("nn", target.Node)

	// These stand on the parameters of a node, or on its records.
	case "maxrecords", "nodearraysize":
		return attribute{form: "n"}, true
	case "maxrecordssharedwith":
		return attribute{form: "p"}, true
	case "allowsparsenodes", "unboundedsparsenodes", "nodetrackrwinputsharing":
		return attribute{}, true
	}
	return attribute{}, false
}

// AttributeForm gives the arguments of an attribute that speaks to the pipeline, by its name in lower case.
// There is a letter for each: n for a count, f for a number, s for a string and p for the name of a parameter.
// Capitals may be left out.
func AttributeForm(name string) (form string, known bool) {
	a, known := lookUpAttribute(name)
	return a.form, known
}

// checkAttributesSuit reports the attributes of other stages.
func (r *reader) checkAttributesSuit() {
	for i := range r.Attributes {
		a := &r.Attributes[i]
		known, _ := lookUpAttribute(a.Name)
		namesOtherStage := a.Name == "shader" && !strings.EqualFold(r.text(a).Text, r.Stage.String())
		switch {
		case namesOtherStage && r.profile.Stage != target.Library:
			r.invalid(a, "'%s' is marked as a %s shader, but the profile is %v", r.Name, r.text(a).Text, r.profile)
		case a.Name == "rootsignature" && (r.Stage.IsRay() || r.Stage == target.Node) && r.isDirect3D():
			r.invalid(a, "a %v shader gets its root signature from the state object, not from an attribute", r.Stage)
		case known.stages != nil && !slices.Contains(known.stages, r.Stage) && r.isDirect3D():
			r.invalid(a, "a %v shader cannot have the attribute %s", r.Stage, a.Name)
		}
	}
}

// CheckAttributes reports the attributes of a declaration that a later one contradicts, and a
// [shader] that names no stage. It holds in model 6 for every function, whether or not it is an entry point.
func CheckAttributes(list types.Attributes, log *diag.Log) {
	for i := range list {
		a := &list[i]
		if a.Name != "shader" && a.Name != "wavesize" {
			continue
		}
		if later := list[i+1:].Find(a.Name); later != nil && !slices.Equal(a.Args, later.Args) {
			log.Add(diag.Diagnostic{
				Code: diag.InvalidStageAttribute, Pos: a.Pos,
				Text:  "the attribute " + a.Name + " is given twice, with different arguments",
				Notes: []diag.Note{{Pos: later.Pos, Text: "this is the other"}},
			})
		}
		if a.Name == "shader" && len(a.Args) == 1 && !isShaderStage(a.Args[0].Text) {
			log.Errorf(a.Pos, diag.InvalidStageAttribute, "'%s' is no shader stage", a.Args[0].Text)
		}
	}
}

func isShaderStage(name string) bool {
	s, isStage := target.ParseStage(name)
	return isStage && (s < target.Library || s > target.RootSignature)
}

// CheckDeclaration reports what is wrong with a parameter or result of any function in model 6.
func CheckDeclaration(f *types.Field, log *diag.Log) {
	if f.Type.Object.IsStream() && f.Modifiers.Has(types.In) && !f.Modifiers.Has(types.Out) {
		log.Errorf(f.Pos, diag.InvalidSignature, "the stream '%s' must be declared inout", f.Name)
	}
	if o := f.Type.Object; (o == types.InputPatch || o == types.OutputPatch) && f.Modifiers.Has(types.Out) {
		log.Errorf(f.Pos, diag.InvalidSignature,
			"the patch '%s' can only be read, so it cannot be out or inout", f.Name)
	}
	if name, index := types.SplitSemantic(f.Semantic); index >= MaxRenderTargets && LookUp(name) == Target {
		log.Errorf(f.Pos, diag.InvalidSemantic,
			"there is no '%s': the last render target is %d", f.Semantic, MaxRenderTargets-1)
	}
}
