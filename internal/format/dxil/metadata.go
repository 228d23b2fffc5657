package dxil

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// A describer makes a copy of a program's module that has its metadata.
type describer struct {
	*bitcode.Module
	*Program
	flags Flags
	// forReflection asks for the names and layouts that a driver has no use for.
	forReflection bool
}

// An audience is who reads one of the container's modules.
type audience uint8

const (
	forDriver      audience = iota // DXIL
	forApplication                 // STAT
	forDebugger                    // ILDB
)

// The data layouts. Where 16-bit numbers only state a minimum precision, they take four bytes.
const (
	minPrecisionLayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
	native16BitLayout  = "e-m:e-p:32:32-i1:32-i8:8-i16:16-i32:32-i64:64-f16:16-f32:32-f64:64-n8:16:32:64"
)

func (s *survey) describe(reader audience) *bitcode.Module {
	m := &bitcode.Module{Pool: s.Module.Pool, Globals: s.Module.Globals, Functions: s.Module.Functions}
	m.Triple, m.DataLayout = "dxil-ms-dx", minPrecisionLayout
	if s.Options&Native16Bit != 0 {
		m.DataLayout = native16BitLayout
	}
	d := &describer{m, s.Program, s.flags, reader != forDriver}
	validator := s.Validator
	if reader == forApplication {
		validator = NoValidator // lets a reader accept every tag that it knows
		d.dropCode()
	}
	d.AddNamed("llvm.ident", d.Tuple(d.Text(s.Producer)))
	d.AddNamed("dx.version", d.Numbers(1, s.Model))
	d.AddNamed("dx.valver", d.Numbers(int(validator>>8), int(validator&0xff)))
	d.AddNamed("dx.shaderModel", d.Tuple(d.Text(s.Kind.Prefix()), d.Number(6), d.Number(s.Model)))
	resources := d.resources()
	if resources != nil {
		d.AddNamed("dx.resources", resources)
	}
	d.addAnnotations()
	d.addPayloadAnnotations()
	if s.IsLibrary() {
		d.addLibraryEntries(resources)
	} else {
		d.addShaderEntry(resources)
	}
	m.Named = append(m.Named, s.Module.Named...)
	return m
}

// dropCode keeps only the declarations that the metadata names.
func (d *describer) dropCode() {
	functions := d.Module.Functions
	d.Globals, d.Module.Functions = nil, nil
	for _, f := range functions {
		if !isOperation(f) {
			declaration := *f
			declaration.Blocks, declaration.Linkage = nil, bitcode.External
			d.Module.Functions = append(d.Module.Functions, &declaration)
		}
	}
	for _, r := range d.Resources {
		if r.Global != nil {
			d.Globals = append(d.Globals, r.Global)
		}
	}
}

// tags is a list of pairs, each a number and what it labels. It is how DXIL leaves room for growth.
type tags struct {
	pool *bitcode.Pool
	list []*bitcode.Metadata
}

func (d *describer) newTags() tags { return tags{pool: d.Pool} }

func (t *tags) add(tag int, value *bitcode.Metadata) {
	t.list = append(t.list, t.pool.Number(tag), value)
}

// orNull returns a tuple, or null in place of an empty one.
func (d *describer) orNull(list []*bitcode.Metadata) *bitcode.Metadata {
	if len(list) == 0 {
		return nil
	}
	return d.Tuple(list...)
}

func (d *describer) truth(b bool) *bitcode.Metadata { return d.Wrap(d.Bool(b)) }

func (d *describer) small(n int) *bitcode.Metadata { return d.Wrap(d.Int8(n)) }

// array returns a tuple that holds a constant array of integers.
func array[T uint8 | uint32](d *describer, element *bitcode.Type, numbers []T) *bitcode.Metadata {
	elements := make([]*bitcode.Value, len(numbers))
	for i, n := range numbers {
		elements[i] = d.Const(element, uint64(n))
	}
	return d.Tuple(d.Wrap(d.Aggregate(d.Array(element, len(elements)), elements...)))
}

