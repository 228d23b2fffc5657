package dxbc

import (
	"cmp"
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A listing is instructions in order.
type listing []format.Instruction

// state adds a declaration that has no operand.
func (l *listing) state(op format.Opcode, controls format.Controls, data ...uint32) {
	*l = append(*l, format.Instruction{Op: op, Controls: controls, Data: data})
}

func (l *listing) declare(op format.Opcode, controls format.Controls, o format.Operand, data ...uint32) {
	*l = append(*l, format.Instruction{Op: op, Controls: controls, Operands: []format.Operand{o}, Data: data})
}

// program compiles the functions, and puts their declarations before them.
func (c *compiler) program() *format.Program {
	uses := c.module.Uses()
	c.passThrough = c.passesThrough()
	var main, patch *phase
	if !c.passThrough {
		main = c.compileFunction(c.entry, uses)
	}
	if c.entry.Patch != nil {
		patch = c.compileFunction(c.entry.Patch, uses)
	}
	c.checkResources()
	c.noteInterfaceFeatures()

	code := make(listing, 0, 16+len(c.Resources)+len(c.inputs)+len(c.outputs))
	c.tessellatorDeclarations(&code)
	if flags := c.globalFlags(); flags != 0 {
		code.state(format.DclGlobalFlags, flags)
	}
	if c.settings.MaxTessFactor != 0 {
		code.state(format.DclMaxTessFactor, 0, math.Float32bits(c.settings.MaxTessFactor))
	}
	if len(c.constants.words) > 0 {
		code.state(format.CustomData, format.ImmediateConstants, c.constants.words...)
	}
	for _, k := range [...]binding.Class{binding.CBV, binding.Sampler, binding.SRV, binding.UAV} {
		for _, r := range c.Resources {
			if r.Class == k {
				c.declareResource(&code, r)
			}
		}
	}
	if c.profile.Stage != target.Hull {
		main.appendTo(&code, c.outputs)
		return &format.Program{Version: c.version, Code: code}
	}
	if c.passThrough {
		for _, p := range slices.Concat(c.inputs, c.outputs) {
			for row := range p.touched {
				p.touched[row] = p.Mask()
			}
		}
	} else {
		code.state(format.HSControlPointPhase, 0)
		main.appendTo(&code, c.outputs)
	}
	if patch != nil {
		code.state(format.HSForkPhase, 0)
		patch.appendTo(&code, c.patchConstants)
	}
	return &format.Program{Version: c.version, Code: code}
}

func (c *compiler) tessellatorDeclarations(code *listing) {
	switch c.profile.Stage {
	case target.Hull:
		code.state(format.HSDecls, 0)
		code.state(format.DclInputControlPoints, format.Enum(uint8(c.inputVertices())))
		code.state(format.DclOutputControlPoints, format.Enum(uint8(c.settings.OutputControlPoints)))
		code.state(format.DclDomain, format.Enum(c.settings.Domain))
		code.state(format.DclPartitioning, format.Enum(c.settings.Partitioning))
		code.state(format.DclTessellatorOutput, format.Enum(c.settings.Topology))
	case target.Domain:
		code.state(format.DclInputControlPoints, format.Enum(uint8(c.inputVertices())))
		code.state(format.DclDomain, format.Enum(c.settings.Domain))
	}
}

func (c *compiler) declareResource(code *listing, r *binding.Resource) {
	in := format.Instruction{Operands: []format.Operand{format.Register(resourceFiles[r.Class], uint32(r.Register()))}}
	o, isView := r.Object.Object, rank(r.Class == binding.UAV)
	switch dimension := dimensionOf(o); {
	case r.Class == binding.CBV:
		in.Op, in.Controls = format.DclConstantBuffer, format.DynamicIndexed*format.Controls(rank(c.bufferUses[r.ID].isIndexed))
		length := uint32(max(c.bufferUses[r.ID].length, 1))
		in.Data = []uint32{length}
		if !c.version.HasSpaces() {
			in.Operands[0] = format.Register(format.ConstantBuffer, uint32(r.Register()), length).With(format.Swizzled, format.Identity)
			in.Data = nil
		}
	case r.Class == binding.Sampler:
		in.Op, in.Controls = format.DclSampler, format.ComparisonSampler*format.Controls(rank(o == types.SamplerComparison))
	case dimension == format.RawBuffer:
		in.Op = [2]format.Opcode{format.DclResourceRaw, format.DclUAVRaw}[isView]
	case dimension == format.StructuredBuffer:
		in.Op, in.Data = [2]format.Opcode{format.DclResourceStructured, format.DclUAVStructured}[isView], []uint32{uint32(c.Stride(r))}
	default:
		in.Op, in.Data = [2]format.Opcode{format.DclResource, format.DclUAVTyped}[isView], []uint32{uint32(returnTypes(r.Object))}
		in.Controls = format.Enum(dimension)
		if o.IsMultisampled() {
			in.Controls |= format.SampleCount(uint8(r.Object.Len()))
		}
	}
	if r.Class == binding.UAV && r.Modifiers.Has(types.GloballyCoherent) {
		in.Controls |= format.GloballyCoherent
	}
	if o.IsOrdered() {
		in.Controls |= format.RasterizerOrdered
	}
	if kindOf(r) == format.BindCounterUAV {
		in.Controls |= format.HasCounter
	}
	if c.version.HasSpaces() {
		last := uint32(r.Register() + r.Count - 1)
		if r.Unbounded {
			last = math.MaxUint32
		}
		in.Operands[0] = format.Register(resourceFiles[r.Class], uint32(r.ID), uint32(r.Register()), last).With(format.Swizzled, format.Identity)
		in.Data = append(in.Data, uint32(r.Space))
	}
	*code = append(*code, in)
}

// appendTo adds a function's own declarations, and then its code.
func (p *phase) appendTo(code *listing, outputs []*port) {
	p.declareInputs(code)
	if p.profile.Stage != target.Geometry {
		p.declareOutputs(code, outputs, 0)
	}
	if p.temps > 0 {
		code.state(format.DclTemps, 0, uint32(p.temps))
	}
	total := p.temps
	for i, v := range p.arrays {
		total += p.registerCount(v.Type)
		code.state(format.DclIndexableTemp, 0, uint32(i), uint32(p.registerCount(v.Type)), 4)
	}
	if total > maxTemps {
		p.log.Errorf(p.function.Pos, diag.TooManyTemporaries, "'%s' needs %d temporary registers, but there are %d", p.function.Name, total, maxTemps)
	}
	p.declareIndexRanges(code)
	switch t := p.settings.Threads; p.profile.Stage {
	case target.Geometry:
		p.declareStreams(code)
	case target.Compute:
		p.sharedDeclarations(code)
		code.state(format.DclThreadGroup, 0, uint32(t[0]), uint32(t[1]), uint32(t[2]))
	}
	*code = append(*code, p.code...)
}

func (p *phase) declareStreams(code *listing) {
	if p.settings.Instances > 0 {
		code.state(format.DclGSInstances, 0, uint32(p.settings.Instances))
	}
	code.state(format.DclInputPrimitive, format.Enum(p.inputPrimitive()))
	for i, stream := range p.entry.Streams {
		if p.streams>>i&1 == 0 {
			continue
		}
		if p.profile.Major >= 5 {
			code.declare(format.DclStream, 0, format.Register(format.Stream, uint32(i)))
		}
		topology := [...]format.Topology{format.PointList, format.LineStrip, format.TriangleStrip}[stream-types.PointStream]
		code.state(format.DclOutputTopology, format.Enum(topology))
		p.declareOutputs(code, p.outputs, i)
	}
	code.state(format.DclMaxOut, 0, uint32(p.settings.MaxVertices))
}

// A portRow is one register of a port.
type portRow struct {
	*port
	row int
}

// rowsOf lists the rows of ports by register, with those that have no number last.
func rowsOf(ports []*port) []portRow {
	rows := make([]portRow, 0, len(ports))
	for _, p := range ports {
		for row := range p.Height {
			rows = append(rows, portRow{p, row})
		}
	}
	slices.SortStableFunc(rows, func(a, b portRow) int {
		return cmp.Or(rank(!a.hasRegister())-rank(!b.hasRegister()), a.Register+a.row-b.Register-b.row, a.Component-b.Component)
	})
	return rows
}

// ownOperand returns how a value with a register file to itself is declared.
func ownOperand(p *port, mask uint8) format.Operand {
	o := format.Register(p.file)
	switch p.file {
	case format.InputPrimitiveID, format.OutputControlPointID, format.OutputCoverage, format.ThreadIndexInGroup, format.GSInstanceID:
		return o
	}
	o.Precision = precisionOf(p.Scalar())
	if p.System.Width() > 1 {
		return o.With(format.Masked, mask)
	}
	return o.With(format.Scalar, 0)
}

func (p *phase) declareInputs(code *listing) {
	declared := map[format.File]bool{}
	for _, r := range rowsOf(p.inputs) {
		mask := p.read[inputRegister{r.file, 0}]
		switch {
		case r.hasRegister():
			p.declareInput(code, r, p.fileOf(r.port, false))
		case (mask != 0 || r.inSignature()) && !declared[r.file]:
			declared[r.file], r.touched[0] = true, mask
			code.declare(format.DclInput, 0, ownOperand(r.port, mask))
		}
	}
	if p.profile.Stage == target.Domain {
		for _, r := range rowsOf(p.patchConstants) {
			p.declareInput(code, r, format.PatchConstant)
		}
	} else if p.function != p.entry {
		for _, r := range rowsOf(p.outputs) {
			p.declareInput(code, r, format.OutputControlPoint)
		}
	}
}

func (p *phase) declareInput(code *listing, r portRow, file format.File) {
	number := uint32(r.Register + r.row)
	mask := p.read[inputRegister{file, int(number)}] & r.Mask()
	if !r.IsOutput() {
		r.touched[r.row] |= mask
	}
	// These declarations tell the runtime what to load, or how often to run the shader.
	if p.profile.Stage == target.Geometry || r.Point == stage.PixelIn && r.system == format.SampleIndex && mask != 0 {
		mask = r.Mask()
	}
	if mask == 0 {
		return
	}
	o := format.Register(file, number)
	if file == format.OutputControlPoint {
		o = format.Register(file, uint32(p.settings.OutputControlPoints), number)
	} else if r.Var.PerVertex {
		o = format.Register(file, uint32(p.inputVertices()), number)
	}
	o.Precision = precisionOf(r.Scalar())
	op, controls := format.DclInput, format.Controls(0)
	if r.Point == stage.PixelIn {
		op, controls = format.DclInputPS, format.Enum(r.Interpolation)
	}
	isNamed := !r.Var.PerVertex && file != format.OutputControlPoint || p.profile.Stage == target.Geometry && r.system == format.Position
	p.declarePort(code, op, controls, o.With(format.Masked, mask), r, isNamed)
}

// declarePort adds a declaration, or the form of it that names a system value.
// Each plain opcode is followed by those for generated and for interpreted values.
func (p *phase) declarePort(code *listing, plain format.Opcode, controls format.Controls, o format.Operand, r portRow, isNamed bool) {
	switch _, name := p.systemValue(r.port, r.row); {
	case !isNamed || name == 0:
		code.declare(plain, controls, o)
	case r.Interpretation == stage.Generated:
		code.declare(plain+1, controls, o, uint32(name))
	default:
		code.declare(plain+2, controls, o, uint32(name))
	}
}

func (p *phase) declareOutputs(code *listing, outputs []*port, stream int) {
	for _, r := range rowsOf(outputs) {
		o := format.Register(format.Output, uint32(r.Register+r.row))
		mask := r.touched[r.row]
		if r.Point == stage.GeometryOut {
			mask = r.Mask()
		}
		o.Precision = precisionOf(r.Scalar())
		switch {
		case r.Var.Stream != stream || mask == 0:
		case !r.hasRegister():
			code.declare(format.DclOutput, 0, ownOperand(r.port, mask))
		default:
			isControlPoint := r.Point == stage.HullPointOut
			p.declarePort(code, format.DclOutput, 0, o.With(format.Masked, mask), r, !isControlPoint)
		}
	}
}

func (p *phase) declareIndexRanges(code *listing) {
	if len(p.indexed) == 0 {
		return
	}
	for _, input := range slices.Concat(p.inputs, p.outputs, p.patchConstants) {
		use, ok := p.indexed[input]
		if !ok {
			continue
		}
		o := format.Register(use.File, uint32(input.Register))
		if use.File == format.OutputControlPoint {
			o = format.Register(use.File, uint32(p.settings.OutputControlPoints), uint32(input.Register))
		} else if use.Rank == 2 {
			o = format.Register(use.File, uint32(p.inputVertices()), uint32(input.Register))
		}
		mask := p.read[inputRegister{use.File, input.Register}] & input.Mask()
		code.declare(format.DclIndexRange, 0, o.With(format.Masked, mask), uint32(input.Height))
	}
}
