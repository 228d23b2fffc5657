package driver

import (
	"context"
	"fmt"
	"path"
	"runtime"
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A job is a request and what the stages have found so far.
type job struct {
	*Request
	ctx context.Context

	target       target.Options // those of the request, and what the source adds to them
	log          diag.Log
	arena        *arena.Arena       // holds the tokens and the trees until the report is made
	preprocessed *preprocess.Result // nil until the source has been read
}

var frontEndArenas arena.Shelf

func newJob(ctx context.Context, request *Request) *job {
	return &job{Request: request, ctx: ctx, target: request.Target}
}

// run does the work, and turns its log, or a panic, into a report.
func (j *job) run(work func()) (report Report) {
	defer func() {
		if fault := recover(); fault != nil {
			report = Failure(diag.Internal, fmt.Sprint("internal compiler error: ", fault))
			report.Messages[0].File = j.fileName()
			report.Messages[0].Notes = []Note{{Text: "this is a fault in hlslc, at " + faultSite()}}
		}
		report.Dialect = j.target.Dialect
	}()
	j.arena = frontEndArenas.Get()
	defer j.arena.Release()
	if j.ctx.Err() == nil {
		work()
	}
	if err := j.ctx.Err(); err != nil {
		return Report{Messages: []Message{stopped(err)}, Stopped: err}
	}
	return j.report()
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
func (j *job) produce(work func() []byte) ([]byte, Report) {
	var code []byte
	report := j.run(func() {
		code = work()
		if code == nil && !j.failed() {
			panic("there is neither code nor an error")
		}
	})
	if report.Failed() {
		return nil, report
	}
	return code, report
}

func (j *job) failed() bool { return j.log.Failed() || j.ctx.Err() != nil }

// failOn logs an error, if there is one, about the file as a whole.
func (j *job) failOn(err error, code diag.Code) {
	if err != nil {
		j.log.Errorf(source.NoPos, code, "%v", err)
	}
}
