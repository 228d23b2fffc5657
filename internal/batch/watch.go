package batch

import (
	"context"
	"io/fs"
	"maps"
	"slices"
	"time"

	"github.com/hlslc/hlslc/internal/source"
)

// Inputs returns the paths of the configuration, the sources and their includes, sorted.
func (b *Build) Inputs() []string {
	paths := map[string]bool{}
	for _, in := range b.read {
		paths[in.File] = true
		for _, search := range in.Searches {
			if path, _ := b.Loader.Find(search); path != "" { // a failed search read no file
				paths[path] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(paths))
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
