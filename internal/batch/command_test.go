package batch_test

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// A workspace runs the real command, as these tests are about processes.
type workspace struct {
	*testing.T
	dir, hlslc string
}

func (w workspace) write(name, text string) {
	path := filepath.Join(w.dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		w.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		w.Fatal(err)
	}
}

func (w workspace) command(program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(w.Context(), program, args...)
	cmd.Dir = w.dir
	return cmd
}

func (w workspace) run(want, program string, args ...string) {
	w.Helper()
	if output, err := w.command(program, args...).CombinedOutput(); err != nil || !strings.Contains(string(output), want) {
		w.Fatalf("%v: %v; want %q in\n%s", args, err, want, output)
	}
}

// contents reads the files of a folder whose names end in suffix.
func (w workspace) contents(folder, suffix string) map[string]string {
	files, found := os.DirFS(filepath.Join(w.dir, folder)), map[string]string{}
	_ = fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, _ error) error {
		if data, err := fs.ReadFile(files, path); err == nil && strings.HasSuffix(path, suffix) {
			found[path] = string(data)
		}
		return nil
	})
	return found
}

func TestCommand(t *testing.T) {
	hlslc := filepath.Join(t.TempDir(), "hlslc.exe")
	if output, err := exec.Command("go", "build", "-o", hlslc, "../../cmd/hlslc").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for name, test := range map[string]func(workspace){"ninja": testNinja, "kill": testKill, "failure": testFailure} {
		t.Run(name, func(t *testing.T) {
			w := workspace{t, filepath.Join(t.TempDir(), "a $project"), hlslc}
			w.write("my src/tint.hlsl", "#include <gain.h>\nfloat4 main(float4 c : COLOR) : COLOR { return c * GAIN + N; }")
			w.write("plain.hlsl", "float4 main() : COLOR { return ALL; }")
			w.write("inc/gain.h", "#define GAIN 0.5")
			test(w)
		})
	}
}

func testNinja(w workspace) {
	if _, err := exec.LookPath("ninja"); err != nil && os.Getenv("CI") != "true" {
		w.Skip("ninja is not installed")
	}
	w.write("shaders.cfg", `"my src/tint.hlsl" -T ps -D N={1,"(2 + 'a')"}`+"\nplain.hlsl -T ps -D ALL=2 -O3\n")
	build := []string{"build", "shaders.cfg", "-I", "inc", "-Gpp", "-D", "ALL=(1 > 0)", "--shader-model", "3_0", "-o"}
	agree := func(count int) {
		w.Helper()
		w.run("", w.hlslc, append(build, "direct")...)
		if got := w.contents("out", ".cso"); len(got) != count || !maps.Equal(got, w.contents("direct", ".cso")) {
			w.Fatalf("Ninja's %d outputs are not those of the build", len(got))
		}
	}
	// Ninja goes by times, which some file systems keep only to the second.
	edit := func(name, text string) {
		time.Sleep(1100 * time.Millisecond)
		w.write(name, text)
	}
	w.run("", w.hlslc, append(build, "out", "--ninja")...)
	w.run("[3/3]", "ninja", "-C", "out")
	agree(3)
	w.run("no work to do", "ninja", "-C", "out")
	edit("inc/gain.h", "#define GAIN 0.7")
	w.run("[2/2]", "ninja", "-C", "out")
	agree(3)
	edit("shaders.cfg", "plain.hlsl -T ps_2_0")
	w.run("plain.ps_2_0", "ninja", "-C", "out")
	agree(4)
}

func testKill(w workspace) {
	const digits = "{1,2,3,4,5,6,7}"
	w.write("shaders.cfg", `"my src/tint.hlsl" -T ps_3_0 -D N=`+digits+digits+digits)
	build := []string{"build", "shaders.cfg", "-I", "inc", "-o"}
	w.run("343 compiled", w.hlslc, append(build, "clean")...)
	w.run("343 compiled", w.hlslc, append(build, "out")...)
	first := filepath.Join(w.dir, "out", "my src", "tint.ps_3_0.N-111.cso")
	for round := range 4 {
		w.write("inc/gain.h", "#define GAIN 0."+"1234"[round:])
		before, _ := os.ReadFile(first)
		cmd := w.command(w.hlslc, append(build, "out")...)
		if err := cmd.Start(); err != nil {
			w.Fatal(err)
		}
		for start := time.Now(); time.Since(start) < time.Minute; runtime.Gosched() {
			if now, _ := os.ReadFile(first); string(now) != string(before) {
				break
			}
		}
		time.Sleep(time.Duration(round) * 5 * time.Millisecond)
		_ = cmd.Process.Kill() // it may have ended
		_ = cmd.Wait()
	}
	w.write("inc/gain.h", "#define GAIN 0.5")
	w.run("compiled", w.hlslc, append(build, "out")...)
	if !maps.Equal(w.contents("out", ""), w.contents("clean", "")) {
		w.Error("the folder is not that of a clean build")
	}
	w.run("0 compiled, 343 unchanged", w.hlslc, append(build, "out")...)
}

func testFailure(w workspace) {
	w.write("shaders.cfg", "plain.hlsl -T ps_2_0 -D N={1,2}\nplain.hlsl -T ps_2_0 -D ALL")
	cmd := w.command(w.hlslc, "build", "shaders.cfg", "-o", "out")
	output, _ := cmd.CombinedOutput()
	text := string(output)
	if cmd.ProcessState.ExitCode() != 1 || strings.Count(text, "X3004") != 1 || !strings.Contains(text, "-D N=2") ||
		!strings.Contains(text, "1 compiled, 0 unchanged, 2 failed") || len(w.contents("out", ".cso")) != 1 {
		w.Errorf("status %d:\n%s", cmd.ProcessState.ExitCode(), text)
	}
}
