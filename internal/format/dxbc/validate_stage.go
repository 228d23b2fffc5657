package dxbc

import "math"

// This file checks the declarations that set up a stage, against each other and against its registers.

const (
	maxControlPoints       = 32
	maxControlPointScalars = 3968 // of a whole patch; the patch constants have the rest of 4096
	maxEmittedScalars      = 1024
	maxGeometryInstances   = 32
	largestTessFactor      = 64
	maxGroupDepth          = 64
)

// stageSettings holds what the declarations so far have said of the stage.
type stageSettings struct {
	declared [opcodeCount]bool

	inputVertices, outputPoints uint32 // of a primitive or a patch
	domain                      Domain
	output                      TessellatorOutput

	maxVertices uint32
	stream      int   // that of the outputs being declared
	streams     uint8 // a bit for each that is declared
	hasStrips   bool

	position  Interpolation // of a pixel shader's input, or 0
	perSample bool          // the pixel shader runs once for each sample

	threads uint64
}

// vertexCount returns the range of the first index of a file that has registers for each vertex.
func (v *validator) vertexCount(f File) uint32 {
	if f == OutputControlPoint {
		return v.settings.outputPoints
	}
	return v.settings.inputVertices
}

// Vertices returns how many vertices a primitive has, or 0 if there is no such primitive.
func (p Primitive) Vertices() int {
	switch {
	case p == Point || p == Line || p == Triangle:
		return int(p)
	case p == LineAdjacency:
		return 4
	case p == TriangleAdjacency:
		return 6
	case Patch1 <= p && p < Patch1+maxControlPoints:
		return int(p-Patch1) + 1
	}
	return 0
}

func (v *validator) declareSetting(in *Instruction) {
	s, enum := &v.settings, in.Controls.Enum()
	repeats := in.Op == DclStream || in.Op == DclOutputTopology || in.Op == DclForkInstances || in.Op == DclJoinInstances
	if s.declared[in.Op] && !repeats {
		v.fail("%v stands twice", in.Op)
	}
	s.declared[in.Op] = true
	valid := true
	switch in.Op {
	case DclInputPrimitive:
		s.inputVertices = uint32(Primitive(enum).Vertices())
		valid = s.inputVertices > 0 && (Primitive(enum) < Patch1 || v.Major >= 5)
	case DclOutputTopology:
		topology := Topology(enum)
		s.hasStrips = s.hasStrips || topology != PointList
		valid = topology == PointList || topology == LineStrip || topology == TriangleStrip
	case DclMaxOut:
		s.maxVertices = in.datum(0)
		valid = s.maxVertices <= maxEmittedScalars
	case DclGSInstances:
		valid = 1 <= in.datum(0) && in.datum(0) <= maxGeometryInstances
	case DclStream:
		number := in.Operands[0].Index[0].Offset
		valid = number < maxStreams && s.streams>>number&1 == 0
		s.stream = int(number % maxStreams)
		s.streams |= 1 << s.stream
	case DclInputControlPoints:
		s.inputVertices = uint32(enum)
		valid = enum <= maxControlPoints && (enum > 0 || v.Stage == DomainStage)
	case DclOutputControlPoints:
		s.outputPoints = uint32(enum)
		valid = enum <= maxControlPoints
	case DclDomain:
		s.domain = Domain(enum)
		valid = IsolineDomain <= s.domain && s.domain <= QuadDomain
	case DclPartitioning:
		valid = IntegerPartitioning <= Partitioning(enum) && Partitioning(enum) <= FractionalEvenPartitioning
	case DclTessellatorOutput:
		s.output = TessellatorOutput(enum)
		valid = OutputPoint <= s.output && s.output <= OutputTriangleCCW
	case DclMaxTessFactor:
		factor := math.Float32frombits(in.datum(0))
		valid = 1 <= factor && factor <= largestTessFactor
	case DclThreadGroup:
		x := uint64(in.datum(0))
		y := uint64(in.datum(1))
		z := uint64(in.datum(2))
		s.threads = x * y * z
		valid = s.threads > 0 && max(x, y, s.threads) <= v.maxThreads() && z <= maxGroupDepth
	}
	if !valid {
		v.fail("%v has a value that %v does not allow", in.Op, v.Version)
	}
}

