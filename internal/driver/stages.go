package driver

import (
	"slices"

	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/effect"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/mgfx"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// What the preprocessor is to produce.
type preprocessing uint8

const (
	toTokens preprocessing = iota
	toAssemblyTokens
	toText
)

func (j *job) cannotRead(err error) {
	j.log.Errorf(source.NoPos, diag.IncludeFailed, "cannot read the file: %v", disk.Cause(err))
}

func (j *job) read() (*source.File, error) {
	switch data := j.Source; {
	case data == nil:
		return j.Loader.Read(j.File)
	case len(data) > source.MaxFileSize:
		return nil, source.ErrTooLarge
	default:
		return source.NewFile(j.fileName(), data), nil
	}
}

// preprocess reports whether it succeeded.
func (j *job) preprocess(mode preprocessing) bool {
	settings := preprocess.Options{
		Target:          &j.target,
		Arena:           j.arena,
		Loader:          j.Loader,
		IncludeDirs:     j.IncludeDirs,
		EnvironmentDirs: j.EnvironmentDirs,
		Defines:         j.Defines,
		DXCVersion:      j.DXCVersion,
		LegacyExpansion: j.LegacyExpansion,
		Assembly:        mode == toAssemblyTokens,
		Text:            mode == toText,
	}
	if j.Cache != nil {
		settings.Tapes = j.Cache.tape
	}
	file, err := j.read()
	if err != nil {
		j.cannotRead(err)
		return false
	}
	j.preprocessed = preprocess.Run(j.ctx, file, &settings, &j.log)
	j.target.Defs = j.preprocessed.Defs
	j.dumpTokens()
	return !j.failed()
}

// frontEnd returns the checked program, or nil after an error.
func (j *job) frontEnd() *typed.Program {
	if !j.tokenize() {
		return nil
	}
	return j.checkTokens(j.preprocessed.Tokens)
}

// tokenize settles the profile and preprocesses for it. It reports whether it succeeded.
func (j *job) tokenize() bool {
	codegen.Upgrade(&j.target, source.NoPos, &j.log)
	return j.preprocess(toTokens) && j.defineRootSignature()
}

// checkTokens parses and checks. It returns nil after an error.
func (j *job) checkTokens(tokens []scan.Token) *typed.Program {
	file := syntax.Parse(tokens, j.preprocessed.Names, &j.target, &j.log)
	program := check.File(file, check.Config{Context: j.ctx, Options: &j.target, Log: &j.log, Evaluate: lower.Evaluate})
	if j.failed() {
		return nil
	}
	program.Sources = j.preprocessed.Set
	j.dumpTyped(program)
	return program
}

// lowering returns the function that makes the entry point's module.
func (j *job) lowering(program *typed.Program) codegen.Lowering {
	return func(options *target.Options, log *diag.Log) *ir.Module {
		return lower.Entry(j.ctx, program, j.entry(), options, log)
	}
}

// hasBackEnd reports whether code can be made for the profile, and if not, says why.
func (j *job) hasBackEnd() bool {
	switch p := j.target.Profile; {
	case p.Stage == target.NoStage:
		j.log.Errorf(source.NoPos, diag.InvalidOption, "there is no profile to compile for; name one, such as ps_3_0")
	case p.Stage == target.Texture, p.Stage == target.Library && p.Major < 6:
		j.log.Errorf(source.NoPos, diag.NotSupported, "%v is not supported", p)
	}
	return !j.failed()
}

func (j *job) compile() []byte {
	code, err := strip(j.code(), j.Strip)
	j.failOn(err, diag.Internal)
	return code
}

// code returns nil after an error.
func (j *job) code() []byte {
	if !j.hasBackEnd() {
		return nil
	}
	if j.target.Profile.Stage == target.RootSignature {
		return j.rootSignature()
	}
	switch {
	case !j.tokenize():
		return nil
	case j.sharesWork():
		return j.compileShared()
	}
	return j.compileTokens(j.preprocessed.Tokens)
}

// compileTokens runs the stages after the preprocessor. It returns nil after an error.
func (j *job) compileTokens(tokens []scan.Token) []byte {
	if program := j.checkTokens(tokens); program != nil {
		return j.backEnd(program)
	}
	return nil
}

func (j *job) backEnd(program *typed.Program) []byte {
	if j.target.Profile.Variant == target.MonoGame {
		return mgfx.Compile(j.ctx, program, &j.target, &j.log)
	}
	if j.target.Profile.Stage == target.Effect {
		return effect.Compile(j.ctx, program, &j.target, &j.log)
	}
	return codegen.Shader(j.ctx, j.lowering(program), &j.target, &j.log)
}

func (j *job) check() {
	if j.target.Profile.Stage == target.RootSignature {
		j.rootSignature()
		return
	}
	program, stage := j.frontEnd(), j.target.Profile.Stage
	if program == nil {
		return
	}
	hasEntry := slices.ContainsFunc(program.Functions, func(f *typed.Func) bool { return f.Name == j.entry() })
	switch isWhole := stage == target.Effect || stage == target.Library; {
	case !hasEntry && j.Entry != "" && j.Target.Profile.Stage == target.NoStage:
		j.log.Add(program.MissingEntry(j.entry(), source.NoPos))
	case !hasEntry && !isWhole && j.Entry == "":
	case stage == target.NoStage:
	case j.hasBackEnd():
		j.backEnd(program)
	}
}

func (j *job) assemble() []byte {
	if !j.preprocess(toAssemblyTokens) {
		return nil
	}
	tokens := j.preprocessed.Tokens
	return codegen.Encode(d3d9.Assemble(tokens, j.preprocessed.Names, tokens[0].Pos, &j.log), &j.log)
}
