package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hlslc/hlslc/internal/source"
)

var (
	shaderFile   = flag.String("shader", "", "a `file` in -folder that the benchmarks edit, in place of their own")
	settingsJSON = flag.String("settings", "{}", "the server's settings for that file, as `JSON`")
)

// headers returns about so many bytes of includes, all of them code that is checked, and a shader that uses them.
func headers(size int) map[string]string {
	const part = `
// The surface number @, and how it takes light.
#define ROUGHNESS_@ (0.25 + @ * 0.001)
struct Surface@ { float3 normal; float3 albedo; float roughness; };
cbuffer Material@ { float4 tint@; float2 scale@; };
float3 shade@(Surface@ s, float3 toLight, float3 toEye)
{
    float3 halfway = normalize(toLight + toEye);
    float sharpness = 2 / max(s.roughness * ROUGHNESS_@, 0.001);
    float3 total = 0;
    for (int i = 0; i < 3; i++)
        total += pow(saturate(dot(s.normal, halfway)), sharpness * (i + 1)) * tint@.rgb;
    return s.albedo * saturate(dot(s.normal, toLight)) * scale@.x + total;
}
`
	files, main := map[string]string{}, ""
	for i := 0; i*len(part) < size; i++ {
		name := fmt.Sprintf("common/part%d.hlsli", i/20)
		if files["include/"+name] == "" {
			main += "#include \"" + name + "\"\n"
		}
		files["include/"+name] += strings.ReplaceAll(part, "@", fmt.Sprint(i))
	}
	files["main.hlsl"] = main + `
float4 main(float3 normal : NORMAL) : SV_Target
{
    Surface0 s = {normal, normal, 1};
    return float4(shade0(s, normal, normal), 1);
}`
	return files
}

// A typist adds and removes text at the start of the last active statement of a shader that starts with "return".
type typist struct {
	*editor
	name   string
	offset int
}

func newTypist(tb testing.TB, files map[string]string) typist {
	e := connect(tb, files)
	name, text := "main.hlsl", files["main.hlsl"]
	settings := object{}
	e.decode(json.RawMessage(*settingsJSON), &settings)
	if *shaderFile != "" {
		e.root, _ = filepath.Abs(*shaderFolder)
		data, err := os.ReadFile(filepath.Join(e.root, *shaderFile))
		if err != nil {
			tb.Fatal(err)
		}
		name, text = *shaderFile, source.Decode(data)
	}
	settings["notifications"] = true
	e.initialize(nil, settings)
	e.open(name, text)
	for _, d := range e.checked(name).Diagnostics {
		tb.Logf("%v", d)
	}
	e.await(func() bool { return e.received["hlslc/built"] != nil })
	var inactive struct{ Ranges []span }
	e.decode(e.received["hlslc/inactiveRegions"], &inactive)
	for _, at := range slices.Backward(regexp.MustCompile(`(?m)^\s*(return|}\s*\z)`).FindAllStringSubmatchIndex(text, -1)) {
		line := positionIn(text, at[2]).Line
		if !slices.ContainsFunc(inactive.Ranges, func(r span) bool { return r.Start.Line <= line && line <= r.End.Line }) {
			return typist{e, name, at[2]}
		}
	}
	tb.Fatal("the shader has no active function")
	return typist{}
}

// keystroke types the given text in place of what it typed before, and returns the end of it.
func (t typist) keystroke(before, text string) int {
	t.replace(t.name, t.offset, t.offset+len(before), text)
	return t.offset + len(text)
}

// BenchmarkKeystroke times what the user waits for, from the edit to the answer, through the protocol.
func BenchmarkKeystroke(b *testing.B) {
	t := newTypist(b, headers(500<<10))
	for _, c := range []struct {
		name, text string
		wait       func(cursor int)
	}{
		{"diagnostics", "s", func(int) { t.checked(t.name) }},
		{"members", "float4(1, 2, 3, 4).", func(cursor int) { t.complete(cursor) }},
		{"names", "s", func(cursor int) { t.complete(cursor) }},
		{"colours", "s", func(int) { t.call("textDocument/semanticTokens/full", t.document(t.name), nil) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			t.t = b
			var times []time.Duration
			t.keystroke("", "\n")
			typed := ""
			for b.Loop() {
				next := strings.Repeat(" ", len(times)%2) + c.text // so that each edit changes the text
				start := time.Now()
				c.wait(t.keystroke(typed, next))
				times = append(times, time.Since(start))
				typed = next
			}
			t.keystroke(typed+"\n", "")
			slices.Sort(times)
			b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
			b.ReportMetric(times[len(times)*95/100].Seconds()*1000, "p95-ms")
		})
	}
}

// BenchmarkOpen times the first diagnostics of a shader, for which the server must also find out how it is compiled.
func BenchmarkOpen(b *testing.B) {
	t := newTypist(b, headers(500<<10))
	text := t.texts[t.name]
	for b.Loop() {
		t.close(t.name)
		t.open(t.name, text)
		t.checked(t.name)
	}
}

func (t typist) complete(cursor int) {
	if m := t.ask("textDocument/completion", t.atOffset(t.name, cursor)); !strings.Contains(string(m.Result), `"label"`) {
		t.t.Fatalf("there are no completions: %.200s", m.Result)
	}
}

// liveHeap returns the bytes in use after so many edits, each with its diagnostics and completions.
func (t typist) liveHeap(edits int) float64 {
	for i := range edits {
		text := fmt.Sprintf("float name%d = s", t.versions[t.name])
		t.complete(t.keystroke("", text))
		t.keystroke(text, "")
		t.checked(t.name)
		if i == edits-1 {
			t.lenses(t.name)
		}
	}
	runtime.GC()
	runtime.GC() // the second empties the pools
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	return float64(memory.HeapAlloc)
}

// BenchmarkMemory compares the live heap after the first 100 edits and after 10,000 more.
func BenchmarkMemory(b *testing.B) {
	t := newTypist(b, headers(500<<10))
	early, late := t.liveHeap(50), 0.0
	for b.Loop() {
		late = t.liveHeap(5000)
	}
	b.ReportMetric(early/1e6, "early-MB")
	b.ReportMetric(late/1e6, "late-MB")
}

func TestEditsLeaveNothingBehind(t *testing.T) {
	typist := newTypist(t, headers(10<<10))
	// A thousand edits would pass this bound if each left 2 KB.
	if early, late := typist.liveHeap(20), typist.liveHeap(500); late > early+2e6 {
		t.Errorf("the heap grows from %.0f to %.0f bytes", early, late)
	}
}
