//go:build linux && (amd64 || arm64)

package vulkan

// These mirror the structs of vulkan_core.h. Fields that always stay zero are blank.

// A header starts most structs: its VkStructureType, and the next in a chain.
type header struct {
	kind uint32
	next uintptr
}

const (
	vulkan11Features = 49
	vulkan12Features = 51
	vulkan13Features = 53
	allFeatures      = 1000059000

	generalLayout = 1
	allStages     = 0x7fffffff
	wholeSize     = ^uint64(0)
)

type applicationInfo struct {
	_          header
	_          [3]uintptr
	_          uint32
	apiVersion uint32
}

type instanceInfo struct {
	header
	_           uint32
	application uintptr
	_           [4]uintptr
}

type deviceProperties struct {
	_    [4]uint32
	kind uint32
	_    [256]uint64
}

// features has room for any of the structs of features, which the device fills in.
type features struct {
	header
	_ [64]uint32
}

type queueInfo struct {
	header
	_, _, count uint32
	priorities  uintptr
}

type deviceInfo struct {
	header
	_, queueCount uint32
	queues        uintptr
	_             [5]uintptr
}

// A listInfo is any struct that holds flags and one list, and perhaps a second.
type listInfo struct {
	header
	_, count    uint32
	items       uintptr
	secondCount uint32
	second      uintptr
}

type memoryRequirements struct {
	size, _ uint64
	_       uint32
}

type allocateInfo struct {
	header
	size uint64
	_    uint32
}

type allocateFlagsInfo struct {
	header
	flags, _ uint32
}

type bufferAddressInfo struct {
	header
	buffer uintptr
}

type bufferInfo struct {
	header
	_     uint32
	size  uint64
	usage uint32
	_     [2]uint32
	_     uintptr
}

type bufferViewInfo struct {
	header
	_       uint32
	buffer  uintptr
	format  uint32
	_, size uint64
}

type imageInfo struct {
	header
	flags, shape, format    uint32
	extent                  [3]uint32
	levels, layers, samples uint32
	_, usage                uint32
	_                       [2]uint32
	_                       [2]uintptr
}

type imageRange struct{ aspect, _, levels, _, layers uint32 }

type imageViewInfo struct {
	header
	_             uint32
	image         uintptr
	shape, format uint32
	_             [4]uint32
	whole         imageRange
}

type imageBarrier struct {
	header
	_, _, _, layout uint32
	_               [2]uint32
	image           uintptr
	whole           imageRange
}

type memoryBarrier struct {
	header
	before, after uint32
}

type imageCopy struct {
	offset                   uint64
	_                        [2]uint32
	aspect, level, _, layers uint32
	_                        [3]int32
	extent                   [3]uint32
}

type samplerInfo struct {
	header
	_                    uint32
	filters              [3]uint32
	addressModes         [3]uint32
	_                    [3]uint32
	compares, comparison uint32
	_, maxLevel          float32
	_                    [2]uint32
}

type layoutBinding struct {
	binding, kind, count, stages uint32
	_                            uintptr
}

type pushRange struct{ stages, _, size uint32 }

type poolSize struct{ kind, count uint32 }

type poolInfo struct {
	header
	_, maxSets, count uint32
	sizes             uintptr
}

type setAllocateInfo struct {
	header
	pool    uintptr
	count   uint32
	layouts uintptr
}

type imageDescriptor struct {
	sampler, view uintptr
	layout        uint32
}

type bufferDescriptor struct {
	buffer  uintptr
	_, size uint64
}

type descriptorWrite struct {
	header
	set                           uintptr
	binding, element, count, kind uint32
	image, buffer, texelView      uintptr
}

type moduleInfo struct {
	header
	_          uint32
	size, code uintptr
}

type constantEntry struct {
	number, offset uint32
	size           uintptr
}

type specializationInfo struct {
	count               uint32
	entries, size, data uintptr
}

type stageInfo struct {
	header
	_, stage                     uint32
	module, name, specialization uintptr
}

type computeInfo struct {
	header
	_      uint32
	stage  stageInfo
	layout uintptr
	_      [2]uintptr
}

type vertexBinding struct{ _, stride, _ uint32 }

type vertexAttribute struct{ location, _, format, offset uint32 }

// A numberInfo is any state of a pipeline in which only the number after the flags is set.
type numberInfo struct {
	header
	_, number uint32
	_         [4]uintptr
}

type viewport struct{ _, _, width, height, _, maxDepth float32 }

type rectangle struct{ _, _, width, height uint32 }

type rasterInfo struct {
	header
	_         [5]uint32
	frontFace uint32
	_         [4]uint32
	lineWidth float32
}

type blendAttachment struct {
	_    [7]uint32
	mask uint32
}

type blendInfo struct {
	header
	_           [3]uint32
	count       uint32
	attachments uintptr
	_           [4]float32
}

type graphicsInfo struct {
	header
	_, stageCount                              uint32
	stages, vertices, assembly, tessellation   uintptr
	viewport, raster, multisample, _, blend, _ uintptr
	layout                                     uintptr
	_                                          [4]uintptr
}

type attachmentInfo struct {
	header
	view   uintptr
	layout uint32
	_      [11]uint32
}

type renderingInfo struct {
	header
	_                uint32
	area             rectangle
	layers, _, count uint32
	attachments      uintptr
	_                [2]uintptr
}

type commandAllocateInfo struct {
	header
	pool     uintptr
	_, count uint32
}

type submitInfo struct {
	header
	_        [3]uintptr
	count    uint32
	commands uintptr
	_        [2]uintptr
}
