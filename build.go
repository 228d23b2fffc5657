package hlslc

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/batch"
	"github.com/hlslc/hlslc/internal/driver"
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

	// Shard and Shards are the I and N of --shard I/N: this build is one of N, counted from 1, that
	// divide the permutations among them and may run at the same time. If both are 0 it has them all.
	Shard, Shards int

	// Progress, if not nil, is told after each shader how many of those that were out of date are done.
	// Calls come from other goroutines, one at a time.
	Progress func(done, total int)
	// Watch, if not nil, is given the outcome of the build. Build then waits for a file to change
	// and builds again, until its context ends.
	Watch func(BuildResult, error)
}

// A BuildResult is the result of [Build]. It holds each distinct diagnostic once, with notes that
// name the permutations that met it. Its Includes are all the files that the build depends on, each once.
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
	request, err := options.buildRequest()
	if err != nil {
		report, err := refuse(err)
		return BuildResult{Report: report}, err
	}
	for {
		build := driver.RunBuild(ctx, request)
		result, err := newBuildResult(build)
		if options.Watch == nil || ctx.Err() != nil {
			return result, err
		}
		options.Watch(result, err)
		if err := build.AwaitChange(ctx, request.FS); err != nil {
			return result, err
		}
	}
}

func (o *BuildOptions) buildRequest() (*driver.BuildRequest, error) {
	switch {
	case o.Folder == "":
		return nil, errors.New("a build needs a folder for its outputs; choose one with -o")
	case o.Jobs < 0:
		return nil, errors.New("the number of jobs cannot be negative")
	case (o.Shard != 0 || o.Shards != 0) && (o.Shard < 1 || o.Shard > o.Shards):
		return nil, fmt.Errorf("there is no shard %d of %d; they count from 1", o.Shard, o.Shards)
	}
	shared := o.Options
	shared.File = ""
	shared.Source = nil
	shared.FS = nil
	identity, err := json.Marshal(shared)
	if err != nil {
		return nil, err
	}
	defaults := batch.Defaults{Profile: o.Profile, Entry: o.Entry, Model: o.Model, SPIRV: o.SPIRV != nil}
	defaults.XNB = o.MonoGame.XNB
	for _, m := range o.Macros {
		defaults.Define(m.Name, !m.Undefine)
	}
	return &driver.BuildRequest{
		File:     o.File,
		Source:   o.Source,
		FS:       source.Confine(o.FS),
		Defaults: defaults,
		Identity: Version + string(identity),
		Folder:   o.Folder,
		Shard:    batch.Shard{Index: o.Shard, Count: o.Shards},
		Cache:    driver.NewCache(driver.DefaultCacheSize),
		Workers:  o.Jobs,
		Progress: o.Progress,
		Request:  shared.forPermutation,
	}, nil
}

// forPermutation adds what a line of the configuration says to the options that all lines share.
func (o Options) forPermutation(job *batch.Job) (*driver.Request, error) {
	o.File = job.File
	o.Profile = job.Profile
	o.Entry = job.Entry
	o.Macros = slices.Clip(o.Macros)
	for _, m := range job.Macros {
		o.Macros = append(o.Macros, Macro(m))
	}
	if job.Level != "" {
		o.Optimization = Optimize0 + Optimization(job.Level[0]-'0')
	}
	return o.request()
}

func newBuildResult(build *driver.Build) (result BuildResult, err error) {
	statuses := [...]BuildStatus{
		batch.Pending: Cancelled, batch.Unchanged: Unchanged, batch.Compiled: Compiled, batch.Failed: Failed,
	}
	for i, outcome := range build.Outcomes {
		job := &build.Jobs[i]
		result.Outputs = append(result.Outputs, BuildOutput{build.Path(job), job.String(), statuses[outcome.Status]})
	}
	result.Report, err = newReport(build.Report)
	return result, err
}
