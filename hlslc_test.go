package hlslc_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// portable compiles for every format.
const portable = `
	struct Lamp { float3 at; float power; };
	float4x4 Transform = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 };
	Lamp Lamps[2];
	int Count;
	texture Paper < string file = "paper.dds"; >;
	sampler2D Tap = sampler_state { Texture = <Paper>; MaxAnisotropy = (Count * 2); };
	float4 main(float4 at : TEXCOORD0) : SV_Target { return tex2D(Tap, mul(at, Transform).xy) * Lamps[1].power; }
	PixelShader Shaders[1] = { compile ps_2_0 main() };
	technique T { pass { CullMode = CW; PixelShader = Shaders[Count]; } }`

// everyFormat returns the options that compile the portable source to each format.
func everyFormat() []hlslc.Options {
	source := []byte(portable)
	return []hlslc.Options{
		{Source: source, Profile: "ps_2_0"},
		{Source: source, Profile: "fx_2_0"},
		{Source: source, Profile: "ps_5_0", BackwardsCompatible: true},
		{Source: source, Profile: "ps_4_0_level_9_3", BackwardsCompatible: true},
		{Source: source, Profile: "ps_3_0", SPIRV: &hlslc.SPIRVOptions{}},
	}
}

func TestConcurrentCallsGiveTheSameBytes(t *testing.T) {
	var calls sync.WaitGroup
	for _, options := range everyFormat() {
		want := compile.With(t, options, portable).Code
		for range 8 {
			calls.Go(func() {
				got, err := hlslc.Compile(t.Context(), options)
				_, reflectErr := hlslc.Reflect(t.Context(), options)
				_, listErr := hlslc.Disassemble(t.Context(), hlslc.DisassembleOptions{Code: want})
				if err := errors.Join(err, reflectErr, listErr); err != nil || !bytes.Equal(got.Code, want) {
					t.Errorf("%s: the code differs, or: %v", options.Profile, err)
				}
			})
		}
	}
	calls.Wait()
}

// trusting is a file system that joins any name to its folder.
type trusting string

func (folder trusting) Open(name string) (fs.File, error) {
	return os.Open(filepath.Join(string(folder), name))
}

func TestNothingOutsideTheFileSystemIsRead(t *testing.T) {
	outer := t.TempDir()
	inner, secret := filepath.Join(outer, "inner"), filepath.Join(outer, "secret.h")
	err := errors.Join(os.Mkdir(inner, 0o755), os.WriteFile(secret, []byte("secret"), 0o644), os.WriteFile(filepath.Join(inner, "own.h"), []byte("own"), 0o644))
	if err != nil {
		t.Fatal(err)
	}
	include := func(files fs.FS, name string) (string, error) {
		options := hlslc.Options{FS: files, File: "a.hlsl", Source: []byte(`#include "` + name + `"`), IncludeDirs: []string{"..", outer}}
		result, err := hlslc.Preprocess(t.Context(), options)
		return result.Text, err
	}
	for _, name := range []string{"secret.h", "../secret.h", `..\SECRET.H`, "sub/../../secret.h", secret} {
		for _, files := range []fs.FS{trusting(inner), os.DirFS(inner), nil} {
			if text, err := include(files, name); err == nil {
				t.Errorf("%s is read through %T: %s", name, files, text)
			}
			if _, err := hlslc.Reflect(t.Context(), hlslc.Options{FS: files, File: name}); err == nil || !strings.Contains(err.Error(), "cannot read") {
				t.Errorf("reflecting %s through %T: %v", name, files, err)
			}
		}
	}
	if text, err := include(trusting(inner), `.\OWN.h`); !strings.Contains(text, "own\n") {
		t.Errorf("a file inside gives %q, %v", text, err)
	}
	if text, err := include(hlslc.OSFiles(), secret); !strings.Contains(text, "secret\n") {
		t.Errorf("OSFiles gives %q, %v", text, err)
	}
}

// hooked calls a function whenever a file is opened.
type hooked struct {
	files  fs.FS
	onOpen func()
}

func (h hooked) Open(name string) (fs.File, error) {
	h.onOpen()
	return h.files.Open(name)
}

func TestCancellation(t *testing.T) {
	for _, options := range everyFormat() {
		ctx, cancel := context.WithCancel(t.Context())
		options.FS = hooked{fstest.MapFS{"a.fx": {Data: options.Source}}, cancel}
		options.File = "a.fx"
		options.Source = nil
		if result, err := hlslc.Compile(ctx, options); !errors.Is(err, context.Canceled) || result.Code != nil {
			t.Errorf("%s: got %d bytes and %v", options.Profile, len(result.Code), err)
		}
	}
}

