package validate_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// TestRules runs the cases in testdata. In those files, a line that starts with "@" gives the profile
// of the cases below, with "spirv" after it for Vulkan, and one that starts with "+" a line that
// precedes each. Any other line is a program and then, after "//", part of its error or "ok".
func TestRules(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("there are no cases")
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		var options hlslc.Options
		var prelude string
		for line := range strings.Lines(string(text)) {
			switch line[0] {
			case '\n':
			case '@':
				words := strings.Fields(line[1:])
				options = hlslc.Options{Profile: words[0]}
				if len(words) > 1 {
					options.SPIRV = &hlslc.SPIRVOptions{Environment: "vulkan1.3"}
				}
			case '+':
				prelude += line[1:]
			default:
				program, want, _ := strings.Cut(line, "//")
				expect(t, options, prelude, program, strings.TrimSpace(want))
			}
		}
	}
}

func expect(t *testing.T, options hlslc.Options, prelude, program, want string) {
	t.Helper()
	result, err := compile.Try(t, options, prelude+program)
	messages := compile.Messages(result.Report)
	switch {
	case want == "ok" && err != nil:
		t.Errorf("%s: %s\nis refused: %s", options.Profile, program, messages)
	case want != "ok" && (err == nil || !strings.Contains(messages, want)):
		t.Errorf("%s: %s\ngives %q, want an error with %q", options.Profile, program, messages, want)
	case want != "ok" && !strings.HasPrefix(messages, "test.hlsl"):
		t.Errorf("%s: %s\ngives an error without a place: %s", options.Profile, program, messages)
	}
}
