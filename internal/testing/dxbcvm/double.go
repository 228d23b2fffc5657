package dxbcvm

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// Double reads one of the two doubles of a register.
func (v Vec) Double(i int) float64 {
	return math.Float64frombits(uint64(v[2*i+1])<<32 | uint64(v[2*i]))
}

// computeDoubles runs an instruction if it reads or writes doubles.
func (t *thread) computeDoubles(in *dxbc.Instruction) bool {
	op := in.Op
	if (op < dxbc.DAdd || op > dxbc.FtoD) && (op < dxbc.DDiv || op > dxbc.UtoD || op == dxbc.Msad) {
		return false
	}
	var s [3]Vec
	for i := range in.Operands[1:] {
		kind := doubles
		if op == dxbc.FtoD {
			kind = floats
		} else if op == dxbc.ItoD || op == dxbc.UtoD || op == dxbc.DMovC && i == 0 {
			kind = integers
		}
		s[i] = t.read(&in.Operands[1+i], kind)
	}
	var v Vec
	written := components(writeMask(&in.Operands[0]))
	if _, isNarrow := integerOfFloats(op, 0, 0); isNarrow || op == dxbc.DtoF {
		for i, c := range written[:min(len(written), 2)] {
			v[c], _ = integerOfFloats(op, s[0].Double(i), s[1].Double(i))
			if op == dxbc.DtoF {
				v[c] = fromFloat(float32(s[0].Double(i)))
			}
		}
		t.result(in, v)
		return true
	}
	for i := range 2 {
		narrow := s[0][i]
		if op != dxbc.DMovC && written[0] == 2 { // a lone result in .zw converts the first component
			narrow = s[0][0]
		}
		x := doubleResult(op, narrow, s[0].Double(i), s[1].Double(i), s[2].Double(i))
		if in.Controls&dxbc.Saturate != 0 {
			x = saturate(x)
		}
		v[2*i], v[2*i+1] = uint32(math.Float64bits(x)), uint32(math.Float64bits(x)>>32)
	}
	t.write(&in.Operands[0], v)
	return true
}

// doubleResult takes its first source as narrow or as x, whichever the instruction has.
func doubleResult(op dxbc.Opcode, narrow uint32, x, y, z float64) float64 {
	switch op {
	case dxbc.DAdd:
		return x + y
	case dxbc.DMul:
		return x * y
	case dxbc.DDiv:
		return x / y
	case dxbc.DRcp:
		return 1 / x
	case dxbc.DFma:
		return math.FMA(x, y, z)
	case dxbc.DMin:
		return minNumber(x, y)
	case dxbc.DMax:
		return maxNumber(x, y)
	case dxbc.FtoD:
		return float64(toFloat(narrow))
	case dxbc.ItoD:
		return float64(int32(narrow))
	case dxbc.UtoD:
		return float64(narrow)
	case dxbc.DMovC:
		if narrow != 0 {
			return y
		}
		return z
	}
	return x
}
