package d3dcompiler

import (
	"bytes"
	"context"
	"errors"
	"slices"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A Source is the arguments that D3DCompile, D3DPreprocess and D3DAssemble have in common.
type Source struct {
	Name   string
	Text   []byte
	Macros []hlslc.Macro

	Includer      source.Includer // the caller's ID3DInclude, or nil
	IncludesFiles bool            // D3D_COMPILE_STANDARD_FILE_INCLUDE
}

// The numbers of FXC's messages that only its DLL gives.
const (
	noIncludeHandler = 1505
	exclusiveModes   = 3116
	warningAsError   = 3129
	unknownTarget    = 3506
)

// compiler serves the whole process, since those who compile at run time mostly compile permutations.
// Its limit is low, as the memory is the host's: it holds a large game's headers and some hundreds of shaders.
var compiler = hlslc.Compiler{MaxMemory: 16 << 20}

// Compile is D3DCompile. The entry is nil where the caller passed NULL.
func Compile(s Source, entry *string, profileName string, flags Flags, flags2 Flags2) Result {
	profile, isKnown := target.ParseProfile(profileName)
	needsEntry := profile.Stage != target.Effect && profile.Stage != target.Library
	switch {
	case !isKnown || profile.AtLeast(6, 0):
		return refusal(InvalidCall, unknownTarget, "'"+profileName+"' is no profile of models 1 to 5.1")
	case flags&^knownFlags != 0:
		return refusal(InvalidCall, 0, "the flags include one that has no meaning")
	case flags.has(debugNameForSource | debugNameForBinary):
		return refusal(InvalidCall, 0, "a debug name cannot be made from both the source and the code")
	case flags.has(strict | backwardsCompatible):
		return refusal(InvalidCall, exclusiveModes, "strictness and backwards compatibility exclude each other")
	case needsEntry && entry == nil:
		return refusal(InvalidCall, 0, profileName+" needs an entry point")
	case needsEntry && *entry == "":
		return refusal(Failed, int(diag.EntryNotFound), "the name of the entry point is empty")
	}
	options := s.options()
	options.Profile = profileName
	if needsEntry {
		options.Entry = *entry
	}
	flags.apply(&options)
	options.RootSignature10 = flags2&rootSignature10 != 0

	compiled, err := compiler.Compile(context.Background(), options)
	if err == nil && flags.has(warningsAreErrors) {
		if promoted := promoteWarnings(compiled.Diagnostics); promoted != nil {
			return Result{Status: InvalidData, Messages: messages(promoted)}
		}
	}
	return s.result(compiled.Code, compiled.Report, err, Failed)
}

// promoteWarnings returns nil if there are none. They have a status of their own, so Options.WarningsAsErrors won't do.
func promoteWarnings(list []hlslc.Diagnostic) []hlslc.Diagnostic {
	first := slices.IndexFunc(list, func(d hlslc.Diagnostic) bool { return d.Severity == hlslc.Warning })
	if first < 0 {
		return nil
	}
	reason := hlslc.Diagnostic{Severity: hlslc.Error, Code: warningAsError, Location: list[first].Location}
	reason.Message = "warnings count as errors"
	promoted := []hlslc.Diagnostic{reason}
	for _, d := range list {
		if d.Severity == hlslc.Warning {
			d.Severity = hlslc.Error
		}
		promoted = append(promoted, d)
	}
	return promoted
}

// Preprocess is D3DPreprocess.
func Preprocess(s Source) Result {
	preprocessed, err := hlslc.Preprocess(context.Background(), s.options())
	return s.result(terminated(preprocessed.Text), preprocessed.Report, err, Failed)
}

// Assemble is D3DAssemble.
func Assemble(s Source) Result {
	assembled, err := hlslc.Assemble(context.Background(), s.options())
	return s.result(assembled.Code, assembled.Report, err, InvalidData)
}

func (s Source) result(data []byte, report hlslc.Report, err error, ifFailed Status) Result {
	for i, d := range report.Diagnostics {
		if d.Code == int(diag.IncludeFailed) && s.Includer == nil && !s.IncludesFiles {
			report.Diagnostics[i].Code = noIncludeHandler
		}
	}
	if err != nil {
		return Result{Status: ifFailed, Messages: messages(report.Diagnostics)}
	}
	return Result{Data: data, Messages: messages(report.Diagnostics)}
}

func (s Source) options() hlslc.Options {
	// Source must not be nil, which would ask for a file.
	options := hlslc.Options{File: s.Name, Source: append([]byte{}, untilZero(s.Text)...), Macros: s.Macros}
	switch {
	case s.IncludesFiles:
		options.FS = hlslc.OSFiles()
		options.IncludeDirs = []string{"."}
	case s.Includer != nil:
		options.FS = source.IncluderFS{Includer: zeroEnded{s.Includer}}
	default:
		options.FS = source.IncluderFS{Includer: noIncluder{}}
	}
	return options
}

// untilZero ends a text at a zero byte, as callers often pass the size of a larger buffer. It leaves UTF-16 whole.
func untilZero(text []byte) []byte {
	if source.IsUTF16(text) {
		return text
	}
	text, _, _ = bytes.Cut(text, []byte{0})
	return text
}

type zeroEnded struct{ source.Includer }

func (z zeroEnded) OpenInclude(name string, angled bool) ([]byte, error) {
	text, err := z.Includer.OpenInclude(name, angled)
	return untilZero(text), err
}

type noIncluder struct{}

func (noIncluder) OpenInclude(string, bool) ([]byte, error) {
	return nil, errors.New("the call has no ID3DInclude; pass one, or D3D_COMPILE_STANDARD_FILE_INCLUDE")
}

func (noIncluder) CloseInclude() {}
