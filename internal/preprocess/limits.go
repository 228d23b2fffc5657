package preprocess

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
)

// The limits are far above real use, and low enough that reaching one takes under two seconds.
const (
	maxIncludeDepth    = 200
	maxInclusions      = 100_000
	maxText            = 64 << 20 // bytes, counting a file each time it is read
	maxTokens          = 8 << 20  // read, copied or inspected by macros, or written
	maxMacroDepth      = 100_000
	maxArgumentDepth   = 1_000
	maxConditionals    = 10_000
	maxExpressionDepth = 1_000
	maxErrors          = 100
	maxRemarks         = 10_000 // warnings and messages
)

// usage is how much of the limits a run has used.
type usage struct {
	text, tokens, inclusions, errors, remarks int

	nextCheck int // the count of tokens at which to look at the limit and the context again
	stopped   bool
}

// stop is the panic that ends a run after an error from which it cannot go on.
type stop struct{}

func (p *preprocessor) guarded(work func()) {
	defer func() {
		if p.usage.stopped {
			_ = recover() // only halt sets stopped, just before it panics
		}
	}()
	work()
}

func (p *preprocessor) halt() {
	p.usage.stopped = true
	panic(stop{})
}

func (p *preprocessor) fatalf(pos source.Pos, code diag.Code, format string, args ...any) {
	p.log.Errorf(pos, code, format, args...)
	p.halt()
}

func (p *preprocessor) errorf(pos source.Pos, code diag.Code, format string, args ...any) {
	p.log.Errorf(pos, code, format, args...)
	p.countError(pos)
}

func (p *preprocessor) countError(pos source.Pos) {
	p.usage.errors++
	if p.usage.errors == maxErrors {
		p.fatalf(pos, diag.LimitReached, "stopping at the limit of %d errors", maxErrors)
	}
}

func (p *preprocessor) warnf(pos source.Pos, code diag.Code, format string, args ...any) {
	p.log.Warnf(pos, code, format, args...)
	p.countRemark(pos)
}

func (p *preprocessor) countRemark(pos source.Pos) {
	p.usage.remarks++
	if p.usage.remarks > maxRemarks {
		p.fatalf(pos, diag.LimitReached, "the preprocessor's warnings and messages exceed the limit of %d", maxRemarks)
	}
}

// mistakef reports an error that a tolerant run takes as a warning.
func (p *preprocessor) mistakef(pos source.Pos, code diag.Code, format string, args ...any) {
	if p.tolerant {
		p.warnf(pos, code, format, args...)
	} else {
		p.errorf(pos, code, format, args...)
	}
}

// note adds a related place to the last message.
func (p *preprocessor) note(pos source.Pos, text string) {
	last := &p.log.Diagnostics[len(p.log.Diagnostics)-1]
	last.Notes = append(last.Notes, diag.Note{Pos: pos, Text: text})
}

// spend counts work on tokens against the limit.
func (p *preprocessor) spend(tokens int, pos source.Pos) {
	p.usage.tokens += tokens
	if p.usage.tokens >= p.usage.nextCheck {
		p.checkProgress(pos)
	}
}

func (p *preprocessor) checkProgress(pos source.Pos) {
	if p.usage.tokens > maxTokens {
		p.fatalf(p.Set.Site(pos), diag.LimitReached,
			"the text and its macro expansions exceed the limit of %d tokens", maxTokens)
	}
	if err := p.ctx.Err(); err != nil {
		p.fatalf(source.NoPos, diag.Cancelled, "compilation stopped: %v", err)
	}
	p.usage.nextCheck = min(p.usage.tokens+1<<14, maxTokens+1)
}
