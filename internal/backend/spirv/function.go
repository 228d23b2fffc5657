package spirv

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A translation is what the emitters of a module's functions share.
type translation struct {
	*uniformTable
	source   *ir.Module
	integers *integerTypes
	debug    *debugInfo // nil without debug data

	values     []*node  // by ID, of a scalar
	tupleIndex []int32  // by ID, of a tuple
	taken      []uint32 // by ID, of a tuple: the components that the code extracts
	tuples     []tuple

	variables []variable // by Var.ID, of those that are no uniform and no varying
	payloads  map[*ir.Var]spirv.Class

	locatedPayloads []*node // by location, for SPV_NV_ray_tracing
	imports         map[*ir.Function]*spirv.Function
}

type variable struct {
	place
	owner *spirv.Function // nil outside functions
}

func newTranslation(c *compiler) *translation {
	m := c.Module
	t := &translation{
		source:     m,
		integers:   inferIntegerTypes(m),
		values:     ir.ByID[*node](m),
		tupleIndex: ir.ByID[int32](m),
		taken:      ir.ByID[uint32](m),
		variables:  make([]variable, len(m.Vars)),
		payloads:   map[*ir.Var]spirv.Class{},
	}
	tuples := 0
	for f := range m.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			switch v.Op {
			case ir.OpExtract:
				t.taken[v.Args[0].ID] |= 1 << v.Aux
			case ir.OpIntrinsic:
				t.placePayload(v)
			}
			if v.Op.IsTuple() {
				tuples++
			}
		})
	}
	t.tuples = make([]tuple, 0, tuples)
	t.uniformTable = newUniformTable(c.types, m, usedVars(m))
	t.debug = describeSource(t)
	return t
}

// usedVars reports, by ID, the variables that the code refers to.
func usedVars(m *ir.Module) []bool {
	isUsed := make([]bool, len(m.Vars))
	for f := range m.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			for _, arg := range v.Args {
				if arg.Op == ir.OpVar {
					isUsed[arg.Place.Var.ID] = true
				}
			}
		})
	}
	return isUsed
}

func (t *translation) keepsVariables() bool { return t.debug != nil && t.source.Debug.KeepsVariables }

func (t *translation) emitFunctions(stages []*stageIO) {
	for i, io := range stages {
		e := t.newEmitter(io.function, io.out)
		e.io = io
		e.entryPoint(i == len(stages)-1)
	}
	for _, f := range t.source.Exports {
		t.pos = f.Pos
		if f.Linkage == ir.Constructor {
			t.unsupported("with exported functions, SPIR-V needs constant initialisers for the statics that change")
			continue
		}
		t.newEmitter(f, t.declareLinked(f, spirv.LinkageExport)).export()
	}
}

func (t *translation) newEmitter(f *ir.Function, out *spirv.Function) *emitter {
	e := &emitter{translation: t, function: f, out: out}
	e.begin(t.NewBlock(), nil)
	e.pos = f.Pos
	if t.debug != nil {
		t.debug.beginFunction(f, out)
	}
	return e
}

func (e *emitter) entryPoint(isLast bool) {
	f, io := e.function, e.io
	model := io.describeStage()
	e.describeGroup()
	variables := io.declarePorts()

	from, to := 0, 0
	if f.Stage == target.Pixel {
		from, to = criticalSection(f.Body)
	}
	if to > 0 {
		io.needInterlock()
		e.statements(f.Body, 0, from)
		e.emit(spirv.OpBeginInvocationInterlockEXT, nil)
		e.statements(f.Body, from, to)
		e.emit(spirv.OpEndInvocationInterlockEXT, nil)
	}
	e.statements(f.Body, to, len(f.Body.Values))
	if f.Patch != nil {
		e.patchConstants(f.Patch)
	}
	if e.block != nil {
		e.end(spirv.OpReturn)
	}

	if e.vulkan.KeepBindings && isLast {
		variables = append(variables, e.declareUnused(f.Stage)...)
	}
	name := f.Name
	if e.vulkan.EntryName != "" && len(e.source.Entries) == 1 {
		name = e.vulkan.EntryName
	}
	e.EntryPoint(model, e.out, name, variables)
}

// patchConstants runs a hull shader's second function once, after every control point is written.
func (e *emitter) patchConstants(f *ir.Function) {
	e.awaitControlPoints()
	invocation := e.builtIn(spirv.BuiltInInvocationId, types.Of(types.Uint))
	isFirst := e.emit(spirv.OpIEqual, e.scalar(types.Bool), invocation, e.Uint(0))
	e.when(isFirst, func() { e.statements(f.Body, 0, len(f.Body.Values)) })
}

