package dxilvm

import (
	"maps"
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// A Vec is the components of one row of an input or output, from its first on.
type Vec [4]uint32

// Values holds inputs or outputs by their semantic in capitals with its index, such as "TEXCOORD0".
type Values = map[string]Vec

// Floats returns the bits of up to four floats.
func Floats(numbers ...float32) (v Vec) {
	for i, x := range numbers {
		v[i] = math.Float32bits(x)
	}
	return v
}

// Floats reads v as floats.
func (v Vec) Floats() (numbers [4]float32) {
	for i, word := range v {
		numbers[i] = math.Float32frombits(word)
	}
	return numbers
}

// An Input is what one run of a graphics stage reads.
type Input struct {
	Values   Values   // a vertex, a pixel, the patch constants of a domain shader, and any system values
	Vertices []Values // of a primitive or patch
}

// A Result is what one run of a stage gives.
type Result struct {
	Outputs   Values
	Discarded bool
	// Vertices are those that a geometry shader emits, a hull shader's control points, or the vertices of a mesh.
	Vertices []Values
	// Constants are a hull shader's for its patch.
	Constants Values
	// Primitives and Indices are those of a mesh.
	Primitives []Values
	Indices    [][3]uint32
}

// ports is where a thread meets the pipeline.
type ports struct {
	input Input
	Result
	mesh *Result // which the threads of a group share
}

// Run runs a shader of a graphics stage once: for a vertex, a primitive, a patch, or one pixel.
// The other three pixels of its quad get the same input.
func (m *Machine) Run(input Input) (Result, error) {
	results, err := m.RunTogether(input, input, input, input)
	if err != nil {
		return Result{}, err
	}
	return results[0], nil
}

// RunTogether runs a pixel shader for a quad, row by row. Any other stage runs for the first input alone.
func (m *Machine) RunTogether(quad ...Input) (results []Result, err error) {
	defer catch(&err)
	entry := m.Entries[0]
	if entry.Kind == dxil.Hull {
		return []Result{m.runHull(entry, quad[0])}, nil
	}
	if entry.Kind != dxil.Pixel {
		quad = quad[:1]
	}
	g := m.newGroup(entry, len(quad))
	for i, t := range g.threads {
		t.input = quad[i]
	}
	g.run(entry.Function)
	for _, t := range g.threads {
		results = append(results, t.Result)
	}
	return results, nil
}

func (m *Machine) runHull(entry *dxil.Entry, input Input) Result {
	points := m.newGroup(entry, entry.Tessellation.OutputPoints)
	for _, t := range points.threads {
		t.input = input
	}
	points.run(entry.Function)
	patch := m.newGroup(entry, 1)
	last := patch.threads[0]
	last.input = input
	for _, t := range points.threads {
		last.Vertices = append(last.Vertices, t.Outputs)
	}
	patch.run(entry.Tessellation.PatchFunction)
	return last.Result
}

// Dispatch runs groups of a compute or mesh shader in a row, and returns the last mesh.
// In a library, the shader is the first.
func (m *Machine) Dispatch(groups int) (mesh Result, err error) {
	defer catch(&err)
	entry := m.Entries[0]
	width, height := entry.Threads[0], entry.Threads[1]
	for x := range groups {
		mesh = Result{}
		g := m.newGroup(entry, width*height*entry.Threads[2])
		g.groupID[0] = uint32(x)
		for i, t := range g.threads {
			t.id = [3]uint32{uint32(i % width), uint32(i / width % height), uint32(i / width / height)}
			t.mesh = &mesh
		}
		g.run(entry.Function)
	}
	return mesh, nil
}

// semantic names the row that the first two arguments of an operation choose.
func semantic(s dxil.Signature, x []value) string {
	if x[0].bits >= uint64(len(s)) {
		stop("the signature has no element %d", x[0].bits)
	}
	e := s[x[0].bits]
	if x[1].bits >= uint64(len(e.Indexes)) || x[2].bits >= uint64(e.Columns) {
		stop("%s has no row %d or no column %d", e.Name, x[1].bits, x[2].bits)
	}
	return strings.ToUpper(e.Name) + strconv.Itoa(e.Indexes[x[1].bits])
}

func pick[T any](list []T, index value) *T {
	if index.bits >= uint64(len(list)) {
		stop("there is no vertex or primitive %d", index.bits)
	}
	return &list[index.bits]
}

// systemValues names the inputs that have an operation of their own.
var systemValues = map[dxil.Opcode]string{
	dxil.PrimitiveID: "SV_PRIMITIVEID0", dxil.GSInstanceID: "SV_GSINSTANCEID0", dxil.SampleIndex: "SV_SAMPLEINDEX0",
	dxil.Coverage: "SV_COVERAGE0", dxil.ViewID: "SV_VIEWID0", dxil.DomainLocation: "SV_DOMAINLOCATION0",
}

func (t *thread) stageOperation(op dxil.Opcode, call *bitcode.Value, x []value) (value, bool) {
	word := func(n uint32) (value, bool) { return value{bits: uint64(n)}, true }
	load := func(from Values, s dxil.Signature) (value, bool) {
		return value{bits: resize(call.Type, 32, call.Type.Bits, uint64(from[semantic(s, x)][x[2].bits]))}, true
	}
	if name := systemValues[op]; name != "" {
		component := append(x, value{})[0].bits
		return word(t.input.Values[name][component])
	}
	switch op {
	case dxil.ThreadId:
		axis := x[0].bits
		return word(t.groupID[axis]*uint32(t.entry.Threads[axis]) + t.id[axis])
	case dxil.GroupId:
		return word(t.groupID[x[0].bits])
	case dxil.ThreadIdInGroup:
		return word(t.id[x[0].bits])
	case dxil.FlattenedThreadIdInGroup, dxil.OutputControlPointID:
		return word(uint32(t.lane))
	case dxil.LoadInput:
		if t.input.Vertices != nil {
			return load(*pick(t.input.Vertices, x[3]), t.entry.Inputs)
		}
		return load(t.input.Values, t.entry.Inputs)
	case dxil.LoadPatchConstant:
		return load(t.input.Values, t.entry.PatchConstants)
	case dxil.LoadOutputControlPoint:
		return load(*pick(t.Vertices, x[3]), t.entry.Outputs)
	}
	return value{}, t.output(op, call, x)
}

// output reports whether op is one that gives something to the pipeline.
func (t *thread) output(op dxil.Opcode, call *bitcode.Value, x []value) bool {
	store := func(to Values, s dxil.Signature) {
		name, number := semantic(s, x), dxil.Arguments(call)[3].Type
		row := to[name]
		row[x[2].bits] = uint32(resize(number, number.Bits, 32, x[3].bits))
		to[name] = row
	}
	switch op {
	case dxil.StoreOutput:
		store(t.Outputs, t.entry.Outputs)
	case dxil.StorePatchConstant:
		store(t.Constants, t.entry.PatchConstants)
	case dxil.StoreVertexOutput:
		store(*pick(t.mesh.Vertices, x[4]), t.entry.Outputs)
	case dxil.StorePrimitiveOutput:
		store(*pick(t.mesh.Primitives, x[4]), t.entry.PatchConstants)
	case dxil.EmitIndices:
		*pick(t.mesh.Indices, x[0]) = [3]uint32{uint32(x[1].bits), uint32(x[2].bits), uint32(x[3].bits)}
	case dxil.SetMeshOutputCounts:
		if t.lane == 0 {
			t.mesh.Vertices, t.mesh.Primitives = emptyValues(x[0].bits), emptyValues(x[1].bits)
			t.mesh.Indices = make([][3]uint32, x[1].bits)
		}
	case dxil.Discard:
		t.Discarded = t.Discarded || x[0].bits != 0
	case dxil.EmitStream:
		t.Vertices = append(t.Vertices, maps.Clone(t.Outputs))
		clear(t.Outputs) // they are undefined from here
	case dxil.CutStream:
	default:
		return false
	}
	return true
}

func emptyValues(count uint64) (list []Values) {
	for range count {
		list = append(list, Values{})
	}
	return list
}
