package dxbc

import "math/bits"

// This file checks the registers through which a stage receives and sends values (22.3.10 to 22.3.39).

const (
	maxPortRegisters = 32
	maxStreams       = 4
	maxRenderTargets = 8
	maxDistances     = 8 // clip and cull distances together, in at most two registers
)

// The tables of declared registers. Each stream of a geometry shader has its own outputs.
const (
	inputPorts = iota
	inputPointPorts
	outputPointPorts
	patchConstantPorts
	outputPorts
	portFileCount = outputPorts + maxStreams
)

// A declaredPort is the union of the declarations of one register.
type declaredPort struct {
	mask          uint8
	system        uint8 // the components that are system values, other than tessellation factors
	distances     uint8 // those of them that are clip or cull distances
	interpolation Interpolation
}

// An indexRange is a run of registers that may be indexed at run time.
type indexRange struct {
	table        int
	first, count uint32
	instruction  int
}

// portTable returns the table for a register file, or -1.
func portTable(f File) int {
	switch f {
	case Input:
		return inputPorts
	case InputControlPoint:
		return inputPointPorts
	case OutputControlPoint:
		return outputPointPorts
	case PatchConstant:
		return patchConstantPorts
	case Output:
		return outputPorts
	}
	return -1
}

// registerLimit returns how many registers a file has in the current phase.
func (v *validator) registerLimit(f File) uint32 {
	readsPatch := v.phase.opener == HSForkPhase || v.phase.opener == HSJoinPhase
	exists := true
	switch f {
	case Input:
		exists = v.Stage != ComputeStage && v.Stage != DomainStage && !readsPatch
	case InputControlPoint:
		exists = v.Stage == DomainStage || readsPatch
	case OutputControlPoint:
		exists = readsPatch
	case PatchConstant:
		exists = v.Stage == DomainStage || v.phase.opener == HSJoinPhase
	}
	switch {
	case !exists:
		return 0
	case f == Output && v.Stage == PixelStage:
		return maxRenderTargets
	case v.model() == 40 && (v.Stage == VertexStage || v.Stage == GeometryStage && f == Input):
		return maxPortRegisters / 2
	}
	return maxPortRegisters
}

// isPerVertex reports whether the registers of a file have a vertex or control point as their first index.
func (v *validator) isPerVertex(f File) bool {
	return f == InputControlPoint || f == OutputControlPoint ||
		f == Input && (v.Stage == GeometryStage || v.Stage == HullStage)
}

// registerIndex returns the index that picks the register, or false if the operand has the wrong number of them.
func (v *validator) registerIndex(o *Operand) (Index, bool) {
	rank := uint8(1)
	if v.isPerVertex(o.File) {
		rank = 2
	}
	if o.Rank != rank {
		v.fail("a %s register of %v has %d indexes, not %d", fileNames[o.File], v.Version, rank, o.Rank)
		return Index{}, false
	}
	return o.Index[rank-1], true
}

func (v *validator) declarePort(in *Instruction) {
	o := &in.Operands[0]
	table := portTable(o.File)
	if table < 0 {
		v.declareSpecial(o)
		return
	}
	index, ok := v.registerIndex(o)
	if !ok {
		return
	}
	name := fileNames[o.File]
	number := index.Offset
	mask := o.mask()
	if limit := v.registerLimit(o.File); number >= limit {
		v.fail("%s%d is declared, but %v has %d such registers", name, number, v.Version, limit)
		return
	}
	if o.File == Output {
		table += v.settings.stream
	}
	port := &v.phase.ports[table][number]
	switch {
	case mask == 0 || port.mask&mask != 0:
		v.fail("%s%d needs components that no other declaration has", name, number)
	case mask&^v.signatureMask(o.File, number) != 0:
		v.fail("%s%d.%s is declared, but is not in the signature", name, number, maskLetters(mask))
	}
	if v.Stage == PixelStage && o.File == Input {
		v.declareInterpolation(in, port)
	}
	port.mask |= mask
	v.declareSystemValue(Name(in.datum(0)), o, port)
}

