package dxil

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// List returns a container as text: comments that say what an application must supply, and then the module
// in LLVM's assembly language.
func (c *Container) List() (string, error) {
	code, err := c.Module.List(bitcode.ListOptions{Comment: func(v *bitcode.Value) string {
		if op, isOperation := OpcodeOf(v); isOperation {
			return op.String()
		}
		return ""
	}})
	if err != nil {
		return "", err
	}
	var text strings.Builder
	h := heading{Container: c, table: tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)}
	h.summary()
	for _, e := range c.Entries {
		h.entry(e)
	}
	h.bindings()
	h.buffers()
	h.subobjects()
	h.table.Flush() // into memory, which cannot fail

	var listing strings.Builder
	for line := range strings.Lines(text.String()) {
		listing.WriteString(strings.TrimRight("; "+line, " \n") + "\n")
	}
	return listing.String() + "\n" + code, nil
}

// A heading writes the comments of a listing. Tabs in them separate columns.
type heading struct {
	*Container
	table *tabwriter.Writer
}

func (h *heading) line(format string, args ...any) { fmt.Fprintf(h.table, format+"\n", args...) }

var featureNames = [...]string{
	0: "doubles", 1: "raw and structured buffers in model 4", 2: "views at every stage", 3: "64 views",
	4: "minimum precision", 5: "double extensions", 6: "shader extensions of Direct3D 11.1",
	7: "comparison filtering at level 9", 8: "tiled resources", 9: "stencil reference", 10: "inner coverage",
	11: "typed loads of more formats", 12: "rasteriser-ordered views", 13: "array index from any stage",
	14: "wave operations", 15: "64-bit integers", 16: "view instancing", 17: "barycentrics", 18: "16-bit types",
	19: "shading rate", 20: "ray tracing tier 1.1", 21: "sampler feedback", 22: "64-bit atomics on typed resources",
	23: "64-bit atomics on groupshared memory", 24: "derivatives in mesh and amplification shaders",
	25: "resource descriptor heap", 26: "sampler descriptor heap", 28: "64-bit atomics on heap resources",
	29: "advanced texture operations", 30: "writable multisampled textures",
	31: "comparison sampling with gradient or bias", 32: "extended command information",
}

func (h *heading) summary() {
	h.line("%s, made by %s", h.Profile(), h.Producer)
	h.line("Parts: %s", strings.Join(h.Parts, " "))
	if h.Hash != nil {
		h.line("Hash: %x", h.Hash)
	}
	for rest := uint64(h.Features); rest != 0; rest &= rest - 1 {
		if bit := bits.TrailingZeros64(rest); bit < len(featureNames) && featureNames[bit] != "" {
			h.line("Needs: %s", featureNames[bit])
		}
	}
}

func (h *heading) entry(e *Entry) {
	h.line("\n%s shader %s", e.Kind.StageName(), Unmangled(e.Name))
	if e.Threads != [3]int{} {
		h.line("Threads: %d, %d, %d", e.Threads[0], e.Threads[1], e.Threads[2])
	}
	if e.PayloadSize != 0 {
		h.line("Payload: %d bytes", e.PayloadSize)
	}
	h.signature("Input", e.Inputs)
	h.signature("Output", e.Outputs)
	if e.Kind == Mesh {
		h.signature("Primitive", e.PatchConstants)
	} else {
		h.signature("Patch constant", e.PatchConstants)
	}
}

var interpolationNames = [...]string{
	Constant: "nointerpolation", Linear: "linear", LinearCentroid: "centroid", LinearSample: "sample",
	NoPerspective: "noperspective", NoPerspectiveCentroid: "noperspective centroid",
	NoPerspectiveSample: "noperspective sample",
}

// Mask returns a bit for each component that e takes in its rows.
func (e *Element) Mask() uint8 { return (1<<e.Columns - 1) << max(e.Column, 0) & 15 }

func letters(mask uint8) (text string) {
	for i, letter := range "xyzw" {
		if mask>>i&1 != 0 {
			text += string(letter)
		}
	}
	return text
}

