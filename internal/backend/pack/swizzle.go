package pack

// A pattern is what a swizzle must do: for each lane, 1 + the lane to read, or 0 where that does not matter.
type pattern [4]uint8

// fewSwizzles are those of Machine.FewSwizzles, with the identity first.
var fewSwizzles = [...][4]uint8{
	{0, 1, 2, 3},
	{0, 0, 0, 0},
	{1, 1, 1, 1},
	{2, 2, 2, 2},
	{3, 3, 3, 3},
	{1, 2, 0, 3},
	{2, 0, 1, 3},
	{3, 2, 1, 0},
}

func (p pattern) matches(swizzle [4]uint8) bool {
	for lane, want := range p {
		if want != 0 && want-1 != swizzle[lane] {
			return false
		}
	}
	return true
}

// amongFew returns the index in fewSwizzles of the first that matches, or -1.
func (p pattern) amongFew() int {
	for i, swizzle := range &fewSwizzles {
		if p.matches(swizzle) {
			return i
		}
	}
	return -1
}

// swizzle completes a pattern. Unless the operand is unswizzled, it reads no lane beyond the
// pattern's if the machine can avoid it, since those may never have been written.
func (m *Machine) swizzle(p pattern, unswizzled bool) (swizzle [4]uint8) {
	if unswizzled {
		return fewSwizzles[0]
	}
	filler, uniform := uint8(0), true
	for _, want := range p {
		if filler == 0 {
			filler = want
		}
		uniform = uniform && (want == 0 || want == filler)
	}
	if m.FewSwizzles && !uniform {
		return fewSwizzles[p.amongFew()]
	}
	for lane, want := range p {
		swizzle[lane] = want - 1
		if want == 0 {
			swizzle[lane] = filler - 1
		}
	}
	return swizzle
}

// permutations lists the orders of four lanes, so that those of the first n lanes alone are
// the ones that leave the others in place, and the identity comes first.
var permutations = [24][4]uint8{
	{0, 1, 2, 3},
	{1, 0, 2, 3},
	{0, 2, 1, 3},
	{1, 2, 0, 3},
	{2, 0, 1, 3},
	{2, 1, 0, 3},
	{0, 1, 3, 2},
	{1, 0, 3, 2},
	{0, 2, 3, 1},
	{1, 2, 3, 0},
	{2, 0, 3, 1},
	{2, 1, 3, 0},
	{0, 3, 1, 2},
	{1, 3, 0, 2},
	{0, 3, 2, 1},
	{1, 3, 2, 0},
	{2, 3, 0, 1},
	{2, 3, 1, 0},
	{3, 0, 1, 2},
	{3, 1, 0, 2},
	{3, 0, 2, 1},
	{3, 1, 2, 0},
	{3, 2, 0, 1},
	{3, 2, 1, 0},
}

// ordersOf returns the permutations of the first n lanes.
func ordersOf(n int) [][4]uint8 { return permutations[:[...]int{1, 1, 2, 6, 24}[n]] }