// signatureMask returns the components of a register that its signature lists.
func (v *validator) signatureMask(f File, number uint32) (mask uint8) {
	elements, stream := v.shader.Inputs, 0
	switch {
	case f == PatchConstant, f == Output && (v.phase.opener == HSForkPhase || v.phase.opener == HSJoinPhase):
		elements = v.shader.PatchConstants
	case f == Output, f == OutputControlPoint:
		elements, stream = v.shader.Outputs, v.settings.stream
	}
	for i := range elements {
		if e := &elements[i]; e.Register == number && e.Stream == uint32(stream) {
			mask |= e.Mask
		}
	}
	return mask
}

func (v *validator) declareSystemValue(name Name, o *Operand, port *declaredPort) {
	mask := o.mask()
	switch {
	case name == 0 || name >= NameQuadEdge:
		return
	case name == NameClipDistance || name == NameCullDistance:
		port.distances |= mask
	case name == NamePosition && o.File == Output && mask != 15:
		v.fail("a position must have four components")
	case name != NamePosition && bits.OnesCount8(mask) != 1:
		v.fail("this system value has only one component")
	}
	port.system |= mask
}

func (v *validator) declareInterpolation(in *Instruction, port *declaredPort) {
	mode := Interpolation(in.Controls.Enum())
	perSample := mode == LinearSample || mode == LinearNoPerspectiveSample
	noPerspective := mode == LinearNoPerspective || mode == LinearNoPerspectiveCentroid ||
		mode == LinearNoPerspectiveSample
	switch name := Name(in.datum(0)); {
	case mode > LinearNoPerspectiveSample || perSample && v.model() < 41:
		v.fail("%v lacks this kind of interpolation", v.Version)
	case port.mask != 0 && port.interpolation != mode:
		v.fail("the components of v%d are not interpolated alike", in.Operands[0].Index[0].Offset)
	case name == NamePosition:
		v.settings.position = mode
		if !noPerspective {
			v.fail("a position is interpolated without perspective")
		}
	case name == NameClipDistance || name == NameCullDistance:
		if noPerspective || mode == Constant {
			v.fail("a clip or cull distance cannot be nointerpolation or noperspective")
		}
	case name != 0 && mode > Constant:
		v.fail("this system value is an integer, and cannot be interpolated")
	}
	port.interpolation = mode
	v.settings.perSample = v.settings.perSample || perSample || Name(in.datum(0)) == NameSampleIndex
}

func isSpecialInput(f File) bool {
	switch f {
	case InputPrimitiveID, OutputControlPointID, ForkInstanceID, JoinInstanceID, DomainPoint, GSInstanceID,
		ThreadID, ThreadGroupID, ThreadIDInGroup, ThreadIndexInGroup, InputCoverage, InnerCoverage, CycleCounter:
		return true
	}
	return false
}

// hasSpecial reports whether the current phase has a register that is a file to itself.
func (v *validator) hasSpecial(f File) bool {
	switch f {
	case OutputDepth:
		return v.Stage == PixelStage
	case OutputCoverage:
		return v.Stage == PixelStage && v.model() >= 41
	case OutputDepthGreaterEqual, OutputDepthLessEqual, OutputStencilRef, InputCoverage, InnerCoverage:
		return v.Stage == PixelStage && v.Major >= 5
	case InputPrimitiveID:
		return v.Stage == GeometryStage || v.Stage == HullStage || v.Stage == DomainStage
	case GSInstanceID:
		return v.Stage == GeometryStage && v.Major >= 5
	case OutputControlPointID:
		return v.phase.opener == HSControlPointPhase
	case ForkInstanceID:
		return v.phase.opener == HSForkPhase
	case JoinInstanceID:
		return v.phase.opener == HSJoinPhase
	case DomainPoint:
		return v.Stage == DomainStage
	case ThreadID, ThreadGroupID, ThreadIDInGroup, ThreadIndexInGroup:
		return v.Stage == ComputeStage
	}
	return f == CycleCounter && v.Major >= 5
}

func (v *validator) declareSpecial(o *Operand) {
	switch {
	case !v.hasSpecial(o.File):
		v.fail("%v has no register %s here", v.Version, fileNames[o.File])
	case v.phase.specials[o.File] != 0:
		v.fail("%s is declared twice", fileNames[o.File])
	}
	v.phase.specials[o.File] = o.mask()
}

