package preprocess

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

func TestTrace(t *testing.T) {
	const text = `#include "a.h"
#include "absent.h"
#define TWICE(x) x * TWO
#if defined(TWO) && 0
no
#else
TWICE(3)
#endif
#error stop
last`
	trace := &Trace{}
	options := optionsOf(target.FXC).withFiles("a.h", "#define TWO 2")
	options.Trace = trace
	o := run(text, options)
	var got []string
	for _, in := range trace.Inclusions {
		got = append(got, fmt.Sprintf("%s at %s %t", in.Name, o.place(in.Pos), in.File != nil))
	}
	for _, use := range trace.MacroUses {
		got = append(got, o.place(o.Set.Written(use.Pos))+" uses "+o.place(use.Definition))
	}
	for _, r := range trace.Skipped {
		got = append(got, o.place(r.Start)+" to "+o.place(r.End))
	}
	last := trace.Macros[len(trace.Macros)-1]
	got = append(got, last.Name+" ends "+o.place(last.Range.End), strings.Join(o.spell(o.Tokens), " "))
	const want = `a.h at main.hlsl:1:10 true
absent.h at main.hlsl:2:10 false
main.hlsl:4:13 uses a.h:1:9
main.hlsl:7:1 uses main.hlsl:3:9
main.hlsl:3:22 uses a.h:1:9
main.hlsl:4:22 to main.hlsl:6:1
TWICE ends main.hlsl:3:25
3 * 2 last`
	if strings.Join(got, "\n") != want || o.log.Errors() != 2 {
		t.Errorf("got %d errors and\n%s\nwant 2 and\n%s", o.log.Errors(), strings.Join(got, "\n"), want)
	}
}

func TestCommentsAreFoundOutsideStrings(t *testing.T) {
	const text = "a / b // one \\\n two\n\"// no\" '/' /* three */ /* four"
	var got []string
	for _, r := range scan.Comments(text, 0) {
		got = append(got, text[r.Start:r.End])
	}
	if want := "// one \\\n two|/* three */|/* four"; strings.Join(got, "|") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
