//go:build linux && (amd64 || arm64)

package vulkan

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// Execute runs a job on lavapipe. The shaders must be valid, or the driver may crash.
func Execute(job *Job) error {
	device := openDevice()
	if device.err != nil {
		return fmt.Errorf("%w: %v", ErrUnavailable, device.err)
	}
	deviceLock.Lock()
	defer deviceLock.Unlock()
	s := &session{library: device.library, device: device.device, queue: device.queue}
	var uploads []*upload
	for _, r := range slices.Concat(job.Resources, job.Targets) {
		uploads = append(uploads, s.upload(r))
	}
	resources, targets := uploads[:len(job.Resources)], uploads[len(job.Resources):]
	withAddresses := *job
	withAddresses.PushConstants = slices.Clip(job.PushConstants)
	for _, r := range job.Addressed {
		u := s.upload(r)
		uploads = append(uploads, u)
		withAddresses.PushConstants = binary.LittleEndian.AppendUint64(withAddresses.PushConstants, s.deviceAddress(u))
	}
	commands := s.beginCommands()
	s.fillImages(commands, uploads)
	s.record(commands, &withAddresses, resources, targets)
	s.readImages(commands, uploads)
	s.try("vkEndCommandBuffer", commands)
	s.try("vkQueueSubmit", s.queue, 1, address(s, &submitInfo{
		header:   header{kind: 4},
		count:    1,
		commands: address(s, &commands),
	}), 0)
	s.try("vkQueueWaitIdle", s.queue)
	for _, u := range uploads {
		copy(u.Data, u.mapped)
	}
	return s.close()
}

func (s *session) beginCommands() (commands uintptr) {
	pool := create(s, "CommandPool", numberInfo{header: header{kind: 39}})
	s.try("vkAllocateCommandBuffers", s.device, address(s, &commandAllocateInfo{
		header: header{kind: 40},
		pool:   pool,
		count:  1,
	}), address(s, &commands))
	s.try("vkBeginCommandBuffer", commands, address(s, &numberInfo{header: header{kind: 42}}))
	return commands
}

// barrier makes all that follows wait for all before it, and changes the layouts of images.
func (s *session) barrier(commands uintptr, images ...imageBarrier) {
	const allCommands, read, write = 0x10000, 0x8000, 0x10000
	memory := &memoryBarrier{header{kind: 46}, write, read | write}
	s.do("vkCmdPipelineBarrier", commands, allCommands, allCommands, 0,
		1, address(s, memory), 0, 0, uintptr(len(images)), first(s, images))
}

func (s *session) fillImages(commands uintptr, uploads []*upload) {
	for _, u := range uploads {
		if copies := u.copies(); u.image != 0 {
			s.barrier(commands, imageBarrier{
				header: header{kind: 45},
				layout: generalLayout,
				image:  u.image,
				whole:  u.whole(),
			})
			s.do("vkCmdCopyBufferToImage", commands, u.buffer, u.image, generalLayout, uintptr(len(copies)), first(s, copies))
		}
	}
	s.barrier(commands)
}

func (s *session) readImages(commands uintptr, uploads []*upload) {
	s.barrier(commands)
	for _, u := range uploads {
		if copies := u.copies(); u.image != 0 {
			s.do("vkCmdCopyImageToBuffer", commands, u.image, generalLayout, u.buffer, uintptr(len(copies)), first(s, copies))
		}
	}
}

func (s *session) record(commands uintptr, job *Job, resources, targets []*upload) {
	const graphics, compute = 0, 1
	layout, sets := s.bind(resources, len(job.PushConstants))
	var stages []stageInfo
	for _, code := range job.Shaders {
		stages = append(stages, s.newStage(code, job.Constants))
	}
	var pipeline uintptr
	point := uintptr(graphics)
	if len(targets) == 0 {
		point = compute
		info := &computeInfo{header: header{kind: 29}, stage: stages[0], layout: layout}
		s.try("vkCreateComputePipelines", s.device, 0, 1, address(s, info), 0, address(s, &pipeline))
	} else {
		info := s.graphicsInfo(job, stages, layout)
		s.try("vkCreateGraphicsPipelines", s.device, 0, 1, address(s, info), 0, address(s, &pipeline))
	}
	s.later("vkDestroyPipeline", pipeline)
	s.do("vkCmdBindPipeline", commands, point, pipeline)
	if len(sets) > 0 {
		s.do("vkCmdBindDescriptorSets", commands, point, layout, 0, uintptr(len(sets)), first(s, sets), 0, 0)
	}
	if len(job.PushConstants) > 0 {
		size := uintptr(len(job.PushConstants))
		s.do("vkCmdPushConstants", commands, layout, allStages, 0, size, first(s, job.PushConstants))
	}
	if len(targets) == 0 {
		groups := func(axis int) uintptr { return uintptr(max(job.Groups[axis], 1)) }
		s.do("vkCmdDispatch", commands, groups(0), groups(1), groups(2))
	} else {
		s.draw(commands, job, targets)
	}
}