func (d *describer) resources() *bitcode.Metadata {
	if len(d.Resources) == 0 {
		return nil
	}
	var classes [Sampler + 1][]*bitcode.Metadata
	for _, r := range d.Resources {
		classes[r.Class] = append(classes[r.Class], d.resource(r))
	}
	return d.Tuple(d.orNull(classes[SRV]), d.orNull(classes[UAV]), d.orNull(classes[CBV]), d.orNull(classes[Sampler]))
}

// The tags of a resource.
const (
	elementTypeTag = iota
	strideTag
	feedbackTag
	atomic64Tag
)

func (d *describer) resource(r *Resource) *bitcode.Metadata {
	name := ""
	if d.forReflection || d.IsLibrary() {
		name = r.Name
	}
	list := []*bitcode.Metadata{
		d.Number(r.ID), d.Wrap(d.symbol(r)), d.Text(name), d.Number(r.Space), d.Number(r.First), d.Number(r.Count),
	}
	switch r.Class {
	case SRV:
		list = append(list, d.Number(int(r.Shape)), d.Number(r.Samples))
	case UAV:
		list = append(list, d.Number(int(r.Shape)), d.truth(r.IsCoherent), d.truth(r.HasCounter), d.truth(r.IsOrdered))
	case CBV:
		list = append(list, d.Number(r.Size))
	case Sampler:
		list = append(list, d.Number(truth(r.IsComparison)))
	}
	tags := d.newTags()
	switch {
	case r.Shape == StructuredBuffer:
		tags.add(strideTag, d.Number(r.Size))
	case r.Shape.IsFeedback():
		tags.add(feedbackTag, d.Number(int(r.Feedback)))
	case r.Element != NoComponent:
		tags.add(elementTypeTag, d.Number(int(r.Element)))
	}
	if r.HasAtomic64 {
		tags.add(atomic64Tag, d.truth(true))
	}
	return d.Tuple(append(list, d.orNull(tags.list))...)
}

// symbol returns a pointer to the resource's type, which in a library is also its variable.
func (d *describer) symbol(r *Resource) *bitcode.Value {
	t := d.Pointer(r.Type, PrivateSpace)
	switch {
	case r.Global == nil:
		return d.Undef(t)
	case r.Global.Address.Type != t:
		return d.Expression(bitcode.Bitcast, 0, t, r.Global.Address)
	}
	return r.Global.Address
}

// The tags of an entry.
const (
	flagsTag = iota
	geometryTag
	domainTag
	hullTag
	threadsTag
	bindingSpaceTag
	payloadSizeTag
	attributesSizeTag
	kindTag
	meshTag
	amplificationTag
	waveSizeTag
	rootSignatureTag
	waveRangeTag = 23
)

func (d *describer) flagTags(flags Flags) tags {
	tags := d.newTags()
	if flags != 0 {
		tags.add(flagsTag, d.Wrap(d.Const(d.I64, uint64(flags))))
	}
	return tags
}

func (d *describer) addShaderEntry(resources *bitcode.Metadata) {
	e := d.Entries[0]
	if state := e.viewIDState(d.flags&UsesViewID != 0); state != nil && d.Validator.AtLeast(Validator11) {
		d.AddNamed("dx.viewIdState", array(d, d.I32, state))
	}
	d.AddNamed("dx.entryPoints", d.entry(e, resources, d.flagTags(d.flags)))
}

// addLibraryEntries starts the list with an entry without a function, which has what belongs to the whole library.
func (d *describer) addLibraryEntries(resources *bitcode.Metadata) {
	whole := d.flagTags(d.flags)
	if d.HasBindingSpace {
		whole.add(bindingSpaceTag, d.Numbers(d.BindingSpace))
	}
	list := []*bitcode.Metadata{d.Tuple(nil, d.Text(""), nil, resources, d.orNull(whole.list))}
	for _, e := range d.Entries {
		tags := d.flagTags(EarlyDepth.when(e.EarlyDepth))
		tags.list = append([]*bitcode.Metadata{d.Number(kindTag), d.Number(int(e.Kind))}, tags.list...)
		if len(e.RootSignature) > 0 && d.Validator.AtLeast(Validator17) {
			tags.add(rootSignatureTag, array(d, d.I8, e.RootSignature))
		}
		list = append(list, d.entry(e, nil, tags))
	}
	d.AddNamed("dx.entryPoints", list...)
}

