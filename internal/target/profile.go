// Package target describes what a compilation is for: the profile, the dialect and the options that change code.
package target

import "strings"

// Stage is the kind of program that a profile produces.
type Stage uint8

// The stages. Those from RayGeneration on occur only as entry points of a Library.
const (
	NoStage Stage = iota
	Vertex
	Pixel
	Geometry
	Hull
	Domain
	Compute
	Mesh
	Amplification
	Library
	Effect
	Texture
	RootSignature
	RayGeneration
	Intersection
	AnyHit
	ClosestHit
	Miss
	Callable
	Node
)

// Variant tells apart the profiles of one stage and version.
type Variant uint8

// The variants: ps_2_a, ps_2_b, ps_2_sw, ps_4_0_level_9_1 and the like, and the effects of MonoGame.
const (
	Plain Variant = iota
	VariantA
	VariantB
	Software
	Level91
	Level93
	MonoGame
)

// A Profile is the value of the -T option. The zero value means that none was given.
type Profile struct {
	Stage        Stage
	Major, Minor uint8
	Variant      Variant
}

var stages = [...]struct{ prefix, name, versions string }{
	NoStage:       {"", "no stage", ""},
	Vertex:        {"vs", "vertex", " 1_1 2_0 2_a 2_sw 3_0 3_sw" + level9 + " 4_1 5_0 5_1" + model6},
	Pixel:         {"ps", "pixel", " 1_1 1_2 1_3 1_4 2_0 2_a 2_b 2_sw 3_0 3_sw" + level9 + " 4_1 5_0 5_1" + model6},
	Geometry:      {"gs", "geometry", " 4_0 4_1 5_0 5_1" + model6},
	Hull:          {"hs", "hull", " 5_0 5_1" + model6},
	Domain:        {"ds", "domain", " 5_0 5_1" + model6},
	Compute:       {"cs", "compute", " 4_0 4_1 5_0 5_1" + model6},
	Mesh:          {"ms", "mesh", " 6_5 6_6 6_7 6_8 "},
	Amplification: {"as", "amplification", " 6_5 6_6 6_7 6_8 "},
	Library:       {"lib", "library", " 4_0 4_0_level_9_1 4_0_level_9_3 4_1 5_0" + model6},
	Effect:        {"fx", "effect", " 2_0 4_0 4_1 5_0 "},
	Texture:       {"tx", "texture", " 1_0 "},
	RootSignature: {"rootsig", "root signature", " 1_0 1_1 "},
	RayGeneration: {name: "raygeneration"},
	Intersection:  {name: "intersection"},
	AnyHit:        {name: "anyhit"},
	ClosestHit:    {name: "closesthit"},
	Miss:          {name: "miss"},
	Callable:      {name: "callable"},
	Node:          {name: "node"},
}

const (
	level9 = " 4_0 4_0_level_9_1 4_0_level_9_3"
	model6 = " 6_0 6_1 6_2 6_3 6_4 6_5 6_6 6_7 6_8 "
)

var variantSuffixes = [...]string{
	VariantA: "a", VariantB: "b", Software: "sw", Level91: "0_level_9_1", Level93: "0_level_9_3",
}

// String gives the stage's name, as the [shader] attribute spells it.
func (s Stage) String() string { return stages[s].name }

// ParseStage is the inverse of Stage.String.
func ParseStage(name string) (Stage, bool) {
	for s := Vertex; int(s) < len(stages); s++ {
		if stages[s].name == name {
			return s, true
		}
	}
	return NoStage, false
}

// ParseProfile reads a name such as "ps_2_0", and the older names that FXC maps to one.
func ParseProfile(name string) (Profile, bool) {
	for _, p := range [...]Profile{monoGameOpenGL, monoGameDirectX} {
		if name == p.String() {
			return p, true
		}
	}
	prefix, version, _ := strings.Cut(strings.ReplaceAll(name, ".", "_"), "_")
	switch {
	case version == "4_0_level_9_0":
		version = "4_0_level_9_1"
	case version == "1_0" && (prefix == "vs" || prefix == "ps"):
		version = "1_1"
	}
	for s := Vertex; s <= RootSignature; s++ {
		hasVersion := !strings.Contains(version, " ") && strings.Contains(stages[s].versions, " "+version+" ")
		if stages[s].prefix != prefix || !hasVersion {
			continue
		}
		p := Profile{Stage: s, Major: version[0] - '0'}
		for variant, suffix := range variantSuffixes {
			if suffix == version[2:] {
				p.Variant = Variant(variant)
				return p, true
			}
		}
		p.Minor = version[2] - '0'
		return p, true
	}
	return Profile{}, false
}

// Profiles lists the name of every profile.
func Profiles() (names []string) {
	for _, s := range stages {
		for version := range strings.FieldsSeq(s.versions) {
			names = append(names, s.prefix+"_"+version)
		}
	}
	return names
}

func (p Profile) String() string {
	switch p {
	case monoGameOpenGL:
		return "mgfx_opengl"
	case monoGameDirectX:
		return "mgfx_directx_11"
	}
	minor := variantSuffixes[p.Variant]
	if p.Variant == Plain {
		minor = string(rune('0' + p.Minor))
	}
	return stages[p.Stage].prefix + "_" + string(rune('0'+p.Major)) + "_" + minor
}

// AtLeast reports whether the shader model is major.minor or later.
func (p Profile) AtLeast(major, minor uint8) bool {
	return p.Major > major || p.Major == major && p.Minor >= minor
}

// IsD3D9 reports whether the profile is of models 1 to 3, or fx_2_0.
func (p Profile) IsD3D9() bool { return p.Stage != NoStage && p.Stage != RootSignature && p.Major < 4 }

// IsLevel9 reports whether the container also holds Direct3D 9 code.
func (p Profile) IsLevel9() bool { return p.Variant == Level91 || p.Variant == Level93 }

// IsRay reports whether s is a stage of the ray-tracing pipeline.
func (s Stage) IsRay() bool {
	switch s {
	case RayGeneration, Intersection, AnyHit, ClosestHit, Miss, Callable:
		return true
	}
	return false
}
