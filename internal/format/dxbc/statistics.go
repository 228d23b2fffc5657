package dxbc

// A counter is the place of a figure in the STAT chunk.
type counter uint8

const (
	instructionCount counter = iota
	tempCount
	defCount
	dclCount
	floatCount
	intCount
	uintCount
	staticCount
	dynamicCount
	macroCount
	tempArrayCount
	arrayCount
	cutCount
	emitCount
	sampleCount
	loadCount
	compareCount
	biasCount
	gradientCount
	movCount
	movcCount
	conversionCount
	_
	inputPrimitiveStat
	outputTopologyStat
	maxOutputStat
	gatherCount
	lodCount
	sampleFrequencyStat
	instancesStat // the first that model 4 lacks
	controlPointsStat
	tessellatorOutputStat
	partitioningStat
	domainStat
	barrierCount
	atomicCount
	storeCount
	uncounted
)

// Statistics holds the words of a STAT chunk, from which D3DReflect fills D3D11_SHADER_DESC.
type Statistics []uint32

// Instructions returns the number of instruction slots.
func (s Statistics) Instructions() uint32 { return s.at(instructionCount) }

// Temporaries returns the number of temporary registers, those of indexable arrays included.
func (s Statistics) Temporaries() uint32 { return s.at(tempCount) + s.at(tempArrayCount) }

func (s Statistics) at(c counter) uint32 {
	if int(c) < len(s) {
		return s[c]
	}
	return 0
}

// Measure returns the statistics of a program.
func Measure(p *Program) Statistics {
	s := make(Statistics, uncounted+1)
	for i := range p.Code {
		switch in := &p.Code[i]; in.Op.info().role {
		case declares:
			s.noteDeclaration(in)
		case executes:
			s.noteInstruction(in)
		}
	}
	if p.Major < 5 {
		return s[:instancesStat]
	}
	return s[:uncounted]
}

func (s Statistics) noteInstruction(in *Instruction) {
	s[instructionCount]++
	kind := in.Op.info().counter
	for i := range in.Operands {
		switch file := in.Operands[i].File; {
		case file == IndexableTemp && kind == movCount:
			kind = arrayCount
		case file == Shared && kind != atomicCount:
			kind = uncounted
		case file == ConstantBuffer && kind == dynamicCount:
			kind = staticCount
		}
	}
	s[kind]++
	if in.Op == Frc || RoundEven <= in.Op && in.Op <= RoundZero {
		s[conversionCount]++
	}
}

func (s Statistics) noteDeclaration(in *Instruction) {
	enum := uint32(in.Controls.Enum())
	switch in.Op {
	case DclInputPS, DclInputPSSIV, DclInputPSSGV:
		if mode := Interpolation(enum); mode == LinearSample || mode == LinearNoPerspectiveSample ||
			Name(in.datum(0)) == NameSampleIndex {
			s[sampleFrequencyStat] = 1
		}
		s[dclCount]++
	case DclInput, DclInputSGV, DclInputSIV, DclOutput, DclOutputSGV, DclOutputSIV:
		s[dclCount]++
	case CustomData:
		if in.Controls == ImmediateConstants {
			s[defCount] += uint32(len(in.Data) / 4)
		}
	case DclTemps:
		s[tempCount] = max(s[tempCount], in.datum(0))
	case DclIndexableTemp:
		s[tempArrayCount] += in.datum(1)
	case DclInputPrimitive:
		s[inputPrimitiveStat] = enum
	case DclOutputTopology:
		s[outputTopologyStat] = enum
	case DclMaxOut:
		s[maxOutputStat] = in.datum(0)
	case DclGSInstances:
		s[instancesStat] = in.datum(0)
	case DclInputControlPoints:
		s[controlPointsStat] = enum
	case DclOutputControlPoints:
		s[inputPrimitiveStat] = uint32(Patch1) + s[controlPointsStat] - 1
		s[controlPointsStat] = enum
	case DclTessellatorOutput:
		s[tessellatorOutputStat] = enum
	case DclPartitioning:
		s[partitioningStat] = enum
	case DclDomain:
		s[domainStat] = enum
	}
}

// datum returns a word of Data, or 0 if a damaged instruction lacks it.
func (in *Instruction) datum(i int) uint32 {
	if i >= 0 && i < len(in.Data) {
		return in.Data[i]
	}
	return 0
}
