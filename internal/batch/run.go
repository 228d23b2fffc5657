package batch

import (
	"context"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"sync"
	"time"

	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// A Build is one pass over the jobs of a configuration.
type Build struct {
	Config  string // the path of the configuration, or empty if it is no file
	Jobs    []Job  // of the Shard
	Shard   Shard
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

	mutex    sync.Mutex // for what follows
	state    *state
	read     map[digest]inputs // by every job, failed or not
	done     int
	nextSave time.Time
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

// saveInterval bounds the work that a kill loses. A huge state is saved less often,
// so that saving takes a fixed share of the time and the whole grows linearly.
const (
	saveInterval = 3 * time.Second
	workPerSave  = 100
)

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
	states, shardFiles := loadStates(b.Folder)
	b.state = states[0]
	if b.Shard.Count > 0 {
		b.state = newState()
	}
	stale := b.findStale(ctx, states)
	b.prepareFolders()
	b.nextSave = time.Now().Add(saveInterval)
	b.parallel(ctx, len(stale), func(_, i int) { b.compile(ctx, stale[i], len(stale)) })

	switch {
	case b.Shard.Count > 0:
		return b.outcomes, b.save()
	case len(stale) == 0 && len(shardFiles) == 0:
		return b.outcomes, nil
	}
	return b.outcomes, b.saveWhole(states[1:], shardFiles)
}

func (b *Build) save() error { return b.state.save(filepath.Join(b.Folder, b.Shard.stateFile())) }

// saveWhole ends a build that is no shard. It takes in the states that shards left, which may be
// about another configuration too, and removes their files.
func (b *Build) saveWhole(shards []*state, files []string) error {
	ours := make(map[string]bool, len(b.Jobs))
	for i, o := range b.outcomes {
		ours[b.Jobs[i].Output] = o.Status != Pending
	}
	for _, s := range shards {
		for output, f := range s.Outputs {
			if !ours[output] {
				b.state.note(output, f, s.Inputs[f.Inputs])
			}
		}
	}
	// Facts about other outputs are kept while those exist, as several configurations may share a folder.
	for output := range b.state.Outputs {
		if ours[output] {
			continue
		}
		if _, err := os.Stat(b.Path(&Job{Output: output})); err != nil {
			delete(b.state.Outputs, output)
		}
	}
	if err := b.save(); err != nil {
		return err
	}
	for _, file := range files {
		_ = os.Remove(file) // one that stays is only read again
	}
	return nil
}

// Path returns where a job's output goes.
func (b *Build) Path(job *Job) string { return filepath.Join(b.Folder, filepath.FromSlash(job.Output)) }

// parallel hands out runs of neighbouring items. Neighbours are often equal programs,
// which two workers would both compile if they began them at the same time.
func (b *Build) parallel(ctx context.Context, count int, work func(worker, item int)) {
	const longestRun, runsPerWorker = 64, 16
	var mutex sync.Mutex
	next := 0
	takeRun := func() (start, end int) {
		mutex.Lock()
		defer mutex.Unlock()
		start = next
		length := (count - start) / runsPerWorker / b.Workers // shorter towards the end, so that all finish together
		next = min(start+min(max(length, 1), longestRun), count)
		return start, next
	}
	var group sync.WaitGroup
	for worker := range min(b.Workers, count) {
		group.Go(func() {
			for start, end := takeRun(); start < end; start, end = takeRun() {
				for i := start; i < end && ctx.Err() == nil; i++ {
					work(worker, i)
				}
			}
		})
	}
	group.Wait()
}

func (b *Build) prepareFolders() {
	folders := map[string]bool{".": true}
	for i := range b.Jobs {
		folders[path.Dir(b.Jobs[i].Output)] = true
	}
	for name := range folders {
		folder := filepath.Join(b.Folder, filepath.FromSlash(name))
		_ = os.MkdirAll(folder, 0o777) // writing the outputs reports a failure, and the other folders go on
		// A shard cannot tell what a killed process left from what one on another machine is writing.
		if b.Shard.Count == 0 {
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
		b.state.note(job.Output, f, in)
	}
	if start := time.Now(); start.After(b.nextSave) {
		_ = b.save() // the last save reports a failure
		b.nextSave = time.Now().Add(max(saveInterval, workPerSave*time.Since(start)))
	}
	b.done++
	if b.Progress != nil {
		b.Progress(b.done, total)
	}
}
