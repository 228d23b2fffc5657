// Package frontend takes a test's source text as far as the IR.
package frontend

import (
	"context"
	"testing"

	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/opt"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// Options returns the default options of a profile.
func Options(t testing.TB, profile string) *target.Options {
	t.Helper()
	p, ok := target.ParseProfile(profile)
	if !ok {
		t.Fatalf("no profile %s", profile)
	}
	if p.Major >= 6 {
		return &target.Options{Profile: p, Dialect: target.DXC, Year: 2021, Vulkan: &target.Vulkan{}}
	}
	return &target.Options{Profile: p}
}

// Program checks a source that must be valid.
func Program(t testing.TB, text string, options *target.Options) *typed.Program {
	t.Helper()
	var log diag.Log
	ctx := context.Background()
	tokens := preprocess.Run(ctx, source.NewFile("test.hlsl", []byte(text)), &preprocess.Options{Target: options}, &log)
	file := syntax.Parse(tokens.Tokens, tokens.Names, options, &log)
	program := check.File(file, check.Config{Context: ctx, Options: options, Log: &log, Evaluate: lower.Evaluate})
	if log.Failed() {
		t.Fatalf("%v\n%s", log.Diagnostics, text)
	}
	return program
}

// Module lowers and optimises the entry point main. It is nil if the log has an error.
func Module(t testing.TB, text string, options *target.Options) (*ir.Module, *diag.Log) {
	t.Helper()
	log := &diag.Log{}
	m := lower.Entry(context.Background(), Program(t, text, options), "main", options, log)
	if m != nil {
		opt.Run(context.Background(), m, options, log)
	}
	return m, log
}
