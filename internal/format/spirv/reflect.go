package spirv

import (
	"errors"
	"fmt"
)

// An Interface is what an application needs to know to use a module.
type Interface struct {
	Entries   []Entry
	Resources []Resource
	Constants []Specialization
}

// An Entry is an entry point.
type Entry struct {
	Name            string
	Model           Model
	GroupSize       [3]int // zero in the stages that have none
	Inputs, Outputs []Varying
}

// A Varying is an input or output of a stage.
type Varying struct {
	Name     string
	Type     *Type
	Location int    // -1 where it has none
	BuiltIn  string // the name of its BuiltIn, if it is one
}

// A Resource is a descriptor, an array of them, or a block that needs none.
type Resource struct {
	Name         string
	Kind         Descriptor
	Set, Binding int
	Count        int   // of descriptors; 0 for an array without a bound
	Type         *Type // of one descriptor
}

// Descriptor is Vulkan's type of a resource.
type Descriptor string

// The descriptor types. The last two have no set or binding.
const (
	Sampler               Descriptor = "sampler"
	CombinedImageSampler  Descriptor = "combinedImageSampler"
	SampledImage          Descriptor = "sampledImage"
	StorageImage          Descriptor = "storageImage"
	UniformTexelBuffer    Descriptor = "uniformTexelBuffer"
	StorageTexelBuffer    Descriptor = "storageTexelBuffer"
	UniformBuffer         Descriptor = "uniformBuffer"
	StorageBuffer         Descriptor = "storageBuffer"
	InputAttachment       Descriptor = "inputAttachment"
	AccelerationStructure Descriptor = "accelerationStructure"
	PushConstants         Descriptor = "pushConstants"
	ShaderRecord          Descriptor = "shaderRecord"
)

// A Specialization is a constant that the application may replace when it creates a pipeline.
type Specialization struct {
	Name    string
	Number  int
	Type    *Type
	Default uint64 // its bits
}

// A Type describes a type; Op says which kind it is.
type Type struct {
	Op      Op
	Name    string
	Bits    int   // of an integer or float
	Signed  bool  // of an integer
	Elem    *Type // of a vector, array or pointer; the column of a matrix; the component or image of an image
	Len     int   // of a vector, matrix or array; 0 for a run-time array
	Stride  int   // of an array with a layout
	Members []Member

	Dim                            Dim // of an image, as are the rest
	Arrayed, Multisampled, Storage bool
	Format                         Format

	bufferBlock bool
	nodes       int // in the whole tree, which shared subtrees can make huge
}

// A Member is a part of a struct.
type Member struct {
	Name         string
	Type         *Type
	Offset       int
	MatrixStride int
	RowMajor     bool // as SPIR-V counts rows: the components of one column lie MatrixStride apart
	ReadOnly     bool
}

// maxTypeNodes keeps a walk over a type of a damaged module from running for ever.
const maxTypeNodes = 1 << 18

// whole stands for the member in a key about an ID itself.
const whole = -1

type subject struct {
	id     ID
	member int64
}

type property struct {
	subject
	decoration Decoration
}

type reflector struct {
	Interface
	names       map[subject]string
	decorations map[property]uint32
	types       map[ID]*Type
	integers    map[ID]uint32
	groupSizes  map[ID][3]int
	inputs      map[ID]Varying
	outputs     map[ID]Varying
}

// Reflect describes the module's entry points, resources and specialisation constants.
func (m *Module) Reflect() (*Interface, error) {
	r := reflector{
		names: map[subject]string{}, decorations: map[property]uint32{}, types: map[ID]*Type{}, integers: map[ID]uint32{},
		groupSizes: map[ID][3]int{}, inputs: map[ID]Varying{}, outputs: map[ID]Varying{},
	}
	for i, in := range m.Instructions {
		if err := r.read(in); err != nil {
			return nil, fmt.Errorf("SPIR-V instruction %d: %w", i+1, err)
		}
	}
	for _, in := range m.Instructions {
		if in.Op == OpEntryPoint {
			r.entry(in)
		}
	}
	return &r.Interface, nil
}

func (r *reflector) read(in Instruction) error {
	id := in.word(0)
	switch in.Op {
	case OpName:
		r.names[subject{id, whole}], _ = in.text(1)
	case OpMemberName:
		r.names[subject{id, int64(in.word(1))}], _ = in.text(2)
	case OpDecorate:
		r.decorations[property{subject{id, whole}, Decoration(in.word(1))}] = in.word(2)
	case OpMemberDecorate:
		r.decorations[property{subject{id, int64(in.word(1))}, Decoration(in.word(2))}] = in.word(3)
	case OpExecutionMode:
		if Mode(in.word(1)) == ModeLocalSize {
			r.groupSizes[id] = [3]int{int(in.word(2)), int(in.word(3)), int(in.word(4))}
		}
	case OpConstant:
		r.integers[in.word(1)] = in.word(2)
	case OpSpecConstant, OpSpecConstantTrue, OpSpecConstantFalse:
		return r.specialization(in)
	case OpVariable:
		return r.variable(in)
	case OpTypeForwardPointer: // lets a struct in another compiler's module point to itself
		r.types[id] = &Type{Op: OpTypePointer, Elem: &Type{Op: OpTypeVoid}, nodes: 1}
	case OpTypeVoid, OpTypeBool, OpTypeInt, OpTypeFloat, OpTypeVector, OpTypeMatrix,
		OpTypeImage, OpTypeSampler, OpTypeSampledImage,
		OpTypeArray, OpTypeRuntimeArray, OpTypeStruct, OpTypePointer, OpTypeRayQueryKHR, OpTypeAccelerationStructureKHR:
		return r.declareType(in)
	}
	return nil
}