func TestPanicBecomesAnError(t *testing.T) {
	report, err := hlslc.Check(t.Context(), hlslc.Options{File: "a.fx", FS: hooked{onOpen: func() { panic("fault") }}})
	if err == nil || len(report.Diagnostics) != 1 || !strings.Contains(err.Error(), "internal compiler error: fault") {
		t.Errorf("got %v and %v", report, err)
	}
}

func TestInvalidOptions(t *testing.T) {
	for want, options := range map[string]hlslc.Options{
		"no profile":                {},
		"none of the named values":  {Profile: "ps_2_0", Optimization: 99},
		"the layout":                {Profile: "ps_6_0", SPIRV: &hlslc.SPIRVOptions{Layout: 99}},
		"cannot shift":              {Profile: "ps_6_0", SPIRV: &hlslc.SPIRVOptions{Shifts: []hlslc.BindingShift{{Class: 'c'}}}},
		"not of the chosen dialect": {Profile: "ps_2_0", Dialect: hlslc.DXC},
		"needs a profile of model":  {Profile: "ps_5_0", LanguageVersion: 2021},
		"16-bit types need":         {Profile: "ps_6_0", Enable16BitTypes: true},
		"no form in SPIR-V":         {Profile: "fx_2_0", SPIRV: &hlslc.SPIRVOptions{}},
		"no version of DXC":         {Profile: "ps_2_0", DXCVersion: "1.x"},
	} {
		if d := compile.Error(t, options, portable); !strings.Contains(d.Message, want) {
			t.Errorf("got %v, want %q", d, want)
		}
	}
}

func TestMessagesComeInReadingOrder(t *testing.T) {
	result := compile.With(t, hlslc.Options{Profile: "ps_2_0"}, "float4 main(float4 c : COLOR) : COLOR { float2 v = c; return v.xyxy; }\n#warning last")
	if list := result.Diagnostics; len(list) != 2 || list[0].Line != 1 || list[1].Line != 2 {
		t.Errorf("got:\n%s", compile.Messages(result.Report))
	}
}

// FuzzCompiledCode checks that damaged code gets an error, and never an internal one.
func FuzzCompiledCode(f *testing.F) {
	for _, options := range everyFormat() {
		f.Add(compile.With(f, options, portable).Code)
	}
	f.Fuzz(func(t *testing.T, code []byte) { readCode(t, code) })
}

func TestEveryWordOfCodeMayBeDamaged(t *testing.T) {
	for _, options := range everyFormat() {
		whole := compile.With(t, options, portable).Code
		for at := 0; at < len(whole); at += 4 {
			for _, damage := range []string{"\x00\x00\x00\x00", "\x05\x00\x05\x00", "\xff\xff\xff\x7f"} {
				code := bytes.Clone(whole)
				copy(code[at:], damage)
				readCode(t, code)
			}
		}
	}
}

func readCode(t *testing.T, code []byte) {
	code = withChecksum(code)
	_, listErr := hlslc.Disassemble(t.Context(), hlslc.DisassembleOptions{Code: code})
	_, reflectErr := hlslc.Reflect(t.Context(), hlslc.Options{Source: code})
	for _, err := range []error{listErr, reflectErr} {
		if d, ok := errors.AsType[hlslc.Diagnostic](err); ok && strings.Contains(d.Message, "internal compiler error") {
			t.Fatalf("%v %v\n%x", d, d.Notes, code)
		}
	}
}

// withChecksum rebuilds a DXBC container from what its chunks now hold, so that damage gets past the checksum.
func withChecksum(code []byte) []byte {
	const countAt = 28
	word := func(at int) int { return int(binary.LittleEndian.Uint32(code[at:]) & math.MaxInt32) }
	if !dxbc.IsContainer(code) || len(code) < countAt+4 {
		return code
	}
	var chunks []dxbc.Chunk
	for i := 0; i < min(word(countAt), 16) && countAt+8+4*i <= len(code); i++ {
		if at := word(countAt + 4 + 4*i); at <= len(code)-8 {
			chunks = append(chunks, dxbc.Chunk{Tag: string(code[at : at+4]), Data: code[at+8:][:min(word(at+4), len(code)-at-8)]})
		}
	}
	return dxbc.Join(chunks)
}
