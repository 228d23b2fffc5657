package pack

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
)

var programCount = flag.Int("programs", 300, "how many random programs to pack for each machine")

func TestRandomProgramsKeepTheirMeaning(t *testing.T) {
	for seed := range *programCount {
		for i, machine := range []*Machine{roomyMachine(), vertexMachine(), narrowMachine()} {
			m, body := generate(uint64(seed), 3+seed%40, machine.hasIntegers())
			if !t.Run(fmt.Sprint(seed, "/", i), func(t *testing.T) { check(t, machine, m, body) }) {
				return
			}
		}
	}
}

func TestPackingIsDeterministic(t *testing.T) {
	m, body := generate(1, 200, false)
	if first, second := packFor(narrowMachine(), m, body), packFor(narrowMachine(), m, body); !reflect.DeepEqual(first, second) {
		t.Errorf("first\n%v\nthen\n%v", first, second)
	}
}

// A generator writes a program of assignments to a few vector variables.
type generator struct {
	shader
	*rand.Rand
	variables  vector // four components each
	isModern   bool   // has integers and memory
	depth      int
	loop, exit *ir.Flow // what a continue and a break lead out of
}

const variableCount = 4

func generate(seed uint64, statements int, isModern bool) (*ir.Module, *ir.Block) {
	g := generator{shader: newShader(), Rand: rand.New(rand.NewPCG(seed, 1)), isModern: isModern}
	for i := range variableCount {
		g.variables = append(g.variables, g.read(Input+File(i%2), i)...)
	}
	g.statements(statements)
	for i := range 1 + g.IntN(outputCount) {
		g.output(i, g.expression(1+g.IntN(4), g.IntN(2)))
	}
	return g.Module, g.End()
}

func (g *generator) statements(count int) {
	for ; count > 0 && !g.Ended(); count-- {
		switch choice := g.IntN(24); {
		case choice < 4 && g.depth < 3:
			g.depth++
			[]func(){g.branch, g.branch, g.repeat, g.choose}[choice]()
			g.depth--
		case choice == 4:
			g.write()
		case choice == 5:
			g.call(call{kind: exportCall}, g.expression(4, 1)...)
		default:
			value := g.expression(1+g.IntN(4), g.IntN(4))
			g.variables = slices.Clone(g.variables)
			variable := g.variables[4*g.IntN(variableCount):]
			for i, lane := range g.lanes(len(value), true) {
				variable[lane] = value[i]
			}
		}
	}
}

func (g *generator) lanes(count int, distinct bool) []int {
	lanes := []int{0, 1, 2, 3}
	switch choice := g.IntN(4); {
	case choice == 0:
		lanes = g.Perm(4)
	case choice == 1 && !distinct:
		lanes = []int{g.IntN(4), g.IntN(4), g.IntN(4), g.IntN(4)}
	}
	return lanes[:count]
}

func (g *generator) index() vector { return g.expression(1, g.IntN(2))[:g.IntN(2)] }

func (g *generator) write() {
	c := call{writeCall, Output, uint8(g.IntN(outputCount)), uint8(1 + g.IntN(15))}
	args := g.expression(bitCount(c.mask), 2)
	if g.isModern && g.IntN(2) == 0 {
		c.file = Memory
		c.number %= memorySize
		args = join(args, g.index())
	}
	g.call(c, args...)
}

func (g *generator) expression(width, depth int) vector {
	if depth == 0 {
		return g.leaf(width)
	}
	operand := func() vector { return g.expression(width, g.IntN(depth)) }
	switch choice := g.IntN(24); choice {
	case 0, 1, 2, 3, 4:
		return g.each([]ir.Op{ir.OpFNeg, ir.OpFAbs}[choice/3], operand())
	case 5, 6, 7:
		return g.each([]ir.Op{ir.OpSaturate, ir.OpRcp, ir.OpFloor}[choice-5], operand())
	case 8:
		return g.each(ir.OpLerp, operand(), operand(), operand())
	case 9, 10:
		split := g.IntN(width)
		return join(g.expression(width-split, depth-1), operand()[:split])
	case 11, 12:
		return g.matrixProduct(width, depth-1)
	case 13, 14:
		return g.pick(g.call(call{kind: swizzledCall + callKind(g.IntN(3))}, g.expression(1+g.IntN(4), depth-1)...), width)
	case 15:
		if g.isModern {
			return g.integers(operand(), operand())
		}
	case 16:
		return g.mul(operand(), g.expression(1, depth-1))
	case 17, 18, 19:
		return g.mul(operand(), operand())
	}
	return g.add(g.expression(width, depth-1), operand())
}

