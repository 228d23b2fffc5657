package mgfx_test

import (
	"fmt"
	"hash/crc32"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
	"github.com/hlslc/hlslc/internal/testing/opengl"
)

// This file plays a game: it makes up parameters, vertices and textures, and draws on Mesa as MonoGame would.

type vec = [4]float32

// A scene gives every input a value that follows from its name.
type scene struct {
	seed    int
	mipmaps bool
}

// number lies between 0.1 and 0.9.
func (s scene) number(name ...any) float32 {
	const goldenRatio = 0x9E3779B1 // spreads the bits of a checksum, which is linear
	return 0.1 + 0.8*float32(crc32.ChecksumIEEE(fmt.Appendln(nil, s.seed, name))*goldenRatio>>16)/(1<<16)
}

func (s scene) vector(name ...any) (v vec) {
	for lane := range v {
		v[lane] = s.number(name, lane)
	}
	return v
}

func (s scene) uniform(name string, kind format.Type, element, row, column int) float32 {
	x := s.number(name, element, row, column)
	switch kind {
	case format.Bool:
		return float32((int(10*scene{}.number(name, element, row, column)) + s.seed) % 2)
	case format.Int:
		return float32(int(4 * x))
	}
	return x
}

// buffer fills a buffer as the runtime does: whole parameters, with a register for each column of a matrix.
func (s scene) buffer(e *format.Effect, b format.Buffer) []vec {
	registers := make([]vec, b.Size/format.RegisterSize)
	for _, m := range b.Members {
		p := e.Parameters[m.Parameter]
		at := int(m.Offset) / format.RegisterSize
		for element := range max(len(p.Elements), 1) {
			for column := range int(p.Columns) {
				if p.Class != format.Matrix {
					registers[at+element][int(m.Offset)/4%4+column] = s.uniform(p.Name, p.Type, element, 0, column)
					continue
				}
				for row := range int(p.Rows) {
					registers[at+element*int(p.Columns)+column][row] = s.uniform(p.Name, p.Type, element, row, column)
				}
			}
		}
	}
	return registers
}

func (s scene) attribute(semantic string) vec {
	v := s.vector(semantic)
	if strings.HasPrefix(semantic, "BLENDINDICES") {
		for lane, x := range v {
			v[lane] = float32(int(4 * x))
		}
	}
	return v
}

// varying changes a little from pixel to pixel, so that it has gradients.
func (s scene) varying(semantic string, x, y float32) vec {
	v := s.vector(semantic)
	dx, dy := s.vector(semantic, "x"), s.vector(semantic, "y")
	for lane := range v {
		v[lane] += (x*dx[lane] + y*dy[lane]) / 32
	}
	return v
}

func (s scene) texel(slot, index int) vec { return s.vector("texture", slot, index) }

// smallestLevel is the index of the texel that is a texture's second level.
const smallestLevel = 8

func (s scene) texture(sampler format.Sampler) opengl.Texture {
	shape := [...]opengl.Shape{opengl.Flat, opengl.Cube, opengl.Volume}[sampler.Shape]
	texels := make([]vec, [...]int{4, 6, 8}[sampler.Shape])
	for i := range texels {
		texels[i] = s.texel(int(sampler.TextureSlot), i)
	}
	levels := [][]vec{texels}
	if s.mipmaps && shape == opengl.Flat {
		levels = append(levels, []vec{s.texel(int(sampler.TextureSlot), smallestLevel)})
	}
	return opengl.Texture{Shape: shape, Levels: levels}
}

func mix(a, b vec, weight float32) vec {
	for lane := range a {
		a[lane] += (b[lane] - a[lane]) * min(max(weight, 0), 1)
	}
	return a
}

// sample filters the scene's textures as Mesa does.
func (s scene) sample(at d3d9vm.Sample) vec {
	if at.Kind == d3d9.TextureCube {
		return s.texel(at.Register, face(at.At))
	}
	along := func(axis int, a, b vec) vec { return mix(a, b, 2*at.At[axis]-0.5) }
	row := func(i int) vec { return along(0, s.texel(at.Register, i), s.texel(at.Register, i+1)) }
	texel := along(2, along(1, row(0), row(2)), along(1, row(4), row(6)))
	if !s.mipmaps || at.Kind != d3d9.Texture2D {
		return texel
	}
	level := at.Level
	if at.DX != [3]float32{} {
		length := func(v [3]float32) float64 { return math.Hypot(float64(v[0]), float64(v[1])) }
		level = float32(math.Log2(2 * max(length(at.DX), length(at.DY))))
	} else if at.Bias > 8 {
		level = 1
	}
	return mix(texel, s.texel(at.Register, smallestLevel), level)
}

