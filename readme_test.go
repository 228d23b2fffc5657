package hlslc_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// TestReadmeCommands runs each command of the README, except the one that runs the tests.
func TestReadmeCommands(t *testing.T) {
	readme, err := os.ReadFile("README.md")
	if err != nil {
		t.Fatal(err)
	}
	bin, work := t.TempDir(), t.TempDir()
	if err := os.CopyFS(filepath.Join(work, "examples"), os.DirFS("examples")); err != nil {
		t.Fatal(err)
	}
	commands := regexp.MustCompile(`(?m)^    (go install|hlslc) .*`).FindAllString(string(readme), -1)
	if len(commands) < 2 {
		t.Fatalf("found only %q", commands)
	}
	for _, line := range commands {
		args := strings.Fields(line)
		command := exec.CommandContext(t.Context(), filepath.Join(bin, args[0]), args[1:]...)
		command.Dir = work
		if args[0] == "go" {
			command = exec.CommandContext(t.Context(), "go", args[1:]...)
			command.Env = append(os.Environ(), "GOBIN="+bin)
		}
		if output, err := command.CombinedOutput(); err != nil || strings.Contains(string(output), "warning X") {
			t.Fatalf("%s: %v\n%s", line, err, output)
		}
	}
	for _, name := range []string{"sepia.bin", "lit.fxb", "histogram.h", "histogram.dxil", "histogram.spv", "out"} {
		if _, err := os.Stat(filepath.Join(work, name)); err != nil {
			t.Error(err)
		}
	}
}

// TestDocsLinkToFilesThatExist allows only the files of the release archives, where the docs are read too.
func TestDocsLinkToFilesThatExist(t *testing.T) {
	script, err := os.ReadFile("scripts/release")
	if err != nil {
		t.Fatal(err)
	}
	released := strings.Fields(regexp.MustCompile(`documents=\((.*)\)`).FindStringSubmatch(string(script))[1])
	pages, err := filepath.Glob("docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	link := regexp.MustCompile(`\]\(([\w./-]+)(#[\w-]+)?\)`)
	for _, page := range append(pages, "README.md", "CONTRIBUTING.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range link.FindAllStringSubmatch(string(text), -1) {
			path := filepath.Join(filepath.Dir(page), match[1])
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s: %v", page, err)
			}
			if top, _, _ := strings.Cut(filepath.ToSlash(path), "/"); !slices.Contains(released, top) {
				t.Errorf("%s links to %s, which the release archives lack", page, path)
			}
		}
	}
}