func (g *generator) integers(x, y vector) vector {
	convert := func(op ir.Op, t ir.Type, v vector) (result vector) {
		g.Pos++
		for _, x := range v {
			result = append(result, g.Emit(op, t, g.Add(x, x)))
		}
		return result
	}
	varying := g.read(Input, 0)[:len(x)]
	x = convert(ir.OpFToS, ir.I32, g.add(x, varying))
	y = convert(ir.OpFToS, ir.I32, g.add(y, varying))
	for range 3 {
		if g.IntN(2) == 0 {
			x = g.each(ir.OpINeg, x)
		}
		x = g.each([]ir.Op{ir.OpIAdd, ir.OpIMul, ir.OpXor}[g.IntN(3)], x, []vector{y, {g.Module.Int(ir.I32, 3)}}[g.IntN(2)])
	}
	return convert(ir.OpSToF, ir.F32, x)
}

func (g *generator) matrixProduct(width, depth int) vector {
	v := g.expression(2+g.IntN(3), depth)
	var rows []vector
	if g.IntN(2) == 0 {
		for range width {
			rows = append(rows, g.leaf(len(v)))
		}
		return g.transform(v, rows...)
	}
	for range v {
		rows = append(rows, g.leaf(width))
	}
	return g.transform(v, transpose(rows...)...)
}

func (g *generator) leaf(width int) vector {
	switch choice := g.IntN(10); {
	case choice < 2:
		var v vector
		for range 4 {
			v = append(v, g.floats(float64(g.IntN(9)-2)/2)...)
		}
		return g.pick(v, width)
	case choice == 2:
		return g.pick(g.read(Constant, g.IntN(4)), width)
	case choice == 3 && g.isModern && g.IntN(2) == 0:
		return g.pick(g.read(Memory, g.IntN(memorySize), g.index()...), width)
	case choice == 3:
		return g.pick(g.read(Constant, g.IntN(4), g.index()...), width)
	}
	return g.pick(g.variables[4*g.IntN(variableCount):], width)
}

func (g *generator) pick(from vector, width int) (v vector) {
	for _, lane := range g.lanes(width, false) {
		v = append(v, from[lane])
	}
	return v
}

// condition varies from one time to the next, so that every loop ends.
func (g *generator) condition() *ir.Value { return g.tick(g.expression(1, 1)...) }

func (g *generator) branch() {
	before, leaves := g.variables, g.exit != nil && g.IntN(2) == 0
	arm := func() []*ir.Value {
		g.variables = before
		g.statements(g.IntN(4))
		return g.variables
	}
	if !leaves {
		g.variables = g.If(g.condition(), arm, arm)
		return
	}
	g.If(g.condition(), func() []*ir.Value {
		arm()
		if g.loop != nil && g.IntN(3) == 0 {
			g.Leave(ir.Continue, &g.loop.Head, slices.Clone(g.variables))
		} else {
			g.Leave(ir.Break, &g.exit.End, slices.Clone(g.variables))
		}
		return nil
	}, nil)
	g.variables = before
}

func (g *generator) repeat() {
	flow := &ir.Flow{}
	first := g.variables
	loop := g.loop
	exit := g.exit
	g.loop, g.exit = flow, flow
	g.BeginLoop(flow, first)
	g.variables = flow.Head.Phis
	if g.IntN(2) == 0 {
		flow.Trips = countedTrips
		results := slices.Clone(g.variables)
		results[g.IntN(4)], results[g.IntN(8)] = first[g.IntN(8)], results[g.IntN(8)]
		g.breakIf(g.read(Input, 0)[0], flow, results)
	} else {
		g.statements(g.IntN(2))
		g.breakIf(g.condition(), flow, g.variables)
	}
	g.statements(1 + g.IntN(5))
	g.Leave(ir.Continue, &flow.Head, slices.Clone(g.variables))
	flow.Blocks = []*ir.Block{g.End()}
	g.variables = g.Close(ir.OpLoop, flow, first...)
	g.loop = loop
	g.exit = exit
}

func (g *generator) choose() {
	flow := &ir.Flow{}
	before := g.variables
	exit := g.exit
	selector := g.condition()
	g.exit = flow
	for i := range 2 + g.IntN(2) {
		g.Begin()
		g.variables = before
		g.statements(g.IntN(3))
		g.Leave(ir.Break, &flow.End, slices.Clone(g.variables))
		flow.Blocks, flow.Cases = append(flow.Blocks, g.End()), append(flow.Cases, []int64{int64(i)})
	}
	g.variables, g.exit = g.Close(ir.OpSwitch, flow, selector), exit
}
