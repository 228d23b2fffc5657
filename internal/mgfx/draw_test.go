package mgfx_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
	"github.com/hlslc/hlslc/internal/testing/opengl"
)

// eachEffect runs a test on each effect of testdata, compiled with the names of its entry points.
func eachEffect(t *testing.T, test func(*testing.T, hlslc.Options, *format.Effect)) {
	files, err := filepath.Glob("testdata/*.fx")
	if err != nil || files == nil {
		t.Fatal("no effects", err)
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			options := hlslc.Options{File: filepath.Base(file), FS: os.DirFS("testdata"), Profile: openGL}
			options.MonoGame.Version = format.NewestVersion
			test(t, options, compileWith(t, options))
		})
	}
}

func TestGLSLIsValid(t *testing.T) {
	eachEffect(t, func(t *testing.T, _ hlslc.Options, e *format.Effect) {
		for _, shader := range e.Shaders {
			opengl.Validate(t, map[bool]string{true: "vert", false: "frag"}[shader.IsVertex], string(shader.Code))
		}
	})
}

func TestGLSLDrawsWhatDirect3D9Computes(t *testing.T) {
	eachEffect(t, func(t *testing.T, options hlslc.Options, e *format.Effect) {
		for _, shader := range e.Shaders {
			// The seeds differ in every bool. The second serves OpenGL ES, where Mesa has the extensions.
			for seed := range 2 {
				s := scene{seed: seed, mipmaps: true}
				if compared := s.compare(t, options, e, shader, seed == 1 && runsOnES(shader)); compared == 0 {
					t.Errorf("%s has no outputs to compare", shader.Entry)
				}
			}
		}
	})
}

// runsOnES rules out what Mesa's OpenGL ES lacks, or cannot read back.
func runsOnES(shader format.Shader) bool {
	return !bytes.Contains(shader.Code, []byte("GL_EXT_shader_texture_lod")) &&
		!bytes.Contains(shader.Code, []byte("GL_EXT_frag_depth"))
}

// machine compiles a shader's function on its own for model 3, and gives it the scene's uniforms and textures.
func (s scene) machine(t *testing.T, options hlslc.Options, shader format.Shader) *d3d9vm.Machine {
	options.Entry = shader.Entry
	options.Profile = map[bool]string{true: "vs_3_0", false: "ps_3_0"}[shader.IsVertex]
	for _, name := range []string{"MGFX", "GLSL", "OPENGL"} {
		options.Macros = append(options.Macros, hlslc.Macro{Name: name, Value: "1"})
	}
	result, err := hlslc.Compile(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	m, err := d3d9vm.Load(result.Code)
	if err != nil {
		t.Fatal(err)
	}
	m.Texture = s.sample
	for _, c := range m.Shader.Table.Constants {
		var leaves []float32
		for i := range c.Type.Elements * c.Type.Rows * c.Type.Columns {
			row := i / c.Type.Columns
			leaves = append(leaves, s.uniform(c.Name, format.Type(c.Type.Base), row/c.Type.Rows, row%c.Type.Rows, i%c.Type.Columns))
		}
		if c.Set != d3d9.SetSampler {
			m.Set(c.Name, leaves...)
		}
	}
	return m
}

// compare runs a shader on Mesa and in the test machine, and returns how many results it compared.
func (s scene) compare(t *testing.T, options hlslc.Options, e *format.Effect, shader format.Shader, isES bool) (count int) {
	var inputs [4]d3d9vm.Values
	for i := range inputs {
		x, y := float32(i%2)+0.5, float32(i/2)+0.5
		inputs[i] = d3d9vm.Values{"VPOS": {x, y}, "VFACE": {1}}
		for _, usage := range usageNames {
			for index := range 16 {
				semantic := fmt.Sprint(usage, index)
				inputs[i][semantic] = s.varying(semantic, x, y)
				if shader.IsVertex {
					inputs[i][semantic] = s.attribute(semantic)
				}
			}
		}
	}
	want, err := s.machine(t, options, shader).RunQuad(inputs)
	if err != nil {
		t.Fatal(err)
	}
	if shader.IsVertex {
		return compareResults(t, shader, s.drawVertex(t, e, shader, isES), want[0])
	}
	for i, got := range s.drawPixels(t, e, shader, isES) {
		if depth, isWritten := want[i].Outputs["DEPTH0"]; isWritten {
			want[i].Outputs["DEPTH0"] = vec{min(max(depth[0], 0), 1)}
		}
		count += compareResults(t, shader, got, want[i])
	}
	return count
}

// compareResults passes over what Direct3D leaves undefined, and the size of a point, which is not captured.
func compareResults(t *testing.T, shader format.Shader, got, want d3d9vm.Result) (count int) {
	const tolerance = 2e-3
	if got.Killed != want.Killed {
		t.Errorf("%s: discarded is %v, want %v", shader.Entry, got.Killed, want.Killed)
	}
	if got.Killed || want.Killed {
		return 1
	}
	for semantic, v := range want.Outputs {
		for lane := range v {
			x, y := float64(got.Outputs[semantic][lane]), float64(v[lane])
			if math.IsNaN(y) || math.IsInf(y, 0) || semantic == "PSIZE0" {
				continue
			}
			count++
			if isClose := math.Abs(x-y) <= tolerance*max(1, math.Abs(y)); !isClose {
				t.Errorf("%s: %s is %v, want %v", shader.Entry, semantic, got.Outputs[semantic], v)
				break
			}
		}
	}
	return count
}
