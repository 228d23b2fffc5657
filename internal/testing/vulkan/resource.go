//go:build linux && (amd64 || arm64)

package vulkan

import (
	"unsafe"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// descriptorTypes gives each kind its VkDescriptorType.
var descriptorTypes = map[spirv.Descriptor]uint32{
	spirv.Sampler: 0, spirv.CombinedImageSampler: 1, spirv.SampledImage: 2, spirv.StorageImage: 3,
	spirv.UniformTexelBuffer: 4, spirv.StorageTexelBuffer: 5, spirv.UniformBuffer: 6, spirv.StorageBuffer: 7,
}

// An upload is a resource on the device. The data of an image passes through its buffer.
type upload struct {
	*Resource
	mapped                       []byte
	buffer, image, view, sampler uintptr
}

func (s *session) upload(r *Resource) *upload {
	u := &upload{Resource: r}
	if r.Kind == spirv.Sampler || r.Kind == spirv.CombinedImageSampler {
		u.sampler = s.newSampler(r)
	}
	if r.Kind == spirv.Sampler {
		return u
	}
	const everyBufferUse = 0xff | 0x20000 // the last is for its device address
	u.buffer = create(s, "Buffer", bufferInfo{
		header: header{kind: 12},
		size:   uint64(len(r.Data)),
		usage:  everyBufferUse,
	})
	var mapped *byte
	s.try("vkMapMemory", s.device, s.allocate("Buffer", u.buffer), 0, uintptr(wholeSize), 0, address(s, &mapped))
	if mapped != nil {
		u.mapped = unsafe.Slice(mapped, len(r.Data))
		copy(u.mapped, r.Data)
	}
	switch {
	case r.Width > 0:
		s.newImage(u)
	case r.Format != Format{}:
		u.view = create(s, "BufferView", bufferViewInfo{
			header: header{kind: 13},
			buffer: u.buffer,
			format: uint32(r.Format.Number),
			size:   wholeSize,
		})
	}
	return u
}

func (s *session) deviceAddress(u *upload) uint64 {
	info := address(s, &bufferAddressInfo{header: header{kind: 1000244001}, buffer: u.buffer})
	return uint64(s.do("vkGetBufferDeviceAddress", s.device, info))
}

// allocate gives a buffer or image its memory. Lavapipe has one kind, which the host can see.
func (s *session) allocate(kind string, object uintptr) (memory uintptr) {
	needs := &memoryRequirements{}
	s.do("vkGet"+kind+"MemoryRequirements", s.device, object, address(s, needs))
	const hasAddress = 2
	flags := address(s, &allocateFlagsInfo{header: header{kind: 1000060000}, flags: hasAddress})
	info := address(s, &allocateInfo{header: header{5, flags}, size: needs.size})
	s.try("vkAllocateMemory", s.device, info, 0, address(s, &memory))
	s.later("vkFreeMemory", memory)
	s.try("vkBind"+kind+"Memory", s.device, object, memory, 0)
	return memory
}

func (s *session) newSampler(r *Resource) uintptr {
	const linear, everyLevel = 1, 1000
	address := uint32(r.Address)
	info := samplerInfo{
		header: header{kind: 31}, addressModes: [3]uint32{address, address, address},
		comparison: uint32(r.Compare), compares: uint32(min(r.Compare, 1)), maxLevel: everyLevel,
	}
	if r.MagLinear {
		info.filters[0] = linear
	}
	if r.MinLinear {
		info.filters[1] = linear
	}
	return create(s, "Sampler", info)
}

func (r *Resource) extent(level int) [3]uint32 {
	extent := [3]uint32{uint32(max(r.Width>>level, 1)), uint32(max(r.Height>>level, 1)), 1}
	if r.View == View3D {
		extent[2] = uint32(max(r.Depth>>level, 1))
	}
	return extent
}

func (r *Resource) whole() imageRange {
	const colour, depth = 1, 2
	whole := imageRange{aspect: colour, levels: uint32(max(r.Levels, 1)), layers: 1}
	if r.Format == Depth32 {
		whole.aspect = depth
	}
	if r.View != View3D {
		whole.layers = uint32(max(r.Depth, 1))
	}
	return whole
}

func (s *session) newImage(u *upload) {
	const transfer, sampled, storage, attachment, cubeCompatible = 3, 4, 8, 16, 16
	whole := u.whole()
	info := imageInfo{
		header: header{kind: 14},
		shape:  [...]uint32{View1D: 0, View2D: 1, View3D: 2, ViewCube: 1, View2DArray: 1}[u.View],
		format: uint32(u.Format.Number), extent: u.extent(0), levels: whole.levels, layers: whole.layers, samples: 1,
		usage: transfer | sampled,
	}
	switch {
	case u.Kind == spirv.StorageImage:
		info.usage |= storage
	case u.Kind == "":
		info.usage |= attachment
	case u.View == ViewCube:
		info.flags = cubeCompatible
	}
	u.image = create(s, "Image", info)
	s.allocate("Image", u.image)
	shape := [...]uint32{View1D: 0, View2D: 1, View3D: 2, ViewCube: 3, View2DArray: 5}[u.View]
	u.view = create(s, "ImageView", imageViewInfo{
		header: header{kind: 15},
		image:  u.image,
		shape:  shape,
		format: info.format,
		whole:  whole,
	})
}

// copies describes where each level of an image lies in its data.
func (u *upload) copies() (list []imageCopy) {
	offset, whole := uint64(0), u.whole()
	for level := range int(whole.levels) {
		extent := u.extent(level)
		list = append(list, imageCopy{
			offset: offset,
			aspect: whole.aspect,
			level:  uint32(level),
			layers: whole.layers,
			extent: extent,
		})
		offset += uint64(extent[0]*extent[1]*extent[2]*whole.layers) * uint64(u.Format.Bytes)
	}
	return list
}

// bind makes the descriptor sets that hold the resources, and the layout of a pipeline that uses them.
func (s *session) bind(resources []*upload, pushBytes int) (layout uintptr, sets []uintptr) {
	var bindings [][]layoutBinding
	sizes := []poolSize{{count: 1}}
	for _, u := range resources {
		bindings = append(bindings, make([][]layoutBinding, max(u.Set+1-len(bindings), 0))...)
		bindings[u.Set] = addBinding(bindings[u.Set], u.Resource)
		sizes = append(sizes, poolSize{descriptorTypes[u.Kind], uint32(u.Element + 1)})
	}
	layouts := make([]uintptr, len(bindings))
	for i, list := range bindings {
		layouts[i] = create(s, "DescriptorSetLayout", listInfo{
			header: header{kind: 32},
			count:  uint32(len(list)),
			items:  first(s, list),
		})
	}
	layout = create(s, "PipelineLayout", listInfo{
		header: header{kind: 30}, count: uint32(len(layouts)), items: first(s, layouts),
		secondCount: uint32(min(pushBytes, 1)),
		second:      address(s, &pushRange{stages: allStages, size: uint32(pushBytes)}),
	})
	if len(layouts) == 0 {
		return layout, nil
	}
	pool := create(s, "DescriptorPool", poolInfo{
		header:  header{kind: 33},
		maxSets: uint32(len(layouts)),
		count:   uint32(len(sizes)),
		sizes:   first(s, sizes),
	})
	sets = make([]uintptr, len(layouts))
	allocation := &setAllocateInfo{header{kind: 34}, pool, uint32(len(layouts)), first(s, layouts)}
	s.try("vkAllocateDescriptorSets", s.device, address(s, allocation), first(s, sets))
	for _, u := range resources {
		s.do("vkUpdateDescriptorSets", s.device, 1, address(s, &descriptorWrite{
			header:    header{kind: 35},
			set:       sets[u.Set],
			binding:   uint32(u.Binding),
			element:   uint32(u.Element),
			count:     1,
			kind:      descriptorTypes[u.Kind],
			image:     address(s, &imageDescriptor{u.sampler, u.view, generalLayout}),
			buffer:    address(s, &bufferDescriptor{buffer: u.buffer, size: wholeSize}),
			texelView: address(s, &u.view),
		}), 0, 0)
	}
	return layout, sets
}

func addBinding(list []layoutBinding, r *Resource) []layoutBinding {
	for i := range list {
		if list[i].binding == uint32(r.Binding) {
			list[i].count = max(list[i].count, uint32(r.Element+1))
			return list
		}
	}
	return append(list, layoutBinding{
		binding: uint32(r.Binding),
		kind:    descriptorTypes[r.Kind],
		count:   uint32(r.Element + 1),
		stages:  allStages,
	})
}
