package main

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

const header = `// A source of light.
struct Light { float3 colour; float range; };
cbuffer Scene { Light sun; float2 size; };
`

// The comments have letters of one, two and three bytes, and one of two units in UTF-16.
const shader = "#include \"light.hlsli\"\r\n" +
	"#if 0\r\nfloat hidden;\r\n#endif\r\n" +
	"float4 main(float2 at : TEXCOORD) : SV_Target\r\n" +
	"{\r\n" +
	"    /* é ☀ 😀 */ float3 lit = sun.colour * size.x;\r\n" +
	"    return float4(lerp(lit, 1, at.x), 1);\r\n" +
	"}\r\n"

func startWithShader(t *testing.T, capabilities, options object) *editor {
	e := start(t, map[string]string{"include/light.hlsli": header, "a b/é.hlsl": shader}, capabilities, options)
	e.open(name, shader)
	return e
}

const name = "a b/é.hlsl"

type edits struct {
	Changes map[string][]struct {
		Range   span
		NewText string
	}
}

func TestDiagnosticsAndTheirFixes(t *testing.T) {
	e := startWithShader(t, nil, nil)
	if got := e.checked(name).Diagnostics; len(got) > 0 {
		t.Fatal(got)
	}
	e.edit(name, "colour", "color")
	got := e.checked(name).Diagnostics
	if len(got) != 1 || textAt(e.texts[name], got[0].Range) != "color" || got[0].Code != "X3018" {
		t.Fatal(got)
	}
	params := e.document(name)
	params["range"], params["context"] = got[0].Range, object{"diagnostics": []object{}, "only": []string{"quickfix"}}
	var actions []struct{ Edit edits }
	e.call("textDocument/codeAction", params, &actions)
	if len(actions) != 1 || fmt.Sprint(actions[0].Edit.Changes[e.uri(name)]) != fmt.Sprintf("[{%v colour}]", got[0].Range) {
		t.Errorf("the fixes are %v", actions)
	}
}

func TestHeadersAreFollowed(t *testing.T) {
	const included = "include/light.hlsli"
	e := startWithShader(t, nil, nil)
	e.checked(name)
	e.open(included, strings.Replace(header, "size", "extent", 1))
	if got := e.awaitCount(name, 1).Diagnostics[0]; textAt(shader, got.Range) != "size" {
		t.Errorf("after an edit that is not saved: %v", got)
	}
	e.close(included)
	e.awaitCount(name, 0)

	e.save(included, header+"float wrong = nothing;")
	if got := e.awaitCount(included, 1).Diagnostics[0]; got.Range.Start.Line != 3 {
		t.Errorf("after a change on disk: %v", got)
	}
	if got := e.awaitCount(name, 1).Diagnostics[0]; textAt(shader, got.Range) != `"light.hlsli"` {
		t.Errorf("at the #include: %v", got)
	}
	e.close(name)
	e.awaitCount(included, 0)
	e.awaitCount(name, 0)
}

func TestHelpWhileTyping(t *testing.T) {
	e := startWithShader(t, nil, nil)
	e.edit(name, "colour * size.x;", "")
	if got := e.completions(e.at(name, "sun.$")); !slices.Equal(got, []string{"colour", "range"}) {
		t.Errorf("after the dot: %v", got)
	}
	slash := e.at(name, "*/$")
	slash["context"] = object{"triggerKind": 2, "triggerCharacter": "/"}
	if got := e.completions(slash); len(got) > 0 {
		t.Errorf("a slash brings up %v", got)
	}
	var help struct {
		ActiveParameter int
		Signatures      []struct {
			Label      string
			Parameters []struct{ Label [2]int }
		}
	}
	e.call("textDocument/signatureHelp", e.at(name, "lit, $1"), &help)
	signature := help.Signatures[0]
	if at := signature.Parameters[help.ActiveParameter].Label; signature.Label[at[0]:at[1]] != "T b" {
		t.Errorf("the help is %v", help)
	}
}

