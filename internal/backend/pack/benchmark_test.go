package pack

import (
	"fmt"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
)

// lighting is a typical pixel shader: a texture, and diffuse and specular terms for each light.
func lighting(lights int) (*ir.Module, *ir.Block) {
	s := newShader()
	normalize := func(v vector) vector { return s.mul(v, s.each(ir.OpRcp, s.transform(v, v))) }
	normal := normalize(s.read(Coordinate, 1)[:3])
	position := s.read(Coordinate, 2)[:3]
	eye := normalize(s.add(s.read(Constant, 0)[:3], s.each(ir.OpFNeg, position)))
	sum := s.read(Constant, 1)[:3]
	for i := range lights {
		direction, colour := s.read(Constant, 2+2*i)[:3], s.read(Constant, 3+2*i)
		diffuse := s.each(ir.OpSaturate, s.transform(normal, direction))
		specular := s.each(ir.OpRcp, s.transform(normal, normalize(s.add(eye, direction))))
		sum = s.add(sum, s.mul(colour[:3], s.add(diffuse, s.mul(specular, colour[3:]))))
		eye = s.add(eye, s.mul(sum, s.floats(0.5))) // keeps lights that share a register number distinct
	}
	texel := s.texture(s.read(Coordinate, 0)[:2])
	s.output(0, join(s.mul(sum, texel[:3]), texel[3:]))
	return s.Module, s.End()
}

func benchmark(b *testing.B, machine *Machine, m *ir.Module, body *ir.Block) {
	b.ReportAllocs()
	selector := &testSelector{machine, map[*ir.Value]Tuple{}}
	for b.Loop() {
		Pack(machine, m, body, selector)
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/float64(m.ValueCount()), "ns/value")
}

func BenchmarkTypical(b *testing.B) {
	m, body := lighting(3)
	b.Run("roomy", func(b *testing.B) { benchmark(b, roomyMachine(), m, body) })
	b.Run("narrow", func(b *testing.B) { benchmark(b, narrowMachine(), m, body) })
}

// BenchmarkScaling should show about the same time for each value at every size.
func BenchmarkScaling(b *testing.B) {
	for _, size := range []int{100, 1000, 10000} {
		b.Run(fmt.Sprint("straight/", size), func(b *testing.B) {
			m, body := lighting(size)
			benchmark(b, roomyMachine(), m, body)
		})
		b.Run(fmt.Sprint("flow/", size), func(b *testing.B) {
			m, body := generate(1, size, true)
			benchmark(b, roomyMachine(), m, body)
		})
	}
}
