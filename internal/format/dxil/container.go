package dxil

import (
	"crypto/md5"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// The tags of the parts.
const (
	FeaturesTag       = "SFI0"
	InputsTag         = "ISG1"
	OutputsTag        = "OSG1"
	PatchConstantsTag = "PSG1"
	ValidationTag     = "PSV0"
	RuntimeDataTag    = "RDAT"
	ReflectionTag     = "STAT"
	DebugTag          = "ILDB"
	DebugNameTag      = "ILDN"
	HashTag           = "HASH"
	CodeTag           = "DXIL"
)

// Encode returns the container of a program. It is signed, unless the program is for NoValidator.
func (p *Program) Encode() []byte {
	s := newSurvey(p)
	features := s.flags.Features()
	var featuresPart buffer
	featuresPart.words(uint32(features), uint32(features>>32))
	parts := []dxbc.Chunk{{Tag: FeaturesTag, Data: featuresPart}}
	add := func(tag string, data []byte) { parts = append(parts, dxbc.Chunk{Tag: tag, Data: data}) }
	if p.IsLibrary() {
		add(RuntimeDataTag, s.runtimePart())
	} else {
		e := p.Entries[0]
		add(InputsTag, p.signaturePart(e.Inputs, true))
		add(OutputsTag, p.signaturePart(e.Outputs, false))
		if len(e.PatchConstants) > 0 {
			add(PatchConstantsTag, p.signaturePart(e.PatchConstants, e.Kind == Domain))
		}
		add(ValidationTag, s.validationPart())
		if len(e.RootSignature) > 0 {
			add(dxbc.RootSignatureTag, e.RootSignature)
		}
	}
	code := s.describe(forDriver).Encode()
	hash := hashPart(code)
	if p.Debug != nil {
		add(DebugTag, p.programPart(s.debugModule().Encode()))
		add(DebugNameTag, DebugNamePart(DebugName(hash)))
	}
	add(ReflectionTag, p.programPart(s.describe(forApplication).Encode()))
	if p.Validator.AtLeast(Validator15) {
		add(HashTag, hash)
	}
	add(CodeTag, p.programPart(code))
	container := dxbc.Join(parts)
	if p.Validator == NoValidator {
		const digestStart, digestEnd = 4, 20
		clear(container[digestStart:digestEnd])
	}
	return container
}

func programVersion(kind Kind, model int) int { return int(kind)<<16 | 6<<4 | model }

// programPart puts before a module the headers that say what it is.
func (p *Program) programPart(code []byte) []byte {
	const programHeaderSize, codeHeaderSize = 8, 16
	part := make(buffer, 0, programHeaderSize+codeHeaderSize+len(code))
	part.numbers(programVersion(p.Kind, p.Model), cap(part)/4)
	part = append(part, CodeTag...)
	part.numbers(1<<8|p.Model, codeHeaderSize, len(code))
	return append(part, code...)
}

func hashPart(code []byte) []byte {
	const coversCodeAlone = 0
	var part buffer
	part.numbers(coversCodeAlone)
	digest := md5.Sum(code)
	return append(part, digest[:]...)
}
