package types

// Object is an opaque type: a resource, a stream, a patch or a part of an effect.
type Object uint8

// The objects. Sampler is both sampler and SamplerState.
const (
	NoObject Object = iota
	String
	LegacyTexture
	Sampler
	Sampler1D
	Sampler2D
	Sampler3D
	SamplerCube
	SamplerComparison
	Buffer
	Texture1D
	Texture1DArray
	Texture2D
	Texture2DArray
	Texture2DMS
	Texture2DMSArray
	Texture3D
	TextureCube
	TextureCubeArray
	StructuredBuffer
	ByteAddressBuffer
	RWBuffer
	RWTexture1D
	RWTexture1DArray
	RWTexture2D
	RWTexture2DArray
	RWTexture2DMS
	RWTexture2DMSArray
	RWTexture3D
	RWStructuredBuffer
	RWByteAddressBuffer
	AppendStructuredBuffer
	ConsumeStructuredBuffer
	OrderedBuffer
	OrderedTexture1D
	OrderedTexture1DArray
	OrderedTexture2D
	OrderedTexture2DArray
	OrderedTexture3D
	OrderedStructuredBuffer
	OrderedByteAddressBuffer
	ConstantBuffer
	TextureBuffer
	SubpassInput
	SubpassInputMS
	AccelerationStructure
	RayQuery
	HeapResource
	HeapSampler
	PointStream
	LineStream
	TriangleStream
	InputPatch
	OutputPatch
	FeedbackTexture2D
	FeedbackTexture2DArray
	DispatchNodeInputRecord
	RWDispatchNodeInputRecord
	GroupNodeInputRecords
	RWGroupNodeInputRecords
	ThreadNodeInputRecord
	RWThreadNodeInputRecord
	ThreadNodeOutputRecords
	GroupNodeOutputRecords
	NodeOutput
	NodeOutputArray
	EmptyNodeInput
	EmptyNodeOutput
	EmptyNodeOutputArray
	VertexShader
	PixelShader
	GeometryShader
	HullShader
	DomainShader
	ComputeShader
	VertexFragment
	PixelFragment
	StateBlock
	BlendState
	DepthStencilState
	RasterizerState
	DepthStencilView
	RenderTargetView
	Interface
	// DeviceAddress has one element, at an address in Vulkan. Its count is the alignment. No source can name it.
	DeviceAddress
)

// Dimension is the way in which a resource is addressed.
type Dimension uint8

// The dimensions.
const (
	NoDimension Dimension = iota
	DimBuffer
	Dim1D
	Dim2D
	Dim3D
	DimCube
	DimStructured
	DimRaw
)

const (
	arrayed = 1 << iota
	multisampled
	writable
	ordered
	feedback
	node  // of a work graph
	empty // its records hold nothing
)

