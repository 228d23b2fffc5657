//go:build linux && (amd64 || arm64)

package opengl

import (
	"bytes"
	"fmt"
	"slices"
	"unsafe"

	"github.com/ebitengine/purego"
)

// The constants of OpenGL that several functions use.
const (
	float       = 0x1406
	rgba        = 0x1908
	rgba32F     = 0x8814
	triangles   = 4
	framebuffer = 0x8D40
	colour0     = 0x8CE0
	feedback    = 0x8C8E
)

func (s *session) draw(job *Job) (result Result, err error) {
	program, err := s.link(job)
	if err != nil {
		return result, err
	}
	s.call("glUseProgram", program)
	s.bindInputs(program, job)
	s.bindTargets()
	if len(job.Capture) > 0 {
		result.Captured = s.capture(len(job.Capture))
	} else {
		s.call("glDrawArrays", triangles, 0, 3)
		s.readTargets(&result, job.ES)
	}
	if code := uint32(s.call("glGetError")); code != 0 {
		return result, fmt.Errorf("OpenGL reports the error %#x", code)
	}
	return result, nil
}

func (s *session) link(job *Job) (program uintptr, err error) {
	const vertexShader, pixelShader, compiled, linked, interleaved = 0x8B31, 0x8B30, 0x8B81, 0x8B82, 0x8C8C
	program = s.call("glCreateProgram")
	for stage, text := range map[uintptr]string{vertexShader: job.Vertex, pixelShader: job.Pixel} {
		shader := s.call("glCreateShader", stage)
		s.call("glShaderSource", shader, 1, first(s, []uintptr{s.text(text)}), 0)
		s.call("glCompileShader", shader)
		if s.number("glGetShaderiv", shader, compiled) == 0 {
			return 0, fmt.Errorf("%s\n%s", s.messages("glGetShaderInfoLog", shader), text)
		}
		s.call("glAttachShader", program, shader)
	}
	var names []uintptr
	for _, name := range job.Capture {
		names = append(names, s.text(name))
	}
	if names != nil {
		s.call("glTransformFeedbackVaryings", program, uintptr(len(names)), first(s, names), interleaved)
	}
	s.call("glLinkProgram", program)
	if s.number("glGetProgramiv", program, linked) == 0 {
		return 0, fmt.Errorf("cannot link: %s", s.messages("glGetProgramInfoLog", program))
	}
	return program, nil
}

func (s *session) messages(function string, object uintptr) []byte {
	text := make([]byte, 4096)
	s.call(function, object, uintptr(len(text)), 0, first(s, text))
	return bytes.TrimRight(text, "\x00")
}

func (s *session) bindInputs(program uintptr, job *Job) {
	const texture0 = 0x84C0
	for name, values := range job.Uniforms {
		location := s.call("glGetUniformLocation", program, s.text(name))
		s.call("glUniform4fv", location, uintptr(len(values)), first(s, values))
	}
	for name, values := range job.Attributes {
		if location := s.call("glGetAttribLocation", program, s.text(name)); int32(location) >= 0 {
			s.call("glEnableVertexAttribArray", location)
			s.call("glVertexAttribPointer", location, 4, float, 0, 0, first(s, values[:]))
		}
	}
	unit := uintptr(0)
	for name, texture := range job.Textures {
		s.call("glActiveTexture", texture0+unit)
		s.upload(texture)
		s.call("glUniform1i", s.call("glGetUniformLocation", program, s.text(name)), unit)
		unit++
	}
}

func (s *session) upload(t Texture) {
	const (
		minFilter, trilinear, maxLevel = 0x2801, 0x2703, 0x813D
		wrapS, wrapT, wrapR, clamp     = 0x2802, 0x2803, 0x8072, 0x812F
		magFilter, nearest, firstFace  = 0x2800, 0x2600, 0x8515
	)
	target := uintptr(t.Shape)
	s.call("glBindTexture", target, s.number("glGenTextures", 1))
	s.call("glTexParameteri", target, minFilter, trilinear)
	s.call("glTexParameteri", target, maxLevel, uintptr(len(t.Levels)-1))
	if t.Shape == Cube {
		s.call("glTexParameteri", target, minFilter, nearest)
		s.call("glTexParameteri", target, magFilter, nearest)
	}
	for _, axis := range []uintptr{wrapS, wrapT, wrapR} {
		s.call("glTexParameteri", target, axis, clamp)
	}
	for i, texels := range t.Levels {
		level := uintptr(i)
		size := uintptr(min(len(texels), 2))
		switch t.Shape {
		case Flat:
			s.call("glTexImage2D", target, level, rgba32F, size, size, 0, rgba, float, first(s, texels))
		case Volume:
			s.call("glTexImage3D", target, level, rgba32F, size, size, size, 0, rgba, float, first(s, texels))
		case Cube:
			for face := range texels {
				s.call("glTexImage2D", firstFace+uintptr(face), level, rgba32F, 1, 1, 0, rgba, float, first(s, texels[face:]))
			}
		}
	}
}

func (s *session) bindTargets() {
	const renderbuffer, depth, depth32F, colour, depthTest, always = 0x8D41, 0x8D00, 0x8CAC, 0x1800, 0x0B71, 0x0207
	attach := func(point, format uintptr) {
		buffer := s.number("glGenRenderbuffers", 1)
		s.call("glBindRenderbuffer", renderbuffer, buffer)
		s.call("glRenderbufferStorage", renderbuffer, format, 2, 2)
		s.call("glFramebufferRenderbuffer", framebuffer, point, renderbuffer, buffer)
	}
	s.call("glBindFramebuffer", framebuffer, s.number("glGenFramebuffers", 1))
	s.call("glDrawBuffers", 4, first(s, []uint32{colour0, colour0 + 1, colour0 + 2, colour0 + 3}))
	attach(depth, depth32F)
	for target := range uintptr(4) {
		attach(colour0+target, rgba32F)
		s.call("glClearBufferfv", colour, target, first(s, []Vec{Blank}))
	}
	s.call("glEnable", depthTest)
	s.call("glDepthFunc", always)
	s.call("glViewport", 0, 0, 2, 2)
}

// readTargets leaves the depths out for OpenGL ES, which cannot read them.
func (s *session) readTargets(result *Result, isES bool) {
	const depthComponent = 0x1902
	for target := range result.Colours {
		s.call("glReadBuffer", colour0+uintptr(target))
		s.call("glReadPixels", 0, 0, 2, 2, rgba, float, first(s, result.Colours[target][:]))
	}
	if !isES {
		s.call("glReadPixels", 0, 0, 2, 2, depthComponent, float, first(s, result.Depths[:]))
	}
}

// capture draws into a buffer, and returns the outputs of the first vertex.
func (s *session) capture(outputs int) []Vec {
	const streamRead, discardPixels, readable, vecSize = 0x88E1, 0x8C89, 1, 16
	size := uintptr(vecSize * outputs)
	s.call("glBindBufferBase", feedback, 0, s.number("glGenBuffers", 1))
	s.call("glBufferData", feedback, 3*size, 0, streamRead)
	s.call("glEnable", discardPixels)
	s.call("glBeginTransformFeedback", triangles)
	s.call("glDrawArrays", triangles, 0, 3)
	s.call("glEndTransformFeedback")

	var mapBuffer func(target uint32, offset, size uintptr, access uint32) *Vec
	purego.RegisterFunc(&mapBuffer, s.findFunction("glMapBufferRange"))
	return slices.Clone(unsafe.Slice(mapBuffer(feedback, 0, size, readable), outputs))
}
