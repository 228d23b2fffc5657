package d3d9vm

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// arithmetic computes an instruction from its sources; the rows of a matrix are the sources from 1 on.
func arithmetic(in *d3d9.Instruction, p d3d9.Profile, s *[5]Vec) (v Vec) {
	a, b := s[0], s[1]
	switch x := float64(a[3]); in.Op {
	case d3d9.OpRcp:
		return splat(1 / (a[3] + 0)) // the sum turns -0 into 0
	case d3d9.OpRsq:
		return splat(float32(1 / math.Sqrt(math.Abs(x))))
	case d3d9.OpExp, d3d9.OpExpP:
		if in.Op == d3d9.OpExpP && p == d3d9.VS11 {
			return Vec{float32(math.Exp2(math.Floor(x))), a[3] - floor(a[3]), float32(math.Exp2(x)), 1}
		}
		return splat(float32(math.Exp2(x)))
	case d3d9.OpLog, d3d9.OpLogP:
		return splat(float32(math.Log2(math.Abs(x))))
	case d3d9.OpPow:
		return splat(pow(a[3], b[3]))
	case d3d9.OpSinCos:
		if math.Abs(x) > math.Pi+1e-3 {
			return undefined
		}
		return Vec{float32(math.Cos(x)), float32(math.Sin(x)), nan, nan}
	case d3d9.OpDp2Add:
		return splat(dot(a, b, 2) + s[2][3])
	case d3d9.OpDp3:
		return splat(dot(a, b, 3))
	case d3d9.OpDp4:
		return splat(dot(a, b, 4))
	case d3d9.OpM4x3, d3d9.OpM4x4:
		return Vec{dot(a, s[1], 4), dot(a, s[2], 4), dot(a, s[3], 4), dot(a, s[4], 4)}
	case d3d9.OpM3x2, d3d9.OpM3x3, d3d9.OpM3x4:
		return Vec{dot(a, s[1], 3), dot(a, s[2], 3), dot(a, s[3], 3), dot(a, s[4], 3)}
	case d3d9.OpCrs:
		return Vec{
			mul(a[1], b[2]) - mul(a[2], b[1]), mul(a[2], b[0]) - mul(a[0], b[2]),
			mul(a[0], b[1]) - mul(a[1], b[0]), nan,
		}
	case d3d9.OpNrm:
		scale := float32(1 / math.Sqrt(float64(dot(a, a, 3))))
		return Vec{mul(a[0], scale), mul(a[1], scale), mul(a[2], scale), mul(a[3], scale)}
	case d3d9.OpDst:
		return Vec{1, mul(a[1], b[1]), a[2], b[3]}
	case d3d9.OpLit:
		const maxPower = 127.9961
		specular := pow(a[1], min(max(a[3], -maxPower), maxPower))
		return Vec{1, max(a[0], 0), choose(-a[0], 0, choose(-a[1], 0, specular)), 1}
	}
	for c := range v {
		v[c] = componentwise(in, a[c], b[c], s[2][c])
	}
	return v
}

func componentwise(in *d3d9.Instruction, x, y, z float32) float32 {
	switch in.Op {
	case d3d9.OpMov:
		return x
	case d3d9.OpMovA:
		return floor(x + 0.5)
	case d3d9.OpAbs:
		return abs(x)
	case d3d9.OpFrc:
		return x - floor(x)
	case d3d9.OpSgn:
		return compare(d3d9.CompareGT, x, 0) - truth(x < 0)
	case d3d9.OpAdd:
		return x + y
	case d3d9.OpSub:
		return x - y
	case d3d9.OpMul:
		return mul(x, y)
	case d3d9.OpMad:
		return mul(x, y) + z
	case d3d9.OpLrp:
		return mul(x, y-z) + z
	case d3d9.OpMin:
		return min(x, y)
	case d3d9.OpMax:
		return max(x, y)
	case d3d9.OpSlt:
		return compare(d3d9.CompareLT, x, y)
	case d3d9.OpSge:
		return compare(d3d9.CompareGE, x, y)
	case d3d9.OpSetP:
		return compare(in.Compare, x, y)
	case d3d9.OpCmp:
		return choose(x, y, z)
	case d3d9.OpCnd:
		return choose(0.5-x, z, y)
	}
	panic("d3d9vm: no arithmetic for " + in.Op.String())
}

func truth(b bool) float32 {
	if b {
		return 1
	}
	return 0
}

func compare(c d3d9.Comparison, x, y float32) float32 {
	if x != x || y != y {
		return nan
	}
	return truth([...]bool{
		d3d9.CompareGT: x > y, d3d9.CompareEQ: x == y, d3d9.CompareGE: x >= y,
		d3d9.CompareLT: x < y, d3d9.CompareNE: x != y, d3d9.CompareLE: x <= y,
	}[c])
}

func choose(x, ifNotNegative, ifNegative float32) float32 {
	switch {
	case x >= 0:
		return ifNotNegative
	case x < 0:
		return ifNegative
	}
	return nan
}

// mul makes zero times infinity zero, as Direct3D 9 hardware does.
func mul(x, y float32) float32 {
	if x == 0 && math.IsInf(float64(y), 0) || y == 0 && math.IsInf(float64(x), 0) {
		return 0
	}
	return float32(x * y) // the conversion keeps Go from fusing this with a sum
}

func dot(a, b Vec, width int) (sum float32) {
	for c := range width {
		sum += mul(a[c], b[c])
	}
	return sum
}

func pow(x, y float32) float32 {
	if x != x || y != y {
		return nan
	}
	return float32(math.Pow(float64(abs(x)), float64(y)))
}

func abs(x float32) float32   { return float32(math.Abs(float64(x))) }
func floor(x float32) float32 { return float32(math.Floor(float64(x))) }

func clampAll(v Vec, low, high float32) Vec {
	for c := range v {
		v[c] = min(max(v[c], low), high)
	}
	return v
}
