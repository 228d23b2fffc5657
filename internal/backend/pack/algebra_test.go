package pack

import "math"

// A term stands for a symbolic value. Floats are numbers modulo a prime, so that any true identity of sums
// and products holds exactly and a false one almost never does. Integers wrap as they do in hardware.
type term uint32

const prime = 1<<31 - 1

// unwritten is what a register holds at first.
const unwritten term = 0xdeadbeef

func opaque(tag int32, args ...term) term {
	hash := mix(1, uint64(tag))
	for _, arg := range args {
		hash = mix(hash, uint64(arg))
	}
	return floatTerm(hash >> 20)
}

func floatTerm(x uint64) term { return term(x % prime) }

// literalTerm reads small bit patterns as integers, and others as the fraction that they are.
func literalTerm(bits uint32) term {
	if bits == 0 || bits == signBit {
		return floatTerm(0)
	}
	if n := int32(bits); -1<<20 < n && n < 1<<20 {
		return term(bits)
	}
	fraction, exponent := math.Frexp(math.Abs(float64(math.Float32frombits(bits))))
	// 2^31 is 1, which makes every power of two a small one.
	t := floatTerm(uint64(fraction*(1<<24)) << ((exponent - 24 + 31*10) % 31))
	if bits&signBit != 0 {
		return t.neg()
	}
	return t
}

func (x term) add(y term) term { return floatTerm(uint64(x) + uint64(y)) }
func (x term) mul(y term) term { return floatTerm(uint64(x) * uint64(y)) }
func (x term) neg() term       { return floatTerm(3*prime - uint64(x)) }
func (x term) abs() term       { return floatTerm(uint64(min(x, prime-x))) }
func (x term) saturate() term  { return opaque(-100, x) }

func dotOf(x, y []term) term {
	sum := floatTerm(0)
	for i := range x {
		sum = sum.add(x[i].mul(y[i]))
	}
	return sum
}

// A world is what a program reads and changes.
type world struct {
	seed    int32
	memory  [memorySize][4]term
	outputs [outputCount][4]term
	ticks   term // a digest of the effects so far, and of the outputs at each
}

const (
	memorySize  = 3
	outputCount = 4
)

func (w *world) register(file File, number int32, index *term) *[4]term {
	switch {
	case file == Output:
		return &w.outputs[number]
	case file == Memory && index != nil:
		return &w.memory[(uint32(number)+uint32(*index))%memorySize]
	case file == Memory:
		return &w.memory[number]
	}
	var lanes [4]term
	for lane := range lanes {
		lanes[lane] = opaque(w.seed<<16 | int32(file)<<12 | number<<2 | int32(lane))
		if index != nil {
			lanes[lane] = opaque(0, lanes[lane], *index)
		}
	}
	return &lanes
}

func (w *world) tick(args ...term) term {
	w.ticks = opaque(w.seed, append(args, w.ticks)...)
	for _, lanes := range w.outputs {
		w.ticks = opaque(0, append(lanes[:], w.ticks)...)
	}
	return w.ticks
}

func tupleOf(tag int32, args []term) (components [4]term) {
	for i := range components {
		components[i] = opaque(tag*4+int32(i), args...)
	}
	return components
}

func (x term) isTrue() bool { return x%2 == 0 }

func (x term) pick(cases int) int { return int(x) % cases }

func newWorld(seed int32) world {
	w := world{seed: seed}
	for i := range w.memory {
		w.memory[i] = tupleOf(int32(i), nil)
	}
	return w
}
