package dxbc

import "math/bits"

// This file checks the declarations of buffers, samplers, textures, views and shared memory, and their uses.

const (
	maxStructureBytes = 2048
	maxSharedBytes    = 32 << 10
	maxRangeNumber    = 1 << 20 // only keeps a damaged number from costing memory
)

// The tables of declared resources.
const (
	bufferTable = iota
	samplerSlots
	textureTable
	viewTable
	sharedTable
	resourceFileCount
)

// A declaredResource is a declaration, which is nil for a register that has none.
type declaredResource struct {
	*Instruction
	counterUse Opcode // ImmAtomicAlloc or ImmAtomicConsume, once either is seen
}

// resourceTable returns the table for a register file and the number of its registers, or -1.
func (v *validator) resourceTable(f File) (table int, limit uint32) {
	switch f {
	case ConstantBuffer:
		table, limit = bufferTable, 14
	case Sampler:
		table, limit = samplerSlots, 16
	case Resource:
		table, limit = textureTable, 128
	case UAV:
		table, limit = viewTable, 64
	case Shared:
		return sharedTable, maxSharedBytes / 4
	default:
		return -1, 0
	}
	switch {
	case v.HasSpaces():
		limit = maxRangeNumber
	case f == UAV && v.Major < 5:
		limit = 1
	}
	return table, limit
}

// shape returns the dimension that a declaration gives.
func (in *Instruction) shape() Dimension {
	switch in.Op {
	case DclResource, DclUAVTyped:
		return in.Controls.Dimension()
	case DclResourceRaw, DclUAVRaw, DclSharedRaw:
		return RawBuffer
	case DclResourceStructured, DclUAVStructured, DclSharedStructured:
		return StructuredBuffer
	}
	return 0
}

func (v *validator) declareResource(in *Instruction) {
	o := &in.Operands[0]
	name, number := fileNames[o.File], o.Index[0].Offset
	table, limit := v.resourceTable(o.File)
	if number >= limit {
		v.fail("%v has no register %s%d for %v", v.Version, name, number, in.Op)
		return
	}
	slot := grownTo(&v.resources[table], number)
	if slot.Instruction != nil {
		v.fail("%s%d is declared twice", name, number)
	}
	slot.Instruction = in
	if problem := v.resourceProblem(in); problem != "" {
		v.fail("%s%d cannot be declared in %v: %s", name, number, v.Version, problem)
	}
}

// resourceProblem says what is wrong with a declaration, or returns "".
func (v *validator) resourceProblem(in *Instruction) string {
	shape, size := in.shape(), in.datum(0)
	multisampled := shape == Texture2DMS || shape == Texture2DMSArray
	switch {
	case in.Op == DclConstantBuffer && v.bufferLength(in) > maxBufferRegisters:
		return "a constant buffer has at most 4096 registers"
	case in.Op == DclUAVTyped && (multisampled || shape == TextureCube || shape == TextureCubeArray):
		return "no unordered access view has that shape"
	case shape == TextureCubeArray && v.model() < 41:
		return "cube arrays need model 4.1"
	case multisampled && v.model() < 41 && (v.Stage != PixelStage || in.Controls.SampleCount() == 0):
		return "before model 4.1, a multisampled texture needs a pixel shader and a stated number of samples"
	case (shape == StructuredBuffer || in.Op == DclSharedRaw) && (size == 0 || size%4 != 0):
		return "its size must be a multiple of four bytes"
	case shape == StructuredBuffer && in.Op != DclSharedStructured && size > maxStructureBytes:
		return "a structure has at most 2048 bytes"
	case in.Operands[0].File == UAV && in.Controls&RasterizerOrdered != 0 && v.Stage != PixelStage:
		return "only pixel shaders have rasteriser-ordered views"
	}
	return ""
}

func (v *validator) bufferLength(declaration *Instruction) uint32 {
	if v.HasSpaces() {
		return declaration.datum(0)
	}
	return declaration.Operands[0].Index[1].Offset
}

// SharedBytesPerThread returns how much shared memory each thread of a cs_4_x group may own (18.7.2.8).
func SharedBytesPerThread(threads int) int {
	const total, most, step = 16 << 10, 256, 16
	return min(total/max(threads, 1)/step*step, most)
}

func (v *validator) checkSharedMemory() {
	var total, perThread uint64
	for _, block := range v.resources[sharedTable] {
		if block.Instruction == nil {
			continue
		}
		stride, count := uint64(block.datum(0)), uint64(max(block.datum(1), 1))
		total += stride * count
		perThread += stride
		if v.Major < 5 && count != v.settings.threads {
			v.fail("in %v shared memory must have one element for each thread", v.Version)
		}
	}
	if total > maxSharedBytes || v.Major < 5 && perThread > uint64(SharedBytesPerThread(int(v.settings.threads))) {
		v.fail("there is more shared memory than %v has", v.Version)
	}
}