// describeGroup gives the entry point the size of its thread groups, in which specialisation constants may have a part.
func (e *emitter) describeGroup() {
	if !hasGroups(e.function.Stage) {
		return
	}
	var literals, constants [3]*node
	isSpecialised := false
	for i, threads := range e.function.Settings.Threads {
		literals[i] = e.Literal(uint32(threads))
		constants[i] = e.Uint(threads)
		if name := e.function.Attributes.Find("numthreads").Args[i].Text; name != "" {
			constants[i] = e.specialisedSize(name)
			isSpecialised = true
		}
	}
	if isSpecialised && e.Version() >= spirv.Version16 {
		e.Mode(e.out, spirv.ModeLocalSizeId, constants[:]...)
		return
	}
	e.Mode(e.out, spirv.ModeLocalSize, literals[:]...)
	if !isSpecialised {
		return
	}
	// Before Vulkan 1.3 there is only this constant, which overrides the mode of every entry point.
	if len(e.source.Entries) > 1 {
		e.unsupported("with several entry points, a specialization constant in numthreads needs -fspv-target-env=vulkan1.3")
	}
	size := e.Declare(spirv.OpSpecConstantComposite, e.number(types.Uint, 3), constants[:]...)
	e.Decorate(size, spirv.IsBuiltIn, uint32(spirv.BuiltInWorkgroupSize))
	e.Keep(size)
}

func (e *emitter) specialisedSize(name string) *node {
	for _, v := range e.source.Vars {
		if v.Name != name || v.Storage != ir.Uniform {
			continue
		}
		size, word := e.specialization(v), e.scalar(types.Uint)
		if size.Type != word {
			size = e.Intern(spirv.OpSpecConstantOp, word, e.Literal(uint32(spirv.OpIAdd)), size, e.Uint(0))
		}
		return size
	}
	panic("numthreads names the unknown constant " + name)
}

// needGradients makes the invocations of the stage run in quads.
func (e *emitter) needGradients() {
	if e.io != nil {
		e.io.needGradients()
	}
}

// declareLinked declares a function that modules share. As DXC has it, every parameter is a pointer.
func (t *translation) declareLinked(f *ir.Function, linkage spirv.Linkage) *spirv.Function {
	t.Require(spirv.CapLinkage)
	result := t.Type(spirv.OpTypeVoid)
	if f.Result != nil {
		result = t.valueMemory(f.Result.Type).typ
	}
	parameters := make([]*node, len(f.Params))
	for i, p := range f.Params {
		parameters[i] = t.Pointer(spirv.ClassFunction, t.valueMemory(p.Type).typ)
	}
	out := t.NewFunction(result, parameters...)
	name := f.Name
	if len(f.ExportNames) > 0 {
		name = f.ExportNames[0]
	}
	t.Name(out.Node, name)
	decoration := t.Literal(uint32(spirv.LinkageAttributes))
	t.Annotate(spirv.OpDecorate, out.Node, decoration, t.Text(name), t.Literal(uint32(linkage)))
	t.apply(f.Attributes, spirv.OpDecorate, spirv.OpDecorateString, out.Node)
	return out
}

func (e *emitter) export() {
	f := e.function
	for i, p := range f.Params {
		e.variables[p.ID].place = place{root: e.out.Parameters[i], memory: e.valueMemory(p.Type)}
		e.Name(e.out.Parameters[i], p.Name)
		e.applyTo(e.out.Parameters[i], p.Binding)
	}
	if f.Result == nil {
		e.statements(f.Body, 0, len(f.Body.Values))
		e.end(spirv.OpReturn)
		return
	}
	result := e.newLocal(f.Result.Type)
	e.variables[f.Result.ID].place = result
	e.statements(f.Body, 0, len(f.Body.Values))
	e.end(spirv.OpReturnValue, e.load(result, true))
}

func (e *emitter) newLocal(t types.Type) place {
	m := e.valueMemory(t)
	return place{root: e.Local(e.out, m.typ), memory: m}
}

// callImport calls a function of another module. Each argument is a Local of its own.
func (e *emitter) callImport(v *ir.Value) {
	f := e.source.Imports[v.Aux]
	if !e.vulkan.Universal {
		e.log.Errorf(e.pos, diag.NoImplementation, "'%s' is called but never defined, and Vulkan links nothing", f.Name)
		return
	}
	if e.imports == nil {
		e.imports = map[*ir.Function]*spirv.Function{}
	}
	if e.imports[f] == nil {
		e.imports[f] = e.declareLinked(f, spirv.LinkageImport)
	}
	callee := e.imports[f]
	args := []*node{callee.Node}
	for i, parameter := range callee.Parameters {
		args = append(args, e.pointer(e.resolve(v.Args[i])))
		if args[1+i].Type != parameter.Type {
			e.unsupported("SPIR-V cannot pass a %v to a function of another module", f.Params[i].Type)
		}
	}
	result := e.emit(spirv.OpFunctionCall, callee.Node.Type, args...)
	if f.Result != nil {
		to := e.resolve(v.Args[len(f.Params)])
		if to.memory.typ != result.Type {
			result = e.convert(result, to.memory.typ)
		}
		e.store(to, result)
	}
}
