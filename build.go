package hlslc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/batch"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/json"
	"github.com/hlslc/hlslc/internal/source"
)

// BuildOptions says what to build, and where.
type BuildOptions struct {
	// Options applies to every shader. Its File and Source are the configuration, whose lines look like
	//
	//	blur.hlsl -T ps_5_0 -E main -D TAPS={3,5,9} -D HDR={0,1}
	Options

	Folder string // -o: the operating system's folder for the outputs and the state
	Model  string // --shader-model, for lines that name only a stage; "5_0" if empty, or "6_5" with SPIRV
	Jobs   int    // -j: how many shaders to compile at a time; one a core if 0

	// Progress, if not nil, is told after each shader how many of those that were out of date are done.
	// Calls come from other goroutines, one at a time.
	Progress func(done, total int)
	// Watch, if not nil, is given the outcome of the build. Build then waits for a file to change
	// and builds again, until its context ends.
	Watch func(BuildResult, error)
}

// A BuildResult is the result of [Build]. It holds each distinct diagnostic once, with notes that
// name the permutations that met it. Its Includes are empty.
type BuildResult struct {
	Outputs []BuildOutput // in the order of the configuration
	Report
}

// A BuildOutput is one permutation of one line.
type BuildOutput struct {
	Path        string // starts with BuildOptions.Folder
	Permutation string // the file and its options, as in "blur.hlsl -T ps_5_0 -D TAPS=3"
	Status      BuildStatus
}

// A BuildStatus says what became of a [BuildOutput].
type BuildStatus string

// The statuses. Only Compiled changes the file.
const (
	Compiled  BuildStatus = "compiled"
	Unchanged BuildStatus = "unchanged"
	Failed    BuildStatus = "failed"
	Cancelled BuildStatus = "cancelled"
)

// Build compiles the permutations of a configuration whose outputs are out of date, and writes them.
// It goes on after a shader fails, so the result lists the outputs also when there is an error.
func Build(ctx context.Context, options BuildOptions) (BuildResult, error) {
	if err := options.validateBuild(); err != nil {
		d := Diagnostic{Severity: Error, Code: int(diag.InvalidOption), Message: err.Error()}
		return BuildResult{Report: Report{Diagnostics: []Diagnostic{d}}}, d
	}
	for {
		b := builder{ctx: ctx, options: &options}
		result, err := b.run()
		if options.Watch == nil || ctx.Err() != nil {
			return result, err
		}
		options.Watch(result, err)
		if err := b.AwaitChange(ctx, confine(options.FS)); err != nil {
			return result, err
		}
	}
}

func (o *BuildOptions) validateBuild() error {
	switch {
	case o.Folder == "":
		return errors.New("a build needs a folder for its outputs; choose one with -o")
	case o.Jobs < 0:
		return errors.New("the number of jobs cannot be negative")
	}
	return nil
}

// A builder is one pass of Build.
type builder struct {
	batch.Build
	ctx      context.Context
	options  *BuildOptions
	messages buildMessages
}

func (b *builder) run() (result BuildResult, err error) {
	b.Build = batch.Build{
		Loader: source.NewLoader(confine(b.options.FS)), Identity: b.identity(),
		Folder: b.options.Folder, Workers: cmp.Or(b.options.Jobs, runtime.GOMAXPROCS(0)),
		Compile: b.compile, Progress: b.options.Progress,
	}
	result.Diagnostics = b.readConfig()
	outcomes, failure := b.Run(b.ctx)
	for i, outcome := range outcomes {
		status := [...]BuildStatus{batch.Pending: Cancelled, batch.Unchanged: Unchanged, batch.Compiled: Compiled, batch.Failed: Failed}[outcome.Status]
		result.Outputs = append(result.Outputs, BuildOutput{b.Path(&b.Jobs[i]), b.Jobs[i].String(), status})
		if outcome.Err != nil {
			text := fmt.Sprintf("cannot write in %s: %v", b.Folder, cmp.Or(errors.Unwrap(outcome.Err), outcome.Err))
			b.messages.add(i, Report{Diagnostics: []Diagnostic{{Severity: Error, Message: text}}})
		}
	}
	result.Diagnostics = append(result.Diagnostics, b.messages.list(result.Outputs)...)
	result.Dialect = b.messages.dialect
	if failure != nil {
		result.Diagnostics = append(result.Diagnostics, Diagnostic{Severity: Error, Message: failure.Error()})
	}
	if err := b.ctx.Err(); err != nil {
		result.Diagnostics = append(result.Diagnostics, Diagnostic{Severity: Error, Code: int(diag.Cancelled), Message: "stopped: " + err.Error()})
		return result, err
	}
	if i := slices.IndexFunc(result.Diagnostics, func(d Diagnostic) bool { return d.Severity == Error }); i >= 0 {
		return result, result.Diagnostics[i]
	}
	return result, nil
}

func (b *builder) readConfig() (errs []Diagnostic) {
	o := b.options
	file := source.NewFile(cmp.Or(o.File, "<configuration>"), o.Source)
	if o.Source == nil {
		var err error
		b.Config = o.File
		if file, err = b.Loader.Read(o.File); err != nil {
			return []Diagnostic{{Severity: Error, Location: Location{File: o.File}, Message: "cannot read the configuration: " + disk.Cause(err).Error()}}
		}
	}
	defaults := batch.Defaults{Profile: o.Profile, Entry: o.Entry, Model: o.Model, SPIRV: o.SPIRV != nil}
	for _, m := range o.Macros {
		defaults.Define(m.Name, !m.Undefine)
	}
	var problems []batch.Problem
	b.Jobs, problems = batch.ReadConfig(file, defaults)
	for _, p := range problems {
		errs = append(errs, Diagnostic{Severity: Error, Location: Location{file.Path, p.Line, 1, p.LineText}, Message: p.Message})
	}
	return errs
}

// identity changes with the shared options and with the compiler, even between builds of one version.
func (b *builder) identity() string {
	shared := b.options.Options
	shared.File = ""
	shared.Source = nil
	shared.FS = nil
	var text strings.Builder
	text.WriteString(Version)
	text.Write(json.Compact(shared))
	if path, err := os.Executable(); err == nil {
		if info, err := os.Stat(path); err == nil {
			fmt.Fprint(&text, info.Size(), info.ModTime().UnixNano())
		}
	}
	return text.String()
}

func (b *builder) compile(index int) ([]byte, []source.Search) {
	from, options := &b.Jobs[index], b.options.Options
	options.File = from.File
	options.Source = nil
	options.Profile = from.Profile
	options.Entry = from.Entry
	options.Macros = slices.Clip(options.Macros)
	for _, m := range from.Macros {
		options.Macros = append(options.Macros, Macro(m))
	}
	if from.Level != "" {
		options.Optimization = Optimize0 + Optimization(from.Level[0]-'0')
	}
	j := newJob(b.ctx, &options, b.Loader)
	result, err := j.compile()
	if err == nil || b.ctx.Err() == nil {
		b.messages.add(index, result.Report)
	}
	if j.preprocessed == nil {
		return result.Code, nil
	}
	return result.Code, j.preprocessed.Searches
}
