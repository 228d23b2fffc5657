package main

import (
	"fmt"
	"regexp"
	"strings"
)

type definitions struct {
	intrinsics, methods map[string]*function
	constants           []string
}

type function struct {
	name, id, model string
	family          string
	stages          []string
	signatures      []signature
}

// A signature holds its patterns as Go source.
type signature struct {
	result     string
	params     []string
	names      []string // of the params
	required   int
	isVariadic bool
	objects    []string
}

var (
	signatureSyntax = regexp.MustCompile(`^(\S+) (\S+)\((.*)\)( \d_\d)?(.*)$`)
	typeSyntax      = regexp.MustCompile(`^([a-z]+(?:16|64)?):?([*NMCLA]?)(?:(\d)x)?(\d)?$`)

	stages = map[string][]string{
		"pixel": {"Pixel"}, "hull": {"Hull"}, "mesh": {"Mesh"}, "amplification": {"Amplification"},
		"raygeneration": {"RayGeneration"}, "intersection": {"Intersection"}, "anyhit": {"AnyHit"},
		"closesthit": {"ClosestHit"}, "miss": {"Miss"}, "callable": {"Callable"}, "node": {"Node"},
		"hit":      {"Intersection", "AnyHit", "ClosestHit"},
		"threads":  {"Compute", "Mesh", "Amplification", "Node"},
		"gradient": {"Pixel", "Compute", "Mesh", "Amplification", "Node"},
	}
	objects = map[string]string{
		"sampler": "Sampler", "sampler1D": "Sampler1D", "sampler2D": "Sampler2D", "sampler3D": "Sampler3D",
		"samplerCUBE": "SamplerCube", "comparison": "SamplerComparison",
		"scene": "AccelerationStructure", "string": "String",
	}
	shapes = map[string]string{"*": "Shared", "N": "Vector", "M": "Matrix", "C": "Coordinates", "L": "Level", "A": "Axes"}
)

func parse(text string) (*definitions, error) {
	d := &definitions{intrinsics: map[string]*function{}, methods: map[string]*function{}}
	var owners []string
	for i, line := range strings.Split(text, "\n") {
		switch words := strings.Fields(line); {
		case len(words) == 0 || words[0] == "#":
		case words[0] == "on":
			owners = words[1:]
		case words[0] == "const" && len(words) == 3:
			d.constants = append(d.constants, fmt.Sprintf("{%q, %s},\n", words[1], words[2]))
		default:
			if err := d.add(line, owners); err != nil {
				return nil, fmt.Errorf("builtin.def:%d: %w", i+1, err)
			}
		}
	}
	return d, nil
}

func (d *definitions) add(line string, owners []string) error {
	line, family, _ := strings.Cut(line, " -> ")
	parts := signatureSyntax.FindStringSubmatch(line)
	if parts == nil {
		return fmt.Errorf("%q is no signature", line)
	}
	s, err := parseSignature(parts[1], parts[3])
	if err != nil {
		return err
	}
	s.objects = owners
	group := d.intrinsics
	id := ""
	model := "1_1"
	if owners != nil {
		group, id = d.methods, "Method"
	}
	if parts[4] != "" {
		model = parts[4][1:]
	}
	var allowed []string
	for _, word := range strings.Fields(parts[5]) {
		if stages[word] == nil {
			return fmt.Errorf("%q is no stage", word)
		}
		allowed = append(allowed, stages[word]...)
	}
	for name := range strings.SplitSeq(parts[2], ",") {
		if group[name] == nil {
			if family == "" {
				return fmt.Errorf("%s needs a family, as in \"-> arithmetic\"", name)
			}
			group[name] = &function{name: name, id: id + exported(name), model: model, family: family, stages: allowed}
		}
		group[name].signatures = append(group[name].signatures, s)
	}
	return nil
}

func parseSignature(result, params string) (s signature, err error) {
	if s.result, err = pattern(result, 0); err != nil || params == "" {
		return s, err
	}
	for param := range strings.SplitSeq(params, ", ") {
		s.isVariadic = param == "..."
		if s.isVariadic {
			break
		}
		words := strings.Fields(param)
		modifiers := map[string]int{"out": 2, "inout": 3}[words[0]]
		if modifiers != 0 {
			words = words[1:]
		}
		p, err := pattern(words[0], max(modifiers, 1))
		if err != nil {
			return s, err
		}
		s.params = append(s.params, p)
		s.names = append(s.names, strings.TrimSuffix(words[1], "?"))
		if !strings.HasSuffix(param, "?") {
			s.required++
		}
	}
	return s, nil
}

func pattern(text string, modifiers int) (string, error) {
	var fields string
	switch parts := typeSyntax.FindStringSubmatch(text); {
	case objects[text] != "":
		fields = "Base: BaseOpaque, Object: types." + objects[text]
	case text == "RayDesc":
		fields = "Base: BaseRay"
	case parts == nil:
		return "", fmt.Errorf("%q is no type", text)
	default:
		fields = "Base: BaseFixed, Scalar: types." + exported(parts[1])
		const bases = " any number integer real wide bits first texel void element value special "
		if strings.Contains(bases, " "+parts[1]+" ") {
			fields = "Base: Base" + exported(parts[1])
		}
		if parts[2] != "" {
			fields += ", Shape: Shape" + shapes[parts[2]]
		}
		if parts[4] != "" {
			fields += ", Shape: ShapeSized, Cols: " + parts[4]
		}
		if parts[3] != "" {
			fields += ", Rows: " + parts[3]
		}
	}
	if modifiers != 0 {
		fields += fmt.Sprintf(", Modifiers: %d", modifiers)
	}
	return "{" + fields + "}", nil
}

// exported turns ddx_coarse into DdxCoarse.
func exported(name string) (id string) {
	for word := range strings.SplitSeq(name, "_") {
		id += strings.ToUpper(word[:1]) + word[1:]
	}
	return id
}
