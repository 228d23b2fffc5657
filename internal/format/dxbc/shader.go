package dxbc

import "errors"

// A Shader is a container with its chunks understood. Parts that the container lacks are nil;
// one that holds only a root signature has no Program.
type Shader struct {
	Program                         *Program
	Inputs, Outputs, PatchConstants []Element
	Reflection                      *Reflection
	Statistics                      Statistics
	Features                        Features
	Level9                          *Level9
	RootSignature                   []byte
	Other                           []Chunk // debug data, private data and unknown chunks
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
	chunks := make([]Chunk, 0, 8)
	if s.Level9 != nil {
		chunks = append(chunks, Chunk{"Aon9", s.Level9.encode()})
	}
	if s.Reflection != nil {
		chunks = append(chunks, Chunk{"RDEF", s.Reflection.encode()})
	}
	if s.Program != nil {
		chunks = s.appendProgram(chunks)
	}
	if s.Features != 0 {
		chunks = append(chunks, Chunk{"SFI0", le.AppendUint64(nil, uint64(s.Features))})
	}
	if s.RootSignature != nil {
		chunks = append(chunks, Chunk{RootSignatureTag, s.RootSignature})
	}
	if s.Statistics != nil {
		w := make(writer, 0, 4*len(s.Statistics))
		w.words(s.Statistics...)
		chunks = append(chunks, Chunk{"STAT", w})
	}
	return Join(append(chunks, s.Other...))
}

func (s *Shader) appendProgram(chunks []Chunk) []Chunk {
	p, outputTag, codeTag := s.Program, "OSGN", "SHDR"
	if p.Major >= 5 && p.Stage == GeometryStage {
		outputTag = "OSG5"
	}
	// Direct3D 10 runtimes look for SHDR, and must not find code that they cannot run.
	if p.Major >= 5 || p.Stage == ComputeStage || s.Features&^NeedsLevel9Comparison != 0 {
		codeTag = "SHEX"
	}
	chunks = append(chunks, signatureChunk(s.Inputs, "ISGN", "ISG1"))
	if p.Stage == DomainStage {
		chunks = append(chunks, signatureChunk(s.PatchConstants, "PCSG", "PSG1"))
	}
	chunks = append(chunks, signatureChunk(s.Outputs, outputTag, "OSG1"))
	if p.Stage == HullStage {
		chunks = append(chunks, signatureChunk(s.PatchConstants, "PCSG", "PSG1"))
	}
	return append(chunks, Chunk{codeTag, p.encode()})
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
	case "Aon9":
		s.Level9, err = decodeLevel9(c.Data)
	case "STAT":
		s.Statistics = make(Statistics, len(c.Data)/4)
		for i := range s.Statistics {
			s.Statistics[i] = le.Uint32(c.Data[4*i:])
		}
	case "SFI0":
		var word [8]byte
		copy(word[:], c.Data)
		s.Features = Features(le.Uint64(word[:]))
	case RootSignatureTag:
		s.RootSignature = c.Data
	case "DXIL":
		return errors.New("the container holds DXIL, which is not supported")
	default:
		s.Other = append(s.Other, c)
	}
	return err
}
