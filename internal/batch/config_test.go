package batch

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/source"
)

func read(text string, defaults Defaults) (lines []string, problems []Problem) {
	jobs, problems := ReadConfig(source.NewFile("src/shaders.cfg", []byte(text)), defaults)
	for _, job := range jobs {
		lines = append(lines, job.Output+": "+job.String())
	}
	return lines, problems
}

func TestConfig(t *testing.T) {
	for _, c := range []struct {
		name, text string
		defaults   Defaults
		want       []string
	}{
		{"permutations", "blur.hlsl -T ps_5_0 -E main -D TAPS={3, 5} -D HDR={0,1}", Defaults{}, []string{
			"blur.ps_5_0.TAPS-3.HDR-0.cso: src/blur.hlsl -T ps_5_0 -E main -D TAPS=3 -D HDR=0",
			"blur.ps_5_0.TAPS-3.HDR-1.cso: src/blur.hlsl -T ps_5_0 -E main -D TAPS=3 -D HDR=1",
			"blur.ps_5_0.TAPS-5.HDR-0.cso: src/blur.hlsl -T ps_5_0 -E main -D TAPS=5 -D HDR=0",
			"blur.ps_5_0.TAPS-5.HDR-1.cso: src/blur.hlsl -T ps_5_0 -E main -D TAPS=5 -D HDR=1",
		}},
		{"braces anywhere", "a.hlsl -T{vs,ps}", Defaults{}, []string{"a.vs_5_0.cso: src/a.hlsl -T vs_5_0", "a.ps_5_0.cso: src/a.hlsl -T ps_5_0"}},
		{"models", "a -T ps\nb -T ps -m 2_0", Defaults{Model: "3_0"}, []string{"a.ps_3_0.cso: src/a -T ps_3_0", "b.ps_2_0.cso: src/b -T ps_2_0"}},
		{"Vulkan", "a -T cs --compilerDXIL DXC", Defaults{SPIRV: true}, []string{"a.cs_6_5.spv: src/a -T cs_6_5"}},
		{"defaults", "a.fx", Defaults{Profile: "fx_2_0", Entry: "E"}, []string{"a_E.fx_2_0.fxb: src/a.fx -T fx_2_0 -E E"}},
		{"long options", `"my dir\a.hlsl" --profile=ps --entryPoint Sky -O3 -s _low --define A // why`, Defaults{}, []string{
			"my dir/a_low_Sky.ps_5_0.A-1.cso: src/my dir/a.hlsl -T ps_5_0 -E Sky -O3 -D A=1",
		}},
		{"folders", "../../x/a -T ps\nx/b -T ps -o y/z\n/x/c -T ps", Defaults{}, []string{
			"x/a.ps_5_0.cso: ../x/a -T ps_5_0", "y/z/b.ps_5_0.cso: src/x/b -T ps_5_0", "c.ps_5_0.cso: /x/c -T ps_5_0",
		}},
		{"override", "a -T ps -D Q=2", Defaults{Defined: []string{"Q"}}, []string{"a.ps_5_0.Q-2.cso: src/a -T ps_5_0 -U Q -D Q=2"}},
		{"repeated line", "a -T ps\na -T ps_5_0", Defaults{}, []string{"a.ps_5_0.cso: src/a -T ps_5_0"}},
		{
			"conditions", "\xEF\xBB\xBF// c\r\n# c\r\n#ifdef Q\r\n#if 0\nbad {\n#else\na -T ps\n#endif\n#else\n#if 1\nb\n#endif\n#endif\n#ifndef __spirv__\nc\n#endif",
			Defaults{Defined: []string{"Q"}, SPIRV: true},
			[]string{"a.ps_6_5.spv: src/a -T ps_6_5"},
		},
	} {
		if got, problems := read(c.text, c.defaults); !slices.Equal(got, c.want) || problems != nil {
			t.Errorf("%s: got %q and %v", c.name, got, problems)
		}
	}
}

