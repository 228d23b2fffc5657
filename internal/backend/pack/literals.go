package pack

import (
	"math/bits"
	"slices"
)

// A literalRegister is an entry of the pool.
type literalRegister struct {
	bits [4]uint32
	used uint8
}

// A literalRead is a literal operand, by the lanes of the swizzled register.
type literalRead struct {
	bits       [4]uint32
	lanes      uint8
	unswizzled bool
	swizzle    [4]uint8 // set by fitLiterals
}

// fitLiterals returns the register with what the reads need added, if that fits, and sets their swizzles.
func (m *Machine) fitLiterals(r literalRegister, reads []literalRead) (literalRegister, bool) {
	if len(reads) == 0 {
		return r, true
	}
	read := &reads[0]
	if !m.FewSwizzles && !read.unswizzled {
		var p pattern
		for lane, value := range read.bits {
			if read.lanes&(1<<lane) != 0 {
				p[lane] = r.insert(value)
				if p[lane] == 0 {
					return r, false
				}
			}
		}
		read.swizzle = m.swizzle(p, false)
		return m.fitLiterals(r, reads[1:])
	}
	choices := fewSwizzles[:]
	if read.unswizzled {
		choices = choices[:1]
	}
	best, found := r, -1
	for i, swizzle := range choices {
		// An operand that is read in its first lane alone must repeat it.
		if i == 0 && read.lanes == 1 && !read.unswizzled || i > 4 && bitCount(read.lanes) == 1 {
			continue
		}
		if with, ok := r.with(read, swizzle); ok {
			if with, ok = m.fitLiterals(with, reads[1:]); ok && (found < 0 || bitCount(with.used) < bitCount(best.used)) {
				best, found = with, i
			}
		}
	}
	if found < 0 {
		return r, false
	}
	read.swizzle = choices[found]
	r, _ = r.with(read, read.swizzle)
	return m.fitLiterals(r, reads[1:])
}

// insert returns 1 + the lane that holds a value, which it adds if need be, or 0 if there is no room.
func (r *literalRegister) insert(value uint32) uint8 {
	for lane := range uint8(4) {
		if r.used&(1<<lane) != 0 && r.bits[lane] == value {
			return lane + 1
		}
	}
	for lane := range uint8(4) {
		if r.used&(1<<lane) == 0 {
			r.bits[lane], r.used = value, r.used|1<<lane
			return lane + 1
		}
	}
	return 0
}

func (r literalRegister) with(read *literalRead, swizzle [4]uint8) (literalRegister, bool) {
	for lane, from := range swizzle {
		if read.lanes&(1<<lane) == 0 {
			continue
		}
		if r.used&(1<<from) != 0 && r.bits[from] != read.bits[lane] {
			return r, false
		}
		r.bits[from], r.used = read.bits[lane], r.used|1<<from
	}
	return r, true
}

// poolWindow bounds the registers that are searched for a literal. No profile with a limit has more.
const poolWindow = 256

// poolLiterals moves the immediates of a program to registers, those that need the most lanes first.
// Until then a Source says that it is unswizzled by a Number of 1.
func (m *Machine) poolLiterals(p *Program) {
	pool := make([]literalRegister, len(m.Presets), len(m.Presets)+8)
	for i, preset := range m.Presets {
		pool[i] = literalRegister{preset, 15}
	}
	var buffer [maxOperands]literalRead
	needs := make([]uint8, len(p.Code))
	for i := range p.Code {
		alone, _ := m.fitLiterals(literalRegister{}, appendLiteralReads(buffer[:0], &p.Code[i]))
		needs[i] = uint8(bitCount(alone.used))
	}
	for need := uint8(4); need > 0; need-- {
		for i := range p.Code {
			if needs[i] != need {
				continue
			}
			reads := appendLiteralReads(buffer[:0], &p.Code[i])
			number := m.bestRegister(pool, reads)
			if number == len(pool) {
				pool = append(pool, literalRegister{})
			}
			pool[number], _ = m.fitLiterals(pool[number], reads)
			for k := range p.Code[i].Sources {
				if s := &p.Code[i].Sources[k]; s.File == Literal {
					s.Number = int32(number)
					s.Swizzle = reads[0].swizzle
					s.Bits = [4]uint32{}
					reads = reads[1:]
				}
			}
		}
	}
	p.Literals = make([][4]uint32, len(pool))
	for i := range pool {
		p.Literals[i] = pool[i].bits
	}
}

// bestRegister returns the register that needs the fewest new lanes to serve the reads, or len(pool).
func (m *Machine) bestRegister(pool []literalRegister, reads []literalRead) int {
	best, least := len(pool), 5
	first := slices.IndexFunc(reads, func(r literalRead) bool { return r.lanes != 0 })
	needed := reads[first].bits[bits.TrailingZeros8(reads[first].lanes)]
	for i := max(len(pool)-poolWindow, 0); i < len(pool) && least > 0; i++ {
		// Most registers are full of other values, which is quick to see.
		if r := &pool[i]; r.used == 15 && !slices.Contains(r.bits[:], needed) {
			continue
		}
		if with, ok := m.fitLiterals(pool[i], reads); ok && bitCount(with.used^pool[i].used) < least {
			best, least = i, bitCount(with.used^pool[i].used)
		}
	}
	return best
}

func appendLiteralReads(reads []literalRead, in *Instruction) []literalRead {
	for k := range in.Sources {
		if s := &in.Sources[k]; s.File == Literal {
			reads = append(reads, literalRead{bits: s.Bits, lanes: s.Read, unswizzled: s.Number == 1})
		}
	}
	return reads
}
