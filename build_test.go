package hlslc_test

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"github.com/hlslc/hlslc"
)

// A project is a configuration with its files, which a test may change while a build watches them.
type project struct {
	tb      testing.TB
	options hlslc.BuildOptions

	mutex  sync.Mutex
	files  fstest.MapFS
	opened map[string]int
}

func newProject(tb testing.TB) *project {
	p := &project{tb: tb, files: fstest.MapFS{}, opened: map[string]int{}}
	p.options = hlslc.BuildOptions{Options: hlslc.Options{File: "shaders.cfg", FS: p, IncludeDirs: []string{"inc"}}, Folder: tb.TempDir(), Model: "3_0"}
	p.write("shaders.cfg", "tint.hlsl -T ps -D N={1,2,3}\nplain.hlsl -T ps_2_0")
	p.write("tint.hlsl", "#include \"gain.h\"\nfloat4 main(float4 c : COLOR) : COLOR { return c * GAIN + N; }")
	p.write("inc/gain.h", "#define GAIN 0.5")
	p.write("plain.hlsl", "float4 main() : COLOR { return 1; }")
	return p
}

func (p *project) Open(name string) (fs.File, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.opened[name]++
	return p.files.Open(name)
}

func (p *project) Stat(name string) (fs.FileInfo, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.files.Stat(name)
}

func (p *project) write(name, text string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.files[name] = &fstest.MapFile{Data: []byte(text)}
}

// statuses gives the first letter of each output's status, and "x" for a cancelled one.
func statuses(result hlslc.BuildResult) (letters string) {
	for _, o := range result.Outputs {
		letters += strings.Replace(string(o.Status), "cancelled", "x", 1)[:1]
	}
	return letters
}

// build also compares each output that should be there with what Compile gives.
func (p *project) build(want string) hlslc.BuildResult {
	p.tb.Helper()
	result, err := hlslc.Build(p.tb.Context(), p.options)
	if got := statuses(result); got != want || (err != nil) != strings.Contains(want, "f") {
		p.tb.Fatalf("the statuses are %s, want %s; %v", got, want, err)
	}
	opened := p.opened
	p.opened = map[string]int{}
	for _, o := range result.Outputs {
		options, words := p.options.Options, strings.Fields(o.Permutation)
		options.File, options.Profile = words[0], words[2]
		if _, n, ok := strings.Cut(o.Permutation, "N="); ok {
			options.Macros = append(options.Macros, hlslc.Macro{Name: "N", Value: n})
		}
		direct, _ := hlslc.Compile(p.tb.Context(), options)
		if written, _ := os.ReadFile(o.Path); o.Status != hlslc.Failed && !bytes.Equal(written, direct.Code) {
			p.tb.Errorf("%s is not the code of %s", o.Path, o.Permutation)
		}
	}
	for name, count := range opened {
		if count > 1 {
			p.tb.Errorf("%s was opened %d times", name, count)
		}
	}
	clear(p.opened)
	return result
}

func TestBuildSkipsWhatIsUnchanged(t *testing.T) {
	p := newProject(t)
	outputs := p.build("cccc").Outputs
	p.build("uuuu")
	p.write("inc/gain.h", "#define GAIN 0.7")
	p.build("cccu")
	p.write("gain.h", "#define GAIN 0.9") // hides the other
	p.build("cccu")
	p.write("shaders.cfg", "tint.hlsl -T ps -D N={1,2,4}\nplain.hlsl -T ps_2_0")
	p.build("uucu")
	p.options.PartialPrecision = true
	p.build("cccc")
	if err := errors.Join(os.Remove(outputs[0].Path), os.WriteFile(outputs[3].Path, []byte("damaged"), 0o666)); err != nil {
		t.Fatal(err)
	}
	p.build("cuuc")
}

func TestBuildTrustsNoOtherState(t *testing.T) {
	p := newProject(t)
	p.build("cccc")
	path := filepath.Join(p.options.Folder, ".hlslc-state")
	state, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	restore := func(data []byte) {
		if err := os.WriteFile(path, data, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, other := range [][]byte{state[:len(state)/2], bytes.Replace(state, []byte(`"version":1`), []byte(`"version":2`), 1), []byte(`{"version":1}`)} {
		restore(other)
		p.build("cccc")
	}

	// As if a build were killed between its outputs and its state, and the edit then undone.
	p.write("inc/gain.h", "#define GAIN 0.7")
	p.build("cccu")
	restore(state)
	p.write("inc/gain.h", "#define GAIN 0.5")
	p.build("cccu")
}

func TestBuildGoesOnAndReportsOnce(t *testing.T) {
	p := newProject(t)
	older, _ := os.ReadFile(p.build("cccc").Outputs[1].Path)
	p.write("inc/gain.h", "#if N > 1\n#error too many\n#endif\n#define GAIN 2")
	for _, want := range []string{"cffu", "uffu"} {
		result := p.build(want)
		notes := []hlslc.Note{{Message: "in tint.hlsl -T ps_3_0 -D N=2"}, {Message: "in tint.hlsl -T ps_3_0 -D N=3"}}
		if d := result.Diagnostics; len(d) != 1 || d[0].Error() != "inc/gain.h(2,2): error: too many" || !slices.Equal(d[0].Notes, notes) {
			t.Errorf("got %#v", d)
		}
		if now, _ := os.ReadFile(result.Outputs[1].Path); !bytes.Equal(now, older) {
			t.Error("a failed job changed its older output")
		}
	}
}

func TestBuildReportsWhatItCannotUse(t *testing.T) {
	p := newProject(t)
	file := filepath.Join(p.options.Folder, "file")
	if err := os.WriteFile(file, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	for want, change := range map[string]func(*hlslc.BuildOptions){
		"needs a folder":                        func(o *hlslc.BuildOptions) { o.Folder = "" },
		"cannot make the folder":                func(o *hlslc.BuildOptions) { o.Folder = file },
		"cannot read the configuration":         func(o *hlslc.BuildOptions) { o.File = "../absent" },
		"shaders.cfg(2,1): error: the line has": func(o *hlslc.BuildOptions) { o.Source = []byte("\nplain.hlsl") },
		"cannot write in":                       func(o *hlslc.BuildOptions) { o.Source = []byte("plain.hlsl -T ps -o file") },
	} {
		options := p.options
		change(&options)
		if _, err := hlslc.Build(t.Context(), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCancelledBuildKeepsItsWork(t *testing.T) {
	p := newProject(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options := p.options
	options.Jobs, options.Progress = 1, func(done, total int) {
		if done == 2 && total == 4 {
			cancel()
		}
	}
	if result, err := hlslc.Build(ctx, options); !errors.Is(err, context.Canceled) || statuses(result) != "ccxx" {
		t.Fatalf("got %s, %v", statuses(result), err)
	}
	clear(p.opened)
	p.build("uucc")
}

func TestWatch(t *testing.T) {
	p := newProject(t)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	steps := []func(){
		func() { p.write("inc/gain.h", `#include "more.h"`) },
		func() { p.write("inc/more.h", "#define GAIN 3") },
		func() { p.write("shaders.cfg", "plain.hlsl -T ps_{2,3}_0") },
		cancel,
	}
	var seen []string
	p.options.Watch = func(result hlslc.BuildResult, _ error) {
		steps[len(seen)]()
		seen = append(seen, statuses(result))
	}
	if _, err := hlslc.Build(ctx, p.options); !errors.Is(err, context.Canceled) || strings.Join(seen, " ") != "cccc fffu cccu uc" {
		t.Errorf("saw %v, and ended with %v", seen, err)
	}
}
