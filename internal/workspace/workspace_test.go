package workspace

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A fixture is a workspace over a folder of files.
type fixture struct {
	*Workspace
	t    *testing.T
	root string
}

func newFixture(t *testing.T, files map[string]string) fixture {
	f := fixture{New(), t, source.Clean(t.TempDir())}
	for name, text := range files {
		f.write(name, text)
	}
	f.SetRoots([]string{f.root})
	return f
}

func (f fixture) path(name string) string { return source.Join(f.root, name) }

func (f fixture) write(name, text string) {
	f.t.Helper()
	if err := os.MkdirAll(filepath.Dir(f.path(name)), 0o777); err != nil {
		f.t.Fatal(err)
	}
	if err := os.WriteFile(f.path(name), []byte(text), 0o666); err != nil {
		f.t.Fatal(err)
	}
}

// view opens a file if it is not open yet.
func (f fixture) view(name string) View {
	f.t.Helper()
	if !slices.Contains(f.Documents(), f.path(name)) {
		f.SetText(f.path(name), f.read(f.path(name)))
	}
	v, err := f.View(f.t.Context(), f.path(name))
	if err != nil {
		f.t.Fatal(err)
	}
	return v
}

func (f fixture) wantMessages(name string, want ...string) {
	f.t.Helper()
	var got []string
	for _, d := range f.view(name).Diagnostics() {
		got = append(got, d.Message)
	}
	if !slices.EqualFunc(got, want, strings.Contains) {
		f.t.Errorf("%s has the messages %q, want %q", name, got, want)
	}
}

func TestIncludeFoldersAreFound(t *testing.T) {
	f := newFixture(t, map[string]string{
		"game/shaders/a.hlsl":            "#include \"Common/Math.hlsli\"\nfloat f() { return near + deep; }",
		"game/include/common/math.hlsli": "#include <noise.h>\nstatic float near;",
		"other/Common/Math.hlsli":        "static float far;",
		"third/party/noise.h":            "static float deep;",
	})
	f.wantMessages("game/shaders/a.hlsl")
}

func TestDialectIsGuessed(t *testing.T) {
	for text, want := range map[string]target.Dialect{
		"sampler s; float4 main() : COLOR { return tex2D(s, 0); }":  target.FXC,
		"template<class T> T f(T x) { return x; }":                  target.DXC,
		"float16_t f() { return 1; }":                               target.DXC,
		"#include \"absent.h\"\ntemplate<class T> T f(T x) { x. }":  target.DXC,
		"float a = ;\nenum E { A }; template<class T> struct S {};": target.DXC,
	} {
		f := newFixture(t, map[string]string{"a.hlsl": text})
		if got := f.view("a.hlsl").Config.Target.Dialect; got != want {
			t.Errorf("%q: got dialect %d, want %d", text, got, want)
		}
	}
}

func TestReviewFollowsTheSourceIntoAnotherDialect(t *testing.T) {
	f := newFixture(t, map[string]string{"a.hlsl": ""})
	f.view("a.hlsl")
	f.SetText(f.path("a.hlsl"), "uint f() { return WaveGetLaneIndex(); }")
	f.wantMessages("a.hlsl", "needs shader model 6")
	review := f.Review(f.view("a.hlsl").Snapshot)
	if !review.Run(t.Context()) {
		t.Fatal("the review finds nothing")
	}
	f.Adopt(review)
	f.wantMessages("a.hlsl")
}

func TestSettingsOverruleGuesses(t *testing.T) {
	f := newFixture(t, map[string]string{"a.hlsl": "#include <b.h>\nenum E { A = N };", "near/b.h": "wrong", "far/away/b.h": ""})
	f.SetSettings(Settings{IncludeFolders: []string{"far/away"}, Defines: []string{"N=2"}, ShaderModel: "6_0"})
	f.wantMessages("a.hlsl")
	f.SetSettings(Settings{IncludeFolders: []string{"far/away"}, Dialect: "fxc"})
	f.wantMessages("a.hlsl", "syntax error")
	for _, wrong := range []Settings{{Dialect: "glsl"}, {ShaderModel: "five"}, {Dialect: "dxc", ShaderModel: "5_0"}} {
		if wrong.Validate() == nil {
			t.Errorf("%+v is taken as valid", wrong)
		}
	}
}

func TestHeaderIsSeenAsItsIncluderDoes(t *testing.T) {
	f := newFixture(t, map[string]string{
		"a.hlsl":      "struct Light { float3 colour; };\n#include \"inner.hlsl\"\nfloat4 main() : SV_Target { return 0; }",
		"inner.hlsl":  "#include \"shade.hlsli\"",
		"shade.hlsli": "float3 shade(Light l) { return l.colour; }",
	})
	f.wantMessages("shade.hlsli")
	f.SetText(f.path("a.hlsl"), strings.Replace(f.read(f.path("a.hlsl")), "colour", "color", 1))
	f.wantMessages("shade.hlsli", "no member 'colour'")
	f.Close(f.path("a.hlsl"))
	f.wantMessages("shade.hlsli")
}

