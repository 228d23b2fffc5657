package main

import (
	"context"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/diag"
)

// The notifications that an editor gets if its initializationOptions have "notifications": true.
const (
	methodInactiveRegions = "hlslc/inactiveRegions"
	methodBuilt           = "hlslc/built"
)

type inactiveRegionsParams struct {
	URI    uri.URI          `json:"uri"`
	Ranges []protocol.Range `json:"ranges"`
}

// report sends the editor what is new about a document.
func (s *server) report(path string) {
	ctx, cancel := context.WithTimeout(s.ctx, requestTimeout)
	defer cancel()
	d := s.documents[path]
	v, err := s.workspace.View(ctx, path)
	if d == nil || err != nil {
		return
	}
	built := s.buildOf(v.Snapshot).finished()
	isNew, isNewBuild := d.reported != v.Snapshot, built != nil && built != d.reportedBuild
	if !isNew && !isNewBuild {
		return
	}
	// An editor asks again by itself after its own edits, but not when a header or a setting has changed.
	if isNew && d.reported != nil && d.reportedVersion == d.version && s.abilities.refreshesTokens {
		go s.client.SemanticTokensRefresh(s.ctx)
	}
	d.reported, d.reportedBuild = v.Snapshot, built
	d.reportedVersion = d.version

	all := v.Diagnostics()
	if built != nil {
		all = built.Diagnostics
		s.workspace.Learn(v.Snapshot, built)
	}
	p := s.places()
	elsewhere := slices.DeleteFunc(slices.Clone(all), func(each analysis.Diagnostic) bool { return each.File == v.File })
	d.diagnostics = p.diagnosticsByPath(append(v.InFile(v.File, all), elsewhere...))
	if isNew {
		s.publish(path)
		s.sendInactive(d, view{v, p})
	}
	if isNewBuild {
		s.publish("")
		s.sendBuilt(ctx, d, built)
	}
}

func (s *server) sendInactive(d *document, v view) {
	if !s.abilities.takesNotifications {
		return
	}
	params := inactiveRegionsParams{d.uri, []protocol.Range{}}
	for _, span := range v.Inactive(v.File) {
		params.Ranges = append(params.Ranges, v.rangeOf(span))
	}
	s.notify(methodInactiveRegions, &params)
}

func (s *server) sendBuilt(ctx context.Context, d *document, built *analysis.Build) {
	if s.abilities.refreshesLenses {
		go s.client.CodeLensRefresh(s.ctx)
	}
	if s.abilities.takesNotifications {
		s.notify(methodBuilt, &protocol.TextDocumentIdentifier{URI: d.uri})
	}
	if err := s.listings.rewrite(ctx, pathOf(d.uri), built); err != nil {
		s.log(err.Error())
	}
}

// publish sends the diagnostics that have changed, and those of one path even if they have not.
// An open file has its own. Any other has those of all the open files that read it.
func (s *server) publish(forced string) {
	current := s.places().diagnosticsByPath(s.workspace.ConfigProblems())
	for _, owner := range slices.Sorted(maps.Keys(s.documents)) {
		for path, list := range s.documents[owner].diagnostics {
			if path != owner && s.documents[path] != nil {
				continue
			}
			known := current[path]
			for _, d := range list {
				isSame := func(other protocol.Diagnostic) bool { return d.Range == other.Range && d.Message == other.Message }
				if !slices.ContainsFunc(known, isSame) {
					current[path] = append(current[path], d)
				}
			}
		}
	}
	paths := slices.AppendSeq(slices.AppendSeq([]string{forced}, maps.Keys(current)), maps.Keys(s.published))
	slices.Sort(paths)
	for _, path := range slices.Compact(paths) {
		if path == "" || path != forced && reflect.DeepEqual(current[path], s.published[path]) {
			continue
		}
		params := &protocol.PublishDiagnosticsParams{URI: s.uriOf(path), Diagnostics: []protocol.Diagnostic{}}
		params.Diagnostics = append(params.Diagnostics, current[path]...)
		if d := s.documents[path]; d != nil && d.reported != nil {
			params.Version.Set(d.reportedVersion)
		}
		s.notify(protocol.MethodTextDocumentPublishDiagnostics, params)
	}
	s.published = current
}

func (p places) diagnosticsByPath(list []analysis.Diagnostic) map[string][]protocol.Diagnostic {
	byPath := map[string][]protocol.Diagnostic{}
	for _, d := range list {
		byPath[d.File.Path] = append(byPath[d.File.Path], p.diagnosticOf(d))
	}
	return byPath
}

var severities = map[diag.Severity]protocol.DiagnosticSeverity{
	diag.Error:   protocol.DiagnosticSeverityError,
	diag.Warning: protocol.DiagnosticSeverityWarning,
	diag.Info:    protocol.DiagnosticSeverityInformation,
}

func (p places) diagnosticOf(d analysis.Diagnostic) protocol.Diagnostic {
	result := protocol.Diagnostic{
		Range:    p.rangeOf(d.Span),
		Severity: severities[d.Severity],
		Source:   protocol.NewOptional("hlslc"),
		Message:  protocol.String(d.Message),
	}
	if d.Code != diag.Unnumbered {
		result.Code = protocol.String(fmt.Sprintf("X%d", int(d.Code)))
	}
	for _, related := range d.Related {
		information := protocol.DiagnosticRelatedInformation{Location: p.locationOf(related.Span), Message: related.Message}
		result.RelatedInformation = append(result.RelatedInformation, information)
	}
	return result
}

// quickFixes returns the fixes of the diagnostics on some lines.
func (s *server) quickFixes(v view, asked protocol.Range) (actions []*protocol.CodeAction) {
	all := v.Diagnostics()
	if built := s.buildOf(v.Snapshot).finished(); built != nil {
		all = built.Diagnostics
	}
	for _, d := range all {
		if d.File != v.File || d.Fix == nil {
			continue
		}
		if r := v.rangeOf(d.Span); r.Start.Line <= asked.End.Line && asked.Start.Line <= r.End.Line {
			actions = append(actions, &protocol.CodeAction{
				Title:       d.Fix.Title,
				Kind:        new(protocol.CodeActionKindQuickFix),
				IsPreferred: new(true),
				Diagnostics: []protocol.Diagnostic{v.diagnosticOf(d)},
				Edit:        v.editOf(d.Fix.NewText, d.Fix.Span),
			})
		}
	}
	return actions
}
