package hlslc

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"runtime"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A job is one call: what was asked, and what the stages have found so far.
type job struct {
	ctx     context.Context
	options *Options
	loader  *source.Loader

	target       target.Options
	log          diag.Log
	preprocessed *preprocess.Result // nil until the source has been read
}

// newJob takes the loader that several jobs share, or nil.
func newJob(ctx context.Context, options *Options, loader *source.Loader) *job {
	if loader == nil {
		loader = source.NewLoader(confine(options.FS))
	}
	return &job{ctx: ctx, options: options, loader: loader}
}

// fileName is the name of the source in messages.
func (j *job) fileName() string { return cmp.Or(j.options.File, "<source>") }

// run does the work if the options are sound, and turns the log, or a panic, into the call's report and error.
func (j *job) run(work func()) (report Report, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			d := Diagnostic{Severity: Error, Code: int(diag.Internal), Message: fmt.Sprint("internal compiler error: ", fault)}
			d.File = j.fileName()
			d.Notes = []Note{{Message: "this is a fault in hlslc, at " + faultSite()}}
			report.Diagnostics, err = append(report.Diagnostics, d), d
		}
	}()
	if j.target, err = j.options.settings(); err != nil {
		d := Diagnostic{Severity: Error, Code: int(diag.InvalidOption), Message: err.Error()}
		return Report{Diagnostics: []Diagnostic{d}}, d
	}
	report.Dialect = [...]Dialect{target.FXC: FXC, target.D3DX9: D3DX9, target.DXC: DXC}[j.target.Dialect]
	if j.ctx.Err() == nil {
		work()
	}
	if err := j.ctx.Err(); err != nil {
		report.Diagnostics = []Diagnostic{{Severity: Error, Code: int(diag.Cancelled), Message: "stopped: " + err.Error()}}
		return report, err
	}
	if r := j.preprocessed; r != nil {
		r.Warnings.Apply(&j.log, r.Set)
		// Less one, NoPos sorts last.
		slices.SortStableFunc(j.log.Diagnostics, func(a, b diag.Diagnostic) int { return cmp.Compare(r.Set.Site(a.Pos)-1, r.Set.Site(b.Pos)-1) })
		for _, include := range r.Includes {
			report.Includes = append(report.Includes, Include(include))
		}
	}
	report.Diagnostics = j.diagnostics()
	if i := slices.IndexFunc(report.Diagnostics, func(d Diagnostic) bool { return d.Severity == Error }); i >= 0 {
		return report, report.Diagnostics[i]
	}
	return report, nil
}

// faultSite names the innermost functions of the compiler on a panicking stack.
func faultSite() string {
	const shown = 4
	var sites []string
	var counters [32]uintptr
	frames := runtime.CallersFrames(counters[:runtime.Callers(3, counters[:])])
	for frame, more := frames.Next(); more && len(sites) < shown; frame, more = frames.Next() {
		if !strings.HasPrefix(frame.Function, "runtime.") {
			sites = append(sites, fmt.Sprintf("%s/%s:%d", path.Base(path.Dir(frame.File)), path.Base(frame.File), frame.Line))
		}
	}
	return strings.Join(sites, " < ")
}

// produce runs work whose result is code.
func (j *job) produce(work func() []byte) (result CodeResult, err error) {
	var code []byte
	result.Report, err = j.run(func() {
		code = work()
		if code == nil && !j.failed() {
			panic("there is neither code nor an error")
		}
	})
	if err == nil {
		result.Code = code
	}
	return result, err
}

func (j *job) failed() bool { return j.log.Failed() || j.ctx.Err() != nil }

// failOn logs an error, if there is one, about the file as a whole.
func (j *job) failOn(err error, code diag.Code) {
	if err != nil {
		j.log.Errorf(source.NoPos, code, "%v", err)
	}
}

func (j *job) diagnostics() (list []Diagnostic) {
	for _, from := range j.log.Diagnostics {
		d := Diagnostic{
			Severity: [...]Severity{diag.Error: Error, diag.Warning: Warning, diag.Info: Info}[from.Severity],
			Code:     int(from.Code), Location: j.locate(from.Pos), Message: from.Text,
		}
		switch {
		case d.Severity != Warning:
		case j.options.NoWarnings || slices.Contains(j.options.DisabledWarnings, d.Code):
			continue
		case j.options.WarningsAsErrors:
			d.Severity = Error
		}
		if d.File == "" {
			d.File = j.fileName()
		}
		if from.Pos != source.NoPos {
			for _, step := range j.preprocessed.Set.Trail(from.Pos) {
				d.Notes = append(d.Notes, Note{j.locate(step.Written), "in the expansion of '" + step.Macro + "'"})
			}
		}
		for _, note := range from.Notes {
			d.Notes = append(d.Notes, Note{j.locate(note.Pos), note.Text})
		}
		list = append(list, d)
	}
	return list
}

func (j *job) locate(pos source.Pos) Location {
	if pos == source.NoPos {
		return Location{}
	}
	return Location(j.preprocessed.Set.Locate(pos))
}
