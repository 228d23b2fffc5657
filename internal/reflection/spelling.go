package reflection

import (
	"math"
	"strconv"
)

// floatNumber returns the shortest decimal that gives back the float with the given bits, so 0.1 stays 0.1.
func floatNumber(bits uint32) Number {
	decimal := strconv.FormatFloat(float64(math.Float32frombits(bits)), 'g', -1, 32)
	x, _ := strconv.ParseFloat(decimal, 64) // it reads all that it writes
	return Number(x)
}

// spelling gives the name of a numeric type. A matrix has rows, and a scalar has neither those nor columns.
func spelling(scalar string, rows, columns int) string {
	switch {
	case rows > 0:
		return scalar + strconv.Itoa(rows) + "x" + strconv.Itoa(columns)
	case columns > 0:
		return scalar + strconv.Itoa(columns)
	}
	return scalar
}

// vectorSpelling gives a scalar's name for one component.
func vectorSpelling(scalar string, components int) string {
	if components == 1 {
		return scalar
	}
	return spelling(scalar, 0, components)
}
