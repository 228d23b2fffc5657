package hlslc

import (
	"cmp"
	"context"
	"sync"

	"github.com/hlslc/hlslc/internal/driver"
)

// A Compiler compiles many permutations faster than [Compile] does, with the same results. It scans each
// header once, checks a function that nothing calls once, and compiles equal programs once.
// Every call reads its files anew, so they may change.
//
// The zero value is ready. It is safe from many goroutines, and must not be copied after its first use.
type Compiler struct {
	// MaxMemory is about how many bytes it keeps between calls at most; 24 MB if 0. Set it before the first.
	MaxMemory int

	prepare sync.Once
	cache   *driver.Cache
}

// Compile is [Compile], with the work of earlier calls.
func (c *Compiler) Compile(ctx context.Context, options Options) (result CodeResult, err error) {
	c.prepare.Do(func() { c.cache = driver.NewCache(cmp.Or(c.MaxMemory, driver.DefaultCacheSize)) })
	compile := func(ctx context.Context, request *driver.Request) ([]byte, driver.Report) {
		request.Cache = c.cache
		return driver.Compile(ctx, request)
	}
	result.Code, result.Report, err = call(ctx, &options, compile)
	return result, err
}