var objects = [...]struct {
	name      string
	dimension Dimension
	traits    uint8
}{
	String:                    {"string", NoDimension, 0},
	LegacyTexture:             {"texture", NoDimension, 0},
	Sampler:                   {"sampler", NoDimension, 0},
	Sampler1D:                 {"sampler1D", Dim1D, 0},
	Sampler2D:                 {"sampler2D", Dim2D, 0},
	Sampler3D:                 {"sampler3D", Dim3D, 0},
	SamplerCube:               {"samplerCUBE", DimCube, 0},
	SamplerComparison:         {"SamplerComparisonState", NoDimension, 0},
	Buffer:                    {"Buffer", DimBuffer, 0},
	Texture1D:                 {"Texture1D", Dim1D, 0},
	Texture1DArray:            {"Texture1DArray", Dim1D, arrayed},
	Texture2D:                 {"Texture2D", Dim2D, 0},
	Texture2DArray:            {"Texture2DArray", Dim2D, arrayed},
	Texture2DMS:               {"Texture2DMS", Dim2D, multisampled},
	Texture2DMSArray:          {"Texture2DMSArray", Dim2D, arrayed | multisampled},
	Texture3D:                 {"Texture3D", Dim3D, 0},
	TextureCube:               {"TextureCube", DimCube, 0},
	TextureCubeArray:          {"TextureCubeArray", DimCube, arrayed},
	StructuredBuffer:          {"StructuredBuffer", DimStructured, 0},
	ByteAddressBuffer:         {"ByteAddressBuffer", DimRaw, 0},
	RWBuffer:                  {"RWBuffer", DimBuffer, writable},
	RWTexture1D:               {"RWTexture1D", Dim1D, writable},
	RWTexture1DArray:          {"RWTexture1DArray", Dim1D, arrayed | writable},
	RWTexture2D:               {"RWTexture2D", Dim2D, writable},
	RWTexture2DArray:          {"RWTexture2DArray", Dim2D, arrayed | writable},
	RWTexture2DMS:             {"RWTexture2DMS", Dim2D, multisampled | writable},
	RWTexture2DMSArray:        {"RWTexture2DMSArray", Dim2D, arrayed | multisampled | writable},
	RWTexture3D:               {"RWTexture3D", Dim3D, writable},
	RWStructuredBuffer:        {"RWStructuredBuffer", DimStructured, writable},
	RWByteAddressBuffer:       {"RWByteAddressBuffer", DimRaw, writable},
	AppendStructuredBuffer:    {"AppendStructuredBuffer", DimStructured, writable},
	ConsumeStructuredBuffer:   {"ConsumeStructuredBuffer", DimStructured, writable},
	OrderedBuffer:             {"RasterizerOrderedBuffer", DimBuffer, writable | ordered},
	OrderedTexture1D:          {"RasterizerOrderedTexture1D", Dim1D, writable | ordered},
	OrderedTexture1DArray:     {"RasterizerOrderedTexture1DArray", Dim1D, arrayed | writable | ordered},
	OrderedTexture2D:          {"RasterizerOrderedTexture2D", Dim2D, writable | ordered},
	OrderedTexture2DArray:     {"RasterizerOrderedTexture2DArray", Dim2D, arrayed | writable | ordered},
	OrderedTexture3D:          {"RasterizerOrderedTexture3D", Dim3D, writable | ordered},
	OrderedStructuredBuffer:   {"RasterizerOrderedStructuredBuffer", DimStructured, writable | ordered},
	OrderedByteAddressBuffer:  {"RasterizerOrderedByteAddressBuffer", DimRaw, writable | ordered},
	ConstantBuffer:            {"ConstantBuffer", NoDimension, 0},
	TextureBuffer:             {"TextureBuffer", NoDimension, 0},
	SubpassInput:              {"SubpassInput", NoDimension, 0},
	SubpassInputMS:            {"SubpassInputMS", NoDimension, multisampled},
	AccelerationStructure:     {"RaytracingAccelerationStructure", NoDimension, 0},
	RayQuery:                  {"RayQuery", NoDimension, 0},
	HeapResource:              {"ResourceDescriptorHeap", NoDimension, 0},
	HeapSampler:               {"SamplerDescriptorHeap", NoDimension, 0},
	PointStream:               {"PointStream", NoDimension, 0},
	LineStream:                {"LineStream", NoDimension, 0},
	TriangleStream:            {"TriangleStream", NoDimension, 0},
	InputPatch:                {"InputPatch", NoDimension, 0},
	OutputPatch:               {"OutputPatch", NoDimension, 0},
	FeedbackTexture2D:         {"FeedbackTexture2D", Dim2D, writable | feedback},
	FeedbackTexture2DArray:    {"FeedbackTexture2DArray", Dim2D, arrayed | writable | feedback},
	DispatchNodeInputRecord:   {"DispatchNodeInputRecord", NoDimension, node},
	RWDispatchNodeInputRecord: {"RWDispatchNodeInputRecord", NoDimension, node | writable},
	GroupNodeInputRecords:     {"GroupNodeInputRecords", NoDimension, node},
	RWGroupNodeInputRecords:   {"RWGroupNodeInputRecords", NoDimension, node | writable},
	ThreadNodeInputRecord:     {"ThreadNodeInputRecord", NoDimension, node},
	RWThreadNodeInputRecord:   {"RWThreadNodeInputRecord", NoDimension, node | writable},
	ThreadNodeOutputRecords:   {"ThreadNodeOutputRecords", NoDimension, node | writable},
	GroupNodeOutputRecords:    {"GroupNodeOutputRecords", NoDimension, node | writable},
	NodeOutput:                {"NodeOutput", NoDimension, node},
	NodeOutputArray:           {"NodeOutputArray", NoDimension, node},
	EmptyNodeInput:            {"EmptyNodeInput", NoDimension, node | empty},
	EmptyNodeOutput:           {"EmptyNodeOutput", NoDimension, node | empty},
	EmptyNodeOutputArray:      {"EmptyNodeOutputArray", NoDimension, node | empty},
	VertexShader:              {"VertexShader", NoDimension, 0},
	PixelShader:               {"PixelShader", NoDimension, 0},
	GeometryShader:            {"GeometryShader", NoDimension, 0},
	HullShader:                {"HullShader", NoDimension, 0},
	DomainShader:              {"DomainShader", NoDimension, 0},
	ComputeShader:             {"ComputeShader", NoDimension, 0},
	VertexFragment:            {"vertexfragment", NoDimension, 0},
	PixelFragment:             {"pixelfragment", NoDimension, 0},
	StateBlock:                {"stateblock", NoDimension, 0},
	BlendState:                {"BlendState", NoDimension, 0},
	DepthStencilState:         {"DepthStencilState", NoDimension, 0},
	RasterizerState:           {"RasterizerState", NoDimension, 0},
	DepthStencilView:          {"DepthStencilView", NoDimension, 0},
	RenderTargetView:          {"RenderTargetView", NoDimension, 0},
	Interface:                 {"interface", NoDimension, 0},
	DeviceAddress:             {"DeviceAddress", DimStructured, writable},
}

