package dxbc

import (
	"cmp"
	"slices"

	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/stage"
)

// signature lists the ports by register. Those that share a register and one written semantic,
// as the fields of a struct can, become one element.
func (c *compiler) signature(ports []*port) []format.Element {
	rows := rowsOf(ports)
	slices.SortStableFunc(rows, func(a, b portRow) int {
		if !a.hasRegister() && !b.hasRegister() {
			return cmp.Compare(a.System.String(), b.System.String())
		}
		return a.Var.Stream - b.Var.Stream
	})
	elements := make([]format.Element, 0, len(rows))
	for i, r := range rows {
		if !r.inSignature() {
			continue
		}
		e := c.element(r)
		if len(elements) == 0 || !continues(&elements[len(elements)-1], &e, rows[i-1], r) {
			elements = append(elements, e)
			continue
		}
		elements[len(elements)-1].Mask |= e.Mask
		elements[len(elements)-1].Access |= e.Access
	}
	if len(ports) > 0 && ports[0].IsOutput() {
		for i := range elements {
			elements[i].Access ^= 15
		}
	}
	return elements
}

func (c *compiler) element(r portRow) format.Element {
	e := format.Element{
		Semantic:  r.Name,
		Index:     uint32(r.Index + r.row),
		Type:      r.componentType(),
		Register:  uint32(r.number()),
		Mask:      r.Mask(),
		Access:    r.touched[r.row],
		Stream:    uint32(r.Var.Stream),
		Precision: precisionOf(r.Scalar()),
	}
	e.System, _ = c.systemValue(r.port, r.row)
	if !r.hasRegister() {
		e.Register = format.NoRegister
	}
	return e
}

// continues reports whether the element of a row belongs to that of the row before it.
func continues(last, e *format.Element, lastRow, r portRow) bool {
	return r.Interpretation == stage.Arbitrary && last.Register == e.Register && last.Stream == e.Stream &&
		last.Semantic == e.Semantic && lastRow.Var.WrittenIndex == r.Var.WrittenIndex
}

// systemValue returns what a row of a port is called in the signature and in declarations.
func (c *compiler) systemValue(p *port, row int) (format.SystemValue, format.Name) {
	if p.Interpretation != stage.Factor {
		return p.system, format.Name(p.system)
	}
	index := format.Name(p.Index + row)
	inside := p.System == stage.InsideTessFactor
	switch domain := c.settings.Domain; {
	case domain == stage.Isoline && index == 0:
		return format.LineDensityFactor, format.NameLineDensity
	case domain == stage.Isoline:
		return format.LineDetailFactor, format.NameLineDetail
	case domain == stage.Tri && inside:
		return format.TriInsideFactor, format.NameTriInside
	case domain == stage.Tri:
		return format.TriEdgeFactor, format.NameTriEdge + index
	case inside:
		return format.QuadInsideFactor, format.NameQuadInside + index
	}
	return format.QuadEdgeFactor, format.NameQuadEdge + index
}
