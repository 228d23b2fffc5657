package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A portAddress is where a pointer into an input or output leads.
type portAddress struct {
	*port
	file        format.File
	vertex, row sum
}

func (s *selector) portAddress(pointer *ir.Value) portAddress {
	at := portAddress{port: s.portOf(pointer)}
	at.file = s.fileOf(at.port, pointer.Place.Var.Storage == ir.ControlPoint)
	for ; pointer.Op == ir.OpIndex; pointer = pointer.Args[0] {
		if outer := pointer.Args[0]; outer.Op == ir.OpVar && outer.Place.Var.PerVertex {
			at.vertex = s.addScaled(sum{}, pointer.Args[1], 1, outer.Place.Type.Len())
		} else {
			at.row = s.addScaled(at.row, pointer.Args[1], stage.Rows(pointer.Place.Type), outer.Place.Type.Len())
		}
	}
	return at
}

func (s *selector) fileOf(p *port, isControlPoint bool) format.File {
	switch {
	case !p.hasRegister():
		return p.file
	case isControlPoint && !s.passThrough:
		return format.OutputControlPoint
	case isControlPoint:
		return format.InputControlPoint
	case p.IsOutput():
		return format.Output
	case p.Point == stage.DomainIn:
		return format.PatchConstant
	case p.Var.PerVertex && (s.function != s.entry || s.profile.Stage == target.Domain):
		return format.InputControlPoint
	}
	return format.Input
}

// place returns the register of one of the vectors that start at an address.
func (at *portAddress) place(vector int) place {
	p, row := placeAt(at.file), at.Register+at.row.constant+vector
	isControlPoint := at.file == format.InputControlPoint || at.file == format.OutputControlPoint
	if at.Var.PerVertex && at.file != format.Output || isControlPoint {
		p = placeAt(at.file, at.vertex.constant, row)
	} else if at.hasRegister() {
		p = placeAt(at.file, row)
	}
	p.precision = precisionOf(at.Scalar())
	if at.row.dynamic != 0 {
		p.indexed = at.port
	}
	return p
}

func (s *selector) loadInput(v *ir.Value) {
	at, t := s.portAddress(v.Args[0]), v.Args[0].Place.Type
	s.setTuple(v)
	for leaf := range t.Leaves() {
		vector, component := layout.Locate(t, leaf)
		word := s.Read(s.register(pack.Input, at.place(vector), at.row.dynamic, at.vertex.dynamic))[at.Component+component]
		switch {
		case at.IsSignedFace() && t.Scalar != types.Bool:
			front, back := s.module.Int(v.Type, 1), s.module.Int(v.Type, -1)
			word = s.apply(format.MovC, word, s.Literal(uint32(front.Aux)), s.Literal(uint32(back.Aux)))
		case t.Scalar.IsMinPrecision(): // only a move may take any precision to any other
			word = s.Copy(word)
		}
		s.words = append(s.words, word)
	}
}

func (s *selector) storeOutput(v *ir.Value) {
	at, t := s.portAddress(v.Args[0]), v.Args[0].Place.Type
	if at.Point == stage.HullPointOut && s.settings.OutputControlPoints == 0 {
		return
	}
	if at.row.dynamic != 0 {
		s.require(v, false, "indexing an output at run time")
	}
	var rows [4][4]pack.Ref
	for leaf, value := range v.Stored() {
		if value == nil {
			continue
		}
		word := s.Ref(value)
		if at.Interpretation == stage.Factor && s.settings.MaxTessFactor != 0 {
			word = s.apply(format.Min, word, s.Float(s.settings.MaxTessFactor))
		}
		if t.Scalar.IsMinPrecision() || !at.hasRegister() && value.Op == ir.OpExtract && value.Args[0].Op != ir.OpLoad {
			word = s.Copy(word)
		}
		vector, component := layout.Locate(t, leaf)
		rows[vector][at.Component+component] = word
	}
	for vector, lanes := range rows {
		if lanes != [4]pack.Ref{} {
			at.touched[at.row.constant+vector] |= maskOf(lanes)
			s.Write(s.register(pack.Output, at.place(vector), 0, 0), lanes)
		}
	}
}

func maskOf(lanes [4]pack.Ref) (mask uint8) {
	for i, ref := range lanes {
		mask |= uint8(bit(ref != 0)) << i
	}
	return mask
}

// evaluate interpolates an input at another place in the pixel.
func (s *selector) evaluate(v *ir.Value) {
	at, t := s.portAddress(v.Args[0]), v.Args[0].Place.Type
	s.require(v, s.profile.Stage == target.Pixel && s.profile.Major >= 5, "evaluating an attribute")
	if at.Interpretation != stage.Arbitrary && at.Interpretation != stage.Distance {
		s.log.Errorf(v.Pos, diag.InvalidSemantic, "'%s' cannot be evaluated at another place", at.Var.Semantic)
	}
	s.checkSnappedOffset(v, v.Group(ir.Offset))
	s.setTuple(v)
	for leaf := range t.Leaves() {
		vector, component := layout.Locate(t, leaf)
		in := invocation{code: format.EvalCentroid, shape: pack.Swizzled}
		s.addResource(&in, object{at.place(vector), at.row.dynamic}, readSwizzled)
		if offset := v.Group(ir.Offset); len(offset) > 0 {
			in.code = format.EvalSnapped
			in.addVector(s.vector(offset))
		} else if sample := v.Operand(ir.SampleIndex); sample != nil {
			in.code = format.EvalSampleIndex
			in.addScalar(s.Ref(sample))
		}
		s.words = append(s.words, s.invoke(&in)[at.Component+component])
	}
}

func (s *selector) checkSnappedOffset(v *ir.Value, offset []*ir.Value) {
	if slices.ContainsFunc(offset, func(n *ir.Value) bool { return n.IsConst() && (n.Int() < -8 || n.Int() > 7) }) {
		s.log.Errorf(v.Pos, diag.OffsetNotLiteral, "an offset within a pixel must be from -8 to 7")
	}
}
