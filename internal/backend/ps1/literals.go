package ps1

import "github.com/hlslc/hlslc/internal/format/d3d9"

// A literalRegister is a constant register that def, or the application through #pragma def, fills.
type literalRegister struct {
	numbers  [4]float32
	used     d3d9.Mask
	register d3d9.Register
	isGiven  bool
}

const xxxx, yyyy, zzzz, wwww = 0x00, 0x55, 0xAA, 0xFF

var (
	swizzles11 = [...][]d3d9.Swizzle{colourPipe: {wwww, d3d9.SwizzleXYZW}, alphaPipe: {wwww, zzzz}}
	swizzles14 = [...][]d3d9.Swizzle{
		colourPipe: {wwww, zzzz, yyyy, xxxx, d3d9.SwizzleXYZW},
		alphaPipe:  {wwww, zzzz, yyyy, xxxx},
	}
)

// swizzles returns the ways in which a pipe can read a register, the best for a literal first.
func (c *compiler) swizzles(p pipe) []d3d9.Swizzle {
	if c.is14() {
		return swizzles14[p]
	}
	return swizzles11[p]
}

// literals packs numbers from -1 to 1 into the register where they take the fewest new lanes.
func (a *attempt) literals(l lanes, p pipe) operand {
	best, fewest := operand{wanted: l}, 5
	var filled literalRegister
	for _, r := range append(a.pool[:len(a.pool):len(a.pool)], new(literalRegister)) {
		for _, swizzle := range a.swizzles(p) {
			trial, fits := r.with(l, swizzle)
			cost := (trial.used &^ r.used).Count()
			if r.used == 0 {
				cost = 4
			}
			if fits && cost < fewest {
				best.value = &value{literal: r}
				best.swizzle = swizzle
				filled = trial
				fewest = cost
			}
		}
	}
	if best.literal.used == 0 {
		a.pool = append(a.pool, best.literal)
	}
	*best.literal = filled
	return best
}

func (r literalRegister) with(l lanes, swizzle d3d9.Swizzle) (literalRegister, bool) {
	for i, e := range l {
		if lane := swizzle.At(i); e != nil {
			if r.used.Has(lane) && r.numbers[lane] != float32(e.number) {
				return r, false
			}
			r.numbers[lane], r.used = float32(e.number), r.used|1<<lane
		}
	}
	return r, true
}
