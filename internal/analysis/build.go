package analysis

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/driver"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/reflection"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// A Build is the outcome of compiling the entry points of a snapshot.
type Build struct {
	Shaders     []Shader
	Diagnostics []Diagnostic // those of the snapshot, and those that only compiling finds
}

// A Shader is one compiled entry point.
type Shader struct {
	Function string
	Name     Span   // of the function
	Label    string // the profile, and in an effect the arguments
	Code     []byte // nil after an error
	Summary  string // what the code costs, or why there is none

	reflection *reflection.Program
}

// maxShaders bounds the work after each edit, for effects that have hundreds of variants.
const maxShaders = 64

// Build compiles the entry points. It changes nothing in s, so it may run beside the other methods.
func (s *Snapshot) Build(ctx context.Context) *Build {
	s = s.Whole(ctx)
	b := builder{Snapshot: s, ctx: ctx, isBroken: hasErrors(s.diagnostics)}
	b.result.Diagnostics = slices.Clone(s.diagnostics)
	entries := s.Entries()
	for _, entry := range entries[:min(len(entries), maxShaders)] {
		if entry.Profile.Stage == target.Effect {
			b.effect(entry)
		} else {
			b.entry(entry)
		}
	}
	return &b.result
}

type builder struct {
	*Snapshot
	result   Build
	ctx      context.Context
	isBroken bool
}

// configOf returns the configuration in which an entry is compiled.
func (b *builder) configOf(entry Entry) Config {
	config := b.Config
	config.Focus = nil
	config.Defines = entry.Defines
	config.Target.Profile = entry.Profile
	if isModel6 := entry.Profile.AtLeast(6, 0); isModel6 != (config.Target.Dialect == target.DXC) {
		config.Target = DefaultTarget(entry.Profile)
	}
	return config
}

// DefaultTarget returns the options that the command has when it is given only a profile.
func DefaultTarget(profile target.Profile) target.Options {
	switch {
	case profile.AtLeast(6, 0):
		return target.Options{Profile: profile, Dialect: target.DXC, Year: 2021}
	case profile.Stage == target.Pixel && profile.Major == 1:
		return target.Options{Profile: profile, Dialect: target.D3DX9}
	}
	return target.Options{Profile: profile}
}

// compile runs the whole compiler again, since the front end depends on the profile and on the entry's macros.
func (b *builder) compile(entry Entry) ([]byte, driver.Report) {
	config := b.configOf(entry)
	return driver.Compile(b.ctx, &driver.Request{
		File:        config.Main,
		Loader:      b.loader,
		IncludeDirs: config.IncludeDirs,
		Defines:     config.Defines,
		Entry:       entry.Function,
		Target:      config.Target,
	})
}

func (b *builder) entry(entry Entry) {
	shader := Shader{Function: entry.Function, Name: b.nameOf(entry), Label: entry.Profile.String()}
	if b.isBroken {
		b.add(shader, nil, "the source has errors")
		return
	}
	code, report := b.compile(entry)
	if code == nil && entry.fallback.Stage != target.NoStage {
		entry.Profile = entry.fallback
		if other, otherReport := b.compile(entry); other != nil {
			code, report = other, otherReport
			shader.Label = entry.Profile.String()
		}
	}
	b.add(shader, code, b.report(report, shader.Name))
}

// nameOf returns the name of an entry's function, or of a library's first entry point, or else the start of the file.
func (b *builder) nameOf(entry Entry) Span {
	for _, f := range b.program.Functions {
		if f.Name == entry.Function || entry.Function == "" && f.Attributes.Find("shader") != nil {
			return b.spanAt(f.Pos)
		}
	}
	return Span{File: b.files[0]}
}

// report adds the messages that are new, and returns the first error.
func (b *builder) report(report driver.Report, fallback Span) (firstError string) {
	for _, m := range report.Messages {
		if m.Severity == diag.Error {
			firstError = cmp.Or(firstError, m.Text)
		}
		d := b.locateMessage(m, fallback)
		isKnown := slices.ContainsFunc(b.result.Diagnostics, func(known Diagnostic) bool {
			isThere := known.File == d.File && known.Start <= d.Start && d.Start <= known.End
			return isThere && strings.HasPrefix(known.Message, m.Text)
		})
		if !isKnown {
			b.result.Diagnostics = append(b.result.Diagnostics, d)
		}
	}
	return firstError
}

