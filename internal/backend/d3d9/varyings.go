package d3d9

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// A varying is one register of an input or output.
type varying struct {
	binding.Varying
	v      *ir.Var
	offset int
	mask   d3d9.Mask // the lanes that the packed code reads or writes
}

// varyingOf returns the number of a register in the packed code. Inputs with one semantic share it.
func (c *compiler) varyingOf(b binding.Varying, v *ir.Var, offset int) int32 {
	i := slices.IndexFunc(c.varyings, func(old varying) bool {
		return old.Register == b.Register && old.Declaration == b.Declaration
	})
	if i < 0 {
		i = len(c.varyings)
		c.varyings = append(c.varyings, varying{Varying: b, v: v, offset: offset})
	}
	return int32(i)
}

func (c *compiler) badSemantic(v *ir.Var, offset int, direction string) {
	c.Log.Errorf(v.Pos, diag.InvalidSemantic,
		"%v has no %s for the semantic %s%d", c.Options.Profile, direction, v.Semantic, v.SemanticIndex+offset)
}

// checkOutputs enters the outputs in order, and reports those that the profile has no place for or misses.
func (c *compiler) checkOutputs() bool {
	for _, v := range c.entry.Outputs {
		for offset := range binding.Size(v.Type, d3d9.SetFloat) {
			out, ok := binding.Output(v, offset, c.profile)
			if !ok {
				c.badSemantic(v, offset, "output")
				return false
			}
			if other := c.varyings[c.varyingOf(out, v, offset)].v; other != v {
				c.Log.Errorf(v.Pos, diag.RepeatedOutput,
					"the semantic of '%s' overlaps that of '%s'", v.Name, other.Name)
			}
			c.checkWidth(v, out)
		}
	}
	switch {
	case c.Options.Profile.IsLevel9(): // the rules of model 4 hold
	case c.profile.IsPixel():
		c.checkColours()
	case !slices.ContainsFunc(c.varyings, varying.IsPosition):
		c.Log.Errorf(c.entry.Pos, diag.PositionMissing, "a vertex shader must write all four components of POSITION")
	}
	return false
}

func (c *compiler) checkColours() {
	isWritten := func(i int) bool {
		return slices.ContainsFunc(c.varyings, func(out varying) bool {
			return out.Register == d3d9.Reg(d3d9.RegColorOut, i)
		})
	}
	if !isWritten(0) {
		c.Log.Errorf(c.entry.Pos, diag.ColourMissing, "a pixel shader must write all four components of COLOR0")
	}
	for i := 2; i < c.limits.Outputs; i++ {
		if isWritten(i) && !isWritten(i-1) {
			c.Log.Errorf(c.entry.Pos, diag.ColourGap, "COLOR%d is written, but COLOR%d is not", i, i-1)
		}
	}
}

func (c *compiler) checkWidth(v *ir.Var, out binding.Varying) {
	t := v.Type.Innermost()
	switch width := t.Leaves() / binding.Size(t, d3d9.SetFloat); {
	case (out.IsScalar() || out.Usage == d3d9.UsageTessFactor) && width != 1:
		c.Log.Errorf(v.Pos, diag.OutputNotScalar, "%s must be a scalar", v.Semantic)
	case width == 4 || c.Options.Profile.IsLevel9():
	case out.IsPosition():
		c.Log.Errorf(v.Pos, diag.PositionMissing, "%s must have four components", v.Semantic)
	case out.Register.Type == d3d9.RegColorOut:
		c.Log.Errorf(v.Pos, diag.ColourTooNarrow, "%s must have four components", v.Semantic)
	}
}

// input returns the lane of an input's register that the value v extracts.
func (s *selector) input(v *ir.Value, variable *ir.Var, offset, lane int) pack.Ref {
	in, ok := binding.Input(variable, offset, s.profile)
	if !ok {
		s.badSemantic(variable, offset, "input")
		return 0
	}
	r := pack.Register{File: pack.Input, Number: s.varyingOf(in, variable, offset)}
	if in.Register.Type == d3d9.RegMisc {
		r.File = pack.Coordinate
	}
	lanes := s.Read(r)
	switch {
	case in.Register == d3d9.Reg(d3d9.RegMisc, d3d9.MiscFace) && v.Type == ir.Bool:
		// Only cmp may read vFace, so the test must not be the register itself.
		return s.cmp(test{x: lanes[0]}, s.Float(1), s.Float(0))
	case in.Register == d3d9.Reg(d3d9.RegMisc, d3d9.MiscFace):
		return s.cmp(test{x: lanes[0]}, s.Float(1), s.Float(-1))
	case in.Register.Type == d3d9.RegMisc && lane > 1:
		s.Log.Errorf(v.Pos, diag.PositionLane, "%s has only x and y in %v", variable.Semantic, s.Options.Profile)
	case in.Register.Type == d3d9.RegInput && s.profile.IsPixel() && s.profile.Major() < 3:
		s.colourInputs = append(s.colourInputs, lanes[lane])
	}
	return lanes[lane]
}

func (s *selector) store(v *ir.Value) {
	pointer, leaves := v.Args[0], v.Stored()
	variable, t := pointer.Place.Var, pointer.Place.Type
	offset, exact := binding.Offset(pointer, d3d9.SetFloat)
	if variable.Storage != ir.Output || !exact {
		s.cannot(v.Pos, "writing to this variable")
		return
	}
	var registers [4][4]pack.Ref
	for i, leaf := range leaves[:t.Leaves()] {
		if register, lane := layout.Locate(t, i); leaf != nil {
			registers[register][lane] = s.Ref(leaf)
		}
	}
	for i, lanes := range registers[:binding.Size(t, d3d9.SetFloat)] {
		if out, ok := binding.Output(variable, offset+i, s.profile); ok {
			s.write(out, s.varyingOf(out, variable, offset+i), lanes)
		}
	}
}

func (s *selector) write(out binding.Varying, number int32, lanes [4]pack.Ref) {
	for i := range lanes {
		if lanes[i] == 0 && (out.IsPosition() || out.Register.Type == d3d9.RegColorOut) {
			lanes[i] = s.Float(0)
		}
	}
	if !s.profile.IsPixel() || s.profile.Major() == 3 {
		s.Write(pack.Register{File: pack.Output, Number: number}, lanes)
		return
	}
	// Model 2 reaches a pixel's outputs only by a plain move.
	move := pack.Op{Code: uint16(d3d9.OpMov), Shape: pack.NoResult, Tag: number}
	s.Emit(move, pack.Operand{Lanes: lanes, Unswizzled: !out.IsScalar()})
}

// hasScalarOutput reports whether there is a register that a texture instruction could not write.
func (c *compiler) hasScalarOutput() bool { return slices.ContainsFunc(c.varyings, varying.IsScalar) }

func isPartial(t types.Type) bool {
	s := t.Innermost().Scalar
	return s == types.Half || s.IsMinPrecision()
}
