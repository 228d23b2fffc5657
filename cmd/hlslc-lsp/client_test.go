package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf16"

	"go.lsp.dev/uri"
)

// An editor drives a server through pipes. It has its own JSON and framing, so that it shares no mistake with the library.
type editor struct {
	t       testing.TB
	root    string
	out     io.WriteCloser
	in      chan message
	ended   chan bool // receives the result of serve
	writing sync.Mutex
	lastID  int

	texts       map[string]string // of the open files, by name
	versions    map[string]int
	diagnostics map[string]published // by URI
	received    map[string]json.RawMessage
	answer      func(method string, params json.RawMessage) any // to the server's requests
	mayLog      bool
}

type object = map[string]any

type message struct {
	ID     *int
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct {
		Code    int
		Message string
	}
}

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type span struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type published struct {
	URI         string
	Version     int
	Diagnostics []struct {
		Range   span
		Code    string
		Message string
	}
}

// patience only ends a test that hangs.
const patience = 2 * time.Minute

// connect starts a server for a new folder that holds the given files.
func connect(t testing.TB, files map[string]string) *editor {
	serverIn, out := io.Pipe()
	in, serverOut := io.Pipe()
	e := &editor{
		t: t, root: t.TempDir(), out: out, in: make(chan message, 1<<12), ended: make(chan bool, 1),
		texts: map[string]string{}, versions: map[string]int{},
		diagnostics: map[string]published{}, received: map[string]json.RawMessage{},
	}
	for name, text := range files {
		e.save(name, text)
	}
	go func() {
		e.ended <- serve(serverIn, serverOut)
		serverOut.Close()
	}()
	go e.read(bufio.NewReader(in))
	t.Cleanup(func() { out.Close() })
	return e
}

// start also initializes the server.
func start(t testing.TB, files map[string]string, capabilities, options object) *editor {
	e := connect(t, files)
	e.initialize(capabilities, options)
	return e
}

func (e *editor) initialize(capabilities, options object) {
	params := object{"processId": nil, "rootUri": e.uri(""), "capabilities": object{}, "initializationOptions": options}
	if capabilities != nil {
		params["capabilities"] = capabilities
	}
	e.call("initialize", params, nil)
	e.notify("initialized", object{})
}

func (e *editor) save(name, text string) {
	path := filepath.Join(e.root, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		e.t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		e.t.Fatal(err)
	}
}

func (e *editor) uri(name string) string { return string(uri.File(filepath.Join(e.root, name))) }

func (e *editor) read(in *bufio.Reader) {
	defer close(e.in)
	for {
		var length int
		if _, err := fmt.Fscanf(in, "Content-Length: %d\r\n\r\n", &length); err != nil {
			return
		}
		body := make([]byte, length)
		var m message
		if _, err := io.ReadFull(in, body); err != nil || json.Unmarshal(body, &m) != nil {
			return
		}
		e.in <- m
	}
}

func (e *editor) sendRaw(text string) {
	e.writing.Lock()
	defer e.writing.Unlock()
	if _, err := io.WriteString(e.out, text); err != nil {
		e.t.Fatal(err)
	}
}