func TestAwkwardValuesGetSafeNames(t *testing.T) {
	long := strings.Repeat("x", 300)
	jobs, problems := ReadConfig(source.NewFile("c", []byte(`a -T ps -D V={"../a b","..:a b","{1,2}",`+long+"1,"+long+"2}")), Defaults{})
	if len(jobs) != 5 || problems != nil || jobs[2].Macros[0].Value != "{1,2}" {
		t.Fatalf("got %v and %v", jobs, problems)
	}
	for _, job := range jobs {
		if strings.Map(plain, job.Output) != job.Output || len(job.Output) > maxName {
			t.Errorf("the output is %q", job.Output)
		}
	}
}

func TestProblems(t *testing.T) {
	for text, want := range map[string]string{
		"a":                      "no profile",
		"a -T {ps,ps_9_9}":       "unknown profile 'ps_9_9'",
		"-T ps":                  "no file",
		"a b -T ps":              "one file",
		"a -T":                   "-T needs a value",
		"a -T ps -spirv":         "not -spirv",
		"a -T ps -O4":            "0 to 3",
		"a -T ps -D 1=2":         "not the name of a macro",
		"a -T ps -D A={1":        "'{' is not closed",
		"a -T ps -D A={{1}}":     "cannot nest",
		"a -T ps -D A=1}":        "has no '{'",
		`"a -T ps`:               "quote is not closed",
		"a –T ps":                "U+2013",
		"a -T ps -o ../up":       "not within",
		"a -T ps -o C:up":        "not within",
		"a -T ps -s /../up":      "suffix",
		"FIRST.fx -T ps":         "line 1 also writes first.ps_5_0.cso",
		"first -T ps -O1":        "line 1 also writes",
		"#else":                  "no #if",
		"#endif":                 "no #if",
		"#if 1":                  "no #endif",
		"#if A\nx -T ps\n#endif": "a condition is",
		"#include x":             "not a directive",
	} {
		got, problems := read("first -T ps\n"+text+"\nlast -T ps", Defaults{})
		if len(got) != 2 || len(problems) != 1 || problems[0].Line != 2 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%s: got %q and %v, want %q", text, got, problems, want)
		}
	}
}

func TestTooManyPermutations(t *testing.T) {
	for _, text := range []string{strings.Repeat(" -D A={0,1}", 70), strings.Repeat(" -D A={0,1}", 17) + " -D B=" + strings.Repeat("x", 1000)} {
		if jobs, problems := read("a -T ps"+text, Defaults{}); jobs != nil || !strings.Contains(fmt.Sprint(problems), "limit of 200000") {
			t.Errorf("got %d jobs and %v", len(jobs), problems)
		}
	}
}

func TestNinjaQuoting(t *testing.T) {
	args := []string{"-D", `A="b c"\`, "$x'", ""}
	for windows, want := range map[bool]string{false: `-D 'A="b c"\' '$$x'\''' ''`, true: `-D "A=\"b c\"\\" "$$x'" ""`} {
		if got := (&ninjaWriter{windows: windows}).command(args); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	for _, n := range []Ninja{{Folder: "a\nbuild b"}, {Folder: "a|b"}, {Options: []string{"-D", "A\n"}}} {
		if _, err := n.Write(nil); err == nil {
			t.Errorf("%+v is accepted", n)
		}
	}
}

func FuzzReadConfig(f *testing.F) {
	f.Add("blur.hlsl -T ps_5_0 -E main -D TAPS={3,5,9} -D HDR={0,1}")
	f.Add("#ifdef A\n\"../a b\\c\" --profile={vs,ps} -m 4_0 -O3 -o d/e -s _x // c\n#else\nb -Tcs -D\"F(x)=x\"\n#endif")
	f.Fuzz(func(t *testing.T, text string) {
		jobs, _ := ReadConfig(source.NewFile("c", []byte(text)), Defaults{Defined: []string{"A"}})
		seen := map[string]bool{}
		for _, job := range jobs {
			if !fs.ValidPath(job.Output) || strings.Contains(job.Output, `\`) || seen[job.Output] {
				t.Fatalf("the output %q is outside the folder or repeated", job.Output)
			}
			seen[job.Output] = true
		}
		n := Ninja{Compiler: "/c", Config: "/c", Folder: "/out"}
		empty, _ := n.Write(nil)
		if ninja, err := n.Write(jobs); err == nil && strings.Count(string(ninja), "\nbuild ") != strings.Count(string(empty), "\nbuild ")+len(jobs) {
			t.Fatalf("a name broke out of\n%s", ninja)
		}
	})
}
