// Package spirv turns IR into a SPIR-V module for Vulkan, with the bindings, locations and layouts that DXC gives.
//
// The code stays scalar, as drivers want it; vectors appear only where memory, images and the
// stage's interface need them. Types and variables are declared when the code first uses them.
package spirv

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

type id = spirv.ID

// A generator holds what the entry points of a module share.
type generator struct {
	*spirv.Builder
	module  *ir.Module
	options *target.Options
	vulkan  *target.Vulkan
	log     *diag.Log
	pos     source.Pos // of what is being translated

	ids   []id     // by value; of a tuple, its index in tuples
	taken []uint32 // by tuple value, the components that the code extracts
	homes []home   // by Var

	tuples     []tuple
	tupleCount int
	numbers    [types.Double + 1][5]id // types, by scalar and width
	memories   map[memoryKey]*memory
	resources  []*resource
	heaps      [heapCount]resource
	positions  id // the table of standard sample positions

	entry
}

// An entry is the state of the entry point being written.
type entry struct {
	function *ir.Function
	self     id
	label    id      // the block being written
	onDemand []int32 // the values that open blocks have emitted at their first use
	joins    []join

	variables     []id // the entry point's interface
	isListed      map[id]bool
	builtIns      []builtInVariable
	modes         []spirv.Mode
	hitAttributes place
	pushConstants *block
	indices       *varying // of a mesh shader
	discardMethod discardMethod
	discarded     id // the variable of killAtEnd
}

// A home is where a Var lives.
type home struct {
	used     bool
	atVertex bool        // an input of a pixel shader that GetAttributeAtVertex reads
	class    spirv.Class // chosen in advance, where a built-in operation dictates it
	variable id
	owner    id // the function whose Local the variable is
	block    *block
	member   int // of block
	resource *resource
	varying  *varying
}

// Compile returns the bytes of the module, or nil after it has logged an error. options.Vulkan must be set.
func Compile(m *ir.Module, options *target.Options, log *diag.Log) []byte {
	g := generator{
		Builder: spirv.NewBuilder(versionOf(options.Vulkan)),
		module:  m, options: options, vulkan: options.Vulkan, log: log,
		ids: make([]id, m.ValueCount()), taken: make([]uint32, m.ValueCount()), homes: make([]home, len(m.Vars)),
		memories: map[memoryKey]*memory{},
	}
	errors := log.Errors()
	if len(m.Entries) == 0 {
		g.unsupported("a SPIR-V library needs at least one function with a [shader] attribute")
	}
	const hlsl = 5
	g.Source(hlsl, 100*uint32(options.Profile.Major)+10*uint32(options.Profile.Minor))
	for f := range m.Functions() {
		f.Body.Walk(g.survey)
	}
	g.tuples = make([]tuple, 0, g.tupleCount)
	g.collectUniforms()
	for _, f := range m.Entries {
		g.entryPoint(f)
	}
	g.assignBindings()
	data, err := g.Encode()
	if err != nil {
		log.Errorf(source.NoPos, diag.LimitReached, "%v", err)
	}
	if log.Errors() > errors {
		return nil
	}
	return data
}

func versionOf(v *target.Vulkan) spirv.Version {
	if v.SPIRV14 {
		return spirv.Version14
	}
	return [...]spirv.Version{spirv.Version10, spirv.Version13, spirv.Version15, spirv.Version16}[v.Minor]
}

// survey notes what must be known about a value before any code is written.
func (g *generator) survey(v *ir.Value) {
	for _, arg := range v.Args {
		if arg.Op == ir.OpVar {
			g.homes[arg.Place.Var.ID].used = true
		}
	}
	if v.Op.IsTuple() {
		g.tupleCount++
	}
	switch v.Op {
	case ir.OpExtract:
		g.taken[v.Args[0].ID] |= 1 << v.Aux
	case ir.OpIntrinsic:
		g.placePayload(v)
		g.noteVertexReads(v)
	}
}

func (g *generator) entryPoint(f *ir.Function) {
	first := g.NewID()
	g.entry = entry{function: f, self: g.NewID(), label: first, isListed: map[id]bool{}}
	g.pos = f.Pos
	model := g.describeStage()
	g.declareInterface()
	g.body(f.Body)
	g.finishDiscard()
	if f.Patch != nil {
		g.patchConstants(f.Patch)
	}
	if f.Stage == target.Mesh {
		g.describeMesh()
	}
	if g.label != 0 {
		g.Body.Add(spirv.OpReturn)
	}
	if g.vulkan.KeepBindings && f == g.module.Entries[len(g.module.Entries)-1] {
		g.declareUnused()
	}
	name := f.Name
	if g.vulkan.EntryName != "" && len(g.module.Entries) == 1 {
		name = g.vulkan.EntryName
	}
	g.EntryPoint(model, g.self, first, name, g.variables)
}

// patchConstants runs a hull shader's second function once, after every control point is written.
func (g *generator) patchConstants(f *ir.Function) {
	g.Body.Add(spirv.OpControlBarrier, g.uint(scopeWorkgroup), g.uint(scopeInvocation), g.uint(0))
	isFirst := g.Emit(spirv.OpIEqual, g.typeOf(ir.Bool), g.loadBuiltIn(spirv.BuiltInInvocationId, types.Uint), g.uint(0))
	g.when(isFirst, func() { g.body(f.Body) })
}