func TestHover(t *testing.T) {
	e := startWithShader(t, nil, nil)
	e.lenses(name)
	var hover struct {
		Contents struct{ Value string }
		Range    span
	}
	e.call("textDocument/hover", e.at(name, "si$ze"), &hover)
	const want = "```hlsl\nfloat2 size\n```\n\n`offset 16 (c1.x) in Scene, 8 bytes, register b0`"
	if hover.Contents.Value != want || textAt(shader, hover.Range) != "size" {
		t.Errorf("got %v", hover)
	}
}

func TestNavigation(t *testing.T) {
	e := startWithShader(t, nil, nil)
	included := e.uri("include/light.hlsli")
	var places []struct {
		URI   string
		Range span
	}
	e.call("textDocument/definition", e.at(name, "$colour"), &places)
	if len(places) != 1 || places[0].URI != included || textAt(header, places[0].Range) != "colour" {
		t.Errorf("the definition is %v", places)
	}
	params := e.at(name, "$colour")
	params["context"] = object{"includeDeclaration": false}
	e.call("textDocument/references", params, &places)
	if len(places) != 1 || textAt(shader, places[0].Range) != "colour" {
		t.Errorf("the references are %v", places)
	}
	e.call("textDocument/documentHighlight", e.at(name, "$lit"), &places)
	if len(places) != 2 {
		t.Errorf("the highlights are %v", places)
	}
	var renamed edits
	params["newName"] = "tint"
	e.call("textDocument/rename", params, &renamed)
	if len(renamed.Changes[included]) != 1 || textAt(shader, renamed.Changes[e.uri(name)][0].Range) != "colour" {
		t.Errorf("the renaming is %v", renamed)
	}
	params["newName"] = "range"
	if e.ask("textDocument/rename", params).Error == nil || e.ask("textDocument/prepareRename", e.at(name, "$lerp")).Error == nil {
		t.Error("a name that is taken, or that of an intrinsic, is not refused")
	}
}

func TestSymbolsAndFolds(t *testing.T) {
	for _, isNested := range []bool{false, true} {
		ability := object{"documentSymbol": object{"hierarchicalDocumentSymbolSupport": isNested}}
		e := startWithShader(t, object{"textDocument": ability}, nil)
		var symbols []struct {
			Name           string
			SelectionRange *span
		}
		e.call("textDocument/documentSymbol", e.document(name), &symbols)
		if len(symbols) != 1 || symbols[0].Name != "main" || (symbols[0].SelectionRange != nil) != isNested {
			t.Errorf("the symbols are %v", symbols)
		}
		e.call("workspace/symbol", object{"query": "RANG"}, &symbols)
		if len(symbols) != 1 || symbols[0].Name != "range" {
			t.Errorf("the search finds %v", symbols)
		}
		var folds []struct{ StartLine, EndLine int }
		e.call("textDocument/foldingRange", e.document(name), &folds)
		if fmt.Sprint(folds) != "[{1 2} {4 7}]" {
			t.Errorf("the folds are %v", folds)
		}
	}
}

// tokens decodes the semantic tokens of a file as "text:type".
func (e *editor) tokens(name string) (list []string) {
	var tokens struct{ Data []int }
	e.call("textDocument/semanticTokens/full", e.document(name), &tokens)
	var at position
	for token := range slices.Chunk(tokens.Data, 5) {
		if token[0] > 0 {
			at = position{at.Line + token[0], 0}
		}
		at.Character += token[1]
		text := textAt(e.texts[name], span{at, position{at.Line, at.Character + token[2]}})
		list = append(list, text+":"+legend.TokenTypes[token[3]])
	}
	return list
}

