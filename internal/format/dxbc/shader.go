package dxbc

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/hlslc/hlslc/internal/format/linetable"
)

// A Shader is a container with its chunks understood. Parts that the container lacks are nil;
// one that holds only a root signature has no Program.
type Shader struct {
	Program                         *Program
	Inputs, Outputs, PatchConstants []Element
	Reflection                      *Reflection
	Statistics                      Statistics
	Features                        Features
	Level9                          *Level9
	Linkage                         *Linkage
	Lines                           *linetable.Table // the debug data
	RootSignature                   []byte
	Other                           []Chunk // private data, and chunks that are not understood
}

// Features is a set of the optional abilities that a shader needs of a device.
type Features uint64

const (
	NeedsDoubles Features = 1 << iota
	NeedsRawAndStructured
	NeedsUAVsAtEveryStage
	Needs64UAVs
	NeedsMinPrecision
	NeedsDoubleExtensions
	NeedsShaderExtensions
	NeedsLevel9Comparison
	NeedsTiledResources
	NeedsStencilRef
	NeedsInnerCoverage
	NeedsTypedUAVLoads
	NeedsRasterizerOrder
	NeedsArrayIndexFromAnyStage
)

// Encode returns the container of a shader.
func Encode(s *Shader) []byte {
	var reflection, signatures, code, statistics, features, rest []Chunk
	var interfaceSlots uint32
	if s.Linkage != nil {
		interfaceSlots = s.Linkage.Slots()
		code = []Chunk{{"IFCE", s.Linkage.encode()}}
	}
	if s.Reflection != nil {
		reflection = []Chunk{{"RDEF", s.Reflection.encode(interfaceSlots)}}
	}
	if s.Program != nil {
		signatures = s.signatureChunks()
		code = append(code, Chunk{s.codeTag(), s.Program.encode()})
	}
	if s.Statistics != nil {
		w := make(writer, 0, 4*len(s.Statistics))
		w.words(s.Statistics...)
		statistics = []Chunk{{"STAT", w}}
	}
	if s.Features != 0 {
		features = []Chunk{{"SFI0", binary.LittleEndian.AppendUint64(nil, uint64(s.Features))}}
	}
	if s.RootSignature != nil {
		rest = []Chunk{{RootSignatureTag, s.RootSignature}}
	}
	if s.Lines != nil {
		rest = append(rest, Chunk{debugTag, s.encodeLines()})
	}
	if s.Level9 != nil {
		level9 := []Chunk{{"Aon9", s.Level9.encode()}}
		return Join(slices.Concat(level9, code, statistics, features, reflection, signatures, rest, s.Other))
	}
	return Join(slices.Concat(reflection, signatures, code, features, statistics, rest, s.Other))
}

// codeTag keeps Direct3D 10 runtimes, which look for SHDR, from finding code that they cannot run.
func (s *Shader) codeTag() string {
	if p := s.Program; p.Major >= 5 || p.Stage == ComputeStage || s.Features&^NeedsLevel9Comparison != 0 {
		return "SHEX"
	}
	return "SHDR"
}

func (s *Shader) signatureChunks() []Chunk {
	in := "ISGN"
	out := "OSGN"
	patch := "PCSG"
	if s.Features&NeedsMinPrecision != 0 {
		in = "ISG1"
		out = "OSG1"
		patch = "PSG1"
	} else if s.Program.Major >= 5 && s.Program.Stage == GeometryStage {
		out = "OSG5"
	}
	inputs, outputs := signatureChunk(in, s.Inputs), signatureChunk(out, s.Outputs)
	switch s.Program.Stage {
	case DomainStage:
		return []Chunk{inputs, signatureChunk(patch, s.PatchConstants), outputs}
	case HullStage:
		return []Chunk{inputs, outputs, signatureChunk(patch, s.PatchConstants)}
	}
	return []Chunk{inputs, outputs}
}

// Decode reads a container. The result may share memory with data.
func Decode(data []byte) (*Shader, error) {
	chunks, err := Split(data)
	if err != nil {
		return nil, err
	}
	s := new(Shader)
	for _, c := range chunks {
		if err := s.decodeChunk(c); err != nil {
			return nil, err
		}
	}
	// The debug data refers to the code, wherever that stands.
	if at := slices.IndexFunc(s.Other, func(c Chunk) bool { return c.Tag == debugTag }); at >= 0 && s.Program != nil {
		s.Lines, err = decodeLines(s.Other[at].Data, s.Program)
		s.Other = slices.Delete(s.Other, at, at+1)
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Shader) decodeChunk(c Chunk) (err error) {
	switch c.Tag {
	case "SHDR", "SHEX":
		if s.Program != nil {
			return errors.New("the container is damaged: it holds two programs")
		}
		s.Program, err = decodeProgram(c.Data)
	case "ISGN", "ISG1":
		s.Inputs, err = decodeSignature(c)
	case "OSGN", "OSG5", "OSG1":
		s.Outputs, err = decodeSignature(c)
	case "PCSG", "PSG1":
		s.PatchConstants, err = decodeSignature(c)
	case "RDEF":
		s.Reflection, err = decodeReflection(c.Data)
	case "IFCE":
		s.Linkage, err = decodeLinkage(c.Data)
	case "Aon9":
		s.Level9, err = decodeLevel9(c.Data)
	case "STAT":
		s.Statistics = make(Statistics, len(c.Data)/4)
		for i := range s.Statistics {
			s.Statistics[i] = binary.LittleEndian.Uint32(c.Data[4*i:])
		}
	case "SFI0":
		var word [8]byte
		copy(word[:], c.Data)
		s.Features = Features(binary.LittleEndian.Uint64(word[:]))
	case RootSignatureTag:
		s.RootSignature = c.Data
	case "DXIL":
		return errors.New("the container holds DXIL, which is not supported")
	default:
		s.Other = append(s.Other, c)
	}
	return err
}
