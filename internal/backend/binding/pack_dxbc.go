package binding

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// FXC takes the elements in order, and puts each as far left as it fits beside those before it:
//
//	float3 a : A;             x y z w
//	float2 b : B;         0   a a a .
//	float  c : C;         1   b b c .
//	float  d[2] : D;      2   d . . .
//	                      3   d . . .
//
// An array or the first field of a struct opens a new register. Two stages link only if both
// sides pack alike, whichever compiler made them, so the rules here are exactly FXC's.

// A filledRow is a register that is being filled from the left.
type filledRow struct {
	taken     uint8
	last      *Element
	hasFactor bool
}

func (s *Signatures) packDXBC(elements []*Element) {
	var room [stage.MaxRegisters]filledRow
	rows := room[:0]
	for _, e := range elements {
		e.Register, e.Component = leftmost(rows, e)
		if needed, limit := e.Register+e.Height, s.registerLimit(e); needed > limit {
			s.log.Errorf(e.Var.Pos, diag.TooManyPorts, "with '%s' the shader needs %d %s registers, but %v has %d",
				e.Var.Name, needed, e.Direction(), s.options.Profile, limit)
			return
		}
		rows = rows[:max(len(rows), e.Register+e.Height)]
		for i := range e.Height {
			row := &rows[e.Register+i]
			row.taken |= e.Mask()
			row.last = e
			row.hasFactor = row.hasFactor || e.Interpretation == stage.Factor
		}
	}
	distances := 0
	for _, row := range rows {
		if row.last.Interpretation != stage.Distance {
			continue
		}
		distances++
		if distances > distanceRegisters {
			s.reportDistances(row.last)
			return
		}
	}
	for i := 1; i < len(rows); i++ {
		before, e := rows[i-1].last, rows[i].last
		if e.Point == stage.PixelIn && before.family() == rasterizerFamily && e.family() != rasterizerFamily {
			s.log.Errorf(e.Var.Pos, diag.InvalidSignature,
				"'%s' must come before '%s', which the rasteriser generates", e.Var.Semantic, before.Var.Semantic)
		}
	}
}

func (s *Signatures) registerLimit(e *Element) int {
	if stage.Model(s.options.Profile) == 40 && (s.entry.Stage == target.Vertex || e.Point == stage.GeometryVertexIn) {
		return 16
	}
	return stage.MaxRegisters
}

// leftmost returns the place for e that lies furthest left in the registers so far, or else a new register.
func leftmost(rows []filledRow, e *Element) (register, component int) {
	if e.Point == stage.VertexIn || e.Shape.Kind == types.ArrayKind || e.Var.OpensStruct {
		return len(rows), 0
	}
	for component := 1; component+e.Width <= 4; component++ {
		mask := uint8(1<<e.Width-1) << component
		refuses := func(r filledRow) bool { return r.taken&mask != 0 || !e.mayJoin(r) }
		for i := 0; i+e.Height <= len(rows); i++ {
			if !slices.ContainsFunc(rows[i:i+e.Height], refuses) {
				return i, component
			}
		}
	}
	return len(rows), 0
}

// Only elements of one family share a register.
type family uint8

const (
	commonFamily family = iota
	distanceFamily
	rasterizerFamily
)

func (e *Element) family() family {
	switch {
	case e.Interpretation == stage.Distance:
		return distanceFamily
	case e.Interpretation == stage.Generated && (e.Point == stage.GeometryOut || e.System != stage.PrimitiveID):
		return rasterizerFamily
	}
	return commonFamily
}

// mayJoin reports whether e may stand to the right of what a register holds.
func (e *Element) mayJoin(r filledRow) bool {
	left := r.last
	switch {
	case e.Interpolation != left.Interpolation:
		return false
	case e.Interpretation == stage.Factor:
		return !r.hasFactor
	case e.Interpretation == stage.Arbitrary:
		return left.Interpretation == stage.Arbitrary || left.Interpretation == stage.Factor
	case e.Point == stage.GeometryOut && e.family() == commonFamily:
		return left.family() != distanceFamily
	}
	return e.family() == left.family()
}
