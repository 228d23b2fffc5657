//go:build library && linux

// Package lib_test builds the shared libraries and calls them from C: go test -tags library ./lib
package lib_test

import (
	"bytes"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var reference = flag.String("reference", "",
	"the path of Microsoft's d3dcompiler_47.dll: test that in place of ours, and write reflection.txt from it")

// A workshop is a folder in which a test builds and runs programs.
type workshop struct {
	*testing.T
	folder string
	env    []string
	stderr []byte // of the last program
}

func newWorkshop(t *testing.T, tools ...string) *workshop {
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") != "true" {
			t.Skip(tool, "is not installed")
		}
	}
	return &workshop{T: t, folder: t.TempDir(), env: os.Environ()}
}

func (w *workshop) command(program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Dir = w.folder
	cmd.Env = w.env
	return cmd
}

// run returns a program's standard output.
func (w *workshop) run(cmd *exec.Cmd) string {
	w.Helper()
	// Files, unlike pipes, do not make the test wait for the daemons that Wine starts.
	streams := [2]*os.File{}
	for i := range streams {
		var err error
		if streams[i], err = os.CreateTemp(w.folder, "stream"); err != nil {
			w.Fatal(err)
		}
		defer streams[i].Close()
	}
	cmd.Stdout = streams[0]
	cmd.Stderr = streams[1]
	err := cmd.Run()
	output := w.read(streams[0].Name())
	w.stderr = w.read(streams[1].Name())
	if err != nil {
		w.Fatalf("%v: %v\n%s%s", cmd.Args, err, output, w.stderr)
	}
	return strings.ReplaceAll(string(output), "\r", "")
}

// runWatchingHeap fails if what Go's collector leaves alive grows in the later part of a run.
func (w *workshop) runWatchingHeap(cmd *exec.Cmd) {
	w.Helper()
	cmd.Env = append(slices.Clip(cmd.Env), "GODEBUG=gctrace=1")
	w.Log(w.run(cmd))
	var live []int
	for _, match := range regexp.MustCompile(`->\d+->(\d+) MB`).FindAllSubmatch(w.stderr, -1) {
		megabytes, _ := strconv.Atoi(string(match[1]))
		live = append(live, megabytes)
	}
	if len(live) < 12 {
		w.Fatalf("the collector ran only %d times", len(live))
	}
	// The least of several is free of the calls that happen to be under way.
	third := len(live) / 3
	earlier, later := slices.Min(live[third:2*third]), slices.Min(live[2*third:])
	w.Logf("Go's heap went from %d to %d MB", earlier, later)
	if later > earlier+3 {
		w.Errorf("Go's heap grows: %v", live)
	}
}

func (w *workshop) read(path string) []byte {
	w.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		w.Fatal(err)
	}
	return data
}

func (w *workshop) write(path string, data []byte) {
	w.Helper()
	if err := os.WriteFile(path, data, 0o666); err != nil {
		w.Fatal(err)
	}
}

// here returns the absolute form of a path from this package's folder.
func (w *workshop) here(path string) string {
	path, err := filepath.Abs(path)
	if err != nil {
		w.Fatal(err)
	}
	return path
}

func (w *workshop) buildLibrary(name string) {
	w.run(w.command(w.here("../scripts/libraries"), w.folder, name))
}

func (w *workshop) compileC(compiler, source, output string, flags ...string) {
	args := slices.Concat([]string{"-Wall", "-Werror", w.here(source), "-o", output}, flags)
	w.run(w.command(compiler, args...))
}

func TestSharedObject(t *testing.T) {
	w := newWorkshop(t, "gcc")
	w.buildLibrary("linux")
	w.env = append(w.env, "LD_LIBRARY_PATH="+w.folder)
	w.compileC("gcc", "hlslc/testdata/calls.c", "calls", "-I.", "-L.", "-lhlslc", "-lm", "-pthread")
	w.compileC("gcc", "hlslc/testdata/unload.c", "unload", "-I.", "-ldl")
	w.runWatchingHeap(w.command("./calls"))
	w.run(w.command("./unload"))
}

