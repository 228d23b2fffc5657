package dxil

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// The validator works out a module's flags for itself and refuses any other value, even a truer one.
// So this file follows each version of it, oversights included, and says where it does.

// Needs is what a function asks of the hardware and of the shader that it runs in, with all that it calls.
type Needs struct {
	Flags Flags
	Model int   // the minor version of the first shader model that can run it
	Kinds Kinds // the shaders that it can run in

	globals map[*bitcode.Global]bool // those that it names itself
	callees []*bitcode.Function      // those that it calls itself, other than operations
}

// A survey holds the needs of every function of a program.
type survey struct {
	*Program
	needs map[*bitcode.Function]*Needs
	flags Flags // of the module
}

func newSurvey(p *Program) *survey {
	s := &survey{Program: p, needs: map[*bitcode.Function]*Needs{}}
	for _, f := range p.Module.Functions {
		if len(f.Blocks) > 0 {
			s.needsOf(f)
		}
	}
	// An entry's own conditions come last, since they do not pass to a function that calls it.
	for f, n := range s.needs {
		s.finish(n, p.entryOf(f))
		s.flags |= n.Flags
	}
	s.flags = s.flags&^(Derivatives|NeedsGroup) | p.Options | s.resourceFlags()
	for _, e := range p.Entries {
		s.flags |= EarlyDepth.when(e.EarlyDepth)
	}
	return s
}

// Flags returns those that the module's metadata will have.
func (p *Program) Flags() Flags { return newSurvey(p).flags }

func (s *survey) needsOf(f *bitcode.Function) *Needs {
	if n := s.needs[f]; n != nil {
		return n
	}
	n := &Needs{Flags: s.Options, Kinds: anywhere, globals: map[*bitcode.Global]bool{}}
	s.needs[f] = n
	for v := range f.Instructions {
		s.addInstruction(n, v)
	}
	if e := s.entryOf(f); e != nil {
		n.Flags |= s.signatureFlags(e)
	}
	s.forgetUnknown(n)
	for _, callee := range n.callees {
		if len(callee.Blocks) > 0 && s.Validator.AtLeast(Validator18) {
			inner := s.needsOf(callee)
			n.Flags |= inner.Flags
			n.Model = max(n.Model, inner.Model)
			n.Kinds &= inner.Kinds
		}
	}
	return n
}

func (s *survey) addInstruction(n *Needs, v *bitcode.Value) {
	n.addGlobals(v)
	op, isOperation := OpcodeOf(v)
	if v.Op == bitcode.Call && !isOperation {
		if callee := v.Args[0].Function; !slices.Contains(n.callees, callee) {
			n.callees = append(n.callees, callee)
		}
		return
	}
	if v.Op == bitcode.ExtractElement || v.Op == bitcode.InsertElement {
		return
	}
	flags := typeFlags(v.Type)
	for _, arg := range v.Args {
		flags |= typeFlags(arg.Type)
	}
	switch v.Op {
	case bitcode.FDiv, bitcode.UIToFP, bitcode.SIToFP, bitcode.FPToUI, bitcode.FPToSI:
		flags |= DoubleExtensions.when(flags&Doubles != 0)
	case bitcode.AtomicRMW, bitcode.CompareExchange:
		flags |= GroupSharedAtomics64.when(flags&Int64s != 0)
	}
	n.Flags |= flags
	if isOperation {
		s.addOperation(n, op, v)
	}
}

func (n *Needs) addGlobals(v *bitcode.Value) {
	for _, arg := range v.Args {
		if arg.Global != nil {
			n.globals[arg.Global] = true
		} else if arg.IsConstant() && arg.Type.Kind == bitcode.PointerType {
			n.addGlobals(arg)
		}
	}
}

func typeFlags(t *bitcode.Type) Flags {
	switch {
	case t.Bits == 16:
		return LowPrecision
	case t.Bits == 64 && t.Kind == bitcode.FloatType:
		return Doubles
	case t.Bits == 64:
		return Int64s
	}
	return NeedsGroup.when(t.Space == GroupSharedSpace)
}

