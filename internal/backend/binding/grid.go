package binding

import "github.com/hlslc/hlslc/internal/stage"

// A grid is the registers of a DXIL signature. It knows which elements the validator lets be neighbours:
//
//   - Those in one register agree in interpolation and in the bits of a component.
//   - From left to right stand arbitrary values, system values, and then generated ones.
//   - An element of several rows can be indexed, and overlapping ones are indexed as one range.
//     No range may take in a system value, or reach beyond a tessellation factor that it touches.
type grid [stage.MaxRegisters][4]*Element

// lastComponent is where tessellation factors stand, to leave the most room on their left.
const lastComponent = 3

// rank orders the elements of one register.
func (e *Element) rank() int {
	switch e.Interpretation {
	case stage.Arbitrary:
		return 0
	case stage.Generated:
		return 2
	}
	return 1
}

// boundsRanges reports whether e's rows are a limit for the elements beside it.
func (e *Element) boundsRanges() bool {
	return e.Interpretation != stage.Arbitrary && e.Interpretation != stage.Distance
}

func (e *Element) is16Bit() bool { return e.Scalar().Bytes() == 2 }

// contains reports whether e's rows include those of another element.
func (e *Element) contains(other *Element) bool {
	return e.Register <= other.Register && other.Register+other.Height <= e.Register+e.Height
}

// suits reports whether two elements may share a register, with e on the left.
func (e *Element) suits(right *Element) bool {
	return e.Interpolation == right.Interpolation && e.is16Bit() == right.is16Bit() && e.rank() <= right.rank() &&
		(!e.boundsRanges() || e.contains(right)) && (!right.boundsRanges() || right.contains(e))
}

// admits reports whether e may lie where its Register and Component say.
func (g *grid) admits(e *Element) bool {
	for _, row := range g[e.Register:][:e.Height] {
		for component, other := range row {
			switch {
			case other == nil:
			case component < e.Component && other.suits(e):
			case component >= e.Component+e.Width && e.suits(other):
			default:
				return false
			}
		}
	}
	return true
}

// fill puts a value into the cells of e: e itself, or nil to take it out.
func (g *grid) fill(e, value *Element) {
	for row := range e.Height {
		for column := range e.Width {
			g[e.Register+row][e.Component+column] = value
		}
	}
}

// A window is the registers from first up to end, from a component on.
type window struct{ first, end, component int }

var wholeGrid = window{end: stage.MaxRegisters}

// put gives e the first place within a window that admits it, in reading order, and reports whether there is one.
func (g *grid) put(e *Element, w window) bool {
	for e.Register = w.first; e.Register+e.Height <= min(w.end, len(g)); e.Register++ {
		for e.Component = w.component; e.Component+e.Width <= 4; e.Component++ {
			if g.admits(e) {
				g.fill(e, e)
				return true
			}
		}
	}
	e.Register, e.Component = NoRegister, NoRegister
	return false
}

// putAll puts every element within a window, or none of them.
func (g *grid) putAll(elements []*Element, w window) bool {
	for i, e := range elements {
		if !g.put(e, w) {
			for _, placed := range elements[:i] {
				g.fill(placed, nil)
				placed.Register, placed.Component = NoRegister, NoRegister
			}
			return false
		}
	}
	return true
}