const mingw = "x86_64-w64-mingw32-gcc"

func TestDLL(t *testing.T) {
	w := newWorkshop(t, mingw, "wine", "wineserver")
	if *reference == "" {
		w.buildLibrary("windows")
	} else {
		w.write(filepath.Join(w.folder, "d3dcompiler_47.dll"), w.read(*reference))
	}
	w.startWine()
	w.compileC(mingw, "d3dcompiler/testdata/calls.c", "calls.exe", "-ld3dcompiler_47")
	w.run(w.command("wine", "calls.exe"))
	w.compareReflection()
	if *reference == "" {
		w.compileC(mingw, "d3dcompiler/testdata/host.c", "host.exe")
		w.runWatchingHeap(w.command("wine", "host.exe"))
	}
}

// startWine makes a prefix of the test's own, which prefers the DLL beside a program to Wine's.
func (w *workshop) startWine() {
	prefix := filepath.Join(w.folder, "prefix")
	w.env = append(w.env, "WINEPREFIX="+prefix, "WINEDEBUG=-all", "DISPLAY=",
		"WINEDLLOVERRIDES=d3dcompiler_47=n;winedbg.exe,winemenubuilder.exe,mscoree,mshtml=d")
	w.Cleanup(func() {
		_ = w.command("wineserver", "--kill").Run() // it may have ended
		_ = w.command("wineserver", "--wait").Run()
	})
	w.run(w.command("wine", "wineboot", "--init"))
	standIn := filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll")
	if _, err := os.Stat(standIn); err != nil {
		w.compileC(mingw, "../examples/bcryptprimitives.c", standIn, "-shared", "-ladvapi32")
	}
}

// compareReflection holds D3DReflect to what Microsoft's says of some stored code, which hlslc made.
func (w *workshop) compareReflection() {
	samples := w.here("d3dcompiler/testdata/reflection")
	code, _ := filepath.Glob(filepath.Join(samples, "*.cso"))
	var names bytes.Buffer
	for _, path := range code {
		w.write(filepath.Join(w.folder, filepath.Base(path)), w.read(path))
		names.WriteString(filepath.Base(path) + "\n")
	}
	w.compileC(mingw, "d3dcompiler/testdata/reflect.c", "reflect.exe", "-ld3dcompiler_47")
	reflect := w.command("wine", "reflect.exe")
	reflect.Stdin = &names
	got := w.run(reflect)

	wanted := filepath.Join(samples, "reflection.txt")
	if *reference != "" {
		w.write(wanted, []byte(got))
	}
	gotLines := strings.Split(got, "\n")
	for i, want := range strings.Split(string(w.read(wanted)), "\n") {
		if i >= len(gotLines) || gotLines[i] != want {
			w.Fatalf("line %d of reflection.txt is\n%s\nbut the DLL gives\n%s", i+1, want, gotLines[min(i, len(gotLines)-1)])
		}
	}
}

// TestDLLFor32Bits cannot count on a Wine that runs 32-bit code, so it only reads the DLL's names.
func TestDLLFor32Bits(t *testing.T) {
	w := newWorkshop(t, "i686-w64-mingw32-gcc")
	w.env = append(w.env, "GOFLAGS=-gcflags=all=-N") // which builds faster
	w.buildLibrary("windows32")
	headers := w.run(w.command("i686-w64-mingw32-objdump", "-p", "x86/d3dcompiler_47.dll"))
	_, exports, _ := strings.Cut(string(w.read("d3dcompiler/exports.def")), "EXPORTS\n")
	for line := range strings.Lines(exports) {
		if name := strings.Fields(line)[0]; !strings.Contains(headers, " "+name+"\n") {
			t.Errorf("%s is not exported by that name", name)
		}
	}
}