// operationFlags gives the flags that an operation sets whatever its arguments.
func operationFlags(op Opcode) Flags {
	switch op {
	case CheckAccessFullyMapped:
		return TiledResources
	case Msad:
		return MSAD
	case Fma:
		return DoubleExtensions
	case InnerCoverage:
		return UsesInnerCoverage
	case ViewID:
		return UsesViewID
	case AllocateRayQuery, GeometryIndex:
		return RaytracingTier11
	case AttributeAtVertex:
		return Barycentrics
	case TextureStoreSample:
		return WritableMSAA | AdvancedTextureOps
	case SampleCmpLevel, TextureGatherRaw:
		return AdvancedTextureOps
	case StartVertexLocation, StartInstanceLocation:
		return ExtendedCommandInfo
	}
	return Waves.when(op.has(wave)) |
		SamplerFeedback.when(op.has(feedback)) |
		Derivatives.when(op.has(gradient) && !op.has(feedback))
}

func (s *survey) addOperation(n *Needs, op Opcode, call *bitcode.Value) {
	n.Flags |= operationFlags(op)
	n.Kinds &= op.Kinds()
	isHandleOf66 := op == AnnotateHandle || op == CreateHandleFromBinding
	if !s.IsLibrary() || !op.has(linkable) || isHandleOf66 && s.Validator == Validator16 {
		n.Model = max(n.Model, op.Model())
	}
	if op.has(gradient) && !s.Validator.AtLeast(Validator18) {
		n.Kinds &^= inGroups
	}
	switch args := Arguments(call); op {
	case Sample, SampleBias, SampleCmp, SampleCmpBias, SampleGrad, SampleCmpGrad:
		clamp := args[len(args)-1]
		hasClamp := !clamp.IsConstant() || clamp.Bits<<33 != 0
		n.Flags |= TiledResources.when(hasClamp && s.Validator.AtLeast(Validator18))
		// The validator lets the last of these in a function decide.
		n.Flags = n.Flags&^CompareGradientOrBias | CompareGradientOrBias.when(op == SampleCmpBias || op == SampleCmpGrad)
		n.Flags |= AdvancedTextureOps.when(anyVariable(args[6:9]...))
	case SampleLevel, SampleCmpLevelZero:
		n.Flags |= AdvancedTextureOps.when(anyVariable(args[6:9]...))
	case TextureLoad:
		n.Flags |= AdvancedTextureOps.when(anyVariable(args[5], args[7])) // it overlooks the second offset
		n.Flags |= s.loadFlags(args[0])
	case BufferLoad:
		n.Flags |= s.loadFlags(args[0])
	case AtomicBinOp, AtomicCompareExchange:
		if call.Type.Bits == 64 {
			n.Flags |= TypedAtomics64.when(s.propertiesOf(args[0]).Shape.IsTyped())
			n.Flags |= HeapAtomics64.when(!isPlainlyBound(args[0]))
			n.Model = max(n.Model, 6)
		}
	case CreateHandleFromHeap:
		n.Flags |= SamplerHeap.when(args[1].Bits != 0) | ResourceHeap.when(args[1].Bits == 0)
	case CreateHandle, CreateHandleForLib, AnnotateHandle:
		if p := s.propertiesOf(call); p.Class == UAV {
			n.Flags |= ResourcesDoNotAlias | WritableMSAA.when(p.Shape.IsMultisampled())
		}
	case Barrier, BarrierByMemoryType, BarrierByMemoryHandle, BarrierByNodeRecordHandle:
		s.addBarrier(n, op, args)
	}
}

func anyVariable(values ...*bitcode.Value) bool {
	return slices.ContainsFunc(values, func(v *bitcode.Value) bool { return !v.IsConstant() })
}

func (s *survey) loadFlags(handle *bitcode.Value) Flags {
	p := s.propertiesOf(handle)
	return TypedUAVLoads.when(p.Class == UAV && (p.Components > 1 || s.Validator == Validator10))
}