// resourceOf returns the declaration that an operand names. It returns nil after an error,
// and for a register of a class instance, which is known only at run time.
func (v *validator) resourceOf(o *Operand) *declaredResource {
	table, _ := v.resourceTable(o.File)
	first := o.Index[0]
	switch {
	case table < 0 || o.Rank == 0:
		v.fail("a %s register is no resource", fileNames[o.File])
	case first.Relative != nil && (v.linkage.slots == 0 || o.File == UAV || o.File == Shared):
		v.fail("only class linkage can choose a %s register at run time", fileNames[o.File])
	case first.Relative != nil:
		v.relative(first.Relative)
	case first.Offset >= uint32(len(v.resources[table])) || v.resources[table][first.Offset].Instruction == nil:
		v.fail("%s%d is not declared", fileNames[o.File], first.Offset)
	default:
		r := &v.resources[table][first.Offset]
		if v.HasSpaces() && o.File != Shared {
			v.registerOfRange(o, &r.Operands[0])
		}
		return r
	}
	return nil
}

func (v *validator) registerOfRange(o, declared *Operand) {
	register := o.Index[1]
	if register.Relative != nil {
		v.relative(register.Relative)
	} else if o.Rank < 2 || register.Offset < declared.Index[1].Offset || register.Offset > declared.Index[2].Offset {
		v.fail("the register %s%d is outside its range", fileNames[o.File], register.Offset)
	}
}

func (v *validator) bufferRegister(o *Operand) {
	last := 1
	if v.HasSpaces() {
		last = 2
	}
	length := uint32(maxBufferRegisters)
	if buffer := v.resourceOf(o); buffer != nil {
		if declared := v.bufferLength(buffer.Instruction); declared != 0 { // 0 is unknown
			length = declared
		}
		if o.Index[last].Relative != nil && buffer.Controls&DynamicIndexed == 0 {
			v.fail("cb%d is indexed at run time, but is not declared so", o.Index[0].Offset)
		}
	}
	v.indexInto(o, last, length)
}

// A shapeSet has a bit for each Dimension.
type shapeSet uint16

const (
	cubeShapes     shapeSet = 1<<TextureCube | 1<<TextureCubeArray
	arrayShapes    shapeSet = 1<<Texture1DArray | 1<<Texture2DArray
	plainShapes             = arrayShapes | 1<<Texture1D | 1<<Texture2D | 1<<Texture3D
	sampleShapes   shapeSet = 1<<Texture2DMS | 1<<Texture2DMSArray
	untypedShapes  shapeSet = 1<<RawBuffer | 1<<StructuredBuffer
	gatheredShapes shapeSet = 1<<Texture2D | 1<<Texture2DArray
)

// shapesOf returns the shapes of resource that an instruction can reach.
func (v *validator) shapesOf(op Opcode) shapeSet {
	switch op {
	case Sample, SampleB, SampleL, SampleD, Lod:
		return plainShapes | cubeShapes
	case SampleC, SampleCLz:
		if v.model() < 41 {
			return 1<<Texture1D | 1<<Texture2D | 1<<TextureCube
		}
		return plainShapes&^(1<<Texture3D) | cubeShapes
	case Gather4, Gather4C:
		return gatheredShapes | cubeShapes
	case Gather4Po, Gather4PoC:
		return gatheredShapes
	case Ld, LdUAVTyped, StoreUAVTyped:
		return plainShapes | 1<<Buffer
	case LdMS, SamplePos, SampleInfo:
		return sampleShapes
	case ResInfo:
		return plainShapes | cubeShapes | sampleShapes
	case BufInfo:
		return untypedShapes | 1<<Buffer
	case LdRaw, StoreRaw:
		return 1 << RawBuffer
	case LdStructured, StoreStructured, ImmAtomicAlloc, ImmAtomicConsume:
		return 1 << StructuredBuffer
	}
	return plainShapes | untypedShapes | 1<<Buffer // the atomics
}

// canReach reports whether an instruction can name a register file as its resource.
func canReach(op Opcode, kind operandKind, f File) bool {
	switch op {
	case LdUAVTyped, StoreUAVTyped, ImmAtomicAlloc, ImmAtomicConsume:
		return f == UAV
	case ResInfo, BufInfo:
		return f == Resource || f == UAV
	case LdRaw, LdStructured:
		return f == Resource || f == UAV || f == Shared
	}
	if kind == writtenObject {
		return f == UAV || f == Shared
	}
	return f == Resource
}

