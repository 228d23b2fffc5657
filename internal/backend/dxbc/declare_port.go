package dxbc

import (
	"cmp"
	"slices"

	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// A portRow is one register of a port.
type portRow struct {
	*port
	row int
}

func (r portRow) number() int { return r.Register + r.row }

// rowsOf lists the rows of ports by register, with those that have no number last.
func rowsOf(ports []*port) []portRow {
	rows := make([]portRow, 0, len(ports))
	for _, p := range ports {
		for row := range p.Height {
			rows = append(rows, portRow{p, row})
		}
	}
	slices.SortStableFunc(rows, func(a, b portRow) int {
		return cmp.Or(bit(b.hasRegister())-bit(a.hasRegister()), a.number()-b.number(), a.Component-b.Component)
	})
	return rows
}

// ownOperand returns how a value with a register file to itself is declared.
func ownOperand(p *port, mask uint8) format.Operand {
	o := format.Register(p.file)
	switch p.file {
	case format.InputPrimitiveID, format.OutputControlPointID, format.OutputCoverage,
		format.ThreadIndexInGroup, format.GSInstanceID:
		return o
	}
	o.Precision = precisionOf(p.Scalar())
	if p.System.Width() > 1 {
		return o.With(format.Masked, mask)
	}
	return o.With(format.Scalar, 0)
}

func (p *phase) declareInputs(code *listing) {
	var declared uint64 // a bit for each file
	for _, r := range rowsOf(p.inputs) {
		mask := p.read[r.file][0]
		switch {
		case r.hasRegister():
			p.declareInput(code, r, p.fileOf(r.port, false))
		case (mask != 0 || r.inSignature()) && declared>>r.file&1 == 0:
			declared |= 1 << r.file
			r.touched[0] = mask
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

// declaredMask returns the components with which an input is declared: mostly those that are read.
func (p *phase) declaredMask(r portRow, file format.File) uint8 {
	mask := p.read[file][r.number()] & r.Mask()
	// These declarations tell the runtime what to load, or how often to run the shader.
	if p.profile.Stage == target.Geometry || r.Point == stage.PixelIn && r.system == format.SampleIndex && mask != 0 {
		return r.Mask()
	}
	return mask
}

// inputOperand returns an input as a declaration names it: with the number of vertices, if it has several.
func (p *phase) inputOperand(r portRow, file format.File) format.Operand {
	number := uint32(r.number())
	o := format.Register(file, number)
	if file == format.OutputControlPoint {
		o = format.Register(file, uint32(p.settings.OutputControlPoints), number)
	} else if r.Var.PerVertex || file == format.InputControlPoint {
		o = format.Register(file, uint32(p.inputVertices()), number)
	}
	return o.With(format.Masked, p.declaredMask(r, file))
}

func (p *phase) declareInput(code *listing, r portRow, file format.File) {
	if !r.IsOutput() {
		r.touched[r.row] |= p.read[file][r.number()] & r.Mask()
	}
	o := p.inputOperand(r, file)
	if o.Select == 0 {
		return
	}
	o.Precision = precisionOf(r.Scalar())
	forms, controls := inputForms, format.Controls(0)
	if r.Point == stage.PixelIn {
		forms, controls = pixelInputForms, format.Enum(r.Interpolation)
	}
	// Of what is only passed from one stage to the next, a geometry shader's position alone is named.
	isPassedOn := r.Var.PerVertex || file == format.OutputControlPoint
	isNamed := !isPassedOn || p.profile.Stage == target.Geometry && r.system == format.Position
	p.declarePort(code, forms, controls, o, r, isNamed)
}

// portForms holds the opcodes that declare a plain value, and system values that the pipeline makes or reads.
type portForms struct{ plain, generated, interpreted format.Opcode }

var (
	inputForms      = portForms{format.DclInput, format.DclInputSGV, format.DclInputSIV}
	pixelInputForms = portForms{format.DclInputPS, format.DclInputPSSGV, format.DclInputPSSIV}
	outputForms     = portForms{format.DclOutput, format.DclOutputSGV, format.DclOutputSIV}
)

func (p *phase) declarePort(
	code *listing, forms portForms, controls format.Controls, o format.Operand, r portRow, isNamed bool,
) {
	switch _, name := p.systemValue(r.port, r.row); {
	case !isNamed || name == 0:
		code.declare(forms.plain, controls, o)
	case r.Interpretation == stage.Generated:
		code.declare(forms.generated, controls, o, uint32(name))
	default:
		code.declare(forms.interpreted, controls, o, uint32(name))
	}
	code.placeLast(r.Var.Pos)
}

func (p *phase) declareOutputs(code *listing, outputs []*port, stream int) {
	for _, r := range rowsOf(outputs) {
		mask := r.touched[r.row]
		if r.Point == stage.GeometryOut {
			mask = r.Mask()
		}
		switch {
		case r.Var.Stream != stream || mask == 0:
		case !r.hasRegister():
			code.declare(format.DclOutput, 0, ownOperand(r.port, mask))
		default:
			o := format.Register(format.Output, uint32(r.number())).With(format.Masked, mask)
			o.Precision = precisionOf(r.Scalar())
			p.declarePort(code, outputForms, 0, o, r, r.Point != stage.HullPointOut)
		}
	}
}

// widenIndexRanges counts a component that is read of one register of an index range as read of
// all, since they must be declared alike.
func (p *phase) widenIndexRanges() {
	for input, file := range p.indexed {
		rows := p.read[file][input.Register:][:input.Height]
		var mask uint8
		for _, read := range rows {
			mask |= read & input.Mask()
		}
		for i := range rows {
			rows[i] |= mask
		}
	}
}

func (p *phase) declareIndexRanges(code *listing) {
	if len(p.indexed) == 0 {
		return
	}
	type start struct {
		file   format.File
		number int
	}
	var declared []start // a relayed control point is both an input and an output
	for _, input := range slices.Concat(p.inputs, p.outputs, p.patchConstants) {
		file, isIndexed := p.indexed[input]
		if !isIndexed || slices.Contains(declared, start{file, input.Register}) {
			continue
		}
		declared = append(declared, start{file, input.Register})
		code.declare(format.DclIndexRange, 0, p.inputOperand(portRow{input, 0}, file), uint32(input.Height))
		code.placeLast(input.Var.Pos)
	}
}
