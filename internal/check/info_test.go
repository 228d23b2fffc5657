package check

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
)

// informed checks text, whose first byte has position 1.
func informed(text string, options *target.Options) (*Info, *syntax.File, *diag.Log) {
	names, set := scan.NewNames(), &source.Set{}
	log, info := &diag.Log{}, &Info{}
	set.Open(1, &source.File{Text: text}, 0, source.Label{})
	file := syntax.ParseUnfinished(scan.All(text, 1, names, 0), names, set, nil, options, log)
	File(file, Config{Options: options, Log: log, Evaluate: lower.Evaluate, Info: info})
	return info, file, log
}

var hlsl2021 = &target.Options{Dialect: target.DXC, Year: 2021}

// In these texts, names after the same /*label*/ stand for the same object, and others for others.
func TestInfoLinksNames(t *testing.T) {
	for _, text := range []string{
		`static const int /*a*/N = 2; float /*b*/x[/*a*/N];
		 void f(float /*c*/x) { /*c*/x++; { int /*d*/x = 1; /*d*/x++; } { int /*e*/x; /*e*/x++; } ::/*b*/x[0]; }`,
		`float /*a*/f(float); float /*b*/f(int2 v) { return /*a*/f(1.0); }
		 float /*a*/f(float x) { return /*b*/f(int2(1, 2)); }`,
		`struct /*a*/S; struct /*a*/S { float /*b*/x; float /*c*/m(); static int /*d*/k; };
		 float /*a*/S::/*c*/m() { return /*b*/x; } int S::/*d*/k = 1;
		 typedef /*a*/S /*e*/T; struct D : /*a*/S {}; float f(/*e*/T t, D d) { return t./*c*/m() + d./*b*/x; }`,
		`namespace /*a*/n { enum /*b*/E { /*c*/A }; } namespace /*a*/n { static int /*d*/v; }
		 using /*a*/n::/*d*/v; int f() { return /*d*/v + n::/*b*/E::/*c*/A; }`,
		`template<class /*a*/T> /*a*/T /*b*/twice(/*a*/T /*c*/x) { return /*c*/x * 2; }
		 template<class T> struct /*d*/Box { T /*e*/value; /*d*/Box copy() { /*e*/value; } };
		 float f(/*d*/Box<float> b) { return /*b*/twice(b./*e*/value); }`,
		`float /*a*/g; template<class T> T unused(T /*b*/x) { T /*c*/y = /*b*/x * /*a*/g; return /*c*/y.z; }`,
		"struct S { float /*a*/x; };\nvoid f(S /*b*/s) {\n  float /*c*/y = /*b*/s./*a*/x +\n  int z = /*c*/y;\n}",
	} {
		info, _, _ := informed(text, hlsl2021)
		mentions := slices.Concat(info.Defs, info.Uses)
		objects, labels := map[string]source.Pos{}, map[source.Pos]string{}
		for _, at := range regexp.MustCompile(`/\*\w\*/`).FindAllStringIndex(text, -1) {
			label := text[at[0]:at[1]]
			i := slices.IndexFunc(mentions, func(m Mention) bool { return int(m.Pos) == at[1]+1 })
			if i < 0 {
				t.Errorf("nothing is known of %.20q", text[at[0]:])
				continue
			}
			pos := mentions[i].Object.Pos
			if objects[label] == source.NoPos && labels[pos] == "" {
				objects[label], labels[pos] = pos, label
			}
			if objects[label] != pos {
				t.Errorf("%.20q leads to %.20q", text[at[0]:], text[max(pos, 1)-1:])
			}
		}
	}
}

func TestInfoScopes(t *testing.T) {
	const text = `float g; struct S { int field; void m(int p) {
		for (int i;;) { int inner; }
		{ int near; here; }
	} };`
	for options, want := range map[*target.Options]string{
		hlsl2021: "[near] [] [p] [field m] [g S]",
		{}:       "[near] [i] [p] [field m] [g S]",
	} {
		info, file, _ := informed(text, options)
		var path []syntax.Node
		file.Inspect(func(n syntax.Node) bool {
			here := source.Pos(strings.Index(text, "here") + 1)
			if r := n.Span(); r.Start <= here && here < r.End {
				path = append(path, n)
			}
			return true
		})
		var got []string
		for _, s := range info.ScopesAt(path) {
			var names []string
			for _, o := range s.Objects {
				names = append(names, o.Name)
			}
			got = append(got, fmt.Sprint(names))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestInfoValuesAndExtents(t *testing.T) {
	const text = "static const float2 k = float2(1, 2) * 2; float3 f() { return k + k; }"
	info, _, log := informed(text, &target.Options{})
	if value, ok := info.Value(info.Defs[0].Object); !ok || len(value) != 2 || value[1].Float() != 4 {
		t.Errorf("the value of k is %v", value)
	}
	if r := log.Diagnostics[0].Extent; r.Start == source.NoPos || text[r.Start-1:r.End-1] != "k + k" {
		t.Errorf("the extent of %q is %v", log.Diagnostics[0].Text, r)
	}
}
