package dxil

import (
	"encoding/hex"
	"slices"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// Debug is what a debugger needs beside the bitcode.Debug of each instruction.
type Debug struct {
	Unit      *bitcode.Metadata
	Sources   []Source // the main file is first
	Arguments []string // of a command that would compile them
}

// A Source is a file, with its text, so that a debugger need not find it.
type Source struct{ Path, Text string }

// debugModule returns the module of ILDB, which has everything: code, reflection and debug data.
func (s *survey) debugModule() *bitcode.Module {
	m := s.describe(forDebugger)
	m.Functions = slices.Clone(m.Functions)
	m.KeepDebugData()
	m.AddNamed("llvm.dbg.cu", s.Debug.Unit)
	var sources, arguments []*bitcode.Metadata
	for _, source := range s.Debug.Sources {
		sources = append(sources, m.Tuple(m.Text(source.Path), m.Text(source.Text)))
	}
	for _, argument := range s.Debug.Arguments {
		arguments = append(arguments, m.Text(argument))
	}
	m.AddNamed("dx.source.contents", sources...)
	m.AddNamed("dx.source.defines", m.Tuple())
	m.AddNamed("dx.source.mainFileName", m.Tuple(m.Text(s.Debug.Sources[0].Path)))
	m.AddNamed("dx.source.args", m.Tuple(arguments...))
	return m
}

// DebugName returns the name under which a debugger looks for the debug data of the shader with a HASH part.
func DebugName(hashPart []byte) string {
	const flagsSize = 4
	return hex.EncodeToString(hashPart[min(flagsSize, len(hashPart)):]) + ".pdb"
}

// DebugNamePart encodes ILDN: 16 bits each of flags and length, and then the name.
func DebugNamePart(name string) []byte {
	var part buffer
	part.numbers(len(name) << 16)
	part.text(name)
	part.align()
	return part
}