func (s *session) newStage(code []byte, constants map[int][]byte) stageInfo {
	entry, err := entryOf(code)
	if err != nil {
		s.err = err
		return stageInfo{}
	}
	var entries []constantEntry
	var data []byte
	for number, value := range constants {
		entries = append(entries, constantEntry{uint32(number), uint32(len(data)), uintptr(len(value))})
		data = append(data, value...)
	}
	return stageInfo{
		header: header{kind: 18}, stage: 1 << entry.Model, name: first(s, []byte(entry.Name+"\x00")),
		module: create(s, "ShaderModule", moduleInfo{
			header: header{kind: 16},
			size:   uintptr(len(code)),
			code:   first(s, code),
		}),
		specialization: address(s, &specializationInfo{
			uint32(len(entries)),
			first(s, entries),
			uintptr(len(data)),
			first(s, data),
		}),
	}
}

func entryOf(code []byte) (*spirv.Entry, error) {
	m, err := spirv.Decode(code)
	if err != nil {
		return nil, err
	}
	described, err := m.Reflect()
	if err != nil {
		return nil, err
	}
	if len(described.Entries) != 1 || described.Entries[0].Model > spirv.ModelGLCompute {
		return nil, fmt.Errorf("cannot run a module with the entry points %v", described.Entries)
	}
	return &described.Entries[0], nil
}

func (s *session) graphicsInfo(job *Job, stages []stageInfo, layout uintptr) *graphicsInfo {
	const triangles, patches, clockwise, everyChannel = 3, 10, 1, 15
	attributes := make([]vertexAttribute, len(job.Vertices[0]))
	for i := range attributes {
		attributes[i] = vertexAttribute{
			location: uint32(i),
			format:   uint32(RGBA32Float.Number),
			offset:   uint32(i * RGBA32Float.Bytes),
		}
	}
	var formats []uint32
	for _, target := range job.Targets {
		formats = append(formats, uint32(target.Format.Number))
	}
	topology := uint32(triangles)
	if job.PatchSize > 0 {
		topology = patches
	}
	width := job.Targets[0].Width
	height := job.Targets[0].Height
	count := uint32(len(formats))
	return &graphicsInfo{
		header: header{
			28,
			address(s, &listInfo{header: header{kind: 1000044002}, count: count, items: first(s, formats)}),
		},
		stageCount: uint32(len(stages)), stages: first(s, stages), layout: layout,
		vertices: address(s, &listInfo{
			header:      header{kind: 19},
			count:       1,
			items:       address(s, &vertexBinding{stride: uint32(len(attributes) * RGBA32Float.Bytes)}),
			secondCount: uint32(len(attributes)), second: first(s, attributes),
		}),
		assembly:     address(s, &numberInfo{header: header{kind: 20}, number: topology}),
		tessellation: address(s, &numberInfo{header: header{kind: 21}, number: uint32(job.PatchSize)}),
		viewport: address(s, &listInfo{
			header:      header{kind: 22},
			count:       1,
			items:       address(s, &viewport{width: float32(width), height: float32(height), maxDepth: 1}),
			secondCount: 1, second: address(s, &rectangle{width: uint32(width), height: uint32(height)}),
		}),
		raster:      address(s, &rasterInfo{header: header{kind: 23}, frontFace: clockwise, lineWidth: 1}),
		multisample: address(s, &numberInfo{header: header{kind: 24}, number: 1}),
		blend: address(s, &blendInfo{
			header:      header{kind: 26},
			count:       count,
			attachments: first(s, slices.Repeat([]blendAttachment{{mask: everyChannel}}, len(formats))),
		}),
	}
}

func (s *session) draw(commands uintptr, job *Job, targets []*upload) {
	// A buffer cannot be empty, as it would be for vertices without attributes.
	data, _ := binary.Append(nil, binary.LittleEndian, append(slices.Concat(job.Vertices...), [4]float32{}))
	vertices := s.upload(&Resource{Data: data})
	var attachments []attachmentInfo
	for _, target := range targets {
		attachments = append(attachments, attachmentInfo{
			header: header{kind: 1000044001},
			view:   target.view,
			layout: generalLayout,
		})
	}
	s.do("vkCmdBeginRendering", commands, address(s, &renderingInfo{
		header: header{kind: 1000044000},
		area:   rectangle{width: uint32(targets[0].Width), height: uint32(targets[0].Height)},
		layers: 1, count: uint32(len(attachments)), attachments: first(s, attachments),
	}))
	s.do("vkCmdBindVertexBuffers", commands, 0, 1, address(s, &vertices.buffer), address(s, new(uint64)))
	s.do("vkCmdDraw", commands, uintptr(len(job.Vertices)), 1, 0, 0)
	s.do("vkCmdEndRendering", commands)
}