func TestBodiesInSoundHeadersWaitForTheBuild(t *testing.T) {
	const shader = "#define N 1\nfloat gain;\n#include \"h.hlsli\"\nfloat g() { return f() + generic(1) + absent; }"
	f := newFixture(t, map[string]string{
		"a.hlsl":     shader,
		"h.hlsli":    "float f() { return N * gain; }\ntemplate<class T> T generic(T x) { return x; }\nvoid h() {\n#include \"body.hlsli\"\n}",
		"body.hlsli": "int local;",
	})
	learn := func() {
		v := f.view("a.hlsl")
		f.Learn(v.Snapshot, v.Build(t.Context()))
	}
	learn()
	f.SetText(f.path("a.hlsl"), shader+" ")
	if got, err := f.rename("gain", "volume"); err != nil || !strings.Contains(got["h.hlsli"], "N * volume") {
		t.Errorf("renaming gives %q, %v", got, err)
	}
	f.SetText(f.path("a.hlsl"), strings.Replace(shader, "N 1", "N wrong", 1))
	f.wantMessages("a.hlsl", "'absent'")
	learn()
	f.SetText(f.path("a.hlsl"), strings.Replace(shader, "N 1", "N  wrong", 1))
	f.wantMessages("a.hlsl", "'wrong'", "'absent'")

	f.SetText(f.path("a.hlsl"), shader)
	learn()
	f.SetText(f.path("body.hlsli"), "int local = inner;")
	f.wantMessages("body.hlsli", "'inner'", "'absent'")
}

func TestPermutations(t *testing.T) {
	f := newFixture(t, map[string]string{
		"Shaders.cfg":   "src/a.hlsl -T ps_5_0 -E shade -D FOG={0,1}\nsrc/a.hlsl -T vs_5_0 -E move -D FOG={0,1}\n-T",
		"src/a.hlsl":    "#if FOG\n#include \"fog.hlsli\"\n#endif",
		"src/fog.hlsli": "#warning foggy",
	})
	f.wantMessages("src/a.hlsl")
	f.wantMessages("src/fog.hlsli", "foggy")
	if problems := f.ConfigProblems(); len(problems) != 1 || problems[0].Text() != "-T" {
		t.Errorf("the problems are %v", problems)
	}
	const foggy = "src/a.hlsl -T ps_5_0 -E shade -D FOG=1"
	if err := f.Pick(t.Context(), f.path("src/a.hlsl"), foggy); err != nil {
		t.Fatal(err)
	}
	f.Reset()
	f.wantMessages("src/a.hlsl", "foggy")
	if entries := f.view("src/a.hlsl").Entries(); len(entries) != 2 || entries[1].Defines[0].Value != "1" {
		t.Errorf("the entries are %v", entries)
	}
	if f.Pick(t.Context(), f.path("src/fog.hlsli"), strings.Replace(foggy, "=1", "=0", 1)) == nil {
		t.Error("a header can be seen through a permutation that does not read it")
	}
}

func TestChangesOnDiskAreNoticed(t *testing.T) {
	f := newFixture(t, map[string]string{"a.hlsl": "#include \"b.h\"\n#include \"c.h\"", "b.h": ""})
	f.wantMessages("a.hlsl", "cannot include 'c.h'")
	if f.HasDiskChanged() {
		t.Error("there is a change before any was made")
	}
	f.write("b.h", "#warning b")
	f.write("c.h", "#warning c")
	if !f.HasDiskChanged() {
		t.Fatal("the change is not noticed")
	}
	f.Reset()
	f.wantMessages("a.hlsl", "b", "c")
}

func TestUnsavedFileCanBeIncluded(t *testing.T) {
	f := newFixture(t, map[string]string{"a.hlsl": "#include \"new/b.h\""})
	f.wantMessages("a.hlsl", "cannot include")
	f.SetText(f.path("new/b.h"), "")
	f.wantMessages("a.hlsl")
}

// rename renames the first mention of a name in a.hlsl, and returns the files that change.
func (f fixture) rename(old, name string) (map[string]string, error) {
	v := f.view("a.hlsl")
	spans, err := f.Rename(f.t.Context(), v, strings.Index(v.File.Text, old), name)
	changed := map[string]string{}
	for _, span := range slices.Backward(spans) {
		key := strings.TrimPrefix(span.File.Path, f.root+"/")
		if changed[key] == "" {
			changed[key] = span.File.Text
		}
		changed[key] = changed[key][:span.Start] + name + changed[key][span.End:]
	}
	return changed, err
}

func TestRenameReachesFilesThatAreNotOpen(t *testing.T) {
	const include = "#include \"h.hlsli\"\n"
	f := newFixture(t, map[string]string{
		"h.hlsli":    "float gain;",
		"a.hlsl":     include + "float f() { return gain; }",
		"sub/b.hlsl": include + "float g(float gain) { return gain; }\n#ifdef LOUD\nfloat h() { return gain; }\n#endif",
		"c.hlsl":     "float gain;",
	})
	got, err := f.rename("gain", "volume")
	want := map[string]string{
		"h.hlsli":    "float volume;",
		"a.hlsl":     include + "float f() { return volume; }",
		"sub/b.hlsl": include + "float g(float gain) { return gain; }\n#ifdef LOUD\nfloat h() { return volume; }\n#endif",
	}
	if err != nil || !maps.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRenameRefusesToChangeTheProgram(t *testing.T) {
	for _, c := range []struct{ text, name, want string }{
		{"float old; float f(float b) { return old + b; }", "b", "mistaken for another"},
		{"float b; float f(float old) { return old + b; }", "b", "mistaken for another"},
		{"float old(float x) { return x; } float f() { return abs(1.0); }", "abs", "mistaken for another"},
		{"float old, b;", "b", "already declared"},
		{"float old;", "float2", "word of the language"},
		{"float old;", "2b", "starts with no digit"},
		{"float old;\n#define B 1", "B", "macro"},
		{"#define MAKE(n) float n, n##Map;\nMAKE(old) float f() { return oldMap; }", "b", "'oldMap' is not declared"},
		{"struct S { int old; };\n#if 0\nint f(Other o) { return o.old; }\n#endif", "b", "cannot tell whether line 3"},
	} {
		_, err := newFixture(t, map[string]string{"a.hlsl": c.text}).rename("old", c.name)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.text, err, c.want)
		}
	}
}
