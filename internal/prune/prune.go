// Package prune spares a permutation the functions that it never calls.
//
// Most of a large shader is its headers' functions, and most of those are not called. They must still
// be checked, but once is enough. If an earlier permutation has shown that Fog and Haze draw no message,
//
//	float Density;                                 float Density;
//	float Fog(float d) { return d * Density; }     float Dim(float c) { return c / 2; }
//	float Haze(float d) { return Fog(d) / 2; }     float main(float c : C) : COLOR { return Dim(c); }
//	float Dim(float c) { return c / 2; }
//	float main(float c : C) : COLOR { return Dim(c); }
//
// the tokens on the left become those on the right. Two separate arguments make that safe.
//
// The code is the same, because a function goes only if its name occurs nowhere in what stays, and it
// declares nothing that outlives a call.
//
// The messages are the same, because a function is known by a [Key] of all that its check can depend on: its
// tokens and, for each name among them, the keys of the earlier declarations that may declare that name. If
// Density becomes a float2, Fog gets a new key, and through it so does Haze. Both are then checked again.
//
// All this works on tokens, and errs on the side of keeping: whatever is not plainly a function stays.
package prune

import (
	"hash/maphash"
	"math/bits"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/scan"
)

// A Key stands for a declaration and all that it depends on.
type Key uint64

func (k Key) with(other Key) Key {
	high, low := bits.Mul64(uint64(k^other)^0x243F6A8885A308D3, 0x9E3779B97F4A7C15)
	return Key(high^low) + k
}

// A Function is a definition that could be left out.
type Function struct {
	Key        Key
	Start, End int // its tokens
	name       scan.Name
}

// A Source is preprocessed tokens, with the functions among them.
type Source struct {
	tokens    []scan.Token
	names     *scan.Names
	functions []Function
	needed    []bool // by Name: it occurs in something that stays
}

// Read finds the functions. The seed and the options, which stand for all else that decides
// a check, must be the same wherever keys are compared.
func Read(tokens []scan.Token, names *scan.Names, seed maphash.Seed, options Key) *Source {
	s := &Source{tokens: tokens, names: names, needed: arena.Make[bool](names.Arena, names.Len())}
	r := reader{Source: s, words: classify(names), options: options}
	r.meanings = arena.Make[Key](names.Arena, names.Len())
	for name := range r.meanings {
		r.meanings[name] = Key(maphash.String(seed, names.Text(scan.Name(name))))
	}
	r.read()
	return s
}

// Prune returns the tokens without the functions that are known to draw no message and that nothing
// mentions. It also returns the unknown functions, with their places among those tokens.
func (s *Source) Prune(entry string, isKnown func(Key) bool) (tokens []scan.Token, unknown []Function) {
	s.needName(entry)
	isNew := make([]bool, len(s.functions))
	stays := make([]bool, len(s.functions))
	for i, f := range s.functions {
		isNew[i] = !isKnown(f.Key)
	}
	// Callers follow what they call, so the first pass finds nearly all.
	for changed := true; changed; {
		changed = false
		for i, f := range slices.Backward(s.functions) {
			if !stays[i] && (isNew[i] || s.needed[f.name]) {
				s.need(s.tokens[f.Start:f.End])
				stays[i] = true
				changed = true
			}
		}
	}

	tokens = arena.Reserve[scan.Token](s.names.Arena, len(s.tokens))
	copied := 0 // of s.tokens, or passed over
	for i, f := range s.functions {
		switch removed := copied - len(tokens); {
		case isNew[i]:
			unknown = append(unknown, Function{Key: f.Key, Start: f.Start - removed, End: f.End - removed})
		case !stays[i]:
			tokens = append(tokens, s.tokens[copied:f.Start]...)
			copied = f.End
		}
	}
	return append(tokens, s.tokens[copied:]...), unknown
}

// need notes the names in tokens that stay.
func (s *Source) need(tokens []scan.Token) {
	for _, t := range tokens {
		s.needed[t.Name] = true
		if t.Kind == scan.String { // as in [patchconstantfunc("Factors")]
			s.needName(strings.Trim(s.names.Text(t.Name), `"`))
		}
	}
}

// needName takes a name that may have namespaces before it.
func (s *Source) needName(name string) {
	s.needed[s.names.Lookup(name[strings.LastIndexByte(name, ':')+1:])] = true
}
