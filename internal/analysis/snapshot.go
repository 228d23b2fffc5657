// Package analysis answers an editor's questions about one shader and its includes, from the compiler's own front end.
//
// A Snapshot is one run of that front end, with a preprocess.Trace and a check.Info. Nothing is kept from one run
// to the next, so no answer is stale. Places are byte offsets in decoded files; the package knows no protocol.
//
// Text that the checker never saw, such as a skipped branch or a statement after a mistake, is still read: by its
// tokens alone, with the scopes that the checker found around it. resolve.go does that.
package analysis

import (
	"context"
	"io/fs"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// A Config says how to read a shader.
type Config struct {
	Files       fs.FS
	Main        string // the path of the file that is compiled
	IncludeDirs []string
	Defines     []preprocess.Define
	Target      target.Options // its Profile may be none

	// Entries lists what to compile. If it is empty, the entry points are guessed,
	// and have the shader model in Model, as in "5_0", or else one that suits them.
	Entries []Entry
	Model   string

	// Focus, if it is not nil, holds the paths of the files that are read in full. In the others the bodies of plain
	// functions are skipped, which is most of a large shader. Nothing outside such a body depends on it before
	// lowering, so the answers about the files in focus are the same. Build and Whole read everything.
	Focus map[string]bool
}

// A Snapshot is what the front end found in a shader. Its methods that take a file serve one goroutine at a time.
type Snapshot struct {
	Config Config

	loader       *source.Loader
	preprocessed *preprocess.Result
	set          *source.Set
	trace        preprocess.Trace
	tree         *syntax.File
	info         check.Info
	program      *typed.Program
	files        []*source.File // those on disk or in the editor, with the main one first
	diagnostics  []Diagnostic

	texts map[*source.File]*text
}

// A Span is the bytes of a file from Start up to End.
type Span struct {
	File       *source.File
	Start, End int
}

// Text returns what the span holds.
func (s Span) Text() string { return s.File.Text[s.Start:s.End] }

// Analyze runs the front end. If ctx ends first, the snapshot is of no use.
func Analyze(ctx context.Context, config Config) *Snapshot {
	return analyzeWith(ctx, config, source.NewLoader(config.Files))
}

// Whole returns the snapshot of the same files with no body skipped. It may run beside the other methods.
func (s *Snapshot) Whole(ctx context.Context) *Snapshot {
	if !slices.ContainsFunc(s.files, s.isSkipped) {
		return s
	}
	config := s.Config
	config.Focus = nil
	return analyzeWith(ctx, config, s.loader)
}

func (s *Snapshot) isSkipped(file *source.File) bool {
	return s.Config.Focus != nil && !s.Config.Focus[file.Path]
}

func analyzeWith(ctx context.Context, config Config, loader *source.Loader) *Snapshot {
	s := &Snapshot{Config: config, loader: loader, texts: map[*source.File]*text{}}
	log := &diag.Log{}
	main, err := loader.Read(config.Main)
	if err != nil {
		main = &source.File{Path: config.Main}
		log.Errorf(source.NoPos, diag.IncludeFailed, "cannot read the file: %v", disk.Cause(err))
	}
	options := &s.Config.Target
	s.preprocessed = preprocess.Run(ctx, main, &preprocess.Options{
		Target:      options,
		Loader:      loader,
		IncludeDirs: config.IncludeDirs,
		Defines:     config.Defines,
		Trace:       &s.trace,
	}, log)
	s.set = s.preprocessed.Set
	s.files = append(s.files, main)
	for _, file := range s.set.Files() {
		if file != main && !isPredefined(file) {
			s.files = append(s.files, file)
		}
	}
	s.tree = syntax.ParseUnfinished(s.preprocessed.Tokens, s.preprocessed.Names, s.set, s.isSkipped, options, log)
	s.check(ctx, log)
	s.preprocessed.Warnings.Apply(log, s.set)
	s.diagnostics = s.locateAll(log.Diagnostics)
	return s
}

// check turns a fault of the checker into a message, so that what was found before it still serves.
func (s *Snapshot) check(ctx context.Context, log *diag.Log) {
	defer func() {
		if fault := recover(); fault != nil {
			s.program = &typed.Program{}
			log.Errorf(source.NoPos, diag.Internal, "internal compiler error: %v", fault)
		}
	}()
	if s.Config.Focus == nil {
		s.info.Reserve(len(s.preprocessed.Tokens))
	}
	s.program = check.File(s.tree, check.Config{
		Context:  ctx,
		Options:  &s.Config.Target,
		Log:      log,
		Evaluate: lower.Evaluate,
		Info:     &s.info,
	})
}

// isPredefined knows the text in which the preprocessor defines its own macros and those of the options.
func isPredefined(file *source.File) bool { return strings.HasPrefix(file.Path, "<") }

// Files lists the files that were read, the main one first.
func (s *Snapshot) Files() []*source.File { return s.files }

// File returns the file that was read from a path, or nil.
func (s *Snapshot) File(path string) *source.File {
	if i := slices.IndexFunc(s.files, func(f *source.File) bool { return f.Path == path }); i >= 0 {
		return s.files[i]
	}
	return nil
}

// MissingIncludes lists the names of the includes that were not found.
func (s *Snapshot) MissingIncludes() (names []string) {
	for _, in := range s.trace.Inclusions {
		if in.File == nil {
			names = append(names, in.Name)
		}
	}
	return names
}

// span turns a range of the tree into text. Where a macro wrote an end of it, the macro's use stands in.
func (s *Snapshot) span(r source.Range) (_ Span, ok bool) {
	file, start := s.set.Offset(r.Start)
	endFile, end := s.set.Offset(r.End)
	if file == nil || file != endFile {
		return Span{}, false
	}
	if s.set.Site(r.End) != r.End {
		end = s.text(file).useEnd(end)
	}
	return Span{file, start, end}, start <= end
}

// spelling returns where a name is written: in the body of a macro if it is there, and otherwise at its site.
// It is not exact for a name that ## made, which is written nowhere.
func (s *Snapshot) spelling(pos source.Pos, name string) (_ Span, isExact bool) {
	file, offset := s.set.Offset(s.set.Written(pos))
	if file == nil {
		return Span{}, false
	}
	if wordAt(file.Text, offset) == name {
		return Span{file, offset, offset + len(name)}, true
	}
	return tokenSpan(s.set.Offset(pos)), false
}
