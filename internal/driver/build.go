package driver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"runtime"

	"github.com/hlslc/hlslc/internal/batch"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
)

// A BuildRequest asks for all the permutations of a configuration.
type BuildRequest struct {
	File     string // the configuration
	Source   []byte // if nil, File is read from FS
	FS       fs.FS
	Defaults batch.Defaults
	Cache    *Cache
	Identity string // changes with the options that all permutations share

	Folder   string
	Shard    batch.Shard
	Workers  int // one a core if 0
	Progress func(done, total int)

	// Request returns what to compile for one permutation. The build gives it a Loader and the Cache.
	Request func(*batch.Job) (*Request, error)
}

// A Build is one pass over a configuration.
type Build struct {
	batch.Build
	Outcomes []batch.Outcome // of each of Jobs
	Report   Report

	ctx      context.Context
	request  *BuildRequest
	messages buildMessages
}

// RunBuild compiles and writes the outputs that are out of date. It goes on after a shader fails.
func RunBuild(ctx context.Context, request *BuildRequest) *Build {
	b := &Build{ctx: ctx, request: request}
	b.Build = batch.Build{
		Loader:   source.NewLoader(request.FS),
		Identity: request.Identity + batch.Compiler(),
		Folder:   request.Folder,
		Shard:    request.Shard,
		Workers:  cmp.Or(request.Workers, runtime.GOMAXPROCS(0)),
		Compile:  b.compile,
		Progress: request.Progress,
	}
	b.readConfig()

	var failure error
	b.Outcomes, failure = b.Run(ctx)
	for i, outcome := range b.Outcomes {
		if outcome.Err != nil {
			cause := cmp.Or(errors.Unwrap(outcome.Err), outcome.Err)
			b.messages.add(i, Failure(0, fmt.Sprintf("cannot write in %s: %v", b.Folder, cause)))
		}
	}
	b.Report.Messages = append(b.Report.Messages, b.messages.list(b.Jobs)...)
	for _, path := range b.Inputs() {
		b.Report.Includes = append(b.Report.Includes, preprocess.Include{Name: path, Path: path})
	}
	b.Report.Dialect = b.messages.dialect
	if failure != nil {
		b.fail(source.Location{}, failure.Error())
	}
	if err := ctx.Err(); err != nil {
		b.Report.Messages = append(b.Report.Messages, stopped(err))
		b.Report.Stopped = err
	}
	return b
}

func (b *Build) fail(place source.Location, text string) {
	b.Report.Messages = append(b.Report.Messages, Message{Severity: diag.Error, Location: place, Text: text})
}

func (b *Build) readConfig() {
	r := b.request
	file := source.NewFile(cmp.Or(r.File, "<configuration>"), r.Source)
	if r.Source == nil {
		b.Config = r.File
		var err error
		if file, err = b.Loader.Read(r.File); err != nil {
			b.fail(source.Location{File: r.File}, "cannot read the configuration: "+disk.Cause(err).Error())
			return
		}
	}
	var problems []batch.Problem
	b.Jobs, problems = batch.ReadConfig(file, r.Defaults)
	b.Jobs = r.Shard.Share(b.Jobs)
	for _, p := range problems {
		b.fail(source.Location{File: file.Path, Line: p.Line, Column: 1, LineText: p.LineText}, p.Message)
	}
}

func (b *Build) compile(index int) ([]byte, []source.Search) {
	request, err := b.request.Request(&b.Jobs[index])
	if err != nil {
		b.messages.add(index, Failure(diag.InvalidOption, err.Error()))
		return nil, nil
	}
	request.Loader = b.Loader
	request.Cache = b.request.Cache
	code, report := Compile(b.ctx, request)
	if report.Stopped == nil {
		b.messages.add(index, report)
	}
	return code, report.Searches
}