func (v *validator) maxThreads() uint64 {
	if v.Major < 5 {
		return 768
	}
	return 1024
}

func (v *validator) useStream(o *Operand) {
	if number := o.Index[0].Offset; o.File != Stream || number >= maxStreams || v.settings.streams>>number&1 == 0 {
		v.fail("the stream m%d is not declared", number)
	}
}

// hullPhase starts a phase. The declarations come first, then at most one control point phase,
// then the fork phases and then the join phases, which is the order of their opcodes.
func (v *validator) hullPhase(opener Opcode) {
	if opener == HSDecls && v.at == 0 {
		return
	}
	if previous := v.phase.opener; opener < previous || opener == previous && opener < HSForkPhase {
		v.fail("%v is out of order", opener)
	}
	v.closeFunction()
	v.openPhase(opener)
}

func (v *validator) require(declarations ...Opcode) {
	for _, op := range declarations {
		if !v.settings.declared[op] {
			v.fail("%v needs %v", v.Version, op)
		}
	}
}

// checkStage checks what only all the declarations of a program show.
func (v *validator) checkStage() {
	switch s := &v.settings; v.Stage {
	case PixelStage:
		v.checkPixelStage(v.phases[0])
	case GeometryStage:
		v.checkGeometryStage(v.phases[0])
	case HullStage:
		v.require(DclInputControlPoints, DclOutputControlPoints, DclDomain, DclPartitioning, DclTessellatorOutput)
		if s.output != OutputPoint && (s.output == OutputLine) != (s.domain == IsolineDomain) {
			v.fail("isolines give lines, and the other domains triangles")
		}
	case DomainStage:
		v.require(DclInputControlPoints, DclDomain)
	case ComputeStage:
		v.require(DclThreadGroup)
		v.checkSharedMemory()
	}
}

func (v *validator) checkPixelStage(p *phaseState) {
	has := func(f File) bool { return p.specials[f] != 0 }
	conservative := has(OutputDepthGreaterEqual) || has(OutputDepthLessEqual)
	if conservative && has(OutputDepth) || has(OutputDepthGreaterEqual) && has(OutputDepthLessEqual) {
		v.fail("a pixel shader can write only one kind of depth")
	}
	// The rasteriser's depth, to which a conservative depth is clamped, is taken at the centroid (16.9.3).
	if conservative && v.settings.position == LinearNoPerspective && !v.settings.perSample {
		v.fail("with SV_DepthGreaterEqual or SV_DepthLessEqual, SV_Position must be centroid or sample")
	}
	if has(InputCoverage) && has(InnerCoverage) {
		v.fail("a pixel shader cannot read both SV_Coverage and SV_InnerCoverage")
	}
}

func (v *validator) checkGeometryStage(p *phaseState) {
	s := &v.settings
	v.require(DclInputPrimitive, DclMaxOut)
	if s.hasStrips && s.streams&(s.streams-1) != 0 {
		v.fail("with several streams, all must be lists of points")
	}
	for table := outputPorts; table < portFileCount; table++ {
		if total := p.scalarsIn(table) * s.maxVertices; total > maxEmittedScalars {
			v.fail("a geometry shader can emit %d components, not %d", maxEmittedScalars, total)
		}
	}
}

func (v *validator) checkPhase(p *phaseState) {
	v.checkTemps(p)
	v.checkPorts(p)
	total := p.scalarsIn(outputPorts) * v.settings.outputPoints
	if p.opener == HSControlPointPhase && total > maxControlPointScalars {
		v.fail("the output control points have %d components, but a patch holds %d", total, maxControlPointScalars)
	}
}