func TestColoursAndInactiveRegions(t *testing.T) {
	got := strings.Join(startWithShader(t, nil, nil).tokens(name), " ")
	for _, want := range []string{"0:number float hidden;:comment #:keyword", "😀 */:comment float3:type lit:variable sun:variable"} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in %q", want, got)
		}
	}
	e := startWithShader(t, nil, object{"notifications": true})
	e.await(func() bool { return e.received["hlslc/inactiveRegions"] != nil })
	var inactive struct{ Ranges []span }
	e.decode(e.received["hlslc/inactiveRegions"], &inactive)
	if len(inactive.Ranges) != 1 || textAt(shader, inactive.Ranges[0]) != "float hidden;" {
		t.Errorf("the regions are %v", inactive)
	}
}

func TestLensesAndListings(t *testing.T) {
	e := startWithShader(t, object{"window": object{"showDocument": object{"support": true}}}, object{"notifications": true})
	before := e.lenses(name)
	if len(before) != 1 || textAt(shader, before[0].Range) != "main" || !strings.HasPrefix(before[0].Command.Title, "ps_5_0: ") {
		t.Fatalf("the lenses are %v", before)
	}
	var shown struct{ URI uri.URI }
	e.answer = func(_ string, params json.RawMessage) any {
		e.decode(params, &shown)
		return object{"success": true}
	}
	e.call("workspace/executeCommand", object{"command": before[0].Command.Command, "arguments": before[0].Command.Arguments}, nil)

	e.edit(name, "at.x", "sin(at.x)")
	if after := e.lenses(name); after[0].Command.Title == before[0].Command.Title {
		t.Errorf("an edit leaves the lens at %q", after[0].Command.Title)
	}
	var listing struct{ Text string }
	e.call("hlslc/listing", object{"uri": e.uri(name), "function": "main"}, &listing)
	if !strings.Contains(listing.Text, "sincos") {
		t.Errorf("the listing is %s", listing.Text)
	}
	// The file is rewritten before the next message is handled.
	e.edit(name, "sin(", "sqrt(")
	e.checked(name)
	delete(e.received, "hlslc/built")
	e.await(func() bool { return e.received["hlslc/built"] != nil })
	e.call("shutdown", nil, nil)
	if text, err := os.ReadFile(shown.URI.FsPath()); !strings.Contains(string(text), "sqrt") {
		t.Errorf("the file holds %q, %v", text, err)
	}
	e.notify("exit", nil)
	isOrderly := <-e.ended
	if _, err := os.Stat(shown.URI.FsPath()); err == nil || !isOrderly {
		t.Error("the end is not orderly, or leaves the file")
	}
}

func TestPermutationsCanBePicked(t *testing.T) {
	const text = "float4 main(float4 v : TEXCOORD) : COLOR {\n#if SLOW\nfor (int i = 0; i < 40; i++) v = sin(v);\n#endif\nreturn v; }"
	e := start(t, map[string]string{"a.hlsl": text, "shaders.cfg": "a.hlsl -T ps_2_0 -D SLOW={0,1}"}, nil, nil)
	e.open("a.hlsl", text)
	lenses := e.lenses("a.hlsl")
	if len(lenses) != 2 || lenses[1].Command.Title != "ps_2_0: 1/64 arithmetic, 0/32 texture slots, 0/12 temporaries" {
		t.Fatalf("the lenses are %v", lenses)
	}
	e.answer = func(_ string, params json.RawMessage) any {
		var question struct{ Actions []object }
		e.decode(params, &question)
		return question.Actions[1]
	}
	e.call("workspace/executeCommand", object{"command": lenses[0].Command.Command, "arguments": lenses[0].Command.Arguments}, nil)
	var permutations struct{ Current string }
	e.call("hlslc/permutations", object{"uri": e.uri("a.hlsl")}, &permutations)
	if permutations.Current != "a.hlsl -T ps_2_0 -D SLOW=1" {
		t.Errorf("the permutation is %q", permutations.Current)
	}
	e.await(func() bool { return len(e.diagnostics[e.uri("a.hlsl")].Diagnostics) > 0 }) // it no longer fits

	e.open("shaders.cfg", "a.hlsl -T ps_9_9")
	e.awaitCount("shaders.cfg", 1)
}