func (o Object) String() string { return objects[o].name }

// Dimension returns how o is addressed.
func (o Object) Dimension() Dimension { return objects[o].dimension }

// IsArrayed reports whether o's coordinates end with a layer.
func (o Object) IsArrayed() bool { return objects[o].traits&arrayed != 0 }

// IsMultisampled reports whether o has several samples a texel.
func (o Object) IsMultisampled() bool { return objects[o].traits&multisampled != 0 }

// IsWritable reports whether o is an unordered-access view, or records that the shader may change.
func (o Object) IsWritable() bool { return objects[o].traits&writable != 0 }

// IsOrdered reports whether o is a rasteriser-ordered view.
func (o Object) IsOrdered() bool { return objects[o].traits&ordered != 0 }

// IsFeedback reports whether o records what sampling another texture needed.
func (o Object) IsFeedback() bool { return objects[o].traits&feedback != 0 }

// IsNodeObject reports whether o is an input or output of a work graph's node, or some records of one.
func (o Object) IsNodeObject() bool { return objects[o].traits&node != 0 }

// NodeRecord returns the struct in the records of a node object, which is Invalid if they are empty.
// The element of an array of outputs is an output.
func (t Type) NodeRecord() Type {
	if t.Elem().Kind == ObjectKind {
		t = t.Elem()
	}
	return t.Elem()
}

// IsSampler reports whether o is any kind of sampler.
func (o Object) IsSampler() bool { return Sampler <= o && o <= SamplerComparison }

// IsStream reports whether o is the output of a geometry shader.
func (o Object) IsStream() bool { return PointStream <= o && o <= TriangleStream }

// Axes counts the coordinates that address d, without any layer.
func (d Dimension) Axes() int {
	switch d {
	case Dim2D:
		return 2
	case Dim3D, DimCube:
		return 3
	}
	return 1
}

// Coordinates counts the coordinates that address o, with its layer.
func (o Object) Coordinates() int {
	if o.IsArrayed() {
		return o.Dimension().Axes() + 1
	}
	return o.Dimension().Axes()
}
