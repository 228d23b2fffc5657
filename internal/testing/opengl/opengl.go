// Package opengl checks GLSL in tests: it validates shaders with glslangValidator, and runs them on Mesa's
// software renderer, which it loads at run time so that building needs nothing but Go.
package opengl

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Vec is a vec4.
type Vec = [4]float32

// A Job is one triangle, drawn on four targets of two by two pixels.
type Job struct {
	ES            bool // OpenGL ES rather than desktop OpenGL
	Vertex, Pixel string
	Uniforms      map[string][]Vec
	Attributes    map[string][3]Vec
	Textures      map[string]Texture // by sampler

	// Capture names outputs of the vertex shader to read back.
	Capture []string
}

// A Texture clamps its coordinates.
// It has linear filters unless it is a cube, whose seams the dialects filter differently.
type Texture struct {
	Shape  Shape
	Levels [][]Vec // the last has one texel, or one for each face; that before it has two along each axis
}

// A Shape is the target of a texture.
type Shape uintptr

// The shapes.
const (
	Flat   Shape = 0x0DE1
	Volume Shape = 0x806F
	Cube   Shape = 0x8513
)

// A Result holds pixels row by row, from the origin of gl_FragCoord.
type Result struct {
	Captured []Vec     // of the first vertex
	Colours  [4][4]Vec // by target; Blank where nothing was drawn
	Depths   [4]float32
}

// Blank is what the targets are cleared to.
var Blank = Vec{-1234, -1234, -1234, -1234}

// ErrUnavailable is the error of Execute on a machine without Mesa.
var ErrUnavailable = errors.New("EGL is not available (Debian: libegl1, libegl-mesa0 and libgl1-mesa-dri)")

// Run executes a job, and fails the test if that does not succeed.
func Run(t testing.TB, job *Job) Result {
	t.Helper()
	result, err := Execute(job)
	if errors.Is(err, ErrUnavailable) {
		missing(t, err)
	} else if err != nil {
		t.Fatal(err)
	}
	return result
}

// Validate fails the test unless a text without a version is valid as both GLSL 1.10 and GLSL ES 1.00.
// The stage is "vert" or "frag".
func Validate(t testing.TB, stage, text string) {
	t.Helper()
	tool, err := exec.LookPath("glslangValidator")
	if err != nil {
		missing(t, err)
	}
	for _, version := range []string{"#version 110\n", "#version 100\n"} {
		command := exec.Command(tool, "--stdin", "-S", stage)
		command.Stdin = strings.NewReader(version + text)
		if messages, err := command.CombinedOutput(); err != nil {
			t.Errorf("glslangValidator: %v\n%s\n%s%s", err, messages, version, text)
		}
	}
}

// missing skips a test that lacks an outside program, except in CI, which must install them all.
func missing(t testing.TB, reason error) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatal(reason)
	}
	t.Skip(reason)
}