func TestSettings(t *testing.T) {
	e := start(t, nil, nil, object{"defines": []string{"N=nothing"}})
	e.open("a.hlsl", "float x = N;")
	e.awaitCount("a.hlsl", 1)
	e.notify("workspace/didChangeConfiguration", object{"settings": object{"hlslc": object{"defines": []string{"N"}}}})
	e.awaitCount("a.hlsl", 0)
	e.notify("workspace/didChangeConfiguration", object{"settings": object{"hlslc": object{"dialect": 3}}})
	e.await(func() bool { return e.received["window/showMessage"] != nil })
}

func TestDialectFollowsWhatIsTyped(t *testing.T) {
	e := start(t, nil, nil, nil)
	e.open("a.hlsl", "")
	e.checked("a.hlsl")
	e.replace("a.hlsl", 0, 0, "template<class T> T twice(T x) { return 2 * x; }")
	e.checked("a.hlsl")
	e.awaitCount("a.hlsl", 0)
}

func TestTextThatIsInNoFile(t *testing.T) {
	e := start(t, nil, nil, nil)
	const id = "untitled:Untitled-1"
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": id, "languageId": "hlsl", "version": 1, "text": "int a = b;"}})
	e.await(func() bool { return len(e.diagnostics[id].Diagnostics) == 1 })
}

func TestBadMessagesNeverStopIt(t *testing.T) {
	e := connect(t, nil)
	e.mayLog = true
	wantError := func(code int, method string, params any) {
		t.Helper()
		if m := e.ask(method, params); m.Error == nil || m.Error.Code != code {
			t.Errorf("%s gives %v, want the error %d", method, m.Error, code)
		}
	}
	wantError(-32002, "textDocument/hover", object{})
	e.initialize(nil, nil)
	e.open("a.hlsl", "float4 v;\nfloat x = v.")
	change := `{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":"` + e.uri("a.hlsl") +
		`","version":2},"contentChanges":[{"range":{"start":{"line":0,"character":0},"end":{"line":0,"character":0}},"text":"%s"}]}}`
	for _, bad := range []string{
		framed("{"), framed(""), framed("[]"), framed("null"), framed(`{"jsonrpc":"2.0"}`), framed(`{"id":7,"result":1}`),
		framed(`{"jsonrpc":"2.0","id":999,"result":1}`), "no header\r\n\r\n{}", "Content-Length: -1\r\n\r\n", "\x00\xff",
		framed(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":7}`),
		framed(`{"jsonrpc":"2.0","method":"textDocument/didOpen"}`),
		framed(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":[]}}`),
		framed(`{"jsonrpc":"2.0","method":"no/such/thing"}`),
		framed(strings.Replace(change, "a.hlsl", "closed.hlsl", 1)),
		framed(fmt.Sprintf(change, "/* \xe9 \\ud800 \\\\ud800 */ float2 extra; ")),
	} {
		e.sendRaw(bad)
		if got := e.completions(e.at("a.hlsl", "v.$")); !slices.Contains(got, "xyzw") {
			t.Errorf("after %q the completions are %v", bad, got)
		}
	}
	if got := e.completions(e.at("a.hlsl", "= $")); !slices.Contains(got, "extra") {
		t.Error("a change with a stray byte and a lone surrogate is lost")
	}
	beyond := e.document("a.hlsl")
	beyond["position"] = position{1 << 30, 1 << 30}
	e.call("textDocument/hover", beyond, nil)
	wantError(-32601, "no/such/thing", object{})
	wantError(-32803, "textDocument/foldingRange", e.document("closed.hlsl"))
	wantError(-32602, "hlslc/listing", []int{1})
	e.call("shutdown", nil, nil)
	wantError(-32600, "textDocument/hover", beyond)
}

func TestEndWithoutShutdownIsAFailure(t *testing.T) {
	e := start(t, nil, nil, nil)
	e.out.Close()
	if <-e.ended {
		t.Error("the end counts as orderly")
	}
}
