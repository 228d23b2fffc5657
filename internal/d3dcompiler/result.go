// Package d3dcompiler is the behaviour of d3dcompiler_47.dll: what its flags mean and which HRESULT each
// outcome has. It is plain Go; lib/d3dcompiler only carries its arguments and results to and from C.
package d3dcompiler

import (
	"strings"

	"github.com/hlslc/hlslc"
)

// A Status is an HRESULT.
type Status uint32

// The statuses, with Windows' names.
const (
	OK              Status = 0          // S_OK
	NotImplemented  Status = 0x80004001 // E_NOTIMPL
	Failed          Status = 0x80004005 // E_FAIL
	OutOfMemory     Status = 0x8007000E // E_OUTOFMEMORY
	InvalidArgument Status = 0x80070057 // E_INVALIDARG
	InvalidCall     Status = 0x8876086C // D3DERR_INVALIDCALL
	InvalidData     Status = 0x88760B59 // D3DXERR_INVALIDDATA
)

// A Result is what a function gives back in its blobs.
type Result struct {
	Status   Status
	Data     []byte // only if Status is OK
	Messages string // without the zero that ends it in a blob
}

func refusal(status Status, code int, text string) Result {
	d := hlslc.Diagnostic{Severity: hlslc.Error, Code: code, Message: text}
	return Result{Status: status, Messages: messages([]hlslc.Diagnostic{d})}
}

// messages has one line for each diagnostic and each note.
func messages(list []hlslc.Diagnostic) string {
	var text strings.Builder
	for _, d := range list {
		text.WriteString(d.Error() + "\n")
		for _, note := range d.Notes {
			line := hlslc.Diagnostic{Severity: "note", Location: note.Location, Message: note.Message}
			text.WriteString(line.Error() + "\n")
		}
	}
	return text.String()
}

// terminated is text as a blob holds it.
func terminated(text string) []byte { return append([]byte(text), 0) }