func framed(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (e *editor) send(m object) {
	m["jsonrpc"] = "2.0"
	body, err := json.Marshal(m)
	if err != nil {
		e.t.Fatal(err)
	}
	e.sendRaw(framed(string(body)))
}

func (e *editor) notify(method string, params any) {
	e.send(object{"method": method, "params": params})
}

// next handles one message of the server, and returns it.
func (e *editor) next() message {
	e.t.Helper()
	var m message
	isOpen := false
	timeout := time.NewTimer(patience)
	defer timeout.Stop()
	select {
	case m, isOpen = <-e.in:
	case <-timeout.C:
	}
	switch {
	case !isOpen:
		e.t.Fatal("the server has ended, or is silent")
	case m.Method == "textDocument/publishDiagnostics":
		var p published
		e.decode(m.Params, &p)
		e.diagnostics[p.URI] = p
	case m.Method == "window/logMessage" && !e.mayLog:
		e.t.Fatalf("the server logs %s", m.Params)
	case m.Method != "" && m.ID != nil:
		var result any
		if e.answer != nil {
			result = e.answer(m.Method, m.Params)
		}
		e.send(object{"id": *m.ID, "result": result})
	}
	e.received[m.Method] = m.Params
	return m
}

func (e *editor) decode(data json.RawMessage, v any) {
	e.t.Helper()
	if err := json.Unmarshal(data, v); err != nil {
		e.t.Fatalf("%v in %.300s", err, data)
	}
}

// ask returns the response to a request, be it an error.
func (e *editor) ask(method string, params any) message {
	e.t.Helper()
	e.lastID++
	e.send(object{"id": e.lastID, "method": method, "params": params})
	for {
		if m := e.next(); m.Method == "" && m.ID != nil && *m.ID == e.lastID {
			return m
		}
	}
}

// call decodes the result of a request that must succeed, unless the destination is nil.
func (e *editor) call(method string, params, result any) {
	e.t.Helper()
	m := e.ask(method, params)
	if m.Error != nil {
		e.t.Fatalf("%s: %s", method, m.Error.Message)
	}
	if result != nil {
		e.decode(m.Result, result)
	}
}

func (e *editor) open(name, text string) {
	e.texts[name] = text
	e.versions[name]++
	item := object{"uri": e.uri(name), "languageId": "hlsl", "version": e.versions[name], "text": text}
	e.notify("textDocument/didOpen", object{"textDocument": item})
}

func (e *editor) close(name string) {
	delete(e.texts, name)
	e.notify("textDocument/didClose", e.document(name))
}

// replace changes the bytes from start to end of an open file.
func (e *editor) replace(name string, start, end int, text string) {
	old := e.texts[name]
	e.texts[name] = old[:start] + text + old[end:]
	e.versions[name]++
	e.notify("textDocument/didChange", object{
		"textDocument":   object{"uri": e.uri(name), "version": e.versions[name]},
		"contentChanges": []object{{"range": span{positionIn(old, start), positionIn(old, end)}, "text": text}},
	})
}

// edit replaces the first occurrence of some text.
func (e *editor) edit(name, old, text string) {
	start := e.offset(name, "$"+old)
	e.replace(name, start, start+len(old), text)
}

func positionIn(text string, offset int) position {
	line := text[strings.LastIndexByte(text[:offset], '\n')+1 : offset]
	return position{strings.Count(text[:offset], "\n"), len(utf16.Encode([]rune(line)))}
}

// textAt returns what a range of one line holds.
func textAt(text string, s span) string {
	line := utf16.Encode([]rune(strings.Split(text, "\n")[s.Start.Line]))
	return string(utf16.Decode(line[s.Start.Character:s.End.Character]))
}

// offset finds some text in an open file, and returns the place that "$" marks in it.
func (e *editor) offset(name, marked string) int {
	start := strings.Index(e.texts[name], strings.Replace(marked, "$", "", 1))
	if start < 0 {
		e.t.Fatalf("%s has no %q", name, marked)
	}
	return start + strings.Index(marked, "$")
}

func (e *editor) document(name string) object {
	return object{"textDocument": object{"uri": e.uri(name)}}
}

func (e *editor) atOffset(name string, offset int) object {
	params := e.document(name)
	params["position"] = positionIn(e.texts[name], offset)
	return params
}

func (e *editor) at(name, marked string) object { return e.atOffset(name, e.offset(name, marked)) }

// await handles messages until something holds.
func (e *editor) await(holds func() bool) {
	e.t.Helper()
	for !holds() {
		e.next()
	}
}

// checked waits for the diagnostics of a file's latest version.
func (e *editor) checked(name string) published {
	e.t.Helper()
	e.await(func() bool { return e.diagnostics[e.uri(name)].Version == e.versions[name] })
	return e.diagnostics[e.uri(name)]
}

// awaitCount waits until a file has so many diagnostics.
func (e *editor) awaitCount(name string, count int) published {
	e.t.Helper()
	e.await(func() bool { return len(e.diagnostics[e.uri(name)].Diagnostics) == count })
	return e.diagnostics[e.uri(name)]
}

func (e *editor) completions(params object) (labels []string) {
	e.t.Helper()
	var list struct{ Items []struct{ Label string } }
	e.call("textDocument/completion", params, &list)
	for _, item := range list.Items {
		labels = append(labels, item.Label)
	}
	return labels
}

type lens struct {
	Range   span
	Command struct {
		Title, Command string
		Arguments      []string
	}
}

func (e *editor) lenses(name string) (lenses []lens) {
	e.t.Helper()
	e.call("textDocument/codeLens", e.document(name), &lenses)
	return lenses
}
