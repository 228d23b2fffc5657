package binding

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// DXIL has two packings. By default each element takes the first place that admits it, so that a
// signature which only lacks the last elements of another still links with it. -pack-optimized
// sorts the elements first, and then both sides must declare the same ones:
//
//	                         prefix-stable        optimized
//	float  a : A;            a b b .              c c c a
//	float2 b : B;            c c c .              b b d d
//	float3 c : C;            d d . .
//	float2 d : D;

// distanceRegisters is how many registers the clip and cull distances may be spread over.
const distanceRegisters = 2

func (s *Signatures) packDXIL(elements []*Element) {
	switch {
	case len(elements) == 0:
	case elements[0].Point == stage.VertexIn:
		stackUp(elements)
	case s.options.PackOptimized:
		packOptimized(elements)
	default:
		packPrefixStable(elements)
	}
	for _, e := range elements {
		switch {
		case e.Register != NoRegister:
			continue
		case e.Interpretation == stage.Distance:
			s.reportDistances(e)
		default:
			s.log.Errorf(e.Var.Pos, diag.TooManyPorts,
				"there is no room for '%s' in the %d %s registers", e.Var.Name, stage.MaxRegisters, e.Direction())
		}
		return
	}
}

func (s *Signatures) reportDistances(e *Element) {
	s.log.Errorf(e.Var.Pos, diag.InvalidSignature,
		"there is no room for '%s': clip and cull distances must fit in %d registers", e.Var.Name, distanceRegisters)
}

// checkSharedRoom reports what competes for the registers of a signature without being part of it.
func (s *Signatures) checkSharedRoom() {
	if s.entry.Stage == target.Mesh {
		if rows := Registers(s.Outputs, 0) + Registers(s.PatchConstants, 0); rows > stage.MaxRegisters {
			s.log.Errorf(s.entry.Pos, diag.TooManyPorts,
				"the vertices and primitives of a mesh need %d registers, but share %d", rows, stage.MaxRegisters)
		}
	}
	for _, input := range s.entry.Inputs {
		if input.Varying.System == stage.ViewID && input.Varying.Point == stage.PixelIn && !s.hasRoomFor(input) {
			s.log.Errorf(input.Pos, diag.TooManyPorts, "a driver may pass '%s' among the inputs, which are full", input.Name)
		}
	}
}

func (s *Signatures) hasRoomFor(input *ir.Var) bool {
	var g grid
	for _, e := range s.Inputs {
		if e.Register != NoRegister {
			g.fill(e, e)
		}
	}
	generated := *input.Varying
	generated.Interpretation = stage.Generated
	return g.put(&Element{Varying: &generated, Height: 1, Width: 1}, wholeGrid)
}

// stackUp gives each element registers of its own, as the input assembler needs.
func stackUp(elements []*Element) {
	next := 0
	for _, e := range elements {
		e.Register = next
		next += e.Height
		if next > stage.MaxRegisters {
			e.Register = NoRegister
		}
	}
}

func (e *Element) isIndexedFactor() bool { return e.Interpretation == stage.Factor && e.Height > 1 }

func packPrefixStable(elements []*Element) {
	var g grid
	var distances distanceRows
	for _, e := range elements {
		switch {
		case e.Interpretation == stage.Distance:
			distances.add(&g, e)
		case e.isIndexedFactor():
			g.put(e, window{end: len(g), component: lastComponent})
		default:
			g.put(e, wholeGrid)
		}
	}
}

// distanceRows keeps whole registers for clip and cull distances, since more of them may follow.
// They are packed in a grid of their own, whose two rows are then mapped to the reserved ones.
type distanceRows struct {
	own      grid
	reserved []int
}

func (d *distanceRows) add(g *grid, e *Element) {
	local := *e
	e.Register, e.Component = NoRegister, NoRegister
	if !d.own.put(&local, window{end: distanceRegisters}) {
		return
	}
	if missing := local.Register + local.Height - len(d.reserved); missing > 0 {
		reservation := &Element{Varying: e.Varying, Height: missing, Width: 4}
		if !g.put(reservation, wholeGrid) {
			return
		}
		for row := range missing {
			d.reserved = append(d.reserved, reservation.Register+row)
		}
	}
	if e.Height == 1 || d.reserved[1] == d.reserved[0]+1 {
		e.Register, e.Component = d.reserved[local.Register], local.Component
	}
}

// A turn says when the optimized packing takes an element: those that are hardest to place go first.
type turn uint8

const (
	fullWidthTurn turn = iota
	indexedFactorTurn
	arbitraryTurn
	systemValueTurn
	distanceTurn
	generatedTurn
)

func (e *Element) turn() turn {
	switch {
	case e.Interpretation == stage.Distance:
		return distanceTurn
	case e.Interpretation == stage.Generated:
		return generatedTurn
	case e.isIndexedFactor():
		return indexedFactorTurn
	case e.Width == 4:
		return fullWidthTurn
	case e.Interpretation == stage.Arbitrary:
		return arbitraryTurn
	}
	return systemValueTurn
}

// packOptimized reorders its argument.
func packOptimized(elements []*Element) {
	slices.SortStableFunc(elements, func(a, b *Element) int {
		return cmp.Or(
			cmp.Compare(a.turn(), b.turn()),
			cmp.Compare(a.Interpolation, b.Interpolation),
			cmp.Compare(b.Height, a.Height),
			cmp.Compare(b.Width, a.Width),
		)
	})
	var g grid
	for len(elements) > 0 {
		count := 1
		switch e := elements[0]; e.turn() {
		case indexedFactorTurn:
			g.put(e, window{end: len(g), component: lastComponent})
		case distanceTurn:
			for count < len(elements) && elements[count].turn() == distanceTurn {
				count++
			}
			putDistances(&g, elements[:count])
		default:
			g.put(e, wholeGrid)
		}
		elements = elements[count:]
	}
}

// putDistances fits all clip and cull distances into the gaps of two registers.
// Those must be neighbours if an element spans both.
func putDistances(g *grid, distances []*Element) {
	putInFirst := func(elements []*Element, height int) {
		for first := 0; first+height <= len(g); first++ {
			if g.putAll(elements, window{first: first, end: first + height}) {
				return
			}
		}
	}
	if slices.ContainsFunc(distances, func(e *Element) bool { return e.Height > 1 }) {
		putInFirst(distances, distanceRegisters)
		return
	}
	var trial grid
	var groups [distanceRegisters][]*Element
	for _, e := range distances {
		if trial.put(e, window{end: distanceRegisters}) {
			groups[e.Register] = append(groups[e.Register], e)
		}
	}
	for _, group := range groups {
		putInFirst(group, 1)
	}
}