func (s *survey) addBarrier(n *Needs, op Opcode, args []*bitcode.Value) {
	var needsGroup, needsNode bool
	switch op {
	case Barrier:
		needsGroup = args[0].Bits != FenceDevice
	case BarrierByMemoryType:
		// AllMemory means whatever the shader has.
		memory := args[0].Bits
		needsGroup = memory != AllMemory && memory&GroupSharedMemory != 0
		needsNode = memory != AllMemory && memory&(NodeInputMemory|NodeOutputMemory) != 0
		if _, isOld := BarrierMode(int(memory), int(args[1].Bits)); !isOld {
			n.Model = max(n.Model, 8)
		}
	}
	if op != Barrier && args[1].Bits&(GroupSync|GroupScope) != 0 {
		needsGroup = true
	}
	n.Flags |= NeedsGroup.when(needsGroup)
	switch {
	case !s.Validator.AtLeast(Validator15):
	case needsNode:
		n.Kinds &= inLibrary | inNode
	case needsGroup:
		n.Kinds &= inLibrary | inGroups
	}
}

// BarrierMode returns the argument of Barrier that does what BarrierByMemoryType does, if there is one.
func BarrierMode(memory, semantics int) (mode int, ok bool) {
	if memory != AllMemory && memory&(NodeInputMemory|NodeOutputMemory) != 0 {
		return 0, false
	}
	if memory&GroupSharedMemory != 0 {
		mode |= FenceGroupShared
	}
	switch {
	case memory&UAVMemory == 0:
	case semantics&DeviceScope != 0:
		mode |= FenceDevice
	case semantics&GroupScope != 0:
		mode |= FenceGroupUAVs
	}
	if semantics&GroupSync != 0 {
		mode |= SyncGroup
	}
	return mode, mode != 0
}

// propertiesOf returns what the validator can tell of a handle, which in a library before 6.6 is nothing
// about the elements of an array.
func (s *survey) propertiesOf(handle *bitcode.Value) Properties {
	for handle.Op == bitcode.Phi || handle.Op == bitcode.Select {
		handle = handle.Args[truth(handle.Op == bitcode.Select)]
	}
	op, _ := OpcodeOf(handle)
	if op == AnnotateHandle {
		return ReadAnnotation(s.Module.Pool, Arguments(handle)[1])
	}
	for _, r := range s.Resources {
		switch args := handle.Args; op {
		case CreateHandle:
			if r.Class == Class(args[2].Bits) && r.ID == int(args[3].Bits) {
				return r.Properties
			}
		case CreateHandleForLib:
			if args[2].Op == bitcode.Load && args[2].Args[0].Global == r.Global {
				return r.Properties
			}
		}
	}
	return Properties{}
}

// isPlainlyBound reports whether the validator sees the range behind an annotated handle.
func isPlainlyBound(handle *bitcode.Value) bool {
	if op, _ := OpcodeOf(handle); op != AnnotateHandle {
		return false
	}
	created := Arguments(handle)[0]
	switch op, _ := OpcodeOf(created); op {
	case CreateHandleFromBinding:
		return true
	case CreateHandleForLib:
		loaded := Arguments(created)[0]
		return loaded.Op == bitcode.Load && loaded.Args[0].Global != nil
	}
	return false
}

func (s *survey) signatureFlags(e *Entry) Flags {
	takesIndex := e.Inputs.Has(SVViewportArrayIndex, SVRenderTargetArrayIndex)
	givesIndex := e.Outputs.Has(SVViewportArrayIndex, SVRenderTargetArrayIndex)
	isIndexOptional := false
	switch e.Kind {
	case Vertex:
		isIndexOptional = givesIndex
	case Geometry:
		isIndexOptional = takesIndex
	case Hull, Domain:
		isIndexOptional = givesIndex || takesIndex && s.Validator.AtLeast(Validator14)
	}
	return ArrayIndexFromAnyStage.when(isIndexOptional) |
		ShadingRate.when(e.Inputs.Has(SVShadingRate) || e.Outputs.Has(SVShadingRate)) |
		Barycentrics.when(e.Inputs.Has(SVBarycentrics)) |
		StencilRef.when(e.Outputs.Has(SVStencilRef))
}

