package main

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/workspace"
)

// A document is a file that the editor has open.
type document struct {
	uri     uri.URI // as the editor spells it
	version int32
	text    string

	// These tell what the editor was last sent.
	reported        *analysis.Snapshot
	reportedBuild   *analysis.Build
	reportedVersion int32
	diagnostics     map[string][]protocol.Diagnostic // that it gives rise to, by path
}

// pathOf returns the workspace's name for a document. One that is no file goes by its URI.
func pathOf(u uri.URI) string {
	if u.IsFile() {
		return source.Clean(u.FsPath())
	}
	return string(u)
}

func (s *server) uriOf(path string) uri.URI {
	if d := s.documents[path]; d != nil {
		return d.uri
	}
	if !source.IsAbsolute(path) {
		return uri.URI(path)
	}
	return uri.File(path)
}

func (s *server) DidOpen(_ context.Context, params *protocol.DidOpenTextDocumentParams) error {
	item := params.TextDocument
	path := strings.Clone(pathOf(item.URI)) // decoded strings keep their whole message alive
	s.documents[path] = &document{uri: uri.URI(strings.Clone(string(item.URI))), version: item.Version}
	s.setText(path, item.Text)
	return nil
}

func (s *server) DidChange(_ context.Context, params *protocol.DidChangeTextDocumentParams) error {
	path := pathOf(params.TextDocument.URI)
	d := s.documents[path]
	if d == nil {
		return fmt.Errorf("%s is not open", path)
	}
	text := d.text
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			text = change.Text
		case *protocol.TextDocumentContentChangePartial:
			lines := linesOf(text)
			start := lines.offset(change.Range.Start)
			text = text[:start] + change.Text + text[max(lines.offset(change.Range.End), start):]
		}
	}
	d.version = params.TextDocument.Version
	s.setText(path, text)
	return nil
}

func (s *server) setText(path, text string) {
	s.documents[path].text = text
	s.lastEdited = path
	s.workspace.SetText(path, text)
	s.wake()
}

func (s *server) DidSave(_ context.Context, params *protocol.DidSaveTextDocumentParams) error {
	s.workspace.Saved(pathOf(params.TextDocument.URI))
	s.wake()
	return nil
}

func (s *server) DidClose(_ context.Context, params *protocol.DidCloseTextDocumentParams) error {
	path := pathOf(params.TextDocument.URI)
	delete(s.documents, path)
	s.workspace.Close(path)
	s.wake()
	return nil
}

// DidChangeWatchedFiles is not asked for, since the server polls, but some editors send it all the same.
func (s *server) DidChangeWatchedFiles(_ context.Context, params *protocol.DidChangeWatchedFilesParams) error {
	for _, change := range params.Changes {
		s.workspace.Saved(pathOf(change.URI))
	}
	s.wake()
	return nil
}

// A view is a document as it is compiled, with the means to convert places.
type view struct {
	workspace.View
	places
}

func (s *server) view(ctx context.Context, id protocol.TextDocumentIdentifier) (view, error) {
	v, err := s.workspace.View(ctx, pathOf(id.URI))
	if err != nil {
		return view{}, failed(err)
	}
	return view{v, s.places()}, nil
}

// viewAt also returns the offset of a position.
func (s *server) viewAt(ctx context.Context, at protocol.TextDocumentPositionParams) (view, int, error) {
	v, err := s.view(ctx, at.TextDocument)
	if err != nil {
		return view{}, 0, err
	}
	return v, v.offsetOf(at.Position), nil
}

func (v view) offsetOf(position protocol.Position) int { return v.lines(v.File).offset(position) }
