package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/workspace"
)

// A server handles messages one at a time, in their order. Diagnostics and builds are made in the background.
type server struct {
	protocol.UnimplementedServer

	ctx     context.Context // ends with the connection
	conn    jsonrpc2.Conn
	client  protocol.Client
	exit    func()
	wakeUp  chan struct{} // tells the background that something has changed
	builder chan struct{} // held by the one build that runs

	mutex      sync.Mutex // guards the rest, and the snapshots that the workspace gives
	phase      phase
	abilities  abilities
	roots      []string
	workspace  *workspace.Workspace
	documents  map[string]*document // by path
	lastEdited string
	builds     map[*analysis.Snapshot]*build
	published  map[string][]protocol.Diagnostic // by path
	listings   listingFiles
}

type phase uint8

const (
	uninitialized phase = iota
	running
	shutDown
)

// abilities holds what the editor can do beyond the basics.
type abilities struct {
	refreshesLenses, refreshesTokens bool
	showsDocuments                   bool
	nestsSymbols                     bool
	takesNotifications               bool // hlslc/inactiveRegions and hlslc/built
}

// requestTimeout ends an analysis that the compiler's own limits would let run for longer.
const requestTimeout = 30 * time.Second

// serve returns when the editor says so or goes away, and reports whether it was shut down in order.
func serve(in io.Reader, out io.Writer) bool {
	// Each keystroke replaces most of the live heap, so at the usual 100 each would pay for a collection.
	debug.SetGCPercent(300)
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	conn := jsonrpc2.NewConn(newStream(in, out), jsonrpc2.WithCodec(codec{}))
	s := &server{
		ctx:       ctx,
		conn:      conn,
		client:    protocol.ClientDispatcher(conn),
		exit:      cancel,
		wakeUp:    make(chan struct{}, 1),
		builder:   make(chan struct{}, 1),
		workspace: workspace.New(),
		documents: map[string]*document{},
		builds:    map[*analysis.Snapshot]*build{},
		published: map[string][]protocol.Diagnostic{},
	}
	go s.background()
	conn.Go(ctx, s.handle)
	select {
	case <-conn.Done():
	case <-ctx.Done():
	}
	cancel()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.listings.remove()
	return s.phase == shutDown
}

// handle runs a message with the lock held. No failure of one, and no panic, ends the connection.
func (s *server) handle(ctx context.Context, request *jsonrpc2.Request) (result any, err error) {
	method, isCall := request.Method(), request.IsCall()
	ctx, cancel := context.WithTimeout(context.WithValue(s.ctx, requestKey{}, ctx), requestTimeout)
	defer cancel()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer func() {
		if fault := recover(); fault != nil {
			result, err = nil, s.fault(fault)
		}
		if err != nil && !isCall {
			s.log(fmt.Sprintf("%s: %v", method, err))
			err = nil
		}
	}()
	switch {
	case method == protocol.MethodExit:
		s.exit()
		return nil, nil
	case s.phase == uninitialized && method != protocol.MethodInitialize:
		return nil, jsonrpc2.NewError(jsonrpc2.Code(protocol.ErrorCodesServerNotInitialized), "initialize must come first")
	case s.phase == shutDown || s.phase == running && method == protocol.MethodInitialize:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is shut down, or was initialized before")
	case method == methodListing:
		return s.listing(ctx, request.Params())
	case method == methodPermutations:
		return s.permutations(ctx, request.Params())
	case method == protocol.MethodCancelRequest:
		return nil, nil // a request is answered before the next message is read, or waits for a build that others need
	}
	return protocol.ServerHandler(s, jsonrpc2.MethodNotFoundHandler)(ctx, request)
}

// requestKey finds the library's context of a request in ours.
type requestKey struct{}

// detach lets later messages overtake a request that is going to wait. It is called at most once for each.
func detach(ctx context.Context) { jsonrpc2.Async(ctx.Value(requestKey{}).(context.Context)) }

// unlocked runs work that may wait, and leaves the server to others meanwhile.
func (s *server) unlocked(work func()) {
	s.mutex.Unlock()
	defer s.mutex.Lock()
	work()
}

// fault reports a panic, and returns it as an error.
func (s *server) fault(fault any) error {
	fmt.Fprintf(os.Stderr, "hlslc-lsp: %v\n%s", fault, debug.Stack())
	err := jsonrpc2.Errorf(jsonrpc2.InternalError, "this is a fault in hlslc-lsp: %v", fault)
	s.log(err.Error())
	return err
}

// notify sends a notification. If that fails the editor is gone, and the connection ends by itself.
func (s *server) notify(method string, params any) { _ = s.conn.Notify(s.ctx, method, params) }

func (s *server) log(message string) {
	params := &protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: message}
	s.notify(protocol.MethodWindowLogMessage, params)
}

