package pack

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
)

func mnemonics(p *Program) string {
	var names []string
	for i := range p.Code {
		names = append(names, strings.Fields(p.Code[i].String())[0])
	}
	return strings.Join(names, " ")
}

func (s shader) matrix(first int) []vector {
	return []vector{s.read(Constant, first), s.read(Constant, first+1), s.read(Constant, first+2), s.read(Constant, first+3)}
}

// loop adds a loop that updates a vector until a tick says to stop, and returns what it leaves.
func (s shader) loop(first vector, step func(vector) vector) vector {
	flow := &ir.Flow{}
	s.BeginLoop(flow, first)
	s.breakIf(s.tick(s.read(Input, 3)[0]), flow, flow.Head.Phis)
	s.Leave(ir.Continue, &flow.Head, step(flow.Head.Phis))
	flow.Blocks = []*ir.Block{s.End()}
	return s.Close(ir.OpLoop, flow, first...)
}

var shortestCode = []struct {
	name    string
	machine func() *Machine
	write   func(s shader, v, w vector)
	want    string
}{
	{"a product and a sum are one mad", roomyMachine, func(s shader, v, w vector) {
		s.output(0, s.each(ir.OpSaturate, s.add(s.mul(s.each(ir.OpFAbs, v), w), s.each(ir.OpFNeg, v))))
	}, "mad_sat"},
	{"a vector is updated in place, a lane at a time", roomyMachine, func(s shader, v, w vector) {
		v = s.mul(v, w)
		for i := range 6 {
			s.Pos++
			v[i%4] = s.Unary(ir.OpFrac, s.Dot(v, w))
		}
		s.output(0, s.mul(v, v))
	}, "mul" + strings.Repeat(" dp op", 6) + " mul"},
	{"precise values are not fused", roomyMachine, func(s shader, v, w vector) {
		s.Flags = ir.Precise
		s.output(0, s.add(s.mul(v, w), v))
	}, "mul add"},
	{"a sum takes the product that nothing else reads", roomyMachine, func(s shader, v, w vector) {
		shared := s.mul(v, w)
		s.output(0, s.add(s.mul(v, v), shared))
		s.output(1, s.add(s.mul(w, w), shared))
	}, "mul mad mad"},
	{"rows are multiplied by dots", roomyMachine, func(s shader, v, _ vector) {
		s.output(0, s.transform(v, s.matrix(0)...))
	}, "dp dp dp dp"},
	{"columns are multiplied by mads", roomyMachine, func(s shader, v, w vector) {
		s.output(0, s.add(s.transform(v, transpose(s.matrix(0)...)...), w))
	}, "mad mad mad mad"},
	{"a computed row is not taken for a column", roomyMachine, func(s shader, v, _ vector) {
		m := s.matrix(0)
		s.Pos++
		var rows [2]vector
		for i := range rows {
			for _, column := range transpose(m[:2]...) {
				rows[i] = append(rows[i], s.Dot(m[2+i][:2], column))
			}
		}
		s.output(0, s.transform(join(v[:3], s.floats(1)), rows[:]...))
	}, "mul mad mov mov dp mul mad dp"},
	{"a dot that is spelled out is found", roomyMachine, func(s shader, v, _ vector) {
		term := func(i int, weight float64) vector { return s.mul(v[i:i+1], s.floats(weight)) }
		s.output(0, s.add(s.add(term(0, 0.25), term(1, 0.5)), term(2, 0.125)).swizzle("xxx"))
	}, "dp"},
	{"separate statements share an instruction", roomyMachine, func(s shader, v, w vector) {
		s.output(0, s.mul(s.add(v[:1], w[:1]), s.add(v[1:2], w[3:])))
	}, "add mul"},
	{"lanes that were folded away join their vector again", roomyMachine, func(s shader, v, _ vector) {
		s.output(0, s.add(s.mul(v[:3], s.floats(2, 1, -1)), s.floats(0, 3, 4)))
	}, "mad"},
	{"signs are gathered by one product", narrowMachine, func(s shader, v, _ vector) {
		s.output(0, s.transform(s.mul(v[:3], s.floats(1, -1, 1)), s.read(Constant, 0)))
	}, "mul dp"},
	{"but not where a lane may be an integer", roomyMachine, func(s shader, v, _ vector) {
		s.output(0, s.call(call{kind: swizzledCall}, v[0], s.Neg(v[1])))
	}, "mov mov op"},
	{"a position is completed by one mad", vertexMachine, func(s shader, v, _ vector) {
		s.output(0, s.transform(join(v[:3], s.floats(1)), s.matrix(0)...))
	}, "mad dp dp dp dp"},
	{"but not where zero times infinity is no zero", roomyMachine, func(s shader, v, _ vector) {
		s.output(0, s.transform(join(v[:3], s.floats(1)), s.matrix(0)...))
	}, "mov mov dp dp dp dp"},
	{"a cross product needs no moves with few swizzles", narrowMachine, func(s shader, v, _ vector) {
		t := s.texture(s.read(Coordinate, 0)[:2])
		s.output(0, s.add(s.mul(v.swizzle("yzx"), t.swizzle("zxy")), s.each(ir.OpFNeg, s.mul(v.swizzle("zxy"), t.swizzle("yzx")))))
	}, "op mul mad"},
	{"a swizzle that is not allowed is split", narrowMachine, func(s shader, v, _ vector) {
		s.output(0, s.mul(v.swizzle("xyxy"), s.read(Constant, 0)))
	}, "mul mul"},
	{"one copy serves every reader of a constant", vertexMachine, func(s shader, _, _ vector) {
		c := s.read(Constant, 9)
		s.output(0, s.mul(c[:2], s.read(Constant, 0)[:2]))
		s.output(1, s.mul(c[2:], s.read(Constant, 1)[:2]))
	}, "mov mul mul"},
	{"indices share the address register", vertexMachine, func(s shader, v, w vector) {
		s.output(0, s.add(s.mul(s.read(Constant, 0, v[0]), w[:1]), s.mul(s.read(Constant, 0, v[1]), w[1:2])))
	}, "mova mul mad"},
	{"an unread component gives up its lane", narrowMachine, func(s shader, _, _ vector) {
		s.call(call{kind: exportCall}, join(s.texture(s.read(Coordinate, 0)[:2])[:3], s.floats(1))...)
	}, "op mov tick"},
	{"a loop updates its vector in place", roomyMachine, func(s shader, v, w vector) {
		s.output(0, s.mul(s.loop(v, func(sum vector) vector { return s.add(sum, w) }), w))
	}, "mov loop tick breakif add endloop mul"},
	{"a swap within a register is one move", roomyMachine, func(s shader, v, w vector) {
		s.output(0, s.mul(s.loop(v[:2], func(pair vector) vector { return pair.swizzle("yx") }), w[:2]))
	}, "mov loop tick breakif mov endloop mul"},
	{"an else of nothing but copies goes before the if", roomyMachine, func(s shader, v, w vector) {
		s.output(0, s.mul(v, s.If(v[0], func() []*ir.Value { return s.add(v, w) }, func() []*ir.Value { return w })))
	}, "mov if add endif mul"},
}