// access checks an instruction against the declarations of what it reads or writes (22.4).
func (v *validator) access(in *Instruction) {
	if in.Op == Sync {
		v.barrier(in.Controls)
	}
	kinds := operandsOf(in.Op)
	for i := range in.Operands {
		switch o := &in.Operands[i]; kinds[i] {
		case readObject, writtenObject:
			v.object(in, i, kinds[i])
		case samplerObject:
			v.sampler(in.Op.WithoutStatus(), o)
		case interpolant:
			v.evaluation(in, o)
		}
	}
}

func (v *validator) barrier(c Controls) {
	switch {
	case c&(SyncShared|SyncUAVGroup|SyncUAVGlobal) == 0:
		v.fail("sync must order some memory")
	case v.Stage != ComputeStage && c&(SyncThreads|SyncShared|SyncUAVGroup) != 0:
		v.fail("%v has no thread group to synchronise", v.Version)
	}
}

func (v *validator) object(in *Instruction, position int, kind operandKind) {
	op, o := in.Op.WithoutStatus(), &in.Operands[position]
	if o.File == Rasterizer && v.Stage == PixelStage && (op == SamplePos || op == SampleInfo) {
		return
	}
	if !canReach(op, kind, o.File) {
		v.fail("%v cannot reach a %s register", in.Op, fileNames[o.File])
		return
	}
	r, shape := v.resourceOf(o), in.Dimension
	if r != nil {
		shape = r.shape()
	}
	switch {
	case shape != 0 && v.shapesOf(op)>>shape&1 == 0:
		v.fail("in %v, %v cannot reach a %s", v.Version, in.Op, shape.listed())
	case in.Dimension != 0 && in.Dimension != shape:
		v.fail("%v states another shape than its resource has", in.Op)
	case in.Offset != [3]int8{} && (cubeShapes|untypedShapes|1<<Buffer)>>shape&1 != 0:
		v.fail("a %s takes no texel offset", shape.listed())
	case r == nil:
	case op == ImmAtomicAlloc || op == ImmAtomicConsume:
		if r.counterUse != 0 && r.counterUse != op {
			v.fail("a shader may raise or lower a view's counter, but not both")
		}
		r.counterUse = op
	case untypedShapes>>shape&1 != 0:
		v.untypedAccess(in, position, r)
	default:
		v.typedAccess(op, o, ReturnTypes(r.datum(0)).At(0))
	}
}

func (v *validator) typedAccess(op Opcode, o *Operand, returns ReturnType) {
	switch op {
	case Sample, SampleB, SampleL, SampleD, SampleC, SampleCLz:
		if returns == ReturnInt || returns == ReturnUint {
			v.fail("%v cannot filter integers", op)
		}
	case StoreUAVTyped:
		if o.mask() != 15 {
			v.fail("%v must write all four components", op)
		}
	}
}

func (v *validator) untypedAccess(in *Instruction, position int, r *declaredResource) {
	o := &in.Operands[position]
	var words uint8 // a bit for each word reached, from the offset on
	var offset *Operand
	switch in.Op.WithoutStatus() {
	case StoreRaw, StoreStructured:
		words, offset = o.mask(), &in.Operands[len(in.Operands)-2]
		if words&(words+1) != 0 {
			v.fail("%v must write x, xy, xyz or xyzw", in.Op)
		}
	case LdStructured:
		words, offset = o.componentsRead(in.Operands[0].mask()), &in.Operands[position-1]
	default:
		return
	}
	end := uint64(offset.Value[0]) + 4*uint64(bits.Len8(words))
	if r.shape() == StructuredBuffer && offset.IsLiteral() && end > uint64(r.datum(0)) {
		v.fail("%v reaches byte %d of a structure of %d", in.Op, end, r.datum(0))
	}
	isSharedStore := in.Op == StoreStructured && o.File == Shared
	if isSharedStore && v.Major < 5 && (in.Operands[1].File != ThreadIndexInGroup || !offset.IsLiteral()) {
		v.fail("in %v a thread writes shared memory only at its own index, and at a constant offset", v.Version)
	}
}

func (v *validator) sampler(op Opcode, o *Operand) {
	if o.File != Sampler {
		v.fail("%v needs a sampler", op)
		return
	}
	if v.Major < 5 && o.Form == Selected && o.Select != 0 {
		v.fail("before model 5, %v reads only the first channel", op)
	}
	compares := op == SampleC || op == SampleCLz || op == Gather4C || op == Gather4PoC
	if r := v.resourceOf(o); r != nil && compares != (r.Controls&ComparisonSampler != 0) {
		v.fail("s%d is declared in another mode than %v needs", o.Index[0].Offset, op)
	}
}

// evaluation checks the input that an eval instruction interpolates again (22.4.23).
func (v *validator) evaluation(in *Instruction, o *Operand) {
	if o.File != Input {
		v.fail("%v can only read an input", in.Op)
	} else if v.phase.portAt(inputPorts, o.Index[0].Offset).interpolation == Constant {
		v.fail("an input that is not interpolated cannot be evaluated at another place")
	}
}