func face(direction [3]float32) int {
	major := 0
	for axis, x := range direction {
		if x*x >= direction[major]*direction[major] {
			major = axis
		}
	}
	if direction[major] < 0 {
		return 2*major + 1
	}
	return 2 * major
}

func (s scene) job(e *format.Effect, shader format.Shader, isES bool) *opengl.Job {
	job := &opengl.Job{
		ES:         isES,
		Uniforms:   map[string][]vec{},
		Attributes: map[string][3]vec{},
		Textures:   map[string]opengl.Texture{},
	}
	for _, index := range shader.Buffers {
		job.Uniforms[e.Buffers[index].Name] = s.buffer(e, e.Buffers[index])
	}
	for _, sampler := range shader.Samplers {
		job.Textures[sampler.Name] = s.texture(sampler)
	}
	return job
}

var usageNames = strings.Fields(`POSITION COLOR TEXCOORD NORMAL BINORMAL TANGENT BLENDINDICES BLENDWEIGHT
	DEPTH FOG PSIZE SAMPLE TESSFACTOR`)

var varyingPattern = regexp.MustCompile(`varying vec4 (\w+);`)

// varyings returns the semantics of a shader's varyings by their names.
func varyings(code []byte) map[string]string {
	semantics := map[string]string{}
	replacer := strings.NewReplacer("vFrontColor", "COLOR0", "vFrontSecondaryColor", "COLOR1", "vTexCoord", "TEXCOORD")
	for _, match := range varyingPattern.FindAllSubmatch(code, -1) {
		name := string(match[1])
		semantics[name] = replacer.Replace(name)
		var usage d3d9.Usage
		var index int
		if _, err := fmt.Sscanf(name, "io_%d_%d", &usage, &index); err == nil {
			semantics[name] = strings.ToUpper(fmt.Sprint(usage.String(), index))
		}
	}
	return semantics
}

// drawVertex returns the outputs of a vertex shader, with its position in Direct3D's terms again.
func (s scene) drawVertex(t *testing.T, e *format.Effect, shader format.Shader, isES bool) d3d9vm.Result {
	const offsetX, offsetY = 0.25, -0.125
	job := s.job(e, shader, isES)
	job.Vertex = string(shader.Code)
	job.Pixel = "void main() {}"
	job.Uniforms["posFixup"] = []vec{{1, -1, offsetX, offsetY}}
	for _, a := range shader.Attributes {
		job.Attributes[a.Name] = [3]vec{s.attribute(fmt.Sprint(usageNames[a.Usage], a.Index))}
	}
	semantics := varyings(shader.Code)
	semantics["gl_Position"] = "POSITION0"
	for name := range semantics {
		job.Capture = append(job.Capture, name)
	}
	outputs := d3d9vm.Values{}
	for i, v := range opengl.Run(t, job).Captured {
		outputs[semantics[job.Capture[i]]] = v
	}
	p := outputs["POSITION0"]
	outputs["POSITION0"] = vec{p[0] - offsetX*p[3], offsetY*p[3] - p[1], (p[2] + p[3]) / 2, p[3]}
	return d3d9vm.Result{Outputs: outputs}
}

// drawPixels covers the target with a triangle whose corners are four pixels apart.
func (s scene) drawPixels(t *testing.T, e *format.Effect, shader format.Shader, isES bool) (pixels [4]d3d9vm.Result) {
	job := s.job(e, shader, isES)
	job.Pixel = string(shader.Code)
	job.Attributes["corner"] = [3]vec{{-1, -1, 0, 1}, {3, -1, 0, 1}, {-1, 3, 0, 1}}
	head, body := "attribute vec4 corner;\n", "gl_Position = corner;\n"
	for name, semantic := range varyings(shader.Code) {
		head += fmt.Sprintf("attribute vec4 in_%s; varying vec4 %[1]s;\n", name)
		body += fmt.Sprintf("%s = in_%[1]s;\n", name)
		job.Attributes["in_"+name] = [3]vec{s.varying(semantic, 0, 0), s.varying(semantic, 4, 0), s.varying(semantic, 0, 4)}
	}
	job.Vertex = head + "void main() {\n" + body + "}\n"
	drawn := opengl.Run(t, job)
	for i := range pixels {
		pixels[i] = d3d9vm.Result{Outputs: d3d9vm.Values{}, Killed: drawn.Colours[0][i] == opengl.Blank}
		for target, colours := range drawn.Colours {
			pixels[i].Outputs[fmt.Sprint("COLOR", target)] = colours[i]
		}
		pixels[i].Outputs["DEPTH0"] = vec{drawn.Depths[i]}
	}
	return pixels
}
