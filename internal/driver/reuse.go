package driver

import (
	"encoding/json"
	"hash/maphash"
	"slices"
	"sync"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/prune"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// Permutations often differ in macros that make no difference. With -DFOG=1 and -DFOG=2,
//
//	#if FOG
//	color = Fog(color);
//	#endif
//
// gives the same tokens, and the stages after the preprocessor see nothing else but the options.
// So the code of the first serves the second. Its warnings do too, but the same token may stand on
// another line or come from another macro. They are kept by the index of their token, and
// each permutation finds its own places for them, and applies its own #pragma warning.

// compiled is what the stages after the preprocessor made of some tokens.
type compiled struct {
	code     []byte
	warnings []diag.Diagnostic // in place of each position, one more than the index of its token
}

// sharesWork reports whether the result depends on the tokens and the options alone.
// Debug data and dumps also show where the tokens were written.
func (j *job) sharesWork() bool {
	return j.Cache != nil && !j.target.Debug && j.target.Dump == target.NoDump
}

// compileShared compiles the preprocessed tokens with what the cache knows. It returns nil after an error.
func (j *job) compileShared() []byte {
	// JSON covers every option, also those that are added later. It fails for a #pragma def that is infinite.
	options, err := json.Marshal(struct {
		Target *target.Options
		Entry  []byte
	}{&j.target, []byte(j.entry())})
	tokens := j.preprocessed.Tokens
	if err != nil {
		return j.compileTokens(tokens)
	}
	key := cacheKey{program: j.fingerprint(options, tokens)}
	if known, found := j.Cache.entries.get(key); found {
		known.compiled.replay(tokens, &j.log)
		return slices.Clone(known.compiled.code)
	}

	before := len(j.log.Diagnostics)
	code := j.compilePruned(options, tokens)
	if code == nil || j.failed() {
		return nil
	}
	if warnings, ok := byToken(j.log.Diagnostics[before:], tokens); ok {
		result := &compiled{slices.Clone(code), warnings}
		j.Cache.entries.put(key, cacheValue{compiled: result}, result.size())
	}
	return code
}

// compilePruned leaves out the functions that nothing calls and that earlier permutations have checked.
func (j *job) compilePruned(options []byte, all []scan.Token) []byte {
	// Libraries export functions that nothing calls, and effects describe their samplers by every use.
	if stage := j.target.Profile.Stage; stage == target.Library || stage == target.Effect {
		return j.compileTokens(all)
	}
	seed := j.Cache.seeds[0]
	read := prune.Read(all, j.preprocessed.Names, seed, prune.Key(maphash.Bytes(seed, options)))
	tokens, unknown := read.Prune(j.entry(), j.Cache.isClean)

	earlier := j.log
	j.log = diag.Log{}
	code := j.compileTokens(tokens)
	later := j.log
	j.log = earlier
	if code == nil && len(tokens) < len(all) {
		return j.compileTokens(all) // an error's suggestions may name any function
	}
	j.log.Merge(&later)
	if warnings, ok := byToken(later.Diagnostics, tokens); ok && code != nil {
		j.Cache.learn(unknown, warnings)
	}
	return code
}

// isClean reports whether a function was checked before, and drew no message.
func (c *Cache) isClean(function prune.Key) bool {
	_, found := c.entries.get(cacheKey{function: function})
	return found
}

// learn takes the functions of a program that compiled, and its warnings by token.
func (c *Cache) learn(functions []prune.Function, warnings []diag.Diagnostic) {
	for _, f := range functions {
		isInside := func(d diag.Diagnostic) bool { return f.Start < int(d.Pos) && int(d.Pos) <= f.End }
		if !slices.ContainsFunc(warnings, isInside) {
			c.entries.put(cacheKey{function: f.Key}, cacheValue{}, 0)
		}
	}
}

// spellings holds the buffers of fingerprint, each of which takes several bytes a token.
var spellings = sync.Pool{New: func() any { return new([]byte) }}

func (j *job) fingerprint(options []byte, tokens []scan.Token) fingerprint {
	buffer := spellings.Get().(*[]byte)
	defer spellings.Put(buffer)
	*buffer = append((*buffer)[:0], options...)
	*buffer = appendTokens(*buffer, tokens, j.preprocessed.Names)
	return j.Cache.fingerprint(*buffer)
}

func (c *compiled) replay(tokens []scan.Token, log *diag.Log) {
	for _, d := range c.warnings {
		log.Add(withPositions(d, func(number source.Pos) source.Pos { return tokens[number-1].Pos }))
	}
}

// byToken replaces positions with the numbers of their tokens. It fails unless each is that of exactly one token.
func byToken(list []diag.Diagnostic, tokens []scan.Token) (numbered []diag.Diagnostic, ok bool) {
	ok = true
	numbers := map[source.Pos]source.Pos{}
	for _, d := range list {
		withPositions(d, func(pos source.Pos) source.Pos {
			numbers[pos] = 0
			return pos
		})
	}
	if len(numbers) > 0 {
		for i, t := range tokens {
			if number, isWanted := numbers[t.Pos]; isWanted {
				ok = ok && number == 0
				numbers[t.Pos] = source.Pos(i + 1)
			}
		}
	}
	for _, d := range list {
		numbered = append(numbered, withPositions(d, func(pos source.Pos) source.Pos {
			ok = ok && numbers[pos] != 0
			return numbers[pos]
		}))
	}
	return numbered, ok
}

// withPositions returns what a Message shows of d, with each position but NoPos changed.
func withPositions(d diag.Diagnostic, change func(source.Pos) source.Pos) diag.Diagnostic {
	moved := func(pos source.Pos) source.Pos {
		if pos == source.NoPos {
			return pos
		}
		return change(pos)
	}
	result := diag.Diagnostic{Severity: d.Severity, Code: d.Code, Pos: moved(d.Pos), Text: d.Text}
	for _, note := range d.Notes {
		result.Notes = append(result.Notes, diag.Note{Pos: moved(note.Pos), Text: note.Text})
	}
	return result
}

func (c *compiled) size() int {
	const perMessage = 128
	size := cap(c.code)
	for _, d := range c.warnings {
		size += perMessage + len(d.Text)
		for _, note := range d.Notes {
			size += perMessage + len(note.Text)
		}
	}
	return size
}
