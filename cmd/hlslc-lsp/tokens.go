package main

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/hlslc/hlslc/internal/analysis"
)

// A presentation is the protocol's three words for one kind of thing.
type presentation struct {
	token      string
	completion protocol.CompletionItemKind
	symbol     protocol.SymbolKind
}

var presentations = [...]presentation{
	analysis.Variable:   {"variable", protocol.CompletionItemKindVariable, protocol.SymbolKindVariable},
	analysis.Parameter:  {"parameter", protocol.CompletionItemKindVariable, protocol.SymbolKindVariable},
	analysis.Field:      {"property", protocol.CompletionItemKindField, protocol.SymbolKindField},
	analysis.Constant:   {"variable", protocol.CompletionItemKindConstant, protocol.SymbolKindConstant},
	analysis.Enumerator: {"enumMember", protocol.CompletionItemKindEnumMember, protocol.SymbolKindEnumMember},
	analysis.Function:   {"function", protocol.CompletionItemKindFunction, protocol.SymbolKindFunction},
	analysis.Method:     {"method", protocol.CompletionItemKindMethod, protocol.SymbolKindMethod},
	analysis.Struct:     {"struct", protocol.CompletionItemKindStruct, protocol.SymbolKindStruct},
	analysis.Enum:       {"enum", protocol.CompletionItemKindEnum, protocol.SymbolKindEnum},
	analysis.Type:       {"type", protocol.CompletionItemKindClass, protocol.SymbolKindClass},
	analysis.Namespace:  {"namespace", protocol.CompletionItemKindModule, protocol.SymbolKindNamespace},
	analysis.Buffer:     {"struct", protocol.CompletionItemKindStruct, protocol.SymbolKindStruct},
	analysis.Technique:  {symbol: protocol.SymbolKindModule},
	analysis.Pass:       {symbol: protocol.SymbolKindEvent},
	analysis.Macro:      {"macro", protocol.CompletionItemKindConstant, protocol.SymbolKindConstant},
	analysis.Keyword:    {token: "keyword", completion: protocol.CompletionItemKindKeyword},
	analysis.Attribute:  {token: "decorator", completion: protocol.CompletionItemKindKeyword},
	analysis.Semantic:   {token: "enumMember", completion: protocol.CompletionItemKindValue},
	analysis.State:      {token: "property", completion: protocol.CompletionItemKindProperty},
	analysis.File:       {completion: protocol.CompletionItemKindFile},
	analysis.Folder:     {completion: protocol.CompletionItemKindFolder},
	analysis.Number:     {token: "number"},
	analysis.String:     {token: "string"},
	analysis.Comment:    {token: "comment"},
}

var legend = protocol.SemanticTokensLegend{
	TokenTypes: strings.Fields(`variable parameter property enumMember function method struct enum type namespace
		macro keyword decorator number string comment`),
	TokenModifiers: []string{"declaration", "readonly", "defaultLibrary"},
}

// The bits of the legend's modifiers.
const (
	declarationBit = 1 << iota
	readonlyBit
	defaultLibraryBit
)

func (s *server) SemanticTokensFull(
	ctx context.Context, params *protocol.SemanticTokensParams,
) (*protocol.SemanticTokens, error) {
	v, err := s.view(ctx, params.TextDocument)
	if err != nil {
		return nil, err
	}
	// An editor that is not told of inactive regions gets them as comments, which every theme dims.
	var inactive []analysis.Span
	if !s.abilities.takesNotifications {
		inactive = v.Inactive(v.File)
	}
	e := tokenEncoder{text: v.File.Text, data: []uint32{}}
	addInactiveUpTo := func(offset int) {
		for ; len(inactive) > 0 && inactive[0].Start <= offset; inactive = inactive[1:] {
			e.add(analysis.Highlight{Span: inactive[0], Kind: analysis.Comment})
		}
	}
	for _, h := range v.Highlights(v.File) {
		addInactiveUpTo(h.Start)
		e.add(h)
	}
	addInactiveUpTo(len(v.File.Text))
	return &protocol.SemanticTokens{Data: e.data}, nil
}

// A tokenEncoder writes each token as five numbers, with its place counted from the token before it.
type tokenEncoder struct {
	text       string
	data       []uint32
	start, end int // of the last token
}

// add splits a token at the ends of lines, and leaves out what an earlier one covers.
func (e *tokenEncoder) add(h analysis.Highlight) {
	var modifiers uint32
	if h.IsDefinition {
		modifiers |= declarationBit
	}
	if h.Kind == analysis.Constant {
		modifiers |= readonlyBit
	}
	if h.IsBuiltIn {
		modifiers |= defaultLibraryBit
	}
	kind := uint32(slices.Index(legend.TokenTypes, presentations[h.Kind].token))
	for start := max(h.Start, e.end); start < h.End; {
		line, _, _ := strings.Cut(e.text[start:h.End], "\n")
		if line != "" {
			between := e.text[e.start:start]
			column := unitsIn(between[strings.LastIndexByte(between, '\n')+1:])
			e.data = append(e.data, uint32(strings.Count(between, "\n")), column, unitsIn(line), kind, modifiers)
			e.start, e.end = start, start+len(line)
		}
		start += len(line) + 1
	}
}