var errUnknownType = errors.New("it names a type that was not declared")

func (r *reflector) number(s subject, d Decoration) int { return int(r.decorations[property{s, d}]) }

func (r *reflector) has(s subject, d Decoration) bool {
	_, found := r.decorations[property{s, d}]
	return found
}

func (r *reflector) declareType(in Instruction) error {
	self := subject{in.word(0), whole}
	t := &Type{Op: in.Op, Name: r.names[self], nodes: 1}
	var parts []ID
	switch in.Op {
	case OpTypeInt, OpTypeFloat:
		t.Bits, t.Signed = int(in.word(1)), in.Op == OpTypeInt && in.word(2) != 0
	case OpTypeVector, OpTypeMatrix, OpTypeSampledImage:
		parts, t.Len = []ID{in.word(1)}, int(in.word(2))
	case OpTypeArray, OpTypeRuntimeArray:
		parts = []ID{in.word(1)}
		t.Len = int(r.integers[in.word(2)])
		t.Stride = r.number(self, ArrayStride)
	case OpTypePointer:
		parts = []ID{in.word(2)}
	case OpTypeImage:
		parts = []ID{in.word(1)}
		t.Dim = Dim(in.word(2))
		t.Format = Format(in.word(7))
		t.Arrayed = in.word(4) != 0
		t.Multisampled = in.word(5) != 0
		t.Storage = in.word(6) == 2
	case OpTypeStruct:
		parts = in.Operands[min(1, len(in.Operands)):]
		t.bufferBlock = r.has(self, IsBufferBlock)
	}
	for i, id := range parts {
		part := r.types[id]
		if part == nil {
			return errUnknownType
		}
		t.nodes += part.nodes
		if t.nodes > maxTypeNodes {
			return fmt.Errorf("its type has more than %d parts", maxTypeNodes)
		}
		if in.Op != OpTypeStruct {
			t.Elem = part
			continue
		}
		s := subject{self.id, int64(i)}
		t.Members = append(t.Members, Member{
			Name: r.names[s], Type: part, Offset: r.number(s, Offset),
			MatrixStride: r.number(s, MatrixStride), RowMajor: r.has(s, RowMajor), ReadOnly: r.has(s, NonWritable),
		})
	}
	r.types[self.id] = t
	return nil
}

func (r *reflector) specialization(in Instruction) error {
	self, t := subject{in.word(1), whole}, r.types[in.word(0)]
	if t == nil {
		return errUnknownType
	}
	r.integers[self.id] = in.word(2)
	bits := uint64(in.word(2)) | uint64(in.word(3))<<32
	if in.Op == OpSpecConstantTrue {
		bits = 1
	}
	if r.has(self, SpecId) {
		r.Constants = append(r.Constants, Specialization{r.names[self], r.number(self, SpecId), t, bits})
	}
	return nil
}

func (r *reflector) variable(in Instruction) error {
	self := subject{in.word(1), whole}
	pointer := r.types[in.word(0)]
	class := Class(in.word(2))
	if pointer == nil || pointer.Op != OpTypePointer {
		return errors.New("the type of a variable is not a pointer")
	}
	t := pointer.Elem
	if class == ClassInput || class == ClassOutput {
		v := Varying{Name: r.names[self], Type: t, Location: -1}
		if r.has(self, Location) {
			v.Location = r.number(self, Location)
		}
		if r.has(self, IsBuiltIn) {
			v.BuiltIn = BuiltIn(r.number(self, IsBuiltIn)).String()
		}
		if class == ClassInput {
			r.inputs[self.id] = v
		} else {
			r.outputs[self.id] = v
		}
		return nil
	}
	count := 1
	for ; t.Op == OpTypeArray || t.Op == OpTypeRuntimeArray; t = t.Elem {
		count *= t.Len
	}
	if kind := descriptorOf(class, t); kind != "" {
		set, binding := r.number(self, DescriptorSet), r.number(self, Binding)
		r.Resources = append(r.Resources, Resource{r.names[self], kind, set, binding, count, t})
	}
	return nil
}

func descriptorOf(class Class, t *Type) Descriptor {
	switch {
	case class == ClassPushConstant:
		return PushConstants
	case class == ClassShaderRecordBufferKHR:
		return ShaderRecord
	case class == ClassStorageBuffer, class == ClassUniform && t.bufferBlock:
		return StorageBuffer
	case class == ClassUniform:
		return UniformBuffer
	case class != ClassUniformConstant:
		return ""
	case t.Op == OpTypeSampler:
		return Sampler
	case t.Op == OpTypeSampledImage:
		return CombinedImageSampler
	case t.Op == OpTypeAccelerationStructureKHR:
		return AccelerationStructure
	case t.Op != OpTypeImage:
		return ""
	case t.Dim == DimSubpassData:
		return InputAttachment
	case t.Dim == DimBuffer && t.Storage:
		return StorageTexelBuffer
	case t.Dim == DimBuffer:
		return UniformTexelBuffer
	case t.Storage:
		return StorageImage
	}
	return SampledImage
}

func (r *reflector) entry(in Instruction) {
	name, variables := in.text(2)
	e := Entry{Name: name, Model: Model(in.word(0)), GroupSize: r.groupSizes[in.word(1)]}
	for _, id := range variables {
		if v, ok := r.inputs[id]; ok {
			e.Inputs = append(e.Inputs, v)
		} else if v, ok := r.outputs[id]; ok {
			e.Outputs = append(e.Outputs, v)
		}
	}
	r.Entries = append(r.Entries, e)
}
