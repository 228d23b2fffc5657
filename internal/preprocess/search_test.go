package preprocess

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A recordingIncluder notes the calls that it gets.
type recordingIncluder struct {
	texts map[string]string
	calls []string
}

func (r *recordingIncluder) OpenInclude(name string, angled bool) ([]byte, error) {
	r.calls = append(r.calls, fmt.Sprintf(map[bool]string{false: "%s", true: "<%s>"}[angled], name))
	text, exists := r.texts[name]
	if !exists {
		return nil, errors.New("no such thing")
	}
	return []byte(text), nil
}

func (r *recordingIncluder) CloseInclude() { r.calls = append(r.calls, "close") }

func TestIncluder(t *testing.T) {
	texts := map[string]string{
		"a": `#include <d\b>`, `d\b`: "b", "guard": "#ifndef G\n#define G\ng\n#endif", "deep": `#include "none"`,
		"once": "#pragma once\no", "../d/once": "#pragma once\no", "stop": "#error no",
	}
	for _, c := range []struct{ includes, calls, result string }{
		{"a", `a <d\b> close close`, "b"},
		{"guard guard", "guard close guard close", "g"},
		{"once ../d/once", "once close ../d/once close", "o"},
		{"deep a", "deep none close", "E1507"},
		{"stop a", "stop close", "E0"},
	} {
		includer := &recordingIncluder{texts: texts}
		options := optionsOf(target.FXC)
		options.Loader = source.NewLoader(source.Confine(source.IncluderFS{Includer: includer}))
		text := ""
		for name := range strings.FieldsSeq(c.includes) {
			text += "#include \"" + name + "\"\n"
		}
		run(text, options).want(t, c.result)
		if got := strings.Join(includer.calls, " "); got != c.calls {
			t.Errorf("%s: the calls are %s, want %s", c.includes, got, c.calls)
		}
	}
}

func TestSuggestsNearInclude(t *testing.T) {
	options := optionsOf(target.FXC).withFiles("common/lighting.hlsli", "")
	run(`#include "common/ligthing.hlsli"`, options).says(t, "did you mean 'common/lighting.hlsli'?")
}