func (s *server) tell(kind protocol.MessageType, message string) {
	s.notify(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: kind, Message: message})
}

// failed marks an error as one for the user to read.
func failed(err error) error {
	return jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), err.Error())
}

func (s *server) Initialize(_ context.Context, params *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	s.phase = running
	s.abilities = abilitiesOf(&params.Capabilities)
	folders, _ := params.WorkspaceFolders.Get()
	//lint:ignore SA1019 Editors that know no workspace folders send only this.
	if root := params.RootURI; root != nil && len(folders) == 0 {
		folders = []protocol.WorkspaceFolder{{URI: *root}}
	}
	s.changeRoots(folders, nil)
	var options struct {
		Notifications bool `json:"notifications"`
	}
	if json.Unmarshal(params.InitializationOptions, &options) == nil {
		s.abilities.takesNotifications = options.Notifications
		s.configure(params.InitializationOptions)
	}
	return &protocol.InitializeResult{
		ServerInfo:   protocol.ServerInfo{Name: "hlslc-lsp", Version: protocol.NewOptional(hlslc.Version)},
		Capabilities: capabilities(),
	}, nil
}

func abilitiesOf(c *protocol.ClientCapabilities) (a abilities) {
	isTrue := func(flag *bool) bool { return flag != nil && *flag }
	if w := c.Workspace; w != nil {
		a.refreshesLenses = w.CodeLens != nil && isTrue(w.CodeLens.RefreshSupport)
		a.refreshesTokens = w.SemanticTokens != nil && isTrue(w.SemanticTokens.RefreshSupport)
	}
	a.showsDocuments = c.Window != nil && c.Window.ShowDocument != nil && c.Window.ShowDocument.Support
	if t := c.TextDocument; t != nil && t.DocumentSymbol != nil {
		a.nestsSymbols = isTrue(t.DocumentSymbol.HierarchicalDocumentSymbolSupport)
	}
	return a
}

func capabilities() protocol.ServerCapabilities {
	const yes = protocol.Boolean(true)
	return protocol.ServerCapabilities{
		PositionEncoding: protocol.PositionEncodingKindUTF16,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true),
			Change:    new(protocol.TextDocumentSyncKindIncremental),
			Save:      yes,
		},
		CompletionProvider:        &protocol.CompletionOptions{TriggerCharacters: []string{".", ":", "[", "#", `"`, "/"}},
		SignatureHelpProvider:     &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", ","}},
		HoverProvider:             yes,
		DefinitionProvider:        yes,
		ReferencesProvider:        yes,
		DocumentHighlightProvider: yes,
		RenameProvider:            &protocol.RenameOptions{PrepareProvider: new(true)},
		DocumentSymbolProvider:    yes,
		WorkspaceSymbolProvider:   yes,
		FoldingRangeProvider:      yes,
		CodeActionProvider:        yes,
		CodeLensProvider:          &protocol.CodeLensOptions{},
		SemanticTokensProvider:    &protocol.SemanticTokensOptions{Legend: legend, Full: yes},
		ExecuteCommandProvider:    protocol.ExecuteCommandOptions{Commands: []string{commandListing, commandPermutation}},
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
		},
	}
}

func (s *server) Shutdown(context.Context) error {
	s.phase = shutDown
	return nil
}

// configure takes settings as JSON. Wrong ones are reported, and leave the earlier ones in force.
func (s *server) configure(data []byte) {
	var settings workspace.Settings
	err := json.Unmarshal(data, &settings)
	if err == nil {
		err = settings.Validate()
	}
	if err != nil {
		s.tell(protocol.MessageTypeError, "hlslc cannot use its settings: "+err.Error())
		return
	}
	s.workspace.SetSettings(settings)
	s.wake()
}

func (s *server) DidChangeConfiguration(_ context.Context, params *protocol.DidChangeConfigurationParams) error {
	var sections map[string]json.RawMessage
	if json.Unmarshal(params.Settings, &sections) == nil && sections["hlslc"] != nil {
		s.configure(sections["hlslc"])
	}
	return nil
}

func (s *server) DidChangeWorkspaceFolders(_ context.Context, params *protocol.DidChangeWorkspaceFoldersParams) error {
	s.changeRoots(params.Event.Added, params.Event.Removed)
	return nil
}

func (s *server) changeRoots(added, removed []protocol.WorkspaceFolder) {
	for _, folder := range removed {
		s.roots = slices.DeleteFunc(s.roots, func(root string) bool { return root == pathOf(folder.URI) })
	}
	for _, folder := range added {
		s.roots = append(s.roots, pathOf(folder.URI))
	}
	s.workspace.SetRoots(s.roots)
	s.wake()
}
