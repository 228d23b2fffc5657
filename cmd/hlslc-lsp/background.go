package main

import (
	"context"
	"slices"
	"time"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/workspace"
)

// After an edit the front end runs at once, and its messages are published. The back ends run when typing pauses:
//
//	didChange -> wake -> update: View, publish -> build: pause, Review, Build -> wake -> update: publish

const (
	// buildDelay is a little more than the time between two keystrokes of a fast typist.
	buildDelay = 150 * time.Millisecond
	// pollInterval is how often the files that were read are compared with the disk. Polling needs nothing of the editor.
	pollInterval = 2 * time.Second
)

func (s *server) wake() {
	select {
	case s.wakeUp <- struct{}{}:
	default:
	}
}

func (s *server) background() {
	poll := time.NewTicker(pollInterval)
	defer poll.Stop()
	for {
		select {
		case <-s.ctx.Done():
			return
		case <-s.wakeUp:
			s.update()
		case <-poll.C:
			if s.workspace.HasDiskChanged() {
				s.guarded(s.workspace.Reset)
				s.update()
			}
		}
	}
}

// guarded runs background work with the lock held, and survives its panic.
func (s *server) guarded(work func()) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.survive()
	if s.phase == running {
		work()
	}
}

func (s *server) survive() {
	if fault := recover(); fault != nil {
		_ = s.fault(fault) // nobody waits for an answer
	}
}

// update reports on each document, starting with the one that is being edited. Requests get their turn in between.
func (s *server) update() {
	var paths []string
	s.guarded(func() {
		paths = s.workspace.Documents()
		if i := slices.Index(paths, s.lastEdited); i > 0 {
			paths[0], paths[i] = paths[i], paths[0]
		}
	})
	for _, path := range paths {
		s.guarded(func() { s.report(path) })
	}
	s.guarded(func() {
		s.publish("")
		s.dropUnusedBuilds()
	})
}

// A build is the compilation of one snapshot's entry points.
type build struct {
	cancel func()
	done   chan struct{}
	result *analysis.Build // set before done is closed; nil if the snapshot went out of date first
}

// finished returns the result, or nil if there is none yet.
func (b *build) finished() *analysis.Build {
	select {
	case <-b.done:
		return b.result
	default:
		return nil
	}
}

// buildOf starts the build of a snapshot, unless that was done before.
func (s *server) buildOf(snapshot *analysis.Snapshot) *build {
	if s.builds[snapshot] == nil {
		ctx, cancel := context.WithCancel(s.ctx)
		b := &build{cancel: cancel, done: make(chan struct{})}
		s.builds[snapshot] = b
		go s.run(ctx, b, snapshot, s.workspace.Review(snapshot))
	}
	return s.builds[snapshot]
}

func (s *server) run(ctx context.Context, b *build, snapshot *analysis.Snapshot, review *workspace.Review) {
	defer s.wake()
	defer close(b.done)
	defer s.survive()
	select {
	case <-ctx.Done():
		return
	case <-time.After(buildDelay):
	}
	s.builder <- struct{}{}
	defer func() { <-s.builder }()
	limited, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	if review.Run(limited) {
		s.guarded(func() { s.workspace.Adopt(review) })
		return
	}
	if result := snapshot.Build(limited); ctx.Err() == nil {
		b.result = result
	}
}

func (s *server) dropUnusedBuilds() {
	used := map[*analysis.Snapshot]bool{}
	for _, d := range s.documents {
		used[d.reported] = true
	}
	for snapshot, b := range s.builds {
		if !used[snapshot] {
			b.cancel()
			delete(s.builds, snapshot)
		}
	}
}

// built waits for the build of a document's latest text. Other messages are handled meanwhile.
func (s *server) built(ctx context.Context, path string) (workspace.View, *analysis.Build, error) {
	detach(ctx)
	var last *build
	for {
		v, err := s.workspace.View(ctx, path)
		if err != nil {
			return v, nil, failed(err)
		}
		b := s.buildOf(v.Snapshot)
		if result := b.finished(); result != nil {
			return v, result, nil
		}
		if b == last { // it has ended in a fault
			return v, &analysis.Build{}, nil
		}
		last = b
		s.unlocked(func() { <-b.done })
	}
}
