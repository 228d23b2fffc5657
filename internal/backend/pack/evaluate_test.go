package pack

import "github.com/hlslc/hlslc/internal/ir"

// An evaluator runs the scalar input.
type evaluator struct {
	world
	values map[*ir.Value][4]term
}

func evaluate(body *ir.Block, seed int32) world {
	e := evaluator{world: newWorld(seed), values: map[*ir.Value][4]term{}}
	e.block(body, nil, false)
	return e.world
}

func (e *evaluator) terms(values []*ir.Value) (terms []term) {
	for _, v := range values {
		if v.IsConst() {
			terms = append(terms, literalTerm(uint32(v.Aux)))
		} else {
			terms = append(terms, e.values[v][0])
		}
	}
	return terms
}

func (e *evaluator) pass(target *ir.Join, args []*ir.Value) {
	passed := make([][4]term, len(args))
	for i, t := range e.terms(args) {
		passed[i] = [4]term{t, e.values[args[i]][1]}
	}
	for i, halves := range passed {
		e.values[target.Phis[i]] = halves
	}
}

// block returns the join that it exits to. The given test, if any, has the given outcome.
func (e *evaluator) block(b *ir.Block, test *ir.Value, outcome bool) *ir.Join {
	for _, v := range b.Values {
		var reached *ir.Join
		switch args := e.terms(v.Args); v.Op {
		case ir.OpIf:
			arm := v.Flow.Blocks[1]
			if v == test && outcome || v != test && args[0].isTrue() {
				arm = v.Flow.Blocks[0]
			}
			reached = e.block(arm, nil, false)
		case ir.OpSwitch:
			reached = e.block(v.Flow.Blocks[args[0].pick(len(v.Flow.Blocks))], nil, false)
		case ir.OpLoop:
			e.pass(&v.Flow.Head, v.Args)
			for trip := 0; trip == 0 || reached == &v.Flow.Head; trip++ {
				reached = e.block(v.Flow.Blocks[0], countedTest(v), trip == countedTrips)
			}
		case ir.OpIntrinsic:
			e.values[v] = e.call(callOf(v), args)
		case ir.OpMakeDouble:
			e.values[v] = [4]term{args[0], args[1]}
		case ir.OpDoubleLow, ir.OpDoubleHigh:
			e.values[v] = [4]term{e.values[v.Args[0]][v.Op-ir.OpDoubleLow]}
		case ir.OpExtract:
			e.values[v] = [4]term{e.values[v.Args[0]][v.Aux]}
		default:
			e.values[v] = [4]term{compute(v.Op, args)}
		}
		if v.Flow != nil && reached != &v.Flow.End {
			return reached
		}
	}
	if b.Target != nil {
		e.pass(b.Target, b.Args)
	}
	return b.Target
}

func compute(op ir.Op, args []term) term {
	switch op {
	case ir.OpFNeg:
		return args[0].neg()
	case ir.OpFAbs:
		return args[0].abs()
	case ir.OpSaturate:
		return args[0].saturate()
	case ir.OpFAdd:
		return args[0].add(args[1])
	case ir.OpFMul:
		return args[0].mul(args[1])
	case ir.OpINeg:
		return -args[0]
	case ir.OpIAdd:
		return args[0] + args[1]
	case ir.OpIMul:
		return args[0] * args[1]
	case ir.OpDot:
		return dotOf(args[:len(args)/2], args[len(args)/2:])
	}
	return opaque(int32(op), args...)
}

func (e *evaluator) call(c call, args []term) [4]term {
	register := func(rest []term) *[4]term {
		if len(rest) > 0 {
			return e.register(c.file, int32(c.number), &rest[0])
		}
		return e.register(c.file, int32(c.number), nil)
	}
	switch c.kind {
	case readCall:
		return *register(args)
	case writeCall:
		lanes := register(args[bitCount(c.mask):])
		for lane := range lanes {
			if c.mask&(1<<lane) != 0 {
				lanes[lane], args = args[0], args[1:]
			}
		}
		return [4]term{}
	case tickCall, exportCall:
		return [4]term{e.tick(args...)}
	}
	return tupleOf(-int32(c.kind), args)
}
