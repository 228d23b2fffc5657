package preprocess

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/target"
)

// TestSearchOrder takes away the file that is found, until none is.
func TestSearchOrder(t *testing.T) {
	for _, c := range []struct {
		name    string
		inOrder [3]string
	}{
		{`"x.h"`, [...]string{"own parent . option variable", "own option parent . variable", "own parent . option variable"}},
		{`<x.h>`, [...]string{"option variable", "own option variable", "option variable"}},
	} {
		for i, d := range dialects {
			folders := []string{"variable", "option", ".", "parent", "own"}
			found := []string(nil)
			for {
				files := []string{"parent/a.h", `#include "../own/b.h"`, "own/b.h", "#include " + c.name}
				for _, folder := range folders {
					files = append(files, strings.TrimPrefix(folder+"/x.h", "./"), folder)
				}
				options := optionsOf(d.dialect).withFiles(files...)
				options.IncludeDirs = []string{"option"}
				options.EnvironmentDirs = []string{"variable"}
				o := run(`#include "parent/a.h"`, options)
				if o.log.Failed() {
					o.says(t, "own/b.h:1:10: cannot include 'x.h'", "'"+strings.Join(found, "', '")+"'\n")
					break
				}
				found = append(found, o.String())
				folders = slices.DeleteFunc(folders, func(f string) bool { return f == o.String() })
			}
			if got := strings.Join(found, " "); got != c.inOrder[i] {
				t.Errorf("%s in %s: the order is %s, want %s", c.name, d.name, got, c.inOrder[i])
			}
		}
	}
}

func TestIncludes(t *testing.T) {
	files := []string{
		"inc/Once.h", "#pragma once\nonce",
		"inc/new.h", "__FILE__ __LINE__",
		"guard.h", "// c\n#ifndef G\n#define G\nguarded\n#endif\n",
		"defined.h", "#if !defined(D)\n#define D\nd\n#endif",
		"after.h", "#ifndef A\n#define A\n#endif\nafter",
		"else.h", "#ifndef E\n#define E\n#else\nagain\n#endif",
		"or.h", "#if !defined(O) || 1\n#define O\nor\n#endif",
		"open.h", "#if 1", "close.h", "#endif", "empty.h", "",
	}
	twice := func(name string) string { return strings.Repeat("#include \""+name+"\"\n", 2) }
	for text, want := range map[string]string{
		twice("inc/Once.h") + `#include "INC\once.H"`:      "once",
		`#include "inc\new.h"` + "\n__FILE__ __LINE__":     `"inc/new.h" 1 "main.hlsl" 2`,
		twice("guard.h") + "#undef G\n" + twice("guard.h"): "guarded guarded",
		twice("defined.h"):                     "d",
		twice("after.h"):                       "after after",
		twice("else.h"):                        "again",
		twice("or.h"):                          "or or",
		twice("empty.h"):                       "",
		"#define S(a) #a\n#include S(after.h)": "after",
		`#include "open.h"` + "\n#endif":       "E1502 E1510",
		"#if 1\n#include \"close.h\"\n#endif":  "E1510",
		`#include "../main.hlsl"`:              "E1507",
	} {
		for _, d := range dialects {
			run(text, optionsOf(d.dialect).withFiles(files...)).want(t, want)
		}
	}
}

func TestGuardedHeadersAreNotReopened(t *testing.T) {
	for _, guard := range []string{"#ifndef G", "#if !defined(G)", "#if !defined G"} {
		header := guard + "\n#define G\n/*" + strings.Repeat(" ", maxText/50) + "*/\n#endif\n"
		run(strings.Repeat("#include \"g.h\"\n", 100), optionsOf(target.FXC).withFiles("g.h", header)).want(t, "")
	}
}

func TestDependencies(t *testing.T) {
	options := optionsOf(target.FXC).withFiles("inc/a.h", "#include \"B.h\"", "inc/b.h", "")
	options.IncludeDirs = []string{`inc\`}
	o := run("#include \"a.h\"\n#include \"b.h\"\n#if 0\n#include \"c.h\"\n#endif", options)
	if want := []Include{{"a.h", "inc/a.h"}, {"B.h", "inc/b.h"}, {"b.h", "inc/b.h"}}; !slices.Equal(o.Includes, want) {
		t.Errorf("the includes are %q", o.Includes)
	}
	if len(o.Searches) != 3 || !slices.Equal(o.Searches[1].Folders, []string{"inc", "."}) {
		t.Errorf("the searches are %v", o.Searches)
	}
}

func TestPositionsAscendThroughIncludes(t *testing.T) {
	o := run("a\n#include \"h\"\nb\n#include \"h\"\nc", optionsOf(target.FXC).withFiles("h", "\n x"))
	var places []string
	for i, token := range o.Tokens {
		places = append(places, o.place(token.Pos))
		if i > 0 && token.Pos <= o.Tokens[i-1].Pos {
			t.Errorf("token %d does not ascend", i)
		}
	}
	if got, want := strings.Join(places, " "), "main.hlsl:1:1 h:2:2 main.hlsl:3:1 h:2:2 main.hlsl:5:1 main.hlsl:5:2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
