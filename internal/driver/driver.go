// Package driver runs the stages in order for one request, and turns what they log into messages with places.
//
// It is the compiler without the public API: the root package, and so the command, only convert to
// and from the types here. No function of it panics; a fault becomes an internal compiler error.
package driver

import (
	"cmp"
	"context"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/reflection"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A Request is what one call asks for. The driver only reads it.
type Request struct {
	File   string // names the source in messages; includes are looked for beside it
	Source []byte // if nil, File is read through Loader
	Loader *source.Loader
	Cache  *Cache // nil if no work is shared with other calls

	IncludeDirs     []string
	EnvironmentDirs []string
	Defines         []preprocess.Define
	LegacyExpansion bool
	DXCVersion      target.DXCVersion

	Entry    string // "main" if empty
	Target   target.Options
	Strip    dxbc.Parts
	Warnings WarningPolicy

	AnyDialect bool // no option chose the dialect of Target, so [GuessTarget] may
}

func (r *Request) fileName() string { return cmp.Or(r.File, "<source>") }

func (r *Request) entry() string { return cmp.Or(r.Entry, "main") }

// Compile returns the code of an entry point, a library or an effect, or nil after an error.
func Compile(ctx context.Context, request *Request) ([]byte, Report) {
	j := newJob(ctx, request)
	return j.produce(j.compile)
}

// Assemble returns the code of a Direct3D 9 shader in assembly, or nil after an error.
func Assemble(ctx context.Context, request *Request) ([]byte, Report) {
	j := newJob(ctx, request)
	return j.produce(j.assemble)
}

// Check reports what is wrong with a source. With a profile it goes on to compile the entry point,
// unless none is named and there is no main. Without one it follows [GuessTarget].
func Check(ctx context.Context, request *Request) Report {
	j := newJob(ctx, request)
	j.target = GuessTarget(ctx, request)
	return j.run(j.check)
}

// Preprocess returns a source with its directives obeyed and its macros expanded, or "" after an error.
func Preprocess(ctx context.Context, request *Request) (string, Report) {
	j := newJob(ctx, request)
	report := j.run(func() { j.preprocess(toText) })
	if report.Failed() {
		return "", report
	}
	return j.preprocessed.Text, report
}

// Reflect describes compiled code or a source, and returns nil after an error.
func Reflect(ctx context.Context, request *Request) (*reflection.Program, Report) {
	j := newJob(ctx, request)
	var program *reflection.Program
	report := j.run(func() { program = j.reflect() })
	if report.Failed() {
		return nil, report
	}
	return program, report
}
