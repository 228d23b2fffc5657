// Package binding decides where a shader for Direct3D 10 to 12 meets the application and the
// other stages: the registers of its inputs and outputs ([Signatures]), the offsets of its
// uniforms and the registers of its resources ([Table]), and whether its root signature fits.
//
// Applications and shaders from other compilers depend on all of these, so each decision is
// the one that FXC makes for DXBC and DXC makes for DXIL.
package binding

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// NoRegister is the Register and Component of an element that is not packed.
const NoRegister = -1

// An Element of a signature is an input or output and its registers: the same components of one or more rows.
type Element struct {
	*stage.Varying
	Var *ir.Var

	ID int // its place in its signature
	// Height and Width are its rows and columns. The height differs from that of the Varying in
	// DXIL, which makes one element of a field in an array of structs, and one of each render target.
	Height, Width int
	Indexes       []int // the semantic index of each row; only in DXIL

	Register, Component int // of its top left corner
}

// Mask returns a bit for each component that e takes in its registers.
func (e *Element) Mask() uint8 { return (1<<e.Width - 1) << max(e.Component, 0) }

// Signatures holds the elements of one shader, in the order of their declarations.
// Those of DXBC include the values that are NotInSignature, since that format declares them too.
type Signatures struct {
	Inputs, Outputs []*Element
	// PatchConstants holds the primitives' attributes in a mesh shader.
	PatchConstants []*Element

	entry    *ir.Function
	options  *target.Options
	log      *diag.Log
	isDXIL   bool
	elements []Element // room for all, in one allocation
	places   []elementRow
}

// An elementRow is where the first row of a Var lies.
type elementRow struct {
	element *Element
	row     int
}

// PackSignatures gives the inputs and outputs of a validated entry point their registers,
// and reports those that find none.
func PackSignatures(m *ir.Module, entry *ir.Function, options *target.Options, log *diag.Log) *Signatures {
	s := &Signatures{
		entry: entry, options: options, log: log,
		isDXIL:   options.Format() == target.DXIL,
		elements: make([]Element, 0, len(entry.Inputs)+len(entry.Outputs)),
		places:   make([]elementRow, len(m.Vars)),
	}
	s.addAll(entry)
	if entry.Patch != nil {
		s.addAll(entry.Patch)
	}
	if entry.Stage == target.Hull && len(entry.Outputs) == 0 && !s.isDXIL {
		s.relayControlPoints()
	}
	s.pack(s.Inputs, 0)
	s.pack(s.PatchConstants, 0)
	for stream := range max(len(entry.Streams), 1) {
		s.pack(s.Outputs, stream)
	}
	if s.isDXIL {
		s.checkSharedRoom()
	}
	return s
}

// Locate returns the element that holds a row of an input, output or control point, and the row within it.
// It returns nil for a Var that is not in a signature.
func (s *Signatures) Locate(v *ir.Var, row int) (*Element, int) {
	if v.Storage == ir.ControlPoint {
		v = v.Origin
	}
	at := s.places[v.ID]
	if at.element != nil && s.isDXIL && at.element.Interpretation == stage.RenderTarget {
		return s.Outputs[at.element.ID+row], 0
	}
	return at.element, at.row + row
}

func (s *Signatures) addAll(f *ir.Function) {
	for _, v := range f.Inputs {
		s.add(v)
	}
	_, emitting := f.StreamsInUse()
	for _, v := range f.Outputs {
		// FXC leaves out a stream that gets no vertex.
		if f.Stage != target.Geometry || s.isDXIL || emitting>>v.Stream&1 != 0 {
			s.add(v)
		}
	}
}

func (s *Signatures) listFor(v *stage.Varying) *[]*Element {
	switch {
	case v.Point.In(stage.PatchConstants|stage.MeshPrimitiveOut) && v.Interpretation != stage.NotInSignature:
		return &s.PatchConstants
	case v.IsOutput():
		return &s.Outputs
	}
	return &s.Inputs
}

func (s *Signatures) add(v *ir.Var) {
	varying := v.Varying
	isListed := varying.Interpretation != stage.Invalid && (varying.Interpretation != stage.NotInSignature || !s.isDXIL)
	if !isListed || s.places[v.ID].element != nil {
		return
	}
	list := s.listFor(varying)
	for _, earlier := range *list {
		switch {
		case s.isDXIL && varying.Repeats == earlier.Varying && varying.Interpretation != stage.RenderTarget:
			s.places[v.ID] = elementRow{earlier, earlier.Height}
			earlier.grow(varying.Index, varying.Rows())
			return
		case !varying.IsOutput() && earlier.Var.PerVertex == v.PerVertex && earlier.Overlaps(varying):
			s.places[v.ID] = elementRow{earlier, max(varying.Index-earlier.Index, 0)}
			return
		}
	}
	first := s.newElement(list, v)
	s.places[v.ID].element = first
	switch {
	case !s.isDXIL:
		first.Height = varying.Rows()
	case varying.Interpretation == stage.RenderTarget:
		first.grow(varying.Index, 1)
		for row := 1; row < varying.Rows(); row++ {
			s.newElement(list, v).grow(varying.Index+row, 1)
		}
	default:
		first.grow(varying.Index, varying.Rows())
	}
}

func (s *Signatures) newElement(list *[]*Element, v *ir.Var) *Element {
	if len(s.elements) == cap(s.elements) {
		s.elements = make([]Element, 0, 8)
	}
	s.elements = append(s.elements, Element{Varying: v.Varying, Var: v, ID: len(*list), Width: v.Varying.Columns()})
	e := &s.elements[len(s.elements)-1]
	*list = append(*list, e)
	return e
}

// grow adds rows with rising semantic indexes.
func (e *Element) grow(index, rows int) {
	for row := range rows {
		e.Indexes = append(e.Indexes, index+row)
	}
	e.Height += rows
}

// relayControlPoints gives a hull shader without outputs those of its input patch, as the pipeline does.
func (s *Signatures) relayControlPoints() {
	for _, in := range s.Inputs {
		if in.Var.PerVertex && s.entry.Settings.OutputControlPoints > 0 {
			varying := *in.Varying
			varying.Point = stage.HullPointOut
			out := &ir.Var{Field: in.Var.Field, Storage: ir.Output, Varying: &varying}
			s.newElement(&s.Outputs, out).Height = in.Height
		}
	}
}

// pack gives registers to the elements of one stream.
func (s *Signatures) pack(signature []*Element, stream int) {
	var room [stage.MaxRegisters]*Element
	packed := room[:0]
	for _, e := range signature {
		switch {
		case e.Var.Stream != stream:
		case e.Interpretation.IsPacked():
			packed = append(packed, e)
		case e.Interpretation == stage.RenderTarget && s.isDXIL:
			e.Register = e.Indexes[0]
		case e.Interpretation == stage.RenderTarget:
			e.Register = e.Index
		case s.isDXIL:
			e.Register, e.Component = NoRegister, NoRegister
		}
	}
	if s.isDXIL {
		s.packDXIL(packed)
	} else {
		s.packDXBC(packed)
	}
}

// Registers returns how many registers the elements of one stream reach.
func Registers(signature []*Element, stream int) (count int) {
	for _, e := range signature {
		if e.Var.Stream == stream && (e.Interpretation.IsPacked() || e.Interpretation == stage.RenderTarget) {
			count = max(count, e.Register+e.Height)
		}
	}
	return count
}
