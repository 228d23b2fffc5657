// Package compile compiles source strings for tests, with the IR verified after every pass.
// It imports the whole compiler, so only external test packages (x_test) can use it.
package compile

import (
	"errors"
	"strings"
	"sync"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

var verifying sync.Once

// Code compiles main, or an effect or library, and ends the test if that fails.
func Code(t testing.TB, profile, source string) []byte {
	t.Helper()
	return With(t, hlslc.Options{Profile: profile}, source).Code
}

// With is Code with any options, and the warnings.
func With(t testing.TB, options hlslc.Options, source string) hlslc.CodeResult {
	t.Helper()
	result, err := Try(t, options, source)
	if err != nil {
		t.Fatalf("%s does not compile:\n%s", options.Profile, Messages(result.Report))
	}
	return result
}

// Error returns the first error, and ends the test if there is none.
func Error(t testing.TB, options hlslc.Options, source string) hlslc.Diagnostic {
	t.Helper()
	_, err := Try(t, options, source)
	d, ok := errors.AsType[hlslc.Diagnostic](err)
	if !ok {
		t.Fatalf("%s compiles, but should not:\n%s", options.Profile, source)
	}
	return d
}

// Try compiles a source, and ends the test only after an internal compiler error.
func Try(t testing.TB, options hlslc.Options, source string) (hlslc.CodeResult, error) {
	t.Helper()
	verifying.Do(ir.VerifyAlways)
	options.Source = append([]byte{}, source...)
	if options.File == "" {
		options.File = "test.hlsl"
	}
	result, err := hlslc.Compile(t.Context(), options)
	for _, d := range result.Diagnostics {
		if d.Code == int(diag.Internal) {
			t.Fatalf("%v\n%s", d, source)
		}
	}
	return result, err
}

// Listing disassembles code.
func Listing(t testing.TB, code []byte) string {
	t.Helper()
	result, err := hlslc.Disassemble(t.Context(), hlslc.DisassembleOptions{Code: code})
	if err != nil {
		t.Fatal(err)
	}
	return result.Text
}

// Messages gives a report's diagnostics, one a line.
func Messages(report hlslc.Report) string {
	var b strings.Builder
	for _, d := range report.Diagnostics {
		b.WriteString(d.Error() + "\n")
	}
	return b.String()
}