func (d *describer) entry(e *Entry, resources *bitcode.Metadata, tags tags) *bitcode.Metadata {
	var signatures *bitcode.Metadata
	if len(e.Inputs)+len(e.Outputs)+len(e.PatchConstants) > 0 {
		signatures = d.Tuple(d.signature(e.Inputs), d.signature(e.Outputs), d.signature(e.PatchConstants))
	}
	d.addStageTags(&tags, e)
	switch size := e.WaveSize; {
	case size.Min == 0:
	case d.Model >= 8:
		tags.add(waveRangeTag, d.Numbers(size.Min, size.Max, size.Preferred))
	default:
		tags.add(waveSizeTag, d.Numbers(size.Min))
	}
	return d.Tuple(d.Wrap(e.Function.Address), d.Text(e.Name), signatures, resources, d.orNull(tags.list))
}

func (d *describer) addStageTags(tags *tags, e *Entry) {
	t := e.Tessellation
	switch e.Kind {
	case Geometry:
		g := e.Geometry
		tags.add(geometryTag, d.Numbers(int(g.Input), g.MaxVertices, g.Streams, int(g.Output), g.Instances))
	case Domain:
		tags.add(domainTag, d.Numbers(int(t.Domain), t.InputPoints))
	case Hull:
		tags.add(hullTag, d.Tuple(
			d.Wrap(t.PatchFunction.Address), d.Number(t.InputPoints), d.Number(t.OutputPoints),
			d.Number(int(t.Domain)), d.Number(int(t.Partitioning)), d.Number(int(t.Output)),
			d.Wrap(d.Const(d.Float, uint64(math.Float32bits(t.MaxFactor)))),
		))
	case Compute:
		tags.add(threadsTag, d.Numbers(e.Threads[:]...))
	case Mesh:
		m := e.Mesh
		tags.add(meshTag, d.Tuple(
			d.Numbers(e.Threads[:]...), d.Number(m.MaxVertices), d.Number(m.MaxPrimitives),
			d.Number(int(m.Topology)), d.Number(e.PayloadSize),
		))
	case Amplification:
		tags.add(amplificationTag, d.Tuple(d.Numbers(e.Threads[:]...), d.Number(e.PayloadSize)))
	case Node:
		d.addNodeTags(tags, e)
	case AnyHit, ClosestHit:
		tags.add(payloadSizeTag, d.Number(e.PayloadSize))
		tags.add(attributesSizeTag, d.Number(e.AttributesSize))
	case Miss, Callable:
		tags.add(payloadSizeTag, d.Number(e.PayloadSize))
	}
}

// The tags of a signature's element.
const (
	streamTag  = 0
	indexedTag = 2
	usageTag   = 3
)

func (d *describer) signature(s Signature) *bitcode.Metadata {
	var list []*bitcode.Metadata
	for id, e := range s {
		tags := d.newTags()
		if e.Stream != 0 {
			tags.add(streamTag, d.Number(e.Stream))
		}
		if e.Indexed != 0 {
			tags.add(indexedTag, d.Number(int(e.Indexed)))
		}
		if e.Used != 0 && d.Validator.AtLeast(Validator15) {
			tags.add(usageTag, d.Number(int(e.Used)))
		}
		list = append(list, d.Tuple(
			d.Number(id), d.Text(e.Name), d.small(int(e.Type)), d.small(int(e.System)), d.Numbers(e.Indexes...),
			d.small(int(e.Interpolation)), d.Number(len(e.Indexes)), d.small(e.Columns),
			d.Number(e.Row), d.small(e.Column), d.orNull(tags.list),
		))
	}
	return d.orNull(list)
}
