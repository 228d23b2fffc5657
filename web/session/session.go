// Package session does what one edit in the playground asks for. src/compiler.ts has the same types for the page.
package session

import (
	"context"
	"encoding/json"
	"strings"
	"time"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/command"
	"github.com/hlslc/hlslc/internal/target"
)

// A Request is the state of the page.
type Request struct {
	Source  string `json:"source"`
	Profile string `json:"profile"`
	Entry   string `json:"entry"`
	Options string `json:"options"` // as on the command line, parted by spaces
	View    string `json:"view"`    // "listing", "reflection", or a stage of --dump
}

// A Result is what the page shows.
type Result struct {
	Text string `json:"text"` // of the view
	// Lines holds for each line of a listing the line of the source that it came from, or 0.
	Lines        []int              `json:"lines"`
	Diagnostics  []hlslc.Diagnostic `json:"diagnostics"`
	Bytes        int                `json:"bytes"` // of the code; 0 after an error
	Milliseconds float64            `json:"milliseconds"`
	Profiles     []string           `json:"profiles"` // all that there are
}

const (
	fileName = "shader.hlsl"
	// The page must stay quick whatever a shader unrolls to.
	maxText        = 4 << 20
	maxDiagnostics = 200
)

// Compile compiles the source, and makes the text of the view.
func Compile(ctx context.Context, request Request) Result {
	result := Result{Lines: []int{}, Diagnostics: []hlslc.Diagnostic{}, Profiles: target.Profiles()}
	arguments, err := command.ParseArguments(strings.Fields(request.Options))
	if err != nil {
		result.Diagnostics = []hlslc.Diagnostic{{Severity: hlslc.Error, Message: err.Error()}}
		return result
	}
	options := arguments.Options
	options.File, options.Source = fileName, append([]byte{}, request.Source...)
	options.Profile, options.Entry = request.Profile, request.Entry

	start := time.Now()
	compiled, err := hlslc.Compile(ctx, options)
	result.Milliseconds = time.Since(start).Seconds() * 1000
	result.Bytes = len(compiled.Code)
	shown := min(len(compiled.Diagnostics), maxDiagnostics)
	result.Diagnostics = append(result.Diagnostics, compiled.Diagnostics[:shown]...)

	switch {
	case request.View != "listing" && request.View != "reflection":
		options.Dump = request.View
		dumped, _ := hlslc.Compile(ctx, options) // a dump goes as far as the compilation, whose errors are known
		result.Text = dumped.Dump
	case err != nil:
	case request.View == "reflection":
		result.Text = reflect(ctx, compiled.Code)
	default:
		result.Text = list(ctx, compiled.Code, arguments.Listing)
		options.Debug = true
		if debug, err := hlslc.Compile(ctx, options); err == nil && len(result.Text) <= maxText {
			result.Lines = sourceLines(result.Text, list(ctx, debug.Code, arguments.Listing))
		}
	}
	if len(result.Text) > maxText {
		result.Text = strings.ToValidUTF8(result.Text[:maxText], "") + "\n(The rest is left out.)\n"
	}
	return result
}

// list gives the reason in place of a listing that cannot be made, and reflect likewise.
func list(ctx context.Context, code []byte, options hlslc.DisassembleOptions) string {
	options.Code = code
	listing, err := hlslc.Disassemble(ctx, options)
	if err != nil {
		return err.Error()
	}
	return listing.Text
}

func reflect(ctx context.Context, code []byte) string {
	reflected, err := hlslc.Reflect(ctx, hlslc.Options{Source: code})
	if err != nil {
		return err.Error()
	}
	text, err := json.MarshalIndent(reflected.Reflection, "", "  ")
	if err != nil {
		return err.Error()
	}
	return string(text)
}
