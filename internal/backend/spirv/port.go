package spirv

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A stageIO declares how one entry point meets the pipeline: its inputs, outputs and execution modes.
type stageIO struct {
	*typeTable
	function *ir.Function
	out      *spirv.Function

	inputs, outputs []*varying
	indices         *varying          // of a mesh shader
	ports           map[*ir.Var]*port // by the variable through which the IR reaches each
	builtIns        []*port
	volatile        []*node // the built-ins that change while the shader runs
	demotes         bool    // a discarded pixel goes on as a helper
}

// A port is an Input or Output variable of SPIR-V. Several varyings may share one, and a built-in may have none.
type port struct {
	class     spirv.Class
	typ       types.Type // with any array over vertices
	isBuiltIn bool
	builtIn   spirv.BuiltIn
	varying   *varying // the first, which decides the decorations
	storage   *ir.Var

	variable *node
	memory   *memory
}

func newStageIO(tt *typeTable, f *ir.Function) *stageIO {
	out := tt.NewFunction(tt.Type(spirv.OpTypeVoid))
	return &stageIO{typeTable: tt, function: f, out: out, ports: map[*ir.Var]*port{}}
}

// builtInPort returns the one port that the entry point has for a built-in. The first to ask gives it its type.
func (io *stageIO) builtInPort(b spirv.BuiltIn, class spirv.Class, t types.Type) *port {
	for _, p := range io.builtIns {
		if p.builtIn == b && p.class == class {
			return p
		}
	}
	p := &port{class: class, typ: t, isBuiltIn: true, builtIn: b}
	io.builtIns = append(io.builtIns, p)
	return p
}

// declarePorts returns the variables that the interface has whatever the code does: the outputs, which
// the next stage may read, and with -fspv-preserve-interface the inputs too.
func (io *stageIO) declarePorts() (variables []*node) {
	lists := [][]*varying{io.outputs}
	if io.vulkan.KeepInputs {
		lists = append(lists, io.inputs)
	}
	for _, list := range lists {
		for _, v := range list {
			if v.port != nil {
				io.pos = v.Pos
				variables = append(variables, io.placeOf(v.port).root)
			}
		}
	}
	return variables
}

func (io *stageIO) placeOf(p *port) place {
	if p.variable == nil {
		io.declare(p)
	}
	return place{root: p.variable, memory: p.memory}
}

func (io *stageIO) declare(p *port) {
	if p.isBuiltIn {
		p.memory = io.valueMemory(p.typ)
	} else {
		p.memory = io.memoryOf(p.typ, noLayout)
	}
	p.variable = io.Variable(p.class, p.memory.typ)
	io.need16BitAccess(p.memory, p.class, false)
	if p.isBuiltIn {
		io.decorateBuiltIn(p)
	}
	if p.varying != nil {
		io.decorateVarying(p.variable, p.varying)
	}
}

func (io *stageIO) decorateBuiltIn(p *port) {
	b, s := p.builtIn, io.function.Stage
	io.Decorate(p.variable, spirv.IsBuiltIn, uint32(b))
	io.needBuiltIn(b)
	if s == target.Pixel && p.class == spirv.ClassInput && p.typ.Innermost().Scalar.IsInteger() {
		io.Decorate(p.variable, spirv.Flat)
	}
	isOfSubgroup := b == spirv.BuiltInSubgroupSize || b == spirv.BuiltInSubgroupLocalInvocationId
	changes := isOfSubgroup && isRayStage(s) ||
		(b == spirv.BuiltInRayTmaxKHR || b == spirv.BuiltInHitTNV) && s == target.Intersection ||
		b == spirv.BuiltInHelperInvocation && io.Version() >= spirv.Version16
	if !changes {
		return
	}
	io.volatile = append(io.volatile, p.variable)
	if !io.hasMemoryModel() {
		io.Decorate(p.variable, spirv.Volatile)
	}
}

