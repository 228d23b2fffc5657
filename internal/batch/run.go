package batch

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// A Build is one pass over the jobs of a configuration.
type Build struct {
	Config  string // the path of the configuration, or empty if it is no file
	Jobs    []Job
	Loader  *source.Loader
	Folder  string
	Workers int
	// Identity holds whatever else decides the code: the compiler and the options of all jobs.
	Identity string
	// Compile is called from many goroutines. The code is nil if the job failed.
	Compile func(job int) (code []byte, searches []source.Search)
	// Progress, which may be nil, is told how many of the stale jobs are done. Calls do not overlap.
	Progress func(done, total int)

	identity hasher
	files    snapshot
	outcomes []Outcome

	mutex sync.Mutex // for what follows
	state *state
	read  map[digest]inputs // by every job, failed or not
	done  int
	saved time.Time
}

// Status is what became of a job.
type Status uint8

// The statuses. A job stays Pending if the build is cancelled.
const (
	Pending Status = iota
	Unchanged
	Compiled
	Failed
)

// An Outcome is the status of a job, with the reason if it compiled but could not be written.
type Outcome struct {
	Status Status
	Err    error
}

// saveInterval bounds the work that a kill loses.
const saveInterval = 3 * time.Second

// Run compiles the jobs whose outputs are out of date. The error is about the folder or the state.
func (b *Build) Run(ctx context.Context) ([]Outcome, error) {
	b.files.loader = b.Loader
	b.outcomes = make([]Outcome, len(b.Jobs))
	b.read = map[digest]inputs{}
	b.identity.add(b.Identity)
	if b.Config != "" {
		config := inputs{File: b.Config}
		b.read[b.files.digestOf(config)] = config
	}
	if len(b.Jobs) == 0 {
		return nil, nil
	}
	if err := os.MkdirAll(b.Folder, 0o777); err != nil {
		return b.outcomes, fmt.Errorf("cannot make the folder %s: %w", b.Folder, disk.Cause(err))
	}
	b.state, b.saved = loadState(b.Folder), time.Now()
	stale := b.findStale(ctx)
	b.prepareFolders()
	if len(stale) == 0 {
		return b.outcomes, nil
	}
	b.parallel(ctx, len(stale), func(_, i int) { b.compile(ctx, stale[i], len(stale)) })
	b.forgetRemoved()
	return b.outcomes, b.state.save(b.Folder)
}

// forgetRemoved keeps the facts about other outputs while those exist, as several configurations may share a folder.
func (b *Build) forgetRemoved() {
	ours := make(map[string]bool, len(b.Jobs))
	for i := range b.Jobs {
		ours[b.Jobs[i].Output] = true
	}
	for output := range b.state.Outputs {
		if ours[output] {
			continue
		}
		if _, err := os.Stat(b.Path(&Job{Output: output})); err != nil {
			delete(b.state.Outputs, output)
		}
	}
}

// Path returns where a job's output goes.
func (b *Build) Path(job *Job) string { return filepath.Join(b.Folder, filepath.FromSlash(job.Output)) }

func (b *Build) parallel(ctx context.Context, count int, work func(worker, item int)) {
	var next atomic.Int64
	var group sync.WaitGroup
	for worker := range min(b.Workers, count) {
		group.Go(func() {
			for i := int(next.Add(1) - 1); i < count && ctx.Err() == nil; i = int(next.Add(1) - 1) {
				work(worker, i)
			}
		})
	}
	group.Wait()
}

func (b *Build) options(job *Job) digest {
	h := b.identity
	h.add(job.File, job.Profile, job.Entry, job.Level)
	for _, m := range job.Macros {
		h.add(m.Name, m.Value, strconv.FormatBool(m.Undefine))
	}
	return h.digest()
}

func (b *Build) findStale(ctx context.Context) (stale []int) {
	current := map[digest]bool{}
	for i := range b.Jobs {
		f, known := b.state.Outputs[b.Jobs[i].Output]
		if _, checked := current[f.Inputs]; known && !checked && f.Options == b.options(&b.Jobs[i]) {
			in := b.state.Inputs[f.Inputs]
			current[f.Inputs] = b.files.digestOf(in) == f.Inputs
			if current[f.Inputs] {
				b.read[f.Inputs] = in
			}
		}
	}
	buffers := make([]bytes.Buffer, min(b.Workers, len(b.Jobs)))
	b.parallel(ctx, len(b.Jobs), func(worker, i int) {
		job := &b.Jobs[i]
		if f := b.state.Outputs[job.Output]; current[f.Inputs] && f.Options == b.options(job) {
			if code := digestOfFile(b.Path(job), &buffers[worker]); code != "" && code == f.Code {
				b.outcomes[i].Status = Unchanged
			}
		}
	})
	for i, o := range b.outcomes {
		if o.Status == Pending {
			stale = append(stale, i)
		}
	}
	return stale
}

func (b *Build) prepareFolders() {
	disk.RemoveDrafts(b.Folder)
	seen := map[string]bool{".": true}
	for i := range b.Jobs {
		if folder := path.Dir(b.Jobs[i].Output); !seen[folder] {
			seen[folder], folder = true, filepath.Join(b.Folder, filepath.FromSlash(folder))
			_ = os.MkdirAll(folder, 0o777) // writing the outputs reports a failure, and the other folders go on
			disk.RemoveDrafts(folder)
		}
	}
}

func (b *Build) compile(ctx context.Context, index, total int) {
	job, outcome := &b.Jobs[index], &b.outcomes[index]
	code, searches := b.Compile(index)
	if code == nil && ctx.Err() != nil {
		return
	}
	in := inputs{job.File, searches}
	f := fact{b.options(job), b.files.digestOf(in), digestOf(code)}
	outcome.Status = Failed
	if code != nil {
		outcome.Err = disk.WriteAll([]disk.File{{Path: b.Path(job), Data: code}})
		if outcome.Err == nil {
			outcome.Status = Compiled
		}
	}

	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.read[f.Inputs] = in
	if outcome.Status == Compiled {
		b.state.Inputs[f.Inputs], b.state.Outputs[job.Output] = in, f
	}
	if time.Since(b.saved) > saveInterval {
		_ = b.state.save(b.Folder) // the last save reports a failure
		b.saved = time.Now()
	}
	b.done++
	if b.Progress != nil {
		b.Progress(b.done, total)
	}
}

// AwaitChange returns when a file that the build read or looked for differs from what it saw, or ctx ends.
// It compares contents, and so also notices an edit that was made during the build.
func (b *Build) AwaitChange(ctx context.Context, files fs.FS) error {
	const shortest, restPerWork = 150 * time.Millisecond, 20
	for pause := shortest; ; {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
		}
		start, now := time.Now(), snapshot{loader: source.NewLoader(files)}
		for seen, in := range b.read {
			if now.digestOf(in) != seen {
				return nil
			}
		}
		pause = min(max(shortest, restPerWork*time.Since(start)), 2*time.Second)
	}
}