// forgetUnknown clears what the program's validator or model does not know, and applies what older ones did instead.
func (s *survey) forgetUnknown(n *Needs) {
	if !s.Validator.AtLeast(Validator18) {
		n.Flags |= MeshDerivatives.when(n.Flags&Derivatives != 0 && (s.Kind == Mesh || s.Kind == Amplification))
		n.Flags &^= Derivatives | NeedsGroup | ResourcesDoNotAlias
		for _, r := range s.Resources {
			n.Flags |= (ResourcesDoNotAlias | WritableMSAA.when(r.Shape.IsMultisampled())).when(r.Class == UAV)
		}
	}
	n.Flags &^= Barycentrics.when(!s.Validator.AtLeast(Validator16)) |
		SamplerFeedback.when(!s.Validator.AtLeast(Validator19)) |
		ResourcesDoNotAlias.when(s.Model < 7 || s.ResourcesMayAlias)
}

// finish adds what follows from a function's being an entry, or from its being none.
func (s *survey) finish(n *Needs, e *Entry) {
	switch {
	case e != nil:
		n.Kinds &= 1 << e.Kind
	case !s.Validator.AtLeast(Validator15):
		n.Kinds &^= inMesh | inAmplification | inNode
	case !s.Validator.AtLeast(Validator18):
		n.Kinds &^= inNode
	}
	if !s.Validator.AtLeast(Validator18) {
		n.Model = max(n.Model, (n.Flags & (LowPrecision | Native16Bit | UsesViewID | Barycentrics)).model())
		return
	}
	n.Model = max(n.Model, n.Flags.model())
	if e == nil {
		return
	}
	isMesh := e.Kind == Mesh || e.Kind == Amplification
	hasDerivatives := n.Flags&Derivatives != 0
	n.Flags |= MeshDerivatives.when(isMesh && hasDerivatives)
	switch {
	case e.Kind == Node, e.WaveSize.Max != 0:
		n.Model = max(n.Model, 8)
	case hasDerivatives && e.Kind.HasGroups(), e.WaveSize.Min != 0:
		n.Model = max(n.Model, 6)
	case isMesh:
		n.Model = max(n.Model, 5)
	case e.Kind.IsRay():
		n.Model = max(n.Model, 3)
	}
}

func (s *survey) resourceFlags() (flags Flags) {
	const fewUAVs = 8
	uavs := 0
	for _, r := range s.Resources {
		flags |= OrderedViews.when(r.IsOrdered) | RawBuffers.when(r.Shape == RawBuffer || r.Shape == StructuredBuffer)
		switch {
		case r.Class != UAV:
		case !s.Validator.AtLeast(Validator16):
			uavs++
		case r.Count == Unbounded:
			uavs += fewUAVs + 1
		default:
			uavs += r.Count
		}
	}
	lacksUAVs := inVertex | inHull | inDomain | inGeometry
	if !s.Validator.AtLeast(Validator18) {
		lacksUAVs = ^(inCompute | inPixel)
	}
	return flags | ManyUAVs.when(uavs > fewUAVs) | UAVsAtEveryStage.when(uavs > 0 && lacksUAVs.Has(s.Kind))
}

// groupSharedBytes returns the size of the group-shared variables that a function or its callees name.
func (s *survey) groupSharedBytes(f *bitcode.Function) int {
	size := 0
	for _, g := range s.Module.Globals {
		if g.Address.Type.Space == GroupSharedSpace && s.reaches(f, g) {
			size += s.SizeOf(g.Address.Type.Elem)
		}
	}
	return size
}

func (s *survey) reaches(f *bitcode.Function, g *bitcode.Global) bool {
	n := s.needs[f]
	viaCallee := func(callee *bitcode.Function) bool { return s.reaches(callee, g) }
	return n != nil && (n.globals[g] || slices.ContainsFunc(n.callees, viaCallee))
}