// use lists a variable in the entry point's interface, which until SPIR-V 1.4 holds only inputs and outputs.
func (g *generator) use(variable id, class spirv.Class) {
	listed := class == spirv.ClassInput || class == spirv.ClassOutput || class != spirv.ClassFunction && g.Version() >= spirv.Version14
	if listed && !g.isListed[variable] {
		g.variables, g.isListed[variable] = append(g.variables, variable), true
	}
}

// value writes the code of v, unless that waits for its first use.
func (g *generator) value(v *ir.Value) {
	g.pos = v.Pos
	switch op := v.Op; {
	case op == ir.OpExtract, op == ir.OpFNeg, op == ir.OpINeg, v.Place != nil:
	case op.IsArithmetic():
		g.ids[v.ID] = g.arithmetic(v)
	case op.IsTuple():
		t := g.tupleOf(v)
		g.ids[v.ID], g.tuples = id(len(g.tuples)), append(g.tuples, t)
	case op == ir.OpIf:
		g.branch(v)
	case op == ir.OpLoop:
		g.loop(v)
	case op == ir.OpSwitch:
		g.choose(v)
	default:
		g.ids[v.ID] = g.operation(v)
	}
}

func (g *generator) tupleOf(v *ir.Value) tuple {
	switch v.Op {
	case ir.OpLoad:
		g.refuseStatus(v)
		return g.load(g.resolve(v.Args[0]))
	case ir.OpSample:
		return g.sample(v)
	case ir.OpGather:
		return g.gather(v)
	case ir.OpQueryLod:
		return g.queryLod(v)
	case ir.OpImageLoad:
		return g.imageLoad(v)
	case ir.OpImageSize:
		return g.imageSize(v)
	case ir.OpSamplePosition:
		return g.samplePosition(v)
	case ir.OpRawLoad:
		g.refuseStatus(v)
		return g.rawLoad(v)
	case ir.OpEvaluate:
		return g.evaluate(v)
	}
	return g.intrinsic(v)
}

func (g *generator) refuseStatus(load *ir.Value) {
	if g.takes(load, ir.StatusComponent) {
		g.unsupported("a load from a raw or structured buffer has no status in Vulkan")
	}
}

// operation writes a value that is neither arithmetic, a tuple nor a construct, and returns any result.
func (g *generator) operation(v *ir.Value) id {
	switch v.Op {
	case ir.OpDDX, ir.OpDDY:
		return g.derivative(v)
	case ir.OpSampleCount:
		return g.sampleCount(v)
	case ir.OpBufferSize:
		return g.bufferSize(v)
	case ir.OpAtomic:
		return g.atomic(v)
	case ir.OpCounter:
		return g.count(v)
	case ir.OpStore:
		leaves := v.Stored()
		g.store(g.resolve(v.Args[0]), v.Args[0].Place.Type, leaves[:])
	case ir.OpImageStore:
		g.imageStore(v)
	case ir.OpRawStore:
		g.rawStore(v)
	case ir.OpDiscard:
		g.discard(v.Args[0])
	case ir.OpBarrier:
		g.barrier(ir.Barrier(v.Aux))
	case ir.OpEmit:
		g.streamOperation(spirv.OpEmitVertex, spirv.OpEmitStreamVertex, v.Aux)
	case ir.OpCut:
		g.streamOperation(spirv.OpEndPrimitive, spirv.OpEndStreamPrimitive, v.Aux)
	default:
		g.log.Errorf(g.pos, diag.Internal, "the SPIR-V back end has no code for %v", v.Op)
	}
	return 0
}

func (g *generator) streamOperation(single, several spirv.Op, stream uint64) {
	if len(g.function.Streams) > 1 {
		g.Body.Add(several, g.uint(uint32(stream)))
	} else {
		g.Body.Add(single)
	}
}

func (g *generator) isDirect3D9() bool { return g.options.Profile.IsD3D9() }

// unsupported logs that the source cannot be expressed. Translation goes on, and its result is dropped.
func (g *generator) unsupported(format string, args ...any) {
	g.log.Errorf(g.pos, diag.NotSupported, format, args...)
}

// needVersion logs an error if the target environment is too old for a feature.
func (g *generator) needVersion(version spirv.Version, feature string) {
	if g.Version() >= version {
		return
	}
	environment := "vulkan1.2"
	if version == spirv.Version13 {
		environment = "vulkan1.1"
	}
	g.unsupported("%s needs -fspv-target-env=%s or later", feature, environment)
}

// argument returns an integer argument of an attribute, or a default where either is missing.
func argument(a *types.Attribute, index, absent int) int {
	if a == nil || index >= len(a.Args) {
		return absent
	}
	return int(a.Args[index].Value.Int())
}

// textArgument returns the string in an attribute, or "" where either is missing.
func textArgument(a *types.Attribute) string {
	if a == nil || len(a.Args) == 0 {
		return ""
	}
	return a.Args[0].Text
}
