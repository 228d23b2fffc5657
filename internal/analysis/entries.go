package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An Entry is one compilation of a shader's main file.
type Entry struct {
	Function string // empty for a library or an effect
	Profile  target.Profile
	Defines  []preprocess.Define

	// fallback is the profile to try if a guessed one fails, since the guess may be what is wrong.
	fallback target.Profile
}

// Entries lists what there is to compile: that of the Config, or else the effect or the entry points that were found.
func (s *Snapshot) Entries() (entries []Entry) {
	if len(s.Config.Entries) > 0 {
		return s.Config.Entries
	}
	if profile := s.Config.Target.Profile; profile.Stage == target.Effect {
		return []Entry{{Profile: profile, Defines: s.Config.Defines}}
	}
	isCalled := map[*typed.Func]bool{}
	for _, use := range s.info.Uses {
		if use.Object.Func != nil {
			isCalled[use.Object.Func] = true
		}
	}
	for _, f := range s.program.Functions {
		stage := stageOf(f)
		if stage == target.NoStage || isCalled[f] && f.Name != "main" {
			continue
		}
		entry := Entry{Function: f.Name, Defines: s.Config.Defines}
		entry.Profile, entry.fallback = s.profilesFor(f, stage)
		if entry.Profile.Stage == target.Library {
			entry.Function = ""
		}
		isKnown := func(e Entry) bool { return e.Function == entry.Function }
		if entry.Profile.Stage != target.NoStage && !slices.ContainsFunc(entries, isKnown) {
			entries = append(entries, entry)
		}
	}
	return entries
}

// stageOf tells from its attributes and its outputs what stage a function is written for, if any.
func stageOf(f *typed.Func) target.Stage {
	has := func(attribute string) bool { return f.Attributes.Find(attribute) != nil }
	isTarget := func(semantic string) bool {
		name := strings.TrimPrefix(semantic, "SV_")
		return name == "TARGET" || name == "COLOR" || strings.HasPrefix(name, "DEPTH")
	}
	inputs, outputs := semanticsOf(f)
	switch {
	case has("shader") && len(f.Attributes.Find("shader").Args) == 1:
		stage, _ := target.ParseStage(f.Attributes.Find("shader").Args[0].Text)
		return stage
	case has("numthreads") && has("outputtopology"):
		return target.Mesh
	case has("numthreads"):
		return target.Compute
	case has("maxvertexcount"):
		return target.Geometry
	case has("patchconstantfunc"):
		return target.Hull
	case has("domain"):
		return target.Domain
	case slices.Contains(outputs, "") || slices.Contains(inputs, ""):
	case slices.Contains(outputs, "SV_POSITION") || slices.Contains(outputs, "POSITION"):
		return target.Vertex
	case len(outputs) > 0 && !slices.ContainsFunc(outputs, func(semantic string) bool { return !isTarget(semantic) }):
		return target.Pixel
	case len(outputs) == 0 && (f.Name == "main" || slices.Contains(inputs, "SV_POSITION")):
		return target.Pixel // that only discards, or writes resources
	}
	return target.NoStage
}

// semanticsOf lists the semantics that a function reads and writes, in capitals and without indexes.
// An input or output that lacks one, which an entry point cannot have, gives "".
func semanticsOf(f *typed.Func) (inputs, outputs []string) {
	if f.Result.Type.Kind != types.Void {
		outputs = appendSemantics(outputs, &f.Result)
	}
	for _, p := range f.Params {
		if p.Modifiers.Has(types.Out) {
			outputs = appendSemantics(outputs, &p.Field)
		} else if !p.IsUniformParameter() {
			inputs = appendSemantics(inputs, &p.Field)
		}
	}
	return inputs, outputs
}

func appendSemantics(list []string, f *types.Field) []string {
	if t := f.Type.Innermost(); f.Semantic == "" && t.Kind == types.StructKind {
		for i := range t.Fields() {
			list = appendSemantics(list, &t.Fields()[i])
		}
		return list
	}
	name, _ := types.SplitSemantic(f.Semantic)
	return append(list, strings.ToUpper(name))
}

// profilesFor chooses model 3 for a function in the style of Direct3D 9, and otherwise
// a model of its dialect that today's hardware has.
func (s *Snapshot) profilesFor(f *typed.Func, stage target.Stage) (profile, fallback target.Profile) {
	prefix := cmp.Or(map[target.Stage]string{
		target.Vertex: "vs", target.Pixel: "ps", target.Geometry: "gs", target.Hull: "hs", target.Domain: "ds",
		target.Compute: "cs", target.Mesh: "ms", target.Amplification: "as",
	}[stage], "lib")
	inModel := func(model string) target.Profile {
		p, _ := target.ParseProfile(prefix + "_" + model)
		return p
	}
	inputs, outputs := semanticsOf(f)
	isSystemValue := func(semantic string) bool { return strings.HasPrefix(semantic, "SV_") }
	switch {
	case s.Config.Model != "":
		return inModel(s.Config.Model), fallback
	case s.Config.Target.Dialect == target.DXC && stage == target.Compute:
		return inModel("6_6"), target.Profile{Stage: target.Amplification, Major: 6, Minor: 6}
	case s.Config.Target.Dialect == target.DXC:
		return inModel("6_6"), inModel("6_8")
	case stage <= target.Pixel && len(outputs) > 0 && !slices.ContainsFunc(append(inputs, outputs...), isSystemValue):
		return inModel("3_0"), inModel("5_0")
	}
	return inModel("5_0"), inModel("5_1")
}