func (v *validator) useSpecial(o *Operand, mask uint8) {
	if mask&^v.phase.specials[o.File] != 0 {
		v.fail("%s.%s is not declared", fileNames[o.File], maskLetters(mask))
	}
}

func (v *validator) usePort(o *Operand, mask uint8) {
	index, ok := v.registerIndex(o)
	if !ok {
		return
	}
	if o.Rank == 2 {
		v.indexInto(o, 0, v.vertexCount(o.File))
	}
	table := portTable(o.File)
	if index.Relative != nil {
		v.relative(index.Relative)
		if !v.isInIndexRange(table, index.Offset) {
			v.fail("%s%d is indexed, but is in no index range", fileNames[o.File], index.Offset)
		}
	}
	if mask&^v.phase.portAt(table, index.Offset).mask != 0 {
		v.fail("%s%d.%s is not declared", fileNames[o.File], index.Offset, maskLetters(mask))
	}
}

// portAt returns the declarations of a register; of an output, those of all streams together.
func (p *phaseState) portAt(table int, number uint32) declaredPort {
	if number >= maxPortRegisters {
		return declaredPort{}
	}
	port := p.ports[table][number]
	for stream := 1; table == outputPorts && stream < maxStreams; stream++ {
		port.mask |= p.ports[table+stream][number].mask
		port.system |= p.ports[table+stream][number].system
	}
	return port
}

func (v *validator) isInIndexRange(table int, number uint32) bool {
	for _, r := range v.phase.ranges {
		if r.table == table && number-r.first < r.count {
			return true
		}
	}
	return false
}

func (v *validator) declareIndexRange(in *Instruction) {
	o, count := &in.Operands[0], in.datum(0)
	table := portTable(o.File)
	if table < 0 || o.File == Output && v.Stage == PixelStage {
		v.fail("the %s registers of %v cannot be indexed", fileNames[o.File], v.Version)
		return
	}
	index, ok := v.registerIndex(o)
	if !ok {
		return
	}
	if count == 0 || uint64(index.Offset)+uint64(count) > maxPortRegisters {
		v.fail("an index range must lie within the %d registers", maxPortRegisters)
		return
	}
	v.phase.ranges = append(v.phase.ranges, indexRange{table, index.Offset, count, v.at})
}

// checkIndexRange holds the registers of a range to being alike. The specification lets their masks
// differ, but FXC's validator does not for inputs.
func (v *validator) checkIndexRange(p *phaseState, r indexRange) {
	first := p.portAt(r.table, r.first)
	for number := r.first; number < r.first+r.count; number++ {
		switch port := p.portAt(r.table, number); {
		case port.system != 0:
			v.failAt(r.instruction, "register %d holds a system value, so it cannot be indexed at run time", number)
		case r.table != outputPorts && (port.mask != first.mask || port.interpolation != first.interpolation):
			v.failAt(r.instruction, "registers %d and %d are in one index range, but are declared differently",
				r.first, number)
		default:
			continue
		}
		return
	}
}

// checkPorts checks what only all the declarations of a phase show.
func (v *validator) checkPorts(p *phaseState) {
	for table := range p.ports {
		distances, registers := 0, 0
		for _, port := range p.ports[table] {
			if port.distances != 0 {
				distances += bits.OnesCount8(port.distances)
				registers++
			}
		}
		if distances > maxDistances || registers > 2 {
			v.fail("clip and cull distances must fit in two registers")
		}
	}
	for i, r := range p.ranges {
		v.checkIndexRange(p, r)
		for _, earlier := range p.ranges[:i] {
			if earlier.table == r.table && earlier.first < r.first+r.count && r.first < earlier.first+earlier.count {
				v.failAt(r.instruction, "two index ranges overlap")
			}
		}
	}
}

// scalarsIn counts the components that a table declares.
func (p *phaseState) scalarsIn(table int) (n uint32) {
	for _, port := range p.ports[table] {
		n += uint32(bits.OnesCount8(port.mask))
	}
	return n
}
