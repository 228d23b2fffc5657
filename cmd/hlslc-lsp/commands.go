package main

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// The commands take the URI of a document, and then optionally the name of a function or the label of a permutation.
// An editor with a better way to show a listing or a long menu catches them, and uses the requests below.
const (
	commandListing     = "hlslc.showListing"
	commandPermutation = "hlslc.pickPermutation"

	methodListing      = "hlslc/listing"
	methodPermutations = "hlslc/permutations"
)

// maxChoices is as many permutations as an editor's own small menus can show.
const maxChoices = 12

func commandOf(title, name string, arguments ...string) protocol.Command {
	command := protocol.Command{Title: title, Command: name}
	for _, argument := range arguments {
		data, _ := json.Marshal(argument) // a string always has a form
		command.Arguments = append(command.Arguments, data)
	}
	return command
}

func (s *server) CodeLens(
	ctx context.Context, params *protocol.CodeLensParams,
) (lenses []protocol.CodeLens, err error) {
	id := params.TextDocument.URI
	v, built, err := s.built(ctx, pathOf(id))
	if err != nil {
		return nil, err
	}
	if v.File != v.Files()[0] || len(v.Config.Entries) > 0 {
		title := "compiled as " + shortened(v.Permutation)
		lenses = append(lenses, protocol.CodeLens{Command: commandOf(title, commandPermutation, string(id))})
	}
	p := s.places()
	for _, shader := range built.Shaders {
		if shader.Name.File == v.File {
			title := shortened(shader.Label + ": " + shader.Summary)
			command := commandOf(title, commandListing, string(id), shader.Function)
			lenses = append(lenses, protocol.CodeLens{Range: p.rangeOf(shader.Name), Command: command})
		}
	}
	return lenses, nil
}

// shortened drops the middle of a long title, since permutations differ mostly at their ends.
func shortened(title string) string {
	const half = 70
	if letters := []rune(title); len(letters) > 2*half {
		return string(letters[:half]) + " ... " + string(letters[len(letters)-half:])
	}
	return title
}

// CodeAction gives the quick fixes. When the user asks, it also gives what lenses offer, for editors that have none.
func (s *server) CodeAction(
	ctx context.Context, params *protocol.CodeActionParams,
) (actions []protocol.CommandOrCodeAction, err error) {
	v, err := s.view(ctx, params.TextDocument)
	if err != nil {
		return nil, err
	}
	only := params.Context.Only
	if len(only) == 0 || slices.Contains(only, protocol.CodeActionKindQuickFix) {
		for _, fix := range s.quickFixes(v, params.Range) {
			actions = append(actions, fix)
		}
	}
	if len(only) > 0 || params.Context.TriggerKind == protocol.CodeActionTriggerKindAutomatic {
		return actions, nil
	}
	id := string(params.TextDocument.URI)
	if len(v.Entries()) > 0 {
		actions = append(actions, new(commandOf("Show the listing", commandListing, id)))
	}
	labels := s.labels(v.File.Path)
	for _, label := range labels[:min(len(labels), maxChoices)] {
		if label != v.Permutation {
			actions = append(actions, new(commandOf("Compile as "+shortened(label), commandPermutation, id, label)))
		}
	}
	return actions, nil
}

func (s *server) labels(path string) (labels []string) {
	for _, permutation := range s.workspace.Permutations(path) {
		labels = append(labels, permutation.Label)
	}
	return labels
}

func (s *server) ExecuteCommand(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	var arguments [2]string
	for i, argument := range params.Arguments[:min(len(params.Arguments), len(arguments))] {
		if err := json.Unmarshal(argument, &arguments[i]); err != nil {
			return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "the arguments of %s are strings", params.Command)
		}
	}
	v, err := s.view(ctx, protocol.TextDocumentIdentifier{URI: uri.URI(arguments[0])})
	switch {
	case err != nil:
	case params.Command == commandListing:
		err = s.showListing(ctx, v.File.Path, arguments[1])
	case params.Command == commandPermutation:
		err = s.pickPermutation(ctx, v.File.Path, arguments[1])
	default:
		err = jsonrpc2.Errorf(jsonrpc2.InvalidParams, "there is no command '%s'", params.Command)
	}
	return protocol.LSPAny("null"), err
}

// pickPermutation asks the user, if there is no label.
func (s *server) pickPermutation(ctx context.Context, path, label string) error {
	if label == "" {
		question := &protocol.ShowMessageRequestParams{Type: protocol.MessageTypeInfo, Message: "Compile this file as"}
		labels := s.labels(path)
		for _, label := range labels[:min(len(labels), maxChoices)] {
			question.Actions = append(question.Actions, protocol.MessageActionItem{Title: label})
		}
		var answer *protocol.MessageActionItem
		var err error
		detach(ctx)
		s.unlocked(func() { answer, err = s.client.ShowMessageRequest(s.ctx, question) })
		if err != nil || answer == nil || answer.Title == "" {
			return err
		}
		label = answer.Title
	}
	// The request's own time may have passed while the user chose.
	ctx, cancel := context.WithTimeout(s.ctx, requestTimeout)
	defer cancel()
	if err := s.workspace.Pick(ctx, path, label); err != nil {
		return failed(err)
	}
	s.wake()
	return nil
}

// documentParams serves the two requests of our own.
type documentParams struct {
	URI      uri.URI `json:"uri"`
	Function string  `json:"function"` // of a listing; all if it is empty
}

func decodeDocumentParams(data []byte) (params documentParams, err error) {
	if err := json.Unmarshal(data, &params); err != nil {
		return params, fmt.Errorf("%w: %w", jsonrpc2.ErrInvalidParams, err)
	}
	return params, nil
}

type permutationsResult struct {
	Current string   `json:"current"`
	Labels  []string `json:"labels"`
}

func (s *server) permutations(ctx context.Context, data []byte) (*permutationsResult, error) {
	params, err := decodeDocumentParams(data)
	if err != nil {
		return nil, err
	}
	v, err := s.view(ctx, protocol.TextDocumentIdentifier{URI: params.URI})
	if err != nil {
		return nil, err
	}
	return &permutationsResult{v.Permutation, s.labels(v.File.Path)}, nil
}

type listingResult struct {
	Text string `json:"text"`
}

func (s *server) listing(ctx context.Context, data []byte) (*listingResult, error) {
	params, err := decodeDocumentParams(data)
	if err != nil {
		return nil, err
	}
	_, built, err := s.built(ctx, pathOf(params.URI))
	if err != nil {
		return nil, err
	}
	return &listingResult{built.Listing(ctx, params.Function)}, nil
}

// showListing writes a listing to a file, which any editor can open, and keeps that up to date.
func (s *server) showListing(ctx context.Context, path, function string) error {
	_, built, err := s.built(ctx, path)
	if err != nil {
		return err
	}
	file, err := s.listings.add(ctx, strings.Clone(path), function, built)
	if err != nil {
		return failed(err)
	}
	if !s.abilities.showsDocuments {
		s.tell(protocol.MessageTypeInfo, "The listing is in "+file)
		return nil
	}
	s.unlocked(func() { _, err = s.client.ShowDocument(ctx, &protocol.ShowDocumentParams{URI: uri.File(file)}) })
	return err
}