func (h *heading) signature(title string, s Signature) {
	if len(s) > 0 {
		h.line("\n%s\tRegister\tType\tUsed\tInterpolation", title)
	}
	for _, e := range s {
		for row, index := range e.Indexes {
			register := "none"
			if e.IsPacked() {
				register = strconv.Itoa(e.Row+row) + "." + letters(e.Mask())
			}
			if e.Stream != 0 {
				register += " of stream " + strconv.Itoa(e.Stream)
			}
			h.line("%s%d\t%s\t%s\t%s\t%s", e.Name, index, register, h.ScalarName(e.Type),
				letters(e.Used<<max(e.Column, 0)), interpolationNames[e.Interpolation])
		}
	}
}

// ElementName returns what a texture or typed buffer holds, such as "float4", and "" for any other resource.
func (p *Program) ElementName(r *Resource) string {
	switch {
	case !r.Shape.IsTyped():
		return ""
	case r.Components > 1:
		return p.ScalarName(r.Element) + strconv.Itoa(r.Components)
	}
	return p.ScalarName(r.Element)
}

func (h *heading) bindings() {
	if len(h.Resources) > 0 {
		h.line("\nResource\tType\tElement\tID\tRegister\tSpace\tCount")
	}
	for _, r := range h.inTableOrder() {
		register := r.Register()
		space, count := strconv.Itoa(r.Space), strconv.Itoa(r.Count)
		if r.First == Unbound {
			register = "unbound"
		}
		if r.Space == Unbound {
			space = "unbound"
		}
		if r.Count == Unbounded {
			count = "unbounded"
		}
		h.line("%s\t%s\t%s\t%d\t%s\t%s\t%s", r.Name, r.TypeName(), h.ElementName(r), r.ID, register, space, count)
	}
}

func (h *heading) buffers() {
	for _, r := range h.inTableOrder() {
		contents, isKnown := h.Contents(r)
		if !isKnown {
			continue
		}
		h.line("\n%s %s, %d bytes\tOffset\tSize", r.TypeName(), r.Name, contents.Size)
		if contents.Type == "struct" && contents.Elements == 0 {
			h.variables(contents.Members, "  ", 0)
		} else {
			h.variables([]Variable{contents}, "  ", 0)
		}
	}
}

// variables gives offsets from the start of the buffer.
func (h *heading) variables(list []Variable, indent string, start int) {
	for _, v := range list {
		declaration := v.Type + " " + v.Name
		if v.IsRowMajor {
			declaration = "row_major " + declaration
		}
		if v.Elements != 0 {
			declaration += "[" + strconv.Itoa(v.Elements) + "]"
		}
		h.line("%s%s\t%d\t%d", indent, declaration, start+v.Offset, v.Size)
		h.variables(v.Members, indent+"  ", start+v.Offset)
	}
}

var subobjectNames = map[SubobjectKind]string{
	StateObjectConfig: "StateObjectConfig", GlobalRootSignature: "GlobalRootSignature",
	LocalRootSignature: "LocalRootSignature", ExportsAssociation: "SubobjectToExportsAssociation",
	ShaderConfig: "RaytracingShaderConfig", PipelineConfig: "RaytracingPipelineConfig",
	PipelineConfig1: "RaytracingPipelineConfig1", HitGroup: "HitGroup",
}

func (h *heading) subobjects() {
	if len(h.Subobjects) > 0 {
		h.line("\nSubobject\tType\tContents")
	}
	for _, s := range h.Subobjects {
		var contents []string
		for _, n := range s.Numbers {
			contents = append(contents, strconv.Itoa(n))
		}
		for _, name := range s.Names {
			contents = append(contents, strconv.Quote(name))
		}
		if len(s.RootSignature) > 0 {
			contents = append(contents, strconv.Itoa(len(s.RootSignature))+" bytes")
		}
		h.line("%s\t%s\t%s", s.Name, subobjectNames[s.Kind], strings.Join(contents, ", "))
	}
}
