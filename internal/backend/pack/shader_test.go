package pack

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
)

// A shader builds IR as lowering does: a component at a time, with one Pos for each vector operation.
type shader struct{ *ir.Builder }

type vector []*ir.Value

func newShader() shader {
	s := shader{ir.NewBuilder(&ir.Module{})}
	s.Begin()
	return s
}

func (s shader) call(c call, args ...*ir.Value) (components vector) {
	s.Pos++
	tuple := s.EmitAux(ir.OpIntrinsic, ir.F32, c.aux(), args...)
	count := 4
	switch c.kind {
	case writeCall, exportCall:
		count = 0
	case tickCall:
		count = 1
	}
	for i := range count {
		components = append(components, s.Extract(tuple, i))
	}
	return components
}

func (s shader) read(file File, number int, index ...*ir.Value) vector {
	return s.call(call{kind: readCall, file: file, number: uint8(number)}, index...)
}

func (s shader) output(number int, v vector) {
	s.call(call{writeCall, Output, uint8(number), 1<<len(v) - 1}, v...)
}

func (s shader) texture(coordinates vector) vector {
	return s.call(call{kind: textureCall}, coordinates...)
}

func (s shader) floats(values ...float64) (v vector) {
	for _, x := range values {
		v = append(v, s.Float(ir.F32, x))
	}
	return v
}

// each applies an operation to vectors, of which those with one component are repeated.
func (s shader) each(op ir.Op, operands ...vector) (result vector) {
	s.Pos++
	width := 0
	for _, v := range operands {
		width = max(width, len(v))
	}
	for i := range width {
		var args vector
		for _, v := range operands {
			args = append(args, v[i%len(v)])
		}
		result = append(result, s.Emit(op, args[0].Type, args...))
	}
	return result
}

func (s shader) add(x, y vector) vector { return s.each(ir.OpFAdd, x, y) }
func (s shader) mul(x, y vector) vector { return s.each(ir.OpFMul, x, y) }

// transform multiplies a vector by a matrix of the given rows.
func (s shader) transform(v vector, rows ...vector) (result vector) {
	s.Pos++
	for _, row := range rows {
		result = append(result, s.Dot(v, row[:len(v)]))
	}
	return result
}

func transpose(rows ...vector) []vector {
	columns := make([]vector, len(rows[0]))
	for _, row := range rows {
		for i, x := range row {
			columns[i] = append(columns[i], x)
		}
	}
	return columns
}

func (v vector) swizzle(letters string) (result vector) {
	for _, letter := range letters {
		result = append(result, v[strings.IndexRune("xyzw", letter)])
	}
	return result
}

func join(parts ...vector) (result vector) {
	for _, part := range parts {
		result = append(result, part...)
	}
	return result
}

// breakIf leaves a loop or switch with the given values.
func (s shader) breakIf(condition *ir.Value, flow *ir.Flow, values vector) {
	s.If(condition, func() []*ir.Value {
		s.Leave(ir.Break, &flow.End, slices.Clone(values))
		return nil
	}, nil)
}

func (s shader) tick(values ...*ir.Value) *ir.Value {
	return s.call(call{kind: tickCall}, values...)[0]
}

// check packs a body, and fails unless the code obeys the machine and does what the body does.
func check(t *testing.T, machine *Machine, m *ir.Module, body *ir.Block) *Program {
	t.Helper()
	p := packFor(machine, m, body)
	for i := range p.Code {
		if rule := machine.violation(&p.Code[i]); rule != "" {
			t.Fatalf("%v: %s, in\n%v", &p.Code[i], rule, p)
		}
	}
	for seed := range int32(3) {
		got, fault := simulate(machine, p, seed)
		if fault != "" {
			t.Fatalf("%s, in\n%v", fault, p)
		}
		if want := evaluate(body, seed); got != want {
			t.Fatalf("the code gives\n%v, want\n%v, in\n%v", got, want, p)
		}
	}
	return p
}