func (b *builder) add(shader Shader, code []byte, failure string) {
	shader.Code, shader.Summary = code, failure
	if code != nil {
		shader.Summary = costOf(code)
		shader.reflection, _ = reflection.OfCode(code) // without it, hovers fall back on the declarations
	}
	b.result.Shaders = append(b.result.Shaders, shader)
}

// effect compiles the whole effect for its messages, and then each of its shaders alone for its code.
func (b *builder) effect(entry Entry) {
	checked, isSound := b.Snapshot, false
	if !b.isBroken {
		code, report := b.compile(entry)
		b.report(report, Span{File: b.files[0]})
		isSound = code != nil
		if entry.Profile != b.Config.Target.Profile {
			checked = analyzeWith(b.ctx, b.configOf(entry), b.loader)
		}
	}
	seen := map[Place][]string{}
	for _, c := range compileExpressions(checked.program) {
		name := checked.spanAt(c.Func.Pos)
		place, label := Place{name.File.Path, name.Start}, labelOf(c)
		name.File = b.File(place.Path)
		if name.File == nil || slices.Contains(seen[place], label) || len(b.result.Shaders) == maxShaders {
			continue
		}
		seen[place] = append(seen[place], label)
		shader := Shader{Function: c.Func.Name, Name: name, Label: label}
		if hasErrors(checked.diagnostics) {
			b.add(shader, nil, "the source has errors")
			continue
		}
		code, failure := checked.compileAlone(b.ctx, c)
		if code == nil && isSound {
			failure = "fits only with a preshader"
		}
		b.add(shader, code, failure)
	}
}

// compileExpressions finds the shaders of an effect, in its variables and in its passes.
func compileExpressions(program *typed.Program) (list []*typed.Compile) {
	var visit func(e typed.Expr)
	visit = func(e typed.Expr) {
		switch e := e.(type) {
		case *typed.Compile:
			list = append(list, e)
		case *typed.Compose:
			for _, part := range e.Parts {
				visit(part)
			}
		case *typed.Convert:
			visit(e.X)
		}
	}
	for _, v := range program.Globals {
		visit(v.Init)
	}
	for _, technique := range program.Techniques {
		for _, pass := range technique.Passes {
			for _, state := range pass.States {
				visit(state.Value)
			}
		}
	}
	return list
}

// labelOf tells the variants of one function apart, as in "ps_2_0 (true, 3)".
func labelOf(c *typed.Compile) string {
	var arguments []string
	for _, arg := range c.Args {
		text := "_"
		if ref, isVariable := arg.(*typed.Ref); isVariable {
			text = ref.Var.Name
		} else if arg != nil && !arg.Type().HasObjects() {
			if value, isConstant := lower.Evaluate(arg); isConstant && len(value) > 0 {
				text = spellValue(value)
			}
		}
		arguments = append(arguments, text)
	}
	if len(arguments) == 0 {
		return c.Profile.String()
	}
	return c.Profile.String() + " (" + strings.Join(arguments, ", ") + ")"
}

// compileAlone returns the code of one shader of an effect, or else its first error.
func (s *Snapshot) compileAlone(ctx context.Context, c *typed.Compile) (code []byte, failure string) {
	options := s.Config.Target
	options.Profile, options.Defs = c.Profile, s.preprocessed.Defs
	lowering := func(options *target.Options, log *diag.Log) *ir.Module {
		return lower.Shader(ctx, s.program, c, options, log)
	}
	var log diag.Log
	code = codegen.Shader(ctx, lowering, &options, &log)
	for _, d := range log.Diagnostics {
		if d.Severity == diag.Error {
			return nil, d.Text
		}
	}
	return code, ""
}

// Listing returns the code of the shaders of one function as text, or of all of them if the name is empty.
func (b *Build) Listing(ctx context.Context, function string) string {
	var parts []string
	for _, shader := range b.Shaders {
		if function != "" && shader.Function != function {
			continue
		}
		text := "// " + strings.TrimSpace(shader.Function+" "+shader.Label) + ": " + shader.Summary + "\n"
		if shader.Code != nil {
			listing, report := driver.List(ctx, shader.Code, driver.ListOptions{})
			text += listing.Text
			for _, m := range report.Messages {
				text += "// " + m.Text + "\n"
			}
		}
		parts = append(parts, text)
	}
	if len(parts) == 0 {
		return "// There is no entry point to compile.\n"
	}
	return strings.Join(parts, "\n")
}
