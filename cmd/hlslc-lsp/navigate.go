package main

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/hlslc/hlslc/internal/analysis"
)

func (s *server) Definition(ctx context.Context, params *protocol.DefinitionParams) (protocol.DefinitionResult, error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	locations := protocol.LocationSlice{}
	for _, span := range v.Definition(v.File, offset) {
		locations = append(locations, v.locationOf(span))
	}
	return locations, nil
}

func (s *server) References(ctx context.Context, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	occurrences, err := s.workspace.References(ctx, v.View, offset)
	if err != nil {
		return nil, failed(err)
	}
	var locations []protocol.Location
	for _, o := range occurrences {
		if params.Context.IncludeDeclaration || !o.IsDefinition {
			locations = append(locations, v.locationOf(o.Span))
		}
	}
	return locations, nil
}

func (s *server) DocumentHighlight(
	ctx context.Context, params *protocol.DocumentHighlightParams,
) (highlights []protocol.DocumentHighlight, err error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	symbol, _ := v.SymbolAt(v.File, offset)
	if symbol == nil {
		return nil, nil
	}
	for _, o := range v.Occurrences(v.File, symbol) {
		if !o.IsDoubtful {
			highlights = append(highlights, protocol.DocumentHighlight{Range: v.rangeOf(o.Span)})
		}
	}
	return highlights, nil
}

func (s *server) PrepareRename(
	ctx context.Context, params *protocol.PrepareRenameParams,
) (protocol.PrepareRenameResult, error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	symbol, name := v.SymbolAt(v.File, offset)
	if symbol == nil {
		return nil, nil
	}
	if err := symbol.Renamable(); err != nil {
		return nil, failed(err)
	}
	return new(v.rangeOf(name)), nil
}

func (s *server) Rename(ctx context.Context, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	spans, err := s.workspace.Rename(ctx, v.View, offset, params.NewName)
	if err != nil {
		return nil, failed(err)
	}
	return v.editOf(params.NewName, spans...), nil
}

func (s *server) DocumentSymbol(
	ctx context.Context, params *protocol.DocumentSymbolParams,
) (protocol.DocumentSymbolResult, error) {
	v, err := s.view(ctx, params.TextDocument)
	if err != nil {
		return nil, err
	}
	if s.abilities.nestsSymbols {
		return v.nestedSymbols(v.Outline(v.File)), nil
	}
	return v.appendSymbols(protocol.SymbolInformationSlice{}, v.Outline(v.File), "", ""), nil
}

func (p places) nestedSymbols(items []analysis.Item) protocol.DocumentSymbolSlice {
	symbols := protocol.DocumentSymbolSlice{}
	for _, item := range items {
		symbols = append(symbols, protocol.DocumentSymbol{
			Name:           item.Name,
			Detail:         &item.Detail,
			Kind:           presentations[item.Kind].symbol,
			Range:          p.rangeOf(item.Span),
			SelectionRange: p.rangeOf(item.NameSpan),
			Children:       p.nestedSymbols(item.Children),
		})
	}
	return symbols
}

// appendSymbols adds the items, and those inside them, whose names hold a query in lower case.
func (p places) appendSymbols(
	symbols protocol.SymbolInformationSlice, items []analysis.Item, container, query string,
) protocol.SymbolInformationSlice {
	for _, item := range items {
		if strings.Contains(strings.ToLower(item.Name), query) {
			symbol := protocol.SymbolInformation{Location: p.locationOf(item.NameSpan)}
			symbol.Name, symbol.Kind = item.Name, presentations[item.Kind].symbol
			symbol.ContainerName = &container
			symbols = append(symbols, symbol)
		}
		symbols = p.appendSymbols(symbols, item.Children, item.Name, query)
	}
	return symbols
}

// Symbols searches the open documents and all that they are compiled with.
func (s *server) Symbols(
	ctx context.Context, params *protocol.WorkspaceSymbolParams,
) (protocol.WorkspaceSymbolResult, error) {
	symbols, searched := protocol.SymbolInformationSlice{}, map[string]bool{}
	p, query := s.places(), strings.ToLower(params.Query)
	for _, path := range s.workspace.Documents() {
		v, err := s.workspace.View(ctx, path)
		if err != nil {
			return nil, failed(err)
		}
		for _, file := range v.Files() {
			if !searched[file.Path] {
				searched[file.Path] = true
				symbols = p.appendSymbols(symbols, v.Outline(file), "", query)
			}
		}
	}
	return symbols, nil
}

func (s *server) FoldingRanges(
	ctx context.Context, params *protocol.FoldingRangeParams,
) (ranges []protocol.FoldingRange, err error) {
	v, err := s.view(ctx, params.TextDocument)
	if err != nil {
		return nil, err
	}
	for _, fold := range v.Folds(v.File) {
		r := v.rangeOf(fold.Span)
		folding := protocol.FoldingRange{StartLine: r.Start.Line, EndLine: r.End.Line}
		if fold.IsComment {
			folding.Kind = protocol.FoldingRangeKindComment
		}
		ranges = append(ranges, folding)
	}
	return ranges, nil
}