func TestShortestCode(t *testing.T) {
	for _, test := range shortestCode {
		t.Run(test.name, func(t *testing.T) {
			s := newShader()
			test.write(s, s.read(Input, 0), s.read(Coordinate, 1))
			if p := check(t, test.machine(), s.Module, s.End()); mnemonics(p) != test.want {
				t.Errorf("got\n%vwant %s", p, test.want)
			}
		})
	}
}

func TestSwapOfRegistersUsesASpareOne(t *testing.T) {
	s := newShader()
	both := s.loop(join(s.read(Input, 0), s.read(Input, 1)), func(v vector) vector { return join(v[4:], v[:4]) })
	s.output(0, s.mul(both[:4], both[4:]))
	s.output(1, s.add(both[:4], both[:4]))
	if p := check(t, roomyMachine(), s.Module, s.End()); mnemonics(p) != "mov mov loop tick breakif mov mov mov endloop mul add" {
		t.Errorf("got\n%v", p)
	}
}

func TestPhiCarriesBothHalvesOfADouble(t *testing.T) {
	s := newShader()
	halves := func(double vector) vector {
		return vector{s.Emit(ir.OpDoubleLow, ir.I32, double[0]), s.Emit(ir.OpDoubleHigh, ir.I32, double[0])}
	}
	double := func(v vector) vector { return vector{s.Emit(ir.OpMakeDouble, ir.F64, v...)} }
	s.output(0, halves(s.loop(double(s.read(Input, 0)[:2]), func(old vector) vector {
		return double(s.each(ir.OpXor, halves(old).swizzle("yx"), s.read(Input, 1)[:2]))
	})))
	check(t, roomyMachine(), s.Module, s.End())
}

func TestLongFilterFitsDependentReads(t *testing.T) {
	s, machine := newShader(), narrowMachine()
	uv := s.read(Coordinate, 0)[:2]
	uv = s.add(uv, s.texture(uv)[:2])
	sum := s.floats(0, 0, 0, 0)
	for tap := range 28 {
		sum = s.add(sum, s.texture(s.add(uv, s.read(Constant, tap)[:2])))
	}
	s.output(0, sum)
	if p := check(t, machine, s.Module, s.End()); p.Temps > machine.Temps || p.highestOrder() > machine.DependentReads {
		t.Errorf("%d temporaries and reads of order %d, in\n%v", p.Temps, p.highestOrder(), p)
	}
}

func TestSeveralSumsOfTheSameTapsNeedFewRegisters(t *testing.T) {
	s := newShader()
	var taps []vector
	for tap := range 40 {
		taps = append(taps, s.call(call{kind: swizzledCall}, s.read(Constant, tap)...))
	}
	for output, op := range []ir.Op{ir.OpFMin, ir.OpFMax, ir.OpFAdd} {
		extreme := taps[0]
		for _, tap := range taps[1:] {
			extreme = s.each(op, extreme, tap)
		}
		s.output(output, extreme)
	}
	if p := check(t, roomyMachine(), s.Module, s.End()); p.Temps > 8 {
		t.Errorf("%d temporaries, in\n%v", p.Temps, p)
	}
}

func TestLiteralsShareRegisters(t *testing.T) {
	s, machine := newShader(), vertexMachine()
	v := s.read(Input, 0)
	s.output(0, s.add(s.mul(v, s.floats(2)), s.floats(0.5)))
	s.output(1, s.mul(v, s.floats(7)))
	s.output(2, s.add(v[:3], s.floats(5, 6, 7)))
	if p := check(t, machine, s.Module, s.End()); len(p.Literals) != 2 || p.Literals[0] != machine.Presets[0] {
		t.Errorf("the literals are %x", p.Literals)
	}
}

func TestMovesKeepFullPrecision(t *testing.T) {
	s := newShader()
	coordinates := s.read(Constant, 0)[:2]
	s.Flags = ir.Partial
	s.output(0, s.texture(coordinates))
	p := check(t, narrowMachine(), s.Module, s.End())
	if i := slices.IndexFunc(p.Code, func(in Instruction) bool { return in.Op.has(TextureRead) }); i != 1 || p.Code[0].Flags != 0 || p.Code[1].Flags != ir.Partial {
		t.Errorf("the flags are %v and %v, in\n%v", p.Code[0].Flags, p.Code[1].Flags, p)
	}
}