func (io *stageIO) decorateVarying(variable *node, v *varying) {
	if !v.isBuiltIn() {
		prefix := "in.var."
		if v.isOutput {
			prefix = "out.var."
		}
		io.Name(variable, prefix+v.Semantic+strconv.Itoa(v.SemanticIndex))
	}
	if v.needsLocation() {
		io.Decorate(variable, spirv.Location, uint32(v.location))
	}
	if v.component != 0 {
		io.Decorate(variable, spirv.Component, uint32(v.component))
	}
	if v.point.In(stage.PatchConstants) && (!v.isBuiltIn() || v.isSpread()) {
		io.Decorate(variable, spirv.Patch)
	}
	if v.point == stage.MeshPrimitiveOut {
		io.Decorate(variable, spirv.PerPrimitiveEXT)
	}
	if v.isOutput && len(io.function.Streams) > 1 {
		io.Decorate(variable, spirv.Stream, uint32(v.Stream))
	}
	if v.isOutput && v.Modifiers.Has(types.Precise) && v.system == stage.Position && v.isBuiltIn() {
		io.Decorate(variable, spirv.Invariant)
	}
	if index := v.Attribute("vk::index"); index != nil && v.point == stage.PixelOut {
		io.Decorate(variable, spirv.Index, uint32(argument(index, 0, 0)))
	}
	if v.point == stage.PixelIn && (!v.isBuiltIn() || v.system == stage.Barycentrics) {
		io.decorateInterpolation(variable, v)
	}
	io.describeSemantic(variable, v.WrittenSemantic)
	io.applyTo(variable, v.Binding)
}

func (io *stageIO) decorateInterpolation(variable *node, v *varying) {
	if v.vertices > 0 {
		io.need(spirv.CapFragmentBarycentricKHR)
		io.Decorate(variable, spirv.PerVertexKHR)
	}
	mode := v.Varying.Interpolation
	// Direct3D 9 interpolates an integer as the float that it is there.
	if mode == stage.Constant && (v.Modifiers.Has(types.NoInterpolation) || !io.linksBySemantic(v)) {
		io.Decorate(variable, spirv.Flat)
	}
	if mode != stage.Constant && v.Modifiers.Has(types.NoPerspective) && v.system != stage.Barycentrics {
		io.Decorate(variable, spirv.NoPerspective)
	}
	switch {
	case mode.IsPerSample():
		io.need(spirv.CapSampleRateShading)
		io.Decorate(variable, spirv.Sample)
	case mode == stage.LinearCentroid || mode == stage.NoPerspectiveCentroid:
		io.Decorate(variable, spirv.Centroid)
	}
}

// needBuiltIn declares the capability and execution mode that a built-in variable needs in this stage.
func (io *stageIO) needBuiltIn(b spirv.BuiltIn) {
	s := io.function.Stage
	switch b {
	case spirv.BuiltInPointSize:
		if s == target.Geometry {
			io.need(spirv.CapGeometryPointSize)
		} else if s == target.Hull || s == target.Domain {
			io.need(spirv.CapTessellationPointSize)
		}
	case spirv.BuiltInLayer:
		io.needLayering(spirv.CapShaderLayer, spirv.CapGeometry)
	case spirv.BuiltInViewportIndex:
		io.needLayering(spirv.CapShaderViewportIndex, spirv.CapMultiViewport)
	case spirv.BuiltInPrimitiveId:
		if s == target.Pixel {
			io.need(spirv.CapGeometry)
		}
	case spirv.BuiltInFragDepth:
		io.Mode(io.out, spirv.ModeDepthReplacing)
	case spirv.BuiltInFragStencilRefEXT:
		io.mode(io.out, spirv.ModeStencilRefReplacingEXT)
	default:
		if capability, ok := b.Capability(); ok {
			io.need(capability)
		}
	}
}

// needLayering declares what it takes to choose a layer or viewport: before a geometry shader, or from one on.
func (io *stageIO) needLayering(early, late spirv.Capability) {
	switch s := io.function.Stage; {
	case s == target.Mesh:
	case s != target.Vertex && s != target.Domain:
		io.need(late)
	case io.Version() >= spirv.Version15:
		io.need(early)
	default:
		io.need(spirv.CapShaderViewportIndexLayerEXT)
	}
}
