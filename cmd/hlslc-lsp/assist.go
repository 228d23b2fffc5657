package main

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/hlslc/hlslc/internal/analysis"
)

func (s *server) Completion(ctx context.Context, params *protocol.CompletionParams) (protocol.CompletionResult, error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	completions, typed := v.Complete(v.File, offset)
	list := &protocol.CompletionList{Items: make([]protocol.CompletionItem, 0, len(completions))}
	// A character that starts a list of its own elsewhere must not bring up all names in "a / b" or "a ? b :".
	isUnasked := params.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter
	if isUnasked && v.ExpectsAnyName(v.File, offset) {
		return list, nil
	}
	for i, c := range completions {
		item := protocol.CompletionItem{Label: c.Label, Kind: presentations[c.Kind].completion}
		item.SortText.Set(fmt.Sprintf("%05d", i))
		if c.Detail != "" {
			item.Detail.Set(c.Detail)
		}
		if c.Comment != "" {
			item.Documentation = protocol.String(c.Comment)
		}
		if c.Kind == analysis.File || c.Kind == analysis.Folder { // an editor would stop the word at a dot or a dash
			item.TextEdit = &protocol.TextEdit{Range: v.rangeOf(typed), NewText: c.Label}
		}
		list.Items = append(list.Items, item)
	}
	// Each letter of a swizzle brings new ones to offer.
	list.IsIncomplete = strings.HasSuffix(v.File.Text[:typed.Start], ".")
	return list, nil
}

func (s *server) SignatureHelp(
	ctx context.Context, params *protocol.SignatureHelpParams,
) (*protocol.SignatureHelp, error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	call := v.CallAround(v.File, offset)
	if call == nil {
		return nil, nil
	}
	help := &protocol.SignatureHelp{
		ActiveSignature: new(uint32(call.Likeliest)),
		ActiveParameter: protocol.NewNullable(uint32(call.Argument)),
	}
	for _, signature := range call.Signatures {
		information := protocol.SignatureInformation{Label: signature.String()}
		if signature.Comment != "" {
			information.Documentation = protocol.String(signature.Comment)
		}
		start := unitsIn(signature.Head + "(")
		for _, parameter := range signature.Parameters {
			label := protocol.ParameterInformationLabelTuple{start, start + unitsIn(parameter)}
			information.Parameters = append(information.Parameters, protocol.ParameterInformation{Label: label})
			start += unitsIn(parameter + ", ")
		}
		help.Signatures = append(help.Signatures, information)
	}
	return help, nil
}

func (s *server) Hover(ctx context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	v, offset, err := s.viewAt(ctx, params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	h := v.Hover(v.File, offset, s.buildOf(v.Snapshot).finished())
	if h == nil {
		return nil, nil
	}
	var paragraphs []string
	if h.Code != "" {
		paragraphs = append(paragraphs, codeBlock(h.Code))
	}
	if h.Comment != "" {
		paragraphs = append(paragraphs, plainText(h.Comment))
	}
	for _, fact := range h.Facts {
		paragraphs = append(paragraphs, "`"+fact+"`")
	}
	if h.Expansion != "" {
		paragraphs = append(paragraphs, "Expands to", codeBlock(h.Expansion))
	}
	return &protocol.Hover{
		Contents: &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: strings.Join(paragraphs, "\n\n")},
		Range:    new(v.rangeOf(h.Span)),
	}, nil
}

// codeBlock fences code with more backticks than it holds in a row.
func codeBlock(code string) string {
	fence := "```"
	for strings.Contains(code, fence) {
		fence += "`"
	}
	return fence + "hlsl\n" + code + "\n" + fence
}

// plainText keeps a comment from being read as Markdown, in which "a * b * c" would lose its stars.
var plainText = strings.NewReplacer(
	`\`, `\\`, "*", `\*`, "_", `\_`, "`", "\\`", "<", `\<`, "[", `\[`, "#", `\#`, "\n", "  \n",
).Replace
